"""A grammar as the program that Prolog's own search runs."""

from pybridge._calls import OUT, options, value
from pybridge.grammar import Grammar, Sentence, sentence_term
from pybridge.strategies.tracing import handle_of


def grammar_program(
    grammar: Grammar,
    algorithm: str = "dcg",
    *,
    trees: bool = True,
    sentence: Sentence | None = None,
) -> str:
    """The text of a Prolog file that parses by ``grammar`` and can be consulted alone.

    ``algorithm`` is ``dcg``, ``tabled-dcg``, ``clauses`` or ``tabled-clauses``. The last two go
    over positions, and take ``sentence`` as facts. ``trees`` gives each category a tree argument.

    >>> print(grammar_program(Grammar.from_text("s -> 'owls' vp\\nvp -> 'hoot'"), trees=False))
    :- encoding(utf8).
    <BLANKLINE>
    s -->
        [owls],
        vp.
    <BLANKLINE>
    vp -->
        [hoot].
    <BLANKLINE>
    """
    words = None if sentence is None else sentence_term(sentence)
    given = options(algorithm=algorithm, trees=trees, sentence=words)
    return str(value("grammar_program", handle_of(grammar), OUT, given))
