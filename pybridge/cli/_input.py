"""The stream behind ``--input``. Python only fetches the bytes; Prolog decodes them."""

import io
import itertools
import os
import sys
from collections.abc import Iterator
from contextlib import nullcontext
from typing import TYPE_CHECKING, Any, TypeAlias

from pybridge._calls import OUT, Keep, call, value
from pybridge.terms import String, Term

if TYPE_CHECKING:
    from pybridge._model import Model
    from pybridge.dependency.graph import DependencyGraph

Sentence: TypeAlias = "str | list[str | tuple[str, str]] | DependencyGraph"
"""A line of text, the tagged words of a tree, or a graph."""

_CHUNK = 1 << 16


def _whole_only(start: bytes) -> bool:
    """UTF-16 and gzip cannot be cut at a line feed."""
    return b"\0" in start or start.startswith((b"\x1f\x8b", b"\xff\xfe", b"\xfe\xff"))


def is_pipe(path: str) -> bool:
    """Whether ``path`` can be read only once."""
    return os.path.exists(path) and not os.path.isfile(path) and not os.path.isdir(path)


def _sentence(term: Any) -> Sentence:
    if isinstance(term, Term):
        from pybridge.dependency.graph import DependencyGraph

        return DependencyGraph._from_term(term)
    if isinstance(term, list):
        return [word.args if isinstance(word, Term) else word for word in term]
    return str(term)


class Input:
    """A file, or standard input if ``path`` is ``-``."""

    def __init__(self, path: str) -> None:
        self.path = path
        self.name = "<stdin>" if path == "-" else path

    def source(self) -> Any:
        """All of the input, as a source for a reader in Prolog. Use it instead of ``lines``."""
        return self._bytes(sys.stdin.buffer.read(), 1) if self.path == "-" else self.path

    def lines(self) -> Iterator[tuple[int, str]]:
        """The lines with their numbers, each as soon as it has arrived."""
        batches = (value("read_lines", source, OUT) for source in self._sources())
        return enumerate(map(str, itertools.chain.from_iterable(batches)), 1)

    def sentences(self, splitter: "Model | None" = None) -> Iterator[tuple[int, Sentence]]:
        """The sentences of text or of a treebank, each after the number of its first line.

        Each line of text is a sentence, unless there is a model to split it as running text.
        """
        for pair in itertools.chain.from_iterable(self._batches(splitter and splitter._handle)):
            yield pair.args[0], _sentence(pair.args[1])

    def _batches(self, splitter: Any) -> Iterator[list[Term]]:
        if self.path != "-" and (named := call("named_sentences", self.path, OUT)):
            yield named[0]
            return
        reader = Term("start", self.name)
        for source in itertools.chain(self._sources(), itertools.repeat("end")):
            if not (found := call("next_sentences", splitter, reader, source, OUT, Keep())):
                return
            batch, reader = found
            yield batch

    def _sources(self) -> Iterator[Any]:
        number = 1
        for chunk in self._chunks():
            yield String(self.path) if chunk is None else self._bytes(chunk, number)
            number += (chunk or b"").count(b"\n")

    def _bytes(self, data: bytes, line: int) -> Term:
        return Term("bytes", String(data.decode("latin-1")), self.name, line)

    def _chunks(self) -> Iterator[bytes | None]:
        """Runs of whole lines. None leaves the file to Prolog, which also words any error."""
        if self.path != "-" and (os.path.isdir(self.path) or not os.access(self.path, os.R_OK)):
            yield None
            return
        with nullcontext(sys.stdin.buffer) if self.path == "-" else open(self.path, "rb") as stream:
            assert isinstance(stream, io.BufferedReader)
            if _whole_only(stream.peek(2)):
                yield None if os.path.isfile(self.path) else stream.read()
                return
            while chunk := stream.read1(_CHUNK):
                yield chunk if chunk.endswith(b"\n") else chunk + stream.readline()


class TextInput(Input):
    """The text of an argument, read as standard input would be."""

    def __init__(self, text: str) -> None:
        self.path, self.name, self._text = "-", "<text>", text

    def _sources(self) -> Iterator[Any]:
        yield Term("text", String(self._text))
