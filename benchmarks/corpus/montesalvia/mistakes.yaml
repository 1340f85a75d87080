- what: Track 23 is left out of the way from line B to platform III.
  old: "net WayB3 = KNc1 & KRc2 & C21 & C22 & C23"
  new: "net WayB3 = KNc1 & KRc2 & C21 & C22"
  rule: RT01
- what: The route from the east to platform II does not exclude the one from line B.
  old: "net AloneE2 = !RA2 & !RB2"
  new: "net AloneE2 = !RA2"
  rule: RT02
- what: The eastbound lock of track 22 is released by track 21 instead of its own.
  old: "(be22 | C22)"
  new: "(be22 | C21)"
  rule: RT04
- what: The approach locking of the starting signal from platform III to the east looks at platform II.
  old: "s: DE3; near: III"
  new: "s: DE3; near: II"
  rule: RT05
