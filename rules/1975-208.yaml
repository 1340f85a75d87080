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

rules:
  - code: AC01
    name: v-lamp-contacts
    section: sheet 110b
    summary:
      en: Vd2 or Vs5 takes a K/75 or K/120 relay, or lacks the upper light's danger detection.
      it: Vd2 o Vs5 ha un contatto di K/75 o K/120, o manca del controllo di via impedita della luce alta.
    says:
      en: These circuits take only the danger detection of the upper light, in place of the K/75 and K/120 relays.
      it: In questi circuiti entra solo il controllo di via impedita della luce alta, al posto dei relè K/75 e K/120.
    why:
      en: The K relays also detect the lamp, so a burnt-out one made the plant treat straight and diverging routes differently.
      it: I relè K controllano anche la lampada, e una fulminazione faceva comportare l'apparato in modo diverso tra corretto tracciato e deviata.
    reading:
      en: The role `upper_danger` is ours. It marks the main relay that detects a protection signal's upper light at danger; a repeater is a relay whose whole circuit is that relay's front contact.
      it: Il ruolo `upper_danger` è nostro. Indica il relè principale di controllo di via impedita della luce alta di un segnale di protezione; un ripetitore è un relè il cui intero circuito è un suo contatto alto.
    for: relay
    when: &in_scope plant.scheme == "I0/16" and plant.status != in_service
    role: [Vd2, Vs5]
    checks:
      - lacks: [K*/75, K*/120]
        message:
          en: "{name} has a contact of {contact}, which also detects the lamp"
          it: "{name} ha un contatto di {contact}, che controlla anche l'illuminazione"
        remedy:
          en: take the upper light's danger detection in its place
          it: sostituirlo col controllo di via impedita della luce alta
      - has: [upper_danger, repeater of upper_danger]
        message:
          en: "{name} has no contact of the upper light's danger detection, or of its repeater"
          it: "{name} non ha un contatto del controllo di via impedita della luce alta, né del suo ripetitore"
        remedy:
          en: "add one; that relay is marked with 'role: upper_danger'"
          it: "aggiungerlo; quel relè si indica con 'role: upper_danger'"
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
    section: sheet 110b
    summary:
      en: Vd2 or Vs5 takes the departure signal's S relay instead of its control relay.
      it: Vd2 o Vs5 usa il relè S del segnale di partenza anziché il suo relè di manovra.
    says:
      en: The S relays give way to mSL and mSEI, which work the departure signals.
      it: Ai relè S subentrano mSL e mSEI, che manovrano i segnali di partenza.
    why:
      en: These also prove the block free, so with the upper lamp burnt out both the departure route and the first block section are assured.
      it: Questi accertano anche il blocco libero, così con la lampada alta fulminata sono garantiti sia l'itinerario di partenza sia la prima sezione di blocco.
    reading:
      en: Our transcript has SdSI. By analogy with SsI and UdII we read SdII, and accept both as the role.
      it: La nostra trascrizione riporta SdSI. Per analogia con SsI e UdII leggiamo SdII, e accettiamo entrambi come ruolo.
    for: relay
    when: *in_scope
    checks:
      - role: Vd2
        lacks: [SdII, SdSI]
        message: &still_has
          en: "{name} still has a contact of {contact}"
          it: "{name} ha ancora un contatto di {contact}"
        remedy: {en: replace it with one of mSL, it: sostituirlo con uno di mSL}
      - role: Vd2
        has: mSL
        remedy: &add {en: "add a contact of {contact}", it: "aggiungere un contatto di {contact}"}
      - role: Vs5
        lacks: SsI
        message: *still_has
        remedy: {en: replace it with one of mSEI, it: sostituirlo con uno di mSEI}
      - role: Vs5
        has: mSEI
        remedy: *add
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
    section: sheets 110c and 110d
    summary:
      en: Apd2 or Aps5 does not take the upper light's danger detection through a repeater.
      it: Apd2 o Aps5 non prende il controllo di via impedita della luce alta attraverso un ripetitore.
    says:
      en: The main detection relays of the upper lights get repeaters, and these two relays use the repeaters' contacts.
      it: I relè principali di controllo delle luci alte ricevono dei ripetitori, e questi due relè ne usano i contatti.
    why:
      en: The main relays have no contacts to spare.
      it: I relè principali non hanno più contatti disponibili.
    reading:
      en: The role `upper_danger` is ours; see AC01.
      it: Il ruolo `upper_danger` è nostro; vedi AC01.
    for: relay
    when: *in_scope
    role: [Apd2, Aps5]
    checks:
      - lacks: upper_danger
        message:
          en: "{name} takes a contact of the main relay {contact} directly"
          it: "{name} usa direttamente un contatto del relè principale {contact}"
        remedy:
          en: "take it from a repeater of {contact}"
          it: "prenderlo da un ripetitore di {contact}"
      - has: repeater of upper_danger
        message:
          en: "{name} has no contact of a repeater of the upper light's danger detection"
          it: "{name} non ha un contatto del ripetitore del controllo di via impedita della luce alta"
        remedy:
          en: "add a relay whose whole circuit is a front contact of the relay with 'role: upper_danger', and use its contact"
          it: "aggiungere un relè il cui intero circuito sia un contatto alto del relè con 'role: upper_danger', e usarne il contatto"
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
    section: sheet 110d
    summary:
      en: mSA(v) still exists, or M(v) lacks a front contact of KIId/180.
      it: mSA(v) esiste ancora, o M(v) manca di un contatto alto di KIId/180.
    says:
      en: mSA(v) is abolished. M(v), which turns the distant signal green, takes front contacts of KIId/180 in its place.
      it: mSA(v) è abolito. M(v), che manovra al verde l'avviso, usa al suo posto contatti alti di KIId/180.
    why:
      en: That contact gives the same green where the protection and departure signals stand close together.
      it: Quel contatto dà ugualmente il verde dove protezione e partenza sono a distanza ridotta.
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
        message:
          en: "{name} has no front contact of {contact}"
          it: "{name} non ha un contatto alto di {contact}"
        remedy: *add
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
    for: relay
    when: *in_scope
    role: K2d/270
    has: key R1
    message:
      en: "{name} has no contact of the key R1"
      it: "{name} non ha un contatto della chiave R1"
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
    section: sheet 110e
    summary:
      en: A code 75 relay lacks the branch in parallel with its mS contacts.
      it: A un relè del codice 75 manca il ramo in parallelo ai contatti mS.
    says:
      en: A branch is added across the mS contacts of K2d/75 (Ud2 and Tz2), K5s/75 (Us5 and Tz5), KIId/75 (UdII) and KIs/75 (UsI).
      it: In parallelo ai contatti mS si aggiunge un ramo su K2d/75 (Ud2 e Tz2), K5s/75 (Us5 e Tz5), KIId/75 (UdII) e KIs/75 (UsI).
    why:
      en: It would keep code 75 on the track while a route is set for a train standing at a dark signal.
      it: Manterrebbe il codice 75 sul binario mentre si forma l'itinerario per un treno fermo a un segnale spento.
    reading:
      en: The drawings are lost. The branch's contacts must be in series with each other and bridge all the named mS contacts; front and back contacts count alike.
      it: I disegni sono perduti. I contatti del ramo devono essere in serie tra loro e scavalcare tutti i contatti mS indicati; contatti alti e bassi contano allo stesso modo.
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
    section: sheet 110e
    summary:
      en: The branch of AC06, even if incomplete, is connected.
      it: Il ramo di AC06, anche se incompleto, è collegato.
    says:
      en: For now the branch is wired but not connected. Where it has already been built, even in part, it is to be disconnected.
      it: Per ora il ramo va filato ma non collegato. Dove è già stato realizzato, anche in parte, va scollegato.
    why:
      en: The operating department had not yet approved it. This is the one rule of the circular that also binds plants in service.
      it: Il Servizio Movimento non lo aveva ancora approvato. È l'unica regola della circolare che vale anche per gli impianti in esercizio.
    for: relay
    when: plant.scheme == "I0/16"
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
    severity: warning
    section: sheet 110e
    summary:
      en: KIs/75 exists without KIs/120, or CPRI lacks a contact of KIs/120.
      it: C'è KIs/75 ma non KIs/120, oppure CPRI manca di un contatto di KIs/120.
    says:
      en: KIs/120 is introduced, so that trains leaving for a line without coded track circuits pick up code 120 on the platform track. CPRI changes with it.
      it: Si introduce KIs/120, perché i treni diretti verso una linea senza correnti codificate captino il codice 120 sullo stazionamento. Di conseguenza cambia CPRI.
    why:
      en: It makes switching off the cab equipment easier.
      it: Agevola la disattivazione delle apparecchiature di bordo.
    reading:
      en: The circular says only that CPRI changed; that it takes a contact of KIs/120 is our inference. A station with no such line may not need the relay, hence a warning.
      it: La circolare dice solo che CPRI è cambiato; che usi un contatto di KIs/120 è una nostra deduzione. Una stazione senza una linea del genere può non averne bisogno, perciò è un avviso.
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
        remedy: *add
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
    section: sheet 110f
    summary:
      en: AT2 or AT5 takes an S relay's contact instead of an R relay's.
      it: AT2 o AT5 usa un contatto del relè S anziché del relè R.
    says:
      en: In the train announcements, contacts of Rd2 and Rs5 take the place of those of Sd2 and Ss5.
      it: Negli annunci treno, ai contatti di Sd2 e Ss5 subentrano quelli di Rd2 e Rs5.
    why:
      en: It frees contacts of the S relays for a signal's third light.
      it: Libera contatti dei relè S per l'eventuale terza luce di un segnale.
    for: relay
    when: *in_scope
    checks:
      - role: [AT2, AT5]
        lacks: [Sd2, Ss5]
        message: *still_has
        remedy:
          en: replace it with one of Rd2 on AT2, or of Rs5 on AT5
          it: sostituirlo con uno di Rd2 su AT2, o di Rs5 su AT5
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
    section: part B
    summary:
      en: A UP1, UP2, UP3bis or UP4 unit is drawn to an earlier circular.
      it: Un'unità UP1, UP2, UP3bis o UP4 è disegnata secondo una circolare precedente.
    says:
      en: New drawings of these four units replace those sent before.
      it: I nuovi disegni di queste quattro unità sostituiscono quelli inviati prima.
    why:
      en: The units' wiring follows the changes to the scheme.
      it: Il cablaggio delle unità segue le modifiche dello schema.
    parameters:
      issue: {value: 208, about: {en: the circular of the current drawings, it: la circolare dei disegni in vigore}}
    for: unit
    when: *in_scope
    checks:
      - when: type in ["UP1", "UP2", "UP3bis", "UP4"]
        require: circular >= issue
    message:
      en: "unit {name}, a {type}, is drawn to circular {measured}"
      it: "l'unità {name}, di tipo {type}, è disegnata secondo la circolare {measured}"
    remedy:
      en: "use the drawing sent with circular {issue}"
      it: "usare il disegno allegato alla circolare {issue}"
    failing: |
      plant Example { kind: acei; scheme: I0/16 }
      unit U1 { type: UP1; circular: 203 }
    passing: |
      plant Example { kind: acei; scheme: I0/16 }
      unit U1 { type: UP1; circular: 208 }
