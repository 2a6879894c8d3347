// The view "Trees": the analyses, or why there is none, and the choices that a click decides.

import { failureSection, treesSection } from "views/analyses.js";
import { arrows, caption, html, notice } from "views/elements.js";
import { button, download, failureNotice, printedText, refill } from "./widgets.js";

export const FIRST_TREES = 2;
const MOST_TREES = 100;

/** A view is {node, refresh(), show(reply)}; see main.js. Only this one shows the parse's reply. */
export function treesView(page) {
  const { state } = page;
  const node = html("div");
  let pager = null;

  const phrase = ([label, words]) =>
    html("span.phrase", {}, label && html("small", {}, label), words || "ε");

  function decide(decisions) {
    page.change({ decisions });
  }

  function choiceCard({ where, scope, share, analyses, complete }) {
    const option = ({ name, daughters, rule, places, share: size }) => {
      const label = daughters.map(([category, words]) => `[${category} ${words}]`).join(" ");
      const light = () => page.light(places);
      return button(
        [html("span", {}, daughters.map(phrase)), html("small", {}, `${arrows(rule)} · ${size}`)],
        () => decide([...state.decisions, [name, label]]),
        "option.first-choice",
        { "data-key": name, onpointerenter: light, onfocus: light },
      );
    };
    return html(
      "li.choice",
      {},
      html(
        "p",
        {},
        html("strong", {}, where[0]),
        ` “${where[1]}”`,
        scope === "dependent" && caption(` only in ${share}`),
      ),
      analyses.map(option),
      !complete && html("p.aside", {}, "and lesser analyses"),
    );
  }

  function decisionsBar() {
    const undo = ([name, label], index) =>
      button(
        ["✕ ", label],
        () => decide(state.decisions.filter((_, other) => other !== index)),
        "decision",
        { "data-key": `undo ${name}`, title: "Take this decision back" },
      );
    return (
      state.decisions.length > 0 &&
      html("div.bar", {}, caption("decided"), state.decisions.map(undo))
    );
  }

  async function save(format, extension) {
    const number = pager.at;
    const reply = await page.ask("picture", { format, number, decisions: page.decided });
    if (reply?.error) page.tell(reply.error.text);
    else if (reply) download(`tree-${number}.${extension}`, reply.text);
  }

  /** Only the first trees are drawn at each key. The others come when the reader turns to them. */
  async function fetchMore() {
    const reply = await page.ask("parse", { decisions: page.decided, most: MOST_TREES }, "more");
    return reply?.analyses;
  }

  function show({ error, analyses, choices, hint, words, printed }) {
    if (error) {
      pager = null;
      refill(node, decisionsBar(), failureNotice(error), printedText(printed));
      return;
    }
    const section = analyses.items.length
      ? treesSection(analyses, { fetchMore, unfolded: pager?.unfolded })
      : failureSection(analyses, words);
    pager = section.subject;
    if (pager) {
      section.node.querySelector(".bar").append(
        button("Download SVG", () => save("svg", "svg")),
        button("LaTeX", () => save("latex", "tex"), "", { "aria-label": "Download LaTeX" }),
      );
    }
    const cards = choices.length > 0 && [
      html("h2", {}, "Where it is ambiguous"),
      html("ul.choices", {}, choices.map(choiceCard)),
    ];
    refill(node, decisionsBar(), notice(hint), section.node, cards, printedText(printed));
    view.sections = [section];
  }

  const view = { node, show, sections: [] };
  return view;
}
