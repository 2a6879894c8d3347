// Bundle the playground into one HTML file:
//
//   node build.mjs PACKAGES PROLOG MENU OUTPUT
//
// PACKAGES is the folder with node_modules, PROLOG the library's folder, and MENU a JSON file with
// the examples. The page keeps a place for the grammar that it starts with.

import { createHash } from "node:crypto";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";

const [packages, prolog, menuFile, output] = process.argv.slice(2).map((path) => resolve(path));
const web = join(dirname(fileURLToPath(import.meta.url)), "web");
const modules = join(packages, "node_modules");
const require = createRequire(join(packages, "package.json"));
const wasmFile = (name) => readFileSync(join(modules, "swipl-wasm/dist/swipl", name));
const menu = JSON.parse(readFileSync(menuFile, "utf8"));

async function bundled(entry, format = "iife") {
  const { outputFiles, metafile } = await require("esbuild").build({
    entryPoints: [join(web, entry)],
    absWorkingDir: packages,
    alias: { views: join(prolog, "hornparse/views/page/assets") },
    nodePaths: [modules],
    bundle: true,
    minify: true,
    metafile: true,
    write: false,
    legalComments: "none",
    format,
  });
  return { text: outputFiles[0].text, inputs: Object.keys(metafile.inputs) };
}

/** [path, bytes] for each Prolog file of the library, by its path in the page's file system. */
function sources(folder = "") {
  return readdirSync(join(prolog, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = `${folder}/${entry.name}`;
    if (entry.isDirectory()) return sources(path);
    return path.endsWith(".pl") ? [[`/prolog${path}`, readFileSync(join(prolog, path))]] : [];
  });
}

/** Requests that reach all the code that the examples need. The first completes the menu. */
function* rehearsal() {
  menu.notations = (yield { ask: "notations" }).names;
  for (const { name, grammar, sentence } of menu.examples) {
    const files = { [name]: grammar, "mine.pl": menu.strategies[0].text };
    const draft = { files, file: name, second: "", start: "", sentence, decisions: [], most: 2 };
    yield { ...draft, ask: "parse" };
    yield { ...draft, ask: "parse", sentence: `${sentence} zzz` };
    yield { ...draft, ask: "parse", sentence: sentence.split(" ").slice(1).reverse().join(" ") };
    yield { ...draft, ask: "check" };
    yield { ...draft, ask: "practice", algorithm: "", moves: [] };
    const { names, open } = yield { ...draft, ask: "algorithms" };
    const all = name === menu.examples[0].name ? [...names, "mine.pl"] : open;
    for (const algorithm of all) {
      yield { ...draft, ask: algorithm === "engine" ? "row" : "run", algorithm };
    }
  }
  yield { ask: "query", program: menu.programs[0].text, query: "append(X, _, [a])." };
}

/**
 * Reading Prolog source is most of the time that a start takes. So the library runs once here, and
 * each file that it loads is kept as a quick-load file. The page reads the others when it must.
 */
async function compiled(files) {
  const { text } = await bundled("library.js", "esm");
  const { started } = await import(`data:text/javascript,${encodeURIComponent(text)}`);
  const swipl = await require("swipl-wasm")({ arguments: ["-q"], printErr: console.error });
  swipl.prolog.call("set_prolog_flag(qcompile, auto)");
  const reply = started(swipl, files);
  const requests = rehearsal();
  for (let step = requests.next(); !step.done; ) {
    const answer = JSON.parse(reply(step.value));
    if (answer.error) console.error(`${step.value.ask} ${step.value.file}: ${answer.error.text}`);
    step = requests.next(answer);
  }
  return files
    .map(([path]) => path.replace(/\.pl$/, ".qlf"))
    .filter((path) => swipl.FS.analyzePath(path).exists)
    .map((path) => [path, Buffer.from(swipl.FS.readFile(path))]);
}

/** A line of JSON with each file's path and size, and then their bytes. */
function archive(files) {
  const index = JSON.stringify(files.map(([path, bytes]) => [path, bytes.length]));
  const whole = Buffer.concat([Buffer.from(`${index}\n`), ...files.map(([, bytes]) => bytes)]);
  return gzipSync(whole, { level: 9 }).toString("base64");
}

function licences(inputs) {
  const names = inputs.map((path) => path.match(/node_modules\/((?:@[^/]+\/)?[^/]+)/)?.[1]);
  return [...new Set(["swipl-wasm", ...names.filter(Boolean).sort()])].map((name) => {
    const read = (file) => readFileSync(join(modules, name, file), "utf8");
    const file = readdirSync(join(modules, name)).find((entry) => /^licen[cs]e/i.test(entry));
    return { name: `${name} ${JSON.parse(read("package.json")).version}`, text: read(file).trim() };
  });
}

const [script, worker, style] = await Promise.all(
  ["main.js", "worker.js", "playground.css"].map((entry) => bundled(entry)),
);
const library = sources();
const quickLoads = await compiled(library);
const parts = {
  script: script.text,
  script_digest: createHash("sha256").update(script.text).digest("base64"),
  style: style.text,
  menu: JSON.stringify({ ...menu, licences: licences(script.inputs) }).replaceAll("<", "\\u003c"),
  archive: archive([
    ["worker", Buffer.concat([wasmFile("swipl-web.js"), Buffer.from(`\n;${worker.text}`)])],
    ["wasm", wasmFile("swipl-web.wasm")],
    ["data", wasmFile("swipl-web.data")],
    ...library,
    ...quickLoads,
  ]),
};
const template = readFileSync(join(web, "playground.html"), "utf8");
writeFileSync(
  output,
  template.replace(/\$(\w+)\$/g, (_, name) => parts[name]),
);
