// Trees: paging through them, two with their difference, predictions against gold, and failures.

import {
  arrows,
  caption,
  checkbox,
  clamp,
  controls,
  figure,
  fill,
  html,
  menu,
  notice,
  range,
} from "./elements.js";

/** A picture from parted_svg/2, each part with the classes that `look` gives its index. */
function picture(source, look) {
  const node = document.adoptNode(
    new DOMParser().parseFromString(source, "image/svg+xml").documentElement,
  );
  for (const [index, part] of node.querySelectorAll(".part").entries()) {
    part.setAttribute("class", `part ${look(index)}`);
  }
  // It grows with the page's type, and shrinks to fit only as long as it stays legible.
  const ems = node.getAttribute("width") / node.getAttribute("font-size");
  const shape = node.getAttribute("width") / node.getAttribute("height");
  Object.assign(node.style, {
    maxWidth: `min(${1.35 * ems}em, ${shape} * var(--tallest))`,
    minWidth: `${0.62 * ems}em`,
  });
  return node;
}

/** A subject of the controls that calls `draw` with an index. */
class Pager {
  constructor(length, unit, draw) {
    Object.assign(this, { length, draw, at: 1 });
    this.controls = controls(this, unit);
  }

  go(number) {
    this.at = clamp(number, 1, this.length);
    this.controls.update();
    this.draw(this.at - 1);
  }

  move(steps) {
    this.go(this.at + steps);
  }
}

/** Two frames side by side, or one above the other if a picture is wide. */
function fillPair(pair, ...frames) {
  const pictures = [...fill(pair, frames).querySelectorAll(".picture > svg")];
  pair.classList.toggle(
    "wide",
    pictures.some((node) => parseFloat(node.style.minWidth) > 41),
  );
}

export function frame(title, pictures, remark) {
  return html(
    "figure.frame",
    {},
    html("figcaption", {}, title),
    html("div.picture.scroller", {}, pictures),
    remark && html("p.aside", {}, remark),
  );
}

/**
 * With `fetchMore`, `analyses` may be only the first few. It is called when the reader turns to
 * the others, and promises as many as a page holds.
 */
export function treesSection(analyses, { fetchMore, unfolded = false } = {}) {
  let { count, items, parts: partTexts, shapes: shapeTexts } = analyses;
  const most = count === "∞" ? 20 : Math.min(Number(count.replaceAll(",", "")) || 100, 100);
  const pair = html("div.pair");
  const pager = new Pager(fetchMore ? most : items.length, "tree", draw);
  const rivals = [
    "its neighbour",
    "no other",
    ...range(0, pager.length).map((n) => `tree ${n + 1}`),
  ];
  const rival = menu("Compare with", rivals, 0, () => pager.go(pager.at));
  const features = checkbox("features", unfolded, (checked) => {
    pager.unfolded = checked;
    pager.go(pager.at);
  });
  pager.unfolded = unfolded;
  let fetching = false;

  async function drawWhenFetched() {
    if (fetching) return;
    fetching = true;
    const all = await fetchMore();
    fetching = false;
    if (!all) return;
    ({ items, parts: partTexts, shapes: shapeTexts } = all);
    pager.length = items.length;
    rival.length = items.length + 2;
    pager.go(pager.at);
  }

  function side(index, other) {
    const { parts, probability, share, picture: whole, folded, root } = items[index];
    const theirs = items[other ?? index].parts;
    const [sameParts, sameShapes] = [0, 1].map((n) => new Set(theirs.map((part) => part[n])));
    const look = (n) =>
      !sameParts.has(parts[n][0]) ? "differs" : sameShapes.has(parts[n][1]) ? "" : "reshaped";
    const listed = (lead, kind, text) => {
      const texts = parts.filter((_, n) => look(n) === kind).map(text);
      return texts.length ? `${lead}: ${texts.join("; ")}. ` : "";
    };
    const title = [
      html("strong", {}, `Tree ${index + 1}`),
      probability && html("span", {}, `probability ${probability}`),
      share !== undefined &&
        html(
          "span",
          {},
          html("meter", { value: share }),
          ` ${(100 * share).toPrecision(3)}% of the sentence’s`,
        ),
    ];
    const remark =
      listed("Only here", "differs", ([part]) => partTexts[part]) +
      listed("Built otherwise", "reshaped", ([, shape]) => shapeTexts[shape]);
    const drawing = picture((!pager.unfolded && folded) || whole, look);
    return frame(title, [root && html("p.root", {}, root), drawing], remark);
  }

  function draw(index) {
    const neighbour = index + 1 < pager.length ? index + 1 : index - 1;
    const other = rival.selectedIndex ? rival.selectedIndex - 2 : neighbour;
    if (Math.max(index, other) >= items.length) {
      drawWhenFetched();
      return;
    }
    fillPair(
      pair,
      other < 0 || other === index ? side(index, null) : [side(index, other), side(other, index)],
    );
  }

  pager.go(1);
  const total = `${count === "∞" ? "Infinitely many" : count[0].toUpperCase() + count.slice(1)} tree${count === "1" ? "" : "s"}`;
  const which = items[0].probability ? `${pager.length} most probable` : `first ${pager.length}`;
  const node = html(
    "section",
    { id: "trees" },
    html("h2", {}, total),
    notice(String(pager.length) !== count && `The page has the ${which}.`),
    html(
      "div.bar",
      {},
      pager.length > 1 && [pager.controls.node, html("label", {}, caption("against"), rival)],
      items.some((item) => item.folded) && features,
    ),
    pair,
  );
  return { title: "Trees", node, subject: pager };
}

/** The words, with a label under each marked stretch. A mark of no length stands between two. */
function markedWords(words, marks) {
  const stretch = (start, end, kind = "", label = "") =>
    html(
      `span.stretch.${kind}`,
      {},
      html("span.words", {}, words.slice(start, end).join(" ") || "‸"),
      html("small", {}, label),
    );
  const plain = (start, end) => range(start, end).map((n) => stretch(n, n + 1));
  const pieces = [];
  let done = 0;
  for (const [start, end, kind, label] of marks) {
    if (start < done || (start === end && kind === "fine")) continue;
    pieces.push(plain(done, start), stretch(start, end, kind, label));
    done = end;
  }
  return html("div.marked-words", {}, pieces, plain(done, words.length));
}

export function failureSection({ findings }, words) {
  const item = ({ text, marks }) =>
    html("li", {}, marks.length > 0 && markedWords(words, marks), html("p", {}, arrows(text)));
  const node = html(
    "section",
    { id: "trees" },
    html("h2", {}, "No parse"),
    html("ul.findings", {}, findings.map(item)),
  );
  return { title: "Why no parse", node };
}

export function predictionsSection({ predictions: sentences, legend }) {
  const orders = [
    ["as in the file", sentences],
    ["most errors first", [...sentences].sort((a, b) => b.errors - a.errors)],
  ];
  const pair = html("div.pair");
  const about = html("p.about");
  const order = menu(
    "Order",
    orders.map(([name]) => name),
    0,
    () => pager.go(1),
  );
  const pager = new Pager(sentences.length, "sentence", (index) => {
    const { number, summary, gold, predicted } = orders[order.selectedIndex][1][index];
    const side = (title, items) =>
      frame(
        html("strong", {}, title),
        items.length
          ? items.map(([source, wrong]) =>
              picture(source, (n) => (wrong.includes(n + 1) ? "differs" : "")),
            )
          : "None.",
      );
    fill(about, html("strong", {}, `Sentence ${figure(number)}:`), ` ${summary}`);
    fillPair(pair, side("Gold", gold), side("Predicted", predicted));
  });
  pager.go(1);
  const bar =
    sentences.length > 1 &&
    html("div.bar", {}, pager.controls.node, html("label", {}, caption("order"), order));
  const node = html("section", { id: "sentences" }, bar, about, pair, html("p.aside", {}, legend));
  return { title: "Sentences", node, subject: pager };
}
