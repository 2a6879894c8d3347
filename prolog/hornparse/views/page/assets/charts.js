// The two drawings of a chart: arcs with dotted rules, and the CYK triangle.

import { arc, LANE, placing } from "./arcs.js";
import { edgeButton, edgesView, spanText } from "./edges.js";
import { clamp, figure, fill, greatest, html, range, reveal } from "./elements.js";

const ARCS_SHOWN = 160;
const ruler = document.createElement("canvas").getContext("2d");

/** In ems. */
function textWidth(text) {
  ruler.font = `100px ${getComputedStyle(document.body).fontFamily}`;
  return ruler.measureText(text).width / 100;
}

/** How many words the parser has read by each step. The book's programs do not say. */
function wordsRead(run) {
  const reads = run.steps.some((step) => step.action === "begin");
  let read = 0;
  return run.steps.map((step) => {
    if (step.action === "read") read++;
    return reads ? read : run.words.length;
  });
}

/** Arcs stand over the words. Those that span none hang under their node. */
function arcsDrawing(run, entered, choose, parents) {
  const { words } = run;
  const read = wordsRead(run);
  const isLoop = (edge) => edge.start === edge.end;
  const loopsAt = (edges, node) => edges.filter((edge) => isLoop(edge) && edge.start === node);
  const places = placing(run.posts);
  // A small chart has its final height from the start, so that the words stay where they are.
  const reserved = entered.length <= ARCS_SHOWN ? entered : [];
  const depth = (edges) =>
    greatest(range(0, words.length + 1).map((node) => loopsAt(edges, node).length));
  const [above, line, below] = ["above", "wordline", "below"].map((name) => html(`div.${name}`));
  const sheet = html("div.sheet", { style: { minWidth: `${places.width}em` } }, above, line, below);
  const box = html("div.arcs.scroller", {}, sheet);
  const partial = entered.length > ARCS_SHOWN && html("p.aside");

  function draw(at, focus, role) {
    const all = entered.filter((edge) => edge.step <= at);
    const near = focus ? [focus, ...parents(focus)].filter((edge) => edge.step <= at) : [];
    const shown = [...new Set([...near, ...all.slice(-ARCS_SHOWN)])].sort(
      (a, b) => a.step - b.step,
    );
    // Of a large chart only the latest edges are drawn, so the lanes that are empty close up.
    const lanes = [...new Set([0, ...[...reserved, ...shown].map((edge) => edge.lane)])].sort(
      (a, b) => a - b,
    );
    const label = (edge) => edgeButton(edge, role(edge), choose, edge.text);
    const kind = (edge) => `${edge.complete ? "complete" : "active"}.${role(edge)}`;
    const up = (lanes.length - 0.2) * LANE;
    const down = (Math.max(depth(shown), depth(reserved)) + 1) * 1.42;
    above.style.height = `${up}em`;
    below.style.height = `${down}em`;
    // The type shrinks to fit the panel as long as it stays legible. After that the chart scrolls.
    const fitting = `min(97cqw / ${places.width}, max(0.8rem, ${reserved.length ? 98 / (up + down + 2) : 0}cqh))`;
    sheet.style.fontSize = `clamp(0.68rem, ${fitting}, 1rem)`;
    fill(
      above,
      shown
        .filter((edge) => !isLoop(edge))
        .map((edge) =>
          arc(
            kind(edge),
            places.between(edge.start, edge.end),
            lanes.indexOf(edge.lane),
            label(edge),
          ),
        ),
    );
    fill(
      line,
      words.map((word, n) =>
        html(
          `span.word.${n < read[at - 1] ? "" : "unread"}`,
          { style: places.between(n, n + 1) },
          html("span", {}, word),
        ),
      ),
      range(0, words.length + 1).map((node) => html("span.node", { style: places.at(node) }, node)),
    );
    fill(
      below,
      range(0, words.length + 1).map((node) => {
        const loops = loopsAt(shown, node);
        return loops.length > 0 && html("div.loops", { style: places.at(node) }, loops.map(label));
      }),
    );
    if (partial)
      fill(
        partial,
        all.length > shown.length
          ? `Of ${figure(all.length)} edges, the latest ${ARCS_SHOWN} are drawn.`
          : "",
      );
    const target =
      sheet.querySelector("button.current") ?? line.children[Math.max(0, read[at - 1] - 1)];
    const wordsAt = above.offsetHeight;
    const lowest =
      wordsAt +
      line.offsetHeight +
      Math.min(below.offsetHeight, box.clientHeight / 4) -
      box.clientHeight;
    box.scrollTop = clamp(box.scrollTop, lowest, wordsAt - box.clientHeight / 3);
    for (const node of [...sheet.querySelectorAll("button.parent"), target])
      reveal(box, node, 1.2 * line.offsetHeight);
  }
  return { node: [box, partial], draw };
}

/** A row for each length and a column for each start. A cell has each category once,
 * with the best probability that it has so far. */
function triangleDrawing(run, entered, choose) {
  const { words } = run;
  const read = wordsRead(run);
  const entries = new Map();
  const cells = new Map();
  const rows = range(1, words.length + 1)
    .reverse()
    .map((length) => {
      const row = range(0, words.length - length + 1).map((start) => {
        const cell = html("div.cell");
        cells.set(`${start}–${start + length}`, cell);
        return html("td", { title: `${start}–${start + length}` }, cell);
      });
      return html("tr", {}, html("th", { scope: "row" }, length), row);
    });
  const key = (edge) => `${spanText(edge)} ${edge.category}`;
  for (const edge of entered) {
    if (!entries.has(key(edge))) entries.set(key(edge), { ways: [] });
    entries.get(key(edge)).ways.push(edge);
  }
  const feet = words.map((word, n) =>
    html("th", { scope: "col" }, html("span.word", {}, word), html("small", {}, `${n}–${n + 1}`)),
  );
  const foot = html("tfoot", {}, html("tr", {}, html("th", {}, html("small", {}, "length")), feet));
  const widths = words.map((word, n) => {
    const own = entered.filter((edge) => edge.start === n);
    const labels = new Set(own.map((edge) => edge.head));
    return greatest(
      [...labels].map((label) => Math.max(textWidth(label) + 2.6, own[0].chance ? 5 : 0)),
      1.2 * textWidth(word) + 0.8,
    );
  });
  const whole = widths.reduce((a, b) => a + b + 0.2, 3.2);
  const columns = html(
    "colgroup",
    {},
    [3, ...widths].map((width) => html("col", { style: { width: `${(100 * width) / whole}%` } })),
  );
  const fitting = `min(97cqw / ${whole}, 100cqh / ${3.4 * words.length + 5})`;
  const style = { minWidth: `${whole}em`, fontSize: `clamp(0.68rem, ${fitting}, 1rem)` };
  const box = html(
    "div.triangle.scroller",
    {},
    html("table", { style }, columns, html("tbody", {}, rows), foot),
  );

  // A long run has thousands of entries, so only those that change are drawn again.
  function draw(at, focus, role) {
    for (const entry of entries.values()) {
      const ways = entry.ways.filter((edge) => edge.step <= at);
      const edge = ways.find((way) => way === focus) ?? ways.find(role) ?? ways.at(-1);
      const look = edge && `${edge.number} ${ways.length} ${role(edge)}`;
      if (look === entry.look) continue;
      const old = entry.button;
      const best = ways.filter((way) => way.chance).sort((a, b) => b.chance.log - a.chance.log)[0];
      entry.look = look;
      entry.button =
        edge &&
        edgeButton(
          edge,
          `box.${role(edge)}`,
          choose,
          edge.head,
          ways.length > 1 && html("small", {}, `×${ways.length}`),
          best && html("small.chance", {}, best.chance.text),
        );
      if (!edge) old.remove();
      else if (old) old.replaceWith(entry.button);
      else cells.get(spanText(edge))?.append(entry.button);
    }
    for (const [n, cell] of feet.entries()) {
      cell.firstChild.classList.toggle("unread", n >= read[at - 1]);
    }
    const button = box.querySelector("button.current");
    if (button) reveal(button.parentNode, button, 0);
    reveal(
      box,
      button?.parentNode ?? rows.at(-1)?.children[Math.max(1, read[at - 1])],
      foot.offsetHeight + 4,
    );
  }
  return { node: box, draw };
}

export const chartView = (run, panel) => edgesView(run, panel, arcsDrawing);
export const triangleView = (run, panel) => edgesView(run, panel, triangleDrawing);
