"""Nivre's parser, trained on a treebank."""

from __future__ import annotations

from pybridge._calls import options, value
from pybridge._model import KEEP_MODEL, Tokens
from pybridge.dependency.graph import DependencyGraph, Path, Treebank, treebank_term
from pybridge.dependency.trained_model import DependencyModel


class NivreModel(DependencyModel):
    """A tokenizer, a tagger and an arc-eager parser, all learnt from one treebank.

    The parser reads a sentence once, from left to right. At each step it shifts a word onto a
    stack, pops one, or draws an arc between the top of the stack and the next word. A perceptron
    scores the moves, and a small beam keeps the best sequences.

    >>> tree = DependencyGraph(
    ...     ["bring", "the", "meal"], [0, 3, 1], ["root", "det", "obj"], tags=["V", "D", "N"]
    ... )
    >>> model = NivreModel.train([tree])
    >>> model.parse("bring the soup").pairs
    [(0, 'root'), (3, 'det'), (1, 'obj')]
    """

    _kind = "nivre"

    @classmethod
    def train(
        cls,
        treebank: Treebank,
        *,
        epochs: int | None = None,
        tagger_epochs: int | None = None,
        beam: int | None = None,
        seed: int | None = None,
        templates: Path | None = None,
    ) -> NivreModel:
        """Learn from treebank files, folders or graphs. The same input gives the same model.

        ``epochs`` (10) and ``tagger_epochs`` (5) count passes over the treebank. ``beam`` (4) is
        how many analyses the search keeps; 1 is greedy. ``seed`` shuffles the sentences.
        ``templates`` is a file of feature templates to use instead of the defaults.
        """
        settings = options(
            epochs=epochs, tagger_epochs=tagger_epochs, beam=beam, seed=seed, templates=templates
        )
        return cls(value("train_nivre_model", treebank_term(treebank), KEEP_MODEL, settings))

    def parse(
        self,
        sentence: Tokens,
        *,
        gold_tags: bool | None = None,
        max_length: int | None = None,
        time_limit: float | None = None,
        beam: int | None = None,
    ) -> DependencyGraph:
        """The best tree that the search finds; it always has one root.

        Text is split as the treebank splits it; a list of words is taken exactly. ``beam``
        replaces the width that the model was trained with. The rest is as for ``Model.parse``.
        """
        settings = options(gold_tags=gold_tags, max_length=max_length, beam=beam)
        return self._graph(sentence, settings, time_limit)

    @property
    def relations(self) -> list[str]:
        """The relations that the model can give, in alphabetical order."""
        return list(self.properties["relations"])

    def __repr__(self) -> str:
        shown = "<NivreModel of {sentences:,} sentences and {words:,} words, beam {beam}>"
        return shown.format(**self.properties)
