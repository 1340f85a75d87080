loop: {en: Loop resistance, it: Resistenza di andata e ritorno}
one_conductor: {en: One conductor, it: Un conduttore}
longest: {en: Longest run, it: Lunghezza massima}
longest_receive: {en: Longest receive run, it: Lunghezza massima del circuito di ricezione}
longest_receive_raised: {en: "The same, with the 1949 allowance", it: "La stessa, con la concessione del 1949"}
longest_control: {en: Longest point control run, it: Lunghezza massima del circuito di controllo}
longest_point_motor: {en: "Longest motor run, point", it: "Lunghezza massima della linea di manovra, deviatoio"}
longest_crossover_motor: {en: "Longest motor run, crossover", it: "Lunghezza massima della linea di manovra, comunicazione"}
at_loop: {en: "a loop of {limit}", it: "{limit} di andata e ritorno"}
at_wire: {en: "{limit} a conductor", it: "{limit} per conduttore"}
tap: {en: Tap, it: Presa}
current: {en: Feeder current, it: Corrente nell'alimentatore}
power: {en: Feeder transformer load, it: Carico del trasformatore di alimentazione}
signal_power: {en: "Of which, at the signals", it: "Di cui assorbiti dai complessi"}
local_power: {en: Local transformer load, it: Carico del trasformatore degli elementi locali}
fuse: {en: Fuse, it: Valvola}
fuse_if:
  en: "if no control loop is over {loop}; else a {breaker} breaker"
  it: "se nessun circuito di controllo supera {loop}; altrimenti interruttore da {breaker}"
table_1:
  en: "from {supply}, Table 1 allows {cell} ÷ {count} = {share}"
  it: "partendo da {supply}, la Tabella 1 ammette {cell} ÷ {count} = {share}"
outside_table: {en: outside the circular's table, it: fuori dalla tabella della circolare}
either: {en: "on the boundary: {values}", it: "sul limite tra due righe: {values}"}
limit: {en: "the limit is {limit} a feeder", it: "il limite è {limit} per alimentatore"}
feeders: {en: Feeders, it: Alimentatori}
each_breaker: {en: "each with a {breaker} breaker", it: "ciascuno con un interruttore da {breaker}"}
point_setting: {en: "First setting, point", it: "Prima regolazione, deviatoio"}
point_impedance: {en: "Limiter at 45 Hz, point", it: "Impedenza limitatrice a 45 Hz, deviatoio"}
crossover_setting: {en: "First setting, crossover", it: "Prima regolazione, comunicazione"}
crossover_impedance: {en: "Limiter at 45 Hz, crossover", it: "Impedenza limitatrice a 45 Hz, comunicazione"}
leakage: {en: Leakage now, it: Conduttanza di dispersione attuale}
worst_leakage: {en: Leakage in wet weather, it: Conduttanza di dispersione con tempo umido}
leakage_to_add: {en: Leakage to add, it: Conduttanza da aggiungere}
already_wet: {en: it is already at its worst, it: è già nelle condizioni peggiori}
resistors: {en: Resistors across the rails, it: Resistenze tra le due fughe}
where: {en: "feed end, middle, receive end", it: "all'alimentazione, a metà, alla ricezione"}
cardani_supply: {en: Least Cardani supply, it: Tensione minima al posto Cardani}
cardani_resistor: {en: Cardani resistor, it: Resistenza aggiuntiva del Cardani}
with_supply: {en: "with {supply} at the FS end", it: "con {supply} al posto FS"}
