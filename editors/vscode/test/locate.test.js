const assert = require("node:assert/strict");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const { test } = require("node:test");
const { candidates, launch, locate } = require("../src/locate");
const { WORDING, say } = require("../src/wording");

const HOME = "C:\\Users\\Ada";
const PYTHONS = `${HOME}\\AppData\\Local\\Programs\\Python`;
const PYTHON = `${PYTHONS}\\Python313\\python.exe`;

function windows(PATH, files) {
  return {
    isWindows: true,
    env: { PATH, LOCALAPPDATA: `${HOME}\\AppData\\Local`, SystemRoot: "C:\\Windows" },
    home: HOME,
    exists: (file) => files.includes(file),
    entries: (folder) => (folder === PYTHONS ? ["Launcher", "Python313"] : []),
    realPath: (file) => file.replace("C:\\link", "D:\\plants"),
  };
}

test("on Windows, fslint comes first, then any Python, on PATH or not", () => {
  const files = ["C:\\My Tools\\fslint.exe", PYTHON, "C:\\Windows\\py.exe"];
  assert.deepEqual(candidates(["D:\\plants"], windows('C:\\Windows;"C:\\My Tools"', files)), files);
});

test("no program of the design repository is a candidate, however PATH reaches it", () => {
  const folders = [".", "", "bin", "d:\\PLANTS\\.venv\\Scripts", "C:\\link\\bin", "D:\\plants-2"];
  const files = folders.map((folder) => path.win32.join(folder, "fslint.exe"));
  const machine = windows(folders.join(";"), [...files, "D:\\plants\\.git"]);
  assert.deepEqual(candidates(["D:\\plants\\halt"], machine), ["D:\\plants-2\\fslint.exe"]);
});

test("a design in the home folder does not hide the user's own Python", () => {
  assert.deepEqual(candidates([HOME], windows("", [PYTHON])), [PYTHON]);
});

test("Python starts away from the designs, and imports nothing from its working folder", () => {
  for (const python of [PYTHON, "C:\\Windows\\py.exe", "/opt/bin/python3.12"]) {
    const { args, options } = launch(python, "safe");
    assert.deepEqual([args, options.cwd], [["-P", "-m", "fslint", "lsp"], "safe"]);
  }
  assert.deepEqual(launch("C:\\python\\fslint.exe", "safe").args, ["lsp"]);
});

test("each way of failing has its own message", { skip: process.platform === "win32" }, async (t) => {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "fslint-"));
  t.after(() => fs.rmSync(folder, { recursive: true }));
  const program = path.join(folder, "fslint");
  const outcome = async (script, setting = `"${program}"`) => {
    fs.writeFileSync(program, `#!/bin/sh\n${script}\n`, { mode: 0o755 });
    const found = await locate({ setting, designFolders: [], safeFolder: folder, log() {} });
    return found.problem ?? found.server.command;
  };
  assert.equal(await outcome("cat"), program);
  assert.equal(await outcome("exit 1"), "badSetting");
  assert.equal(await outcome("cat", "./fslint"), "badSetting");
  assert.equal(await outcome("cat", `${program}-gone`), "badSetting");
  assert.equal(await outcome("echo python -m pip install pygls >&2; exit 2"), "needsExtra");
});

test("every message is in both languages", () => {
  for (const texts of Object.values(WORDING)) assert.deepEqual(Object.keys(texts), ["en", "it"]);
  assert.match(say("it", "badSetting", "C:\\$&"), /^C:\\\$& non avvia/);
  assert.equal(say("de", "tryAgain"), "Try again");
});
