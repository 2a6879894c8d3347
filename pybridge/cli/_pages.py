"""``--html FILE``."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from pybridge.cli._common import Command
from pybridge.cli._input import Input, is_pipe

if TYPE_CHECKING:
    from pybridge.dependency import DependencyGrammar
    from pybridge.grammar import Grammar
    from pybridge.strategies import Comparison


def html_option(text: str) -> Callable[[Command], Command]:
    return click.option("--html", metavar="FILE", help=text)


def lasting_source(path: str) -> Any:
    """A source that Prolog can read twice: for the scores, and for the page."""
    given = Input(path)
    return given._bytes(Path(path).read_bytes(), 1) if is_pipe(path) else given.source()


def saved_comparison(
    html: str,
    grammar: Grammar | DependencyGrammar,
    sentences: Sequence[str],
    algorithms: Sequence[str] | None,
    settings: dict[str, Any],
) -> Comparison:
    """Compare, and save the page of that comparison."""
    from pybridge.pages import compared

    comparison, page = compared(grammar, sentences, algorithms, settings)
    page.save(html)
    return comparison
