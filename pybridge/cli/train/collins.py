"""``hornparse train collins``."""

import click

from pybridge.cli._common import limit_option, note, progress_display
from pybridge.dependency.collins_model import CollinsModel


@click.command("collins")
@click.argument("treebanks", metavar="TREEBANK...", nargs=-1, required=True)
@click.option("--output", required=True, metavar="MODEL", help="The file to write; may be .gz.")
@click.option(
    "--tagger-epochs", type=click.IntRange(min=1), metavar="N", help="Passes for the tagger [5]."
)
@click.option("--seed", type=int, metavar="N", help="For the tagger's order of sentences [1].")
@limit_option
def command(
    treebanks: tuple[str, ...], output: str, tagger_epochs: int | None, seed: int | None
) -> None:
    """Train Collins' dependency parser, with a tagger and a tokenizer.

    TREEBANK is a CoNLL-U, CoNLL-X or Malt file, a folder of them, or a bundled treebank such as
    restaurant-dependencies.
    """
    with progress_display():
        CollinsModel.train(treebanks, tagger_epochs=tagger_epochs, seed=seed).save(output)
    note(f"saved {output}")
