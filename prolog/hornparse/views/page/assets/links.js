// Dependency parsers: Nivre's stack, buffer and arcs, and the constraint table.
// Words count from 1, and the head 0 is the root.

import { arc, LANE, placing } from "./arcs.js";
import { fill, greatest, html, reveal, table } from "./elements.js";
import { boxes, revealBoxes, searchView } from "./search.js";

const linkSpan = ({ head, dependent }) => [
  Math.min(head, dependent) - 1,
  Math.max(head, dependent) - 1,
];

/** The words with arrows from heads to dependents. There is room for each of the run's graphs. */
function linksDrawing(run) {
  const { words } = run;
  const places = placing(run.posts);
  const height = greatest(
    run.graphs.flat().map(([number, lane]) => lane + (run.links[number].head ? 1 : 0)),
    1,
  );
  const above = html("div.above", { style: { height: `${(height + 0.7) * LANE}em` } });
  const line = html("div.wordline");
  const node = html(
    "div.arcs.links.scroller",
    {},
    html("div.sheet", { style: { minWidth: `${places.width}em` } }, above, line),
  );

  function draw(graph, newest, wordClass) {
    const role = (link) => (link === run.links[newest] ? "current" : "");
    const label = (link) => html(`span.edge.${role(link)}`, {}, link.relation);
    const side = (link) => (link.dependent < link.head ? "leftward" : "rightward");
    const drawn = (link, lane) =>
      link.head
        ? arc(`${side(link)}.${role(link)}`, places.between(...linkSpan(link)), lane, label(link))
        : arc(`leftward.rooted.${role(link)}`, places.at(link.dependent - 1), height, label(link));
    fill(
      above,
      run.graphs[graph].map(([number, lane]) => drawn(run.links[number], lane)),
    );
    fill(
      line,
      words.map((word, n) =>
        html(`span.word.${wordClass(n + 1)}`, { style: places.at(n) }, html("span", {}, word)),
      ),
    );
    node.scrollTop = node.scrollHeight;
    reveal(node, node.querySelector(".edge.current") ?? node.querySelector(".word.top"));
  }
  return { node, draw };
}

export function transitionsView(run, panel) {
  const words = (numbers) => numbers.map((number) => run.words[number - 1]);
  const search = searchView(run, panel, ["stack", "buffer"], (state) =>
    [state[1], state[2]].map((numbers) => words(numbers).join(" ")),
  );
  const drawing = linksDrawing(run);
  const now = html("div.now");

  function draw(at) {
    const [parent, stack, buffer, graph] = run.steps[at - 1].state;
    const [, stackBefore = [], , graphBefore] = run.steps[parent - 1]?.state ?? [];
    const numbers = (number) => run.graphs[number]?.map(([link]) => link) ?? [];
    const newest = numbers(graph).find((link) => !numbers(graphBefore).includes(link));
    fill(now, boxes("stack", words(stack), words(stackBefore)), boxes("buffer", words(buffer)));
    drawing.draw(graph, newest, (word) =>
      word === stack.at(-1) ? "top" : buffer.includes(word) ? "unread" : "",
    );
    search.draw(at);
    revealBoxes(now);
  }
  return { node: html("div.view.stacks", {}, drawing.node, now, search.nodes), draw };
}

export function constraintsView(run) {
  const byNumber = new Map(); // in the order that they are generated
  run.steps.forEach(({ state: [added, removed] }, index) => {
    for (const number of added) {
      byNumber.set(number, { ...run.links[number], number, added: index + 1, removed: Infinity });
    }
    for (const number of removed) byNumber.get(number).removed = index + 1;
  });
  const candidates = [...byNumber.values()];
  const drawing = linksDrawing(run);
  const box = html("div.candidates.scroller");

  function draw(at) {
    const [, , solution, graph] = run.steps[at - 1].state;
    function entry({ head, relation, number, added, removed }) {
      const taken = removed === at ? "removed.current" : removed < at ? "removed" : "";
      const kind = taken || (solution.includes(number) ? "chosen" : added === at ? "current" : "");
      const title = removed <= at && `Removed at step ${removed}: ${run.steps[removed - 1].rule}`;
      return html(
        `span.box.${kind}`,
        { title },
        head ? [relation, html("small", {}, `${head} ${run.words[head - 1]}`)] : relation,
      );
    }
    const rows = run.words.map((word, n) => {
      const own = candidates.filter((link) => link.dependent === n + 1 && link.added <= at);
      return html(
        "tr",
        {},
        html("td", {}, n + 1),
        html("td.word", {}, word),
        html("td", {}, own.map(entry)),
      );
    });
    fill(box, table(["no.", "word", "possible function and head"], rows));
    drawing.draw(graph, null, () => "");
    reveal(box, box.querySelector(".current"), 30);
  }
  return { node: html("div.view", {}, drawing.node, box), draw };
}
