"""``hornparse compare``."""

from typing import Any

import click

from pybridge.cli import _dependency_commands
from pybridge.cli._common import DONE, NO_PARSE, grammar_options
from pybridge.cli._input import Input
from pybridge.cli._pages import html_option, saved_comparison
from pybridge.cli._strategies import (
    explain_failure,
    format_option,
    load_grammar,
    print_json,
    reject_options,
    strategy_options,
)
from pybridge.strategies import compare


@click.command("compare")
@click.argument("path", metavar="GRAMMAR")
@click.argument("given", metavar="SENTENCE...", nargs=-1)
@click.option("--input", "input_path", metavar="FILE|-", help="Take each line as a sentence too.")
@click.option(
    "--algorithm",
    "algorithms",
    metavar="NAME",
    multiple=True,
    help="A name, or a .pl file; may be repeated. By default all.",
)
@click.option(
    "--budget",
    type=click.IntRange(min=1),
    metavar="N",
    help="Prolog inferences for each run; by default 5,000,000.",
)
@html_option("Also write a page on which to watch the steps and compare the trees.")
@strategy_options
@format_option
@grammar_options
def command(
    path: str,
    given: tuple[str, ...],
    input_path: str | None,
    algorithms: tuple[str, ...],
    html: str | None,
    output_format: str,
    **settings: Any,
) -> int:
    """Run the algorithms side by side, and check that they find the right trees.

    Quote each SENTENCE. With several, a last table shows how the work grows.
    """
    sentences = list(given)
    if input_path is not None:
        sentences += [line for _, line in Input(input_path).lines() if line.strip()]
    if not sentences:
        raise click.UsageError("give a SENTENCE or --input")

    if _dependency_commands.kind_of(path):
        reject_options(settings)
        return _dependency_commands.compare(
            path, sentences, algorithms or None, output_format, html
        )

    start = settings["start"]
    grammar = load_grammar(path, settings)
    if html is None:
        comparison = compare(grammar, *sentences, algorithms=algorithms or None, **settings)
    else:
        comparison = saved_comparison(html, grammar, sentences, algorithms, settings)
    if output_format == "json":
        print_json(comparison.to_dict())
    else:
        print(comparison)
    ended = [row for row in comparison if row.status == "ended"]
    parsed = {row.words for row in ended if row.parses}
    unparsed = dict.fromkeys(row.words for row in ended if row.words not in parsed)
    for words in unparsed:
        explain_failure(grammar, words, start)
    return NO_PARSE if unparsed else DONE
