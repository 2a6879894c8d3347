"""The book's queries, typed into swipl as a reader would."""

import pytest
from support import ROOT, run

EXAMPLES = ROOT / "examples" / "textbook"
EXERCISES = ROOT / "prolog" / "textbook" / "exercises"
WAITER = "[the, waiter, brought, the, meal]"
NUMBERED = "[w(the,1), w(waiter,2), w(brought,3), w(the,4), w(meal,5)]"
MEAL = "[the, meal, of, the, day]"
BRING = "[bring, the, meal, of, the, day]"


def ask(file, goal):
    """The lines that a goal prints. It must succeed, and loading must be silent."""
    done = run("swipl", "-g", goal, "-t", "halt", file)
    assert (done.returncode, done.stderr) == (0, "")
    return done.stdout.splitlines()


def quietly(goal):
    return f"with_output_to(string(_), ({goal}))"


def test_shift_reduce_trace_has_its_dead_ends():
    trace = ask(EXAMPLES / "shift_reduce.pl", f"shift_reduce({WAITER}, [s])")
    assert (len(trace), trace[:2], trace[-1]) == (
        30,
        ["Shift: [the]", "Reduce: [d]"],
        "Reduce: [s]",
    )


def test_shift_reduce_answers_come_in_the_programs_order():
    search = quietly("findall(X, shift_reduce([the, waiter, slept], X), Xs)")
    answers = ask(EXAMPLES / "shift_reduce.pl", f"{search}, forall(member(X, Xs), writeln(X))")
    assert (len(answers), answers[:4]) == (16, ["[np,slept]", "[np,v]", "[np,vp]", "[s]"])


def test_earley_chart_by_end_position():
    counts = (
        "forall(between(0, 5, E), (aggregate_all(count, member(arc(_,_,_,E), C), N), print(N)))"
    )
    assert ask(EXAMPLES / "earley.pl", f"parse({MEAL}, np, C), {counts}") == ["435537"]


def test_earley_predictor_adds_one_arc():
    goal = "predictor(2, [arc(np, [np, '.', pp], 0, 2)], C), writeq(C)"
    expected = "[arc(pp,['.',prep,np],2,2),arc(np,[np,'.',pp],0,2)]"
    assert ask(EXAMPLES / "earley.pl", goal) == [expected]


def test_earley_empty_word_takes_a_position():
    goal = (
        "assertz(word(d, [])), assertz(word(n, [meals])), parse([meals, of, the, day], np, C),"
        "memberchk(arc(d, [[], '.'], 0, 1), C), memberchk(arc(start, [np, '.'], 0, End), C),"
        "print(End)"
    )
    assert ask(EXAMPLES / "earley.pl", goal) == ["5"]


@pytest.mark.parametrize(("words", "sizes"), [(BRING, "[17]"), ("[bring]", "[2]"), ("[]", "[0]")])
def test_cyk_gives_one_chart_and_ends(words, sizes):
    goal = f"findall(N, (parse({words}, C), length(C, N)), Ns), print(Ns)"
    assert ask(EXAMPLES / "cyk.pl", goal) == [sizes]


def test_nivre_first_answer_and_trace():
    *trace, graph = ask(EXAMPLES / "nivre.pl", f"shift_reduce({NUMBERED}, G), print(G)")
    assert trace == [*["shift", "left arc"] * 2, "shift", "shift", "left arc", "right arc"]
    assert graph == (
        "[d(w(brought,3),w(meal,5),object),d(w(meal,5),w(the,4),determinative),"
        "d(w(brought,3),w(waiter,2),subject),d(w(waiter,2),w(the,1),determinative)]"
    )


def test_nivre_backtracks_to_sixteen_answers():
    search = quietly(f"findall(G, shift_reduce({NUMBERED}, G), Gs)")
    goal = f"{search}, length(Gs, N), sort(Gs, S), length(S, D), print(N-D)"
    assert ask(EXAMPLES / "nivre.pl", goal) == ["16-12"]


@pytest.mark.parametrize(
    ("name", "goal", "count", "last"),
    [
        ("11_1_reversed_stack", f"shift_reduce({WAITER}, [s])", 30, "Reduce: [s]"),
        ("11_2_empty_word", "first_steps([waiter, slept], 4)", 4, "Reduce: [d,d,d,d]"),
        (
            "11_3_several_words",
            quietly("shift_reduce([all, the, head, waiter, slept], [s])") + ", print(yes)",
            1,
            "yes",
        ),
        (
            "11_4_earley_trace",
            f"earley_trace({MEAL}, np)",
            27,
            "completer: arc(np,[np,'.',pp],0,5)",
        ),
        ("11_6_two_lists", f"parse({MEAL}, np, C), length(C, N), print(N)", 1, "27"),
        (
            "11_7_retrieve",
            "forall(retrieve([the, meal, of, the, day, of, the, waiter], np, T), writeln(T))",
            2,
            "np(np(d(the),n(meal)),pp(prep(of),np(np(d(the),n(day)),"
            "pp(prep(of),np(d(the),n(waiter))))))",
        ),
        (
            "11_8_probabilistic_cyk",
            f"best_probability({BRING}, vp, P), format('~8f', [P])",
            1,
            "0.00023328",
        ),
        (
            "11_9_best_tree",
            f"best_tree({BRING}, vp, T, _), print(T)",
            1,
            "vp(verb(bring),np(np(det(the),noun(meal)),pp(prep(of),np(det(the),noun(day)))))",
        ),
    ],
)
def test_exercise(name, goal, count, last):
    lines = ask(EXERCISES / f"{name}.pl", goal)
    assert len(lines) == count
    assert last in lines[-2:]


def test_exercise_11_5_finds_both_verb_phrases():
    lines = ask(EXERCISES / "11_5_earley_sentence.pl", f"earley_trace({BRING}, s)")
    assert "completer: arc(vp,[v,np,'.'],0,6)" in lines
    assert "completer: arc(vp,[v,np,pp,'.'],0,6)" in lines
