"""Making and saving pages, from the shell and from Python."""

import pickle
import re

import pytest
from support import ROOT, hornparse, lines

from pybridge import (
    DependencyGrammar,
    Grammar,
    InputError,
    UsageError,
    comparison_page,
    forest_page,
    trace,
    trace_page,
)


@pytest.mark.parametrize(
    ("grammar", "sentence", "status", "panels"),
    [
        ("restaurant", "He slept.", 0, ["shift-reduce", "earley"]),
        ("restaurant", "he he", 1, ["shift-reduce", "earley"]),
        ("restaurant-constraints", "bring the meal", 0, ["nivre", "constraints"]),
    ],
)
def test_compare_writes_the_page_and_prints_its_table(
    visit, tmp_path, grammar, sentence, status, panels
):
    file = tmp_path / "l'été 1.html"
    done = hornparse("compare", grammar, sentence, "--html", file, env={"LC_ALL": "C"})
    assert done.returncode == status
    assert list(tmp_path.iterdir()) == [file]
    assert str(ROOT) not in file.read_text("utf-8")
    tab = visit(file)
    assert tab.eval_on_selector_all(".panel", "all => all.map(p => p.ariaLabel)") == panels
    assert tab.locator(".findings").count() == status
    row = tab.locator("#comparison tr", has=tab.get_by_text(panels[0], exact=True))
    printed = next(line for line in done.stdout.splitlines() if line.startswith(f"{panels[0]} "))
    assert [cell for cell in row.locator("td").all_text_contents() if cell][:3] == printed.split()[
        1:4
    ]


@pytest.mark.parametrize(
    ("html", "complaint"),
    [
        ("lost/page.html", "lost"),
        (".", "folder"),
        ("-", "name of a file"),
        ("./g.cfg", "overwrite"),
    ],
)
def test_a_bad_place_for_the_page(tmp_path, html, complaint):
    (grammar := tmp_path / "g.cfg").write_text("s -> 'x'")
    done = hornparse("compare", "g.cfg", "x", "--html", html, cwd=tmp_path)
    assert (done.returncode, done.stdout) == (2, "")
    assert complaint in done.stderr
    assert list(tmp_path.iterdir()) == [grammar]
    assert grammar.read_text() == "s -> 'x'"


def test_saving_replaces_the_file_and_never_writes_into_it(tmp_path):
    page = forest_page(Grammar.load("restaurant").parse("he slept"))
    (file := tmp_path / "page.html").write_text("old")
    (tmp_path / "held open").hardlink_to(file)
    pickle.loads(pickle.dumps(page)).save(file)
    assert file.read_text("utf-8") == str(page) == page.html
    assert (tmp_path / "held open").read_text() == "old"
    with pytest.raises(InputError):
        page.save(tmp_path / "lost" / "page.html")


def test_settings_go_to_the_algorithms_that_take_them(visit):
    grammar = Grammar.load("restaurant")
    names = ["shift-reduce", "textbook-earley", "engine", ROOT / "examples/strategies/lookahead.pl"]
    tab = visit(comparison_page(grammar, "the meal", algorithms=names, start="np", first=True))
    assert tab.locator(".panel .notice").count() == 0
    tab.keyboard.press("End")
    assert tab.locator(".comment .action").first.text_content() == "accept"
    assert tab.locator(".clause figcaption").last.text_content().startswith("lookahead.pl, line")
    assert tab.locator("#trees h2").text_content() == "1 tree"


def test_a_grammar_that_only_prolog_itself_can_run(visit):
    grammar = Grammar.from_text(lines("s --> [a], !, t.; t --> [b]."))
    tab = visit(comparison_page(grammar, "a b"))
    assert tab.locator("#trees h2").text_content() == "1 tree"
    assert tab.locator(".panel").first.get_attribute("aria-label") == "dcg"


@pytest.mark.parametrize(
    "goal", ["spin :- spin.", "spin :- sleep(1000).", "spin :- repeat, catch(spin, _, true), fail."]
)
@pytest.mark.filterwarnings("ignore::pybridge.HornparseWarning")
def test_a_page_ends_whatever_the_goals_do(goal):
    grammar = Grammar.from_text(f"s --> [a], {{spin}}.\n{goal}")
    page = comparison_page(grammar, "a", algorithms=["dcg", "earley"], budget=50_000)
    assert "The trees are not shown" in page.html
    assert page.html.count('"status":"stopped"') == 2


def test_many_sentences(visit):
    sentences = [["x"] * length for length in range(14)]
    tab = visit(
        comparison_page(Grammar.from_text("s -> 'x' s |"), *sentences, algorithms=["cyk", "earley"])
    )
    assert tab.locator(".series").first.locator("circle").count() == 14
    tab.get_by_label("Sentence", exact=True).select_option(index=13)
    assert "first 12 sentences" in tab.locator(".notice").text_content()


def test_a_clause_with_operators_of_its_own_is_cited_whole():
    run = trace(DependencyGrammar.load("restaurant-constraints"), "bring the meal to the table")
    assert all(re.search(r"\.\s*(%.*)?$", clause.text) for clause in run.clauses)


@pytest.mark.parametrize(
    "make",
    [
        trace_page,
        lambda: trace_page("earley"),
        lambda: forest_page("he slept"),
        lambda: comparison_page("restaurant", "he slept"),
        lambda: comparison_page(Grammar.load("restaurant")),
        lambda: comparison_page(Grammar.load("restaurant"), "he slept", algorithms=["erley"]),
        lambda: comparison_page(Grammar.load("restaurant"), "he slept", algorithms=[3]),
        lambda: comparison_page(DependencyGrammar.load("restaurant-drules"), "go", budget=3),
    ],
)
def test_misuse(make):
    with pytest.raises(UsageError):
        make()
