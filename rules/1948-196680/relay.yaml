# The two-element relay, its contacts, and two of them as a pair.
# The parameters' values are in figures.yaml.
rules:
  - code: RL06
    name: contact-budget
    section: relay
    also_cites: {208/1975: sheet 110d}
    summary:
      en: More contacts of a relay are used than it has.
      it: Di un relè si usano più contatti di quanti ne abbia.
    says:
      en: The two-element relay has four changeovers, so four front and four back contacts. The 1975 circular adds repeaters where contacts run out.
      it: Il relè a due elementi ha quattro deviatori, cioè quattro contatti alti e quattro bassi. La circolare del 1975 aggiunge dei ripetuti dove i contatti non bastano.
    why:
      en: The plant cannot be wired as drawn.
      it: L'impianto non si può cablare come disegnato.
    reading:
      en: Front and back contacts are counted apart, as if each could share a changeover with one of the others. A net's contacts count once, unconnected ones count, and only relays' circuits and releases use any, not `never`, `conditions`, a lever's `free` or a point's `to_normal`. Any other relay is checked against its `contacts`. Where a coil has wires, the changeovers that they land on count in place of its circuit, and are numbered from 1 to `contacts`.
      it: Contatti alti e bassi si contano separatamente, come se ciascuno potesse dividere un deviatore con uno degli altri. Quelli di una catena contano una volta, quelli non collegati contano, e ne usano solo i circuiti e gli sganci dei relè, non `never`, `conditions`, il `free` di una leva o il `to_normal` di un deviatoio. Ogni altro relè si confronta col suo `contacts`. Se una bobina ha dei fili, al posto del suo circuito contano i deviatori a cui essi arrivano, numerati da 1 a `contacts`.
    parameters:
      changeovers: {about: {en: of a two-element relay, it: di un relè a due elementi}}
    messages:
      front:
        en: "{measured} front {count|contact|contacts} of {subject} {count|is|are} used, and it has {limit}"
        it: "{subject}: {count|è usato|sono usati} {measured} {count|contatto alto|contatti alti}, ma ne ha {limit}"
      back:
        en: "{measured} back {count|contact|contacts} of {subject} {count|is|are} used, and it has {limit}"
        it: "{subject}: {count|è usato|sono usati} {measured} {count|contatto basso|contatti bassi}, ma ne ha {limit}"
      wired:
        en: "wires use {measured} {count|changeover|changeovers} of {subject}, and it has {limit}"
        it: "{subject}: i fili usano {measured} {count|deviatore|deviatori}, ma ne ha {limit}"
      no_such_changeover:
        en: "a wire goes to changeover {number} of {subject}, which has {limit}"
        it: "{subject}: un filo arriva al deviatore {number}, ma ne ha {limit}"
      renumber:
        en: use one of its free changeovers, or correct its 'contacts'
        it: usare uno dei suoi deviatori liberi, oppure correggere 'contacts'
      beyond: {en: nor has it this one, it: non ha nemmeno questo}
      one_too_many: {en: the first one too many, it: il primo di troppo}
      repeater:
        en: "add a repeater of {name}, and move {count} of these contacts to it"
        it: "aggiungere un ripetuto di {name} e spostarvi {count} di questi contatti"
      inverting_repeater:
        en: "add a relay whose circuit is !{name}, and use its front contacts in place of {count} of these"
        it: "aggiungere un relè con circuito !{name} e usarne i contatti alti al posto di {count} di questi"
      pair_repeater:
        en: "add a relay whose circuit is {name} & !{other}, and use its front contacts in place of {count} of these, each with its !{other}"
        it: "aggiungere un relè con circuito {name} & !{other} e usarne i contatti alti al posto di {count} di questi, ciascuno col suo !{other}"
      no_contacts:
        en: correct its 'contacts', or fit a relay that has some
        it: correggere 'contacts', oppure montare un relè che ne abbia
    failing: |
      relay A { contacts: 1 }
      relay B = A
      relay C = A
    passing: |
      relay A { contacts: 2 }
      relay B = A
      relay C = A

  - code: RL07
    name: pair-wiring
    section: relay
    summary:
      en: The two relays of a pair get torque of the same sign.
      it: I due relè unitari di un relè di controllo ricevono coppie dello stesso segno.
    says:
      en: The local elements are connected alike and the field elements the opposite way round, so that one relay or the other picks up, by the phase that arrives.
      it: Gli elementi locali si collegano nello stesso modo e quelli di campagna in modo opposto, così si eccita l'uno o l'altro relè secondo la fase in arrivo.
    why:
      en: Otherwise both pick up together, and tell nothing of the position.
      it: Altrimenti si eccitano insieme e non dicono nulla della posizione.
    reading:
      en: Opposite local elements with like field elements work as well, and pass.
      it: Elementi locali opposti con elementi di campagna concordi funzionano ugualmente e sono ammessi.
    messages:
      same_torque:
        en: "both relays of pair {name} would pick up together: exactly one of 'local' and 'field' must differ between them"
        it: "i due relè unitari del relè di controllo {name} si ecciterebbero insieme: tra loro deve differire uno solo di 'local' e 'field'"
      local_here: {en: the local elements, it: gli elementi locali}
      reverse:
        en: "reverse the second relay's field element: 'field: {senses}'; or the first one's, if that is how the other signals are wired (SG12)"
        it: "invertire l'elemento di campagna del secondo relè: 'field: {senses}'; oppure quello del primo, se così sono collegati gli altri segnali (SG12)"
    failing: |
      pair K1 { relays: KN1, KR1; local: straight, straight; field: straight, straight }
    passing: |
      pair K1 { relays: KN1, KR1; local: straight, straight; field: straight, crossed }

  - code: RL08
    name: pair-contacts
    section: relay
    summary:
      en: A path takes one relay of a pair up without taking the other down.
      it: Un ramo usa eccitato uno dei due relè unitari di un relè di controllo, senza l'altro diseccitato.
    says:
      en: Each position is always detected by a front contact of one relay together with a back contact of the other.
      it: Ogni posizione si controlla sempre con un contatto alto di un relè insieme a un contatto basso dell'altro.
    why:
      en: A relay that sticks up is then noticed.
      it: Così un relè rimasto incollato si rivela.
    reading:
      en: The circuits and the wires of relays and loads are checked, with the nets they use; `never` and `conditions` are not wiring. The back contact may come through another relay, and a path that can never conduct does not count.
      it: Si verificano i circuiti e i fili dei relè e dei carichi, con le catene che usano; `never` e `conditions` non sono cablaggio. Il contatto basso può intervenire attraverso un altro relè, e un ramo che non può mai condurre non conta.
    messages:
      bare:
        en: "a path of {subject} has a front contact of {front} and no back contact of {back}"
        it: "un ramo del {subject} ha un contatto alto di {front} senza un contatto basso di {back}"
      add: {en: "write {front} & !{back}", it: "scrivere {front} & !{back}"}
    failing: |
      pair K1 { relays: KN1, KR1 }
      relay Normal = KN1
    passing: |
      pair K1 { relays: KN1, KR1 }
      relay Normal = KN1 & !KR1
