# Model-written mistakes.
- what: "The net that frees point 2 has the track repeater of point 1 instead of its own."
  file: schemi.fsd
  old: "net Lib2 = 21r &"
  new: "net Lib2 = 11r &"
  rule: RT03
- what: "The lock of the departure from track II towards Roma is released by the timer of track I."
  file: schemi.fsd
  old: "(II | T5)"
  new: "(II | T3)"
  rule: RT05
- what: "Departure signal S6 takes the block relay for Roma instead of the one for Pisa."
  file: schemi.fsd
  old: "Ro2 & 21r & 20 & BP"
  new: "Ro2 & 21r & 20 & BR"
  rule: RT01
