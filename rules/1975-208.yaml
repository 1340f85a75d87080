circular:
  id: 208/1975
  reference: {en: Circular I.E. no. 208/541, it: Circolare I.E. n. 208/541}
  date: 1975-04-07
  title: {en: ACEI schemes I 0/16 and their units, it: Schemi ACEI I 0/16 e unità}
  sections:
    sheet 110b: tavola 110b
    sheets 110c and 110d: tavole 110c e 110d
    sheet 110d: tavola 110d
    sheet 110e: tavola 110e
    sheet 110f: tavola 110f
    part B: parte B

# `case` keeps the name under which baselines know a test that has been reworded.
rules:
  - code: AC01
    name: v-lamp-contacts
    implies: AC11
    section: sheet 110b
    summary:
      en: Vd2 or Vs5 takes a K/75 or K/120 relay, or lacks the upper light's danger detection.
      it: Sul circuito di Vd2 o Vs5 agisce un relè K/75 o K/120, o manca il controllo di via impedita della luce alta.
    says:
      en: These circuits take only the danger detection of the upper light, in place of the K/75 and K/120 relays.
      it: In questi circuiti entra solo il controllo di via impedita della luce alta, al posto dei relè K/75 e K/120.
    why:
      en: The K relays also detect the lamp, so a burnt-out one made the plant treat straight and diverging routes differently.
      it: I relè K comprendono il controllo di illuminazione; con la lampada fulminata l'apparato avrebbe trattato diversamente gli itinerari di corretto tracciato e quelli in deviata.
    reading:
      en: The role `upper_danger` is ours. It marks the main relay that detects a protection signal's upper light at danger. The drawings are lost; we take it that the detection must be able to feed the relay while it is up, directly or through repeaters. A K relay must have no effect, even through an auxiliary relay.
      it: Il ruolo `upper_danger` è nostro. Indica il relè principale di controllo di via impedita della luce alta di un segnale di protezione. Gli allegati sono perduti; intendiamo che il controllo, da eccitato, debba poter alimentare il relè, direttamente o attraverso dei ripetuti. Un relè K non deve avere effetto, nemmeno attraverso un relè ausiliario.
    for: relay
    when: &in_scope plant.follows_i016 and plant.status != in_service
    role: [Vd2, Vs5]
    checks:
      - lacks: [K*/75, K*/120, repeater of K*/75, repeater of K*/120]
        case: lacks ['K*/75', 'K*/120']
        message:
          en: "{name} depends on {contact}, which also {contact|detects|detect} the lamp"
          it: "{name} dipende da {contact}, che {contact|comprende|comprendono} anche il controllo di illuminazione"
        remedy:
          en: take the upper light's danger detection in its place
          it: inserire invece il solo controllo di via impedita della luce alta
      - has: front upper_danger
        case: has ['upper_danger', 'repeater of upper_danger']
        message:
          en: "{name} has no working front contact of the upper light's danger detection, or of its repeater"
          it: "{name} non ha un contatto alto efficace del controllo di via impedita della luce alta, né di un suo ripetuto"
        remedy:
          en: "add one; that relay is marked with 'role: upper_danger', or in a pair with 'roles: upper_danger, upper_clear' in the order of its relays"
          it: "inserirlo; quel relè si indica con 'role: upper_danger', o in un 'pair' con 'roles: upper_danger, upper_clear' nell'ordine dei suoi relè"
    failing: |
      plant Example { kind: acei; scheme: I0/16 }
      relay K2d/75
      relay Vd2 = K2d/75
    passing: |
      plant Example { kind: acei; scheme: I0/16 }
      relay KB { role: upper_danger }
      relay Vd2 = KB

  - code: AC02
    name: v-departure-contacts
    implies: AC11
    section: sheet 110b
    summary:
      en: Vd2 or Vs5 takes the departure signal's S relay instead of its control relay.
      it: Vd2 o Vs5 usa il relè S del segnale di partenza anziché il suo relè di manovra.
    says:
      en: The S relays give way to mSL and mSEI, which work the departure signals.
      it: Ai relè S subentrano mSL e mSEI, che manovrano i segnali di partenza.
    why:
      en: These also prove the block free, so with the upper lamp burnt out both the departure route and the first block section are assured.
      it: Questi dipendono anche dal blocco libero; così, se la lampada della luce alta si fulmina, l'itinerario di partenza risulta bloccato e la prima sezione di blocco libera.
    reading:
      en: Our transcript has SdSI. By analogy with SsI and UdII we read SdII, and accept both as the role. The control relay must be able to feed the relay while it is up. It may read the S relay, but not merely repeat it.
      it: La nostra trascrizione riporta SdSI. Per analogia con SsI e UdII leggiamo SdII, e accettiamo entrambi come ruolo. Il relè di manovra, da eccitato, deve poter alimentare il relè. Può dipendere dal relè S, ma non esserne un semplice ripetuto.
    for: relay
    when: *in_scope
    checks:
      - role: Vd2
        lacks: &d_relay [SdII, SdSI, repeater of SdII, repeater of SdSI]
        case: lacks ['SdII', 'SdSI']
        message: &still_has
          en: "{name} still depends on {contact}"
          it: "{name} dipende ancora da {contact}"
        remedy: &take_msl
          en: take a front contact of mSL in its place, which also proves the block free
          it: inserire invece un contatto alto di mSL, che accerta anche il blocco libero
      - role: Vd2
        has: front mSL
        case: has mSL
        message: &no_front
          en: "{name} has no working front contact of {contact}"
          it: "{name} non ha un contatto alto efficace di {contact}"
        remedy: &add_front
          en: "add a front contact of {contact}"
          it: "inserire un contatto alto di {contact}"
      - role: Vs5
        lacks: &s_relay [SsI, repeater of SsI]
        case: lacks SsI
        message: *still_has
        remedy: &take_msei
          en: take a front contact of mSEI in its place, which also proves the block free
          it: inserire invece un contatto alto di mSEI, che accerta anche il blocco libero
      - {role: Vs5, has: front mSEI, case: has mSEI, message: *no_front, remedy: *add_front}
      # The circular takes both S relays out of both circuits.
      - {role: Vd2, lacks: *s_relay, message: *still_has, remedy: *take_msl}
      - {role: Vs5, lacks: *d_relay, message: *still_has, remedy: *take_msei}
    failing: |
      plant Example { kind: acei; scheme: I0/16 }
      relay SdII
      relay Vd2 = SdII
    passing: |
      plant Example { kind: acei; scheme: I0/16 }
      relay mSL
      relay Vd2 = mSL

  - code: AC03
    name: ap-repeaters
    implies: AC11
    section: sheets 110c and 110d
    summary:
      en: Apd2 or Aps5 does not take the upper light's danger detection through a repeater.
      it: Apd2 o Aps5 non prende il controllo di via impedita della luce alta attraverso un ripetuto.
    says:
      en: The main detection relays of the upper lights get repeaters, and these two relays use the repeaters' contacts.
      it: Ai relè principali di controllo della luce alta si aggiungono dei ripetuti, e questi due relè di bloccamento ne usano i contatti.
    why:
      en: The main relays have no contacts to spare.
      it: I relè principali non hanno più contatti disponibili.
    reading:
      en: The role `upper_danger` is ours; see AC01. A repeater follows that one relay and nothing else. As in AC01, the detection must be able to feed the relay while it is up.
      it: Il ruolo `upper_danger` è nostro; vedi AC01. Un ripetuto segue quel solo relè e nient'altro. Come in AC01, il controllo deve poter alimentare il relè da eccitato.
    for: relay
    when: *in_scope
    role: [Apd2, Aps5]
    checks:
      - lacks: direct upper_danger
        case: lacks upper_danger
        message:
          en: "{name} takes a contact of the main relay {contact} directly"
          it: "{name} usa direttamente un contatto del relè principale {contact}"
        remedy:
          en: "take it from a repeater of {contact}"
          it: "prenderlo da un ripetuto di {contact}"
      - has: front repeater of upper_danger
        case: has repeater of upper_danger
        message:
          en: "{name} has no working front contact of a repeater of the upper light's danger detection"
          it: "{name} non ha un contatto alto efficace di un ripetuto del controllo di via impedita della luce alta"
        remedy:
          en: "add a relay whose whole circuit is a front contact of the relay with 'role: upper_danger' (in a pair, with the back contact of the other), and use its front contact"
          it: "aggiungere un relè il cui intero circuito sia un contatto alto del relè con 'role: upper_danger' (in un 'pair', con il contatto basso dell'altro), e usarne il contatto alto"
    failing: |
      plant Example { kind: acei; scheme: I0/16 }
      relay KB { role: upper_danger }
      relay Apd2 = KB
    passing: |
      plant Example { kind: acei; scheme: I0/16 }
      relay KB { role: upper_danger }
      relay KB' = KB
      relay Apd2 = KB'

  - code: AC04
    name: green-warning
    implies: AC11
    section: sheet 110d
    summary:
      en: mSA(v) still exists, or M(v) lacks a front contact of KIId/180.
      it: mSA(v) esiste ancora, o M(v) manca di un contatto alto di KIId/180.
    says:
      en: mSA(v) is abolished. M(v), which turns the distant signal green, takes front contacts of KIId/180 in its place.
      it: mSA(v) è abolito. M(v), il relè di manovra al verde del segnale di avviso, usa al suo posto contatti alti di KIId/180.
    why:
      en: That contact gives the same green where the protection and departure signals stand close together.
      it: Con quei contatti l'avviso va al verde anche dove i segnali di protezione e di partenza sono a distanza ridotta.
    for: relay
    when: *in_scope
    checks:
      - role: mSA(v)
        require: "no"
        message:
          en: "relay {name} has the role mSA(v), which is abolished"
          it: "il relè {name} ha il ruolo mSA(v), che è abolito"
        remedy:
          en: remove it; M(v) takes KIId/180 and K2d/270 takes the key R1
          it: toglierlo; M(v) usa KIId/180 e K2d/270 usa la chiave R1
      - role: M(v)
        has: front KIId/180
        message: *no_front
        remedy: *add_front
    failing: |
      plant Example { kind: acei; scheme: I0/16 }
      relay mSA(v)
      relay M(v) = mSA(v)
    passing: |
      plant Example { kind: acei; scheme: I0/16 }
      relay KIId/180
      relay M(v) = KIId/180

  - code: AC05
    name: degradation-key
    implies: AC11
    section: sheet 110e
    summary:
      en: K2d/270 lacks a contact of the key R1.
      it: K2d/270 manca di un contatto della chiave R1.
    says:
      en: The contacts of the code degradation key go directly in the circuit of K2d/270.
      it: I contatti della chiave di degradazione del codice entrano direttamente nel circuito di K2d/270.
    why:
      en: The key used to act through mSA(v), which is abolished.
      it: La chiave agiva attraverso mSA(v), che è abolito.
    reading:
      en: The circular says directly, so a repeater of the key does not count. It does not say which contacts, so either side passes. The key may be declared as a lever.
      it: La circolare dice direttamente, quindi un ripetuto della chiave non vale. Non dice quali contatti, perciò vanno bene entrambi i sensi. La chiave si può dichiarare come leva.
    for: relay
    when: *in_scope
    role: K2d/270
    has: direct key R1
    case: has key R1
    message:
      en: "{name} has no working contact of the key R1"
      it: "{name} non ha un contatto efficace della chiave R1"
    remedy:
      en: "put a contact of the key (declared as 'key R1') in its circuit"
      it: "inserire nel suo circuito un contatto della chiave (dichiarata come 'key R1')"
    failing: |
      plant Example { kind: acei; scheme: I0/16 }
      relay mSL
      relay K2d/270 = mSL
    passing: |
      plant Example { kind: acei; scheme: I0/16 }
      relay mSL
      key R1
      relay K2d/270 = mSL & !R1

  - code: AC06
    name: hold-branch-missing
    implies: AC11
    section: sheet 110e
    summary:
      en: A code 75 relay lacks the branch in parallel with its mS contacts.
      it: A un relè del codice 75 manca il ramo in parallelo ai contatti mS.
    says:
      en: A branch is added across the mS contacts of K2d/75 (Ud2 and Tz2), K5s/75 (Us5 and Tz5), KIId/75 (UdII) and KIs/75 (UsI).
      it: In parallelo ai contatti mS si aggiunge un ramo su K2d/75 (Ud2 e Tz2), K5s/75 (Us5 e Tz5), KIId/75 (UdII) e KIs/75 (UsI).
    why:
      en: It would keep code 75 on the track while a route is set for a train standing at a dark signal.
      it: Eviterebbe che il circuito di binario perda di colpo il codice 75 quando si forma l'itinerario per un treno fermo a un segnale spento.
    reading:
      en: The drawings are lost. Once connected, the branch must be able to feed the relay in place of all the named mS contacts, and need each of its own to do so; front and back contacts count alike. Tz2 and Tz5 may be keys or levers.
      it: Gli allegati sono perduti. Una volta collegato, il ramo deve poter alimentare il relè al posto di tutti i contatti mS indicati, e ogni suo contatto deve essere necessario; contatti alti e bassi contano allo stesso modo. Le levette Tz2 e Tz5 si dichiarano come 'key' o come 'lever'.
    for: relay
    when: *in_scope
    remedy:
      en: "wire it and leave it unconnected: '| unconnected({contact})'"
      it: "filarlo senza collegarlo: '| unconnected({contact})'"
    checks:
      - {role: K2d/75, has_branch: &k2d {of: [Ud2, Tz2], across: [mSBI, mSBII]}}
      - {role: K5s/75, has_branch: &k5s {of: [Us5, Tz5], across: [mSMI, mSMII]}}
      - {role: KIId/75, has_branch: &kiid {of: UdII, across: mSL}}
      - {role: KIs/75, has_branch: &kis {of: UsI, across: mSEI}}
    failing: |
      plant Example { kind: acei; scheme: I0/16 }
      relay mSL
      relay KIId/75 = !mSL
    passing: &wired |
      plant Example { kind: acei; scheme: I0/16 }
      relay mSL
      relay UdII
      relay KIId/75 = !mSL | unconnected(UdII)

  - code: AC07
    name: hold-branch-connected
    implies: AC11
    section: sheet 110e
    summary:
      en: The branch of AC06, even if incomplete, is connected.
      it: Il ramo di AC06, anche se incompleto, è collegato.
    says:
      en: For now the branch is wired but not connected. Where it has already been built, even in part, it is to be disconnected.
      it: Per ora la maglia si fila senza collegarla. Dove esiste già, anche solo in parte, va scollegata.
    why:
      en: The operating department had not yet passed judgement on it. This is the one rule of the circular that also binds plants in service.
      it: Il Servizio Movimento non si era ancora pronunciato. È l'unica regola della circolare che vale anche per gli impianti in esercizio.
    reading:
      en: A contact belongs to the branch if it can feed the relay in place of an mS contact. One that is only in series with them does not. If nothing has one of the branch's roles, and a contact with no role stands where the branch would, the check is skipped.
      it: Un contatto fa parte del ramo se può alimentare il relè al posto di un contatto mS. Non ne fa parte quello che è soltanto in serie a essi. Se nulla ha uno dei ruoli del ramo, e al posto del ramo c'è un contatto senza ruolo, la verifica è saltata.
    for: relay
    when: plant.follows_i016
    remedy:
      en: "disconnect it, and write it as 'unconnected({contact})'"
      it: "scollegarlo e scriverlo come 'unconnected({contact})'"
    checks:
      - {role: K2d/75, lacks_branch: *k2d}
      - {role: K5s/75, lacks_branch: *k5s}
      - {role: KIId/75, lacks_branch: *kiid}
      - {role: KIs/75, lacks_branch: *kis}
    failing: |
      plant Example { kind: acei; scheme: I0/16; status: in_service }
      relay mSL
      relay UdII
      relay KIId/75 = !mSL | UdII
    passing: *wired

  - code: AC08
    name: code-120
    implies: AC11
    severity: warning
    section: sheet 110e
    summary:
      en: KIs/75 exists without KIs/120, or CPRI lacks a contact of KIs/120.
      it: C'è KIs/75 ma non KIs/120, oppure CPRI manca di un contatto di KIs/120.
    says:
      en: KIs/120 is introduced, so that trains leaving for a line without coded track circuits pick up code 120 on the platform track. CPRI changes with it.
      it: Si introduce KIs/120, perché i treni diretti verso una linea senza blocco automatico a correnti codificate captino il codice 120 sullo stazionamento. Di conseguenza cambia CPRI.
    why:
      en: It makes switching off the cab equipment easier.
      it: Agevola la disattivazione del segnalamento in locomotiva.
    reading:
      en: The circular says only that CPRI changed; that it takes a contact of KIs/120, of either side, is our inference. A station with no such line may not need the relay, hence a warning.
      it: La circolare dice solo che CPRI è cambiato; che usi un contatto di KIs/120, alto o basso, è una nostra deduzione. Una stazione senza una linea del genere può non averne bisogno, perciò è un avviso.
    for: relay
    when: *in_scope
    checks:
      - role: KIs/75
        require: exists("KIs/120")
        message:
          en: "the plant has {name} and no relay KIs/120"
          it: "l'impianto ha {name} ma non il relè KIs/120"
        remedy: {en: "add KIs/120, and a contact of it in CPRI", it: "aggiungere KIs/120 e un suo contatto in CPRI"}
      - role: CPRI
        when: exists("KIs/120")
        has: KIs/120
        remedy: &add {en: "add a contact of {contact}", it: "inserire un contatto di {contact}"}
    failing: |
      plant Example { kind: acei; scheme: I0/16 }
      relay KIs/75
    passing: |
      plant Example { kind: acei; scheme: I0/16 }
      relay KIs/75
      relay KIs/120
      relay CPRI = KIs/75 | KIs/120

  - code: AC09
    name: train-announcement
    implies: AC11
    section: sheet 110f
    summary:
      en: AT2 or AT5 takes an S relay's contact instead of an R relay's.
      it: AT2 o AT5 usa un contatto del relè S anziché del relè R.
    says:
      en: In the train announcements, contacts of Rd2 and Rs5 take the place of those of Sd2 and Ss5.
      it: Sugli annunci treni, ai contatti di Sd2 e Ss5 subentrano quelli di Rd2 e Rs5.
    why:
      en: It frees contacts of the S relays for a signal's third light.
      it: Libera contatti dei relè S per l'eventuale terza luce di un segnale.
    reading:
      en: The circular does not say which contacts of the R relays, so either side passes.
      it: La circolare non dice quali contatti dei relè R, perciò vanno bene sia gli alti sia i bassi.
    for: relay
    when: *in_scope
    checks:
      - role: [AT2, AT5]
        lacks: [Sd2, Ss5]
        message: *still_has
        remedy:
          en: take a contact of Rd2 in its place on AT2, or of Rs5 on AT5
          it: inserire invece un contatto di Rd2 su AT2, o di Rs5 su AT5
      - {role: AT2, has: Rd2, remedy: *add}
      - {role: AT5, has: Rs5, remedy: *add}
    failing: |
      plant Example { kind: acei; scheme: I0/16 }
      relay Sd2
      relay AT2 = Sd2
    passing: |
      plant Example { kind: acei; scheme: I0/16 }
      relay Rd2
      relay AT2 = Rd2

  - code: AC10
    name: unit-issue
    implies: AC11
    section: part B
    summary:
      en: A UP1, UP2, UP3bis or UP4 unit is drawn to an earlier circular.
      it: Un'unità UP1, UP2, UP3bis o UP4 è disegnata secondo una circolare precedente.
    says:
      en: New drawings of these four units replace those sent before.
      it: I nuovi schemi di queste quattro unità sostituiscono quelli inviati prima.
    why:
      en: The units' wiring follows the changes to the scheme.
      it: Le modifiche alle unità discendono da quelle agli schemi.
    reading:
      en: A later circular passes. The file numbers printed beside these circulars' own (541, 815, 889) and a year are taken for slips, since they would pass as later ones.
      it: Una circolare successiva va bene. I numeri di protocollo stampati accanto a quelli di queste circolari (541, 815, 889) e un anno sono considerati sviste, perché passerebbero per circolari successive.
    parameters:
      issue: {value: 208, about: {en: the circular of the current drawings, it: la circolare degli schemi in vigore}}
    for: unit
    when: *in_scope
    checks:
      - when: &redrawn type in ["UP1", "UP2", "UP3bis", "UP4"]
        require: circular >= issue
      - when: *redrawn
        require: not (circular >= 1000 or circular in [541, 815, 889])
        message:
          en: "unit {name} gives {circular} as its circular, which is a year or a file number"
          it: "l'unità {name} indica come circolare {circular}, che è un anno o un numero di protocollo"
        remedy:
          en: "give the circular's own number, such as {issue}"
          it: "indicare il numero della circolare, come {issue}"
    message:
      en: "unit {name}, a {type}, is drawn to circular {measured}"
      it: "l'unità {name}, di tipo {type}, è disegnata secondo la circolare {measured}"
    remedy:
      en: "use the drawing sent with circular {issue}"
      it: "usare lo schema allegato alla circolare {issue}"
    failing: |
      plant Example { kind: acei; scheme: I0/16 }
      unit U1 { type: UP1; circular: 203 }
    passing: |
      plant Example { kind: acei; scheme: I0/16 }
      unit U1 { type: UP1; circular: 208 }

  - code: AC11
    name: near-role
    severity: warning
    summary:
      en: A role or a unit's type is nearly one that the circular names, or a role seems to be left out.
      it: Un ruolo o il tipo di un'unità è quasi uguale a uno di quelli nominati dalla circolare, oppure un ruolo sembra omesso.
    says:
      en: It names the relays, switches and units that it changes.
      it: Nomina i relè, le levette e le unità che modifica.
    why:
      en: The other rules find them by those names, so a slip would switch a rule off unseen. Selecting any of those rules selects this one too.
      it: Le altre regole li trovano con quei nomi, e una svista ne escluderebbe una senza che si noti. Scegliendo una di quelle regole si sceglie anche questa.
    reading:
      en: Case, spaces and dots never matter. Other punctuation, I for 1 or O for 0, and two signs swapped make a near miss; in a stated `role` or `type`, so does a wrong, missing or extra sign. Vd1 beside Vd2 is another relay, and UP3 another unit. If the plant has circuits and none is of a relay that the circular names, this check is skipped. A role seems left out if nothing has it, and a relay with no role takes the contacts that go with it, or stands in the circuit where it would; for some roles, only if the like one for the other direction is there. A net or a key that goes by the role of a checked relay is reported too.
      it: Maiuscole, spazi e punti non contano mai. Sono segnalati altra punteggiatura, I per 1 o O per 0, e due caratteri scambiati; in un `role` o `type` dichiarato, anche un carattere sbagliato, mancante o in più. Vd1 accanto a Vd2 è un altro relè, e UP3 un'altra unità. Se l'impianto ha dei circuiti ma nessuno è di un relè nominato dalla circolare, la verifica è saltata. Un ruolo sembra omesso se nulla lo ha, e un relè senza ruolo usa i contatti che gli spettano, o sta nel circuito dove starebbe quello; per alcuni ruoli, solo se c'è l'analogo dell'altro senso di marcia. Si segnala anche una catena o una chiave che figura col ruolo di un relè verificato.
    for: plant
    when: (kind == acei or stated(scheme)) and follows_i016
    checks:
      - case: role
        known_roles:
          [Vd2, Vs5, upper_danger, K*/75, K*/120, K2d/120, K5s/120, SdII, SdSI, SsI, mSL, mSEI,
           Apd2, Aps5, M(v), mSA(v), KIId/180, R1, K2d/270, K2d/75, K5s/75, KIId/75, KIs/75,
           mSBI, mSBII, mSMI, mSMII, Ud2, Us5, UdII, UsI, Tz2, Tz5, KIs/120, CPRI,
           AT2, AT5, Sd2, Ss5, Rd2, Rs5]
      - case: type
        known_types: [UP1, UP2, UP3bis, UP4]
      # The contacts are those of the circuits both before and after the changes.
      - case: expected code 75
        expected_roles:
          - {role: K2d/75, reads: [mSBI, mSBII]}
          - {role: K2d/75, reads: [[mSBI, mSBII], [Ud2, Tz2]]}
          - {role: K5s/75, reads: [mSMI, mSMII]}
          - {role: K5s/75, reads: [[mSMI, mSMII], [Us5, Tz5]]}
          - {role: KIId/75, reads: [mSL, UdII]}
          - {role: KIs/75, reads: [mSEI, UsI]}
          - {role: mSBI, read_by: K2d/75, beside: mSMI}
          - {role: mSBII, read_by: K2d/75, beside: mSMII}
          - {role: mSMI, read_by: K5s/75, beside: mSBI}
          - {role: mSMII, read_by: K5s/75, beside: mSBII}
      - case: expected
        when: status != in_service
        expected_roles:
          - {role: Vd2, reads: [&lights [upper_danger, K*/75, K*/120], [mSL, SdII, SdSI]]}
          - {role: Vs5, reads: [*lights, [mSEI, SsI]]}
          - {role: [SdII, SdSI], read_by: Vd2, beside: SsI}
          - {role: SsI, read_by: Vs5, beside: [SdII, SdSI]}
          - {role: Apd2, reads: upper_danger, beside: Aps5}
          - {role: Aps5, reads: upper_danger, beside: Apd2}
          - {role: mSA(v)}
          - {role: M(v), reads: [[KIId/180, mSA(v)]]}
          - {role: K2d/270, reads: [[R1, mSA(v)]]}
          - {role: KIId/75, reads: mSL, beside: KIs/75}
          - {role: KIs/75, reads: mSEI, beside: KIId/75}
          - {role: KIs/120}
          - {role: CPRI, reads: [[KIs/75, KIs/120]], beside: KIs/120}
          - {role: AT2, reads: [[Rd2, Sd2]]}
          - {role: AT5, reads: [[Rs5, Ss5]]}
          - {role: Sd2, read_by: AT2, beside: Ss5}
          - {role: Ss5, read_by: AT5, beside: Sd2}
    failing: |
      plant Example { kind: acei; scheme: I0/16 }
      relay SdII
      relay V = SdII { role: Vd-2 }
    passing: |
      plant Example { kind: acei; scheme: I0/16 }
      relay mSL
      relay V = mSL { role: "VD 2" }
