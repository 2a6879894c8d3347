"""The steps of a dependency parser. Words are given by their positions, counted from 1."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any

from pybridge._calls import OUT, value
from pybridge.dependency.graph import DependencyGraph
from pybridge.errors import UsageError
from pybridge.strategies import Step, Trace
from pybridge.terms import Term


@dataclass(frozen=True, slots=True)
class Link:
    """An arc from ``head``, which is 0 for the root, to ``dependent``."""

    head: int
    dependent: int
    relation: str


@dataclass(frozen=True, slots=True)
class TransitionState:
    """Nivre's parser after a step. The top of ``stack`` is last, and so is the newest arc.

    The step goes on from step ``parent``, so it backtracks if that is not the step before.
    """

    stack: tuple[int, ...]
    buffer: tuple[int, ...]
    arcs: tuple[Link, ...]
    parent: int


@dataclass(frozen=True, slots=True)
class ConstraintState:
    """The constraint table after a step, and what the step ``removed`` from it.

    ``arcs`` is the graph that a step ``solution`` has found, and otherwise empty.
    """

    candidates: tuple[Link, ...]
    removed: tuple[Link, ...]
    arcs: tuple[Link, ...]


def _links(terms: list[Term]) -> tuple[Link, ...]:
    return tuple(Link(*term.args) for term in terms)


def _state(term: Term) -> Any:
    if term.name == "candidates":
        return ConstraintState(*map(_links, term.args))
    stack, buffer, arcs, parent = term.args
    return TransitionState(tuple(stack), tuple(buffer), _links(arcs), parent)


class DependencyTrace(Trace):
    """A ``Trace`` whose steps have a ``TransitionState`` or a ``ConstraintState``.

    The actions are ``left arc``, ``right arc``, ``reduce``, ``shift``, and at the end ``root`` or
    ``stop``; or ``generate``, ``remove`` and ``solution``.
    """

    @cached_property
    def steps(self) -> tuple[Step, ...]:
        return tuple(
            Step(number, action, str(rule), _state(state), str(comment), self.clauses[clause - 1])
            for number, action, rule, state, comment, clause in (t.args for t in self._term.args[3])
        )

    def table(self, *, comments: bool = False) -> str:
        """Stack, buffer and arcs, or the constraint table before and after.

        With ``comments``, a sentence on each step follows.
        """
        return str(value("dependency_trace_text", self._term, comments, OUT))


def oracle_trace(graph: DependencyGraph) -> DependencyTrace:
    """The arc-eager transitions that build ``graph``: what a trained parser learns to imitate.

    If ``graph`` is no projective tree, they build a part of it, and ``count`` is 0.

    >>> graph = DependencyGraph(["bring", "the", "meal"], [0, 3, 1])
    >>> [step.action for step in oracle_trace(graph)]
    ['shift', 'shift', 'left arc', 'right arc', 'root']
    """
    if not isinstance(graph, DependencyGraph):
        raise UsageError(f"expected a DependencyGraph, not {graph!r}")
    return DependencyTrace(value("gold_trace", graph._to_term(), OUT))
