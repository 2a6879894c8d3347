"""The engine on random grammars, against NLTK and against the definition of a tree."""

import itertools
import math
from functools import cache

import nltk
from hypothesis import given, settings
from hypothesis import strategies as st

from pybridge import Grammar

CATEGORIES = ["S", "A", "B"]
SYMBOLS = st.sampled_from([*CATEGORIES, "'a'", "'b'"])
BODIES = st.lists(st.lists(SYMBOLS, max_size=3).map(tuple), min_size=1, max_size=4, unique=True)
GRAMMARS = st.fixed_dictionaries(dict.fromkeys(CATEGORIES, BODIES))
SENTENCES = [words for n in range(5) for words in itertools.product("ab", repeat=n)]


def text_of(rules):
    return "\n".join(f"{head} -> {' '.join(body)}" for head in CATEGORIES for body in rules[head])


def brackets(tree):
    return tree if isinstance(tree, str) else f"({' '.join([tree.label(), *map(brackets, tree)])})"


def trees_of_size(rules, words, size):
    """All trees with exactly ``size`` categories, straight from the definition."""

    @cache
    def runs(symbols, part, nodes):
        if not symbols:
            return [""] if not part and not nodes else []
        first, rest = symbols[0], symbols[1:]
        if first not in rules:
            tails = runs(rest, part[1:], nodes) if part[:1] == (first[1],) else []
            return [f" {first[1]}{tail}" for tail in tails]
        return [
            f" ({first}{inside}){tail}"
            for cut, own in itertools.product(range(len(part) + 1), range(nodes))
            for body in rules[first]
            for inside in runs(body, part[:cut], own)
            for tail in runs(rest, part[cut:], nodes - own - 1)
        ]

    return {tree[1:] for tree in runs(("S",), words, size)}


@settings(max_examples=150)
@given(GRAMMARS)
def test_the_same_trees_as_nltk(rules):
    grammar = Grammar.from_text(text_of(rules))
    parser = nltk.EarleyChartParser(nltk.CFG.fromstring(text_of(rules)))
    for words in SENTENCES:
        forest = grammar.parse(words)
        if not grammar.words.issuperset(words):
            assert forest.count == 0
        elif forest.count < 200:
            assert sorted(map(str, forest)) == sorted(set(map(brackets, parser.parse(words))))


@settings(max_examples=100)
@given(GRAMMARS, st.sampled_from(SENTENCES[:7]))
def test_infinite_forests_list_every_tree_by_size(rules, words):
    forest = Grammar.from_text(text_of(rules)).parse(words)
    small = [trees_of_size(rules, words, size) for size in range(6)]
    if forest.count == math.inf:
        listed = map(str, forest)
        for expected in small:
            assert set(itertools.islice(listed, len(expected))) == expected
        assert next(listed).count("(") >= 6
    else:
        assert {text for text in map(str, forest) if text.count("(") < 6} == set().union(*small)
