PT01:
  - [passed, "crossover 1 { control_resistance: 25 ohm }", boundary]
  - [failed, "point 1 { control_resistance: 25.1 ohm }", boundary]
  - [skipped, "point 1"]
  # 2 x 0.0175 x 1000 / 1.4 is 25 ohm.
  - [passed, "cable L { length: 1000 m; conductor: 1.4 mm2 }\ncrossover 1 { control_resistance: 20 ohm; link_via: L }", boundary]
  - [failed, "cable L { length: 1001 m; conductor: 1.4 mm2 }\ncrossover 1 { control_resistance: 20 ohm; link_via: L }", boundary]
PT02:
  - [skipped, "point 1"]
  - [passed, "feeder F\npoint 1 { feeder: F }\ncrossover 2 { feeder: F }\ncrossover 3 { feeder: F }\npoint 4 { feeder: F }", boundary]
PT03:
  - [failed, "feeder F { fuse: 1.5 A }\ncrossover 1 { feeder: F }", boundary]
PT04:
  - [failed, "cable C { length: 9 m; conductor: 10/10 }\npoint 1 { motor_via: C }\ncrossover 2 { link_via: C }", boundary]
  - [passed, "cable C { length: 9 m; conductor: 10/10 }\ncable D { length: 9 m; conductor: 10/10 }\npoint 1 { motor_via: C; feed_via: D; control_via: D }\nsignal A { control_via: C }", boundary]
PT05:
  - [passed, "point 1 { motor_resistance: 14 ohm }", boundary]
  - [failed, "point 1 { motor_resistance: 14.1 ohm }", boundary]
  - [passed, "crossover 1 { motor_resistance: 7 ohm }", boundary]
  - [failed, "crossover 1 { motor_resistance: 7.1 ohm }", boundary]
PT06:
  - [passed, "supply S { phase: 3-1 }\nsupply L { phase: 1-2 }\nfeeder F { supply: S }\npair K { relays: a, b; local_supply: L }\npoint 1 { feeder: F; detection: K }", boundary]
  - [failed, "supply S { phase: single }\nfeeder F { supply: S }\npair K { relays: a, b; local_supply: S }\npoint 1 { feeder: F; detection: K }"]
  - [skipped, "supply S { phase: single }\nsupply L { phase: 2-3 }\nfeeder F { supply: S }\npair K { relays: a, b; local_supply: L }\npoint 1 { feeder: F; detection: K }"]
PT07:
  - [passed, "crossover 1 { links: TN1-TN2, TN2-TN1, TR1-TR2, TR2-TR1 }", boundary]
  - [failed, "crossover 1 { links: TN1-TN2, TN2-TN1, TR1-TR1, TR2-TR2 }", boundary]
  - [failed, "crossover 1 { links: TN1-TR1, TN2-TR2, TR1-TN1, TR2-TN2 }"]
