// Parsers side by side. A subject of the controls has `at`, `length`, `go` and `move`.

import { chartView, triangleView } from "./charts.js";
import {
  arrows,
  caption,
  checkbox,
  clamp,
  controls,
  fill,
  greatest,
  html,
  iconButton,
  menu,
  notice,
} from "./elements.js";
import { constraintsView, transitionsView } from "./links.js";
import { SUCCESSES, stackView } from "./search.js";

const VIEWS = {
  stack: stackView,
  chart: chartView,
  triangle: triangleView,
  transitions: transitionsView,
  constraints: constraintsView,
};
const SPEEDS = [
  ["slow", 2000],
  ["steady", 800],
  ["quick", 200],
  ["racing", 20],
];
const PROLOG_TOKEN = /(%.*)|('(?:[^'\\\n]|\\.)*'|"(?:[^"\\]|\\[\s\S])*")|\b([A-Z_]\w*)/g;

/** A run with its steps as objects; see run_data.pl. Features are left out unless `unfolded`. */
function unpacked(packed, unfolded) {
  const run = { ...packed, ...(unfolded ? {} : packed.folded), wholeTexts: packed.texts };
  const steps = run.steps.map(([action, rule, comment, clause, state, values, places]) => ({
    action: run.texts[action],
    rule: run.texts[rule],
    comment: run.texts[comment],
    clause: run.clauses[clause],
    state,
    values,
    places: places.map(([file, line]) => [run.texts[file], line, run.wholeTexts[rule]]),
  }));
  // Nivre's parser also names a root when it has left words without a head.
  const whole = (step) =>
    run.view !== "transitions" || run.graphs[step.state[3]].length === run.words.length;
  for (const step of steps) step.success = SUCCESSES.has(step.action) && whole(step);
  return { ...run, steps };
}

function colouredProlog(text) {
  const pieces = [];
  let done = 0;
  for (const match of text.matchAll(PROLOG_TOKEN)) {
    const kind = match[1] ? "remark" : match[2] ? "quoted" : "variable";
    pieces.push(text.slice(done, match.index), html(`span.${kind}`, {}, match[0]));
    done = match.index + match[0].length;
  }
  return [pieces, text.slice(done)];
}

function commentOf({ action, comment, success }) {
  return [html(`span.action.${success ? "success" : ""}`, {}, action), " ", arrows(comment)];
}

/** A clause under its place. Its type shrinks a little before its lines wrap. */
function citation({ place, text }) {
  const columns = greatest(text.split("\n").map((line) => line.length));
  const style = { fontSize: `clamp(0.68rem, (100cqw - 1.4rem) / ${0.61 * columns}, 0.85rem)` };
  return [
    html("figcaption", { title: place }, place.replace(/^prolog\/(hornparse\/)?/, "")),
    html("pre", { style }, colouredProlog(text)),
  ];
}

/** What the variables of a step's clause were when it fired. */
function valuesOf({ values }, { texts, wholeTexts }) {
  return values.map(([name, value]) =>
    html(
      "span.value",
      { title: wholeTexts[value] },
      html("span.variable", {}, texts[name]),
      ` = ${texts[value]} `,
    ),
  );
}

/** One run. `wanted` may lie past its end, so that it waits there when all go back together. */
class Panel {
  constructor(stage, run, wanted) {
    this.stage = stage;
    this.run = unpacked(run, stage.unfolded);
    this.source = run;
    this.length = run.steps.length;
    this.wanted = wanted;
    this.node = html(`article.panel.${run.view ?? "bare"}-panel`, {
      tabindex: -1,
      "aria-label": run.name,
    });
    this.node.addEventListener("focusin", () => stage.single(this));
    const names = stage.runs.map((other) => other.name);
    this.key = html("kbd");
    this.controls = this.length > 0 && controls(this, "step");
    const parses = this.run.steps.some((step) => step.success);
    const header = html(
      "header",
      {},
      this.key,
      menu("Algorithm", names, names.indexOf(run.name), (index) =>
        stage.replace(this, stage.runs[index]),
      ),
      parses && iconButton("parse", "On to the next parse (N)", () => this.nextParse()),
      iconButton("close", `Close ${run.name}`, () => stage.replace(this, null)),
    );
    fill(this.node, header, this.controls?.node, notice(arrows(run.notice)));
    this.node.querySelector(".notice")?.setAttribute("tabindex", 0);
    if (!this.length) return;
    this.view = VIEWS[run.view](this.run, this);
    this.comment = html("p.comment", { tabindex: 0 });
    this.clause = html("figure.clause", { tabindex: 0 });
    this.values = this.run.steps.some((step) => step.values.length) && html("p.values.scroller");
    // Unseen copies of the longest texts hold the room that any step needs.
    const longest = this.run.steps.reduce((a, b) => (b.comment.length > a.comment.length ? b : a));
    const clauses = new Set(this.run.steps.map((step) => step.clause));
    this.node.append(
      html("div.told", {}, html("p.room", {}, commentOf(longest)), this.comment),
      this.view.node,
      html(
        "div.foot",
        {},
        [...clauses].map((clause) => html("figure.room", {}, citation(clause))),
        this.clause,
        this.view.aside,
      ),
      this.values || "",
    );
  }

  get at() {
    return Math.min(this.wanted, this.length);
  }

  go(number) {
    this.wanted = clamp(number, 1, Math.max(1, this.length));
    this.stage.draw();
  }

  move(steps) {
    this.go(this.at + steps);
  }

  toggle() {
    this.stage.play(this);
  }

  nextParse() {
    const index = this.run.steps.findIndex((step, n) => step.success && n >= this.at);
    this.go(index < 0 ? this.length : index + 1);
  }

  draw() {
    if (!this.length) return;
    this.controls.update(this.stage.playing === this);
    if (this.drawn === this.at) return;
    const step = this.run.steps[this.at - 1];
    this.drawn = this.node.dataset.step = this.at;
    this.comment.ariaLive = this.stage.playing ? "off" : "polite";
    fill(this.comment, commentOf(step));
    if (step.clause !== this.cited) fill(this.clause, citation(step.clause));
    this.cited = step.clause;
    if (this.values) fill(this.values, valuesOf(step, this.run));
    this.view.draw(this.at);
  }
}

/** The open panels, which move together unless one is singled out. */
export class Stage {
  constructor(runs, names) {
    this.runs = runs;
    this.panels = names.map((name) => new Panel(this, this.named(name), 1));
    this.delay = SPEEDS[1][1];
    this.controls = controls(this, "step");
    this.row = html("div.panels");
    const speed = menu(
      "Speed",
      SPEEDS.map(([name]) => name),
      1,
      (index) => (this.delay = SPEEDS[index][1]),
    );
    this.add = html(
      "button.add",
      { type: "button", onclick: () => this.open(this.unopened()) },
      "Add a parser",
    );
    this.features = checkbox("features", false, (unfolded) => this.unfold(unfolded));
    const bar = html(
      "div.bar.together",
      {},
      caption("together"),
      this.controls.node,
      speed,
      this.features,
      this.add,
    );
    bar.addEventListener("focusin", () => this.single(null));
    bar.addEventListener("pointerdown", () => this.single(null));
    this.node = html("section", { id: "steps", "aria-label": "Steps" }, bar, this.row);
  }

  named(name) {
    return this.runs.find((run) => run.name === name);
  }

  get names() {
    return this.panels.map((panel) => panel.run.name);
  }

  get length() {
    return greatest(
      this.panels.map((panel) => panel.length),
      1,
    );
  }

  get at() {
    return greatest(
      this.panels.map((panel) => panel.at),
      1,
    );
  }

  get ended() {
    return this.panels.every((panel) => panel.at === panel.length);
  }

  /** What the keys move. */
  get subject() {
    return this.singled ?? this;
  }

  go(number) {
    for (const panel of this.panels) panel.wanted = clamp(number, 1, this.length);
    this.draw();
  }

  move(steps) {
    for (const panel of this.panels) panel.wanted = clamp(panel.wanted + steps, 1, this.length);
    this.draw();
  }

  toggle() {
    this.play(this);
  }

  nextParse() {
    for (const panel of this.panels) panel.nextParse();
  }

  play(subject) {
    clearTimeout(this.timer);
    this.playing = subject === this.playing ? null : subject;
    const ended = () => subject.ended ?? subject.at === subject.length;
    const tick = () => {
      subject.move(1);
      if (ended()) this.play(null);
      else this.timer = setTimeout(tick, this.delay);
    };
    if (!this.playing) this.draw();
    else if (!ended()) tick();
    else {
      subject.go(1);
      this.timer = setTimeout(tick, this.delay);
    }
  }

  single(panel) {
    this.singled = panel;
    this.node.classList.toggle("singly", Boolean(panel));
    for (const other of this.panels) other.node.classList.toggle("singled", other === panel);
    this.ondraw?.();
  }

  /** A run that is not open, if possible one that is drawn in a new way. */
  unopened() {
    const closed = this.runs.filter((run) => !this.names.includes(run.name));
    const views = this.panels.map((panel) => panel.run.view);
    return (
      closed.find((run) => run.view && !views.includes(run.view)) ??
      closed.find((run) => run.view) ??
      closed[0]
    );
  }

  open(run) {
    if (!this.names.includes(run.name)) this.panels.push(new Panel(this, run, this.at));
    this.arrange();
  }

  replace(panel, run) {
    const successors = run ? [new Panel(this, run, panel.wanted)] : [];
    const focused = panel.node.contains(document.activeElement);
    this.panels.splice(this.panels.indexOf(panel), 1, ...successors);
    this.arrange();
    if (focused) successors[0]?.node.querySelector("select").focus();
  }

  /** Put `run` in the place of the one with its name. Its panel stays at its step. */
  update(run) {
    this.runs = this.runs.map((other) => (other.name === run.name ? run : other));
    for (const [index, old] of this.panels.entries()) {
      if (old.run.name !== run.name) continue;
      const panel = new Panel(this, run, old.wanted);
      const focused = old.node.contains(document.activeElement);
      this.panels[index] = panel;
      old.node.replaceWith(panel.node);
      fill(panel.key, index + 1);
      if (this.playing === old) this.play(null);
      if (focused) panel.node.querySelector("select").focus();
    }
    this.offer();
    this.draw();
  }

  /** The runs no longer hold. Open panels keep theirs until `update` brings the new one. */
  outdate(placeholder) {
    this.runs = this.runs.map(({ name }) => placeholder(name));
  }

  offer() {
    this.features.hidden = !this.panels.some((panel) => panel.run.folded);
    this.add.hidden = !this.unopened();
  }

  unfold(unfolded) {
    this.unfolded = unfolded;
    this.features.control.checked = unfolded;
    this.panels = this.panels.map((panel) => new Panel(this, panel.source, panel.wanted));
    this.arrange();
  }

  arrange() {
    fill(
      this.row,
      this.panels.map((panel) => panel.node),
    );
    this.row.dataset.count = this.panels.length;
    this.offer();
    this.panels.forEach((panel, index) => {
      fill(panel.key, index + 1);
      panel.wanted = Math.min(panel.wanted, this.length);
      panel.drawn = null;
    });
    this.single(null);
    this.play(null);
    this.onarrange?.();
  }

  draw() {
    this.controls.update(this.playing === this);
    for (const panel of this.panels) panel.draw();
    this.ondraw?.();
  }
}
