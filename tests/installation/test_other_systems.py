"""Where Windows and macOS differ from Linux, with each difference simulated."""

import os
import re
import shutil
import sys

import pytest
from support import ROOT, hornparse, python, run

from pybridge._finding_prolog import program_in, use_prolog_on_path
from pybridge._installation import Prolog

# Click and the standard library are imported first: they would take the pretence at its word.
AS_WINDOWS = """
import errno, io, os, signal, subprocess, sys
import click, pybridge.cli
pybridge.limits()
sys.platform = "win32"
del os.execv, signal.SIGHUP
"""


def on_windows(*arguments, setup="", **how):
    code = f"{AS_WINDOWS}{setup}\npybridge.cli.main()"
    return run(sys.executable, "-c", code, *arguments, **how)


@pytest.mark.parametrize("most", [256 << 20, 32 << 20], ids=["windows", "little memory"])
def test_a_system_that_refuses_a_large_stack(most):
    done = python(f"""
import threading, pybridge
real = threading.stack_size
def stack_size(size=0):
    if size >= {most}: raise ValueError("size not valid")
    return real(size)
threading.stack_size = stack_size
print(pybridge.Grammar.load("restaurant").parse("he slept").count, real())
""")
    assert (done.stdout, done.stderr) == ("1 0\n", "")


def test_ctrl_c_that_wakes_no_wait():
    """``interrupt_main`` only sets a flag, which is all that Ctrl-C does on Windows."""
    done = python(
        """
import _thread, signal, threading, pybridge
from concurrent.futures import Future
signal.signal(signal.SIGINT, signal.default_int_handler)
program = pybridge.Program.from_text("spin :- spin.")
grammar = pybridge.Grammar.load("restaurant")
class Idle:
    def submit(self, *_): return Future()
for wait in lambda: program.once("spin"), lambda: next(pybridge.parse_many(grammar, ["he"], executor=Idle())):
    try:
        threading.Timer(0.3, _thread.interrupt_main).start()
        wait()
    except KeyboardInterrupt:
        print("stopped")
""",
        timeout=50,
    )
    assert (done.stdout.split(), done.stderr) == (["stopped"] * 2, "")


def test_output_is_utf_8_with_line_feeds_and_patterns_are_expanded(tmp_path):
    for name, word in ("a", "犬"), ("b", "é"):
        (tmp_path / f"{name}.mrg").write_text(f"(S (N {word}))", "utf-8")
    console = "sys.stdout = io.TextIOWrapper(sys.stdout.detach(), 'cp1252', newline='\\r\\n')"
    done = on_windows("treebank", "*.mrg", setup=console, cwd=tmp_path)
    assert (done.stdout, done.stderr) == ("(S (N 犬))\n(S (N é))\n", "")


def test_a_sentence_is_no_pattern(tmp_path):
    """Click expands the arguments where ``os.name`` is ``nt``."""
    (tmp_path / "g").write_text("S -> '?'")
    pretend = "import types; click.core.os = types.SimpleNamespace(**{**vars(os), 'name': 'nt'})"
    done = on_windows("parse", "g", "?", "--count", setup=pretend, cwd=tmp_path)
    assert (done.stdout, done.stderr) == ("1\n", "")


def test_a_closed_pipe_is_an_invalid_argument():
    closed = """
class Closed(io.FileIO):
    def write(self, data):
        if os.path.samestat(os.fstat(1), os.stat(os.devnull)): return len(data)
        raise OSError(errno.EINVAL, "Invalid argument")
sys.stdout = io.TextIOWrapper(io.BufferedWriter(Closed(1, "w")))
"""
    done = on_windows("generate", "restaurant", setup=closed)
    assert (done.returncode, done.stderr) == (141, "")


def test_swipl_is_waited_for():
    assert on_windows("swipl", "-g", "halt(7)").returncode == 7


def test_nothing_names_a_device_file():
    sources = [*(ROOT / "pybridge").rglob("*.p[yl]"), *(ROOT / "prolog").rglob("*.pl")]
    assert [path.name for path in sources if b"/dev/std" in path.read_bytes()] == []


def test_prolog_files_do_not_rely_on_the_locale():
    """On Windows, ``swipl`` takes a file to be in the system's code page."""
    for path in (ROOT / "prolog/hornparse").rglob("*.pl"):
        undeclared = path.read_bytes().split(b":- encoding(utf8).")[0]
        code = re.sub(rb"(?sm)^/\*.*?\*/|(?:^|\s)%[^\n]*", b"", undeclared)
        assert code.isascii(), f"{path} needs :- encoding(utf8)."


def test_doctor_and_swipl_without_the_path(tmp_path):
    home = Prolog.running().home
    variables = run("swipl", "--dump-runtime-variables").stdout
    library = variables.split('PLLIBSWIPL="')[1].split('"')[0]
    found = {"PATH": str(tmp_path), "SWI_HOME_DIR": home, "LIBSWIPL_PATH": library}
    done = hornparse("doctor", env=found)
    assert (done.returncode, "FAILED" in done.stdout) == (0, False)
    assert hornparse("swipl", "-g", "algorithm(earley), halt(7)", env=found).returncode == 7


@pytest.mark.parametrize(
    ("home", "program"),
    [
        ("Program Files/swipl", "Program Files/swipl/bin/swipl.exe"),
        ("[1].app/Contents/swipl", "[1].app/Contents/MacOS/swipl"),
        ("P.app/Contents/Resources/swipl", "P.app/Contents/MacOS/swipl"),
    ],
)
def test_the_program_beside_a_home(tmp_path, home, program):
    (tmp_path / home).mkdir(parents=True)
    assert program_in(str(tmp_path / home)) is None
    (tmp_path / program).parent.mkdir()
    (tmp_path / program).touch()
    assert program_in(str(tmp_path / home)) == str(tmp_path / program)


def test_a_prolog_that_is_not_in_the_registry(tmp_path, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(os, "environ", {})
        patch.setattr(shutil, "which", {"swipl.exe": f"{tmp_path}/bin/swipl.exe"}.get)
        assert not use_prolog_on_path()
        patch.setattr(sys, "platform", "win32")
        assert use_prolog_on_path()
        library = f"{tmp_path}/bin/libswipl.dll"
        assert os.environ == {"SWI_HOME_DIR": str(tmp_path), "LIBSWIPL_PATH": library}


def test_a_wrong_home_is_said_in_words(tmp_path):
    wrong = {"SWI_HOME_DIR": str(tmp_path)}
    done = hornparse("parse", "restaurant", "he slept", env=wrong)
    assert (done.returncode, f"SWI_HOME_DIR is {tmp_path}" in done.stderr) == (2, True)
    (tmp_path / "boot.prc").write_text("of another version")
    done = hornparse("doctor", env=wrong, cwd=tmp_path)
    assert done.returncode == 2
    assert "FAILED  SWI-Prolog" in done.stdout
    assert "SWI_HOME_DIR" in done.stdout
