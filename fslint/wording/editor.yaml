pending:
  en: "The proofs of {plant} are still running. Until they finish, nothing is proved."
  it: "Le dimostrazioni ({plant}) sono ancora in corso. Finché non terminano, nulla è dimostrato."
proofs_stopped:
  en: "The proofs stopped before the end, and nothing was proved: {why}. Save the file to try again."
  it: "Le dimostrazioni si sono interrotte e nulla è stato dimostrato: {why}. Salvare il file per riprovare."
exit_code: {en: "exit code {code}", it: "codice di uscita {code}"}
default: {en: "{attribute}: {value} (default)", it: "{attribute}: {value} (predefinito)"}
common: {en: "common of changeover {number} of {name}", it: "comune del contatto di scambio {number} di {name}"}
front:
  en: "front contact: joined to {number}C while {name} is up"
  it: "contatto alto: unito a {number}C finché {name} è eccitato"
back:
  en: "back contact: joined to {number}C while {name} is down"
  it: "contatto basso: unito a {number}C finché {name} è diseccitato"
wired_to: {en: "wired to {terminals}", it: "collegato a {terminals}"}
