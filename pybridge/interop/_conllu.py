"""Dependency graphs to and from conllu's token lists, by way of their CoNLL-U text."""

from typing import Any

from pybridge.errors import UsageError
from pybridge.interop import optional_package


def token_list(text: str, comments: list[str]) -> Any:
    # conllu.parse would drop plain comments and split a word at two spaces.
    conllu = optional_package("conllu")
    rows = [line.split("\t") for line in text.split("\n") if line[:1].isdigit()]
    names = conllu.parser.DEFAULT_FIELDS
    tokens = [
        conllu.Token((name, _field(conllu, name, row, n)) for n, name in enumerate(names))
        for row in rows
    ]
    metadata = conllu.Metadata()
    for comment in comments:
        key, sign, rest = comment.partition("=")
        metadata[key.strip()] = rest.strip() if sign else None
    return conllu.TokenList(tokens, metadata)


def _field(conllu: Any, name: str, row: list[str], place: int) -> Any:
    """The value that conllu gives a field; its text where that value would lose something."""
    parse = conllu.parser.DEFAULT_FIELD_PARSERS.get(name)
    found = parse(row, place) if parse else row[place]
    return found if conllu.serializer.serialize_field(found) == row[place] else row[place]


def token_list_text(tokens: Any) -> str:
    conllu = optional_package("conllu")
    if not isinstance(tokens, conllu.TokenList):
        raise UsageError(f"expected a conllu.TokenList, not {type(tokens).__name__}")
    # A list may have fewer columns than the ten, or have them in another order.
    names = conllu.parser.DEFAULT_FIELDS
    whole = [conllu.Token((name, token.get(name)) for name in names) for token in tokens]
    return str(conllu.TokenList(whole, tokens.metadata).serialize()) if whole else ""
