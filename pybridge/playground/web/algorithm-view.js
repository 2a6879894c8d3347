// The view "Change the algorithm": a chart strategy's inference rules, traced and checked.

import { counted, fill, html, range } from "views/elements.js";
import { stepsSection } from "views/sections.js";
import { Stage } from "views/steps.js";
import { Editor } from "./editor.js";
import { placesInUse } from "./watch-view.js";
import { actionMenu, button, download, failureNotice } from "./widgets.js";

const STRATEGY_FILE = "my-strategy.pl";
const STRATEGY_PATH = `/tmp/${STRATEGY_FILE}`;

export function algorithmView(page) {
  const { state } = page;
  const { strategies } = page.offered;
  const editor = new Editor("Inference rules", (strategy) =>
    page.change({ strategy, edited: "true" }),
  );
  const [verdict, steps] = [html("div", { "aria-live": "polite" }), html("div.drawing")];
  const source = () => state.strategy || strategies[0].text;
  const starts = actionMenu("Start from…", [
    [
      "Chart strategies",
      strategies.map(({ title }) => title),
      (index) => page.replace({ ...state, strategy: strategies[index].text }),
    ],
  ]);
  const save = button("Download", () => download(STRATEGY_FILE, editor.text));
  const side = [html("div.bar", {}, html("h2", {}, "Inference rules"), starts, save), editor.node];
  const view = { node: html("div", {}, verdict, steps), side, refresh, sections: [] };
  let stage = null;

  function verdictOn({ status, agrees, parses, edges, inferences, note }) {
    if (status !== "ended") return failureNotice({ text: `${status}: ${note}` });
    const trees = `${parses} tree${parses === "1" ? "" : "s"}`;
    const work = ` It took ${counted(edges, "edge")} and ${counted(inferences, "inference")}.`;
    if (agrees) return html("p.verdict.won", {}, `Agrees with the engine: ${trees}.`, work);
    const lead = agrees === null ? "The engine cannot check it" : "Differs from the engine";
    return html("p.verdict.stuck", {}, `${lead}: these rules find ${trees}.`, work);
  }

  function lightUp() {
    if (!page.showing(view)) return;
    const [panel] = stage.panels;
    const clause = panel?.run.steps[panel.at - 1]?.clause;
    const own = clause?.place.startsWith(`${STRATEGY_FILE},`);
    editor.light(own ? range(clause.lines[0], clause.lines[1] + 1).map((line) => [line]) : []);
    page.light(placesInUse(stage));
  }

  async function refresh() {
    if (state.strategy || !editor.view.hasFocus) editor.text = source();
    const scratch = { [STRATEGY_FILE]: editor.text };
    const reply = await page.ask("run", { algorithm: STRATEGY_PATH, scratch }, "strategy", 1);
    if (!reply) return;
    const { error, row } = reply;
    const run = { ...reply.run, name: STRATEGY_FILE };
    editor.report(error?.file === STRATEGY_PATH ? [error] : []);
    fill(verdict, error ? failureNotice(error) : verdictOn(row));
    steps.hidden = Boolean(error);
    if (error) return;
    if (stage) stage.update(run);
    else {
      stage = new Stage([run], [run.name]);
      stage.ondraw = lightUp;
      fill(steps, stage.node);
      stage.arrange();
      view.sections = [stepsSection(stage)];
    }
  }

  return view;
}
