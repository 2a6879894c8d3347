"""The book's program for Nivre's parser."""

from dataclasses import dataclass

from pybridge._calls import OUT, options, value
from pybridge.dependency.grammar import DependencyGrammar
from pybridge.dependency.graph import DependencyGraph
from pybridge.errors import UsageError
from pybridge.grammar import Sentence, sentence_term
from pybridge.terms import Term


@dataclass(frozen=True)
class NivreAnswer:
    """``arcs`` are the program's terms ``d(Head, Dependent, Function)``, the newest first.

    In ``graph``, a word without a head is the root if it is the only such word. ``path`` led to
    this answer; the search had taken ``steps_taken`` in all.
    """

    arcs: tuple[Term, ...]
    graph: DependencyGraph
    path: tuple[str, ...]
    steps_taken: int


@dataclass(frozen=True)
class NivreRun:
    """The lines of the book's trace in ``steps``. ``finished`` is false if a bound was reached."""

    answers: tuple[NivreAnswer, ...]
    steps: tuple[str, ...]
    finished: bool


def nivre(
    grammar: DependencyGrammar,
    sentence: Sentence,
    *,
    max_answers: int | None = None,
    max_steps: int | None = None,
) -> NivreRun:
    """All answers of the book's program, up to ``max_steps`` (100,000).

    It backtracks into every sequence of transitions, so most answers leave words without a head,
    and some repeat. It looks up categories anew for each arc, and has no use for root rules.

    >>> grammar = DependencyGrammar.load("restaurant-drules")
    >>> (answer,) = nivre(grammar, "the waiter ran", max_answers=1).answers
    >>> answer.path
    ('shift', 'left arc', 'shift', 'left arc', 'shift')
    >>> answer.graph.heads
    [2, 3, 0]
    """
    if not isinstance(grammar, DependencyGrammar):
        raise UsageError(f"expected a DependencyGrammar, not {grammar!r}")
    bounds = options(max_answers=max_answers, max_steps=max_steps)
    run = value("nivre_run", grammar._handle, sentence_term(sentence), bounds, OUT)
    steps, answers, finished = run.args
    found = (
        NivreAnswer(tuple(arcs), DependencyGraph._from_term(graph), tuple(path), taken)
        for arcs, graph, path, taken in (answer.args for answer in answers)
    )
    return NivreRun(tuple(found), tuple(steps), finished == "true")
