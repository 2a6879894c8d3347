// The sections of a page, and the keys that move them. A section is {title, node, subject}; that
// of the steps also has their `stage`.

const keysDialog = document.getElementById("keys");
let sections = () => [];

/** Let the keys act on the sections that `shown` gives. */
export function steer(shown) {
  sections = shown;
}

export function stepsSection(stage) {
  return {
    title: "Steps",
    node: stage.node,
    stage,
    get subject() {
      return stage.subject;
    },
  };
}

/** What the keys move: the section with the focus if it is on screen, else the first well in view. */
function subjectInView() {
  const seen = ({ node }) => {
    const { top, bottom, height } = node.getBoundingClientRect();
    return (Math.min(bottom, innerHeight) - Math.max(top, 0)) / Math.min(height, innerHeight);
  };
  const movable = sections().filter((section) => section.subject && seen(section) > 0);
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
  const stage = sections().find((section) => section.stage)?.stage;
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
  return key === " " && (target === clicked || !target.matches("button, summary"))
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
    document.querySelector("dialog[open]") ||
    event.defaultPrevented ||
    event.target.closest("select, textarea, input:not([type=range]), [contenteditable]")
  )
    return;
  const action = keyAction(event);
  if (!action) return;
  event.preventDefault();
  action();
});
document.getElementById("theme").onclick = toggleTheme;
document.getElementById("help").onclick = () => keysDialog.showModal();
