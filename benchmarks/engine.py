"""The engine beside NLTK's fastest chart parser, from Python.

Hornparse's times include counting the trees; NLTK only fills its chart. Each grammar is
loaded as for the first time, with no cache; benchmarks.waits measures later loads.
"""

import compileall
import os
import random
import statistics
import subprocess
import sys
import time
from functools import partial
from pathlib import Path

import nltk
from nltk.parse.earleychart import IncrementalLeftCornerChartParser

import pybridge
from benchmarks.measure import cpu_seconds, data_file, report, suite_sentences
from pybridge import Grammar

_TURNS = 10  # the two take turns, so that both meet the same changes in the machine's speed


def layered_grammar(size: int, seed: int = 1) -> tuple[str, list[list[str]]]:
    """A random grammar of ``size`` rules, six for each category, and 50 of its sentences."""
    chance = random.Random(seed)
    count = size // 6
    rules: dict[str, list[list[str]]] = {}
    for number in range(count):
        bodies = [[f"'w{chance.randrange(count // 2)}'"]]
        for _ in range(5):
            length = chance.choice([1, 2, 2, 2, 3, 3, 4])
            below = range(number + 1, count)
            bodies.append(
                [
                    f"C{chance.choice(below)}"
                    if below and chance.random() < 0.8
                    else f"'w{chance.randrange(count // 2)}'"
                    for _ in range(length)
                ]
            )
        rules[f"C{number}"] = bodies

    def expand(symbol: str, depth: int) -> list[str]:
        if symbol not in rules:
            return [symbol.strip("'")]
        body = chance.choice(rules[symbol]) if depth < 3 else rules[symbol][0]
        return [word for part in body for word in expand(part, depth + 1)]

    text = "\n".join(f"{head} -> {' '.join(body)}" for head in rules for body in rules[head])
    return text, [expand("C0", 0) for _ in range(50)]


def race(name: str, text: str, sentences: list[list[str]]) -> list[int | float]:
    our_load, grammar = cpu_seconds(lambda: Grammar.from_text(text))
    their_load, parser = cpu_seconds(
        lambda: IncrementalLeftCornerChartParser(nltk.CFG.fromstring(text), max_time=None)
    )

    def count() -> list[int | float]:
        return [grammar.parse(words).count for words in sentences]

    first, counts = cpu_seconds(count)
    vocabulary = {symbol for rule in parser.grammar().productions() for symbol in rule.rhs()}
    known = [words for words in sentences if vocabulary.issuperset(words)]  # NLTK raises on others

    def fill_charts(part: int) -> list[int]:
        return [parser.chart_parse(words).num_edges() for words in known[part::_TURNS]]

    turns = [
        (cpu_seconds(partial(fill_charts, n))[0], cpu_seconds(count)[0]) for n in range(_TURNS)
    ]
    theirs, later = sum(turn[0] for turn in turns), statistics.mean(turn[1] for turn in turns)
    report(f"{name}: loading", our_load, their_load)
    report(f"{name}: {len(sentences)} sentences, first pass", first, theirs)
    report(f"{name}: {len(sentences)} sentences, later passes", later, theirs)
    report(f"{name}: the whole wait, with loading", our_load + first, their_load + theirs)
    return counts


def race_on_suite(name: str, stem: str) -> None:
    cases = suite_sentences(f"grammars/{stem}_sentences.txt")
    text = data_file(f"grammars/{stem}.cfg").read_text("latin-1")
    if race(name, text, [words for _, words in cases]) != [count for count, _ in cases]:
        sys.exit(f"the counts on {name} are wrong")


def wall_seconds(*arguments: str) -> float:
    times = []
    for _ in range(7):
        start = time.perf_counter()
        subprocess.run([sys.executable, *arguments], check=True, capture_output=True)
        times.append(time.perf_counter() - start)
    return statistics.median(times)


def main() -> None:
    compileall.compile_dir(Path(pybridge.__file__).parent, quiet=1)  # as pip did for NLTK
    command = wall_seconds("-m", "pybridge", "parse", "restaurant", "Bring the meal.")
    report("one command against import nltk", command, wall_seconds("-c", "import nltk"))
    os.environ["HORNPARSE_CACHE"] = "off"
    Grammar.load("restaurant").parse("he slept")  # starts Prolog, as the import started NLTK
    race_on_suite("ATIS", "atis")
    race_on_suite("CommandTalk", "commandtalk")
    race("30,000 random rules", *layered_grammar(30_000))


if __name__ == "__main__":
    main()
