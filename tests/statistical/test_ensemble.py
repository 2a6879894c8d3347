"""The lexicalized model with a tagger and a classifier of spans."""

import pickle
from pathlib import Path

import pytest

from pybridge import (
    LexicalizedModel,
    ModelError,
    PcfgModel,
    UsageError,
    is_fallback,
    parseval_scores,
    read_trees,
    tagged_words,
    trees_from_text,
)

SAVED = Path(__file__).parent / "orders-version-2.model"


@pytest.fixture(scope="module")
def model():
    return LexicalizedModel.train("harbour", ensemble=True)


def test_it_parses_plain_words(model):
    gold = read_trees("harbour_test")
    trees = [model.parse(tagged_words(tree), gold_tags=False) for tree in gold]
    assert parseval_scores(gold, trees).f1 > 95
    assert trees[:4] == [model.parse(tree.leaves(), "exact") for tree in trees[:4]]


def test_the_best_trees_differ_and_come_in_order(model):
    sentence = "He saw the cat on the wall of the house in the town."
    trees = model.best_trees(sentence, 8)
    scores = [tree.log_probability for tree in trees]
    assert len(set(trees)) == 8
    assert scores == sorted(scores, reverse=True)
    assert trees[0] == model.parse(sentence)


def test_given_words_and_tags_are_kept(model):
    sentence = [("The", "DT"), ("sat", "NN"), ("zzz", "NEW"), (".", ".")]
    assert tagged_words(model.parse(sentence)) == sentence
    assert model.parse("“The cat sat.”").leaves() == ["“", "The", "cat", "sat", ".", "”"]
    assert is_fallback(model.parse([("the", "DT")] * 2))


def test_a_saved_one_gives_the_same_scores(model):
    copy = pickle.loads(pickle.dumps(model))
    first, second = (own.parse("She saw the boat in the bay.") for own in (model, copy))
    assert (first, first.log_probability) == (second, second.log_probability)
    assert copy.properties["ensemble"] is True


def test_a_loaded_one_needs_its_file_no_more(model, tmp_path):
    path = tmp_path / "model"
    model.save(path)
    lines = sorted(path.read_text().splitlines())
    _, cached = LexicalizedModel.load(path), LexicalizedModel.load(path)
    path.unlink()
    assert cached.parse("The cat sat.") == model.parse("The cat sat.")
    cached.save(path)
    assert sorted(path.read_text().splitlines()) == lines


@pytest.mark.parametrize("options", [{"plain": True}, {"markov": 0, "parents": 2}])
def test_any_grammar_will_do_even_with_cycles(options):
    trees = trees_from_text("(S (NP (NP (S (NP (NN a)))))) (S (NP (NN a)) (VP (VB b) (NP (NN a))))")
    trained = LexicalizedModel.train(trees, ensemble=True, **options)
    assert trained.parse("a b a") == trees[1]


def test_format_version_2_opens():
    old = LexicalizedModel.load(SAVED)
    phrases = [
        [child.label for child in old.parse(f"bring the meal {word} the day")]
        for word in ("of", "to")
    ]
    assert phrases == [["verb", "np"], ["verb", "np", "pp"]]


@pytest.mark.parametrize(
    ("intact", "damaged"),
    [
        ("hashed(contexts,[", "hashed(contexts,[1,"),
        ("weights(spans,[length]", "weights(spans,[height]"),
        ("landmarks([", "landmarks([0,"),
        ("tags([", "tags([extra,"),
        ("ensemble(true)", "smoothing(true)"),
    ],
)
def test_damage_is_noticed(tmp_path, intact, damaged):
    (tmp_path / "bad").write_text(SAVED.read_text().replace(intact, damaged, 1))
    with pytest.raises(ModelError, match=r"bad: .*damaged"):
        LexicalizedModel.load(tmp_path / "bad").parse("bring the meal")


def test_a_pcfg_is_no_ensemble():
    with pytest.raises(UsageError, match="ensemble"):
        PcfgModel.train("harbour", ensemble=True)
