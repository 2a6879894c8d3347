"""The engine on the small inputs that trip other parsers."""

import itertools
import math
import pickle

import pytest
from support import data_file, lines

from pybridge import (
    Grammar,
    LimitError,
    TimeLimitError,
    Tree,
    UsageError,
    limits,
    run_suite,
    set_limits,
)


def parse(text, sentence, **options):
    return Grammar.from_text(lines(text)).parse(sentence, **options)


def catalan(n):
    return math.comb(2 * n, n) // (n + 1)


@pytest.mark.parametrize(
    ("text", "sentence", "trees"),
    [
        (
            "S -> A A 'z'; A -> 'x' | 'x' 'x'",
            "x x x z",
            {"(S (A x) (A x x) z)", "(S (A x x) (A x) z)"},
        ),
        ("NP -> NP 'too' | 'me'", "me too", {"(NP (NP me) too)"}),
        ("S -> 'go' A; A -> 'now' | ''", "go", {"(S go (A))"}),
        ("S -> A A A 'x'; A ->", "x", {"(S (A) (A) (A) x)"}),
        (
            "NP -> PRP$ N  # possessive; PRP$ -> 'her'; N -> 'owl'",
            "her owl",
            {"(NP (PRP$ her) (N owl))"},
        ),
        ("S -> 'x' | 'x'; S -> 'x'", "x", {"(S x)"}),
        ("S -> '(' S ')' | ''", "( )", {"(S -LRB- (S) -RRB-)"}),
        ("N -> 'owls'; S -> N 'hoot'", "owls hoot", set()),
        ("S -> 'x'", "y", set()),
        ("S -> 'x'", "", set()),
    ],
)
def test_trees(text, sentence, trees):
    forest = parse(text, sentence)
    assert ({str(tree) for tree in forest}, forest.count) == (trees, len(trees))


@pytest.mark.parametrize("length", [20, 60])
def test_counts_are_exact_and_trees_lazy(length):
    forest = parse("N -> N N | 'fish'", ["fish"] * length)
    assert forest.count == catalan(length - 1)
    assert len({next(iter(forest)), forest[1], forest[-1]}) == 3
    assert forest[:2] == [forest[0], forest[1]]
    assert forest[-1].leaves() == ["fish"] * length


def test_attachment_grows_as_the_catalan_numbers():
    grammar = Grammar.load("restaurant")
    counts = [grammar.parse("the meal" + " of the day" * n, start="np").count for n in range(1, 9)]
    assert counts == [1, 2, 5, 14, 42, 132, 429, 1430]


def test_a_cycle_gives_infinitely_many_trees_smallest_first():
    forest = parse("P -> Q; Q -> P | 'x'", "x")
    assert forest.count == math.inf
    assert [str(tree) for tree in itertools.islice(forest, 2)] == ["(P (Q x))", "(P (Q (P (Q x))))"]


def test_a_cycle_of_empty_rules():
    forest = parse("X -> X B | B; B ->", [])
    trees = list(itertools.islice(forest, 40))
    assert (forest.count, str(trees[0]), len(set(trees))) == (math.inf, "(X (B))", 40)


def test_a_cycle_outside_every_tree_does_not_count():
    assert parse("S -> 'x' | A 'y'; A -> A | 'x'", "x").count == 1


@pytest.mark.parametrize("word", ["o'clock", "it's", "señal", "¬", "[]", ".", "X"])
def test_words_stay_unchanged(word):
    text = r"""N -> 'o\'clock' | "it's" | 'señal' | '¬' | '[]' | '.' | 'X'"""
    assert [tree.leaves() for tree in parse(text, word)] == [[word]]


@pytest.mark.parametrize(
    ("sentence", "words"),
    [
        ("Show  boston,\u00a0SEÑAL!", ("show", "Boston", "señal")),
        ("show “p.m.”", ("show", "p.m.")),
        ("show it’s sen\u0303al", ("show", "it's", "señal")),
        ("show Boston?", ("show", "Boston", "?")),
        ("show? Boston", ("show", "Boston")),
        ("show Paris.", ("show", "Paris")),
        (["Show", "Boston."], ("Show", "Boston.")),
    ],
)
def test_text_is_fitted_to_the_lexicon_and_tokens_are_not(sentence, words):
    text = """S -> W S | W | W '?'; W -> 'show' | 'Boston' | 'señal' | 'p.m.' | "it's" """
    assert parse(text, sentence).words == words


@pytest.mark.parametrize("text", ["S -> 'a' S | 'a'", "S -> S 'a' | 'a'"])
def test_deep_trees_print_compare_and_pickle(text):
    (tree,) = parse(text, ["a"] * 5000)
    assert str(tree).count("(") == tree.to_prolog().count("(") == 5000
    assert pickle.loads(pickle.dumps(tree)) == tree


def test_a_grammar_too_large_to_tabulate_at_once():
    rules = [f"C{n} -> 'a{n % 7}' C{n + 1} | C{n + 1} 'b' | 'c'" for n in range(17_000)]
    assert parse("; ".join(rules), "a0 a1 c b").count == 1


def test_the_chart_has_what_led_nowhere():
    chart = Grammar.load("restaurant").parse("bring the meal").chart
    assert "vp -> verb • np [0, 1]" in map(str, chart)
    assert [arc.head for arc in chart.select(start=0, end=3, complete=True)] == ["s", "vp"]


def test_the_chart_is_that_of_the_options_given():
    grammar = Grammar.load("restaurant")
    stack, queue = (
        grammar.parse("bring the meal", "earley", agenda=a).chart for a in ("stack", "queue")
    )
    assert set(stack) == set(queue)
    assert stack != queue


def test_drawing_lines_up_in_any_script():
    assert Tree("ο\u0301ν", ["сова", "…"]).to_text().splitlines()[-2:] == [" ┌─┴──┐", "сова  …"]


def test_drawing_falls_back_to_an_outline():
    tree = Tree("np", [Tree("det", ["the"]), Tree("名詞", ["食事"])])
    assert tree.to_text().splitlines() == ["   np", " ┌─┴──┐", "det  名詞", " │    │", "the  食事"]
    assert tree.to_text(width=5).splitlines() == ["np", "├─ det the", "└─ 名詞 食事"]


@pytest.mark.parametrize(
    ("options", "message"),
    [({"start": "nq"}, "no category nq; did you mean np"), ({"algorithm": "engin"}, "mean engine")],
)
def test_a_misspelt_option_gets_a_suggestion(options, message):
    with pytest.raises(UsageError, match=message):
        Grammar.load("restaurant").parse("he slept", **options)


def test_a_limit_refuses_until_it_is_raised():
    usual = limits()["sentence_length"]
    set_limits(sentence_length=2)
    try:
        with pytest.raises(LimitError, match=r"more than 2 words.*sentence_length"):
            parse("S -> 'a' S | 'a'", "a a a")
    finally:
        set_limits(sentence_length=usual)
    assert parse("S -> 'a' S | 'a'", "a a a").count == 1


def test_atis():
    grammar = Grammar.load(data_file("grammars/atis.cfg"))
    results = run_suite(grammar, data_file("grammars/atis_sentences.txt"))
    assert [result.agrees for result in results] == [True] * 98


def test_commandtalk():
    grammar = Grammar.load(data_file("grammars/commandtalk.cfg"))
    results = run_suite(grammar, data_file("grammars/commandtalk_sentences.txt"))
    assert [result.agrees for result in results] == [True] * 162


def test_a_parse_that_was_stopped_leaves_nothing_behind():
    grammar = Grammar.from_text("N -> N N | 'fish'")
    with pytest.raises(TimeLimitError):
        grammar.parse(["fish"] * 2000, time_limit=0.05)
    assert [grammar.parse(["fish"] * n).count for n in (1, 2, 6)] == [1, 1, catalan(5)]


def test_more_symbols_wait_at_once_than_a_column_has_buckets():
    rules = [f"S -> 'a' C{n}; C{n} -> 'b' | 'b' 'w{n}'" for n in range(300)]
    assert [parse("; ".join(rules), words).count for words in ("a b", "a b w7")] == [300, 1]
