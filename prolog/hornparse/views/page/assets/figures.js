// Numbers: the comparison table, the growth plot, and the scores of an evaluation.

import { frame } from "./analyses.js";
import {
  arrows,
  clamp,
  counted,
  figure,
  fill,
  greatest,
  html,
  menu,
  notice,
  range,
  svg,
  table,
} from "./elements.js";

const MEASURES = ["inferences", "steps", "edges", "milliseconds"];
const SERIES_COLOURS = 6;
const MOST_SERIES_NAMED = 8;

export function comparisonTable(rows, stage) {
  const ended = rows.filter((row) => row.status === "ended");
  const powers = ended.map((row) => Math.log10(row.inferences || 1));
  const [low, high] = [Math.min(...powers) - 0.1, Math.max(...powers)];
  const columns = ["steps", "edges", "inferences", "milliseconds", "agrees"].filter((name) =>
    rows.some((row) => row[name] !== null),
  );

  function cell(row, name) {
    const value = row[name];
    if (value === null) return html("td");
    if (name === "agrees") return html(`td.${value ? "" : "fault"}`, {}, value ? "yes" : "NO");
    if (name === "milliseconds") return html("td", {}, value.toFixed(1));
    const width = `${(100 * clamp((Math.log10(value || 1) - low) / (high - low), 0, 1)).toFixed()}%`;
    return html(
      "td",
      {},
      figure(value),
      name === "inferences" &&
        ended.length > 0 &&
        html("span.gauge", {}, html("span", { style: { width } })),
    );
  }

  function line(row) {
    const run = stage?.named(row.algorithm);
    const open = () => {
      stage.open(run);
      stage.node.scrollIntoView();
    };
    const name = run
      ? html(
          "button.link",
          { type: "button", title: "Show its steps", onclick: open },
          row.algorithm,
        )
      : row.algorithm;
    const parses = html(`td.${row.status}`, { title: row.note || null }, row.parses ?? row.status);
    return html(
      "tr",
      {},
      html("th", { scope: "row" }, name),
      parses,
      columns.map((column) => cell(row, column)),
    );
  }

  const titles = [
    "algorithm",
    "parses",
    ...columns.map((name) => (name === "milliseconds" ? "ms" : name)),
  ];
  const notes = rows
    .filter((row) => row.note)
    .map((row) => html("li", {}, html("strong", {}, row.algorithm), `: ${arrows(row.note)}`));
  const legend = [
    "The bars are logarithmic.",
    columns.includes("agrees") && " An algorithm agrees if it finds the engine’s trees.",
  ];
  return html(
    "div",
    {},
    html("div.numbers.scroller", {}, table(titles, rows.map(line))),
    html("p.aside", {}, legend),
    html("ul.notes", {}, notes),
  );
}

/** For each algorithm, [length, mean] of `measure` over the sentences on which it ended. */
function growthSeries(sentences, measure) {
  const series = new Map();
  for (const { words, rows } of sentences) {
    for (const row of rows.filter((each) => each.status === "ended" && each[measure] > 0)) {
      if (!series.has(row.algorithm)) series.set(row.algorithm, new Map());
      const byLength = series.get(row.algorithm);
      byLength.set(words.length, [...(byLength.get(words.length) ?? []), row[measure]]);
    }
  }
  const mean = (values) => values.reduce((a, b) => a + b) / values.length;
  const points = (byLength) =>
    [...byLength].map(([length, values]) => [length, mean(values)]).sort((a, b) => a[0] - b[0]);
  return [...series].map(([name, byLength]) => ({ name, points: points(byLength) }));
}

/** Lines on a logarithmic scale. Those of `named` have a colour and a label; the rest are grey. */
function growthPlot(series, measure, named, width) {
  const all = series.flatMap((line) => line.points);
  if (!all.length) return notice(`No run that ended has ${measure}.`);
  const [left, right, top, bottom] = [52, width - 150, 14, 330];
  const lengths = [...new Set(all.map(([length]) => length))].sort((a, b) => a - b);
  const powers = all.map(([, value]) => Math.log10(value));
  const low = Math.floor(
    -greatest(
      powers.map((power) => -power),
      -Infinity,
    ),
  );
  const high = Math.max(low + 1, Math.ceil(greatest(powers, -Infinity)));
  const x = (length) =>
    left + 12 + ((right - left - 12) * (length - lengths[0])) / (lengths.at(-1) - lengths[0] || 1);
  const y = (value) => bottom - ((bottom - top) * (Math.log10(value) - low)) / (high - low);
  const compact = new Intl.NumberFormat("en", { notation: "compact" });
  const text = (classes, across, down, label) =>
    svg(`text.${classes}`, { x: across, y: down }, label);

  const grid = range(low, high + 1).map((power) => [
    svg("path.grid", { d: `M${left} ${y(10 ** power)}H${right}` }),
    text("value", left - 6, y(10 ** power) + 4, compact.format(10 ** power)),
  ]);
  let lastTick = -Infinity;
  const ticks = [];
  for (const length of lengths) {
    if (x(length) - lastTick <= 24) continue;
    lastTick = x(length);
    ticks.push(text("length", lastTick, bottom + 18, length));
  }
  const chosen = series.filter(
    (line) => series.length <= MOST_SERIES_NAMED || named.includes(line.name),
  );
  let lastLabel = -Infinity;
  for (const line of [...chosen].sort((a, b) => b.points.at(-1)[1] - a.points.at(-1)[1])) {
    line.label = lastLabel = Math.max(y(line.points.at(-1)[1]) + 4, lastLabel + 15);
  }
  function drawn(line) {
    const colour = chosen.includes(line)
      ? `colour-${chosen.indexOf(line) % SERIES_COLOURS}`
      : "other";
    const tip = ([length, value]) =>
      svg("title", {}, `${line.name}, ${counted(length, "word")}: ${figure(value)} ${measure}`);
    return svg(
      `g.series.${colour}`,
      {},
      svg("polyline", {
        points: line.points.map(([length, value]) => `${x(length)},${y(value)}`).join(" "),
      }),
      line.points.map((point) =>
        svg("circle", { cx: x(point[0]), cy: y(point[1]), r: 3.5 }, tip(point)),
      ),
      text("name", right + 10, line.label ?? y(line.points.at(-1)[1]) + 4, line.name),
    );
  }
  return svg(
    "svg.growth",
    {
      viewBox: `0 0 ${width} ${Math.max(bottom + 42, lastLabel + 8)}`,
      role: "img",
      "aria-label": `Growth of ${measure} with sentence length`,
    },
    grid,
    ticks,
    text("length", (left + right) / 2, bottom + 37, "words in the sentence"),
    [...series.filter((line) => !chosen.includes(line)), ...chosen].map(drawn),
  );
}

export function comparisonSection(sentences, sentence, stage) {
  const parts = html("div.pair", {}, comparisonTable(sentence.rows, stage));
  if (sentences.length > 1) {
    const plot = html("div");
    const measure = menu("Measure", MEASURES, 0, draw);
    function draw() {
      const name = MEASURES[measure.selectedIndex];
      const named = ["engine", ...(stage?.names ?? [])];
      fill(
        plot,
        growthPlot(growthSeries(sentences, name), name, named, innerWidth < 600 ? 400 : 620),
      );
    }
    draw();
    if (stage) stage.onarrange = draw;
    const legend =
      "The scale is logarithmic. A point is the mean of the sentences of its length, and a run that did not end has none.";
    parts.append(frame([html("strong", {}, "Growth of"), measure], plot, legend));
  }
  return {
    title: "Comparison",
    node: html("section", { id: "comparison" }, html("h2", {}, "Comparison"), parts),
  };
}

export function scoresSection({ titles, rows }) {
  const line = ([name, ...values]) =>
    html(
      "tr",
      {},
      html("th", { scope: "row" }, name),
      values.map((value) => html("td", {}, value)),
    );
  const title = `By ${titles[0]}`;
  const node = html(
    "section",
    { id: "scores" },
    html("h2", {}, title),
    html("div.numbers.scroller", {}, table(titles, rows.map(line))),
  );
  return { title, node };
}

export function totalsList(totals) {
  return html(
    "dl.totals",
    {},
    totals.map(([name, value]) =>
      html("div", {}, html("dt.caption", {}, name), html("dd", {}, value)),
    ),
  );
}
