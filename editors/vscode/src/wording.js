// The extension's own messages. Findings come from the server, in the language of the config.

const INSTALL = 'python -m pip install ".[lsp,xlsx]"';

const WORDING = {
  notInstalled: {
    en: `fslint was not found, so designs are NOT being checked. In fslint's folder, run: ${INSTALL}. If it is installed already, give its full path in the setting fslint.path.`,
    it: `fslint non è stato trovato, quindi i progetti NON vengono verificati. Nella cartella di fslint, eseguire: ${INSTALL}. Se è già installato, indicarne il percorso completo nell'impostazione fslint.path.`,
  },
  needsExtra: {
    en: `fslint ({program}) lacks its editor support, so designs are NOT being checked. In fslint's folder, run: ${INSTALL}`,
    it: `A fslint ({program}) manca il supporto per l'editor, quindi i progetti NON vengono verificati. Nella cartella di fslint, eseguire: ${INSTALL}`,
  },
  badSetting: {
    en: "{program} does not start fslint, so designs are NOT being checked. The setting fslint.path must be empty, or the full path of fslint or of a Python that has it.",
    it: "{program} non avvia fslint, quindi i progetti NON vengono verificati. L'impostazione fslint.path deve essere vuota, oppure il percorso completo di fslint o di un Python che lo contiene.",
  },
  stopped: {
    en: "fslint has stopped, so designs are NOT being checked.",
    it: "fslint si è fermato, quindi i progetti NON vengono verificati.",
  },
  starting: { en: "fslint: starting", it: "fslint: avvio in corso" },
  notChecking: { en: "fslint: not checking", it: "fslint: nessuna verifica" },
  tryAgain: { en: "Try again", it: "Riprova" },
  openSetting: { en: "Open the setting", it: "Apri l'impostazione" },
  details: { en: "Details", it: "Dettagli" },
};

function say(language, key, program = "") {
  return WORDING[key][/^it\b/.test(language) ? "it" : "en"].replace("{program}", () => program);
}

module.exports = { WORDING, say };
