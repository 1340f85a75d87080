const assert = require("node:assert");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const test = require("node:test");
const { notices } = require("../build");

function library(context, name, files) {
  const top = fs.mkdtempSync(path.join(os.tmpdir(), "fslint-"));
  context.after(() => fs.rmSync(top, { recursive: true }));
  const folder = path.join(top, "node_modules", "outer", "node_modules", name);
  fs.mkdirSync(folder, { recursive: true });
  const all = { "package.json": JSON.stringify({ name, version: "1.0.0" }), ...files };
  for (const [file, text] of Object.entries(all)) fs.writeFileSync(path.join(folder, file), text);
  return folder.replaceAll("\\", "/");
}

test("each bundled library has its licence, once", (context) => {
  const folder = library(context, "@some/one", { "License.txt": "Keep this notice." });
  const found = notices(["src/extension.js", `${folder}/a.js`, `${folder}/lib/b.js`]);
  assert.deepStrictEqual(found, ["==== @some/one 1.0.0 ====\n\nKeep this notice."]);
});

test("a library with no licence stops the build", (context) => {
  assert.throws(() => notices([`${library(context, "bare", {})}/a.js`]), /bare has no licence/);
});
