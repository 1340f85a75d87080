# By rule, designs that break it, each in another way. `baseline.json` records their findings.
BL06:
- |
  plant P
  block B { ends: cardani, fs1938; line_resistance: 20 ohm; cardani_supply: 161 V }
- |
  plant P
  block B { ends: fs1938, fs1938; fs_supply: 120 V; cardani_supply: 6 V }
AC11:
- |
  plant Example { kind: acei; scheme: I0/16 }
  relay SdII
  relay V = SdII { role: Vd-2 }
DS11:
- |
  plant P
  pair K { relays: a, b }
  crossover 1 { detection: K }
  signal A { detection: K }
DS12:
- |
  plant P
  cable C { length: 1 km; conductor: 1 mm2 }
  signal A { feed_via: C; feed_resistance: 24.4 ohm }
- |
  plant P
  cable C { length: 1 km; conductor: 1 mm2 }
  point 1 { control_via: C; control_resistance: 17.5 ohm }
- |
  plant P
  track 1 { length: 1 km; current: 0.3 mA }
- |
  plant P
  track 1 { length: 1 km; shunt: 500 ohm }
- |
  plant P
  cable C { length: 0.4 m; conductor: 10/10 }
- |
  plant P
  cable C { length: 400 m; conductor: 10 mm }
- |
  plant P
  supply S { power: 50 kVA }
- |
  plant P
  feeder F
  cable C { length: 2510 m; conductor: 0.35 mm2 }
  track 1 { length: 1 km; feeder: F; feed_via: C }
- |
  plant Example
  cable C1 { length: 3000 m; conductor: 10/10 }
  track 1 { length: 200 m; receive_via: C1; receive_resistance: 13 ohm }
DS13:
- |
  plant P
  track 1 { length: 9 m }
  track 2 { length: 9 m }
  track 3 { length: 9 m }
  track 4 { length: 9 m }
  joint 1.A, 2.R
  joint 2.A, 1.R
  joint 3.A, 4.R
RL01:
- |
  plant P
  key A
  relay Q = A
  relay P = A & !Q
  relay M = P | M
  never N = M
RL10:
- |
  plant P
  key A
  key B
  relay X = A & !Y
  relay Y = B & !X
  possible N = X & Y
RL11:
- |
  plant P
  key A
  never N = A & !A
- |
  plant P
  key A
  key B
  relay X = A & !Y
  relay Y = B & !X
  never N = X & Y | A & !A
- |
  plant P
  key A
  key B
  relay X = A & !Y
  relay Y = B & !X
  never N = A { after: X & Y }
- |
  plant P
  key A
  key B
  relay D = D & A
  never N = D & B
RT01:
- |
  plant P
  track 1 { length: 90 m }
  track 2 { length: 90 m }
  key Set
  relay H = Set & 1
  signal A { clear: H }
  route R { signal: A; tracks: 1, 2 }
- |
  plant P
  track 1 { length: 90 m }
  track 2 { length: 90 m }
  key Set
  key Block
  relay H = Set & 1 & 2
  signal A { clear: H }
  route R { signal: A; tracks: 1, 2; conditions: Block }
- |
  plant P
  track 1 { length: 90 m }
  track 2 { length: 90 m }
  key Set
  pair K { relays: KN, KR }
  point 5 { detection: K }
  relay H = Set & 1 & 2 & !KR
  signal A { clear: H }
  route R { signal: A; tracks: 1, 2; normal: 5 }
- |
  plant Example
  track 1 { length: 100 m }
  track 2 { length: 100 m }
  key Set
  relay H = Set & 1
  signal A { clear: H }
  route A1 { signal: A; tracks: 1, 2 }
RT02:
- |
  plant P
  track 1 { length: 90 m }
  track 2 { length: 90 m }
  key E
  key W
  relay HE = E
  relay HW = W
  signal A { clear: HE }
  signal B { clear: HW }
  route R { signal: A; tracks: 1 }
  route S { signal: B; tracks: 1 }
- |
  plant Example
  track 1 { length: 100 m }
  key East
  key West
  relay HE = East & !HW & 1
  relay HW = West & 1
  signal E { clear: HE }
  signal W { clear: HW }
  route E1 { signal: E; tracks: 1; set: HE }
  route W1 { signal: W; tracks: 1; set: HW }
RT03:
- |
  plant P
  track 2 { length: 90 m }
  key Throw
  key Seal
  pair K { relays: KN, KR }
  relay MR = Throw
  point 5 { detection: K; track: 2; to_normal: open; to_reverse: MR }
RT04:
- |
  plant P
  track 1 { length: 90 m }
  track 2 { length: 90 m }
  key Set
  key Throw
  key Seal
  pair K { relays: KN, KR }
  point 5 { detection: K; track: 2; to_normal: open; to_reverse: MR }
  relay H = Set & !Throw & KN & 1 & 2
  relay MR = Throw & 2
  signal A { clear: H }
  route R { signal: A; tracks: 1, 2; normal: 5 }
- |
  plant P
  track 1 { length: 90 m }
  track 2 { length: 90 m }
  key E
  key W
  relay HE = E & !HW & 1 & 2
  relay HW = W & !HE & 2
  signal A { clear: HE }
  signal B { clear: HW }
  route R { signal: A; tracks: 1, 2 }
  route S { signal: B; tracks: 2 }
RT05:
- |
  plant P
  track 0 { length: 90 m }
  track 1 { length: 90 m }
  key Set
  key Throw
  pair K { relays: KN, KR }
  point 5 { detection: K; track: 1; to_normal: open; to_reverse: MR }
  relay H = Set & !Throw & KN & 1
  relay MR = Throw & (1)
  signal A { clear: H }
  route R { signal: A; approach: 0; tracks: 1; normal: 5 }
- |
  plant P
  track 0 { length: 90 m }
  track 1 { length: 90 m }
  track 2 { length: 90 m }
  key E
  key W
  relay HE = E & !HW & 1
  relay HW = W & !HE & 1
  signal A { clear: HE }
  signal B { clear: HW }
  route R { signal: A; tracks: 1; approach: 0 }
  route S { signal: B; tracks: 2, 1 }
RT06:
- |
  plant P
  track 1 { length: 90 m }
  track 2 { length: 90 m }
  key Set
  relay H = Set & !Set
  signal A { clear: H }
  route R { signal: A; tracks: 1, 2 }
RT07:
- |
  plant P
  track 1 { length: 90 m }
  track 2 { length: 90 m }
  track 3 { length: 90 m }
  joint 1.R, 2.A
  joint 2.R, 3.A
  signal A
  route R { signal: A; tracks: 1, 3 }
- |
  plant P
  track 1 { length: 90 m }
  track 2 { length: 90 m }
  track 3 { length: 90 m }
  joint 1.R, 2.A
  signal A
  route R { signal: A; tracks: 1, 2, 3 }
- |
  plant P
  track 1 { length: 90 m; alone: yes }
  track 2 { length: 90 m }
  signal A
  route R { signal: A; tracks: 1, 2 }
- |
  plant P
  track 1 { length: 90 m }
  track 2 { length: 90 m }
  track 3 { length: 90 m }
  joint 1.R, 2.A
  joint 2.R, 3.A
  signal A
  point 5 { track: 2 }
  route R { signal: A; tracks: 1, 2 }
- |
  plant P
  track 1 { length: 90 m }
  track 2 { length: 90 m }
  track 3 { length: 90 m }
  joint 1.R, 2.A
  joint 2.R, 3.A
  signal A
  point 5
  route R { signal: A; tracks: 1; normal: 5; reverse: 5 }
- |
  plant P
  track 1 { length: 90 m }
  track 2 { length: 90 m }
  track 3 { length: 90 m }
  joint 1.R, 2.A
  joint 2.R, 3.A
  signal A
  point 5
  route R { signal: A; tracks: 1; normal: 5 }
  route S { signal: A; tracks: 1, 2; normal: 5 }
- |
  plant P
  track 1 { length: 90 m }
  track 2 { length: 90 m }
  track 3 { length: 90 m }
  joint 1.R, 2.A
  joint 2.R, 3.A
  signal A
  point 5
  route R { signal: A; tracks: 1; normal: 5 }
  route S { signal: A; tracks: 1; reverse: 5 }
  route T { signal: A; tracks: 1; normal: 5 }
- |
  plant P
  key K
  signal B { clear: K }
RT08:
- |
  plant P
  track 0 { length: 90 m }
  track 1 { length: 90 m }
  key Set
  key Seal
  relay H = Set & 1
  relay T = !0 { delay: 60 s }
  signal A { clear: H }
  route R { signal: A; tracks: 1; approach: 0; timer: T }
- |
  plant P
  track 0 { length: 90 m }
  track 1 { length: 90 m }
  key Set
  key Seal
  relay H = Set & 1
  relay T = !H & !0
  signal A { clear: H }
  route R { signal: A; tracks: 1; approach: 0; timer: T }
- |
  plant P
  track 0 { length: 90 m }
  track 1 { length: 90 m }
  key Set
  key Seal
  relay H = Set & 1
  relay T = !H & !0 { delay: 60 s }
  signal A { clear: H }
  route R { signal: A; tracks: 1; approach: 0; timer: T; released_by: !Seal }
- |
  plant P
  track 0 { length: 90 m }
  track 1 { length: 90 m }
  key Set
  key Seal
  relay H = Set & 1
  relay T = !H & !0 { delay: 60 s }
  signal A { clear: H }
  route R { signal: A; tracks: 1; approach: 1; timer: T }
WI01:
- |
  plant P
  source B
  key K
  relay R = K
  wire B.+, K.1C
  wire K.1B, R.+
  wire R.-, B.-
- |
  plant P
  source B
  key K
  relay R = K { release: !K }
  wire B.+, K.1C
  wire K.1F, R.+
  wire R.-, B.-
  wire B.+, R.R+
  wire R.R-, B.-
WI02:
- |
  plant P
  source B
  wire B.+, B.-
WI03:
- |
  plant P
  source B
  key K
  load L
  wire B.+, K.1F
  wire K.1B, L.+
  wire L.-, B.-
- |
  plant P
  source B
  load L
  wire B.+, L.+
  wire L.-, B.-
  wire B.-, L.-
- |
  plant P
  source B
  load L
  wire B.+, L.+
  wire L.-, B.-
  wire L.-, L.-
- |
  plant P
  source B
  strip T
  load L
  wire B.+, T.12
  wire T.21, L.+
  wire L.-, B.-
- |
  plant P
  source B
  relay R
  wire B.+, R.+
  wire R.-, B.-
  wire B.+, R.R+
- |
  plant P
  load L
- |
  plant P
  source B
  bus F
  key A
  key C
  load L
  wire B.+, L.+
  wire L.-, B.-
  wire F, A.1C
  wire F, C.1C
  wire A.1F, L.+
  wire C.1F, L.+
