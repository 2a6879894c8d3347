// Parsers with a stack: the table of moves, and the tree of their search.
//
// A view is {node, draw(at)}. Steps count from 1, and the first entry of a state is its parent.

import {
  arrows,
  caption,
  clamp,
  fill,
  greatest,
  html,
  range,
  reveal,
  svg,
  table,
} from "./elements.js";

const MOVES_SHOWN = 30;
const BRANCHES_SHOWN = 7;
const MOST_DOTS = 400;
export const SUCCESSES = new Set(["accept", "solution", "root"]);

/** For each step: its depth, its branch, the last step below it, and its first success. */
function searchTree(steps) {
  const nodes = range(0, steps.length + 1).map((last) => ({
    last,
    depth: 0,
    branch: 0,
    leaves: 0,
  }));
  steps.forEach((step, index) => {
    const node = nodes[index + 1];
    node.parent = nodes[step.state[0]];
    node.depth = node.parent.depth + 1;
    node.success = step.success ? index + 1 : Infinity;
  });
  for (const node of nodes.slice(1).reverse()) {
    node.leaves ||= 1;
    node.parent.leaves += node.leaves;
    node.parent.last = Math.max(node.parent.last, node.last);
    node.parent.success = Math.min(node.parent.success ?? Infinity, node.success);
  }
  nodes[0].free = 0;
  for (const node of nodes.slice(1)) {
    node.free = node.branch = node.parent.free;
    node.parent.free += node.leaves;
  }
  return nodes;
}

/** What has become of each step by step `at`. A breadth-first search comes back to a waiting one. */
function fates(nodes, at) {
  const path = new Set();
  for (let node = nodes[at]; node; node = node.parent) path.add(node);
  return (number) => {
    const node = nodes[number];
    if (path.has(node)) return "live";
    if (node.success <= at) return "parsed";
    return node.last > at ? "waiting" : "dead";
  };
}

function searchPicture(nodes, at, fate, go) {
  const rows = Math.min(nodes[0].leaves, BRANCHES_SHOWN);
  const top = clamp(nodes[at].branch - rows + 2, 0, nodes[0].leaves - rows);
  const deepest = greatest(nodes.map((node) => node.depth));
  const x = (node) => 8 + (464 * node.depth) / deepest;
  const y = (node) => 7 + 11 * clamp(node.branch - top, -0.5, rows + 1);
  const paths = { dead: "", waiting: "", parsed: "", live: "" };
  const dots = [];
  for (const number of range(1, at + 1)) {
    const node = nodes[number];
    if ((node.branch < top && fate(number) !== "live") || node.parent.branch >= top + rows)
      continue;
    paths[fate(number)] += `M${x(node.parent)} ${y(node.parent)}V${y(node)}H${x(node)}`;
    if (node.branch >= top && node.branch < top + rows) dots.push(number);
  }
  const dot = (number) =>
    svg(
      `circle.${nodes[number].success === number ? "parsed" : fate(number)}`,
      {
        cx: x(nodes[number]),
        cy: y(nodes[number]),
        r: number === at ? 5 : 2.8,
        onclick: () => go(number),
      },
      svg("title", {}, `Step ${number}`),
    );
  return svg(
    "svg",
    { viewBox: `0 0 480 ${11 * rows + 3}`, role: "img", "aria-label": "The tree of the search" },
    Object.entries(paths).map(([kind, d]) => d && svg(`path.${kind}`, { d })),
    (deepest > 80 ? [at] : dots.slice(-MOST_DOTS)).map(dot),
  );
}

/** The latest moves as a table, those undone struck out. `cells` gives a state's two columns. */
export function searchView(run, panel, titles, cells) {
  const nodes = searchTree(run.steps);
  const moves = html("div.moves.scroller");
  const tree = nodes[0].leaves > 1 && html("div.search");
  const go = (number) => panel.go(number);

  function rows(number, at, fate) {
    const { action, state } = run.steps[number - 1];
    const goal = state[0] ? `step ${state[0]}` : "the beginning";
    const classes = `${fate(number)}.${number === at ? "current" : ""}`;
    return [
      state[0] !== number - 1 &&
        html("tr.retreat", {}, html("td"), html("td", { colspan: 3 }, `↰ back to ${goal}`)),
      html(
        `tr.move.${classes}`,
        { onclick: () => go(number) },
        [number - (run.uncounted ?? 0), action, ...cells(state)].map((cell) =>
          html("td", {}, cell),
        ),
      ),
    ];
  }

  function draw(at) {
    const fate = fates(nodes, at);
    const numbers = range(Math.max(1, at - MOVES_SHOWN + 1), at + 1);
    fill(
      moves,
      table(
        ["step", "action", ...titles],
        numbers.map((number) => rows(number, at, fate)),
      ),
    );
    if (tree) fill(tree, caption("search"), searchPicture(nodes, at, fate, go));
    moves.scrollTop = moves.scrollHeight;
  }
  return { nodes: [moves, tree], draw };
}

/** Boxes for `items`. Those that differ from `before` stand out. */
export function boxes(title, items, before = items) {
  let same = 0;
  let sameAtEnd = 0;
  const most = Math.min(items.length, before.length);
  while (same < most && items[same] === before[same]) same++;
  while (same + sameAtEnd < most && items.at(-1 - sameAtEnd) === before.at(-1 - sameAtEnd))
    sameAtEnd++;
  const box = (item, n) =>
    html(`span.box.${n >= same && n < items.length - sameAtEnd ? "current" : ""}`, {}, item);
  const row = html(
    "div.row.scroller",
    {},
    items.length ? items.map(box) : html("span.empty", {}, "empty"),
  );
  return html(`div.boxes.${title}`, {}, caption(title), row);
}

export function revealBoxes(node) {
  for (const row of node.querySelectorAll(".row")) reveal(row, row.querySelector(".current"), 0);
}

export function stackView(run, panel) {
  const texts = (numbers) => numbers.map((number) => run.texts[number]);
  const search = searchView(run, panel, ["stack", "input"], (state) =>
    [state[1], state[2]].map((numbers) => texts(numbers).join(" ")),
  );
  const now = html("div.now");
  const conflict = run.steps.some((step) => step.state[3].length) && html("p.conflict");

  function draw(at) {
    const [parent, stack, input, conflicts] = run.steps[at - 1].state;
    const before = parent ? run.steps[parent - 1].state[1] : [];
    fill(now, boxes("stack", texts(stack), texts(before)), boxes("input", texts(input)));
    if (conflict) conflict.title = fill(conflict, arrows(texts(conflicts).join(" · "))).textContent;
    search.draw(at);
    revealBoxes(now);
  }
  return { node: html("div.view.stacks", {}, now, conflict, search.nodes), draw };
}
