# Model-written mistakes.
- what: "The back lock of the track II route levers leaves out the departure approach lock."
  old: "lever <e>2 { free: ApA<e> & ApD<e>;"
  new: "lever <e>2 { free: ApA<e>;"
  rule: RT05
- what: "The barrier repeater has its two contacts in parallel instead of in series."
  old: "relay CPL = Barriers & PL[R]"
  new: "relay CPL = Barriers | PL[R]"
  rule: RT01
- what: "The first arrival route lock picks up through the line track instead of the outer track."
  old: "(BA1<e> | C<outer>)"
  new: "(BA1<e> | C<line>)"
  rule: RT04
