"""On any grammar, every strategy finds the engine's trees or refuses for a true reason."""

import math
import re
from itertools import islice

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import ROOT, data_file, lines

from pybridge import (
    Grammar,
    LimitError,
    RefusalError,
    Rule,
    Term,
    Variable,
    Word,
    algorithms,
    compare,
    trace,
)

STUDENT = str(ROOT / "examples/strategies/lookahead.pl")
NAMES = [name for name in algorithms() if name != "engine" and "textbook" not in name]
CHARTS = [name for name in NAMES if "chart" in name] + ["earley", "cyk", "island", STUDENT]
RUNS = [
    *((name, {}) for name in [*NAMES, STUDENT]),
    *((name, {"agenda": order}) for name in CHARTS for order in ("stack", "best-first")),
    ("island", {"islands": [1]}),
    ("head-corner", {"heads": "first"}),
    ("head-corner", {"heads": "last"}),
    ("left-corner", {"search": "breadth-first"}),
    ("top-down-right-to-left", {"search": "breadth-first"}),
]


def trees(forest):
    return sorted(re.sub(r"_G?\d+", "_", str(tree)) for tree in forest)


def reaches(edges, start):
    seen, todo = set(), [start]
    while todo:
        node = todo.pop()
        fresh = {b for a, b in edges if a == node} - seen
        seen |= fresh
        todo += fresh
    return seen


def hazards(rules):
    """For each kind of refusal, the rules that deserve it, worked out here from the definitions."""
    empty = set()
    for _ in rules:
        empty |= {r.head for r in rules if all(s in empty for s in r.body)}

    def looping(fits):
        steps = [
            (r, s, i)
            for r in rules
            for i, s in enumerate(r.body)
            if not isinstance(s, Word) and fits(r.body[:i], r.body[i + 1 :])
        ]
        edges = {(r.head, s) for r, s, _ in steps}
        return [(r, i) for r, s, i in steps if r.head in reaches(edges, s) | {s}]

    left = looping(lambda before, after: empty.issuperset(before))
    return {
        "left-recursive rule": [r for r, _ in left],
        "left-recursive after": [r for r, place in left if place > 0],
        "right-recursive": [r for r, _ in looping(lambda _, after: empty.issuperset(after))],
        "the cycle": [r for r, _ in looping(lambda a, b: empty.issuperset(a + b))],
        "the empty rule": [r for r in rules if not r.body],
    }


@st.composite
def cases(draw):
    """Rules, and words that are often one of their sentences."""
    symbol = st.sampled_from(["S", "A", "B", Word("x"), Word("y"), Word("x")])
    size = st.sampled_from([1, 2, 2, 3, 1, 2, 0])
    body = size.flatmap(lambda n: st.lists(symbol, min_size=n, max_size=n))
    rules = [Rule(head, draw(body)) for head in "SAB" for _ in range(draw(st.integers(1, 3)))]
    form = ["S"]
    for _ in range(8):
        places = [i for i, s in enumerate(form) if not isinstance(s, Word)]
        if places:
            own = [rule for rule in rules if rule.head == form[places[0]]]
            form[places[0] : places[0] + 1] = draw(st.sampled_from(own)).body
    return rules, [str(s) for s in form if isinstance(s, Word)][:4]


@settings(max_examples=80)
@given(cases())
def test_context_free_grammars(case):
    rules, words = case
    grammar = Grammar.from_rules(rules)
    expected = grammar.parse(words)
    for name, options in RUNS:
        if "islands" in options and not words:
            continue
        try:
            forest = grammar.parse(words, name, time_limit=20, **options)
        except RefusalError as refusal:
            message = str(refusal)
            (guilty,) = (found for kind, found in hazards(rules).items() if kind in message)
            assert any(f" {rule}{end}" in message for rule in guilty for end in ".,"), message
            continue
        assert forest.count == expected.count, (name, options)
        if forest.count < 300:
            assert trees(forest) == trees(expected), (name, options)
    assert {row.agrees for row in compare(grammar, words, algorithms=CHARTS)} == {True}


@settings(max_examples=60)
@given(cases(), st.randoms(use_true_random=False))
def test_grammars_with_arguments(case, random):
    def marked(symbol):
        value = random.choice(["sg", "pl", Variable("N"), Variable("N"), Variable("_")])
        return symbol if isinstance(symbol, Word) else Term(symbol.lower(), value)

    rules, words = case
    grammar = Grammar.from_text(
        "\n".join(dcg_rule(marked(rule.head), map(marked, rule.body)) for rule in rules)
    )
    expected = grammar.parse(words)
    for name in [*NAMES, STUDENT]:
        try:
            forest = grammar.parse(words, name, time_limit=20)
        except RefusalError:
            assert name not in CHARTS or name == "cyk"
            continue
        assert forest.count == expected.count, name
        if forest.count < 100:
            assert trees(forest) == trees(expected), name


def dcg_rule(head, body):
    def text(symbol):
        if isinstance(symbol, Word):
            return f"[{symbol}]"
        (value,) = symbol.args
        return f"{symbol.name}({getattr(value, 'name', value)})"

    return f"{text(head)} --> {', '.join(map(text, body)) or '[]'}."


ROWS = [
    ("S -> A A 'z'; A -> 'x' | 'x' 'x'", "x x x z", 2),
    ("NP -> NP 'too' | 'me'", "me too", 1),
    ("S -> 'owls' VP; VP -> V | V 'mice'; V -> 'hunt'", "owls hunt mice", 1),
    ("P -> Q; Q -> P | 'x'", "x", math.inf),
    ("X -> X B | B; B ->", "", math.inf),
    ("S -> 'go' A; A -> 'now' | ''", "go", 1),
    ("S -> 'go' | ''", "", 1),
    *(
        ("""N -> 'o\\'clock' | "it's" | 'señal' | '¬' | '[]' | '.' | 'X'""", word, 1)
        for word in ["o'clock", "it's", "señal", "¬", "[]", ".", "X"]
    ),
    ("NP -> PRP$ N  # possessive; PRP$ -> 'her'; N -> 'owl'", "her owl", 1),
    ("N -> 'owls'; S -> N 'hoot'", "owls hoot", 0),
    ("S -> N 'hoot'; N -> 'owls'", "hoot owls", 0),
    ("S -> N 'hoot' | Missing; N -> 'owls'", "bats hoot", 0),
    ("start -> word length; word -> 'word' | 'start'; length -> 'length'", "start length", 1),
]


@pytest.mark.parametrize(("text", "sentence", "count"), ROWS)
def test_small_inputs_that_trip_other_parsers(text, sentence, count):
    grammar = Grammar.from_text(lines(text))
    words = sentence.split()
    smallest = [*map(str, islice(grammar.parse(words), 1))]
    for row in compare(grammar, words):
        if row.status == "refused":
            assert row.algorithm not in CHARTS
            continue
        assert (row.parses, row.agrees) == (count, True), row
        if count in (1, math.inf):
            assert [*map(str, islice(grammar.parse(words, row.algorithm), 1))] == smallest
        if row.algorithm != "engine":
            assert trace(grammar, words, row.algorithm).count == count


@pytest.mark.parametrize("name", [*CHARTS, "best-first", "tabled-dcg", "tabled-clauses"])
def test_charts_count_without_listing(name):
    grammar = Grammar.from_text("N -> N N | 'fish'")
    assert grammar.parse(["fish"] * 20, name).count == 1767263190


def test_a_count_past_64_bits():
    grammar = Grammar.from_text("N -> N N | 'fish'")
    assert grammar.parse(["fish"] * 60, "cyk").count == math.comb(118, 59) // 60


def test_another_start_symbol():
    rows = compare(Grammar.load("restaurant"), "the meal of the day", start="np")
    assert {(row.parses, row.agrees) for row in rows if row.status == "ended"} == {(1, True)}


@pytest.mark.parametrize(
    ("file", "sentence", "count"),
    [
        ("feat0", "children walk", 1),
        ("feat0", "this dogs walk", 0),
        ("feat1", "who do you claim that you like", 1),
        ("feat1", "you like", 0),
        ("german", "ich folge den Katzen", 1),
        ("sql0", "What cities are located in China", 1),
        ("simple-sem", "Angus gives a bone to every dog", 1),
    ],
)
def test_feature_grammars(file, sentence, count):
    grammar = Grammar.load(data_file(f"grammars/{file}.fcfg"))
    ended = [row for row in compare(grammar, sentence) if row.status != "refused"]
    assert {"earley", "island", "head-corner", "left-corner"} <= {row.algorithm for row in ended}
    for row in ended:
        assert (row.parses, row.agrees) == (count, True), row
        assert trees(grammar.parse(sentence, row.algorithm)) == trees(grammar.parse(sentence))
        if row.algorithm != "engine":
            assert trace(grammar, sentence, row.algorithm).count == count


def test_features_are_shown_by_name():
    grammar = Grammar.from_text(
        "S -> N[NUM=?n] V[NUM=?n]\nN[NUM=pl] -> 'owls'\nV[NUM=pl] -> 'hoot'"
    )
    for name in "earley", "top-down", "shift-reduce", "dcg":
        assert "V[NUM=pl]" in str(trace(grammar, "owls hoot", name))
    assert "N[NUM=pl] -> 'owls' • [0, 1]" in str(grammar.parse("owls hoot", "earley").chart)


GOALS = """
sum(N) --> [A], {digit(A, X)}, more(M), {N is X + M}.
more(0) --> [].
more(N) --> {true}, [plus], sum(N).
digit(one, 1). digit(two, 2).
"""


def test_goals_run_in_every_strategy_that_takes_them():
    grammar = Grammar.from_text(GOALS)
    ended = [row.algorithm for row in compare(grammar, "one plus two") if row.status == "ended"]
    assert {"top-down", "left-corner", "head-corner", "passive-chart", "island"} <= set(ended)
    for name in ended:
        assert [tree.label for tree in grammar.parse("one plus two", name)] == ["sum(3)"]


@pytest.mark.parametrize("name", ["earley", "passive-chart", "tabled-dcg"])
@pytest.mark.parametrize("grown", ["s(X)", "f(X, X)"])
def test_categories_that_grow_stop_with_the_rule(name, grown):
    grammar = Grammar.from_text(f"n(z) --> [x].\nn({grown}) --> n(X).")
    with pytest.raises((LimitError, RefusalError), match=r"2:1: .* -> n\(A\)"):
        grammar.parse("x", name, time_limit=30)


def test_a_waiting_constraint_is_refused_by_tables_only():
    grammar = Grammar.from_text("s --> a(X), a(Y), {X = Y}.\na(X) --> [x], {dif(X, 1)}.")
    status = {row.algorithm: (row.status, row.parses) for row in compare(grammar, "x x")}
    assert status["earley"] == ("refused", None)
    assert status["tabled-dcg"] in [("refused", None), ("ended", 1)]  # SWI-Prolog 10 can table it
    assert status["top-down"] == status["dcg"] == ("ended", 1)


def test_atis():
    grammar = Grammar.load(data_file("grammars/atis.cfg"))
    sentence = "is there a flight from memphis to los angeles ."
    rows = compare(grammar, sentence, algorithms=[*CHARTS, "best-first"], budget=10**8)
    assert {(row.parses, row.agrees) for row in rows} == {(18, True)}
