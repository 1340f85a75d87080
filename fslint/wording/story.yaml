lever: {en: "{name} goes to {positions}", it: "{name} va in {positions}"}
then: {en: ", then ", it: ", poi in "}
relay_up: {en: "{name} picks up", it: "{name} si eccita"}
relay_down: {en: "{name} drops", it: "{name} si diseccita"}
returns: {en: "{name} returns", it: "{name} si rieccita"}
track_down: {en: "track {name} drops", it: "il binario {name} si occupa"}
track_up: {en: "track {name} returns", it: "il binario {name} si libera"}
key_up: {en: "{name} is operated", it: "si aziona {name}"}
key_down: {en: "{name} is released", it: "si rilascia {name}"}
key_pulse: {en: "{name} is pressed and released", it: "si preme e si rilascia {name}"}
at_rest: {en: it is so at rest, it: accade già a riposo}
buzzing:
  en: "{story}; {relays} {relays|keeps|keep} picking up and dropping"
  it: "{story}; {relays} {relays|continua|continuano} a eccitarsi e diseccitarsi"
replay: {en: "to watch it: {command}", it: "per vederlo: {command}"}
