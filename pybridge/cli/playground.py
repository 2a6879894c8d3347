"""``hornparse playground``."""

import tempfile
import webbrowser
from pathlib import Path

import click

from pybridge.cli._common import note
from pybridge.playground import cache, check_notation, grammar_file, save_playground


@click.command("playground")
@click.argument("grammar", required=False)
@click.argument("sentence", required=False)
@click.option("--output", metavar="FILE", help="Only write the page, to this file.")
@click.option("--start", metavar="SYMBOL", help="Use this start symbol.")
@click.option("--notation", metavar="NAME", help="Read the grammar in this notation.")
@click.option("--normalize", is_flag=True, help="Scale probabilities to sum to 1.")
@click.option(
    "--lexicon", metavar="FILE", help="A second file: a lexicon, or one that a DCG consults."
)
def command(
    grammar: str | None,
    sentence: str | None,
    output: str | None,
    start: str | None,
    notation: str | None,
    normalize: bool,
    lexicon: str | None,
) -> None:
    """Write grammars and watch them parse, in a browser.

    The playground is one HTML file that needs no server and no network. It begins with GRAMMAR and
    SENTENCE, or with an example. The first use fetches what it is made from, with npm.
    """
    fields = {"sentence": sentence, "start": start, "notation": notation}
    fields["normalize"] = "true" if normalize else None
    if grammar is not None:
        fields["name"], fields["grammar"] = grammar_file(grammar)
    elif start or lexicon or notation or normalize:
        raise click.UsageError("--start, --notation, --normalize and --lexicon need a GRAMMAR")
    if notation is not None:
        check_notation(notation)
    if lexicon is not None:
        fields["secondName"], fields["second"] = grammar_file(lexicon)
    given = {name: text for name, text in fields.items() if text is not None}
    if output is not None:
        save_playground(output, given, note)
        return
    path = _place()
    save_playground(path, given, note)
    print(path)
    if not webbrowser.open(path.as_uri()):
        note("No browser could be started; open that file in one.")


def _place() -> Path:
    """The same file each time, if there is a cache, so that the browser finds the earlier work."""
    with cache() as folder:
        path = folder / "playground.html"
    return path if folder.is_dir() else Path(tempfile.mkdtemp(), path.name)
