"""``hornparse train lexicalized``."""

from typing import Any

import click

from pybridge.cli.train._constituency import train_and_save, training_options
from pybridge.statistical.model import LexicalizedModel


@click.command("lexicalized")
@training_options
@click.option(
    "--ensemble/--no-ensemble",
    default=None,
    help="Add a tagger and a classifier of spans: more accurate, and slower to train.  "
    "[default: from 500 trees]",
)
def command(**named: Any) -> None:
    """Train a head-driven parser on bracketed trees.

    It chooses among the best trees of a PCFG, which the options describe. A TREEBANK is a file, a
    folder, or the name of a bundled treebank such as harbour.
    """
    train_and_save(LexicalizedModel, **named)
