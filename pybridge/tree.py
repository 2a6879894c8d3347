"""Constituent trees."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from typing import Any

from pybridge._calls import OUT, call, options, value
from pybridge.features import Features
from pybridge.terms import Term

Constituent = tuple[str, int, int]


def label_text(category: Any) -> str:
    """A category as it is printed."""
    if isinstance(category, str):
        return category
    return str(value("label_text", category, OUT))


class Tree:
    """A label over a sequence of children, which are trees or words. It never changes.

    >>> tree = Tree("np", [Tree("det", ["the"]), Tree("noun", ["meal"])])
    >>> print(tree)
    (np (det the) (noun meal))
    >>> tree.label, tree[1].leaves()
    ('np', ['meal'])
    """

    __slots__ = ("_category", "_children", "_log_probability")

    def __init__(self, label: Any, children: Iterable[Tree | str] = ()) -> None:
        self._category = label
        self._children = tuple(children)
        self._log_probability: float | None = None

    @classmethod
    def _from_term(cls, term: Term, log_probability: float | None = None) -> Tree:
        root = cls(term.args[0])
        root._log_probability = log_probability
        pending = [(root, term.args[1])]
        while pending:
            tree, items = pending.pop()
            children = list(items)
            for index, item in enumerate(items):
                if isinstance(item, Term):
                    children[index] = cls(item.args[0])
                    pending.append((children[index], item.args[1]))
            tree._children = tuple(children)
        return root

    @classmethod
    def from_nltk(cls, tree: Any) -> Tree:
        """The same tree as an ``nltk.Tree``. A leaf ``(word, tag)`` becomes a tag over a word."""
        from pybridge.interop._nltk import tree_from_nltk

        return cls._from_term(*tree_from_nltk(tree))

    def to_nltk(self) -> Any:
        """An ``nltk.Tree``; a ``ProbabilisticTree`` if this tree has a probability."""
        from pybridge.interop._nltk import tree_to_nltk

        return tree_to_nltk(self._to_term(), self._log_probability)

    def _to_term(self) -> Term:
        root = Term("tree", self._category, list(self._children))
        pending = [root]
        while pending:
            items = pending.pop().args[1]
            for index, item in enumerate(items):
                if isinstance(item, Tree):
                    items[index] = Term("tree", item._category, list(item._children))
                    pending.append(items[index])
        return root

    @property
    def label(self) -> str:
        """The category as text."""
        return label_text(self._category)

    @property
    def category(self) -> Any:
        """The category as a value: a ``str``, or in a unification grammar a term."""
        return self._category

    @property
    def features(self) -> Features:
        """The features of the category, which has none unless it comes from a feature grammar."""
        return Features(self._category)

    @property
    def arguments(self) -> tuple[Any, ...]:
        """The arguments of the category in a DCG, as bound in this tree."""
        category = self._category
        return category.args if isinstance(category, Term) and category.name != "features" else ()

    def argument_tree(self) -> Tree | None:
        """The tree that a DCG builds in an argument of this category, if it builds one.

        >>> from pybridge import Grammar
        >>> text = "s(s(N, v(hoot))) --> n(N), [hoot]. n(n(owls)) --> [owls]."
        >>> print(Grammar.from_text(text).parse("owls hoot")[0].argument_tree())
        (s (n owls) (v hoot))
        """
        found = call("argument_tree", self._to_term(), OUT)
        return Tree._from_term(found[0]) if found else None

    @property
    def children(self) -> tuple[Tree | str, ...]:
        return self._children

    @property
    def log_probability(self) -> float | None:
        """The natural logarithm, for a tree that was chosen by probability; else None."""
        return self._log_probability

    @property
    def probability(self) -> float | None:
        return None if self._log_probability is None else math.exp(self._log_probability)

    def _walk(self) -> Iterator[Tree | str]:
        pending: list[Tree | str] = [self]
        while pending:
            item = pending.pop()
            yield item
            if isinstance(item, Tree):
                pending.extend(reversed(item._children))

    def leaves(self) -> list[str]:
        """The words, from left to right."""
        return [item for item in self._walk() if isinstance(item, str)]

    def subtrees(self) -> Iterator[Tree]:
        """This tree and all below it, each before its children."""
        return (item for item in self._walk() if isinstance(item, Tree))

    def constituents(self) -> list[Constituent]:
        """``(label, start, end)`` for each of ``subtrees()``, counted between the words.

        >>> Tree("np", [Tree("det", ["the"]), "meal"]).constituents()
        [('np', 0, 2), ('det', 0, 1)]
        """
        found: list[Constituent] = []
        position = 0
        pending: list[Tree | str | int] = [self]  # a number ends that constituent
        while pending:
            item = pending.pop()
            if isinstance(item, Tree):
                pending += [len(found), *reversed(item._children)]
                found.append((item.label, position, position))
            elif isinstance(item, str):
                position += 1
            else:
                found[item] = (*found[item][:2], position)
        return found

    def _picture(
        self, kind: str, marked: Iterable[Constituent], against: Tree | None, document: bool
    ) -> str:
        settings = options(
            marked=[Term("constituent", *found) for found in marked],
            against=against and against._to_term(),
            document=document,
        )
        return str(value("picture_text", kind, self._to_term(), settings, OUT))

    def to_svg(self, *, marked: Iterable[Constituent] = (), against: Tree | None = None) -> str:
        """A picture for a file or a page, light or dark.

        The constituents ``marked`` stand out, and so do those that the tree ``against`` lacks.
        """
        return self._picture("svg", marked, against, document=True)

    def to_latex(
        self,
        *,
        marked: Iterable[Constituent] = (),
        against: Tree | None = None,
        document: bool = False,
    ) -> str:
        """A ``forest`` environment, or a whole ``document``. Marks are as for ``to_svg``."""
        return self._picture("latex", marked, against, document)

    def _repr_svg_(self) -> str:
        return self.to_svg()

    def to_text(self, width: int = 100) -> str:
        """A drawing in text: from the top down if that fits into ``width``, else an outline."""
        return str(value("tree_art", self._to_term(), width, OUT))

    def to_prolog(self) -> str:
        """The tree as a term, such as ``np(det(the), noun(meal))``."""
        return str(value("tree_term_text", self._to_term(), OUT))

    def __str__(self) -> str:
        return str(value("tree_brackets", self._to_term(), OUT))

    def __repr__(self) -> str:
        return f"<Tree {self}>"

    def __len__(self) -> int:
        return len(self._children)

    def __bool__(self) -> bool:
        return True

    def __iter__(self) -> Iterator[Tree | str]:
        return iter(self._children)

    def __getitem__(self, index: int) -> Any:
        return self._children[index]

    def _shape(self) -> list[tuple[str, int] | str]:
        return [item if isinstance(item, str) else (item.label, len(item)) for item in self._walk()]

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Tree) and self._shape() == other._shape()

    def __hash__(self) -> int:
        return hash(tuple(self._shape()))

    def __reduce__(self) -> tuple[Any, ...]:
        # Flat, because pickle recurses.
        nodes = [x if isinstance(x, str) else (x._category, len(x)) for x in self._walk()]
        return _unflatten, (nodes, self._log_probability)


def probability_text(tree: Tree) -> str:
    """The probability of ``tree``, even where it is too small for a float."""
    return str(value("probability_text", tree.log_probability, OUT))


def scored_trees(pairs: Iterable[Term]) -> list[Tree]:
    """The trees of Prolog pairs ``LogProbability-Tree``."""
    return [Tree._from_term(pair.args[1], pair.args[0]) for pair in pairs]


def _unflatten(nodes: list[Any], log_probability: float | None) -> Tree:
    built: list[Any] = []
    for node in reversed(nodes):
        if isinstance(node, str):
            built.append(node)
        else:
            built.append(Tree(node[0], [built.pop() for _ in range(node[1])]))
    root: Tree = built[0]
    root._log_probability = log_probability
    return root
