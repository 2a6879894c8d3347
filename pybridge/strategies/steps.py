"""What a trace is made of. Everything is a number, or text that is ready to show.

A ``Step`` has an action, a rule, a state, a sentence of comment, and the Prolog ``Clause`` that
fired. Its state is a ``StackState`` if the parser backtracks, and a ``ChartState`` if it fills a
chart. Chart states name ``Edge``s by number. In symbols, words are quoted and categories are not.
"""

from __future__ import annotations

from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Clause:
    """Prolog source. ``file`` is ``<program>`` for the lines of ``grammar_program``."""

    file: str
    first_line: int
    last_line: int
    text: str

    def __str__(self) -> str:
        return self.text


@dataclass(frozen=True, slots=True)
class Conflict:
    """A choice that a shift-reduce parser meets after ``step``, where ``rules`` can reduce.

    ``kind`` is ``shift-reduce`` if the next word can also continue a rule that the stack has
    begun, and ``reduce-reduce`` if there are several rules.
    """

    kind: str
    rules: tuple[str, ...]
    stack: tuple[str, ...]
    input: tuple[str, ...]
    step: int


@dataclass(frozen=True, slots=True)
class StackState:
    """A backtracking parser after a step.

    ``stack`` and ``input`` read in the order of the sentence; past 40 entries, ``…`` stands for
    the rest. Where found and sought symbols are mixed, the found ones are in square brackets. The
    step goes on from step ``parent``, so it backtracks if that is not the step before. ``depth``
    is its depth in the search tree.
    """

    stack: tuple[str, ...]
    input: tuple[str, ...]
    parent: int
    depth: int
    conflicts: tuple[Conflict, ...]


@dataclass(frozen=True, slots=True)
class ChartState:
    """A chart parser after a step.

    ``edge`` has entered the chart; it is None if a word was read. That put the edges ``added`` on
    the agenda. ``agenda`` has the next ten to leave it, of ``waiting`` in all.
    """

    edge: int | None
    added: tuple[int, ...]
    agenda: tuple[int, ...]
    waiting: int


@dataclass(frozen=True, slots=True)
class Edge:
    """``head -> before • found • wanted``, where ``found`` spans ``start`` to ``end``.

    Only an island parser's edges have anything ``before``. ``label`` is Allen's name for a complete
    edge in the chart, such as ``NP2``. The inference rule ``action`` made it from the edges
    ``parents``. ``log_probability`` is None unless the agenda is best-first.
    """

    number: int
    text: str
    label: str
    head: str
    before: tuple[str, ...]
    found: tuple[str, ...]
    wanted: tuple[str, ...]
    start: int
    end: int
    action: str
    parents: tuple[int, ...]
    log_probability: float | None

    @property
    def complete(self) -> bool:
        return not self.before and not self.wanted

    def __str__(self) -> str:
        return f"{self.text} [{self.start}, {self.end}]"


@dataclass(frozen=True, slots=True)
class Step:
    """One step, numbered from 1. ``rule`` is the grammar rule at work, or empty."""

    number: int
    action: str
    rule: str
    state: StackState | ChartState
    comment: str
    clause: Clause

    def __str__(self) -> str:
        return f"{self.number}. {self.comment}"
