"""Dependency graphs to and from conllu's token lists, by way of their CoNLL-U text."""

from typing import Any

from pybridge.dependency.graph import DependencyGraph
from pybridge.errors import UsageError
from pybridge.interop import optional_package


def graph_to_token_list(graph: DependencyGraph) -> Any:
    # conllu.parse would drop plain comments and split a word at two spaces.
    conllu = optional_package("conllu")
    rows = [line.split("\t") for line in graph.to_conllu().split("\n") if line[:1].isdigit()]
    names = conllu.parser.DEFAULT_FIELDS
    tokens = [
        conllu.Token((name, _field(conllu, name, row, n)) for n, name in enumerate(names))
        for row in rows
    ]
    metadata = conllu.Metadata()
    for comment in graph.comments:
        key, sign, text = comment.partition("=")
        metadata[key.strip()] = text.strip() if sign else None
    return conllu.TokenList(tokens, metadata)


def _field(conllu: Any, name: str, row: list[str], place: int) -> Any:
    """The value that conllu gives a field; its text where that value would lose something."""
    parse = conllu.parser.DEFAULT_FIELD_PARSERS.get(name)
    found = parse(row, place) if parse else row[place]
    return found if conllu.serializer.serialize_field(found) == row[place] else row[place]


def graph_from_token_list(tokens: Any) -> DependencyGraph:
    conllu = optional_package("conllu")
    if not isinstance(tokens, conllu.TokenList):
        raise UsageError(f"expected a conllu.TokenList, not {type(tokens).__name__}")
    # A list may have fewer columns than the ten, or have them in another order.
    names = conllu.parser.DEFAULT_FIELDS
    whole = [conllu.Token((name, token.get(name)) for name in names) for token in tokens]
    if not whole:
        return DependencyGraph([])
    return DependencyGraph.from_text(conllu.TokenList(whole, tokens.metadata).serialize())
