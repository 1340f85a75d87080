# Model-written mistakes.
- what: "Signal A2 is given the berth track of A3."
  old: "s: A2; berth: WA_TPR"
  new: "s: A2; berth: BA_TPR"
  rule: RT05
- what: "The net that frees points 12 leaves out the route stick for trains from the branch."
  old: "WCM_USR & WCB_USR & XDE_USR"
  new: "WCM_USR & XDE_USR"
  rule: RT04
- what: "An extra branch lets through working bypass the floodgate contact in signal A1."
  old: "BD_TPR & GateOpen)"
  new: "BD_TPR & (GateOpen | TWR))"
  rule: RT01
