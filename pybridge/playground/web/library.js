// Hornparse inside an instance of swipl-wasm. The worker and the build both use this.

const STACK_BYTES = 256 << 20;

/**
 * Put `files`, pairs [path, bytes], into the file system of `swipl`, and load the library.
 * The result answers a request with JSON text; see api/playground/playground.pl.
 */
export function started(swipl, files) {
  const { FS, prolog } = swipl;
  for (const [path, bytes] of files) {
    FS.mkdirTree(path.slice(0, path.lastIndexOf("/")));
    FS.writeFile(path, bytes);
  }
  FS.mkdir("/work");
  FS.chdir("/work");
  const loaded = prolog.call(`working_directory(_, '/work'),
    set_prolog_flag(stack_limit, ${STACK_BYTES}),
    set_prolog_flag(encoding, utf8),
    asserta(file_search_path(library, '/prolog')),
    use_module(library(hornparse/api/playground/playground)),
    close_javascript`);
  if (!loaded) throw new Error("the library did not load");

  // The user's files lie in /work, where a grammar can find its second file by name. Those of
  // `scratch` go to /tmp, and a change in them does not load the grammar anew.
  let written = {};
  let revision = 0;
  function write(wanted) {
    const names = Object.keys(wanted);
    const same = names.every((name) => written[name] === wanted[name]);
    if (same && names.length === Object.keys(written).length) return;
    for (const name of Object.keys(written)) FS.unlink(name);
    written = {};
    revision++;
    for (const name of names) {
      FS.writeFile(name, wanted[name]);
      written[name] = wanted[name];
    }
  }

  return ({ files: wanted, scratch = {}, ...request }) => {
    if (wanted) write(wanted);
    for (const [name, content] of Object.entries(scratch)) FS.writeFile(`/tmp/${name}`, content);
    const goal = "playground_reply(Request, Json)";
    const answer = prolog.query(goal, { Request: { ...request, revision } }).once();
    if (!answer.Json) throw new Error(answer.message);
    return answer.Json.v;
  };
}
