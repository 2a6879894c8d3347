"""How cost grows with the input. Here the peer is Hornparse itself on a tenth of the work."""

import gc
import os
import sys
import time
from collections.abc import Callable
from functools import partial
from operator import attrgetter
from pathlib import Path

from benchmarks.engine import layered_grammar
from benchmarks.measure import cpu_seconds, data_file, suite_sentences
from pybridge import Grammar, parse_many


def growth(what: str, work: Callable[[int], Callable[[], object]], size: int) -> None:
    jobs = work(size), work(10 * size)
    small, large = (min(cpu_seconds(job)[0] for _ in range(3)) for job in jobs)
    print(f"{what:<44} {size:>6} to {10 * size:<7} costs {large / small:5.1f} times as much")


def megabytes() -> float:
    """Resident memory, on Linux."""
    gc.collect()
    return int(Path("/proc/self/statm").read_text().split()[1]) * os.sysconf("SC_PAGE_SIZE") / 2**20


def drift(what: str, work: Callable[[], object], times: int) -> None:
    marks = []
    for _ in range(4):
        for _ in range(times // 2):
            work()
        marks.append(f"{megabytes():.0f}")
    print(f"{what:<44} MB after each {times // 2:,}: {', '.join(marks)}")


def renamed_copies(text: str, copies: int) -> str:
    """Grammars side by side: more rules of the same kind."""
    return "\n".join(text.replace("C", f"C{number}_") for number in range(copies))


def main() -> None:
    os.environ["HORNPARSE_CACHE"] = "off"  # or only the first load of a text would do the work
    atis = Grammar.load(data_file("grammars/atis.cfg"))
    sentences = [words for _, words in suite_sentences("grammars/atis_sentences.txt")]
    restaurant = Grammar.load("restaurant")
    if sys.platform == "linux":
        drift("parses", lambda: restaurant.parse("bring the meal of the day").best(), 10_000)
        drift("grammars loaded and dropped", lambda: Grammar.load("restaurant").parse("he"), 1000)

    def count(batch: list[list[str]], jobs: int = 1) -> list[int]:
        return list(parse_many(atis, batch, jobs=jobs, extract=attrgetter("count")))

    growth("ATIS sentences", lambda n: partial(count, sentences * (n // 98)), 98)
    unit, unit_sentences = layered_grammar(600)
    growth(
        "rules loaded", lambda n: partial(Grammar.from_text, renamed_copies(unit, n // 600)), 3000
    )

    def parse_all(size: int) -> Callable[[], object]:
        grammar = Grammar.from_text(renamed_copies(unit, size // 600))
        return lambda: [grammar.parse(words).count for words in unit_sentences * 20]

    growth("rules, parsing the same sentences", parse_all, 3000)
    for name, text in {
        "left-recursive": "S -> S 'a' | 'a'",
        "right-recursive": "S -> 'a' S | 'a'",
        "left-recursive with features": "S[F=?f] -> S[F=?f] 'a'\nS[F=x] -> 'a'",
        "right-recursive with features": "S[F=?f] -> 'a' S[F=?f]\nS[F=x] -> 'a'",
    }.items():
        parse = Grammar.from_text(text).parse
        growth(f"words, {name}", lambda n, parse=parse: lambda: parse(["a"] * n)[0], 500)  # type: ignore[misc]

    seconds = []
    for jobs in 1, 2:
        start = time.perf_counter()
        count(sentences * 100, jobs)
        seconds.append(time.perf_counter() - start)
    print(f"9,800 ATIS sentences: 2 jobs are {seconds[0] / seconds[1]:.2f} times as fast as 1")


if __name__ == "__main__":
    main()
