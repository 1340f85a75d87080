- what: The down home to the loop does not prove its overlap track clear.
  old: "LPTPR & 22RKR & EPTPR"
  new: "LPTPR & 22RKR"
  rule: RT01
- what: Up routes into the loop test the opposing route stick of the main line instead of the loop's.
  old: "EBDUSR & LPDUSR & 22RZ"
  new: "EBDUSR & MLDUSR & 22RZ"
  rule: RT02
- what: The first down route stick is held by the approach track instead of its own, so the points are freed ahead of a train.
  old: "(WBDUSR | WBTPR)"
  new: "(WBDUSR | WATPR)"
  rule: RT04
- what: The approach locking of the up home is released by the points track alone.
  old: "| !EBTPR & !EPTPR | 8JR"
  new: "| !EPTPR | 8JR"
  rule: RT05
