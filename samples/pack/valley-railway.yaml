# A circular of an invented railway.
circular:
  id: 12/1961
  reference: Valley Railway circular no. 12
  date: 1961-05-02

rules:
  - code: VR01
    name: short-track
    section: paragraph 3
    summary: A track circuit is shorter than the longest wagon's wheelbase.
    parameters:
      shortest: 18 m
    for: track
    require: length >= shortest
    message: "track {name} is {measured} long; a wagon could stand astride it"
    remedy: "make it at least {limit}"

  - code: VR02
    name: main-line-loop
    severity: warning
    section: paragraph 4
    summary: On a main line, a receive loop keeps a margin below the FS limit.
    for: track
    when: on_cab_signal_path and plant.status == new
    require: receive_loop <= 80 % * max_loop

  - code: VR03
    name: crossing-closed
    section: paragraph 7
    summary: A departure signal does not prove the level crossing closed.
    for: relay
    role: departure
    has: front barriers_down
