"""Charts and their arcs."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from pybridge.rule import symbol_of
from pybridge.terms import Term
from pybridge.tree import label_text


@dataclass(frozen=True, slots=True)
class Arc:
    """A dotted rule over the words from ``start`` to ``end``, counted between the words."""

    head: Any
    found: tuple[Any, ...]
    wanted: tuple[Any, ...]
    start: int
    end: int

    @classmethod
    def _from_term(cls, term: Term) -> Arc:
        head, found, wanted, start, end = term.args
        return cls(head, tuple(map(symbol_of, found)), tuple(map(symbol_of, wanted)), start, end)

    @property
    def complete(self) -> bool:
        return not self.wanted

    def __str__(self) -> str:
        symbols = map(label_text, [self.head, "->", *self.found, "•", *self.wanted])
        return f"{' '.join(symbols)} [{self.start}, {self.end}]"


class Chart(tuple[Arc, ...]):
    """The arcs that a parser built over ``words``, oldest first."""

    words: tuple[str, ...]

    def __new__(cls, arcs: Iterable[Arc] = (), words: Iterable[str] = ()) -> Chart:
        chart = super().__new__(cls, arcs)
        chart.words = tuple(words)
        return chart

    def select(
        self,
        *,
        head: str | None = None,
        start: int | None = None,
        end: int | None = None,
        complete: bool | None = None,
    ) -> list[Arc]:
        """The arcs that have all the given values."""
        wanted = {"head": head, "start": start, "end": end, "complete": complete}
        tests = [(name, item) for name, item in wanted.items() if item is not None]
        return [arc for arc in self if all(getattr(arc, name) == item for name, item in tests)]

    def __str__(self) -> str:
        return "\n".join(map(str, self))

    def __repr__(self) -> str:
        return f"<Chart of {len(self)} arcs over {len(self.words)} words>"
