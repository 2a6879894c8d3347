"""What a user at the shell waits for: whole commands, with starting and loading.

    python -m benchmarks.waits [MODEL...]

Each MODEL parses one sentence. One that was trained on trees also parses the Penn Treebank sample's
dev set, with one job and with two. The run has a cache of its own, which starts empty.
"""

import compileall
import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import pybridge
from benchmarks.measure import data_file, report

_SENTENCE = "The waiter brought the meal of the day to the table by the window."
_SMALL = "parse", "restaurant", "Bring the meal of the day."

# Each prints the seconds that loading takes, in a process that has loaded a small grammar before.
_OUR_LOAD = """
import sys, time, pybridge
pybridge.Grammar.load("restaurant").parse("he slept")
start = time.perf_counter()
grammar = pybridge.Grammar.load(sys.argv[1])
print(time.perf_counter() - start)
"""
_NLTK_LOAD = """
import sys, time, nltk
from nltk.parse.earleychart import IncrementalLeftCornerChartParser
start = time.perf_counter()
text = open(sys.argv[1], encoding="latin-1").read()
parser = IncrementalLeftCornerChartParser(nltk.CFG.fromstring(text))
print(time.perf_counter() - start)
"""


def python(*arguments: str | Path, cache: str | None = None) -> str:
    variables = os.environ | ({"HORNPARSE_CACHE": cache} if cache else {})
    done = subprocess.run(
        [sys.executable, *arguments], capture_output=True, text=True, env=variables
    )
    if done.returncode > 1:  # 1 only says that a sentence had no parse
        sys.exit(done.stderr)
    return done.stdout


def wait(*arguments: str | Path, cache: str | None = None) -> float:
    """The seconds that a command of Hornparse takes."""
    start = time.perf_counter()
    python("-m", "pybridge", *arguments, cache=cache)
    return time.perf_counter() - start


def medians(rows: list[tuple[float, float]]) -> tuple[float, float]:
    """The two are measured in turns, so that both meet the same changes in the machine's speed."""
    ours, peer = map(statistics.median, zip(*rows, strict=True))
    return ours, peer


def small_commands() -> None:
    for name, command in ("parse", _SMALL), ("compare", ("compare", *_SMALL[1:])):
        wait(*command)
        turns = [(wait(*command), wait(*command, cache="off")) for _ in range(5)]
        report(f"{name} with a small grammar", *medians(turns), "without the cache")


def grammar_loading(name: str) -> None:
    path = data_file(f"grammars/{name}")
    first, later, peer = [], [], []
    for _ in range(3):
        with tempfile.TemporaryDirectory() as cache:
            python("-c", _OUR_LOAD, "restaurant", cache=cache)
            first.append(float(python("-c", _OUR_LOAD, path, cache=cache)))
            later.append(float(python("-c", _OUR_LOAD, path, cache=cache)))
        peer.append(float(python("-c", _NLTK_LOAD, path)))
    report(f"{name}: first load", statistics.median(first), statistics.median(peer))
    report(f"{name}: later loads", statistics.median(later), statistics.median(peer))


def model_commands(path: str) -> None:
    name, one = Path(path).name, ("parse", path, _SENTENCE)
    first = wait(*one)
    later, small = medians([(wait(*one), wait(*_SMALL)) for _ in range(5)])
    print(
        f"{name}: one sentence takes {first:.2f} s at first and then {later:.2f} s,"
        f" {later / small:.1f} times a small grammar's {small:.2f} s"
    )
    if isinstance(pybridge.Model.load(path), pybridge.TreebankModel):
        dev = "parse", path, "--input", data_file("ptb/dev.mrg"), "--format", "bracket"
        turns = [(wait(*dev, "--jobs", "2"), wait(*dev)) for _ in range(3)]
        report(f"{name}: dev with two jobs", *medians(turns), "one job")


def main() -> None:
    compileall.compile_dir(Path(pybridge.__file__).parent, quiet=1)  # as pip does
    with tempfile.TemporaryDirectory() as cache:
        os.environ["HORNPARSE_CACHE"] = cache
        small_commands()
        for name in "atis.cfg", "commandtalk.cfg":
            grammar_loading(name)
        for path in sys.argv[1:]:
            model_commands(path)


if __name__ == "__main__":
    main()
