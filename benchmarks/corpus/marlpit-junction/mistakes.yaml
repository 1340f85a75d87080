- what: The selection of signal A2 leaves out the track circuit over the diamond.
  old: "12_NKR & WB_TPR & XD_TPR & WC_TPR"
  new: "12_NKR & WB_TPR & WC_TPR"
  rule: RT01
- what: The locking of points 12 leaves out the sectional release relay for trains from the branch.
  old: "WCM_USR & WCB_USR & XDE_USR"
  new: "WCM_USR & XDE_USR"
  rule: RT04
- what: The approach locking of signal A2 is wired to the branch approach track in place of its own.
  old: "s: A2; berth: WA_TPR"
  new: "s: A2; berth: BA_TPR"
  rule: RT05
