rules:
  - code: RT08
    name: empty-watch
    severity: warning
    implies: RL02
    summary:
      en: A timer, a release, an approach or an assumption would make the locking proofs say nothing.
      it: Un temporizzatore, una liberazione, un approccio o un'ipotesi svuoterebbero le dimostrazioni del bloccamento.
    why:
      en: RT03 to RT05 stop following a train once `timer` or `released_by` is closed, and take the table's word that this is right. If either can be closed too soon, or no train can come at all, they pass whatever the locking does.
      it: Le regole da RT03 a RT05 smettono di seguire un treno appena `timer` o `released_by` è chiusa, e si fidano della tabella. Se una delle due si può chiudere troppo presto, o se nessun treno può arrivare, sono soddisfatte qualunque sia il bloccamento.
    reading:
      en: It is proved that a train can be approaching with the signal at stop, and can run through to the last track. The timer must be open while the route is cleared. In front of a train it must not close until a `delay`, `drop_delay` or `outside_timer` of at least `release_time` has run out; without `release_time` any length will do, and so will an input relay or a key. At rest `released_by` must be open, and so must `timer` unless it is an off-delay's.
      it: Si dimostra che un treno può essere in approccio con il segnale a via impedita, e che può arrivare fino all'ultimo circuito. Il temporizzatore deve essere aperto finché l'itinerario è a via libera. Davanti a un treno non deve chiudersi prima che sia trascorso un `delay`, `drop_delay` o `outside_timer` di almeno `release_time`; senza `release_time` basta qualsiasi durata, o anche un relè senza circuito o un tasto. A riposo `released_by` deve essere aperta, e così `timer`, se non viene da un ritardo alla diseccitazione.
    messages:
      early:
        en: "the timer of route {name} can have run out with its signal still clear, so a train gets no time to stop: {story}"
        it: "il temporizzatore dell'itinerario {name} può essere scaduto con il segnale ancora a via libera, e il treno non ha tempo di fermarsi: {story}"
      start_later:
        en: let the time start only once the signal is back at danger
        it: far partire il tempo solo dopo che il segnale è tornato a via impedita
      no_delay:
        en: "the timer of route {name} waits for nothing: it can close in front of a train with no delay run out: {story}"
        it: "il temporizzatore dell'itinerario {name} non attende nulla: può chiudersi davanti a un treno senza che sia trascorso alcun ritardo: {story}"
      add_delay:
        en: name the time relay itself as the 'timer', and give it its 'delay'; one with a 'drop_delay' must be up whenever the route is cleared
        it: indicare come 'timer' il relè a tempo stesso, con il suo 'delay'; uno con 'drop_delay' deve essere eccitato ogni volta che l'itinerario è a via libera
      too_short:
        en: "route {name} can be released in front of a train after the {time} of {relay}, and needs at least {least}"
        it: "l'itinerario {name} si può liberare davanti a un treno dopo {time} (relè {relay}), mentre ne servono almeno {least}"
      lengthen:
        en: "set {relay} to {least} or more; times that run one after another are not added up"
        it: "tarare {relay} a {least} o più; i tempi che trascorrono uno dopo l'altro non si sommano"
      untimed:
        en: "the timer of route {name} can close in front of a train though no timer of {least} has run out: {story}"
        it: "il temporizzatore dell'itinerario {name} può chiudersi davanti a un treno senza che sia trascorso un tempo di {least}: {story}"
      state_time:
        en: if an input relay stands for a timer outside these circuits, give it its 'outside_timer'; otherwise name the time relay itself as the 'timer'
        it: se un relè senza circuito rappresenta un temporizzatore esterno a questi circuiti, indicarne 'outside_timer'; altrimenti indicare come 'timer' il relè a tempo stesso
      no_timer:
        en: "the 'timer' of route {name} is closed at rest, with no time run, so it is not a time relay's contact"
        it: "il 'timer' dell'itinerario {name} è chiuso a riposo, senza che sia trascorso alcun tempo: non è quindi il contatto di un relè a tempo"
      name_timer:
        en: name the time relay itself, and not the relay that it releases
        it: indicare il relè a tempo stesso, e non il relè che esso libera
      never_approached:
        en: "no train can ever be approaching route {name} with its signal at stop, so its approach locking is never judged"
        it: "nessun treno può mai essere in approccio all'itinerario {name} con il segnale a via impedita, e il bloccamento di approccio non è mai giudicato"
      let_it_approach:
        en: look for an 'assume' or a contact that keeps the route from being cleared with a train approaching, and for a 'timer' or 'released_by' that closes as the signal goes back
        it: cercare un 'assume' o un contatto che impedisce di dare la via libera con un treno in approccio, e un 'timer' o 'released_by' che si chiude quando il segnale torna a via impedita
      never_passed:
        en: "no train can ever run over route {name} as far as track {track}, so its locking is not judged"
        it: "nessun treno può mai percorrere l'itinerario {name} fino al circuito di binario {track}, e il suo bloccamento non è giudicato"
      let_it_pass:
        en: look for an 'assume' that keeps one of its tracks from dropping, and for a 'released_by' that the train itself closes
        it: cercare un 'assume' che impedisce a uno dei suoi circuiti di occuparsi, e un 'released_by' che il treno stesso chiude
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
