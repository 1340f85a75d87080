measured: {en: as measured, it: valore misurato}
stretch: {en: "{length} of {conductor}", it: "{length} da {conductor}"}
parallel_stretch: {en: "{length} of {conductor} ÷ {count}", it: "{length} da {conductor} ÷ {count}"}
bracket: {en: "({sum})", it: "({sum})"}
loop: {en: "2 × {run}", it: "2 × {run}"}
one_wire: {en: "one conductor, {run}", it: "un conduttore, {run}"}
total: {en: "{terms}", it: "{terms}"}
lay_thicker:
  en: "lay {cables} in {conductor} ({result})"
  it: "posare {cables} con conduttori da {conductor} ({result})"
lay_parallel:
  en: "put {count} conductors in parallel in {cables} ({result}), given the spare cores (DS06)"
  it: "mettere {count} conduttori in parallelo in {cables} ({result}), se ce ne sono di liberi (DS06)"
lower_measured:
  en: "lower it by {excess} (check the splices, or use a thicker conductor)"
  it: "ridurre la resistenza di {excess} (controllando le giunzioni, o con un conduttore di sezione maggiore)"
shorten:
  en: "lower it by {excess} with a shorter run (no usual conductor is enough)"
  it: "ridurre la resistenza di {excess} con un percorso più breve (nessun conduttore usuale basta)"
serves: {en: "it serves {members}", it: "alimenta: {members}"}
group: {en: "{members} ({load})", it: "{members} ({load})"}
split:
  en: "add {count|a feeder|feeders} for {groups}, with {count|its|their} own cores and breaker"
  it: "aggiungere {count|un alimentatore|altri alimentatori}, con conduttori e interruttore propri, per: {groups}"
load_too_large:
  en: one load alone is over the limit; divide it, or measure it again
  it: un solo carico supera già il limite; dividerlo, o misurarlo di nuovo
odd_ring:
  en: no staggering exists until the odd ring of these tracks is broken (TC05)
  it: nessuno sfalsamento è possibile finché resta l'anello dispari di questi circuiti (TC05)
alone_by_table:
  en: "a feed loop of {loop}; from {supply}, Table 1 allows {allowed} on the {tap} tap"
  it: "resistenza di linea di {loop}; partendo da {supply}, la Tabella 1 ammette {allowed} sulla presa da {tap}"
shared_by_table:
  en: "a feed loop of {loop} counts as {equivalent} with the other signals on it; from {supply}, Table 1 allows {allowed} on the {tap} tap"
  it: "la resistenza di linea di {loop} equivale a {equivalent} con gli altri segnali che alimenta; partendo da {supply}, la Tabella 1 ammette {allowed} sulla presa da {tap}"
then_taps:
  en: "{remedy}; the signals' taps (SG02) and any fuse (SG04) must then be set again"
  it: "{remedy}; poi vanno riviste le prese dei segnali (SG02) e l'eventuale valvola (SG04)"
