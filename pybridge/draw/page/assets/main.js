// Putting the sections on the page, and the keys. A section is {title, node, subject}.

const data = JSON.parse(document.getElementById("data").textContent);
const main = document.querySelector("main");
const keysDialog = document.getElementById("keys");
let sections = [];
let stage = null;

function showSections(shown, ...before) {
  sections = shown.filter(Boolean);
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
  const steps = stage && {
    title: "Steps",
    node: stage.node,
    get subject() {
      return stage.subject;
    },
  };
  const failure = analyses && !analyses.items.length && failureSection(analyses, words);
  const trees = analyses && !failure && treesSection(analyses, words);
  const comparison = sentence.rows && comparisonSection(data.sentences, sentence, stage);
  showSections([failure, steps, trees, comparison], notice(sentence.notice));
  stage?.arrange();
}

/** What the keys move: the section with the focus if it is on screen, else the first well in view. */
function subjectInView() {
  const seen = ({ node }) => {
    const { top, bottom, height } = node.getBoundingClientRect();
    return (Math.min(bottom, innerHeight) - Math.max(top, 0)) / Math.min(height, innerHeight);
  };
  const movable = sections.filter((section) => section.subject && seen(section) > 0);
  const focused = movable.find(
    (section) => section.node.contains(document.activeElement) && seen(section) > 0.2,
  );
  return (focused ?? movable.find((section) => seen(section) > 0.4) ?? movable[0])?.subject;
}

function toggleTheme() {
  const root = document.documentElement;
  const dark = root.dataset.theme
    ? root.dataset.theme === "dark"
    : matchMedia("(prefers-color-scheme: dark)").matches;
  root.dataset.theme = dark ? "light" : "dark";
}

function keyAction({ key, shiftKey, target }) {
  if (key === "?") return () => keysDialog.showModal();
  if (key === "t" || key === "T") return toggleTheme;
  if (stage && /^(\d|Escape)$/.test(key)) {
    return () => {
      const panel = stage.panels[key - 1];
      if (stage.node.contains(target)) target.blur();
      panel?.node.focus();
      stage.single(panel);
    };
  }
  const subject = subjectInView();
  if (!subject) return null;
  const stride = shiftKey ? 10 : 1;
  if (key === "ArrowRight" || key === "PageDown") return () => subject.move(stride);
  if (key === "ArrowLeft" || key === "PageUp") return () => subject.move(-stride);
  if (key === "Home") return () => subject.go(1);
  if (key === "End") return () => subject.go(subject.length);
  if (!subject.toggle) return null;
  if (key === "n" || key === "N") return () => subject.nextParse();
  // Space presses a button that was reached by the keyboard, but not one that was just clicked.
  return key === " " && (target === clicked || !target.matches("button"))
    ? () => subject.toggle()
    : null;
}

let clicked = null;
addEventListener("pointerdown", (event) => (clicked = event.target.closest("button")));
addEventListener("keydown", (event) => {
  if (event.key === "Tab") clicked = null;
  if (
    event.ctrlKey ||
    event.metaKey ||
    event.altKey ||
    keysDialog.open ||
    event.target.matches("select")
  )
    return;
  const action = keyAction(event);
  if (!action) return;
  event.preventDefault();
  action();
});
document.getElementById("theme").onclick = toggleTheme;
document.getElementById("help").onclick = () => keysDialog.showModal();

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
