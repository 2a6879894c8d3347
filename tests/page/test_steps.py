"""The parsers side by side, driven in a browser."""

import re

import pytest
from support import ROOT, lines

from pybridge import (
    DependencyGrammar,
    DependencyGraph,
    Grammar,
    Rule,
    Word,
    algorithms,
    comparison_page,
    oracle_trace,
    trace,
    trace_page,
)

WAITER = "s -> np vp; np -> d n; vp -> v | v np; d -> 'the'; n -> 'waiter' | 'meal'; v -> 'brought'"
SENTENCE = "the waiter brought the meal"
MEAL = "bring the meal of the day"
TABLE = "bring the meal to the table"


@pytest.fixture(scope="module")
def waiter():
    return Grammar.from_text(lines(WAITER))


@pytest.fixture
def tab(visit, waiter):
    """Top-down takes 21 steps, and Earley 29."""
    return visit(comparison_page(waiter, SENTENCE, algorithms=["top-down", "earley"]))


def places(tab):
    return tab.eval_on_selector_all(".panel", "all => all.map(p => Number(p.dataset.step))")


def texts(scope, selector):
    return scope.locator(selector).all_text_contents()


def press(tab, *keys):
    for key in keys:
        tab.keyboard.press(key)
    return places(tab)


def scrub(scope, step):
    scope.locator("input[type=range]").first.fill(str(step))


def shown(text):
    return text.replace(" -> ", " → ")


def test_buttons_and_sliders_move_together_or_singly(tab):
    together, first = tab.locator(".together"), tab.locator(".panel").first
    together.get_by_label("Next step").click(click_count=3)
    assert places(tab) == [4, 4]
    first.get_by_label("Next step").click()
    assert places(tab) == [5, 4]
    together.get_by_label("Previous step").click()
    assert places(tab) == [4, 3]
    scrub(together, 25)
    assert places(tab) == [21, 25]
    scrub(first, 2)
    assert places(tab) == [2, 25]


def test_keyboard(tab):
    assert press(tab, "ArrowLeft") == [1, 1]
    assert press(tab, "ArrowRight", "PageDown", "Shift+ArrowRight", "PageUp") == [12, 12]
    assert press(tab, "2", "ArrowRight") == [12, 13]
    assert press(tab, "1", "Home") == [1, 13]
    assert press(tab, "0", "End", "ArrowRight") == [21, 29]
    assert press(tab, "ArrowLeft") == [21, 28]  # the shorter run waits for the longer
    assert press(tab, "Shift+ArrowLeft") == [18, 18]
    assert press(tab, "Home", "1", "n") == [20, 1]
    assert texts(tab, ".comment .success") == ["accept"]
    assert press(tab, "Escape", "?", "ArrowRight") == [20, 1]
    assert tab.locator("dialog").is_visible()


def test_playing(tab):
    tab.clock.install()
    tab.clock.pause_at("2100-01-01")
    tab.locator(".together").get_by_label("Next step").click()
    assert press(tab, "Space") == [3, 3]  # it plays, and does not press that button again
    tab.clock.run_for(1700)
    assert press(tab, "Space") == [5, 5]
    tab.clock.run_for(5000)
    assert places(tab) == [5, 5]
    tab.locator(".panel").first.get_by_label("Play").click()
    tab.clock.run_for(60_000)
    assert places(tab) == [21, 5]
    assert tab.get_by_label("Pause").count() == 0


def test_every_step_of_every_algorithm_has_its_sentence_and_its_source(visit):
    grammar = Grammar.from_text(lines("s -> n v; n -> 'owls' | 'mice'; v -> v2 n; v2 -> 'hunt'"))
    runs = [trace(grammar, "owls hunt mice", name) for name in algorithms() if name != "engine"]
    seen = visit(trace_page(*runs)).evaluate("""() => [...document.querySelectorAll(".panel")].map(panel => {
        const steps = [];
        while (steps.length < panel.querySelector("input").max) {
            steps.push([".comment", ".clause pre"].map(part => panel.querySelector(part).textContent));
            panel.querySelector(".next").click();
        }
        return steps;
    })""")
    assert seen == [
        [[f"{s.action} {shown(s.comment)}", s.clause.text] for s in run] for run in runs
    ]
    for clause in {clause for run in runs for clause in run.clauses if clause.file != "<program>"}:
        assert clause.text in (ROOT / clause.file).read_text("utf-8")


def test_backtracking_strikes_out_the_dead_end(tab):
    panel = tab.locator(".panel").first
    scrub(panel, 10)
    assert texts(panel, ".move.dead, .retreat") == []
    scrub(panel, 11)
    assert texts(panel, ".move.dead td:first-child") == ["8", "9", "10"]
    assert texts(panel, ".retreat") == ["↰ back to step 7"]
    assert texts(panel, ".stack .box") == ["v", "np"]
    assert texts(panel, ".input .box") == ["brought", "the", "meal"]
    assert panel.locator(".search circle.dead").count() == 3
    panel.locator(".move.dead").first.click()
    assert places(tab)[0] == 8


def test_a_conflict_is_named_where_it_is_met(visit):
    run = trace(Grammar.load("restaurant"), MEAL, "shift-reduce")
    tab = visit(trace_page(run))
    assert texts(tab, ".conflict") == [""]
    scrub(tab, run.conflicts[0].step)
    assert shown(f"conflict: {run.conflicts[0].rules[0]}") in texts(tab, ".conflict")[0]


def test_breadth_first_sets_a_branch_aside_without_striking_it_out(visit, waiter):
    tab = visit(trace_page(trace(waiter, SENTENCE, "top-down-breadth-first")))
    scrub(tab, 7)
    assert texts(tab, ".move.waiting td:first-child") == ["6"]
    assert texts(tab, ".move.dead") == []


def test_arcs_agenda_and_what_an_edge_was_built_from(visit):
    run = trace(Grammar.load("restaurant"), MEAL)
    step = next(s for s in run if s.rule == "np -> np pp" and run.edges[s.state.edge].complete)
    edge = run.edges[step.state.edge]
    tab = visit(trace_page(run))
    scrub(tab, step.number)
    entered = [
        shown(run.edges[s.state.edge].text) for s in run.steps[: step.number] if s.state.edge
    ]
    assert sorted(texts(tab, ".sheet .edge")) == sorted(entered)
    waiting = [run.edges[number] for number in step.state.agenda]
    assert texts(tab, ".agenda .edge") == [f"{shown(e.text)}{e.start}–{e.end}" for e in waiting]
    arc = tab.locator(".arc.current").bounding_box()
    for x, node in (arc["x"], edge.start), (arc["x"] + arc["width"], edge.end):
        circle = tab.locator(".node").nth(node).bounding_box()
        assert circle["x"] < x < circle["x"] + circle["width"]

    press(tab, "End")
    tab.locator(f".sheet [data-edge='{edge.number}']").click()
    assert texts(tab, ".origin .parent") == ["np → np • pp1–3", "pp → prep np •3–6"]
    assert sorted(texts(tab, ".sheet .edge.parent")) == ["np → np • pp", "pp → prep np •"]
    tab.locator(".origin .parent").last.press("Enter")
    assert "pp → prep np • over “of the day”" in texts(tab, ".origin")[0]
    tab.locator(".origin .link").click()
    assert "pp → prep np • from 3 to 6" in texts(tab, ".comment")[0]
    assert tab.locator(".origin").is_hidden()


def test_triangle(visit):
    tab = visit(trace_page(trace(Grammar.load("restaurant"), MEAL, "cyk")))
    assert tab.locator(".triangle td").count() == 21
    press(tab, "End")
    assert texts(tab, "td[title='1–6'] .edge") == ["np0.000972"]  # 0.2 × 0.09 × 0.054
    tab.locator("td[title='0–6']").get_by_text("s×2").click()
    assert texts(tab, ".cell .parent") == ["np0.000972", "verb0.4"]
    assert "other ways" in texts(tab, ".origin")[0]
    press(tab, "Home")
    assert texts(tab, ".cell .edge") == []


def test_nivre(visit):
    graph = DependencyGraph(["bring", "the", "meal"], [0, 3, 1], ["root", "det", "object"])
    tab = visit(trace_page(oracle_trace(graph)))
    scrub(tab, 3)
    assert [texts(tab, f".{row} .box") for row in ("stack", "buffer")] == [["bring"], ["meal"]]
    assert texts(tab, ".arc") == texts(tab, ".arc.leftward.current") == ["det"]
    press(tab, "End")
    assert texts(tab, ".arc") == ["det", "object", "root"]
    assert texts(tab, ".arc.rightward") == ["object"]


def test_constraint_table(visit):
    grammar = DependencyGrammar.load("restaurant-constraints")
    tab = visit(comparison_page(grammar, TABLE, algorithms="constraints"))
    scrub(tab, 2)
    assert texts(tab, ".candidates .box") == ["root", "det3 meal", "det6 table"]
    scrub(tab, 10)
    assert texts(tab, ".removed.current") == ["object1 bring", "iobject1 bring"]
    assert tab.locator(".removed").count() == 5
    press(tab, "n")
    assert tab.locator(".chosen").count() == tab.locator(".arc").count() == 6


def test_choosing_parsers_and_a_refusal(visit):
    tab = visit(comparison_page(Grammar.load("restaurant"), "he slept"))

    def names():
        return tab.eval_on_selector_all(".panel", "all => all.map(p => p.ariaLabel)")

    assert names() == ["shift-reduce", "earley"]
    assert texts(tab, "#comparison tbody th") == algorithms()
    tab.get_by_text("Add a parser").click()
    tab.get_by_label("Close earley").click()
    tab.get_by_label("Algorithm").first.select_option("top-down")
    tab.locator("#comparison").get_by_role("button", name="island").click()
    assert names() == ["top-down", "cyk", "island"]
    assert "left-recursive rule np → np pp" in texts(tab, ".panel .notice")[0]
    assert texts(tab, ".panel .place")[0] == "1 / 100"


def test_growth_plot_and_changing_the_sentence(visit):
    sentences = ["bring the meal" + " of the day" * count for count in (2, 0, 1)]
    grammar = Grammar.load("restaurant")
    tab = visit(comparison_page(grammar, *sentences, algorithms=["earley", "shift-reduce"]))
    tab.get_by_label("Measure").select_option("steps")
    steps = sorted(len(trace(grammar, sentence)) for sentence in sentences)
    expected = [
        f"earley, {n} words: {count} steps" for n, count in zip((3, 6, 9), steps, strict=True)
    ]
    assert texts(tab.locator(".series").first, "title") == expected
    tab.get_by_label("Sentence", exact=True).select_option(index=1)
    assert texts(tab, "#trees h2") == ["1 tree"]
    assert texts(tab, ".panel .place")[0] == f"1 / {steps[0]}"


def test_a_long_run_is_cut_and_draws_only_its_latest_steps(visit):
    pairs = " | ".join(f"{left} {right}" for left in "abcd" for right in "abcd")
    grammar = Grammar.from_text("\n".join(f"{head} -> {pairs} | 'fish'" for head in "abcd"))
    names = ["shift-reduce", "passive-chart", "cyk"]
    runs = [trace(grammar, ["fish"] * 14, name, max_steps=5100) for name in names]
    tab = visit(trace_page(*runs))
    assert press(tab, "End", "ArrowLeft") == [4999] * 3
    assert (
        texts(tab, ".panel .notice")
        == ["The run is cut after 5,000 steps; the parser goes on."] * 3
    )
    assert tab.locator(".panel *").count() < 5000


HOSTILE = [
    "</script><script>console.error(1)</script>",
    "<img src=x onerror=console.error(2)>",
    "<!--",
    "\"'&amp;\\",
    "$title${data}`",
    "__proto__",
    "日本語🦉",
]


def test_words_stay_text(visit):
    rules = [Rule("<b>", [word, "<b>"], 0.1) for word in map(Word, HOSTILE)]
    grammar = Grammar.from_rules([*rules, Rule("<b>", [Word("z")], 0.3)])
    words = [*HOSTILE, "z"]
    page = comparison_page(grammar, words, HOSTILE, algorithms=["top-down", "earley", "cyk"])
    tab = visit(page)
    assert tab.title() == " ".join(words) + " · Hornparse"
    assert texts(tab, ".input .box") == texts(tab, ".wordline .word") == words
    assert texts(tab, ".triangle .word") == words
    assert [text for text in texts(tab, "#trees text") if text != "<b>"] == words
    press(tab, "End")
    tab.locator(".cell .edge").first.click()
    assert tab.locator("img, b, body script:not(body > *)").count() == 0
    tab.get_by_label("Sentence", exact=True).select_option(index=1)
    assert HOSTILE[0] in texts(tab, ".marked-words")[0]
    assert tab.locator("img, b").count() == 0


def test_right_to_left_words_keep_the_order_of_their_rule(visit):
    tab = visit(trace_page(trace(Grammar.from_text("s -> 'אב' 'גד'"), "אב גד", "top-down")))
    scrub(tab, 2)
    lefts = (
        tab.locator(".move.current td")
        .nth(2)
        .evaluate("""cell => ["אב", "גד"].map(word => {
        const range = new Range(), at = cell.textContent.indexOf(word);
        range.setStart(cell.firstChild, at);
        range.setEnd(cell.firstChild, at + 2);
        return range.getBoundingClientRect().left;
    })""")
    )
    assert lefts[0] < lefts[1]


@pytest.mark.parametrize(("width", "height"), [(360, 740), (1024, 768), (1920, 1080)])
def test_the_page_fits_its_screen(visit, width, height):
    page = comparison_page(
        Grammar.load("restaurant"), MEAL, "he slept", algorithms=["shift-reduce", "earley"]
    )
    tab = visit(page, width, height)
    press(tab, "End")
    assert tab.evaluate("document.documentElement.scrollWidth") <= width
    first, second = (panel.bounding_box() for panel in tab.locator(".panel").all())
    assert (first["y"] == second["y"]) == (width > 600)
    assert width < 600 or first["y"] + first["height"] <= height


def test_light_and_dark(visit, waiter):
    tab = visit(trace_page(trace(waiter, SENTENCE)), color_scheme="dark")

    def brightness():
        return int(
            re.findall(r"\d+", tab.evaluate("getComputedStyle(document.body).backgroundColor"))[0]
        )

    assert brightness() < 50
    press(tab, "t")
    assert brightness() > 200


def test_a_notebook_gets_a_frame_that_works(visit, waiter, tmp_path):
    notebook = tmp_path / "notebook.html"
    frame = trace_page(trace(waiter, SENTENCE))._repr_html_()
    notebook.write_text(f"<meta charset=utf-8><link rel=icon href=data:,>{frame}", "utf-8")
    inside = visit(notebook).frame_locator("iframe")
    inside.get_by_label("Last step").first.click()
    assert texts(inside, ".panel .place") == ["29 / 29"]
