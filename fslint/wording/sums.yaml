measured: {en: as measured, it: valore misurato}
stretch: {en: "{length} of {conductor}", it: "{length} da {conductor}"}
parallel_stretch: {en: "{length} of {conductor} ÷ {count}", it: "{length} da {conductor} ÷ {count}"}
bracket: {en: "({sum})", it: "({sum})"}
loop: {en: "2 × {run}", it: "2 × {run}"}
one_wire: {en: "one conductor, {run}", it: "un conduttore, {run}"}
total: {en: "{terms}", it: "{terms}"}
lay_thicker:
  en: "lay {cables} in {conductor} ({result})"
  it: "posare {cables} da {conductor} ({result})"
lay_parallel:
  en: "put {count} conductors in parallel in {cables} ({result})"
  it: "mettere {count} conduttori in parallelo in {cables} ({result})"
lower_measured:
  en: "lower it by {excess}: check the joints, or use a thicker conductor"
  it: "ridurlo di {excess}: controllare le giunzioni, o usare un conduttore più grosso"
shorten:
  en: "lower it by {excess} with a shorter run; no usual conductor is enough"
  it: "ridurlo di {excess} con un percorso più breve; nessun conduttore usuale basta"
serves: {en: "it serves {members}", it: "serve: {members}"}
group: {en: "{members} ({load})", it: "{members} ({load})"}
split:
  en: "add {count|a feeder|feeders} for {groups}"
  it: "aggiungere {count|un alimentatore|altri alimentatori} per: {groups}"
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
