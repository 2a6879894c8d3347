// Making elements. Users' words reach the page only as text nodes and attribute values.

// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what it looks for
const CONTROL = /[\0-\x08\v-\x1f]/g;
const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]+/g;

/** Control characters become their pictures, and words of any script keep a rule's order. */
function legible(text) {
  return String(text)
    .replace(CONTROL, (character) => String.fromCharCode(0x2400 + character.charCodeAt(0)))
    .replace(RIGHT_TO_LEFT, "$&\u200e");
}

/** Replace the children of `node`. Lists are flattened, and what is false or null is left out. */
export function fill(node, ...children) {
  node.replaceChildren();
  for (const child of children.flat(Infinity)) {
    if (child instanceof Node) node.append(child);
    else if (child || child === 0) node.append(legible(child));
  }
  return node;
}

function dress(node, classes, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (name === "style") Object.assign(node.style, value);
    else if (name.startsWith("on")) node[name] = value;
    else if (value !== false && value != null) node.setAttribute(name, value);
  }
  if (classes.length) node.classList.add(...classes.filter(Boolean));
  // What scrolls must be within reach of the keyboard.
  if (classes.includes("scroller") && !("tabindex" in attributes)) node.tabIndex = 0;
  return fill(node, children);
}

/** `html("p.notice", {title}, "text")` */
export function html(selector, attributes = {}, ...children) {
  const [tag, ...classes] = selector.split(".");
  return dress(document.createElement(tag), classes, attributes, children);
}

export function svg(selector, attributes = {}, ...children) {
  const [tag, ...classes] = selector.split(".");
  const node = document.createElementNS("http://www.w3.org/2000/svg", tag);
  return dress(node, classes, attributes, children);
}

const ICONS = {
  first: "M3 3h2v10H3zM13 3v10L6 8z",
  back: "M10.5 2.5 12 4 8 8l4 4-1.5 1.5L5 8z",
  play: "M4 2.5v11L13.5 8z",
  pause: "M4 3h3v10H4zM9 3h3v10H9z",
  next: "M5.5 2.5 4 4l4 4-4 4 1.5 1.5L11 8z",
  last: "M11 3h2v10h-2zM3 3v10l7-5z",
  parse: "M2 8.5 3.5 7l3 3 6-6.5L14 5l-7.5 8z",
  close: "M3 4.5 4.5 3 8 6.5 11.5 3 13 4.5 9.5 8l3.5 3.5-1.5 1.5L8 9.5 4.5 13 3 11.5 6.5 8z",
};

function icon(name) {
  return svg(
    "svg.icon",
    { viewBox: "0 0 16 16", "aria-hidden": true },
    svg("path", { d: ICONS[name] }),
  );
}

export function iconButton(name, label, onclick) {
  return html(
    `button.${name}`,
    { type: "button", title: label, "aria-label": label, onclick },
    icon(name),
  );
}

/** A menu of `texts`; `chosen` gets the index. It gives the keys back to the page afterwards. */
export function menu(label, texts, index, chosen) {
  const options = texts.map((text) => html("option", {}, text));
  const node = html("select", { "aria-label": label }, options);
  let pointed = false;
  node.selectedIndex = index;
  node.onpointerdown = () => (pointed = true);
  node.onchange = () => {
    if (pointed) node.blur();
    pointed = false;
    chosen(node.selectedIndex);
  };
  return node;
}

export function checkbox(label, checked, changed) {
  const box = html("input", { type: "checkbox", onchange: () => changed(box.checked) });
  box.checked = checked;
  return html("label.switch", {}, box, label);
}

export const notice = (text) => text && html("p.notice", { role: "note" }, text);
export const caption = (text) => html("span.caption", {}, text);
export const figure = (number) => number.toLocaleString("en");
export const counted = (number, noun) => `${figure(number)} ${noun}${number === 1 ? "" : "s"}`;
export const arrows = (text) => text.replace(/ ->(?=[ .,;]|$)/g, " →");
export const clamp = (number, low, high) => Math.max(low, Math.min(number, high));
export const greatest = (numbers, least = 0) => numbers.reduce((a, b) => Math.max(a, b), least);
export const range = (from, to) =>
  Array.from({ length: Math.max(0, to - from) }, (_, n) => from + n);

export function table(titles, rows) {
  const head = html(
    "tr",
    {},
    titles.map((title) => html("th", { scope: "col" }, title)),
  );
  return html("table", {}, html("thead", {}, head), html("tbody", {}, rows));
}

/** Scroll `box`, but never the page, so that `node` shows with `margin` pixels above and below. */
export function reveal(box, node, margin = 8) {
  if (!node) return;
  const outer = box.getBoundingClientRect();
  const inner = node.getBoundingClientRect();
  const shift = (before, after) => (before < 0 ? before : clamp(after, 0, before));
  box.scrollLeft += shift(
    inner.left - outer.left - 8,
    inner.right - outer.left - box.clientWidth + 8,
  );
  box.scrollTop += shift(
    inner.top - outer.top - margin,
    inner.bottom - outer.top - box.clientHeight + margin,
  );
}

/** First, back, play, next, last and a slider for `subject`; see steps.js. Play is optional. */
export function controls(subject, unit) {
  const play = subject.toggle && iconButton("play", "Play", () => subject.toggle());
  const slider = html("input", {
    type: "range",
    min: 1,
    "aria-label": unit,
    oninput: () => subject.go(Number(slider.value)),
  });
  const place = html("span.place");
  const node = html(
    "div.controls",
    {},
    iconButton("first", `First ${unit}`, () => subject.go(1)),
    iconButton("back", `Previous ${unit}`, () => subject.move(-1)),
    play,
    iconButton("next", `Next ${unit}`, () => subject.move(1)),
    iconButton("last", `Last ${unit}`, () => subject.go(subject.length)),
    slider,
    place,
  );
  let wasPlaying = false;
  function update(playing = false) {
    slider.max = subject.length;
    slider.value = subject.at;
    place.style.minWidth = `${2 * figure(subject.length).length + 2}ch`;
    fill(place, `${figure(subject.at)} / ${figure(subject.length)}`);
    if (playing === wasPlaying) return;
    wasPlaying = playing;
    fill(play, icon(playing ? "pause" : "play"));
    play.title = play.ariaLabel = playing ? "Pause" : "Play";
  }
  return { node, update };
}
