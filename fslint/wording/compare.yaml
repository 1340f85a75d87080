no_git: {en: "--since needs git, which is not installed", it: "--since richiede git, che non è installato"}
git_failed: {en: "git could not give the old side: {why}", it: "git non ha potuto dare la versione precedente: {why}"}
no_revision:
  en: "git knows no revision '{revision}' here. A shallow clone, as CI makes, may lack it"
  it: "git non conosce qui la revisione '{revision}'. Può mancare in un clone parziale, come quelli della CI"
not_in_git:
  en: "git cannot give this file as it was: it is not stored here, or it leads out of the repository"
  it: "git non può dare questo file com'era: non è conservato qui, oppure porta fuori dal repository"
outside:
  en: "it lies outside the repository, so git cannot say what it was"
  it: "si trova fuori dal repository, quindi git non può dire com'era"
is_a_link:
  en: "it is a symbolic link, which may have led elsewhere in that revision; name the place that it leads to"
  it: "è un collegamento simbolico, che in quella revisione poteva portare altrove; indicare il luogo a cui porta"
unreadable:
  en: "nothing is compared until both sides can be read whole: {why}"
  it: "il confronto richiede che entrambe le versioni si leggano per intero: {why}"

title: {en: "Plant {name}", it: "Impianto {name}"}
no_change: {en: No change of meaning., it: Nessuna modifica sostanziale.}
counts:
  en: "{added} added, {removed} removed, {changed} changed."
  it: "Aggiunti: {added}. Tolti: {removed}. Modificati: {changed}."
plant_same:
  en: "Proved: the relays, signals and points behave as before."
  it: "Dimostrato: relè, segnali e deviatoi si comportano come prima."
plant_differs: {en: The plant does not behave as before., it: L'impianto non si comporta come prima.}
plant_undecided:
  en: It is not proved that the plant behaves as before.
  it: Non è dimostrato che l'impianto si comporti come prima.
new_errors:
  en: "The new version has {count} new {count|error|errors}. The site tests say what it does, right or wrong."
  it: "La nuova versione ha {count} {count|nuovo errore|nuovi errori}. Le prove dicono che cosa fa, giusto o sbagliato che sia."
same: {en: "same behaviour (proved)", it: "stesso comportamento (dimostrato)"}
differs: {en: behaviour differs, it: comportamento diverso}
undecided: {en: behaviour undecided, it: comportamento non deciso}

changes: {en: Changes, it: Modifiche}
as_wired: {en: "{name}, as wired", it: "{name}, come cablato"}
takes_out: {en: "take out {contacts|contact|contacts} {contacts}", it: "togliere {contacts|il contatto|i contatti} {contacts}"}
puts_in: {en: "put in {contacts|contact|contacts} {contacts}", it: "inserire {contacts|il contatto|i contatti} {contacts}"}
rearranged: {en: "the same contacts, joined or shared otherwise", it: "stessi contatti, collegati o condivisi diversamente"}
was: {en: "  was {text}", it: "  era {text}"}
now: {en: "  now {text}", it: "  ora {text}"}
not_stated: {en: "(none)", it: "(nessuno)"}
fleeting:
  en: "no test is given, since the difference found lasts an instant, or needs a race between relays or timers: {story}"
  it: "nessuna prova, perché la differenza trovata dura un istante o dipende da una corsa critica tra relè o temporizzatori: {story}"
untested: {en: "no site test was found for this; write one yourself", it: "non si è trovata una prova in campo; occorre scriverne una"}
unread: {en: "Not compared, in tables that have been edited", it: "Non confrontato, in tabelle che sono state modificate"}
setting: {en: "set to '{name}: {value}'", it: "regolato su '{name}: {value}'"}
no_room: {en: "… and {count} more, which the terminal lists", it: "… e altri {count}, elencati nel terminale"}

wires: {en: Wires, it: Fili}
wire_added: {en: "run {ends}", it: "posare {ends}"}
wire_removed: {en: "remove {ends}", it: "togliere {ends}"}
wire_changed: {en: "renumber {ends}", it: "rinumerare {ends}"}
wires_added: {en: To run, it: Da posare}
wires_removed: {en: To remove, it: Da togliere}
wires_changed: {en: To renumber, it: Da rinumerare}
from: {en: From, it: Da}
to: {en: To, it: A}
number: {en: Number, it: Numero}
done: {en: Done, it: Fatto}

new: {en: new, it: nuovo}
gone: {en: gone, it: non più}
findings: {en: Findings, it: Rilievi}
skipped: {en: Skipped checks, it: Verifiche saltate}
waived: {en: Waivers, it: Deroghe}
assumptions: {en: Assumptions, it: Ipotesi}
speeds: {en: Relay speeds taken on trust, it: Tempi dei relè presi per buoni}
settings: {en: Settings, it: Impostazioni}
one_of_settings: {en: "{name}", it: "{name}"}
one_of_findings: {en: "{rule} {message}", it: "{rule} {message}"}
one_of_skipped: {en: "{subject} is not checked by {rules}", it: "{subject} senza le verifiche {rules}"}
one_of_waived: {en: "{rule} {message}. Reason: {reason}", it: "{rule} {message}. Motivo: {reason}"}
one_of_assumptions: {en: "{name}", it: "{name}"}
one_of_speeds: {en: "{name}, {attribute}: {value}", it: "{name}, {attribute}: {value}"}
margins: {en: Margins that have shrunk, it: Margini ridotti}
margin:
  en: "{rule} {subject}: {old} → {new} (it is {value}; allowed {allowed})"
  it: "{rule} {subject}: {old} → {new} (vale {value}; ammesso {allowed})"

tests: {en: Site tests, it: Prove in campo}
tests_of: {en: "Site tests of route {route}", it: "Prove in campo dell'itinerario {route}"}
other_tests: {en: Site tests with no route cleared, it: Prove in campo senza itinerari a via libera}
test_about: {en: "For {subjects}", it: "Per {subjects}"}
from_rest: {en: start from rest, it: partire da riposo}
wait: {en: "wait {time} for {name}", it: "attendere {time} per {name}"}
tried: {en: "{move}, if it can", it: "{move}, se può"}
result: {en: "{subject}: was {old}; must now be {new}", it: "{subject}: era {old}; ora deve essere {new}"}
old_does: {en: The old plant, it: Impianto precedente}
new_must: {en: The new one must be, it: Il nuovo deve essere}
absent: {en: absent, it: assente}
clear_on: {en: at proceed, it: a via libera}
clear_off: {en: at stop, it: a via impedita}
to_normal_on: {en: driven to normal, it: comandato in posizione normale}
to_normal_off: {en: not driven to normal, it: non comandato in posizione normale}
to_reverse_on: {en: driven to reverse, it: comandato in posizione rovescia}
to_reverse_off: {en: not driven to reverse, it: non comandato in posizione rovescia}
up_on: {en: up, it: eccitato}
up_off: {en: down, it: diseccitato}
position_on: {en: "at {position}", it: "in {position}"}
position_off: {en: "kept from {position}", it: "impedita ad andare in {position}"}
circuit_on: {en: fed, it: alimentato}
circuit_off: {en: not fed, it: non alimentato}
release_on: {en: fed on its release coil, it: alimentato sulla bobina di sgancio}
release_off: {en: not fed on its release coil, it: non alimentato sulla bobina di sgancio}
free_on: {en: unlocked, it: libera}
free_off: {en: locked, it: bloccata}
wires_on: {en: fed by its wires, it: alimentato dai suoi fili}
wires_off: {en: not fed by its wires, it: non alimentato dai suoi fili}

sheet: {en: "Modification sheet: {plants}", it: "Foglio di modifica: {plants}"}
plant: {en: Plant, it: Impianto}
before: {en: Before, it: Prima}
after: {en: After, it: Dopo}
before_as_wired: {en: "Before, as wired", it: "Prima, come cablato"}
after_as_wired: {en: "After, as wired", it: "Dopo, come cablato"}
work_tree: {en: the working files, it: i file di lavoro}
revised: {en: "{side} (revision {revision})", it: "{side} (revisione {revision})"}
plan: {en: Station plan, it: Piano schematico}
plan_key:
  en: "A name with + is added, one with − is taken out, and one with * is changed."
  it: "Un nome con + è aggiunto, uno con − è tolto, uno con * è modificato."
circuits_key:
  en: "A contact in a solid frame with + is put in; one in a dashed frame with − is taken out."
  it: "Un contatto in cornice continua con + va inserito; uno in cornice tratteggiata con − va tolto."
signatures: {en: Signatures, it: Firme}
