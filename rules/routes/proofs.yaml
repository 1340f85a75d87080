rules:
  - code: RT01
    name: signal-unprotected
    implies: RL02
    summary:
      en: A signal can show proceed while none of its routes is safe.
      it: Un segnale può essere a via libera senza che alcuno dei suoi itinerari sia sicuro.
    why:
      en: A driver who sees proceed must find the points of one of the signal's routes detected, its tracks clear and its other conditions met.
      it: Chi vede la via libera deve trovare, per uno degli itinerari del segnale, i deviatoi in controllo, i circuiti di binario liberi e le altre condizioni soddisfatte.
    reading:
      en: It is judged in every settled state, and just after any move that clears the signal. The `overlap` must be clear too, and tracks listed in `may_be_occupied` need not be. A route's own `clear` may be closed only over a safe route that states the same one. In a plant with routes, a signal with no `clear` is skipped. A signal that is held clear until the last axle has passed breaks it, and needs a waiver.
      it: È giudicata in ogni stato stabile, e subito dopo ogni movimento che dispone il segnale a via libera. Anche `overlap` deve essere libero, mentre i circuiti elencati in `may_be_occupied` possono essere occupati. Il `clear` proprio di un itinerario può essere chiuso solo su un itinerario sicuro che indica lo stesso. In un impianto con itinerari, un segnale senza `clear` è saltato. Un segnale che resta a via libera fino al passaggio dell'ultimo asse la viola, e richiede una deroga.
    messages:
      unprotected:
        en: "signal {name} can clear for route {route} with {lack}"
        it: "il segnale {name} può disporsi a via libera per l'itinerario {route} con {lack}"
      for_a_moment:
        en: "signal {name} can clear, if only for a moment, for route {route} with {lack}"
        it: "il segnale {name} può disporsi a via libera, sia pure per un istante, per l'itinerario {route} con {lack}"
      aspect:
        en: "the 'clear' of route {route} can be closed with {lack}"
        it: "il 'clear' dell'itinerario {route} può essere chiuso con {lack}"
      occupied: {en: "track {track} occupied", it: "il circuito di binario {track} occupato"}
      overlap: {en: "track {track} of its overlap occupied", it: "il circuito di binario di uscita {track} occupato"}
      no_aspect:
        en: "signal {name} can show proceed over route {route} while that route's own 'clear' is open"
        it: "il segnale {name} può essere a via libera sull'itinerario {route} mentre il 'clear' di questo è aperto"
      state_aspect:
        en: let every aspect of the signal be the 'clear' of one of its routes
        it: far sì che ogni aspetto del segnale sia il 'clear' di uno dei suoi itinerari
      undetected: {en: "{point} not detected {side}", it: "{point} senza controllo di posizione {side}"}
      unmet: {en: "its condition {contact} not met", it: "la condizione {contact} non soddisfatta"}
      remedy:
        en: make the signal wait for everything that the route lists, through contacts that cannot lag behind it
        it: subordinare il segnale a tutto ciò che l'itinerario elenca, con contatti che non possano restare indietro
    failing: |
      track 1 { length: 100 m }
      track 2 { length: 100 m }
      key Set
      relay H = Set & 1
      signal A { clear: H }
      route A1 { signal: A; tracks: 1, 2 }
    passing: |
      track 1 { length: 100 m }
      track 2 { length: 100 m }
      key Set
      relay H = Set & 1 & 2
      signal A { clear: H }
      route A1 { signal: A; tracks: 1, 2 }

  - code: RT02
    name: conflicting-routes
    implies: RL02
    summary:
      en: Two conflicting routes can be cleared, or set, together.
      it: Due itinerari incompatibili possono essere insieme a via libera, o registrati.
    why:
      en: Two trains would be let onto the same track. If both can be set even for a moment, one knocks the other down, perhaps in front of a train.
      it: Due treni sarebbero ammessi sullo stesso binario. Se si possono registrare entrambi, anche per un istante, uno distrugge l'altro, magari davanti a un treno.
    reading:
      en: Routes conflict if they share a track, or if either lists the other. A route is cleared while its signal is clear, its own `clear` is closed and its points lie as it needs. An overlap makes no conflict. A pair is reported once, on the route that comes first in the table.
      it: Due itinerari sono incompatibili se hanno un circuito di binario in comune, o se uno elenca l'altro. Un itinerario è a via libera quando lo è il suo segnale, il suo `clear` è chiuso e i deviatoi sono nella posizione voluta. La zona di uscita non crea incompatibilità. Ogni coppia è segnalata una volta, sull'itinerario che viene prima in tabella.
    messages:
      both_cleared:
        en: "routes {name} and {other}, {why}, can both be cleared"
        it: "gli itinerari {name} e {other}, {why}, possono essere a via libera insieme"
      both_set:
        en: "routes {name} and {other}, {why}, can both be set"
        it: "gli itinerari {name} e {other}, {why}, possono essere registrati insieme"
      sharing:
        en: "which share {tracks|track|tracks} {tracks}"
        it: "che hanno in comune {tracks|il circuito|i circuiti} di binario {tracks}"
      listed: {en: which are listed as conflicting, it: indicati come incompatibili}
      remedy:
        en: make each of the two wait until the other is not set
        it: subordinare ciascuno dei due alla mancata registrazione dell'altro
    failing: |
      track 1 { length: 100 m }
      key East
      key West
      relay HE = East & !HW & 1
      relay HW = West & 1
      signal E { clear: HE }
      signal W { clear: HW }
      route E1 { signal: E; tracks: 1; set: HE }
      route W1 { signal: W; tracks: 1; set: HW }
    passing: |
      track 1 { length: 100 m }
      key East
      key West
      relay HE = East & !HW & 1
      relay HW = West & !HE & 1
      signal E { clear: HE }
      signal W { clear: HW }
      route E1 { signal: E; tracks: 1; set: HE }
      route W1 { signal: W; tracks: 1; set: HW }

  - code: RT03
    name: point-under-train
    implies: RL02
    summary:
      en: A point can start to move with its track occupied.
      it: Un deviatoio può iniziare la manovra con il suo circuito di binario occupato.
    why:
      en: A point that moves under a train derails it.
      it: Un deviatoio che si muove sotto un treno lo fa sviare.
    reading:
      en: A throw that began in an earlier settled state may finish, and `released_by` allows one on purpose. A point lever that can go on past its lock from mid-stroke breaks it. In a plant with no routes, it applies only to points that state `to_normal` or `to_reverse`.
      it: Una manovra iniziata in uno stato stabile precedente può completarsi, e `released_by` ne consente una di proposito. La viola anche una leva che da metà corsa può proseguire oltre il suo bloccamento. In un impianto senza itinerari vale solo per i deviatoi che indicano `to_normal` o `to_reverse`.
    messages:
      under_train:
        en: "{subject} can be driven {side} with a train on track {track}"
        it: "{subject}: si può manovrare in posizione {side} con un treno sul circuito di binario {track}"
      remedy:
        en: "let a throw begin only with track {track} clear"
        it: "consentire l'inizio della manovra solo con il circuito di binario {track} libero"
    failing: |
      track 2 { length: 100 m }
      key Throw
      pair K { relays: KN, KR }
      relay MR = Throw & !KR
      point 5 { detection: K; track: 2; to_normal: open; to_reverse: MR }
    passing: |
      track 2 { length: 100 m }
      key Throw
      pair K { relays: KN, KR }
      relay MR = (Throw & 2 | MR) & !KR
      point 5 { detection: K; track: 2; to_normal: open; to_reverse: MR }

  - code: RT04
    name: route-locking
    implies: RL02
    summary:
      en: A route can be unlocked while it is cleared, or ahead of a train that runs over it.
      it: Un itinerario si può liberare mentre è a via libera, o davanti a un treno che lo percorre.
    why:
      en: Once a signal has let a train in, the points ahead of it must stay as they are, and no other train may be sent over the tracks that it has still to reach.
      it: Dopo che un segnale ha ammesso un treno, i deviatoi davanti ad esso devono restare come sono, e nessun altro treno può essere inviato sui circuiti di binario che deve ancora raggiungere.
    reading:
      en: Any track may drop at any time, so a train is followed only if it drops the route's entry while the route is cleared or approached. Its tail goes on to the next track when its own clears with that one occupied. A point is held until the tail has left its track; one that lies off the route's tracks, only while the route is cleared, or until the tail has left `flank_until`. A route of the same signal may follow it; so may one that runs the same way over the very same tracks, or onto tracks that it has as `may_be_occupied`. `released_by` frees the route on purpose.
      it: Ogni circuito di binario può occuparsi in ogni momento, perciò un treno è seguito solo se occupa il primo dell'itinerario mentre questo è a via libera o in approccio. La sua coda passa al circuito successivo quando il proprio si libera con quello occupato. Un deviatoio resta bloccato finché la coda non ne ha lasciato il circuito; uno esterno al percorso, solo finché l'itinerario è a via libera, o finché la coda non ha lasciato `flank_until`. Può seguire il treno un itinerario dello stesso segnale, oppure uno nello stesso senso sugli stessi identici circuiti o su circuiti che ha in `may_be_occupied`. `released_by` libera l'itinerario di proposito.
    messages:
      while_cleared:
        en: "{what} while route {name} is cleared"
        it: "{what} mentre l'itinerario {name} è a via libera"
      tail_on:
        en: "{what} while a train on route {name} still has its tail on track {track}"
        it: "{what} mentre un treno sull'itinerario {name} ha ancora la coda sul circuito di binario {track}"
      remedy:
        en: lock each section from the setting of the route, and release it only after the one before it, and with its own track clear
        it: bloccare ogni sezione fin dalla registrazione dell'itinerario, e liberarla solo dopo la precedente e con il proprio circuito di binario libero
    failing: |
      track 0 { length: 400 m }
      track 1 { length: 100 m }
      track 2 { length: 100 m }
      key Set
      key Cancel
      key Throw
      pair K { relays: KN, KR }
      point 5 { detection: K; track: 2; to_normal: open; to_reverse: MR }
      relay R = (Set & !Throw | R) & !Cancel & 1
      relay Ap = !R & !H & (Ap | 0 | T) { rest: up }
      relay T = !R & !H & !Ap { delay: 60 s }
      relay L = !R & Ap & (L | 2) { rest: up }
      relay MR = Throw & L & 2 & !KR
      relay H = R & KN & 1 & 2 & !Ap
      signal A { clear: H }
      route A1 { signal: A; approach: 0; tracks: 1, 2; normal: 5; set: R; timer: T }
    passing: &locked |
      track 0 { length: 400 m }
      track 1 { length: 100 m }
      track 2 { length: 100 m }
      key Set
      key Cancel
      key Throw
      pair K { relays: KN, KR }
      point 5 { detection: K; track: 2; to_normal: open; to_reverse: MR }
      relay R = (Set & !Throw | R) & !Cancel & 1
      relay Ap = !R & !H & (Ap | 0 | T) { rest: up }
      relay T = !R & !H & !Ap { delay: 60 s }
      relay L = !R & Ap & (L | 1 & 2) { rest: up }
      relay MR = Throw & L & 2 & !KR
      relay H = R & KN & 1 & 2 & !Ap
      signal A { clear: H }
      route A1 { signal: A; approach: 0; tracks: 1, 2; normal: 5; set: R; timer: T }

  - code: RT05
    name: approach-locking
    implies: RL02
    summary:
      en: A route can be unlocked in front of a train that has seen its signal clear.
      it: Un itinerario si può liberare davanti a un treno che ne ha visto il segnale a via libera.
    why:
      en: A train that is close to a signal cannot stop when it is put back, so the route must stay locked until the train has entered it, or has had time to stop.
      it: Un treno vicino al segnale non può fermarsi se questo viene richiuso; l'itinerario deve quindi restare bloccato finché il treno non lo ha impegnato, o non ha avuto il tempo di fermarsi.
    reading:
      en: A train approaches from a settled state with the route cleared, its entry clear, and an `approach` track occupied or `approaching` closed. That lasts until a move ends the approach, drops the entry, leaves two tracks in a row occupied that the route needs clear, or closes `timer` or `released_by`. A route with neither `approach` nor `approaching` has no approach locking to check. RT08 checks the time.
      it: Un treno è in approccio da uno stato stabile con l'itinerario a via libera, il suo primo circuito libero, e un circuito di `approach` occupato o `approaching` chiusa. Lo resta finché un movimento fa cessare l'approccio, occupa il primo circuito, lascia occupati due circuiti consecutivi che l'itinerario richiede liberi, o chiude `timer` o `released_by`. Un itinerario senza `approach` né `approaching` non ha bloccamento di approccio da verificare. Il tempo è verificato da RT08.
    messages:
      approaching:
        en: "{what} while a train is approaching route {name}"
        it: "{what} mentre un treno si avvicina all'itinerario {name}"
      approached:
        en: "{what} while a train on {tracks|track|tracks} {tracks} is approaching route {name}"
        it: "{what} mentre un treno {tracks|sul circuito|sui circuiti} di binario {tracks} si avvicina all'itinerario {name}"
      remedy:
        en: once the signal has cleared, release the route only with its approach tracks clear, after the train has entered, or after the timer
        it: dopo la via libera, liberare l'itinerario solo con i circuiti di approccio liberi, dopo l'ingresso del treno o dopo la temporizzazione
    failing: |
      track 0 { length: 400 m }
      track 1 { length: 100 m }
      track 2 { length: 100 m }
      key Set
      key Cancel
      key Throw
      pair K { relays: KN, KR }
      point 5 { detection: K; track: 2; to_normal: open; to_reverse: MR }
      relay R = (Set & !Throw | R) & !Cancel & 1
      relay Ap = !R & !H & (Ap | 1 | T) { rest: up }
      relay T = !R & !H & !Ap { delay: 60 s }
      relay L = !R & Ap & (L | 1 & 2) { rest: up }
      relay MR = Throw & L & 2 & !KR
      relay H = R & KN & 1 & 2 & !Ap
      signal A { clear: H }
      route A1 { signal: A; approach: 0; tracks: 1, 2; normal: 5; set: R; timer: T }
    passing: *locked

  - code: RT06
    name: route-never-clears
    implies: RL02
    summary:
      en: A route's signal can never clear for it.
      it: Il segnale di un itinerario non può mai disporsi a via libera per esso.
    why:
      en: A signal that stays at danger for ever would satisfy all the other route rules.
      it: Un segnale sempre a via impedita soddisferebbe tutte le altre regole degli itinerari.
    reading:
      en: One reachable settled state with the route cleared is enough. RT11 asks that it can be cleared again after a train.
      it: Basta uno stato stabile raggiungibile con l'itinerario a via libera. RT11 chiede che possa tornare a via libera dopo un treno.
    messages:
      never_clears:
        en: "signal {signal} can never clear for route {name}"
        it: "il segnale {signal} non può mai disporsi a via libera per l'itinerario {name}"
      remedy:
        en: look for a contact that setting the route itself opens, or a point position that differs from the table
        it: cercare un contatto che la registrazione stessa dell'itinerario apre, o una posizione di deviatoio diversa da quella in tabella
    failing: |
      track 1 { length: 100 m }
      track 2 { length: 100 m }
      key Set
      relay H = Set & 1 & 2 & !Set
      signal A { clear: H }
      route A1 { signal: A; tracks: 1, 2 }
    passing: |
      track 1 { length: 100 m }
      track 2 { length: 100 m }
      key Set
      relay H = Set & 1 & 2
      signal A { clear: H }
      route A1 { signal: A; tracks: 1, 2 }
