"""The options of every command that reads bracketed treebanks."""

import click


def names(_context: click.Context, _option: click.Parameter, given: str | None) -> list[str] | None:
    """The callback for an option that takes ``NAME,...`` or ``none``."""
    return None if given is None else [n for n in given.replace(",", " ").split() if n != "none"]


conventions_option = click.option(
    "--conventions",
    metavar="NAME,...|none",
    callback=names,
    help="What bracketed trees hold besides tags and words: historical, traces, lemmas, "
    "hyphen_lemmas, bare_punctuation, features.  [default: told from each file]",
)
skip_bad_option = click.option(
    "--skip-bad", is_flag=True, help="Leave out trees that cannot be read, and count them."
)
