"""No command loses a file, leaves a draft, or outstays its time."""

import os
import signal
import stat
import subprocess
import sys
import time

import click
import pytest
from click.testing import CliRunner
from support import ROOT, hornparse, swipl

from pybridge import Grammar, InputError, UsageError, save_grammar
from pybridge.cli import hornparse as group
from pybridge.cli._guards import OUTPUTS

INPUTS = {
    "g.cfg": "S -> 'x'\n",
    "s.txt": "1 : x\n",
    "trees/in.mrg": "(S (N x))\n",
    "graphs/in.conllu": "1\tx\tx\tX\t_\t_\t0\troot\t_\t_\n\n",
    "cnf": "not an input\n",
}


def commands(parent=group):
    context = click.Context(parent)
    for name in parent.list_commands(context):
        command = parent.get_command(context, name)
        yield from commands(command) if isinstance(command, click.Group) else [command]


def invoke(line):
    return CliRunner().invoke(group, line.split(), standalone_mode=False)


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name, text in INPUTS.items():
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).write_text(text)
    (tmp_path / "soft").symlink_to("g.cfg")
    (tmp_path / "hard").hardlink_to("g.cfg")
    return tmp_path


def test_every_command_has_one_time_limit_and_no_unguarded_output():
    for command in commands():
        assert [p.opts for p in command.params].count(["--time-limit"]) == 1, command.name
        for option in command.params:
            words = (getattr(option, "help", None) or "").lower().split()
            if option.metavar in ("FILE", "MODEL", "RUN") and {"write", "save"} & set(words):
                assert set(option.opts) & set(OUTPUTS), (command.name, option.opts)


@pytest.mark.parametrize(
    "line",
    [
        "train pcfg trees/in.mrg --output trees/in.mrg",
        "train lexicalized trees --output trees/../trees/in.mrg",
        "train nivre graphs --output graphs/in.conllu",
        "train collins graphs/in.conllu --output graphs/in.conllu",
        "suite g.cfg s.txt --save s.txt",
        "suite g.cfg s.txt --save g.cfg",
        "transform g.cfg cnf -o soft",
        "transform soft cnf -o hard",
        "compare g.cfg --input s.txt --html s.txt",
        "transform soft --lexicon cnf -o cnf",
        "playground g.cfg --output hard",
        "evaluate trees trees --html trees/in.mrg",
    ],
)
def test_an_output_never_replaces_an_input(folder, line):
    error = invoke(line).exception
    assert isinstance(error, click.UsageError | UsageError)
    assert "would overwrite" in str(error)
    assert {name: (folder / name).read_text() for name in INPUTS} == INPUTS
    assert Grammar.load("g.cfg").parse("x").count == 1  # and the next work may read it


def test_nor_a_file_that_is_standard_input(folder):
    with open("s.txt") as redirected:
        line = [sys.executable, "-m", "pybridge", "compare", "g.cfg", "--input=-", "--html=s.txt"]
        done = subprocess.run(line, stdin=redirected, capture_output=True, text=True)
    assert (done.returncode, (folder / "s.txt").read_text()) == (2, INPUTS["s.txt"])
    assert "would overwrite standard input" in done.stderr


def test_what_is_no_input_can_be_replaced(folder):
    for line in [
        "transform g.cfg cnf -o cnf",
        "suite g.cfg s.txt --save run",
        "suite g.cfg s.txt --against run --save run",
    ]:
        assert invoke(line).exception is None
    assert Grammar.load("cnf").parse("x").count == 1


@pytest.mark.parametrize("mode", [0o600, 0o664, 0o755], ids=oct)
def test_saving_keeps_the_mode_and_follows_links(folder, mode):
    (folder / "g.cfg").chmod(mode)
    (folder / "trees" / "far").symlink_to("../soft")
    save_grammar(Grammar.from_text("S -> 'y'"), "trees/far")
    assert "'y'" in (folder / "g.cfg").read_text()
    assert stat.S_IMODE((folder / "g.cfg").stat().st_mode) == mode
    assert (os.readlink("trees/far"), os.readlink("soft")) == ("../soft", "g.cfg")


def test_saving_through_odd_links_and_names(folder):
    grammar = Grammar.from_text("S -> 'y'")
    (folder / "trees" / "deep").mkdir()
    for link, target in {
        "short": "trees/deep",
        "trees/deep/up": "../new.cfg",
        "lost": "nowhere/g.cfg",
    }.items():
        (folder / link).symlink_to(target)
    save_grammar(grammar, "short/up")
    assert "'y'" in (folder / "trees" / "new.cfg").read_text()
    save_grammar(grammar, "n" * 250)
    with pytest.raises(InputError, match="nowhere does not exist"):
        save_grammar(grammar, "lost")


SLOW_SAVE = (
    "use_module(library(hornparse/text/saving)),"
    "write_atomically('g.cfg', [Out]>>(write(Out, new), sleep(60)))"
)
FROM_PYTHON = f"import pybridge; pybridge.Program.from_text('').once({SLOW_SAVE!r})"


@pytest.mark.parametrize(
    "line",
    [
        [sys.executable, "-c", FROM_PYTHON],
        ["swipl", "-p", f"library={ROOT / 'prolog'}", "-g", SLOW_SAVE, "-t", "halt"],
    ],
    ids=["python", "swipl"],
)
def test_sigterm_leaves_no_draft(folder, line):
    with subprocess.Popen(line) as saving:
        while not list(folder.glob("*.part")):
            assert saving.poll() is None
            time.sleep(0.02)
        saving.terminate()
    assert saving.returncode in (-signal.SIGTERM, 128 + signal.SIGTERM)
    assert (list(folder.glob("*.part")), (folder / "g.cfg").read_text()) == ([], INPUTS["g.cfg"])


def test_saving_leaves_the_signals_as_they_were(folder):
    before = signal.getsignal(signal.SIGTERM)
    save_grammar(Grammar.from_text("S -> 'y'"), "new.cfg")
    assert signal.getsignal(signal.SIGTERM) == before
    goal = "use_module(library(hornparse/text/saving)), on_signal(term, H, H), save_text(t, x), on_signal(term, H, H)"
    assert swipl(goal).returncode == 0


@pytest.mark.parametrize("line", ["generate restaurant -n 0", "--help"])
def test_a_closed_pipe_is_quiet_and_no_verdict(line):
    reader, writer = os.pipe()
    os.close(reader)
    line = [sys.executable, "-m", "pybridge", *line.split()]
    done = subprocess.run(line, stdout=writer, stderr=subprocess.PIPE)
    os.close(writer)
    assert (done.returncode, done.stderr) == (141, b"")


def test_a_time_limit_ends_training_and_saves_nothing(folder):
    line = "train nivre restaurant-dependencies --epochs 100000 --output m --time-limit 0.3"
    done = hornparse(*line.split())
    assert (done.returncode, list(folder.glob("m*"))) == (3, [])
    assert done.stderr.endswith("error: stopped at the time limit of 0.3 s\n")


@pytest.mark.parametrize("line", ["treebank -", "swipl -q -g sleep(60)"])
def test_a_time_limit_ends_a_command_that_only_waits(line):
    line = [sys.executable, "-m", "pybridge", *line.split(), "--time-limit", "0.2"]
    with subprocess.Popen(line, stdin=subprocess.PIPE, stderr=subprocess.PIPE) as waiting:
        assert waiting.wait(50) == 3
        assert b"time limit of 0.2 s" in waiting.stderr.read()
