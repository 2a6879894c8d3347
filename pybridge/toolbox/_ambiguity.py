"""The search for a grammar's shortest ambiguous sentence."""

from dataclasses import dataclass, field

from pybridge._calls import OUT, options, value
from pybridge.explanation import finding_text
from pybridge.grammar import Grammar
from pybridge.terms import Term, count_value


@dataclass(frozen=True)
class Ambiguity:
    """What the search found. It is true if that is a sentence, and ``str()`` says it in words.

    ``words`` is the sentence or None, and ``count`` the number of its trees. No sentence of up to
    ``checked`` words is ambiguous. ``subject`` is the outcome's term in Prolog.
    """

    words: tuple[str, ...] | None
    count: int | float | None
    checked: int
    text: str = field(repr=False)
    subject: Term = field(repr=False)

    def __bool__(self) -> bool:
        return self.words is not None

    def __str__(self) -> str:
        return self.text


def shortest_ambiguity(
    grammar: Grammar,
    *,
    start: str | None = None,
    max_length: int | None = None,
    max_sentences: int | None = None,
) -> Ambiguity:
    """Search for a shortest sentence with more than one tree.

    The search ends after sentences of ``max_length`` words, 10 by default, or once it has tried
    ``max_sentences``, 20,000 by default.

    >>> shortest_ambiguity(Grammar.from_text("E -> E '+' E | 'x'")).words
    ('x', '+', 'x', '+', 'x')
    """
    settings = options(start=start, max_length=max_length, max_sentences=max_sentences)
    outcome = value("shortest_ambiguity", grammar._handle, OUT, settings)
    text = finding_text(outcome)
    if outcome.name != "ambiguous":
        return Ambiguity(None, None, outcome.args[0], text, outcome)
    words, count = outcome.args
    trees = count_value(count)
    return Ambiguity(tuple(words), trees, len(words) - 1, text, outcome)
