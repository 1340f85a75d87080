# Model-written mistakes.
- what: "The point group accepts a throw without proving its own track clear."
  old: "WGT & V<n> & W<n>F"
  new: "WGT & V<n>"
  rule: RT03
- what: "Taking back route p2 checks the sealing relay of p1 instead of its own."
  old: "FRT & TP2 & !FFp2"
  new: "FRT & TP2 & !FFp1"
  rule: RT05
- what: "The chain for track 1 leaves out the detection of flank point 2."
  old: "net Gleis1 = UP1 & UP2"
  new: "net Gleis1 = UP1"
  rule: RT01
