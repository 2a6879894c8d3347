// Bringing work in and out: the menu of examples, files, links, and the licences.

import { fill, html } from "views/elements.js";
import { linkTo } from "./state.js";
import { actionMenu, button, download } from "./widgets.js";

const LARGEST_FILE = 20_000_000;

function examplesMenu(page) {
  const { examples } = page.offered;
  const group = (label) => {
    const own = examples.filter((example) => example.group === label);
    return [label, own.map(({ title }) => title), (index) => page.replace(own[index])];
  };
  const { earlier } = page.shelf;
  return actionMenu("Examples", [
    ["This page", [`${page.first.name}, as it began`], () => page.replace(page.first)],
    ...[...new Set(examples.map((example) => example.group))].map(group),
    [
      "Your earlier work",
      earlier.map(({ name, sentence }) => `${name}: ${sentence.slice(0, 40)}`),
      (index) => page.replace(earlier[index]),
    ],
  ]);
}

/** Prolog decodes a file, so that it is read as the command line would read it. */
async function fileText(page, file) {
  if (file.size > LARGEST_FILE) throw new Error("it is too large for the playground");
  const scratch = { opened: new Uint8Array(await file.arrayBuffer()) };
  const reply = await page.prolog.ask("decode", { ask: "decode", file: "/tmp/opened", scratch });
  if (!reply || reply.error) {
    const { line, text = "another file was opened" } = reply?.error ?? {};
    throw new Error(line ? `line ${line}: ${text}` : text);
  }
  return reply.text;
}

/** A button that lets the reader choose a file. `opened` gets its name and text. */
function openButton(page, label, opened) {
  const picker = html("input", { type: "file", hidden: "" });
  picker.onchange = async () => {
    const [file] = picker.files;
    if (!file) return;
    try {
      opened(file.name, await fileText(page, file));
    } catch (error) {
      page.tell(`${file.name} was not opened: ${error.message}`);
    }
    picker.value = "";
  };
  return [button(label, () => picker.click()), picker];
}

/** Only what the present view shows goes into the link, besides the grammar and the sentence. */
async function share({ state }) {
  const own = {
    trees: ["decisions"],
    watch: ["open"],
    play: ["player", "moves"],
    algorithm: ["strategy"],
    query: ["program", "query"],
  };
  const others = Object.keys(own).flatMap((view) => (view === state.view ? [] : own[view]));
  const fields = Object.entries(state).filter(([key]) => !others.includes(key));
  const link = await linkTo(Object.fromEntries(fields));
  const dialog = document.getElementById("share");
  const field = dialog.querySelector("textarea");
  field.value = link;
  dialog.querySelector(".notice").hidden = location.protocol !== "file:";
  document.getElementById("copy").onclick = async () => {
    field.select();
    await navigator.clipboard?.writeText(link).then(
      () => dialog.close(),
      () => {}, // it stays selected, to be copied by hand
    );
  };
  dialog.showModal();
  field.select();
}

export function fillToolbar(page) {
  const { state } = page;
  fill(
    document.getElementById("files"),
    html("span", { id: "examples" }, examplesMenu(page)),
    openButton(page, "Open", (name, grammar) =>
      page.replace({ name, grammar, sentence: state.sentence, view: state.view }),
    ),
    button("Save", () => download(state.name, state.grammar)),
    button("Share", () => share(page)),
  );
  fill(
    document.getElementById("second-tools"),
    openButton(page, "Choose a file", (secondName, second) =>
      page.replace({ ...state, secondName, second }),
    ),
    button("Download it", () => download(page.secondFile || "lexicon.txt", state.second)),
  );
  const licences = document.getElementById("licences");
  document.getElementById("about").onclick = () => licences.showModal();
  fill(
    licences.querySelector("div"),
    page.offered.licences.map(({ name, text }) => [html("h3", {}, name), html("pre", {}, text)]),
  );
}

/** The menu gains an entry when work is set aside. */
export function renewExamples(page) {
  const holder = document.getElementById("examples");
  const focused = holder.contains(document.activeElement);
  const fresh = examplesMenu(page);
  fresh.selectedIndex = focused ? Math.min(holder.firstChild.selectedIndex, fresh.length - 1) : 0;
  fill(holder, fresh);
  if (focused) fresh.focus();
}
