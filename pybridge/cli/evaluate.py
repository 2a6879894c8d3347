"""``hornparse evaluate``."""

import warnings
from typing import Any

import click

from pybridge._results import scores_json
from pybridge.cli._common import DONE, limit_option
from pybridge.cli._pages import html_option, lasting_source
from pybridge.cli._treebank_options import conventions_option
from pybridge.dependency.treebanks import is_treebank
from pybridge.statistical.scores import parseval_scores


@click.command("evaluate")
@click.argument("gold")
@click.argument("predicted")
@click.option(
    "--max-length", type=click.IntRange(min=1), metavar="N", help="Leave out longer sentences."
)
@click.option("--parameters", metavar="FILE", help="For trees: a parameter file of EVALB.")
@click.option("--per-label", is_flag=True, help="For trees: also show each label's scores.")
@click.option("--per-sentence", is_flag=True, help="For trees: also show each sentence's.")
@click.option(
    "--format",
    "output_format",
    type=click.Choice(["text", "json", "evalb"]),
    default="text",
    help="How to print the scores; evalb is that program's own report.",
)
@conventions_option
@html_option("Also write a page that sets each prediction against gold.")
@limit_option
def command(
    gold: str,
    predicted: str,
    max_length: int | None,
    parameters: str | None,
    per_label: bool,
    per_sentence: bool,
    output_format: str,
    conventions: list[str] | None,
    html: str | None,
) -> int:
    """Score the trees or dependencies in PREDICTED against those in GOLD.

    Each is a file, a folder or the name of a bundled treebank; - is standard input. Trees get
    PARSEVAL scores, by Collins' conventions unless --parameters says otherwise.
    """
    sides = lasting_source(gold), lasting_source(predicted)
    if is_treebank(sides[0]):
        from pybridge.cli._dependency_commands import evaluate

        if parameters or per_sentence or output_format == "evalb" or conventions is not None:
            raise click.UsageError(
                "--parameters, --conventions, --per-sentence and --format evalb need trees"
            )
        return evaluate(*sides, max_length, output_format, html)

    settings: dict[str, Any] = {
        "max_length": max_length,
        "parameters": parameters,
        "conventions": conventions,
    }
    scores = parseval_scores(*sides, **settings)
    if html is not None:
        from pybridge.pages import parseval_page

        with warnings.catch_warnings(action="ignore"):  # they were given with the scores
            parseval_page(*sides, **settings).save(html)
    if output_format == "json":
        print(scores_json(t for t in scores._terms if per_sentence or t.name != "per_sentence"))
    else:
        own = output_format == "text"
        views = {"sentences": per_sentence and own, "labels": per_label, "summary": own}
        shown = [view for view, wanted in (views | {"evalb": not own}).items() if wanted]
        print("\n\n".join(map(scores.table, shown)))
    return DONE
