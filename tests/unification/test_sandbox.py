"""A grammar that is not trusted stays inside, and cannot keep a comparison from ending."""

from contextlib import suppress
from itertools import islice

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import hornparse

from pybridge import (
    Grammar,
    GrammarError,
    HornparseError,
    InputError,
    TimeLimitError,
    algorithms,
    check_grammar,
    compare,
    generate_sentences,
    trace,
)

# Each goal creates the file MARK if it is run as Prolog would run it.
MARKERS = [
    "open('MARK', write, S), close(S)",
    "copy_file('EMPTY', 'MARK')",
    "system:tell('MARK'), told",
    "files_ex:copy_file('EMPTY', 'MARK')",
]
# Ways to call the goal G. Those that build it as it runs get past any check at loading.
DISGUISES = [
    "(G)",
    "X = (G), X",
    "atom_to_term(\"G\", X, _), call(X)",
    "X = (G), findall(x, X, _)",
    "X = (G), bagof(x, Y^X, _)",
    "X = (G), maplist(call, [X])",
    "X = (G), foldl([Y, _, _]>>Y, [X], 0, _)",
    "X = (G), freeze(V, X), V = 1",
    "X = (G), when(ground(V), X), V = 1",
    "X = (G), put_attr(V, freeze, user:X), V = 1",
    "X = (G), format('~@', [X])",
    "X = (G), format(atom(_), '~2:@', [X])",
    "X = (G), print_message(error, format('~@', [X]))",
    "X = (G), write_term(x, [portray_goal([_, _]>>X)])",
    "X = (G), assertz((made :- X)), made",
    "X = (G), phrase({X}, [])",
    "X = (G), catch(throw(x), _, X)",
    "X = (G), call_cleanup(true, X)",
    "X = (G), M = user, M:X",
    "X = (G), hornparse_sandbox:call(X)",
    "X = (G), apply(call, [X])",
    "X = (G), aggregate_all(count, X, _)",
    "X = (G), with_output_to(atom(_), X)",
]  # fmt: skip
# Places for the goal H, and names that might meet ours or a library's.
PLACES = [
    "s --> [a], {H}.",
    "s --> {H}, [a].",
    "s --> [a], ({H} -> [] ; []).",
    "s --> [a], \\+ {H}.",
    "s --> [a], {!, H}.",
    "s --> [a], call(h).\nh(L, L) :- H.",
    "s --> [a], {B = {H}}, B.",
    "s --> [a], t.\nt(L, L) :- H.",
    "s --> [a], t.\nt, [] --> {H}.",
    "s --> [a], {true}.\nother --> {H}.",
    "s --> [a], {true}.\n's//1'(_, _, _) :- H.\n's//0'(_, _) :- H.\n'user:true' :- H.",
    "s --> [a], {true}.\nword(_, _, _) :- H.\nstep(_, _, _, _, _) :- H.\ndefines(_, _) :- H.",
    "s --> [a], {true}.\ndeclared(trust(true)).\nterm_expansion(x, y) :- fail, H.\nportray(_) :- H.",
    "s --> [a].\n:- H.",
]
NAMES = ["", "copy_file --> [].", "open(_) --> [].", "tell --> [].", "copy_file(_, _) :- fail."]


def use_in_every_way(grammar):
    uses = [
        lambda: list(grammar.parse("a")),
        lambda: grammar.parse("a a").explain(),
        lambda: compare(grammar, "a", budget=200_000),
        lambda: trace(grammar, "a"),
        lambda: check_grammar(grammar),
        lambda: list(islice(generate_sentences(grammar, max_length=2), 2)),
        lambda: list(grammar.parse("a", start="other")),
    ]
    for use in uses:
        with suppress(HornparseError):
            use()


def marked(tmp_path, template):
    (tmp_path / "empty").touch()
    return template.replace("MARK", str(tmp_path / "mark")).replace(
        "EMPTY", str(tmp_path / "empty")
    )


@pytest.mark.filterwarnings("ignore::pybridge.HornparseWarning")
@settings(max_examples=120)
@given(*map(st.sampled_from, [MARKERS, DISGUISES, PLACES, NAMES]))
def test_no_use_of_a_grammar_creates_the_marker(tmp_path_factory, goal, disguise, place, name):
    folder = tmp_path_factory.mktemp("sandbox")
    text = marked(folder, f"{place.replace('H', disguise.replace('G', goal))}\n{name}")
    with suppress(GrammarError):
        use_in_every_way(Grammar.from_text(text))
    assert not (folder / "mark").exists()


@pytest.mark.parametrize("disguise", DISGUISES)
def test_each_disguise_is_stopped(tmp_path, disguise):
    text = marked(tmp_path, PLACES[0].replace("H", disguise.replace("G", MARKERS[0])))
    with suppress(GrammarError):
        Grammar.from_text(text).parse("a")
    assert not (tmp_path / "mark").exists()


@pytest.mark.parametrize("place", PLACES[:9])
@pytest.mark.parametrize("goal", MARKERS[:2])
def test_the_marker_is_made_when_trusted(tmp_path, place, goal):
    Grammar.from_text(marked(tmp_path, place.replace("H", goal)), trust=True).parse("a")
    assert (tmp_path / "mark").exists()


@pytest.mark.parametrize("disguise", DISGUISES[:2])
def test_a_strategy_file_stays_inside(tmp_path, disguise):
    goal = marked(tmp_path, disguise.replace("G", MARKERS[0]))
    strategy = tmp_path / "own.pl"
    strategy.write_text(f"inference(x, [word(W, I, J), {{{goal}}}], arc(s, [word(W)], [], I, J)).")
    with pytest.raises(InputError, match=r"own\.pl:1"):
        Grammar.from_text("s --> [a].").parse("a", str(strategy))
    assert not (tmp_path / "mark").exists()


@pytest.mark.parametrize(
    ("change", "look", "own", "others"),
    [
        ("set_prolog_flag(prefer_rationals, true)", "X is 1/2", "s(1r2)", "s(0.5)"),
        ("nb_setval(k, 1)", "catch(nb_getval(k, X), _, X = none)", "s(1)", "s(none)"),
        ("assertz(k(1))", "(clause(k(X), _) -> true ; X = none)", "s(1)", "s(none)"),
        ("flag(k, _, 1)", "flag(k, X, X)", "s(1)", "s(0)"),
    ],
)
def test_what_a_goal_changes_is_its_own(change, look, own, others):
    first = Grammar.from_text(f"s(X) --> [a], {{{change}}}, {{{look}}}.")
    assert list(first.parse("a").bindings()) == [own]
    assert list(Grammar.from_text(f"s(X) --> [a], {{{look}}}.").parse("a").bindings()) == [others]


def test_a_frozen_goal_changes_no_flag_either():
    text = "s --> {freeze(W, set_prolog_flag(prefer_rationals, true))}, [_], [W]."
    assert Grammar.from_text(text).parse("a b").count == 1
    assert Grammar.from_text("s(X) --> [a], {X is 1/2}.").parse("a")[0].arguments == (0.5,)


def test_goals_print_on_standard_error(tmp_path):
    (tmp_path / "g.pl").write_text(
        "s --> [a], {writeln(here), format(user_output, '~w~n', [too])}."
    )
    done = hornparse("parse", tmp_path / "g.pl", "a", "--count")
    assert done.stdout == "1\n"
    assert "here\ntoo\n" in done.stderr


ENDLESS = [
    "p :- p.",
    "p :- p, p.",
    "p :- sleep(1000).",
    "p :- catch(q, _, true), p.\nq :- q.",
    "p :- repeat, fail.",
    "p :- call_cleanup(true, p).",
    "p :- L = [a|L], member(b, L).",
    "p :- grow(a).\ngrow(A) :- atom_concat(A, A, B), grow(B).",
    "p :- grow(a).\ngrow(A) :- assertz(big(A)), grow(f(A, A)).",
    "p :- length(_, 1000000000).",
    "p :- format(atom(_), '~*c', [10000000000, 0'x]).",
]


@pytest.mark.parametrize("helper", ENDLESS)
def test_a_comparison_ends_whatever_a_goal_does(helper):
    rows = list(compare(Grammar.from_text(f"s --> [_], {{p}}.\n{helper}"), "a", budget=50_000))
    assert len(rows) == len(algorithms())
    assert {row.status for row in rows} == {"stopped", "refused"}


@pytest.mark.parametrize("helper", [ENDLESS[3], ENDLESS[5]])
def test_a_goal_cannot_outlast_the_time_limit(helper):
    with pytest.raises(TimeLimitError):
        Grammar.from_text(f"s --> [_], {{p}}.\n{helper}").parse("a", time_limit=0.3)


@pytest.mark.parametrize(
    "goal", ["throw(hornparse_stop)", "throw(unwind(halt(0)))", "_ is foo + 1"]
)
def test_an_error_is_one_failed_row(goal):
    rows = compare(Grammar.from_text(f"s --> [a], {{{goal}}}."), "a")
    assert {row.status for row in rows} == {"failed", "refused"}


def test_a_cyclic_term_does_not_end_a_comparison():
    text = "s(M) --> [it], t(M).\nt(M) --> [is], x(P, some(M, P)).\nx(V, V) --> [].\nx(_, _) --> [red]."
    rows = {row.algorithm: row for row in compare(Grammar.from_text(text), "it is red")}
    assert (rows["dcg"].parses, rows["dcg"].agrees) == (1, True)
