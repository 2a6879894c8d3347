// Run the Prolog tests on the current SWI-Prolog of the npm package swipl-wasm:
//   node tests/prolog/wasm.mjs FOLDER_WITH_NODE_MODULES
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join, resolve } from "node:path";

const root = resolve(import.meta.dirname, "../..");
const start = createRequire(join(resolve(process.argv[2]), "here"))("swipl-wasm");
const swipl = await start({ arguments: ["-q"] });

function copy(folder) {
  swipl.FS.mkdirTree(`/hornparse/${folder}`);
  for (const entry of readdirSync(join(root, folder), { withFileTypes: true })) {
    const path = `${folder}/${entry.name}`;
    if (entry.isDirectory()) copy(path);
    else swipl.FS.writeFile(`/hornparse/${path}`, readFileSync(join(root, path)));
  }
}
["prolog", "examples", "tests"].forEach(copy);

const goal = `current_prolog_flag(version, V), format("SWI-Prolog ~d~n", [V]),
  consult('/hornparse/tests/prolog/main.pl'), main,
  statistics(errors, 0), statistics(warnings, 0)`;
const answer = swipl.prolog.query(goal).once();
process.exit(answer.success === false || answer.error ? 1 : 0);
