# A circular of an invented railway.
circular:
  id: 4/1963
  reference: Valley Railway circular no. 4
  date: 1963-02-11

rules:
  - code: CC01
    name: crowded-cable
    severity: warning
    summary: Too many circuits depend on one cable.
    parameters:
      most_users: 6
    messages:
      crowded: "{measured} circuits run in cable {name}; the limit is {limit}"
      divide: lay a second cable beside it
