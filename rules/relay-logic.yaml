# What any relay circuit must do. These rules come from no circular.
rules:
  - code: RL01
    name: never-violated
    implies: RL02
    summary:
      en: A `never` condition can be closed.
      it: Una condizione `never` si può verificare.
    why:
      en: It is the designer's own safety condition. It is proved over every settled state that the plant can reach, or broken by a sequence of moves that is shown.
      it: È una condizione di sicurezza posta dal progettista. O è dimostrata per ogni stato stabile raggiungibile, o è smentita da una sequenza di passi che viene mostrata.
    reading:
      en: With `in_passing` it is judged after every single move as well. With `after` it is judged only from a settled state in which that is closed, up to the first move that closes `until`.
      it: Con `in_passing` è giudicata anche dopo ogni singolo movimento. Con `after` è giudicata solo da uno stato stabile in cui questa è chiusa, fino al primo movimento che chiude `until`.
    messages:
      violated:
        en: "never {name} can be closed: {story}"
        it: "la condizione vietata {name} si può verificare: {story}"
      remedy:
        en: add the interlock that stops this sequence
        it: aggiungere il collegamento di sicurezza che impedisce questa sequenza
    failing: |
      key East
      key West
      relay HE = East & !HW | HE & East
      relay HW = West
      never opposing = HE & HW
    passing: |
      key East
      key West
      relay HE = East & !HW | HE & East
      relay HW = West & !HE
      never opposing = HE & HW

  - code: RL02
    name: undecided
    summary:
      en: A proof ran out of its budget.
      it: Una dimostrazione ha esaurito il lavoro a disposizione.
    why:
      en: A search that finds nothing is not a proof. The budget counts work and not seconds, so the verdict is the same on every machine. Selecting a rule that needs a proof selects this one too.
      it: Una ricerca che non trova nulla non è una dimostrazione. Il limite conta il lavoro e non i secondi, quindi l'esito è uguale su ogni macchina. Scegliendo una regola che richiede una dimostrazione si sceglie anche questa.
    messages:
      undecided:
        en: "{code} was neither proved nor disproved for {subject} within the budget"
        it: "{subject}: {code} non è stata né dimostrata né smentita entro il limite di lavoro"
      remedy:
        en: "run again with --effort {effort}, or state the condition on the relays that enforce it, in smaller parts"
        it: "rieseguire con --effort {effort}, oppure porre la condizione, in parti più piccole, sui relè che la realizzano"
    failing: |
      # A binary counter: the last stage picks up only after thousands of input changes.
      key K0
      relay M1 = K0 & !K1 { release: K0 & K1 }
      relay K1 = !K0 & M1 { release: !K0 & !M1 }
      relay M2 = K1 & !K2 { release: K1 & K2 }
      relay K2 = !K1 & M2 { release: !K1 & !M2 }
      relay M3 = K2 & !K3 { release: K2 & K3 }
      relay K3 = !K2 & M3 { release: !K2 & !M3 }
      relay M4 = K3 & !K4 { release: K3 & K4 }
      relay K4 = !K3 & M4 { release: !K3 & !M4 }
      relay M5 = K4 & !K5 { release: K4 & K5 }
      relay K5 = !K4 & M5 { release: !K4 & !M5 }
      relay M6 = K5 & !K6 { release: K5 & K6 }
      relay K6 = !K5 & M6 { release: !K5 & !M6 }
      relay M7 = K6 & !K7 { release: K6 & K7 }
      relay K7 = !K6 & M7 { release: !K6 & !M7 }
      relay M8 = K7 & !K8 { release: K7 & K8 }
      relay K8 = !K7 & M8 { release: !K7 & !M8 }
      relay M9 = K8 & !K9 { release: K8 & K9 }
      relay K9 = !K8 & M9 { release: !K8 & !M9 }
      relay M10 = K9 & !K10 { release: K9 & K10 }
      relay K10 = !K9 & M10 { release: !K9 & !M10 }
      relay M11 = K10 & !K11 { release: K10 & K11 }
      relay K11 = !K10 & M11 { release: !K10 & !M11 }
      relay M12 = K11 & !K12 { release: K11 & K12 }
      relay K12 = !K11 & M12 { release: !K11 & !M12 }
      never overflow = K12
    passing: |
      key East
      relay H = East
      never unasked = H & !East

  - code: RL03
    name: rest-state
    summary:
      en: At rest the circuits do not settle, or a relay is not at its stated `rest`.
      it: A riposo i circuiti non si stabilizzano, o un relè non è nello stato `rest` dichiarato.
    why:
      en: Every proof starts from rest, and the drawings show contacts as they stand at rest.
      it: Ogni dimostrazione parte dal riposo, e gli schemi mostrano i contatti come sono a riposo.
    reading:
      en: This is not a proof. It reports what settling shows in three fixed orders of the relays.
      it: Non è una dimostrazione. Riporta ciò che si osserva con tre ordini fissi di movimento dei relè.
    messages:
      restless:
        en: "the circuits do not settle at rest: {relays} {relays|keeps|keep} picking up and dropping"
        it: "a riposo i circuiti non si stabilizzano: {relays} {relays|continua|continuano} a eccitarsi e diseccitarsi"
      break_loop:
        en: look for a back contact by which a relay, picking up, opens its own circuit
        it: cercare il contatto basso con cui un relè, eccitandosi, apre il proprio circuito
      not_up:
        en: "{subject} is stated to rest up, and it drops"
        it: "il {subject} è dichiarato eccitato a riposo, ma si diseccita"
      not_down:
        en: "{subject} is stated to rest down, and it picks up"
        it: "il {subject} è dichiarato diseccitato a riposo, ma si eccita"
      race:
        en: "whether relay {name} rests as stated depends on which relay is quicker"
        it: "lo stato di riposo del relè {name} dipende da quale relè è più rapido"
      correct:
        en: correct the circuit, or the stated rest
        it: correggere il circuito, oppure lo stato di riposo dichiarato
    failing: |
      track 1 { length: 200 m }
      relay Free = 1 { rest: down }
    passing: |
      track 1 { length: 200 m }
      relay Free = 1 { rest: up }

  - code: RL04
    name: dead-relay
    severity: warning
    summary:
      en: A relay that starts down can never pick up.
      it: Un relè che parte diseccitato non può mai eccitarsi.
    why:
      en: Its circuit is open whatever all the other contacts do. A timer, or a relay that is up only in passing, is not dead.
      it: Il suo circuito è aperto comunque stiano gli altri contatti. Non è il caso di un temporizzatore o di un relè eccitato solo di passaggio.
    messages:
      message:
        en: "{subject} can never pick up, whatever the other contacts do"
        it: "il {subject} non può mai eccitarsi, comunque stiano gli altri contatti"
      remedy:
        en: look for contacts in series that exclude each other, or a stick contact with no pick-up branch
        it: cercare contatti in serie che si escludono, o un'autoritenuta senza ramo di eccitazione
    failing: |
      lever S
      relay H = S[i] & S[a]
    passing: |
      lever S
      relay H = S[i] | S[a]

  - code: RL05
    name: stuck-relay
    severity: warning
    summary:
      en: Once up, a relay can never drop.
      it: Una volta eccitato, un relè non può più diseccitarsi.
    why:
      en: Its own contact holds it whatever all the other contacts do; or it is latched, and its release can never act.
      it: Il suo stesso contatto lo mantiene comunque stiano gli altri; oppure è stabilizzato e il circuito di sgancio non può mai agire.
    messages:
      message:
        en: "once up, relay {name} can never drop, whatever the other contacts do"
        it: "una volta eccitato, il relè {name} non può più diseccitarsi, comunque stiano gli altri contatti"
      remedy:
        en: put the contact that should release it in series with its stick contact
        it: mettere in serie all'autoritenuta il contatto che deve liberarlo
    failing: |
      key Set
      relay R = Set | R
    passing: |
      key Set
      key Cancel
      relay R = Set | R & !Cancel

  - code: RL09
    name: buzzing-relay
    severity: warning
    implies: RL02
    summary:
      en: After some input changes the circuits never settle.
      it: Dopo certi passi i circuiti non si stabilizzano più.
    why:
      en: Proofs speak of settled states only, so they say nothing of what the plant does from there on.
      it: Le dimostrazioni riguardano solo gli stati stabili, quindi non dicono nulla di ciò che l'impianto fa da lì in poi.
    reading:
      en: Each loop that can work against itself is proved to settle, shown to buzz, or reported as undecided (RL02). A buzz is a state that the plant can reach and from which no order of the relays settles. A proof that depends on a loop which is not proved to settle is skipped, unless it fails.
      it: Per ogni anello che può agire contro sé stesso si dimostra che si stabilizza, si mostra che vibra, oppure lo si segnala come non deciso (RL02). Vibra se l'impianto può raggiungere uno stato dal quale nessun ordine dei relè porta alla stabilità. Una dimostrazione che dipende da un anello di cui non è dimostrata la stabilità è saltata, a meno che non fallisca.
    messages:
      blind:
        en: no proof covers what happens after this
        it: nessuna dimostrazione copre ciò che accade dopo
      break_loop:
        en: look for a back contact by which a relay, picking up, opens its own circuit; if it is meant to flash, give the loop a timer ('delay'), or make the flasher a relay with no circuit
        it: cercare il contatto basso con cui un relè, eccitandosi, apre il proprio circuito; se deve lampeggiare, mettere nell'anello un temporizzatore ('delay'), o dichiarare il lampeggiatore come relè senza circuito
    failing: |
      key K
      relay A = K & !A
    passing: |
      key K
      key Cancel
      relay A = K | A & !Cancel

  - code: RL10
    name: unreachable
    implies: RL02
    summary:
      en: A `possible` condition can never be closed.
      it: Una condizione `possible` non si può mai verificare.
    why:
      en: A plant that can do nothing breaks no safety condition. `possible` says what it must be able to do, in some settled state; the report shows the moves.
      it: Un impianto che non può fare nulla non viola alcuna condizione di sicurezza. `possible` dice che cosa deve poter fare, in qualche stato stabile; la relazione mostra i passi.
    messages:
      unreachable:
        en: "possible {name} is closed in no state that the plant can reach"
        it: "la condizione possibile {name} non si verifica in nessuno stato raggiungibile"
      how: {en: "{story}", it: "{story}"}
      remedy:
        en: look for an interlock, a lock or an assumption that forbids more than it should
        it: cercare un collegamento, un bloccamento o un'ipotesi che impedisce più del dovuto
    failing: |
      key East
      key West
      relay HE = East & !West
      relay HW = West
      possible both = HE & HW
    passing: |
      key East
      key West
      relay HE = East
      relay HW = West
      possible both = HE & HW

  - code: RL11
    name: empty-condition
    severity: warning
    implies: RL02
    summary:
      en: A `never` holds for a reason that has nothing to do with interlocking.
      it: Una condizione `never` è rispettata per un motivo estraneo ai collegamenti di sicurezza.
    why:
      en: Its proof would pass whatever the wiring did, so it says nothing. It is usually a slip of the pen.
      it: La sua dimostrazione riuscirebbe con qualunque schema, e quindi non dice nulla. Di solito è un errore di scrittura.
    reading:
      en: It is reported where the condition, or a parallel branch written in it, contradicts itself or an assumption; where its watch can never come on; and where the quick methods show that a relay whose front contact it needs never stays up. A condition that is one watching relay alone is reported only if that relay's own circuit cannot close.
      it: È segnalata se la condizione, o un suo ramo in parallelo, contraddice sé stessa o un'ipotesi; se la sua sorveglianza non può mai iniziare; e se i metodi rapidi mostrano che un relè di cui richiede il contatto alto non resta mai eccitato. Una condizione fatta di un solo relè spia è segnalata solo se il circuito di quel relè non si può chiudere.
    messages:
      contradiction:
        en: "never {name} can never close, however the plant is wired"
        it: "la condizione vietata {name} non si può mai verificare, qualunque sia lo schema"
      contradiction_remedy: &contradiction
        en: look for both contacts of one relay, two positions of a lever, both relays of a pair, or what an assumption rules out
        it: cercare i due contatti di uno stesso relè, due posizioni di una leva, i due relè di un controllo, o ciò che un'ipotesi esclude
      dead_branch:
        en: "this branch of never {name} can never close, however the plant is wired"
        it: "questo ramo della condizione vietata {name} non si può mai chiudere, qualunque sia lo schema"
      dead_branch_remedy: *contradiction
      no_watch:
        en: "never {name} is never judged: no settled state has 'after' closed and 'until' open"
        it: "la condizione vietata {name} non è mai giudicata: nessuno stato stabile ha 'after' chiusa e 'until' aperta"
      no_watch_remedy:
        en: correct 'after' or 'until', or the wiring that keeps the plant from getting there
        it: correggere 'after' o 'until', oppure lo schema che impedisce all'impianto di arrivarci
      dead_relay:
        en: "never {name} needs {relay} up, and {relay} never stays up"
        it: "la condizione vietata {name} richiede {relay} eccitato, ma {relay} non resta mai eccitato"
      dead_relay_remedy:
        en: "correct the circuit of {relay}; if it is up only for a moment, state 'in_passing: yes'"
        it: "correggere il circuito di {relay}; se si eccita solo per un istante, indicare 'in_passing: yes'"
    failing: |
      key East
      key West
      relay HE = East
      relay HW = West & !HE
      never opposing = HE & !HE
    passing: |
      key East
      key West
      relay HE = East
      relay HW = West & !HE
      never opposing = HE & HW
