// Dependency parsers: Nivre's stack, buffer and arcs, and the constraint table.
// Words count from 1, and the head 0 is the root.

const linkSpan = ({ head, dependent }) => [
  Math.min(head, dependent) - 1,
  Math.max(head, dependent) - 1,
];

/** The words with arrows from heads to dependents. There is room for each of `graphs`. */
function linksDrawing(run, graphs) {
  const { words } = run;
  const widths = words.map((word) => 1.2 * textWidth(word) + 1);
  const places = posts(
    range(0, words.length + 1).map((n) => ((widths[n - 1] ?? 1) + (widths[n] ?? 1)) / 2),
    run.links
      .filter((link) => link.head)
      .map((link) => [...linkSpan(link), textWidth(link.relation) + 2.2]),
  );
  const length = (link) => Math.abs(link.head - link.dependent);
  const inner = (numbers) =>
    numbers
      .map((n) => run.links[n])
      .filter((link) => link.head)
      .sort((a, b) => length(a) - length(b));
  const distinct = new Map(graphs.map((graph) => [graph.join(), graph]));
  const height =
    1 +
    greatest([...distinct.values()].map((graph) => greatest(lanes(inner(graph).map(linkSpan)))));
  const above = html("div.above", { style: { height: `${(height + 0.7) * LANE}em` } });
  const line = html("div.wordline");
  const node = html(
    "div.arcs.links.scroller",
    {},
    html("div.sheet", { style: { minWidth: `${places.width}em` } }, above, line),
  );

  function draw(numbers, newest, wordClass) {
    const links = inner(numbers);
    const levels = lanes(links.map(linkSpan));
    const role = (link) => (link === run.links[newest] ? "current" : "");
    const label = (link) => html(`span.edge.${role(link)}`, {}, link.relation);
    const side = (link) => (link.dependent < link.head ? "leftward" : "rightward");
    const roots = numbers.map((n) => run.links[n]).filter((link) => !link.head);
    fill(
      above,
      links.map((link, n) =>
        arc(
          `${side(link)}.${role(link)}`,
          places.between(...linkSpan(link)),
          levels[n],
          label(link),
        ),
      ),
      roots.map((link) =>
        arc(`leftward.rooted.${role(link)}`, places.at(link.dependent - 1), height, label(link)),
      ),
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

function transitionsView(run, panel) {
  const words = (numbers) => numbers.map((number) => run.words[number - 1]);
  const search = searchView(run, panel, ["stack", "buffer"], (state) =>
    [state[1], state[2]].map((numbers) => words(numbers).join(" ")),
  );
  const drawing = linksDrawing(
    run,
    run.steps.map((step) => step.state[3]),
  );
  const now = html("div.now");

  function draw(at) {
    const [parent, stack, buffer, links] = run.steps[at - 1].state;
    const [, stackBefore, , linksBefore] = run.steps[parent - 1]?.state ?? [0, [], [], []];
    const newest = links.find((link) => !linksBefore.includes(link));
    fill(now, boxes("stack", words(stack), words(stackBefore)), boxes("buffer", words(buffer)));
    drawing.draw(links, newest, (word) =>
      word === stack.at(-1) ? "top" : buffer.includes(word) ? "unread" : "",
    );
    search.draw(at);
    revealBoxes(now);
  }
  return { node: html("div.view.stacks", {}, drawing.node, now, search.nodes), draw };
}

function constraintsView(run) {
  const candidates = run.links.map((link, number) => ({ ...link, number, removed: Infinity }));
  run.steps.forEach(({ state: [added, removed] }, index) => {
    for (const number of added) candidates[number].added = index + 1;
    for (const number of removed) candidates[number].removed = index + 1;
  });
  const drawing = linksDrawing(
    run,
    run.steps.map((step) => step.state[2]),
  );
  const box = html("div.candidates.scroller");

  function draw(at) {
    const solution = run.steps[at - 1].state[2];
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
    fill(box, table(["", "word", "possible function and head"], rows));
    // Until a solution is chosen, the drawing has the links that have no rival left.
    const left = candidates.filter((link) => link.added <= at && link.removed > at);
    const rivals = new Map();
    for (const { dependent } of left) rivals.set(dependent, (rivals.get(dependent) ?? 0) + 1);
    const settled = left
      .filter((link) => rivals.get(link.dependent) === 1)
      .map((link) => link.number);
    drawing.draw(solution.length ? solution : settled, null, () => "");
    reveal(box, box.querySelector(".current"), 30);
  }
  return { node: html("div.view", {}, drawing.node, box), draw };
}
