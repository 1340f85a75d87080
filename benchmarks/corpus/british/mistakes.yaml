- what: The branch route from signal 1 proves the main line's track instead of the branch's.
  old: "R1B & RWKR & BATPR"
  new: "R1B & RWKR & ADTPR"
  rule: RT01
- what: The chain that frees the points has a contact of the neighbouring track instead of their own.
  old: "net Free = ACTPR"
  new: "net Free = ABTPR"
  rule: RT03
- what: The first route stick past signal 1 picks up without waiting for its track to clear.
  old: "!R1A & !R1B & (ABUSRd | ABTPR)"
  new: "!R1A & !R1B"
  rule: RT04
- what: The stick path of signal 2's train release is fed ahead of all its other contacts, so one train's passage also releases the approach locking for the next.
  old: "!ALSR2 & (!ACTPR & !ABTPR | TASR2 & !ABTPR)"
  new: "!ALSR2 & !ACTPR & !ABTPR | TASR2"
  rule: RT05
