# Model-written mistakes.
- what: "Signal 1's branch route proves the main line track AD instead of the branch track BA."
  old: "R1B & RWKR & BATPR"
  new: "R1B & RWKR & ADTPR"
  rule: RT01
- what: "The net that frees the points leaves out the down route stick of track AC."
  old: "net Free = ACTPR & ACUSRd & ACUSRu"
  new: "net Free = ACTPR & ACUSRu"
  rule: RT04
- what: "Signal 2's approach lock is released through a back contact of its approach track instead of a front one."
  old: "ALSR2 | BATPR & ACTPR"
  new: "ALSR2 | !BATPR & ACTPR"
  rule: RT05
