rules:
  - code: RT10
    name: signal-reclears
    severity: warning
    implies: RL02
    summary:
      en: A signal can clear again by itself behind a train.
      it: Un segnale può tornare da solo a via libera dopo il passaggio di un treno.
    why:
      en: One order from the signaller should let one train in. This is the permanent occupation of circular 88 of 1942, asked of any style of wiring.
      it: Un comando dell'operatore deve valere per un solo treno. È l'occupazione permanente della circolare 88 del 1942, richiesta per qualsiasi schema.
    reading:
      en: The entry drops on a cleared route with every key released. Until a key or a lever moves, no settled state may then have the signal at proceed with the entry clear. It is not asked of an `automatic` signal, nor while its `fleeting` is closed, nor of a route whose entry may be occupied. An order that arrives by an input relay must be declared as a key.
      it: Il primo circuito di un itinerario a via libera si occupa mentre nessun tasto è premuto. Finché non si aziona un tasto o una leva, nessuno stato stabile può avere il segnale a via libera con quel circuito libero. Non si applica a un segnale `automatic`, né mentre la sua `fleeting` è chiusa, né a un itinerario il cui primo circuito può essere occupato. Un comando che arriva da un relè senza circuito va dichiarato come tasto.
    messages:
      reclears:
        en: "signal {name} can clear again by itself once a train has left track {track}"
        it: "il segnale {name} può tornare da solo a via libera quando un treno ha lasciato il circuito di binario {track}"
      not_automatic:
        en: "signal {name} is not stated to be 'automatic', which may be all that is wrong. As the design stands, {what}"
        it: "il segnale {name} non è indicato come 'automatic', e forse l'errore è tutto qui. Con il progetto così com'è, {what}"
      remedy:
        en: "let the train drop a relay that only a new order picks up again; if signal {name} is meant to clear by itself, give it 'automatic: yes', or 'fleeting' with the switch that makes it so"
        it: "far diseccitare dal treno un relè che solo un nuovo comando rieccita; se il segnale {name} deve tornare da solo a via libera, indicare 'automatic: yes', oppure 'fleeting' con il comando del tracciato permanente"
    failing: |
      track 1
      key Set
      key Cancel
      relay R = (Set | R) & !Cancel
      relay H = R & 1
      signal A { clear: H }
      route A1 { signal: A; tracks: 1 }
    passing: |
      track 1
      key Set
      key Cancel
      relay R = (Set | R) & !Cancel & 1
      relay H = R & 1
      signal A { clear: H }
      route A1 { signal: A; tracks: 1 }

  - code: RT11
    name: route-never-released
    implies: RL02
    summary:
      en: After a train, a route or one in conflict with it can never be cleared again without a sealed key.
      it: Dopo un treno, un itinerario o uno con esso incompatibile non può più andare a via libera senza un tasto piombato.
    why:
      en: Locking that never lets go satisfies every other rule, and stops the service after the first train.
      it: Un bloccamento che non si libera mai soddisfa tutte le altre regole, e ferma l'esercizio dopo il primo treno.
    reading:
      en: A train runs over the route until its tail is on the last track. From there some run must clear the route again, and some run each route in conflict with it. No `released_by` may close meanwhile, of any route or point. One such run is enough, whatever it takes, so a release that comes late or needs the signaller passes.
      it: Un treno percorre l'itinerario finché la coda è sull'ultimo circuito. Da lì deve esistere una sequenza che riporta a via libera l'itinerario, e una per ciascuno di quelli incompatibili. Nel frattempo non deve chiudersi alcun `released_by`, di itinerari o di deviatoi. Basta una sequenza qualsiasi, quindi una liberazione tardiva o che richiede l'operatore è accettata.
    messages:
      never_released:
        en: "after a train on route {name}, {blocked|route|routes} {blocked} can never be cleared again without a sealed key"
        it: "dopo un treno sull'itinerario {name}, {blocked|l'itinerario|gli itinerari} {blocked} non {blocked|può|possono} più andare a via libera senza un tasto piombato"
      remedy:
        en: look for a relay that the route or its train moves, and that only the sealed key, or nothing, puts back
        it: cercare un relè che l'itinerario o il suo treno fanno muovere, e che solo il tasto piombato, o nulla, riporta a riposo
    failing: |
      track 1
      key Set
      key Seal
      relay L = H { release: !H & Seal }
      relay H = (Set & !L | H) & 1
      signal A { clear: H }
      route A1 { signal: A; tracks: 1; released_by: Seal }
    passing: |
      track 1
      key Set
      key Seal
      relay L = H { release: !H & (1 | Seal) }
      relay H = (Set & !L | H) & 1
      signal A { clear: H }
      route A1 { signal: A; tracks: 1; released_by: Seal }
