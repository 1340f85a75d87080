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

# A file for each, read in this order.
subjects: [track-circuits, points, signals, supplies, relay]

# What the figures that several rules share mean. Their values are in figures.yaml.
parameters:
  resistivity:
    about:
      en: "of copper, in Ω·mm²/m; it agrees with the four cable lengths that the circular prints"
      it: "del rame, in Ω·mm²/m; concorda con le quattro lunghezze di cavo citate dalla circolare"
  conductors:
    about: {en: those that a remedy may propose, it: quelli che un rimedio può proporre}
  max_loop:
    about: {en: the highest receive loop, it: la massima resistenza del circuito di ricezione}
  feeder_voltage:
    about: {en: at the start of a feeder, it: all'origine di un alimentatore}
  voltage_tolerance:
    about: {en: on a supply's voltage, it: sulla tensione di un trasformatore}
  point_current: {about: {en: for a point, it: per un deviatoio}}
  crossover_current: {about: {en: for a crossover, it: per una comunicazione}}
  point_power: {about: {en: for a point, it: per un deviatoio}}
  crossover_power: {about: {en: for a crossover, it: per una comunicazione}}
  local_element: {about: {en: for each local element; a pair has two, it: per ogni elemento locale; un relè di controllo ne ha due}}
  track_currents:
    about: {en: the mean draw of a clear track circuit in wet weather, it: l'assorbimento medio a circuito di binario libero con tempo umido}
  signal_lines:
    about:
      en: "Table 1: the highest line resistance for one signal, with one and with two pairs"
      it: "Tabella 1: la massima resistenza di linea per un segnale, con uno e con due relè di controllo"
  signal_loads:
    about:
      en: "Table 2: what one signal draws, with one and with two pairs. At 42 Hz and 130 V our transcript has 0.225 A; its 38.35 VA make that 0.295 A"
      it: "Tabella 2: l'assorbimento di un segnale, con uno e con due relè di controllo. A 42 Hz e 130 V la nostra trascrizione ha 0,225 A; dai suoi 38,35 VA risultano 0,295 A"
  worst_leakage:
    about: {en: "between the rails in wet weather, in S/km", it: "tra le due fughe di rotaie con tempo umido, in S/km"}
  leakage_shares:
    about: {en: "at the feed end, the middle and the receive end", it: "all'alimentazione, a metà e alla ricezione"}
  first_currents:
    about: {en: "first setting of a point, of a crossover", it: "prima regolazione di un deviatoio, di una comunicazione"}
  first_impedances:
    about: {en: "limiter of a point, of a crossover, at 45 Hz", it: "impedenza limitatrice di un deviatoio, di una comunicazione, a 45 Hz"}
