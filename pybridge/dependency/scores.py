"""Attachment scores."""

from dataclasses import dataclass, field

from pybridge._calls import OUT, options, value
from pybridge.dependency.graph import Treebank, treebank_term
from pybridge.terms import Term


@dataclass(frozen=True)
class RelationScores:
    """How often a relation occurs on each side, and how often with the right head."""

    gold: int
    predicted: int
    correct: int
    recall: float
    precision: float
    f1: float


@dataclass(frozen=True)
class AttachmentScores:
    """Scores in percent, equal to those of the Universal Dependencies scorer.

    ``uas`` counts the words with the right head, and ``las`` those that also have the right
    relation. ``errors`` is Lin's error count: the words whose head must change. ``words_f1``
    and ``sentences_f1`` say how well the text was split.
    """

    sentences: int
    words: int
    predicted_words: int
    uas: float
    las: float
    upos: float
    errors: int
    relations: dict[str, RelationScores] = field(repr=False)
    _table: str = field(repr=False, compare=False)
    words_f1: float = field(default=100.0, repr=False)
    sentences_f1: float = field(default=100.0, repr=False)
    _terms: tuple[Term, ...] = field(default=(), repr=False, compare=False)

    def __str__(self) -> str:
        return self._table


def attachment_scores(
    gold: Treebank, predicted: Treebank, *, max_length: int | None = None
) -> AttachmentScores:
    """Score graphs or files against gold. ``max_length`` leaves out longer gold sentences.

    >>> from pybridge import DependencyGraph
    >>> words = "bring the meal to the table".split()
    >>> gold = DependencyGraph(words, [0, 3, 1, 1, 6, 4])
    >>> scores = attachment_scores(gold, DependencyGraph(words, [0, 3, 1, 3, 6, 4]))
    >>> scores.errors, round(scores.uas, 1)
    (1, 83.3)
    """
    sides = treebank_term(gold), treebank_term(predicted)
    terms = value("treebank_scores", *sides, options(max_length=max_length), OUT)
    fields = {term.name: term.args[0] for term in terms}
    fields["relations"] = {r.args[0]: RelationScores(*r.args[1:]) for r in fields["relations"]}
    table = str(value("attachment_table", terms, OUT))
    return AttachmentScores(**fields, _table=table, _terms=tuple(terms))
