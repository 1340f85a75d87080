lever: {en: "{name} goes to {positions}", it: "{name} va in {positions}"}
then: {en: ", then ", it: ", poi in "}
relay_up: {en: "{name} picks up", it: "{name} si eccita"}
relay_down: {en: "{name} drops", it: "{name} si diseccita"}
returns: {en: "{name} returns", it: "{name} si rieccita"}
track_down: {en: "track {name} drops", it: "il cdb {name} si occupa"}
track_up: {en: "track {name} returns", it: "il cdb {name} si libera"}
load_up: {en: "{name} comes on", it: "{name} si attiva"}
load_down: {en: "{name} goes off", it: "{name} si disattiva"}
key_up: {en: "{name} is operated", it: "si aziona {name}"}
key_down: {en: "{name} is released", it: "si rilascia {name}"}
key_pulse: {en: "{name} is pressed and released", it: "si preme e si rilascia {name}"}
at_rest: {en: it is so at rest, it: accade già a riposo}
buzzing:
  en: "{story}; {relays} {relays|keeps|keep} picking up and dropping"
  it: "{story}; {relays} {relays|continua|continuano} a eccitarsi e diseccitarsi"
replay: {en: "to watch it: {command}", it: "per vederlo: {command}"}
moves: {en: "the moves: {story}", it: "i passi: {story}"}
race:
  en: "this is a race: {first} before {late}, which happens only if {quicker} is slower than {slower}"
  it: "è una corsa critica: {first} prima che avvenga «{late}», e ciò accade solo se {quicker} è più lento di {slower}"
race_in_turn:
  en: "this is a race: {first} before {late}, which happens only if {quicker} is slower than {slower} one after another"
  it: "è una corsa critica: {first} prima che avvenga «{late}», e ciò accade solo se {quicker} è più lento di {slower} uno dopo l'altro"
direct_contact:
  en: "put a {needed} itself in series in {name}, so that it does not rely on {late}"
  it: "mettere in serie in {name} direttamente un {needed}, così che non dipenda da {late}"
or_quick:
  en: "{remedy}; or, if {name} really is quicker, give it 'quick: {value}', which rules these moves out"
  it: "{remedy}; oppure, se {name} è davvero più rapido, indicare su di esso 'quick: {value}', che esclude questa sequenza"

because: {en: "{what}: {why}", it: "{what}: {why}"}
column_lacking:
  en: "{owner} states no '{attribute}', which may be all that is wrong. As the table stands, {what}"
  it: "{owner}: non è indicato '{attribute}', e forse l'errore è tutto qui. Con la tabella così com'è, {what}"
state_timer:
  en: "if this is its timed release, give {owner} 'timer: {value}'; otherwise {otherwise}"
  it: "se questa è la sua liberazione a tempo, indicare 'timer: {value}' ({owner}); altrimenti {otherwise}"
state_released_by:
  en: "if {value} is a sealed key, give {owner} 'released_by: {value}'; otherwise {otherwise}"
  it: "se {value} è un tasto piombato, indicare 'released_by: {value}' ({owner}); altrimenti {otherwise}"
state_may_be_occupied:
  en: "if this is a calling-on, give it a route with 'may_be_occupied: {value}' and its own 'clear'; otherwise {otherwise}"
  it: "se è un avanzamento, dargli un itinerario con 'may_be_occupied: {value}' e un proprio 'clear'; altrimenti {otherwise}"
required_here: {en: required here, it: richiesto qui}
contact_of: {en: "contact of {name}", it: "contatto alto di {name}"}
back_of: {en: "back contact of {name}", it: "contatto basso di {name}"}
lever_contact: {en: "contact {contact}", it: "contatto {contact}"}
lever_open_at: {en: "contact of lever {name} that is open at {position}", it: "contatto della leva {name} aperto in {position}"}
fed: {en: "{name} is fed through {path}", it: "{name} è alimentato attraverso {path}"}
fed_without:
  en: "{name} is fed through {path}, a path with no {lacking}"
  it: "{name} è alimentato attraverso {path}, un ramo senza {lacking}"
kept_down:
  en: "{name} is down because {contacts} {contacts|is|are} open"
  it: "{name} resta diseccitato con {contacts}"
open_lever: {en: "{contact}", it: "il contatto di leva {contact} aperto"}
open_relay_up: {en: "!{name}", it: "{name} eccitato"}
open_relay_down: {en: "{name}", it: "{name} diseccitato"}
open_track_up: {en: "!{name}", it: "il cdb {name} libero"}
open_track_down: {en: "{name}", it: "il cdb {name} occupato"}
open_key_up: {en: "!{name}", it: "{name} azionato"}
open_key_down: {en: "{name}", it: "{name} rilasciato"}
lacks: {en: "{name} has no {needed}", it: "{name} non ha un {needed}"}
wrong_contact:
  en: "{name} has {contact}, which is closed then, in place of a {needed}"
  it: "{name} ha {contact}, che in quel momento è chiuso, invece di un {needed}"
held_up:
  en: "{name} is no longer fed, but its 'drop_delay' keeps it up"
  it: "{name} non è più alimentato, ma il suo 'drop_delay' lo tiene eccitato"
no_delay:
  en: "do not let this rest on {name}, or take its 'drop_delay' away"
  it: "non far dipendere questo da {name}, oppure togliergli il 'drop_delay'"
not_yet: {en: "{name} has not yet followed {wanted}", it: "{name} non ha ancora seguito {wanted}"}
too_slow:
  en: "{name} asks through {contact}, which has not yet followed {wanted}"
  it: "{name} lo verifica attraverso {contact}, che non ha ancora seguito {wanted}"
never_with:
  en: "in {name}, {contact} is never closed together with {others}"
  it: "in {name}, {contact} non è mai chiuso insieme a {others}"
never_made: {en: "in {name}, {contact} is never closed when it is needed", it: "in {name}, {contact} non è mai chiuso quando serve"}
released_up: {en: "{name} has released it, through {path}", it: "{name} l'ha liberato, attraverso {path}"}
released_down:
  en: "{name} has released it by dropping, with {path} open"
  it: "{name} l'ha liberato diseccitandosi, con {path}"
not_locked: {en: "{fed}, and nothing there locks it", it: "{fed}, e nulla in quel ramo lo blocca"}
normal: {en: normal, it: normale}
reverse: {en: reverse, it: rovescia}
thrown: {en: "{point} can be driven {side}", it: "{point}: si può manovrare in posizione {side}"}
rival_clears:
  en: "signal {signal} can clear for route {rival}"
  it: "il segnale {signal} può disporsi a via libera per l'itinerario {rival}"
picked_up: {en: "{fed}; it picked up through {path}", it: "{fed}; si è eccitato attraverso {path}"}
lever_freed: {en: "the lock of lever {name} lets it move", it: "il bloccamento della leva {name} la lascia muovere"}
lever_unlocked: {en: "nothing locks lever {name}", it: "nulla blocca la leva {name}"}

likeliest: {en: "the likeliest cause is that {what}", it: "la causa più probabile è che {what}"}
or_perhaps: {en: "or perhaps {what}", it: "oppure può darsi che {what}"}
tried:
  en: "{what}. That was tried: these moves no longer fail, and it stops no route from clearing. It is not proved"
  it: "{what}. Simulando la modifica, questi passi non danno più l'errore e nessun itinerario resta impedito. Non è una dimostrazione"
wrong_series: {en: "{name} lacks {new} in series", it: "a {name} manchi {new} in serie"}
wrong_parallel: {en: "{name} lacks {new} in parallel", it: "a {name} manchi {new} in parallelo"}
wrong_exchange: {en: "{name} has {old} in place of {new}", it: "{name} abbia {old} al posto di {new}"}
wrong_invert: {en: "{name} has {old} in place of {new}", it: "{name} abbia {old} al posto di {new}"}
wrong_remove_series: {en: "{name} should not need {old}", it: "{name} non debba dipendere da {old}"}
wrong_remove_parallel: {en: "{name} should not have the branch {old}", it: "{name} non debba avere il ramo {old}"}
mend_series: {en: "in {name}, put {new} in series with {old}", it: "in {name}, mettere {new} in serie a {old}"}
mend_parallel: {en: "in {name}, put {new} in parallel with {old}", it: "in {name}, mettere {new} in parallelo a {old}"}
mend_exchange: {en: "in {name}, put {new} in place of {old}", it: "in {name}, mettere {new} al posto di {old}"}
mend_invert: {en: "in {name}, put {new} in place of {old}", it: "in {name}, mettere {new} al posto di {old}"}
mend_remove_series: {en: "take {old} out of {name}", it: "togliere {old} da {name}"}
mend_remove_parallel: {en: "take the branch {old} out of {name}", it: "togliere da {name} il ramo {old}"}
