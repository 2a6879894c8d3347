"""What ``trace`` and ``compare`` share."""

import json
from contextlib import suppress
from typing import Any

import click

from pybridge import time_limit
from pybridge.cli._common import DONE, LIMIT_REACHED, NO_PARSE, Command, hint_at_start, note
from pybridge.errors import GrammarError, LimitError, RefusalError
from pybridge.grammar import Grammar
from pybridge.strategies import Trace

format_option = click.option(
    "--format",
    "output_format",
    type=click.Choice(["text", "json"]),
    default="text",
    help="How to print the result.",
)


def _islands(_context: click.Context, _option: click.Parameter, given: tuple[str, ...]) -> Any:
    return [int(island) if island.isdecimal() else island for island in given] or None


def _choice(name: str, values: str, text: str) -> Any:
    return click.option(name, type=click.Choice(values.split()), help=text)


def strategy_options(command: Command) -> Command:
    """Add the options of the strategies. Each arrives under its name, as None if not given."""
    for option in (
        click.option(
            "--island",
            "islands",
            metavar="WORD|N",
            multiple=True,
            callback=_islands,
            help="Where island parsing starts; by default at the middle word.",
        ),
        _choice("--agenda", "queue stack best-first shortest-first", "For a chart."),
        _choice("--heads", "named first last", "The head of each rule, for head-corner."),
        _choice("--direction", "left-to-right right-to-left", "For top-down and shift-reduce."),
        _choice("--search", "depth-first breadth-first", "For a backtracking strategy."),
        click.option("--first", is_flag=True, default=None, help="Stop at the first parse."),
        click.option(
            "--max-steps",
            type=click.IntRange(min=1),
            metavar="N",
            help="Stop after N steps. This also runs an algorithm that would loop.",
        ),
    ):
        command = option(command)
    return command


def load_grammar(path: str, settings: dict[str, Any]) -> Grammar:
    """Load with the options of ``grammar_options``, which are taken out of ``settings``."""
    loading = "start", "notation", "lexicon", "normalize", "trust"
    return Grammar.load(path, **{key: settings.pop(key) for key in loading})


def reject_options(settings: dict[str, Any]) -> None:
    """Dependency parsers take none of these."""
    for name, setting in settings.items():
        if setting:
            flag = "island" if name == "islands" else name.replace("_", "-")
            raise click.UsageError(f"--{flag} is for phrase-structure grammars")


def explain_failure(grammar: Grammar, words: tuple[str, ...], start: str | None) -> None:
    """Say why ``words`` have no parse, if the default algorithm soon agrees."""
    with suppress(RefusalError, GrammarError, LimitError), time_limit(10):
        if text := str(grammar.parse(words).explain()):
            note(text)
            if "start symbol" not in text:
                hint_at_start(grammar._start_hint, start)


def print_trace(run: Trace, output_format: str | None, comments: bool) -> int:
    """Print ``run``, and give the exit status."""
    if output_format == "json":
        print_json(run.to_dict())
    else:
        print(run.table(comments=comments))
    if not run.ended:
        note(f"{run.algorithm} had not ended after {len(run):,} steps; --max-steps sets the bound")
        return LIMIT_REACHED
    return DONE if run.count else NO_PARSE


def print_json(data: Any) -> None:
    print(json.dumps(data, ensure_ascii=False))
