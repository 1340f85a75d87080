rules:
  - code: RT09
    name: route-against-plan
    summary:
      en: The route table disagrees with the track plan, or the plan with the joints or itself.
      it: La tabella degli itinerari è in contrasto con il piano dei binari, o il piano con i giunti o con sé stesso.
    why:
      en: The circuits are proved against the table. If both have the same wrong position or lack the same track, only the plan can show it.
      it: I circuiti sono dimostrati rispetto alla tabella. Se entrambi hanno la stessa posizione sbagliata, o mancano dello stesso circuito di binario, solo il piano può rivelarlo.
    reading:
      en: A walk from the signal, with the points as the route lists them, must pass its tracks and then its overlap, in order. Each point met, facing or trailing, must be listed the right way, and the approach must lie behind the signal. A route must not stop short of the next signal; one with no overlap that ends where the line goes on with no signal is skipped. Flank points are not judged. A plant that states no plan is not asked, and a part of the plan that is lacking is a skip.
      it: Partendo dal segnale, con i deviatoi come l'itinerario li elenca, si devono percorrere nell'ordine i suoi circuiti di binario e poi la zona di uscita. Ogni deviatoio incontrato, di punta o di calcio, deve essere elencato nella posizione giusta, e l'approccio deve stare a monte del segnale. Un itinerario non deve fermarsi prima del segnale successivo; se non ha zona di uscita e termina dove la linea prosegue senza segnali, la verifica è saltata. I deviatoi laterali non sono giudicati. La regola non si applica a un impianto senza piano, ed è saltata dove il piano è incompleto.
    messages:
      wrong_start:
        en: "route {name} begins with track {track}, but signal {signal} leads into track {ahead}"
        it: "l'itinerario {name} comincia dal circuito di binario {track}, ma il segnale {signal} immette nel cdb {ahead}"
      astray:
        en: "after track {track}, route {name} lists track {wanted}, but the plan leads to {onto}"
        it: "dopo il circuito di binario {track} l'itinerario {name} elenca il cdb {wanted}, ma il piano conduce a «{onto}»"
      diverted:
        en: "route {name} has {point} {side}, which leads from track {track} to {onto}, and not to track {wanted}"
        it: "l'itinerario {name} richiede «{point}» in posizione {side}, che dal circuito di binario {track} non conduce al cdb {wanted} ma a «{onto}»"
      the_end: {en: the end of the line, it: fine del binario}
      unlisted:
        en: "route {name} meets {point} in track {track}, and gives no position for it"
        it: "{point}: l'itinerario {name} lo incontra nel circuito di binario {track}, ma non ne dà la posizione"
      trailed:
        en: "route {name} would run through {point} lying the wrong way: it comes in by the {side} leg"
        it: "{point}: l'itinerario {name} lo tallonerebbe, perché vi arriva dal lato della posizione {side}"
      stops_short:
        en: "route {name} stops at track {track}, short of the next signal: track {beyond} is left out"
        it: "l'itinerario {name} si ferma al circuito di binario {track}, prima del segnale successivo: manca il cdb {beyond}"
      not_behind:
        en: "route {name} has track {track} as its approach, but that does not lie behind signal {signal}"
        it: "l'itinerario {name} ha in approccio il circuito di binario {track}, che non sta a monte del segnale {signal}"
      in_plan: {en: the plan says so here, it: così dice il piano}
      mend_tracks:
        en: list the tracks that a train runs over from the signal, in order; 'fslint draft-routes' writes them out
        it: elencare nell'ordine i circuiti che il treno percorre dal segnale; li scrive 'fslint draft-routes'
      mend_position:
        en: correct the position or the tracks, in the table and in the circuits; or the plan, if that is what is wrong
        it: correggere la posizione o i circuiti di binario, nella tabella e negli schemi; oppure il piano, se l'errore è lì
      list_it:
        en: "list {point} as normal or as reverse for this route"
        it: "indicare la posizione, normale o rovescia, per questo itinerario ({point})"
      list_it_so:
        en: "list {point} as {side} for this route"
        it: "indicare per questo itinerario la posizione {side} ({point})"
      to_the_signal:
        en: add the tracks as far as that signal; if it really ends here, declare the signal or stop board that ends it
        it: aggiungere i circuiti fino a quel segnale; se termina davvero qui, dichiarare il segnale o il picchetto che lo delimita
      in_rear:
        en: list in 'approach' every track from the signal backwards, with none left out
        it: elencare in 'approach' tutti i circuiti di binario a monte del segnale, senza saltarne
      mend_plan:
        en: let each leg name the next track, or the next point in the same track, and give every step between tracks its joint
        it: far indicare a ogni ramo il circuito di binario successivo, o il deviatoio successivo nello stesso circuito, e dichiarare un giunto per ogni passaggio
    failing: |
      track 0
      track 1
      track 2
      track 3
      joint 0.R, 1.A
      joint 1.R, 2.A
      joint 1.branch, 3.A
      signal A { between: 0, 1 }
      point 5 { track: 1; toe: 0; normal_to: 2; reverse_to: 3 }
      route A3 { signal: A; tracks: 1, 3; normal: 5 }
    passing: |
      track 0
      track 1
      track 2
      track 3
      joint 0.R, 1.A
      joint 1.R, 2.A
      joint 1.branch, 3.A
      signal A { between: 0, 1 }
      point 5 { track: 1; toe: 0; normal_to: 2; reverse_to: 3 }
      route A3 { signal: A; tracks: 1, 3; reverse: 5 }

  - code: RT12
    name: fork-without-point
    severity: warning
    summary:
      en: A track on a route has three joints, and no point or crossing.
      it: Un circuito di binario percorso da un itinerario ha tre giunti, e nessun deviatoio né intersezione.
    why:
      en: The line forks there, so a point must lie in it. If the design does not say so, nothing checks that the point is held under a train on that track.
      it: Lì il binario si biforca, quindi deve esserci un deviatoio. Se il progetto non lo dice, nulla verifica che il deviatoio sia immobilizzato sotto un treno su quel circuito.
    reading:
      en: It is asked with or without a track plan. Without one, an even number of joints is taken for a diamond crossing.
      it: Vale con o senza il piano dei binari. Senza piano, un numero pari di giunti è inteso come un'intersezione.
    messages:
      fork:
        en: "track {name} has {count} joints, with {tracks}, and no point or crossing lies in it"
        it: "il circuito di binario {name} ha {count} giunti, con {tracks}, ma non contiene deviatoi né intersezioni"
      remedy:
        en: name it in the 'track' of the point or crossover that lies there, or state its 'crossing'
        it: indicarlo nel 'track' del deviatoio o della comunicazione che vi si trova, oppure indicarne 'crossing'
    failing: |
      track 0
      track 1
      track 2
      track 3
      joint 0.R, 1.A
      joint 1.R, 2.A
      joint 1.branch, 3.A
      signal A
      route A3 { signal: A; tracks: 1, 3 }
    passing: |
      track 0
      track 1
      track 2
      track 3
      joint 0.R, 1.A
      joint 1.R, 2.A
      joint 1.branch, 3.A
      signal A
      point 5 { track: 1 }
      route A3 { signal: A; tracks: 1, 3; reverse: 5 }
