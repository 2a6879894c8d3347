"""``hornparse treebank``."""

import shutil

import click

from pybridge._calls import OUT, value
from pybridge.cli._common import limit_option
from pybridge.cli._input import Input
from pybridge.cli._trees import tree_output
from pybridge.statistical.treebank import bare_tree, tagged_words, tree_dependencies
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
@limit_option
def command(
    treebanks: tuple[str, ...], bare: bool, output_format: str, head_rules: str | None
) -> None:
    """Print bracketed trees one a line, drawn, or as dependencies.

    A TREEBANK is a file, a folder, or the name of a bundled treebank; - is standard input.
    """
    if head_rules and output_format != "conllu":
        raise click.UsageError("--head-rules needs --format conllu")
    width = shutil.get_terminal_size((120, 24)).columns
    sources = [Input(path).source() for path in treebanks]
    for term in value("read_trees", sources, OUT):
        tree = Tree._from_term(term)
        if bare:
            tree = bare_tree(tree) or Tree(tree.label)
        if output_format == "conllu":
            print(tree_dependencies(tree, head_rules=head_rules).to_conllu(), end="")
        elif output_format == "words":
            print(*(word for word, _ in tagged_words(tree)))
        else:
            ending = "\n\n" if output_format == "text" else "\n"
            print(tree_output(tree, output_format, width), end=ending)
