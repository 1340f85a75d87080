rules:
  - code: INV1
    name: inventory
    severity: info
    messages:
      value: "{subject}: {attribute} = {value}"

  - code: INV2
    name: inventory-cables
    parameters:
      longest: 350 m
      lengths: [100 m, 200 m]
      spares: {columns: [cores, spare], value: [[20, 2]]}
    uses: [resistivity]
    messages:
      long: "{subject} is {measured}, over {limit}, with {users} users and {spare} spare cores"
      sum: "{length} of cable"
      shorten: take a shorter way
      user: "{user} runs in it"

  - code: INV3
    name: inventory-legs
    for: track
    when: stated(receive_via)
    require: receive_legs <= 1
