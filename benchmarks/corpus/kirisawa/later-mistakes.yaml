# Model-written mistakes.
- what: "The rightward route stick of 21T picks up through the repeater of XT instead of its own."
  old: "(21TRSR | 21TPR)"
  new: "(21TRSR | XTPR)"
  rule: RT04
- what: "Signal 3L's approach lock looks at platform track 3T instead of 2T."
  old: "!3LR & (2T |"
  new: "!3LR & (3T |"
  rule: RT05
- what: "The lever relay of 2L leaves out the back contact of 4LR."
  old: "2L[R] & !3LR & !4LR & NoHome"
  new: "2L[R] & !3LR & NoHome"
  rule: RT02
