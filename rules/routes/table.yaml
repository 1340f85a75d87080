rules:
  - code: RT07
    name: route-table
    summary:
      en: The route table disagrees with the track layout, or with itself.
      it: La tabella degli itinerari è in contrasto con il piano dei binari, o con sé stessa.
    why:
      en: The wiring is proved against the table, so a track or a point that the table leaves out is never asked for. A route must run unbroken from its approach to its overlap, and give one position for each point on its way. Routes of one signal must part at a point or state different `clear`s, and a signal that can clear must have a route.
      it: I circuiti sono dimostrati rispetto alla tabella, quindi un circuito di binario o un deviatoio che la tabella omette non viene mai richiesto. Un itinerario deve proseguire senza interruzioni dall'approccio alla zona di uscita, e dare una sola posizione per ogni deviatoio che incontra. Gli itinerari di uno stesso segnale devono separarsi a un deviatoio o indicare `clear` diversi, e un segnale che può disporsi a via libera deve avere un itinerario.
    reading:
      en: This rule knows only the joints and each point's `track`, and a check that lacks them is skipped. Where the track plan shows which points a route meets, RT09 asks for their positions instead. An approach track that is `alone` need not adjoin the route. A distant signal or a stop board has `open` as its `clear` and needs no route.
      it: Questa regola conosce solo i giunti e il `track` di ogni deviatoio, e senza di essi la verifica è saltata. Dove il piano dei binari mostra quali deviatoi l'itinerario incontra, le loro posizioni sono richieste invece da RT09. Un circuito di approccio `alone` può non essere contiguo all'itinerario. Un segnale di avviso o un picchetto ha `open` come `clear` e non richiede itinerari.
    messages:
      gap:
        en: "route {name} goes from track {before} to track {after}, and they share no joint"
        it: "l'itinerario {name} passa dal circuito di binario {before} al {after}, che non hanno un giunto in comune"
      put_between:
        en: "list track {between} between them, if the train runs over it; or else declare their joint"
        it: "inserire tra i due il circuito di binario {between}, se il treno lo percorre; altrimenti dichiarare il loro giunto"
      put_in_order:
        en: list every track in the order that a train runs over them, or declare the missing joint
        it: elencare tutti i circuiti di binario nell'ordine in cui il treno li percorre, oppure dichiarare il giunto mancante
      far_approach:
        en: "route {name} has track {track} as its approach, but that does not adjoin its first track, {first}"
        it: "l'itinerario {name} ha in approccio il circuito di binario {track}, che non è contiguo al suo primo circuito, {first}"
      in_rear:
        en: list in 'approach' every track from the signal backwards, with none left out; or declare the missing joint
        it: elencare in 'approach' tutti i circuiti di binario a monte del segnale, senza saltarne; oppure dichiarare il giunto mancante
      unlisted:
        en: "route {name} runs over track {track}, and gives no position for {point}, which lies in it"
        it: "{point}: si trova nel circuito di binario {track}, ma l'itinerario {name}, che lo percorre, non ne dà la posizione"
      lies_here:
        en: its track is given here
        it: il suo circuito di binario è indicato qui
      list_it:
        en: "list {point} as normal or as reverse for this route"
        it: "indicare la posizione, normale o rovescia, per questo itinerario ({point})"
      both_ways:
        en: "route {name} needs {point} both normal and reverse"
        it: "{point}: l'itinerario {name} ne richiede sia la posizione normale sia la rovescia"
      keep_one:
        en: keep only the position that the route needs
        it: lasciare solo la posizione che l'itinerario richiede
      alike:
        en: "routes {other} and {name} both start at signal {signal}, and nothing tells them apart: they part at no point, and do not state different 'clear's"
        it: "gli itinerari {other} e {name} partono entrambi dal segnale {signal}, e nulla li distingue: non si separano a un deviatoio e non indicano 'clear' diversi"
      other_route:
        en: the other route is here
        it: l'altro itinerario è qui
      part_them:
        en: give each its own 'clear', closed by that route's aspect or indication; or list in both the point where they part
        it: dare a ciascuno un proprio 'clear', chiuso dal suo aspetto o dalla sua indicazione; oppure indicare in entrambi il deviatoio in cui si separano
      no_route:
        en: "signal {name} can show proceed, and no route starts at it"
        it: "il segnale {name} può disporsi a via libera, ma nessun itinerario parte da esso"
      add_route:
        en: add its routes to the table; until then nothing checks what it protects
        it: aggiungere i suoi itinerari alla tabella; fino ad allora nulla verifica ciò che protegge
    failing: |
      track 1 { length: 200 m }
      track 2 { length: 90 m }
      joint 1.R, 2.A
      point 5 { track: 2 }
      signal A
      route A1 { signal: A; tracks: 1, 2 }
    passing: |
      track 1 { length: 200 m }
      track 2 { length: 90 m }
      joint 1.R, 2.A
      point 5 { track: 2 }
      signal A
      route A1 { signal: A; tracks: 1, 2; normal: 5 }
