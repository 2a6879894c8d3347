"""What ``train pcfg`` and ``train lexicalized`` share."""

from typing import Any

import click

from pybridge.cli._common import Command, limit_option, note, progress_display
from pybridge.cli._treebank_options import conventions_option, names, skip_bad_option
from pybridge.statistical.model import TreebankModel


def _markov(_context: click.Context, _option: click.Parameter, given: str | None) -> Any:
    return int(given) if given and given.isdecimal() else given


_OPTIONS = [
    click.argument("treebanks", metavar="TREEBANK...", nargs=-1, required=True),
    click.option("--output", metavar="MODEL", required=True, help="The file to write."),
    click.option(
        "--plain",
        is_flag=True,
        help="The treebank's own rules: --parents 0 --markov all --splits none --no-smoothing.",
    ),
    click.option(
        "--parents", type=int, metavar="N", help="Mark a phrase with N ancestors.  [default: 1]"
    ),
    click.option(
        "--markov", metavar="N|all", callback=_markov, help="Remember N sisters.  [default: 1]"
    ),
    click.option(
        "--splits",
        metavar="NAME,...|none",
        callback=names,
        help="Split categories further, as the manual lists.  [default: every split]",
    ),
    click.option(
        "--smoothing/--no-smoothing",
        default=None,
        help="Allow rules and tags that were not seen just so.  [default: smoothing]",
    ),
    click.option(
        "--head-rules", metavar="FILE", help="Use these, not the Penn Treebank's or learned ones."
    ),
    conventions_option,
    skip_bad_option,
    limit_option,
]


def training_options(command: Command) -> Command:
    """Add the arguments of ``train_and_save``."""
    for option in reversed(_OPTIONS):
        command = option(command)
    return command


def train_and_save(
    kind: type[TreebankModel], treebanks: tuple[str, ...], output: str, **settings: Any
) -> None:
    with progress_display():
        model = kind.train(treebanks, **settings)
    model.save(output)
    note("saved {}: {rules:,} rules and {words:,} words".format(output, **model.properties))
