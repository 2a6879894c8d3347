"""Trees and grammars to and from NLTK."""

import nltk
import pytest
from nltk.grammar import FeatureGrammar
from support import data_file, lines, python

from pybridge import Grammar, HornparseWarning, RefusalError, Tree, UsageError


def test_trees_go_both_ways():
    theirs = nltk.Tree("S", [nltk.Tree("PRP$", ["a (b)"]), nltk.Tree("gap", []), "漢"])
    ours = Tree("S", [Tree("PRP$", ["a (b)"]), Tree("gap"), "漢"])
    assert (ours.to_nltk(), Tree.from_nltk(theirs)) == (theirs, ours)
    assert Tree.from_nltk(nltk.ParentedTree.convert(theirs)) == ours


def test_a_chunk_tree_gets_tags_over_its_words():
    assert str(Tree.from_nltk(nltk.Tree("NP", [("the", "DT")]))) == "(NP (DT the))"


def test_a_deep_tree_converts():
    tree = Tree("S", ["x"])
    for _ in range(5000):
        tree = Tree("S", ["x", tree])
    assert Tree.from_nltk(tree.to_nltk()) == tree


def test_a_pcfg_gives_the_same_best_tree_in_nltk():
    grammar, words = Grammar.load("restaurant"), ["bring", "the", "meal", "of", "the", "day"]
    (theirs,) = nltk.ViterbiParser(grammar.to_nltk()).parse(words)
    ours = grammar.parse(words).best()
    assert Tree.from_nltk(theirs) == ours
    assert Tree.from_nltk(theirs).probability == pytest.approx(ours.to_nltk().prob())
    assert Grammar.from_nltk(grammar.to_nltk()).rules == grammar.rules


def test_an_induced_grammar_keeps_names_that_no_file_could_hold():
    tree = nltk.Tree("S|<,>", [nltk.Tree("''", ["''"]), nltk.Tree("-NONE-", []), "'\""])
    theirs = nltk.induce_pcfg(nltk.Nonterminal("S|<,>"), tree.productions())
    grammar = Grammar.from_nltk(theirs)
    assert grammar.parse(tree.leaves())[0].to_nltk() == tree
    assert grammar.to_nltk().productions() == theirs.productions()


def test_a_cfg_keeps_its_start_symbol():
    theirs = nltk.CFG.fromstring(lines("%start S; N -> 'S' | ; S -> N N"))
    back = Grammar.from_nltk(theirs).to_nltk()
    assert (type(back), back.start(), back.productions()) == (
        nltk.CFG,
        theirs.start(),
        theirs.productions(),
    )


FEATURES = lines(
    r"""%start S; S[SEM=<?v(?s)>, W=(?a + ?b)] -> N[AGR=?g, SEM=?s, W=?a] V[SUBJ=?g, SEM=?v, W=?b]/N; N[AGR=[NUM=sg, PER=3], SEM=<kim>, W='a b', +PN] -> 'Kim'; N[AGR=[NUM=pl], SEM=<us>, W='+'] -> 'we'; V[AGR=(1)[NUM=sg], SUBJ->(1), SEM=<\x.run(x)>, W='', L=[1, 2], S={a}]/?x -> 'runs'"""
)


@pytest.mark.parametrize(("sentence", "count"), [("Kim runs", 1), ("we runs", 0)])
def test_feature_grammars_go_both_ways(sentence, count):
    ours, words = Grammar.from_text(FEATURES), sentence.split()
    converted = Grammar.from_nltk(FeatureGrammar.fromstring(FEATURES))
    assert list(converted.parse(words)) == list(ours.parse(words))
    theirs = list(nltk.FeatureChartParser(ours.to_nltk()).parse(words))
    assert len(theirs) == ours.parse(words).count == count
    for their_tree, our_tree in zip(theirs, ours.parse(words), strict=True):
        assert their_tree.label() == our_tree.to_nltk().label()
        assert Tree.from_nltk(their_tree).features["W"] == ("a b", "")
        assert Tree.from_nltk(our_tree.to_nltk()) == our_tree


@pytest.mark.parametrize(
    ("name", "sentence", "count"),
    [
        ("feat1", "who do you claim that you like", 1),
        ("feat1", "you like", 0),
        ("german", "ich folge den Katzen", 1),
        ("german", "ich folge den Katze", 0),
        ("sql0", "What cities are located in China", 1),
        ("simple-sem", "Angus gives a bone to every dog", 1),
    ],
)
def test_the_grammars_of_the_nltk_book(name, sentence, count):
    path, words = data_file(f"grammars/{name}.fcfg"), sentence.split()
    ours = Grammar.load(path)
    converted = Grammar.from_nltk(FeatureGrammar.fromstring(path.read_text("utf-8")))
    assert list(converted.parse(words)) == list(ours.parse(words))
    assert len(list(nltk.FeatureChartParser(ours.to_nltk()).parse(words))) == count


def test_what_nltk_cannot_hold_is_not_lost_in_silence():
    with pytest.raises(RefusalError, match="DCG"):
        Grammar.from_text("s(X) --> [X].").to_nltk()
    with pytest.warns(HornparseWarning, match="no probabilities"):
        Grammar.from_text("S[N=1] -> 'a' [1.0]").to_nltk()


def test_wrong_objects():
    for convert, item in [
        (Tree.from_nltk, "(S a)"),
        (Tree.from_nltk, nltk.Tree("S", [1])),
        (Grammar.from_nltk, "S -> 'a'"),
    ]:
        with pytest.raises(UsageError):
            convert(item)


def test_nltk_is_optional():
    code = """if True:
        import sys
        sys.modules["nltk"] = None
        from pybridge import HornparseError, Tree
        try:
            Tree("S").to_nltk()
        except HornparseError as error:
            print(error)
    """
    assert "pip install nltk" in python(code).stdout
