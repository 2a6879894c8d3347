// The view "Watch": parsers side by side, and the table of their work, as the text changes.

import { figure, fill, html } from "views/elements.js";
import { comparisonTable } from "views/figures.js";
import { stepsSection } from "views/sections.js";
import { Stage } from "views/steps.js";
import { AT_LEISURE } from "./prolog.js";
import { failureNotice, refill } from "./widgets.js";

const placeholder = (name) => ({ name, notice: "Running…", steps: [] });

function shownRun(name, { run, warnings, error }) {
  if (error) return { name, notice: error.text, steps: [] };
  return { ...run, notice: [...warnings.map(({ text }) => text), run.notice].join(" ").trim() };
}

/** Where the grammar has the rules that the present steps of `stage` use. */
export function placesInUse(stage) {
  const panels = stage.singled ? [stage.singled] : stage.panels;
  return panels.flatMap((panel) => panel.run.steps[panel.at - 1]?.places ?? []);
}

export function watchView(page) {
  const { state } = page;
  const [steps, numbers] = [html("div"), html("section", { id: "comparison" })];
  const view = { node: html("div", {}, steps, numbers), refresh, sections: [] };
  let stage = null;
  let names = [];
  let rows = new Map();
  let asked = new Set();

  function drawTable() {
    const done = names.filter((name) => rows.has(name)).map((name) => rows.get(name));
    const left = names.length - done.length;
    numbers.ariaBusy = left > 0;
    refill(
      numbers,
      html("h2", {}, "Comparison"),
      done.length > 0 && comparisonTable(done, stage),
      left > 0 && html("p.aside", {}, `${figure(left)} to go…`),
    );
  }

  function note(algorithm, { row, error }) {
    const blank = { steps: null, edges: null, inferences: null, milliseconds: null, agrees: null };
    rows.set(algorithm, row ?? { ...blank, algorithm, status: "stopped", note: error.text });
    drawTable();
  }

  /** A run is made only when its panel is open. */
  function fetchOpenRuns() {
    for (const algorithm of stage.names.filter((name) => !asked.has(name))) {
      asked.add(algorithm);
      page.ask("run", { algorithm }, `run ${algorithm}`, 1).then((reply) => {
        if (!reply) return;
        note(algorithm, reply);
        stage.update(shownRun(algorithm, reply));
      });
    }
  }

  function newStage(open) {
    const traced = names.filter((name) => name !== "engine");
    const chosen = [...new Set(state.open)].filter((name) => traced.includes(name));
    stage?.play(null);
    stage = new Stage(traced.map(placeholder), chosen.length ? chosen : open);
    stage.ondraw = () => page.showing(view) && page.light(placesInUse(stage));
    stage.onarrange = () => {
      page.note({ open: stage.names });
      fetchOpenRuns();
    };
    view.sections = [stepsSection(stage)];
  }

  async function refresh() {
    const reply = await page.ask("algorithms", {});
    if (!reply) return;
    if (reply.error) {
      fill(steps, failureNotice(reply.error));
      fill(numbers);
      return;
    }
    const same = reply.names.join() === names.join() && state.open.join() === stage.names.join();
    [names, rows, asked] = [reply.names, new Map(), new Set()];
    if (same) stage.outdate(placeholder);
    else newStage(reply.open);
    if (stage.node.parentNode !== steps) fill(steps, stage.node);
    stage.arrange();
    drawTable();
    for (const algorithm of names.filter((name) => !asked.has(name))) {
      page
        .ask("row", { algorithm }, `row ${algorithm}`, AT_LEISURE + 1)
        .then((answer) => answer && note(algorithm, answer));
    }
  }

  return view;
}
