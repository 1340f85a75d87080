# Model-written mistakes.
- what: "The lock relay of crossover 11 leaves out track UC."
  old: "relay 11LR = DCTPR & UCTPR &"
  new: "relay 11LR = DCTPR &"
  rule: RT03
- what: "The inward route holding of UD follows that of DC instead of UC."
  old: "relay UDinSR = UCinSR &"
  new: "relay UDinSR = DCinSR &"
  rule: RT04
- what: "The home signal has a back contact of platform 3's track, as the call-on does, instead of a front one."
  old: "12RKR & P3TPR"
  new: "12RKR & !P3TPR"
  rule: RT01
