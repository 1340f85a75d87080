# Track circuits. All but TC03, TC04 and TC06 are for two-element relays only.
# The parameters' values are in figures.yaml.
rules:
  - code: TC01
    name: receive-loop
    section: track circuits F
    also_cites: {38975/1949: point 2}
    summary:
      en: A track circuit's receive loop has too much resistance.
      it: Il circuito di ricezione di un circuito di binario ha troppa resistenza.
    says:
      en: The two wires from the receive transformer to the relay's field element may have 25 Ω. From 1949 they may have 45 Ω (a) on a track of up to 800 m with a receive limiter of up to 2 Ω, or (b) on one of 300 to 600 m.
      it: I due conduttori dal trasformatore di ricezione all'elemento di campagna del relè possono avere 25 Ω. Dal 1949 possono averne 45 (a) fino a 800 m con resistenza limitatrice alla ricezione fino a 2 Ω, oppure (b) da 300 a 600 m.
    why:
      en: The loop is in series with the field element, and uses up the margin for wet weather.
      it: Il circuito è in serie all'elemento di campagna e consuma il margine per il tempo umido.
    reading:
      en: With no `receive_limiter` stated, (a) is not granted. The 800 m may be a misread 300; see TC17.
      it: Senza `receive_limiter` il caso (a) non è concesso. Gli 800 m potrebbero essere un 300 letto male; vedi TC17.
    uses: [max_loop, raised_loop, low_limiter_length, low_limiter, any_limiter_from, any_limiter_to, resistivity, conductors]
    parameters:
      most_parallel:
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
        it: "i {raised_loop} non valgono: il circuito è lungo {length} e la sua resistenza limitatrice è di {limiter}, oltre {low_limiter}"
      no_limiter:
        en: "{raised_loop} does not apply: the track is {length} long and no limiter is stated"
        it: "i {raised_loop} non valgono: il circuito è lungo {length} e la resistenza limitatrice non è indicata"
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
      it: Se il giunto isolante si rompe, la corrente del circuito contiguo tiene il relè diseccitato anziché eccitarlo a circuito di binario occupato.
    reading:
      en: "Senses cannot be compared between supplies on different phases, and opposite ones pass only where two supplies are shown to be on one; otherwise the check is skipped. So is a track with no joint, in a plant of several, unless it says `alone: yes`."
      it: "Tra alimentazioni su fasi diverse i sensi non sono confrontabili, e sensi opposti sono ammessi solo se i due trasformatori risultano sulla stessa fase; altrimenti la verifica è saltata. Lo è anche per un circuito di binario senza giunti, in un impianto che ne ha più d'uno, salvo che indichi `alone: yes`."
    messages:
      same:
        en: "tracks {first} and {second} meet, and both local elements are {sense}"
        it: "i circuiti di binario {first} e {second} sono contigui e hanno entrambi l'elemento locale collegato in senso {sense}"
      reverse:
        en: "reverse 'local' on {tracks|track|tracks} {tracks}; a relay that picks up now needs 'feed' reversed with it where TC03 asks for that too, and otherwise 'field'"
        it: "invertire l'elemento locale ('local') {tracks|del circuito|dei circuiti} di binario {tracks}; se ora il relè si eccita, va invertita anche l'alimentazione ('feed') dove lo chiede TC03, altrimenti l'elemento di campagna ('field')"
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
    reading:
      en: "Supplies on different phases, and tracks with no joint, are skipped as in TC02. A rectifier track's feed is compared only where its A end meets the R end of a two-element track: the rule of 1940 (TC06) forbade that order, and it is the staggering that makes it safe."
      it: "Le alimentazioni su fasi diverse e i circuiti senza giunti sono saltati come in TC02. L'alimentazione di un circuito con relè a raddrizzatore si confronta solo dove il suo estremo A è contiguo all'estremo R di un circuito con relè a due elementi: la norma del 1940 (TC06) vietava questa successione, ed è lo sfalsamento a renderla sicura."
    messages:
      same:
        en: "tracks {first} and {second} meet, and both feeds are {sense}"
        it: "i circuiti di binario {first} e {second} sono contigui e sono entrambi alimentati in senso {sense}"
      reverse:
        en: "reverse 'feed' on {tracks|track|tracks} {tracks}; a relay that picks up now needs 'local' reversed with it where TC02 asks for that too, and otherwise 'field'"
        it: "invertire l'alimentazione ('feed') {tracks|del circuito|dei circuiti} di binario {tracks}; se ora il relè si eccita, va invertito anche l'elemento locale ('local') dove lo chiede TC02, altrimenti quello di campagna ('field')"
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
      it: Così un giunto rotto mette a terra la fuga isolata e diseccita il relè.
    reading:
      en: The circular only refers to the earlier practice, hence a warning.
      it: La circolare si limita a richiamare la prassi precedente, perciò è un avviso.
    messages:
      same:
        en: "tracks {first} and {second} meet, and both have the {sense} rail insulated"
        it: "i circuiti di binario {first} e {second} sono contigui e hanno entrambi isolata la fuga di {sense}"
      reverse:
        en: "insulate the other rail of {tracks|track|tracks} {tracks}"
        it: "isolare l'altra fuga {tracks|del circuito|dei circuiti} di binario {tracks}"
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
        en: divide one of these track circuits in two, or make two of them one; then stagger the ring again (TC02 to TC04)
        it: dividere in due uno di questi circuiti, oppure unirne due; poi rifare lo sfalsamento (da TC02 a TC04)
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
      it: L'estremo di ricezione di un circuito con relè a raddrizzatore è contiguo a un estremo di alimentazione.
    says:
      en: The general prescriptions of 1940 (18-II, 6) allow only feed end against feed end and receive end against receive end. That is lifted for two-element relays, and for no others.
      it: Le prescrizioni generali del 1940 (18-II, 6) ammettono solo alimentazione contro alimentazione e ricezione contro ricezione. Il vincolo cade per i relè a due elementi, e solo per quelli.
    why:
      en: A rectifier relay cannot tell its neighbour's current from its own, so a failed joint could hold it up under a train.
      it: Un relè a raddrizzatore non distingue la corrente del circuito contiguo dalla propria, e un giunto rotto potrebbe tenerlo eccitato a circuito di binario occupato.
    reading:
      en: We have the 1940 rule only as this circular cites it, so `--as-of` dates it 1948.
      it: Conosciamo la norma del 1940 solo dalla citazione di questa circolare, perciò `--as-of` la data al 1948.
    messages:
      meets:
        en: "the R end of rectifier track {receiving} meets the A end of track {feeding}"
        it: "l'estremo R del circuito di binario {receiving}, con relè a raddrizzatore, è contiguo all'estremo A del circuito {feeding}"
      rectifier: {en: a rectifier relay, it: relè a raddrizzatore}
      turn:
        en: "swap the ends of track {receiving} or {feeding} and check its joints (TC03, TC06, TC07), or give {receiving} a two-element relay and stagger it (TC02, TC03)"
        it: "scambiare gli estremi del circuito {receiving} o del circuito {feeding} e rivederne i giunti (TC03, TC06, TC07), oppure dare al circuito {receiving} un relè a due elementi e sfalsarlo (TC02, TC03)"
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
      it: Su un percorso con ripetizione dei segnali in locomotiva, il treno non entra in un circuito dall'estremo di ricezione.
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
      refit:
        en: "give track {track} a two-element relay, since a rectifier's receive end must not meet a feed end (TC06), and move that end to where the train enters"
        it: "dare al circuito {track} un relè a due elementi, poiché la ricezione a raddrizzatore non può affacciarsi a un'alimentazione (TC06), e portarne la ricezione dove entra il treno"
      turn:
        en: "move the receive end of track {track} to where the train enters, and check its other joints and paths (TC06, TC07)"
        it: "portare l'estremo di ricezione del circuito di binario {track} dove entra il treno, e rivederne gli altri giunti e percorsi (TC06, TC07)"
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
      max_current: {about: {en: in one feeder, it: in un alimentatore}}
    messages:
      over:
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
    why:
      en: The feeder shares its cable with the relays' circuits, and must trip if it touches one.
      it: L'alimentatore è convogliato nello stesso cavo dei circuiti dei relè, e l'interruttore deve scattare in caso di contatto con uno di essi.
    parameters:
      rating: {about: {en: of the breaker, it: dell'interruttore}}
    for: feeder
    when: two_element_tracks > 0
    require: breaker == rating
    message:
      en: "feeder {name} needs a {rating} breaker; it has {breaker}"
      it: "l'alimentatore {name} richiede un interruttore da {rating}; presente: {breaker}"
    remedy:
      en: "fit a {rating} breaker, in place of any fuse"
      it: "montare un interruttore a scatto da {rating}, al posto dell'eventuale valvola"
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
      max_length: {about: {en: of a track circuit, it: di un circuito di binario}}
    for: track
    when: relay == two_element
    require: length <= max_length
    message:
      en: "track {name} is {measured} long; the limit is {limit}"
      it: "il circuito di binario {name} è lungo {measured}; il limite è {limit}"
    remedy:
      en: "divide it into track circuits of at most {limit}, and stagger the row again (TC02 to TC04)"
      it: "dividerlo in circuiti di binario di non più di {limit}, e rifare lo sfalsamento (da TC02 a TC04)"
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
      it: Con un'altra presa le resistenze limitatrici possono non arrivare a una buona regolazione.
    reading:
      en: At exactly 300 or 600 m both taps pass, as in the circular's own examples. Beyond 1000 m, which TC10 reports, any tap but 12 V still fails. The tap R, called 5 % in one place and about 10 % in another, bears on no rule.
      it: A 300 o 600 m esatti valgono entrambe le prese, come negli esempi della circolare. Oltre i 1000 m, segnalati da TC10, resta sbagliata ogni presa diversa da 12 V. La presa R, detta del 5 % in un punto e del 10 % circa in un altro, non entra in nessuna regola.
    parameters:
      taps:
        about: {en: by length, it: secondo la lunghezza}
    messages:
      wrong:
        en: "track {name} is on the {measured} tap; {length} takes {taps}"
        it: "il circuito di binario {name} è sulla presa da {measured}; per {length} occorre quella da {taps}"
      move: {en: "use the {limit} tap", it: "usare la presa da {limit}"}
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
      en: The notes on the relay give about 1.5 (printed as F, read as µF), so a range that takes in both is accepted. A capacitor outside it fails on any phases. With none, a supply on `single` beside one on a named phase is skipped, since they may be the same.
      it: I cenni sul relè indicano circa 1,5 (stampato F, letto µF), perciò si accetta un intervallo che comprende entrambi. Un condensatore fuori da questo non è ammesso su nessuna fase. Se manca, con un trasformatore `single` e uno su fasi indicate la verifica è saltata, perché possono coincidere.
    parameters:
      nominal: {about: {en: the capacitor to fit, it: il condensatore da montare}}
      least: {about: {en: the smallest accepted, it: il minimo accettato}}
      most: {about: {en: the largest accepted, it: il massimo accettato}}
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
      it: Su un percorso con ripetizione dei segnali in locomotiva, la corrente di corto circuito non è tra 2 e 3 A.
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
      least: {about: {en: the lowest setting, it: la regolazione minima}}
      most: {about: {en: the highest setting, it: la regolazione massima}}
    for: track
    when: on_cab_signal_path
    require: short_circuit between least and most
    message:
      en: "the short-circuit current of track {name} is {measured}, outside {least} to {most}"
      it: "la corrente di corto circuito del circuito di binario {name} è {measured}, non tra {least} e {most}"
    remedy:
      en: "set the feed limiter for {least} to {most}, with the wet-weather resistors on"
      it: "regolare la resistenza limitatrice di alimentazione per avere da {least} a {most}, con le conduttanze aggiuntive del tempo umido inserite"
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
      it: La resistenza che, derivata all'estremo ricevente, diseccita il relè è di almeno 0,8 Ω.
    why:
      en: With less, a light vehicle or rusty rails may leave the track showing clear.
      it: Con meno, un veicolo leggero o rotaie ossidate possono far risultare libero il circuito di binario.
    parameters:
      min_shunt: {about: {en: the lowest drop shunt, it: la minima resistenza di occupazione}}
    for: track
    when: relay == two_element
    require: shunt >= min_shunt
    message:
      en: "the drop shunt of track {name} is {measured}; it must be at least {limit}"
      it: "la resistenza di occupazione del circuito di binario {name} è {measured}; deve essere almeno {limit}"
    remedy:
      en: "put in more of the receive limiter, until the relay drops at {limit} or more; a higher limiter may lose the higher receive loop of 1949 (TC01)"
      it: "aumentare la resistenza limitatrice alla ricezione, finché il relè si diseccita con almeno {limit}; aumentandola si può perdere la concessione del 1949 sul circuito di ricezione (TC01)"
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
      it: I circuiti di ricezione sono convogliati nello stesso cavo dell'alimentatore.
    why:
      en: The limits on the loop and the breaker are given for that arrangement.
      it: I limiti di resistenza e l'interruttore sono dati per questa disposizione.
    reading:
      en: The two ends of a track are apart, so one cable in common is enough, on the feeder's way to any of its tracks.
      it: I due estremi di un circuito sono distanti, perciò basta un cavo in comune, sul percorso dell'alimentatore verso uno qualunque dei suoi circuiti.
    messages:
      apart:
        en: "the receive run of track {name} shares no cable with its feeder"
        it: "il circuito di ricezione del circuito di binario {name} non ha cavi in comune col suo alimentatore"
      feeder_here: {en: the feeder runs here, it: l'alimentatore passa di qui}
      move:
        en: "run it in {cables}, and check its loop (TC01) and the cores (DS06) there"
        it: "convogliarlo in {cables}, rivedendone la resistenza (TC01) e i conduttori disponibili (DS06)"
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
      it: Il circuito di binario risulterebbe sempre occupato.
    reading:
      en: We take it that the relay picks up with `feed`, `local` and `field` all straight. With no `field` stated, the rule does not apply where `feed` and `local` are alike, and is skipped where they differ, since only a crossed `field` would then do.
      it: Assumiamo che il relè si ecciti con `feed`, `local` e `field` tutti diritti. Senza `field` la regola non si applica se `feed` e `local` sono uguali, ed è saltata se differiscono, perché allora occorre un `field` incrociato.
    messages:
      backwards:
        en: "the relay of track {name} would never pick up: an odd number of its senses are crossed"
        it: "il relè del circuito di binario {name} non si ecciterebbe mai: i sensi incrociati sono in numero dispari"
      reverse:
        en: "reverse the field element, which leaves the staggering as it is: 'field: {sense}'"
        it: "invertire l'elemento di campagna, il che lascia invariato lo sfalsamento: 'field: {sense}'"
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
      rating: {about: {en: of the feed transformer, it: del trasformatore di alimentazione}}
    for: track
    when: relay == two_element and stated(current)
    require: current * feeder_voltage <= rating
    message:
      en: "track {name} draws {feeder_voltage} × {current} = {measured}; its feed transformer is rated at {limit}"
      it: "il circuito di binario {name} assorbe {feeder_voltage} × {current} = {measured}; il suo trasformatore è da {limit}"
    remedy:
      en: look for leakage between the rails, or divide the track circuit
      it: cercare dispersioni tra le due fughe di rotaie, oppure dividere il circuito
    failing: |
      track 1 { length: 900 m; current: 0.4 A }
    passing: |
      track 1 { length: 900 m; current: 0.3 A }
