"""Test suites: sentences with the number of trees that each should have."""

from __future__ import annotations

import os
import time
from collections.abc import Iterable
from dataclasses import dataclass

from pybridge import _calls
from pybridge._calls import OUT, call, options, value
from pybridge.errors import TimeLimitError
from pybridge.grammar import Grammar
from pybridge.terms import String, Term, count_term, count_value


@dataclass(frozen=True)
class SuiteResult:
    """One line of a suite, and what the grammar made of it.

    ``count`` is None if the sentence met a limit (then ``limited`` is true) or a fault in the
    grammar, and ``error`` says which. ``edges`` is None unless they were asked for.
    """

    line: int
    words: tuple[str, ...]
    expected: int | float
    count: int | float | None
    edges: int | None = None
    seconds: float = 0.0
    error: str | None = None
    limited: bool = False

    @property
    def agrees(self) -> bool:
        return self.count == self.expected

    @classmethod
    def _from_term(cls, term: Term) -> SuiteResult:
        case, count, edges, seconds = term.args
        line, expected, words = case.args
        known = (line, tuple(words), count_value(expected))
        if isinstance(count, Term):
            return cls(*known, None, None, seconds, str(count.args[1]), count.args[0] == "limit")
        return cls(*known, count_value(count), None if edges == "none" else edges, seconds)

    def _to_term(self) -> Term:
        case = Term("case", self.line, count_term(self.expected), list(self.words))
        stopped = Term("stopped", "limit" if self.limited else "grammar", String(self.error))
        count = stopped if self.count is None else count_term(self.count)
        edges = "none" if self.edges is None else self.edges
        return Term("result", case, count, edges, self.seconds)


@dataclass(frozen=True)
class SuiteChange:
    """A sentence that is ``broken``, ``fixed``, ``changed``, ``added`` or ``removed``."""

    kind: str
    before: SuiteResult | None
    after: SuiteResult | None


def _terms(results: Iterable[SuiteResult]) -> list[Term]:
    return [result._to_term() for result in results]


def run_suite(
    grammar: Grammar,
    path: str | os.PathLike[str],
    *,
    algorithm: str | None = None,
    start: str | None = None,
    edges: bool = False,
    time_limit: float | None = None,
) -> list[SuiteResult]:
    """Parse each line ``N : words`` of a file. Its tokens are taken exactly.

    ``time_limit`` is for each sentence, and one that is stopped does not stop the others.
    ``edges`` counts the arcs of each chart, which takes longer than parsing.
    """
    settings = options(algorithm=algorithm, start=start, edges=edges)
    results = []
    for case in value("read_suite", path, OUT):
        started = time.process_time()
        try:
            with _calls.time_limit(time_limit):
                (term,) = value("run_suite", grammar._handle, [case], OUT, settings)
        except TimeLimitError as error:
            if time_limit is None:
                raise
            stopped = Term("stopped", "limit", str(error))
            term = Term("result", case, stopped, "none", time.process_time() - started)
        results.append(SuiteResult._from_term(term))
    return results


def suite_text(
    results: Iterable[SuiteResult],
    *,
    file: str | None = None,
    against: Iterable[SuiteResult] | None = None,
) -> str:
    """What ``hornparse suite`` prints: the disagreements, any changes, and how many agree."""
    settings = options(file=file, against=None if against is None else _terms(against))
    return str(value("suite_text", _terms(results), OUT, settings))


def save_suite_run(results: Iterable[SuiteResult], path: str | os.PathLike[str]) -> None:
    """Keep a run in a file, to compare a later one with it."""
    call("save_suite_run", _terms(results), path)


def load_suite_run(path: str | os.PathLike[str]) -> list[SuiteResult]:
    """The results that ``save_suite_run`` wrote."""
    return [*map(SuiteResult._from_term, value("load_suite_run", path, OUT))]


def suite_changes(before: Iterable[SuiteResult], after: Iterable[SuiteResult]) -> list[SuiteChange]:
    """What an edit gained and broke. Sentences are matched by their words, so lines may move."""
    changes = []
    for change in value("suite_changes", _terms(before), _terms(after), OUT):
        kind, *pair = change.args
        old, new = (None if term == "none" else SuiteResult._from_term(term) for term in pair)
        changes.append(SuiteChange(kind, old, new))
    return changes
