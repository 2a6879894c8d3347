"""``hornparse transform``."""

import warnings
from typing import Any

import click

from pybridge.cli._common import grammar_options, note
from pybridge.errors import HornparseWarning
from pybridge.grammar import Grammar
from pybridge.toolbox import (
    grammar_size,
    grammar_text,
    save_grammar,
    transform_grammar,
    transformed_size,
)

_RIVALS = {"paull": "left-corner", "left-corner": "paull"}


@click.command("transform")
@click.argument("grammar")
@click.argument("names", metavar="[NAME]...", nargs=-1)
@click.option("--output", "-o", metavar="FILE", help="Write here, not to standard output.")
@click.option(
    "--format",
    "output_format",
    type=click.Choice(["arrow", "facts", "dcg"]),
    help="By default facts for a .pl file, a DCG for .dcg, else arrows.",
)
@click.option(
    "--max-rules", type=click.IntRange(min=1), metavar="N", help="The most that paull may make."
)
@grammar_options
def command(
    grammar: str,
    names: tuple[str, ...],
    output: str | None,
    output_format: str | None,
    max_rules: int | None,
    **loading: Any,
) -> None:
    """Rewrite a grammar, keeping its sentences and their probabilities.

    The NAMEs are applied in turn. With none, only the format changes.

    \b
      remove-empty    no empty rules, except for the empty sentence
      remove-units    no unit rules, and no cycles
      remove-useless  no unreachable or unproductive symbols
      paull           no left recursion, by Paull's method
      left-corner     no left recursion, without Paull's growth
      cnf             Chomsky normal form
    """
    original = Grammar.load(grammar, **loading)
    result = transform_grammar(original, *names, max_rules=max_rules) if names else original
    if output is not None:
        save_grammar(result, output, format=output_format)
    else:
        default = "arrow" if result._property("kind") == "context_free" else "dcg"
        print(grammar_text(result, output_format or default), end="")
    if names:
        note(f"original: {grammar_size(original)}")
        note(f"{' '.join(names)}: {grammar_size(result)}")
        if rival := _RIVALS.get(names[-1]):
            with warnings.catch_warnings():
                warnings.simplefilter("ignore", HornparseWarning)  # they have been shown
                note(f"{rival} would give: {transformed_size(original, *names[:-1], rival)}")
