"""Grammars as files that load again."""

import os

from pybridge._calls import OUT, call, options, value
from pybridge.grammar import Grammar


def grammar_text(grammar: Grammar, format: str = "arrow") -> str:
    """``grammar`` in the format ``arrow``, ``facts`` or ``dcg``.

    >>> print(grammar_text(Grammar.from_text("s -> 'owls' vp"), "dcg").splitlines()[-1])
    s --> [owls], vp.
    """
    return str(value("grammar_text", grammar._handle, format, OUT))


def save_grammar(
    grammar: Grammar, path: str | os.PathLike[str], *, format: str | None = None
) -> None:
    """Write ``grammar`` to a file: by default facts to ``.pl``, a DCG to ``.dcg``, else arrows."""
    call("save_grammar", grammar._handle, path, options(format=format))
