"""PARSEVAL, against EVALB's output and the textbook."""

import json
import pickle
import shutil
import subprocess
import sys
import warnings

import pytest
from support import ROOT, data_file, hornparse

from pybridge import HornparseWarning, InputError, parseval_scores, trees_from_text

CAT = "(TOP (S (NP (DT The) (NN cat)) (VP (VBD sat)) (. .)))"
DOG = "(TOP (S (NP (NN Dogs)) (VP (VBP bark))))"


@pytest.fixture
def score(tmp_path):
    def of(gold, predicted, **options):
        (tmp_path / "gold").write_text(gold)
        (tmp_path / "predicted").write_text(predicted)
        return parseval_scores(tmp_path / "gold", tmp_path / "predicted", **options)

    return of


@pytest.mark.parametrize(
    ("gold", "predicted", "parameters", "expected"),
    [
        ("sample.gld", "sample.tst", "sample.prm", "sample.expected"),
        ("bug.gld", "bug.tst", "new.prm", "bug.expected"),
        ("dev40.gold", "dev40.predicted", "COLLINS.prm", "dev40.expected"),
        ("dev40.gold", "dev40.predicted", None, "dev40.expected"),
    ],
)
def test_evalb_to_the_letter(gold, predicted, parameters, expected):
    folder = data_file("evalb")
    with warnings.catch_warnings(action="ignore", category=HornparseWarning):
        scores = parseval_scores(
            folder / gold, folder / predicted, parameters=parameters and folder / parameters
        )
    assert scores.table("evalb") + "\n" == (folder / expected).read_text()


@pytest.mark.parametrize(
    ("predicted", "counts"),
    [
        ("[I [saw [[a man] [with [[a dog] and [[a cat] [in [the park]]]]]]]]", (7, 10, 11, 3)),
        ("[I [saw [a man] with [a dog] and [a cat] [in [the park]]]]", (7, 10, 7, 0)),
    ],
)
def test_the_textbook_example(score, predicted, counts):
    scores = score("[I [saw [[a man] [with [[a dog] and [a cat]]]] [in [the park]]]]", predicted)
    assert (scores.matched, scores.gold, scores.predicted, scores.mean_crossing) == counts


def test_gold_tags_choose_the_punctuation(score):
    scores = score("(NP (NP (NNS dogs) (POS ')) (NN food))", "(NP (NNS dogs) ('' ') (NN food))")
    assert (scores.scored, scores.recall, scores.per_sentence[0].words) == (1, 50, 3)


def test_labels_and_repeated_brackets(score):
    scores = score(
        "( (S-1 (NP-SBJ (NP (PRP we))) (VP (VB give) (PRT (RP up)) (NP (-NONE- *)))) )",
        "(TOP (S (NP (PRP we)) (ADJP (VB give) (ADVP (RB up)))))",
    )
    assert (scores.recall, scores.precision, scores.unlabelled_precision) == (60, 75, 100)
    assert (scores.labels["NP"].gold, scores.labels["NP"].matched) == (2, 1)
    assert scores.labels["ADVP"].f1 == 100
    assert scores.tagging_accuracy == pytest.approx(200 / 3)
    assert pickle.loads(pickle.dumps(scores)).table("labels") == scores.table("labels")


def test_sentences_pair_up_whatever_the_layout(score):
    gold = f"{CAT}\n\n{DOG}\n".replace(" (VP", "\n  (VP")
    assert score(gold, f"{CAT}\n{DOG}\n\n").scored == 2
    assert score(gold, f"{CAT}\n\n{DOG}").scored == 2
    assert [row.status for row in score(gold, f"\n{DOG}").per_sentence] == ["skipped", "scored"]
    assert score(gold, f"(())\n{DOG}").skipped == 1
    for predicted in f"{CAT}\n{DOG}", DOG:
        assert [row.number for row in score(gold, predicted, max_length=3).per_sentence] == [2]
    with pytest.raises(InputError, match="1 tree, but the gold treebank has 2"):
        score(gold, CAT)


def test_other_words_are_reported(score):
    with pytest.warns(HornparseWarning, match="predicted:2: sentence 2 has the word Cats"):
        assert score(f"{CAT}\n{DOG}", f"{CAT}\n{DOG.replace('Dogs', 'Cats')}").errors == 1
    with pytest.warns(HornparseWarning):
        assert score(CAT * 12, CAT + DOG * 11).errors == 11
    with pytest.raises(InputError, match="12 sentences differ"):
        score(CAT * 13, CAT + DOG * 12)


@pytest.mark.parametrize("bad", [DOG[:-1], DOG + ")", DOG[1:].replace("TOP ", "")])
def test_an_unbalanced_tree_is_one_error(score, bad):
    good, faulty = f"{CAT}\n{DOG}\n{CAT}\n", f"{CAT}\n{bad}\n{CAT}\n"
    for sides, name in ((good, faulty), "predicted"), ((faulty, good), "gold"):
        with pytest.warns(HornparseWarning, match=f"{name}:2: sentence 2 cannot be read"):
            scores = score(*sides)
        assert [row.status for row in scores.per_sentence] == ["scored", "error", "scored"]


def test_lemmas_and_features_are_not_scored(score):
    gold = "(S (NP (N cats cat)) (VP (V slept sleep)))"
    with pytest.warns(HornparseWarning, match="lemmas"):
        assert score(gold, "(S (N cats cat) (V slept sleep))").recall == pytest.approx(100 / 3)
    assert score(gold, "(S (NP (N cats)) (V slept))", conventions=["lemmas"]).matched == 2
    plain = "( (SENT (NP (NC chat)) (VN (V dort))))"
    with pytest.warns(HornparseWarning, match="features"):
        scores = score(plain.replace("NP", "NP##g=m##").replace("NC", "NC##lem=chat##"), plain)
    assert (scores.f1, scores.tagging_accuracy) == (100, 100)


def test_a_parameter_file(tmp_path):
    gold, predicted = trees_from_text(CAT + CAT.replace("VP", "XP"))
    parameters = tmp_path / "own.prm"
    parameters.write_text("# unlabelled, and the root counts\nLABELED 0\n")
    assert parseval_scores(gold, predicted, parameters=parameters).matched == 4
    parameters.write_text("LABELED 1\nDELETE_LABLE TOP\n")
    with pytest.raises(InputError, match=r"own\.prm:2: .*DELETE_LABEL"):
        parseval_scores(gold, predicted, parameters=parameters)


@pytest.mark.skipif(not shutil.which("bash"), reason="needs bash for its pipes")
def test_dependencies_in_pipes(tmp_path):
    (tmp_path / "a").write_text("1\tGo\t_\tVERB\tVB\t_\t0\troot\t_\t_\n")
    line = '"$0" -m pybridge evaluate <(cat "$1") <(cat "$1") --format json'
    done = subprocess.run(
        ["bash", "-c", line, sys.executable, tmp_path / "a"], capture_output=True, cwd=ROOT
    )
    assert json.loads(done.stdout)["las"] == 100


def test_the_command_tells_trees_from_dependencies(tmp_path):
    trees = hornparse("treebank", "harbour_test", "--bare").stdout
    done = hornparse("evaluate", "harbour_test", "-", "--format", "json", stdin=trees)
    assert json.loads(done.stdout)["f1"] == 100
    graphs = tmp_path / "graphs"
    graphs.write_text(hornparse("treebank", "harbour_test", "--format", "conllu").stdout)
    done = hornparse("evaluate", graphs, graphs, "--format", "json")
    assert json.loads(done.stdout)["uas"] == 100
