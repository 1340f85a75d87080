WR01:
  # With no W the signal clears again by itself, which only route levers excuse.
  - [failed, "lever S\nkey O\nrelay H = S[i] & O\noccupation B { lever: S[i]; h: H }", boundary]
  - [not applicable, "plant P { levers: route }\nlever S\nkey O\nrelay H = S[i] & O\noccupation B { lever: S[i]; h: H }", boundary]
  - [passed, "lever S\nkey O\nrelay W = S[ia..ii] | W & O\nrelay H = S[i] & W & O\noccupation B { lever: S[i]; h: H; conditions: O }", boundary]
  # The direct feed stays closed too far.
  - [failed, "lever S\nkey O\nrelay W = S[ia..i] | W & O\nrelay H = S[i] & W & O\noccupation B { lever: S[i]; h: H; w: W }", boundary]
  # A branch bypasses W's contact.
  - [failed, "lever S\nkey O\nkey X\nrelay W = S[ia..ii] | W & O\nrelay H = S[i] & (W | X) & O\noccupation B { lever: S[i]; h: H; w: W }"]
  # Other wiring that behaves well: a latched W, and a W that holds through a repeater.
  - [passed, "lever S\nkey O\nrelay W = S[ia..ii] { release: S[a, i] & !O }\nrelay H = S[i] & W & O\noccupation B { lever: S[i]; h: H; w: W }"]
  - [passed, "lever S\nkey O\nrelay W = S[ia..ii] | P & O\nrelay P = W\nrelay H = S[i] & W & O\noccupation B { lever: S[i]; h: H; w: W }"]
  - [skipped, "lever S\nrelay W\nrelay H = S[i] & W\noccupation B { lever: S[i]; h: H; w: W }"]
WR02:
  - [failed, "lever S\nkey O\nrelay H = S[ii..i] & O\noccupation B { lever: S[i]; h: H }", boundary]
  - [passed, "lever S\nkey O\nkey P\nrelay H = S[a] & O | S[i] & P\noccupation B { lever: S[a, i]; h: H }", boundary]
WR03:
  - [failed, "lever S\nkey O\nrelay W = S[ia..N] | W & O & S[i]\nrelay H = S[i] & W & O\noccupation B { lever: S[i]; h: H; w: W }", boundary]
  - [passed, "lever S\nkey O\nrelay W = S[ii] | W & O\nrelay H = S[i] & W & O\noccupation B { lever: S[i]; h: H; w: W }", boundary]
  # W buzzes, so there is no settled state to be wrong in.
  - [failed, "lever S\nkey O\nrelay W = S[ia..ii] | !W & O\nrelay H = S[i] & W & O\noccupation B { lever: S[i]; h: H; w: W }"]
  - [skipped, "lever S\nrelay H = S[i] & S[a]\noccupation B { lever: S[i]; h: H }"]
WR04:
  - [not applicable, "lever S\nrelay W = S[ia..ii]\nrelay H = S[i] & W\noccupation B { lever: S[i]; h: H; w: W }", boundary]
RL01:
  # Both up is a settled state, but nothing leads to it.
  - [passed, "key A\nkey B\nrelay X = A & !Y | X\nrelay Y = B & !X | Y\nnever N = X & Y", boundary]
  # P is up only in passing.
  - [passed, "key A\nrelay Q = A\nrelay P = A & !Q\nnever N = P", boundary]
  # But it may be up for long enough; not so if it is slow.
  - [failed, "key A\nrelay Q = A\nrelay P = A & !Q\nrelay M = P | M\nnever N = M"]
  - [passed, "key A\nrelay Q = A\nrelay P = A & !Q { slow: pick }\nrelay M = P | M\nnever N = M"]
  - [failed, "key A\nrelay T = A { delay: 30 s }\nnever N = T"]
  - [passed, "pair K { relays: a, b }\nnever N = a & b"]
  - [passed, "key A\nnever N = unconnected(A)"]
  # A buzzer changes no verdict, unless it can affect the condition.
  - [failed, "relay F = !F\nkey A\nnever N = A"]
  - [passed, "relay F = !F\nkey A\nrelay Q = A\nnever N = Q & !A", boundary]
  - [skipped, "relay F = !F\nkey A\nnever N = A & F", boundary]
RL02:
  - [passed, "key A\nnever N = A", boundary]
RL03:
  # Either may pick up first, whichever is declared first.
  - [failed, "relay A = !B\nrelay B = !A { rest: down }", boundary]
  - [failed, "relay B = !A { rest: down }\nrelay A = !B", boundary]
  - [passed, "relay A = !B { quick: pick }\nrelay B = !A { rest: down }", boundary]
  - [failed, "relay A = !A"]
  - [failed, "relay A = !B { rest: up }\nrelay B = closed"]
  - [failed, "relay A = !B { rest: down }\nrelay B = !A", boundary]
  - [passed, "relay A = !A & !B\nrelay B = closed", boundary]
RL04:
  - [passed, "key A\nrelay T = A & !P { delay: 1 s }\nrelay P = T | P & A", boundary]
  - [failed, "key A\nrelay R = R & A"]
  - [not applicable, "key A\nrelay R = R & A { rest: up }", boundary]
  - [failed, "pair K { relays: a, b }\nrelay R = a & b"]
  - [failed, "key A\nkey B\nrelay R = (A | B) & (!A | B) & (A | !B) & (!A | !B)"]
RL05:
  - [failed, "key A\nrelay R = A | R & (A | !A)", boundary]
  - [failed, "key A\nrelay R = A { release: A }"]
  - [not applicable, "relay R = closed", boundary]
RL06:
  - [passed, "track 1 { length: 9 m }\nrelay A = 1 & 1 & 1 & 1 | !1 & !1 & !1 & !1", boundary]
  - [failed, "track 1 { length: 9 m }\nrelay A = 1 & 1 & 1 & 1 | unconnected(1)", boundary]
  - [failed, "pair K { relays: a, b }\nrelay A = !a & !a & !a { release: !a & !a }"]
  - [passed, "relay X { contacts: 1 }\nnet N = X\nrelay A = N\nrelay B = N\nnever V = X & !A"]
  - [skipped, "relay X\nrelay A = X"]
RL07:
  - [failed, "pair K { relays: a, b; local: straight, crossed; field: straight, crossed }", boundary]
  - [passed, "pair K { relays: a, b; local: straight, crossed; field: crossed, crossed }", boundary]
RL08:
  - [failed, "pair K { relays: a, b }\nkey X\nrelay R = a & (!b | X)", boundary]
  - [passed, "pair K { relays: a, b }\nkey X\nnet N = a | X\nrelay R = N & !b", boundary]
  - [not applicable, "pair K { relays: a, b }\nrelay R = !a | unconnected(b)\nnever V = a"]
  - [passed, "pair K { relays: a, b }\nrelay N = !b\nrelay R = a & N", boundary]
  - [failed, "pair K { relays: a, b }\nrelay Reverse = b & !a\nrelay R = a & !Reverse", boundary]
  - [failed, "pair K { relays: a, b }\nrelay R = a & b"]
  - [failed, "pair K { relays: a, b }\nrelay R = a | b & !a"]
  - [passed, "pair K { relays: a, b }\nlever L\nrelay R = a & (!b | L[a] & L[i])"]
  - [passed, "pair K { relays: a, b }\nkey X\nrelay R = a & X & (!b | !X)"]
RL09:
  - [failed, "key K\nrelay A = K & !B\nrelay B = A"]
  # It could buzz with both relays up, which never happens.
  - [passed, "key K\nrelay X = K\nrelay Y = !K & !X\nrelay A = K & !K & !A | X & Y & !A", boundary]
RL10:
  - [passed, "key A\nrelay T = A { delay: 30 s }\npossible N = T"]
  - [failed, "key A\nkey B\nrelay X = A & !Y\nrelay Y = B & !X\npossible N = X & Y"]
  # The state at rest counts.
  - [passed, "key A\npossible N = !A", boundary]
  # P is up only in passing, but one order of the relays lets M catch it.
  - [failed, "key A\nrelay Q = A\nrelay P = A & !Q\npossible N = P", boundary]
  - [passed, "key A\nrelay Q = A\nrelay P = A & !Q\nrelay M = P | M\npossible N = M", boundary]
  - [failed, "key A\nrelay Q = A\nrelay P = A & !Q { slow: pick }\nrelay M = P | M\npossible N = M"]
  - [failed, "key A\nkey B\nassume one = !A | !B\npossible N = A & B"]
  # The lock is open once the lever has left N, and holds it only on the way into i.
  - [failed, "lever L { free: L[N]; locked_into: i }\npossible N = L[i]", boundary]
  - [passed, "lever L { free: L[N]; locked_into: i }\npossible N = L[a]", boundary]
RL11:
  - [passed, "key A\nkey B\nrelay X = A & !Y\nrelay Y = B & !X\nnever N = X & Y"]
  - [failed, "key A\nnever N = A & !A"]
  - [failed, "lever L\nnever N = L[a] & L[i]"]
  - [failed, "pair K { relays: a, b }\nnever N = a & b"]
  - [failed, "key A\nkey B\nassume one = !A | !B\nnever N = A & B"]
  # One empty branch is enough.
  - [failed, "key A\nkey B\nrelay X = A & !Y\nrelay Y = B & !X\nnever N = X & Y | A & !A", boundary]
  # The watch never comes on; then it does.
  - [failed, "key A\nkey B\nrelay X = A & !Y\nrelay Y = B & !X\nnever N = A { after: X & Y }", boundary]
  - [passed, "key A\nrelay M = A | M\nnever N = !M { after: A }", boundary]
  # D can never be up.
  - [failed, "key A\nkey B\nrelay D = D & A\nnever N = D & B"]
  # A condition that is violated is left to RL01.
  - [not applicable, "key A\nnever N = A | A & !A", boundary]
