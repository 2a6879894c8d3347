// The worker in which Prolog runs. The first message brings its code, and each later one a request.

import { started } from "./library.js";

const MOST_PRINTED = 50_000;
let printed = "";
let reply;

function print(line) {
  if (printed.length < MOST_PRINTED) printed += `${line.slice(0, MOST_PRINTED)}\n`;
}

async function start({ module, data, files }) {
  const swipl = await self.SWIPL({
    arguments: ["-q"],
    print,
    printErr: print,
    getPreloadedPackage: () => data,
    instantiateWasm(imports, done) {
      WebAssembly.instantiate(module, imports).then(done, crashed);
      return {};
    },
  });
  const answer = started(swipl, files);
  reply = (request) => {
    const json = answer(request);
    // A last line that a program has not ended would otherwise wait for the next request.
    swipl.prolog.call("forall(member(S, [user_error, user_output]), format(S, '~N', []))");
    return json;
  };
}

function crashed(error) {
  self.postMessage({ crash: String(error?.message ?? error) });
}

self.onmessage = async ({ data: message }) => {
  try {
    printed = "";
    const json = message.module ? await start(message) : reply(message);
    const cut = printed.length >= MOST_PRINTED ? "… and more, which is not shown\n" : "";
    self.postMessage({ json, printed: (printed + cut).trimEnd() });
  } catch (error) {
    crashed(error);
  }
};
