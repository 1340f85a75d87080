# By rule: how it ends, and the design. `boundary` marks the edge between passing and failing.
DS05:
  - [failed, "cable C { length: 1 m; conductor: 10/10 }"]
  - [failed, "supply S"]
  - [failed, "key K\nnet N = K"]
  - [passed, "key K\nnet N = K\nnever X = N & !K", boundary]
DS06:
  - [passed, "cable C { length: 9 m; conductor: 10/10; cores: 2 }\nfeeder F\npoint 1 { feeder: F; feed_via: C }\npoint 2 { feeder: F; feed_via: C }", boundary]
  - [failed, "cable C { length: 9 m; conductor: 10/10; cores: 3 }\nfeeder F\nfeeder G\npoint 1 { feeder: F; feed_via: C }\npoint 2 { feeder: G; feed_via: C }", boundary]
  - [passed, "cable C { length: 9 m; conductor: 10/10; cores: 10 }\ncrossover 1 { link_via: C; motor_via: C*2 }", boundary]
  - [failed, "cable C { length: 9 m; conductor: 10/10; cores: 9 }\ncrossover 1 { link_via: C; motor_via: C*2 }", boundary]
  - [failed, "cable C { length: 9 m; conductor: 10/10; cores: 3 }\npair A { relays: a, b }\npair B { relays: c, d }\nsignal S { control_via: C; detection: A, B }"]
  - [skipped, "cable C { length: 9 m; conductor: 10/10 }\npoint 1 { control_via: C }"]
  - [skipped, "cable C { length: 9 m; conductor: 10/10; cores: 2 }\npoint 1 { feed_via: C }\npoint 2 { feed_via: C }"]
DS07:
  - [passed, "feeder F\npoint 1 { feeder: F }\ncrossover 2 { feeder: F }", boundary]
  - [failed, "feeder F\npoint 1 { feeder: F }\nsignal A { feeder: F }"]
