"""Sentences from a grammar."""

from collections.abc import Iterator

from pybridge._calls import OUT, options, solutions
from pybridge.grammar import Grammar


def generate_sentences(
    grammar: Grammar,
    *,
    start: str | None = None,
    min_length: int | None = None,
    max_length: int | None = None,
    random: bool = False,
    seed: int | None = None,
) -> Iterator[tuple[str, ...]]:
    """The sentences of ``grammar``, lazily, each once and the shortest first.

    With ``random`` or a ``seed`` they are drawn without end, by the rules' probabilities if
    they have any.

    >>> grammar = Grammar.from_text("S -> 'a' S 'b' | 'c'")
    >>> [" ".join(words) for words in generate_sentences(grammar, max_length=5)]
    ['c', 'a c b', 'a a c b b']
    """
    settings = options(
        start=start, min_length=min_length, max_length=max_length, random=random, seed=seed
    )
    for (words,) in solutions("generate_sentence", grammar._handle, OUT, settings):
        yield tuple(words)
