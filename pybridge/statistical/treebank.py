"""Treebanks of bracketed trees, and what can be read off a tree."""

import os
from collections.abc import Iterable
from typing import Any

from pybridge._calls import OUT, call, options, value
from pybridge.dependency.graph import DependencyGraph
from pybridge.errors import UsageError
from pybridge.terms import String, Term
from pybridge.tree import Tree

Path = str | os.PathLike[str]
Trees = Path | Tree | Iterable[Path | Tree]


def tree_term(tree: Tree) -> Term:
    if not isinstance(tree, Tree):
        raise UsageError(f"expected a Tree, not {tree!r}")
    return tree._to_term()


def trees_term(trees: Trees) -> list[Any]:
    """Paths and trees as a list of sources for ``read_trees/2``."""
    alone = isinstance(trees, str | Tree | Term) or not isinstance(trees, Iterable)
    items: Any = [trees] if alone else trees
    return [i if isinstance(i, str | os.PathLike | Term) else tree_term(i) for i in items]


def names_term(names: Iterable[str] | None) -> Any:
    """A lone string stays one, so that the error does not speak of its letters."""
    return names if names is None or isinstance(names, str) else list(names)


def read_trees(
    source: Path | Iterable[Path],
    *,
    conventions: Iterable[str] | None = None,
    skip_bad: bool = False,
) -> list[Tree]:
    """The trees of bracketed files, gzipped or not, of folders, or of a bundled treebank.

    They keep their traces and function tags. A root without a label becomes ``TOP``. Lemmas,
    features and remarks are left out by the ``conventions`` that each file shows, with a warning,
    or by those that are named. ``skip_bad`` leaves out trees that cannot be read.

    >>> read_trees("harbour")[0].leaves()
    ['The', 'cat', 'sat', 'on', 'the', 'wall', '.']
    """
    settings = options(conventions=names_term(conventions), skip_bad=skip_bad)
    return list(map(Tree._from_term, value("read_trees", trees_term(source), OUT, settings)))


def trees_from_text(
    text: str, *, conventions: Iterable[str] | None = None, skip_bad: bool = False
) -> list[Tree]:
    """As ``read_trees``, from the text of a treebank.

    >>> trees_from_text("( (NP (-LRB- -LRB-) (NN sic) (-RRB- -RRB-)) )")[0].leaves()
    ['(', 'sic', ')']
    """
    source: Any = Term("text", String(text))
    return read_trees(source, conventions=conventions, skip_bad=skip_bad)


def write_trees(path: Path, trees: Iterable[Tree]) -> None:
    """Save ``trees``, one a line, gzipped if ``path`` ends in ``.gz``."""
    call("write_trees", path, trees_term(trees))


def bare_tree(tree: Tree) -> Tree | None:
    """``tree`` without traces, function tags and indices; None if no word is left.

    >>> (tree,) = trees_from_text("(S (NP-SBJ (-NONE- *)) (VP (VB Go) (ADVP-DIR (RB home))))")
    >>> print(bare_tree(tree))
    (S (VP (VB Go) (ADVP (RB home))))
    """
    found = call("bare_tree", tree_term(tree), OUT)
    return None if found is None else Tree._from_term(found[0])


def tagged_words(tree: Tree) -> list[tuple[str, str | None]]:
    """The words that are no traces, each with its tag. ``TreebankModel.parse`` takes the list."""
    tokens = value("tagged_words", tree_term(tree), OUT)
    return [(t.args[0], t.args[1]) if isinstance(t, Term) else (t, None) for t in tokens]


def is_fallback(tree: Tree) -> bool:
    """Whether ``tree`` is no parse, but the words side by side under the label ``FALLBACK``."""
    return call("fallback_tree", tree_term(tree)) is not None


def tree_dependencies(tree: Tree, *, head_rules: Path | None = None) -> DependencyGraph:
    """The graph in which the head word of each phrase governs those of its other children.

    ``head_rules`` is a file in place of the rules for the Penn Treebank.

    >>> (tree,) = trees_from_text("(S (NP-SBJ (DT The) (NN cat)) (VP (VBD sat)))")
    >>> tree_dependencies(tree).pairs
    [(2, 'DT'), (3, 'NP-SBJ'), (0, 'root')]
    """
    return converted([tree], head_rules=head_rules)[0]


def converted(trees: Iterable[Tree], **settings: Any) -> list[DependencyGraph]:
    """The graphs of ``trees``, by ``head_rules`` or by those of a ``model``."""
    terms = value("treebank_dependencies", list(map(tree_term, trees)), OUT, options(**settings))
    return list(map(DependencyGraph._from_term, terms))
