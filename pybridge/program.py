"""A user's own Prolog program."""

import os
from collections.abc import Iterator
from typing import Any, Self

from pybridge._calls import OUT, Keep, solutions, value
from pybridge.terms import String, Term


class Program:
    """A Prolog file consulted into a module of its own. Unlike a grammar, it is run as code.

    >>> program = Program.from_text("likes(owl, mice). likes(owl, voles).")
    >>> [answer["Food"] for answer in program.query("likes(Who, Food)", Who="owl")]
    ['mice', 'voles']
    """

    def __init__(self, path: str | os.PathLike[str]) -> None:
        self._consult(path)

    @classmethod
    def from_text(cls, text: str) -> Self:
        program = cls.__new__(cls)
        program._consult(Term("text", String(text)))
        return program

    def _consult(self, source: object) -> None:
        self._handle = value("consult_program", source, Keep("free_program"))

    def query(self, goal: str, /, **bindings: Any) -> Iterator[dict[str, Any]]:
        """The answers to ``goal``, each found when it is asked for.

        ``bindings`` give Python values to the goal's variables; they are data and never read as
        Prolog text. An answer maps the other variables to their values.
        """
        given = [Term("=", name, item) for name, item in bindings.items()]
        for (answer,) in solutions("program_answer", self._handle, String(goal), given, OUT):
            yield dict(pair.args for pair in answer)

    def once(self, goal: str, /, **bindings: Any) -> dict[str, Any] | None:
        """The first answer to ``goal``, or None if it fails."""
        return next(self.query(goal, **bindings), None)
