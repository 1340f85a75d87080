circular:
  id: 249/1939
  reference: {en: "Circular no. 249, N.L.7bis/22/208982", it: "Circolare n. 249, N.L.7bis/22/208982"}
  date: 1939-01-16
  title:
    en: An FS 1938 block instrument working with a Cardani
    it: Istrumento di blocco FS 1938 in corrispondenza con un Cardani
  sections:
    FS instrument: istrumento FS
    point a: punto a
    point b: punto b
    point c: punto c

parameters:
  block_current:
    value: 0.1 A
    about: {en: the current that works the FS instrument, it: la corrente di corrispondenza che aziona l'istrumento FS}
  block_instrument:
    value: 380 ohm
    about: {en: the resistance added to the line's in the formula, it: la resistenza che la formula somma a quella di linea}

rules:
  - code: BL01
    name: block-voltage
    section: FS instrument
    summary:
      en: The Cardani end's supply is too low to work the FS instrument.
      it: La tensione in partenza dall'istrumento Cardani non basta ad azionare l'istrumento FS.
    says:
      en: The FS instrument needs 0.1 A, so the voltage is at least 0.1 × (380 + the line's resistance). It may be rounded up to suit the source.
      it: All'istrumento FS occorre una corrente di corrispondenza di 0,1 A, quindi la tensione è almeno 0,1 × (380 + la resistenza di linea). Si può arrotondare per eccesso secondo la sorgente.
    why:
      en: With less, the FS instrument and its bell may not answer.
      it: Con meno, l'istrumento FS e la sua suoneria possono non rispondere.
    for: block
    when: mixed
    require: cardani_supply >= least_supply
    message:
      en: "the Cardani supply of block {name} is {measured}; it must be at least {block_current} × ({block_instrument} + {line_resistance}) = {limit}"
      it: "la tensione in partenza dal Cardani del blocco {name} è {measured}; deve essere almeno {block_current} × ({block_instrument} + {line_resistance}) = {limit}"
    remedy:
      en: "raise it to {limit} or more"
      it: "portarla ad almeno {limit}"
    failing: |
      block L { ends: fs1938, cardani; line_resistance: 150 ohm; cardani_supply: 48 V }
    passing: |
      block L { ends: fs1938, cardani; line_resistance: 150 ohm; cardani_supply: 60 V }

  - code: BL02
    name: block-resistor
    section: point a
    summary:
      en: The resistor added to the Cardani instrument is not the table's.
      it: La resistenza aggiuntiva dell'istrumento Cardani non è quella della tabella.
    says:
      en: A resistor goes in the circuit of the E5 coils. A table gives it, from the line's resistance and the FS end's voltage.
      it: Nel circuito delle bobine E5 va inserita una resistenza, data da una tabella secondo la resistenza di linea e la tensione di alimentazione dell'istrumento FS.
    why:
      en: It limits the current that arrives at the Cardani instrument.
      it: Limita la corrente di corrispondenza che giunge all'istrumento Cardani.
    reading:
      en: On a boundary between rows, both pass. A line or a voltage that the table does not cover is reported, not extrapolated.
      it: Al confine tra due righe valgono entrambe. Una linea o una tensione fuori tabella è segnalata, non estrapolata.
    parameters:
      resistors:
        about: {en: by line resistance and FS supply, it: secondo la resistenza di linea e la tensione FS}
        columns: [from, to, supply, resistor]
        value:
          - [0 ohm, 100 ohm, 120 V, 900 ohm]
          - [100 ohm, 200 ohm, 120 V, 800 ohm]
          - [200 ohm, 300 ohm, 120 V, 700 ohm]
          - [300 ohm, 400 ohm, 120 V, 600 ohm]
          - [0 ohm, 100 ohm, 144 V, 1100 ohm]
          - [100 ohm, 200 ohm, 144 V, 1000 ohm]
          - [200 ohm, 300 ohm, 144 V, 900 ohm]
          - [300 ohm, 400 ohm, 144 V, 800 ohm]
      tolerance: {value: 5 %, ours: yes, about: {en: on the resistor, it: sulla resistenza aggiuntiva}}
    messages:
      wrong:
        en: "the resistor of block {name} is {measured}; a line of {line} at {supply} takes {resistors} (± {tolerance})"
        it: "la resistenza aggiuntiva del blocco {name} è {measured}; con una linea di {line} a {supply} occorrono {resistors} (± {tolerance})"
      fit: {en: "fit {right}", it: "inserire {right}"}
      outside:
        en: "block {name} is outside the table, with a line of {line} at {supply}"
        it: "il blocco {name} è fuori tabella, con una linea di {line} a {supply}"
      covered:
        en: "the table covers lines of up to {longest}, at {supplies}; bring the block within that, and then choose its resistor"
        it: "la tabella copre linee fino a {longest}, a {supplies}; riportare il blocco entro questi valori e poi sceglierne la resistenza aggiuntiva"
    failing: |
      block L { ends: fs1938, cardani; line_resistance: 150 ohm; fs_supply: 120 V; cardani_resistor: 900 ohm }
    passing: |
      block L { ends: fs1938, cardani; line_resistance: 150 ohm; fs_supply: 120 V; cardani_resistor: 800 ohm }

  - code: BL03
    name: block-rho
    section: FS instrument
    summary:
      en: The FS instrument's resistance ρ is not wholly cut out.
      it: La resistenza ρ dell'istrumento FS non è tutta esclusa.
    says:
      en: The FS instrument is not modified, except that all of ρ is cut out when it is fitted.
      it: L'istrumento FS non si modifica; al montaggio si esclude soltanto tutta la ρ.
    why:
      en: The voltage asked of the Cardani end assumes it.
      it: La tensione richiesta in partenza dal Cardani lo presuppone.
    for: block
    when: mixed
    require: rho == 0 ohm
    fix: yes
    message:
      en: "ρ of block {name} is {measured}; it must be cut out"
      it: "la ρ del blocco {name} è {measured}; va esclusa"
    remedy: {en: "set it to {limit}", it: "portarla a {limit}"}
    failing: |
      block L { ends: fs1938, cardani; rho: 50 ohm }
    passing: |
      block L { ends: fs1938, cardani; rho: 0 ohm }

  - code: BL04
    name: block-coil
    section: point b
    summary:
      en: The Cardani's E2 coil has not been replaced.
      it: La bobina E2 del Cardani non è stata sostituita.
    says:
      en: E2 is replaced by a coil of 3500 turns of enamelled copper wire, 4/10 mm in diameter.
      it: La E2 si sostituisce con una bobina di 3500 spire in filo di rame smaltato da 4/10 di mm.
    why:
      en: The usual coil does not move the indicator at 0.1 A.
      it: La bobina normale non fa funzionare l'indice «corrispondente» con 0,1 A.
    parameters:
      turns: {value: 3500, about: {en: of the new coil, it: spire della nuova bobina}}
      wire: {value: 4/10, about: {en: of the new coil, it: filo della nuova bobina}}
      tolerance:
        value: 1 %
        ours: yes
        about: {en: "on the section, so that it can be given in mm²", it: "sulla sezione, per poterla dare in mm²"}
    for: block
    when: mixed
    remedy:
      en: "rewind it with {turns} turns of {wire}"
      it: "sostituirla con una di {turns} spire in filo da {wire}"
    checks:
      - require: e2_turns == turns
        message:
          en: "coil E2 of block {name} has {measured} turns, not {turns}"
          it: "la bobina E2 del blocco {name} ha {measured} spire anziché {turns}"
      - require: e2_wire within tolerance of wire
        message:
          en: "coil E2 of block {name} is wound with {measured}, not {wire}"
          it: "la bobina E2 del blocco {name} è in filo da {measured} anziché {wire}"
    failing: |
      block L { ends: fs1938, cardani; e2_turns: 2000; e2_wire: 4/10 }
    passing: |
      block L { ends: fs1938, cardani; e2_turns: 3500; e2_wire: 4/10 }

  - code: BL05
    name: block-bell
    section: point c
    summary:
      en: The Cardani's bell and E4 are not on a separate 6 V supply.
      it: Suoneria ed E4 del Cardani non hanno un'alimentazione separata a 6 V.
    says:
      en: The bell and the electromagnet E4 are fed at 6 V, apart from the line circuit.
      it: Suoneria ed elettromagnete E4 si alimentano a 6 V, separatamente dal circuito di corrispondenza.
    why:
      en: The line circuit now has a much higher voltage.
      it: Il circuito di corrispondenza ha ora una tensione molto più alta.
    parameters:
      voltage: {value: 6 V, about: {en: for the bell and E4, it: per suoneria ed E4}}
    for: block
    when: mixed
    remedy:
      en: "give the bell and E4 their own {voltage} supply"
      it: "dare a suoneria ed E4 una propria alimentazione a {voltage}"
    checks:
      - require: bell_separate
        message:
          en: "the bell and E4 of block {name} share the line circuit's supply"
          it: "suoneria ed E4 del blocco {name} hanno l'alimentazione in comune col circuito di corrispondenza"
      - require: bell_supply == voltage
        message:
          en: "the bell and E4 of block {name} are fed at {measured}, not {voltage}"
          it: "suoneria ed E4 del blocco {name} sono alimentati a {measured} anziché {voltage}"
    failing: |
      block L { ends: fs1938, cardani; bell_supply: 6 V; bell_separate: no }
    passing: |
      block L { ends: fs1938, cardani; bell_supply: 6 V; bell_separate: yes }

  - code: BL06
    name: block-doubtful-figure
    severity: warning
    section: FS instrument
    summary:
      en: A block's figures do not fit its instruments.
      it: I dati di un blocco non si accordano con i suoi istrumenti.
    says:
      en: Its changes are for an FS instrument that works with a Cardani, and the formula's voltage may be rounded to suit the source.
      it: Le modifiche riguardano un istrumento FS in corrispondenza con un Cardani, e la tensione della formula si può arrotondare secondo la sorgente.
    why:
      en: A slip in `ends` would switch the other block rules off, and one in the voltage would pass as a generous supply.
      it: Una svista in `ends` escluderebbe le altre regole del blocco, e una nella tensione passerebbe per un'alimentazione abbondante.
    reading:
      en: The circular sets no highest voltage. Ours leaves room for a 144 V source on the shortest line.
      it: La circolare non fissa una tensione massima. La nostra lascia margine per una sorgente a 144 V sulla linea più corta.
    parameters:
      times:
        value: 4
        ours: yes
        about: {en: "the highest voltage, as a multiple of the formula's", it: "la tensione massima, in multipli di quella della formula"}
    for: block
    checks:
      - when: mixed
        require: cardani_supply <= times * least_supply
        message:
          en: "the Cardani supply of block {name} is {measured}, over {times} times the {least_supply} that it needs"
          it: "la tensione in partenza dal Cardani del blocco {name} è {measured}, più di {times} volte i {least_supply} necessari"
        remedy:
          en: check the figure; the nearest source above the formula's voltage is enough
          it: controllare il valore; basta la sorgente subito superiore alla tensione della formula
      - when: stated(cardani_resistor) or stated(fs_supply) and stated(cardani_supply)
        require: mixed
        message:
          en: "block {name} has like instruments at both ends, but figures for an FS working with a Cardani, which were not checked"
          it: "il blocco {name} ha due istrumenti uguali, ma riporta i dati di un FS in corrispondenza con un Cardani, che non sono stati verificati"
        remedy:
          en: "write 'ends: fs1938, cardani', or remove those figures"
          it: "scrivere 'ends: fs1938, cardani', oppure togliere quei dati"
    failing: |
      block L { ends: fs1938, cardani; line_resistance: 150 ohm; cardani_supply: 600 V }
    passing: |
      block L { ends: fs1938, cardani; line_resistance: 150 ohm; cardani_supply: 60 V }
