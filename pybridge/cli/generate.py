"""``hornparse generate``."""

import itertools
from typing import Any

import click

import pybridge
from pybridge.cli._common import DONE, NO_PARSE, grammar_options, hint_at_start, note
from pybridge.cli._guards import stop_option
from pybridge.grammar import Grammar
from pybridge.toolbox import generate_sentences

_WHOLE = click.IntRange(min=0)


@click.command("generate")
@click.argument("grammar")
@click.option(
    "--number", "-n", type=_WHOLE, default=20, metavar="N", help="How many: 20, or 0 for all."
)
@click.option("--min-length", type=_WHOLE, metavar="N", help="At least this many words.")
@click.option("--max-length", type=_WHOLE, metavar="N", help="At most this many words.")
@click.option("--random", is_flag=True, help="Draw sentences, by their probabilities if any.")
@click.option("--seed", type=int, metavar="N", help="As --random, and the same each time.")
@stop_option
@grammar_options
def command(
    grammar: str,
    number: int,
    start: str | None,
    notation: str | None,
    lexicon: str | None,
    normalize: bool,
    trust: bool,
    time_limit: float | None,
    **settings: Any,
) -> int:
    """Print sentences of a grammar, the shortest first or at random."""
    loaded = Grammar.load(
        grammar, notation=notation, lexicon=lexicon, normalize=normalize, trust=trust
    )
    sentences = generate_sentences(loaded, start=start, **settings)
    status = NO_PARSE
    with pybridge.time_limit(time_limit):
        for words in itertools.islice(sentences, number or None):
            print(" ".join(words), flush=True)
            status = DONE
    if status == NO_PARSE:
        bounded = settings["min_length"] or settings["max_length"] is not None
        note(f"The grammar has no sentence{' of that length' if bounded else ''}.")
    hint_at_start(loaded._start_hint, start)
    return status
