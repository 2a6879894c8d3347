import itertools
import math
import pickle
import warnings
from collections import Counter

import pytest
from hypothesis import given, note, settings
from small_grammars import grammars, listing, strings
from support import data_file, hornparse, lines

from pybridge import (
    Grammar,
    HornparseWarning,
    LimitError,
    RefusalError,
    Rule,
    Tree,
    UsageError,
    Word,
    check_grammar,
    grammar_size,
    grammar_text,
    transform_grammar,
    transformations,
    transformed_size,
)

NAMES = ["remove-empty", "remove-units", "remove-useless", "paull", "left-corner", "cnf"]


def grammar(text):
    return Grammar.from_text(lines(text))


def is_tree_of(source, tree):
    body = [child.label if isinstance(child, Tree) else Word(child) for child in tree.children]
    return Rule(tree.label, body) in source.rules and all(
        is_tree_of(source, child) for child in tree.children if isinstance(child, Tree)
    )


def shape(rule):
    return "".join("w" if isinstance(symbol, Word) else "c" for symbol in rule.body)


def assert_promised_form(name, result):
    kinds = {remark.kind for remark in check_grammar(result)}
    shapes = {shape(rule) for rule in result.rules}
    if name in ("remove-empty", "cnf") and "" in shapes:
        assert [rule.head for rule in result.rules if not rule.body] == [result.start]
        assert all(result.start not in rule.body for rule in result.rules)
    if name == "cnf":
        assert shapes <= {"", "w", "cc"}
    if name == "remove-units":
        assert "c" not in shapes
        assert "cycle" not in kinds
    if name == "remove-useless" and result.rules:
        assert not kinds & {"undefined", "unproductive", "unreachable"}
    if name in ("paull", "left-corner"):
        assert "left_recursion" not in kinds


def test_names():
    assert transformations() == NAMES


@pytest.mark.parametrize("name", NAMES)
@settings(max_examples=60)
@given(source=grammars())
def test_keeps_the_language_and_restores_the_trees(name, source):
    note(listing(source))
    result = transform_grammar(source, name)
    assert_promised_form(name, result)
    for words in strings(3):
        before, after = source.parse(words), result.parse(words)
        assert bool(before) == bool(after)
        restored = (old for new in after for old in result.restore(new))
        if before.count < 100:
            assert Counter(map(str, restored)) == Counter(map(str, before))
        else:
            some = list(itertools.islice(restored, 5))
            assert len(set(map(str, some))) == 5
            assert all(is_tree_of(source, t) and tuple(t.leaves()) == words for t in some)


@pytest.mark.parametrize("name", NAMES)
@settings(max_examples=50)
@given(source=grammars(probabilistic=True))
def test_keeps_probabilities_through_a_file(name, source):
    note(listing(source))
    with warnings.catch_warnings(record=True) as scaled:
        warnings.simplefilter("always")
        result = Grammar.from_text(grammar_text(transform_grammar(source, name)))
    ratios = [
        result.parse(words).probability / source.parse(words).probability
        for words in strings(3)
        if source.parse(words)
    ]
    assert not scaled or name == "remove-useless"
    assert ratios == pytest.approx([ratios[0] if scaled else 1 for _ in ratios], rel=1e-6)


@pytest.mark.parametrize("name", NAMES)
@pytest.mark.parametrize(
    ("text", "sentence", "probability"),
    [
        ("S -> 'go' A [1]; A -> 'now' [.5] | [.5]", "go", 0.5),
        ("S -> A A A [1]; A -> 'x' [.5] | 'y' [.5]", "x x x", 0.125),
        ("S -> 'x' [1e-05] | 'y' [0.99999]", "x", 0.00001),
        ("S -> S [.5] | 'x' [.5]", "x", 1),
        ("S -> S 'x' [.001] | 'x' [.999]", "x x x", 0.999e-6),
        ("S -> S S [.6] | 'x' [.4]", "x x", 0.096),
        ("S -> 'x' A [1]; A -> A A [.5] | [.5]", "x", 1),
        ("S -> A 'x' [1]; A -> [1] | 'y' [0]", "y x", 0),
    ],
)
def test_probabilities(name, text, sentence, probability):
    reloaded = Grammar.from_text(grammar_text(transform_grammar(grammar(text), name)))
    forest = reloaded.parse(sentence)
    assert forest
    assert forest.probability == pytest.approx(probability)


def test_probability_spent_on_useless_rules():
    source = grammar("S -> 'x' [.25] | 'y' [.25] | U [.5]; U -> U 'x' [1]")
    assert transform_grammar(source, "cnf").parse("x").probability == pytest.approx(0.25)
    with pytest.warns(HornparseWarning, match="2 times as probable"):
        result = transform_grammar(source, "remove-useless")
    assert listing(result) == "S -> 'x' [0.5]; S -> 'y' [0.5]"


def test_a_cycle_restores_the_smallest_tree_first():
    result = transform_grammar(grammar("P -> Q; Q -> P | 'x'"), "cnf")
    (tree,) = result.parse("x")
    assert [*map(str, itertools.islice(result.restore(tree), 2))] == [
        "(P (Q x))",
        "(P (Q (P (Q x))))",
    ]


def test_steps_compose_and_survive_pickling():
    source = Grammar.load("restaurant")
    result = pickle.loads(pickle.dumps(transform_grammar(source, "left-corner", "cnf")))
    sentence = "bring the meal of the day"
    restored = {str(old) for new in result.parse(sentence) for old in result.restore(new)}
    assert restored == set(map(str, source.parse(sentence)))


def test_helpers_do_not_take_names_in_use():
    source = grammar("S -> A B 'x' | A_B | w_x; A -> 'a'; B -> 'b'; A_B -> 'c'; w_x -> 'd'")
    result = transform_grammar(source, "cnf")
    assert [bool(result.parse(s)) for s in ["a b x", "c x", "a b d", "a b"]] == [1, 0, 0, 0]


def test_rules_without_a_lexicon_are_kept():
    assert listing(transform_grammar(grammar("S -> A B C"), "cnf")) == "S -> A_B C; A_B -> A B"


def test_many_optional_parts_do_not_explode():
    parts = [f"A{n}" for n in range(30)]
    source = grammar(f"S -> {' '.join(parts)}; " + "; ".join(f"{a} -> '{a}' |" for a in parts))
    result = transform_grammar(source, "remove-empty")
    assert grammar_size(result).rules < 200
    assert [*result.restore(result.parse("A3 A17")[0])] == [*source.parse("A3 A17")]


def test_paull_is_counted_where_it_is_too_large_to_make():
    def ladder(height):
        steps = (f"A{n} -> A{n - 1} 'x' | A{n - 1} 'y'" for n in range(1, height + 1))
        return grammar(f"A0 -> A{height} 'z' | 'w'; " + "; ".join(steps))

    made = grammar_size(transform_grammar(ladder(6), "paull"))
    with pytest.raises(LimitError, match=f"make {made.rules} rules.*left-corner"):
        transform_grammar(ladder(6), "paull", max_rules=made.rules - 1)
    assert transformed_size(ladder(6), "paull") == made
    assert transformed_size(ladder(40), "paull").rules == 2**42 - 1
    assert transformed_size(ladder(40), "left-corner").rules < 2000


def test_removing_a_cycle_does_not_copy_the_lexicon():
    ring = "; ".join(f"A{n} -> A{(n + 1) % 5} | N" for n in range(5))
    source = grammar(f"{ring}; N -> " + " | ".join(f"'w{n}'" for n in range(500)))
    for name in "paull", "left-corner":
        assert grammar_size(transform_grammar(source, name)).rules < 600


def test_refusals():
    with pytest.raises(UsageError, match="did you mean cnf"):
        transform_grammar(grammar("S -> 'x'"), "cfn")
    with pytest.raises(RefusalError, match="context-free"):
        transform_grammar(Grammar.from_text("s(X) --> [X]."), "cnf")
    result = transform_grammar(grammar("S -> 'x' 'y' 'z'"), "cnf")
    with pytest.raises(UsageError, match="no rule S -> 'x'"):
        next(result.restore(Tree("S", ["x"])))
    with pytest.raises(UsageError, match="added w_x"):
        next(result.restore(Tree("w_x", ["x"])))


@pytest.mark.parametrize("name", ["cnf", "left-corner"])
def test_atis(name):
    source = Grammar.load(data_file("grammars/atis.cfg"))
    result = transform_grammar(source, name)
    sentence = "does delta fly to boston from denver ."
    restored = [str(old) for new in result.parse(sentence) for old in result.restore(new)]
    assert 1 < len(restored) < math.inf
    assert sorted(restored) == sorted(map(str, source.parse(sentence)))


def test_command(tmp_path):
    done = hornparse("transform", "restaurant", "left-corner", "--output", tmp_path / "g.pl")
    assert (done.returncode, done.stdout) == (0, "")
    assert "left-corner: 23 rules, 58 symbols\npaull would give: 23 rules" in done.stderr
    assert "rule(s, [np, vp], 0.8)." in (tmp_path / "g.pl").read_text()
    assert Grammar.from_text(hornparse("transform", "restaurant", "cnf").stdout).parse("bring")


def test_inherited_rules_add_up_and_are_restored_by_each_chain():
    text = "S -> A [0.5] | B [0.25] | 'x' [0.25]; A -> B [0.5] | 'y' [0.5]; B -> 'x' [1]"
    changed = transform_grammar(grammar(text), "remove-units")
    (tree,) = changed.parse("x")
    assert changed.probability(tree) == 0.75
    assert sorted(map(str, changed.restore(tree))) == ["(S (A (B x)))", "(S (B x))", "(S x)"]
