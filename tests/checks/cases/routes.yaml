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
