WI01:
  - [passed, "source B\nkey K\nrelay R = K\nwire B.+, K.1C\nwire K.1F, R.+\nwire R.-, B.-"]
  - [failed, "source B\nkey K\nrelay R = K\nwire B.+, K.1C\nwire K.1B, R.+\nwire R.-, B.-"]
  # The contact may be in the return, and the coil either way round unless it is polarized.
  - [passed, "source B\nkey K\nrelay R = K\nwire B.+, R.-\nwire R.+, K.1F\nwire K.1C, B.-", boundary]
  - [failed, "source B\nkey K\nrelay R = K { polarized: yes }\nwire B.+, R.-\nwire R.+, K.1F\nwire K.1C, B.-", boundary]
  # They may differ where the plant cannot come, but not for the moment in which a repeater lags.
  - [passed, "source B\nkey K\nkey L\nassume a = !K | L\nrelay R = K & L\nwire B.+, K.1C\nwire K.1F, R.+\nwire R.-, B.-", boundary]
  - [failed, "source B\nkey K\nrelay T = K\nrelay R = K\nwire B.+, K.1C\nwire K.1F, T.+\nwire T.-, B.-\nwire B.+, T.1C\nwire T.1F, R.+\nwire R.-, B.-", boundary]
  # A release coil is compared too, and is not passed for having no wires.
  - [passed, "source B\nkey K\nrelay R = K { release: !K }\nwire B.+, K.1C\nwire K.1F, R.+\nwire R.-, B.-\nwire K.1B, R.R+\nwire R.R-, B.-"]
  - [failed, "source B\nkey K\nrelay R = K { release: !K }\nwire B.+, K.1C\nwire K.1F, R.+\nwire R.-, B.-\nwire B.+, R.R+\nwire R.R-, B.-"]
  - [skipped, "source B\nkey K\nrelay R = K { release: !K }\nwire B.+, K.1C\nwire K.1F, R.+\nwire R.-, B.-"]
  - [skipped, "source B\nkey K\nrelay R = K\nload L\nwire B.+, L.+\nwire L.-, B.-"]
  - [not applicable, "key K\nrelay R = K"]
  - [not applicable, "source B\nrelay R\nwire B.+, R.+\nwire R.-, B.-"]
  # Two sources feed nothing between them, and no coil feeds another.
  - [failed, "source A\nsource B\nrelay R = closed\nwire A.+, R.+\nwire R.-, B.-"]
  - [passed, "source A\nsource B\nrelay R = closed\nwire A.+, R.+\nwire R.-, B.-\nwire A.-, B.-", boundary]
  - [passed, "source B\nload L = open\nrelay R = open\nwire B.+, L.+\nwire L.-, R.+\nwire R.-, B.-"]
  # A shunt drops it. A resistor across one coil does not feed another through its diode.
  - [passed, "source B\nresistor X\nkey K\nrelay R = !K\nwire B.+, X.1\nwire X.2, R.+\nwire R.-, B.-\nwire R.+, K.1C\nwire K.1F, R.-"]
  - [passed, "source B\nresistor X\ndiode D\nkey K\nrelay R = K\nwire B.+, X.1\nwire X.2, B.-\nwire B.+, K.1C\nwire K.1F, R.+\nwire R.-, B.-\nwire D.+, R.-\nwire D.-, R.+"]
  - [passed, "source B\nresistor X\nkey K\nrelay R = K { polarized: yes }\nwire K.1F, B.+\nwire K.2B, B.+\nwire K.1B, B.-\nwire K.2F, B.-\nwire K.1C, R.+\nwire K.2C, R.-\nwire X.1, R.+\nwire X.2, R.-"]
  # A return that comes back to the feed, through a diode and a resistor upstream, is none.
  - [passed, "source B\nresistor X\ndiode D\nkey A\nkey C\nkey K\nrelay R = A & C & K\nwire B.+, A.1C\nwire A.1F, C.1C\nwire C.1F, R.+\nwire R.-, K.1C\nwire K.1F, B.-\nwire R.-, D.+\nwire D.-, A.1F\nwire A.1F, X.1\nwire X.2, B.-"]
  - [failed, "source B\nresistor X\ndiode D\nkey A\nkey C\nrelay R = A & C\nwire B.+, A.1C\nwire A.1F, C.1C\nwire C.1F, R.+\nwire R.-, D.+\nwire D.-, A.1F\nwire A.1F, X.1\nwire X.2, B.-"]
  # A path that exists only until A picks up, as the plant is switched on.
  - [skipped, "source B\nkey K\nrelay A\nrelay R = K\nwire B.+, A.+\nwire A.-, B.-\nwire B.+, K.1C\nwire K.1F, R.+\nwire R.-, B.-\nwire B.+, A.1C\nwire A.1B, R.+", boundary]
  - [passed, "source B\nkey K\nrelay A { rest: up }\nrelay R = K\nwire B.+, A.+\nwire A.-, B.-\nwire B.+, K.1C\nwire K.1F, R.+\nwire R.-, B.-\nwire B.+, A.1C\nwire A.1B, R.+", boundary]
  # A bridge: E conducts either way.
  - [passed, "source B\nkey A\nkey C\nkey D\nkey E\nkey F\nrelay R = A & C | D & F | A & E & F | D & E & C\nwire B.+, A.1C\nwire B.+, D.1C\nwire A.1F, C.1C\nwire D.1F, F.1C\nwire A.1F, E.1C\nwire D.1F, E.1F\nwire C.1F, R.+\nwire F.1F, R.+\nwire R.-, B.-"]
  - [failed, "source B\nkey A\nkey C\nkey D\nkey E\nkey F\nrelay R = A & C | D & F | A & E & F\nwire B.+, A.1C\nwire B.+, D.1C\nwire A.1F, C.1C\nwire D.1F, F.1C\nwire A.1F, E.1C\nwire D.1F, E.1F\nwire C.1F, R.+\nwire F.1F, R.+\nwire R.-, B.-"]
WI02:
  - [failed, "source B\nwire B.+, B.-"]
  - [failed, "source B\ndiode D\nwire B.+, D.+\nwire D.-, B.-", boundary]
  - [passed, "source B\ndiode D\nwire B.+, D.-\nwire D.+, B.-", boundary]
  - [passed, "source B\nresistor X\nwire B.+, X.1\nwire X.2, B.-"]
  - [passed, "source A\nsource B\nwire A.+, B.-"]
  - [failed, "source A\nsource B\nwire A.+, B.-\nwire B.+, A.-", boundary]
  - [passed, "source A\nsource B\nwire A.+, B.+\nwire B.-, A.-", boundary]
  - [skipped, "source B\nrelay A = closed\nwire B.+, A.1C\nwire A.1B, B.-", boundary]
  # One relay's front and back never overlap. A repeater's do, for a moment.
  - [passed, "source B\nkey K\nwire B.+, K.1F\nwire K.1C, K.2C\nwire K.2B, B.-", boundary]
  - [failed, "source B\nkey K\nrelay T = K\nwire B.+, K.1F\nwire K.1C, T.1C\nwire T.1B, B.-", boundary]
  - [passed, "source B\npair P { relays: N, R }\nwire B.+, N.1F\nwire N.1C, R.1C\nwire R.1F, B.-"]
WI03:
  - [passed, "source B\nkey K\nload L\nwire B.+, K.1C\nwire K.1B, L.+\nwire L.-, B.-", boundary]
  - [failed, "source B\nkey K\nload L\nwire B.+, K.1F\nwire K.1B, L.+\nwire L.-, B.-", boundary]
  - [failed, "source B\nload L\nwire B.+, L.+\nwire L.-, B.-\nwire B.-, L.-"]
  - [failed, "source B\nload L\nwire B.+, L.+\nwire L.-, B.-\nwire L.-, L.-"]
  - [passed, "source B\nbus N\nload L\nwire B.+, L.+\nwire L.-, N.1\nwire L.-, N.2\nwire N, B.-", boundary]
  - [passed, "source B\nstrip T\nload L\nwire B.+, T.12\nwire T.12, L.+\nwire L.-, B.-"]
  - [failed, "source B\nstrip T\nload L\nwire B.+, T.12\nwire T.21, L.+\nwire L.-, B.-"]
  - [failed, "source B\nrelay R\nwire B.+, R.+\nwire R.-, B.-\nwire B.+, R.R+"]
  - [failed, "load L"]
  # A fuse that has lost its feed.
  - [failed, "source B\nbus F\nkey A\nkey C\nload L\nwire B.+, L.+\nwire L.-, B.-\nwire F, A.1C\nwire F, C.1C\nwire A.1F, L.+\nwire C.1F, L.+"]
  - [passed, "source B\nbus F\nkey A\nkey C\nload L\nwire B.+, F\nwire L.-, B.-\nwire F, A.1C\nwire F, C.1C\nwire A.1F, L.+\nwire C.1F, L.+"]
RL06:
  # Two circuits that share one contact use one changeover.
  - [passed, "source B\nrelay A { contacts: 1 }\nrelay R = A\nrelay S = A\nwire B.+, A.1C\nwire A.1F, R.+\nwire A.1F, S.+\nwire R.-, B.-\nwire S.-, B.-", boundary]
  - [failed, "source B\nrelay A { contacts: 1 }\nrelay R = A\nrelay S = A\nwire B.+, A.1C\nwire A.1F, R.+\nwire R.-, B.-", boundary]
  # A front and a back need two changeovers unless they are wired as one.
  - [passed, "relay A { contacts: 1 }\nbus X\nwire X, A.1C\nwire X, A.1F\nwire X, A.1B", boundary]
  - [failed, "relay A { contacts: 1 }\nbus X\nwire X, A.1F\nwire X, A.2B", boundary]
  - [passed, "track 1 { length: 9 m }\nbus X\nwire X, 1.4C", boundary]
  - [failed, "track 1 { length: 9 m }\nbus X\nwire X, 1.5C", boundary]
  - [failed, "relay A { contacts: 1 }\ncontact C = A\nbus X\nwire X, A.1F\nwire X, C.1"]
  - [skipped, "relay A\nbus X\nwire X, A.1C"]
RL08:
  # A pair's contact that shunts the coil is no path for its current.
  - [not applicable, "source B\nresistor X\npair P { relays: N, V }\nrelay R\nwire B.+, X.1\nwire X.2, R.+\nwire R.-, B.-\nwire R.+, N.1C\nwire N.1B, R.-"]
  # The wires are held to it as well as the circuit.
  - [failed, "source B\npair P { relays: N, V }\nrelay R = N & !V\nwire B.+, N.1C\nwire N.1F, R.+\nwire R.-, B.-"]
  - [passed, "source B\npair P { relays: N, V }\nrelay R = N & !V\nwire B.+, N.1C\nwire N.1F, R.+\nwire R.-, V.1C\nwire V.1B, B.-"]
