"""``hornparse suite``."""

from typing import Any

import click

from pybridge.cli._common import (
    BAD_INPUT,
    DONE,
    LIMIT_REACHED,
    NO_PARSE,
    grammar_options,
    hint_at_start,
    time_limit_option,
)
from pybridge.grammar import Grammar
from pybridge.suite import SuiteResult, load_suite_run, run_suite, save_suite_run, suite_text


def _status(result: SuiteResult) -> int:
    if result.count is None:
        return LIMIT_REACHED if result.limited else BAD_INPUT
    return DONE if result.agrees else NO_PARSE


@click.command("suite")
@click.argument("grammar")
@click.argument("file")
@click.option("--algorithm", metavar="NAME", help="The parser; by default a sound one is chosen.")
@click.option("--save", metavar="RUN", help="Save the counts, edges and times in this file.")
@click.option("--against", metavar="RUN", help="Show what changed since this saved run.")
@time_limit_option
@grammar_options
def command(
    grammar: str,
    file: str,
    algorithm: str | None,
    save: str | None,
    against: str | None,
    time_limit: float | None,
    **loading: Any,
) -> int:
    """Check a grammar against lines "N : words".

    N is the number of trees that the words, taken exactly, should have.
    """
    before = None if against is None else load_suite_run(against)
    loaded = Grammar.load(grammar, **loading)
    results = run_suite(
        loaded,
        file,
        algorithm=algorithm,
        edges=save is not None or against is not None,
        time_limit=time_limit,
    )
    print(suite_text(results, file=file, against=before))
    if any(result.count == 0 and not result.agrees for result in results):
        hint_at_start(loaded._start_hint, loading["start"])
    if save is not None:
        save_suite_run(results, save)
    return max(map(_status, results))
