- what: The point lock magnet has lost the contact of its track repeater.
  old: "relay EM<p> = C<t> & BA2<e>"
  new: "relay EM<p> = BA2<e>"
  rule: RT03
- what: The first arrival lock is released by the point track instead of its own.
  old: "(BA1<e> | C<outer>)"
  new: "(BA1<e> | C<inner>)"
  rule: RT04
- what: The approach locking of a departure from track II looks at track I.
  old: "<e>2[ii] & CII"
  new: "<e>2[ii] & CI"
  rule: RT05
- what: An arrival on track II does not prove the exit point.
  old: "CR<p> & CR<q> & CII"
  new: "CR<p> & CII"
  rule: RT01
