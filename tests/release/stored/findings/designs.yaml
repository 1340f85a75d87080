# By rule, designs that break it, each in another way. `baseline.json` records their findings.
AC01:
- |
  plant Example { kind: acei; scheme: I0/16 }
  relay K2d/75
  relay Vd2 = K2d/75
AC02:
- |
  plant Example { kind: acei; scheme: I0/16 }
  relay SdII
  relay Vd2 = SdII
- |
  plant P { kind: acei; scheme: I0/16 }
  relay mSL
  relay Vs5 = mSL
AC03:
- |
  plant Example { kind: acei; scheme: I0/16 }
  relay KB { role: upper_danger }
  relay Apd2 = KB
AC04:
- |
  plant Example { kind: acei; scheme: I0/16 }
  relay mSA(v)
  relay M(v) = mSA(v)
AC05:
- |
  plant Example { kind: acei; scheme: I0/16 }
  relay mSL
  relay K2d/270 = mSL
AC06:
- |
  plant Example { kind: acei; scheme: I0/16 }
  relay mSL
  relay KIId/75 = !mSL
- |
  plant P { kind: acei; scheme: I0/16 }
  relay mSBI
  relay mSBII
  relay Ud2
  key Tz2
  relay K2d/75 = mSBI & mSBII | unconnected(Ud2)
- |
  plant P { kind: acei; scheme: I0/16 }
  relay mSEI
  relay UsI
  relay KIs/75 = mSEI & UsI
AC07:
- |
  plant Example { kind: acei; scheme: I0/16; status: in_service }
  relay mSL
  relay UdII
  relay KIId/75 = !mSL | UdII
- |
  plant P { kind: acei; scheme: I0/16 }
  relay mSMI
  relay mSMII
  key Tz5
  relay K5s/75 = mSMI & mSMII | Tz5
AC08:
- |
  plant Example { kind: acei; scheme: I0/16 }
  relay KIs/75
- |
  plant P { kind: acei; scheme: I0/16 }
  relay KIs/75
  relay KIs/120
  relay CPRI = KIs/75
AC09:
- |
  plant Example { kind: acei; scheme: I0/16 }
  relay Sd2
  relay AT2 = Sd2
- |
  plant P { kind: acei; scheme: I0/16 }
  relay Rd2
  relay AT5 = Rd2
AC10:
- |
  plant Example { kind: acei; scheme: I0/16 }
  unit U1 { type: UP1; circular: 203 }
BL01:
- |
  plant Example
  block L { ends: fs1938, cardani; line_resistance: 150 ohm; cardani_supply: 48 V }
BL02:
- |
  plant Example
  block L { ends: fs1938, cardani; line_resistance: 150 ohm; fs_supply: 120 V; cardani_resistor: 900 ohm }
- |
  plant P
  block B { ends: cardani, fs1938; line_resistance: 401 ohm; fs_supply: 120 V; cardani_resistor: 600 ohm }
BL03:
- |
  plant Example
  block L { ends: fs1938, cardani; rho: 50 ohm }
BL04:
- |
  plant Example
  block L { ends: fs1938, cardani; e2_turns: 2000; e2_wire: 4/10 }
- |
  plant P
  block B { ends: cardani, fs1938; e2_turns: 3500; e2_wire: 0.4 mm2 }
BL05:
- |
  plant Example
  block L { ends: fs1938, cardani; bell_supply: 6 V; bell_separate: no }
- |
  plant P
  block B { ends: cardani, fs1938; bell_supply: 6.5 V; bell_separate: yes }
DS05:
- |
  plant Example
  feeder FT { breaker: 3 A }
  track 1 { length: 200 m }
DS06:
- |
  plant Example
  cable C1 { length: 300 m; conductor: 10/10; cores: 3 }
  feeder FT
  track 1 { length: 200 m; feeder: FT; feed_via: C1; receive_via: C1 }
DS07:
- |
  plant Example
  feeder F
  track 1 { length: 200 m; feeder: F }
  point 1 { feeder: F }
DS08:
- |
  plant Example
  track 1 { length: 1100 m }  # fslint: waive TC10
- |
  plant P
  track 1 { length: 9 m } # fslint: waive TC99 because
- |
  plant P
  track 1 { length: 9 m } # fslint: waive DS04 because
- |
  plant P
  track 1 { length: 9 m } # fslint: ignore TC10 because
PT01:
- |
  plant Example
  cable C1 { length: 700 m; conductor: 10/10 }
  point 1 { control_via: C1 }
PT02:
- |
  plant Example
  feeder FP
  crossover 1 { feeder: FP }
  point 2 { feeder: FP }
  point 3 { feeder: FP }
  point 4 { feeder: FP }
  point 5 { feeder: FP }
PT03:
- |
  plant Example
  feeder FP { breaker: 3 A }
  point 1 { feeder: FP }
PT04:
- |
  plant Example
  cable C1 { length: 300 m; conductor: 15/10 }
  point 1 { feed_via: C1; control_via: C1; motor_via: C1 }
PT05:
- |
  plant Example
  cable M1 { length: 900 m; conductor: 15/10 }
  crossover 1 { motor_via: M1 }
PT06:
- |
  plant Example
  supply Feed { phase: 1-2 }
  supply Local { phase: 3-1 }
  feeder FP { supply: Feed }
  pair K1 { relays: KN1, KR1; local_supply: Local }
  point 1 { feeder: FP; detection: K1 }
PT07:
- |
  plant Example
  crossover 1 { links: TN1-TN2, TN2-TR1, TR1-TR2, TR2-TN1 }
- |
  plant P
  crossover 1 { links: TN1-TN2, TN2-TN1, TR1-TR1, TR2-TR2 }
- |
  plant P
  crossover 1 { links: TN1-TR1, TN2-TR2, TR1-TN1, TR2-TN2 }
RL01:
- |
  plant Example
  key East
  key West
  relay HE = East & !HW | HE & East
  relay HW = West
  never opposing = HE & HW
RL02:
- |
  plant Example
  # A binary counter: the last stage picks up only after thousands of input changes.
  key K0
  relay M1 = K0 & !K1 { release: K0 & K1 }
  relay K1 = !K0 & M1 { release: !K0 & !M1 }
  relay M2 = K1 & !K2 { release: K1 & K2 }
  relay K2 = !K1 & M2 { release: !K1 & !M2 }
  relay M3 = K2 & !K3 { release: K2 & K3 }
  relay K3 = !K2 & M3 { release: !K2 & !M3 }
  relay M4 = K3 & !K4 { release: K3 & K4 }
  relay K4 = !K3 & M4 { release: !K3 & !M4 }
  relay M5 = K4 & !K5 { release: K4 & K5 }
  relay K5 = !K4 & M5 { release: !K4 & !M5 }
  relay M6 = K5 & !K6 { release: K5 & K6 }
  relay K6 = !K5 & M6 { release: !K5 & !M6 }
  relay M7 = K6 & !K7 { release: K6 & K7 }
  relay K7 = !K6 & M7 { release: !K6 & !M7 }
  relay M8 = K7 & !K8 { release: K7 & K8 }
  relay K8 = !K7 & M8 { release: !K7 & !M8 }
  relay M9 = K8 & !K9 { release: K8 & K9 }
  relay K9 = !K8 & M9 { release: !K8 & !M9 }
  relay M10 = K9 & !K10 { release: K9 & K10 }
  relay K10 = !K9 & M10 { release: !K9 & !M10 }
  relay M11 = K10 & !K11 { release: K10 & K11 }
  relay K11 = !K10 & M11 { release: !K10 & !M11 }
  relay M12 = K11 & !K12 { release: K11 & K12 }
  relay K12 = !K11 & M12 { release: !K11 & !M12 }
  never overflow = K12
RL03:
- |
  plant Example
  track 1 { length: 200 m }
  relay Free = 1 { rest: down }
- |
  plant P
  relay A = !A
- |
  plant P
  relay A = !B { rest: up }
  relay B = closed
- |
  plant P
  relay A = !B { rest: down }
  relay B = !A
RL04:
- |
  plant Example
  lever S
  relay H = S[i] & S[a]
RL05:
- |
  plant Example
  key Set
  relay R = Set | R
RL06:
- |
  plant Example
  relay A { contacts: 1 }
  relay B = A
  relay C = A
- |
  plant P
  pair K { relays: a, b }
  relay A = !a & !a & !a { release: !a & !a }
RL07:
- |
  plant Example
  pair K1 { relays: KN1, KR1; local: straight, straight; field: straight, straight }
RL08:
- |
  plant Example
  pair K1 { relays: KN1, KR1 }
  relay Normal = KN1
- |
  plant P
  pair K { relays: a, b }
  key X
  relay R = a & (!b | X)
RL09:
- |
  plant Example
  key K
  relay A = K & !A
SG01:
- |
  plant Example
  feeder FS
  pair KA { relays: KAd, KAc }
  signal A { feeder: FS; feed_resistance: 180 ohm; detection: KA }
- |
  plant P
  feeder F
  pair K { relays: a, b }
  pair L { relays: c, d }
  signal A { feeder: F; feed_resistance: 70 ohm; detection: K }
  signal B { feeder: F; feed_resistance: 90 ohm; detection: L }
SG02:
- |
  plant Example
  feeder FS
  pair KA { relays: KAd, KAc }
  signal A { feeder: FS; feed_resistance: 50 ohm; detection: KA; tap: 144 V }
SG03:
- |
  plant Example
  feeder FS { fuse: 0.6 A }
  signal A { feeder: FS; control_resistance: 80 ohm }
- |
  plant P
  feeder F
  signal A { feeder: F }
- |
  plant P
  feeder F { breaker: 3 A }
  signal A { feeder: F }
SG04:
- |
  plant Example
  feeder FS { fuse: 2 A }
  signal A { feeder: FS }
SG05:
- |
  plant Example
  signal A { protection_transformer: no }
SG06:
- |
  plant Example
  supply Lamps { phase: 1-2 }
  supply Local { phase: 2-3 }
  feeder FS { supply: Lamps }
  pair KA { relays: KAd, KAc; local_supply: Local }
  signal A { feeder: FS; detection: KA }
SG07:
- |
  plant Example
  pair KA { relays: KAd, KAc }
  signal A { detection: KA; unit_strap: 2 }
- |
  plant P
  pair K { relays: a, b }
  pair L { relays: c, d }
  pair M { relays: e, f }
  signal A { detection: K, L, M }
SG08:
- |
  plant Example
  signal A { unit: new; screen_serial: 5210; screen_strap: 48 V; screen_supply: 96 V }
- |
  plant P
  signal A { unit: old; screen_serial: 5001 }
- |
  plant P
  signal A { unit: new; screen_serial: 5000; screen_strap: 48 V; screen_supply: 48 V }
- |
  plant P
  signal A { unit: new; screen_serial: 5000; screen_strap: 96 V; screen_supply: 96 V }
SG09:
- |
  plant Example
  cable C1 { length: 9 km; conductor: 15/10 }
  signal A { control_via: C1 }
SG10:
- |
  plant Example
  pair K1 { relays: K1d, K1c }
  pair K2 { relays: K2d, K2c }
  signal A { detection: K1, K2; terminals: 3-8, 4-7 }
SG11:
- |
  plant Example { frequency: 60 Hz }
  signal A
SG12:
- |
  plant Example
  pair KA { relays: KAd, KAc; local: straight, straight; field: straight, crossed }
  pair KB { relays: KBd, KBc; local: straight, straight; field: crossed, straight }
  signal A { detection: KA }
  signal B { detection: KB }
SU01:
- |
  plant Example { frequency: 42 Hz }
  supply Local { voltage: 80 V }
  track 1 { length: 200 m; local_supply: Local }
- |
  plant P
  supply L { voltage: 80 V; night_voltage: 80 V }
  pair K { relays: a, b; local_supply: L }
  signal A { detection: K }
SU02:
- |
  plant Example
  supply Feed { voltage: 165 V }
  feeder FT { supply: Feed }
  track 1 { length: 200 m; feeder: FT }
- |
  plant P
  supply S { voltage: 150 V; night_voltage: 150 V }
  feeder F { supply: S }
  signal A { feeder: F }
SU03:
- |
  plant Example
  supply Local { power: 15 VA }
  pair K1 { relays: KN1, KR1; local_supply: Local }
TC01:
- |
  plant Example
  cable C1 { length: 700 m; conductor: 10/10 }
  track 12 { length: 150 m; receive_via: C1; receive_limiter: 6 ohm }
TC02:
- |
  plant Example
  track 1 { length: 200 m; local: straight }
  track 2 { length: 200 m; local: straight }
  joint 1.A, 2.R
TC03:
- |
  plant Example
  track 1 { length: 200 m; feed: crossed }
  track 2 { length: 200 m; feed: crossed }
  joint 1.A, 2.R
TC04:
- |
  plant Example
  track 1 { length: 200 m; insulated_rail: left }
  track 2 { length: 200 m; insulated_rail: left }
  joint 1.A, 2.R
TC05:
- |
  plant Example
  track 1 { length: 90 m }
  track 2 { length: 90 m }
  track 3 { length: 90 m }
  joint 1.A, 2.R
  joint 2.A, 3.R
  joint 3.A, 1.R
TC06:
- |
  plant Example
  track 1 { length: 200 m }
  track 2 { length: 200 m; relay: rectifier }
  joint 1.A, 2.R
TC07:
- |
  plant Example
  track 1 { length: 200 m }
  track 2 { length: 200 m }
  joint 1.A, 2.A
  path Main { tracks: 1, 2; cab_signal: yes }
- |
  plant P
  track 1 { length: 9 m }
  track 2 { length: 9 m }
  joint 1.R, 2.R
  path P { tracks: 1, 2; cab_signal: yes }
TC08:
- |
  plant Example
  feeder FT
  track 1 { length: 1000 m; feeder: FT }
  track 2 { length: 1000 m; feeder: FT }
  track 3 { length: 1000 m; feeder: FT }
  track 4 { length: 600 m; feeder: FT }
TC09:
- |
  plant Example
  feeder FT { fuse: 3 A }
  track 1 { length: 200 m; feeder: FT }
TC10:
- |
  plant Example
  track 1 { length: 1200 m }
TC11:
- |
  plant Example
  track 1 { length: 450 m; tap: 8 V }
TC12:
- |
  plant Example
  supply Mains { phase: single }
  supply Local { phase: single }
  feeder FT { supply: Mains }
  track 1 { length: 200 m; feeder: FT; local_supply: Local }
- |
  plant P
  supply S
  feeder F { supply: S }
  track 1 { length: 9 m; feeder: F; local_supply: S; capacitor: 1.7 uF }
TC13:
- |
  plant Example
  track 1 { length: 200 m; short_circuit: 1.5 A }
  path Main { tracks: 1; cab_signal: yes }
TC14:
- |
  plant Example
  track 1 { length: 200 m; shunt: 0.5 ohm }
TC15:
- |
  plant Example
  cable C1 { length: 300 m; conductor: 10/10 }
  cable C2 { length: 300 m; conductor: 10/10 }
  track 1 { length: 200 m; feed_via: C1; receive_via: C2 }
TC16:
- |
  plant Example
  cable C1 { length: 900 m; conductor: 10/10 }
  track 1 { length: 200 m; receive_via: C1*2 }
TC17:
- |
  plant Example
  track 1 { length: 700 m; receive_resistance: 40 ohm; receive_limiter: 2 ohm }
TC18:
- |
  plant Example
  track 1 { length: 200 m; feed: crossed; local: straight; field: straight }
TC19:
- |
  plant Example
  track 1 { length: 900 m; current: 0.4 A }
WR01:
- |
  plant Example
  lever S
  relay Op { rest: up }
  relay W = S[ia..ii] | W & !H
  relay H = S[i] & (W | H) & Op
  occupation B { lever: S[i]; h: H; w: W }
WR02:
- |
  plant Example
  lever S
  relay Op { rest: up }
  relay W = S[ia..ii] | W & Op
  relay H = S[i] & (W | H)
  occupation B { lever: S[i]; h: H; w: W; conditions: Op }
WR03:
- |
  plant Example
  lever S
  relay Op { rest: up }
  relay W = S[ia..ii]
  relay H = S[i] & W & Op
  occupation B { lever: S[i]; h: H; w: W }
WR04:
- |
  plant Example { levers: route }
  lever S
  relay W = S[ia..ii] | W
  relay H = S[i] & W
  occupation B { lever: S[i]; h: H; w: W }
