"""NLTK's feature structures to and from the terms of ``feature_reader.pl``."""

from collections import Counter
from typing import Any

from pybridge._calls import OUT, value
from pybridge.errors import UsageError
from pybridge.interop import optional_package
from pybridge.interop._nltk_logic import nltk_expression
from pybridge.terms import String, Term

_nltk = optional_package("nltk")
_FEATURES = _nltk.featstruct
_COLLECTIONS = {
    "list": _FEATURES.FeatList,
    "tuple": _FEATURES.FeatureValueTuple,
    "set": _FEATURES.FeatureValueSet,
}
_JOINS = {"tuple": _FEATURES.FeatureValueConcat, "set": _FEATURES.FeatureValueUnion}


def nltk_category(label: Term, discourse: bool) -> Any:
    """The variables of ``label`` have been numbered. ``discourse`` is as in ``nltk_expression``."""

    def convert(term: Any) -> Any:
        match term:
            case "+" | "-" if type(term) is str:
                return term == "+"
            case "None":
                return None
            case str():
                return str(term)
            case Term("$VAR", _):
                return _nltk.sem.Variable(_text(term))
            case Term("features", _):
                return nltk_category(term, discourse)
            case Term("logic", _):
                return nltk_expression(term, discourse)
            case Term("join", (kind, items)):
                return _JOINS[kind]([*map(convert, items)])
            case Term(kind, (items,)):
                return _COLLECTIONS[kind]([*map(convert, items)])
        return term

    name, pairs = label.args
    structure = _nltk.grammar.FeatStructNonterminal()
    if name != []:
        structure[_FEATURES.TYPE] = name if isinstance(name, str) else convert(name)
    for feature, item in (pair.args for pair in pairs):
        structure[_FEATURES.SLASH if feature == "/" else feature] = convert(item)
    return structure


def _text(term: Term) -> str:
    return str(value("feature_text", term, OUT))


def category_term(category: Any) -> Term:
    """A structure that occurs twice in ``category`` is tagged, as it would be in a file."""
    if not isinstance(category, _FEATURES.FeatDict):
        return Term("features", str(category), [])
    uses = Counter(
        id(item)
        for structure in category.walk()
        for item in (structure.values() if isinstance(structure, dict) else structure)
    )
    return _TermBuilder({place for place, count in uses.items() if count > 1}).structure(category)


class _TermBuilder:
    def __init__(self, shared: set[int]) -> None:
        self._shared = shared
        self._tags: dict[int, int] = {}

    def structure(self, structure: Any) -> Term:
        name: Any = []
        pairs = {}
        for feature, item in structure.items():
            if feature == _FEATURES.TYPE:
                name = item if isinstance(item, str) else self.value(item)
            else:
                pairs["/" if feature == _FEATURES.SLASH else str(feature)] = self.value(item)
        return Term("features", name, [Term("=", *pair) for pair in sorted(pairs.items())])

    def value(self, item: Any) -> Any:
        if isinstance(item, bool):
            return "+" if item else "-"
        if item is None or isinstance(item, str):
            return String(item) if item in ("+", "-") else str(item)
        if isinstance(item, int):
            return item
        if isinstance(item, _nltk.sem.Variable):
            return Term("?", item.name.removeprefix("?"))
        if isinstance(item, _nltk.sem.Expression):
            return value("logic_value", String(item), OUT)
        if isinstance(item, _FEATURES.FeatDict):
            return self._tagged(item) if id(item) in self._shared else self.structure(item)
        for kind, join in _JOINS.items():
            if isinstance(item, join):
                return Term("join", kind, self._items(item))
        for kind, collection in ("list", list), ("tuple", tuple), ("set", frozenset):
            if isinstance(item, collection):
                return Term(kind, self._items(item))
        raise UsageError(f"a feature cannot have the value {item!r}")

    def _items(self, items: Any) -> list[Any]:
        ordered = sorted(items, key=repr) if isinstance(items, frozenset) else items
        return [*map(self.value, ordered)]

    def _tagged(self, structure: Any) -> Term:
        if id(structure) in self._tags:
            return Term("link", self._tags[id(structure)])
        tag = self._tags[id(structure)] = len(self._tags) + 1
        return Term("tagged", tag, self.structure(structure))
