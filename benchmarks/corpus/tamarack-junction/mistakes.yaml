- what: The branch home relay checks the siding track instead of the branch track.
  old: "East & 1RWCR & BT & BFR"
  new: "East & 1RWCR & ST & BFR"
  rule: RT01
- what: The lock relay of switch 3 has no contact of its track repeater.
  old: "relay 3LR = 3TPR & 3ESR"
  new: "relay 3LR = 3ESR"
  rule: RT03
- what: The first eastward route stick has lost its track contact, so switch 3 is freed ahead of a train.
  old: "2RASR & (1ESR | 1TPR)"
  new: "2RASR"
  rule: RT04
- what: The westward approach relay looks at the main track when the switches are lined for the siding.
  old: "Siding & ST |"
  new: "Siding & MT |"
  rule: RT05
