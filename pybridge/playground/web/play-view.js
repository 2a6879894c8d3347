// The view "Be the parser": the reader makes the moves, and Prolog judges them; see practice/6.

import { arrows, caption, fill, html, menu, range } from "views/elements.js";
import { boxes } from "views/search.js";
import { Stage } from "views/steps.js";
import { placesInUse } from "./watch-view.js";
import { button, failureNotice, refill } from "./widgets.js";

export function playView(page) {
  const { state } = page;
  const [drawing, board] = [html("div.drawing"), html("div.board")];
  const view = { node: html("div.game", {}, board, drawing), refresh, sections: [] };
  const span = [0, 1];
  let last = null;
  let unfolded = false;

  /** Only legal moves are kept, so a refused one changes nothing but the message. */
  async function play(moves, player = state.player) {
    board.ariaBusy = true;
    const reply = await page.ask("practice", { algorithm: player, moves });
    if (!reply) return;
    board.ariaBusy = false;
    if (reply.error) {
      refill(board, last && chooser(last), failureNotice(reply.error));
      fill(drawing);
      return;
    }
    if (reply.algorithm !== last?.algorithm)
      span.splice(0, 2, 0, reply.algorithm === "cyk" ? 1 : 0);
    last = reply;
    page.note({ player: reply.algorithm, moves: reply.verdict.moves });
    draw(reply);
    offer(reply, false);
  }

  function refresh() {
    play(state.moves);
  }

  function draw({ run, words, verdict }) {
    if (!run.steps.length) {
      fill(drawing, boxes("stack", []), boxes("buffer", words));
      page.light([]);
      return;
    }
    // The table numbers the moves as the hints do, without the parser's start.
    const uncounted = run.steps.length - verdict.moves.length;
    const stage = new Stage([{ ...run, uncounted }], [run.name]);
    fill(drawing, stage.node);
    stage.unfold(unfolded);
    stage.onarrange = () => {
      unfolded = stage.unfolded;
      offer(last, false);
    };
    stage.go(stage.length);
    page.light(placesInUse(stage));
  }

  // A cell of the triangle can be clicked in the place of the two menus.
  drawing.onclick = ({ target }) => {
    const cell = target.closest(".triangle td")?.title.split("–");
    if (!cell) return;
    span.splice(0, 2, ...cell.map(Number));
    offer({ ...last, verdict: { ...last.verdict, refusal: null } }, false);
  };

  function chooser({ names }) {
    const select = menu("Parser to play", names, names.indexOf(state.player), (index) =>
      play([], names[index]),
    );
    select.dataset.key = "player";
    return select;
  }

  function spanMenus(words) {
    const places = range(0, words.length + 1);
    const about = [
      (place) => (place < words.length ? `${place}, before ${words[place]}` : `${place}, the end`),
      (place) => (place > 0 ? `${place}, after ${words[place - 1]}` : "0, the beginning"),
    ];
    const mark = () => {
      for (const cell of drawing.querySelectorAll(".triangle td")) {
        cell.classList.toggle("picked", cell.title === span.join("–"));
      }
    };
    const end = (label, side) => {
      span[side] = Math.min(span[side], words.length);
      const select = menu(label, places.map(about[side]), span[side], (place) => {
        span[side] = place;
        mark();
      });
      select.dataset.key = label;
      return html("label", {}, caption(label.toLowerCase()), select);
    };
    mark();
    return html("div.bar", {}, end("From", 0), end("To", 1));
  }

  function hintBox({ text, move, keep }) {
    const kept = state.moves.slice(0, keep ?? Infinity);
    return html(
      "div.notice.hint",
      { role: "alert" },
      html("p", {}, arrows(text)),
      keep !== null && button("Go back there", () => play(kept), "", { "data-key": "back" }),
      move && button("Make that move", () => play([...kept, move]), "", { "data-key": "follow" }),
    );
  }

  function offer(reply, hinted) {
    const { choices, hint, message, played, refusal, rules, status } = reply.verdict;
    const { moves } = state;
    const tool = (label, act, disabled) =>
      button(label, act, "", { "data-key": label, disabled: disabled && "" });
    const short = new Map(unfolded ? [] : reply.folded);
    const named = (label) => arrows(short.get(label) ?? label);
    // An item with its dot first spans no word.
    const spanFor = ([kind, , dot]) => (kind === "item" && dot === 0 ? [span[0], span[0]] : span);
    const choice = ({ move, label, span: spanned }) =>
      button(
        named(label),
        () => play([...moves, spanned ? [...move, ...spanFor(move)] : move]),
        "first-choice",
        { "data-key": JSON.stringify(move), title: label },
      );
    // Kinds of move that have one button share the first row.
    const groups = [...Map.groupBy(choices, ({ group }) => group).values()];
    const rows = [
      groups.filter((group) => group.length === 1).flat(),
      ...groups.filter((group) => group.length > 1),
    ];
    const folded = (title, tag, items) =>
      items.length > 0 &&
      html(
        "details",
        { open: "" },
        html("summary", {}, title),
        html(
          tag,
          {},
          items.map((text) => html("li", {}, named(text))),
        ),
      );
    refill(
      board,
      html(
        "div.bar",
        {},
        chooser(reply),
        tool("Undo", () => play(moves.slice(0, -1)), !moves.length),
        tool("Start again", () => play([]), !moves.length),
        tool("Hint", () => offer(reply, true), status === "won"),
      ),
      html(
        "div.remark-room",
        {},
        html(`p.verdict.${status}`, { role: "alert" }, arrows(message)),
        hinted ? hintBox(hint) : refusal && failureNotice({ text: refusal }),
      ),
      choices.some((each) => each.span) && spanMenus(reply.words),
      rows.map((row) => html("div.offers", {}, row.map(choice))),
      folded("The rules in Chomsky normal form", "ul", rules),
      folded("Your moves", "ol.played", played),
    );
  }

  return view;
}
