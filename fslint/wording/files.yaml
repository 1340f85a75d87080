not_found: {en: there is no such file, it: il file non esiste}
not_regular: {en: it is not a regular file, it: non è un file normale}
unreadable: {en: "it cannot be read ({why})", it: "non si può leggere ({why})"}
unwritable: {en: "it cannot be written ({why})", it: "non si può scrivere ({why})"}
too_large:
  en: "it is over the limit of {limit} MB"
  it: "supera il limite di {limit} MB"
too_deep:
  en: "includes are nested more than {limit} levels deep, which is the limit"
  it: "le inclusioni sono annidate oltre il limite di {limit} livelli"
document:
  en: it is a word processor's or another program's document; save it as plain text
  it: è un documento di videoscrittura o di un altro programma; salvarlo come testo semplice
binary:
  en: it has null bytes, so it is not text, or is UTF-16 without a byte-order mark; save it as UTF-8
  it: contiene byte nulli, quindi non è testo, o è UTF-16 senza BOM; salvarlo come UTF-8
mixed_encodings:
  en: "it is partly UTF-8, but line {line} is in another encoding; retype its accents and save as UTF-8"
  it: "è in parte UTF-8, ma la riga {line} ha un'altra codifica; ribatterne gli accenti e salvare come UTF-8"
bad_encoding:
  en: "line {line} is not valid UTF-8, UTF-16 or Windows-1252; save the file as UTF-8"
  it: "la riga {line} non è UTF-8, UTF-16 né Windows-1252 valido; salvare il file come UTF-8"
merge_conflict:
  en: this line marks a merge conflict, so the file was not read; keep the right version of the lines between the marks, and delete the marks
  it: questa riga segna un conflitto di unione (merge conflict), perciò il file non è stato letto; tenere la versione giusta delle righe tra i segni, e cancellare i segni
soft_break:
  en: a word processor's line break stands here, so what follows may or may not be part of the comment; replace the break with a new line or a space
  it: qui c'è un'interruzione di riga da videoscrittura, perciò non è chiaro se ciò che segue fa parte del commento; sostituirla con un a capo o con uno spazio
wrong_type:
  en: only .fsd, .csv, .xlsx and .xlsm files can be included
  it: si possono includere solo file .fsd, .csv, .xlsx e .xlsm
table_without_kind:
  en: 'a table needs the kind of its rows, as in: include cable "{file}"'
  it: 'per una tabella serve il tipo delle righe, come: include cable "{file}"'
kind_for_design:
  en: 'only a table takes a kind; write: include "{file}"'
  it: 'il tipo si indica solo per le tabelle; scrivere: include "{file}"'
changed_meanwhile:
  en: it changed while it was being fixed; nothing was written
  it: è cambiato durante la correzione; non è stato scritto nulla
would_overwrite:
  en: it is a design, a config or a baseline, and the output would overwrite it
  it: è un progetto, una configurazione o una baseline, e verrebbe sovrascritto
