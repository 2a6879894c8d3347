"""The stream behind ``--input``. Python only fetches the bytes; Prolog decodes them."""

import io
import os
import sys
from collections.abc import Iterator
from contextlib import nullcontext
from typing import TYPE_CHECKING, Any

from pybridge._sentences import Sentence, chunk_lines, chunk_sentences, named_sentences
from pybridge.terms import String, Term

if TYPE_CHECKING:
    from pybridge._model import Model

_CHUNK = 1 << 16


def _whole_only(start: bytes) -> bool:
    """UTF-16 and gzip cannot be cut at a line feed."""
    return b"\0" in start or start.startswith((b"\x1f\x8b", b"\xff\xfe", b"\xfe\xff"))


def is_pipe(path: str) -> bool:
    """Whether ``path`` can be read only once."""
    return os.path.exists(path) and not os.path.isfile(path) and not os.path.isdir(path)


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
        return enumerate(chunk_lines(self._sources()), 1)

    def sentences(self, splitter: "Model | None" = None) -> Iterator[tuple[int, Sentence]]:
        """The same for the sentences of text or of a treebank. ``splitter`` splits running text."""
        named = None if self.path == "-" else named_sentences(self.path)
        yield from chunk_sentences(self._sources(), self.name, splitter) if named is None else named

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
