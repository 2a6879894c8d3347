"""Prolog values that Python has no type for.

An atom is a ``str``, a list a ``list``, and numbers are ``int``, ``float`` and ``Fraction``.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, ClassVar


class String(str):
    """A Prolog string, as opposed to an atom."""

    __slots__ = ()

    def __repr__(self) -> str:
        return f"String({super().__repr__()})"


@dataclass(frozen=True, slots=True)
class Variable:
    """An unbound variable. In one call or answer, equal names are the same variable.

    The name ``_`` is a new variable each time.
    """

    name: str = "_"

    def __str__(self) -> str:
        return self.name


class Term:
    """A compound term: ``Term("w", "meal", 5)`` is ``w(meal, 5)``."""

    __slots__ = ("args", "name")
    __match_args__ = ("name", "args")

    _writer: ClassVar[Callable[[Any], str]]  # Prolog's; _calls.py, built on this module, sets it

    def __init__(self, name: str, *args: Any) -> None:
        self.name = name
        self.args = args

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Term) and self.name == other.name and self.args == other.args

    def __hash__(self) -> int:
        return hash((self.name, len(self.args)))

    def __repr__(self) -> str:
        return f"Term({', '.join(map(repr, (self.name, *self.args)))})"

    def __str__(self) -> str:
        return Term._writer(self)


def count_value(term: Any) -> int | float:
    """A count as Python has it. Prolog says ``inf`` for infinitely many."""
    return math.inf if term == "inf" else int(term)


def count_term(count: int | float) -> Any:
    """The reverse of ``count_value``. JSON, which has no infinity, takes this form too."""
    return "inf" if count == math.inf else count
