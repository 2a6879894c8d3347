"""Predictions against gold. The marks must add up to the scores."""

import json
import re

import pytest
from support import data_file, hornparse

from pybridge import (
    DependencyGraph,
    InputError,
    evaluation_page,
    parseval_scores,
    read_graphs,
    read_trees,
    trees_from_text,
)

GOLD = """(TOP (S (NP-SBJ (PRP He)) (VP (VBD gave) (PRT (RP up)) (NP (-NONE- *)) (. .))))
(TOP (S (NP (NP (NNS owls))) (VP (VBP hunt) (NP (NNS mice)))))
"""
PREDICTED = """(TOP (S (NP (PRP He)) (VP (VBD gave) (ADVP (RP up))) (. .)))
(TOP (S (NP (NNS owls)) (NP (NN hunt) (NNS mice))))
"""


def data_of(page):
    return json.loads(re.search('type="application/json">(.*?)</script>', str(page))[1])


def marks(tab):
    frames = tab.locator(".frame").all()
    return [frame.locator(".differs text").all_text_contents() for frame in frames]


def test_trees_are_marked_as_the_scorer_sees_them(visit):
    tab = visit(evaluation_page(iter(trees_from_text(GOLD)), trees_from_text(PREDICTED)))
    assert marks(tab) == [[], []]  # punctuation, traces, function tags, and PRT for ADVP
    tab.keyboard.press("ArrowRight")
    assert marks(tab) == [["NP", "VP", "VBP", "NP"], ["NP", "NN"]]
    assert "2 of 5 gold brackets" in tab.locator(".about").text_content()
    tab.get_by_label("Order").select_option("most errors first")
    assert tab.locator(".about strong").text_content() == "Sentence 2:"
    assert tab.locator(".place").text_content() == "1 / 2"


def test_graphs(visit):
    words = ["bring", "the", "meal"]
    gold = DependencyGraph(words, [0, 3, 1], ["root", "det", "obj"])
    tab = visit(evaluation_page(gold, DependencyGraph(words, [0, 1, 1], ["root", "det", "obj:x"])))
    assert marks(tab) == [["the", "det"], ["the", "det"]]
    assert tab.locator(".totals dd").first.text_content() == "66.67"


def test_a_gold_sentence_that_the_prediction_cuts_in_two():
    gold = DependencyGraph(["go", "now", "stop"], [0, 1, 1])
    halves = [DependencyGraph(["go", "now"], [0, 1]), DependencyGraph(["st", "op"], [0, 1])]
    (sentence,) = data_of(evaluation_page(gold, halves))["predictions"]
    assert [wrong for _, wrong in sentence["gold"]] == [[3]]
    assert [wrong for _, wrong in sentence["predicted"]] == [[], [1, 2]]


@pytest.mark.parametrize(
    ("gold", "predicted", "parameters"),
    [("dev40.gold", "dev40.predicted", "COLLINS.prm"), ("sample.gld", "sample.tst", "sample.prm")],
)
@pytest.mark.filterwarnings("ignore::pybridge.HornparseWarning")
def test_marks_add_up_to_the_scores(gold, predicted, parameters):
    files = data_file(f"evalb/{gold}"), data_file(f"evalb/{predicted}")
    settings = {"max_length": 15, "parameters": data_file(f"evalb/{parameters}")}
    rows = parseval_scores(*files, **settings).per_sentence
    sentences = data_of(evaluation_page(*files, **settings))["predictions"]
    assert any(sentence["errors"] for sentence in sentences)
    for row, sentence in zip(rows, sentences, strict=True):
        unmatched = row.gold + row.predicted - 2 * row.matched
        expected = unmatched + 2 * (row.words - row.right_tags)
        assert sentence["errors"] == expected
        assert ("not scored" in sentence["summary"]) == (row.status in ("error", "skipped"))


def test_a_large_treebank_shows_its_mistakes_only(visit):
    right, wrong = (DependencyGraph(["a", "b"], heads) for heads in ([0, 1], [2, 0]))
    data = data_of(evaluation_page([right] * 302, [right] * 301 + [wrong]))
    assert [sentence["number"] for sentence in data["predictions"]] == [302]
    assert data["notice"].startswith("Sentences with a mistake: 1 of 302.")
    tab = visit(evaluation_page([right] * 302, [right] * 302))
    assert tab.locator(".notice").text_content() == "Sentences with a mistake: 0 of 302."


def test_files_that_do_not_pair_up():
    with pytest.raises(InputError):
        evaluation_page(trees_from_text(GOLD), trees_from_text(PREDICTED)[:1])


@pytest.mark.parametrize("stream", ["-", "/dev/stdin"])
@pytest.mark.parametrize("treebank", ["harbour_test", "restaurant-dependencies"])
def test_the_command_reads_a_pipe_once_and_prints_the_scores_too(tmp_path, treebank, stream):
    if treebank == "harbour_test":
        texts = [f"{tree}\n" for tree in read_trees(treebank)]
    else:
        texts = [graph.to_conllu() for graph in read_graphs(treebank)]
    file = tmp_path / "page.html"
    done = hornparse(
        "evaluate", treebank, stream, "--html", file, "--format", "json", stdin="".join(texts)
    )
    assert (done.returncode, done.stderr) == (0, "")
    assert json.loads(done.stdout)["sentences"] == len(texts)
    sentences = data_of(file.read_text("utf-8"))["predictions"]
    assert [sentence["errors"] for sentence in sentences] == [0] * len(texts)
