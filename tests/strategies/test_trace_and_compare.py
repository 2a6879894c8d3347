"""What traces and comparisons hold, and their commands."""

import json
import pickle

import pytest
from support import ROOT, hornparse, lines

from pybridge import ChartState, Grammar, UsageError, algorithms, compare, grammar_program, trace

SENTENCE = "owls hunt mice"
NORMAL = "S -> N VP; VP -> V N | 'hunt'; V -> 'hunt'; N -> 'owls' | 'mice'"


@pytest.fixture(scope="module")
def grammar():
    return Grammar.from_text(lines(NORMAL))


@pytest.mark.parametrize("name", algorithms()[1:])
def test_every_step_is_complete(grammar, name):
    run = trace(grammar, SENTENCE, name)
    (row,) = compare(grammar, SENTENCE, algorithms=[name])
    assert (run.count, len(run)) == (1, row.steps)
    assert [step.number for step in run] == list(range(1, len(run) + 1))
    assert all(step.comment[0].isupper() and step.comment.endswith(".") for step in run)
    for clause in run.clauses:
        program = clause.file == "<program>"
        source = grammar_program(grammar, name) if program else (ROOT / clause.file).read_text()
        assert source.split("\n")[clause.first_line - 1 : clause.last_line] == clause.text.split(
            "\n"
        )
        assert clause.text.endswith(".")
    copy = pickle.loads(pickle.dumps(run))
    assert (copy.steps, str(copy)) == (run.steps, str(run))
    assert len(json.loads(json.dumps(run.to_dict()))["steps"]) == len(run)


@pytest.mark.parametrize("name", ["top-down", "shift-reduce", "left-corner", "earley", "island"])
def test_the_clause_is_the_one_for_the_action(grammar, name):
    for step in trace(grammar, SENTENCE, name):
        if step.action not in ("start", "begin", "read"):
            opening = step.clause.text.replace("'", "")
            assert opening.startswith((f"move({step.action}", f"inference({step.action},"))


@pytest.mark.parametrize("agenda", ["queue", "stack"])
def test_the_agenda_can_be_replayed(grammar, agenda):
    run, waiting, chart = trace(grammar, SENTENCE, "top-down-chart", agenda=agenda), [], set()
    for step in run:
        assert isinstance(step.state, ChartState)
        if step.state.edge:
            assert waiting.pop(0) == step.state.edge
            assert chart.issuperset(run.edges[step.state.edge].parents)
            chart.add(step.state.edge)
        added = list(step.state.added)
        waiting = waiting + added if agenda == "queue" else added + waiting
        assert (step.state.agenda, step.state.waiting) == (tuple(waiting[:10]), len(waiting))
    assert chart == set(run.edges)


def test_backtracking_is_visible(grammar):
    run = trace(grammar, SENTENCE, "top-down")
    back = [step for step in run if step.state.parent != step.number - 1]
    assert back[0].comment.startswith(f"Back at step {back[0].state.parent}, ")
    assert all(s.state.depth == run[s.state.parent - 1].state.depth + 1 for s in run.steps[1:])


def test_breadth_first_and_right_to_left(grammar):
    depths = [step.state.depth for step in trace(grammar, SENTENCE, "top-down-breadth-first")]
    assert depths == sorted(depths)
    shift = trace(grammar, SENTENCE, "shift-reduce-right-to-left")[1].state
    assert (shift.stack, shift.input) == (("'mice'",), ("owls", "hunt"))
    expand = trace(grammar, SENTENCE, "top-down-right-to-left")[1]
    assert (expand.rule, expand.state.stack) == ("S -> N VP", ("N", "VP"))


def test_a_budget_or_an_error_is_a_row():
    fish = Grammar.from_text("N -> N N | 'fish'")
    rows = compare(fish, ["fish"] * 14, algorithms=["shift-reduce", "cyk"], budget=200_000)
    assert [(row.status, row.agrees) for row in rows] == [("stopped", None), ("ended", True)]
    assert "shift-reduce: did not end within 200,000 inferences" in str(rows)
    assert pickle.loads(pickle.dumps(rows)).rows == rows.rows
    downward = Grammar.from_text("s --> x(1).\nx(N) --> [x], {N > 0}.")
    rows = compare(downward, "x", algorithms=["earley", "dcg"])
    assert [(row.status, row.parses) for row in rows] == [("failed", None), ("ended", 1)]


def test_the_engine_has_no_trace(grammar):
    with pytest.raises(UsageError, match="no steps"):
        trace(grammar, SENTENCE, "engine")


def test_the_first_algorithm_does_not_pay_for_loading_the_library(tmp_path):
    (tmp_path / "g.pl").write_text("s(N) --> [it], v(N).\nv(sg) --> [is].")
    twice = ("--algorithm", "top-down") * 2
    done = hornparse("compare", tmp_path / "g.pl", "it is", *twice, "--format", "json")
    first, second = (row["inferences"] for row in json.loads(done.stdout)["rows"])
    assert first == pytest.approx(second, rel=0.2)


def test_the_compare_command():
    done = hornparse("compare", "restaurant", "Bring the meal of the day.", "--format", "json")
    rows = json.loads(done.stdout)["rows"]
    assert (done.returncode, done.stderr) == (0, "")
    assert [row["algorithm"] for row in rows] == algorithms()
    assert {(row["status"], row["parses"]) for row in rows} == {("ended", 2), ("refused", None)}
    done = hornparse(
        "compare", "restaurant", "--input", "-", "--algorithm", "cyk", stdin="he slept\n\nhe he\n"
    )
    assert (done.returncode, done.stdout.count("\ncyk ")) == (1, 3)


@pytest.mark.parametrize(
    ("arguments", "status", "output"),
    [
        (["he slept"], 0, "1 parse in"),
        (["slept he he", "--algorithm", "left-corner"], 1, "0 parses in"),
        (["he slept", "--algorithm", "top-down"], 2, "left-recursive rule np -> np pp"),
        (["he slept", "--algorithm", "top-down", "--max-steps", "99"], 3, "stopped after 99 steps"),
        (["he slept", "--comments"], 0, "because edge 1 wants s at 0. (earley.pl:"),
        (["he slept", "--algorithm", "island", "--island", "2"], 0, "scan-left"),
        (["--program", "--algorithm", "tabled-clauses"], 0, "table"),
        (["--program", "--algorithm", "cyk"], 2, "not a program"),
        ([], 2, "give a SENTENCE"),
    ],
)
def test_the_trace_command(arguments, status, output):
    done = hornparse("trace", "restaurant", *arguments)
    assert done.returncode == status
    assert output in (done.stderr if status == 2 else done.stdout)


def test_dependency_rules_go_to_their_own_parsers():
    given = ("restaurant-drules", "the waiter brought the meal")
    assert "left arc" in hornparse("trace", *given).stdout.replace("-", " ")
    assert "nivre" in hornparse("compare", *given).stdout
    done = hornparse("trace", *given, "--agenda", "stack")
    assert (done.returncode, "--agenda is for phrase-structure" in done.stderr) == (2, True)
