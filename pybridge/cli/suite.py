"""``hornparse suite``."""

from typing import Any

import click

from pybridge.cli._common import DONE, NO_PARSE, grammar_options
from pybridge.grammar import Grammar
from pybridge.suite import run_suite


@click.command("suite")
@click.argument("grammar")
@click.argument("file")
@click.option("--algorithm", metavar="NAME", help="The parser; by default the engine.")
@grammar_options
def command(grammar: str, file: str, algorithm: str | None, **loading: Any) -> int:
    """Check a grammar against lines "N : words".

    N is the number of trees that the words, taken exactly, should have.
    """
    results = run_suite(Grammar.load(grammar, **loading), file, algorithm=algorithm)
    wrong = [result for result in results if not result.agrees]
    for result in wrong:
        words = " ".join(result.words)
        print(f"{file}:{result.line}: expected {result.expected}, found {result.count}: {words}")
    print(f"{len(results) - len(wrong)} of {len(results)} agree")
    return NO_PARSE if wrong else DONE
