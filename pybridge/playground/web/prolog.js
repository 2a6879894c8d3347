// Prolog as the page sees it: requests wait in line for one worker, which can always be ended.

/** A request gets this long. If a newer one has taken its place, it gets far less:
 * no more than it would cost to start Prolog anew, and then some. */
const PATIENCE = 15_000;
const PATIENCE_IF_STALE = 700;

/** A request of this rank or above waits for a pause in the typing. */
export const AT_LEISURE = 2;
const PAUSE = 300;

/** The files that build.mjs has packed into the page, as a Map from path to bytes. */
async function unpackedArchive() {
  const text = document.getElementById("archive").textContent;
  const stream = new Blob([base64Bytes(text)]).stream();
  const inflated = stream.pipeThrough(new DecompressionStream("gzip"));
  const bytes = new Uint8Array(await new Response(inflated).arrayBuffer());
  let end = bytes.indexOf(10) + 1;
  const files = new Map();
  for (const [path, size] of JSON.parse(new TextDecoder().decode(bytes.subarray(0, end)))) {
    files.set(path, bytes.slice(end, end + size));
    end += size;
  }
  return files;
}

export function base64Bytes(text) {
  if (Uint8Array.fromBase64) return Uint8Array.fromBase64(text);
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let n = 0; n < bytes.length; n++) bytes[n] = binary.charCodeAt(n);
  return bytes;
}

async function workerParts() {
  const files = await unpackedArchive();
  return {
    url: URL.createObjectURL(new Blob([files.get("worker")], { type: "text/javascript" })),
    start: {
      module: await WebAssembly.compile(files.get("wasm")),
      data: files.get("data").buffer,
      files: [...files].filter(([path]) => path.startsWith("/")),
    },
  };
}

const stopped = (text) => ({ error: { level: "error", text, stopped: true } });

export class Prolog {
  /** `onbusy` is told when a request starts, and when none is left. */
  constructor(onbusy) {
    Object.assign(this, { onbusy, waiting: [], running: null, worker: null });
    this.parts = workerParts();
    this.restart();
  }

  /**
   * The reply to `request`. A later request on the same `channel` takes its place, and then the
   * reply is null. Requests of a lower `rank` go first.
   */
  ask(channel, request, rank = 0) {
    this.cancel((other) => other === channel);
    if (rank < AT_LEISURE) this.lastUrgent = performance.now();
    return new Promise((resolve) => {
      this.waiting.push({ channel, request, rank, resolve });
      this.waiting.sort((a, b) => a.rank - b.rank);
      this.advance();
    });
  }

  /** Drop the requests on each channel that `test` accepts. */
  cancel(test) {
    for (const job of this.waiting.filter(({ channel }) => test(channel))) job.resolve(null);
    this.waiting = this.waiting.filter(({ channel }) => !test(channel));
    if (this.running && test(this.running.channel)) {
      this.running.resolve(null);
      this.endAfter(PATIENCE_IF_STALE + 2 * this.startup, null);
    }
  }

  /** End the running request with this message, and all that wait. */
  stop(text) {
    for (const job of this.waiting.splice(0)) job.resolve(stopped(text));
    if (this.running) this.abandon(stopped(text));
  }

  endAfter(patience, reply) {
    clearTimeout(this.timer);
    const left = this.running.began + patience - performance.now();
    this.timer = setTimeout(() => this.abandon(reply), left);
  }

  abandon(reply) {
    this.finish(reply);
    this.restart();
  }

  finish(reply) {
    clearTimeout(this.timer);
    this.running?.resolve(reply);
    this.running = null;
    if (!this.waiting.length) this.onbusy(false);
  }

  async restart() {
    this.worker?.terminate();
    this.ready = false;
    try {
      const { url, start } = await this.parts;
      this.launched = performance.now();
      this.worker = new Worker(url);
      this.worker.onmessage = ({ data }) => this.receive(data);
      this.worker.onerror = ({ message }) => this.receive({ crash: message });
      this.worker.postMessage(start);
    } catch (error) {
      this.receive({ crash: error.message });
    }
  }

  receive({ json, printed, crash }) {
    if (json || (!this.ready && printed !== undefined)) {
      if (json) this.finish({ ...JSON.parse(json), printed });
      else this.startup = performance.now() - this.launched;
      this.ready = true;
    } else if (this.ready) {
      this.abandon(stopped(`Prolog ran out of room, and was started anew (${crash}).`));
    } else {
      this.broken = `This browser could not start Prolog (${crash}).`;
    }
    this.advance();
  }

  advance() {
    if (this.broken) this.stop(this.broken);
    if (!this.ready || this.running || !this.waiting.length) return;
    clearTimeout(this.pause);
    const quiet = performance.now() - this.lastUrgent;
    if (this.waiting[0].rank >= AT_LEISURE && quiet < PAUSE) {
      this.pause = setTimeout(() => this.advance(), PAUSE - quiet);
      return;
    }
    this.running = { ...this.waiting.shift(), began: performance.now() };
    this.onbusy(true);
    this.endAfter(PATIENCE, stopped(`Stopped after ${PATIENCE / 1000} seconds.`));
    this.worker.postMessage(this.running.request);
  }
}
