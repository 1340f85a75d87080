title: {en: "template {name}", it: "modello {name}"}
form:
  en: "a template is a plain name and then its declarations in braces, as in 'template Home { lever <s> }'; its parameters are not listed"
  it: "un modello si scrive con un nome semplice e le sue dichiarazioni tra graffe, come 'template Home { lever <s> }'; i parametri non vanno elencati"
use_form:
  en: "a use is a template's name and then its values in braces, as in 'use Home { s: PW }'"
  it: "dopo use vanno il nome del modello e i valori tra graffe, come 'use Home { s: PW }'"
nested:
  en: a template cannot be declared inside another; declare it outside, and write 'use' here
  it: un modello non si può dichiarare dentro un altro; dichiararlo fuori, e scrivere qui 'use'
not_inside:
  en: "'{word}' cannot stand inside a template; move it out of the braces"
  it: "'{word}' non può stare dentro un modello; spostarlo fuori dalle graffe"
outside:
  en: "a parameter such as {found} can stand only between the braces of a template"
  it: "un parametro come {found} può stare solo tra le graffe di un modello"
parameter_form:
  en: "a parameter is one word between '<' and '>', as in W<s>"
  it: "un parametro è una sola parola tra '<' e '>', come in W<s>"
misplaced:
  en: a parameter can stand in a name or a value, but not for a kind, an attribute or a template
  it: un parametro può stare in un nome o in un valore, ma non al posto di un tipo, di un attributo o di un modello

missing:
  en: "this use of {name} gives no value for its {parameters|parameter|parameters} {parameters}"
  it: "questo uso di {name} non dà un valore {parameters|al parametro|ai parametri} {parameters}"
unknown_parameter:
  en: "template {name} has no parameter '{parameter}'"
  it: "il modello {name} non ha il parametro '{parameter}'"
its_parameters:
  en: "its {parameters|parameter is|parameters are} {parameters}"
  it: "{parameters|il suo parametro è|i suoi parametri sono} {parameters}"
no_parameters:
  en: it has none; a parameter is written in the template between '<' and '>'
  it: non ne ha; un parametro si scrive nel modello tra '<' e '>'
parameter_twice:
  en: "'{parameter}' is given twice in this use of {name}"
  it: "'{parameter}' è indicato due volte in questo uso di {name}"
misfit: {en: "parameter {parameter} of {name}: {why}", it: "{name}, parametro {parameter}: {why}"}
is_not: {en: "'{text}' is not {wanted}", it: "'{text}' non è {wanted}"}
wanted_name:
  en: one name; a name with spaces or other signs goes in double quotes
  it: un solo nome; un nome con spazi o altri segni va tra virgolette
wanted_value: {en: a value or a list with an item after every comma, it: un valore o un elenco con una voce dopo ogni virgola}
wanted_circuit: {en: "a circuit, such as A & (B | !C)", it: "un circuito, come A & (B | !C)"}
wanted_positions: {en: "a lever's positions, such as 'i', 'a, i' or 'ia..ii'", it: "un elenco di posizioni di leva, come 'i', 'a, i' o 'ia..ii'"}
wanted_wire_end: {en: "one end of a wire, such as W.1F", it: "un estremo di filo, come W.1F"}
wanted_joint_end: {en: "one end of a track, such as 10.A", it: "un estremo di circuito di binario, come 10.A"}
wanted_terminal: {en: "a terminal, such as 1F or +", it: "un morsetto, come 1F o +"}

uses_itself: {en: "template {name} uses itself", it: "il modello {name} usa sé stesso"}
ring: {en: "these templates use each other: {names}", it: "questi modelli si usano a vicenda: {names}"}
too_deep:
  en: "in this use of {name}, templates are nested more than {limit} levels deep, which is the limit; no template was expanded"
  it: "in questo uso di {name} i modelli sono annidati oltre il limite di {limit} livelli; nessun modello è stato sviluppato"
too_many:
  en: "with this use of {name}, the templates make more than {limit} declarations, which is the limit; none was expanded"
  it: "con questo uso di {name} i modelli superano il limite di {limit} dichiarazioni; nessuno è stato sviluppato"
too_long:
  en: "with this use of {name}, the templates make more than {limit} characters of text, which is the limit; none was expanded"
  it: "con questo uso di {name} i modelli superano il limite di {limit} caratteri di testo; nessuno è stato sviluppato"
deep_brackets:
  en: "brackets are nested more than {limit} levels deep, which is the limit"
  it: "le parentesi sono annidate oltre il limite di {limit} livelli"
unused:
  en: "nothing uses template {name}, so no rule is applied to what it declares"
  it: "il modello {name} non è mai usato, perciò nessuna regola è applicata a ciò che dichiara"
use_it:
  en: "write 'use {name}', remove it, or keep it in a file that holds only templates"
  it: "scrivere 'use {name}', toglierlo, oppure tenerlo in un file di soli modelli"

empty_cell:
  en: "this row gives no value for the {parameters|parameter|parameters} {parameters} of {name}"
  it: "questa riga non dà un valore {parameters|al parametro|ai parametri} {parameters} di {name}"
no_columns:
  en: "template {name} has no parameters, so a table has nothing to give it; write 'use {name}'"
  it: "il modello {name} non ha parametri, quindi una tabella non ha nulla da dargli; scrivere 'use {name}'"
unknown_column:
  en: "the column '{header}' is no parameter of {name}"
  it: "la colonna '{header}' non è un parametro di {name}"
dash:
  en: "'-' is no value, except as a terminal"
  it: "'-' non è un valore, se non come morsetto"
like_header:
  en: "this row was passed over as a repeated header, but could be a use of {name}; write the header with '<' and '>', as in <{parameter}>, to tell them apart"
  it: "questa riga è stata saltata come intestazione ripetuta, ma può essere un uso di {name}; scrivere l'intestazione con '<' e '>', come in <{parameter}>, per distinguerle"

declared_here: {en: the template, it: il modello}
stands_here: {en: the parameter stands here, it: il parametro compare qui}
in_use: {en: "in this use of {name}", it: "in questo uso di {name}"}
used_at: {en: "in {name}, used at {place}", it: "in {name}, usato in {place}"}
in_template: {en: "here in template {name}", it: "qui nel modello {name}"}
hover_parameters: {en: "Parameters: {parameters}", it: "Parametri: {parameters}"}
hover_uses: {en: "Used {count} {count|time|times}", it: "Usato {count} {count|volta|volte}"}
hover_more: {en: "… and {count} more", it: "… e altri {count}"}
