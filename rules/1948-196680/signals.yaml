# Light signals.
# The parameters' values are in figures.yaml.
rules:
  - code: SG01
    name: signal-feeder-drop
    section: signals C
    summary:
      en: So much voltage is lost on the way to a signal that no tap can serve it.
      it: La caduta di tensione fino a un segnale è tale che nessuna presa può servirlo.
    says:
      en: Of the 150 V, at least 75 V must reach the signal. Table 1 gives the line resistance for each tap, to be divided by the number of signals; for unlike signals there is a power balance.
      it: Dei 150 V, al segnale devono arrivarne almeno 75. La Tabella 1 dà la resistenza di linea per ogni presa, da dividere per il numero dei segnali; per segnali diversi c'è un bilancio di potenza.
    why:
      en: An underfed lamp is dim and loses its detection.
      it: Una lampada sottoalimentata è fioca e perde il controllo.
    reading: &balance
      en: Table 1 decides for every feeder. Each signal has an equivalent line, in which a cable counts once for each signal that it carries, in proportion to their Table 2 currents on their right taps; its tap is the highest that allows that line. For like signals on one line this is the circular's division, and for unlike ones it stands for the balance. A measured loop with no `feed_via` is taken to share all that it can with the others. From a supply other than 150 V, each row goes in proportion to the volts left above its tap, and never above the last row as printed; with no voltage stated, 150 V is taken and SU02 is skipped. Between 42 and 50 Hz the tables are linear. For like signals Table 1 lets between 6% under and 13% over the tap arrive. A signal that the next tap down would overfeed by more stays on its tap if it is no further under than that; otherwise the feeder must be split.
      it: La Tabella 1 decide per ogni alimentatore. Ogni segnale ha una linea equivalente, in cui un cavo conta una volta per ciascun segnale che alimenta, in proporzione alle correnti della Tabella 2 sulle prese giuste; la sua presa è la più alta che ammette quella linea. Per segnali uguali su una stessa linea è la divisione della circolare; per segnali diversi tiene il posto del bilancio. Una resistenza misurata senza `feed_via` si suppone il più possibile in comune con gli altri. Partendo da una tensione diversa da 150 V, ogni riga varia in proporzione ai volt che restano sopra la sua presa, senza mai superare l'ultima riga stampata; se la tensione non è indicata si assumono 150 V e SU02 è saltata. Tra 42 e 50 Hz le tabelle sono lineari. Per segnali uguali la tabella 1 lascia arrivare dal 6% in meno al 13% in più della presa. Un segnale che la presa successiva sovralimenterebbe di più resta sulla sua, se non è più in difetto di così; altrimenti l'alimentatore va diviso.
    uses: [signal_lines, signal_loads, feeder_voltage, resistivity, conductors]
    messages:
      loop_over:
        en: "no tap can serve signal {name}: its feed loop is {measured}; the limit is {limit}"
        it: "nessuna presa può servire il segnale {name}: la resistenza di linea è di {measured}; il limite è {limit}"
      fewer: &fewer
        en: "{other}, or keep at most {count} signals on the feeder and give the rest another, with its own cores and protection"
        it: "{other}, oppure lasciare sull'alimentatore al più {count} segnali e dare agli altri un nuovo alimentatore, con conduttori e protezione propri"
      own_feeder: &own_feeder
        en: "{other}, or give it a feeder of its own, with its own cores and protection"
        it: "{other}, oppure dare al segnale un alimentatore a sé, con conduttori e protezione propri"
      raise_supply: &raise_supply
        en: "set supply {supply} to {feeder_voltage}"
        it: "portare il trasformatore {supply} a {feeder_voltage}"
      raise_supply_and: &raise_supply_and
        en: "set supply {supply} to {feeder_voltage}, and {other}"
        it: "portare il trasformatore {supply} a {feeder_voltage} e {other}"
    failing: |
      feeder FS
      pair KA { relays: KAd, KAc }
      signal A { feeder: FS; feed_resistance: 180 ohm; detection: KA }
    passing: |
      feeder FS
      pair KA { relays: KAd, KAc }
      signal A { feeder: FS; feed_resistance: 160 ohm; detection: KA }

  - code: SG02
    name: signal-tap
    section: signals C
    summary:
      en: A signal's transformer is on the wrong tap.
      it: Il trasformatore di un segnale è sulla presa sbagliata.
    says:
      en: The taps are 144, 130, 110 and 75 V, chosen by the voltage that arrives. Three signals with one pair each on 50 Ω at 50 Hz take 110 V.
      it: Le prese sono da 144, 130, 110 e 75 V, secondo la tensione in arrivo. Tre segnali con un relè di controllo, su 50 Ω a 50 Hz, vanno sui 110 V.
    why:
      en: The lamp, and with it the detection, needs its proper voltage.
      it: La lampada, e con essa il controllo, richiede la sua giusta tensione.
    reading: *balance
    uses: [signal_lines, signal_loads, feeder_voltage, resistivity, conductors]
    messages:
      wrong:
        en: "signal {name} is on the {measured} tap; the right one is {taps}"
        it: "il segnale {name} è sulla presa da {measured}; quella giusta è da {taps}"
      move: {en: "use the {limit} tap", it: "usare la presa da {limit}"}
      between:
        en: "no tap suits signal {name}: on {tap} its lamp is underfed, and on the next one down it is overfed"
        it: "nessuna presa va bene per il segnale {name}: su {tap} la lampada è sottoalimentata, e sulla successiva è sovralimentata"
      fewer: *fewer
      own_feeder: *own_feeder
      raise_supply: *raise_supply
      raise_supply_and: *raise_supply_and
      move_and_fuse:
        en: "use the {limit} tap; the current changes with it, so the feeder's fuse (SG04) may have to change too"
        it: "usare la presa da {limit}; con la presa cambia la corrente, e può dover cambiare anche la valvola dell'alimentatore (SG04)"
    failing: |
      feeder FS
      pair KA { relays: KAd, KAc }
      signal A { feeder: FS; feed_resistance: 50 ohm; detection: KA; tap: 144 V }
    passing: |
      feeder FS
      pair KA { relays: KAd, KAc }
      signal A { feeder: FS; feed_resistance: 50 ohm; detection: KA; tap: 130 V }

  - code: SG03
    name: signal-feeder-protection
    section: signals D
    also_cites: {38975/1949: point 1}
    summary:
      en: A signal feeder has neither a 0.25 A breaker nor a fuse that may stand in for it.
      it: Un alimentatore di segnali non ha né l'interruttore da 0,25 A né una valvola che possa sostituirlo.
    says:
      en: A 0.25 A breaker, with its coil in the control circuit, cuts the feeder. From 1949 a fuse does instead where the control circuits have at most 70 Ω.
      it: Un interruttore da 0,25 A, con la bobina nel circuito di controllo, interrompe l'alimentatore. Dal 1949 lo sostituisce una valvola dove i circuiti di controllo non superano 70 Ω.
    why:
      en: A double contact between the feeder and a control circuit would give a false detection.
      it: Un doppio contatto tra alimentatore e circuito di controllo darebbe un falso controllo.
    reading:
      en: The 1949 text first permits the fuse and then says that it is to be used. We accept the breaker on any loop, since it protects at least as well.
      it: Il testo del 1949 prima consente la valvola e poi dice di adoperarla. Accettiamo l'interruttore con ogni resistenza, perché protegge almeno altrettanto.
    uses: [fuse_loop, resistivity, conductors]
    parameters:
      breaker: {about: {en: its rating, it: la sua portata}}
    messages:
      unprotected:
        en: "signal feeder {name} has no protection"
        it: "l'alimentatore di segnali {name} non ha protezione"
      wrong_breaker:
        en: "the breaker of signal feeder {name} is {measured}, not {breaker}"
        it: "l'interruttore dell'alimentatore di segnali {name} è da {measured} anziché {breaker}"
      fuse_too_early:
        en: "signal feeder {name} has a fuse, which was not allowed before 26 March 1949"
        it: "l'alimentatore di segnali {name} ha una valvola, non ammessa prima del 26 marzo 1949"
      loop_over:
        en: "feeder {name} has a fuse, and the control loop of signal {signal} is {measured}; a fuse protects up to {limit}"
        it: "l'alimentatore {name} ha una valvola, ma il circuito di controllo del segnale {signal} è di {measured}; la valvola protegge fino a {limit}"
      fuse_here: {en: the fuse, it: la valvola}
      fit_breaker: {en: "fit a {breaker} breaker, in place of any fuse", it: "montare un interruttore a scatto da {breaker}, al posto dell'eventuale valvola"}
      breaker_or_fuse:
        en: "fit a {breaker} breaker, or a fuse (SG04 gives its rating) if no control loop is over {fuse_loop}"
        it: "montare un interruttore da {breaker}, o una valvola (la portata è in SG04) se nessun circuito di controllo supera {fuse_loop}"
      breaker_or:
        en: "fit a {breaker} breaker in place of the fuse, or {other}"
        it: "montare un interruttore da {breaker} al posto della valvola, oppure {other}"
    failing: |
      feeder FS { fuse: 0.6 A }
      signal A { feeder: FS; control_resistance: 80 ohm }
    passing: |
      feeder FS { breaker: 0.25 A }
      signal A { feeder: FS; control_resistance: 80 ohm }

  - code: SG05
    name: protection-transformer
    section: signals A
    summary:
      en: A signal's detection has no protection transformer.
      it: Il controllo di un segnale non ha il trasformatore di protezione.
    says:
      en: The detection relay is connected to the signal through a transformer, never directly.
      it: Il relè di controllo si collega al segnale attraverso un trasformatore, mai direttamente.
    why:
      en: It guards against one contact with the feeder together with a broken wire, the cable's capacitance closing the circuit.
      it: Protegge da un contatto semplice con l'alimentatore unito a un'interruzione, con la capacità del cavo che chiude il circuito.
    for: signal
    require: protection_transformer
    message:
      en: "signal {name} has no protection transformer"
      it: "il segnale {name} non ha il trasformatore di protezione"
    remedy:
      en: fit one (catalogue 826-757) between the control circuit and the relay
      it: montarlo (categoria 826-757) tra il circuito di controllo e il relè
    failing: |
      signal A { protection_transformer: no }
    passing: |
      signal A { protection_transformer: yes }

  - code: SG06
    name: signal-phase
    section: signals B
    summary:
      en: A signal's feeder and its local elements are on different phases.
      it: L'alimentatore di un segnale e i suoi elementi locali sono su fasi diverse.
    says:
      en: The signal's supply unit and the local elements of its detection relays come from one single-phase voltage.
      it: Il complesso di alimentazione del segnale e gli elementi locali dei suoi relè di controllo derivano dalla stessa tensione monofase.
    why:
      en: The protection transformer already gives nearly the phase difference that the relay needs.
      it: Il trasformatore di protezione dà già quasi lo sfasamento che serve al relè.
    reading:
      en: A supply on `single` cannot be compared with one on a named phase; there the check is skipped.
      it: Un trasformatore con fase `single` non è confrontabile con uno derivato da fasi indicate, e la verifica è saltata.
    messages:
      apart:
        en: "signal {name} has its feeder on phase {feed} and its local elements on {local}"
        it: "il segnale {name} ha l'alimentatore sulle fasi {feed} e gli elementi locali sulle fasi {local}"
      move:
        en: "give pair {pair} a local supply on phase {phase}, with the signals' day and night voltages (SU01)"
        it: "dare al relè di controllo {pair} un'alimentazione locale sulle fasi {phase}, con le tensioni diurna e notturna dei segnali (SU01)"
    failing: |
      supply Lamps { phase: 1-2 }
      supply Local { phase: 2-3 }
      feeder FS { supply: Lamps }
      pair KA { relays: KAd, KAc; local_supply: Local }
      signal A { feeder: FS; detection: KA }
    passing: |
      supply Lamps { phase: 1-2 }
      supply Local { phase: 1-2 }
      feeder FS { supply: Lamps }
      pair KA { relays: KAd, KAc; local_supply: Local }
      signal A { feeder: FS; detection: KA }

  - code: SG07
    name: detection-count
    section: signals A
    summary:
      en: A signal has more than two detection pairs, or its unit is strapped for another number.
      it: Un segnale ha più di due relè di controllo, o il suo complesso è predisposto per un altro numero.
    says:
      en: Straps on the supply unit set it for one detection relay or for two.
      it: Le piastrine del complesso lo predispongono per uno o per due relè di controllo.
    why:
      en: They keep the lamp and the detection voltage the same in both cases.
      it: Mantengono uguali nei due casi il regime della lampada e la tensione di controllo.
    parameters:
      most_pairs: {about: {en: on one supply unit, it: su un complesso}}
    messages:
      too_many:
        en: "signal {name} has {measured} detection pairs; its unit can feed {limit}"
        it: "il segnale {name} ha {measured} relè di controllo; il complesso ne alimenta {limit}"
      repeat:
        en: "keep {limit}, with the unit strapped for as many, and take further contacts from repeaters"
        it: "tenerne {limit}, predisponendo il complesso per altrettanti, e prendere gli altri contatti da ripetitori"
      strap:
        en: "signal {name} has {count} detection {count|pair|pairs}, and its unit is strapped for {measured}"
        it: "il segnale {name} ha {count} relè di controllo, ma il complesso è predisposto per {measured}"
      move: {en: "move the straps to {limit}", it: "spostare le piastrine su {limit}"}
    failing: |
      pair KA { relays: KAd, KAc }
      signal A { detection: KA; unit_strap: 2 }
    passing: |
      pair KA { relays: KAd, KAc }
      signal A { detection: KA; unit_strap: 1 }

  - code: SG08
    name: screen-relay
    section: signals A and E
    summary:
      en: A screen relay does not suit its supply unit, strap or voltage.
      it: Un relè schermo non è adatto al suo complesso, alla piastrina o alla tensione.
    says:
      en: From serial 5001 screen relays have no resistor inside. They need a new unit, whose strap shows the voltage that must arrive, 48 or 96 V. An older relay on a new unit has the strap at 48 V, and keeps its own resistor.
      it: Dalla matricola 5001 i relè schermo non hanno la resistenza interna. Richiedono un complesso nuovo, la cui piastrina indica la tensione che deve arrivare, 48 o 96 V. Un relè vecchio su un complesso nuovo ha la piastrina sui 48 V e conserva la propria resistenza.
    why:
      en: With no resistor the relay gets far too much voltage; with two, too little.
      it: Senza resistenza il relè riceve troppa tensione; con due, troppo poca.
    reading:
      en: An older relay needs 85 V at its terminals, so we require the 96 V supply for it, on an old unit as on a new one.
      it: Un relè vecchio richiede 85 V ai morsetti, perciò per esso esigiamo la manovra a 96 V, su un complesso vecchio come su uno nuovo.
    parameters:
      first_new_serial: {about: {en: the first with no resistor, it: la prima senza resistenza}}
      direct: {about: {en: with the unit's resistor shorted, it: con la resistenza del complesso esclusa}}
      through_resistor: {about: {en: with a resistor in series, it: con una resistenza in serie}}
    messages:
      old_unit:
        en: "signal {name} has screen relay {serial}, which has no resistor, on an old unit"
        it: "il segnale {name} ha il relè schermo {serial}, privo di resistenza, su un complesso vecchio"
      new_unit:
        en: "fit a new unit, strapped for the screen supply; or a screen relay numbered below {first_new_serial}, worked at {through_resistor}"
        it: "montare un complesso nuovo, con la piastrina sulla tensione di manovra; oppure un relè schermo con matricola inferiore a {first_new_serial}, manovrato a {through_resistor}"
      supply:
        en: "screen relay {serial} of signal {name} is worked at {measured}; it takes {supplies}"
        it: "il relè schermo {serial} del segnale {name} è manovrato a {measured}; richiede {supplies}"
      change_supply:
        en: "work it at {limit}, with the strap at {strap}"
        it: "manovrarlo a {limit}, con la piastrina sui {strap}"
      change_supply_only: {en: "work it at {limit}", it: "manovrarlo a {limit}"}
      new_strap:
        en: "the screen strap of signal {name} is at {measured}, and its supply is {limit}"
        it: "la piastrina dello schermo del segnale {name} è sui {measured}, ma la manovra è a {limit}"
      old_strap:
        en: "the screen strap of signal {name} is at {measured}, and relay {serial} has its own resistor"
        it: "la piastrina dello schermo del segnale {name} è sui {measured}, ma il relè {serial} ha già la sua resistenza"
      move_strap: {en: "move the strap to {limit}", it: "spostare la piastrina sui {limit}"}
    failing: |
      signal A { unit: new; screen_serial: 5210; screen_strap: 48 V; screen_supply: 96 V }
    passing: |
      signal A { unit: new; screen_serial: 5210; screen_strap: 96 V; screen_supply: 96 V }

  - code: SG09
    name: control-cable-length
    section: signals D
    summary:
      en: A signal's control run is long enough for the cable's capacitance to hold the relay up.
      it: Il circuito di controllo di un segnale è tanto lungo che la capacità del cavo può tenere eccitato il relè.
    says:
      en: It would take 1.3 µF, and cables have at worst 0.16 µF a kilometre, so about 8 km.
      it: Occorrerebbero 1,3 µF, e i cavi hanno al peggio 0,16 µF al chilometro, quindi circa 8 km.
    why:
      en: One contact and one broken wire would then give a false detection.
      it: Un contatto semplice e un'interruzione darebbero allora un falso controllo.
    reading:
      en: The division is printed with 13; the sentence before it says 1.3. At exactly 8125 m the relay holds, so that length fails.
      it: La divisione è stampata con 13; la frase precedente dice 1,3. A 8125 m esatti il relè resta eccitato, quindi quella lunghezza non è ammessa.
    parameters:
      holding_capacitance: {about: {en: enough to hold the relay, it: sufficiente a tenere eccitato il relè}}
      capacitance_per_km: {about: {en: between two conductors, it: tra due conduttori}}
    messages:
      long:
        en: "the control run of signal {name} is {measured}; it must be under {holding_capacitance} ÷ {capacitance_per_km}/km = {limit}"
        it: "il circuito di controllo del segnale {name} è lungo {measured}; deve stare sotto {holding_capacitance} ÷ {capacitance_per_km}/km = {limit}"
      shorten:
        en: "put the detection relay less than {limit} from the signal"
        it: "porre il relè di controllo a meno di {limit} dal segnale"
    failing: |
      cable C1 { length: 9 km; conductor: 15/10 }
      signal A { control_via: C1 }
    passing: |
      cable C1 { length: 2 km; conductor: 15/10 }
      signal A { control_via: C1 }

  - code: SG10
    name: second-detection-terminals
    section: signals B
    summary:
      en: The two control circuits of a signal are not on corresponding terminals.
      it: I due circuiti di controllo di un segnale non sono su morsetti corrispondenti.
    says:
      en: With two detection relays, terminal 3 corresponds to 7 and 4 to 8.
      it: Con due relè di controllo, al morsetto 3 corrisponde il 7 e al 4 l'8.
    why:
      en: Otherwise the second relay shows the opposite aspect.
      it: Altrimenti il secondo relè controlla l'aspetto opposto.
    parameters:
      terminals:
        about: {en: of the first and the second circuit, it: del primo e del secondo circuito}
    messages:
      wrong:
        en: "signal {name} has its two control circuits on {stated}"
        it: "il segnale {name} ha i due circuiti di controllo su {stated}"
      rewire: {en: "connect {right}", it: "collegare {right}"}
    failing: |
      pair K1 { relays: K1d, K1c }
      pair K2 { relays: K2d, K2c }
      signal A { detection: K1, K2; terminals: 3-8, 4-7 }
    passing: |
      pair K1 { relays: K1d, K1c }
      pair K2 { relays: K2d, K2c }
      signal A { detection: K1, K2; terminals: 3-7, 4-8 }

  - code: SG11
    name: signal-frequency
    section: signals A
    summary:
      en: A plant with light signals runs outside 42 to 50 Hz.
      it: Un impianto con segnali luminosi funziona fuori dal campo tra 42 e 50 Hz.
    says:
      en: The supply unit is made for any frequency from 42 to 50 Hz.
      it: Il complesso di alimentazione è previsto per ogni frequenza da 42 a 50 Hz.
    why:
      en: Outside that range the tables do not apply, and the checks that use them are skipped.
      it: Fuori da quel campo le tabelle non valgono, e le verifiche che le usano sono saltate.
    parameters:
      least: {about: {en: the lowest frequency, it: la frequenza minima}}
      most: {about: {en: the highest frequency, it: la frequenza massima}}
    for: plant
    when: signals > 0
    require: frequency between least and most
    message:
      en: "plant {name} runs at {measured}; its signals are made for {least} to {most}"
      it: "l'impianto {name} funziona a {measured}; i suoi segnali sono previsti da {least} a {most}"
    remedy:
      en: "supply the signals at {least} to {most}; the local voltages (SU01) and the taps (SG02) follow the frequency"
      it: "alimentare i segnali tra {least} e {most}; con la frequenza cambiano le tensioni locali (SU01) e le prese (SG02)"
    failing: |
      plant Example { frequency: 60 Hz }
      signal A
    passing: |
      plant Example { frequency: 45 Hz }
      signal A

  - code: SG12
    name: uniform-detection
    severity: warning
    section: signals B
    summary:
      en: A signal's detection pair is wired the other way round from the rest.
      it: Il relè di controllo di un segnale è collegato al contrario degli altri.
    says:
      en: Units, transformers and relays all have the same polarity, so every signal is connected alike, and the same relay of each pair picks up at danger.
      it: Complessi, trasformatori e relè hanno tutti la stessa polarità, quindi ogni segnale si collega allo stesso modo e a via impedita si eccita lo stesso relè unitario di ogni relè di controllo.
    why:
      en: A pair wired the other way shows clear for danger.
      it: Un relè di controllo collegato al contrario indica via libera per via impedita.
    reading:
      en: The figure that shows the right way is lost, so the commonest in the plant is taken as right, hence a warning; on a tie, the one whose first relay has both elements alike. Reversing both elements of a relay changes nothing and passes.
      it: La figura col collegamento giusto è perduta, perciò si prende per giusto il più frequente nell'impianto ed è solo un avviso; a parità, quello col primo relè a elementi concordi. Invertire entrambi gli elementi di un relè non cambia nulla ed è ammesso.
    messages:
      differs:
        en: "pair {pair} of signal {name} is wired the other way round from {count} other {count|pair|pairs}"
        it: "il relè di controllo {pair} del segnale {name} è collegato al contrario di {count} {count|altro relè|altri relè} di controllo"
      reverse:
        en: "reverse both field elements of {pair}: 'field: {senses}'"
        it: "invertire entrambi gli elementi di campagna di {pair}: 'field: {senses}'"
    failing: |
      pair KA { relays: KAd, KAc; local: straight, straight; field: straight, crossed }
      pair KB { relays: KBd, KBc; local: straight, straight; field: crossed, straight }
      signal A { detection: KA }
      signal B { detection: KB }
    passing: |
      pair KA { relays: KAd, KAc; local: straight, straight; field: straight, crossed }
      pair KB { relays: KBd, KBc; local: straight, straight; field: straight, crossed }
      signal A { detection: KA }
      signal B { detection: KB }
