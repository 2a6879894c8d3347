"""The book's shift-reduce, Earley and CYK programs."""

from collections.abc import Sequence
from dataclasses import dataclass

from pybridge._calls import OUT, options, value, values
from pybridge.chart import Chart
from pybridge.grammar import Grammar, Sentence, sentence_term
from pybridge.rule import symbol_of
from pybridge.terms import Term


@dataclass(frozen=True, slots=True)
class StackStep:
    """A ``"shift"`` or a ``"reduce"``, and the stack after it, with its top at the end."""

    action: str
    stack: tuple[str, ...]

    def __str__(self) -> str:
        return f"{self.action.capitalize()}: [{','.join(self.stack)}]"


@dataclass(frozen=True)
class Answer:
    """An accepted stack. ``path`` led to it; the search had taken ``steps_taken`` in all."""

    stack: tuple[str, ...]
    path: tuple[StackStep, ...]
    steps_taken: int


@dataclass(frozen=True)
class Run:
    """All ``steps``, dead ends included. ``finished`` is false if a bound stopped the search."""

    answers: tuple[Answer, ...]
    steps: tuple[StackStep, ...]
    finished: bool


def _steps(terms: list[Term]) -> tuple[StackStep, ...]:
    return tuple(StackStep(term.args[0], tuple(map(symbol_of, term.args[1]))) for term in terms)


def shift_reduce(
    grammar: Grammar,
    sentence: Sentence,
    category: str | Sequence[str] | None = None,
    *,
    max_answers: int | None = None,
    max_steps: int | None = None,
) -> Run:
    """Search for the stacks that ``sentence`` reduces to: just ``category``, or any.

    With ``max_steps`` the program also runs on a grammar that makes it loop.

    >>> run = shift_reduce(Grammar.load("restaurant"), "he slept", "s", max_answers=1)
    >>> [str(step) for step in run.answers[0].path[:2]]
    ['Shift: [he]', 'Reduce: [pronoun]']
    """
    words, _ = values("parse_task", grammar._handle, sentence_term(sentence), [], OUT, OUT)
    wanted = [category] if isinstance(category, str) else category
    settings = options(category=wanted, max_answers=max_answers, max_steps=max_steps)
    run = value("shift_reduce_run", grammar._handle, words, settings, OUT)
    steps, answers, finished = run.args
    found = (
        Answer(tuple(map(symbol_of, stack)), _steps(path), taken)
        for stack, path, taken in (answer.args for answer in answers)
    )
    return Run(tuple(found), _steps(steps), finished == "true")


def earley(grammar: Grammar, sentence: Sentence, category: str | None = None) -> Chart:
    """The Earley chart. It has a complete ``start`` arc over all words if they parse."""
    return grammar.parse(sentence, "textbook-earley", start=category).chart


def cyk(grammar: Grammar, sentence: Sentence) -> Chart:
    """The CYK chart, for a grammar in Chomsky normal form."""
    return grammar.parse(sentence, "textbook-cyk").chart
