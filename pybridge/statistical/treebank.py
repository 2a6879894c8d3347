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
    alone = isinstance(trees, str | Tree) or not isinstance(trees, Iterable)
    items: Any = [trees] if alone else trees
    return [item if isinstance(item, str | os.PathLike) else tree_term(item) for item in items]


def read_trees(source: Path | Iterable[Path]) -> list[Tree]:
    """The trees of Penn Treebank files, gzipped or not, of folders, or of a bundled treebank.

    They are as written, with traces and function tags. A root without a label becomes ``TOP``.

    >>> read_trees("harbour")[0].leaves()
    ['The', 'cat', 'sat', 'on', 'the', 'wall', '.']
    """
    return _read(trees_term(source))


def trees_from_text(text: str) -> list[Tree]:
    """As ``read_trees``, from the text of a treebank.

    >>> trees_from_text("( (NP (-LRB- -LRB-) (NN sic) (-RRB- -RRB-)) )")[0].leaves()
    ['(', 'sic', ')']
    """
    return _read(Term("text", String(text)))


def _read(source: Any) -> list[Tree]:
    return [Tree._from_term(term) for term in value("read_trees", source, OUT)]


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
    return converted(tree, options(head_rules=head_rules))


def converted(tree: Tree, settings: list[Term]) -> DependencyGraph:
    term = value("tree_dependencies", tree_term(tree), OUT, settings)
    return DependencyGraph._from_term(term)
