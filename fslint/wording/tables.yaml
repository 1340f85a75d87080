no_header:
  en: "no header row was found; one must name the columns {columns}, in English or Italian"
  it: "non c'è una riga di intestazione; occorre che nomini le colonne {columns}, in inglese o in italiano"
no_rows: {en: it has a header and no rows, it: ha l'intestazione ma nessuna riga}
bad_kind: {en: "'{kind}' is not a kind that a table can declare; {hint}", it: "'{kind}' non è un tipo dichiarabile in tabella; {hint}"}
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
  en: "the sheets {sheets} could each be the table; keep one, or hide the others"
  it: "i fogli {sheets} potrebbero essere tutti la tabella; tenerne uno, o nascondere gli altri"
column_twice: {en: "two columns give '{attribute}'", it: "due colonne danno '{attribute}'"}
first_column: {en: the first is here, it: la prima è qui}
bad_unit:
  en: "the header '{header}' does not have the unit of {wanted}"
  it: "l'intestazione '{header}' non ha l'unità di {wanted}"
too_many_cells:
  en: "this row has more cells than the header; a value with '{separator}' in it needs double quotes"
  it: "questa riga ha più celle dell'intestazione; un valore che contiene '{separator}' va tra virgolette"
no_name: {en: this row has no name, it: questa riga non ha nome}
date:
  en: "'{text}' is a date, which is what a spreadsheet makes of a value such as 10/10 or 1-2; format the column as text and type it again"
  it: "'{text}' è una data: così il foglio di calcolo trasforma valori come 10/10 o 1-2; formattare la colonna come testo e ribatterlo"
formula:
  en: "the formula has no saved result; open the workbook in a spreadsheet program and save it"
  it: "la formula non ha un risultato salvato; aprire la cartella in un foglio di calcolo e salvarla"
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
