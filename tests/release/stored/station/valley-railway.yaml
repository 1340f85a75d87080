# A circular of an invented railway. It uses every key and every form of expression.
version: 1
circular:
  id: 12/1961
  reference: {en: Valley Railway circular no. 12, it: Circolare n. 12 della Ferrovia della Valle}
  date: 1961-05-02
  title: {en: Track circuits and crossings, it: Circuiti di binario e passaggi a livello}
  sections: {paragraph 3: paragrafo 3}

parameters:
  valley_margin: {value: 80 %, about: The share of a limit that may be used, ours: yes}
  valley_taps: [8 V, 12 V]
  valley_shunts: {columns: [length, shunt], value: [[100 m, 4 ohm], [1 km, 1 ohm]]}

rules:
  - code: VR01
    name: short-track
    severity: error
    section: paragraph 3
    also_cites: {196680/1948: track circuits D}
    parameters: {shortest: 18 m}
    uses: [valley_taps, valley_shunts]
    summary: {en: A track circuit is too short., it: Un circuito di binario è troppo corto.}
    says: No track circuit is shorter than a wagon's wheelbase.
    why: A wagon could stand astride it.
    reading: Only two-element relays are meant.
    for: track
    when: relay == two_element
    require: length >= shortest
    message: "{subject} ({name}, {plant.status}) is {measured} long, under {shortest}"
    remedy: "make it at least {limit}"
    failing: "track 1 { length: 9 m }"
    passing: "track 1 { length: 90 m }"

  - code: VR02
    name: main-line-loop
    severity: warning
    implies: [VR01]
    for: track
    when: on_cab_signal_path and plant.status != in_service and stated(receive_via)
    require: receive_loop <= valley_margin * max_loop

  - code: VR03
    name: crossing-closed
    for: relay
    role: [departure]
    checks:
      - has: [front barriers_down, repeater of barriers_down]
        message: {en: "{name} does not prove the crossing", it: "{name} non controlla il passaggio"}
        remedy: add a contact
      - lacks: [back K*, key Tz2]
        when: exists("barriers_down")
        message: "{name} has a contact of {contact}"

  - code: VR04
    name: valley-branch
    severity: info
    for: relay
    checks:
      - {role: departure, has_branch: {of: [Tz2, Op], across: [W]}}
      - {role: mSA(v), lacks_branch: {of: [Tz2, Op], across: [Op]}}

  - code: VR05
    name: valley-tap
    for: track
    when: stated(tap) and length between 100 m and 0,2 km
    require: tap == 8 V
    fix: yes

  - code: VR06
    name: valley-figures
    for: [point, signal]
    when: stated(feeder)
    parameters: {timer: 2, until: 100 ohm, free: 1 ohm}
    require: >-
      not (control_loop * timer / 2 + free - 1 ohm > until or control_loop < free)
      and feeder.supply.phase in ["1-2", "2-3"] and feeder.supply.voltage within 5 % of 150 V
