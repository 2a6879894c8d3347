"""The trained parser, on an invented language that is unlike English.

Its word order is free, endings mark case, and an adjective may stray from its noun.
"""

import json
import pickle
import random
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import data_file, hornparse, swipl

from pybridge import (
    DependencyGraph,
    HornparseWarning,
    InputError,
    LimitError,
    ModelError,
    NivreModel,
    TimeLimitError,
    Token,
    UsageError,
    attachment_scores,
    read_graphs,
    time_limit,
    write_graphs,
)

CASES = {"nsubj": ("Nom", "ус"), "obj": ("Acc", "ам"), "iobj": ("Dat", "ой")}
SAVED = Path(__file__).parent / "nivre-1.model"


def sentence(chance):
    def word(upos, ending, feats, head, relation):
        stem = "".join(chance.choice("бдклмнрт") + chance.choice("аеиоу") for _ in range(3))
        return {"columns": (stem + ending, stem, upos, upos[0], feats), "arc": (head, relation)}

    verb = word("VERB", "ет", "_", None, "root")
    phrases, strays = [[verb]], []
    for relation in chance.sample(sorted(CASES), chance.randint(1, 3)):
        case, ending = CASES[relation]
        noun = word("NOUN", ending, f"Case={case}", verb, relation)
        phrases.append([noun])
        if chance.random() < 0.5:
            adjective = word("ADJ", "ш" + ending, f"Case={case}", noun, "amod")
            (strays if not strays and chance.random() < 0.4 else phrases[-1]).append(adjective)
    chance.shuffle(phrases)
    words = [w for phrase in phrases for w in phrase] + strays
    words.append({"columns": (".", ".", "PUNCT", "P", "_"), "arc": (verb, "punct")})
    numbers = {id(w): n for n, w in enumerate(words, 1)}
    return DependencyGraph(
        Token(n, *w["columns"], numbers.get(id(w["arc"][0]), 0), w["arc"][1])
        for n, w in enumerate(words, 1)
    )


def treebank(size, seed):
    chance = random.Random(seed)
    return [sentence(chance) for _ in range(size)]


def without(graphs, *columns):
    blank = dict.fromkeys(columns, "_")
    return [DependencyGraph(token._replace(**blank) for token in graph) for graph in graphs]


def conllu(*sentences):
    """Sentences of rows "id form upos head relation [misc]", separated by commas."""
    for text in sentences:
        rows = ([*row.split(), "_"] for row in text.split(", "))
        yield DependencyGraph.from_text(
            "".join(f"{r[0]}\t{r[1]}\t_\t{r[2]}\t_\t_\t{r[3]}\t{r[4]}\t_\t{r[5]}\n" for r in rows)
        )


@pytest.fixture(scope="module")
def train():
    return treebank(500, 1)


@pytest.fixture(scope="module")
def test():
    return treebank(100, 2)


@pytest.fixture(scope="module")
def model(train):
    return NivreModel.train(train, epochs=4, tagger_epochs=3)


@pytest.mark.parametrize("how", [{"gold_tags": True}, {"gold_tags": True, "beam": 1}, {}])
def test_new_words_in_any_order(model, test, how):
    assert attachment_scores(test, [model.parse(graph, **how) for graph in test]).las > 94


def test_crossing_arcs_come_back(model, test):
    crossing = [graph for graph in test if not graph.is_projective]
    right = [graph for graph in crossing if model.parse(graph, gold_tags=True) == graph]
    assert len(right) > 0.7 * len(crossing) > 10


def test_text_gets_all_columns(model, test):
    pairs = [(g, model.parse(" ".join(g.words).replace(" .", "."))) for g in test]
    same = [a[:6] == b[:6] for gold, found in pairs for a, b in zip(gold, found, strict=True)]
    assert sum(same) > 0.95 * len(same)


def test_given_tags_are_ignored_or_kept(model, test):
    odd = DependencyGraph(token._replace(upos="INTJ", lemma="x") for token in test[0])
    assert model.parse(odd) == model.parse(odd.words)
    with pytest.warns(HornparseWarning, match="none of the tags"):
        kept = model.parse(odd, gold_tags=True)
    assert [token[:6] for token in kept] == [token[:6] for token in odd]


def test_input_with_fewer_columns_than_the_treebank(model, test):
    parsed = [model.parse(g, gold_tags=True) for g in without(test, "lemma", "xpos", "feats")]
    assert attachment_scores(test, parsed).las > 94
    assert {token.feats for graph in parsed for token in graph} == {"_"}


@pytest.mark.parametrize(
    "lacking", [("lemma", "xpos", "feats"), ("upos",), ("lemma", "upos", "xpos", "feats")]
)
def test_treebank_with_fewer_columns(train, test, lacking):
    model = NivreModel.train(without(train[:300], *lacking), epochs=3, tagger_epochs=2, beam=2)
    parsed = [model.parse(graph.words) for graph in test]
    assert attachment_scores(test, parsed).las > 75
    assert {getattr(t, column) for g in parsed for t in g for column in lacking} == {"_"}


WORDS = st.sampled_from(["бакаус", "бакашам", "лимает", ".", "_", "#", "40 000", "[]", "'", "0"])


@settings(max_examples=60)
@given(st.lists(WORDS, min_size=1, max_size=25), st.integers(1, 6))
def test_always_one_tree(model, words, beam):
    graph = model.parse(words, beam=beam)
    assert graph.is_tree
    assert graph.words == words
    assert [t.relation == "root" for t in graph] == [t.head == 0 for t in graph]


def test_long_and_empty_sentences(model, test):
    assert model.parse([word for graph in test for word in graph.words] * 5).is_tree
    assert (
        len(model.parse(" ")) == len(model.parse([])) == len(model.parse(DependencyGraph([]))) == 0
    )
    with pytest.raises(LimitError, match="20,000 words"):
        model.parse("а " * 20_001)


def test_text_is_split_as_the_treebank_splits_it():
    graphs = conllu(
        "1 l' DET 2 det SpaceAfter=No, 2 eau NOUN 0 root, 3-4 du _ _ _, 3 de ADP 5 case, "
        "4 le DET 5 det, 5 puits NOUN 2 nmod SpaceAfter=No, 6 . PUNCT 2 punct",
        "1 M. NOUN 0 root, 2 Roy PROPN 1 flat SpaceAfter=No, 3 . PUNCT 1 punct",
        *(
            f"1-2 {verb}lo _ _ _, 1 {verb} VERB 0 root, 2 lo PRON 1 obj"
            for verb in ("ver", "dar", "oir")
        ),
    )
    model = NivreModel.train(list(graphs))
    graph = model.parse("M. Dupont, l'ami du maire.")
    assert graph.words == ["M.", "Dupont", ",", "l'", "ami", "de", "le", "maire", "."]
    assert "6-7\tdu\t" in graph.to_conllu()
    assert graph.comments == ["text = M. Dupont, l'ami du maire."]
    assert model.parse("Comerlo").words == ["Comer", "lo"]


def test_saved_and_pickled(model, test, tmp_path):
    model.save(tmp_path / "it's é.gz")
    for copy in NivreModel.load(tmp_path / "it's é.gz"), pickle.loads(pickle.dumps(model)):
        assert [copy.parse(g.words) for g in test] == [model.parse(g.words) for g in test]
        assert copy.relations == ["amod", "iobj", "nsubj", "obj", "punct", "root"]


def test_a_cached_model_parses_and_outlives_its_file(model, test, tmp_path):
    model.save(tmp_path / "model")
    NivreModel.load(tmp_path / "model")
    text = " ".join(test[0].words)
    done = hornparse("parse", tmp_path / "model", text, "--format", "conllu")
    assert DependencyGraph.from_text(done.stdout) == model.parse(text)
    cached, written = NivreModel.load(tmp_path / "model"), (tmp_path / "model").read_bytes()
    (tmp_path / "model").unlink()
    cached.save(tmp_path / "copy")
    assert (tmp_path / "copy").read_bytes() == written


def test_any_text_in_a_graph_comes_back(model):
    odd = DependencyGraph(["a", "b"], [0, 1], ["root", "x^y"])
    assert NivreModel.train([odd]).parse(DependencyGraph(odd.words)).pairs == odd.pairs
    for form in "^", "a\tb", '"\\', "":
        given = DependencyGraph([Token(1, form, misc="Note=1"), Token(2, "лимает")])
        assert [(t.form, t.misc) for t in model.parse(given)] == [(form, "Note=1"), ("лимает", "_")]


def test_the_seed_decides(train):
    one, same, other = (
        pickle.dumps(NivreModel.train(train[:20], epochs=2, seed=seed)) for seed in (None, 1, 2)
    )
    assert one == same != other


def test_a_model_of_version_1_keeps_its_meaning():
    graph = NivreModel.load(SAVED).parse("Bring the soup.")
    assert graph.tags == ["VERB", "DET", "NOUN", "PUNCT"]
    assert graph.pairs == [(0, "root"), (3, "det"), (1, "obj"), (1, "punct")]


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("beam(4,", "beam(0,"),
        ("upos(s0)", "upos(nowhere)"),
        ("vocabulary(parser,upos,", "vocabulary(parser,halt,"),
        ("upos(n0)],[", "upos(n0)],[99999,[1,[1,1]],"),
        ("upos(n0)],[", "upos(n0)],[1,[1,[9,1]],"),
        ("upos(n0)],[", "upos(n0)],[1,[1,[1,pi]],"),
        ("tags([", "tags([x,"),
        ("relations([", "relations([f(x),"),
        ("multiwords(", "other("),
    ],
)
def test_damage_is_found_on_loading(tmp_path, old, new):
    text = SAVED.read_text("utf-8")
    assert old in text
    (tmp_path / "bad").write_text(text.replace(old, new), "utf-8")
    with pytest.raises(ModelError, match=r"bad: .*damaged"):
        NivreModel.load(tmp_path / "bad")


def test_own_templates_are_used_and_saved(train, test, tmp_path):
    def las(values):
        (tmp_path / "own.pl").write_text(f"template(relation, [{values}]).\n")
        trained = NivreModel.train(train[:100], epochs=2, templates=tmp_path / "own.pl")
        model = pickle.loads(pickle.dumps(trained))
        return attachment_scores(test, [model.parse(g, gold_tags=True) for g in test]).las

    assert las("upos(word), feature('Case', word)") > las("upos(word)") + 15


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("\ntemplate(transition, [upos(s9)]).", r"own.pl:2.*no address s9"),
        ("template(transition, [colour(s0)]).", r"colour\(s0\) is neither"),
        ("template(transtion, [upos(s0)]).", "did you mean transition"),
        ("template(relation, []).", "is not a template"),
        ("% nothing", "no templates"),
    ],
)
def test_bad_templates(train, tmp_path, text, message):
    (tmp_path / "own.pl").write_text(text)
    with pytest.raises(InputError, match=message):
        NivreModel.train(train[:2], templates=tmp_path / "own.pl")


@pytest.mark.parametrize(
    ("heads", "message"), [([2, 1, 0], "cycle through word 1 and 2"), ([0, None, 1], "word 2 ")]
)
def test_training_needs_trees(train, tmp_path, heads, message):
    write_graphs(tmp_path / "t.conllu", [train[0], DependencyGraph(["a", "b", "c"], heads)])
    with pytest.raises(InputError, match=rf"t.conllu:{len(train[0]) + 2}: .*{message}"):
        NivreModel.train(tmp_path / "t.conllu")


def test_several_roots_become_one():
    graph = DependencyGraph(["oh", "go", "home"], [0, 0, 2], ["ROOT", "ROOT", "DIR"])
    with pytest.warns(HornparseWarning, match="several roots in 1 sentence"):
        model = NivreModel.train([graph])
    assert model.parse(graph.words).pairs == [(2, "ROOT"), (0, "ROOT"), (2, "DIR")]


def test_one_word_is_a_treebank():
    model = NivreModel.train([DependencyGraph(["go"], [0], ["root"])])
    assert model.parse("go on then").is_tree


def test_mistakes(model, train):
    with pytest.raises(InputError, match="no sentence"):
        NivreModel.train([])
    with pytest.raises(UsageError, match="epochs must be"):
        NivreModel.train(train, epochs=0)
    with pytest.raises(UsageError, match="gold tags need"):
        model.parse("бакаус лимает", gold_tags=True)
    with pytest.raises(TimeLimitError), time_limit(0.3):
        NivreModel.train(train, epochs=100_000)


def test_from_the_shell_and_swipl(train, test, tmp_path):
    write_graphs(tmp_path / "train", train[:100])
    write_graphs(tmp_path / "gold", test)
    done = hornparse("train", "nivre", "train", "--output", "m", "--epochs", 3, cwd=tmp_path)
    assert (done.returncode, done.stdout) == (0, "")
    done = hornparse("parse", "m", "--gold-tags", "--input", "gold", cwd=tmp_path)
    (tmp_path / "parsed").write_text(done.stdout, "utf-8")
    done = hornparse("evaluate", "gold", "parsed", "--format", "json", cwd=tmp_path)
    assert json.loads(done.stdout)["las"] > 80
    goal = "load_nivre_model(m, M), nivre_model_parse(M, [a], G), graph_pairs(G, [0-_]), print(M)"
    done = swipl(f"use_module(library(hornparse)), {goal}", cwd=tmp_path)
    assert done.stdout == "<nivre_model of 100 sentences>"


def test_a_little_of_a_real_treebank():
    graphs = read_graphs(data_file("ewt/en_ewt-ud-dev.conllu"))
    model = NivreModel.train(graphs[::5], epochs=3, tagger_epochs=3)
    gold = graphs[1::10]
    assert attachment_scores(gold, [model.parse(g, gold_tags=True) for g in gold]).las > 70
    assert attachment_scores(gold, [model.parse(g) for g in gold]).upos > 80
