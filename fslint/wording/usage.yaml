# Help and usage errors. Each is found by its English, which must be as the source has it.

# argparse's own.
usage: {en: "usage:", it: "uso:"}
positional: {en: "positional arguments", it: "argomenti"}
options: {en: "options", it: "opzioni"}
help: {en: "show this help message and exit", it: "mostra questo aiuto ed esce"}
version: {en: "show program's version number and exit", it: "mostra la versione ed esce"}
argument: {en: "argument {name}: {why}", it: "argomento {name}: {why}"}
unrecognized: {en: "unrecognized arguments: {words}", it: "argomenti sconosciuti: {words}"}
required:
  en: "the following arguments are required: {names}"
  it: "mancano questi argomenti: {names}"
invalid_choice:
  en: "invalid choice: {text} (choose from {choices})"
  it: "{text} non è ammesso (scegliere tra {choices})"
invalid_value: {en: "invalid {type} value: {text}", it: "{text} non è un valore di tipo {type}"}
one_value: {en: "expected one argument", it: "occorre un valore"}
no_value: {en: "ignored explicit argument {text}", it: "non vuole un valore, e ha ricevuto {text}"}
not_with: {en: "not allowed with argument {name}", it: "non si può usare con {name}"}
ambiguous:
  en: "ambiguous option: {text} could match {names}"
  it: "opzione ambigua: {text} può essere {names}"

# Usage errors.
see_help: {en: "'{command} --help' lists the options.", it: "'{command} --help' elenca le opzioni."}
not_a_number: {en: "'{text}' is not a number of 0 or more", it: "'{text}' non è un numero da 0 in su"}
not_whole:
  en: "'{text}' is not a whole number of {least} or more"
  it: "'{text}' non è un numero intero da {least} in su"
loop_or_length:
  en: "give either --loop, or --length and --conductor"
  it: "indicare --loop, oppure --length e --conductor"
points_or_crossovers: {en: "give --points or --crossovers", it: "indicare --points o --crossovers"}
current_and_voltage:
  en: "give both --current and --voltage, the voltage above zero"
  it: "indicare sia --current sia --voltage, con la tensione maggiore di zero"

# Options that commands share.
lang: {en: "the language of findings and reports", it: "la lingua dei rilievi e delle relazioni"}
color: {en: "when to use colour", it: "quando usare il colore"}
config:
  en: "use this config, not the nearest .fslint.yaml"
  it: "usa questa configurazione anziché il .fslint.yaml più vicino"
paths:
  en: "files or folders (default: this folder)"
  it: "file o cartelle (se omessi: questa cartella)"
select:
  en: "only these codes, prefixes or names, comma-separated"
  it: "solo questi codici, prefissi o nomi, separati da virgole"
ignore: {en: "leave these out", it: "esclude queste regole"}
strict:
  en: "fail on warnings and skipped checks too"
  it: "fallisce anche per gli avvisi e le verifiche saltate"
as_of:
  en: "apply only the circulars issued by then (1949-03-25)"
  it: "applica solo le circolari emanate entro quella data (1949-03-25)"
effort:
  en: "multiply the budget of each proof"
  it: "moltiplica il limite di lavoro di ogni dimostrazione"
no_cache:
  en: "neither reuse nor keep the lemmas and traces of slow proofs"
  it: "non riusa né conserva i lemmi e le sequenze delle dimostrazioni lente"
jobs:
  en: "processes to use, for many plants or for the proofs of a large one (default: one a core)"
  it: "processi da usare, per molti impianti o per le dimostrazioni di uno grande (se omesso: uno per core)"

# Each command.
check:
  en: "Checks relay interlocking designs (.fsd; '-' is standard input)."
  it: "Verifica i progetti di apparati centrali a relè (.fsd; '-' è lo standard input)."
check_epilog:
  en: |-
    other commands, each with its own --help:
      fslint rules          list the rules
      fslint explain        say what a rule requires, and why
      fslint init           start a design repository
      fslint calc           do the circulars' sizing sums
      fslint simulate       apply input changes and watch the relays
      fslint circuits       print what the wires amount to
      fslint draft-routes   write the route table that the track plan implies
      fslint report         write an HTML report to print and sign
      fslint view           write a page in which findings and routes are stepped through
      fslint compare        say what a revision changes
      fslint export         write the proofs as AIGER, for another model checker
      fslint survey         tabulate plants against circulars
      fslint lsp            serve an editor

    exit code: 0 no error, 1 an error was found, 2 fslint could not do its job
  it: |-
    altri comandi, ciascuno con il proprio --help:
      fslint rules          elenca le regole
      fslint explain        spiega che cosa richiede una regola, e perché
      fslint init           avvia un repository di progetti
      fslint calc           esegue i calcoli di dimensionamento delle circolari
      fslint simulate       esegue dei passi e mostra i relè
      fslint circuits       scrive i circuiti a cui equivalgono i fili
      fslint draft-routes   scrive la tabella degli itinerari che segue dal piano
      fslint report         scrive una relazione HTML da stampare e firmare
      fslint view           scrive una pagina in cui seguire rilievi e itinerari passo per passo
      fslint compare        dice che cosa cambia con una revisione
      fslint export         scrive le dimostrazioni in AIGER, per un altro verificatore
      fslint survey         fa il prospetto degli impianti rispetto alle circolari
      fslint lsp            fa da server per un editor

    codice di uscita: 0 nessun errore, 1 trovato un errore, 2 verifica impossibile
check_format: {en: "how to show the findings", it: "come mostrare i rilievi"}
check_output: {en: "write them to a file", it: "li scrive in un file"}
check_show_skipped:
  en: "list the checks that could not be made"
  it: "elenca le verifiche che non si sono potute fare"
check_baseline:
  en: "fail only on findings that are new or worse"
  it: "fallisce solo per i rilievi nuovi o peggiorati"
check_changed:
  en: "for hooks: pass over files that no plant depends on"
  it: "per gli hook: tralascia i file da cui non dipende nessun impianto"
check_write_baseline: {en: "record today's findings", it: "registra i rilievi di oggi"}
check_diff: {en: "show what --fix would change", it: "mostra che cosa cambierebbe --fix"}
check_fix:
  en: "correct taps, fuses, resistors, straps and senses"
  it: "corregge prese, fusibili, resistenze, ponticelli e sensi"
rules:
  en: "Lists every rule, with those of plug-ins and of the config's packs."
  it: "Elenca tutte le regole, comprese quelle dei plug-in e dei pacchetti della configurazione."
explain:
  en: "Says what a rule requires and why, with an example of each outcome."
  it: "Spiega che cosa richiede una regola e perché, con un esempio per ogni esito."
explain_rule:
  en: "a rule's code or name, or a kind of declaration"
  it: "il codice o il nome di una regola, o un tipo di dichiarazione"
init:
  en: "Writes a plant that passes, a config and a pre-commit entry. Overwrites nothing."
  it: "Scrive un impianto conforme, una configurazione e una voce per pre-commit. Non sovrascrive nulla."
simulate:
  en: "Applies input changes, and shows each relay move and why."
  it: "Esegue i passi indicati e mostra ogni movimento dei relè con la sua causa."
simulate_epilog:
  en: |-
    A step is NAME=STATE: S=i for a lever, which passes through the positions between; Op=down or
    Op=up for a track, key, input relay or relay of a pair; T=up for a timer that runs out. Naming a
    relay that is due makes it move first. A finding's JSON trace can be given as one step, or on
    standard input as '-'.
  it: |-
    Un passo è NOME=STATO: S=i per una leva, che passa per le posizioni intermedie; Op=down o
    Op=up per un circuito di binario, un tasto, un relè d'ingresso o di controllo; T=up per un
    temporizzatore che scade. Un relè che sta per muoversi, se nominato, si muove per primo. La
    sequenza JSON di un rilievo si può dare come unico passo, o sullo standard input con '-'.
report:
  en: "Writes one HTML file that a checking engineer can print and sign."
  it: "Scrive un file HTML che il verificatore può stampare e firmare."
report_baseline:
  en: "set apart the findings that are already known"
  it: "tiene a parte i rilievi già noti"
report_output: {en: "the file to write", it: "il file da scrivere"}
circuits:
  en: "Prints what a plant's wires amount to, as relay circuits."
  it: "Scrive i circuiti dei relè a cui equivalgono i fili di un impianto."
circuits_output: {en: "write them to a new file", it: "li scrive in un file nuovo"}
circuits_print:
  en: "changes nothing; older scripts give it"
  it: "non cambia nulla; lo usano i vecchi script"
draft_routes:
  en: "Writes the route table that a plant's track plan implies, as CSV for 'include route'."
  it: "Scrive la tabella degli itinerari che segue dal piano dei binari, in CSV per 'include route'."
draft_routes_output: {en: "write it to a new file", it: "la scrive in un file nuovo"}
export:
  en: "Writes each question of a plant's proofs as AIGER, for another model checker."
  it: "Scrive in AIGER ogni quesito delle dimostrazioni di un impianto, per un altro verificatore."
export_output: {en: "a new or empty folder", it: "una cartella nuova o vuota"}
survey:
  en: "Tabulates plants against circulars: which comply, which are still to modify."
  it: "Fa il prospetto degli impianti rispetto alle circolari: quali sono conformi, quali da modificare."
survey_output: {en: "write it to a file", it: "lo scrive in un file"}
lsp:
  en: "Runs a language server on standard input and output, for an editor."
  it: "Avvia un language server su standard input e output, per un editor."
lsp_stdio:
  en: "changes nothing; some editors always give it"
  it: "non cambia nulla; alcuni editor lo indicano sempre"
calc:
  en: "The circulars' sizing sums. Write figures as in a design (550m, 0,8km, 10/10); a bare number is in m, ohm, A, V or Hz."
  it: "I calcoli di dimensionamento delle circolari. I valori si scrivono come in un progetto (550m, 0,8km, 10/10); un numero senza unità è in m, ohm, A, V o Hz."
loop:
  en: "loop resistance, and the longest run for a conductor"
  it: "resistenza di andata e ritorno, e lunghezza massima per un conduttore"
loop_conductor: {en: "10/10, 1.5mm or 1.5mm2", it: "10/10, 1,5mm o 1,5mm2"}
loop_parallel:
  en: "conductors in parallel on each leg"
  it: "conduttori in parallelo su ciascun ramo"
loop_limit:
  en: "a loop limit other than the circulars'"
  it: "un limite di resistenza diverso da quello delle circolari"
signal:
  en: "tap and fuse for a feeder of like signals"
  it: "presa e fusibile per un alimentatore di segnali uguali"
signal_loop:
  en: "the feed loop; or give --length and --conductor"
  it: "la resistenza della linea di alimentazione; oppure indicare --length e --conductor"
signal_pairs:
  en: "detection pairs on each signal"
  it: "coppie di relè di controllo per ogni segnale"
signal_supply:
  en: "at the start of the feeder, if not the circular's"
  it: "all'inizio dell'alimentatore, se diversa da quella della circolare"
points:
  en: "feeder load, transformer size and first settings"
  it: "carico dell'alimentatore, potenza del trasformatore e prime regolazioni"
track:
  en: "tap, and the resistors that stand in for wet weather"
  it: "presa, e resistenze che simulano il tempo umido"
track_current:
  en: "at the feed end, with the receive transformer off"
  it: "all'estremo di alimentazione, con il trasformatore di ricezione staccato"
track_voltage:
  en: "across the rails, a third of the way from the feed end"
  it: "tra le rotaie, a un terzo della lunghezza dall'estremo di alimentazione"
block:
  en: "voltage and resistor for an FS 1938 instrument with a Cardani"
  it: "tensione e resistenza per un istrumento FS 1938 con un Cardani"
block_line: {en: "the line's resistance", it: "la resistenza della linea"}
block_supply: {en: "at the FS end", it: "all'estremo FS"}
view:
  en: "Writes one HTML file in which a plant's findings and routes are stepped through."
  it: "Scrive un file HTML in cui seguire passo per passo i rilievi e gli itinerari di un impianto."
simulate_output: {en: "also write a page in which to step through it", it: "scrive anche una pagina in cui seguirla passo per passo"}
compare:
  en: "Says what a revision changes, and which tests to make on site."
  it: "Dice che cosa cambia con una revisione, e quali prove fare in campo."
compare_epilog:
  en: |2-
      fslint compare OLD NEW
      fslint compare --since REVISION [PATH ...]

    exit code: 0 no change of meaning, 1 some, 2 fslint could not compare
  it: |2-
      fslint compare PRIMA DOPO
      fslint compare --since REVISIONE [PERCORSO ...]

    codice di uscita: 0 nessuna modifica sostanziale, 1 qualcuna, 2 confronto impossibile
compare_since: {en: "take the old side from git", it: "prende da git la versione precedente"}
compare_format: {en: "how to show the changes", it: "come mostrare le modifiche"}
compare_output:
  en: "write them to a file; FILE.html is a sheet to sign"
  it: "le scrive in un file; FILE.html è un foglio da firmare"
compare_sides:
  en: "name the old side and the new, or give --since"
  it: "indicare la versione precedente e la nuova, oppure --since"
