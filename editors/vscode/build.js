// Bundles the extension, and gathers the licence of each library that went into the bundle.

const fs = require("node:fs");
const path = require("node:path");

// A library's own libraries may lie inside its folder, so the last `node_modules` counts.
const LIBRARY = /^.*node_modules\/(?:@[^/]+\/)?[^/]+/;

function notices(bundledFiles) {
  const folders = new Set(bundledFiles.flatMap((file) => file.match(LIBRARY) ?? []));
  return [...folders].sort().map((folder) => {
    const read = (name) => fs.readFileSync(path.join(folder, name), "utf8").trim();
    const { name, version } = JSON.parse(read("package.json"));
    const names = fs.readdirSync(folder);
    const licences = names.filter((file) => /^(licen[cs]e|copying)/i.test(file));
    if (!licences.length) throw new Error(`${name} has no licence file`);
    const others = names.filter((file) => /notice/i.test(file));
    return [`==== ${name} ${version} ====`, ...[...licences, ...others].map(read)].join("\n\n");
  });
}

function build() {
  const { metafile } = require("esbuild").buildSync({
    entryPoints: ["src/extension.js"],
    outfile: "dist/extension.js",
    bundle: true,
    platform: "node",
    target: "node18",
    external: ["vscode"],
    metafile: true,
  });
  const text = notices(Object.keys(metafile.inputs)).join("\n\n");
  fs.writeFileSync("ThirdPartyNotices.txt", `This extension includes these libraries.\n\n${text}\n`);
}

if (require.main === module) build();
module.exports = { notices };
