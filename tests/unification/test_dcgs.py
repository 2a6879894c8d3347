import math
import pickle
from itertools import islice

import pytest

from pybridge import Grammar, GrammarError, LimitError, RefusalError, Term

SUMS = """
sum(V) --> sum(A), "+", number(B), { V is A + B }.
sum(V) --> number(V) | ['('], sum(V), [')'].
number(N) --> [N], { number(N) }.
"""


def test_left_recursion_with_goals_and_numbers():
    grammar = pickle.loads(pickle.dumps(Grammar.from_text(SUMS)))
    assert [tree.arguments for tree in grammar.parse("( 1 + 20 ) + 300")] == [(321,)]


def test_a_tree_argument_comes_back():
    text = "s(s(A, B)) --> w(A), (w(B) ; [], {B = none}).\nw(w(W)) --> [W], {known(W)}.\nknown(a)."
    grammar = Grammar.from_text(text)
    assert grammar.parse("a")[0].arguments == (Term("s", Term("w", "a"), "none"),)
    assert [grammar.parse(words).count for words in ("a a", "a b")] == [1, 0]


def test_bindings_reach_down_the_tree():
    text = "rule(np(N), [d(N), n(N)]).\nword(d(_), [the]).\nword(n(pl), [owls])."
    assert str(Grammar.from_text(text).parse("the owls")[0]) == "(np(pl) (d(pl) the) (n(pl) owls))"


@pytest.mark.parametrize(("start", "count"), [("np", 1), ("np(pl)", 1), ("np(sg)", 0)])
def test_start_symbols(start, count):
    text = "s --> np(_), [x].\nnp(pl) --> [owls].\nnp(sg) --> [owl]."
    assert Grammar.from_text(text, start=start).parse("owls").count == count
    assert Grammar.from_text(text).parse("owls", start=start).count == count


def test_goals_with_several_answers_and_constraints():
    text = (
        "s(X) --> a(X), b(X).\na(X) --> [a], {dif(X, 2)}.\nb(X) --> [b], {member(X, [1, 2, 3, 3])}."
    )
    assert sorted(tree.arguments for tree in Grammar.from_text(text).parse("a b")) == [(1,), (3,)]


@pytest.mark.parametrize(
    ("sentence", "meanings"),
    [
        (
            "weil der Vater seinen Kindern ein Eis versprach",
            ["weil(versprechen(vater, kinder, eis))"],
        ),
        (
            "weil seinen Kindern ein Eis der Vater versprach",
            ["weil(versprechen(vater, kinder, eis))"],
        ),
        (
            "dass die Mutter die Katze sieht",
            ["dass(sehen(katze, mutter))", "dass(sehen(mutter, katze))"],
        ),
        ("weil der Vater seine Kinder ein Eis versprach", []),
        ("weil der Vater lachen", []),
    ],
)
def test_the_bundled_german_grammar(sentence, meanings):
    assert (
        sorted(str(tree.arguments[0]) for tree in Grammar.load("german").parse(sentence))
        == meanings
    )


@pytest.mark.parametrize(
    "text",
    [
        "s --> [x], {open('MARK', write, S), close(S)}.",
        "s --> [x], {helper}.\nhelper :- open('MARK', write, S), close(S).",
        "s --> [x], {phrase(t, [])}.\nt --> {open('MARK', write, S), close(S)}.",
    ],
)
def test_unsafe_goals_run_only_when_trusted(tmp_path, text):
    mark = tmp_path / "mark"
    text = text.replace("MARK", str(mark))
    with pytest.raises(GrammarError, match=r"<text>:\d:1: the sandbox.*--trust"):
        Grammar.from_text(text)
    grammar = Grammar.from_text(text, trust=True)
    assert not mark.exists()
    assert grammar.parse("x").count == 1
    assert mark.exists()


def test_a_grammar_defines_nothing_outside_itself():
    Grammar.from_text("s --> {true}.\nuser:portray(_).\nlists:own.")
    Grammar.from_text("s --> {own}.\nown.")
    with pytest.raises(GrammarError, match="own/0, which is not defined"):
        Grammar.from_text("s --> {own}.")


@pytest.mark.parametrize(
    ("rule", "name"),
    [
        ("a --> [x], !.", "cut"),
        ("a --> [x], {true, !}.", "cut"),
        ("a, [y] --> [x].", "pushback"),
        ("a --> \\+ [y], [x].", "negation"),
        ("a --> ([x] -> [] ; [y]).", "if-then-else"),
    ],
)
def test_what_a_chart_cannot_honour(rule, name):
    with pytest.raises(RefusalError, match=f"<text>:2:1: .* the {name} in .* algorithm dcg"):
        Grammar.from_text(f"s --> a.\n{rule}").parse("x", "engine")


def test_a_goal_that_needs_its_mother():
    grammar = Grammar.from_text("s --> a(2).\na(N) --> [x], {N > 1}.")
    assert grammar.parse("x").count == 1
    with pytest.raises(GrammarError, match=r"<text>:2:1: the goal .*algorithm dcg"):
        grammar.parse("x", "engine")


@pytest.mark.parametrize(
    "rule",
    [
        "a(s(N)) --> a(N), {nonvar(N)}.",
        "a(N) --> [x], {between(1, inf, N)}.",
        "a(X) --> [x], {X = f(X)}.",
    ],
)
def test_what_never_ends_stops_at_a_limit(rule):
    with pytest.raises(LimitError, match="<text>:2:1: "):
        Grammar.from_text(f"a(0) --> [x].\n{rule}").parse("x")


def test_a_cycle_that_only_builds_has_infinitely_many_trees():
    forest = Grammar.from_text("a(0) --> [x].\na(s(N)) --> a(N).").parse("x")
    assert forest.count == math.inf
    assert list(islice(forest.bindings(), 3)) == ["a(0)", "a(s(0))", "a(s(s(0)))"]


def test_a_lexicon_that_goals_look_up():
    text = "s --> w(det), w(n).\nw(C) --> [W], {lex(W, C)}.\nlex(the, det).\nlex('Owl', n)."
    assert str(Grammar.from_text(text).parse("The owl.")[0]) == "(s (w(det) the) (w(n) Owl))"


def test_a_sign_belongs_to_its_number():
    assert Grammar.from_text(SUMS).parse("5 + -2.")[0].arguments == (3,)


LOOKUP = """s --> det, n, v.
det --> [W], {lex(W, det)}.
n --> [W], {lex(W, n)}.
v --> [W], {lex(W, v)}.
lex(the, det). lex(woman, n). lex(man, n). lex(shoots, v).
"""


@pytest.mark.parametrize(
    ("text", "sentence", "said"),
    [
        (LOOKUP, "the", "where n (woman, man) was expected"),
        (LOOKUP, "the womn shoots", "Did you mean 'woman'"),
        (LOOKUP, "woman the shoots", "stopped at word 1"),
        ("s --> vp([]).\nvp([np]) --> [gives].", "gives", "Argument 1 of vp is [] in"),
        ("d --> [the].\nnp(N) --> d, n(N).\nn(sg) --> [owl].", "the owl", "start symbol is d"),
        (
            "s --> n(N), {N > 1}.\nn(1) --> [one].",
            "one",
            "The goal 1>1 of the rule s -> n (line 1) fails over 'one'",
        ),
        ("S → NP VP\nNP → john\nVP → 'runs'", "john runs", "john as a category without rules"),
    ],
)
def test_explanations(text, sentence, said):
    assert said in Grammar.from_text(text).parse(sentence).explain()


def test_a_verb_frame_that_does_not_fit():
    assert "select(np(" in Grammar.load("german").parse("weil der Vater ein Eis schlief").explain()
