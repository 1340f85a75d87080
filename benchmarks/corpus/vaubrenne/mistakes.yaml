- what: Signal C4 does not prove zone z6 clear.
  old: "ahead: KIt4V & Rz6 & Rz4"
  new: "ahead: KIt4V & Rz4"
  rule: RT01
- what: The locking of the crossover lacks the contact of zone z4.
  old: "net Libre1 = Rz3 & Rz4 &"
  new: "net Libre1 = Rz3 &"
  rule: RT03
- what: The odd transit of z8 follows the transit of z4 instead of that of z6, so points 3 come free just ahead of a train.
  old: "relay TrI8 = TrI6 &"
  new: "relay TrI8 = TrI4 &"
  rule: RT04
- what: The approach zone of C1 leaves out its outer track.
  old: "approach: A0 & A1;"
  new: "approach: A1;"
  rule: RT05
