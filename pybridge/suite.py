"""Test suites: sentences with the number of trees that each should have."""

import math
import os
from dataclasses import dataclass
from typing import Any

from pybridge._calls import OUT, options, value
from pybridge.grammar import Grammar

_FILE = "evaluation/suite"


@dataclass(frozen=True)
class SuiteResult:
    """One line of a suite, and what the grammar made of it."""

    line: int
    words: tuple[str, ...]
    expected: int | float
    count: int | float

    @property
    def agrees(self) -> bool:
        return self.count == self.expected


def _count(term: Any) -> int | float:
    return math.inf if term == "inf" else int(term)


def run_suite(
    grammar: Grammar,
    path: str | os.PathLike[str],
    *,
    algorithm: str | None = None,
    start: str | None = None,
) -> list[SuiteResult]:
    """Parse each line ``N : words`` of a file. Its tokens are taken exactly."""
    cases = value(_FILE, "read_suite", path, OUT)
    settings = options(algorithm=algorithm, start=start)
    results = []
    for result in value(_FILE, "run_suite", grammar._handle, cases, OUT, settings):
        line, expected, words = result.args[0].args
        results.append(SuiteResult(line, tuple(words), _count(expected), _count(result.args[1])))
    return results
