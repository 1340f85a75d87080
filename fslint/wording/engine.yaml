months:
  en: Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec
  it: gennaio febbraio marzo aprile maggio giugno luglio agosto settembre ottobre novembre dicembre
dated: {en: "{reference} of {day} {month} {year}", it: "{reference} del {day} {month} {year}"}
principle: {en: general principle, it: principio generale}
or: {en: " or ", it: " o "}
none: {en: none, it: nessuno}
not_stated: {en: not stated, it: non indicato}
"yes": {en: "yes", it: sì}
"no": {en: "no", it: "no"}

skipped: {en: "{subject} was not checked; missing: {missing}", it: "{subject}: verifica saltata; manca: {missing}"}
attribute_of: {en: "{attribute} of {subject}", it: "{attribute} ({subject})"}
unreadable: {en: "a readable {what}", it: "{what} leggibile"}
missing_proof: {en: a proof within the budget, it: una dimostrazione entro il limite di lavoro}
missing_readable_wires: {en: wires that can all be read and reduced, it: fili che si possano tutti leggere e ridurre}
missing_sound_source: {en: a source that cannot be short-circuited (WI02), it: una sorgente che non possa andare in corto circuito (WI02)}
missing_same_start:
  en: "wires that agree with its circuit at switch-on too, before any relay has moved from its 'rest'"
  it: "fili che concordino con il circuito anche all'accensione, prima che un relè si muova dal suo 'rest'"
missing_sound_start:
  en: "a start with no short circuit: there is one at switch-on, until a relay moves from its 'rest'"
  it: "una partenza senza corto circuito: ce n'è uno all'accensione, finché un relè non si muove dal suo 'rest'"
missing_coil_wires: {en: the wires of its coil, it: i fili della sua bobina}
missing_release_wires: {en: the wires of its release coil, it: i fili della sua bobina di sgancio}
missing_case:
  en: any settled state that the rule speaks of
  it: un qualunque stato stabile a cui la regola si applichi
missing_scheme:
  en: "scheme ('scheme: I0/16', or 'scheme: other' if the 1975 rules do not apply) in the declaration"
  it: "lo schema ('scheme: I0/16', oppure 'scheme: other' se le regole del 1975 non si applicano) nella dichiarazione"
missing_known_role:
  en: "the circuit of any relay that the rules know (mark them as in 'role: Vd2', or write 'scheme: other')"
  it: "il circuito di un relè noto alle regole (indicarli come in 'role: Vd2', oppure scrivere 'scheme: other')"
missing_bridged_contacts:
  en: "a contact that the branch would bridge (state the 'role' of its relay)"
  it: "un contatto a cui il ramo sarebbe in parallelo (indicare il 'role' del suo relè)"
missing_branch_role:
  en: "the 'role' (one of the branch's if it belongs there, or else any other)"
  it: "il 'role' (uno di quelli del ramo se ne fa parte, altrimenti un altro qualsiasi)"
missing_settling:
  en: relays that always settle (some that it depends on can buzz, see RL09)
  it: relè che si stabilizzino sempre (alcuni da cui dipende possono vibrare, vedi RL09)
missing_occupation:
  en: "an occupation for each signal lever (with route levers, state 'levers: route' instead)"
  it: "un'occupazione per ogni leva di segnale (con leve di itinerario, indicare invece 'levers: route')"
missing_clearing:
  en: a state in which the route clears (see RT06)
  it: uno stato in cui l'itinerario va a via libera (vedi RT06)
missing_fork:
  en: a point or a crossing to account for the joints
  it: un deviatoio o un'intersezione che spieghi i giunti
missing_sound_plan:
  en: a track plan that agrees with itself (see RT09)
  it: un piano dei binari coerente (vedi RT09)
missing_exit_signal:
  en: "a signal at its end, or an 'overlap', to show that no track is left off it"
  it: "un segnale al suo termine, oppure 'overlap', per mostrare che non manca alcun circuito di binario"
missing_passage:
  en: a way for a train to run through it while no sealed key is used
  it: un modo in cui un treno possa percorrerlo senza che si usi un tasto piombato
missing_users:
  en: the full list of users (part of the design could not be read)
  it: l'elenco completo degli utilizzatori (parte del progetto non si legge)
missing_common_phase:
  en: a common phase (the two supplies are on different ones)
  it: una fase comune (le due alimentazioni sono su fasi diverse)
missing_named_phase:
  en: "1-2, 2-3 or 3-1 in place of 'single' as the phase"
  it: "1-2, 2-3 o 3-1 al posto di 'single' come fase"
missing_joint:
  en: "its joints, or 'alone: yes' if it meets no other track circuit"
  it: "un giunto, oppure 'alone: yes' se non è contiguo ad altri circuiti di binario"
missing_joints:
  en: "the joints between its tracks (as in 'joint 10.A, 11.R')"
  it: "i giunti tra i suoi circuiti di binario (come in 'joint 10.A, 11.R')"
missing_detected:
  en: the point or signal that names it as its detection
  it: il deviatoio o il segnale che lo indica come proprio controllo
missing_direction:
  en: a second track to give the direction
  it: un secondo circuito che dia il senso di marcia
missing_table_frequency: {en: a frequency that the tables cover, it: una frequenza coperta dalle tabelle}
missing_serving_tap: {en: a line that some tap can serve (SG01), it: una linea che qualche presa possa servire (SG01)}
missing_table_tap: {en: a tap that the tables cover, it: una presa coperta dalle tabelle}

unmet: {en: "{subject} does not meet '{requirement}'", it: "{subject}: non è rispettato '{requirement}'"}
unmet_figure:
  en: "{subject} does not meet '{requirement}': it has {measured}"
  it: "{subject}: non è rispettato '{requirement}', il valore è {measured}"

changed:
  en: "changed parameter: {code} {parameter} is {value}, in place of {usual}"
  it: "parametro modificato: {code} {parameter} vale {value} anziché {usual}"
changed_table:
  en: "changed parameter: the table {code} {parameter}"
  it: "parametro modificato: la tabella {code} {parameter}"
changed_severity:
  en: "changed severity: {code} is {value}, in place of {usual}"
  it: "gravità modificata: {code} è {value} anziché {usual}"
always_on: {en: "{codes} cannot be ignored", it: "{codes} non si {codes|può|possono} escludere"}
misnamed_config:
  en: "{file} was not read; a config must be named .fslint.yaml"
  it: "{file} non è stato letto; la configurazione deve chiamarsi .fslint.yaml"
worse: {en: "worse than the {was} in the baseline", it: "peggiore dei {was} della baseline"}
new_ways:
  en: "it fails in {ways|a way|ways} that the baseline does not have: {ways}"
  it: "non è rispettata in {ways|un modo|modi} che la baseline non contiene: {ways}"
without_ways:
  en: "The baseline does not say how its proofs fail, so it would hide a new way of failing; review them and write it again."
  it: "La baseline non dice in che modo falliscono le sue dimostrazioni, quindi ne nasconderebbe uno nuovo: riesaminarle e riscriverla."
unwaived:
  en: "its waiver does not name {ways|this way|these ways} of failing: {ways}"
  it: "la sua deroga non nomina {ways|questo modo|questi modi} di non rispettarla: {ways}"
no_ways:
  en: "{code} does not tell its ways of failing apart, so a waiver of it takes no brackets"
  it: "{code} non distingue i modi in cui non è rispettata, quindi la sua deroga non prende parentesi"
other_figures: {en: the figures that other findings reject, it: i valori contestati da altri rilievi}
rejected_figure: {en: "{figure} ({rules})", it: "{figure} ({rules})"}
settle_first:
  en: "first correct or waive {what}, since this finding follows from it"
  it: "prima correggere o mettere in deroga {what}, da cui questo rilievo dipende"
settle_or:
  en: "first look at {what}, since this finding follows from it; if that stands, {remedy}"
  it: "prima esaminare {what}, da cui questo rilievo dipende; se resta così, {remedy}"
missing_lever_occupation:
  en: "an occupation (if it clears no signal, state 'needs_occupation: no')"
  it: "un'occupazione (se non comanda un segnale, indicare 'needs_occupation: no')"
missing_branch_wires:
  en: "the wires of its open branch (wire each point that is left open as 'contact a = unconnected(closed)')"
  it: "i fili del suo ramo scollegato (filare ogni punto lasciato aperto come 'contact a = unconnected(closed)')"
