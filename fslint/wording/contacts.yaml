# What a pack's tests say of contacts and roles, where the pack has no words of its own.
has:
  en: "{name} has no working contact of {contact}"
  it: "{name} non ha un contatto efficace di {contact}"
lacks:
  en: "{name} has a contact of {contact}, and must not"
  it: "{name} ha un contatto di {contact}, che non deve avere"
has_branch:
  en: "{name} has no branch {contact} in parallel with its contacts of {across}"
  it: "{name} non ha il ramo {contact} in parallelo ai contatti di {across}"
lacks_branch:
  en: "{name} has the branch {contact}, or part of it, connected across {across}"
  it: "{name} ha il ramo {contact}, o una sua parte, collegato in parallelo ai contatti di {across}"

wrong_way: {en: "{contact} acts the wrong way round", it: "{contact} agisce in senso contrario"}
mend_wrong_way:
  en: take the opposite contact here, front for back or back for front
  it: usare qui il contatto opposto, alto anziché basso o viceversa
other_of_pair:
  en: "{name} follows the other relay of the pair, not {contact}"
  it: "{name} segue l'altro relè della coppia, non {contact}"
mend_other_of_pair:
  en: "exchange the contacts of {contact} and of the other relay of its pair; or the pair's 'roles', if those are in the wrong order"
  it: "scambiare i contatti di {contact} con quelli dell'altro relè della coppia; oppure i 'roles' del 'pair', se sono in ordine inverso"
no_effect: {en: "{contact} makes no difference to {name}", it: "{contact} non ha effetto su {name}"}
mend_no_effect:
  en: "remove what straps this contact or keeps its path open, and see that {contact} can move"
  it: "togliere ciò che cavallotta questo contatto o ne tiene aperto il ramo, e accertare che {contact} possa muoversi"
not_direct:
  en: "{contact} comes only through {through}, not directly"
  it: "{contact} interviene solo attraverso {through}, non direttamente"
not_repeated:
  en: "{through} reads {contact}, but is no repeater of it"
  it: "{through} dipende da {contact}, ma non ne è un ripetuto"
acts: {en: "so does {contact}", it: "agisce anche {contact}"}
acts_through: {en: "{contact} acts through {through}", it: "{contact} agisce attraverso {through}"}
own_place:
  en: "if {through} is itself a relay of the standard scheme, state its 'role'"
  it: "se {through} è a sua volta un relè dello schema di principio, indicarne il 'role'"
undeclared:
  en: "nothing in the plant has the role {contact}; declare that too"
  it: "nulla nell'impianto ha il ruolo {contact}: va dichiarato"
nothing_to_bridge:
  en: "no contact of {across} acts on {name}; add those too, or state their 'role'"
  it: "nessun contatto di {across} agisce su {name}: vanno inseriti, oppure ne va indicato il 'role'"

near_role:
  en: "{subject} goes by '{written}', which is nearly {contact}; no rule takes it for {contact}"
  it: "{subject}: '{written}' somiglia al ruolo {contact}, ma nessuna regola lo considera tale"
near_type:
  en: "{subject} is of type '{written}', which is nearly {contact}; no rule takes it for {contact}"
  it: "{subject}: '{written}' somiglia al tipo {contact}, ma nessuna regola lo considera tale"
respell:
  en: "if {contact} is meant, write that; if not, waive this finding"
  it: "se si intende {contact}, scriverlo così; altrimenti derogare a questo rilievo"
unmarked:
  en: "nothing has the role {contact}, so no rule checks it; {subject} states no role, and is wired as if it had that one"
  it: "nulla ha il ruolo {contact}, che quindi non è verificato; {subject}: non indica un ruolo, ma dai circuiti potrebbe avere questo"
or_this: {en: "or it may be {other}", it: "oppure potrebbe essere {other}"}
mark:
  en: "state the 'role' of whichever is {contact} (in a pair, 'roles'); if the plant has none, waive this finding"
  it: "indicare il 'role' di ciò che fa da {contact} (in un 'pair', 'roles'); se l'impianto non lo ha, derogare a questo rilievo"
not_a_relay:
  en: "{subject} goes by {contact}, but the rules pass it over, since it has no 'relay' declaration"
  it: "{subject}: figura come {contact}, ma le regole non ne tengono conto, perché non ha una dichiarazione 'relay'"
declare_relay:
  en: "if it is {contact}, declare it as a 'relay'; if not, give it another name or role"
  it: "se si tratta di {contact}, usare una dichiarazione 'relay'; altrimenti cambiarne il nome o il ruolo"
