"""``hornparse check``."""

import json
from typing import Any

import click

from pybridge.cli._common import DONE, NO_PARSE, grammar_options
from pybridge.toolbox import check_grammar


@click.command("check")
@click.argument("grammar")
@click.option("--format", "output_format", type=click.Choice(["text", "json"]), default="text")
@click.option("--strict", is_flag=True, help="Exit with status 1 if there is a warning.")
@grammar_options
def command(grammar: str, output_format: str, strict: bool, **loading: Any) -> int:
    """Classify a grammar and find its faults.

    Warnings are for cycles and for undefined, unproductive and unreachable symbols. Notes are
    for the Chomsky class, left recursion and empty categories.
    """
    report = check_grammar(grammar, **loading)
    if output_format == "json":
        remarks = [
            {"level": remark.level, "kind": remark.kind, "line": remark.line, "text": remark.text}
            for remark in report
        ]
        print(json.dumps({"class": report.grammar_class, "remarks": remarks}, ensure_ascii=False))
    else:
        count = len(report.warnings)
        print(f"{report}\n{count or 'no'} warning{'' if count == 1 else 's'}")
    return NO_PARSE if strict and report.warnings else DONE
