"""The cache saves work, and nothing that happens to it changes a result."""

import os
import re
import shutil
import stat
import subprocess
import sys

import pytest
from support import ROOT, hornparse, run, swipl

from pybridge import HornparseWarning, Program, limits, set_limits

LOADER = """
:- use_module(library(hornparse/formats/files/cache)).
:- use_module(library(hornparse/text/reading)).
:- use_module(library(hornparse/support/errors)).

load(File, Extra, Settings, First, Built) :-
    cache_key([File], Settings, Key),
    Note = built(false),
    cached(Key, first, build(File, Extra, Note), Dict),
    get_dict(first, Dict, First),
    arg(1, Note, Built).

build(File, Extra, Note, Dict) :-
    nb_setarg(1, Note, true),
    read_lines(File, [First|Lines]),
    call(Extra),
    dict_pairs(Dict, file, [lines-Lines, first-First]).

grumble :- warn(no_such_file, file(x, 3)).
peek(File) :- read_lines(File, _).
edit(File) :- open(File, update, Out), write(Out, new), close(Out).
"""


@pytest.fixture(scope="module")
def loader(tmp_path_factory):
    """It has been used once, so that no compiled code gets into the caches under test."""
    program = Program.from_text(LOADER)
    write(big := tmp_path_factory.mktemp("first") / "big", "old")
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("HORNPARSE_CACHE", str(big.parent / "cache"))
        with pytest.warns(HornparseWarning):
            program.once("load(F, grumble, 0, _, _)", F=big)
    return program


@pytest.fixture
def cache(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("HORNPARSE_CACHE", str(tmp_path / "my cache"))
    write(tmp_path / "big", "old")
    return tmp_path / "my cache"


def write(path, first):
    path.write_text(f"{first}\n" + "é犬 and more\n" * 6000, "utf-8")


@pytest.fixture
def load(loader, tmp_path):
    def load(extra="true", settings=0, name="big"):
        answer = loader.once(f"load(F, {extra}, S, A, B)", F=tmp_path / name, S=settings)
        return answer["A"], answer["B"] == "true"

    return load


def test_the_key_is_content_settings_and_limits(cache, load, tmp_path):
    assert [load(), load(), load(settings=1)] == [("old", True), ("old", False), ("old", True)]
    assert stat.S_IMODE(cache.stat().st_mode) == 0o700
    before = os.stat("big")
    write(tmp_path / "big", "new")
    os.utime("big", ns=(before.st_atime_ns, before.st_mtime_ns))
    assert [load(), load()] == [("new", True), ("new", False)]
    usual = limits()["nesting"]
    set_limits(nesting=5)
    try:
        assert load() == ("new", True)
    finally:
        set_limits(nesting=usual)


def test_warnings_come_again(cache, load):
    for built in True, False:
        with pytest.warns(HornparseWarning, match="x:3: no such file") as caught:
            assert load("grumble") == ("old", built)
        assert len(caught) == 1


def test_what_the_key_does_not_cover_is_not_kept(cache, load, tmp_path):
    (tmp_path / "small").write_text("few\n")
    assert load(name="small") == ("few", True)
    assert load(f"peek('{tmp_path}/small')", settings=1) == ("old", True)
    assert load(f"edit('{tmp_path}/big')") == ("old", True)
    assert not cache.exists()


@pytest.mark.parametrize(
    "damage",
    [
        lambda data: b"",
        lambda data: data[:-1],
        lambda data: data + b"\0",
        lambda data: data[:41] + b"\xff" * 9 + data[50:],
        lambda data: data.replace(b"old", b"odd"),
    ],
    ids=["empty", "short", "long", "scrambled", "changed"],
)
def test_a_damaged_entry_is_built_again(cache, load, damage):
    load()
    (entry,) = cache.glob("*.hpcache")
    entry.write_bytes(damage(entry.read_bytes()))
    assert [load(), load()] == [("old", True), ("old", False)]


@pytest.mark.parametrize("setting", ["off", "{}/big/below a file", "/proc/unwritable"])
def test_no_cache_is_no_error(cache, load, monkeypatch, tmp_path, setting):
    monkeypatch.setenv("HORNPARSE_CACHE", setting.format(tmp_path))
    assert [load(), load()] == [("old", True)] * 2
    assert os.listdir() == ["big"]


def test_the_size_is_bounded_and_other_files_are_safe(cache, load, monkeypatch):
    monkeypatch.setenv("HORNPARSE_CACHE_MB", "0.5")
    cache.mkdir()
    (cache / "thesis.txt").write_text("x" * 600_000)
    for settings in range(8):
        load(settings=settings)
    assert 0 < sum(entry.stat().st_size for entry in cache.glob("*.hpcache")) <= 500_000
    assert (load(settings=7)[1], (cache / "thesis.txt").exists()) == (False, True)


@pytest.mark.parametrize(
    ("flag", "variable", "below"),
    [
        ("unix", "HOME", ".cache/hornparse"),
        ("unix", "XDG_CACHE_HOME", "hornparse"),
        ("apple", "HOME", "Library/Caches/hornparse"),
        ("windows", "LOCALAPPDATA", "hornparse/Cache"),
    ],
)
def test_each_system_has_its_folder(tmp_path, flag, variable, below):
    pretend = "true" if flag == "unix" else f"create_prolog_flag({flag}, true, [])"
    goal = f"use_module(library(hornparse/formats/files/cache_folder)), {pretend}, cache_file(k, F), write(F)"
    done = swipl(goal, env={"HORNPARSE_CACHE": "", "XDG_CACHE_HOME": "", variable: str(tmp_path)})
    assert os.path.dirname(done.stdout) == str(tmp_path / below)


def test_processes_that_write_at_once(cache, tmp_path):
    (tmp_path / "loader.pl").write_text(LOADER)
    goal = "forall(between(1, 10, N), (load(big, true, N, First, _), write(First)))"
    line = ["swipl", "-p", f"library={ROOT / 'prolog'}", "-g", goal, "-t", "halt", "loader.pl"]
    runs = [subprocess.Popen(line, stdout=subprocess.PIPE, text=True) for _ in range(3)]
    assert [each.communicate()[0] for each in runs] == ["old" * 10] * 3
    assert [entry.suffix for entry in cache.rglob("*.*")] == [".hpcache"] * 10


def test_compiled_code_follows_its_source(cache, tmp_path):
    shutil.copytree(ROOT / "prolog", library := tmp_path / "é 犬")
    goal = (
        "use_module(library(hornparse/api/host/door)), hornparse_door:use_compiled_code,"
        "asserta((system:term_expansion(T, _) :- T = default(nesting, _), write('compiled '), fail)),"
        "hornparse_door:current_limit(nesting, N), write(N)"
    )

    def nesting():
        done = run("swipl", "-p", f"library={library}", "-g", goal, "-t", "halt")
        return done.stdout + done.stderr

    assert [nesting(), nesting()] == ["compiled 20000", "20000"]
    for entry in cache.glob("*.hpcache"):
        entry.write_bytes(entry.read_bytes()[:-9])
    assert [nesting(), nesting()] == ["compiled 20000", "20000"]
    source = library / "hornparse/support/limits.pl"
    source.write_text(source.read_text().replace("nesting, 20_000", "nesting, 30_000"))
    assert nesting() == "compiled 30000"


def test_a_users_expansion_is_not_compiled_in(cache):
    rewrite = "user:term_expansion(default(nesting, _), default(nesting, 7))"
    goal = "use_module(library(hornparse/api/host/door)), hornparse_door:use_compiled_code, {}, hornparse_door:current_limit(nesting, N), write(N)"
    printed = [swipl(goal.format(first)).stdout for first in (f"assertz({rewrite})", "true")]
    assert printed == ["7", "20000"]


def test_a_dcg_takes_the_same_inferences_whatever_was_compiled_before(cache):
    def inferences(**env):
        line = "compare", "german", "der Hund", "--algorithm", "top-down", "--format", "json"
        return re.findall(r'"inferences": *(\d+)', hornparse(*line, env=env).stdout)

    hornparse("compare", "restaurant", "he slept", "--algorithm", "top-down")
    assert inferences() == inferences(HORNPARSE_CACHE="off") != []


def test_a_full_disk(cache):
    """A limit on the size of files makes writing fail as a full disk does."""
    limited = "trap '' XFSZ; ulimit -f 4; exec \"$@\""
    line = sys.executable, "-m", "pybridge", "parse", "restaurant", "he slept", "--count"
    for done in run("bash", "-c", limited, "bash", *line), run(*line):
        assert (done.stdout, done.stderr) == ("1\n", "")
        assert list(cache.glob("*/*")) == []
