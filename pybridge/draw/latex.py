"""LaTeX, which Prolog writes. A picture is one environment without a blank line."""

from collections.abc import Iterable
from typing import Any

from pybridge._calls import OUT, value
from pybridge.terms import String


def picture(predicate: str, *arguments: Any, document: bool) -> str:
    """What a predicate of ``views/latex/`` draws, alone or in a document of its own."""
    text = str(value(predicate, *arguments, OUT))
    return whole_document([text]) if document else text


def captioned(text: str, caption: str) -> str:
    if not caption:
        return text
    return str(value("captioned_latex", String(text), String(caption), OUT))


def whole_document(pictures: Iterable[str]) -> str:
    return str(value("latex_document", [*map(String, pictures)], OUT))
