circular:
  id: 196680/1948
  reference: N.L.7bis/22/II/196680
  date: 1948-11-16
  title:
    en: The FS two-element a.c. relay, for signals, points and track circuits
    it: Il relè FS a c.a. a due elementi, per segnali, deviatoi e circuiti di binario
  sections:
    signals A: segnali A
    signals A and E: segnali A ed E
    signals B: segnali B
    signals C: segnali C
    signals D: segnali D
    relay: relè
    points generalities: deviatoi, generalità
    points generalities and 4: deviatoi, generalità e 4
    points 2: deviatoi 2
    track circuits A: circuiti di binario A
    track circuits B: circuiti di binario B
    track circuits C: circuiti di binario C
    track circuits D: circuiti di binario D
    track circuits E: circuiti di binario E
    track circuits F: circuiti di binario F
    relay, signals B: relè, segnali B
    signals B, points generalities, track circuits E: segnali B, deviatoi (generalità), circuiti di binario E
    signals C, relay, points generalities: segnali C, relè, deviatoi (generalità)

parameters:
  resistivity:
    value: 0.0175
    ours: yes
    about:
      en: "of copper, in Ω·mm²/m; it agrees with the four cable lengths that the circular prints"
      it: "del rame, in Ω·mm²/m; concorda con le quattro lunghezze di cavo citate dalla circolare"
  conductors:
    value: [10/10, 15/10, 20/10, 25/10, 30/10]
    ours: yes
    about: {en: those that a remedy may propose, it: quelli che un rimedio può proporre}
  max_loop:
    value: 25 ohm
    about: {en: the highest receive loop, it: il massimo circuito di ricezione}
  feeder_voltage:
    value: 150 V
    about: {en: at the start of a feeder, it: all'origine di un alimentatore}
  voltage_tolerance:
    value: 7 %
    ours: yes
    about: {en: on a supply's voltage, it: sulla tensione di un trasformatore}
  point_current: {value: 0.1 A, about: {en: for a point, it: per un deviatoio}}
  crossover_current: {value: 0.16 A, about: {en: for a crossover, it: per una comunicazione}}
  point_power: {value: 15 VA, about: {en: for a point, it: per un deviatoio}}
  crossover_power: {value: 24 VA, about: {en: for a crossover, it: per una comunicazione}}
  local_element: {value: 10 VA, about: {en: for each local element; a pair has two, it: per ogni elemento locale; una coppia ne ha due}}
  track_currents:
    about: {en: the mean draw of a clear track circuit in wet weather, it: l'assorbimento medio a binario libero con tempo umido}
    columns: [length, current]
    value:
      - [100 m, 0.05 A]
      - [300 m, 0.12 A]
      - [600 m, 0.20 A]
      - [1000 m, 0.30 A]
  signal_lines:
    about:
      en: "Table 1: the highest line resistance for one signal, with one and with two pairs"
      it: "Tabella 1: la massima resistenza di linea per un segnale, con uno e con due relè di controllo"
    columns: [frequency, tap, line_1, line_2]
    value:
      - [50 Hz, 144 V, 26.5 ohm, 22 ohm]
      - [50 Hz, 130 V, 88 ohm, 73 ohm]
      - [50 Hz, 110 V, 151 ohm, 123 ohm]
      - [50 Hz, 75 V, 168 ohm, 139 ohm]
      - [42 Hz, 144 V, 24.5 ohm, 20 ohm]
      - [42 Hz, 130 V, 80 ohm, 64 ohm]
      - [42 Hz, 110 V, 139 ohm, 108 ohm]
      - [42 Hz, 75 V, 156 ohm, 130 ohm]
  signal_loads:
    about:
      en: "Table 2: what one signal draws, with one and with two pairs. At 42 Hz and 130 V our transcript has 0.225 A; its 38.35 VA make that 0.295 A"
      it: "Tabella 2: l'assorbimento di un segnale, con uno e con due relè di controllo. A 42 Hz e 130 V la nostra trascrizione ha 0,225 A; dai suoi 38,35 VA risultano 0,295 A"
    columns: [frequency, tap, power_1, power_2, current_1, current_2]
    value:
      - [50 Hz, 144 V, 32.55 VA, 39.30 VA, 0.226 A, 0.273 A]
      - [50 Hz, 130 V, 31.85 VA, 38.75 VA, 0.245 A, 0.298 A]
      - [50 Hz, 110 V, 31.90 VA, 38.95 VA, 0.290 A, 0.354 A]
      - [50 Hz, 75 V, 34.50 VA, 42.50 VA, 0.472 A, 0.566 A]
      - [42 Hz, 144 V, 38.35 VA, 45.40 VA, 0.266 A, 0.315 A]
      - [42 Hz, 130 V, 38.35 VA, 45.50 VA, 0.295 A, 0.350 A]
      - [42 Hz, 110 V, 38.50 VA, 45.60 VA, 0.350 A, 0.415 A]
      - [42 Hz, 75 V, 39.00 VA, 46.40 VA, 0.520 A, 0.611 A]
  # These are for setting up on site, so only `fslint calc` uses them.
  worst_leakage:
    value: 1
    about: {en: "between the rails in wet weather, in S/km", it: "tra le rotaie con tempo umido, in S/km"}
  leakage_shares:
    value: [0.25, 0.5, 0.25]
    about: {en: "at the feed end, the middle and the receive end", it: "all'alimentazione, a metà e alla ricezione"}
  first_currents:
    value: [0.08 A, 0.135 A]
    about: {en: "first setting of a point, of a crossover", it: "prima regolazione di un deviatoio, di una comunicazione"}
  first_impedances:
    value: [1800 ohm, 1000 ohm]
    about: {en: "limiter of a point, of a crossover, at 45 Hz", it: "limitatrice di un deviatoio, di una comunicazione, a 45 Hz"}

rules:
  # Track circuits. All but TC04 and TC06 are for two-element relays only.

  - code: TC01
    name: receive-loop
    section: track circuits F
    also_cites: {38975/1949: point 2}
    summary:
      en: A track circuit's receive loop has too much resistance.
      it: Il circuito di ricezione di un circuito di binario ha troppa resistenza.
    says:
      en: The two wires from the receive transformer to the relay's field element may have 25 Ω. From 1949 they may have 45 Ω (a) on a track of up to 800 m with a receive limiter of up to 2 Ω, or (b) on one of 300 to 600 m.
      it: I due fili dal trasformatore di ricezione all'elemento di campagna del relè possono avere 25 Ω. Dal 1949 possono averne 45 (a) fino a 800 m con limitatrice alla ricezione fino a 2 Ω, oppure (b) da 300 a 600 m.
    why:
      en: The loop is in series with the field element, and uses up the margin for wet weather.
      it: Il circuito è in serie all'elemento di campagna e consuma il margine per il tempo umido.
    reading:
      en: With no `receive_limiter` stated, (a) is not granted. The 800 m may be a misread 300; see TC17.
      it: Senza `receive_limiter` il caso (a) non è concesso. Gli 800 m potrebbero essere un 300 letto male; vedi TC17.
    uses: [max_loop, raised_loop, low_limiter_length, low_limiter, any_limiter_from, any_limiter_to, resistivity, conductors]
    parameters:
      most_parallel:
        value: 2
        ours: yes
        about: {en: conductors in parallel that a remedy may propose for laid cables, it: conduttori in parallelo che un rimedio può proporre a cavi posati}
    messages:
      over:
        en: "the receive loop of track {name} is {measured}; the limit is {limit}"
        it: "il circuito di ricezione del circuito di binario {name} è di {measured}; il limite è {limit}"
      too_long:
        en: "{raised_loop} does not apply: the track is {length} long, over {low_limiter_length} and outside {any_limiter_from} to {any_limiter_to}"
        it: "i {raised_loop} non valgono: il circuito è lungo {length}, oltre {low_limiter_length} e non tra {any_limiter_from} e {any_limiter_to}"
      high_limiter:
        en: "{raised_loop} does not apply: the track is {length} long and its limiter is {limiter}, over {low_limiter}"
        it: "i {raised_loop} non valgono: il circuito è lungo {length} e la sua limitatrice è di {limiter}, oltre {low_limiter}"
      no_limiter:
        en: "{raised_loop} does not apply: the track is {length} long and no limiter is stated"
        it: "i {raised_loop} non valgono: il circuito è lungo {length} e la limitatrice non è indicata"
      or_state_limiter:
        en: "{remedy}, or state receive_limiter if it is {low_limiter} or less"
        it: "{remedy}, oppure indicare receive_limiter se non supera {low_limiter}"
      limiter_not_enough:
        en: "{remedy}; a receive_limiter of {low_limiter} or less would allow only {raised_loop}"
        it: "{remedy}; con receive_limiter fino a {low_limiter} sarebbero ammessi solo {raised_loop}"
    failing: |
      cable C1 { length: 700 m; conductor: 10/10 }
      track 12 { length: 150 m; receive_via: C1; receive_limiter: 6 ohm }
    passing: |
      cable C1 { length: 700 m; conductor: 15/10 }
      track 12 { length: 150 m; receive_via: C1; receive_limiter: 6 ohm }

  - code: TC02
    name: local-stagger
    section: track circuits C
    summary:
      en: Two tracks at a joint have their local elements in the same sense.
      it: Due circuiti di binario contigui hanno gli elementi locali nello stesso senso.
    says:
      en: The local elements of neighbouring track relays are connected to their supply the opposite way round.
      it: Gli elementi locali dei relè di due circuiti contigui si collegano all'alimentazione in senso opposto.
    why:
      en: If the insulated joint fails, the neighbour's current then holds the relay down instead of picking it up under a train.
      it: Se il giunto isolante cede, la corrente del vicino tiene il relè diseccitato anziché eccitarlo a binario occupato.
    reading: &across_phases
      en: Senses cannot be compared between supplies stated to be on different phases; there the check is skipped.
      it: Tra alimentazioni dichiarate su fasi diverse i sensi non sono confrontabili, e la verifica è saltata.
    messages:
      same:
        en: "tracks {first} and {second} meet, and both local elements are {sense}"
        it: "i circuiti di binario {first} e {second} sono contigui e hanno entrambi l'elemento locale '{sense}'"
      reverse:
        en: "reverse 'local' on {tracks|track|tracks} {tracks}; a relay that picks up now needs 'feed' or 'field' reversed with it"
        it: "invertire 'local' su {tracks}; se ora il relè si eccita, va invertito anche 'feed' o 'field'"
    failing: |
      track 1 { length: 200 m; local: straight }
      track 2 { length: 200 m; local: straight }
      joint 1.A, 2.R
    passing: |
      track 1 { length: 200 m; local: straight }
      track 2 { length: 200 m; local: crossed }
      joint 1.A, 2.R

  - code: TC03
    name: feed-stagger
    section: track circuits C
    summary:
      en: Two tracks at a joint are fed in the same sense.
      it: Due circuiti di binario contigui sono alimentati nello stesso senso.
    says:
      en: The feed transformers of neighbouring track circuits have their primaries connected to the feeder the opposite way round.
      it: I primari dei trasformatori di alimentazione di due circuiti contigui si collegano all'alimentatore in senso opposto.
    why:
      en: A failed insulated joint then shows at once.
      it: Così la rottura di un giunto isolante si manifesta subito.
    reading: *across_phases
    messages:
      same:
        en: "tracks {first} and {second} meet, and both feeds are {sense}"
        it: "i circuiti di binario {first} e {second} sono contigui e hanno entrambi l'alimentazione '{sense}'"
      reverse:
        en: "reverse 'feed' on {tracks|track|tracks} {tracks}; a relay that picks up now needs 'local' or 'field' reversed with it"
        it: "invertire 'feed' su {tracks}; se ora il relè si eccita, va invertito anche 'local' o 'field'"
    failing: |
      track 1 { length: 200 m; feed: crossed }
      track 2 { length: 200 m; feed: crossed }
      joint 1.A, 2.R
    passing: |
      track 1 { length: 200 m; feed: crossed }
      track 2 { length: 200 m; feed: straight }
      joint 1.A, 2.R

  - code: TC04
    name: rail-stagger
    severity: warning
    section: track circuits A
    summary:
      en: Two tracks at a joint have the same rail insulated.
      it: Due circuiti di binario contigui hanno isolata la stessa fuga di rotaie.
    says:
      en: Earthed and insulated rails go on alternating between neighbouring track circuits, as with rectifier relays.
      it: Fughe a terra e fughe isolate continuano ad alternarsi tra circuiti contigui, come con i relè a raddrizzatore.
    why:
      en: A failed joint then earths the insulated rail and drops the relay.
      it: Così un giunto rotto mette a terra la fuga isolata e fa cadere il relè.
    reading:
      en: The circular only refers to the earlier practice, hence a warning.
      it: La circolare si limita a richiamare la prassi precedente, perciò è un avviso.
    messages:
      same:
        en: "tracks {first} and {second} meet, and both have the {sense} rail insulated"
        it: "i circuiti di binario {first} e {second} sono contigui e hanno entrambi isolata la fuga '{sense}'"
      reverse:
        en: "insulate the other rail of {tracks|track|tracks} {tracks}"
        it: "isolare l'altra fuga su {tracks}"
    failing: |
      track 1 { length: 200 m; insulated_rail: left }
      track 2 { length: 200 m; insulated_rail: left }
      joint 1.A, 2.R
    passing: |
      track 1 { length: 200 m; insulated_rail: left }
      track 2 { length: 200 m; insulated_rail: right }
      joint 1.A, 2.R

  - code: TC05
    name: odd-ring
    section: track circuits C
    summary:
      en: The joints close a ring of an odd number of tracks.
      it: I giunti chiudono un anello con un numero dispari di circuiti di binario.
    says:
      en: Feeds and local elements alternate along every succession of neighbouring track circuits.
      it: Alimentazioni ed elementi locali si alternano lungo ogni successione di circuiti contigui.
    why:
      en: Round an odd ring, no choice of senses alternates at every joint.
      it: In un anello dispari nessuna scelta dei sensi si alterna a ogni giunto.
    reading:
      en: The circular does not speak of rings; this follows from it. The finding is at the last-declared joint of each ring.
      it: La circolare non parla di anelli; la regola ne è una conseguenza. Il rilievo è sull'ultimo giunto dichiarato di ogni anello.
    messages:
      ring:
        en: "{count} tracks close a ring, so they cannot be staggered: {tracks}"
        it: "{count} circuiti di binario chiudono un anello e non si possono sfalsare: {tracks}"
      closes: {en: this joint closes it, it: questo giunto lo chiude}
      split:
        en: divide one of these track circuits in two, or make two of them one
        it: dividere in due uno di questi circuiti, oppure unirne due
    failing: |
      track 1 { length: 90 m }
      track 2 { length: 90 m }
      track 3 { length: 90 m }
      joint 1.A, 2.R
      joint 2.A, 3.R
      joint 3.A, 1.R
    passing: |
      track 1 { length: 90 m }
      track 2 { length: 90 m }
      track 3 { length: 90 m }
      joint 1.A, 2.R
      joint 2.A, 3.R

  - code: TC06
    name: end-order
    section: track circuits C
    summary:
      en: The receive end of a rectifier track meets a feed end.
      it: L'estremo di ricezione di un circuito con relè a raddrizzatore tocca un estremo di alimentazione.
    says:
      en: The general prescriptions of 1940 (18-II, 6) allow only feed end against feed end and receive end against receive end. That is lifted for two-element relays, and for no others.
      it: Le prescrizioni generali del 1940 (18-II, 6) ammettono solo alimentazione contro alimentazione e ricezione contro ricezione. Il vincolo cade per i relè a due elementi, e solo per quelli.
    why:
      en: A rectifier relay cannot tell its neighbour's current from its own, so a failed joint could hold it up under a train.
      it: Un relè a raddrizzatore non distingue la corrente del vicino dalla propria, e un giunto rotto potrebbe tenerlo eccitato a binario occupato.
    reading:
      en: We have the 1940 rule only as this circular cites it, so `--as-of` dates it 1948.
      it: Conosciamo la norma del 1940 solo dalla citazione di questa circolare, perciò `--as-of` la data al 1948.
    messages:
      meets:
        en: "the R end of rectifier track {receiving} meets the A end of track {feeding}"
        it: "l'estremo R del circuito di binario {receiving}, con relè a raddrizzatore, tocca l'estremo A del {feeding}"
      rectifier: {en: a rectifier relay, it: relè a raddrizzatore}
      turn:
        en: "swap the ends of track {receiving} or {feeding}, or give {receiving} a two-element relay"
        it: "scambiare gli estremi di {receiving} o di {feeding}, oppure dare a {receiving} un relè a due elementi"
    failing: |
      track 1 { length: 200 m }
      track 2 { length: 200 m; relay: rectifier }
      joint 1.A, 2.R
    passing: |
      track 1 { length: 200 m }
      track 2 { length: 200 m; relay: rectifier }
      joint 1.R, 2.R

  - code: TC07
    name: cab-signal-entry
    section: track circuits C
    summary:
      en: On a path with cab signalling, the train does not enter a track at its receive end.
      it: Su un percorso con ripetizione dei segnali in macchina, il treno non entra in un circuito dall'estremo di ricezione.
    says:
      en: Where signals are repeated in the cab, the locomotive's first axle reaches each track circuit at its receive end.
      it: Dove i segnali si ripetono in locomotiva, il primo asse impegna ogni circuito dall'estremo di ricezione.
    why:
      en: The locomotive picks up the current that comes towards it from the feed end.
      it: La locomotiva capta la corrente che le viene incontro dall'estremo di alimentazione.
    reading:
      en: A path does not say where its first track is entered, so that one must only not be left at R. A path of one track is skipped.
      it: Un percorso non dice da dove si entra nel primo circuito, che quindi deve solo non essere lasciato da R. Un percorso di un solo circuito è saltato.
    messages:
      enters:
        en: "on path {name} the train enters track {track} at its {end} end, not at R"
        it: "sul percorso {name} il treno entra nel circuito di binario {track} dall'estremo {end} anziché da R"
      leaves:
        en: "on path {name} the train leaves track {track} at its R end, so it did not enter there"
        it: "sul percorso {name} il treno esce dal circuito di binario {track} dall'estremo R, quindi non è entrato da lì"
      joint_here: {en: at this joint, it: a questo giunto}
      turn:
        en: "move the receive end of track {track} to where the train enters"
        it: "portare la ricezione di {track} dove entra il treno"
    failing: |
      track 1 { length: 200 m }
      track 2 { length: 200 m }
      joint 1.A, 2.A
      path Main { tracks: 1, 2; cab_signal: yes }
    passing: |
      track 1 { length: 200 m }
      track 2 { length: 200 m }
      joint 1.A, 2.R
      path Main { tracks: 1, 2; cab_signal: yes }

  - code: TC08
    name: track-feeder-current
    section: track circuits F
    summary:
      en: A track feeder carries over 1 A.
      it: Un alimentatore di circuiti di binario porta più di 1 A.
    says:
      en: A feeder serves no more track circuits than draw 1 A. Mean currents for four lengths are given as a guide.
      it: Un alimentatore serve tanti circuiti da non superare 1 A. A titolo indicativo sono date le correnti medie per quattro lunghezze.
    why:
      en: It leaves a margin below the 3 A breaker for occupied tracks, which draw more.
      it: Lascia margine, sotto l'interruttore da 3 A, per i circuiti occupati che assorbono di più.
    reading:
      en: A stated `current` is used as it is. Otherwise the table is linear between its rows and beyond the last, and level below the first. A rectifier track on the same feeder needs its `current` stated.
      it: Una `current` indicata vale così com'è. Altrimenti la tabella è lineare tra le righe e oltre l'ultima, e costante sotto la prima. Un circuito a raddrizzatore sullo stesso alimentatore deve indicare la sua `current`.
    uses: [track_currents]
    parameters:
      max_current: {value: 1 A, about: {en: in one feeder, it: in un alimentatore}}
    messages:
      over: &feeder_over
        en: "feeder {name} carries {measured}; the limit is {limit}"
        it: "l'alimentatore {name} porta {measured}; il limite è {limit}"
    failing: |
      feeder FT
      track 1 { length: 1000 m; feeder: FT }
      track 2 { length: 1000 m; feeder: FT }
      track 3 { length: 1000 m; feeder: FT }
      track 4 { length: 600 m; feeder: FT }
    passing: |
      feeder FT
      track 1 { length: 1000 m; feeder: FT }
      track 2 { length: 600 m; feeder: FT }

  - code: TC09
    name: track-feeder-breaker
    section: track circuits F
    summary:
      en: A track feeder does not have a 3 A breaker.
      it: Un alimentatore di circuiti di binario non ha un interruttore da 3 A.
    says:
      en: Each track feeder starts with a 3 A breaker.
      it: Ogni alimentatore dei circuiti di binario parte da un interruttore a scatto da 3 A.
    why: &why_breaker
      en: The feeder shares its cable with the relays' circuits, and must trip if it touches one.
      it: L'alimentatore corre nello stesso cavo dei circuiti dei relè, e deve scattare se ne tocca uno.
    parameters:
      rating: {value: 3 A, about: {en: of the breaker, it: dell'interruttore}}
    for: feeder
    when: two_element_tracks > 0
    require: breaker == rating
    message: &breaker_message
      en: "feeder {name} needs a {rating} breaker; it has {breaker}"
      it: "l'alimentatore {name} richiede un interruttore da {rating}; presente: {breaker}"
    remedy: &breaker_remedy
      en: "fit a {rating} breaker"
      it: "montare un interruttore a scatto da {rating}"
    failing: |
      feeder FT { fuse: 3 A }
      track 1 { length: 200 m; feeder: FT }
    passing: |
      feeder FT { breaker: 3 A }
      track 1 { length: 200 m; feeder: FT }

  - code: TC10
    name: track-length
    section: track circuits D
    summary:
      en: A track circuit is over 1000 m long.
      it: Un circuito di binario supera i 1000 m.
    says:
      en: The relay works well on track circuits of up to about 1 km.
      it: Il relè funziona bene su circuiti di binario fino a circa 1 km.
    why:
      en: No tap is given for a longer one.
      it: Per lunghezze maggiori non è prevista nessuna presa.
    reading:
      en: "\"About 1 km\" is taken as 1000 m, where the taps and the tables end."
      it: "\"Circa 1 km\" è inteso come 1000 m, dove finiscono prese e tabelle."
    parameters:
      max_length: {value: 1000 m, about: {en: of a track circuit, it: di un circuito di binario}}
    for: track
    when: relay == two_element
    require: length <= max_length
    message:
      en: "track {name} is {measured} long; the limit is {limit}"
      it: "il circuito di binario {name} è lungo {measured}; il limite è {limit}"
    remedy:
      en: "divide it into track circuits of at most {limit}"
      it: "dividerlo in circuiti di non più di {limit}"
    failing: |
      track 1 { length: 1200 m }
    passing: |
      track 1 { length: 1 km }

  - code: TC11
    name: track-tap
    severity: warning
    section: track circuits D
    summary:
      en: The feed transformer's tap does not suit the track's length.
      it: La presa del trasformatore di alimentazione non è adatta alla lunghezza del circuito.
    says:
      en: 8 V is advisable up to 300 m, 10 V from 300 to 600 m, and 12 V from 600 to 1000 m.
      it: Sono consigliati 8 V fino a 300 m, 10 V da 300 a 600 m e 12 V da 600 a 1000 m.
    why:
      en: With another tap the limiters may not reach a good setting.
      it: Con un'altra presa le limitatrici possono non arrivare a una buona regolazione.
    reading:
      en: At exactly 300 or 600 m both taps pass, as in the circular's own examples. The tap R, called 5 % in one place and about 10 % in another, bears on no rule.
      it: A 300 o 600 m esatti valgono entrambe le prese, come negli esempi della circolare. La presa R, detta del 5 % in un punto e del 10 % circa in un altro, non entra in nessuna regola.
    parameters:
      taps:
        about: {en: by length, it: secondo la lunghezza}
        columns: [up_to, tap]
        value:
          - [300 m, 8 V]
          - [600 m, 10 V]
          - [1000 m, 12 V]
    messages:
      wrong:
        en: "track {name} is on the {measured} tap; {length} takes {taps}"
        it: "il circuito di binario {name} è sulla presa da {measured}; per {length} occorre quella da {taps}"
      move: &move_tap {en: "use the {limit} tap", it: "usare la presa da {limit}"}
    failing: |
      track 1 { length: 450 m; tap: 8 V }
    passing: |
      track 1 { length: 450 m; tap: 10 V }

  - code: TC12
    name: phase-capacitor
    section: track circuits B
    summary:
      en: Feeder and local supply are on one phase, and there is no 1.25 µF capacitor.
      it: Alimentatore ed elemento locale sono sulla stessa fase e manca il condensatore da 1,25 µF.
    says:
      en: When both come from one phase, a 1.25 µF capacitor goes in series with the field element.
      it: Quando entrambi derivano dalla stessa fase, in serie all'elemento di campagna va un condensatore da 1,25 µF.
    why:
      en: The relay's torque needs the two currents to be out of phase.
      it: La coppia del relè richiede che le due correnti siano sfasate.
    reading:
      en: The notes on the relay give about 1.5 (printed as F, read as µF), so a range that takes in both is accepted.
      it: I cenni sul relè indicano circa 1,5 (stampato F, letto µF), perciò si accetta un intervallo che comprende entrambi.
    parameters:
      nominal: {value: 1.25 uF, about: {en: the capacitor to fit, it: il condensatore da montare}}
      least: {value: 1.1 uF, ours: yes, about: {en: the smallest accepted, it: il minimo accettato}}
      most: {value: 1.65 uF, ours: yes, about: {en: the largest accepted, it: il massimo accettato}}
    messages:
      none:
        en: "track {name} has its feeder and its local element on one phase, and no capacitor"
        it: "il circuito di binario {name} ha alimentatore ed elemento locale sulla stessa fase, senza condensatore"
      wrong_size:
        en: "the capacitor of track {name} is {measured}, outside {least} to {most}"
        it: "il condensatore del circuito di binario {name} è da {measured}, non tra {least} e {most}"
      feeder_here: {en: the feeder's supply, it: l'origine dell'alimentatore}
      fit:
        en: "fit {nominal} in series with the field element"
        it: "montare {nominal} in serie all'elemento di campagna"
    failing: |
      supply Mains { phase: single }
      supply Local { phase: single }
      feeder FT { supply: Mains }
      track 1 { length: 200 m; feeder: FT; local_supply: Local }
    passing: |
      supply Mains { phase: single }
      supply Local { phase: single }
      feeder FT { supply: Mains }
      track 1 { length: 200 m; feeder: FT; local_supply: Local; capacitor: 1.25 uF }

  - code: TC13
    name: short-circuit-current
    section: track circuits E
    summary:
      en: On a path with cab signalling, the short-circuit current is outside 2 to 3 A.
      it: Su un percorso con ripetizione in macchina, la corrente di corto circuito non è tra 2 e 3 A.
    says:
      en: The current in a short circuit at the receive end is set to between 2 and 3 A, with the insulation at its worst.
      it: La corrente di corto circuito all'estremo ricevente si regola tra 2 e 3 A, nelle peggiori condizioni di isolamento.
    why:
      en: It is the current that the locomotive picks up on entering.
      it: È la corrente che la locomotiva capta entrando.
    reading:
      en: "`short_circuit` is the figure as set. In dry weather the circular's own table shows up to 4.5 A."
      it: "`short_circuit` è il valore di regolazione. Con tempo asciutto la tabella della circolare arriva a 4,5 A."
    parameters:
      least: {value: 2 A, about: {en: the lowest setting, it: la regolazione minima}}
      most: {value: 3 A, about: {en: the highest setting, it: la regolazione massima}}
    for: track
    when: relay == two_element and on_cab_signal_path
    require: short_circuit between least and most
    message:
      en: "the short-circuit current of track {name} is {measured}, outside {least} to {most}"
      it: "la corrente di corto circuito del circuito di binario {name} è {measured}, non tra {least} e {most}"
    remedy:
      en: "set the feed limiter for {least} to {most}, with the wet-weather resistors on"
      it: "regolare la limitatrice di alimentazione per avere da {least} a {most}, con le resistenze del tempo umido inserite"
    failing: |
      track 1 { length: 200 m; short_circuit: 1.5 A }
      path Main { tracks: 1; cab_signal: yes }
    passing: |
      track 1 { length: 200 m; short_circuit: 2.5 A }
      path Main { tracks: 1; cab_signal: yes }

  - code: TC14
    name: shunt
    section: track circuits E
    summary:
      en: A track's drop shunt is under 0.8 Ω.
      it: La resistenza di occupazione di un circuito di binario è sotto 0,8 Ω.
    says:
      en: The resistance across the rails at the receive end that drops the relay is at least 0.8 Ω.
      it: La resistenza che, derivata all'estremo ricevente, fa cadere il relè è di almeno 0,8 Ω.
    why:
      en: With less, a light vehicle or rusty rails may leave the track showing clear.
      it: Con meno, un veicolo leggero o rotaie ossidate possono lasciare il binario libero.
    parameters:
      min_shunt: {value: 0.8 ohm, about: {en: the lowest drop shunt, it: la minima resistenza di occupazione}}
    for: track
    when: relay == two_element
    require: shunt >= min_shunt
    message:
      en: "the drop shunt of track {name} is {measured}; it must be at least {limit}"
      it: "la resistenza di occupazione del circuito di binario {name} è {measured}; deve essere almeno {limit}"
    remedy:
      en: "put in more of the receive limiter, until the relay drops at {limit} or more"
      it: "inserire più limitatrice alla ricezione, finché il relè cade con almeno {limit}"
    failing: |
      track 1 { length: 200 m; shunt: 0.5 ohm }
    passing: |
      track 1 { length: 200 m; shunt: 2 ohm }

  - code: TC15
    name: receive-cable
    severity: warning
    section: track circuits F
    summary:
      en: A receive run shares no cable with its feeder.
      it: Un circuito di ricezione non ha nessun cavo in comune col suo alimentatore.
    says:
      en: The receive circuits run in the same cable as the feeder.
      it: I circuiti di ricezione corrono nello stesso cavo dell'alimentatore.
    why:
      en: The limits on the loop and the breaker are given for that arrangement.
      it: I limiti di resistenza e l'interruttore sono dati per questa disposizione.
    reading:
      en: The two ends of a track are apart, so one cable in common is enough, on the feeder's way to any of its tracks.
      it: I due estremi di un circuito sono distanti, perciò basta un cavo in comune, sul percorso dell'alimentatore verso uno qualunque dei suoi circuiti.
    messages:
      apart:
        en: "the receive run of track {name} shares no cable with its feeder"
        it: "il circuito di ricezione di {name} non ha cavi in comune col suo alimentatore"
      feeder_here: {en: the feeder runs here, it: l'alimentatore passa di qui}
      move: {en: "run it in {cables}", it: "farlo passare in {cables}"}
    failing: |
      cable C1 { length: 300 m; conductor: 10/10 }
      cable C2 { length: 300 m; conductor: 10/10 }
      track 1 { length: 200 m; feed_via: C1; receive_via: C2 }
    passing: |
      cable C1 { length: 300 m; conductor: 10/10 }
      track 1 { length: 200 m; feed_via: C1; receive_via: C1 }

  - code: TC18
    name: relay-torque
    section: relay
    summary:
      en: A track relay is wired so that its torque holds it down.
      it: Un relè di binario è collegato in modo che la coppia lo tenga diseccitato.
    says:
      en: Reversing one element alone reverses the torque; reversing both leaves it as it was.
      it: Invertendo un solo elemento la coppia si inverte; invertendoli entrambi resta com'era.
    why:
      en: The track would always show occupied.
      it: Il binario risulterebbe sempre occupato.
    reading:
      en: We take it that the relay picks up with `feed`, `local` and `field` all straight. The rule applies where `field` is stated.
      it: Assumiamo che il relè si ecciti con `feed`, `local` e `field` tutti diritti. La regola vale dove `field` è indicato.
    messages:
      backwards:
        en: "the relay of track {name} would never pick up: an odd number of its senses are crossed"
        it: "il relè del circuito di binario {name} non si ecciterebbe mai: i sensi incrociati sono in numero dispari"
      reverse:
        en: "make 'field' {sense}, which leaves the staggering as it is"
        it: "porre 'field' a '{sense}', che lascia invariato lo sfalsamento"
    failing: |
      track 1 { length: 200 m; feed: crossed; local: straight; field: straight }
    passing: |
      track 1 { length: 200 m; feed: crossed; local: crossed; field: straight }

  - code: TC19
    name: feed-transformer-load
    severity: warning
    section: track circuits A
    summary:
      en: A track circuit draws more than its feed transformer is rated for.
      it: Un circuito di binario assorbe più della potenza del suo trasformatore di alimentazione.
    says:
      en: Each track circuit has a feed transformer of 50 VA, with a 150 V primary.
      it: Ogni circuito di binario ha un trasformatore di alimentazione da 50 VA, con primario a 150 V.
    why:
      en: A measured draw above that points to a fault, or to leakage beyond what the circular allows for.
      it: Un assorbimento misurato maggiore indica un guasto, o una dispersione oltre quella prevista dalla circolare.
    reading:
      en: The circular gives the rating and not a limit, hence a warning. It applies where `current` is stated.
      it: La circolare dà la potenza e non un limite, perciò è un avviso. Vale dove `current` è indicata.
    parameters:
      rating: {value: 50 VA, about: {en: of the feed transformer, it: del trasformatore di alimentazione}}
    for: track
    when: relay == two_element and stated(current)
    require: current * feeder_voltage <= rating
    message:
      en: "track {name} draws {feeder_voltage} × {current} = {measured}; its feed transformer is rated at {limit}"
      it: "il circuito di binario {name} assorbe {feeder_voltage} × {current} = {measured}; il suo trasformatore è da {limit}"
    remedy:
      en: look for leakage between the rails, or divide the track circuit
      it: cercare dispersioni tra le rotaie, oppure dividere il circuito
    failing: |
      track 1 { length: 900 m; current: 0.4 A }
    passing: |
      track 1 { length: 900 m; current: 0.3 A }

  # Points

  - code: PT01
    name: control-loop
    section: points 2
    summary:
      en: A point's control loop is over 25 Ω.
      it: Il circuito di controllo di un deviatoio supera i 25 Ω.
    says:
      en: Control circuits may share a cable with their feeders while the longest has at most 25 Ω, which is 550 m of 10/10 or 1250 m of 15/10.
      it: I circuiti di controllo possono stare nel cavo dei loro alimentatori finché il più lungo non supera 25 Ω, cioè 550 m da 10/10 o 1250 m da 15/10.
    why:
      en: Beyond that, a double contact in the cable is no longer shown to be safe.
      it: Oltre, un doppio contatto nel cavo non è più dimostrato sicuro.
    reading:
      en: The 45 Ω of 1949 is for track circuits only.
      it: I 45 Ω del 1949 valgono solo per i circuiti di binario.
    uses: [resistivity, conductors]
    parameters:
      max_control_loop: {value: 25 ohm, about: {en: out and back, it: andata e ritorno}}
    messages:
      over:
        en: "the control loop of {subject} is {measured}; the limit is {limit}"
        it: "{subject}: il circuito di controllo è di {measured}; il limite è {limit}"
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
      max_current: {value: 0.55 A, about: {en: in one feeder, it: in un alimentatore}}
    messages:
      over: *feeder_over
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
    why: *why_breaker
    parameters:
      rating: {value: 1.5 A, about: {en: of the breaker, it: dell'interruttore}}
    for: feeder
    when: points > 0
    require: breaker == rating
    message: *breaker_message
    remedy: *breaker_remedy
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
      point_limit: {value: 14 ohm, about: {en: "one conductor, for a point", it: "un conduttore, per un deviatoio"}}
      crossover_limit: {value: 7 ohm, about: {en: "one conductor, for a crossover", it: "un conduttore, per una comunicazione"}}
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
      it: L'elemento locale di un deviatoio non è sulla fase che segue quella dell'alimentatore.
    says:
      en: The local elements take the pair of phases that follows the feeder's, such as 2-3 after 1-2.
      it: Gli elementi locali prendono la coppia di fasi che segue quella dell'alimentatore, ad esempio 2-3 dopo 1-2.
    why:
      en: That order gives the relays their best torque.
      it: Quest'ordine dà ai relè la coppia migliore.
    messages:
      order:
        en: "{subject} has its feeder on phase {feed} and its local elements on {local}"
        it: "{subject}: l'alimentatore è sulla fase {feed} e gli elementi locali sulla {local}"
      move: &move_local
        en: "give pair {pair} a local supply on phase {phase}"
        it: "dare alla coppia {pair} un'alimentazione locale sulla fase {phase}"
      three_phase:
        en: take the feeder from phase 1-2 and the local elements from 2-3
        it: derivare l'alimentatore dalla fase 1-2 e gli elementi locali dalla 2-3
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
      it: Entrambe le bobine invertite sono ammesse, perché si scambiano solo i due relè; una sola no.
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

  # Signals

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
      en: Table 1 is used when all the signals of a feeder have the same loop and number of pairs. Otherwise each cable drops the Table 2 currents of the signals beyond it, at their stated taps or else at 75 V, and the nearest tap is right. If a signal has only a measured loop, all are taken to hang on one line. Between 42 and 50 Hz the tables are linear.
      it: La Tabella 1 vale quando tutti i segnali di un alimentatore hanno uguale resistenza di linea e numero di relè di controllo. Altrimenti in ogni cavo cadono le correnti di Tabella 2 dei segnali a valle, alle prese indicate o a 75 V, e la presa giusta è la più vicina. Se un segnale ha solo la resistenza misurata, tutti si suppongono su un'unica linea. Tra 42 e 50 Hz le tabelle sono lineari.
    uses: [signal_lines, signal_loads, feeder_voltage, resistivity, conductors]
    messages:
      loop_over:
        en: "no tap can serve signal {name}: its feed loop is {measured}; the limit is {limit}"
        it: "nessuna presa può servire il segnale {name}: la linea è di {measured}; il limite è {limit}"
      voltage_under:
        en: "no tap can serve signal {name}: {measured} reaches it; the lowest tap is {limit}"
        it: "nessuna presa può servire il segnale {name}: vi arrivano {measured}; la presa più bassa è da {limit}"
      fewer:
        en: "keep at most {count} {count|signal|signals} on the feeder, or {other}"
        it: "lasciare sull'alimentatore al più {count} {count|segnale|segnali}, oppure {other}"
      own_feeder: {en: give it a feeder of its own, it: dargli un proprio alimentatore}
      own_feeder_and:
        en: "give it a feeder of its own, and {other}"
        it: "dargli un proprio alimentatore e {other}"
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
    uses: [signal_lines, signal_loads, feeder_voltage, resistivity]
    messages:
      wrong:
        en: "signal {name} is on the {measured} tap; the right one is {taps}"
        it: "il segnale {name} è sulla presa da {measured}; quella giusta è da {taps}"
      move: *move_tap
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
      it: Un interruttore da 0,25 A, con la bobina nel circuito di controllo, taglia l'alimentatore. Dal 1949 lo sostituisce una valvola dove i circuiti di controllo non superano 70 Ω.
    why:
      en: A double contact between the feeder and a control circuit would give a false detection.
      it: Un doppio contatto tra alimentatore e circuito di controllo darebbe un falso controllo.
    reading:
      en: The 1949 text first permits the fuse and then says that it is to be used. We accept the breaker on any loop, since it protects at least as well.
      it: Il testo del 1949 prima consente la valvola e poi dice di adoperarla. Accettiamo l'interruttore con ogni resistenza, perché protegge almeno altrettanto.
    uses: [fuse_loop, resistivity, conductors]
    parameters:
      breaker: {value: 0.25 A, about: {en: its rating, it: la sua portata}}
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
      fit_breaker: {en: "fit a {breaker} breaker", it: "montare un interruttore a scatto da {breaker}"}
      breaker_or_fuse:
        en: "fit a {breaker} breaker, or a fuse if no control loop is over {fuse_loop}"
        it: "montare un interruttore da {breaker}, o una valvola se nessun circuito di controllo supera {fuse_loop}"
      breaker_or:
        en: "fit a {breaker} breaker, or {other}"
        it: "montare un interruttore da {breaker}, oppure {other}"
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
    messages:
      apart:
        en: "signal {name} has its feeder on phase {feed} and its local elements on {local}"
        it: "il segnale {name} ha l'alimentatore sulla fase {feed} e gli elementi locali sulla {local}"
      move: *move_local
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
      most_pairs: {value: 2, about: {en: on one supply unit, it: su un complesso}}
    messages:
      too_many:
        en: "signal {name} has {measured} detection pairs; its unit can feed {limit}"
        it: "il segnale {name} ha {measured} relè di controllo; il complesso ne alimenta {limit}"
      repeat:
        en: "keep {limit}, and take further contacts from repeaters"
        it: "tenerne {limit} e prendere gli altri contatti da ripetitori"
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
      en: An older relay needs 85 V at its terminals, so we require the 96 V supply for it.
      it: Un relè vecchio richiede 85 V ai morsetti, perciò per esso esigiamo la manovra a 96 V.
    parameters:
      first_new_serial: {value: 5001, about: {en: the first with no resistor, it: la prima senza resistenza}}
      direct: {value: 48 V, about: {en: with the unit's resistor shorted, it: con la resistenza del complesso esclusa}}
      through_resistor: {value: 96 V, about: {en: with a resistor in series, it: con una resistenza in serie}}
    messages:
      old_unit:
        en: "signal {name} has screen relay {serial}, which has no resistor, on an old unit"
        it: "il segnale {name} ha il relè schermo {serial}, privo di resistenza, su un complesso vecchio"
      new_unit:
        en: "fit a new unit, or a screen relay numbered below {first_new_serial}"
        it: "montare un complesso nuovo, o un relè schermo con matricola inferiore a {first_new_serial}"
      supply:
        en: "screen relay {serial} of signal {name} is worked at {measured}; it takes {supplies}"
        it: "il relè schermo {serial} del segnale {name} è manovrato a {measured}; richiede {supplies}"
      change_supply:
        en: "work it at {limit}, with the strap at {strap}"
        it: "manovrarlo a {limit}, con la piastrina sui {strap}"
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
      it: La divisione è stampata con 13; la frase precedente dice 1,3. A 8125 m esatti il relè regge, quindi quella lunghezza non è ammessa.
    parameters:
      holding_capacitance: {value: 1.3 uF, about: {en: enough to hold the relay, it: sufficiente a reggere il relè}}
      capacitance_per_km: {value: 0.16 uF, about: {en: between two conductors, it: tra due conduttori}}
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
      it: Altrimenti il secondo relè indica l'aspetto opposto.
    parameters:
      terminals:
        about: {en: of the first and the second circuit, it: del primo e del secondo circuito}
        columns: [first, second]
        value: [[3, 7], [4, 8]]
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
      least: {value: 42 Hz, about: {en: the lowest frequency, it: la frequenza minima}}
      most: {value: 50 Hz, about: {en: the highest frequency, it: la frequenza massima}}
    for: plant
    when: signals > 0
    require: frequency between least and most
    message:
      en: "plant {name} runs at {measured}; its signals are made for {least} to {most}"
      it: "l'impianto {name} funziona a {measured}; i suoi segnali sono previsti da {least} a {most}"
    remedy:
      en: "supply the signals at {least} to {most}"
      it: "alimentare i segnali tra {least} e {most}"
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
      it: Complessi, trasformatori e relè hanno tutti la stessa polarità, quindi ogni segnale si collega allo stesso modo e a via impedita si eccita lo stesso relè di ogni coppia.
    why:
      en: A pair wired the other way shows clear for danger.
      it: Una coppia collegata al contrario indica via libera per via impedita.
    reading:
      en: The figure that shows the right way is lost, so the commonest in the plant is taken as right, hence a warning. Reversing both elements of a relay changes nothing and passes.
      it: La figura col collegamento giusto è perduta, perciò si prende per giusto il più frequente nell'impianto ed è solo un avviso. Invertire entrambi gli elementi di un relè non cambia nulla ed è ammesso.
    messages:
      differs:
        en: "pair {pair} of signal {name} is wired the other way round from {count} other {count|pair|pairs}"
        it: "la coppia {pair} del segnale {name} è collegata al contrario di {count} {count|altra coppia|altre coppie}"
      reverse:
        en: "reverse both field senses of {pair}, or list its relays in the other order"
        it: "invertire entrambi i sensi 'field' di {pair}, oppure elencarne i relè nell'altro ordine"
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

  # Supplies

  - code: SU01
    name: local-voltage
    section: relay, signals B
    summary:
      en: A supply for local elements has the wrong voltage.
      it: Un trasformatore per gli elementi locali ha la tensione sbagliata.
    says:
      en: The local element takes 80 V at 50 Hz, 72 V at 45 Hz and 67 V at 42 Hz. For signals it takes 96 V at night, in the same proportion.
      it: L'elemento locale va a 80 V a 50 Hz, 72 V a 45 Hz e 67 V a 42 Hz. Per i segnali di notte va a 96 V, nella stessa proporzione.
    why:
      en: The relay's torque is in proportion to its local current, and at night must make up for the dimmed lamp.
      it: La coppia del relè è proporzionale alla corrente locale, e di notte deve compensare la lampada attenuata.
    uses: [voltage_tolerance]
    parameters:
      day: {value: 80 V, about: {en: for a local element, it: per un elemento locale}}
      night: {value: 96 V, about: {en: "for a signal's, at night", it: "per quello di un segnale, di notte"}}
      at_frequency: {value: 50 Hz, about: {en: for which these are given, it: a cui si riferiscono}}
    messages:
      voltage:
        en: "local supply {name} is {measured}; it should be {nominal} ({low} to {high})"
        it: "l'alimentazione locale {name} è a {measured}; deve essere a {nominal} (da {low} a {high})"
      night_voltage:
        en: "local supply {name} is {measured} at night; it should be {nominal} ({low} to {high})"
        it: "l'alimentazione locale {name} di notte è a {measured}; deve essere a {nominal} (da {low} a {high})"
      retap: &retap {en: "set the transformer to {nominal}", it: "portare il trasformatore a {nominal}"}
    failing: |
      plant Example { frequency: 42 Hz }
      supply Local { voltage: 80 V }
      track 1 { length: 200 m; local_supply: Local }
    passing: |
      plant Example { frequency: 42 Hz }
      supply Local { voltage: 67 V }
      track 1 { length: 200 m; local_supply: Local }

  - code: SU02
    name: feeder-voltage
    section: signals B, points generalities, track circuits E
    summary:
      en: A supply for feeders has the wrong voltage.
      it: Un trasformatore per gli alimentatori ha la tensione sbagliata.
    says:
      en: Feeders start at 150 V. The points' transformer also has a 165 V tap, and the signals' gives 120 V at night.
      it: Gli alimentatori partono a 150 V. Il trasformatore dei deviatoi ha anche una presa a 165 V, e quello dei segnali dà 120 V di notte.
    why:
      en: Every table and setting assumes it.
      it: Tutte le tabelle e le regolazioni lo presuppongono.
    reading:
      en: 165 V passes only on a supply that feeds nothing but points.
      it: I 165 V sono ammessi solo su un trasformatore che alimenta soltanto deviatoi.
    uses: [feeder_voltage, voltage_tolerance]
    parameters:
      points_up_to: {value: 165 V, about: {en: the highest for points, it: il massimo per i deviatoi}}
      night: {value: 120 V, about: {en: "for signals, at night", it: "per i segnali, di notte"}}
    messages:
      voltage:
        en: "feeder supply {name} is {measured}; it should be {nominal} ({low} to {high})"
        it: "il trasformatore {name} dà {measured} agli alimentatori; deve dare {nominal} (da {low} a {high})"
      night_voltage:
        en: "feeder supply {name} is {measured} at night; it should be {nominal} ({low} to {high})"
        it: "il trasformatore {name} di notte dà {measured}; deve dare {nominal} (da {low} a {high})"
      retap: *retap
    failing: |
      supply Feed { voltage: 165 V }
      feeder FT { supply: Feed }
      track 1 { length: 200 m; feeder: FT }
    passing: |
      supply Feed { voltage: 150 V }
      feeder FT { supply: Feed }
      track 1 { length: 200 m; feeder: FT }

  - code: SU03
    name: supply-power
    section: signals C, relay, points generalities
    summary:
      en: A supply's load is over its power.
      it: Il carico di un trasformatore supera la sua potenza.
    says:
      en: Allow 15 VA for a point, 24 VA for a crossover, what Table 2 gives for a signal, and about 10 VA for a local element.
      it: Si contano 15 VA per deviatoio, 24 VA per comunicazione, i valori della Tabella 2 per i segnali e circa 10 VA per elemento locale.
    why:
      en: An overloaded transformer runs hot and its voltage sags.
      it: Un trasformatore sovraccarico scalda e la sua tensione cala.
    reading:
      en: A track counts as 150 V times its current in TC08, and a signal with no stated tap as on 75 V. Loads are added as plain numbers, and the loss in the line is left out.
      it: Un circuito di binario conta 150 V per la sua corrente secondo TC08, e un segnale senza presa indicata come se fosse sui 75 V. I carichi si sommano aritmeticamente, senza le perdite in linea.
    uses: [point_power, crossover_power, local_element, feeder_voltage, track_currents, signal_loads]
    messages:
      over:
        en: "supply {name} carries {measured}; it is rated at {limit}"
        it: "il trasformatore {name} porta {measured}; la sua potenza è {limit}"
      larger:
        en: "fit a transformer of at least {measured}, or move {excess} to another"
        it: "montare un trasformatore di almeno {measured}, o spostare {excess} su un altro"
    failing: |
      supply Local { power: 15 VA }
      pair K1 { relays: KN1, KR1; local_supply: Local }
    passing: |
      supply Local { power: 20 VA }
      pair K1 { relays: KN1, KR1; local_supply: Local }

  # The relay

  - code: RL06
    name: contact-budget
    section: relay
    also_cites: {208/1975: sheet 110d}
    summary:
      en: More contacts of a relay are used than it has.
      it: Di un relè si usano più contatti di quanti ne abbia.
    says:
      en: The two-element relay has four changeovers, so four front and four back contacts. The 1975 circular adds repeaters where contacts run out.
      it: Il relè a due elementi ha quattro deviatori, cioè quattro contatti alti e quattro bassi. La circolare del 1975 aggiunge ripetitori dove i contatti non bastano.
    why:
      en: The plant cannot be wired as drawn.
      it: L'impianto non si può cablare come disegnato.
    reading:
      en: Front and back contacts are counted apart, as if each could share a changeover with one of the others. A net's contacts count once, unconnected ones count, and `never` and `conditions` use none. Any other relay is checked against its `contacts`.
      it: Contatti alti e bassi si contano separatamente, come se ciascuno potesse dividere un deviatore con uno degli altri. Quelli di una catena contano una volta, quelli non collegati contano, `never` e `conditions` non ne usano. Ogni altro relè si confronta col suo `contacts`.
    parameters:
      changeovers: {value: 4, about: {en: of a two-element relay, it: di un relè a due elementi}}
    messages:
      front:
        en: "{measured} front {count|contact|contacts} of {subject} {count|is|are} used, and it has {limit}"
        it: "{subject}: {count|è usato|sono usati} {measured} {count|contatto alto|contatti alti}, ma ne ha {limit}"
      back:
        en: "{measured} back {count|contact|contacts} of {subject} {count|is|are} used, and it has {limit}"
        it: "{subject}: {count|è usato|sono usati} {measured} {count|contatto basso|contatti bassi}, ma ne ha {limit}"
      one_too_many: {en: the first one too many, it: il primo di troppo}
      repeater:
        en: "add a repeater of {name}, and move {count} of these contacts to it"
        it: "aggiungere un ripetitore di {name} e spostarvi {count} di questi contatti"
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
      it: I due relè di una coppia ricevono coppie dello stesso segno.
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
        it: "i due relè della coppia {name} si ecciterebbero insieme: tra loro deve differire uno solo di 'local' e 'field'"
      local_here: {en: the local elements, it: gli elementi locali}
      reverse:
        en: "reverse the second relay's field element: 'field: {senses}'"
        it: "invertire l'elemento di campagna del secondo relè: 'field: {senses}'"
    failing: |
      pair K1 { relays: KN1, KR1; local: straight, straight; field: straight, straight }
    passing: |
      pair K1 { relays: KN1, KR1; local: straight, straight; field: straight, crossed }

  - code: RL08
    name: pair-contacts
    section: relay
    summary:
      en: A path takes one relay of a pair up without taking the other down.
      it: Un ramo usa un relè di una coppia eccitato senza l'altro diseccitato.
    says:
      en: Each position is always detected by a front contact of one relay together with a back contact of the other.
      it: Ogni posizione si controlla sempre con un contatto alto di un relè insieme a un contatto basso dell'altro.
    why:
      en: A relay that sticks up is then noticed.
      it: Così un relè rimasto incollato si rivela.
    reading:
      en: Only relays' circuits are checked, with the nets they use; `never` and `conditions` are not wiring.
      it: Si verificano solo i circuiti dei relè, con le catene che usano; `never` e `conditions` non sono cablaggio.
    messages:
      bare:
        en: "a path of relay {name} has a front contact of {front} and no back contact of {back}"
        it: "un ramo del relè {name} ha un contatto alto di {front} senza un contatto basso di {back}"
      add: {en: "write {front} & !{back}", it: "scrivere {front} & !{back}"}
    failing: |
      pair K1 { relays: KN1, KR1 }
      relay Normal = KN1
    passing: |
      pair K1 { relays: KN1, KR1 }
      relay Normal = KN1 & !KR1
