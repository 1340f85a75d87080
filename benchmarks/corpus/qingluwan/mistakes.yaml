- what: The start circuit of the crossover checks the track circuit at only one of its two ends.
  old: "1DG_SJ & 3DG_SJ & 1DG & 3DG"
  new: "1DG_SJ & 3DG_SJ & 1DG"
  rule: RT03
- what: The approach relay of signal SII is wired to the repeater of track IG in place of IIG.
  old: "approach: IIG_GJF"
  new: "approach: IG_GJF"
  rule: RT05
- what: The start circuit of point 5 takes the lock relay of section IAG in place of its own.
  old: "net 5_Free = 5DG_SJ & 5DG"
  new: "net 5_Free = IAG_SJ & 5DG"
  rule: RT04
