// The reader's work: what it is made of, where it is kept, and how it travels in a link.

import { base64Bytes } from "./prolog.js";

const FIELDS = {
  name: "grammar.txt",
  grammar: "",
  secondName: "",
  second: "",
  start: "",
  notation: "",
  normalize: "", // or "true"
  sentence: "",
  view: "trees",
  task: "", // of a lesson
  decisions: [], // on the choices of an ambiguous sentence: [name, label]
  open: [], // the algorithms that are watched
  player: "", // the algorithm that the reader plays
  moves: [],
  strategy: "",
  program: "",
  query: "",
  edited: "", // "true" once the reader has written in an editor
};
const LONGEST_PLAIN_LINK = 1500;
const LARGEST_LINK = 5_000_000;
const EARLIER_KEPT = 10;

const isText = (item) => typeof item === "string";
export const isFileName = (name) => /^[^/\\]{1,100}$/.test(name) && !/^(\.+|__proto__)$/.test(name);
const ITEMS = {
  decisions: (item) => Array.isArray(item) && item.length === 2 && item.every(isText),
  open: isText,
  moves: (move) => Array.isArray(move) && move.every((x) => isText(x) || (x | 0) === x),
};

/** A whole state from anything at all. What is not of the right type is left out. */
export function cleanState(given) {
  const state = structuredClone(FIELDS);
  for (const key of Object.keys(FIELDS)) {
    const value = given?.[key];
    if (key in ITEMS ? Array.isArray(value) && value.every(ITEMS[key]) : isText(value)) {
      state[key] = value;
    }
  }
  state.name = state.name.replace(/\.gz$/, ""); // the text is unpacked
  if (!isFileName(state.name)) state.name = FIELDS.name;
  if (!isFileName(state.secondName)) state.secondName = "";
  return state;
}

/** A store in the browser. Where there is none, as in some frames, nothing is kept. */
export class Shelf {
  /** Each page has its own work, and so has each grammar that a page is made to start with. */
  constructor(startText) {
    let digest = 0;
    for (const character of startText) digest = (31 * digest + character.codePointAt(0)) | 0;
    this.key = `hornparse:${location.pathname}:${digest}`;
  }

  read(key, store = "localStorage") {
    try {
      return JSON.parse(globalThis[store].getItem(key));
    } catch {
      return null;
    }
  }

  /** Whether it could be written. */
  write(key, value, store = "localStorage") {
    try {
      globalThis[store].setItem(key, JSON.stringify(value));
      return true;
    } catch {
      return false;
    }
  }

  /** Each tab keeps its own work through a reload. A new tab gets that of the last one used. */
  get work() {
    const kept = this.read(this.key, "sessionStorage") ?? this.read(this.key);
    return kept && cleanState(kept);
  }

  keep(state) {
    this.write(this.key, state, "sessionStorage");
    return this.write(this.key, state);
  }

  /** Work that an example, a file or a link has replaced, the latest first. */
  get earlier() {
    const kept = this.read("hornparse:earlier") ?? this.unwritten;
    return Array.isArray(kept) ? kept.map(cleanState) : [];
  }

  setAside(state) {
    const texts = ({ grammar, second, strategy, program }) =>
      JSON.stringify([grammar, second, strategy, program]);
    const others = this.earlier.filter((other) => texts(other) !== texts(state));
    this.unwritten = [structuredClone(state), ...others].slice(0, EARLIER_KEPT);
    this.write("hornparse:earlier", this.unwritten);
  }
}

/** `#grammar=…&sentence=…&view=…`, which can be written by hand; or all that deflated, as `#z=…`. */
export async function linkTo(state) {
  const fields = new URLSearchParams();
  for (const [key, value] of Object.entries(state)) {
    if (value.length && key !== "edited")
      fields.set(key, isText(value) ? value : JSON.stringify(value));
  }
  let fragment = String(fields);
  if (fragment.length > LONGEST_PLAIN_LINK) {
    const stream = new Blob([fragment]).stream().pipeThrough(new CompressionStream("deflate"));
    const bytes = new Uint8Array(await new Response(stream).arrayBuffer());
    const binary = Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
    fragment = `z=${btoa(binary).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
  }
  return `${location.href.split("#")[0]}#${fragment}`;
}

/** The fields that a fragment names. It throws if the fragment is damaged. */
export async function linkedFields(fragment) {
  let fields = new URLSearchParams(fragment);
  if (fields.has("z")) {
    const bytes = base64Bytes(fields.get("z").replaceAll("-", "+").replaceAll("_", "/"));
    const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"));
    const reader = stream.pipeThrough(new TextDecoderStream()).getReader();
    let text = "";
    for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
      text += chunk.value;
      if (text.length > LARGEST_LINK) throw new RangeError("too large");
    }
    fields = new URLSearchParams(text);
  }
  const known = [...fields].filter(([key]) => Object.hasOwn(FIELDS, key) && key !== "edited");
  return Object.fromEntries(
    known.map(([key, text]) => [key, key in ITEMS ? JSON.parse(text) : text]),
  );
}
