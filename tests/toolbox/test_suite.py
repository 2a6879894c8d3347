import math
import pickle
from pathlib import Path

import pytest
from support import hornparse, lines

from pybridge import (
    Grammar,
    InputError,
    ModelError,
    load_suite_run,
    run_suite,
    save_suite_run,
    suite_changes,
    suite_text,
)

SAVED = Path(__file__).with_name("restaurant-v1.run")


def suite(folder, text):
    (folder / "suite.txt").write_text(lines(text))
    return folder / "suite.txt"


def test_results(tmp_path):
    grammar = Grammar.from_text(lines("S -> 'a' | P | 'a' ':'; P -> P | 'p'"))
    results = run_suite(grammar, suite(tmp_path, "# note; 1 : a; ; inf : p; 1 : A; 1 : a :"))
    assert [(r.line, r.count, r.agrees) for r in results] == [
        (2, 1, True),
        (4, math.inf, True),
        (5, 0, False),
        (6, 1, True),
    ]
    assert suite_text(results) == "line 5: expected 1, found 0: A\n3 of 4 agree"
    assert pickle.loads(pickle.dumps(results)) == results


def test_a_bad_line_is_named(tmp_path):
    with pytest.raises(InputError, match=r"suite.txt:2:1: expected a count"):
        run_suite(Grammar.load("restaurant"), suite(tmp_path, "1 : bring; bring"))


def test_changes(tmp_path):
    old = Grammar.from_text(lines("S -> 'a' | 'b' | 'd' | 'e'"))
    new = Grammar.from_text(lines("S -> 'a' | 'c' | D | 'd'; D -> 'd'"))
    run = run_suite(old, suite(tmp_path, "1 : a; 1 : b; 1 : c; 0 : d; 1 : e"), edges=True)
    save_suite_run(run, tmp_path / "run")
    before = load_suite_run(tmp_path / "run")
    assert before == run
    after = run_suite(new, suite(tmp_path, "0 : f; 0 : d; 1 : c; 1 : b; 1 : a"), edges=True)
    assert [(c.kind, *(c.after or c.before).words) for c in suite_changes(before, after)] == [
        ("added", "f"),
        ("changed", "d"),
        ("fixed", "c"),
        ("broken", "b"),
        ("removed", "e"),
    ]
    text = suite_text(after, against=before)
    assert "  broken   1 -> 0, expected 1: b\n" in text
    assert "  edges    3 -> 5 over 4 sentences\n" in text
    assert text.endswith("\n3 of 5 agree")


def test_the_first_format_still_opens():
    assert [(r.expected, r.count) for r in load_suite_run(SAVED)] == [(2, 2), (0, 0), (1, None)]


@pytest.mark.parametrize(
    "spoil",
    [lambda text: text[:-25], lambda text: text.replace("case(", "cas("), lambda _: "1 : bring"],
)
def test_a_spoilt_run_is_refused(tmp_path, spoil):
    (tmp_path / "run").write_text(spoil(SAVED.read_text()))
    with pytest.raises(ModelError):
        load_suite_run(tmp_path / "run")


def test_one_stopped_sentence_loses_no_other(tmp_path):
    (tmp_path / "fish.cfg").write_text("N -> N N | 'fish'")
    path = suite(
        tmp_path, f"1 : fish; 1 :{' fish' * 3000}; 1 :{' fish' * 4001}; 2 : fish fish fish"
    )
    options = ["--time-limit", 1, "--limit", "sentence_length=4000", "--save", tmp_path / "run"]
    done = hornparse("suite", tmp_path / "fish.cfg", path, *options)
    assert (done.returncode, done.stdout.splitlines()[-1]) == (3, "2 of 4 agree")
    assert ":2: expected 1, no result (stopped at the time limit of 1 s)" in done.stdout
    assert ":3: expected 1, no result (the sentence has more than 4,000" in done.stdout
    assert [result.count for result in load_suite_run(tmp_path / "run")] == [1, None, None, 2]


def test_command(tmp_path):
    path = suite(tmp_path, "2 : bring the meal of the day; 1 : bring the")
    done = hornparse("suite", "restaurant", path, "--against", SAVED)
    assert done.returncode == 1
    assert done.stdout.startswith(f"{path}:2: expected 1, found 0: bring the\nAgainst the saved")
    assert done.stdout.endswith("\n1 of 2 agree\n")
