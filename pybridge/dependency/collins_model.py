"""Collins' dependency parser."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from pybridge._calls import OUT, Handle, Keep, call, options, value
from pybridge.dependency.graph import DependencyGraph, Path, Treebank, parser_input, treebank_term
from pybridge.errors import UsageError
from pybridge.grammar import Sentence
from pybridge.terms import String, Term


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


class CollinsModel:
    """A tagger, a noun group detector, and the probabilities of links between two words.

    The parser reduces each noun group to its head, and then finds the projective tree with the
    largest product of link probabilities, by Eisner's algorithm.

    >>> model = CollinsModel.train("restaurant-dependencies")
    >>> model.parse("The waiter brought the soup.").heads
    [2, 3, 0, 5, 3, 3]
    """

    def __init__(self, handle: Handle) -> None:
        """Use ``train`` or ``load``."""
        if not isinstance(handle, Handle):
            raise UsageError("make a CollinsModel with CollinsModel.train or CollinsModel.load")
        self._handle = handle

    @classmethod
    def train(
        cls, treebank: Treebank, *, tagger_epochs: int | None = None, seed: int | None = None
    ) -> CollinsModel:
        """Count the links in treebank files, folders or graphs, and train the tagger on them."""
        settings = options(tagger_epochs=tagger_epochs, seed=seed)
        return cls(value("train_collins_model", treebank_term(treebank), Keep(), settings))

    @classmethod
    def load(cls, path: Path) -> CollinsModel:
        """Read a model that ``save`` or ``hornparse train collins`` wrote."""
        return _load(path)

    def save(self, path: Path) -> None:
        """Write the model as text, gzipped if ``path`` ends in ``.gz``."""
        call("save_collins_model", path, self._handle)

    def parse(
        self,
        sentence: Sentence | DependencyGraph,
        *,
        gold_tags: bool = False,
        max_length: int | None = None,
    ) -> DependencyGraph:
        """The most probable tree. With ``gold_tags``, the tags of a graph are used as they are.

        Time is cubic, so past ``max_length`` (400) words the result is a marked ``fallback``.
        """
        settings = options(gold_tags=gold_tags, max_length=max_length)
        given = parser_input(sentence)
        term = value("collins_model_parse", self._handle, given, OUT, settings)
        return DependencyGraph._from_term(term)

    def link_table(
        self, sentence: Sentence | DependencyGraph, *, gold_tags: bool = False
    ) -> LinkTable:
        """The book's table of link probabilities for ``sentence``."""
        given, settings = parser_input(sentence), options(gold_tags=gold_tags)
        return LinkTable(value("collins_model_links", self._handle, given, OUT, settings))

    def __repr__(self) -> str:
        count = value("collins_model_size", self._handle, OUT)
        return f"<CollinsModel of {count:,} sentences>"

    def __reduce__(self) -> tuple[Any, ...]:
        text = value("collins_model_text", self._handle, OUT)
        return _load, (Term("text", String(text)),)


def _load(source: Path | Term) -> CollinsModel:
    return CollinsModel(value("load_collins_model", source, Keep()))
