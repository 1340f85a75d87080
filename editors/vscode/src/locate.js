// Finds the installed fslint. Nothing that lies among the designs is run or imported.

const childProcess = require("node:child_process");
const fs = require("node:fs");
const os = require("node:os");
const nodePath = require("node:path");

const PROBE_TIMEOUT_MS = 60_000;

const thisMachine = {
  isWindows: process.platform === "win32",
  env: process.env,
  home: os.homedir(),
  // Not `stat`, which fails on the aliases of a Python from the Microsoft Store.
  exists: (file) => attempt(() => Boolean(fs.lstatSync(file)), false),
  entries: (folder) => attempt(() => fs.readdirSync(folder), []),
  realPath: (file) => attempt(() => fs.realpathSync.native(file), file),
};

function attempt(action, otherwise) {
  try {
    return action();
  } catch {
    return otherwise;
  }
}

function pathsOf(machine) {
  return machine.isWindows ? nodePath.win32 : nodePath.posix;
}

function isWithin(file, folder, machine) {
  const path = pathsOf(machine);
  const relative = path.relative(machine.realPath(folder), machine.realPath(file));
  return relative.split(path.sep)[0] !== ".." && !path.isAbsolute(relative);
}

/** A folder that holds the user's home holds their own programs too, and is no repository. */
function isAmongDesigns(file, designFolders, machine) {
  return designFolders.some(
    (folder) => isWithin(file, folder, machine) && !isWithin(machine.home, folder, machine),
  );
}

/** The repository around a folder, since the editor may have only a part of it open. */
function repositoryOf(folder, machine) {
  const path = pathsOf(machine);
  for (let above = folder; !isWithin(machine.home, above, machine); above = path.dirname(above)) {
    if (machine.exists(path.join(above, ".git"))) return above;
    if (above === path.dirname(above)) break;
  }
  return folder;
}

/** Python's Windows installer leaves it off PATH unless told otherwise. */
function usualFolders(machine) {
  const { join } = pathsOf(machine);
  const { LOCALAPPDATA, ProgramFiles, SystemRoot } = machine.env;
  const pipx = join(machine.home, ".local", "bin");
  if (!machine.isWindows) return [pipx];
  const pythons = [LOCALAPPDATA && join(LOCALAPPDATA, "Programs", "Python"), ProgramFiles]
    .filter(Boolean)
    .flatMap((parent) =>
      machine
        .entries(parent)
        .filter((name) => /^Python3\d/i.test(name))
        .map((name) => join(parent, name)),
    );
  return [pipx, ...pythons, SystemRoot].filter(Boolean);
}

/** Always full paths: given a bare name, Windows would look in the working folder first. */
function candidates(designFolders, machine = thisMachine) {
  const path = pathsOf(machine);
  const repositories = designFolders.map((folder) => repositoryOf(folder, machine));
  const isAllowed = (file) => !isAmongDesigns(file, repositories, machine);
  const folders = [...(machine.env.PATH ?? "").split(path.delimiter), ...usualFolders(machine)]
    .map(unquoted)
    .filter((folder) => path.isAbsolute(folder) && isAllowed(folder));
  const names = machine.isWindows
    ? ["fslint.exe", "python.exe", "py.exe"]
    : ["fslint", "python3", "python"];
  const files = names.flatMap((name) => folders.map((folder) => path.join(folder, name)));
  return [...new Set(files)].filter((file) => machine.exists(file) && isAllowed(file));
}

/** Explorer's "Copy as path" adds quotes. */
function unquoted(text) {
  return text.trim().replace(/^"(.*)"$/, "$1");
}

/** How to start the server, in the form that vscode-languageclient takes. */
function launch(command, safeFolder) {
  const isPython = /^py(thon[\d.]*)?(\.exe)?$/i.test(nodePath.win32.basename(command));
  // A search must not make the Python install manager download anything.
  const env = { ...process.env, PYTHON_MANAGER_AUTOMATIC_INSTALL: "false" };
  return {
    command,
    args: isPython ? ["-P", "-m", "fslint", "lsp"] : ["lsp"],
    options: { cwd: safeFolder, env, windowsHide: true },
  };
}

/** A working server ends quietly when its input is closed. Gives its complaint, or null. */
function probe({ command, args, options }) {
  return new Promise((resolve) => {
    const done = (error, _, stderr) => resolve(error ? stderr?.trim() || error.message : null);
    try {
      const limited = { ...options, timeout: PROBE_TIMEOUT_MS };
      childProcess.execFile(command, args, limited, done).stdin?.end();
    } catch (error) {
      done(error);
    }
  });
}

/** Gives `{ server }`, or `{ problem, program }`, where the problem is a key of the wording. */
async function locate({ setting, designFolders, safeFolder, log }) {
  const named = unquoted(setting ?? "");
  if (named && !nodePath.isAbsolute(named)) return { problem: "badSetting", program: named };
  let failure = named ? { problem: "badSetting", program: named } : { problem: "notInstalled" };
  for (const program of named ? [named] : candidates(designFolders)) {
    const server = launch(program, safeFolder);
    const complaint = await probe(server);
    log(`${program}: ${complaint ?? "OK"}`);
    if (complaint === null) return { server };
    if (complaint.includes("pip install pygls")) failure = { problem: "needsExtra", program };
  }
  return failure;
}

module.exports = { candidates, launch, locate };
