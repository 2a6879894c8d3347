"""Bracketed treebanks that are not written as the Penn Treebank is."""

import pytest
from support import data_file, hornparse

from pybridge import (
    HornparseWarning,
    InputError,
    PcfgModel,
    UsageError,
    bare_tree,
    parseval_scores,
    read_trees,
    tagged_words,
    tree_dependencies,
    trees_from_text,
)

HISTORICAL = "( (IP (NP-SBJ *pro*) (VBD saw-see) (NP (N cats-cat)) (. .-.)) (ID demo,1))"
FRENCH = "(SENT (NP (DET le) (NC chat)) (VN (V dort)))"


def words(trees):
    return " / ".join(" ".join(word for word, _ in tagged_words(tree)) for tree in trees)


@pytest.mark.parametrize(
    ("text", "conventions", "expected"),
    [
        (HISTORICAL, "historical.*hyphen_lemmas", "saw cats ."),
        (
            "/*\n(a note\n*/\n( (CODE <P_1>))\n/~*\nIt is 0\n*~/\n"
            "( (IP (C 0) (NP *T*-1) (NP *) (PRO It) (CODE {a}) (NUM 0) (, )) (ID a,2))",
            "historical",
            "It 0",
        ),
        ("( (NP (N e-mails-e-mail) (, ---) (N up--up)) (ID a))", "hyphen_lemmas", "e-mails - up-"),
        (
            "( (IP (NP (ALT-ORTHO *con*)) (VB (ORTHO went) (META (LEMMA go)))) (ID a))",
            "historical",
            "went",
        ),
        ("(S (NP (N cats cat)) (VP (V slept sleep)))", "conventions lemmas", "cats slept"),
        ("(S (sn.e *0*) (v Duermen dormir) (n gatos gato) (Fp . .))", "traces", "Duermen gatos ."),
        ("(S (NP (N cats)) (,) (VP (V slept)) (.))", "bare_punctuation", "cats , slept ."),
        ("(S##a=b## (###lem=### #) (N##n=s## 5))", "features", "# 5"),
    ],
)
def test_a_convention_is_told_from_the_file(text, conventions, expected):
    with pytest.warns(HornparseWarning, match=conventions):
        trees = trees_from_text(text)
    assert words(trees) == expected
    assert trees_from_text("".join(map(str, trees))) == trees


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("(S (NP the cat) (VP sat down))", "the cat sat down"),
        ("(NP (JJ well-known) (NN by-product))", "well-known by-product"),
        ("(S (NN *really*) (SYM *) (CD 0) (ID card) (Det))", "*really* * 0 card"),
    ],
)
def test_what_only_looks_like_one_stays(text, expected):
    assert words(trees_from_text(text)) == expected


def test_the_user_has_the_last_word():
    assert words(trees_from_text(HISTORICAL, conventions=[])) == "*pro* saw-see cats-cat .-. demo,1"
    assert words(trees_from_text("(V went go)", conventions=["lemmas"])) == "went"
    with pytest.raises(UsageError, match="did you mean lemmas"):
        trees_from_text(HISTORICAL, conventions=["lemma"])


def test_what_makes_no_sense_is_no_word():
    with pytest.raises(InputError, match=r":2: cannot tell which part of \(N a b c\)"):
        trees_from_text("(N cats cat)\n(N a b c)", conventions=["lemmas"])
    with pytest.raises(InputError, match="no trees"):
        trees_from_text("# (N cat)\n# (N dog)\n")


def test_bad_trees_are_skipped_and_counted(tmp_path):
    good = "( (S (NP (NN a))\n     (VP (VB b))))\n\n"
    path = tmp_path / "bank"
    path.write_text(good + good.replace("b))", "b)") + good + good.replace("(NN a)", "a a") + good)
    with pytest.warns(HornparseWarning, match="bank:4: skipped 1 of 5 trees.*never closed"):
        assert len(read_trees(path, skip_bad=True)) == 4
    done = hornparse("train", "pcfg", path, "--skip-bad", "--output", tmp_path / "model")
    assert "skipped 2 of 5 trees" in done.stderr
    assert PcfgModel.load(tmp_path / "model").properties["trees"] == 3
    with pytest.raises(InputError, match="outside any tree"):
        trees_from_text("Only text.", skip_bad=True)


def test_head_rules_that_do_not_fit():
    (tree,) = trees_from_text(FRENCH)
    with pytest.warns(HornparseWarning, match=r"fit none of these labels \(NP and SENT\)"):
        tree_dependencies(tree)
    clauses = "(C (A (N x)) (V1 y) (A (N x))) (C (V2 y) (A (N x))) (C (A (N x)) (V1 y)) (C (V2 y))"
    trees = trees_from_text(clauses * 5)
    with pytest.warns(HornparseWarning, match="learned"):
        model = PcfgModel.train(trees)
    assert [model.dependencies(tree).heads for tree in trees[:3]] == [[2, 0, 2], [0, 1], [2, 0]]


def test_an_icelandic_file_as_distributed():
    path = data_file("icepahc/2008.mamma.nar-fic.psd")
    with pytest.warns(HornparseWarning, match="historical.*hyphen_lemmas"):
        trees = read_trees(path)
    assert words(trees[:3:2]) == "Við kysstumst . / brosti til mín"
    assert not [word for word in words(trees).split() if word.startswith(("*", "{", "2008."))]
    bare = [bare_tree(tree) for tree in trees[:50]]
    assert parseval_scores(trees[:50], bare).exact_match == 100
