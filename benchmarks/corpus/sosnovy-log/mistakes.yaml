- what: The signal string of an arrival on track 5 proves track 3 clear instead.
  old: "!W5_I & 5P_P"
  new: "!W5_I & 3P_P"
  rule: RT01
- what: An arrival on track I from the east does not look at the western excluding relay.
  old: "far: W1_I & !W1_KS"
  new: "far: !W1_KS"
  rule: RT04
- what: The approach relay of CH3 is fed from track 5 instead of track 3.
  old: "first: 3SP; approach: 3P"
  new: "first: 3SP; approach: 5P"
  rule: RT05
- what: The points are free to start without the contact of their section's track repeater.
  old: "net <p>_Free = <t>_Z & <t>_P"
  new: "net <p>_Free = <t>_Z"
  rule: RT03
