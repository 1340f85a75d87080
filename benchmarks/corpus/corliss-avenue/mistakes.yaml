- what: The home network checks track 1 instead of the branch with switch 15 reversed.
  old: "15RWC & CTP & CF"
  new: "15RWC & B1P & CF"
  rule: RT01
- what: The lock stick of crossover 13 leaves out the track at its far end.
  old: "13LS = 13TP & 23TP &"
  new: "13LS = 13TP &"
  rule: RT03
- what: The eastward route stick of 21T has lost its track contact, so crossover 13 is freed ahead of a train.
  old: "17ES & (21ES | 21TP)"
  new: "17ES"
  rule: RT04
- what: The approach stick of the branch signal is wired to the approach track of its neighbour.
  old: "approach: CTP;"
  new: "approach: B1P;"
  rule: RT05
