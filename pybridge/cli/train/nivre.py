"""``hornparse train nivre``."""

from typing import Any

import click

from pybridge.cli._common import limit_option, note, progress_display
from pybridge.dependency.nivre_model import NivreModel

_POSITIVE = click.IntRange(min=1)


@click.command("nivre")
@click.argument("treebanks", metavar="TREEBANK...", nargs=-1, required=True)
@click.option("--output", required=True, metavar="MODEL", help="The file to write; may be .gz.")
@click.option("--epochs", type=_POSITIVE, metavar="N", help="Passes for the parser [10].")
@click.option("--tagger-epochs", type=_POSITIVE, metavar="N", help="Passes for the tagger [5].")
@click.option("--beam", type=_POSITIVE, metavar="N", help="Analyses to keep [4]; 1 is greedy.")
@click.option("--seed", type=int, metavar="N", help="For the order of the sentences [1].")
@click.option("--templates", metavar="FILE", help="Use these feature templates.")
@limit_option
def command(treebanks: tuple[str, ...], output: str, **settings: Any) -> None:
    """Train Nivre's dependency parser, with a tagger and a tokenizer.

    TREEBANK is a CoNLL-U, CoNLL-X or Malt file, a folder of them, or a bundled treebank.
    """
    with progress_display():
        model = NivreModel.train(treebanks, **settings)
    model.save(output)
    note(f"saved {output}")
