# The transformers that supply feeders and local elements.
# The parameters' values are in figures.yaml.
rules:
  - code: SU01
    name: local-voltage
    section: relay, signals B
    summary:
      en: A supply for local elements has the wrong voltage.
      it: Un trasformatore per gli elementi locali ha la tensione sbagliata.
    says:
      en: The local element takes 80 V at 50 Hz, 72 V at 45 Hz and 67 V at 42 Hz. For signals it takes 96 V at night, in the same proportion.
      it: L'elemento locale va a 80 V a 50 Hz, 72 V a 45 Hz e 67 V a 42 Hz. Per i segnali di notte va a 96 V, nella stessa proporzione.
    why:
      en: The relay's torque is in proportion to its local current, and at night must make up for the dimmed lamp.
      it: La coppia del relè è proporzionale alla corrente locale, e di notte deve compensare l'alimentazione ridotta del segnale.
    reading:
      en: The night voltage is for signals only. A supply that states one must keep the day's voltage for any track or point that it serves.
      it: La tensione notturna è solo per i segnali. Un trasformatore che ne indica una deve mantenere quella diurna per i circuiti di binario e i deviatoi che serve.
    uses: [voltage_tolerance]
    parameters:
      day: {about: {en: for a local element, it: per un elemento locale}}
      night: {about: {en: "for a signal's, at night", it: "per quello di un segnale, di notte"}}
      at_frequency: {about: {en: for which these are given, it: a cui si riferiscono}}
    messages:
      voltage:
        en: "local supply {name} is {measured}; it should be {nominal} ({low} to {high})"
        it: "l'alimentazione locale {name} è a {measured}; deve essere a {nominal} (da {low} a {high})"
      night_voltage:
        en: "local supply {name} is {measured} at night; it should be {nominal} ({low} to {high})"
        it: "l'alimentazione locale {name} di notte è a {measured}; deve essere a {nominal} (da {low} a {high})"
      retap: &retap {en: "set the transformer to {nominal}", it: "portare il trasformatore a {nominal}"}
      retap_apart: &retap_apart
        en: "feeders and local elements cannot share one voltage: give them a transformer each, and set this one to {nominal}"
        it: "alimentatori ed elementi locali non possono avere la stessa tensione: dare loro trasformatori distinti, e portare questo a {nominal}"
      retap_signals_only: &retap_signals_only
        en: "set the transformer to {nominal} at night, and move all but the signals to another"
        it: "portare il trasformatore a {nominal} di notte, e spostare su un altro tutto ciò che non serve ai segnali"
      not_signals:
        en: "local supply {name} is {measured} at night, which is for signals only; it also serves {others}"
        it: "l'alimentazione locale {name} di notte è a {measured}, tensione prevista solo per i segnali, ma serve anche: {others}"
      steady_supply: &steady_supply
        en: "supply {others} from a transformer on the same phase that stays at {nominal} day and night"
        it: "alimentare da un trasformatore sulla stessa fase, che resti a {nominal} giorno e notte: {others}"
    failing: |
      plant Example { frequency: 42 Hz }
      supply Local { voltage: 80 V }
      track 1 { length: 200 m; local_supply: Local }
    passing: |
      plant Example { frequency: 42 Hz }
      supply Local { voltage: 67 V }
      track 1 { length: 200 m; local_supply: Local }

  - code: SU02
    name: feeder-voltage
    section: signals B, points generalities, track circuits E
    summary:
      en: A supply for feeders has the wrong voltage.
      it: Un trasformatore per gli alimentatori ha la tensione sbagliata.
    says:
      en: Feeders start at 150 V. The points' transformer also has a 165 V tap, and the signals' gives 120 V at night.
      it: Gli alimentatori partono a 150 V. Il trasformatore dei deviatoi ha anche una presa a 165 V, e quello dei segnali dà 120 V di notte.
    why:
      en: Every table and setting assumes it.
      it: Tutte le tabelle e le regolazioni lo presuppongono.
    reading:
      en: 165 V passes only on a supply that feeds nothing but points. The night voltage is for signals only, so tracks and points cannot share their transformer.
      it: I 165 V sono ammessi solo su un trasformatore che alimenta soltanto deviatoi. La tensione notturna è solo per i segnali, perciò circuiti di binario e deviatoi non possono dividerne il trasformatore.
    uses: [feeder_voltage, voltage_tolerance]
    parameters:
      points_up_to: {about: {en: the highest for points, it: il massimo per i deviatoi}}
      night: {about: {en: "for signals, at night", it: "per i segnali, di notte"}}
    messages:
      voltage:
        en: "feeder supply {name} is {measured}; it should be {nominal} ({low} to {high})"
        it: "il trasformatore {name} dà {measured} agli alimentatori; deve dare {nominal} (da {low} a {high})"
      night_voltage:
        en: "feeder supply {name} is {measured} at night; it should be {nominal} ({low} to {high})"
        it: "il trasformatore {name} di notte dà {measured}; deve dare {nominal} (da {low} a {high})"
      not_signals:
        en: "feeder supply {name} is {measured} at night, which is for signals only; it also serves {others}"
        it: "il trasformatore {name} di notte dà {measured}, tensione prevista solo per i segnali, ma alimenta anche: {others}"
      retap: *retap
      retap_all:
        en: "set the transformer to {nominal}; the signals' lines and taps (SG01, SG02) and its load (SU03) must then be checked again"
        it: "portare il trasformatore a {nominal}; poi vanno riviste le linee e le prese dei segnali (SG01, SG02) e il suo carico (SU03)"
      retap_apart: *retap_apart
      retap_signals_only: *retap_signals_only
      steady_supply: *steady_supply
    failing: |
      supply Feed { voltage: 165 V }
      feeder FT { supply: Feed }
      track 1 { length: 200 m; feeder: FT }
    passing: |
      supply Feed { voltage: 150 V }
      feeder FT { supply: Feed }
      track 1 { length: 200 m; feeder: FT }

  - code: SU03
    name: supply-power
    section: signals C, relay, points generalities
    summary:
      en: A supply's load is over its power.
      it: Il carico di un trasformatore supera la sua potenza.
    says:
      en: Allow 15 VA for a point, 24 VA for a crossover, and about 10 VA for a local element. Signals take what Table 2 gives, and what their line loses.
      it: Si contano 15 VA per deviatoio, 24 VA per comunicazione e circa 10 VA per elemento locale. I segnali assorbono i valori della Tabella 2, più le perdite in linea.
    why:
      en: An overloaded transformer runs hot and its voltage sags.
      it: Un trasformatore sovraccarico scalda e la sua tensione cala.
    reading:
      en: A track or a signal counts as its current times the voltage at the start of the feeder, which takes in the loss in the line; that voltage is never taken as under 150 V. A track's current is that of TC08. A signal's is that of Table 2, on the lower of its stated tap and its right one; where neither is known and it matters, the check is skipped. Loads are added as plain numbers.
      it: Un circuito di binario o un segnale conta la sua corrente per la tensione all'origine dell'alimentatore, mai presa sotto i 150 V; così sono comprese le perdite in linea. La corrente di un circuito di binario è quella di TC08. Quella di un segnale viene dalla Tabella 2, sulla più bassa tra la presa indicata e quella giusta; se nessuna delle due è nota e l'esito ne dipende, la verifica è saltata. I carichi si sommano aritmeticamente.
    uses: [point_power, crossover_power, local_element, feeder_voltage, track_currents, signal_lines, signal_loads, resistivity]
    messages:
      over:
        en: "supply {name} carries {measured}; it is rated at {limit}"
        it: "il trasformatore {name} porta {measured}; la sua potenza è {limit}"
      larger:
        en: "fit a transformer of at least {enough}, or move {excess} to another"
        it: "montare un trasformatore di almeno {enough}, o spostare {excess} su un altro"
    failing: |
      supply Local { power: 15 VA }
      pair K1 { relays: KN1, KR1; local_supply: Local }
    passing: |
      supply Local { power: 20 VA }
      pair K1 { relays: KN1, KR1; local_supply: Local }
