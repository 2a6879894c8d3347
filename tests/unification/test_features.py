import itertools
import math
import pickle
import re

import nltk
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import data_file, lines

from pybridge import Grammar, GrammarError, LimitError, run_suite


def nltk_book(name):
    return Grammar.load(data_file(f"grammars/{name}.fcfg"))


def parse(text, sentence, **options):
    return Grammar.from_text(lines(text)).parse(sentence, **options)


@pytest.mark.parametrize(
    ("name", "sentence", "count"),
    [
        ("feat0", "children walk", 1),
        ("feat0", "this dogs walk", 0),
        ("feat1", "who do you claim that you like", 1),
        ("feat1", "you like", 0),
        ("feat1", "who do you like cats", 0),
        ("german", "ich folge den Katzen", 1),
        ("german", "ich folge den Katze", 0),
    ],
)
def test_nltks_grammars(name, sentence, count):
    assert nltk_book(name).parse(sentence).count == count


def test_joined_values():
    (tree,) = nltk_book("sql0").parse("What cities are located in China")
    query = " ".join(part for part in tree.features["SEM"] if part)
    assert query == 'SELECT City FROM city_table WHERE Country="china"'


def test_beta_reduction():
    (tree,) = nltk_book("simple-sem").parse("Angus gives a bone to every dog")
    assert tree.features["SEM"] == "all x.(dog(x) -> exists y.(bone(y) & give(angus,y,x)))"


def test_alvey():
    results = run_suite(nltk_book("alvey"), data_file("grammars/alvey_sentences.txt"))
    assert [result.agrees for result in results] == [True] * 129


@pytest.mark.parametrize(
    "expression",
    [
        r"\x y.see(x,y)",
        r"(\P.exists y.P(y))(\x.see(y,x))",
        r"(\x y.see(x,y))(y)",
        r"all x.-P(x) | Q(a) & R(b) -> a = b <-> a != c",
        r"not some x y.(R(x,y) and forall z.S(z))",
    ],
)
def test_logic_means_what_it_does_in_nltk(expression):
    (tree,) = parse(f"S[SEM=<{expression.replace('<->', 'iff')}>] -> 'x'", "x")
    read = nltk.sem.Expression.fromstring
    assert read(tree.features["SEM"]) == read(expression).simplify()


def test_values_come_back_by_name():
    label = "S[A=(1)[B=-2, +C], D->(1), E={b, a}, F=(x, 'y z'), G=[1, 2], H='+', I=T[]]/NP[-W]"
    (tree,) = parse(f"%start S/NP; {label} -> 'x'", "x")
    inner = {"B": -2, "C": True}
    expected = {"A": inner, "D": inner, "E": {"a", "b"}, "F": ("x", "y z"), "G": [1, 2], "H": "+"}
    assert dict(tree.features) == expected | {"I": {}, "/": {"W": False}}
    assert (tree.features.name, tree.features["/"].name) == ("S", "NP")
    assert parse(f"%start S/NP; {tree.label} -> 'x'", "x")[0] == tree


def test_reentrancy_shares_what_is_added():
    text = "S -> X[A=[N=sg], B=[N=?n]] Y[N=?n]; X[A=(1)[], B->(1)] -> 'x'; Y[N=sg] -> 'sg'; Y[N=pl] -> 'pl'"
    assert [parse(text, f"x {number}").count for number in ("sg", "pl")] == [1, 0]


def test_categories_without_a_fixed_name():
    text = "S[-TOP] -> ?c[N=?n] 'and' ?c[N=?n] | [+TOP]; A[N=1, -TOP] -> 'a'; B[N=1, -TOP] -> 'b'; S[-TOP] -> 's'"
    assert [parse(text, words).count for words in ("a and a", "a and b")] == [1, 0]


def test_a_start_symbol_with_features_and_pickling():
    grammar = pickle.loads(pickle.dumps(Grammar.load("english")))
    starts = "NP", "NP[AGR=[NUM=pl]]", "NP[AGR=[NUM=sg]]"
    assert [grammar.parse("the owls", start=start).count for start in starts] == [1, 1, 0]


def test_rules_and_arcs_show_features_by_name():
    grammar = Grammar.from_text(
        lines("S[V=<?f(a)>] -> A[N=?n, V=?f] A[N=?n]; A[N=sg, V=<f>] -> 'a'")
    )
    assert str(grammar.rules[0]) == "S[V=<?A(a)>] -> A[N=?B, V=?A] A[N=?B]"
    assert str(grammar.parse("a a").chart[0]) == "A[N=sg, V=<f>] -> 'a' • [0, 1]"


@pytest.mark.parametrize(
    ("sentence", "count"),
    [
        ("The owls that hunt mice live here.", 1),
        ("Which book did you give to the teacher?", 1),
        ("Has she seen the letter that I wrote?", 1),
        ("Who do you think that Kim likes?", 1),
        ("I saw the man with the telescope.", 2),
        ("the girl who sing sleeps", 0),
        ("him sleeps", 0),
        ("who did you see the dog", 0),
    ],
)
def test_the_bundled_english_grammar(sentence, count):
    assert Grammar.load("english").parse(sentence).count == count


def test_variants_are_packed():
    assert parse("N[F=?f] -> N[F=?f] N[F=?f]; N[F=a] -> 'x'", ["x"] * 30).count == 1002242216651368
    assert parse("S[F=?f] -> S[F=?f]; S[F=a] -> 'x'", "x").count == math.inf


def test_a_tree_that_two_long_rules_build_counts_once():
    text = "S -> A[F=a] A A | A A A[F=a]; A[F=a] -> 'x'; A[F=b] -> 'x'"
    assert len(set(parse(text, "x x x"))) == parse(text, "x x x").count == 6


@pytest.mark.parametrize("rule", ["S[F=[G=?f]] -> S[F=?f]", "S[F=[G=?f, H=?f]] -> S[F=?f]"])
def test_endless_growth_names_the_rule(rule):
    with pytest.raises(LimitError, match=r":2:1: a category grows without end through S\[F=\[G="):
        parse(f"S[F=a] -> 'x'; {rule}", "x")


def test_endless_reduction():
    with pytest.raises(LimitError, match="does not end"):
        parse(r"S[V=<?f(?f)>] -> A[V=?f]; A[V=<\x.x(x)>] -> 'x'", "x")


@pytest.mark.parametrize(
    ("text", "column", "cause"),
    [
        ("S[F=a -> 'x'", 7, 'expected "," or "]"'),
        ("S[F] -> 'x'", 4, 'expected "=" and a value'),
        ("S[F=] -> 'x'", 5, "expected a value"),
        ("S[F=a, F=b] -> 'x'", 8, "F is given twice"),
        ("S[F=<f(a>] -> 'x'", 9, 'an operator or ")"'),
        ("S[F->(1)] -> 'x'", 1, "->(1) must point"),
    ],
)
def test_faults(text, column, cause):
    with pytest.raises(GrammarError, match=re.escape(cause)) as caught:
        Grammar.from_text(text)
    assert (caught.value.line, caught.value.column) == (1, column)


@pytest.mark.parametrize(
    ("sentence", "clash"),
    [
        ("this dogs bark", "NUM is sg in 'this' and pl in 'dogs'"),
        ("him sleeps", "CASE is nom in the rule S -> NP VP (line 16) and acc in 'him'"),
    ],
)
def test_explain_names_the_clash(sentence, clash):
    assert clash in str(Grammar.load("english").parse(sentence).explain())


VALUES = st.sampled_from(["a", "b", "?x", "?y"])
FEATURES = st.fixed_dictionaries(
    {}, optional={"F": VALUES, "G": VALUES | VALUES.map("[H={}]".format)}
)


def category(name):
    return FEATURES.map(lambda pairs: f"{name}[{', '.join(map('='.join, pairs.items()))}]")


def rules(head, symbols, shortest):
    body = st.lists(
        st.one_of(*map(category, symbols), st.sampled_from(["'p'", "'q'"])),
        min_size=shortest,
        max_size=2,
    )
    return st.lists(
        st.builds(lambda h, b: f"{h} -> {' '.join(b)}", category(head), body),
        min_size=1,
        max_size=4,
    )


def nodes(tree):
    """A tree's bracketing, with the atomic values of each node's own features."""
    if isinstance(tree, str):
        return tree
    features = tree.label() if isinstance(tree, nltk.Tree) else tree.features
    name = features[nltk.featstruct.TYPE] if isinstance(tree, nltk.Tree) else features.name
    values = tuple(v if isinstance(v := features.get(f), str) else None for f in "FG")
    return name, values, tuple(map(nodes, tree))


@settings(max_examples=150)
@given(rules("S", "AB", 1), rules("A", "B", 1), rules("B", "", 0))
def test_the_same_trees_as_nltk(top, middle, bottom):
    text = "\n".join(["%start S", *top, *middle, *bottom, "Unused -> 'p' | 'q'"])
    # A variable may stand in one place of a rule for a value and in another for a structure
    # that holds it; NLTK builds a cycle there.
    text = text.replace("H=?x", "H=?z").replace("H=?y", "H=?z")
    grammar = Grammar.from_text(text)
    parser = nltk.FeatureChartParser(nltk.grammar.FeatureGrammar.fromstring(text))
    for length in range(1, 4):
        for words in itertools.product("pq", repeat=length):
            assert set(map(nodes, grammar.parse(words))) == set(map(nodes, parser.parse(words)))
