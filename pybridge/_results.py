"""Several results as one text, which Prolog writes: pictures, documents and lines of JSON."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from pybridge._calls import OUT, value
from pybridge.terms import String, Term


def pictures(analyses: Iterable[Any], kind: str) -> list[str]:
    """The trees or graphs of one sentence as ``svg`` or ``latex``, their differences marked."""
    return [str(text) for text in value("analysis_pictures", kind, [*map(_pair, analyses)], OUT)]


def document(groups: Iterable[Sequence[str]], kind: str) -> str:
    """One document with the ``pictures`` of several sentences."""
    texts = [[*map(String, group)] for group in groups]
    return str(value("pictures_document", kind, texts, OUT))


def json_text(result: Any) -> str:
    """A tree, a graph, or a mapping with these and plain values, as one line of JSON."""
    return str(value("result_json", _json_term(result), OUT))


def scores_json(scores: Iterable[Term]) -> str:
    """Scores, as the terms that Prolog gave, as one line of JSON."""
    return json_text(Term("scores", list(scores)))


def _pair(analysis: Any) -> Term:
    return Term("-", getattr(analysis, "log_probability", None), analysis._to_term())


def _json_term(item: Any) -> Any:
    if item is None or isinstance(item, bool):
        return Term("@", "null" if item is None else item)
    if isinstance(item, Mapping):
        return Term("json", [Term("=", key, _json_term(part)) for key, part in item.items()])
    if isinstance(item, list | tuple):
        return [*map(_json_term, item)]
    return _pair(item) if hasattr(item, "_to_term") else item
