error: {en: error, it: errore}
warning: {en: warning, it: avviso}
info: {en: info, it: nota}
skipped: {en: skipped, it: saltata}
waived: {en: waived, it: in deroga}
remedy: {en: remedy, it: rimedio}
sheet: {en: "sheet {sheet}", it: "foglio {sheet}"}

errors: {en: "{count} {count|error|errors}", it: "{count} {count|errore|errori}"}
warnings: {en: "{count} {count|warning|warnings}", it: "{count} {count|avviso|avvisi}"}
infos: {en: "{count} {count|note|notes}", it: "{count} {count|nota|note}"}
plants: {en: "{count} plants", it: "{count} impianti"}
found: {en: "Found {found} in {where}.", it: "Rilievi ({where}): {found}."}
clean: {en: "No findings in {where}.", it: "Nessun rilievo ({where})."}
only_known:
  en: "No findings in {where} but those waived or in the baseline."
  it: "Nessun rilievo ({where}) oltre a quelli in deroga o nella baseline."
incomplete:
  en: "No findings in {where}, but not everything could be checked."
  it: "Nessun rilievo ({where}), ma non si è potuto verificare tutto."
nothing_to_check: {en: No plant depends on these files., it: Nessun impianto dipende da questi file.}
tally:
  en: "{passed} {passed|check|checks} passed, {failed} failed, {skipped} skipped, {waived} waived"
  it: "{passed} {passed|verifica superata|verifiche superate}, {failed} {failed|non superata|non superate}, {skipped} {skipped|saltata|saltate}, {waived} in deroga"
assumptions:
  en: "The proofs rest on {count} {count|assumption|assumptions}: {names}."
  it: "Le dimostrazioni poggiano su {count} ipotesi: {names}."
speeds:
  en: "The proofs rest on the '{attribute}' of {count} {count|relay|relays}: {names}."
  it: "Le dimostrazioni poggiano su '{attribute}' di {count} relè: {names}."
more: {en: "{count} more", it: "altri {count}"}
same_cause:
  en: "{count} more {count|finding follows|findings follow} from the same cause:"
  it: "dalla stessa causa {count|deriva|derivano} ancora {count} {count|rilievo|rilievi}:"
baselined: {en: "{count} in the baseline", it: "{count} nella baseline"}
sentence: {en: "{text}.", it: "{text}."}
skipped_together:
  en: "{count} checks ({codes}) wait for the errors to be mended; missing: {missing}"
  it: "{count} verifiche ({codes}) attendono la correzione degli errori; manca: {missing}"
kind_rules:
  en: "'{kind}' is a kind of declaration. 'fslint explain CODE' explains each of its rules."
  it: "'{kind}' è un tipo di dichiarazione. 'fslint explain CODICE' spiega ciascuna delle sue regole."
strictly:
  en: "The check is strict, so a warning or a skipped check fails it."
  it: "La verifica è rigorosa (strict): un avviso o una verifica saltata la fanno fallire."
see_skipped:
  en: --show-skipped lists what each skipped check lacks.
  it: Con --show-skipped si vede che cosa manca a ogni verifica saltata.
fixable:
  en: "{count} {count|finding has|findings have} a fix: --diff shows, --fix applies."
  it: "{count} {count|rilievo ha|rilievi hanno} una correzione: --diff la mostra, --fix la applica."
rules_off: {en: "Rules off: {codes}", it: "Regole escluse: {codes}"}
rules_off_in_some: {en: "Rules off for some plants: {codes}", it: "Regole escluse per alcuni impianti: {codes}"}
as_of: {en: "Judged as of {date}.", it: "Verifica secondo le norme al {date}."}
not_issued:
  en: "Judged as of {date}. Rules not yet issued: {codes}"
  it: "Verifica secondo le norme al {date}. Regole non ancora emanate: {codes}"
excluded: {en: "Excluded by the config: {files}", it: "Esclusi dalla configurazione: {files}"}
baseline_written:
  en: "Wrote the baseline {file}; give it as --baseline from now on."
  it: "Scritta la baseline {file}; d'ora in poi va indicata con --baseline."
fixed: {en: "Fixed {place}: {old} → {new}", it: "Corretto {place}: {old} → {new}"}
rewire:
  en: "Only the design was changed: the wiring and the drawings must be changed to match."
  it: "È cambiato solo il progetto: cablaggio e disegni vanno modificati di conseguenza."
no_fixes: {en: There is nothing that can be fixed by itself., it: Non c'è nulla da correggere automaticamente.}
fixes_disagree:
  en: "the plants that share {file} need different fixes; nothing was written"
  it: "gli impianti che condividono {file} richiedono correzioni diverse; non è stato scritto nulla"
not_with: {en: "it cannot be used with {other}", it: "non si può usare con {other}"}
standard_input: {en: standard input, it: lo standard input}
interrupted: {en: interrupted; the check is not complete, it: interrotto; la verifica non è completa}
written: {en: "Wrote {file}", it: "Scritto {file}"}
kept: {en: "Kept {file}, which was already there", it: "Lasciato {file}, che c'era già"}
add_hook: {en: "Add this under 'repos:' in {file}:", it: "Aggiungere sotto 'repos:' in {file}:"}
next_step: {en: "Now run: fslint {folder}", it: "Ora eseguire: fslint {folder}"}
few_annotations:
  en: "GitHub annotates only the first {count} findings of each severity; this log and the job summary have the rest."
  it: "GitHub annota solo i primi {count} rilievi di ogni gravità; gli altri sono in questo log e nel riepilogo del job."
more_in_log: {en: "The log has {count} more.", it: "Nel log ce ne sono ancora {count}."}
no_job_summary:
  en: "The job summary could not be written: {why}"
  it: "Impossibile scrivere il riepilogo del job: {why}"

finding: {en: Finding, it: Rilievo}
code: {en: Code, it: Codice}
name: {en: Name, it: Nome}
severity: {en: Severity, it: Gravità}
source: {en: Source, it: Fonte}
no_circular: {en: No circular; this is fslint's own rule., it: Nessuna circolare; è una regola propria di fslint.}
says: {en: What the circular says, it: Che cosa dice la circolare}
principle: {en: The principle, it: Il principio}
why: {en: "Why it matters, in our words", it: "Perché conta, con parole nostre"}
reading: {en: "Our reading and tolerances, not in the circular", it: "Nostra lettura e nostre tolleranze"}
failing: {en: Fails, it: Non conforme}
passing: {en: Passes, it: Conforme}
"off": {en: "off", it: esclusa}

plant: {en: Plant, it: Impianto}
file: {en: File, it: File}
complies: {en: complies, it: conforme}
to_modify: {en: "to modify ({count})", it: "da modificare ({count})"}
with_waivers: {en: "waived ({count})", it: "in deroga ({count})"}
not_established: {en: not established, it: non accertato}
not_applicable: {en: "-", it: "-"}
survey_line:
  en: "{circular}: complying {complies}, to modify {to_modify}, with waivers {with_waivers}, not established {not_established}"
  it: "{circular}: conformi {complies}, da modificare {to_modify}, in deroga {with_waivers}, non accertati {not_established}"
survey_key:
  en: "'not established': a check was skipped or off, or the design has errors. '-': nothing in the plant falls under the circular."
  it: "'non accertato': una verifica è saltata o esclusa, o il progetto ha errori. '-': nulla nell'impianto ricade sotto la circolare."
other_errors:
  en: "{plant} also has {count} {count|error|errors} under no circular; 'fslint {file}' shows {count|it|them}"
  it: "{plant} ha anche {count} {count|errore|errori} fuori dalle circolari; vedere 'fslint {file}'"
rewire_too:
  en: If these are applied, the wiring and the drawings must be changed to match.
  it: Se si applicano, cablaggio e disegni vanno modificati di conseguenza.
passed: {en: "{count} passed", it: "{count} {count|superata|superate}"}
code_action:
  en: "Fix {code}: {changes} (the wiring must be changed to match)"
  it: "Correggi {code}: {changes} (il cablaggio va modificato di conseguenza)"
taken_as_command:
  en: "'{word}' is taken as the command. To check the designs of that name, write ./{word}"
  it: "'{word}' è inteso come comando. Per verificare i progetti con questo nome scrivere ./{word}"
taken_as_path:
  en: "'{word}' is taken as a path to check. For the command, see 'fslint {word} --help'"
  it: "'{word}' è inteso come percorso da verificare. Per il comando vedere 'fslint {word} --help'"
