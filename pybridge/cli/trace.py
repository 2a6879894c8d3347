"""``hornparse trace``."""

from typing import Any

import click

from pybridge import time_limit
from pybridge.cli import _dependency_commands
from pybridge.cli._common import (
    DONE,
    NO_PARSE,
    grammar_options,
    time_limit_option,
)
from pybridge.cli._strategies import (
    explain_failure,
    format_option,
    load_grammar,
    print_trace,
    reject_options,
    strategy_options,
)
from pybridge.strategies import grammar_program, trace


@click.command("trace")
@click.argument("path", metavar="GRAMMAR")
@click.argument("sentence", required=False)
@click.option(
    "--algorithm",
    metavar="NAME",
    help="A name, or a .pl file; usually earley.",
)
@click.option("--comments", is_flag=True, help="Add a sentence on each step, and its clause.")
@click.option("--program", is_flag=True, help="Print the program of dcg or clauses instead.")
@click.option("--no-trees", is_flag=True, help="With --program: leave the tree argument out.")
@strategy_options
@time_limit_option
@format_option
@grammar_options
def command(
    path: str,
    sentence: str | None,
    algorithm: str | None,
    comments: bool,
    program: bool,
    no_trees: bool,
    output_format: str,
    **settings: Any,
) -> int:
    """Show each step of one parser on SENTENCE.

    The table has stack and input, or chart and agenda. A run is cut after 10,000 steps unless
    --max-steps says otherwise. GRAMMAR may also be a file of D-rules, a Collins model, or a
    dependency treebank, whose SENTENCE is given by its number.
    """
    if _dependency_commands.kind_of(path):
        max_steps, seconds = settings.pop("max_steps"), settings.pop("time_limit")
        reject_options({"program": program, "no_trees": no_trees, **settings})
        with time_limit(seconds):
            return _dependency_commands.trace(
                path, sentence, algorithm, output_format, max_steps, comments=comments
            )

    start = settings["start"]
    grammar = load_grammar(path, settings)
    if program:
        text = grammar_program(grammar, algorithm or "dcg", trees=not no_trees, sentence=sentence)
        print(text, end="")
        return DONE
    if sentence is None:
        raise click.UsageError("give a SENTENCE")
    if no_trees:
        raise click.UsageError("--no-trees goes with --program")

    run = trace(grammar, sentence, algorithm, **settings)
    status = print_trace(run, output_format, comments)
    if status == NO_PARSE:
        explain_failure(grammar, run.words, start)
    return status
