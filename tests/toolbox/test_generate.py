from collections import Counter
from itertools import islice, product

import pytest
from hypothesis import given, note
from small_grammars import grammars, language, listing
from support import data_file, hornparse, lines

from pybridge import (
    Grammar,
    LimitError,
    RefusalError,
    Rule,
    Term,
    UsageError,
    Word,
    generate_sentences,
)

AGREEING = """
s --> np(N), vp(N).
np(N) --> np(N), [too].
np(N) --> [W], {noun(W, N)}.
vp(sg) --> [hoots].
vp(pl) --> [hoot].
noun(owl, sg).
noun(owls, pl).
"""


def some(grammar, count, **settings):
    if isinstance(grammar, str):
        grammar = Grammar.from_text(lines(grammar))
    return [" ".join(words) for words in islice(generate_sentences(grammar, **settings), count)]


@given(grammars())
def test_lists_exactly_the_language(grammar):
    note(listing(grammar))
    expected = language(grammar, 4)
    assert list(generate_sentences(grammar, max_length=4)) == expected
    drawn = list(islice(generate_sentences(grammar, max_length=4, seed=1), 5))
    assert len(drawn) == (5 if expected else 0)
    assert set(drawn) <= set(expected)


def test_ambiguity_costs_nothing():
    assert some("N -> N N | 'fish'", 60)[-1] == " ".join(["fish"] * 60)


def test_many_sentences_of_one_length():
    sentences = some("S -> D D D; D -> " + " | ".join(f"'{n}'" for n in range(10)), 2000)
    assert sentences == [" ".join(f"{n:03}") for n in range(1000)]


def test_ends_with_the_language_and_crosses_gaps():
    doubling = "; ".join(f"A{n + 1} -> A{n} A{n}" for n in range(6))
    assert [len(s.split()) for s in some(f"S -> A0 | A6; {doubling}; A0 -> 'x'", 9)] == [1, 64]
    assert some("S -> S 'x'", 1) == some("S -> S 'x'", 1, random=True) == []
    assert some("X -> X B | B; B ->", 9) == [""]


def test_options():
    grammar = Grammar.load("restaurant")
    assert some(grammar, 9, start="pp", max_length=2) == ["of he", "to he"]
    assert {len(s.split()) for s in some(grammar, 9, min_length=4)} == {4}
    assert {len(s.split()) for s in some(grammar, 3, min_length=90, max_length=90, seed=1)} == {90}
    with pytest.raises(UsageError, match="max_length"):
        some(grammar, 1, max_length=-1)
    with pytest.raises(UsageError, match="no category"):
        some(grammar, 1, start="xp")


def test_a_seed_repeats():
    grammar = Grammar.load("restaurant")
    assert some(grammar, 20, seed=1) == some(grammar, 20, seed=1) != some(grammar, 20, seed=2)


def test_draws_by_probability():
    grammar = Grammar.from_text("S -> S S [.6] | 'x' [.3] | 'y' [.1]")
    counts = Counter(some(grammar, 2000, seed=3, max_length=2))
    chances = {s: grammar.parse(s).probability for s in some(grammar, 9, max_length=2)}
    total = sum(chances.values())
    for sentence, chance in chances.items():
        assert counts[sentence] / 2000 == pytest.approx(chance / total, abs=0.03)


def test_agreement_and_goals():
    grammar = Grammar.from_text(AGREEING)
    assert some(grammar, 4) == ["owl hoots", "owls hoot", "owl too hoots", "owls too hoot"]
    assert {(s.split()[0], s.split()[-1]) for s in some(grammar, 30, seed=1)} == {
        ("owl", "hoots"),
        ("owls", "hoot"),
    }


def test_goals_that_only_test_words():
    assert some("s --> [N], {number(N), N > 7}.", 9) == ["8", "9"]


def test_arguments_that_count():
    text = "s --> a(N), b(N), c(N).; " + "; ".join(
        f"{x}(0) --> [].; {x}(s(N)) --> [{x}], {x}(N)." for x in "abc"
    )
    assert some(text, 3) == ["", "a b c", "a a b b c c"]


def test_a_hopeless_search_ends():
    text = "s --> a(1).; a(N) --> [x], a(N).; a(2) --> [x]."
    assert some(text, 1, max_length=20) == []
    with pytest.raises(LimitError, match="no random attempt"):
        some(text, 1, seed=1)


def test_a_cut_is_refused():
    with pytest.raises(RefusalError, match=r":2:.*cut"):
        some("s --> a.; a --> [x], !.", 1)


def test_atis():
    grammar = Grammar.load(data_file("grammars/atis.cfg"))
    sentences = some(grammar, 40, min_length=3) + some(grammar, 40, seed=1)
    assert all(grammar.parse(sentence.split()) for sentence in sentences)


def test_feat0_noun_phrases_agree():
    phrases = some(Grammar.load(data_file("grammars/feat0.fcfg")), 1000, start="NP")
    assert {"this dog", "these dogs"} <= set(phrases)
    assert not {"this dogs", "these dog"} & set(phrases)


@pytest.mark.parametrize("name", ["feat1", "german"])
def test_features_give_exactly_what_parses(name):
    grammar = Grammar.load(data_file(f"grammars/{name}.fcfg"))
    words = sorted(grammar.words)
    size = 3 if len(words) < 20 else 2
    parsed = [" ".join(s) for s in product(words, repeat=size) if grammar.parse(s)]
    assert parsed
    assert sorted(some(grammar, 10_000, min_length=size, max_length=size)) == parsed


def test_alvey():
    grammar = Grammar.load(data_file("grammars/alvey.fcfg"))
    sentences = some(grammar, 10, min_length=5) + some(grammar, 10, seed=1)
    assert len(sentences) == 20
    assert all(grammar.parse(sentence.split()) for sentence in sentences)


@given(grammars())
def test_top_down_search_misses_nothing(grammar):
    note(listing(grammar))
    with_arguments = Grammar.from_rules(
        Rule(Term(r.head, 1), [s if isinstance(s, Word) else Term(s, 1) for s in r.body])
        for r in grammar.rules
    )
    assert sorted(some(with_arguments, 99, max_length=2)) == sorted(some(grammar, 99, max_length=2))


def test_command():
    done = hornparse("generate", "restaurant", "--number", 4)
    assert (done.returncode, done.stdout) == (0, "bring\nbrought\nslept\nbring he\n")
    done = hornparse("generate", "restaurant", "--max-length", 0)
    assert (done.returncode, done.stderr) == (1, "The grammar has no sentence of that length.\n")


def test_long_sentences_come_in_alphabetical_order():
    sentences = generate_sentences(Grammar.from_text("S -> S S | 'b' | 'a'"), min_length=60)
    endings = ["".join(words).removeprefix("a" * 57) for words in islice(sentences, 5)]
    assert endings == ["aaa", "aab", "aba", "abb", "baa"]
