RT01:
  - [passed, "track 1 { length: 90 m }\ntrack 2 { length: 90 m }\nkey Set\nrelay H = Set & 1 & 2\nsignal A { clear: H }\nroute R { signal: A; tracks: 1, 2 }"]
  - [failed, "track 1 { length: 90 m }\ntrack 2 { length: 90 m }\nkey Set\nrelay H = Set & 1\nsignal A { clear: H }\nroute R { signal: A; tracks: 1, 2 }"]
  - [passed, "track 1 { length: 90 m }\ntrack 2 { length: 90 m }\nkey Set\nrelay H = Set & 1\nsignal A { clear: H }\nroute R { signal: A; tracks: 1, 2; may_be_occupied: 2 }", boundary]
  - [failed, "track 1 { length: 90 m }\ntrack 2 { length: 90 m }\nkey Set\nkey Block\nrelay H = Set & 1 & 2\nsignal A { clear: H }\nroute R { signal: A; tracks: 1, 2; conditions: Block }"]
  - [passed, "track 1 { length: 90 m }\ntrack 2 { length: 90 m }\nkey Set\npair K { relays: KN, KR }\npoint 5 { detection: K }\nrelay H = Set & 1 & 2 & KN\nsignal A { clear: H }\nroute R { signal: A; tracks: 1, 2; normal: 5 }"]
  # Not reverse is less than detected normal.
  - [failed, "track 1 { length: 90 m }\ntrack 2 { length: 90 m }\nkey Set\npair K { relays: KN, KR }\npoint 5 { detection: K }\nrelay H = Set & 1 & 2 & !KR\nsignal A { clear: H }\nroute R { signal: A; tracks: 1, 2; normal: 5 }", boundary]
  # The signal may stay clear for a moment, but not clear for one.
  - [passed, "track 1 { length: 90 m }\ntrack 2 { length: 90 m }\nkey Set\nrelay T = 2 { slow: drop }\nrelay H = Set & 1 & T\nsignal A { clear: H }\nroute R { signal: A; tracks: 1, 2 }", boundary]
  - [failed, "track 1 { length: 90 m }\ntrack 2 { length: 90 m }\nkey Set\nrelay T = 2 { slow: drop }\nrelay H = Set & 1 & T & !2\nsignal A { clear: H }\nroute R { signal: A; tracks: 1, 2 }", boundary]
  - [skipped, "track 1 { length: 90 m }\nsignal A\nroute R { signal: A; tracks: 1 }"]
RT02:
  - [failed, "track 1 { length: 90 m }\ntrack 2 { length: 90 m }\nkey E\nkey W\nrelay HE = E\nrelay HW = W\nsignal A { clear: HE }\nsignal B { clear: HW }\nroute R { signal: A; tracks: 1 }\nroute S { signal: B; tracks: 1 }"]
  - [passed, "track 1 { length: 90 m }\ntrack 2 { length: 90 m }\nkey E\nkey W\nrelay HE = E & !HW\nrelay HW = W & !HE\nsignal A { clear: HE }\nsignal B { clear: HW }\nroute R { signal: A; tracks: 1; set: HE }\nroute S { signal: B; tracks: 1; set: HW }"]
  # With no track in common, they conflict only if one of them says so.
  - [not applicable, "track 1 { length: 90 m }\ntrack 2 { length: 90 m }\nkey E\nkey W\nrelay HE = E\nrelay HW = W\nsignal A { clear: HE }\nsignal B { clear: HW }\nroute R { signal: A; tracks: 1 }\nroute S { signal: B; tracks: 2 }", boundary]
  - [failed, "track 1 { length: 90 m }\ntrack 2 { length: 90 m }\nkey E\nkey W\nrelay HE = E\nrelay HW = W\nsignal A { clear: HE }\nsignal B { clear: HW }\nroute R { signal: A; tracks: 1 }\nroute S { signal: B; tracks: 2; conflicts: R }", boundary]
  # One knocks the other down, which shows only if both say when they are set.
  - [failed, "track 1 { length: 90 m }\ntrack 2 { length: 90 m }\nkey E\nkey W\nrelay HE = E & !HW\nrelay HW = W\nsignal A { clear: HE }\nsignal B { clear: HW }\nroute R { signal: A; tracks: 1; set: HE }\nroute S { signal: B; tracks: 1; set: HW }", boundary]
  - [passed, "track 1 { length: 90 m }\ntrack 2 { length: 90 m }\nkey E\nkey W\nrelay HE = E & !HW\nrelay HW = W\nsignal A { clear: HE }\nsignal B { clear: HW }\nroute R { signal: A; tracks: 1 }\nroute S { signal: B; tracks: 1 }", boundary]
RT03:
  - [failed, "track 2 { length: 90 m }\nkey Throw\nkey Seal\npair K { relays: KN, KR }\nrelay MR = Throw\npoint 5 { detection: K; track: 2; to_normal: open; to_reverse: MR }"]
  - [passed, "track 2 { length: 90 m }\nkey Throw\nkey Seal\npair K { relays: KN, KR }\nrelay MR = Throw & 2\npoint 5 { detection: K; track: 2; to_normal: open; to_reverse: MR }"]
  # A throw once begun may finish, but may not begin as the train arrives.
  - [passed, "track 2 { length: 90 m }\nkey Throw\nkey Seal\npair K { relays: KN, KR }\nrelay MR = Throw & (2 | MR)\npoint 5 { detection: K; track: 2; to_normal: open; to_reverse: MR }", boundary]
  - [failed, "track 2 { length: 90 m }\nkey Throw\nkey Seal\npair K { relays: KN, KR }\nrelay MR = Throw & !2\npoint 5 { detection: K; track: 2; to_normal: open; to_reverse: MR }", boundary]
  - [failed, "track 2 { length: 90 m }\nkey Throw\nkey Seal\npair K { relays: KN, KR }\nrelay MR = Throw & (2 | Seal)\npoint 5 { detection: K; track: 2; to_normal: open; to_reverse: MR }"]
  - [passed, "track 2 { length: 90 m }\nkey Throw\nkey Seal\npair K { relays: KN, KR }\nrelay MR = Throw & (2 | Seal)\npoint 5 { detection: K; track: 2; released_by: Seal; to_normal: open; to_reverse: MR }", boundary]
  - [skipped, "track 2 { length: 90 m }\nkey Throw\nkey Seal\npair K { relays: KN, KR }\nrelay MR = Throw\npoint 5 { detection: K; to_normal: open; to_reverse: MR }"]
RT04:
  # The point is held while either track is occupied, so for as long as any tail.
  - [passed, "track 1 { length: 90 m }\ntrack 2 { length: 90 m }\nkey Set\nkey Throw\nkey Seal\npair K { relays: KN, KR }\npoint 5 { detection: K; track: 2; to_normal: open; to_reverse: MR }\nrelay H = Set & !Throw & KN & 1 & 2\nrelay MR = Throw & 1 & 2\nsignal A { clear: H }\nroute R { signal: A; tracks: 1, 2; normal: 5 }"]
  - [failed, "track 1 { length: 90 m }\ntrack 2 { length: 90 m }\nkey Set\nkey Throw\nkey Seal\npair K { relays: KN, KR }\npoint 5 { detection: K; track: 2; to_normal: open; to_reverse: MR }\nrelay H = Set & !Throw & KN & 1 & 2\nrelay MR = Throw & 2\nsignal A { clear: H }\nroute R { signal: A; tracks: 1, 2; normal: 5 }"]
  - [failed, "track 1 { length: 90 m }\ntrack 2 { length: 90 m }\nkey Set\nkey Throw\nkey Seal\npair K { relays: KN, KR }\npoint 5 { detection: K; track: 2; to_normal: open; to_reverse: MR }\nrelay H = Set & !Throw & KN & 1 & 2\nrelay MR = Throw & 1\nsignal A { clear: H }\nroute R { signal: A; tracks: 1, 2; normal: 5 }"]
  # The tail has left the point's track.
  - [passed, "track 1 { length: 90 m }\ntrack 2 { length: 90 m }\nkey Set\nkey Throw\nkey Seal\npair K { relays: KN, KR }\npoint 5 { detection: K; track: 1; to_normal: open; to_reverse: MR }\nrelay H = Set & !Throw & KN & 1 & 2\nrelay MR = Throw & 1\nsignal A { clear: H }\nroute R { signal: A; tracks: 1, 2; normal: 5 }", boundary]
  - [failed, "track 1 { length: 90 m }\ntrack 2 { length: 90 m }\nkey Set\nkey Throw\nkey Seal\npair K { relays: KN, KR }\npoint 5 { detection: K; track: 2; to_normal: open; to_reverse: MR }\nrelay H = Set & !Throw & KN & 1 & 2\nrelay MR = Throw & (1 & 2 | Seal)\nsignal A { clear: H }\nroute R { signal: A; tracks: 1, 2; normal: 5 }"]
  - [passed, "track 1 { length: 90 m }\ntrack 2 { length: 90 m }\nkey Set\nkey Throw\nkey Seal\npair K { relays: KN, KR }\npoint 5 { detection: K; track: 2; to_normal: open; to_reverse: MR }\nrelay H = Set & !Throw & KN & 1 & 2\nrelay MR = Throw & (1 & 2 | Seal)\nsignal A { clear: H }\nroute R { signal: A; tracks: 1, 2; normal: 5; released_by: Seal }", boundary]
  # Driven while the route is cleared.
  - [failed, "track 1 { length: 90 m }\ntrack 2 { length: 90 m }\nkey Set\nkey Throw\nkey Seal\npair K { relays: KN, KR }\npoint 5 { detection: K; track: 2; to_normal: open; to_reverse: MR }\nrelay H = Set & KN & 1 & 2\nrelay MR = Throw & 1 & 2\nsignal A { clear: H }\nroute R { signal: A; tracks: 1, 2; normal: 5 }"]
  # A rival is cleared over track 2 with the tail still on track 1.
  - [failed, "track 1 { length: 90 m }\ntrack 2 { length: 90 m }\nkey E\nkey W\nrelay HE = E & !HW & 1 & 2\nrelay HW = W & !HE & 2\nsignal A { clear: HE }\nsignal B { clear: HW }\nroute R { signal: A; tracks: 1, 2 }\nroute S { signal: B; tracks: 2 }", boundary]
  - [passed, "track 1 { length: 90 m }\ntrack 2 { length: 90 m }\nkey E\nkey W\nrelay HE = E & !HW & 1 & 2\nrelay HW = W & !HE & 1 & 2\nsignal A { clear: HE }\nsignal B { clear: HW }\nroute R { signal: A; tracks: 1, 2 }\nroute S { signal: B; tracks: 2 }", boundary]
  - [skipped, "track 1 { length: 90 m }\ntrack 2 { length: 90 m }\nkey Set\nkey Throw\nkey Seal\npair K { relays: KN, KR }\npoint 5 { detection: K; track: 2 }\nrelay H = Set & !Throw & KN & 1 & 2\nrelay MR = Throw & 1 & 2\nsignal A { clear: H }\nroute R { signal: A; tracks: 1, 2; normal: 5 }"]
RT05:
  - [passed, "track 0 { length: 90 m }\ntrack 1 { length: 90 m }\nkey Set\nkey Throw\npair K { relays: KN, KR }\npoint 5 { detection: K; track: 1; to_normal: open; to_reverse: MR }\nrelay H = Set & !Throw & KN & 1\nrelay MR = Throw & (0)\nsignal A { clear: H }\nroute R { signal: A; approach: 0; tracks: 1; normal: 5 }"]
  - [failed, "track 0 { length: 90 m }\ntrack 1 { length: 90 m }\nkey Set\nkey Throw\npair K { relays: KN, KR }\npoint 5 { detection: K; track: 1; to_normal: open; to_reverse: MR }\nrelay H = Set & !Throw & KN & 1\nrelay MR = Throw & (1)\nsignal A { clear: H }\nroute R { signal: A; approach: 0; tracks: 1; normal: 5 }"]
  - [not applicable, "track 0 { length: 90 m }\ntrack 1 { length: 90 m }\nkey Set\nkey Throw\npair K { relays: KN, KR }\npoint 5 { detection: K; track: 1; to_normal: open; to_reverse: MR }\nrelay H = Set & !Throw & KN & 1\nrelay MR = Throw & (1)\nsignal A { clear: H }\nroute R { signal: A; tracks: 1; normal: 5 }", boundary]
  # The train's entry ends the watch.
  - [passed, "track 0 { length: 90 m }\ntrack 1 { length: 90 m }\nkey Set\nkey Throw\npair K { relays: KN, KR }\npoint 5 { detection: K; track: 1; to_normal: open; to_reverse: MR }\nrelay H = Set & !Throw & KN & 1\nrelay MR = Throw & (0 | !1)\nsignal A { clear: H }\nroute R { signal: A; approach: 0; tracks: 1; normal: 5 }", boundary]
  # So does the timer, if the table names it.
  - [passed, "track 0 { length: 90 m }\ntrack 1 { length: 90 m }\nkey Set\nkey Throw\nrelay T = !H & !0 { delay: 60 s }\npair K { relays: KN, KR }\npoint 5 { detection: K; track: 1; to_normal: open; to_reverse: MR }\nrelay H = Set & !Throw & KN & 1\nrelay MR = Throw & (0 | T)\nsignal A { clear: H }\nroute R { signal: A; approach: 0; timer: T; tracks: 1; normal: 5 }", boundary]
  - [failed, "track 0 { length: 90 m }\ntrack 1 { length: 90 m }\nkey Set\nkey Throw\nrelay T = !H & !0 { delay: 60 s }\npair K { relays: KN, KR }\npoint 5 { detection: K; track: 1; to_normal: open; to_reverse: MR }\nrelay H = Set & !Throw & KN & 1\nrelay MR = Throw & (0 | T)\nsignal A { clear: H }\nroute R { signal: A; approach: 0; tracks: 1; normal: 5 }", boundary]
  # A rival is cleared in front of the train.
  - [failed, "track 0 { length: 90 m }\ntrack 1 { length: 90 m }\ntrack 2 { length: 90 m }\nkey E\nkey W\nrelay HE = E & !HW & 1\nrelay HW = W & !HE & 1\nsignal A { clear: HE }\nsignal B { clear: HW }\nroute R { signal: A; tracks: 1; approach: 0 }\nroute S { signal: B; tracks: 2, 1 }"]
  - [passed, "track 0 { length: 90 m }\ntrack 1 { length: 90 m }\ntrack 2 { length: 90 m }\nkey E\nkey W\nrelay HE = E & !HW & 1\nrelay HW = W & !HE & 1 & 0\nsignal A { clear: HE }\nsignal B { clear: HW }\nroute R { signal: A; tracks: 1; approach: 0 }\nroute S { signal: B; tracks: 2, 1 }"]
RT06:
  - [passed, "track 1 { length: 90 m }\ntrack 2 { length: 90 m }\nkey Set\nrelay H = Set & 1 & 2\nsignal A { clear: H }\nroute R { signal: A; tracks: 1, 2 }"]
  - [failed, "track 1 { length: 90 m }\ntrack 2 { length: 90 m }\nkey Set\nrelay H = Set & !Set\nsignal A { clear: H }\nroute R { signal: A; tracks: 1, 2 }"]
  # Clear only in passing.
  - [failed, "track 1 { length: 90 m }\ntrack 2 { length: 90 m }\nkey Set\nrelay Q = Set\nrelay H = Set & !Q\nsignal A { clear: H }\nroute R { signal: A; tracks: 1, 2 }", boundary]
  # Clear only with the point the other way.
  - [failed, "track 1 { length: 90 m }\ntrack 2 { length: 90 m }\nkey Set\npair K { relays: KN, KR }\npoint 5 { detection: K }\nrelay H = Set & KR\nsignal A { clear: H }\nroute R { signal: A; tracks: 1, 2; normal: 5 }", boundary]
  - [passed, "track 1 { length: 90 m }\ntrack 2 { length: 90 m }\nkey Set\npair K { relays: KN, KR }\npoint 5 { detection: K }\nrelay H = Set & KR\nsignal A { clear: H }\nroute R { signal: A; tracks: 1, 2; reverse: 5 }", boundary]
  - [skipped, "track 1 { length: 90 m }\nsignal A\nroute R { signal: A; tracks: 1 }"]
RT07:
  # Consecutive tracks
  - [passed, "track 1 { length: 90 m }\ntrack 2 { length: 90 m }\ntrack 3 { length: 90 m }\njoint 1.R, 2.A\njoint 2.R, 3.A\nsignal A\nroute R { signal: A; tracks: 3, 2, 1 }"]
  - [failed, "track 1 { length: 90 m }\ntrack 2 { length: 90 m }\ntrack 3 { length: 90 m }\njoint 1.R, 2.A\njoint 2.R, 3.A\nsignal A\nroute R { signal: A; tracks: 1, 3 }", boundary]
  - [failed, "track 1 { length: 90 m }\ntrack 2 { length: 90 m }\ntrack 3 { length: 90 m }\njoint 1.R, 2.A\njoint 2.R, 3.A\nsignal A\nroute R { signal: A; tracks: 2, 1, 3 }"]
  - [skipped, "track 1 { length: 90 m }\ntrack 2 { length: 90 m }\ntrack 3 { length: 90 m }\nsignal A\nroute R { signal: A; tracks: 1, 2 }"]
  - [passed, "track 1 { length: 90 m }\ntrack 2 { length: 90 m }\ntrack 3 { length: 90 m }\nsignal A\nroute R { signal: A; tracks: 1 }", boundary]
  - [failed, "track 1 { length: 90 m }\ntrack 2 { length: 90 m }\ntrack 3 { length: 90 m }\njoint 1.R, 2.A\nsignal A\nroute R { signal: A; tracks: 1, 2, 3 }", boundary]
  - [failed, "track 1 { length: 90 m; alone: yes }\ntrack 2 { length: 90 m }\nsignal A\nroute R { signal: A; tracks: 1, 2 }"]
  - [passed, "track 1 { length: 90 m }\ntrack 2 { length: 90 m }\ntrack 3 { length: 90 m }\njoint 1.R, 2.A\njoint 2.R, 3.A\njoint 3.R, 1.A\nsignal A\nroute R { signal: A; tracks: 3, 1 }", boundary]
  # Points on the way
  - [failed, "track 1 { length: 90 m }\ntrack 2 { length: 90 m }\ntrack 3 { length: 90 m }\njoint 1.R, 2.A\njoint 2.R, 3.A\nsignal A\npoint 5 { track: 2 }\nroute R { signal: A; tracks: 1, 2 }"]
  - [passed, "track 1 { length: 90 m }\ntrack 2 { length: 90 m }\ntrack 3 { length: 90 m }\njoint 1.R, 2.A\njoint 2.R, 3.A\nsignal A\npoint 5 { track: 2 }\nroute R { signal: A; tracks: 1, 2; reverse: 5 }"]
  - [passed, "track 1 { length: 90 m }\ntrack 2 { length: 90 m }\ntrack 3 { length: 90 m }\njoint 1.R, 2.A\njoint 2.R, 3.A\nsignal A\npoint 5 { track: 1 }\nroute R { signal: A; approach: 1; tracks: 2, 3 }", boundary]
  - [failed, "track 1 { length: 90 m }\ntrack 2 { length: 90 m }\ntrack 3 { length: 90 m }\njoint 1.R, 2.A\njoint 2.R, 3.A\nsignal A\npoint 5 { track: 2 }\nroute R { signal: A; tracks: 1, 2; may_be_occupied: 2 }", boundary]
  - [failed, "track 1 { length: 90 m }\ntrack 2 { length: 90 m }\ntrack 3 { length: 90 m }\njoint 1.R, 2.A\njoint 2.R, 3.A\nsignal A\ncrossover 5 { track: 3, 2 }\nroute R { signal: A; tracks: 1, 2 }", boundary]
  - [skipped, "track 1 { length: 90 m }\ntrack 2 { length: 90 m }\ntrack 3 { length: 90 m }\njoint 1.R, 2.A\njoint 2.R, 3.A\nsignal A\npoint 5\nroute R { signal: A; tracks: 1, 2 }"]
  - [passed, "track 1 { length: 90 m }\ntrack 2 { length: 90 m }\ntrack 3 { length: 90 m }\njoint 1.R, 2.A\njoint 2.R, 3.A\nsignal A\npoint 5\nroute R { signal: A; tracks: 1, 2; normal: 5 }", boundary]
  - [failed, "track 1 { length: 90 m }\ntrack 2 { length: 90 m }\ntrack 3 { length: 90 m }\njoint 1.R, 2.A\njoint 2.R, 3.A\nsignal A\npoint 5\nroute R { signal: A; tracks: 1; normal: 5; reverse: 5 }"]
  # Routes of one signal
  - [passed, "track 1 { length: 90 m }\ntrack 2 { length: 90 m }\ntrack 3 { length: 90 m }\njoint 1.R, 2.A\njoint 2.R, 3.A\nsignal A\npoint 5\nroute R { signal: A; tracks: 1; reverse: 5 }\nroute S { signal: A; tracks: 1, 2; normal: 5 }"]
  - [failed, "track 1 { length: 90 m }\ntrack 2 { length: 90 m }\ntrack 3 { length: 90 m }\njoint 1.R, 2.A\njoint 2.R, 3.A\nsignal A\npoint 5\nroute R { signal: A; tracks: 1; normal: 5 }\nroute S { signal: A; tracks: 1, 2; normal: 5 }"]
  - [failed, "track 1 { length: 90 m }\ntrack 2 { length: 90 m }\ntrack 3 { length: 90 m }\njoint 1.R, 2.A\njoint 2.R, 3.A\nsignal A\npoint 5 { track: 3 }\npoint 6 { track: 3 }\nroute R { signal: A; tracks: 1; normal: 5 }\nroute S { signal: A; tracks: 1; reverse: 6 }", boundary]
  - [failed, "track 1 { length: 90 m }\ntrack 2 { length: 90 m }\ntrack 3 { length: 90 m }\njoint 1.R, 2.A\njoint 2.R, 3.A\nsignal A\npoint 5\nroute R { signal: A; tracks: 1; normal: 5 }\nroute S { signal: A; tracks: 1; reverse: 5 }\nroute T { signal: A; tracks: 1; normal: 5 }", boundary]
  - [passed, "track 1 { length: 90 m }\ntrack 2 { length: 90 m }\ntrack 3 { length: 90 m }\njoint 1.R, 2.A\njoint 2.R, 3.A\nsignal A\nsignal B\nroute R { signal: A; tracks: 1 }\nroute S { signal: B; tracks: 1 }", boundary]
  # A signal that can clear
  - [failed, "key K\nsignal B { clear: K }"]
  - [failed, "track 1 { length: 90 m }\ntrack 2 { length: 90 m }\ntrack 3 { length: 90 m }\njoint 1.R, 2.A\njoint 2.R, 3.A\nsignal A\nkey K\nsignal B { clear: K }\nroute R { signal: A; tracks: 1 }"]
  - [not applicable, "signal B", boundary]
RT08:
  - [passed, "track 0 { length: 90 m }\ntrack 1 { length: 90 m }\nkey Set\nkey Seal\nrelay H = Set & 1\nrelay T = !H & !0 { delay: 60 s }\nsignal A { clear: H }\nroute R { signal: A; tracks: 1; approach: 0; timer: T }"]
  # The time runs with the signal clear.
  - [failed, "track 0 { length: 90 m }\ntrack 1 { length: 90 m }\nkey Set\nkey Seal\nrelay H = Set & 1\nrelay T = !0 { delay: 60 s }\nsignal A { clear: H }\nroute R { signal: A; tracks: 1; approach: 0; timer: T }"]
  # It waits for nothing.
  - [failed, "track 0 { length: 90 m }\ntrack 1 { length: 90 m }\nkey Set\nkey Seal\nrelay H = Set & 1\nrelay T = !H & !0\nsignal A { clear: H }\nroute R { signal: A; tracks: 1; approach: 0; timer: T }", boundary]
  # A release must be open at rest.
  - [passed, "track 0 { length: 90 m }\ntrack 1 { length: 90 m }\nkey Set\nkey Seal\nrelay H = Set & 1\nrelay T = !H & !0 { delay: 60 s }\nsignal A { clear: H }\nroute R { signal: A; tracks: 1; approach: 0; timer: T; released_by: Seal }", boundary]
  - [failed, "track 0 { length: 90 m }\ntrack 1 { length: 90 m }\nkey Set\nkey Seal\nrelay H = Set & 1\nrelay T = !H & !0 { delay: 60 s }\nsignal A { clear: H }\nroute R { signal: A; tracks: 1; approach: 0; timer: T; released_by: !Seal }", boundary]
  # The route itself needs its approach track clear.
  - [failed, "track 0 { length: 90 m }\ntrack 1 { length: 90 m }\nkey Set\nkey Seal\nrelay H = Set & 1\nrelay T = !H & !0 { delay: 60 s }\nsignal A { clear: H }\nroute R { signal: A; tracks: 1; approach: 1; timer: T }"]
RT09:
  - [passed, "track 0; track 1; track 2; track 3\njoint 0.R, 1.A\njoint 1.R, 2.A\njoint 1.branch, 3.A\nsignal A { between: 0, 1 }\npoint 5 { track: 1; toe: 0; normal_to: 2; reverse_to: 3 }\nroute R { signal: A; approach: 0; tracks: 1, 2; normal: 5 }"]
  - [failed, "track 0; track 1; track 2; track 3\njoint 0.R, 1.A\njoint 1.R, 2.A\njoint 1.branch, 3.A\nsignal A { between: 0, 1 }\npoint 5 { track: 1; toe: 0; normal_to: 2; reverse_to: 3 }\nroute R { signal: A; tracks: 1, 2; reverse: 5 }"]
  # A trailing point must lie right too, in the overlap as well.
  - [failed, "track 0; track 1; track 2; track 3; track 4\njoint 0.R, 1.A\njoint 1.R, 2.A\njoint 1.branch, 3.A\njoint 2.R, 4.A\nsignal A { between: 4, 2 }\npoint 5 { track: 1; toe: 0; normal_to: 2; reverse_to: 3 }\nroute R { signal: A; tracks: 2; overlap: 1; reverse: 5 }", boundary]
  - [passed, "track 0; track 1; track 2; track 3; track 4\njoint 0.R, 1.A\njoint 1.R, 2.A\njoint 1.branch, 3.A\njoint 2.R, 4.A\nsignal A { between: 4, 2 }\npoint 5 { track: 1; toe: 0; normal_to: 2; reverse_to: 3 }\nroute R { signal: A; tracks: 2; overlap: 1; normal: 5 }", boundary]
  # The approach adjoins the first track, but from the side.
  - [failed, "track 0; track 1; track 2; track 3\njoint 0.R, 1.A\njoint 1.R, 2.A\njoint 1.branch, 3.A\nsignal A { between: 0, 1 }\npoint 5 { track: 1; toe: 0; normal_to: 2; reverse_to: 3 }\nroute R { signal: A; approach: 3; tracks: 1, 2; normal: 5 }", boundary]
  # It stops short of the next signal; with none there, nothing shows where it should end.
  - [failed, "track 0; track 1; track 2; track 3\njoint 0.R, 1.A\njoint 1.R, 2.A\njoint 2.R, 3.A\nsignal A { between: 0, 1 }\nsignal B { between: 2, 3 }\nroute R { signal: A; tracks: 1 }", boundary]
  - [skipped, "track 0; track 1; track 2\njoint 0.R, 1.A\njoint 1.R, 2.A\nsignal A { between: 0, 1 }\nroute R { signal: A; tracks: 1 }", boundary]
  - [skipped, "track 0; track 1\njoint 0.R, 1.A\nsignal A { between: 0, 1 }\npoint 5 { track: 1 }\nroute R { signal: A; tracks: 1; normal: 5 }"]
  - [not applicable, "track 1\nsignal A\nroute R { signal: A; tracks: 1 }"]
  # Neither an overlap, nor a longer route that goes another way, makes up for the track left out.
  - [failed, "track 0; track 1; track 2; track 3\njoint 0.R, 1.A\njoint 1.R, 2.A\njoint 2.R, 3.A\nsignal A { between: 0, 1 }\nsignal B { between: 2, 3 }\nroute R { signal: A; tracks: 1; overlap: 2 }", boundary]
  - [failed, "track 0; track 1; track 2; track 3; track 4\nkey K\njoint 0.R, 1.A\njoint 1.R, 2.A\njoint 1.branch, 3.A\njoint 2.R, 4.A\nsignal A { between: 0, 1 }\nsignal B { between: 2, 4 }\npoint 5 { track: 1; toe: 0; normal_to: 2; reverse_to: 3 }\nroute R { signal: A; tracks: 1; normal: 5; clear: K }\nroute S { signal: A; tracks: 1, 3; reverse: 5 }", boundary]
  # The plan against the joints, and against itself.
  - [failed, "track 0; track 1; track 2; track 3\njoint 0.R, 1.A\njoint 1.R, 2.A\npoint 5 { track: 1; toe: 0; normal_to: 2; reverse_to: 3 }"]
  - [failed, "track 0; track 1; track 2; track 3\njoint 0.R, 1.A\njoint 1.R, 2.A\njoint 1.branch, 3.A\npoint 5 { track: 1; toe: 0; normal_to: 2; reverse_to: end }"]
  - [failed, "track 1\npoint 5 { track: 1; toe: end; normal_to: end; reverse_to: point 6 }\npoint 6 { track: 1; toe: end; normal_to: end; reverse_to: end }"]
  - [failed, "track 0; track 1\nsignal A { between: 0, 1 }"]
RT10:
  - [failed, "track 1\nlever L { positions: N, R }\nrelay H = L[R] & 1\nsignal A { clear: H }\nroute R { signal: A; tracks: 1 }"]
  - [passed, "track 1\nlever L { positions: N, R }\nrelay W = L[N] | W & 1\nrelay H = L[R] & W & 1\nsignal A { clear: H }\nroute R { signal: A; tracks: 1 }"]
  - [not applicable, "track 1\nrelay H = 1\nsignal A { clear: H; automatic: yes }\nroute R { signal: A; tracks: 1 }", boundary]
  - [not applicable, "track 1\nlever L { positions: N, R }\nrelay H = L[R]\nsignal A { clear: H }\nroute R { signal: A; tracks: 1; may_be_occupied: 1 }", boundary]
  # A button that is held down is an order that goes on.
  - [passed, "track 1\nkey Set\nrelay H = Set & 1\nsignal A { clear: H }\nroute R { signal: A; tracks: 1 }", boundary]
  - [failed, "track 1\nkey Set\nlever F { positions: N, R }\nrelay S = Set | S & (1 | F[R])\nrelay H = S & 1\nsignal A { clear: H }\nroute R { signal: A; tracks: 1 }"]
  - [passed, "track 1\nkey Set\nlever F { positions: N, R }\nrelay S = Set | S & (1 | F[R])\nrelay H = S & 1\nsignal A { clear: H; fleeting: F[R] }\nroute R { signal: A; tracks: 1 }", boundary]
RT11:
  - [failed, "track 1\nkey Set\nrelay L = H | L\nrelay H = (Set & !L | H) & 1\nsignal A { clear: H }\nroute R { signal: A; tracks: 1 }"]
  - [passed, "track 1\nkey Set\nrelay L = H | L & !1\nrelay H = (Set & !L | H) & 1\nsignal A { clear: H }\nroute R { signal: A; tracks: 1 }"]
  # The route itself clears again, but the one that conflicts with it does not.
  - [failed, "track 1\nkey E\nkey W\nrelay L = HE | L\nrelay HE = E & !HW & 1\nrelay HW = W & !L & !HE & 1\nsignal A { clear: HE }\nsignal B { clear: HW }\nroute R { signal: A; tracks: 1 }\nroute S { signal: B; tracks: 1 }", boundary]
  # Another route's sealed key is no release either.
  - [failed, "track 1\ntrack 2\nkey Set\nkey Seal\nrelay L = H | L & !Seal\nrelay H = (Set & !L | H) & 1\nsignal A { clear: H }\nsignal B { clear: 2 }\nroute R { signal: A; tracks: 1 }\nroute S { signal: B; tracks: 2; released_by: Seal }", boundary]
  - [skipped, "track 1\nsignal A { clear: open }\nroute R { signal: A; tracks: 1 }"]
RT12:
  - [passed, "track 0; track 1; track 2\njoint 0.R, 1.A\njoint 1.R, 2.A\nsignal A\nroute R { signal: A; tracks: 1 }", boundary]
  - [failed, "track 0; track 1; track 2; track 3\njoint 0.R, 1.A\njoint 1.R, 2.A\njoint 1.branch, 3.A\nsignal A\nroute R { signal: A; tracks: 0; overlap: 1 }", boundary]
  - [skipped, "track 0; track 1; track 2; track 3\njoint 0.R, 1.A\njoint 1.R, 2.A\njoint 1.branch, 3.A\npoint 5\nsignal A\nroute R { signal: A; tracks: 1 }"]
  # Four joints are a diamond, unless there is a plan to say so.
  - [passed, "track 0; track 1; track 2; track 3; track 4\njoint 0.R, 1.A\njoint 1.R, 2.A\njoint 1.branch, 3.A\njoint 1.branch, 4.A\nsignal A\nroute R { signal: A; tracks: 1 }", boundary]
  - [failed, "track 0; track 1; track 2; track 3; track 4\njoint 0.R, 1.A\njoint 1.R, 2.A\njoint 1.branch, 3.A\njoint 1.branch, 4.A\nsignal A { between: 0, 1 }\nroute R { signal: A; tracks: 1 }", boundary]
