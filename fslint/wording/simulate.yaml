at_rest: {en: Settling at rest, it: Assestamento a riposo}
from_start: {en: its circuit calls for it from the start, it: lo richiede il suo circuito fin dall'inizio}
front: {en: "front contact of {name}", it: "contatto alto di {name}"}
back: {en: "back contact of {name}", it: "contatto basso di {name}"}
made: {en: "{contact} made", it: "si chiude {contact}"}
broke: {en: "{contact} broke", it: "si apre {contact}"}
not_due:
  en: "{name}={to}: its own circuit moves {name}, and does not call for that now"
  it: "{name}={to}: {name} è mosso dal proprio circuito, che ora non lo richiede"
not_allowed: {en: "{name}={to} is not possible now", it: "{name}={to} ora non è possibile"}
locked:
  en: "{name}={to}: the lever is locked, because its 'free' condition is open"
  it: "{name}={to}: la leva è bloccata, perché la sua condizione 'free' è aperta"
assumed:
  en: "{name}={to} is ruled out by the assumption {assumption}"
  it: "{name}={to} è escluso dall'ipotesi {assumption}"
not_driven:
  en: "{name}={to}: {point} lies the other way, and is not being driven over"
  it: "{name}={to}: {point} è nell'altra posizione e non è in manovra"
unknown:
  en: "there is no lever, key, track or relay named {name}"
  it: "non c'è nessuna leva, tasto, circuito di binario o relè di nome {name}"
near:
  en: "there is no lever, key, track or relay named {name}; did you mean {near}?"
  it: "non c'è nessuna leva, tasto, circuito di binario o relè di nome {name}; forse {near}?"
bad_state: {en: "{name} cannot be '{to}'; {hint}", it: "{name} non può essere '{to}'; {hint}"}
bad_step:
  en: "'{text}' is not a step; write NAME=STATE, as in S=i or Op=down"
  it: "'{text}' non è un passo; scrivere NOME=STATO, come S=i oppure Op=down"
several: {en: it belongs to several plants; name one of them, it: appartiene a più impianti; indicarne uno}
unreadable:
  en: "the plant cannot be simulated until this is mended: {why}"
  it: "l'impianto non si può simulare finché non si corregge questo: {why}"
