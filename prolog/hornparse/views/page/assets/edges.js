// What all chart parsers have: edges, the agenda, and the origin of the edge that is clicked.

import { arrows, caption, figure, fill, html, iconButton } from "./elements.js";

/** The edges by number, each with the `step` at which it enters the chart, if it does. */
function chartEdges(run) {
  const edges = new Map();
  for (const row of run.edges) {
    const [number, text, category, start, end, complete, action, parents, lane, chance] = row;
    edges.set(number, {
      number,
      text: arrows(run.texts[text]),
      whole: arrows(run.wholeTexts[text]),
      head: run.texts[category],
      category,
      lane,
      chance: chance
        ? { log: chance[0] === "-inf" ? -Infinity : chance[0], text: chance[1] }
        : null,
      start,
      end,
      complete,
      action,
      parents,
      step: Infinity,
    });
  }
  run.steps.forEach(({ state: [number] }, index) => {
    if (number) edges.get(number).step = index + 1;
  });
  return edges;
}

export const spanText = (edge) => `${edge.start}–${edge.end}`;

export function edgeButton(edge, classes, choose, ...label) {
  const title = `Edge ${edge.number}: ${edge.whole}, ${spanText(edge)}`;
  const attributes = {
    type: "button",
    title,
    "data-edge": edge.number,
    onclick: () => choose(edge),
  };
  return html(`button.edge.${classes}`, attributes, label);
}

/** What the two drawings share. `drawing` gives {node, draw(at, focus, role)}. */
export function edgesView(run, panel, drawing) {
  const edges = chartEdges(run);
  const entered = [...edges.values()]
    .filter((edge) => edge.step < Infinity)
    .sort((a, b) => a.step - b.step);
  const agenda = run.steps.some((step) => step.state[3]) && html("div.boxes.agenda");
  const origin = html("div.origin.scroller", { hidden: "", "aria-live": "polite" });
  const parents = (edge) => edge.parents.map((number) => edges.get(number)).filter(Boolean);
  const picture = drawing(run, entered, choose, parents);
  const listed = (edge, classes = "") =>
    edgeButton(edge, `box.${classes}`, choose, edge.text, html("small", {}, spanText(edge)));
  let chosen = null;

  function choose(edge) {
    const byKey = panel.node.contains(document.activeElement);
    chosen = edge === chosen ? null : edge;
    show(panel.at);
    // The button that had the focus may have been drawn anew.
    if (byKey && !panel.node.contains(document.activeElement)) {
      (panel.node.querySelector(`[data-edge="${edge.number}"]`) ?? panel.node).focus({
        preventScroll: true,
      });
    }
  }

  function originOf(edge, at) {
    const words = run.words.slice(edge.start, edge.end).join(" ");
    const alike = (other) =>
      other !== edge &&
      other.step <= at &&
      other.complete &&
      edge.complete &&
      other.category === edge.category &&
      spanText(other) === spanText(edge);
    const others = entered.filter(alike).slice(0, 20);
    const line = (title, ...items) => html("div.line", {}, caption(title), html("div", {}, items));
    const stepButton = html(
      "button.link",
      { type: "button", onclick: () => panel.go(edge.step) },
      `step ${edge.step}`,
    );
    return [
      iconButton("close", "Close", () => choose(edge)),
      line(
        `edge ${edge.number}`,
        html("strong", {}, edge.whole),
        words ? ` over “${words}”` : ` at ${edge.start}`,
        edge.chance && `, with probability ${edge.chance.text}`,
      ),
      line(
        "made by",
        edge.action,
        edge.step <= at ? [", in the chart since ", stepButton] : ", still on the agenda",
      ),
      line(
        "built from",
        edge.parents.length
          ? parents(edge).map((parent) => listed(parent, "parent"))
          : `the grammar${words ? " and the words" : ""}, with no other edge`,
      ),
      others.length > 0 &&
        line(
          "other ways",
          others.map((other) => listed(other)),
        ),
    ];
  }

  function show(at) {
    const [number, added, next, waiting] = run.steps[at - 1].state;
    const focus = chosen ?? edges.get(number);
    const role = (edge) =>
      edge === focus ? "current" : focus?.parents.includes(edge.number) ? "parent" : "";
    if (agenda) {
      const items = next.map((n) =>
        listed(edges.get(n), role(edges.get(n)) || (added.includes(n) ? "new" : "")),
      );
      const rest =
        waiting > next.length &&
        html("span.empty", {}, `and ${figure(waiting - next.length)} more`);
      fill(
        agenda,
        caption("agenda"),
        html("div.row.scroller", {}, items, rest, !waiting && html("span.empty", {}, "empty")),
      );
    }
    origin.hidden = !chosen;
    fill(origin, chosen && originOf(chosen, at));
    picture.draw(at, focus, role);
  }

  function draw(at) {
    chosen = null;
    show(at);
  }
  return { node: html("div.view", {}, picture.node, agenda), aside: origin, draw };
}
