"""Graphs to and from the package conllu."""

import conllu
import pytest
from support import data_file

from pybridge import DependencyGraph, UsageError, read_graphs

SENTENCE = """\
# sent_id = 1
# a plain comment
# text = a = b
1-2|du|_|_|_|_|_|_|_|_
1|de|de|ADP|_|_|3|case|3:case|_
2|40  000|_|NUM|_|Number=Plur|3|nummod|_|Gloss=a=b
2.1|est|_|_|_|_|_|_|3:cop|_
3|_|_|NOUN|N|_|0|root|0:root|SpaceAfter=No

""".replace("|", "\t")


def test_nothing_is_lost_on_the_way_there_and_back():
    tokens = DependencyGraph.from_text(SENTENCE).to_token_list()
    assert [token["id"] for token in tokens] == [(1, "-", 2), 1, 2, (2, ".", 1), 3]
    assert (tokens[2]["form"], tokens[2]["feats"]) == ("40  000", {"Number": "Plur"})
    assert tokens.metadata["text"] == "a = b"
    assert DependencyGraph.from_token_list(tokens).to_conllu() == SENTENCE


def test_a_list_may_have_few_columns():
    tokens = conllu.TokenList([conllu.Token(form="go", head=0, id=1)])
    assert DependencyGraph.from_token_list(tokens) == DependencyGraph(["go"], [0])


def test_a_wrong_object():
    with pytest.raises(UsageError, match="TokenList"):
        DependencyGraph.from_token_list(SENTENCE)


def test_a_treebank_is_as_conllu_reads_it():
    (path,) = data_file("ewt").glob("*dev*")
    theirs = conllu.parse(path.read_text("utf-8"))[:200]
    for graph, tokens in zip(read_graphs(path)[:200], theirs, strict=True):
        assert DependencyGraph.from_token_list(tokens).heads == graph.heads
        for ours, token in zip(graph.to_token_list(), tokens, strict=True):
            assert {**ours, "misc": None} == {**token, "misc": None}
