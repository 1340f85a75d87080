- what: The signal circuit for arrivals over points 22 lacks the contact of track 22T.
  old: "net In22 = !22TRSR & !22WLR & 22TPR"
  new: "net In22 = !22TRSR & !22WLR"
  rule: RT01
- what: The lock relay of points 22 lacks its track contact.
  old: "relay 22WLR = 22TPR & 22TRSR"
  new: "relay 22WLR = 22TRSR"
  rule: RT03
- what: The approach lock of signal 4L looks at platform 2 instead of platform 3.
  old: "!4LR & (3T |"
  new: "!4LR & (2T |"
  rule: RT05
- what: The route lock of 21T is freed by the repeater of 21T alone, without waiting for the section before it.
  old: "relay 21TRSR = XTRSR & (21TRSR | 21TPR)"
  new: "relay 21TRSR = 1RASR & (21TRSR | 21TPR)"
  rule: RT04
