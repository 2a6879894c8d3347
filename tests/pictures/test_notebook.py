"""What objects show in Jupyter."""

import xml.etree.ElementTree as ET

from pybridge import DependencyGrammar, Grammar, Word, compare, trace

HOSTILE = "<b>&$x$"


def page(item):
    """The HTML, which is well-formed, as a tree."""
    return ET.fromstring(item._repr_html_().replace("<br>", "<br/>"))


def text(item):
    return " ".join(page(item).itertext())


def rows(item):
    return [[cell.text or "" for cell in row] for row in page(item).iter("tr")]


def pictures(item):
    return page(item).findall("div/div/{http://www.w3.org/2000/svg}svg")


def test_words_stay_text():
    grammar = Grammar.from_rules([(f"c{HOSTILE}", [Word(HOSTILE)])])
    forest = grammar.parse([HOSTILE])
    traces = [trace(grammar, [HOSTILE], name) for name in ("earley", "top-down")]
    failed = grammar.parse([HOSTILE] * 2)
    for item in grammar, forest, failed, forest.chart, compare(grammar, [HOSTILE]), *traces:
        assert HOSTILE in text(item)
        assert page(item).find(".//b") is None


def test_a_forest_shows_the_most_probable_trees_first():
    forest = Grammar.load("restaurant").parse("bring the meal of the day")
    captions = [picture.get("aria-label") for picture in pictures(forest)]
    assert captions == ["probability 4.6656e-05", "probability 3.888e-05"]


def test_large_things_are_cut_and_say_so():
    fish = Grammar.from_text("N -> N N | 'fish'")
    forest = fish.parse(["fish"] * 20)
    assert len(pictures(forest)) == 6
    assert "1,767,263,190 trees; 6 shown" in text(forest)
    assert "these are the complete ones" in text(forest.chart)
    assert "infinitely many trees; 6 shown" in text(Grammar.from_text("P -> P | 'x'").parse("x"))
    assert len(rows(trace(fish, ["fish"] * 7, "shift-reduce", max_steps=300))) == 1 + 200
    lexicon = Grammar.from_rules([], {"N": [f"w{number}" for number in range(99)]})
    assert "99 rules; 60 shown" in text(lexicon)


def test_a_grammar_lists_its_rules():
    grammar = Grammar.from_text("S -> 'a' S [.25] | [.75]")
    assert rows(grammar) == [["rule", "probability"], ["S → 'a' S", "0.25"], ["S →", "0.75"]]


def test_an_empty_forest_explains_itself():
    forest = Grammar.load("restaurant").parse("bring the meel")
    assert all(sentence in text(forest) for sentence in forest.explain().sentences)


def test_a_comparison_says_who_refused():
    comparison = compare(Grammar.load("restaurant"), "he slept", algorithms=["top-down", "cyk"])
    assert [row[:2] for row in rows(comparison)[1:]] == [["top-down", "refused"], ["cyk", "1"]]
    assert "np -> np pp" in text(comparison)


def test_dependency_parsers():
    grammar = DependencyGrammar.load("restaurant-drules")
    assert ET.fromstring(grammar.parse("he slept").first()._repr_svg_()).tag.endswith("svg")
    assert rows(trace(grammar, "he slept", "nivre"))[1][:4] == ["1", "shift", "he", "slept"]
    constraints = trace(DependencyGrammar.load("restaurant-constraints"), "bring the meal")
    assert len(rows(constraints)) == 1 + len(constraints)


def test_dependency_parses_show_their_graphs():
    grammar = DependencyGrammar.load("restaurant-drules")
    assert grammar.parse("bring the meal to the table")._repr_html_().count("<svg") == 4
    assert "No parse" in grammar.parse("the the")._repr_html_()
