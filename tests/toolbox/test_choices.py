"""Choices, require and forbid, against the trees listed one by one."""

import json
import math
import pickle
from collections import defaultdict

import pytest
from hypothesis import assume, example, given, settings
from hypothesis import strategies as st
from small_grammars import CATEGORIES, grammars, strings
from support import hornparse, lines

from pybridge import Grammar, Rule, Tree, UsageError, Word, generate_sentences, shortest_ambiguity

MEAL = "bring the meal of the day"


def grammar(text):
    return Grammar.from_text(lines(text))


def local_trees(tree, start=0):
    """Each node of ``tree`` as its constituent and the constituents and words below it."""
    found, daughters, at = set(), [], start
    for child in tree.children:
        if isinstance(child, Tree):
            found |= local_trees(child, at)
            daughters.append((child.label, at, at := at + len(child.leaves())))
        else:
            daughters.append(child)
            at += 1
    return found | {((tree.label, start, at), tuple(daughters))}


def holders(forest):
    """The trees that have each constituent, and each analysis."""
    table = defaultdict(set)
    for tree in forest:
        for constituent, daughters in local_trees(tree):
            table[constituent].add(tree)
            table[constituent, daughters].add(tree)
    return table


@st.composite
def ambiguous_forests(draw):
    """A forest of 2 to 40 trees, with unit rules, empty constituents and long rules."""
    rules = [Rule("e", [], 1), Rule("e", [Word("x")], 2)]
    for place, head in enumerate(CATEGORIES):
        lower = [[name] for name in CATEGORIES[place + 1 :]]
        longer = st.lists(st.sampled_from([*CATEGORIES, Word("x")]), min_size=2, max_size=3)
        bodies = st.sampled_from([*lower, ["e", Word("x"), "e"]]) | longer
        for body in [Word("x")], *draw(st.lists(bodies, min_size=1, max_size=2)):
            rules.append(Rule(head, body, draw(st.integers(1, 5))))
    parser = Grammar.from_rules(rules, start="s", normalize=True)
    forests = [parser.parse(["x"] * length) for length in range(1, 6)]
    small = [forest for forest in forests if 1 < forest.count <= 40]
    assume(small)
    return small[-1]


def check_choices(forest):
    table = holders(forest)
    rivals = defaultdict(set)
    for key in table:
        if len(key) == 2:
            rivals[key[0]].add(key[1])
    choices = forest.choices(dependent=1000, analyses=1000)
    listed = {choice.constituent: {a.daughters for a in choice.analyses} for choice in choices}
    assert listed == {place: ways for place, ways in rivals.items() if len(ways) > 1}
    for choice in choices:
        assert choice.independent == (choice.count == forest.count)
        parts = [(a, (choice.constituent, a.daughters)) for a in choice.analyses]
        for part, key in [(choice, choice.constituent), *parts]:
            mass = sum(map(forest.grammar.probability, table[key])) / forest.probability
            assert (part.count, part.probability) == (len(table[key]), pytest.approx(mass))
        for analysis, key in parts:
            assert sorted(map(str, forest.require(analysis))) == sorted(map(str, table[key]))
            assert set(forest.forbid(analysis)) == set(forest) - table[key]


@settings(max_examples=25, deadline=None)
@given(ambiguous_forests())
def test_choices_are_those_of_the_listed_trees(forest):
    check_choices(forest)


@pytest.mark.parametrize("algorithm", ["engine", "earley", "top-down", "head-corner", "island"])
@pytest.mark.parametrize(
    ("text", "sentence"),
    [
        ("S -> A A A 'z'; A -> 'x' | 'x' A | B; B -> 'x' 'x'", "x x x x x z"),
        ("S -> E A E E; A -> 'x' E; E -> F | G; F -> ''; G -> ''", "x"),
    ],
)
def test_long_rules_and_repeated_empty_constituents(text, sentence, algorithm):
    forest = grammar(text).parse(sentence, algorithm)
    assert forest.count > 5
    check_choices(forest)


@settings(max_examples=30, deadline=None)
@given(ambiguous_forests(), st.data())
def test_narrowing_keeps_just_the_trees_that_fit(forest, data):
    table, expected = holders(forest), set(forest)
    constituents = sorted(key for key in table if len(key) == 3)
    for _ in range(3):
        label, *span = data.draw(st.sampled_from(constituents))
        label = data.draw(st.sampled_from([label, label, None]))
        names = [label] if label else [*CATEGORIES, "e"]
        having = set().union(*(table[(name, *span)] for name in names))
        narrowed = forest.require((label, *span)), forest.forbid((label, *span))
        for part, trees in zip(narrowed, (expected & having, expected - having), strict=True):
            assert (set(part), part.count) == (trees, len(trees))
        forest = max(narrowed, key=lambda part: part.count)
        expected = set(forest)


def test_independent_choices_multiply():
    forest = grammar("S -> W S | W; W -> N | V; N -> 'fish'; V -> 'fish'").parse(["fish"] * 74)
    choices = forest.choices()
    assert forest.count == 2**74
    assert [(choice.constituent, choice.independent) for choice in choices] == [
        (("W", at, at + 1), True) for at in range(74)
    ]
    assert {analysis.count for choice in choices for analysis in choice.analyses} == {2**73}


def test_a_rule_that_divides_its_words_in_billions_of_ways():
    forest = grammar("S -> A A A A A A A A A A; A -> A 'a' | 'a'").parse(["a"] * 60)
    (choice,) = forest.choices(analyses=3)
    assert (choice.count, choice.complete) == (math.comb(59, 9), False)
    assert [analysis.count for analysis in choice.analyses] == [1, 1, 1]
    assert forest.forbid(choice.analyses[0]).count == choice.count - 1


def test_a_cycle_counts_each_tree_once():
    forest = grammar("S -> A [0.5] | B [0.5]; A -> A [0.25] | 'x' [0.75]; B -> 'x' [1]").parse("x")
    top, below = forest.choices()
    assert (top.independent, below.independent, below.constituent) == (True, False, ("A", 0, 1))
    assert [analysis.count for analysis in top.analyses] == [math.inf, 1]
    assert [analysis.probability for analysis in below.analyses] == pytest.approx([0.5, 0.125])
    assert forest.forbid(below.analyses[1]).count == 2
    assert forest.require("B:x").count == 1


def test_trees_without_probability_still_have_choices():
    forest = grammar("S -> A [0] | B [0] | 'y' [1]; A -> 'x' [1]; B -> 'x' [1]").parse("x")
    (choice,) = forest.choices()
    assert [(a.count, a.probability) for a in choice.analyses] == [(1, 0), (1, 0)]
    assert choice.independent


def test_with_features_the_choice_is_where_the_trees_part():
    text = "S[N=?n] -> NP[N=?n] 'ran'; NP[N=?n] -> X[N=?n]; X[N=sg] -> 'sheep'; X[N=pl] -> 'sheep'"
    forest = grammar(text).parse("sheep ran")
    (choice,) = forest.choices()
    assert (choice.constituent, [a.line for a in choice.analyses]) == (("X", 0, 1), [3, 4])
    assert [tree.label for tree in forest.require(choice.analyses[1])] == [forest[1].label]
    assert forest.forbid("NP[N=sg]:sheep").count == 1
    assert forest.narrowed(forbid=["X[N=sg]:0-1", "NP[N=sg]:0-1"]).count == 1
    with pytest.raises(UsageError, match=r"bare name NP, or NP\[N=pl\] or NP\[N=sg\]"):
        forest.forbid("NP[N=du]:0-1")


def test_the_solutions_of_a_goal_compete():
    text = "s --> n(N), v(N).; n(N) --> [sheep], {member(N, [sg, pl])}.; v(_) --> [ran]."
    forest = grammar(text).parse("sheep ran")
    (choice,) = forest.choices()
    assert [analysis.name for analysis in choice.analyses] == ["n(pl):0-1#2", "n(sg):0-1#2"]
    assert [forest.require(analysis).count for analysis in choice.analyses] == [1, 1]


@pytest.mark.parametrize("what", ["np:1-6", "1-6", "np:The meal of the day", ("np", 1, 6)])
def test_ways_to_name_a_constituent(what):
    forest = Grammar.load("restaurant").parse(MEAL, start="vp")
    assert list(forest.require(what)) == [forest.best()]
    assert pickle.loads(pickle.dumps(forest.forbid(what))).count == 1


def test_the_rest_of_a_rule_with_repeated_parts_is_no_constituent():
    forest = grammar("NP -> N PP*; PP -> 'of' NP; N -> 'x'").parse("x of x of x")
    assert (forest.count, forest.require("1-5").count) == (2, 1)


def test_labels_and_words_with_colons():
    forest = grammar("S -> a:b | C; a:b -> '9:30'; C -> '9:30'").parse(["9:30"])
    assert [forest.forbid(what).count for what in ("a:b:9:30", "a:b:0-1", "9:30")] == [1, 1, 0]


@pytest.mark.parametrize(
    ("what", "message"),
    [
        ("nq:1-6", "no category nq; did you mean np"),
        ("np:1-9", "and 6, after the last"),
        ("np:3-1", "must ascend"),
        ("det:the", "more than once; give their positions, 1-2 or 4-5"),
        ("np:the soup", "names no part of this sentence"),
        ("", "names no part"),
        ("vp:0-1-6#999", "no rule 999"),
        (7, "a constraint is text"),
    ],
)
def test_a_constraint_that_can_mean_nothing_is_an_error(what, message):
    with pytest.raises(UsageError, match=message):
        Grammar.load("restaurant").parse(MEAL, start="vp").forbid(what)


def test_an_emptied_forest_is_not_taken_for_no_parse():
    forest = Grammar.load("restaurant").parse(MEAL, start="vp").require("np:1-6").forbid("1-6")
    assert (forest.count, len(forest.choices()), forest.forbid("0-1").count) == (0, 0, 0)
    assert "has 2 trees, but what is required" in forest.explain()


def test_from_the_shell():
    words = f"{MEAL} of the day", "--start", "vp", "--forbid", "np:1-9", "--forbid", "np:4-9"
    done = hornparse("parse", "restaurant", *words, "--choices", "--format", "json")
    forest = Grammar.load("restaurant").parse(words[0], start="vp").forbid("np:1-9", "np:4-9")
    assert json.loads(done.stdout)["count"] == forest.count > 0
    assert hornparse("parse", "restaurant", MEAL, "--choices", "--count").returncode == 2


@settings(max_examples=40, deadline=None)
@given(grammars())
@example(None)
def test_the_shortest_ambiguous_sentence_is_that_of_trying_all(rules):
    rules = rules or grammar("s -> a a; a -> b | c; b -> 'x' | 'y'; c -> 'y'")
    lengths = [len(words) for words in strings(4) if rules.parse(words).count > 1]
    found = shortest_ambiguity(rules, max_length=4)
    assert found.checked == min(lengths, default=5) - 1
    assert not lengths or rules.parse(found.words).count == found.count > 1


def test_a_large_lexicon_does_not_hide_the_dangling_else():
    names = " | ".join(f"'v{number}'" for number in range(500))
    rules = grammar(f"S -> 'if' V 'then' S | 'if' V 'then' S 'else' S | V; V -> {names}")
    assert shortest_ambiguity(rules).words.count("if") == 2


def test_the_search_says_how_far_it_got():
    rules = grammar("S -> 'a' S | 'b' S | 'c'")
    assert len(list(generate_sentences(rules, max_length=4))) == 15
    found = shortest_ambiguity(rules, max_sentences=20)
    assert (bool(found), found.checked) == (False, 4)
    assert "too many" in str(found)
    assert (
        str(shortest_ambiguity(rules, max_length=4)) == "no sentence of up to 4 words is ambiguous"
    )
