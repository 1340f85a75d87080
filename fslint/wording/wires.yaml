type_ends: {en: "two terminals, as in 'wire B24.+, H.1C'", it: "due morsetti, come in 'wire B24.+, H.1C'"}
unknown_part:
  en: "no relay, source, bus or other part is named {name}"
  it: "nessun relè, sorgente, sbarra o altro apparecchio si chiama {name}"
no_such_terminal: {en: "{subject} has no terminal '{terminal}'", it: "{subject}: il morsetto '{terminal}' non esiste"}
which_terminal:
  en: "the wire does not say to which terminal of {subject} it goes"
  it: "{subject}: il filo non dice a quale morsetto arriva"
terminals: {en: "its terminals are {names}", it: "i suoi morsetti sono {names}"}
no_terminals:
  en: "a net has no terminals; declare it as a 'contact', which has 1 and 2"
  it: "una catena non ha morsetti; dichiararla come 'contact', che ha 1 e 2"
strip_terminals:
  en: "each terminal of a strip is a point of its own: write one, as in {name}.1"
  it: "ogni morsetto di una morsettiera è un punto a sé: indicarne uno, come {name}.1"
changeovers:
  en: "it has only changeovers: 1C (common), 1F (front), 1B (back), 2C and so on"
  it: "ha solo contatti di scambio: 1C (comune), 1F (alto), 1B (basso), 2C e così via"
relay_terminals:
  en: "a relay has + and -, R+ and R- if it is latched, and 1C (common), 1F (front), 1B (back), 2C and so on"
  it: "un relè ha + e -, R+ e R- se è stabilizzato, e 1C (comune), 1F (alto), 1B (basso), 2C e così via"
lever_has_no_terminals:
  en: "a lever is wired through its bands: declare each, as in 'contact {name}1 = {name}[{position}]'"
  it: "una leva si collega attraverso i suoi contatti: dichiararli, come 'contact {name}1 = {name}[{position}]'"
no_separator:
  en: "put a dot, a space or a colon before the terminal: {part}.{terminal}"
  it: "mettere un punto, uno spazio o i due punti prima del morsetto: {part}.{terminal}"
not_a_contact:
  en: "{subject} has no contact, so it cannot stand in a circuit or a condition"
  it: "{subject}: non ha contatti, quindi non può stare in un circuito né in una condizione"
load_in_circuit:
  en: "load {name} has no contacts, so only a condition can name it"
  it: "il carico {name} non ha contatti, quindi può comparire solo in una condizione"
one_end:
  en: "this wire has only one end; a heading goes in the column for notes"
  it: "questo filo ha un solo estremo; un titolo va nella colonna delle note"
number_for_end:
  en: "'{text}' is stored as a number, which may have lost a zero; format the column as text"
  it: "'{text}' è memorizzato come numero e può aver perso uno zero; formattare la colonna come testo"
two_readings:
  en: "'{text}' may be the part of that name, or terminal {terminal} of {part}; put the part's name in double quotes"
  it: "'{text}' può essere l'apparecchio con questo nome o il morsetto {terminal} di {part}; mettere il nome tra virgolette"
stray_end:
  en: "'{text}' looks like the end of a wire, but is not below the header's 'from' or 'to', and would not be read"
  it: "'{text}' sembra l'estremo di un filo, ma non è sotto 'da' o 'a' dell'intestazione, e non verrebbe letto"
form:
  en: "a wire is two terminals with a comma between them, as in 'wire B24.+, H.1C'"
  it: "un filo si scrive con i due morsetti separati da una virgola, come 'wire B24.+, H.1C'"
not_latched:
  en: "only a latched relay has a release coil: give it its 'release', or move the wire"
  it: "solo un relè stabilizzato ha la bobina di sgancio: indicare il suo 'release', oppure spostare il filo"
too_dense:
  en: "the wires of {subject} make a mesh that is too dense to reduce, so it is not known when current flows"
  it: "{subject}: i fili formano una maglia troppo fitta da ridurre, quindi non si sa quando passa corrente"
thin_out:
  en: "look for wires that tie separate circuits together; if the mesh is meant, write its circuits instead of its wires"
  it: "cercare i fili che uniscono circuiti distinti; se la maglia è voluta, scriverne i circuiti al posto dei fili"
needs_wires: {en: this column is read only in a plant that has wires, it: questa colonna si legge solo in un impianto che ha fili}
front: {en: "front {number} of {name}", it: "contatto alto {number} di {name}"}
back: {en: "back {number} of {name}", it: "contatto basso {number} di {name}"}
step: {en: "{number}. {start} to {end}", it: "{number}. da {start} a {end}"}
then_through: {en: "{wire}, then {part}", it: "{wire}, poi {part}"}
then_coil: {en: "{wire}, then through {subject}", it: "{wire}, poi attraverso {subject}"}
more_wires: {en: "{wire}, and {count} more {count|wire|wires}", it: "{wire}, e {count|un altro filo|altri fili} ({count})"}
heading:
  en: "What the wires amount to. These stand in for the wired relays and loads."
  it: "A che cosa equivalgono i fili. Queste dichiarazioni sostituiscono i relè e i carichi cablati."
unreadable:
  en: "the circuits cannot be worked out until this is mended: {why}"
  it: "i circuiti non si possono ricavare finché non si corregge questo: {why}"
none:
  en: "no wire goes to a coil or a load, so there is no circuit to print"
  it: "nessun filo arriva a una bobina o a un carico, quindi non c'è alcun circuito da scrivere"
file_exists:
  en: "the file exists, so nothing was written; name a new one"
  it: "il file esiste già, quindi non è stato scritto nulla; indicarne uno nuovo"
too_deep:
  en: "the circuit of {subject} needs more than {limit} levels of nets, and could not be read back"
  it: "{subject}: il circuito richiede più di {limit} livelli di catene, e non si potrebbe rileggere"
unwritable_name:
  en: "a name of {subject} holds a double quote or a character that cannot be printed"
  it: "{subject}: un nome contiene virgolette o un carattere non stampabile"
no_release_coil: {en: "relay {name} has no release coil", it: "il relè {name} non ha la bobina di sgancio"}
two_ends:
  en: "'{text}' looks like two terminals; give each wire a row of its own"
  it: "'{text}' sembra indicare due morsetti; dare a ogni filo la sua riga"
end_in_note:
  en: "'{text}' is read as a remark, and no wire goes to it; give each wire a row of its own"
  it: "'{text}' è letto come annotazione, e nessun filo vi arriva; dare a ogni filo la sua riga"
never_fed:
  en: "follow its wires: one end must reach the + of a source and the other its -, with no diode against the current, no coil in series and no short circuit"
  it: "seguire i suoi fili: un capo deve arrivare al + di una sorgente e l'altro al suo -, senza diodi in senso contrario, bobine in serie o corto circuiti"
always_fed:
  en: "look for a wire that gets round the contact which should drop it; 'fslint circuits' shows what the wires amount to"
  it: "cercare un filo che aggira il contatto che dovrebbe farlo cadere; 'fslint circuits' mostra a che cosa equivalgono i fili"
add_back:
  en: "wire a back contact of {back} in series with this one"
  it: "collegare un contatto basso di {back} in serie a questo"
not_a_pin:
  en: "'{text}' is not a maker's number followed by the usual terminal, as in 'pins: A1 +, 13 1C'"
  it: "'{text}' non è un numero del costruttore seguito dal morsetto usuale, come in 'pins: A1 +, 13 1C'"
or_pins:
  en: "{terminals}; a maker's numbers go in 'defaults {kind} { pins: … }', each before the usual name, as in 'A1 +, A2 -, 13 1C, 14 1F'"
  it: "{terminals}; i numeri del costruttore vanno in 'defaults {kind} { pins: … }', ognuno prima del nome usuale, come in 'A1 +, A2 -, 13 1C, 14 1F'"
open_branch:
  en: "wire {contact} across, through a link that is left open at each end: declare each as in 'contact a = unconnected(closed)', and wire its terminals 1 and 2"
  it: "filare {contact} in parallelo, con un ponticello lasciato aperto a ogni estremo: dichiarare ciascuno come 'contact a = unconnected(closed)', e filarne i morsetti 1 e 2"
