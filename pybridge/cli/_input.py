"""The stream behind ``--input``. Python only fetches the bytes; Prolog decodes them."""

import io
import os
import sys
from collections.abc import Iterator
from contextlib import nullcontext
from typing import Any

from pybridge._calls import OUT, value
from pybridge.terms import String, Term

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

    def lines(self, *, compose: bool = True) -> Iterator[tuple[int, str]]:
        """The lines with their numbers, each as soon as it has arrived."""
        number = 1
        for chunk in self._chunks():
            source = self.path if chunk is None else self._bytes(chunk, number)
            for line in value("read_lines", source, OUT, [Term("compose", compose)]):
                yield number, str(line)
                number += 1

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
