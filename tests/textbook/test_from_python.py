import pytest
from support import ROOT, lines

from pybridge import Arc, Grammar, RefusalError, textbook

ALGORITHMS = ["textbook-shift-reduce", "textbook-earley", "textbook-cyk"]


def book(name):
    return Grammar.load(ROOT / "prolog" / "textbook" / "grammars" / f"{name}.pl")


def test_shift_reduce_separates_the_path_from_the_dead_ends():
    run = textbook.shift_reduce(book("shift_reduce"), "The waiter brought the meal.", "s")
    (answer,) = run.answers
    assert (len(answer.path), answer.steps_taken, run.finished) == (14, 30, True)
    assert [str(step) for step in answer.path[:2]] == ["Shift: [the]", "Reduce: [d]"]


def test_shift_reduce_lists_every_stack():
    stacks = [
        a.stack for a in textbook.shift_reduce(book("shift_reduce"), "the waiter slept").answers
    ]
    assert (len(stacks), stacks[:4]) == (16, [("np", "slept"), ("np", "v"), ("np", "vp"), ("s",)])


def test_a_bounded_run_shows_the_loop():
    run = textbook.shift_reduce(Grammar.from_text("S -> D 'x'\nD ->"), "x", max_steps=3)
    assert (run.steps[-1].stack, run.finished) == (("D", "D", "D"), False)


def test_earley_chart():
    chart = textbook.earley(book("earley"), "the meal of the day")
    assert [len(chart.select(end=end)) for end in range(6)] == [4, 3, 5, 5, 3, 7]
    assert Arc("np", ("np",), ("pp",), 0, 2) in chart


def test_earley_chart_of_a_failed_sentence():
    chart = textbook.earley(book("earley"), "the of")
    assert [arc.head for arc in chart.select(complete=True)] == ["d"]


def test_cyk_chart():
    chart = textbook.cyk(book("cyk"), "bring the meal of the day")
    assert len(chart) == 17
    assert sorted(arc.head for arc in chart.select(start=0, end=6)) == ["s", "s", "vp", "vp"]


@pytest.mark.parametrize("algorithm", ALGORITHMS)
def test_names_that_could_confuse_a_program(algorithm):
    grammar = Grammar.from_text(lines("start -> only .; only -> 'only' | only only; . -> '.'"))
    words = ["only", "only", "only", "."]
    assert set(grammar.parse(words, algorithm)) == set(grammar.parse(words))
    assert grammar.parse(words, algorithm).count == 2
    assert not grammar.parse(["start"], algorithm)


@pytest.mark.parametrize("algorithm", ALGORITHMS[:2])
def test_words_among_categories(algorithm):
    grammar = Grammar.from_text(lines("S -> 'owls' VP; VP -> V | V 'mice'; V -> 'hunt'"))
    assert [str(tree) for tree in grammar.parse("owls hunt mice", algorithm)] == [
        "(S owls (VP (V hunt) mice))"
    ]


@pytest.mark.parametrize(
    ("algorithm", "text", "message"),
    [
        ("textbook-shift-reduce", "S -> A 'x'; A ->", r":2:1: .*loop on the empty rule A ->"),
        ("textbook-shift-reduce", "P -> Q; Q -> P | 'x'", "cycle through P -> Q"),
        ("textbook-earley", "S -> A 'x'; A ->", "miss parses or loop on the empty rule A ->"),
        ("textbook-earley", "S -> 'x' 'y'", "miss parses with S -> 'x' 'y'"),
        ("textbook-cyk", "S -> A; A -> 'x'", "S -> A, which is not in Chomsky normal form"),
        ("textbook-cyk", "S[F=a] -> 'x'", r"only context-free rules, unlike S\[F=a\]"),
    ],
)
def test_refusals_name_the_rule(algorithm, text, message):
    with pytest.raises(RefusalError, match=message):
        Grammar.from_text(lines(text)).parse("x", algorithm)
