"""What ``hornparse parse`` needs from each kind of grammar or model."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, Protocol

import click

from pybridge.cli._common import DONE
from pybridge.cli._input import Input


@dataclass(frozen=True)
class Settings:
    """The options of ``hornparse parse``. None means that one was not given."""

    algorithm: str | None
    start: str | None
    notation: str | None
    lexicon: str | None
    unknown: tuple[str, ...]
    unified: bool
    normalize: bool
    trust: bool
    count: bool
    best: int | None
    trees: int | None
    choices: bool
    require: tuple[str, ...]
    forbid: tuple[str, ...]
    gold_tags: bool
    split_sentences: bool
    max_length: int | None
    time_limit: float | None
    format: str | None
    width: int
    many: bool
    """Whether the sentences come from ``--input``."""

    def refuse(self, parser: str, *options: str) -> None:
        """It is a usage error to give one of these options, which ``parser`` has no use for."""
        for name in options:
            if getattr(self, name):
                raise click.UsageError(f"--{name.replace('_', '-')} does not go with {parser}")


@dataclass(frozen=True)
class Report:
    """What to print for one sentence. ``output`` has its own final newline."""

    output: str
    notes: str = ""
    status: int = DONE


class Analyser(Protocol):
    """Made by ``analyser(path, settings)`` of a ``_parse_*`` module. It and its items pickle."""

    def read(self, given: Input) -> Iterator[tuple[int, Any]]:
        """The sentences of ``--input``, each after the number of its first line."""

    def analyse(self, sentence: Any) -> Report:
        """Parse an item of ``read``, or the text of a sentence. The caller keeps the time limit."""

    def placeholder(self, sentence: Any, reason: str) -> str:
        """The output for a sentence on which ``analyse`` raised an error."""
