"""Pictures as SVG."""

import itertools
import xml.etree.ElementTree as ET

import pytest
from awkward_words import MARKUP, SCRIPTS
from hypothesis import given
from hypothesis import strategies as st
from support import ROOT, hornparse

from pybridge import CollinsModel, DependencyGraph, Grammar, PcfgModel, Tree, Word

SVG = "{http://www.w3.org/2000/svg}"
AMBIGUOUS = "Bring the meal of the day."


def texts(svg, marked=False):
    found = ET.fromstring(svg).iter(f"{SVG}text")
    return [item.text for item in found if not marked or item.get("class") == "marked"]


def text_width(text, size):
    """A lower bound for the common sans-serif fonts."""
    ems = {"W": 0.94, "漢": 1, "i": 0.22, " ": 0.28, ",": 0.28, "[": 0.28}
    return size * sum(ems.get(char, 0.2 * char.isalnum()) for char in text)


def assert_legible(svg):
    """No text lies on another, or over the edge."""
    root = ET.fromstring(svg)
    boxes = []
    for item in root.iter(f"{SVG}text"):
        size = int(item.get("font-size", 15))
        x, y, half = int(item.get("x")), int(item.get("y")), text_width(item.text or "", size) / 2
        assert -1 <= x - half <= x + half <= int(root.get("width")) + 1
        assert size - 2 <= y <= int(root.get("height"))
        boxes.append((x - half, x + half, y - size, y))
    for a, b in itertools.combinations(boxes, 2):
        assert a[1] <= b[0] or b[1] <= a[0] or a[3] <= b[2] or b[3] <= a[2]


def flat_chart(words):
    rules = [("S", [f"c{word}" for word in words]), *((f"c{w}", [Word(w)]) for w in words)]
    return Grammar.from_rules(rules).parse(words).chart


@pytest.mark.parametrize("words", [MARKUP, SCRIPTS], ids=["markup", "scripts"])
def test_words_stay_text(words):
    chart = flat_chart(words)
    for svg in (
        Tree("S", [Tree(word, [word]) for word in words]).to_svg(),
        DependencyGraph(words, range(len(words)), words, tags=words).to_svg(),
        chart.to_svg(),
        chart.to_svg(table=True),
    ):
        assert set(words) <= set(texts(svg))
        elements = list(ET.fromstring(svg).iter())
        assert {x.tag.removeprefix(SVG) for x in elements} <= {
            "svg",
            "style",
            "text",
            "path",
            "rect",
        }
        assert not any("id" in element.attrib for element in elements)
        assert_legible(svg)


def test_control_characters_become_pictures():
    assert texts(Tree("S", ["a\x00\n\x1b\uffff"]).to_svg()) == ["S", "a␀␊␛\ufffd"]


names = st.text("iW漢 ,[", min_size=1, max_size=30)
trees = st.recursive(names, lambda x: st.builds(Tree, names, st.lists(x, max_size=3)), max_leaves=8)


@given(names, st.lists(trees, max_size=3))
def test_any_tree_is_legible(label, children):
    assert_legible(Tree(label, children).to_svg())


@given(st.lists(st.tuples(names, st.integers(0, 6), names), min_size=6, max_size=6))
def test_any_graph_shows_all_words_and_relations(rows):
    words, heads, relations = zip(*rows, strict=True)
    svg = DependencyGraph(words, heads, relations).to_svg()
    assert sorted(texts(svg)) == sorted(words + relations)


def test_a_chain_of_links_stays_flat():
    def height(length):
        graph = DependencyGraph(["a"] * length, range(length))
        return ET.fromstring(graph.to_svg()).get("height")

    assert height(3) == height(30)


def test_long_features_take_several_lines():
    label = "S[AGR=[GND=fem, NUM=pl, PER=3], CASE=dative, TENSE=past]"
    *lines, word = texts(Grammar.from_text(f"{label} -> 'x'").parse("x")[0].to_svg())
    assert ("".join(lines), word) == (label, "x")
    assert max(map(len, lines)) <= 24


def test_marks():
    on_noun, on_verb = Grammar.load("restaurant").parse(AMBIGUOUS).ranked()
    assert texts(on_noun.to_svg(against=on_verb), marked=True) == ["np"]
    assert texts(on_verb.to_svg(against=on_noun), marked=True) == []
    assert texts(on_verb.to_svg(marked=[("pp", 3, 6), ("np", 0, 6)]), marked=True) == ["pp"]


def test_marks_on_a_graph():
    gold = DependencyGraph(["a", "b", "c"], [0, 1, 1], ["root", "x", "y"])
    guess = DependencyGraph(["a", "b", "c"], [0, 1, 2], ["root", "x", "y"])
    assert texts(guess.to_svg(against=gold), marked=True) == ["c", "y"]
    assert texts(gold.to_svg(marked=[1], against=gold), marked=True) == ["a", "root"]


def test_chart_has_every_arc_and_the_table_every_constituent():
    chart = Grammar.load("restaurant").parse("bring the meal", "earley").chart
    assert sum("•" in text for text in texts(chart.to_svg())) == len(chart)
    assert_legible(chart.to_svg())
    assert texts(chart.to_svg(table=True)) == [
        *("3", "vp, s, start", "2", "np", "1", "verb, vp, s, start", "det", "noun"),
        *("bring", "the", "meal"),
    ]


def test_a_deep_tree_draws():
    tree = Tree("S", ["x"])
    for _ in range(4999):
        tree = Tree("S", ["x", tree])
    assert len(texts(tree.to_svg(against=Tree("S")))) == 10000
    assert tree.to_latex().count("[{S}") == 5000


def test_the_readme_picture_is_what_the_command_gives():
    done = hornparse("parse", "restaurant", AMBIGUOUS, "--best", 2, "--format", "svg")
    assert done.stdout == (ROOT / "docs" / "restaurant.svg").read_text("utf-8")
    assert texts(done.stdout).count("bring") == 2
    assert "probability 4.6656e-05" in texts(done.stdout)


def test_several_sentences_make_one_document():
    sentences = f"{AMBIGUOUS}\nmeal the\nhe slept\n"
    done = hornparse("parse", "restaurant", "--format", "svg", "--jobs", 2, stdin=sentences)
    assert done.returncode == 1
    assert "<stdin>:2: No parse" in done.stderr
    assert texts(done.stdout).count("s") == 3


def test_a_treebank_model_draws(tmp_path):
    PcfgModel.train("harbour").save(tmp_path / "model")
    sentences = "The cat slept.\nThe old cat slept again.\n"
    options = "--format", "svg", "--max-length", 4
    shown = texts(hornparse("parse", tmp_path / "model", *options, stdin=sentences).stdout)
    assert (shown.count("slept"), shown.count("FALLBACK")) == (2, 1)


def test_dependency_parsers_draw(tmp_path):
    CollinsModel.train("restaurant-dependencies").save(tmp_path / "model")
    for parser in "restaurant-drules", tmp_path / "model":
        done = hornparse("parse", parser, "--format", "svg", stdin="he slept\nthe waiter slept\n")
        assert (done.returncode, texts(done.stdout).count("slept")) == (0, 2)


def test_no_parse_is_still_a_document():
    done = hornparse("parse", "restaurant", "meal", "--format", "svg")
    assert (done.returncode, texts(done.stdout)) == (1, ["No analysis."])
