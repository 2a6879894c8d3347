"""Grammar rules as Python data."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from pybridge._calls import OUT, value
from pybridge.errors import UsageError
from pybridge.terms import Term


class Word(str):
    """A word in the body of a rule, where a plain ``str`` is a category."""

    __slots__ = ()

    def __repr__(self) -> str:
        return f"Word({super().__repr__()})"


def symbol_of(item: Term) -> Any:
    """The Python form of an element of a rule's body."""
    if item.name == "word" and isinstance(item.args[0], str):
        return Word(item.args[0])
    return item.args[0] if item.name == "cat" else Term("{}", item)


def item_of(symbol: Any) -> Term:
    """The reverse of ``symbol_of``."""
    match symbol:
        case Word():
            return Term("word", str(symbol))
        case Term("{}", (Term() as item,)):
            return item
        case str() | Term():
            return Term("cat", symbol)
    raise UsageError(f"a rule's body has categories and Words, not {symbol!r}")


@dataclass(frozen=True, eq=False)
class Rule:
    """``head -> body``.

    >>> print(Rule("pp", [Word("of"), "np"]))
    pp -> 'of' np
    """

    head: Any
    body: Sequence[Any]
    probability: float | None = None

    def __post_init__(self) -> None:
        if not isinstance(self.head, str | Term):
            raise UsageError(f"a rule's head must be a category, not {self.head!r}")
        if isinstance(self.body, str):
            raise UsageError(f"the body of {self.head} must be a list, not the text {self.body!r}")
        object.__setattr__(self, "body", tuple(self.body))

    def _items(self) -> list[Term]:
        return [item_of(symbol) for symbol in self.body]

    def _key(self) -> tuple[Any, ...]:
        return self.head, tuple(self._items()), self.probability

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Rule) and self._key() == other._key()

    def __hash__(self) -> int:
        return hash((self.head, self.body))

    def __str__(self) -> str:
        rule = Term("rule", self.head, self._items())
        text = str(value("rule_text", rule, OUT))
        return text if self.probability is None else f"{text} [{self.probability:g}]"
