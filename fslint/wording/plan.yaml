# What is wrong with a track plan, for RT09 and for draft-routes.
no_joint:
  en: "{owner} leads to {lead}, but that has no joint with track {track}"
  it: "{owner}: conduce a «{lead}», che però non ha un giunto con il circuito di binario {track}"
unused_joint:
  en: "track {track} has a joint with track {other}, and none of its points or crossings leads there"
  it: "il circuito di binario {track} ha un giunto con il cdb {other}, ma nessun suo deviatoio o intersezione vi conduce"
one_way:
  en: "{owner} leads to {lead}, but nothing there leads back"
  it: "{owner}: conduce a «{lead}», ma di lì nulla riconduce indietro"
uneven:
  en: "{owner} leads to {lead}; {count} {count|leg leads|legs lead} there, but {back} {back|leads|lead} back"
  it: "{owner}: conduce a «{lead}»; i rami che vi conducono sono {count}, quelli che ne tornano {back}"
not_in_track:
  en: "{owner} leads to {lead}, which is not in its own track {track}; name the next track instead"
  it: "{owner}: conduce a «{lead}», che non sta nel suo stesso circuito di binario {track}; indicare invece il circuito successivo"
to_itself:
  en: "{owner} leads to {lead}, which is itself or its own track"
  it: "{owner}: conduce a «{lead}», cioè a sé stesso o al proprio circuito di binario"
ring:
  en: "the points in track {track} lead round in a ring"
  it: "i deviatoi del circuito di binario {track} conducono in un anello"
signal_no_joint:
  en: "signal {signal} stands between tracks {behind} and {ahead}, which the plan does not join"
  it: "il segnale {signal} sta tra i circuiti di binario {behind} e {ahead}, che il piano non collega"
signal_no_end:
  en: "signal {signal} stands where the track circuits end, but track {ahead} has no such end"
  it: "il segnale {signal} sta dove finiscono i circuiti di binario, ma il cdb {ahead} non ha un tale estremo"
signal_several_joints:
  en: "signal {signal} could stand at more than one place between {behind} and {ahead}"
  it: "il segnale {signal} potrebbe stare in più di un punto tra {behind} e {ahead}"
loops:
  en: "the plan loops: a way from signal {signal} comes back to track {track} without meeting another signal"
  it: "il piano contiene un anello: un percorso dal segnale {signal} torna al circuito di binario {track} senza incontrare un altro segnale"
too_many_ways:
  en: "there are too many ways from signal {signal} (over {limit}); is a signal missing further on?"
  it: "dal segnale {signal} partono troppi percorsi (più di {limit}); manca forse un segnale più avanti?"
lacks: {en: "{owner} lacks {attributes}", it: "{owner}: manca {attributes}"}
refused:
  en: "no routes can be drafted until this is mended: {why}"
  it: "non si possono abbozzare gli itinerari finché non si corregge questo: {why}"
none:
  en: "the plant has no track plan to draft routes from; begin with 'between' on each signal"
  it: "l'impianto non ha un piano dei binari da cui abbozzare gli itinerari; cominciare da 'between' su ogni segnale"
columns: {en: "name, signal, tracks, normal, reverse", it: "Itinerario, Segnale, Cdb, Deviatoi normali, Deviatoi rovesci"}
