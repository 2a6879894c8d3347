"""Meanings are NLTK's, up to the names of variables."""

import re

import nltk
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from nltk.parse.featurechart import InstantiateVarsChart
from nltk.sem import drt, logic

from pybridge import Grammar, Tree


def theirs(text, words, logic_parser=None):
    grammar = nltk.grammar.FeatureGrammar.fromstring(f"%start S\n{text}", logic_parser=logic_parser)
    return list(nltk.FeatureChartParser(grammar, chart_class=InstantiateVarsChart).parse(words))


def shape(expression, bound=(), free=None):
    """``expression`` with numbers for its bound variables, referents and free x, y and z."""
    free = {} if free is None else free
    match expression:
        case logic.AbstractVariableExpression():
            name = expression.variable.name
            if name in bound:
                return bound[::-1].index(name)
            return (
                free.setdefault(name, f"new {len(free)}") if re.match(r"[xyz]\d*$", name) else name
            )
        case logic.VariableBinderExpression():
            inner = (*bound, expression.variable.name)
            return type(expression).__name__, shape(expression.term, inner, free)
        case drt.DRS():
            inner = (*bound, *(referent.name for referent in expression.refs))
            parts = [*expression.conds, *filter(None, [expression.consequent])]
            return len(expression.refs), *(shape(part, inner, free) for part in parts)
    parts = expression.visit(lambda part: shape(part, bound, free), tuple)
    return type(expression).__name__, *parts


def meanings(trees):
    return {shape(tree.label()["SEM"]) for tree in trees}


def agreed(text, sentence, logic_parser=None):
    """Our one tree of ``sentence``, which has NLTK's meaning."""
    (tree,) = Grammar.from_text(text).parse(sentence)
    assert meanings([tree.to_nltk()]) == meanings(theirs(text, sentence.split(), logic_parser))
    return tree


NUDGE = "S[SEM=<nudge(?a,?b)>] -> N[SEM=?a] 'nudges' N[SEM=?b]\nN[SEM=<@x>] -> 'Otto' | 'Hera'"


@pytest.mark.parametrize("sentence", ["Otto nudges Hera", "Otto nudges Otto"])
def test_each_use_of_an_at_variable_is_new(sentence):
    assert agreed(NUDGE, sentence).features["SEM"] == "nudge(z1,z2)"


def test_an_at_variable_keeps_its_name_all_over_the_tree():
    (tree,) = Grammar.from_text(NUDGE).parse("Otto nudges Hera")
    assert [tree[0].features["SEM"], tree[2].features["SEM"]] == ["z1", "z2"]


def test_features_fully_unified_on_request():
    text = "S -> N[NUM=?n] V[NUM=?n]\nN[NUM=?n] -> H[NUM=?n]\nH -> 'sheep'\nV[NUM=pl] -> 'graze'"
    grammar = Grammar.from_text(text)
    shown = [str(grammar.parse("sheep graze", unified=flag)[0]) for flag in (False, True)]
    assert shown == [
        "(S (N (H sheep)) (V[NUM=pl] graze))",
        "(S (N[NUM=pl] (H[NUM=pl] sheep)) (V[NUM=pl] graze))",
    ]


def test_an_at_variable_is_one_within_its_rule():
    text = r"""S[SEM=<see(?a,?b)>, STORE=(?s + ?t)] -> N[SEM=?a, STORE=?s] N[SEM=?b, STORE=?t]
    N[SEM=<@x>, STORE=(<bo(\P.P(otto),@x)>)] -> 'n'"""
    tree = agreed(text, "n n")
    assert tree.features["STORE"] == (r"bo(\P.P(otto),z1)", r"bo(\P.P(otto),z2)")
    grammar = Grammar.from_text(text)
    assert "@x" in str(grammar.rules[1])
    assert Grammar.from_nltk(grammar.to_nltk()).parse("n n")[0] == tree


@pytest.mark.parametrize(
    ("rule", "meaning"), [("app(?v,?n)", "swim(otto)"), ("app(?v,?n,a)", r"app(\x.swim(x),otto,a)")]
)
def test_app(rule, meaning):
    text = f"S[SEM=<{rule}>] -> N[SEM=?n] V[SEM=?v]\n"
    text += "N[SEM=<otto>] -> 'Otto'\nV[SEM=<\\x.swim(x)>] -> 'swims'"
    assert agreed(text, "Otto swims").features["SEM"] == meaning


def test_a_lambda_takes_the_argument_that_follows_its_body():
    text = "S[SEM=<\\x.(swim(x) & -dive(x))(?n)>] -> N[SEM=?n]\nN[SEM=<o'neil>] -> 'n'"
    assert agreed(text, "n").features["SEM"] == "(swim(o'neil) & -dive(o'neil))"


def test_to_nltk_builds_what_nltk_cannot_read():
    text = r"""S[SEM=<?c(?a,?b)>] -> N[SEM=?a] C[SEM=?c] N[SEM=?b]
    C[SEM=<\P Q x.(P(x) | Q(x))>] -> 'or'
    N[SEM=<\P.P(otto)>] -> 'Otto'
    N[SEM=<\P.P(hera)>] -> 'Hera'"""
    tree = agreed(text, "Otto or Hera")
    assert tree.to_nltk() == theirs(text, ["Otto", "or", "Hera"])[0]
    assert Tree.from_nltk(tree.to_nltk()) == tree


@pytest.mark.parametrize(
    ("box", "meaning"),
    [
        ("DRS([x],[heron(x)])", "([x,z1],[otter(x), heron(z1)])"),
        ("DRS([],[swim(x)])", "([z1],[otter(z1), swim(x)])"),
        (
            "([y] [-([],[y = a]) p:([],[b(y)])])",
            "([x,y],[otter(x), -([],[(y = a)]), p:([],[b(y)])])",
        ),
    ],
)
def test_boxes_are_merged(box, meaning):
    text = f"S[SEM=<DRS([x],[otter(x)]) + ?p>] -> A[SEM=?p]\nA[SEM=<{box}>] -> 'a'"
    (tree,) = Grammar.from_text(text).parse("a")
    assert tree.features["SEM"] == meaning
    if ":" not in box:  # NLTK cannot look for variables in a proposition
        agreed(text, "a", drt.DrtParser())


DISCOURSE = r"""
S[SEM=<app(?s,?v)>] -> NP[SEM=?s] VP[SEM=?v]
S[SEM=<DRS([],[(DRS([],[]) + ?a) -> ?b])>] -> 'if' S[SEM=?a] S[SEM=?b]
NP[SEM=<?d(?n)>] -> Det[SEM=?d] N[SEM=?n]
N[SEM=<\x.(?n(x) + ?v(x))>] -> N[SEM=?n] 'that' VP[SEM=?v]
VP[SEM=<?v(?o)>] -> TV[SEM=?v] NP[SEM=?o]
VP[SEM=<\x.DRS([],[-?v(x)])>] -> 'never' VP[SEM=?v]
VP[SEM=<\x.DRS([],[swim(x)])>] -> 'swims'
TV[SEM=<\X x.X(\y.DRS([],[see(x,y)]))>] -> 'sees'
Det[SEM=<\P Q.((DRS([x],[]) + P(x)) + Q(x))>] -> 'an'
Det[SEM=<\P Q.DRS([],[((DRS([x],[]) + P(x)) -> Q(x))])>] -> 'every'
N[SEM=<\x.DRS([],[otter(x)])>] -> 'otter'
NP[SEM=<\Q.(DRS([x],[Otto(x)]) + Q(x))>] -> 'Otto'
NP[SEM=<\Q.(DRS([x],[PRO(x)]) + Q(x))>] -> 'it'
"""


@pytest.mark.parametrize(
    "sentence",
    [
        "Otto sees an otter",
        "every otter that sees an otter never sees Otto",
        "an otter that sees every otter sees an otter that swims",
        "if Otto sees an otter it swims",
    ],
)
def test_a_discourse_grammar(sentence):
    tree = agreed(DISCOURSE, sentence, drt.DrtParser())
    assert drt.DrtExpression.fromstring(tree.features["SEM"]).fol()
    converted = Grammar.from_text(DISCOURSE).to_nltk()
    parsed = nltk.FeatureChartParser(converted).parse(sentence.split())
    assert meanings(parsed) == meanings([tree.to_nltk()])
    again = Grammar.from_nltk(converted).parse(sentence)
    assert meanings([again[0].to_nltk()]) == meanings([tree.to_nltk()])


def formulas(names, holes, boxes):
    """Expressions of the type of a sentence, so that every reduction ends."""
    name = st.sampled_from(names)
    atom = st.builds("{}({})".format, st.sampled_from(holes), name)
    fact = st.builds("see({},{})".format, name, name)
    binder = st.sampled_from("xy")

    def first_order(part):
        return st.one_of(
            st.builds("({} {} {})".format, part, st.sampled_from(["&", "|", "->"]), part),
            st.builds("-{}".format, part),
            st.builds("{} {}.({})".format, st.sampled_from(["all", "exists"]), binder, part),
            st.builds(r"\{}.({})({})".format, binder, part, name).map("({})".format),
        )

    def discourse(part):
        return st.one_of(
            st.builds("(DRS([{}],[]) + {})".format, binder, part),
            st.builds("DRS([],[-{}])".format, part),
            st.builds("DRS([],[((DRS([{}],[]) + {}) -> {})])".format, binder, part, part),
        )

    leaves = atom | (fact.map("DRS([],[{}])".format) if boxes else fact)
    return st.recursive(leaves, discourse if boxes else first_order, max_leaves=4)


@pytest.mark.parametrize("boxes", [False, True], ids=["logic", "discourse"])
@settings(max_examples=25, phases=["generate"])
@given(data=st.data())
def test_generated_meanings(boxes, data):
    names = ["x", "y", "otto"] + ([] if boxes else ["@x"])
    top, quantifier, verb = (
        data.draw(formulas(names, holes, boxes)) for holes in (["?v"], ["P"], ["?v"])
    )
    text = rf"""S[SEM=<app(?n,?v)>] -> N[SEM=?n] V[SEM=?v]
    S[SEM=<\x y.({top})(otto,hera)>] -> V[SEM=?v]
    N[SEM=<\P.(\x y.({quantifier})(otto,hera))>] -> 'n'
    V[SEM=<\x.(\y.({verb})(hera))>] -> 'v' V[SEM=?v]
    V[SEM=<\y.{"DRS([],[swim(y)])" if boxes else "swim(y)"}>] -> 'v'"""
    grammar = Grammar.from_text(text)
    for words in "v", "nv", "nvv":
        ours = meanings(tree.to_nltk() for tree in grammar.parse([*words]))
        expected = meanings(theirs(text, words, drt.DrtParser() if boxes else None))
        # These meanings are closed, but NLTK's renaming can part a referent from its uses.
        assert ours == expected or (boxes and "new" in str(expected) and "new" not in str(ours))
        assert ours
