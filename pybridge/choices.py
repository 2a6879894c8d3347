"""Where a sentence is ambiguous."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from pybridge.errors import UsageError
from pybridge.rule import Rule, Word, symbol_of
from pybridge.terms import String, Term, Variable, count_value


class Constituent(NamedTuple):
    """A category's name, and the positions between which it lies. The first word is 0 to 1."""

    label: str
    start: int
    end: int


@dataclass(frozen=True)
class Analysis:
    """One way to build a constituent. ``Forest.require`` and ``Forest.forbid`` take it.

    ``count`` trees have it, with ``probability`` as their part of the sentence's. ``line`` is
    where the rule was written, and ``name`` is what ``--require`` calls the analysis.
    """

    name: str
    daughters: tuple[Constituent | Word, ...]
    rule: Rule
    line: int | None
    count: int | float
    probability: float


@dataclass(frozen=True)
class Choice:
    """A constituent for which ``analyses`` compete, the weightiest first.

    It is ``independent`` if every tree has it. ``complete`` tells whether all analyses are listed.
    """

    constituent: Constituent
    words: tuple[str, ...]
    independent: bool
    count: int | float
    probability: float
    analyses: tuple[Analysis, ...]
    complete: bool


@dataclass(frozen=True)
class Choices:
    """The choices of a forest, the independent ones first. ``str()`` lists them."""

    choices: tuple[Choice, ...]
    text: str = field(repr=False)
    _terms: tuple[Term, ...] = field(default=(), repr=False, compare=False)

    def __iter__(self) -> Iterator[Choice]:
        return iter(self.choices)

    def __len__(self) -> int:
        return len(self.choices)

    def __getitem__(self, index: int) -> Choice:
        return self.choices[index]

    def __str__(self) -> str:
        return self.text


Constraint = str | tuple[str | None, int, int] | Analysis


def constraint_term(constraint: Constraint) -> String | Term:
    """What ``forest_narrowed/3`` takes for something to require or forbid."""
    match constraint:
        case Analysis(name=text) | str(text):
            return String(text)
        case (str() | None as label, int(start), int(end)):
            return Term("constituent", start, end, Variable() if label is None else label)
    raise UsageError(
        f'a constraint is text such as "np:1-6", (label, start, end) or an Analysis, '
        f"not {constraint!r}"
    )


def _share(share: Term) -> tuple[int | float, float]:
    count, probability = share.args
    return count_value(count), probability


def _constituent(term: Term) -> Constituent:
    start, end, label = term.args
    return Constituent(str(label), start, end)


def _analysis(term: Term) -> Analysis:
    name, daughters, rule, place, share = term.args
    head, body = rule.args
    return Analysis(
        str(name),
        tuple(Word(d.args[0]) if d.name == "word" else _constituent(d) for d in daughters),
        Rule(head, [*map(symbol_of, body)]),
        place.args[1] if isinstance(place, Term) and len(place.args) > 1 else None,
        *_share(share),
    )


def choices_from_terms(terms: list[Term], text: Any, words: tuple[str, ...]) -> Choices:
    """The Python form of what ``listed_choices/4`` gives."""

    def choice(where: Term, scope: str, share: Term, analyses: list[Term], whole: str) -> Choice:
        constituent = _constituent(where)
        return Choice(
            constituent,
            words[constituent.start : constituent.end],
            scope == "independent",
            *_share(share),
            tuple(map(_analysis, analyses)),
            whole == "true",
        )

    return Choices(tuple(choice(*term.args) for term in terms), str(text), tuple(terms))
