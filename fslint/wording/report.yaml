title: {en: "Design check: {plants}", it: "Verifica del progetto: {plants}"}
disclaimer:
  en: "Made by fslint {version}, by the FS circulars of 1939 to 1975. It aids a signalling engineer's check and is not a certified tool."
  it: "Prodotto da fslint {version} secondo le circolari FS dal 1939 al 1975. È un aiuto alla verifica del tecnico di segnalamento, non uno strumento certificato."
findings: {en: Findings, it: Rilievi}
no_findings: {en: None., it: Nessuno.}
not_checked: {en: "Skipped, waived or switched off", it: "Verifiche saltate, in deroga o escluse"}
all_checked: {en: Nothing., it: Nessuna.}
skipped: {en: "Skipped checks ({count})", it: "Verifiche saltate ({count})"}
waived: {en: "Waived findings ({count})", it: "Rilievi in deroga ({count})"}
baselined: {en: "Findings in the baseline ({count})", it: "Rilievi nella baseline ({count})"}
"off": {en: "Rules switched off ({count})", it: "Regole escluse ({count})"}
not_issued: {en: "Rules not yet issued on the date chosen ({count})", it: "Regole non ancora emanate alla data scelta ({count})"}
reason: {en: "Waived because: {reason}", it: "Motivo della deroga: {reason}"}
rule: {en: Rule, it: Regola}
why_skipped: {en: What is missing, it: Che cosa manca}
place: {en: Place, it: Posizione}

sums: {en: "Calculation sheet: loops, feeders and supplies", it: "Foglio di calcolo: circuiti, alimentatori e trasformatori"}
other_figures: {en: Other figures against their limits, it: Altri valori rispetto ai limiti}
subject: {en: Subject, it: Ente}
working: {en: Working, it: Calcolo}
value: {en: Value, it: Valore}
allowed: {en: Allowed, it: Ammesso}
margin: {en: Margin, it: Margine}
result: {en: Result, it: Esito}
passes: {en: passes, it: conforme}

tracks: {en: Track circuits, it: Circuiti di binario}
tracks_key:
  en: "A is the feed end and R the receive end; = is a straight sense and × a crossed one. A name at the edge of a strip, or on a branch, is the track end met there. ✖ marks a faulty joint."
  it: "A è l'estremo di alimentazione e R quello di ricezione; = è un senso diritto e × uno incrociato. Un nome al bordo di una striscia, o su un ramo, è l'estremo contiguo. ✖ indica un giunto non conforme."
feed: {en: feed, it: alim.}
local: {en: local, it: loc.}
field: {en: field, it: camp.}
left: {en: left rail, it: fuga sinistra}
right: {en: right rail, it: fuga destra}
rectifier: {en: rectifier relay, it: relè a raddrizzatore}

occupations: {en: W and H circuits, it: Circuiti dei relè W e H}
circuits_key:
  en: "Two plates are a front contact, and struck through a back contact. A small ring is a lever contact, a box is a net, and dashes are not connected. In a chart, the numbers are the input changes."
  it: "Due piastrine sono un contatto alto e, se barrate, un contatto basso. Un cerchietto è un contatto di leva, un rettangolo una catena, il tratteggio non è collegato. Nei diagrammi i numeri sono le manovre."
release: {en: "{name} release", it: "sgancio {name}"}
not_drawn: {en: A circuit could not be read., it: Un circuito non si legge.}
chart: {en: "Timing chart of {code}", it: "Diagramma temporale di {code}"}
proof_passed: {en: proved, it: dimostrata}
proof_failed: {en: violated, it: violata}
proof_skipped: {en: not proved, it: non dimostrata}

inputs: {en: Files checked, it: File verificati}
sign: {en: Checking engineer, it: Il tecnico verificatore}
checked_by: {en: Name and office, it: Nome e ufficio}
date: {en: Date, it: Data}
signature: {en: Signature, it: Firma}
