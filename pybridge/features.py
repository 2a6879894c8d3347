"""The features of a category in a feature grammar."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Any

from pybridge._calls import OUT, value
from pybridge.terms import Term


class Features(Mapping[str, Any]):
    """A feature structure, by the names of its features. The slash is the feature ``"/"``.

    A value is a ``str``, ``int`` or ``bool``, a ``tuple`` for joined values, a ``frozenset``, a
    ``list``, a ``Variable``, or more ``Features``. A lambda term is its text.
    """

    def __init__(self, label: Any) -> None:
        self._label = label
        match label:
            case Term("features", (kind, list(pairs))):
                self.name: str | None = kind if isinstance(kind, str) else None
                self._terms = {pair.args[0]: pair.args[1] for pair in pairs}
            case _:
                self.name = label.name if isinstance(label, Term) else label
                self._terms = {}

    def __getitem__(self, feature: str) -> Any:
        return _python_value(self._terms[feature])

    def __iter__(self) -> Iterator[str]:
        return iter(self._terms)

    def __len__(self) -> int:
        return len(self._terms)

    def __hash__(self) -> int:
        return hash(frozenset(self._terms))

    def __repr__(self) -> str:
        return f"<Features {value('label_text', self._label, OUT)}>"


def _python_value(term: Any) -> Any:
    match term:
        case "+" | "-" if type(term) is str:
            return term == "+"
        case str():
            return str(term)
        case Term("features", _):
            return Features(term)
        case Term("logic", _):
            return str(value("feature_text", term, OUT))[1:-1]
        case Term("tuple", (items,)) | Term("join", ("tuple", items)):
            return tuple(map(_python_value, items))
        case Term("set", (items,)) | Term("join", ("set", items)):
            return frozenset(map(_python_value, items))
        case Term("list", (items,)):
            return list(map(_python_value, items))
    return term
