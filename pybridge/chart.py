"""Charts and their arcs."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from pybridge._calls import OUT, options, value
from pybridge.rule import Rule, item_of, symbol_of
from pybridge.terms import Term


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
        return f"{Rule(self.head, [*self.found, '•', *self.wanted])} [{self.start}, {self.end}]"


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

    def _terms(self) -> list[Term]:
        return [
            Term("arc", a.head, [*map(item_of, a.found)], [*map(item_of, a.wanted)], a.start, a.end)
            for a in self
        ]

    def to_text(self, *, table: bool = False) -> str:
        """The arcs drawn under the words, or with ``table`` the CYK table of the complete ones.

        >>> from pybridge import Grammar
        >>> print(Grammar.load("restaurant").parse("the meal", start="np").chart.to_text())
        0 the 1 meal 2
        ├─────┤         det → 'the' •
        ├┄┄┄┄┄>         np → det • noun
              ├──────┤  noun → 'meal' •
        ├────────────┤  np → det noun •
        """
        return str(value("chart_art", self.words, self._terms(), table, OUT))

    def to_svg(self, *, table: bool = False) -> str:
        """The arcs over the words, or the CYK ``table``, for a file or a page."""
        return self._picture("svg", table, document=True)

    def to_latex(self, *, table: bool = False, document: bool = False) -> str:
        """The same as a ``tikzpicture`` or a ``tabular``, or in a whole ``document``."""
        return self._picture("latex", table, document)

    def _picture(self, kind: str, table: bool, document: bool) -> str:
        chart = Term("chart", self.words, self._terms())
        return str(value("picture_text", kind, chart, options(table=table, document=document), OUT))

    def _repr_html_(self) -> str:
        return str(value("notebook_html", Term("chart", self.words, self._terms()), OUT))

    def __str__(self) -> str:
        return "\n".join(map(str, self))

    def __repr__(self) -> str:
        return f"<Chart of {len(self)} arcs over {len(self.words)} words>"
