title: {en: "defaults {kind}", it: "valori predefiniti di '{kind}'"}
form:
  en: "defaults are a kind and then attributes in braces, as in 'defaults relay { contacts: 8 }'"
  it: "dopo defaults vanno un tipo e gli attributi tra graffe, come 'defaults relay { contacts: 8 }'"
of_plant:
  en: there is only one plant, so it has no defaults; state these in its own block
  it: l'impianto è uno solo, quindi non ha valori predefiniti; indicarli nel suo blocco
measurement:
  en: "{attribute} is a measurement, so it has no default; state it for each {kind} where it was measured"
  it: "{attribute} è una misura, quindi non ha un valore predefinito; indicarla per ogni '{kind}' su cui è stata fatta"
own:
  en: "'{attribute}' belongs to one {kind} alone, so it has no default"
  it: "'{attribute}' è proprio di un solo '{kind}', quindi non ha un valore predefinito"
breaker_and_fuse:
  en: these defaults give both a breaker and a fuse; keep the one that is usually fitted
  it: questi valori predefiniti danno sia un interruttore sia una valvola; tenere quello montato di solito
taken_here: {en: "{subject} takes this default", it: "{subject}: vale il valore predefinito"}
given_here: {en: the default, it: il valore predefinito}
none_or_default:
  en: "'{text}' may mean no {attribute}, or the default; write 'none', or leave the cell empty for the default"
  it: "'{text}' può voler dire nessun valore di {attribute}, oppure quello predefinito; scrivere 'nessuno', o lasciare vuota la cella per il valore predefinito"
mark_for_required:
  en: "'{text}' may or may not mean the default {attribute}; write the value, or leave the cell empty for the default"
  it: "'{text}' può indicare il valore predefinito di {attribute} oppure no; scrivere il valore, o lasciare vuota la cella per quello predefinito"
too_long:
  en: "written out in each declaration that takes them, the defaults come to more than {limit} characters, which is the limit; this one adds most, and none was applied"
  it: "scritti in ogni dichiarazione a cui si applicano, i valori predefiniti superano il limite di {limit} caratteri; questo pesa di più, e nessuno è stato applicato"
