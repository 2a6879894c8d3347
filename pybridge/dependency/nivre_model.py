"""Nivre's parser, trained on a treebank."""

from __future__ import annotations

from typing import Any

from pybridge._calls import OUT, Handle, Keep, call, options, value, values
from pybridge.dependency.graph import DependencyGraph, Path, Treebank, parser_input, treebank_term
from pybridge.errors import UsageError
from pybridge.grammar import Sentence
from pybridge.terms import String, Term


class NivreModel:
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

    def __init__(self, handle: Handle) -> None:
        """Use ``train`` or ``load``."""
        if not isinstance(handle, Handle):
            raise UsageError("make a NivreModel with NivreModel.train or NivreModel.load")
        self._handle = handle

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
        return cls(value("train_nivre_model", treebank_term(treebank), Keep(), settings))

    @classmethod
    def load(cls, path: Path) -> NivreModel:
        """Read a model that ``save`` or ``hornparse train nivre`` wrote."""
        return cls(value("load_nivre_model", path, Keep()))

    def save(self, path: Path) -> None:
        """Write the model as text, gzipped if ``path`` ends in ``.gz``."""
        call("save_nivre_model", path, self._handle)

    def parse(
        self,
        sentence: Sentence | DependencyGraph,
        *,
        gold_tags: bool = False,
        beam: int | None = None,
    ) -> DependencyGraph:
        """The best tree that the search finds; it always has one root.

        Text is split as the treebank splits it; a list of words is taken exactly. Lemmas, tags
        and features are predicted, unless ``gold_tags`` says to use those of a graph. ``beam``
        replaces the width that the model was trained with.
        """
        given = parser_input(sentence)
        settings = options(gold_tags=gold_tags, beam=beam)
        if not isinstance(sentence, DependencyGraph):
            term = value("nivre_model_parse", self._handle, given, OUT, settings)
            return DependencyGraph._from_term(term)
        changes, extras = values("nivre_model_changes", self._handle, given, settings, OUT, OUT)
        columns = list(zip(*sentence.tokens, strict=True))
        for number, column in (change.args for change in changes):
            columns[number - 1] = column
        tokens = [Term("token", *row) for row in zip(*columns, strict=True)]
        return DependencyGraph._from_term(Term("graph", tokens, extras))

    def _property(self, name: str) -> Any:
        return value("nivre_model_property", self._handle, Term(name, OUT))

    @property
    def relations(self) -> list[str]:
        """The relations that the model can give, in alphabetical order."""
        return list(self._property("relations"))

    def __repr__(self) -> str:
        sentences, words, beam = map(self._property, ("sentences", "words", "beam"))
        return f"<NivreModel of {sentences:,} sentences and {words:,} words, beam {beam}>"

    def __reduce__(self) -> tuple[Any, ...]:
        return _rebuild, (str(value("nivre_model_text", self._handle, OUT)),)


def _rebuild(text: str) -> NivreModel:
    return NivreModel(value("load_nivre_model", Term("text", String(text)), Keep()))
