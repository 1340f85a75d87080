# The design file itself. These rules come from no circular.
rules:
  - code: DS01
    name: syntax
    summary:
      en: The text cannot be read.
      it: Il testo non si riesce a leggere.
    why:
      en: What cannot be read cannot be checked. Every syntax error of a file is reported in one run, and the rest of the plant is still checked. This rule cannot be waived, ignored or baselined.
      it: Ciò che non si legge non si può verificare. Tutti gli errori di sintassi di un file sono segnalati insieme e il resto dell'impianto viene comunque verificato. La regola non ammette deroghe, esclusioni né baseline.
    messages:
      unreadable_file: &unreadable_file
        en: "{file} cannot be read: {why}"
        it: "impossibile leggere {file}: {why}"
      unexpected:
        en: "'{found}' cannot stand here"
        it: "'{found}' non può stare qui"
      ends_early:
        en: "something is missing after '{previous}'"
        it: "manca qualcosa dopo '{previous}'"
      not_a_declaration:
        en: "this is not a declaration; one starts with a kind and a name, as in 'cable C1', and a comment with '#'"
        it: "questa non è una dichiarazione: si comincia con tipo e nome, come 'cable C1'; un commento comincia con '#'"
      no_name:
        en: "a name is missing after '{previous}'"
        it: "manca il nome dopo '{previous}'"
      name_form:
        en: "'{found}' cannot follow the name; attributes go in braces, and a name with spaces or other signs goes in double quotes"
        it: "'{found}' non può seguire il nome: gli attributi vanno tra graffe, un nome con spazi o altri segni va tra virgolette"
      one_name:
        en: "a declaration has one name; write '{kind} A; {kind} B', or one on each line"
        it: "una dichiarazione ha un solo nome; scrivere '{kind} A; {kind} B', o una per riga"
      block_form:
        en: "a declaration is a kind, a name, and then its attributes in braces, with no ':' before them"
        it: "una dichiarazione è fatta di tipo, nome e attributi tra graffe, senza ':' davanti"
      joint_form:
        en: "a joint is two track ends with a comma between them, as in 'joint 10.A, 11.R': A is the end that feeds the track, R the one with its relay, and 'branch' any other. If only the routes are to be checked, 'joint 10.branch, 11.branch' will do"
        it: "un giunto si scrive con i due estremi separati da una virgola, come 'joint 10.A, 11.R': A è l'estremo di alimentazione, R quello di ricezione, 'branch' ogni altro. Se vanno verificati solo gli itinerari, basta 'joint 10.branch, 11.branch'"
      include_form:
        en: 'an include is one file name in double quotes, as in: include "cables.fsd", or include cable "cables.csv" { length: "Run (m)"; ignore: "Colour" }'
        it: 'dopo include va un solo nome di file tra virgolette, come: include "cavi.fsd", oppure include cable "cavi.csv" { length: "Sviluppo (m)"; ignore: "Colore" }'
      no_opening_brace:
        en: "a '{' is missing before the attributes"
        it: "manca '{' prima degli attributi"
      no_closing_brace:
        en: "this '{' is never closed"
        it: "questa '{' non viene mai chiusa"
      unopened_brace:
        en: "this '}' has no '{' before it"
        it: "questa '}' non ha la sua '{'"
      after_closing_brace:
        en: "the declaration has already ended at '}'; the next one needs a line of its own"
        it: "la dichiarazione è già finita con '}'; la successiva va su una nuova riga"
      attribute_form:
        en: "an attribute is one word, a colon and a value, as in 'length: 400 m'"
        it: "un attributo è fatto di una parola, i due punti e un valore, come 'length: 400 m'"
      no_colon:
        en: "a ':' is missing after '{key}'"
        it: "mancano i ':' dopo '{key}'"
      equals_for_colon:
        en: "'{key}' takes ':' before its value, not '='"
        it: "dopo '{key}' vanno i ':', non '='"
      no_semicolon:
        en: "a ';' or a new line is missing before '{key}'"
        it: "manca un ';' o un a capo prima di '{key}'"
      no_value:
        en: "a value is missing after the ':'"
        it: "manca il valore dopo i ':'"
      no_item:
        en: "an item is missing after the comma"
        it: "manca un elemento dopo la virgola"
      needs_quotes:
        en: "'{found}' cannot be part of a value unless the value is in double quotes"
        it: "'{found}' può far parte di un valore solo se questo è tra virgolette"
      unclosed_quote:
        en: "these quotes are not closed on their line"
        it: "queste virgolette non sono chiuse sulla stessa riga"
      no_contact:
        en: "a contact is missing after '{previous}'"
        it: "manca un contatto dopo '{previous}'"
      no_operator:
        en: "'&' (series) or '|' (parallel) is missing before '{found}'"
        it: "manca '&' (serie) o '|' (parallelo) prima di '{found}'"
      not_an_operator:
        en: "'{found}' has no meaning in a circuit; contacts are joined by '&' (series) or '|' (parallel)"
        it: "'{found}' non ha significato in un circuito: i contatti si uniscono con '&' (serie) o '|' (parallelo)"
      negation:
        en: "'!' makes a back contact, so it goes before one relay's name; only a condition can negate a bracket, as in !(A & B) or !(S[i])"
        it: "'!' indica un contatto basso e va davanti al nome di un relè; solo una condizione può negare una parentesi, come in !(A & B) o !(S[i])"
      unclosed_bracket:
        en: "this '(' is never closed"
        it: "questa '(' non viene mai chiusa"
      unopened_bracket:
        en: "this ')' has no '(' before it"
        it: "questa ')' non ha la sua '('"
      unclosed_positions:
        en: "the lever positions that start at this '[' do not end with a position and ']'"
        it: "le posizioni di leva che cominciano da questa '[' non finiscono con una posizione e ']'"
      positions_form:
        en: "lever positions are written S[i], S[a, i] or S[ia..ii]"
        it: "le posizioni di leva si scrivono S[i], S[a, i] oppure S[ia..ii]"
      reserved:
        en: "'{word}' is a reserved word and cannot stand like this; a relay of that name goes in double quotes"
        it: "'{word}' è una parola riservata e non si usa così; un relè con questo nome va tra virgolette"
      too_many_errors:
        en: "reading stopped here, after {limit} syntax errors; is this a design file?"
        it: "lettura interrotta qui, dopo {limit} errori di sintassi: è davvero un file di progetto?"
    failing: |
      cable C1 { length: 400 m conductor: 10/10 }
    passing: |
      cable C1 { length: 400 m; conductor: 10/10 }

  - code: DS02
    name: unknown-name
    summary:
      en: A name refers to nothing.
      it: Un nome non corrisponde a nulla.
    why:
      en: The checks that need it are skipped. Names keep their letter case. This rule cannot be waived, ignored or baselined.
      it: Le verifiche che ne hanno bisogno vengono saltate. Nei nomi contano maiuscole e minuscole. La regola non ammette deroghe, esclusioni né baseline.
    messages:
      unknown:
        en: "there is no {kind} named {name}"
        it: "non c'è nessun '{kind}' di nome {name}"
      empty_reference:
        en: a name is needed here, and this one is empty
        it: qui occorre un nome, e questo è vuoto
      unknown_contact:
        en: "there is no relay, key, track or net named {name}"
        it: "non c'è nessun relè, tasto, circuito di binario o catena di nome {name}"
      unknown_position:
        en: "lever {lever} has no position {position}"
        it: "la leva {lever} non ha la posizione {position}"
      letter_case:
        en: "did you mean {near}? Names keep their letter case"
        it: "forse {near}? Nei nomi contano maiuscole e minuscole"
      lever_needs_positions:
        en: "{name} is a lever: give its positions, as in {name}[i]"
        it: "{name} è una leva: indicarne le posizioni, come {name}[i]"
      input:
        en: "if it is an input, worked from outside the design, declare 'relay {name}'; or else its track, key or net"
        it: "se è un ingresso, comandato dall'esterno del progetto, dichiarare 'relay {name}'; altrimenti il suo circuito di binario, tasto o catena"
      near_or_input:
        en: "did you mean {near}? If {name} is an input, declare 'relay {name}'"
        it: "forse {near}? Se {name} è un ingresso, dichiarare 'relay {name}'"
      other_kind:
        en: "{name} is declared as a {kind}"
        it: "{name} è dichiarato come '{kind}'"
      pair_relay:
        en: "{name} is one of the relays of a pair"
        it: "{name} è uno dei due relè unitari di un relè di controllo"
    failing: |
      feeder FT { breaker: 3 A }
      track 1 { length: 200 m; feeder: Ft }
    passing: |
      feeder FT { breaker: 3 A }
      track 1 { length: 200 m; feeder: FT }

  - code: DS03
    name: duplicate
    summary:
      en: A name or an attribute is given twice.
      it: Un nome o un attributo compare due volte.
    why:
      en: fslint does not guess which is meant. This rule cannot be waived, ignored or baselined.
      it: fslint non indovina quale sia quello giusto. La regola non ammette deroghe, esclusioni né baseline.
    messages:
      declared_twice:
        en: "{subject} is declared twice"
        it: "{subject}: doppia dichiarazione"
      name_taken:
        en: "{subject} has the name of {other}, and these kinds share one set of names"
        it: "{subject} ha lo stesso nome di {other}, e questi tipi hanno i nomi in comune"
      attribute_twice:
        en: "'{attribute}' is given twice for {subject}"
        it: "{subject}: '{attribute}' è indicato due volte"
      second_plant:
        en: "plant {name} is a second plant block, after {other}"
        it: "{name} è un secondo blocco 'plant', dopo {other}"
      first_here: &first_here
        en: first given here
        it: già indicato qui
    failing: |
      track 1 { length: 200 m }
      track 1 { length: 350 m }
    passing: |
      track 1 { length: 200 m }
      point 1

  - code: DS04
    name: bad-value
    summary:
      en: A kind, attribute, value or include is unknown, missing or impossible.
      it: Un tipo, un attributo, un valore o un file incluso è sconosciuto, mancante o impossibile.
    why:
      en: A misread figure could pass every limit, so one that can be read in two ways is refused. This rule cannot be waived, ignored or baselined.
      it: Un numero letto male potrebbe rientrare in ogni limite, perciò quello che ammette due letture è rifiutato. La regola non ammette deroghe, esclusioni né baseline.
    messages:
      unreadable_file: *unreadable_file
      first_here: *first_here
      bad_include:
        en: "{file} cannot be included: {why}"
        it: "impossibile includere {file}: {why}"
      include_cycle:
        en: "these files include each other: {files}"
        it: "questi file si includono a vicenda: {files}"
      no_plant:
        en: this file has no plant block, and no plant that includes it was found
        it: questo file non ha un blocco 'plant' e non risulta incluso da nessun impianto
      add_plant:
        en: add a line such as 'plant Valdora', or include the file in its plant
        it: aggiungere una riga come 'plant Valdora', oppure includere il file nel suo impianto
      later_version:
        en: "this plant is written in version {version} of the language, and this fslint reads version {known}; upgrade fslint"
        it: "l'impianto usa la versione {version} del linguaggio e questo fslint legge la {known}: aggiornare fslint"
      unknown_kind:
        en: "'{kind}' is not a kind of declaration"
        it: "'{kind}' non è un tipo di dichiarazione"
      empty_name:
        en: a name cannot be empty
        it: un nome non può essere vuoto
      unknown_attribute:
        en: "a {kind} has no attribute '{attribute}'"
        it: "'{kind}' non ha l'attributo '{attribute}'"
      missing_attribute:
        en: "{subject} must state its {attributes}"
        it: "{subject}: è obbligatorio indicare {attributes}"
      no_circuit:
        en: "{subject} needs '=' and a circuit"
        it: "{subject}: mancano '=' e il circuito"
      takes_no_circuit:
        en: "a {kind} has no circuit; its attributes go in braces"
        it: "'{kind}' non ha un circuito; i suoi attributi vanno tra graffe"
      negated_net:
        en: "{name} is a net, and only a relay has a back contact"
        it: "{name} è una catena, e solo un relè ha un contatto basso"
      net_loop:
        en: "these nets use each other: {nets}"
        it: "queste catene si richiamano a vicenda: {nets}"
      too_many_nets:
        en: "nets are nested more than {limit} levels deep, which is the limit"
        it: "le catene sono annidate oltre il limite di {limit} livelli"
      too_many_brackets:
        en: "brackets are nested more than {limit} levels deep, which is the limit; the file was not read"
        it: "le parentesi sono annidate oltre il limite di {limit} livelli; il file non è stato letto"
      breaker_and_fuse:
        en: "feeder {name} has both a breaker and a fuse; state the one that is fitted"
        it: "l'alimentatore {name} ha sia un interruttore sia una valvola: indicare quello montato"
      zero_measurement:
        en: "{attribute} of {subject} is zero, which no measurement can be; give the figure measured, or leave it out"
        it: "{subject}: {attribute} è zero, e nessuna misura può esserlo; indicare il valore misurato, oppure ometterlo"
      not_alone:
        en: "track {track} says 'alone: yes', and is at joint {joint}"
        it: "il circuito di binario {track} indica 'alone: yes', ma compare nel giunto {joint}"
      bad_rest:
        en: "lever {name} rests at {rest}, which is not among its positions ({positions})"
        it: "la leva {name} riposa in {rest}, che non è tra le sue posizioni ({positions})"
      bad_lock:
        en: "lever {name} is locked into {position}, which is not among its positions ({positions})"
        it: "la leva {name} è bloccata verso {position}, che non è tra le sue posizioni ({positions})"
      needs_attribute:
        en: "{subject} has '{given}', which means nothing without '{needed}'"
        it: "{subject}: '{given}' non ha senso senza '{needed}'"
      assumes_a_relay:
        en: "assumption {name} names {relay}, which its own circuit moves; an assumption may name only levers, keys, tracks, pairs and relays with no circuit"
        it: "l'ipotesi {name} nomina {relay}, che è mosso dal proprio circuito; un'ipotesi può nominare solo leve, tasti, circuiti di binario, relè di controllo e relè senza circuito"
      assumed_at_rest:
        en: "assumption {name} is open with the plant at rest, where every proof starts"
        it: "l'ipotesi {name} è falsa con l'impianto a riposo, da cui parte ogni dimostrazione"
      too_many_tracks:
        en: "{subject} lies in {count} track circuits; a point lies in one, and a crossover in one or two"
        it: "{subject}: sono indicati {count} circuiti di binario; un deviatoio sta in uno solo, una comunicazione in uno o due"
      not_of_route:
        en: "route {name} lets track {track} be occupied, but does not run over it"
        it: "l'itinerario {name} ammette occupato il circuito di binario {track}, ma non lo percorre"
      own_overlap:
        en: "route {name} has track {track} in its overlap, which begins beyond its own tracks"
        it: "l'itinerario {name} ha il circuito di binario {track} sia nel percorso sia nella zona di uscita"
      flank_off_route:
        en: "route {name} holds its flank points until track {track}, but does not run over it"
        it: "l'itinerario {name} blocca i deviatoi laterali fino al circuito di binario {track}, ma non lo percorre"
      approach_twice:
        en: "route {name} has both 'approach' and 'approaching'; keep one of them"
        it: "l'itinerario {name} ha sia 'approach' sia 'approaching'; lasciarne uno solo"
      timer_not_outside:
        en: "relay {name} has a circuit, so it is no outside timer; give it a 'delay' instead"
        it: "il relè {name} ha un circuito, quindi non è un temporizzatore esterno; indicare invece 'delay'"
      legs_of_point:
        en: "'{attribute}' of {subject} takes one value"
        it: "{subject}: '{attribute}' richiede un solo valore"
      legs_of_crossover:
        en: "'{attribute}' of {subject} takes two values, one for each machine, in the order of 'track'"
        it: "{subject}: '{attribute}' richiede due valori, uno per deviatoio, nell'ordine di 'track'"
      crossing_ends:
        en: "the crossing in track {name} takes four values: both ends of one line, then both ends of the other"
        it: "l'intersezione nel circuito di binario {name} richiede quattro valori: i due estremi di un binario, poi i due dell'altro"
      not_between_tracks:
        en: "signal {name} must stand between the track behind it, or 'end', and the track ahead"
        it: "il segnale {name} deve stare tra il circuito di binario a monte, oppure 'end', e quello a valle"
      own_conflict:
        en: "route {name} is listed as conflicting with itself"
        it: "l'itinerario {name} è indicato come incompatibile con sé stesso"
      input_relay:
        en: "relay {name} has no circuit, so it is an input and cannot have {attributes}"
        it: "il relè {name} non ha circuito, quindi è un ingresso e non può avere {attributes}"
      quick_and_late:
        en: "relay {name} has 'quick' and '{attribute}' for the same move; it can have only one"
        it: "il relè {name} ha 'quick' e '{attribute}' per lo stesso movimento; può averne uno solo"
      h_is_w:
        en: "occupation {name} has one relay as both H and W"
        it: "l'occupazione {name} ha lo stesso relè come H e come W"
      clears_at_rest:
        en: "the clearing contact of occupation {name} is closed with the lever at rest"
        it: "il contatto di via libera dell'occupazione {name} è chiuso con la leva a riposo"
      self_joint:
        en: "track {track} is joined to itself"
        it: "il circuito di binario {track} è unito a sé stesso"
      end_used_twice:
        en: "the {end} end of track {track} is at two joints; any further end is a '.branch'"
        it: "l'estremo {end} del circuito di binario {track} è su due giunti; ogni altro estremo è un '.branch'"
      no_joint:
        en: "the path goes from track {before} to track {after}, and they share no joint"
        it: "il percorso va dal circuito di binario {before} al circuito {after}, che non hanno un giunto in comune"
    failing: |
      cable C1 { length: 1.250 m; conductor: 10/10 }
    passing: |
      cable C1 { length: 1250 m; conductor: 10/10 }

  - code: DS05
    name: unused
    severity: warning
    summary:
      en: Nothing uses a cable, feeder, supply, net or template, or a part that is meant for wires.
      it: Un cavo, un alimentatore, un trasformatore, una catena, un modello o un apparecchio da collegare con fili non è usato da nulla.
    why:
      en: Often something else names the wrong one, and is checked against the wrong figures. A template is not reported if its file holds only templates and defaults.
      it: Spesso qualcos'altro richiama quello sbagliato, ed è verificato con i dati sbagliati. Un modello non è segnalato se il suo file contiene solo modelli e valori predefiniti.
    messages:
      unused:
        en: "nothing uses {subject}"
        it: "{subject}: nessun uso"
      remove:
        en: name it where it is used, or remove it
        it: richiamarlo dove serve, oppure toglierlo
    failing: |
      feeder FT { breaker: 3 A }
      track 1 { length: 200 m }
    passing: |
      feeder FT { breaker: 3 A }
      track 1 { length: 200 m; feeder: FT }

  - code: DS06
    name: cable-cores
    summary:
      en: A cable carries more conductors than it has cores.
      it: In un cavo passano più conduttori di quanti ne abbia.
    why:
      en: The plant cannot be wired as drawn.
      it: L'impianto non si può cablare come disegnato.
    reading:
      en: A feeder counts once in each cable, however many things it serves. Every count is multiplied by the run's `*n`. Where the plant has cables, a circuit with no run stated is skipped, since it may be in any of them. The conductors that work a signal's screen relay are not in the design, and are not counted.
      it: Un alimentatore conta una volta per cavo, qualunque sia il numero degli enti serviti. Ogni numero va moltiplicato per l'eventuale `*n`. Se l'impianto ha dei cavi, un circuito di cui non è indicato il percorso è saltato, perché può passare in uno qualunque. I conduttori di manovra del relè schermo non compaiono nel progetto e non sono contati.
    parameters:
      feed_cores: {value: 2, about: {en: for a feeder, it: per un alimentatore}}
      receive_cores: {value: 2, about: {en: for a receive circuit, it: per un circuito di ricezione}}
      control_cores: {value: 2, about: {en: for each detection pair, it: per ogni relè di controllo}}
      link_cores: {value: 4, about: {en: between a crossover's machines, it: tra le casse di una comunicazione}}
      motor_cores: {value: 3, ours: yes, about: {en: for a motor, it: per un motore}}
    messages:
      over:
        en: "cable {name} carries {measured} conductors and has {limit} cores"
        it: "nel cavo {name} passano {measured} conduttori, ma il cavo ne ha {limit}"
      working: {en: "{parts}", it: "{parts}"}
      feed: {en: "{count} for feeders", it: "{count} di alimentazione"}
      receive: {en: "{count} for receive circuits", it: "{count} di ricezione"}
      control: {en: "{count} for detection", it: "{count} di controllo"}
      link: {en: "{count} for links", it: "{count} di collegamento"}
      motor: {en: "{count} for motors", it: "{count} di manovra"}
      more:
        en: "lay a cable of at least {measured} cores, or move circuits to another"
        it: "posare un cavo di almeno {measured} conduttori, o spostare dei circuiti in un altro"
    failing: |
      cable C1 { length: 300 m; conductor: 10/10; cores: 3 }
      feeder FT
      track 1 { length: 200 m; feeder: FT; feed_via: C1; receive_via: C1 }
    passing: |
      cable C1 { length: 300 m; conductor: 10/10; cores: 4 }
      feeder FT
      track 1 { length: 200 m; feeder: FT; feed_via: C1; receive_via: C1 }

  - code: DS07
    name: mixed-feeder
    summary:
      en: One feeder serves more than one of tracks, points and signals.
      it: Uno stesso alimentatore serve enti diversi tra circuiti di binario, deviatoi e segnali.
    why:
      en: Each needs its own protection and has its own limit on the load.
      it: Ciascuno richiede la propria protezione e ha il proprio limite di carico.
    messages:
      mixed:
        en: "feeder {name} serves different kinds: {examples}"
        it: "l'alimentatore {name} serve enti di tipo diverso: {examples}"
      also: {en: a different kind, it: ente di altro tipo}
      separate:
        en: "move {strays} to another feeder, one for each kind, with its own cores and protection"
        it: "spostare su un altro alimentatore, uno per tipo di ente e con conduttori e protezione propri: {strays}"
    failing: |
      feeder F
      track 1 { length: 200 m; feeder: F }
      point 1 { feeder: F }
    passing: |
      feeder FT
      feeder FP
      track 1 { length: 200 m; feeder: FT }
      point 1 { feeder: FP }

  - code: DS08
    name: bad-waiver
    severity: warning
    summary:
      en: A waiver has no reason, names no rule, or has nothing to waive.
      it: Una deroga è senza motivo, non indica una regola o non ha nulla da derogare.
    why:
      en: A waiver with no reason waives nothing, and a leftover one would hide the next fault.
      it: Una deroga senza motivo non ha effetto, e una rimasta nel file nasconderebbe il prossimo difetto.
    messages:
      malformed:
        en: "a waiver is written '# fslint: waive CODE reason'"
        it: "una deroga si scrive '# fslint: waive CODICE motivo'"
      unknown_code:
        en: "the waiver names {code}, which is not a rule"
        it: "la deroga indica {code}, che non è una regola"
      cannot_be_waived:
        en: "{code} cannot be waived"
        it: "{code} non ammette deroghe"
      no_reason:
        en: "the waiver of {code} gives no reason, so it waives nothing"
        it: "la deroga a {code} non ha un motivo, quindi non ha effetto"
      no_declaration:
        en: "the waiver of {code} is not on, in or just before a declaration"
        it: "la deroga a {code} non è sulla riga di una dichiarazione, al suo interno o subito prima"
      several_ways:
        en: "the waiver of {code} hides several ways of failing: {ways}"
        it: "la deroga a {code} nasconde più modi di non rispettarla: {ways}"
      no_such_way:
        en: "the waiver of {code} names {ways}, but the rule does not fail in just that way here"
        it: "la deroga a {code} nomina {ways}, ma qui la regola non è violata proprio in quel modo"
      name_ways:
        en: "name those that are accepted, as in '# fslint: waive {code}({way}) reason'"
        it: "nominare quelli accettati, come in '# fslint: waive {code}({way}) motivo'"
      nothing_to_waive:
        en: "{subject} has no {code} finding to waive"
        it: "{subject}: nessun rilievo {code} da derogare"
    failing: |
      track 1 { length: 1100 m }  # fslint: waive TC10
    passing: |
      track 1 { length: 1100 m }  # fslint: waive TC10 dry tunnel, trial of 12 May

  - code: DS09
    name: stale-baseline
    severity: warning
    summary:
      en: The baseline lists a finding that is no longer there.
      it: La baseline elenca un rilievo che non c'è più.
    why:
      en: Left in place, the entry would let the same fault come back unseen. It is reported only with `--baseline`.
      it: Se resta, la voce lascerebbe tornare inosservato lo stesso difetto. È segnalata solo con `--baseline`.
    messages:
      stale:
        en: "stale baseline entry: {rule} is no longer found for {subject} of plant {plant}"
        it: "voce di baseline superata: {rule} non risulta più per {subject} dell'impianto {plant}"
      rewrite:
        en: "run again with --write-baseline {baseline}"
        it: "rieseguire con --write-baseline {baseline}"

  - code: DS10
    name: unknown-column
    severity: warning
    summary:
      en: A column or a row of an included table was not read.
      it: Una colonna o una riga di una tabella inclusa non è stata letta.
    why:
      en: A schedule often has columns that are no attribute, and they do no harm. But a misspelt header would drop a whole attribute unseen.
      it: Un piano cavi ha spesso colonne che non sono attributi, e non fanno danno. Ma un'intestazione scritta male farebbe perdere un intero attributo senza accorgersene.
    messages:
      column:
        en: "the column '{header}' is no attribute of a {kind}, and was ignored"
        it: "la colonna '{header}' non è un attributo di '{kind}' ed è stata ignorata"
      no_header:
        en: "column {number} has no header, and was ignored"
        it: "la colonna {number} non ha intestazione ed è stata ignorata"
      row:
        en: "this row declares no {kind}, and was ignored"
        it: "questa riga non dichiara nessun '{kind}' ed è stata ignorata"

  - code: DS11
    name: shared-detection
    summary:
      en: One detection pair is named by more than one point or signal.
      it: Uno stesso relè di controllo è indicato da più di un deviatoio o segnale.
    why:
      en: A pair has one control circuit, and shows the position of one thing. Often a line was copied, and the true pair goes unchecked. Two points that are detected together are one `crossover`.
      it: Un relè di controllo ha un solo circuito di controllo e dà la posizione di un solo ente. Spesso è stata copiata una riga, e il vero relè resta senza verifica. Due deviatoi controllati insieme sono una comunicazione, `crossover`.
    messages:
      shared:
        en: "pair {name} is the detection of {users}; it can detect only one"
        it: "il relè di controllo {name} può controllare un solo ente, ma ne ha più d'uno: {users}"
      own_pair:
        en: give each a pair of its own, whose local elements add to their supply's load (SU03)
        it: dare a ciascuno un proprio relè di controllo, i cui elementi locali si aggiungono al carico del trasformatore (SU03)
    failing: |
      pair K1 { relays: KN1, KR1 }
      point 1 { detection: K1 }
      point 2 { detection: K1 }
    passing: |
      pair K1 { relays: KN1, KR1 }
      pair K2 { relays: KN2, KR2 }
      point 1 { detection: K1 }
      point 2 { detection: K2 }

  - code: DS12
    name: doubtful-figure
    severity: warning
    summary:
      en: A measurement is far below what the design gives, or a figure is out of all proportion.
      it: Una misura è molto inferiore a quanto risulta dal progetto, o un valore è del tutto sproporzionato.
    why:
      en: The other rules believe what is stated, and a slip of a unit or of a decimal mark can pass every limit.
      it: Le altre regole prendono per buono ciò che è indicato, e un'unità o una virgola sbagliata può rientrare in ogni limite.
    reading:
      en: Only figures that err towards passing are doubted. A zero is refused outright (DS04). The circular sets no limit on the line of a track or point feeder, so only a gross loss is reported, with the currents of TC08 and PT02.
      it: Si dubita solo dei valori che sbagliano nel senso di superare le verifiche. Uno zero è rifiutato senz'altro (DS04). La circolare non limita la linea di un alimentatore di circuiti di binario o di deviatoi, perciò si segnala solo una caduta grossolana, con le correnti di TC08 e PT02.
    uses: [resistivity, track_currents, point_current, crossover_current]
    parameters:
      line_share: {value: 70 %, ours: yes, about: {en: "of a line's computed resistance; frost takes off less than a fifth", it: "della resistenza calcolata di una linea; il gelo ne toglie meno di un quinto"}}
      least_line: {value: 0.1 ohm, ours: yes, about: {en: for a measured line with no run stated, it: per una linea misurata senza percorso indicato}}
      current_share: {value: 20 %, ours: yes, about: {en: "of a track's usual current; the dry readings of 1948 go down to a quarter of the wet", it: "della corrente usuale di un circuito di binario; nel 1948 le letture a secco scendono a un quarto di quelle con tempo umido"}}
      most_shunt: {value: 20 ohm, ours: yes, about: {en: "for a drop shunt; the readings of 1948 are under 5 Ω", it: "per la resistenza di occupazione; le letture del 1948 sono sotto i 5 Ω"}}
      shortest: {value: 1 m, ours: yes, about: {en: for a cable or a track, it: per un cavo o un circuito di binario}}
      thickest: {value: 25 mm2, ours: yes, about: {en: "for a conductor; 10 mm written for 10/10 is 79 mm²", it: "per un conduttore; 10 mm scritto al posto di 10/10 dà 79 mm²"}}
      most_power: {value: 20000 VA, ours: yes, about: {en: "for a transformer; more is likely to be kVA written for VA", it: "per un trasformatore; oltre, è probabile un kVA scritto al posto di VA"}}
      most_drop: {value: 75 V, ours: yes, about: {en: "lost in a track or point feeder; it is the most that the circular allows a signal's", it: "di caduta in un alimentatore di circuiti di binario o di deviatoi; è il massimo che la circolare ammette per i segnali"}}
    messages:
      feeder_drop:
        en: "feeder {name} would lose {measured} on the way to {user}; over {limit} is hard to believe"
        it: "l'alimentatore {name} avrebbe una caduta di {measured} in linea ({user}); più di {limit} è poco credibile"
      check_feed:
        en: check the lengths and conductors of the run; if they are right, lay thicker conductors or divide the feeder
        it: controllare lunghezze e conduttori del percorso; se sono giusti, posare conduttori di sezione maggiore o suddividere l'alimentatore
      under_computed:
        en: "{attribute} of {subject} is {measured}, far below the {computed} of its cables"
        it: "{subject}: {attribute} vale {measured}, molto meno dei {computed} dei suoi cavi"
      under_table:
        en: "{attribute} of {subject} is {measured}, far below the {usual} that is usual for its length"
        it: "{subject}: {attribute} vale {measured}, molto meno dei {usual} usuali per la sua lunghezza"
      too_small:
        en: "{attribute} of {subject} is {measured}; under {limit} is hard to believe"
        it: "{subject}: {attribute} vale {measured}; meno di {limit} è poco credibile"
      too_large:
        en: "{attribute} of {subject} is {measured}; over {limit} is hard to believe"
        it: "{subject}: {attribute} vale {measured}; più di {limit} è poco credibile"
      check_run:
        en: measure it again, or correct the run; the true figure may break a limit
        it: ripetere la misura, o correggere il percorso; il valore vero può superare un limite
      check_figure:
        en: check the figure and its unit; the true one may break a limit
        it: controllare il valore e la sua unità; quello vero può superare un limite
    failing: |
      cable C1 { length: 3000 m; conductor: 10/10 }
      track 1 { length: 200 m; receive_via: C1; receive_resistance: 13 ohm }
    passing: |
      cable C1 { length: 300 m; conductor: 10/10 }
      track 1 { length: 200 m; receive_via: C1; receive_resistance: 13 ohm }

  - code: DS13
    name: separate-tracks
    severity: info
    summary:
      en: A group of tracks has no joint with the rest of the plant.
      it: Un gruppo di circuiti di binario non ha giunti con il resto dell'impianto.
    why:
      en: If a joint was left out, the two tracks at it are never compared (TC02 to TC06).
      it: Se è stato omesso un giunto, i due circuiti che vi si incontrano non sono mai confrontati (da TC02 a TC06).
    reading:
      en: Two lines with no crossover are rightly apart, so this is only a note. The largest group is taken as the rest. A joint left out of a ring parts nothing, and is found only where a `path` (DS04) or a `route` (RT07) runs over it.
      it: Due binari senza comunicazioni sono separati a ragione, perciò è solo una nota. Il gruppo più grande è preso come il resto dell'impianto. Un giunto omesso in un anello non separa nulla, e si scopre solo se vi passa un `path` (DS04) o una `route` (RT07).
    messages:
      apart:
        en: "no chain of joints leads from tracks {tracks} to track {main}"
        it: "nessuna successione di giunti porta dai circuiti di binario {tracks} al circuito {main}"
      join_or_waive:
        en: declare the joint where they meet the rest; if they meet nowhere, waive DS13 on this track
        it: dichiarare il giunto con il resto dell'impianto; se non ce n'è alcuno, indicare una deroga a DS13 su questo circuito
    failing: |
      track 1 { length: 200 m }
      track 2 { length: 200 m }
      track 3 { length: 200 m }
      track 4 { length: 200 m }
      joint 1.A, 2.R
      joint 3.A, 4.R
    passing: |
      track 1 { length: 200 m }
      track 2 { length: 200 m }
      track 3 { length: 200 m }
      track 4 { length: 200 m }
      joint 1.A, 2.R
      joint 2.A, 3.R
      joint 3.A, 4.R
