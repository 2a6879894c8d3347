"""The tables and traces that the textbooks print."""

import math
from collections import Counter

import pytest
from support import ROOT, lines, swipl

from pybridge import Grammar, compare, grammar_program, trace

BOOK = ROOT / "prolog/textbook/grammars"


def grammar(text):
    return Grammar.from_text(lines(text))


def path_to(run, step):
    steps = [step]
    while steps[-1].state.parent:
        steps.append(run[steps[-1].state.parent - 1])
    return steps[::-1]


def test_jurafsky_and_martins_earley_table():
    chart = (
        grammar(
            "S -> NP VP | Aux NP VP | VP; NP -> Pronoun | Proper-Noun | Det Nominal; "
            "Nominal -> Noun | Nominal Noun | Nominal PP; "
            "VP -> Verb | Verb NP | Verb NP PP | Verb PP | VP PP; PP -> Prep NP; "
            "Verb -> 'book'; Noun -> 'book' | 'flight'; Det -> 'that'"
        )
        .parse("book that flight", "earley")
        .chart
    )
    states = [arc.end for arc in chart if not (arc.head == "start" and arc.complete)]
    assert Counter(states) == {0: 12, 1: 11, 2: 5, 3: 10}
    assert states == sorted(states)


def test_the_passive_chart():
    robin = grammar("s -> np vp; vp -> tv np; np -> pn; pn -> 'robin' | 'sam'; tv -> 'called'")
    chart = robin.parse("robin called sam", "passive-chart").chart
    assert [f"{arc.head} {arc.start}-{arc.end}" for arc in chart] == [
        *("pn 0-1", "np 0-1", "tv 1-2", "pn 2-3", "np 2-3", "vp 1-3", "s 0-3")
    ]


def test_allens_numbered_constituents():
    fly = grammar(
        "S -> NP VP; NP -> DET ADJ N; VP -> V; DET -> 'the'; ADJ -> 'green'; N -> 'fly'; "
        "V -> 'flies'"
    )
    edges = trace(fly, "the green fly flies", "bottom-up-chart").edges.values()
    assert " ".join(e.label for e in edges if e.complete) == "DET1 ADJ1 N1 NP1 V1 VP1 S1"
    assert [str(edge) for edge in edges if not edge.complete] == [
        "NP -> DET1 • ADJ N [0, 1]",
        "NP -> DET1 ADJ1 • N [0, 2]",
        "S -> NP1 • VP [0, 3]",
    ]


NUMBAT = (
    "s -> np vp; np -> name | det noun; vp -> v np; name -> 'john'; v -> 'fed'; det -> 'the'; "
    "noun -> 'numbat'"
)
TREE = "s(np(name(john)),vp(v(fed),np(det(the),noun(numbat))))"


@pytest.mark.parametrize(
    ("algorithm", "trees", "goal", "output"),
    [
        ("clauses", False, "s(1, 5), \\+ s(1, 4), print(yes)", "yes"),
        ("clauses", True, "s(T, 1, 5), print(T)", TREE),
        ("tabled-clauses", True, "s(T, 1, 5), print(T)", TREE),
        ("dcg", True, "phrase(s(T), [john, fed, the, numbat]), print(T)", TREE),
        ("tabled-dcg", False, "phrase(s, [john, fed, john]), print(yes)", "yes"),
    ],
)
def test_the_printed_program_can_be_consulted(tmp_path, algorithm, trees, goal, output):
    text = grammar_program(grammar(NUMBAT), algorithm, trees=trees, sentence="john fed the numbat")
    assert ("word(john, 1, 2)." in text) == ("clauses" in algorithm)
    (tmp_path / "g.pl").write_text(text, "utf-8")
    done = swipl(goal, tmp_path / "g.pl")
    assert (done.stdout, done.stderr) == (output, "")


PHRASES = "np -> det n | np pp; pp -> p np; det -> 'a'; n -> 'house'; p -> 'with'"


def test_attachment_and_growth():
    sentences = ["a house" + " with a house" * n for n in range(1, 9)]
    comparison = compare(
        grammar(PHRASES), *sentences, algorithms=["shift-reduce", "earley"], budget=10**8
    )
    for name in "shift-reduce", "earley":
        assert [row.parses for row in comparison.select(name)] == [1, 2, 5, 14, 42, 132, 429, 1430]
    search, chart = (comparison.select(name) for name in ("shift-reduce", "earley"))
    assert search[7].steps > 50 * search[3].steps
    assert chart[7].steps < 4 * chart[3].steps
    assert "growth of inferences  5 words  8 words" in str(comparison)


def test_a_shift_reduce_conflict():
    run = trace(
        grammar(f"vp -> v np | vp pp; v -> 'bought'; {PHRASES} ; n -> 'garage'"),
        "bought a house with a garage",
        "shift-reduce",
    )
    (conflict,) = run.conflicts
    assert (conflict.kind, conflict.stack) == ("shift-reduce", ("v", "np"))
    assert (conflict.rules, conflict.input) == (("vp -> v np",), ("with", "a", "garage"))
    assert run[conflict.step - 1].state.conflicts == (conflict,)
    assert f"shift-reduce conflict after step {conflict.step} at [v, np]" in str(run)


def test_a_reduce_reduce_conflict():
    dutch = grammar(
        "s -> np vp; vp -> v | v 'dat' sb; sb -> np vpb; vpb -> v; np -> 'Jan' | 'Piet'; "
        "v -> 'denkt' | 'slaapt'"
    )
    run = trace(dutch, "Jan denkt dat Piet slaapt", "shift-reduce")
    found = {(c.kind, c.rules) for c in run.conflicts if c.stack == ("np", "v", "'dat'", "np", "v")}
    assert found == {("reduce-reduce", ("vp -> v", "vpb -> v"))}
    assert run.count == 1


@pytest.mark.parametrize("name", ["shift-reduce", "textbook-shift-reduce"])
def test_the_fourteen_steps_of_the_waiter(name):
    waiter = Grammar.load(BOOK / "shift_reduce.pl")
    run = trace(waiter, "the waiter brought the meal", name, first=True)
    moves = Counter(step.action for step in path_to(run, run[-1]))
    assert (moves["shift"], moves["reduce"], moves["accept"]) == (5, 9, 1)
    if "textbook" in name:
        assert len(run) == 30 + 1


def test_the_books_charts():
    earley = trace(Grammar.load(BOOK / "earley.pl"), "the meal of the day", "textbook-earley")
    assert [*Counter(edge.end for edge in earley.edges.values()).values()] == [4, 3, 5, 5, 3, 7]
    cyk = Grammar.load(BOOK / "cyk.pl")
    for name in "textbook-cyk", "cyk":
        edges = trace(cyk, "bring the meal of the day", name)
        widths = [e.end - e.start for s in edges if (e := edges.edges.get(s.state.edge))]
        assert len(widths) == 17
        assert widths == sorted(widths)


@pytest.mark.parametrize("name", ["best-first", "earley", "bottom-up-chart", "passive-chart"])
def test_best_first_finds_the_books_probability_first(name):
    restaurant, sentence = Grammar.load("restaurant"), "bring the meal of the day"
    options = {"start": "vp", "agenda": "best-first", "first": True}
    run = trace(restaurant, sentence, name, **options)
    last = run.edges[run[-1].state.edge]
    assert (last.head, last.start, last.end) == ("vp", 0, 6)
    assert math.exp(last.log_probability) == pytest.approx(0.00023328)
    forest = restaurant.parse(sentence, name, **options)
    assert forest.count == 1
    assert forest.best().probability == pytest.approx(0.00023328)


def test_best_first_takes_edges_by_falling_probability():
    sentence = "he brought the meal of the day to the waiter"
    run = trace(Grammar.load("restaurant"), sentence, "bottom-up-chart", agenda="best-first")
    logs = [run.edges[step.state.edge].log_probability for step in run if step.state.edge]
    assert logs == sorted(logs, reverse=True)
    assert run[-1].state.waiting == 0


def test_a_better_way_takes_the_place_of_a_worse():
    split = grammar(
        "S -> A B [1]; A -> 'x' [.4] | 'x' 'x' [.6]; B -> 'x' 'x' [.35] | 'x' [.2] | 'y' [.45]"
    )
    run = trace(split, "x x x", "bottom-up-chart", agenda="best-first")
    whole = [edge for edge in run.edges.values() if edge.head == "S" and edge.complete]
    entered = {step.state.edge for step in run}
    best = [e.log_probability for e in whole if e.end - e.start == 3 and e.number in entered]
    assert best == [pytest.approx(math.log(0.4 * 0.35))]
    assert run[-1].state.waiting == 0


def test_islands_grow_outward():
    run = trace(grammar(NUMBAT), "john fed the numbat", "island", islands=["numbat"])
    entered = [run.edges[step.state.edge] for step in run if step.state.edge]
    assert [edge.text for edge in entered[:2]] == ["noun -> 'numbat' •", "np -> det • noun •"]
    words = [edge.found for edge in entered if edge.found[:1] and edge.found[0][0] == "'"]
    assert words == [("'numbat'",), ("'the'",), ("'fed'",), ("'john'",)]


def cells(run):
    """The best probability of each category over each span."""
    found = {}
    for edge in run.edges.values():
        key = edge.head, edge.start, edge.end
        found[key] = max(found.get(key, 0), math.exp(edge.log_probability))
    return found


@pytest.mark.parametrize(
    ("rules", "sentence"),
    [
        ((ROOT / "prolog/bundled/restaurant.pcfg").read_text(), "bring the meal of the day"),
        (  # two chains of unit rules, a cycle, and an empty category that has two trees
            "S -> A [.3] | B [.5] | S E S [.2]; A -> B [.4] | 'x' [.6]; B -> A [.7] | 'x' [.3]; "
            "E -> [.2] | F [.7] | 'x' [.1]; F -> [1]",
            "x x x",
        ),
    ],
)
def test_each_cell_of_cyk_has_the_probability_of_the_best_tree(rules, sentence):
    pcfg, words = grammar(rules), sentence.split()
    found = cells(trace(pcfg, words, "cyk"))
    own = [key for key in found if key[0] in {rule.head for rule in pcfg.rules}]
    assert len(own) > 10
    for head, start, end in own:
        best = pcfg.parse(words[start:end], start=head).best()
        assert found[head, start, end] == pytest.approx(best.probability)


def test_the_triangle_is_printed_for_a_pcfg_only():
    rules = "S -> S S [.4] | 'x' [.6]"
    for name in "cyk", "textbook-cyk":
        assert "0-2   x x    S 0.144\n" in str(trace(grammar(rules), "x x", name))
        assert "probabilit" not in str(trace(grammar("S -> S S | 'x'"), "x x", name))


def test_best_first_cyk_goes_by_the_users_probabilities():
    options = {"start": "vp", "agenda": "best-first", "first": True}
    run = trace(Grammar.load("restaurant"), "bring the meal of the day", "cyk", **options)
    assert math.exp(run.edges[run[-1].state.edge].log_probability) == pytest.approx(0.00023328)
