// Starts the language server, and says so whenever designs are not being checked.

const path = require("node:path");
const vscode = require("vscode");
const { LanguageClient, State } = require("vscode-languageclient/node");
const { locate } = require("./locate");
const { say } = require("./wording");

const SETTING = "fslint.path";
const RESTART = "fslint.restart";

const word = (key, program) => say(vscode.env.language, key, program);

function onDisk(items) {
  return items.filter((item) => item.uri.scheme === "file").map((item) => item.uri.fsPath);
}

class Checker {
  constructor(context) {
    this.safeFolder = context.extensionPath;
    this.output = vscode.window.createOutputChannel("fslint");
    this.status = vscode.window.createStatusBarItem(vscode.StatusBarAlignment.Left);
    this.status.command = RESTART;
    this.client = undefined;
    this.restarts = Promise.resolve();
    context.subscriptions.push(this.output, this.status);
  }

  /** In turn, so that there are never two servers. */
  restart() {
    this.restarts = this.restarts
      .then(() => this.stop())
      .then(() => this.start())
      .catch((error) => {
        this.output.appendLine(String(error));
        this.complain(word("stopped"));
      });
    return this.restarts;
  }

  async stop() {
    const client = this.client;
    this.client = undefined;
    await client?.dispose().catch((error) => this.output.appendLine(String(error)));
  }

  async start() {
    this.showState(State.Starting);
    const workspace = onDisk(vscode.workspace.workspaceFolders ?? []);
    const designs = vscode.workspace.textDocuments.filter((item) => item.languageId === "fsd");
    const designFolders = [...workspace, ...onDisk(designs).map((file) => path.dirname(file))];
    const { server, problem, program } = await locate({
      // The user's own value only, never one from a repository's .vscode folder.
      setting: vscode.workspace.getConfiguration().inspect(SETTING)?.globalValue,
      designFolders,
      safeFolder: this.safeFolder,
      log: (line) => this.output.appendLine(line),
    });
    if (!server) {
      this.complain(word(problem, program));
      return;
    }
    const client = new LanguageClient("fslint", "fslint", server, {
      documentSelector: ["file", "untitled"].map((scheme) => ({ scheme, language: "fsd" })),
      initializationOptions: { workingFolder: designFolders[0] },
      outputChannel: this.output,
    });
    this.client = client;
    client.onDidChangeState(({ newState }) => {
      if (client === this.client) this.showState(newState);
    });
    await client.start();
  }

  /** An editor with no findings looks like a pass, so this stays in view until the server runs. */
  showState(state, why = word("stopped")) {
    const isStopped = state === State.Stopped;
    this.status.text = isStopped
      ? `$(error) ${word("notChecking")}`
      : `$(sync~spin) ${word("starting")}`;
    this.status.tooltip = isStopped ? why : undefined;
    this.status.backgroundColor = isStopped
      ? new vscode.ThemeColor("statusBarItem.errorBackground")
      : undefined;
    if (state === State.Running) this.status.hide();
    else this.status.show();
  }

  async complain(message) {
    this.showState(State.Stopped, message);
    const actions = {
      [word("tryAgain")]: () => this.restart(),
      [word("openSetting")]: () =>
        vscode.commands.executeCommand("workbench.action.openSettings", SETTING),
      [word("details")]: () => this.output.show(),
    };
    const chosen = await vscode.window.showErrorMessage(message, ...Object.keys(actions));
    actions[chosen]?.();
  }
}

let checker;

function activate(context) {
  checker = new Checker(context);
  context.subscriptions.push(
    vscode.commands.registerCommand(RESTART, () => checker.restart()),
    vscode.workspace.onDidChangeConfiguration((change) => {
      if (change.affectsConfiguration(SETTING)) checker.restart();
    }),
  );
  checker.restart();
}

function deactivate() {
  return checker?.stop();
}

module.exports = { activate, deactivate };
