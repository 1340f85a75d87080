circular:
  id: 38975/1949
  reference: N.L.7bis/R/22.II/38975
  date: 1949-03-26
  amends: 196680/1948
  title:
    en: Fuses on signal feeders, and 45 ohm receive loops
    it: Valvole sugli alimentatori dei segnali e circuiti di ricezione da 45 ohm
  sections:
    point 1: punto 1
    point 2: punto 2

parameters:
  fuse_loop:
    value: 70 ohm
    about: {en: the highest control loop that a fuse protects, it: la massima resistenza di un circuito di controllo protetto da valvola}
  raised_loop:
    value: 45 ohm
    about: {en: the receive loop allowed in cases (a) and (b), it: la resistenza del circuito di ricezione ammessa nei casi (a) e (b)}
  low_limiter_length:
    value: 800 m
    about:
      en: "case (a): the longest track; 300 m gives the stricter reading"
      it: "caso (a): la lunghezza massima; con 300 m si ha la lettura più severa"
  low_limiter:
    value: 2 ohm
    about: {en: "case (a): the highest receive limiter", it: "caso (a): la massima resistenza limitatrice alla ricezione"}
  any_limiter_from:
    value: 300 m
    about: {en: "case (b): the shortest track", it: "caso (b): la lunghezza minima"}
  any_limiter_to:
    value: 600 m
    about: {en: "case (b): the longest track", it: "caso (b): la lunghezza massima"}

rules:
  - code: TC16
    name: parallel-conductors
    severity: warning
    section: point 2
    summary:
      en: A receive run has conductors in parallel although the cables are not yet laid.
      it: Un circuito di ricezione ha conduttori in parallelo benché i cavi siano ancora da posare.
    says:
      en: Conductors may be paralleled where cables are already laid. Cables still to be laid should meet the limit with one pair all the way.
      it: I conduttori in parallelo sono ammessi dove i cavi sono già posati. Quelli da posare vanno scelti in modo che basti una coppia di conduttori su tutto il percorso.
    why:
      en: It is a concession to plants already built.
      it: È una concessione agli impianti già costruiti.
    reading:
      en: "A plant `in_service` has its cables laid, unless it says `cables: planned`. Any other has them still to lay, unless it says `cables: laid`."
      it: "Un impianto `in_service` ha i cavi già posati, salvo che indichi `cables: planned`. Ogni altro li ha da posare, salvo che indichi `cables: laid`."
    uses: [resistivity, conductors, max_loop, raised_loop, low_limiter_length, low_limiter, any_limiter_from, any_limiter_to]
    messages:
      planned:
        en: "track {name} has conductors in parallel in {cables}, and the cables are still to be laid"
        it: "il circuito di binario {name} ha conduttori in parallelo in {cables}, ma i cavi sono ancora da posare"
      single_is_enough:
        en: "use one pair, which is enough ({loop})"
        it: "usare circuiti a semplice conduttore, che bastano ({loop})"
      single_and: {en: "use one pair, and {remedy}", it: "usare circuiti a semplice conduttore e {remedy}"}
    failing: |
      cable C1 { length: 900 m; conductor: 10/10 }
      track 1 { length: 200 m; receive_via: C1*2 }
    passing: |
      cable C1 { length: 900 m; conductor: 15/10 }
      track 1 { length: 200 m; receive_via: C1 }

  - code: TC17
    name: doubtful-allowance
    severity: info
    section: point 2
    summary:
      en: A track of over 600 m passes TC01 only through a figure that may be a misreading.
      it: Un circuito di binario oltre i 600 m supera TC01 solo grazie a un numero forse letto male.
    says:
      en: 45 Ω is allowed (a) up to 800 m with a receive limiter of up to 2 Ω, or (b) from 300 to 600 m with any limiter.
      it: I 45 Ω sono ammessi (a) fino a 800 m con resistenza limitatrice alla ricezione fino a 2 Ω, oppure (b) da 300 a 600 m con qualunque resistenza limitatrice.
    why:
      en: The engineer should know which tracks depend on the doubtful figure.
      it: Il progettista deve sapere quali circuiti dipendono dal numero dubbio.
    reading:
      en: Beside case (b), the 800 of our transcript may be a misread 300. fslint follows 800; set `low_limiter_length` to 300 m for the stricter reading.
      it: Accanto al caso (b), l'800 della nostra trascrizione potrebbe essere un 300 letto male. fslint segue 800; per la lettura più severa porre `low_limiter_length` a 300 m.
    uses: [resistivity, conductors, max_loop, raised_loop, low_limiter_length, low_limiter, any_limiter_from, any_limiter_to]
    messages:
      doubtful:
        en: "the {measured} receive loop of track {name} ({length}) passes only because case (a) is read as 'up to {low_limiter_length}', which may be a misread 300 m"
        it: "il circuito di ricezione di {measured} del circuito di binario {name} ({length}) è ammesso solo leggendo il caso (a) come 'fino a {low_limiter_length}', forse un 300 m letto male"
      either_reading:
        en: "to pass on either reading, {remedy}"
        it: "per rientrare in entrambe le letture, {remedy}"
    failing: |
      track 1 { length: 700 m; receive_resistance: 40 ohm; receive_limiter: 2 ohm }
    passing: |
      track 1 { length: 700 m; receive_resistance: 24 ohm; receive_limiter: 2 ohm }

  - code: SG04
    name: signal-fuse
    section: point 1
    summary:
      en: The fuse of a signal feeder has the wrong rating.
      it: La valvola di un alimentatore di segnali non ha la portata giusta.
    says:
      en: The fuse is 0.6 A for one light, and twice the feeder's normal current for several.
      it: La valvola è da 0,6 A per una luce e, per più luci, del doppio della corrente normale dell'alimentatore.
    why:
      en: It must carry the lamps and still blow if the feeder touches a control circuit.
      it: Deve sopportare la corrente delle lampade e fondere se l'alimentatore tocca un circuito di controllo.
    reading:
      en: The normal current is the sum from Table 2 of 1948, at the stated taps. The tolerance is for that computed figure; 0.6 A is exact.
      it: La corrente normale è la somma dei valori della Tabella 2 del 1948, alle prese indicate. La tolleranza vale per questo valore calcolato; 0,6 A è esatto.
    uses: [signal_loads, signal_lines, feeder_voltage, resistivity]
    parameters:
      single_light: {value: 0.6 A, about: {en: the fuse for one light, it: la valvola per una luce}}
      factor: {value: 2, about: {en: "times the normal current, for several", it: "volte la corrente normale, per più luci"}}
      tolerance: {value: 10 %, ours: yes, about: {en: on the computed rating, it: sulla portata calcolata}}
    messages:
      wrong:
        en: "the fuse of feeder {name} is {measured}; for its {count} {count|light|lights} it should be {right}"
        it: "la valvola dell'alimentatore {name} è da {measured}; per {count} {count|luce|luci} deve essere da {right}"
      working:
        en: "{factor} × ({currents}) = {right}, ± {tolerance}"
        it: "{factor} × ({currents}) = {right}, ± {tolerance}"
      fit: {en: "fit a {fuse} fuse", it: "montare una valvola da {fuse}"}
      after_taps:
        en: "{remedy} if the taps stay as they are; on the right ones (SG02) it is {fuse}"
        it: "{remedy} se le prese restano queste; con quelle giuste (SG02) occorre da {fuse}"
      after_line:
        en: "{remedy} if the taps stay as they are; mend the line first (SG01), since that may move them"
        it: "{remedy} se le prese restano queste; correggere prima la linea (SG01), perché potrebbero cambiare"
    failing: |
      feeder FS { fuse: 2 A }
      signal A { feeder: FS }
    passing: |
      feeder FS { fuse: 0.6 A }
      signal A { feeder: FS }
