pending:
  en: "The proofs of {plant} are still running. Until they finish, nothing is proved."
  it: "Le dimostrazioni ({plant}) sono ancora in corso. Finché non terminano, nulla è dimostrato."
proofs_stopped:
  en: "The proofs stopped before the end, and nothing was proved: {why}. Save the file to try again."
  it: "Le dimostrazioni si sono interrotte e nulla è stato dimostrato: {why}. Salvare il file per riprovare."
exit_code: {en: "exit code {code}", it: "codice di uscita {code}"}
