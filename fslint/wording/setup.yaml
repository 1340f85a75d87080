# What stops fslint from doing its job.
no_design: {en: no .fsd file was found here, it: qui non c'è nessun file .fsd}
all_excluded: {en: every plant here is excluded by the config, it: tutti gli impianti qui sono esclusi dalla configurazione}
unused_file: {en: no plant includes or uses this file, it: nessun impianto include o usa questo file}
nothing_selected: {en: "--select names no rule", it: "--select non indica nessuna regola"}
unknown_rule: {en: "'{text}' is not a rule; {hint}", it: "'{text}' non è una regola; {hint}"}
see_rules: {en: "'fslint rules' lists them", it: "l'elenco si ha con 'fslint rules'"}
rule_crashed:
  en: "rule {code} ({name}) crashed on {subject}: {why}"
  it: "la regola {code} ({name}) si è bloccata su {subject}: {why}"
internal:
  en: "fslint itself failed, and nothing was proved: {why}. Set FSLINT_DEBUG=1 to see where"
  it: "errore interno di fslint, nulla è stato dimostrato: {why}. Con FSLINT_DEBUG=1 si vede dove"
plugin_failed: {en: "the plug-in {name} cannot be loaded: {why}", it: "impossibile caricare il plug-in {name}: {why}"}
not_a_plugin:
  en: "the entry point {name} is not an fslint.plugin.Plugin"
  it: "l'entry point {name} non è un fslint.plugin.Plugin"
check_without_rule:
  en: "a plug-in has a check for {code}, and no pack has that rule"
  it: "un plug-in ha una verifica per {code}, ma nessun pacchetto ha quella regola"
needs_extra:
  en: "this needs {package}; install it with: python -m pip install {package}"
  it: "serve {package}; si installa con: python -m pip install {package}"
bad_baseline:
  en: this is not a baseline as --write-baseline writes it
  it: questa non è una baseline come la scrive --write-baseline
later_version:
  en: "this file has format version {version}, and this fslint reads version {known}; upgrade fslint"
  it: "il file ha la versione di formato {version} e questo fslint legge la {known}: aggiornare fslint"
bad_option: {en: "{option}: {why}", it: "{option}: {why}"}

not_yaml: {en: "this is not valid YAML ({why})", it: "non è YAML valido ({why})"}
yaml_tab: {en: YAML is indented with spaces and this line has a tab, it: in YAML si rientra con gli spazi e questa riga ha una tabulazione}
yaml_tag:
  en: "YAML tags such as {tag} are not read; text that starts with '!' goes in quotes"
  it: "i tag YAML come {tag} non sono ammessi; un testo che comincia con '!' va tra virgolette"
yaml_too_large:
  en: "the file is over the limit of {values} values (aliases written out) or {depth} levels"
  it: "il file supera il limite di {values} valori (con gli alias sviluppati) o di {depth} livelli"
two_documents: {en: the file holds more than one YAML document, it: il file contiene più di un documento YAML}
unknown_alias:
  en: "the alias *{name} refers to nothing before it; text that starts with '*' goes in quotes"
  it: "l'alias *{name} non si riferisce a nulla; un testo che comincia con '*' va tra virgolette"
brace_needs_quotes: {en: a key must be plain text, it: una chiave deve essere testo semplice}
key_twice: {en: "'{key}' is given twice", it: "'{key}' compare due volte"}
not_a_mapping: {en: "'key: value' lines are expected here", it: "qui occorrono righe 'chiave: valore'"}
not_text: {en: one value is expected here, it: qui occorre un valore}
unknown_key: {en: "unknown key '{key}'; {hint}", it: "chiave '{key}' sconosciuta; {hint}"}
missing_key: {en: "missing here: {keys}", it: "qui manca: {keys}"}
bad_choice: {en: "'{text}' is not known; {hint}", it: "'{text}' è sconosciuto; {hint}"}
bad_date:
  en: "'{text}' is not a date written year-month-day, such as 1949-03-26"
  it: "'{text}' non è una data nella forma anno-mese-giorno, come 1949-03-26"

always_error: {en: "{code} is always an error", it: "{code} è sempre un errore"}
unknown_parameter: {en: "{code} has no parameter '{name}'; {hint}", it: "{code} non ha il parametro '{name}'; {hint}"}
has_none: {en: it has none, it: non ne ha nessuno}
parameter_conflict:
  en: "several rules share '{name}', and it is given two different values"
  it: "'{name}' è comune a più regole e qui ha due valori diversi"
row_size: {en: "each row must give {columns}", it: "ogni riga deve dare {columns}"}
bad_effort:
  en: "'{text}' is not a number of 0 or more"
  it: "'{text}' non è un numero maggiore o uguale a 0"
pack_not_yaml:
  en: "'{text}' is not a .yaml pack; Python checks come only from installed packages"
  it: "'{text}' non è un pacchetto .yaml; le verifiche in Python vengono solo da pacchetti installati"

no_rules: {en: the pack has no rules, it: il pacchetto non ha regole}
bad_code:
  en: "'{text}' is not a rule code, which is capitals and then digits, such as FN01"
  it: "'{text}' non è un codice di regola, cioè maiuscole seguite da cifre, come FN01"
bad_name:
  en: "'{text}' is not a rule name, which is small letters, digits and '-', such as short-track"
  it: "'{text}' non è un nome di regola, cioè minuscole, cifre e '-', come binario-corto"
rule_twice: {en: "{text} is already a rule, in {file}", it: "{text} è già una regola, in {file}"}
circular_and_principle:
  en: "a pack cites a 'circular' or a 'principle', and not both"
  it: "un pacchetto cita 'circular' oppure 'principle', non entrambi"
circular_twice:
  en: "another pack gives circular {id} a different date"
  it: "un altro pacchetto dà alla circolare {id} una data diversa"
parameter_twice:
  en: "another pack already has the shared parameter '{name}'"
  it: "un altro pacchetto ha già il parametro comune '{name}'"
parameter_hides:
  en: "the parameter '{name}' has the name of an attribute or quantity of a {kind}"
  it: "il parametro '{name}' ha il nome di un attributo o di una grandezza di '{kind}'"
no_check:
  en: "nothing checks {code}: it needs 'for' and a test, or a check from a plug-in"
  it: "nulla verifica {code}: occorrono 'for' e una prova, o la verifica di un plug-in"
no_test: {en: "a rule needs a kind in 'for', and one of {keys}", it: "a una regola occorrono un tipo in 'for' e uno tra {keys}"}
relays_only: {en: "'{key}' needs 'for: relay'", it: "'{key}' richiede 'for: relay'"}
plant_only: {en: "'{key}' needs 'for: plant'", it: "'{key}' richiede 'for: plant'"}
case_of_one_test:
  en: "'case' names one test; give each test its own entry under 'checks'"
  it: "'case' indica una sola prova; dare a ogni prova la propria voce sotto 'checks'"
branch_too_long: {en: "a branch can name at most {limit} contacts", it: "un ramo può indicare al più {limit} contatti"}
cannot_fix:
  en: "'fix' needs a requirement of the form 'attribute == figure'"
  it: "'fix' richiede una condizione nella forma 'attributo == valore'"
bad_expression: {en: "'{text}' cannot be read from '{rest}' on", it: "'{text}' non si legge da '{rest}' in poi"}
expression_ends: {en: "'{text}' ends too soon", it: "'{text}' finisce troppo presto"}
expression_too_large:
  en: "the expression is over the limit of {length} characters or {depth} levels"
  it: "l'espressione supera il limite di {length} caratteri o {depth} livelli"
unknown_term:
  en: "'{name}' is no attribute, quantity or parameter for a {kind}; {hint}"
  it: "'{name}' non è un attributo, una grandezza o un parametro di '{kind}'; {hint}"
not_a_reference:
  en: "'{name}' of a {kind} does not name one other declaration, so nothing can follow it"
  it: "'{name}' di '{kind}' non indica una singola altra dichiarazione, quindi nulla può seguirlo"
wrong_type: {en: "'{term}' is {found}, and {wanted} is needed", it: "'{term}' è {found}, ma occorre {wanted}"}
no_such_unit: {en: "'{term}' has no unit that fslint knows", it: "'{term}' non ha un'unità che fslint conosca"}
displaced:
  en: "fslint's own rule {code} {name} is NOT checked, since a pack has taken its code; give the pack's rule another."
  it: "La regola {code} {name} di fslint NON è verificata, perché un pacchetto ne usa il codice; dare un altro codice alla regola del pacchetto."
