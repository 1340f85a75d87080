TC01:
  - [passed, "track 1 { length: 200 m; receive_resistance: 25 ohm }", boundary]
  - [failed, "track 1 { length: 200 m; receive_resistance: 25.01 ohm }", boundary]
  - [passed, "track 1 { length: 300 m; receive_resistance: 45 ohm }", boundary]
  - [passed, "track 1 { length: 600 m; receive_resistance: 45 ohm; receive_limiter: 9 ohm }", boundary]
  - [failed, "track 1 { length: 600 m; receive_resistance: 45.1 ohm }", boundary]
  - [failed, "track 1 { length: 299 m; receive_resistance: 30 ohm }", boundary]
  - [failed, "track 1 { length: 601 m; receive_resistance: 30 ohm }", boundary]
  - [passed, "track 1 { length: 800 m; receive_resistance: 45 ohm; receive_limiter: 2 ohm }", boundary]
  - [failed, "track 1 { length: 801 m; receive_resistance: 30 ohm; receive_limiter: 2 ohm }", boundary]
  - [failed, "track 1 { length: 800 m; receive_resistance: 30 ohm; receive_limiter: 2.1 ohm }", boundary]
  # 2 x 0.0175 x 1000 / 1.4 is 25 exactly, though not in binary.
  - [passed, "cable C { length: 1 km; conductor: 1.4 mm2 }\ntrack 1 { length: 9 m; receive_via: C }", boundary]
  - [passed, "cable C { length: 1100 m; conductor: 10/10 }\ntrack 1 { length: 9 m; receive_via: C*2 }"]
  - [passed, "cable C { length: 5 km; conductor: 10/10 }\ntrack 1 { length: 9 m; receive_via: C; receive_resistance: 20 ohm }"]
  - [skipped, "track 1 { length: 200 m }"]
  - [not applicable, "track 1 { length: 200 m; relay: rectifier; receive_resistance: 99 ohm }"]
TC02:
  - [not applicable, "track 1 { length: 9 m; local: straight }\ntrack 2 { length: 9 m; local: straight; relay: rectifier }\njoint 1.R, 2.R", boundary]
  - [failed, "track 1 { length: 9 m; local: crossed }\ntrack 2 { length: 9 m; local: crossed }\njoint 1.branch, 2.R"]
  - [skipped, "track 1 { length: 9 m; local: crossed }\ntrack 2 { length: 9 m }\njoint 1.A, 2.R"]
  - [skipped, "supply X { phase: 1-2 }\nsupply Y { phase: 2-3 }\ntrack 1 { length: 9 m; local: crossed; local_supply: X }\ntrack 2 { length: 9 m; local: crossed; local_supply: Y }\njoint 1.A, 2.R", boundary]
  - [failed, "supply X { phase: 1-2 }\nsupply Y\ntrack 1 { length: 9 m; local: crossed; local_supply: X }\ntrack 2 { length: 9 m; local: crossed; local_supply: Y }\njoint 1.A, 2.R", boundary]
  - [skipped, "supply X { phase: 1-2 }\nsupply Y\ntrack 1 { length: 9 m; local: straight; local_supply: X }\ntrack 2 { length: 9 m; local: crossed; local_supply: Y }\njoint 1.A, 2.R"]
  - [skipped, "supply X { phase: 1-2 }\nsupply Y { phase: single }\ntrack 1 { length: 9 m; local: straight; local_supply: X }\ntrack 2 { length: 9 m; local: crossed; local_supply: Y }\njoint 1.A, 2.R"]
  - [skipped, "track 1 { length: 9 m; alone: yes }\ntrack 2 { length: 9 m }"]
  - [not applicable, "track 1 { length: 9 m; alone: yes }\ntrack 2 { length: 9 m; alone: yes }"]
  - [not applicable, "track 1 { length: 9 m }"]
TC03:
  - [skipped, "supply X { phase: 1-2 }\nsupply Y { phase: 2-3 }\nfeeder F { supply: X }\nfeeder G { supply: Y }\ntrack 1 { length: 9 m; feed: crossed; feeder: F }\ntrack 2 { length: 9 m; feed: crossed; feeder: G }\njoint 1.A, 2.R", boundary]
  - [failed, "supply X { phase: 1-2 }\nsupply Y { phase: 1-2 }\nfeeder F { supply: X }\nfeeder G { supply: Y }\ntrack 1 { length: 9 m; feed: crossed; feeder: F }\ntrack 2 { length: 9 m; feed: crossed; feeder: G }\njoint 1.A, 2.R", boundary]
TC04:
  - [failed, "track 1 { length: 9 m; insulated_rail: left }\ntrack 2 { length: 9 m; insulated_rail: left; relay: rectifier }\njoint 1.R, 2.R", boundary]
TC05:
  - [passed, "track 1 { length: 9 m }\ntrack 2 { length: 9 m }\njoint 1.A, 2.R\njoint 2.A, 1.R", boundary]
  - [passed, "track 1 { length: 9 m }\ntrack 2 { length: 9 m }\ntrack 3 { length: 9 m; relay: rectifier }\njoint 1.A, 2.R\njoint 2.A, 3.A\njoint 3.R, 1.R", boundary]
TC06:
  - [passed, "track 1 { length: 9 m; relay: rectifier }\ntrack 2 { length: 9 m }\njoint 1.A, 2.R", boundary]
  - [passed, "track 1 { length: 9 m; relay: rectifier }\ntrack 2 { length: 9 m }\njoint 1.R, 2.branch"]
  - [failed, "track 1 { length: 9 m; relay: rectifier }\ntrack 2 { length: 9 m }\njoint 1.R, 2.A"]
  - [not applicable, "track 1 { length: 9 m }\ntrack 2 { length: 9 m }\njoint 1.A, 2.R"]
TC07:
  - [passed, "track 1 { length: 9 m }\ntrack 2 { length: 9 m }\njoint 1.branch, 2.R\npath P { tracks: 1, 2; cab_signal: yes }", boundary]
  - [failed, "track 1 { length: 9 m }\ntrack 2 { length: 9 m }\njoint 1.R, 2.R\npath P { tracks: 1, 2; cab_signal: yes }", boundary]
  - [failed, "track 1 { length: 9 m }\ntrack 2 { length: 9 m }\njoint 1.A, 2.branch\npath P { tracks: 1, 2; cab_signal: yes }"]
  - [not applicable, "track 1 { length: 9 m }\ntrack 2 { length: 9 m }\njoint 1.R, 2.A\npath P { tracks: 1, 2 }"]
TC08:
  - [passed, "feeder F\ntrack 1 { length: 9 m; feeder: F; current: 0.7 A }\ntrack 2 { length: 1000 m; feeder: F }", boundary]
  - [failed, "feeder F\ntrack 1 { length: 9 m; feeder: F; current: 701 mA }\ntrack 2 { length: 1000 m; feeder: F }", boundary]
  - [skipped, "track 1 { length: 9 m }"]
  - [skipped, "feeder F\ntrack 1 { length: 9 m; feeder: F }\ntrack 2 { length: 9 m; feeder: F; relay: rectifier }"]
TC09:
  - [passed, "feeder F { breaker: 3000 mA }\ntrack 1 { length: 9 m; feeder: F }", boundary]
  - [failed, "feeder F { breaker: 2.9 A }\ntrack 1 { length: 9 m; feeder: F }", boundary]
  - [failed, "feeder F\ntrack 1 { length: 9 m; feeder: F }"]
  - [not applicable, "feeder F\ntrack 1 { length: 9 m; feeder: F; relay: rectifier }"]
TC10:
  - [passed, "track 1 { length: 1000 m }", boundary]
  - [failed, "track 1 { length: 1000.1 m }", boundary]
TC11:
  - [failed, "track 1 { length: 301 m; tap: 8 V }", boundary]
  - [failed, "track 1 { length: 299 m; tap: 10 V }", boundary]
  - [failed, "track 1 { length: 601 m; tap: 10 V }", boundary]
  - [failed, "track 1 { length: 599 m; tap: 12 V }", boundary]
  - [not applicable, "track 1 { length: 1001 m; tap: 12 V }"]
  - [failed, "track 1 { length: 1001 m; tap: 8 V }"]
TC12:
  - [passed, "supply S\nfeeder F { supply: S }\ntrack 1 { length: 9 m; feeder: F; local_supply: S; capacitor: 1.1 uF }", boundary]
  - [passed, "supply S\nfeeder F { supply: S }\ntrack 1 { length: 9 m; feeder: F; local_supply: S; capacitor: 1.65 uF }", boundary]
  - [failed, "supply S\nfeeder F { supply: S }\ntrack 1 { length: 9 m; feeder: F; local_supply: S; capacitor: 1.7 uF }", boundary]
  - [passed, "supply S { phase: 1-2 }\nsupply L { phase: 2-3 }\nfeeder F { supply: S }\ntrack 1 { length: 9 m; feeder: F; local_supply: L }"]
  - [skipped, "supply S\nsupply L\nfeeder F { supply: S }\ntrack 1 { length: 9 m; feeder: F; local_supply: L }"]
  - [skipped, "supply S { phase: single }\nsupply L { phase: 1-2 }\nfeeder F { supply: S }\ntrack 1 { length: 9 m; feeder: F; local_supply: L }"]
  - [failed, "supply S { phase: 1-2 }\nsupply L { phase: 2-3 }\nfeeder F { supply: S }\ntrack 1 { length: 9 m; feeder: F; local_supply: L; capacitor: 125 uF }"]
TC13:
  - [passed, "track 1 { length: 9 m; short_circuit: 2 A }\npath P { tracks: 1; cab_signal: yes }", boundary]
  - [passed, "track 1 { length: 9 m; short_circuit: 3 A }\npath P { tracks: 1; cab_signal: yes }", boundary]
  - [failed, "track 1 { length: 9 m; short_circuit: 3.1 A }\npath P { tracks: 1; cab_signal: yes }", boundary]
  - [not applicable, "track 1 { length: 9 m; short_circuit: 9 A }\npath P { tracks: 1 }"]
TC14:
  - [passed, "track 1 { length: 9 m; shunt: 0,8 ohm }", boundary]
  - [failed, "track 1 { length: 9 m; shunt: 0.79 ohm }", boundary]
  - [skipped, "track 1 { length: 9 m }"]
TC15:
  - [passed, "cable C { length: 9 m; conductor: 10/10 }\ncable D { length: 9 m; conductor: 10/10 }\ntrack 1 { length: 9 m; feed_via: C; receive_via: C, D }", boundary]
TC16:
  - [not applicable, "plant P { cables: laid }\ncable C { length: 9 m; conductor: 10/10 }\ntrack 1 { length: 9 m; receive_via: C*2 }", boundary]
  - [passed, "cable C { length: 9 m; conductor: 10/10 }\ntrack 1 { length: 9 m; receive_via: C*1 }", boundary]
  - [not applicable, "plant P { status: in_service }\ncable C { length: 9 m; conductor: 10/10 }\ntrack 1 { length: 9 m; receive_via: C*2 }"]
  - [failed, "plant P { status: in_service; cables: planned }\ncable C { length: 9 m; conductor: 10/10 }\ntrack 1 { length: 9 m; receive_via: C*2 }"]
TC17:
  - [not applicable, "track 1 { length: 600 m; receive_resistance: 40 ohm; receive_limiter: 2 ohm }", boundary]
  - [failed, "track 1 { length: 601 m; receive_resistance: 45 ohm; receive_limiter: 2 ohm }", boundary]
  - [passed, "track 1 { length: 700 m; receive_resistance: 25 ohm; receive_limiter: 2 ohm }", boundary]
TC18:
  - [failed, "track 1 { length: 9 m; feed: crossed; local: crossed; field: crossed }", boundary]
  - [passed, "track 1 { length: 9 m; feed: straight; local: straight; field: straight }"]
  - [skipped, "track 1 { length: 9 m; feed: crossed; local: straight }"]
  - [not applicable, "track 1 { length: 9 m; feed: crossed; local: crossed }"]
TC19:
  - [passed, "track 1 { length: 9 m; current: 0.333 A }", boundary]
  - [failed, "track 1 { length: 9 m; current: 0.334 A }", boundary]
