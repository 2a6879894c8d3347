"""Random small grammars, with empty rules, cycles and useless symbols, and their languages."""

import itertools

from hypothesis import strategies as st

from pybridge import Grammar, Rule, Word

CATEGORIES = ["s", "a", "b", "c"]
WORDS = ["x", "y"]

_symbols = st.sampled_from([*CATEGORIES, *map(Word, WORDS), *map(Word, WORDS)])
_bodies = st.sampled_from([1, 2, 1, 2, 3, 0]).flatmap(
    lambda size: st.lists(_symbols, min_size=size, max_size=size)
)


@st.composite
def grammars(draw, probabilistic=False):
    rules = [
        Rule(head, body, draw(st.integers(1, 5)) if probabilistic else None)
        for head in CATEGORIES
        for body in draw(st.lists(_bodies, min_size=1, max_size=3))
    ]
    return Grammar.from_rules(rules, normalize=probabilistic)


def strings(longest):
    """All strings of the words, by length and then alphabetically."""
    return [s for size in range(longest + 1) for s in itertools.product(WORDS, repeat=size)]


def language(grammar, longest):
    return [words for words in strings(longest) if grammar.parse(words)]


def listing(grammar):
    return "; ".join(map(str, grammar.rules))
