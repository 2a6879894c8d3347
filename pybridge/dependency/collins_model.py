"""Collins' dependency parser."""

from __future__ import annotations

from dataclasses import dataclass

from pybridge._calls import OUT, options, value
from pybridge._model import KEEP_MODEL, Tokens, tokens_term
from pybridge.dependency.graph import DependencyGraph, Treebank, treebank_term
from pybridge.dependency.trained_model import DependencyModel
from pybridge.terms import Term


@dataclass(frozen=True, slots=True)
class LinkEstimate:
    """The most probable relation between two words, given the distance between them.

    ``level`` is what the estimate rests on: both ``words``, one ``word``, the ``tags``, or
    ``none``. ``side`` is the dependent's, and ``commas`` counts up to 3.
    """

    dependent: int
    head: int
    relation: str
    probability: float
    level: str
    side: str
    adjacent: bool
    verb_between: bool
    commas: int


def _estimate(term: Term) -> LinkEstimate:
    dependent, head, relation, probability, level, distance = term.args
    side, adjacent, verb, commas = distance.args
    flags = adjacent == "true", verb == "true"
    return LinkEstimate(dependent, head, relation, probability, level, side, *flags, commas)


class LinkTable:
    """The ``links`` that Collins' parser weighed, and the ``graph`` that it chose.

    ``groups`` has the first and the last position of each noun group of several words.
    """

    def __init__(self, term: Term) -> None:
        """Use ``CollinsModel.link_table``."""
        self._term = term
        graph, groups, links = term.args
        self.graph = DependencyGraph._from_term(graph)
        self.groups: tuple[tuple[int, int], ...] = tuple(pair.args for pair in groups)
        self.links = tuple(map(_estimate, links))

    def to_text(self, heads: int = 3) -> str:
        """The table, with the ``heads`` most probable links of each word, and the chosen one."""
        return str(value("link_table_text", self._term, heads, OUT))

    def __str__(self) -> str:
        return self.to_text()

    def __repr__(self) -> str:
        return f"<LinkTable of {len(self.links)} links for {' '.join(self.graph.words)!r}>"


class CollinsModel(DependencyModel):
    """A tagger, a noun group detector, and the probabilities of links between two words.

    The parser reduces each noun group to its head, and then finds the projective tree with the
    largest product of link probabilities, by Eisner's algorithm. Time is cubic, so
    ``max_length`` is 400 words by default.

    >>> model = CollinsModel.train("restaurant-dependencies")
    >>> model.parse("The waiter brought the soup.").heads
    [2, 3, 0, 5, 3, 3]
    """

    _kind = "collins"

    @classmethod
    def train(
        cls, treebank: Treebank, *, tagger_epochs: int | None = None, seed: int | None = None
    ) -> CollinsModel:
        """Count the links in treebank files, folders or graphs, and train the tagger on them."""
        settings = options(tagger_epochs=tagger_epochs, seed=seed)
        return cls(value("train_collins_model", treebank_term(treebank), KEEP_MODEL, settings))

    def link_table(self, sentence: Tokens, *, gold_tags: bool | None = None) -> LinkTable:
        """The book's table of link probabilities for ``sentence``."""
        given, settings = tokens_term(sentence), options(gold_tags=gold_tags)
        return LinkTable(value("collins_model_links", self._handle, given, OUT, settings))

    def __repr__(self) -> str:
        return "<CollinsModel of {sentences:,} sentences>".format(**self.properties)
