// Small parts that the playground's views share.

import { arrows, fill, html } from "views/elements.js";

export function button(label, onclick, classes = "", attributes = {}) {
  return html(`button.${classes}`, { type: "button", onclick, ...attributes }, label);
}

/** A finding that stands in the place of a result. */
export function failureNotice({ text, file, line }) {
  const place = line ? `${file.split("/").at(-1)}, line ${line}: ` : "";
  return html("p.notice.failure", { role: "alert" }, place, arrows(text));
}

/** What a grammar's goals or a query have printed. */
export function printedText(text) {
  return text && html("pre.printed.scroller", { tabindex: 0 }, text);
}

/** A menu that does something, and then shows its title again. A group is [label, texts, act]. */
export function actionMenu(title, groups) {
  const actions = groups.flatMap(([, texts, act]) => texts.map((_, index) => () => act(index)));
  const group = ([label, texts]) =>
    texts.length > 0 &&
    html(
      "optgroup",
      { label },
      texts.map((text) => html("option", {}, text)),
    );
  const node = html(
    "select.actions",
    { "aria-label": title },
    html("option", {}, title),
    groups.map(group),
  );
  // The arrow keys change a closed menu at once. They must be able to pass on to the next entry.
  let byKey = false;
  node.addEventListener("keydown", ({ key }) => (byKey = key !== "Enter"));
  node.addEventListener("pointerdown", () => (byKey = false));
  node.addEventListener("blur", () => (node.selectedIndex = 0));
  node.onchange = () => {
    const act = actions[node.selectedIndex - 1];
    if (!byKey) node.selectedIndex = 0;
    act?.();
  };
  return node;
}

/** Replace the children of `node`, and give the focus back to the control with the same key. */
export function refill(node, ...children) {
  const focused = node.contains(document.activeElement) && document.activeElement;
  fill(node, children);
  if (!focused) return;
  const controls = [...node.querySelectorAll("[data-key]:not(:disabled)")];
  const same = controls.find((control) => control.dataset.key === focused.dataset.key);
  const first = controls.find((control) => control.matches(".first-choice"));
  (node.contains(focused) ? focused : (same ?? first ?? controls[0]))?.focus({
    preventScroll: true,
  });
}

export function download(name, text, type = "text/plain") {
  const url = URL.createObjectURL(new Blob([text], { type }));
  html("a", { href: url, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(url), 60_000);
}
