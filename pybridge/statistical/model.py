"""Constituency parsers trained on a treebank."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Literal, Self

from pybridge._calls import options, value
from pybridge._model import KEEP_MODEL, Model, Tokens, tokens_term
from pybridge.dependency.graph import DependencyGraph
from pybridge.errors import UsageError
from pybridge.grammar import KEEP_GRAMMAR, Grammar
from pybridge.statistical.treebank import Path, Trees, converted, names_term, trees_term
from pybridge.tree import Tree


class TreebankModel(Model):
    """What ``PcfgModel`` and ``LexicalizedModel`` share. Its own ``load`` opens either."""

    @classmethod
    def train(
        cls,
        treebank: Trees,
        *,
        plain: bool = False,
        parents: int | None = None,
        markov: int | Literal["all"] | None = None,
        splits: Iterable[str] | None = None,
        smoothing: bool | None = None,
        head_rules: Path | None = None,
        ensemble: bool | None = None,
        conventions: Iterable[str] | None = None,
        skip_bad: bool = False,
    ) -> Self:
        """Train on trees, files, folders or a bundled treebank.

        In the PCFG a phrase is marked with ``parents`` ancestors and with the further ``splits``,
        and remembers ``markov`` sisters. ``smoothing`` allows rules and tags that were not seen
        just so. ``plain`` turns all this off, but for what is given, which leaves the treebank's
        own rules. ``head_rules`` is a file in place of the rules for the Penn Treebank, or of
        those learned from trees that these do not fit. ``conventions`` and ``skip_bad`` are as in
        ``read_trees``. For ``ensemble`` see ``LexicalizedModel``.
        """
        if cls._kind is None:
            raise UsageError("choose PcfgModel.train or LexicalizedModel.train")
        settings = options(
            plain=plain,
            parents=parents,
            markov=markov,
            splits=names_term(splits),
            smoothing=smoothing,
            head_rules=head_rules,
            ensemble=ensemble,
            conventions=names_term(conventions),
            skip_bad=skip_bad,
        )
        arguments = trees_term(treebank), KEEP_MODEL, settings
        return cls(value(f"train_{cls._kind}_model", *arguments))

    def parse(
        self,
        sentence: Tokens,
        algorithm: str | None = None,
        *,
        beam: float | None = None,
        candidates: int | None = None,
        gold_tags: bool | None = None,
        max_length: int | None = None,
        time_limit: float | None = None,
    ) -> Tree:
        """The best tree. A sentence that has none, or is over ``max_length``, gets a fallback.

        ``sentence``, ``gold_tags`` and ``time_limit`` are as for ``Model.parse``.
        ``algorithm`` is ``"pruned"`` or ``"exact"``. A wider ``beam``, in natural logarithms,
        prunes less. A lexicalized model chooses among the PCFG's best ``candidates``. The
        defaults are a beam of 7, 50 candidates and 250 words.
        """
        settings = options(
            algorithm=algorithm,
            beam=beam,
            candidates=candidates,
            gold_tags=gold_tags,
            max_length=max_length,
        )
        tree: Tree = self._analyse(tokens_term(sentence), 1, settings, time_limit)[0][0]
        return tree

    def best_trees(
        self,
        sentence: Tokens,
        count: int,
        algorithm: str | None = None,
        *,
        beam: float | None = None,
        candidates: int | None = None,
        time_limit: float | None = None,
    ) -> list[Tree]:
        """Up to ``count`` trees, the best first, and never a fallback. The rest is as in ``parse``.

        >>> model = PcfgModel.train("harbour")
        >>> first, second = model.best_trees("She saw the boat in the bay.", 2)
        >>> first.probability > second.probability
        True
        """
        settings = options(algorithm=algorithm, beam=beam, candidates=candidates)
        trees, failure = self._analyse(tokens_term(sentence), count, settings, time_limit)
        return [] if failure else trees

    def dependencies(self, tree: Tree) -> DependencyGraph:
        """As ``tree_dependencies``, with the head rules that the model was trained with."""
        return converted([tree], model=self._handle)[0]

    def to_grammar(self) -> Grammar:
        """The PCFG as a ``Grammar``, with the treebank's words and no others.

        >>> grammar = PcfgModel.train("harbour", plain=True).to_grammar()
        >>> [rule.probability for rule in grammar.rules if rule.head == "PRT"]
        [1.0]
        """
        return Grammar(value("treebank_model_grammar", self._handle, KEEP_GRAMMAR))

    def __repr__(self) -> str:
        shown = "<{} of {trees:,} trees: {rules:,} rules, {words:,} words>"
        return shown.format(type(self).__name__, **self.properties)


class PcfgModel(TreebankModel):
    """A probabilistic grammar read off a treebank, with a model of unknown words.

    >>> model = PcfgModel.train("harbour")
    >>> print(model.parse("The penguin slept."))
    (TOP (S (NP (DT The) (NN penguin)) (VP (VBD slept)) (. .)))
    """

    _kind = "pcfg"


class LexicalizedModel(TreebankModel):
    """A PCFG, and a head-driven model that chooses among its best trees by their words.

    An ensemble adds a tagger and a classifier of spans. It is more accurate and much slower to
    train, and is the default from 500 trees.
    """

    _kind = "lexicalized"
