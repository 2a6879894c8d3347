import io
import random

import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import data_file
from udtools import udeval

from pybridge import DependencyGraph, InputError, attachment_scores, read_graphs, write_graphs

WORDS = ["bring", "the", "meal", "to", "the", "table"]
GOLD = DependencyGraph(WORDS, [0, 3, 1, 1, 6, 4], ["root", "det", "object", "loc", "det", "pcomp"])


def assert_as_udeval(gold, predicted):
    loaded = [
        udeval.load_conllu(io.StringIO(p.read_text("utf-8")), "", {}) for p in (gold, predicted)
    ]
    theirs = udeval.evaluate(*loaded)
    ours = attachment_scores(gold, predicted)
    assert [ours.uas, ours.las, ours.upos] == [100 * theirs[m].f1 for m in ("UAS", "LAS", "UPOS")]
    assert [ours.words_f1, ours.sentences_f1] == [
        100 * theirs[m].f1 for m in ("Words", "Sentences")
    ]
    assert ours.errors == theirs["UAS"].gold_total - theirs["UAS"].correct
    assert sum(row.correct for row in ours.relations.values()) == theirs["LAS"].correct
    return ours


def test_attaching_to_to_meal_is_one_error_in_six():
    relations = ["root", "det", "iobject", "mod", "det:article", "pcomp"]
    scores = attachment_scores(GOLD, DependencyGraph(WORDS, [0, 3, 1, 3, 6, 4], relations))
    assert (scores.errors, scores.words) == (1, 6)
    assert (scores.uas, scores.las) == pytest.approx((500 / 6, 400 / 6))
    assert next(iter(scores.relations)) == "det"
    assert (scores.relations["det"].f1, scores.relations["mod"].predicted) == (100, 1)
    assert "83.33" in str(scores)


def test_a_word_without_a_head_is_wrong_and_no_gold():
    bare = DependencyGraph(WORDS)
    assert attachment_scores(GOLD, bare).errors == 6
    with pytest.raises(InputError, match='"bring", has no head'):
        attachment_scores(bare, GOLD)


def test_max_length_leaves_out_long_gold_sentences():
    short, wrong = DependencyGraph(["a", "b"], [0, 1]), DependencyGraph(WORDS)
    scores = attachment_scores([short, GOLD, short], [short, wrong, short], max_length=2)
    assert (scores.sentences, scores.words, scores.predicted_words, scores.uas) == (2, 4, 4, 100)


@pytest.mark.parametrize(
    ("words", "message"),
    [(["bring", "a"], 'has "a" where the gold one has "the"'), (["bring"], "one ends where")],
)
def test_another_text_is_an_error(words, message):
    with pytest.raises(InputError, match=message):
        attachment_scores(GOLD, DependencyGraph(words))


def random_treebank(text, chance):
    """``text`` cut at random into sentences, tokens and the words of multiword tokens."""
    lines = []
    while text:
        tokens = []
        for _ in range(chance.randint(1, 4)):
            size = chance.randint(1, 3)
            form, text = text[:size], text[size:]
            if form:
                parts = chance.choices("aAb", k=chance.choice([0, 0, 2, 3]))
                tokens.append((form, parts))
        number = 0
        for form, parts in tokens:
            if parts:
                lines.append(f"{number + 1}-{number + len(parts)}\t{form}" + "\t_" * 8)
            for word in parts or [" ".join(form)]:
                head = chance.randint(min(number, 1), number)
                tag, relation = chance.choice("XY"), chance.choice(["a", "a:b", "c"])
                number += 1
                lines.append(f"{number}\t{word}\t_\t{tag}\t_\t_\t{head}\t{relation}\t_\t_")
        lines.append("")
    return "\n".join(lines) + "\n"


@given(st.text("ab", min_size=1, max_size=30), st.integers(0, 10**6))
def test_equal_to_udeval_however_the_text_is_cut(tmp_path_factory, text, seed):
    chance = random.Random(seed)
    paths = [tmp_path_factory.getbasetemp() / name for name in ("gold.conllu", "ours.conllu")]
    for path in paths:
        path.write_text(random_treebank(text, chance))
    assert_as_udeval(*paths)


def test_equal_to_udeval_on_ewt(tmp_path):
    gold = data_file("ewt/en_ewt-ud-dev.conllu")
    graphs = read_graphs(gold)
    for number, graph in list(enumerate(graphs))[::3]:
        graphs[number] = DependencyGraph(graph.tokens, range(len(graph)), graph.relations[::-1])
    write_graphs(tmp_path / "predicted.conllu", graphs)
    assert 60 < assert_as_udeval(gold, tmp_path / "predicted.conllu").las < 80
