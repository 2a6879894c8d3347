// The view "Ask Prolog": a program's source, and a top level that gives one answer at a time.
// A query runs only when the reader asks it, never because a link or a reload brought it.

import { clamp, fill, html } from "views/elements.js";
import { Editor } from "./editor.js";
import { isProlog } from "./highlighting.js";
import { actionMenu, button, failureNotice } from "./widgets.js";

const QUERIES_KEPT = 30;

export function queryView(page) {
  const { state } = page;
  const { programs } = page.offered;
  const editor = new Editor("Program", (program) => page.note({ program, edited: "true" }));
  const log = html("div.log.scroller", { role: "log", tabindex: 0, "aria-label": "Answers" });
  const suggestions = html("div.suggestions");
  const input = html("input", {
    type: "text",
    "aria-label": "Query",
    spellcheck: "false",
    autocapitalize: "off",
    autocomplete: "off",
    oninput: () => page.note({ query: input.value }),
    onkeydown: recall,
  });
  const more = button("Next answer", () => answer("next", {}), "", { disabled: "" });
  const form = html("form.bar", { onsubmit: submit }, "?-", input, html("button", {}, "Ask"), more);
  const asked = [];
  let entry = null;

  function submit(event) {
    event.preventDefault();
    const query = input.value.trim();
    if (query === ";" && !more.disabled) more.click();
    if (!query || query === ";") return;
    asked.push(query);
    entry = html("div.entry", {}, html("p.asked", {}, `?- ${query.replace(/^\?-\s*/, "")}`));
    log.append(entry);
    if (log.children.length > QUERIES_KEPT) log.firstChild.remove();
    answer("query", { program: editor.text, query });
  }

  /** Up and down go through the earlier queries, as at a top level. */
  function recall(event) {
    const step = { ArrowUp: -1, ArrowDown: 1 }[event.key];
    if (!step || !asked.length) return;
    const at = asked.lastIndexOf(input.value.trim());
    input.value = asked[at < 0 ? asked.length - 1 : clamp(at + step, 0, asked.length - 1)];
    event.preventDefault();
  }

  async function answer(ask, fields) {
    const [own, byButton] = [entry, document.activeElement === more];
    more.disabled = true;
    const reply = await page.prolog.ask("query", { ask, ...fields });
    if (!reply) return;
    const { error, warnings = [] } = reply;
    if (ask === "query") editor.report(error?.file === "program" ? [error] : warnings);
    const ending = reply.more ? " ;" : ".";
    const result = error ? failureNotice(error) : html("pre.answer", {}, reply.answer, ending);
    own.append(...[reply.printed && html("pre", {}, reply.printed), result].filter(Boolean));
    more.disabled = !reply.more;
    if (byButton) (reply.more ? more : input).focus();
    log.scrollTop = log.scrollHeight;
  }

  async function takeGrammar() {
    const reply = isProlog(state.grammar) ? { text: state.grammar } : await page.ask("program", {});
    if (reply?.error) page.tell(reply.error.text);
    else if (reply) page.replace({ ...state, program: reply.text, query: "" });
  }

  function refresh() {
    editor.text = state.program || programs[0].text;
    const queries = programs.find(({ text }) => text === editor.text)?.queries ?? [];
    input.value = state.query || queries[0] || "";
    const suggest = (query) => {
      input.value = query;
      page.note({ query });
      form.requestSubmit();
    };
    fill(
      suggestions,
      queries.map((query) => button(query, () => suggest(query), "link")),
    );
  }

  const choose = (index) => page.replace({ ...state, program: programs[index].text, query: "" });
  const sources = actionMenu("Load a source…", [
    ["The textbook", programs.map(({ title }) => title), choose],
    ["Your own", ["The rules in the editor, as a DCG"], takeGrammar],
  ]);
  const left = html("div.source-pane", {}, html("div.bar", {}, sources), editor.node);
  const node = html("div.split", {}, left, html("div.toplevel", {}, form, suggestions, log));
  return { node, refresh, sections: [] };
}
