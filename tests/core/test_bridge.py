import gc
import math
import pickle
from concurrent.futures import ThreadPoolExecutor
from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import hornparse, python

from pybridge import (
    Grammar,
    LimitError,
    Program,
    PrologError,
    String,
    Term,
    TimeLimitError,
    UsageError,
    Variable,
    limits,
    set_limits,
    time_limit,
)
from pybridge._calls import Keep, _exchange, value

FISH = "N -> N N | 'fish'"
NAMES = st.text() | st.sampled_from(
    ["[]", "{}", ",", "|", "-", "a'), halt, ('b", "$VAR", "_x", "É"]
)
VALUES = st.recursive(
    NAMES | st.text().map(String) | st.integers() | st.floats(allow_nan=False),
    lambda inner: (
        st.lists(inner) | st.builds(lambda name, args: Term(name, *args), NAMES, st.lists(inner))
    ),
    max_leaves=8,
)


@pytest.fixture(scope="module")
def program():
    return Program.from_text("spin :- spin.\ngrow(X) :- grow([X|X]), true(X).\ntrue(_).")


@given(VALUES)
def test_values_cross_unchanged(program, item):
    assert repr(program.once("X = Y", X=item)["Y"]) == repr(item)


@pytest.mark.parametrize("item", [7**9000, -(2**64), Fraction(-1, 3), math.inf], ids=range(4))
def test_numbers_cross_unchanged(program, item):
    assert program.once("Y is X", X=item)["Y"] == item


def test_variables_keep_their_sharing(program):
    first, second, third = program.once("X = Y", X=[Variable("A"), Variable("A"), Variable()])["Y"]
    assert first == second != third


def test_a_deep_term_crosses(program):
    deep = program.once("numlist(1, 50000, _L), foldl([_, T, s(T)]>>true, _L, 0, X)")["X"]
    assert program.once("term_size(X, N)", X=deep) == {"N": 100_000}


def test_answers_are_lazy_and_can_be_taken_in_turns(program):
    odd, even = (program.query("between(0, inf, _K), X is 2*_K + R", R=r) for r in (1, 0))
    assert [next(answers)["X"] for answers in (even, odd, even, odd)] == [0, 1, 2, 3]


def test_programs_are_independent_and_print_to_python(tmp_path, capsys):
    path = tmp_path / "o'neil é.pl"
    path.write_text(":- dynamic seen/1.\nsee_it(X) :- assertz(seen(X)), writeln(X).", "utf-8")
    first, second = Program(path), Program(path)
    first.once("see_it(é)")
    assert (first.once("seen(X)"), second.once("seen(X)")) == ({"X": "é"}, None)
    assert capsys.readouterr().out == "é\n"


@pytest.mark.parametrize(
    ("goal", "message"),
    [
        ("nowhere(1)", "no predicate nowhere/1"),
        ("X is owl", "not a function"),
        ("throw(owl)", "uncaught exception owl"),
        ("true(", "Syntax error"),
        ("halt", "called halt"),
        ("X = f(X)", "cyclic"),
    ],
)
def test_prolog_errors_are_in_words(program, goal, message):
    with pytest.raises(PrologError, match=message):
        program.once(goal)


def test_a_fault_in_a_program_has_its_line():
    with pytest.raises(PrologError, match="<text>:2: Syntax error"):
        Program.from_text("a.\nb(.\n")


def test_what_cannot_cross_is_refused(program):
    for item in object(), "\ud800":
        with pytest.raises(UsageError):
            program.once("true(X)", X=item)


@pytest.mark.parametrize("goal", ["spin", "repeat, fail", "sleep(1000)"])
def test_a_time_limit_stops_an_endless_goal(program, goal):
    with pytest.raises(TimeLimitError, match=r"0\.1 s"), time_limit(0.1):
        program.once(goal)
    assert program.once("X = 1") == {"X": 1}


def test_a_time_limit_stops_a_parse():
    with pytest.raises(TimeLimitError):
        Grammar.from_text(FISH).parse(["fish"] * 2000, time_limit=0.1)


def test_running_out_of_memory_is_survived(program):
    usual = limits()["memory"]
    set_limits(memory=300)
    try:
        with pytest.raises(LimitError, match="300 MB"):
            program.once("grow(a)")
    finally:
        set_limits(memory=usual)
    assert program.once("X = 1") == {"X": 1}


def test_threads_and_grammars_do_not_mix():
    def work(number):
        grammar = Grammar.from_text(f"N -> N N | 'w{number}'")
        assert not grammar.parse(f"w{number + 1}")
        return [len(set(grammar.parse([f"w{number}"] * n))) for n in range(1, 7)]

    with ThreadPoolExecutor(8) as pool:
        assert list(pool.map(work, range(16))) == [[1, 1, 2, 5, 14, 42]] * 16


def test_forests_iterate_in_turns_and_outlive_their_variable():
    forests = [Grammar.from_text(FISH).parse(["fish"] * 6) for _ in range(2)]
    gc.collect()
    pairs = list(zip(*forests, strict=True))
    assert len(pairs) == 42
    assert all(left == right for left, right in pairs)
    assert list(pickle.loads(pickle.dumps(forests[0]))) == list(forests[0])


def test_a_grammar_is_freed_with_its_object(program):
    def stored():
        gc.collect()
        return program.once("aggregate_all(count, hornparse_grammar:stored(_, _, _), N)")["N"]

    grammars = [Grammar.from_text(FISH) for _ in range(5)]
    held = stored()
    grammars.clear()
    assert stored() == held - 5


def test_ctrl_c_stops_a_search_and_the_next_call_works():
    done = python(
        "import os, signal, threading, pybridge\n"
        "signal.signal(signal.SIGINT, signal.default_int_handler)\n"  # ours may be ignored
        "program = pybridge.Program.from_text('spin :- spin.')\n"
        "threading.Timer(0.2, os.kill, [os.getpid(), signal.SIGINT]).start()\n"
        "try: program.once('spin')\n"
        "except KeyboardInterrupt: print(program.once('X = 1'))"
    )
    assert (done.returncode, done.stdout, done.stderr) == (0, "{'X': 1}\n", "")


def test_importing_starts_nothing_and_using_changes_nothing():
    done = python(
        "import sys; leave = sys.exit\n"
        "import pybridge; print('pyswip' in sys.modules)\n"
        "pybridge.algorithms(); print(sys.exit is leave)"
    )
    assert (done.stdout.split(), done.stderr) == (["False", "True"], "")


@pytest.mark.parametrize("first", ["import pyswip", "import pybridge; pybridge.algorithms()"])
def test_pyswip_can_be_used_alongside(first):
    done = python(
        f"{first}\nimport pybridge, pyswip\n"
        "for answer in pyswip.Prolog.query('member(X, [1, 2])'):\n"
        "    print(answer['X'], pybridge.Grammar.load('restaurant').parse('he slept').count)"
    )
    assert (done.returncode, done.stdout.split(), done.stderr) == (0, ["1", "1", "2", "1"], "")


def test_a_forked_process_can_use_its_parents_grammar():
    done = python(
        "import multiprocessing, pybridge\n"
        "grammar = pybridge.Grammar.load('restaurant')\n"
        "def count(text): return grammar.parse(text).count\n"
        "with multiprocessing.get_context('fork').Pool(2) as pool:\n"
        "    print(pool.map(count, ['he slept', 'he']))"
    )
    assert done.stdout == "[1, 0]\n"


def test_two_processes_give_the_same_order():
    command = "parse", "restaurant", "bring the meal" + " of the day" * 4, "--format", "bracket"
    first, second = (hornparse(*command, env={"PYTHONHASHSEED": seed}) for seed in "12")
    assert first.stdout == second.stdout
    assert len(set(first.stdout.splitlines())) == 28


def test_missing_prolog_gets_one_message():
    missing = {"LIBSWIPL_PATH": "/nonexistent/libswipl.so", "SWI_HOME_DIR": "/nonexistent"}
    done = hornparse("parse", "restaurant", "he slept", env=missing)
    (message,) = done.stderr.splitlines()
    assert done.returncode == 2
    assert "SWI-Prolog" in message
    assert "To install it: " in message


def test_a_large_term_is_kept_whole_without_a_copy():
    """``read_lines`` builds its list by binding variables, which must not be undone."""
    text = Term("text", String("owl\n" * 5000))
    handles = [value("read_lines", text, Keep(large=True)) for _ in range(3)]
    del handles[1]
    _exchange("numlist(1, 100000, _), garbage_collect", "done")
    for handle in handles:
        assert _exchange(f"kept({handle.number}, L)", "L") == ["owl"] * 5000
