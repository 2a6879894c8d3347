import itertools
import math
import pickle
import random
from pathlib import Path

import pytest
from support import data_file

from pybridge import (
    CollinsModel,
    DependencyGraph,
    HornparseWarning,
    InputError,
    ModelError,
    Program,
    UsageError,
    attachment_scores,
    read_graphs,
)

SAVED = Path(__file__).parent / "collins-1.model.gz"


@pytest.fixture(scope="module")
def model():
    return CollinsModel.train("restaurant-dependencies")


@pytest.mark.parametrize("size", [1, 2, 3, 4, 5])
def test_eisner_finds_the_best_projective_tree(size):
    eisner = Program.from_text(":- use_module(library(hornparse/dependency/collins/eisner)).")
    words = ["w"] * size
    rooted = (h for h in itertools.product(range(size + 1), repeat=size) if h.count(0) == 1)
    graphs = (DependencyGraph(words, heads) for heads in rooted)
    trees = [graph.heads for graph in graphs if graph.is_tree and graph.is_projective]
    chance = random.Random(size)
    for _ in range(30):
        scores = [[-chance.random() for _ in range(size + 1)] for _ in words]
        roots, links = [row[0] for row in scores], [row[1:] for row in scores]
        totals = [sum(row[h] for row, h in zip(scores, heads, strict=True)) for heads in trees]
        best = trees[totals.index(max(totals))]
        assert eisner.once("eisner(Roots, Links, Heads)", Roots=roots, Links=links)["Heads"] == best


def test_the_preposition_decides_the_attachment(model):
    table = model.link_table("Bring the meal to the table.")
    assert table.groups == ((2, 3), (5, 6))
    assert table.graph == model.parse("Bring the meal to the table.")
    assert table.graph.heads == [0, 3, 1, 6, 6, 1, 1]
    assert model.parse("Bring the meal of the day.").heads == [0, 3, 1, 6, 6, 3, 1]
    assert all(0 < link.probability <= 1 for link in table.links)
    assert "[the/DET meal/NOUN]" in str(table)


def test_a_probability_is_a_relative_frequency_that_backs_off():
    def tree(heads):
        return DependencyGraph(["a", "b"], heads, ["r", "r"], tags=["X", "Y"])

    model = CollinsModel.train([tree([2, 0])] * 3 + [tree([0, 1])])

    def estimate(words):
        table = model.link_table(DependencyGraph(words, tags=["X", "Y"]), gold_tags=True)
        return next(link for link in table.links if (link.dependent, link.head) == (1, 2))

    tags = (3 + 2 * 3 / (4 + 2)) / (4 + 2)
    one_word, either = (3 + 2 * tags) / (4 + 2), (6 + 2 * tags) / (8 + 2)
    for words, level, probability in (
        (["c", "d"], "tags", tags),
        (["a", "d"], "word", one_word),
        (["a", "b"], "words", (3 + 2 * either) / (4 + 2)),
    ):
        assert estimate(words).level == level
        assert math.isclose(estimate(words).probability, probability, rel_tol=1e-4)


@pytest.mark.parametrize(
    "sentence", ["x", "? ! 日本 a'), halt, ('b", "the " * 60 + "meal", ["a b"]]
)
def test_any_sentence_gets_a_tree(model, sentence):
    graph = model.parse(sentence)
    assert (graph.is_tree, graph.is_projective, graph.fallback) == (True, True, None)


def test_a_long_sentence_gets_a_marked_fallback(model):
    graph = model.parse("He brought the meal", max_length=3)
    assert (graph.heads, graph.fallback) == ([0, 1, 2, 3], "more than 3 words")
    assert model.parse(graph).fallback is None


def test_models_are_saved_and_pickled(model, tmp_path):
    model.save(tmp_path / "model")
    wanted = model.link_table("She paid the bill.").links
    for copy in CollinsModel.load(tmp_path / "model"), pickle.loads(pickle.dumps(model)):
        assert copy.link_table("She paid the bill.").links == wanted
    text = (tmp_path / "model").read_text("utf-8")
    for damaged in text[: len(text) // 2], text.replace("\ncounts([", "\ncounts([x,", 1):
        (tmp_path / "model").write_text(damaged, "utf-8")
        with pytest.raises(ModelError):
            CollinsModel.load(tmp_path / "model")


def test_the_first_format_still_opens():
    assert CollinsModel.load(SAVED).parse("The waiter brought the meal.").heads == [
        2,
        3,
        0,
        5,
        3,
        3,
    ]


def test_bad_input_is_refused(model):
    with pytest.raises(InputError, match="head"):
        CollinsModel.train(DependencyGraph(["a"]))
    with pytest.raises(UsageError, match="gold tags need"):
        model.parse("a meal", gold_tags=True)


def test_tags_of_another_scheme_give_a_warning(model):
    with pytest.warns(HornparseWarning, match="none of the tags"):
        model.parse(DependencyGraph(["he", "slept"], tags=["PRP", "VBD"]), gold_tags=True)


def test_it_learns_from_a_sample_of_ewt():
    graphs = read_graphs(data_file("ewt/en_ewt-ud-dev.conllu"))
    model, held_out = CollinsModel.train(graphs[::3], tagger_epochs=1), graphs[1::15]
    assert attachment_scores(held_out, [model.parse(g, gold_tags=True) for g in held_out]).uas > 65
