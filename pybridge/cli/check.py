"""``hornparse check``."""

from typing import Any

import click

from pybridge._files import source_kind
from pybridge._results import json_text
from pybridge.cli import _dependency_commands
from pybridge.cli._ambiguity import with_ambiguity
from pybridge.cli._common import DONE, NO_PARSE, grammar_options
from pybridge.terms import Term
from pybridge.toolbox import check_grammar


@click.command("check")
@click.argument("grammar")
@click.option("--format", "output_format", type=click.Choice(["text", "json"]), default="text")
@click.option("--strict", is_flag=True, help="Exit with status 1 if there is a warning.")
@click.option(
    "--ambiguous",
    type=click.IntRange(min=1),
    metavar="N",
    help="Search the sentences of up to N words for an ambiguous one.",
)
@grammar_options
def command(
    grammar: str, output_format: str, strict: bool, ambiguous: int | None, **loading: Any
) -> int:
    """Classify a grammar and find its faults.

    The first line says which notation was found, and what was taken as the words and the start
    symbol. Warnings are for doubts about that, for cycles, and for undefined, unproductive and
    unreachable symbols. Notes are for the Chomsky class, left recursion and empty categories.
    GRAMMAR may also be a file of dependency rules, or a dependency treebank.
    """
    if _dependency_commands.kind_of(grammar):
        if ambiguous:
            raise click.UsageError("--ambiguous needs a phrase-structure grammar")
        return _dependency_commands.check(grammar, output_format, strict=strict)
    if source_kind(grammar) != "grammar":
        raise click.UsageError("check needs a grammar, not a model or a saved run")
    report = check_grammar(grammar, **loading)
    if ambiguous:
        report = with_ambiguity(report, grammar, ambiguous, loading)
    if output_format == "json":
        remarks = [remark._term for remark in (report.reading, *report) if remark]
        print(json_text(Term("remarks", remarks)))
    else:
        count = len(report.warnings)
        print(f"{report}\n{count or 'no'} warning{'' if count == 1 else 's'}")
    return NO_PARSE if strict and report.warnings else DONE
