"""Training, parsing with and saving PCFGs and lexicalized models."""

import json
import pickle
from pathlib import Path

import nltk
import pytest
from support import ROOT, data_file, hornparse, swipl

from pybridge import (
    InputError,
    LexicalizedModel,
    ModelError,
    PcfgModel,
    TreebankModel,
    UsageError,
    bare_tree,
    is_fallback,
    parseval_scores,
    read_trees,
    tagged_words,
    trees_from_text,
)

ORDERS = ROOT / "examples/treebanks/orders.mrg"
SAVED = Path(__file__).parent / "orders-version-1.model"
ON_NOUN = "(vp (verb bring) (np (np (det the) (noun meal)) (pp (prep of)"
ON_VERB = "(vp (verb bring) (np (det the) (noun meal)) (pp (prep to)"


@pytest.fixture(scope="module")
def model():
    return PcfgModel.train("harbour")


@pytest.fixture(scope="module")
def saved(model, tmp_path_factory):
    path = tmp_path_factory.mktemp("models") / "harbour.model"
    model.save(path)
    return path


def test_the_plain_model_is_the_treebank_grammar():
    trees = [bare_tree(tree) for tree in read_trees("harbour")]
    rules = [rule for tree in trees for rule in nltk.Tree.fromstring(str(tree)).productions()]
    reference = nltk.induce_pcfg(nltk.Nonterminal("TOP"), rules)
    plain = PcfgModel.train("harbour", plain=True)
    grammar = plain.to_grammar()
    assert len(grammar.rules) == len(reference.productions())
    for tree in trees[:12]:
        (best,) = nltk.ViterbiParser(reference).parse(tree.leaves())
        found = plain.parse(tree.leaves(), "exact")
        assert found.probability / best.prob() == pytest.approx(1)
        assert grammar.probability(found) / best.prob() == pytest.approx(1)


def test_the_best_trees_are_those_of_the_forest():
    plain = PcfgModel.train("harbour", plain=True)
    words = "He saw the cat on the wall of the house in the town near the bay ."
    ranked = plain.to_grammar().parse(words).ranked()
    trees = plain.best_trees(words, 25, "exact")
    assert len(set(trees)) == 25
    expected = [next(ranked).log_probability for _ in trees]
    assert [tree.log_probability for tree in trees] == pytest.approx(expected)


@pytest.mark.parametrize(
    "options",
    [{}, {"parents": 2, "markov": 2}, {"markov": 0, "splits": ["tags"]}, {"markov": "all"}],
)
def test_every_setting_returns_the_treebanks_labels(options):
    gold = read_trees("harbour_test")
    trained = PcfgModel.train("harbour", **options)
    scores = parseval_scores(gold, [trained.parse(tagged_words(tree)) for tree in gold])
    assert scores.f1 > 85
    assert set(scores.labels) <= set(parseval_scores("harbour", "harbour").labels)


def test_options_change_the_grammar():
    def categories(**options):
        grammar = PcfgModel.train("harbour", plain=True, **options).to_grammar()
        return {rule.head for rule in grammar.rules}

    assert "NP^PP" in categories(parents=1)
    assert "NP^PP^VP" in categories(parents=2)
    assert "@S:VP>." in categories(markov=1)
    assert "VBZ^be" in categories(splits=["auxiliaries"])


def test_smoothing_lends_rules_across_parents():
    trees = trees_from_text("(S (NP (D a) (N b)) (VP (V c) (NP (P d))))")
    assert is_fallback(PcfgModel.train(trees, splits=[], smoothing=False).parse("d c a b"))
    assert PcfgModel.train(trees, splits=[]).to_grammar().parse("d c a b").count == 1


def test_unknown_words_are_tagged_by_their_looks(model):
    tagged = tagged_words(model.parse("Tom and Ingrid varnished 17 oars."))
    assert [tag for _, tag in tagged] == ["NNP", "CC", "NNP", "VBD", "CD", "NNS", "."]


@pytest.mark.parametrize(
    ("text", "tokens"),
    [
        ("The cat sat.", "The cat sat ."),
        ("Mr. Berg's dog didn't (bark), did it?", "Mr. Berg 's dog did n't ( bark ) , did it ?"),
        ('"It costs $3,000.50."', '" It costs $ 3,000.50 . "'),
        ("Acme Corp. paid US$ 1\\/2 in the '80s .", "Acme Corp. paid US$ 1\\/2 in the '80s ."),
        ("Acme Inc. -LRB- Calif. -RRB- N.V.", "Acme Inc. ( Calif. ) N.V."),
    ],
)
def test_text_is_split_and_tokens_are_kept(model, text, tokens):
    assert model.parse(text).leaves() == tokens.split()


def test_given_tags_are_kept(model):
    sentence = [("The", "DT"), ("sat", "NN"), ("zzz", "NEW"), (".", ".")]
    tree = model.parse(sentence)
    assert not is_fallback(tree)
    assert tagged_words(tree) == sentence


def test_no_sentence_is_dropped(model):
    assert str(model.parse([("the", "DT")] * 2)) == "(TOP (FALLBACK (DT the) (DT the)))"
    assert model.best_trees([("the", "DT")] * 2, 3) == []
    assert is_fallback(model.parse("The cat sat .", max_length=3))
    assert not is_fallback(model.parse("The cat sat .", max_length=4))
    assert is_fallback(model.parse(""))
    assert len(model.parse("the cat and " * 1000).leaves()) == 3000


def attachments(trained):
    of, to = (str(trained.parse(f"bring the meal {word} the day")) for word in ("of", "to"))
    return of.startswith(ON_NOUN), to.startswith(ON_VERB)


def test_only_the_lexicalized_model_sees_the_preposition():
    heads = ORDERS.with_suffix(".heads")
    assert sum(attachments(PcfgModel.train(ORDERS, head_rules=heads))) == 1
    assert attachments(LexicalizedModel.train(ORDERS, head_rules=heads)) == (True, True)


def test_a_model_of_format_version_1_opens():
    old = pickle.loads(pickle.dumps(TreebankModel.load(SAVED)))
    assert attachments(old) == (True, True)
    assert old.dependencies(old.parse("bring the meal to the day")).heads == [0, 3, 1, 1, 6, 4]


@pytest.mark.parametrize(
    ("damage", "cause"),
    [
        (lambda text: text[: len(text) // 2], "cut short"),
        (lambda text: "S -> 'x'", "not saved by Hornparse"),
        (lambda text: text.replace("pcfg,1", "pcfg,2"), "format version 2"),
        (lambda text: text.replace("pcfg,1", "nivre,1"), "of kind nivre"),
        (lambda text: text.replace("markov(1)", ":-(halt)"), "model:4: .*damaged"),
        (lambda text: text.replace("symbol(2,", "symbol(9999,"), "damaged"),
    ],
)
def test_a_bad_model_file(saved, tmp_path, damage, cause):
    (tmp_path / "bad.model").write_text(damage(saved.read_text()))
    with pytest.raises(ModelError, match=cause):
        TreebankModel.load(tmp_path / "bad.model")


def test_bad_training(tmp_path):
    with pytest.raises(UsageError, match="did you mean base_nps"):
        PcfgModel.train("harbour", splits=["base_np"])
    with pytest.raises(UsageError, match="markov"):
        PcfgModel.train("harbour", markov=-1)
    (tmp_path / "bad.mrg").write_text("(NP (NN a))\n(NP the (NN b))")
    with pytest.raises(InputError, match=r"bad\.mrg:2: the word the"):
        PcfgModel.train(tmp_path / "bad.mrg")
    with pytest.raises(InputError, match="no tree"):
        PcfgModel.train([])


def test_train_parse_evaluate_in_the_shell(tmp_path):
    path = tmp_path / "lexicalized.gz"
    assert hornparse("train", "lexicalized", "harbour", "--output", path).returncode == 0
    given = "--input", "harbour_test", "--max-length", 9, "--format", "bracket"
    parsed = hornparse("parse", path, "--gold-tags", "--jobs", 2, *given)
    assert (parsed.returncode, parsed.stdout.count("\n")) == (0, 12)
    assert parsed.stdout.count("FALLBACK") == 3
    arguments = "evaluate", "harbour_test", "-", "--format", "json"
    scores = json.loads(hornparse(*arguments, "--max-length", 9, stdin=parsed.stdout).stdout)
    assert (scores["scored"], scores["fallbacks"], scores["tagging_accuracy"]) == (9, 0, 100)
    assert scores["f1"] > 90
    assert json.loads(hornparse(*arguments, stdin=parsed.stdout).stdout)["fallbacks"] == 3


def test_each_line_of_text_gets_one_analysis(saved):
    text = "(/-LRB- the/DT\n\nThe/DT dog/NN slept/VBD ./.\nThe dog slept.\n"
    done = hornparse("parse", saved, "--gold-tags", "--format", "json", stdin=text)
    fallbacks = [json.loads(line)["fallback"] for line in done.stdout.splitlines()]
    assert fallbacks == [True, False, True]
    assert "<stdin>:1: No parse" in done.stderr
    assert "<stdin>:4: the word The has no tag" in done.stderr
    assert done.returncode == 2


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("(See below)\nIt works.\n", ["( See below )", "It works ."]),
        ("(UH Oh)\n(S\n(NP (-NONE- *)) (VB Go))\n", ["Oh", "Go"]),
        ("1\tGo\t_\tVERB\tVB\t_\t0\troot\t_\t_\n", ["Go"]),
    ],
)
def test_the_kind_of_input_is_told_by_its_content(saved, text, words):
    done = hornparse("parse", saved, "--format", "json", stdin=text)
    assert [" ".join(json.loads(line)["words"]) for line in done.stdout.splitlines()] == words


def test_best_trees_and_dependencies_in_the_shell(saved):
    sentence = "She saw the boat in the bay."
    best = hornparse("parse", saved, sentence, "--best", 2, "--format", "bracket")
    assert len(set(best.stdout.splitlines())) == 2
    graph = hornparse("parse", saved, sentence, "--format", "conllu").stdout
    assert graph.startswith("1\tShe\t_\tPRP\tPRP\t_\t2\tNP\t")


def test_from_swipl():
    done = swipl(
        "use_module(library(hornparse)), train_lexicalized_model(harbour, M, []),"
        "read_trees(harbour_test, Gold), maplist(tagged_words, Gold, Sentences),"
        "maplist(treebank_model_parse(M), Sentences, Trees), parseval_scores(Gold, Trees, Scores),"
        "memberchk(f1(F1), Scores), F1 > 90, free_treebank_model(M)"
    )
    assert (done.returncode, done.stderr) == (0, "")


def test_accuracy_on_the_penn_sample():
    """A part of the benchmark's measurement that is small enough for a test."""
    trained = LexicalizedModel.train(data_file("ptb/train.mrg"), ensemble=False)
    gold = [t for t in read_trees(data_file("ptb/dev.mrg"))[:60] if len(tagged_words(t)) <= 40]
    assert parseval_scores(gold, [trained.parse(tagged_words(tree)) for tree in gold]).f1 > 82
