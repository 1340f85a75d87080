# Model-written mistakes.
- what: "The westward approach relay has an extra branch, because the siding's switch and track contacts are in parallel."
  old: "Siding & ST |"
  new: "Siding | ST |"
  rule: RT05
- what: "The eastward route stick of 1T leaves out its track contact and its stick, and only repeats the approach stick."
  old: "2RASR & (1ESR | 1TPR)"
  new: "2RASR"
  rule: RT04
- what: "Switch 3's reverse correspondence relay has a stick contact across its detection contact."
  old: "relay 3RWCR = 3RWPR &"
  new: "relay 3RWCR = (3RWPR | 3RWCR) &"
  rule: RT01
