"""``hornparse treebank``."""

import shutil

import click

from pybridge.cli._common import limit_option
from pybridge.cli._input import Input
from pybridge.cli._treebank_options import conventions_option, skip_bad_option
from pybridge.cli._trees import tree_output
from pybridge.statistical.treebank import bare_tree, converted, read_trees, tagged_words
from pybridge.tree import Tree

_FORMATS = ["bracket", "text", "prolog", "json", "conllu", "words"]


@click.command("treebank")
@click.argument("treebanks", metavar="TREEBANK...", nargs=-1, required=True)
@click.option("--bare", is_flag=True, help="Remove traces, function tags and indices.")
@click.option(
    "--format",
    "output_format",
    type=click.Choice(_FORMATS),
    default="bracket",
    help="How to print a tree; conllu makes dependencies of it.",
)
@click.option("--head-rules", metavar="FILE", help="For conllu: not the Penn Treebank's.")
@conventions_option
@skip_bad_option
@limit_option
def command(
    treebanks: tuple[str, ...],
    bare: bool,
    output_format: str,
    head_rules: str | None,
    conventions: list[str] | None,
    skip_bad: bool,
) -> None:
    """Print bracketed trees one a line, drawn, or as dependencies.

    A TREEBANK is a file, a folder, or the name of a bundled treebank; - is standard input.
    """
    if head_rules and output_format != "conllu":
        raise click.UsageError("--head-rules needs --format conllu")
    width = shutil.get_terminal_size((120, 24)).columns
    sources = [Input(path).source() for path in treebanks]
    trees = read_trees(sources, conventions=conventions, skip_bad=skip_bad)
    if bare:
        trees = [bare_tree(tree) or Tree(tree.label) for tree in trees]
    if output_format == "conllu":
        for graph in converted(trees, head_rules=head_rules):
            print(graph.to_conllu(), end="")
        return
    for tree in trees:
        if output_format == "words":
            print(*(word for word, _ in tagged_words(tree)))
        else:
            ending = "\n\n" if output_format == "text" else "\n"
            print(tree_output(tree, output_format, width), end=ending)
