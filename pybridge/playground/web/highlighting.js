// Colours for the notations. Nothing here decides what a text means; Prolog reads it.

import { HighlightStyle, StreamLanguage, syntaxHighlighting } from "@codemirror/language";
import { tags } from "@lezer/highlight";

const NUMBER = /^(\d+\.?\d*|\.\d+)(e[-+]?\d+)?(?![\p{L}_])/iu;
const QUOTED = /^('(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"|[‘“][^’”]*[’”])/;
const ARROW = /^(-+>|=+>|::=|→|⟶)/;

/** Clauses: DCGs, D-rules, strategies and programs. */
const prolog = StreamLanguage.define({
  startState: () => ({ inComment: false }),
  token(stream, state) {
    if (state.inComment || stream.match("/*")) {
      state.inComment = !stream.match(/^.*?\*\//);
      if (state.inComment) stream.skipToEnd();
      return "comment";
    }
    const first = stream.sol();
    if (stream.match(/^%.*/)) return "comment";
    if (stream.match(/^0'(\\.|.)/) || stream.match(/^\d+(\.\d+)?/)) return "number";
    if (stream.match(QUOTED)) return "string";
    if (stream.match(/^[\p{Lu}_][\p{L}\p{N}_]*/u)) return "variableName";
    if (stream.match(/^\p{L}[\p{L}\p{N}_]*/u)) return first ? "heading" : null;
    if (stream.match(/^(-->|:-|\?-|->|\\\+|[!;{}])/)) return "operator";
    stream.next();
    return null;
  },
  languageData: { commentTokens: { line: "%" } },
});

/** A rule on each line: NLTK's arrows, BNF, and columns with weights or counts. */
const rules = StreamLanguage.define({
  startState: () => ({ depth: 0, headless: true }),
  token(stream, state) {
    if (stream.sol()) Object.assign(state, { depth: 0, headless: true });
    if (stream.eatSpace()) return null;
    if (stream.match(/^%\s*start\b/)) return "operator";
    if (stream.match(/^(#|%|\/\/).*/)) return "comment";
    if (stream.match(QUOTED)) return "string";
    if (stream.match(NUMBER)) return "number";
    if (stream.match(/^[?@][\p{L}\p{N}_]+/u)) return "variableName";
    if (stream.match(ARROW) || (!state.depth && stream.match("|"))) {
      state.headless = false;
      return "operator";
    }
    if (stream.match(/^<?[\p{L}_](?:[\p{L}\p{M}\p{N}_'$^]|-(?!-*>))*/u)) {
      if (state.depth) return stream.peek() === "=" ? "propertyName" : null;
      if (stream.current().startsWith("<")) stream.match(/^[^<>]*>/);
      const { headless } = state;
      state.headless = false;
      return headless ? "heading" : null;
    }
    const sign = stream.next();
    state.depth = Math.max(0, state.depth + (sign === "[") - (sign === "]"));
    return null;
  },
  languageData: { commentTokens: { line: "#" } },
});

export function isProlog(text) {
  return /^(:-|\/\*|[a-z]\w*(\(.*\))?\s*(:-|-->.*[.,]\s*$|-->\s*$)|[a-z]\w*\(.*\)\.)/m.test(
    text.slice(0, 20_000),
  );
}

export function languageOf(text) {
  return isProlog(text) ? prolog : rules;
}

export const COLOURS = syntaxHighlighting(
  HighlightStyle.define([
    { tag: tags.comment, class: "remark" },
    { tag: tags.string, class: "quoted" },
    { tag: tags.variableName, class: "variable" },
    { tag: tags.number, class: "number" },
    { tag: tags.operator, class: "operator" },
    { tag: tags.propertyName, class: "feature" },
    { tag: tags.heading, class: "head" },
  ]),
);
