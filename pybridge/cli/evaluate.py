"""``hornparse evaluate``."""

import dataclasses
import json

import click

from pybridge._calls import call
from pybridge.cli._common import DONE, limit_option
from pybridge.cli._input import Input, is_pipe
from pybridge.cli._pages import html_option, lasting_source
from pybridge.statistical.scores import scores_of


def _has_dependencies(*paths: str) -> bool:
    """The first path that is no pipe decides, because a pipe can be read only once."""
    for path in paths:
        if path != "-" and not is_pipe(path):
            return call("dependency_treebank", path) is not None
    return False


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
    html: str | None,
) -> int:
    """Score the trees or dependencies in PREDICTED against those in GOLD.

    Each is a file, a folder or the name of a bundled treebank; - is standard input. Trees get
    PARSEVAL scores, by Collins' conventions unless --parameters says otherwise.
    """
    if _has_dependencies(gold, predicted):
        from pybridge.cli._dependency_commands import evaluate

        if parameters or per_sentence or output_format == "evalb":
            raise click.UsageError("--parameters, --per-sentence and --format evalb need trees")
        paths = ("/dev/stdin" if path == "-" else path for path in (gold, predicted))
        return evaluate(next(paths), next(paths), max_length, output_format, html)

    sides = [lasting_source(path) if html else Input(path).source() for path in (gold, predicted)]
    scores = scores_of(sides[0], sides[1], max_length, parameters)
    if html is not None:
        from pybridge.pages import parseval_page

        parseval_page(sides[0], sides[1], max_length, parameters).save(html)
    if output_format == "json":
        fields = dataclasses.asdict(dataclasses.replace(scores, _terms=[]))
        hidden = {"_terms"} if per_sentence else {"_terms", "per_sentence"}
        print(json.dumps({k: v for k, v in fields.items() if k not in hidden}, ensure_ascii=False))
    else:
        own = output_format == "text"
        views = {"sentences": per_sentence and own, "labels": per_label, "summary": own}
        shown = [view for view, wanted in (views | {"evalb": not own}).items() if wanted]
        print("\n\n".join(map(scores.table, shown)))
    return DONE
