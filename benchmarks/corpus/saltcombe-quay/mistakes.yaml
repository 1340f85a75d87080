- what: The controls of starters 6 and 7 leave out track UC.
  old: "net UpSide = 10NKR & UDTPR & UCTPR & !12LR"
  new: "net UpSide = 10NKR & UDTPR & !12LR"
  rule: RT01
- what: The inward route holding over UC picks up on the repeater of DC instead of its own, so points 12 come free ahead of an arriving train.
  old: "(UCinSR | UCTPR)"
  new: "(UCinSR | DCTPR)"
  rule: RT04
- what: The back lock of starter 7 looks at platform 2 instead of platform 3.
  old: "s: 7; berth: P3"
  new: "s: 7; berth: P2"
  rule: RT05
