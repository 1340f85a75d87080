circular:
  id: 88/1942
  reference: {en: "Circular no. 88, N.L.7bis/22ter/88042", it: "Circolare n. 88, N.L.7bis/22ter/88042"}
  date: 1942-06-06
  title: {en: W relays, it: Relè W}

rules:
  - code: WR01
    name: w-stick
    implies: RL02
    summary:
      en: H can pick up when a lost condition returns, with no new lever cycle.
      it: H può eccitarsi al ritorno di una condizione mancata, senza un nuovo ciclo della leva.
    says:
      en: In the last part of the lever's travel, W is to be held through every condition that occupies the signal. If one is missing W drops, and only restoring the lever picks it up again.
      it: Nell'ultimo tratto della corsa della leva, W deve reggersi attraverso ogni condizione che occupa il segnale. Se ne manca una W cade, e solo riportando la leva normale torna a eccitarsi.
    why:
      en: With the older circuit, a signal whose lever was reversed too early clears by itself later, which defeats the permanent occupation.
      it: Col vecchio circuito, un segnale la cui leva è stata rovesciata troppo presto si dispone poi da solo a via libera, contro il principio dell'occupazione permanente.
    reading:
      en: The drawings are lost, so the rule is decided by behaviour and any wiring that behaves well passes. The cycle is spoiled from a settled state with the lever reversed and the conditions open, until the lever leaves the clearing position; H must not then be up with the conditions closed. H must not pick up then either, even for a moment. With individual levers it applies to every occupation, whether or not that names a `w`, and it is skipped in a plant that has levers and circuits but no occupation. Beside other occupations, it is skipped for each lever that has position `i` or `a`, works relays and has none; `needs_occupation` says that a lever clears no signal.
      it: I disegni sono perduti, perciò la regola guarda al comportamento e accetta ogni schema che si comporti bene. Il ciclo è compromesso da uno stato stabile con leva rovescia e condizioni aperte fino a quando la leva lascia la posizione di via libera; nel frattempo H non deve risultare eccitato a condizioni chiuse. Né deve eccitarsi allora, neppure per un istante. Con le leve individuali vale per ogni occupazione, che indichi o no un `w`, ed è saltata in un impianto con leve e circuiti ma senza occupazioni. Accanto ad altre occupazioni, è saltata per ogni leva che ha la posizione `i` o `a`, comanda dei relè e non ne ha; `needs_occupation` dice che una leva non comanda un segnale.
    messages:
      violated:
        en: "signal {name} can clear with no new lever cycle: {story}"
        it: "il segnale {name} può disporsi a via libera senza un nuovo ciclo della leva: {story}"
      remedy:
        en: "in the clearing position, feed {w} only through its own contact and every condition, and feed {h} only through {w}"
        it: "a leva rovescia, alimentare {w} solo attraverso il proprio contatto e tutte le condizioni, e {h} solo attraverso {w}"
      add_w:
        en: "feed {h} through a W relay that, in the clearing position, holds only through its own contact and every condition; and name it as 'w'"
        it: "alimentare {h} attraverso un relè W che, a leva rovescia, si regga solo sul proprio contatto e su tutte le condizioni; e indicarlo come 'w'"
    failing: |
      lever S
      relay Op { rest: up }
      relay W = S[ia..ii] | W & !H
      relay H = S[i] & (W | H) & Op
      occupation B { lever: S[i]; h: H; w: W }
    passing: &right |
      lever S
      relay Op { rest: up }
      relay W = S[ia..ii] | W & Op
      relay H = S[i] & W & Op
      occupation B { lever: S[i]; h: H; w: W }

  - code: WR02
    name: h-unconditioned
    implies: RL02
    summary:
      en: H can be up while a condition is missing or the lever is not in the clearing position.
      it: H può essere eccitato mentre manca una condizione o la leva non è in posizione di via libera.
    says:
      en: The conditions that occupy the signal are in H's circuit; while one is missing, H is down and the signal stays at danger.
      it: Le condizioni che occupano il segnale stanno nel circuito di H; finché ne manca una, H è diseccitato e il segnale resta a via impedita.
    why:
      en: The signal would show clear over an occupied track, or with its lever normal.
      it: Il segnale sarebbe a via libera su un circuito di binario occupato, o con la leva normale.
    reading:
      en: H must not pick up without them even for a moment, though it may take a moment to drop. Without `conditions`, they are taken from H's own circuit, so a condition left out of that circuit cannot be noticed. State them to have that checked.
      it: H non deve eccitarsi senza di esse neppure per un istante, anche se può tardare un istante a cadere. Senza `conditions`, le condizioni si ricavano dal circuito di H, e una dimenticata proprio lì non si può notare. Per farlo verificare vanno dichiarate.
    messages:
      violated:
        en: "{h} can be up when signal {name} should be at danger: {story}"
        it: "{h} può essere eccitato quando il segnale {name} dovrebbe essere a via impedita: {story}"
      remedy:
        en: "put {lever} and every condition in series with every branch of {h}"
        it: "mettere {lever} e tutte le condizioni in serie a ogni ramo di {h}"
    failing: |
      lever S
      relay Op { rest: up }
      relay W = S[ia..ii] | W & Op
      relay H = S[i] & (W | H)
      occupation B { lever: S[i]; h: H; w: W; conditions: Op }
    passing: *right

  - code: WR03
    name: signal-never-clears
    implies: RL02
    summary:
      en: A fresh lever cycle with all conditions present leaves H down.
      it: Un nuovo ciclo della leva, con tutte le condizioni presenti, lascia H diseccitato.
    says:
      en: W is fed directly while the lever is between ia and ii, and is held through the conditions beyond them, so that H can pick up.
      it: W è alimentato direttamente con la leva tra ia e ii e, oltre, si regge attraverso le condizioni, così che H possa eccitarsi.
    why:
      en: A circuit that never clears the signal would satisfy the other W rules.
      it: Un circuito che non dispone mai il segnale a via libera soddisferebbe le altre regole W.
    reading:
      en: The lever goes straight from rest to each clearing position, no other input changes and no timer runs out, and the conditions are closed at every position on the way. A move that sets H or W buzzing fails too. The check is skipped unless such a move can be made from some state that the plant reaches.
      it: La leva va direttamente dal riposo a ogni posizione di via libera, nessun altro ingresso cambia, nessun temporizzatore scatta e le condizioni sono chiuse in ogni posizione attraversata. È un errore anche una manovra che fa vibrare H o W. La verifica è saltata se da nessuno stato raggiungibile si può fare una tale manovra.
    messages:
      violated:
        en: "signal {name} does not clear although every condition is present: {story}; {h} does not stay up"
        it: "il segnale {name} non si dispone a via libera pur con tutte le condizioni: {story}; {h} non resta eccitato"
      remedy:
        en: "see that W holds through its own contact once the lever has left the direct feed, and that nothing else is in the way of {h}"
        it: "controllare che W si regga sul proprio contatto quando la leva lascia l'alimentazione diretta, e che nient'altro impedisca {h}"
    failing: |
      lever S
      relay Op { rest: up }
      relay W = S[ia..ii]
      relay H = S[i] & W & Op
      occupation B { lever: S[i]; h: H; w: W }
    passing: *right

  - code: WR04
    name: w-not-needed
    severity: info
    summary:
      en: A plant with route levers has a W relay.
      it: Un impianto con leve di itinerario ha un relè W.
    says:
      en: Plants with route levers have no W relays, so the change does not concern them.
      it: Gli impianti con leve di itinerario non hanno relè W, e la modifica non li riguarda.
    why:
      en: Either the relay is needless or `levers` is wrong.
      it: O il relè è superfluo, o `levers` è sbagliato.
    for: occupation
    when: plant.levers == route
    require: not stated(w)
    message:
      en: "occupation {name} has the W relay {w}, and a plant with route levers needs none"
      it: "l'occupazione {name} ha il relè W {w}, che con le leve di itinerario non serve"
    remedy:
      en: "remove it, or state 'levers: individual'"
      it: "toglierlo, oppure indicare 'levers: individual'"
    failing: |
      plant Example { levers: route }
      lever S
      relay W = S[ia..ii] | W
      relay H = S[i] & W
      occupation B { lever: S[i]; h: H; w: W }
    passing: |
      plant Example { levers: route }
      lever S
      relay H = S[i]
      occupation B { lever: S[i]; h: H }
