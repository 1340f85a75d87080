- what: The starting signal from track II towards Pisa waits for the block towards Roma.
  file: schemi.fsd
  old: "Ro2 & 21r & 20 & BP"
  new: "Ro2 & 21r & 20 & BR"
  rule: RT01
- what: The chain that frees point 2 has the track repeater of point 1.
  file: schemi.fsd
  old: "net Lib2 = 21r"
  new: "net Lib2 = 11r"
  rule: RT03
- what: The approach locking of signal S5 is released by the timer of the signal at the other end of track II.
  file: schemi.fsd
  old: "(II | T5)"
  new: "(II | T6)"
  rule: RT05
- what: The reverse detection chain of point 2 has a front contact of the normal relay instead of a back one.
  file: schemi.fsd
  old: "KR2 & !KN2 & M2"
  new: "KR2 & KN2 & M2"
  rule: RT06
