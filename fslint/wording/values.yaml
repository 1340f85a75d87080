of: {en: "{attribute} of {subject}: {why}", it: "{subject}, {attribute}: {why}"}
did_you_mean: {en: "did you mean {near}?", it: "forse {near}?"}
one_of: {en: "one of {choices}", it: "uno tra {choices}"}
not_a: {en: "'{text}' is not {wanted}", it: "'{text}' non è {wanted}"}
in_seconds:
  en: "'{text}' must be given in seconds: write '{seconds}'"
  it: "'{text}' va indicato in secondi: scrivere '{seconds}'"
timer_is_a_relay:
  en: "a timer is a {near} with a delay, as in 'relay T = A {example}'"
  it: "un temporizzatore è un {near} con un ritardo, come in 'relay T = A {example}'"
no_unit: {en: "'{text}' has no unit; give {wanted}", it: "'{text}' è senza unità; occorre {wanted}"}
grouped:
  en: "'{text}' has a thousands separator; leave it out"
  it: "'{text}' ha un separatore delle migliaia; va tolto"
negative: {en: "'{text}' is negative", it: "'{text}' è negativo"}
zero: {en: "'{text}' is zero", it: "'{text}' è zero"}
absurd: {en: "'{text}' is out of all range", it: "'{text}' è fuori da ogni scala"}
ambiguous:
  en: "'{text}' can be read as {whole} or as {decimal}; write it with no thousands separator, or with more or fewer than three decimals"
  it: "'{text}' si può leggere {whole} oppure {decimal}; scriverlo senza separatore delle migliaia, o con più o meno di tre decimali"
not_whole: {en: "'{text}' is not a whole number", it: "'{text}' non è un numero intero"}
too_few: {en: "'{text}' is less than {limit}", it: "'{text}' è meno di {limit}"}
too_many: {en: "'{text}' is more than {limit}", it: "'{text}' è più di {limit}"}
one_only: {en: "it takes one value, not a list", it: "vuole un solo valore, non un elenco"}
list_size: {en: "it takes {size} items, not {count}", it: "vuole {size} elementi, non {count}"}
repeated: {en: "{text} is there twice", it: "{text} compare due volte"}
no_choice: {en: "'{text}' is not one of {choices}", it: "'{text}' non è uno tra {choices}"}
near_choice:
  en: "'{text}' is not one of {choices}; did you mean {near}?"
  it: "'{text}' non è uno tra {choices}; forse {near}?"
not_a_name:
  en: "'{text}' is not one name; a comma may be missing, and a name with spaces or other signs goes in double quotes"
  it: "'{text}' non è un solo nome; forse manca una virgola, e un nome con spazi o altri segni va tra virgolette"
not_a_link:
  en: "'{text}' is not two terminals joined by '-'"
  it: "'{text}' non indica due morsetti uniti da '-'"
not_a_lever_contact:
  en: "it takes one lever contact, such as S[i]"
  it: "vuole un solo contatto di leva, come S[i]"
circuit_after_equals:
  en: "a circuit is written after the name and '=', outside the braces"
  it: "il circuito si scrive dopo il nome e '=', fuori dalle graffe"

word_straight: {en: straight, it: diritto}
word_crossed: {en: crossed, it: incrociato}
word_left: {en: left, it: sinistra}
word_right: {en: right, it: destra}
word_single: {en: on a single-phase supply, it: su una rete monofase}
on_phases: {en: "on phase {phases}", it: "sulle fasi {phases}"}

wanted_m: {en: "a length (m, km)", it: "una lunghezza (m, km)"}
wanted_ohm: {en: "a resistance (ohm, kohm)", it: "una resistenza (ohm, kohm)"}
wanted_A: {en: "a current (A, mA)", it: "una corrente (A, mA)"}
wanted_V: {en: a voltage (V), it: una tensione (V)}
wanted_VA: {en: "a power (VA, kVA)", it: "una potenza (VA, kVA)"}
wanted_uF: {en: a capacitance (uF), it: una capacità (uF)}
wanted_Hz: {en: a frequency (Hz), it: una frequenza (Hz)}
wanted_s: {en: a time (s), it: un tempo (s)}
wanted_mm2: {en: "a conductor (10/10, 1.5 mm, 1.5 mm2)", it: "un conduttore (10/10, 1,5 mm, 1,5 mm2)"}
wanted_percent: {en: a percentage, it: una percentuale}
wanted_number: {en: a plain number, it: un numero puro}
wanted_any: {en: "a number, with its unit if it has one", it: "un numero, con l'eventuale unità"}
wanted_flag: {en: a yes or no, it: un sì o no}
wanted_text: {en: text, it: un testo}
wanted_other: {en: "a list, a table or a circuit", it: "un elenco, una tabella o un circuito"}

type_text: {en: text, it: testo}
type_unittype: {en: "text, such as UP1", it: "testo, come UP1"}
type_name: {en: a name, it: un nome}
type_count: {en: a whole number, it: un numero intero}
type_reference: {en: "the name of a {kind}", it: "il nome di un '{kind}'"}
type_list: {en: "a list, each {item}", it: "un elenco, ogni voce {item}"}
type_sized_list: {en: "{size} items, each {item}", it: "{size} voci, ognuna {item}"}
type_onward:
  en: "a track, 'point NAME', 'crossing' or 'end'"
  it: "un circuito di binario, 'point NOME', 'crossing' o 'end'"
type_runvalue: {en: a run of cables, it: una successione di cavi}
type_connections: {en: "a list of terminals, each from-to", it: "un elenco di morsetti, ogni voce da-a"}
type_jointends: {en: two track ends, it: due estremi di circuito di binario}
type_circuit: {en: a circuit, it: un circuito}
type_condition: {en: a condition, it: una condizione}
type_lever: {en: a lever contact, it: un contatto di leva}
type_pins: {en: "a list, each a maker's number and the usual terminal, as in A1 +", it: "un elenco, ogni voce un numero del costruttore e il morsetto usuale, come A1 +"}
declare_pair:
  en: "it names a pair, not its relays; declare 'pair K1 { relays: {relays} }' (or another name) in place of any such relays, and write 'detection: K1'"
  it: "vuole il nome di una coppia, non dei suoi relè; dichiarare 'pair K1 { relays: {relays} }' (o un altro nome) al posto di quei relè, e scrivere 'detection: K1'"
name_the_pair:
  en: "it names a pair, not its relays; write the name of the pair that has {relays}"
  it: "vuole il nome di una coppia, non dei suoi relè; scrivere il nome della coppia che ha {relays}"
