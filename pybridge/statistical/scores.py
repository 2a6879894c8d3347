"""PARSEVAL scores."""

from collections.abc import Iterable
from dataclasses import dataclass, field

from pybridge._calls import OUT, options, value
from pybridge.statistical.treebank import Path, Trees, names_term, trees_term
from pybridge.terms import Term


@dataclass(frozen=True)
class LabelScores:
    """How many brackets of one label each side has, and how many match."""

    gold: int
    predicted: int
    matched: int
    recall: float
    precision: float
    f1: float


@dataclass(frozen=True)
class SentenceScores:
    """The counts and scores of one sentence.

    ``status`` is ``scored``, ``fallback`` (scored too), ``error`` (other words than the gold
    tree) or ``skipped`` (no tree). ``length`` counts punctuation, and ``words`` does not.
    """

    number: int
    length: int
    status: str
    gold: int
    predicted: int
    matched: int
    unlabelled_matched: int
    crossing: int
    words: int
    right_tags: int
    recall: float
    precision: float
    f1: float


@dataclass(frozen=True)
class ParsevalScores:
    """Scores in percent, equal to EVALB's.

    Of the ``sentences``, ``errors`` have other words than their gold tree or cannot be read, and
    ``skipped`` have no tree; the rest are ``scored``. ``gold``, ``predicted`` and ``matched``
    count brackets.
    """

    sentences: int
    errors: int
    skipped: int
    scored: int
    fallbacks: int
    gold: int
    predicted: int
    matched: int
    recall: float
    precision: float
    f1: float
    unlabelled_recall: float
    unlabelled_precision: float
    unlabelled_f1: float
    exact_match: float
    mean_crossing: float
    no_crossing: float
    two_or_fewer_crossing: float
    tagging_accuracy: float
    labels: dict[str, LabelScores] = field(repr=False)
    per_sentence: list[SentenceScores] = field(repr=False)
    _terms: list[Term] = field(repr=False, compare=False)

    def table(self, view: str = "summary") -> str:
        """The ``summary``, ``labels`` or ``sentences`` as text, or what ``evalb`` would print."""
        return str(value("parseval_table", self._terms, view, OUT))

    def __str__(self) -> str:
        return self.table()


def parseval_scores(
    gold: Trees,
    predicted: Trees,
    *,
    max_length: int | None = None,
    parameters: Path | None = None,
    conventions: Iterable[str] | None = None,
) -> ParsevalScores:
    """Score trees or files against gold. ``max_length`` leaves out longer gold sentences.

    ``parameters`` is a parameter file of EVALB, in place of Collins' conventions. ``conventions``
    is as in ``read_trees``.

    >>> from pybridge import trees_from_text
    >>> gold = trees_from_text("(VP (VB bring) (NP (DT the) (NN meal)))")
    >>> scores = parseval_scores(gold, trees_from_text("(VP (VB bring) (DT the) (NN meal))"))
    >>> scores.recall, scores.precision
    (50.0, 100.0)
    """
    names = names_term(conventions)
    settings = options(max_length=max_length, parameters=parameters, conventions=names)
    terms = value("parseval_scores", trees_term(gold), trees_term(predicted), OUT, settings)
    fields = {term.name: term.args[0] for term in terms if term.name != "cutoff"}
    fields["labels"] = {row.args[0]: LabelScores(*row.args[1:]) for row in fields["labels"]}
    fields["per_sentence"] = [SentenceScores(*row.args) for row in fields["per_sentence"]]
    return ParsevalScores(**fields, _terms=terms)
