"""The steps of a dependency parser. Words are given by their positions, counted from 1."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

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


def dependency_state(term: Term) -> Any:
    if term.name == "candidates":
        return ConstraintState(*map(_links, term.args))
    stack, buffer, arcs, parent = term.args
    return TransitionState(tuple(stack), tuple(buffer), _links(arcs), parent)
