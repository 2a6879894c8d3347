"""The algorithms side by side."""

from __future__ import annotations

import json
import math
import os
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Any

from pybridge import _calls
from pybridge._calls import OUT, options, value
from pybridge.dependency import DependencyGrammar, DependencyGraph
from pybridge.errors import UsageError
from pybridge.grammar import Grammar, Sentence
from pybridge.strategies.tracing import task_of
from pybridge.terms import Term

_FIGURES = {"none": None, "inf": math.inf, "true": True, "false": False}


@dataclass(frozen=True, slots=True)
class ComparisonRow:
    """One algorithm on one sentence. A figure that does not apply is None.

    ``status`` is ``ended``, ``refused``, ``stopped`` (at the budget or another limit) or ``failed``
    (on an error in a goal), and ``note`` says why. ``agrees`` is about the engine's trees.
    """

    algorithm: str
    words: tuple[str, ...]
    status: str
    parses: int | float | None
    steps: int | None
    edges: int | None
    inferences: int | None
    seconds: float | None
    agrees: bool | None
    note: str


def _row(term: Term) -> ComparisonRow:
    algorithm, words, status, *figures, note = term.args
    plain: list[Any] = [*(_FIGURES.get(figure, figure) for figure in figures), str(note)]
    return ComparisonRow(algorithm, tuple(words), status, *plain)


class Comparison:
    """A row for each sentence and algorithm. Iterate over them, or print the tables."""

    def __init__(self, terms: list[Term]) -> None:
        """Use ``compare``."""
        self._terms = terms
        self.rows = tuple(map(_row, terms))

    def select(self, algorithm: str) -> list[ComparisonRow]:
        """The rows of one algorithm, in the order of the sentences."""
        return [row for row in self if row.algorithm == algorithm]

    def to_dict(self) -> dict[str, Any]:
        """The comparison as JSON can hold it."""
        return dict(json.loads(value("result_json", self._to_term(), OUT)))

    def _to_term(self) -> Term:
        return Term("comparison", self._terms)

    def __iter__(self) -> Iterator[ComparisonRow]:
        return iter(self.rows)

    def __len__(self) -> int:
        return len(self.rows)

    def __str__(self) -> str:
        return str(value("comparison_text", self._terms, OUT))

    def _repr_html_(self) -> str:
        return str(value("notebook_html", self._to_term(), OUT))

    def __repr__(self) -> str:
        return f"<Comparison of {len(self)} runs>"


def compare(
    grammar: Grammar | DependencyGrammar,
    *sentences: Sentence | DependencyGraph,
    algorithms: Iterable[str | os.PathLike[str]] | None = None,
    start: str | None = None,
    budget: int | None = None,
    time_limit: float | None = None,
    **settings: Any,
) -> Comparison:
    """Run ``algorithms``, by default all, on each sentence, and check them against the engine.

    One that refuses the grammar, or needs more than ``budget`` Prolog inferences (by default five
    million), gets a row that says so. Each of ``settings`` goes to the algorithms that take it.
    For D-rules the bound is ``max_steps``, by default 100,000.

    >>> grammar = Grammar.load("restaurant")
    >>> for row in compare(grammar, "bring the meal of the day", algorithms=["top-down", "cyk"]):
    ...     print(row.algorithm, row.status, row.parses, row.agrees)
    top-down refused None None
    cyk ended 2 True
    """
    if not sentences:
        raise UsageError("compare needs a sentence")
    if isinstance(algorithms, str):
        algorithms = [algorithms]
    names = None if algorithms is None else list(algorithms)
    given = options(algorithms=names, start=start, budget=budget, **settings)
    handle, terms, _ = task_of(grammar, sentences)
    with _calls.time_limit(time_limit):
        rows = value("compare_algorithms", handle, terms, OUT, given)
    return Comparison(rows)
