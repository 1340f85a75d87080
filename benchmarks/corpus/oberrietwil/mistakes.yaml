- what: The admission of route F3 lacks the back contact of the opposing route relay RA3.
  old: "net ZulF3 = !RA2 & !RA3 & "
  new: "net ZulF3 = !RA2 & "
  rule: RT02
- what: The eastward lock of W2 takes the wrong contact of L1, so it does not wait for the lock behind it.
  old: "behind_o: !VW1o | !L1"
  new: "behind_o: !VW1o | L1"
  rule: RT04
- what: Cancelling the exit from signal C1 looks at only one of the two sections of track 1.
  old: "(!WSC1 | IG1b & IG1a)"
  new: "(!WSC1 | IG1b)"
  rule: RT05
