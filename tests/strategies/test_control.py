"""Refusals, bounded runs, Prolog's own control, and a student's strategy."""

import pytest
from support import lines, swipl

from pybridge import (
    Grammar,
    InputError,
    LimitError,
    RefusalError,
    UsageError,
    compare,
    grammar_program,
    trace,
)

ME_TOO = "NP -> NP 'too' | 'me'"


@pytest.mark.parametrize(
    ("name", "text", "rule", "remedy"),
    [
        ("top-down", ME_TOO, "NP -> NP 'too'", "left-corner"),
        ("dcg", "A -> B 'too' | 'me'; B -> A", "A -> B 'too'", "left-corner"),
        ("top-down-right-to-left", "S -> 'me' S | 'too'", "S -> 'me' S", "earley"),
        ("shift-reduce", "S -> 'me' A; A -> 'too' |", "A ->", "remove-empty"),
        ("shift-reduce", "P -> Q; Q -> P | 'me'", "P -> Q", "remove-units"),
        ("left-corner", "S -> E S 'too' | 'me'; E ->", "S -> E S 'too'", "remove-empty"),
        ("head-corner", "P -> Q; Q -> P | 'me'", "P -> Q", "remove-units"),
    ],
)
def test_a_refusal_names_the_rule_and_the_loop_is_real(name, text, rule, remedy):
    grammar = Grammar.from_text(lines(text))
    with pytest.raises(RefusalError) as refusal:
        grammar.parse("me too", name)
    assert rule in str(refusal.value)
    assert remedy in str(refusal.value).split(rule)[1]
    assert refusal.value.line in (1, 2)
    run = trace(grammar, "me too", name, max_steps=300)
    assert (len(run), run.ended, run.count) == (300, False, None)
    with pytest.raises(LimitError, match="did not end within 300 steps"):
        grammar.parse("me too", name, max_steps=300)


def test_a_loop_out_of_reach_or_ruled_out_by_arguments_is_no_reason():
    assert Grammar.from_text(f"S -> 'me'\n{ME_TOO}").parse("me", "top-down").count == 1
    marked = Grammar.from_text("s(yes) --> s(no), [too].\ns(no) --> [me].")
    assert marked.parse("me too", "top-down").count == 1


def test_the_search_for_a_loop_among_arguments_is_bounded():
    grammar = Grammar.from_text("s(_) --> [x].\na(_) --> a(pl), a(_).\na(_) --> [].")
    assert grammar.parse("x", "left-corner", time_limit=60).count == 1


@pytest.mark.parametrize("name", ["left-corner", "head-corner"])
def test_link_tables_go_by_names_so_arguments_do_not_end_their_loops(name):
    grammar = Grammar.from_text("a(pl) --> a(sg), a(sg).\na(sg) --> [].")
    with pytest.raises(RefusalError, match="may loop"):
        grammar.parse([], name, time_limit=60)
    assert not trace(grammar, [], name, max_steps=300).ended


def test_a_looping_stack_is_shown_in_part():
    run = trace(Grammar.from_text(ME_TOO), "me too", "top-down", max_steps=5000)
    assert run[-1].state.stack == ("NP", *["'too'"] * 39, "…")
    assert run[-1].state.depth == 4999


CONTROL = [
    ("s --> a, [x].\na --> [x], !.\na --> [].", "x x", ["(s (a x) x)"]),
    ("s --> a, [x].\na --> [x], !.\na --> [].", "x", []),
    ("s --> a, [x].\na --> [x], {!}.\na --> [].", "x", []),
    ("s --> no, [not].\nno, [not] --> [aint].", "aint", ["(s (no aint) not)"]),
    ("s --> \\+ a, [_].\na --> [x].", "y", ["(s y)"]),
    ("s --> \\+ a, [_].\na --> [x].", "x", []),
    ("s --> (a -> [y] ; [z], a), a.\na --> [x].", "x y x", ["(s (a x) y (a x))"]),
    ("s --> (a -> [y] ; [z], a), a.\na --> [x].", "z x x", ["(s z (a x) (a x))"]),
    ("s --> call(a, 1), a(1).\na(1) --> [x].", "x x", ["(s x (a(1) x))"]),
]


@pytest.mark.parametrize(("text", "sentence", "expected"), CONTROL)
def test_dcg_honours_control_and_the_others_refuse(tmp_path, text, sentence, expected):
    grammar = Grammar.from_text(text, trust=True)
    assert [str(tree) for tree in grammar.parse(sentence, "dcg")] == expected
    assert trace(grammar, sentence, "dcg").count == len(expected)
    rows = compare(grammar, sentence)
    assert [row.algorithm for row in rows if row.status != "refused"] == ["dcg"]
    assert "use the algorithm dcg" in rows.select("earley")[0].note

    (tmp_path / "g.pl").write_text(grammar_program(grammar), "utf-8")
    words = sentence.replace(" ", ",")
    done = swipl(f"aggregate_all(count, phrase(s(_), [{words}]), N), print(N)", tmp_path / "g.pl")
    assert (done.stdout, done.stderr) == (str(len(expected)), "")


def test_dcg_takes_a_left_recursion_that_its_arguments_end():
    rules = "x(0) --> [].\nx(N) --> {N > 0, M is N - 1}, x(M), [x]."
    assert Grammar.from_text(f"s --> x(3).\n{rules}").parse("x x x", "dcg").count == 1
    endless = Grammar.from_text("np(N) --> [me].\nnp(N) --> np(N), [too].")
    with pytest.raises(RefusalError, match=r"left-recursive rule np\(A\) -> np\(A\)"):
        endless.parse("me too", "dcg")


def test_a_category_named_like_a_builtin_is_printed_under_another_name(tmp_path):
    grammar = Grammar.from_text(lines("length -> word Missing | word; word -> 'señal'"))
    text = grammar_program(grammar, "clauses", trees=False, sentence="señal")
    (tmp_path / "g.pl").write_text(text, "utf-8")
    done = swipl("length_(1, 2), print(yes)", tmp_path / "g.pl")
    assert (done.stdout, done.stderr) == ("yes", "")


@pytest.mark.parametrize(
    ("name", "options", "message"),
    [
        ("earley", {"agenda": "stak"}, "did you mean stack"),
        ("earley", {"agend": "stack"}, "did you mean agenda"),
        ("top-down", {"agenda": "stack"}, "top-down has no option agenda"),
        ("engine", {"max_steps": 3}, "engine has no option max_steps"),
        ("earley", {"max_steps": 0}, "above 0"),
        ("island", {"islands": ["you"]}, "neither a word of the sentence"),
        ("island", {"islands": [3]}, "from 1 to 2"),
        ("erley", {}, "did you mean earley"),
    ],
)
def test_bad_options(name, options, message):
    with pytest.raises(UsageError, match=message):
        Grammar.from_text(ME_TOO).parse("me too", name, **options)


SCAN = "inference(scan, [word(W, I, J), rule(A, [word(W)|R])], arc(A, [word(W)], R, I, J)).\n"
PROJECT = "inference(up, [constituent(B,I,J), rule(A, [cat(B)|R])], arc(A, [cat(B)], R, I, J)).\n"


def test_a_students_mistake_shows_and_so_does_the_repair(tmp_path):
    grammar, file = Grammar.from_text(ME_TOO), tmp_path / "mine.pl"
    file.write_text("uses(fundamental).\n" + SCAN)
    (row,) = compare(grammar, "me too", algorithms=[file])
    assert (row.parses, row.agrees) == (0, False)
    file.write_text("uses(fundamental).\n" + SCAN + PROJECT)
    (row,) = compare(grammar, "me too", algorithms=[file])
    assert (row.parses, row.agrees) == (1, True)
    (clause,) = {step.clause for step in trace(grammar, "me too", file) if step.action == "up"}
    assert (clause.file, clause.first_line, clause.text) == (str(file), 3, PROJECT.strip())


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "has none"),
        ("inference(a, [", "mine.pl:1"),
        ("uses(nothing).", "expected inference"),
        ("inference(a, [wrod(W, I, J)], arc(a, [], [], I, J)).", "is no premise"),
        ("inference(a, [rule(A, B)], arc(A, [], B, 0, 0)).", "nothing would make this rule fire"),
        ("inference(a, [position(I)], edge(I)).", "a conclusion is"),
        ("inference(a, [position(I)], arc(a, [], [], I, J)).", "in no premise"),
        ("inference(a, [position(I), {shell(true)}], arc(a, [], [], I, I)).", "not safe"),
        ("inference(a, [position(I), {J is I + x}], arc(a, [], [], I, J)).", "raised"),
        ("inference(a, [position(I), {J is I + 9}], arc(a, [], [], I, J)).", "a concluded"),
        ("inference(a, [position(I)], arc(a, [], [np], I, I)).", "a concluded"),
    ],
)
def test_a_malformed_strategy(tmp_path, text, message):
    (tmp_path / "mine.pl").write_text(text)
    with pytest.raises(InputError, match=message):
        Grammar.from_text(ME_TOO).parse("me too", tmp_path / "mine.pl")
