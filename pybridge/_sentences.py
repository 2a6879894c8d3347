"""The lines and sentences of an input that arrives in chunks, as Prolog's readers find them."""

import itertools
from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING, Any, TypeAlias

from pybridge._calls import OUT, Keep, call, value
from pybridge.terms import Term

if TYPE_CHECKING:
    from pybridge._model import Model
    from pybridge.dependency.graph import DependencyGraph

Sentence: TypeAlias = "str | list[str | tuple[str, str]] | DependencyGraph"
"""A line of text, the tagged words of a tree, or a graph."""


def chunk_lines(chunks: Iterable[Any]) -> Iterator[str]:
    """The decoded lines of sources for ``read_lines/2``."""
    return (str(line) for chunk in chunks for line in value("read_lines", chunk, OUT))


def named_sentences(name: str) -> list[tuple[int, Sentence]] | None:
    """The sentences of a folder or a bundled treebank, each after its line; None for a file."""
    found = call("named_sentences", name, OUT)
    return None if found is None else list(map(_placed, found[0]))


def chunk_sentences(
    chunks: Iterable[Any], name: str, splitter: "Model | None"
) -> Iterator[tuple[int, Sentence]]:
    """The sentences of text or of a treebank, each after the number of its first line.

    Each line of text is a sentence, unless there is a model to split it as running text.
    """
    reader, model = Term("start", name), splitter and splitter._handle
    for chunk in itertools.chain(chunks, itertools.repeat("end")):
        if not (found := call("next_sentences", model, reader, chunk, OUT, Keep())):
            return
        batch, reader = found
        yield from map(_placed, batch)


def _placed(pair: Term) -> tuple[int, Sentence]:
    line, sentence = pair.args
    if isinstance(sentence, Term):
        from pybridge.dependency.graph import DependencyGraph

        return line, DependencyGraph._from_term(sentence)
    if isinstance(sentence, list):
        return line, [word.args if isinstance(word, Term) else word for word in sentence]
    return line, str(sentence)
