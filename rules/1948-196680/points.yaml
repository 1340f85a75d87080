# Point detection and motors.
# The parameters' values are in figures.yaml.
rules:
  - code: PT01
    name: control-loop
    section: points 2
    summary:
      en: A point's control loop is over 25 Ω.
      it: Il circuito di controllo di un deviatoio supera i 25 Ω.
    says:
      en: Control circuits may share a cable with their feeders while the longest has at most 25 Ω, which is 550 m of 10/10 or 1250 m of 15/10.
      it: I circuiti di controllo possono essere convogliati nel cavo dei loro alimentatori finché il più lungo non supera 25 Ω, cioè 550 m da 10/10 o 1250 m da 15/10.
    why:
      en: Beyond that, a double contact in the cable is no longer shown to be safe.
      it: Oltre, un doppio contatto nel cavo non è più dimostrato sicuro.
    reading:
      en: The 45 Ω of 1949 is for track circuits only. The two circuits between a crossover's machines share the cable on the same terms, so a stated `link_via` is held to the limit as a loop of its own.
      it: I 45 Ω del 1949 valgono solo per i circuiti di binario. I due circuiti tra le casse di manovra di una comunicazione sono convogliati nel cavo alle stesse condizioni, perciò `link_via`, se indicato, deve rispettare il limite come circuito a sé.
    uses: [resistivity, conductors]
    parameters:
      max_control_loop: {about: {en: out and back, it: andata e ritorno}}
    messages:
      over:
        en: "the control loop of {subject} is {measured}; the limit is {limit}"
        it: "{subject}: il circuito di controllo è di {measured}; il limite è {limit}"
      link_over:
        en: "the loop between the machines of {subject} is {measured}; the limit is {limit}"
        it: "{subject}: il circuito tra le due casse di manovra è di {measured}; il limite è {limit}"
    failing: |
      cable C1 { length: 700 m; conductor: 10/10 }
      point 1 { control_via: C1 }
    passing: |
      cable C1 { length: 550 m; conductor: 10/10 }
      point 1 { control_via: C1 }

  - code: PT02
    name: point-feeder-current
    section: points generalities
    summary:
      en: A point detection feeder carries over 0.55 A.
      it: Un alimentatore di controllo dei deviatoi porta più di 0,55 A.
    says:
      en: At 0.1 A a point and 0.16 A a crossover, a feeder carries at most 0.55 A. That is five points, three crossovers, two of each, or one crossover and three points.
      it: Contando 0,1 A per deviatoio e 0,16 A per comunicazione, un alimentatore porta al più 0,55 A. Cioè cinque deviatoi, tre comunicazioni, due e due, oppure una comunicazione e tre deviatoi.
    why:
      en: Small groups also make it easier to find what tripped a breaker.
      it: Gruppi piccoli aiutano anche a trovare la causa di uno scatto.
    reading:
      en: The formula is printed with "="; the sentence before it makes it an upper limit.
      it: La formula è stampata con "="; la frase che la precede ne fa un limite superiore.
    uses: [point_current, crossover_current]
    parameters:
      max_current: {about: {en: in one feeder, it: in un alimentatore}}
    messages:
      over:
        en: "feeder {name} carries {measured}; the limit is {limit}"
        it: "l'alimentatore {name} porta {measured}; il limite è {limit}"
    failing: |
      feeder FP
      crossover 1 { feeder: FP }
      point 2 { feeder: FP }
      point 3 { feeder: FP }
      point 4 { feeder: FP }
      point 5 { feeder: FP }
    passing: |
      feeder FP
      crossover 1 { feeder: FP }
      point 2 { feeder: FP }
      point 3 { feeder: FP }
      point 4 { feeder: FP }

  - code: PT03
    name: point-feeder-breaker
    section: points generalities
    summary:
      en: A point detection feeder does not have a 1.5 A breaker.
      it: Un alimentatore di controllo dei deviatoi non ha un interruttore da 1,5 A.
    says:
      en: Each detection feeder starts with a 1.5 A breaker.
      it: Ogni alimentatore di controllo parte da un interruttore a scatto da 1,5 A.
    why:
      en: The feeder shares its cable with the relays' circuits, and must trip if it touches one.
      it: L'alimentatore è convogliato nello stesso cavo dei circuiti dei relè, e l'interruttore deve scattare in caso di contatto con uno di essi.
    parameters:
      rating: {about: {en: of the breaker, it: dell'interruttore}}
    for: feeder
    when: points > 0
    require: breaker == rating
    message:
      en: "feeder {name} needs a {rating} breaker; it has {breaker}"
      it: "l'alimentatore {name} richiede un interruttore da {rating}; presente: {breaker}"
    remedy:
      en: "fit a {rating} breaker, in place of any fuse"
      it: "montare un interruttore a scatto da {rating}, al posto dell'eventuale valvola"
    failing: |
      feeder FP { breaker: 3 A }
      point 1 { feeder: FP }
    passing: |
      feeder FP { breaker: 1.5 A }
      point 1 { feeder: FP }

  - code: PT04
    name: motor-cable-shared
    section: points 2
    summary:
      en: One cable carries both a motor and point detection.
      it: Uno stesso cavo porta sia la manovra sia il controllo dei deviatoi.
    says:
      en: The cable for point detection is a different one from the cable for the motors.
      it: Il cavo dei controlli dei deviatoi è distinto da quello della manovra.
    why:
      en: A contact with the motor supply could give a false detection.
      it: Un contatto con l'alimentazione dei motori potrebbe dare un falso controllo.
    messages:
      shared:
        en: "cable {name} carries the motor of {motor} and the detection of {other}"
        it: "il cavo {name} porta sia una manovra ({motor}) sia un controllo ({other})"
      detection_here: {en: detection in the same cable, it: controllo nello stesso cavo}
      separate:
        en: "lay a separate cable for the {motors|motor|motors} of {motors}"
        it: "posare un cavo distinto per la manovra di: {motors}"
    failing: |
      cable C1 { length: 300 m; conductor: 15/10 }
      point 1 { feed_via: C1; control_via: C1; motor_via: C1 }
    passing: |
      cable C1 { length: 300 m; conductor: 10/10 }
      cable M1 { length: 300 m; conductor: 15/10 }
      point 1 { feed_via: C1; control_via: C1; motor_via: M1 }

  - code: PT05
    name: motor-line
    severity: warning
    section: points 2
    summary:
      en: A motor's line has too much resistance.
      it: La linea di manovra ha troppa resistenza.
    says:
      en: It is advisable to keep each conductor within 14 Ω for a point and 7 Ω for a crossover, about 1400 m and 700 m of 15/10.
      it: È opportuno che ogni conduttore resti entro 14 Ω per un deviatoio e 7 Ω per una comunicazione, circa 1400 m e 700 m da 15/10.
    why:
      en: A stalled motor draws about 12 A, and a crossover's two motors start together.
      it: Un motore bloccato assorbe circa 12 A, e i due di una comunicazione partono insieme.
    uses: [resistivity, conductors]
    parameters:
      point_limit: {about: {en: "one conductor, for a point", it: "un conduttore, per un deviatoio"}}
      crossover_limit: {about: {en: "one conductor, for a crossover", it: "un conduttore, per una comunicazione"}}
    messages:
      over:
        en: "the motor line of {subject} is {measured} a conductor; the limit is {limit}"
        it: "{subject}: la linea di manovra è di {measured} per conduttore; il limite è {limit}"
    failing: |
      cable M1 { length: 900 m; conductor: 15/10 }
      crossover 1 { motor_via: M1 }
    passing: |
      cable M1 { length: 700 m; conductor: 15/10 }
      crossover 1 { motor_via: M1 }

  - code: PT06
    name: phase-order
    section: points generalities
    summary:
      en: A point's local supply is not on the phase after its feeder's.
      it: Gli elementi locali del relè di controllo di un deviatoio non sono sulle fasi che seguono quelle dell'alimentatore.
    says:
      en: The local elements take the pair of phases that follows the feeder's, such as 2-3 after 1-2.
      it: Gli elementi locali prendono la tensione concatenata che segue quella dell'alimentatore, ad esempio 2-3 dopo 1-2.
    why:
      en: That order gives the relays their best torque.
      it: Quest'ordine dà ai relè la coppia migliore.
    reading:
      en: Two supplies on `single` fail. One on `single` cannot be compared with one on a named phase; there the check is skipped.
      it: Due trasformatori con fase `single` non sono ammessi. Uno con fase `single` non è confrontabile con uno derivato da fasi indicate, e la verifica è saltata.
    messages:
      order:
        en: "{subject} has its feeder {feed} and its local elements {local}"
        it: "{subject}: l'alimentatore è {feed} e gli elementi locali {local}"
      move:
        en: "give pair {pair} a local supply on phase {phase}; if its present one is moved instead, check all else that it serves"
        it: "dare al relè di controllo {pair} un'alimentazione locale sulle fasi {phase}; se invece si sposta quella attuale, rivedere tutto ciò che serve"
      three_phase:
        en: take the feeder from phase 1-2 and the local elements from 2-3
        it: derivare l'alimentatore dalle fasi 1-2 e gli elementi locali dalle fasi 2-3
    failing: |
      supply Feed { phase: 1-2 }
      supply Local { phase: 3-1 }
      feeder FP { supply: Feed }
      pair K1 { relays: KN1, KR1; local_supply: Local }
      point 1 { feeder: FP; detection: K1 }
    passing: |
      supply Feed { phase: 1-2 }
      supply Local { phase: 2-3 }
      feeder FP { supply: Feed }
      pair K1 { relays: KN1, KR1; local_supply: Local }
      point 1 { feeder: FP; detection: K1 }

  - code: PT07
    name: crossover-links
    section: points generalities and 4
    summary:
      en: The four conductors between a crossover's machines are wrongly connected.
      it: I quattro conduttori tra le casse di una comunicazione sono collegati male.
    says:
      en: The secondary of machine A's TN feeds the primary of machine B's TN, and likewise TR. A cyclic permutation of the conductors must be looked for.
      it: Il secondario del TN della cassa A alimenta il primario del TN della cassa B, e così per il TR. Va esclusa una permutazione ciclica dei conduttori.
    why:
      en: With one, the relay shows only that the stroke has ended, even with the two points lying differently.
      it: In quel caso il relè controlla solo il fine corsa, anche con i deviatoi in posizione discordante.
    reading:
      en: Both coils reversed passes, since it only exchanges the two relays; one alone does not.
      it: È ammesso invertire entrambe le bobine, perché si scambiano solo i due relè unitari; una sola no.
    messages:
      cyclic:
        en: "the links of crossover {name} are permuted cyclically: it would detect end of stroke, not position"
        it: "i collegamenti della comunicazione {name} sono in permutazione ciclica: si avrebbe il controllo di fine corsa anziché di posizione"
      swapped:
        en: "the links of crossover {name} join TN to TR: it would be detected only with its points lying differently"
        it: "i collegamenti della comunicazione {name} uniscono TN a TR: si avrebbe il controllo solo con i deviatoi discordanti"
      one_reversed:
        en: "the links of crossover {name} reverse one coil and not the other: normal and reverse would pick up the same relay"
        it: "i collegamenti della comunicazione {name} invertono una sola bobina: normale e rovescio ecciterebbero lo stesso relè"
      rewire:
        en: connect TN1-TN1, TN2-TN2, TR1-TR1, TR2-TR2
        it: collegare TN1-TN1, TN2-TN2, TR1-TR1, TR2-TR2
    failing: |
      crossover 1 { links: TN1-TN2, TN2-TR1, TR1-TR2, TR2-TN1 }
    passing: |
      crossover 1 { links: TN1-TN1, TN2-TN2, TR1-TR1, TR2-TR2 }
