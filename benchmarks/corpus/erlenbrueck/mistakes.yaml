- what: The arrival on track 2 does not prove its overlap clear.
  old: "& UM3 & W3F"
  new: "& UM3"
  rule: RT01
- what: The departure from track 1 can be set without the contacts that exclude the other routes.
  old: "TP1 & TL & Idle &"
  new: "TP1 & TL &"
  rule: RT02
- what: The release of an arrival does not wait for W1 to clear, so the route goes with the train still short of points 2.
  old: "AufA = EA2 & GAF & W1F &"
  new: "AufA = EA2 & GAF &"
  rule: RT04
- what: The starting relay of each point lacks its track contact.
  old: "WGT & V<n> & W<n>F"
  new: "WGT & V<n>"
  rule: RT03
