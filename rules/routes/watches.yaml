rules:
  - code: RT08
    name: empty-watch
    severity: warning
    implies: RL02
    summary:
      en: A timer, a release or an approach track would make the locking proofs say nothing.
      it: Un temporizzatore, una liberazione o un circuito di approccio svuoterebbero le dimostrazioni del bloccamento.
    why:
      en: RT03 to RT05 stop following a train once `timer` or `released_by` is closed, and take the table's word that this is right. If either can be closed too soon, they pass whatever the locking does.
      it: Le regole da RT03 a RT05 smettono di seguire un treno appena `timer` o `released_by` è chiusa, e si fidano della tabella. Se una delle due si può chiudere troppo presto, sono soddisfatte qualunque sia il bloccamento.
    reading:
      en: The timer must be open whenever the route is cleared, and must come from a relay with a `delay`, an input relay or a key; or from the back contact of a relay with a `drop_delay`, and then it is proved not to close in front of a train before a delay has run out. `released_by` must be open at rest. An approach track must not be one that the route itself needs clear.
      it: Il temporizzatore deve essere aperto ogni volta che l'itinerario è aperto, e deve dipendere da un relè con `delay`, da un relè senza circuito o da un tasto; oppure dal contatto basso di un relè con `drop_delay`, e allora si dimostra che non si chiude davanti a un treno prima che sia trascorso un ritardo. `released_by` deve essere aperta a riposo. Un circuito di approccio non può essere tra quelli che l'itinerario stesso richiede liberi.
    messages:
      early:
        en: "the timer of route {name} can have run out with its signal still clear, so a train gets no time to stop: {story}"
        it: "il temporizzatore dell'itinerario {name} può essere scaduto con il segnale ancora a via libera, e il treno non ha tempo di fermarsi: {story}"
      start_later:
        en: let the time start only once the signal is back at danger
        it: far partire il tempo solo dopo che il segnale è tornato a via impedita
      at_once:
        en: "the timer of route {name} can close in front of a train at once, with no delay left to run: {story}"
        it: "il temporizzatore dell'itinerario {name} può chiudersi subito davanti a un treno, senza alcun ritardo ancora da trascorrere: {story}"
      charge:
        en: make sure that the relay with the 'drop_delay' is up whenever the route is cleared
        it: assicurare che il relè con 'drop_delay' sia eccitato ogni volta che l'itinerario è aperto
      no_delay:
        en: "the timer of route {name} waits for nothing: it needs no relay that has a 'delay'"
        it: "il temporizzatore dell'itinerario {name} non attende nulla: non dipende da alcun relè con 'delay'"
      add_delay:
        en: give the time relay its 'delay', or name that relay as the 'timer'
        it: indicare 'delay' sul relè a tempo, oppure indicare quel relè come 'timer'
      at_rest:
        en: "{subject} is released with the plant at rest, so its locking is never judged"
        it: "{subject}: la liberazione è attiva con l'impianto a riposo, e il bloccamento non è mai giudicato"
      seal:
        en: name in 'released_by' only what is closed while the sealed key is used
        it: indicare in 'released_by' solo ciò che è chiuso mentre si usa il tasto piombato
      own_track:
        en: "route {name} is approached over track {track}, which it needs clear itself, so no train is ever approaching"
        it: "l'itinerario {name} ha in approccio il circuito di binario {track}, che esso stesso richiede libero: nessun treno risulta mai in approccio"
      in_rear:
        en: list in 'approach' the tracks that a train runs over before it reaches the signal
        it: elencare in 'approach' i circuiti di binario che il treno percorre prima di arrivare al segnale
    failing: |
      track 0 { length: 400 m }
      track 1 { length: 100 m }
      key Set
      relay H = Set & 1 & !L
      relay L = !Set & !H & (L | 0 | T) { rest: up }
      relay T = !L { delay: 60 s }
      signal A { clear: H }
      route A1 { signal: A; approach: 0; tracks: 1; timer: T }
    passing: |
      track 0 { length: 400 m }
      track 1 { length: 100 m }
      key Set
      relay H = Set & 1 & !L
      relay L = !Set & !H & (L | 0 | T) { rest: up }
      relay T = !L & !H & !Set { delay: 60 s }
      signal A { clear: H }
      route A1 { signal: A; approach: 0; tracks: 1; timer: T }
