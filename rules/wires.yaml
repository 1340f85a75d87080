# The wire list against the circuits. These rules come from no circular.
rules:
  - code: WI01
    name: wired-otherwise
    implies: RL02
    summary:
      en: The wires feed a coil while its circuit is open, or fail to while it is closed.
      it: I fili alimentano una bobina con il circuito aperto, o non la alimentano con il circuito chiuso.
    why:
      en: The other proofs rest on the circuits, but it is the wires that are built. A wire on the wrong terminal, or a contact that two circuits share, can make a path that no drawing shows.
      it: Le altre dimostrazioni si basano sui circuiti, ma ciò che si costruisce sono i fili. Un filo sul morsetto sbagliato, o un contatto comune a due circuiti, può creare un percorso che nessuno schema mostra.
    reading:
      en: It is proved after every single move that the plant can make, with the relays moving as their circuits say. Wires may differ from the circuit in states that cannot be reached. If they differ only at the start, before any relay has moved, it is skipped. In a plant with wires, a coil that has a circuit and no wire is skipped. What a short circuit does to a coil gets only a short search, and is skipped if that settles nothing.
      it: È dimostrata dopo ogni singolo movimento possibile, con i relè che si muovono secondo i loro circuiti. I fili possono differire dal circuito negli stati che non si raggiungono. Se differiscono solo alla partenza, prima che un relè si muova, la verifica è saltata. In un impianto con fili, una bobina che ha un circuito e nessun filo risulta non verificata. All'effetto di un corto circuito su una bobina si dedica solo una breve ricerca; se non basta, la verifica è saltata.
    messages:
      release_of: {en: "the release coil of relay {name}", it: "bobina di sgancio del relè {name}"}
      sneak_path:
        en: "{coil} is fed by a sneak path, with {contacts} open"
        it: "{coil}: c'è alimentazione per un percorso indebito, con {contacts}"
      never_closed:
        en: "{coil} is fed, although its circuit can never close"
        it: "{coil}: c'è alimentazione, benché il circuito non possa mai chiudersi"
      unwire: {en: "remove one of these wires, or correct the circuit", it: "togliere uno di questi fili, oppure correggere il circuito"}
      open_here: {en: the circuit is open here, it: il circuito è aperto qui}
      reroute:
        en: "compare these wires with the drawing: one of them gets round {contacts}"
        it: "confrontare questi fili con lo schema: uno di essi aggira {contacts}"
      not_fed:
        en: "{coil} is not fed although its circuit is closed, as {why}"
        it: "{coil}: manca l'alimentazione con il circuito chiuso, perché {why}"
      closed_here: {en: "the circuit is closed through {contacts}", it: "il circuito è chiuso attraverso {contacts}"}
      no_wire: {en: "{terminal} has no wire", it: "{terminal} non ha fili"}
      stops: {en: "the path from {terminal} stops at {last}", it: "il percorso da {terminal} si ferma a {last}"}
      wrong_pole:
        en: "{terminal} leads only to {pole}"
        it: "{terminal} porta solo a {pole}"
      also: {en: "another way stops too: {why}", it: "si ferma anche un'altra via: {why}"}
      dead_end: {en: nothing leads on from here, it: da qui non prosegue nulla}
      is_open: {en: "{part} is open", it: "è aperto: {part}"}
      diode_against: {en: "diode {part} does not conduct this way", it: "il diodo {part} non conduce in questo senso"}
      other_coil:
        en: "current through {part} feeds no other coil"
        it: "la corrente che attraversa {part} non alimenta altre bobine"
      add_wire:
        en: compare this path with the drawing, and add or move the wire that should carry it on
        it: confrontare questo percorso con lo schema, e aggiungere o spostare il filo che dovrebbe continuarlo
      shunted: {en: its two ends are joined to each other, it: i suoi due capi sono uniti tra loro}
      shorted: {en: "source {source} is short-circuited", it: "la sorgente {source} è in corto circuito"}
      no_voltage:
        en: both its ends hang on the same side of the source
        it: entrambi i suoi capi stanno dalla stessa parte della sorgente
      remove_shunt:
        en: move the wire that joins the coil's two sides
        it: spostare il filo che unisce i due lati della bobina
      reversed: {en: it is polarized and the current is reversed, it: è polarizzata e la corrente è invertita}
      swap: {en: exchange the wires on its two terminals, it: scambiare i fili sui suoi due morsetti}
      two_sources:
        en: "it lies between the + of {plus} and the - of {minus}"
        it: "sta tra il + di {plus} e il - di {minus}"
      one_source:
        en: return it to the source that feeds it
        it: riportare il ritorno alla sorgente che la alimenta
    failing: |
      # The last wire should leave from Clear.1F.
      source B
      key Set
      relay Clear
      relay H = Set & Clear
      wire B.+, Set.1C
      wire Set.1F, Clear.1C
      wire H.-, B.-
      wire Clear.1C, H.+
    passing: |
      source B
      key Set
      relay Clear
      relay H = Set & Clear
      wire B.+, Set.1C
      wire Set.1F, Clear.1C
      wire H.-, B.-
      wire Clear.1F, H.+

  - code: WI02
    name: short-circuit
    implies: RL02
    summary:
      en: A source's poles can be joined with no load, coil or resistor between them.
      it: I poli di una sorgente si possono unire senza carichi, bobine o resistenze in mezzo.
    why:
      en: The fuse blows, and every relay on that source drops at once. A moment between two relays' moves is enough.
      it: Il fusibile interviene e tutti i relè di quella sorgente cadono insieme. Basta l'istante tra i movimenti di due relè.
    reading:
      en: It is proved after every single move that the plant can make, and skipped if the poles are joined only at the start, before any relay has moved. A diode that conducts from + to - is no load, and nor is another source in series. All the contacts of one relay change at once, so its fronts and backs never overlap.
      it: È dimostrata dopo ogni singolo movimento possibile, ed è saltata se i poli sono uniti solo alla partenza, prima che un relè si muova. Un diodo che conduce dal + al - non è un carico, e nemmeno un'altra sorgente in serie. Tutti i contatti di un relè commutano insieme, quindi alti e bassi non si sovrappongono mai.
    messages:
      short: {en: "source {name} can be short-circuited", it: "la sorgente {name} può andare in corto circuito"}
      part_them:
        en: move the wire that joins feed and return; if it is meant, interlock these contacts or add a resistor
        it: spostare il filo che unisce alimentazione e ritorno; se è voluto, interbloccare questi contatti o aggiungere una resistenza
    failing: |
      # Stop shunts the coil, with nothing to limit the current.
      source B
      key Stop
      relay H
      wire B.+, H.+
      wire H.-, B.-
      wire H.+, Stop.1C
      wire Stop.1F, H.-
    passing: |
      source B
      key Stop
      relay H
      resistor R
      wire B.+, R.1
      wire R.2, H.+
      wire H.-, B.-
      wire H.+, Stop.1C
      wire Stop.1F, H.-

  - code: WI03
    name: loose-end
    severity: warning
    summary:
      en: A coil, load or contact is wired on one side only, wires defeat a part, or a wire is listed twice.
      it: Una bobina, un carico o un contatto è collegato da un solo lato, dei fili escludono un apparecchio, o un filo è elencato due volte.
    why:
      en: It does nothing as it stands. Most often a row is missing, or a terminal is mistyped in the row that should complete it.
      it: Così non serve a nulla. Di solito manca una riga, o c'è un morsetto sbagliato nella riga che dovrebbe completarlo.
    reading:
      en: A changeover needs its common, and its front or its back. The same goes for both sides of a source, resistor or diode. A side whose wires end on strips and buses, with nothing else on them, counts as not wired, and so do contacts that lie on no path between sources and coils.
      it: Un contatto di scambio richiede il comune, e l'alto o il basso. Lo stesso vale per i due lati di una sorgente, di una resistenza o di un diodo. Un lato i cui fili finiscono su morsettiere e sbarre, senza nient'altro, conta come non collegato, e così i contatti che non stanno su alcun percorso tra sorgenti e bobine.
    messages:
      one_side:
        en: "{subject} is wired on one side only: {terminal} has a wire, and {others} {others|has|have} none"
        it: "{subject}: è collegato un solo lato; {terminal} ha un filo, {others} nessuno"
      leads_nowhere:
        en: "{subject} is wired on one side only: the wires from {terminal} reach nothing else"
        it: "{subject}: è collegato un solo lato; i fili da {terminal} non arrivano a nient'altro"
      idle:
        en: "{subject} can carry no current at {terminal}: that side leads to no source, coil or load"
        it: "{subject}: in {terminal} non può passare corrente, perché quel lato non porta ad alcuna sorgente, bobina o carico"
      complete:
        en: add the missing wire, or correct the terminal; declare what lies beyond a strip as a load or a contact, and a link that is left open on purpose as 'contact a = unconnected(closed)'
        it: aggiungere il filo che manca o correggere il morsetto; dichiarare come 'load' o 'contact' ciò che sta oltre una morsettiera
      strapped:
        en: "{subject} is strapped: wires alone join {first} to {second}"
        it: "{subject}: c'è un ponte, poiché soli fili uniscono {first} a {second}"
      unstrap:
        en: remove the wire that gets round it, or remove the part if it is not needed
        it: togliere il filo che lo scavalca, o togliere l'apparecchio se non serve
      tied:
        en: "{subject} is tied to {other} at both poles"
        it: "{subject}: entrambi i poli sono uniti a quelli di {other}"
      untie:
        en: find the wire that joins their feeds; if they are meant to be in parallel, declare them as one source
        it: cercare il filo che ne unisce le alimentazioni; se devono essere in parallelo, dichiararle come una sola sorgente
      unwired: {en: "{subject} has no wire, so it is never fed", it: "{subject}: non ha fili, quindi non riceve mai corrente"}
      wire_it: {en: list its wires, it: elencare i suoi fili}
      twice: {en: "{subject} is listed twice", it: "il {subject} è elencato due volte"}
      to_itself: {en: "{subject} joins a terminal to itself", it: "il {subject} unisce un morsetto a sé stesso"}
      listed_here: {en: first listed here, it: elencato la prima volta qui}
      mistyped:
        en: remove the row, or correct it if it was meant for another wire
        it: togliere la riga, o correggerla se doveva descrivere un altro filo
    failing: |
      source B
      load Lamp
      wire B.+, Lamp.+
    passing: |
      source B
      load Lamp
      wire B.+, Lamp.+
      wire Lamp.-, B.-
