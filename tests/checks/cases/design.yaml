# By rule: how it ends, and the design. `boundary` marks the edge between passing and failing.
DS05:
  - [failed, "cable C { length: 1 m; conductor: 10/10 }"]
  - [failed, "supply S"]
  - [failed, "key K\nnet N = K"]
  - [passed, "key K\nnet N = K\nnever X = N & !K", boundary]
DS06:
  - [passed, "cable C { length: 9 m; conductor: 10/10; cores: 6 }\nfeeder F\ntrack 1 { length: 9 m; feeder: F; feed_via: C; receive_via: C }\ntrack 2 { length: 9 m; feeder: F; feed_via: C; receive_via: C }", boundary]
  - [failed, "cable C { length: 9 m; conductor: 10/10; cores: 3 }\nfeeder F\nfeeder G\npoint 1 { feeder: F; feed_via: C }\npoint 2 { feeder: G; feed_via: C }", boundary]
  - [passed, "cable C { length: 9 m; conductor: 10/10; cores: 14 }\nfeeder F\ncrossover 1 { feeder: F; feed_via: C; control_via: C; link_via: C; motor_via: C*2 }", boundary]
  - [failed, "cable C { length: 9 m; conductor: 10/10; cores: 9 }\ncrossover 1 { link_via: C; motor_via: C*2 }", boundary]
  - [failed, "cable C { length: 9 m; conductor: 10/10; cores: 3 }\npair A { relays: a, b }\npair B { relays: c, d }\nsignal S { control_via: C; detection: A, B }"]
  - [skipped, "cable C { length: 9 m; conductor: 10/10 }\npoint 1 { control_via: C }"]
  - [skipped, "cable C { length: 9 m; conductor: 10/10; cores: 2 }\npoint 1 { feed_via: C }\npoint 2 { feed_via: C }"]
  - [skipped, "cable C { length: 9 m; conductor: 10/10; cores: 2 }\ntrack 1 { length: 9 m; receive_via: C }"]
DS07:
  - [passed, "feeder F\npoint 1 { feeder: F }\ncrossover 2 { feeder: F }", boundary]
  - [failed, "feeder F\npoint 1 { feeder: F }\nsignal A { feeder: F }"]
DS04:
  - [failed, "track 1 { length: 9 m; receive_resistance: 0 ohm }"]
  - [failed, "track 1 { length: 9 m; current: 0 mA }"]
  - [failed, "crossover 1 { control_resistance: 0 ohm }"]
  - [failed, "point 1 { motor_resistance: 0 ohm }"]
  - [failed, "signal A { feed_resistance: 0,0 kohm }"]
  - [not applicable, "track 1 { length: 9 m; receive_limiter: 0 ohm }"]
  - [failed, "track 1 { length: 9 m; alone: yes }\ntrack 2 { length: 9 m }\njoint 1.A, 2.R"]
DS11:
  - [failed, "pair K { relays: a, b }\ncrossover 1 { detection: K }\nsignal A { detection: K }", boundary]
  - [failed, "pair K { relays: a, b }\npair L { relays: c, d }\nsignal A { detection: L, K }\nsignal B { detection: K }"]
  - [passed, "pair K { relays: a, b }\npair L { relays: c, d }\nsignal A { detection: K, L }", boundary]
DS12:
  # 2 x 0.0175 x 1000 / 1 is 35 ohm, and one conductor half of that.
  - [passed, "cable C { length: 1 km; conductor: 1 mm2 }\nsignal A { feed_via: C; feed_resistance: 24.5 ohm }", boundary]
  - [failed, "cable C { length: 1 km; conductor: 1 mm2 }\nsignal A { feed_via: C; feed_resistance: 24.4 ohm }", boundary]
  - [failed, "cable C { length: 1 km; conductor: 1 mm2 }\npoint 1 { control_via: C; control_resistance: 17.5 ohm }"]
  - [passed, "cable C { length: 1 km; conductor: 1 mm2 }\npoint 1 { motor_via: C; motor_resistance: 17.5 ohm }"]
  - [failed, "point 1 { control_resistance: 0.02 ohm }"]
  - [passed, "track 1 { length: 1 km; current: 0.06 A; shunt: 20 ohm }", boundary]
  - [failed, "track 1 { length: 1 km; current: 0.3 mA }"]
  - [failed, "track 1 { length: 1 km; shunt: 500 ohm }"]
  - [failed, "cable C { length: 0.4 m; conductor: 10/10 }"]
  - [failed, "cable C { length: 400 m; conductor: 10 mm }"]
  - [passed, "supply S { power: 20 kVA }", boundary]
  - [failed, "supply S { power: 50 kVA }"]
  # Each kilometre of 0.35 mm2 is a loop of 100 ohm. 0.3 A x 250 ohm is 75 V.
  - [passed, "feeder F\ncable C { length: 2500 m; conductor: 0.35 mm2 }\ntrack 1 { length: 1 km; feeder: F; feed_via: C }", boundary]
  - [failed, "feeder F\ncable C { length: 2510 m; conductor: 0.35 mm2 }\ntrack 1 { length: 1 km; feeder: F; feed_via: C }", boundary]
  # 0.26 A x 200 ohm, and then 0.16 A x 150 ohm, is 76 V; with 0.1 A in the second cable it is 67 V.
  - [failed, "feeder F\ncable C { length: 2 km; conductor: 0.35 mm2 }\ncable D { length: 1.5 km; conductor: 0.35 mm2 }\npoint 1 { feeder: F; feed_via: C }\ncrossover 2 { feeder: F; feed_via: C, D }"]
  - [passed, "feeder F\ncable C { length: 2 km; conductor: 0.35 mm2 }\ncable D { length: 1.5 km; conductor: 0.35 mm2 }\npoint 1 { feeder: F; feed_via: C, D }\ncrossover 2 { feeder: F; feed_via: C }"]
DS13:
  - [failed, "track 1 { length: 9 m }\ntrack 2 { length: 9 m }\ntrack 3 { length: 9 m }\ntrack 4 { length: 9 m }\njoint 1.A, 2.R\njoint 2.A, 1.R\njoint 3.A, 4.R", boundary]
  - [passed, "track 1 { length: 9 m }\ntrack 2 { length: 9 m }\ntrack 3 { length: 9 m }\ntrack 4 { length: 9 m; relay: rectifier }\njoint 1.A, 2.R\njoint 3.A, 4.A\njoint 4.R, 1.branch", boundary]
  - [passed, "track 1 { length: 9 m }\ntrack 2 { length: 9 m }\ntrack 3 { length: 9 m }\njoint 1.A, 2.R\njoint 2.A, 3.R\njoint 3.A, 1.R"]
  # A track with no joint at all is skipped by TC02 to TC04.
  - [passed, "track 1 { length: 9 m }\ntrack 2 { length: 9 m }\ntrack 3 { length: 9 m }\njoint 1.A, 2.R"]
