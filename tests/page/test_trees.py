"""Ambiguity and failure, driven in a browser."""

import pytest
from support import lines

from pybridge import DependencyGrammar, Grammar, comparison_page, forest_page

MEAL = "bring the meal of the day"
AGREEMENT = "S -> D[NUM=?n] N[NUM=?n]; D[NUM=sg] -> 'this'; N[NUM=pl] -> 'dogs'"


def texts(scope, selector):
    return scope.locator(selector).all_text_contents()


def each_side(tab, selector):
    return [texts(frame, selector) for frame in tab.locator("#trees .frame").all()]


def test_two_trees_with_their_probabilities_and_difference(visit):
    tab = visit(forest_page(Grammar.load("restaurant").parse(MEAL)))
    first, second = texts(tab, "figcaption")
    assert "4.6656e-05" in first
    assert "54.5%" in first
    assert "3.888e-05" in second
    assert each_side(tab, ".differs text") == [["np"], []]
    assert each_side(tab, ".reshaped text") == [["vp"], ["vp"]]
    assert "Only here: np “the meal of the day”" in texts(tab, ".aside")[0]
    inks = "all => all.map(text => getComputedStyle(text).fill)"
    plain = set(tab.eval_on_selector_all(".part:not(.differs) text", inks))
    assert len(plain) == 1
    assert plain.isdisjoint(tab.eval_on_selector_all(".differs text", inks))


def test_paging_and_choosing_the_other_tree(visit):
    forest = Grammar.load("restaurant").parse(MEAL + " to the waiter" * 2)
    trees = list(forest.ranked())
    tab = visit(comparison_page(forest.grammar, forest.words, algorithms="cyk"))
    tab.locator("nav").get_by_text("Trees").click()
    tab.keyboard.press("ArrowRight")
    assert each_side(tab, "strong") == [["Tree 2"], ["Tree 3"]]
    assert tab.locator(".panel").get_attribute("data-step") == "1"
    parts = [set(tree.constituents()) for tree in trees]
    rival = next(n for n in range(3, 14) if parts[n] - parts[1] and parts[1] - parts[n])
    tab.get_by_label("Compare with").select_option(f"tree {rival + 1}")
    sides = each_side(tab, ".differs text")
    for mine, other, marked in zip((1, rival), (rival, 1), sides, strict=True):
        theirs = trees[other].constituents()
        assert marked == [found[0] for found in trees[mine].constituents() if found not in theirs]
        assert marked
    tab.get_by_label("Compare with").select_option("no other")
    assert each_side(tab, ".differs, .reshaped") == [[]]


@pytest.mark.parametrize(
    ("grammar", "words", "heading", "held"),
    [
        ("p -> q; q -> p | 'x'", 1, "Infinitely many trees", 20),
        ("n -> n n | 'x'", 20, "1,767,263,190 trees", 100),
    ],
)
def test_more_trees_than_a_page_holds(visit, grammar, words, heading, held):
    tab = visit(forest_page(Grammar.from_text(lines(grammar)).parse(["x"] * words)))
    assert texts(tab, "h2")[0] == heading
    assert texts(tab, ".notice") == [f"The page has the first {held}."]
    assert tab.locator(".differs").count() > 0


def test_features_are_folded_until_they_are_asked_for(visit):
    grammar = Grammar.from_text(lines(AGREEMENT + "; N[NUM=sg] -> 'dog'"))
    tab = visit(comparison_page(grammar, "this dog", algorithms=["shift-reduce", "earley"]))
    tab.keyboard.press("End")
    assert "S → D N •" in texts(tab, ".sheet .edge")
    assert texts(tab, "#trees .part text") == ["S", "D", "N"]
    for box in tab.get_by_label("features").all():
        box.check()
    assert any("N[NUM=sg] •" in text for text in texts(tab, ".sheet .edge"))
    assert texts(tab, "#trees .part text")[1:] == ["D[NUM=sg]", "N[NUM=sg]"]


def test_two_graphs(visit):
    tab = visit(
        forest_page(
            DependencyGrammar.load("restaurant-constraints").parse("bring the meal to the table")
        )
    )
    assert each_side(tab, ".differs text") == [["to", "prep", "loc"], ["to", "prep", "mod"]]


@pytest.mark.parametrize(
    ("grammar", "sentence", "marks"),
    [
        ("restaurant", "bring the meel", {("meel", "meal?"), ("meel", "→ meal")}),
        (
            "restaurant",
            "bring the",
            {("bring the", "fits so far"), ("‸", "stopped here"), ("the", "det")},
        ),
        ("restaurant", "the the meal slept", {("the", "stopped here"), ("the meal slept", "s")}),
        ("restaurant", "", {("‸", "stopped here")}),
        (
            "s --> n(X), n(Y), {X < Y}.; n(1) --> [a].; n(2) --> [b].",
            "b a",
            {("b a", "a goal fails")},
        ),
        (AGREEMENT, "this dogs", {("this", "sg"), ("dogs", "pl")}),
        ("restaurant-drules", "a fish slep", {("slep", "slept?")}),
        ("restaurant-drules", "a waiters slept", {("a", "dependent"), ("waiters", "head")}),
    ],
)
def test_a_failure_is_explained_on_the_words(visit, grammar, sentence, marks):
    load = {"restaurant": Grammar.load, "restaurant-drules": DependencyGrammar.load}.get(
        grammar, Grammar.from_text
    )
    forest = load(lines(grammar)).parse(sentence)
    tab = visit(forest_page(forest))
    assert texts(tab, ".findings p") == [
        text.replace(" -> ", " → ") for text in forest.explain().sentences
    ]
    assert marks <= set(
        zip(texts(tab, ".stretch .words"), texts(tab, ".stretch small"), strict=True)
    )
