"""``hornparse train pcfg``."""

from typing import Any

import click

from pybridge.cli.train._constituency import train_and_save, training_options
from pybridge.statistical.model import PcfgModel


@click.command("pcfg")
@training_options
def command(**named: Any) -> None:
    """Estimate a probabilistic grammar from bracketed trees.

    A TREEBANK is a file, a folder, or the name of a bundled treebank such as harbour.
    """
    train_and_save(PcfgModel, **named)
