import collections
import itertools
import math
import random

import nltk
import pytest
from support import lines

from pybridge import Grammar, Tree

approx = pytest.approx


def parse(text, sentence, **options):
    return Grammar.from_text(lines(text), **options).parse(sentence)


@pytest.fixture(scope="module")
def bring():
    return Grammar.load("restaurant").parse("bring the meal of the day", start="vp")


def test_the_books_two_trees(bring):
    assert [tree.probability for tree in bring.ranked()] == approx([0.00023328, 0.0001944])
    assert [bring.grammar.probability(tree) for tree in bring.ranked()] == approx(
        [0.00023328, 0.0001944]
    )
    assert bring.probability == approx(0.00023328 + 0.0001944)
    assert bring.grammar.probability(Tree("vp", ["bring"])) == 0


def test_a_pcfg_cannot_see_the_preposition(bring):
    noun, verb = bring.grammar.parse("bring the meal to the day", start="vp").ranked()
    assert noun.probability / verb.probability == approx(0.00023328 / 0.0001944)


def test_posteriors(bring):
    posteriors = bring.posteriors()
    assert (posteriors["np", 1, 6], posteriors["pp", 3, 6]) == approx((6 / 11, 1))


def test_samples_follow_the_posterior_and_the_seed(bring):
    trees = bring.sample(2000, seed=1)
    assert collections.Counter(trees)[bring.best()] / 2000 == approx(6 / 11, abs=0.04)
    assert trees[:50] == bring.sample(50, seed=1) != bring.sample(50, seed=2)


@pytest.mark.parametrize(
    ("text", "sentence", "best", "total"),
    [
        ("S -> 'go' A [1]; A -> 'now' [.5] | [.5]", "go", 0.5, 0.5),
        ("S -> A A A [1]; A -> 'x' [.5] | 'y' [.5]", "x x x", 0.125, 0.125),
        ("S -> 'x' [1e-05] | 'y' [0.99999]", "x", 0.00001, 0.00001),
        ("S -> S [.5] | 'x' [.5]", "x", 0.5, 1),
        ("S -> S [.999999] | 'x' [.000001]", "x", 0.000001, 1),
        ("S -> S S [.5] | [.5]", "", 0.5, 1),
        ("S -> S S [.75] | [.25]", "", 0.25, 1 / 3),
        ("S -> 'x' | 'y'", "x", 0.5, 0.5),
        ("S -> 'x' [.25] | 'x' [.25] | 'y' [.5]", "x", 0.5, 0.5),
        ("S -> S [1] | 'x' [0]", "x", 0, 0),
    ],
)
def test_best_tree_and_sentence_probability(text, sentence, best, total):
    forest = parse(text, sentence)
    assert (forest.best().probability, forest.probability) == approx((best, total))


def test_no_parse_has_no_probability():
    forest = parse("S -> 'x'", "y")
    assert (forest.best(), forest.probability, forest.posteriors(), forest.sample()) == (
        None,
        0,
        {},
        [],
    )


def test_normalizing():
    assert parse("S -> 'x' [3] | 'y' [1]", "x", normalize=True).probability == approx(0.75)


def test_a_long_sentence_does_not_underflow():
    forest = parse("S -> S 'x' [.001] | 'x' [.999]", ["x"] * 200)
    expected = 199 * math.log(0.001) + math.log(0.999)
    assert (forest.best().log_probability, forest.log_probability) == approx((expected, expected))


def test_the_k_best_are_lazy():
    forest = parse("N -> N N [.4] | 'fish' [.6]", ["fish"] * 25)
    assert len(set(itertools.islice(forest.ranked(), 30))) == 30


def random_pcfg(chance, categories, bodies):
    names = [f"C{number}" for number in range(categories)]
    rules = []
    for head in names:
        rights = {" ".join(chance.choices(names, k=chance.randint(2, 3))) for _ in range(bodies)}
        weights = {right: chance.random() for right in [*sorted(rights), "'a'", "'b'"]}
        rules += [f"{head} -> {r} [{w / sum(weights.values()):.12f}]" for r, w in weights.items()]
    return "\n".join(rules)


@pytest.mark.parametrize("seed", range(10))
def test_ranking_sums_and_posteriors_agree_with_listing_all_trees(seed):
    chance = random.Random(seed)
    grammar = Grammar.from_text(random_pcfg(chance, 2, 2))
    forest = grammar.parse(chance.choices("ab", k=5))
    scores = {tree: grammar.probability(tree) for tree in forest}
    assert [tree.probability for tree in forest.ranked()] == approx(sorted(scores.values())[::-1])
    assert forest.probability == approx(sum(scores.values()))
    nodes = sum(score * len(list(tree.subtrees())) for tree, score in scores.items())
    assert sum(forest.posteriors().values()) * forest.probability == approx(nodes)


@pytest.mark.parametrize(("categories", "bodies"), [(3, 3), (12, 20)])
def test_the_best_tree_is_as_probable_as_nltks(categories, bodies):
    chance = random.Random(categories)
    text, words = random_pcfg(chance, categories, bodies), chance.choices("ab", k=6)
    (expected,) = nltk.ViterbiParser(nltk.PCFG.fromstring(text)).parse(words)
    forest = Grammar.from_text(text).parse(words)
    assert forest.best().probability == approx(expected.prob())
    assert next(forest.ranked()).probability == approx(expected.prob())
