plant: {en: "plant {name}", it: "impianto {name}"}
supply: {en: "supply {name}", it: "trasformatore {name}"}
cable: {en: "cable {name}", it: "cavo {name}"}
feeder: {en: "feeder {name}", it: "alimentatore {name}"}
track: {en: "track {name}", it: "circuito di binario {name}"}
joint: {en: "joint {name}", it: "giunto {name}"}
path: {en: "path {name}", it: "percorso {name}"}
point: {en: "point {name}", it: "deviatoio {name}"}
crossover: {en: "crossover {name}", it: "comunicazione {name}"}
signal: {en: "signal {name}", it: "segnale {name}"}
pair: {en: "pair {name}", it: "relè di controllo {name}"}
block: {en: "block {name}", it: "blocco {name}"}
lever: {en: "lever {name}", it: "leva {name}"}
key: {en: "key {name}", it: "tasto {name}"}
relay: {en: "relay {name}", it: "relè {name}"}
net: {en: "net {name}", it: "catena {name}"}
never: {en: "never {name}", it: "condizione vietata {name}"}
possible: {en: "possible {name}", it: "condizione possibile {name}"}
assume: {en: "assumption {name}", it: "ipotesi {name}"}
route: {en: "route {name}", it: "itinerario {name}"}
occupation: {en: "occupation {name}", it: "occupazione {name}"}
unit: {en: "unit {name}", it: "unità {name}"}
source: {en: "source {name}", it: "sorgente {name}"}
contact: {en: "contact {name}", it: "contatto {name}"}
bus: {en: "bus {name}", it: "sbarra {name}"}
strip: {en: "strip {name}", it: "morsettiera {name}"}
resistor: {en: "resistor {name}", it: "resistenza {name}"}
diode: {en: "diode {name}", it: "diodo {name}"}
load: {en: "load {name}", it: "carico {name}"}
wire: {en: "wire {name}", it: "filo {name}"}
