"""What the trained dependency parsers share."""

from __future__ import annotations

from typing import Any

from pybridge import _calls
from pybridge._calls import OUT, options, value, values
from pybridge._model import Model, Tokens, tokens_term
from pybridge.dependency.graph import DependencyGraph, Token
from pybridge.terms import String, Term

_SEPARATOR = "^"
_HEAD = Token._fields.index("head")


def _cells(graph: DependencyGraph) -> Term | None:
    """The quick form of a graph for ``model_changes``, unless it is empty or has the separator."""
    cells = [cell for token in graph.tokens for cell in token[1:_HEAD] + token[_HEAD + 1 :]]
    text = _SEPARATOR.join(map(str, cells))
    if text.count(_SEPARATOR) != len(cells) - 1:
        return None
    return Term("cells", _SEPARATOR, String(text), [Term("line", *line) for line in graph._extras])


class DependencyModel(Model):
    """A model whose parses are graphs."""

    def parse(
        self,
        sentence: Tokens,
        *,
        gold_tags: bool | None = None,
        max_length: int | None = None,
        time_limit: float | None = None,
    ) -> DependencyGraph:
        """The best tree, which has one root. The arguments are as for ``Model.parse``."""
        settings = options(gold_tags=gold_tags, max_length=max_length)
        return self._graph(sentence, settings, time_limit)

    def _graph(
        self, sentence: Tokens, settings: list[Term], seconds: float | None
    ) -> DependencyGraph:
        with _calls.time_limit(seconds):
            if not isinstance(sentence, DependencyGraph) or not (packed := _cells(sentence)):
                given = tokens_term(sentence)
                return self._parse_of(value("model_parse", self._handle, given, OUT, settings))
            changes, extras = values("model_changes", self._handle, packed, settings, OUT, OUT)
        columns: list[Any] = list(zip(*sentence.tokens, strict=True))
        for number, column in (change.args for change in changes):
            columns[number - 1] = column.split(_SEPARATOR) if isinstance(column, str) else column
        columns[_HEAD] = tuple(map(int, columns[_HEAD]))
        graph = DependencyGraph.__new__(DependencyGraph)
        graph._tokens = tuple(map(Token, *columns))
        graph._extras = sentence._extras if extras == "same" else tuple(x.args for x in extras)
        return graph

    def _conllu(self, graph: DependencyGraph, number: int) -> str:
        """``graph`` as the sentence with this number in a file."""
        return str(value("numbered_conllu", graph._to_term(), number, OUT))

    def _parse_of(self, term: Term) -> DependencyGraph:
        return DependencyGraph._from_term(term)
