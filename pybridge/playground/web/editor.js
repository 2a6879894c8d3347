// A CodeMirror editor that shows findings on their lines, and can light lines up.

import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { bracketMatching } from "@codemirror/language";
import { lintGutter, setDiagnostics } from "@codemirror/lint";
import { Annotation, Compartment, StateEffect, StateField } from "@codemirror/state";
import { Decoration, EditorView, keymap, lineNumbers } from "@codemirror/view";
import { arrows, clamp, fill, html } from "views/elements.js";
import { COLOURS, languageOf } from "./highlighting.js";
import { button } from "./widgets.js";

const SEVERITIES = { error: "error", warning: "warning", note: "info" };
const replacing = Annotation.define();
const lightUp = StateEffect.define();
const litLine = Decoration.line({ class: "lit" });
const litAlternative = Decoration.mark({ class: "alternative" });
const litLines = StateField.define({
  create: () => Decoration.none,
  update(lit, { effects, docChanged }) {
    const effect = effects.find((each) => each.is(lightUp));
    if (effect) return Decoration.set(effect.value, true);
    return docChanged ? Decoration.none : lit;
  },
  provide: (field) => EditorView.decorations.from(field),
});

/** The editor, with a list of its findings under it. Tab leaves it, as it does any other field. */
export class Editor {
  /** `label` is its accessible name. `changed` gets the text after each of the reader's edits. */
  constructor(label, changed) {
    this.language = new Compartment();
    this.list = html("ul.remarks.scroller");
    this.view = new EditorView({
      extensions: [
        lineNumbers(),
        lintGutter(),
        history(),
        bracketMatching(),
        keymap.of([...defaultKeymap, ...historyKeymap]),
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({ "aria-label": label, tabindex: 0 }),
        this.language.of([]),
        COLOURS,
        litLines,
        EditorView.updateListener.of(({ docChanged, transactions }) => {
          if (!docChanged) return;
          queueMicrotask(() => this.colour());
          if (!transactions.some((each) => each.annotation(replacing))) changed(this.text);
        }),
      ],
    });
    this.node = html("div.editor", {}, this.view.dom, this.list);
  }

  get text() {
    return this.view.state.doc.toString();
  }

  set text(text) {
    if (text === this.text) return;
    this.view.dispatch({
      changes: { from: 0, to: this.view.state.doc.length, insert: text },
      annotations: replacing.of(true),
      selection: { anchor: 0 },
    });
    this.view.scrollDOM.scrollTop = 0;
    this.report([]);
  }

  colour() {
    const language = languageOf(this.text);
    if (language === this.language.get(this.view.state)) return;
    this.view.dispatch({ effects: this.language.reconfigure(language) });
  }

  line(number) {
    const { doc } = this.view.state;
    return doc.line(clamp(number, 1, doc.lines));
  }

  /** From a finding's column to the end of that symbol. */
  stretch({ line: number, column = 1 }) {
    const line = this.line(number);
    const offset = clamp(column - 1, 0, Math.max(0, line.length - 1));
    const length = line.text.slice(offset).match(/^\s*\S*/)[0].length;
    return { from: line.from + offset, to: line.from + offset + length };
  }

  /** Findings are those of api/playground/draft.pl. Errors are listed first, and notes last. */
  report(findings) {
    const said = ({ text }) => text.replace(/^(note|warning): /, "");
    const diagnostics = findings
      .filter((finding) => finding.line)
      .map((finding) => ({
        ...this.stretch(finding),
        severity: SEVERITIES[finding.level],
        message: said(finding),
      }));
    this.view.dispatch(setDiagnostics(this.view.state, diagnostics));
    const go = (finding) => {
      this.view.dispatch({
        selection: { anchor: this.stretch(finding).from },
        scrollIntoView: true,
      });
      this.view.focus();
    };
    const item = (finding) =>
      html(
        `li.${finding.level}`,
        {},
        html("strong", {}, finding.level),
        " ",
        finding.line && [button(`line ${finding.line}`, () => go(finding), "link"), ": "],
        arrows(said(finding)),
      );
    const ordered = Object.keys(SEVERITIES).flatMap((level) =>
      findings.filter((finding) => finding.level === level),
    );
    fill(this.list, ordered.slice(0, 200).map(item));
    this.list.tabIndex = findings.length ? 0 : -1;
  }

  /** On a line of alternatives, the one that is spelt as the body of `rule`, if there is one. */
  alternative(line, rule = "") {
    const body = (text) => text.replace(/^.*?(->|::=|→)|\[[\d.e-]+\]|['"\s]/g, "");
    const pieces = [...line.text.matchAll(/(?<=->|::=|→|\|)\s*([^|]*[^|\s])/dg)];
    const piece = pieces.length > 1 && pieces.find(([, text]) => body(text) === body(rule));
    return piece ? [litAlternative.range(...piece.indices[1].map((at) => line.from + at))] : [];
  }

  /** Light each [line, rule] up. The editor scrolls to the first, but the page stays still. */
  light(places) {
    const starts = [...new Set(places.map(([number]) => this.line(number).from))];
    if (!starts.length && !this.view.state.field(litLines).size) return;
    const marks = places.flatMap(([number, rule]) => this.alternative(this.line(number), rule));
    this.view.dispatch({
      effects: lightUp.of([...starts.map((at) => litLine.range(at)), ...marks]),
    });
    if (!starts.length || this.view.hasFocus) return;
    const { top, bottom } = this.view.lineBlockAt(starts[0]);
    const box = this.view.scrollDOM;
    if (top < box.scrollTop || bottom > box.scrollTop + box.clientHeight) {
      box.scrollTop = top - box.clientHeight / 3;
    }
  }
}
