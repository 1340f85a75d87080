version: 1
circular: {id: 3/1970, reference: Junction Railway circular no. 3, date: 1970-01-05}
rules:
  - code: JR01
    name: no-approach
    for: route
    require: stated(timer)
    message: "route {name} has no timer"
  - code: JR02
    name: short-timer
    for: relay
    parameters: {least: 4 s, most: 20 s}
    when: stated(delay)
    checks:
      - require: delay >= least
      - require: delay <= most
