unreadable:
  en: "the plant cannot be exported until this is mended: {why}"
  it: "l'impianto non si può esportare finché non si corregge questo: {why}"
no_questions:
  en: the rules that are on have nothing to prove about this plant, so nothing was written
  it: le regole attive non hanno nulla da dimostrare su questo impianto, quindi non è stato scritto nulla
not_empty:
  en: the folder is not empty, so nothing was written; name a new or empty one
  it: la cartella non è vuota, quindi non è stato scritto nulla; indicarne una nuova o vuota
written:
  en: "Wrote {count} {count|question|questions}, listed in {index}."
  it: "{count|Scritto|Scritti} {count} {count|quesito|quesiti}, con l'elenco in {index}."
skipped:
  en: "What the design lacks the data for is left out; 'fslint check --show-skipped' lists it."
  it: "Resta escluso ciò per cui mancano dati nel progetto; lo elenca 'fslint check --show-skipped'."
