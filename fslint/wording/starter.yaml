# The comments in the files that `fslint init` writes.
lang:
  en: "en"
  it: "it"
plant:
  en: "An invented plant to start from. It passes every check: change it, and run fslint again."
  it: "Un impianto inventato, per cominciare. Supera tutte le verifiche: modificarlo e rieseguire fslint."
tracks:
  en: "Neighbouring track circuits have opposite senses."
  it: "Due circuiti di binario contigui hanno sensi opposti."
lever:
  en: "A signal's lever, with its W and H relays."
  it: "La leva di un segnale, con i suoi relè W e H."
signal:
  en: "The signal. `clear` ties it to the relays, and the rest is electrical."
  it: "Il segnale. `clear` lo lega ai relè; il resto sono dati elettrici."
route:
  en: "The route table says what the relays must do. Take `& 2` out of Clear, and fslint will find it."
  it: "La tabella delle condizioni dice che cosa devono fare i relè. Se si toglie `& 2` da Clear, fslint lo scopre."
settings:
  en: "Settings for every plant in this folder and below."
  it: "Impostazioni per tutti gli impianti di questa cartella e delle sue sottocartelle."
languages:
  en: "en or it"
  it: "en oppure it"
strict:
  en: "true: warnings and skipped checks fail too"
  it: "true: anche gli avvisi e le verifiche saltate fanno fallire"
effort:
  en: "ten times the usual budget for each proof"
  it: "dieci volte il normale limite di lavoro di ogni dimostrazione"
installed:
  en: "pre-commit's word for a program that is already installed"
  it: "così pre-commit chiama un programma già installato"
