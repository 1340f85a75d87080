- what: A point motor can start towards reverse with the track occupied.
  old: "(DR<p> & <clear> | MR<p>)"
  new: "(DR<p> | MR<p>)"
  rule: RT03
- what: The main aspect for platform 3 proves platform 2 clear.
  old: "WayE3 & CVV3"
  new: "WayE3 & CVV2"
  rule: RT01
- what: The release by the passage of a train lacks the passage relay, so an occupied destination is enough.
  old: "Pas<s> & !CV<beyond>"
  new: "!CV<beyond>"
  rule: RT05
- what: The shunt from M to platform 3 is left out of the locking of point 3.
  old: "net Unlocked3 = FE2 & FE3 & FM2 & FM3"
  new: "net Unlocked3 = FE2 & FE3 & FM2"
  rule: RT04
