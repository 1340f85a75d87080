title: {en: "Design check: {plants}", it: "Verifica del progetto: {plants}"}
disclaimer:
  en: "Made by fslint {version}, by the FS circulars of 1939 to 1975 and, for routes, by general principles. It aids a signalling engineer's check and is not a certified tool."
  it: "Prodotto da fslint {version} secondo le circolari FS dal 1939 al 1975 e, per gli itinerari, secondo principi generali. È un aiuto alla verifica del tecnico di segnalamento, non uno strumento certificato."
findings: {en: Findings, it: Rilievi}
no_findings: {en: None., it: Nessuno.}
not_checked: {en: "Skipped, waived or switched off", it: "Verifiche saltate, in deroga o escluse"}
all_checked: {en: Nothing., it: Nessuna.}
skipped: {en: "Skipped checks ({count})", it: "Verifiche saltate ({count})"}
waived: {en: "Waived findings ({count})", it: "Rilievi in deroga ({count})"}
baselined: {en: "Findings in the baseline ({count})", it: "Rilievi già noti ({count})"}
"off": {en: "Rules switched off ({count})", it: "Regole escluse ({count})"}
not_issued: {en: "Rules not yet issued on the date chosen ({count})", it: "Regole non ancora emanate alla data scelta ({count})"}
reason: {en: "Waived because: {reason}", it: "Motivo della deroga: {reason}"}
rule: {en: Rule, it: Regola}
why_skipped: {en: What is missing, it: Che cosa manca}

routes: {en: Route table, it: Tabella delle condizioni}
column_route: {en: Route, it: Itinerario}
column_clears: {en: Signal can clear, it: Via libera possibile}
column_detected: {en: Points detected, it: Deviatoi in controllo}
column_tracks_clear: {en: Tracks clear, it: Cdb liberi}
column_conditions: {en: Other conditions, it: Altre condizioni}
column_conflicts: {en: Routes excluded, it: Itinerari incompatibili}
column_route_locking: {en: Route locking, it: Bloccamento del percorso}
column_approach: {en: Approach locking, it: Bloccamento di approccio}
column_layout: {en: Fits the layout, it: Coerente coi binari}
column_train: {en: With a train, it: Con un treno}
watched: {en: watched, it: seguito}
timed: {en: "held {time}", it: "tenuto {time}"}
stays_at_stop: {en: no re-clear, it: resta a via impedita}
released: {en: released, it: liberato}
joints: {en: joints, it: giunti}
plan: {en: plan, it: piano}
overlap: {en: "{track} (overlap)", it: "{track} (uscita)"}
table_trusted:
  en: "The design states no track plan, so the table was trusted: a wrong position or a missing track that it shares with the circuits is not found."
  it: "Il progetto non indica il piano dei binari, quindi la tabella è stata presa per buona: una posizione sbagliata o un circuito di binario mancante, se comuni agli schemi, non si scoprono."
plan_trusted:
  en: Flank points, other conditions and the length of each overlap are taken as the table gives them.
  it: Deviatoi laterali, altre condizioni e lunghezza delle zone di uscita sono presi come li dà la tabella.
column_point: {en: Point, it: Deviatoio}
column_point_track: {en: Lies in track, it: Circuito di binario}
column_track_locking: {en: Cannot start to move under a train, it: Non inizia la manovra sotto un treno}
may_be_occupied: {en: "{track} (may be occupied)", it: "{track} (occupabile)"}
no_approach: {en: "no approach: not checked", it: "senza approccio: non verificato"}
many_routes: {en: "{count} routes: see the matrix", it: "{count} itinerari: vedi la matrice"}
the_rest: {en: the rest, it: il resto}
unreadable: {en: unreadable, it: illeggibile}
key_proved: {en: proved, it: dimostrato}
key_violated: {en: violated, it: violato}
key_waived: {en: "violated, and waived", it: "violato, in deroga"}
key_unproved: {en: not proved (see the skipped checks), it: non dimostrato (vedi le verifiche saltate)}
key_open:
  en: not established until the faults found are mended
  it: non accertato finché non si correggono i difetti trovati
key_off: {en: "rule switched off, so not checked", it: "regola esclusa, quindi non verificato"}
key_unasked: {en: "not asked for by the table, so not checked", it: "non richiesto dalla tabella, quindi non verificato"}
conflicts: {en: Conflicting routes (RT02), it: Incompatibilità tra itinerari (RT02)}
conflicts_key:
  en: "A mark stands where two routes share a track, or one lists the other: they must never be cleared together. Where a square is blank the table allows both, and nothing was checked."
  it: "C'è un segno dove due itinerari hanno un circuito di binario in comune, o uno elenca l'altro: non devono mai essere a via libera insieme. Dove la casella è vuota la tabella li ammette entrambi, e nulla è stato verificato."
set_too: {en: "Marked routes must not be set together either.", it: "Gli itinerari segnati non devono nemmeno essere registrati insieme."}
set_partly:
  en: "Their setting was checked too, except for these pairs, which the table gives no 'set' of their own: {pairs}."
  it: "È stata verificata anche la registrazione, salvo per queste coppie, a cui la tabella non dà un proprio 'set': {pairs}."
set_unasked:
  en: "Only the signals were checked, since no pair states 'set'."
  it: "Sono stati verificati solo i segnali, perché nessuna coppia indica 'set'."
track_locking: {en: Points under a train, it: Immobilizzazione dei deviatoi}

conditions: {en: Conditions and assumptions, it: Condizioni e ipotesi}
condition: {en: Name, it: Nome}
text: {en: As written, it: Testo}
verdict_proved: {en: proved, it: dimostrata}
verdict_violated: {en: violated, it: violata}
verdict_waived: {en: "violated, and waived", it: "violata, in deroga"}
verdict_empty: {en: "empty (RL11)", it: "vuota (RL11)"}
verdict_unproved: {en: not proved, it: non dimostrata}
verdict_off: {en: "rule switched off: not checked", it: "regola esclusa: non verificata"}
verdict_reached: {en: "proved: it can be reached", it: "dimostrata: è raggiungibile"}
verdict_unreachable: {en: "violated: it cannot be reached", it: "violata: non è raggiungibile"}
speed_of: {en: "speed of {names}", it: "velocità di {names}"}
effort: {en: "The proofs were given effort {effort}.", it: "Limite di calcolo delle dimostrazioni (effort): {effort}, dove 1 è quello normale."}
verdict_assumed: {en: "assumed, not proved", it: "ammessa, non dimostrata"}
verdict_lock: {en: "electric lock, assumed to hold", it: "blocco elettrico, ammesso efficiente"}
verdict_unread: {en: could not be read, it: non si legge}
may_be_empty:
  en: Whether it is empty (RL11) was not checked.
  it: Non è stato verificato se sia vuota (RL11).

sums: {en: "Calculation sheet: loops, feeders and supplies", it: "Foglio di calcolo: circuiti, alimentatori e trasformatori"}
other_figures: {en: Other figures against their limits, it: Altri valori rispetto ai limiti}
subject: {en: Subject, it: Ente}
working: {en: Working, it: Calcolo}
value: {en: Value, it: Valore}
allowed: {en: Allowed, it: Ammesso}
margin: {en: Margin, it: Margine}
result: {en: Result, it: Esito}
passes: {en: passes, it: conforme}

tracks: {en: Station plan, it: Piano schematico}
tracks_key:
  en: "A bar across the rail is a joint, and ✖ marks a faulty one. A point's normal leg is unbroken. A signal stands on the driver's left, with its head pointing the way that it faces. A is the feed end and R the receive end; the signs under a track are its senses of feed, local and field, = straight and × crossed, and its insulated rail, ◧ left or ◨ right. A dashed track has a rectifier relay, and points are numbered in italics. Which side a line branches to is not in the design, and may be mirrored."
  it: "Un trattino sul binario è un giunto, e ✖ ne indica uno errato. Il ramo normale di un deviatoio è continuo. Il segnale sta alla sinistra del macchinista, con la vela nel senso di marcia. A è l'estremo di alimentazione e R quello di ricezione; i segni sotto un circuito sono i sensi di alimentazione, locale e campagna, = diritto e × incrociato, e la fuga isolata, ◧ sinistra o ◨ destra. Un circuito tratteggiato ha il relè a raddrizzatore, e i deviatoi sono numerati in corsivo. Il lato di una diramazione non è nel progetto, e può essere speculare."

occupations: {en: W and H circuits, it: Circuiti dei relè W e H}
circuits_key:
  en: "Two plates are a front contact, and struck through a back contact. A small ring is a lever contact, a box is a net, and dashes are not connected. In a chart, the numbers are the input changes."
  it: "Due piastrine sono un contatto alto e, se barrate, un contatto basso. Un cerchietto è un contatto di leva, un rettangolo una catena, il tratteggio non è collegato. Nei diagrammi i numeri sono i passi."
release: {en: "{name} release", it: "sgancio {name}"}
not_drawn: {en: A circuit could not be read., it: Un circuito non si legge.}
chart: {en: "Timing chart of {code}", it: "Diagramma temporale di {code}"}
proof_passed: {en: proved, it: dimostrata}
proof_failed: {en: violated, it: violata}
proof_skipped: {en: not proved, it: non dimostrata}

inputs: {en: Files checked, it: File verificati}
checked_by: {en: Name and office, it: Nome e ufficio}
date: {en: Date, it: Data}
signature: {en: Signature, it: Firma}
wires: {en: Wires, it: Cablaggio}
wire_count:
  en: "What the {count} {count|wire amounts|wires amount} to. & is in series, | in parallel, and ! a back contact."
  it: "A che cosa {count|equivale|equivalgono} {count} {count|filo|fili}. & è la serie, | il parallelo, ! un contatto basso."
coil: {en: Coil or load, it: Bobina o carico}
fed_when: {en: Fed through, it: Alimentazione attraverso}
WI01: {en: Wired as its circuit says (WI01), it: Cablaggio conforme al circuito (WI01)}
source: {en: Source, it: Sorgente}
WI02: {en: Never short-circuited (WI02), it: Mai in corto circuito (WI02)}
no_wires: {en: it has no wires, it: non ha fili}
as_wired: {en: no circuit is given, it: nessun circuito indicato}
ignored_columns:
  en: "Not read from {file}, as its include asks: {columns}."
  it: "Colonne di {file} non lette, come chiede il suo include: {columns}."

plant: {en: Plant, it: Impianto}
revision: {en: Revision, it: Revisione}
drawing: {en: Sheet, it: Foglio}
remark: {en: Note, it: Nota}
designer: {en: Designer, it: Progettista}
checker: {en: Checker, it: Verificatore}
tester: {en: Tester on site, it: Collaudatore}
approver: {en: Approver, it: Approvatore}
mark_off: {en: "off", it: escl.}
basis: {en: What the proofs take on trust, it: Che cosa ammettono le dimostrazioni}
basis_assumptions: {en: Assumptions, it: Ipotesi}
basis_speeds: {en: Relay speeds, it: Velocità dei relè}
basis_sealed_keys: {en: "Sealed keys, which free the locking", it: "Tasti piombati, che liberano il bloccamento"}
basis_timers: {en: "Timers, which free the approach locking", it: "Temporizzatori, che liberano il bloccamento di approccio"}
missing: {en: "missing: {what}", it: "manca: {what}"}
checks: {en: Checks, it: Verifiche}

moment: {en: "At the failing moment:", it: "Nel momento dell'errore:"}
moment_key:
  en: "a block on a track is a train, a ringed lamp with a bar is a signal at proceed, and ? is a point with no detection. A heavy line carries current, a bridged contact is closed, and a dashed ring marks the suspect."
  it: "un rettangolo sul binario è un treno, una vela vuota con una barra è un segnale a via libera, e ? è un deviatoio senza controllo. Una linea grossa è percorsa da corrente, un contatto con il ponte è chiuso, e un contorno tratteggiato indica il sospetto."
coil_release: {en: release, it: sgancio}
coil_free: {en: frees the lever, it: libera la leva}
coil_net: {en: net, it: catena}
coil_latched: {en: latched, it: stabilizzato}
coil_slow: {en: "slow {moves}", it: "lento {moves}"}
coil_quick: {en: "quick {moves}", it: "rapido {moves}"}
appendix: {en: "Appendix: the circuits", it: "Appendice: i circuiti"}
relay: {en: Relay, it: Relè}
fronts_in: {en: Front contacts in, it: Contatti alti in}
backs_in: {en: Back contacts in, it: Contatti bassi in}

at_rest: {en: at rest, it: a riposo}
view_title: {en: "{plant}, step by step", it: "{plant}, passo per passo"}
view_route: {en: "✓ {subject} clears", it: "✓ {subject}: il segnale va a via libera"}
view_possible: {en: "✓ {subject} is reached", it: "✓ {subject}: è raggiungibile"}
view_nothing: {en: There is no run to show, it: Non c'è alcuna sequenza da mostrare}
view_own: {en: The steps that were given, it: I passi indicati}
view_choose: {en: Run, it: Sequenza}
view_first: {en: First step, it: Primo passo}
view_back: {en: Step back, it: Passo indietro}
view_next: {en: Step on, it: Passo avanti}
view_last: {en: Last step, it: Ultimo passo}
view_keys:
  en: "← and → take one step; Page Up and Page Down, one input change; Home and End, all. Click a contact to go to its coil. In the drawings,"
  it: "← e → fanno un passo; Pag↑ e Pag↓, un cambio di ingresso; Inizio e Fine, tutti. Un clic su un contatto porta alla sua bobina. Nei disegni,"
