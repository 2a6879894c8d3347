// The playground: the reader's work, the views of it, and the requests that keep them up to date.
//
// A view is {node, sections, refresh()}. It is refreshed when it is shown, and after each change
// while it is. `sections` are what the keys move; see sections.js. Its `side`, if it has one, stands
// under the editor.

import { fill, html, iconButton } from "views/elements.js";
import { steer } from "views/sections.js";
import { algorithmView } from "./algorithm-view.js";
import { Editor } from "./editor.js";
import { isProlog } from "./highlighting.js";
import { playView } from "./play-view.js";
import { AT_LEISURE, Prolog } from "./prolog.js";
import { queryView } from "./query-view.js";
import { cleanState, isFileName, linkedFields, Shelf } from "./state.js";
import { fillToolbar, renewExamples } from "./toolbar.js";
import { FIRST_TREES, treesView } from "./trees-view.js";
import { watchView } from "./watch-view.js";
import { button } from "./widgets.js";

const TABS = [
  ["trees", "Trees", treesView],
  ["watch", "Watch", watchView],
  ["play", "Be the parser", playView],
  ["algorithm", "Change the algorithm", algorithmView],
  ["query", "Ask Prolog", queryView],
];
/** The fields of the state that a grammar is loaded from. */
const LOADING = ["grammar", "second", "secondName", "start", "notation", "normalize"];
const SLOW = 400;

const byId = (id) => document.getElementById(id);

class Playground {
  constructor() {
    this.prolog = new Prolog((busy) => this.showBusy(busy));
    this.offered = JSON.parse(byId("menu").textContent);
    this.shelf = new Shelf(byId("start").textContent);
    const start = JSON.parse(byId("start").textContent);
    const sample = this.offered.examples.find(({ grammar }) => grammar === start.grammar);
    this.first = cleanState(
      "grammar" in start ? { sentence: sample?.sentence, ...start } : this.offered.examples[0],
    );
    this.state = this.shelf.work ?? structuredClone(this.first);

    const edit = (fields) => this.change({ ...fields, decisions: [], moves: [] });
    this.editor = new Editor("Grammar", (grammar) => edit({ grammar, edited: "true" }));
    this.secondEditor = new Editor("Second file", (second) => edit({ second, edited: "true" }));
    byId("editor").replaceWith(this.editor.node);
    byId("second").append(this.secondEditor.node);
    this.inputs = {
      sentence: byId("sentence"),
      start: byId("symbol"),
      secondName: byId("second-name"),
      notation: byId("notation"),
    };
    const notations = this.offered.notations.map((name) => html("option", {}, name));
    byId("notation").append(...notations);
    byId("normalize").onchange = ({ target }) => edit({ normalize: target.checked ? "true" : "" });
    for (const [key, input] of Object.entries(this.inputs)) {
      input.oninput = () => edit({ [key]: input.value });
    }
    byId("stop").onclick = () => this.prolog.stop("Stopped at your request.");
    byId("wide").onclick = ({ currentTarget }) => {
      currentTarget.ariaPressed = document.body.classList.toggle("wide");
    };
    this.views = new Map(TABS.map(([key, , make]) => [key, make(this)]));
    this.makeTabs();
    fillToolbar(this);
    addEventListener("hashchange", () => this.followLink());
  }

  makeTabs() {
    const keys = [...this.views.keys()];
    const choose = (view) => {
      this.note({ view });
      this.showView();
      byId(`tab-${view}`).focus();
    };
    const onkeydown = (event) => {
      const at = keys.indexOf(this.state.view);
      const next = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: -1 }[event.key];
      if (next === undefined || this.pointed) return;
      event.preventDefault();
      choose(keys.at(next % keys.length));
    };
    // After a click on a tab, the arrow keys move the parsers and not the tabs.
    const events = {
      onkeydown,
      onpointerdown: () => (this.pointed = true),
      onkeyup: ({ key }) => {
        if (key === "Tab") this.pointed = false;
      },
    };
    const tab = ([key, title]) =>
      button(title, () => choose(key), "", {
        id: `tab-${key}`,
        role: "tab",
        "aria-controls": "view",
        ...events,
      });
    fill(byId("tabs"), TABS.map(tab));
  }

  get secondFile() {
    const { second, secondName, name, grammar } = this.state;
    if (!second.trim()) return "";
    const usual = isProlog(grammar) ? "lexicon.pl" : "lexicon.txt";
    return isFileName(secondName) && secondName !== name ? secondName : usual;
  }

  get decided() {
    return this.state.decisions.map(([name]) => name);
  }

  /** Ask about the present grammar and sentence; see Prolog.ask. */
  ask(ask, fields, channel = ask, rank = 0) {
    const { name, grammar, second, start, notation, normalize, sentence } = this.state;
    const all = {
      [name]: grammar,
      ...(this.secondFile && { [this.secondFile]: second }),
    };
    const draft = {
      files: all,
      file: name,
      second: this.secondFile,
      start: start.trim(),
      notation,
      normalize,
      sentence,
    };
    return this.prolog.ask(channel, { ask, ...draft, ...fields }, rank);
  }

  /** Light rules up in the two editors. A place is [file, line, rule]. */
  light(places) {
    const inFile = (name) => places.filter(([file]) => file === name).map(([, ...where]) => where);
    this.editor.light(inFile(this.state.name));
    this.secondEditor.light(inFile(this.secondFile));
  }

  showing(view) {
    return this.views?.get(this.state.view) === view;
  }

  tell(text) {
    fill(byId("message"), text && html("p.notice.failure", {}, text));
  }

  showBusy(busy) {
    clearTimeout(this.slowTimer);
    if (busy) this.slowTimer = setTimeout(() => (byId("stop").hidden = false), SLOW);
    else byId("stop").hidden = true;
  }

  /** Record a change that needs no new parse. */
  note(fields) {
    Object.assign(this.state, fields);
    byId("unsaved").hidden = this.shelf.keep(this.state);
  }

  change(fields) {
    this.note(fields);
    this.tell("");
    this.refresh(Object.keys(fields).some((key) => LOADING.includes(key)));
  }

  /** Put other work in the place of the present one, which the menu keeps if it is the reader's. */
  replace(fields) {
    const next = cleanState(fields);
    const { examples, strategies, programs } = this.offered;
    const known = [
      "",
      this.first.grammar,
      this.first.second,
      ...examples.map(({ grammar }) => grammar),
      ...[...strategies, ...programs].map(({ text }) => text),
    ];
    const lost = (key) => this.state[key] !== next[key] && !known.includes(this.state[key]);
    if (this.state.edited && ["grammar", "second", "strategy", "program"].some(lost))
      this.shelf.setAside(this.state);
    this.note(next);
    renewExamples(this);
    this.tell("");
    this.showAll();
  }

  /** A link's fragment is dropped once it is read, so that a reload keeps the reader's edits. */
  async followLink() {
    const fragment = location.hash.slice(1);
    if (!fragment) return false;
    history.replaceState(null, "", location.href.split("#")[0]);
    try {
      const fields = await linkedFields(fragment);
      if (!Object.keys(fields).length) return false;
      this.replace("grammar" in fields ? fields : { ...this.first, ...fields });
      return true;
    } catch {
      this.tell("The link is damaged or cut short, so it was not opened.");
      return false;
    }
  }

  showAll() {
    const { state } = this;
    if (!this.views.has(state.view)) state.view = "trees";
    this.editor.text = state.grammar;
    this.secondEditor.text = state.second;
    for (const [key, input] of Object.entries(this.inputs)) input.value = state[key];
    byId("normalize").checked = Boolean(state.normalize);
    byId("second").open = Boolean(state.second);
    byId("options").open ||= Boolean(state.start || state.notation || state.normalize);
    fill(byId("name"), state.name);
    const done = iconButton("close", "Close the task", () => this.replace({ ...state, task: "" }));
    fill(byId("task"), state.task && html("div.notice", {}, html("p", {}, state.task), done));
    this.showTabs();
    this.refresh(true);
  }

  showTabs() {
    for (const key of this.views.keys()) {
      const chosen = key === this.state.view;
      Object.assign(byId(`tab-${key}`), { ariaSelected: chosen, tabIndex: chosen ? 0 : -1 });
    }
    const view = this.views.get(this.state.view);
    byId("view").setAttribute("aria-labelledby", `tab-${this.state.view}`);
    if (view.node.parentNode !== byId("view")) {
      fill(byId("view"), view.node);
      fill(byId("side"), view.side);
    }
    document.body.dataset.view = this.state.view;
    this.light([]);
    steer(() => view.sections);
  }

  showView() {
    this.prolog.cancel((channel) => channel.startsWith("row "));
    this.showTabs();
    this.views.get(this.state.view).refresh?.();
  }

  /** The count comes first, then the view, and the findings when the typing pauses. */
  refresh(recheck) {
    const kept = ["query", "decode", ...(recheck ? [] : ["check"])];
    this.prolog.cancel((channel) => !kept.includes(channel));
    this.parse();
    this.views.get(this.state.view).refresh?.();
    if (recheck) this.check();
  }

  async parse() {
    const status = byId("status");
    status.ariaBusy = true;
    const reply = await this.ask("parse", { decisions: this.decided, most: FIRST_TREES });
    if (!reply) return;
    const { error } = reply;
    const fault = error?.line ? `Error in line ${error.line}` : "Error";
    const decided = this.state.decisions.length ? ", as decided" : "";
    fill(status, error ? (error.stopped ? "Stopped" : fault) : reply.status + decided);
    status.className = reply.analyses?.items.length ? "parsed" : "unparsed";
    status.ariaBusy = false;
    this.views.get("trees").show(reply);
  }

  async check() {
    const reply = await this.ask("check", {}, "check", AT_LEISURE);
    if (!reply) return;
    const findings = reply.findings ?? [reply.error];
    const second = (finding) => this.secondFile && finding.file?.endsWith(this.secondFile);
    this.editor.report(findings.filter((finding) => !second(finding)));
    this.secondEditor.report(findings.filter(second));
  }
}

const playground = new Playground();
playground.followLink().then((followed) => followed || playground.showAll());
