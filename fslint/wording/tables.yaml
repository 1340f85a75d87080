no_header:
  en: "no header row was found with the columns {columns}; say which they are, and check what is filled in: {block}"
  it: "non c'è un'intestazione con le colonne {columns}; indicare quali sono, controllando quanto è già compilato: {block}"
no_rows: {en: it has a header and no rows, it: ha l'intestazione ma nessuna riga}
bad_kind: {en: "'{kind}' is not a kind that a table can declare; {hint}", it: "'{kind}' non è un tipo dichiarabile in tabella; {hint}"}
bad_kind_or_template:
  en: "'{kind}' is neither a template nor a kind that a table can declare; {hint}"
  it: "'{kind}' non è un modello né un tipo dichiarabile in tabella; {hint}"
bad_quotes:
  en: "the quotes in the row at line {line} are not closed, or are followed by more text"
  it: "nella riga {line} le virgolette non sono chiuse, o sono seguite da altro testo"
not_a_workbook:
  en: it is not an .xlsx workbook, or is damaged or has a password; save it again as .xlsx
  it: non è una cartella .xlsx, oppure è danneggiata o protetta da password; salvarla di nuovo come .xlsx
above_header:
  en: "this row looks like part of a table, but only what is below the header at line {line} was read"
  it: "questa riga sembra parte di una tabella, ma è stato letto solo ciò che segue l'intestazione alla riga {line}"
several_sheets:
  en: "the sheets {sheets} could each be the table, but their headers differ; {remedy}"
  it: "i fogli {sheets} potrebbero essere tutti la tabella, ma hanno intestazioni diverse; {remedy}"
name_sheets:
  en: 'include each sheet that is wanted by its name, as in "{file}#{sheet}"'
  it: 'includere per nome ogni foglio che serve, come in "{file}#{sheet}"'
no_sheet: {en: "it has no sheet '{sheet}'; {hint}", it: "non ha un foglio '{sheet}'; {hint}"}
hidden_sheet:
  en: "the sheet '{sheet}' of {file} looks like part of the table, but is hidden and was not read"
  it: "il foglio '{sheet}' di {file} sembra parte della tabella, ma è nascosto e non è stato letto"
unread_sheet:
  en: "the sheet '{sheet}' of {file} looks like part of the table, but lacks its header and was not read"
  it: "il foglio '{sheet}' di {file} sembra parte della tabella, ma non ne ha l'intestazione e non è stato letto"
too_wide:
  en: "the sheet '{sheet}' has cells beyond column {limit}, which were not read"
  it: "il foglio '{sheet}' ha celle oltre la colonna {limit}, che non sono state lette"
missing_columns:
  en: "the header '{header}' has no column for {columns}; say which it is, and check what is filled in: {block}"
  it: "nell'intestazione '{header}' manca la colonna per {columns}; indicare qual è, controllando quanto è già compilato: {block}"
near_header:
  en: "the column '{header}' is not read, and the routes would be checked without it; if it means '{near}', say so"
  it: "la colonna '{header}' non viene letta, e gli itinerari sarebbero verificati senza; se vuol dire '{near}', occorre dirlo"
names_things:
  en: "the column '{header}' is not read, although it names {names}, and the routes would be checked without it"
  it: "la colonna '{header}' non viene letta, benché nomini {names}, e gli itinerari sarebbero verificati senza"
map:
  en: "say what it gives, or list it under 'ignore' if it is only a remark: {block}"
  it: "indicare che cosa dà, o elencarla sotto 'ignore' se è solo un'annotazione: {block}"
ignore: {en: "to leave it out, write: {block}", it: "per escluderla, scrivere: {block}"}
ignore_or_map:
  en: "did you mean '{near}'? Then give it to '{near}' in the block; to leave it out, write: {block}"
  it: "forse vuol dire '{near}'? Allora assegnarla a '{near}' nel blocco; per escluderla, scrivere: {block}"
gives_way:
  en: "another column gives '{attribute}' too, and is the one that is read; list the wrong one under 'ignore' in a block after the include"
  it: "anche un'altra colonna dà '{attribute}', ed è quella che viene letta; elencare quella sbagliata sotto 'ignore' in un blocco dopo include"
name_both: {en: "if both are meant, write: {block}", it: "se valgono entrambe, scrivere: {block}"}
no_attribute: {en: "a table of {kind} has no '{attribute}'", it: "una tabella di {kind} non ha '{attribute}'"}
too_many_columns:
  en: "'{attribute}' takes {limit} {limit|column|columns} at most"
  it: "'{attribute}' prende al massimo {limit} {limit|colonna|colonne}"
read_and_ignored: {en: "the column {header} is both read and ignored", it: "la colonna {header} è sia letta sia ignorata"}
no_column: {en: "{file} has no column {header}", it: "{file} non ha una colonna {header}"}
block_for_design: {en: only a table takes a block of columns, it: solo una tabella prende un blocco di colonne}
unheaded_names:
  en: "column {number} holds names of the plant but has no header, and the routes would be checked without it; give it one, or move its cells"
  it: "la colonna {number} contiene nomi dell'impianto ma non ha intestazione, e gli itinerari sarebbero verificati senza; dargliene una, o spostarne le celle"
swallowing_quotes:
  en: "the quotes that open at line {line} take in other cells or rows; if they are ditto marks, write the values out, and if they hold one text, put it on one line"
  it: "le virgolette aperte alla riga {line} racchiudono altre celle o righe; se stanno per 'idem', scrivere i valori per esteso, e se racchiudono un solo testo, metterlo su una riga"
ditto:
  en: "{text} is a ditto mark; write the value out"
  it: "{text} sta per 'idem'; scrivere il valore per esteso"
section_or_diameter:
  en: "'{text}' could be a section or a diameter; write mm2 for a section, or mm under the header 'Diameter'"
  it: "'{text}' può essere una sezione o un diametro; scrivere mmq per una sezione, oppure mm sotto l'intestazione 'Diametro'"
disagree:
  en: "'{text}' does not agree with '{other}' in the same row; correct one, or list its column under 'ignore' in a block after the include"
  it: "'{text}' non concorda con '{other}' nella stessa riga; correggerne uno, o elencarne la colonna sotto 'ignore' in un blocco dopo include"
struck:
  en: "'{text}' is struck out, and may or may not still count; delete it, or remove the line through it"
  it: "'{text}' è barrato, e non è chiaro se valga ancora; cancellarlo, o togliere la barratura"
raised:
  en: "'{text}' has a raised digit, which may be a footnote; move it to a note"
  it: "'{text}' ha una cifra in apice, che può essere un richiamo; spostarla in una nota"
merged_across:
  en: "'{text}' is merged across columns, and may or may not count for this one; unmerge the cells"
  it: "'{text}' è in celle unite su più colonne, e non è chiaro se valga per questa; dividere le celle"
number_format:
  en: "the cell holds '{text}', but its format ({format}) shows something else; give it the format General"
  it: "la cella contiene '{text}', ma il suo formato ({format}) mostra altro; darle il formato Generale"
rounded:
  en: "the cell shows {shown} but holds {stored}, which is what was read; show more decimals"
  it: "la cella mostra {shown} ma contiene {stored}, che è il valore letto; mostrare più decimali"
invisible:
  en: "'{text}' was read, though some of it has the colour of its background; delete it, or make it visible"
  it: "'{text}' è stato letto, benché abbia in parte o del tutto il colore dello sfondo; cancellarlo, o renderlo visibile"
hidden_row:
  en: this row is hidden, but was read like every hidden row; show it, or delete it
  it: questa riga è nascosta, ma è stata letta come ogni riga nascosta; scoprirla, o eliminarla
hidden_column:
  en: this column is hidden, but was read like every hidden column; show it, or delete it
  it: questa colonna è nascosta, ma è stata letta come ogni colonna nascosta; scoprirla, o eliminarla
conditional_format:
  en: conditional formatting may strike out this cell or change what it shows, but it was read as stored; remove that formatting
  it: una formattazione condizionale può barrare questa cella o cambiare ciò che mostra, ma è stato letto il valore salvato; togliere quella formattazione
stale_formula:
  en: the workbook is waiting to be calculated, so the saved results of its formulas may be out of date; open it in a spreadsheet program, recalculate it and save it
  it: la cartella attende un ricalcolo, perciò i risultati salvati delle formule possono essere superati; aprirla in un foglio di calcolo, ricalcolarla e salvarla
column_twice: {en: "two columns give '{attribute}'", it: "due colonne danno '{attribute}'"}
first_column: {en: the first is here, it: la prima è qui}
bad_unit:
  en: "the header '{header}' does not have the unit of {wanted}"
  it: "l'intestazione '{header}' non ha l'unità di {wanted}"
too_many_cells:
  en: "this row has more cells than the header; a value with '{separator}' in it needs double quotes"
  it: "questa riga ha più celle dell'intestazione; un valore che contiene '{separator}' va tra virgolette"
spills:
  en: "'{text}' was read as a note, but may be the rest of the cell before it; a value with '{separator}' in it needs double quotes"
  it: "'{text}' è stato letto come nota, ma può essere il resto della cella precedente; un valore che contiene '{separator}' va tra virgolette"
unit_changes:
  en: "this row changes the unit of '{header}' to {unit}; a column has one unit, so write any other in its cells"
  it: "questa riga cambia l'unità di '{header}' in {unit}; una colonna ha una sola unità, quindi le altre vanno scritte nelle celle"
no_name: {en: this row has no name, it: questa riga non ha nome}
date:
  en: "'{text}' is a date, which is what a spreadsheet makes of a value such as 10/10 or 1-2; format the column as text and type it again"
  it: "'{text}' è una data: così il foglio di calcolo trasforma valori come 10/10 o 1-2; formattare la colonna come testo e ribatterlo"
formula:
  en: "the formula was never calculated, and has no saved result; open the workbook in a spreadsheet program, recalculate it and save it"
  it: "la formula non è mai stata calcolata, e non ha un risultato salvato; aprire la cartella in un foglio di calcolo, ricalcolarla e salvarla"
error: {en: "the cell holds the spreadsheet error {text}", it: "la cella contiene l'errore {text} del foglio di calcolo"}
cannot_read: {en: "'{text}' cannot be read as {wanted}", it: "'{text}' non si legge come {wanted}"}
two_ways:
  en: "'{text}' could be {one}, or else {other}; put commas between the names, and double quotes round a name with a space or a dash"
  it: "'{text}' può essere {one}, oppure {other}; separare i nomi con virgole, e mettere tra virgolette un nome con spazi o trattini"
range:
  en: "'{first}-{last}' may or may not take in {between}; list each name, with commas"
  it: "'{first}-{last}' può comprendere {between} oppure no; elencare tutti i nomi, separati da virgole"
number_for_list:
  en: "'{text}' is a number, which is what a spreadsheet makes of a list such as 11,10, dropping the last zero; format the column as text and type it again, with a space after each comma"
  it: "'{text}' è un numero: così il foglio di calcolo trasforma un elenco come 11,10, perdendo lo zero finale; formattare la colonna come testo e ribatterlo, con uno spazio dopo ogni virgola"
all_or_any:
  en: "'{text}' could mean all of these, or any one; join them with & or with |"
  it: "'{text}' può voler dire tutti, oppure uno qualsiasi; unirli con & oppure con |"
no_positions:
  en: "'{text}' does not give each point its position; write N or R beside each, as in '1N 2R'"
  it: "'{text}' non dà la posizione di ogni deviatoio; scrivere N o R accanto a ciascuno, come in '1N 2R'"
point_or_position:
  en: "'{text}' is the name of a point, and also reads as another with its position; put a space between each name and its N or R"
  it: "'{text}' è il nome di un deviatoio, ma si legge anche come un altro con la sua posizione; mettere uno spazio tra ogni nome e la sua N o R"
points_twice:
  en: "the columns '{first}' and '{second}' both give the points; write them either as '1N 2R', or in a normal and a reverse column"
  it: "le colonne '{first}' e '{second}' danno entrambe i deviatoi; scriverli come '1N 2R', oppure in una colonna dei normali e una dei rovesci"
needs_routes:
  en: declare the plant's routes, and this column will be read
  it: dichiarare gli itinerari dell'impianto, e questa colonna verrà letta
total:
  en: "this row was passed over as a total, but does not read like one; if '{text}' is a name or a value, spell it otherwise, and if it is a total, keep only its sums"
  it: "questa riga è stata saltata come un totale, ma non sembra tale; se '{text}' è un nome o un valore, scriverlo diversamente, e se è un totale, lasciarvi solo le somme"
lone_name:
  en: "'{text}' is alone in its row and may be a remark, but was read as a {kind}; delete the row, or fill in another of its cells"
  it: "'{text}' è solo nella sua riga e può essere un'annotazione, ma è stato letto come '{kind}'; eliminare la riga, o compilarne un'altra cella"
