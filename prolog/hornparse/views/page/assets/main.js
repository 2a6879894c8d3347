// A saved page: its data, put into sections.

import { failureSection, predictionsSection, treesSection } from "./analyses.js";
import { fill, html, menu, notice } from "./elements.js";
import { comparisonSection, scoresSection, totalsList } from "./figures.js";
import { steer, stepsSection } from "./sections.js";
import { Stage } from "./steps.js";

const data = JSON.parse(document.getElementById("data").textContent);
const main = document.querySelector("main");
let stage = null;

function showSections(shown, ...before) {
  const sections = shown.filter(Boolean);
  steer(() => sections);
  const link = ({ title, node }) =>
    html("button.link", { type: "button", onclick: () => node.scrollIntoView() }, title);
  fill(document.querySelector("nav"), sections.length > 1 && sections.map(link));
  fill(
    main,
    before,
    sections.map((section) => section.node),
  );
}

function showSentence(index) {
  const sentence = data.sentences[index];
  const { runs, analyses, words } = sentence;
  stage?.play(null);
  stage = runs?.length ? new Stage(runs, stage?.names ?? sentence.open) : null;
  const steps = stage && stepsSection(stage);
  const failure = analyses && !analyses.items.length && failureSection(analyses, words);
  const trees = analyses && !failure && treesSection(analyses);
  const comparison = sentence.rows && comparisonSection(data.sentences, sentence, stage);
  showSections([failure, steps, trees, comparison], notice(sentence.notice));
  stage?.arrange();
}

const heading = document.getElementById("heading");
if (data.sentences?.length > 1) {
  const texts = data.sentences.map(({ words }) => words.join(" "));
  fill(heading.firstChild, menu("Sentence", texts, 0, showSentence));
}
if (data.source) heading.append(html("span.source", {}, data.source));
if (data.sentences) showSentence(0);
else
  showSections(
    [data.predictions.length && predictionsSection(data), scoresSection(data.table)],
    totalsList(data.totals),
    notice(data.notice),
  );
