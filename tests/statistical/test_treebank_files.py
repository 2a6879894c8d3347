"""Reading and writing bracketed trees, and their dependencies."""

import gzip

import pytest
from support import data_file, hornparse

from pybridge import (
    InputError,
    LimitError,
    Tree,
    bare_tree,
    limits,
    parseval_scores,
    read_trees,
    set_limits,
    tagged_words,
    tree_dependencies,
    trees_from_text,
    write_trees,
)

DISTRIBUTED = """*x*  A notice, as in the files of the LDC (with a bracket)  *x*

( (S
    (NP-SBJ-1 (DT The) (NN boat) )
    (VP (VBD was)
      (VP (VBN sold)
        (NP (-NONE- *-1) )
        (PP=2 (IN for) (NP (# #) (CD 5) ))))
    (. .) ))
((NP (NN Rain)))
"""


def test_a_file_as_distributed():
    first, second = trees_from_text(DISTRIBUTED)
    assert first[0][0].label == "NP-SBJ-1"
    assert str(bare_tree(first)) == (
        "(TOP (S (NP (DT The) (NN boat)) (VP (VBD was) (VP (VBN sold) "
        "(PP (IN for) (NP (# #) (CD 5))))) (. .)))"
    )
    assert tagged_words(second) == [("Rain", "NN")]


def test_folders_and_gzip(tmp_path):
    (tmp_path / "01").mkdir()
    (tmp_path / "README").write_text("Not a tree.")
    (tmp_path / "01" / "b.mrg.gz").write_bytes(gzip.compress(b"(NP (NN b))"))
    (tmp_path / "00.mrg").write_bytes(b"\xef\xbb\xbf(NP\r\n (NN a))\r\n")
    assert [tree.leaves() for tree in read_trees(tmp_path)] == [["a"], ["b"]]


def test_a_bracket_as_a_word_reads_back(tmp_path):
    tree = Tree("PRN", [Tree("-LRB-", ["("]), Tree("SYM", [":-)"]), Tree("-RRB-", [")"])])
    write_trees(tmp_path / "one.mrg", [tree])
    assert "(-LRB- -LRB-)" in (tmp_path / "one.mrg").read_text()
    assert read_trees(tmp_path / "one.mrg") == [tree]


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        ("(NP (NN a))\n(NP (NN b)\n(NP (NN c))", 2, "never closed"),
        ("(NP (NN a))\n(NP (NN b)))", 2, "closes nothing"),
        ("( (NP (NN a))\n( (NP (NN b)) )", 2, "from line 1 lacks"),
        ("\nThe cat sat.", 2, "outside any tree"),
    ],
)
def test_a_fault_is_placed(text, line, cause):
    with pytest.raises(InputError, match=cause) as caught:
        trees_from_text(text)
    assert caught.value.line == line


def test_deep_nesting():
    text = "(NP (DT a) " * 5000 + "(NN end)" + ")" * 5000
    (tree,) = trees_from_text(text)
    assert str(tree) == text
    assert parseval_scores(tree, bare_tree(tree)).matched == 5000
    assert len(tree_dependencies(tree)) == 5001
    usual = limits()["nesting"]
    set_limits(nesting=4000)
    try:
        with pytest.raises(LimitError, match="nesting"):
            trees_from_text(text)
    finally:
        set_limits(nesting=usual)


def test_dependencies_follow_the_head_rules(tmp_path):
    tree = trees_from_text(DISTRIBUTED)[0]
    graph = tree_dependencies(tree)
    assert graph.heads == [2, 3, 0, 3, 4, 7, 5, 3]
    assert graph.relations[:5] == ["DT", "NP-SBJ", "root", "VP", "PP"]
    rules = tmp_path / "content.heads"
    rules.write_text("# content words\nS left VP\nVP left VP VBN\nPP left NP\n* right\n")
    assert tree_dependencies(tree, head_rules=rules).heads == [2, 4, 4, 0, 7, 7, 4, 4]
    rules.write_text("S left VP\nVP VBN\n")
    with pytest.raises(InputError, match=r"content\.heads:2: .*leftmost"):
        tree_dependencies(tree, head_rules=rules)


def test_the_treebank_command():
    done = hornparse("treebank", "-", "--format", "conllu", stdin=DISTRIBUTED)
    assert done.stdout.startswith("1\tThe\t_\tDT\tDT\t_\t2\tDT\t_\t_\n")
    words = hornparse("treebank", "-", "--format", "words", stdin=DISTRIBUTED)
    assert words.stdout == "The boat was sold for # 5 .\nRain\n"


def test_the_penn_sample_is_cleaned_as_its_gold_file_was():
    trees = [bare_tree(tree) for tree in read_trees(data_file("ptb/dev.mrg"))]
    assert len(trees) == 273
    short = [tree for tree in trees if len(tree.leaves()) <= 40]
    assert parseval_scores(data_file("evalb/dev40.gold"), short).exact_match == 100
