SG01:
  - [passed, "feeder F\npair K { relays: a, b }\nsignal A { feeder: F; feed_resistance: 168 ohm; detection: K }", boundary]
  - [failed, "feeder F\npair K { relays: a, b }\nsignal A { feeder: F; feed_resistance: 168.1 ohm; detection: K }", boundary]
  - [skipped, "plant P { frequency: 60 Hz }\nfeeder F\npair K { relays: a, b }\nsignal A { feeder: F; feed_resistance: 9 ohm; detection: K }"]
  # The far signal's line counts as 70 + 98 = 168 ohm.
  - [failed, "feeder F\npair K { relays: a, b }\npair L { relays: c, d }\nsignal A { feeder: F; feed_resistance: 70 ohm; detection: K }\nsignal B { feeder: F; feed_resistance: 98.1 ohm; detection: L }", boundary]
  - [passed, "feeder F\npair K { relays: a, b }\npair L { relays: c, d }\nsignal A { feeder: F; feed_resistance: 70 ohm; detection: K }\nsignal B { feeder: F; feed_resistance: 98 ohm; detection: L }", boundary]
SG02:
  # Half way from 42 to 50 Hz, the 130 V tap takes (80 + 88) / 2 = 84 ohm.
  - [passed, "plant P { frequency: 46 Hz }\nfeeder F\npair K { relays: a, b }\nsignal A { feeder: F; feed_resistance: 84 ohm; detection: K; tap: 130 V }", boundary]
  - [failed, "plant P { frequency: 46 Hz }\nfeeder F\npair K { relays: a, b }\nsignal A { feeder: F; feed_resistance: 85 ohm; detection: K; tap: 130 V }", boundary]
  - [skipped, "feeder F\npair K { relays: a, b }\nsignal A { feeder: F; feed_resistance: 9 ohm; detection: K }"]
SG03:
  - [passed, "feeder F { fuse: 0.6 A }\nsignal A { feeder: F; control_resistance: 70 ohm }", boundary]
  - [failed, "feeder F { fuse: 0.6 A }\nsignal A { feeder: F; control_resistance: 70.1 ohm }", boundary]
  - [failed, "feeder F\nsignal A { feeder: F }"]
  - [failed, "feeder F { breaker: 3 A }\nsignal A { feeder: F }"]
  - [skipped, "feeder F { fuse: 0.6 A }\nsignal A { feeder: F }"]
SG04:
  # 2 x 2 x 0.245 = 0.98 A, so 0.882 to 1.078 A
  - [passed, "feeder F { fuse: 1.078 A }\npair K { relays: a, b }\nsignal A { feeder: F; detection: K; tap: 130 V }\nsignal B { feeder: F; detection: K; tap: 130 V }", boundary]
  - [failed, "feeder F { fuse: 0.88 A }\npair K { relays: a, b }\nsignal A { feeder: F; detection: K; tap: 130 V }\nsignal B { feeder: F; detection: K; tap: 130 V }", boundary]
  - [not applicable, "feeder F { breaker: 0.25 A }\nsignal A { feeder: F }"]
SG05:
  - [skipped, "signal A", boundary]
SG06:
  - [passed, "supply S\nfeeder F { supply: S }\npair K { relays: a, b; local_supply: S }\nsignal A { feeder: F; detection: K }", boundary]
  - [skipped, "supply S { phase: single }\nsupply L { phase: 1-2 }\nfeeder F { supply: S }\npair K { relays: a, b; local_supply: L }\nsignal A { feeder: F; detection: K }"]
SG07:
  - [passed, "pair K { relays: a, b }\npair L { relays: c, d }\nsignal A { detection: K, L; unit_strap: 2 }", boundary]
  - [failed, "pair K { relays: a, b }\npair L { relays: c, d }\npair M { relays: e, f }\nsignal A { detection: K, L, M }", boundary]
SG08:
  - [passed, "signal A { unit: old; screen_serial: 5000; screen_supply: 96 V }", boundary]
  - [failed, "signal A { unit: old; screen_serial: 4000; screen_supply: 48 V }"]
  - [skipped, "signal A { unit: old; screen_serial: 4000 }"]
  - [failed, "signal A { unit: old; screen_serial: 5001 }", boundary]
  - [passed, "signal A { unit: new; screen_serial: 5000; screen_strap: 48 V; screen_supply: 96 V }"]
  - [failed, "signal A { unit: new; screen_serial: 5000; screen_strap: 48 V; screen_supply: 48 V }"]
  - [failed, "signal A { unit: new; screen_serial: 5000; screen_strap: 96 V; screen_supply: 96 V }"]
  - [failed, "signal A { unit: new; screen_serial: 5001; screen_strap: 60 V; screen_supply: 60 V }"]
SG09:
  - [passed, "cable C { length: 8124 m; conductor: 10/10 }\nsignal A { control_via: C }", boundary]
  - [failed, "cable C { length: 8,125 km; conductor: 10/10 }\nsignal A { control_via: C }", boundary]
SG10:
  - [passed, "pair K { relays: a, b }\npair L { relays: c, d }\nsignal A { detection: K, L; terminals: 8-4, 3-7 }", boundary]
  - [not applicable, "pair K { relays: a, b }\nsignal A { detection: K }"]
SG11:
  - [passed, "plant P { frequency: 42 Hz }\nsignal A", boundary]
  - [failed, "plant P { frequency: 50.1 Hz }\nsignal A", boundary]
  - [not applicable, "plant P { frequency: 60 Hz }"]
SG12:
  - [passed, "pair K { relays: a, b; local: straight, straight; field: straight, crossed }\npair L { relays: c, d; local: crossed, crossed; field: crossed, straight }\nsignal A { detection: K, L }", boundary]
SU01:
  - [passed, "supply L { voltage: 85.6 V }\npair K { relays: a, b; local_supply: L }", boundary]
  - [failed, "supply L { voltage: 74.3 V }\npair K { relays: a, b; local_supply: L }", boundary]
  - [failed, "supply L { voltage: 80 V; night_voltage: 80 V }\npair K { relays: a, b; local_supply: L }\nsignal A { detection: K }"]
  - [skipped, "supply L { voltage: 80 V }\npair K { relays: a, b; local_supply: L }\nsignal A { detection: K }"]
  - [failed, "supply L { voltage: 80 V; night_voltage: 96 V }\ntrack 1 { length: 9 m; local_supply: L }"]
  - [passed, "supply L { voltage: 80 V; night_voltage: 80 V }\ntrack 1 { length: 9 m; local_supply: L }"]
  - [failed, "supply L { voltage: 80 V; night_voltage: 96 V }\npair K { relays: a, b; local_supply: L }\npoint 1 { detection: K }"]
  - [skipped, "supply L { voltage: 80 V; night_voltage: 96 V }\npair K { relays: a, b; local_supply: L }"]
  - [skipped, "supply L { voltage: 80 V; night_voltage: 80 V }\npair K { relays: a, b; local_supply: L }\nsignal A"]
SU02:
  - [passed, "supply S { voltage: 165 V }\nfeeder F { supply: S }\npoint 1 { feeder: F }", boundary]
  - [failed, "supply S { voltage: 166 V }\nfeeder F { supply: S }\npoint 1 { feeder: F }", boundary]
  - [passed, "supply S { voltage: 139.5 V; night_voltage: 120 V }\nfeeder F { supply: S }\nsignal A { feeder: F }", boundary]
  - [failed, "supply S { voltage: 150 V; night_voltage: 150 V }\nfeeder F { supply: S }\nsignal A { feeder: F }"]
  - [failed, "supply S { voltage: 150 V; night_voltage: 120 V }\nfeeder F { supply: S }\nfeeder G { supply: S }\nsignal A { feeder: F }\ntrack 1 { length: 9 m; feeder: G }"]
  - [failed, "supply S { voltage: 165 V; night_voltage: 120 V }\nfeeder F { supply: S }\npoint 1 { feeder: F }"]
  - [passed, "supply S { voltage: 165 V; night_voltage: 165 V }\nfeeder F { supply: S }\npoint 1 { feeder: F }"]
SU03:
  # 160 x 0.12 + 10
  - [failed, "supply S { voltage: 160 V; power: 29.1 VA }\nfeeder F { supply: S }\ntrack 1 { length: 300 m; feeder: F; local_supply: S }"]
  # 15 + 24 + 150 x 0.12 + 10
  - [passed, "supply S { power: 67 VA }\nfeeder F { supply: S }\npoint 1 { feeder: F }\ncrossover 2 { feeder: F }\ntrack 1 { length: 300 m; feeder: F; local_supply: S }", boundary]
  - [failed, "supply S { power: 66.9 VA }\nfeeder F { supply: S }\npoint 1 { feeder: F }\ncrossover 2 { feeder: F }\ntrack 1 { length: 300 m; feeder: F; local_supply: S }", boundary]
