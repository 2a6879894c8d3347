import json
import re

import pytest
from support import ROOT, hornparse

BRING = "Bring the meal of the day."
HE_SLEPT = "(s (np (pronoun he)) (vp (verb slept)))"


@pytest.fixture
def fish(tmp_path):
    path = tmp_path / "fish.cfg"
    path.write_text("N -> N N | 'fish' | C\nC -> C | 'cod'")
    return path


def test_two_trees_are_drawn():
    done = hornparse("parse", "restaurant", BRING)
    assert (done.returncode, done.stderr) == (0, "")
    assert (done.stdout.count("bring"), done.stdout.splitlines()[-1]) == (2, "2 trees")


@pytest.mark.parametrize(
    ("options", "output"),
    [
        (["--count"], "1"),
        (["--format", "bracket"], HE_SLEPT),
        (["--format", "bracket", "--best", "1"], HE_SLEPT),
        (["--format", "prolog"], "s(np(pronoun(he)), vp(verb(slept)))."),
    ],
)
def test_formats(options, output):
    assert hornparse("parse", "restaurant", "he slept", *options).stdout == output + "\n"


def test_json_with_the_best_trees():
    done = hornparse(
        "parse", "restaurant", BRING, "--start", "vp", "--best", "5", "--format", "json"
    )
    result = json.loads(done.stdout)
    assert [tree["probability"] for tree in result["trees"]] == pytest.approx(
        [0.00023328, 0.0001944]
    )
    assert result["trees"][0]["children"][0] == {"label": "verb", "children": ["bring"]}
    assert result["count"] == 2


def test_never_millions(fish):
    drawn = hornparse("parse", fish, "fish " * 20)
    assert drawn.stdout.splitlines()[-1].startswith("1767263190 trees; 5 shown")
    listed = hornparse("parse", fish, "cod", "--format", "bracket")
    assert len(listed.stdout.splitlines()) == 100
    assert "infinitely many" in listed.stderr


@pytest.mark.parametrize("jobs", ["1", "2"])
def test_input_keeps_its_order_and_loses_nothing(fish, jobs):
    text = "fish fish fish\n\nowl\ncod\n" + "fish " * 9 + "\n" + "fish\n" * 20
    options = "--count", "--limit", "sentence_length=8", "--jobs", jobs
    done = hornparse("parse", fish, "--input", "-", *options, stdin=text)
    assert done.stdout.split() == ["2", "0", "inf", "?", *["1"] * 20]
    assert done.returncode == 3
    assert "<stdin>:3: No parse" in done.stderr
    assert "<stdin>:5: the sentence has more than 8 words" in done.stderr


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16", "cp1252"])
def test_input_in_any_encoding_and_locale(tmp_path, encoding):
    grammar, sentences = tmp_path / "é.cfg", tmp_path / "é.txt"
    grammar.write_text("S -> 'été'", "utf-8")
    sentences.write_text("Été.\r\n", encoding)
    done = hornparse(
        "parse", grammar, "--input", sentences, "--format", "bracket", env={"LC_ALL": "C"}
    )
    assert (done.stdout.strip(), done.stderr) == ("(S été)", "")


@pytest.mark.parametrize(
    ("arguments", "status", "message"),
    [
        (["parse", "restaurant", "bring the mael"], 1, "meal"),
        (["parse", "missing.cfg", "x"], 2, "missing.cfg: no such file"),
        (["parse", "restaurant", "--input", "missing.txt"], 2, "missing.txt: no such file"),
        (["parse", "restaurant", "x", "--start", "zz"], 2, "no category zz"),
        (["parse", "restaurant", "x", "--best", "0"], 2, "--best"),
        (["parse", "restaurant", "x", "--limit", "lenght=3"], 2, "no limit lenght"),
        (["parse", "restaurant", "x", "--algorithm", "textbook-cyk"], 2, "s -> vp"),
        (["unheard-of"], 2, "No such command"),
    ],
)
def test_exit_status_and_message(arguments, status, message):
    done = hornparse(*arguments)
    assert (done.returncode, done.stdout) == (status, "")
    assert message in done.stderr
    assert "Traceback" not in done.stderr


def test_arguments_in_an_ascii_locale(tmp_path):
    (tmp_path / "é.cfg").write_text("S -> 'été'", "utf-8")
    ascii_only = {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    assert hornparse("parse", tmp_path / "é.cfg", "ÉTÉ", "--count", env=ascii_only).stdout == "1\n"


def test_time_limit(fish):
    done = hornparse("parse", fish, "fish " * 2000, "--time-limit", "0.2")
    assert (done.returncode, done.stderr) == (3, "error: stopped at the time limit of 0.2 s\n")


def test_doctor():
    done = hornparse("doctor")
    assert done.returncode == 0
    assert "2 trees" in done.stdout


def test_swipl_has_the_library():
    query = "load_grammar(restaurant, G), parse_count(G, [he, slept], N), print(n(N)), nl.\n"
    assert "n(1)" in hornparse("swipl", "-q", stdin=query).stdout


def test_commands_call_only_python_objects():
    goals = re.compile(r"^from pybridge\._calls import .*\b(OUT|call|values?|every)\b", re.M)
    files = (ROOT / "pybridge/cli").rglob("*.py")
    assert [path.name for path in files if goals.search(path.read_text("utf-8"))] == []
