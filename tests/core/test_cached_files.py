"""A model or grammar from the cache is the one in its file."""

import pickle
import warnings

import pytest
from support import hornparse

from pybridge import (
    CollinsModel,
    Grammar,
    HornparseError,
    LexicalizedModel,
    Model,
    ModelError,
    NivreModel,
)

SENTENCES = "Bring the meal of the day.\nThe ferry leaves the harbour at noon.\nZorbs glim.\n"
TRAINING = {
    "lexicalized": lambda: LexicalizedModel.train("harbour"),
    "nivre": lambda: NivreModel.train("restaurant-dependencies", epochs=2, tagger_epochs=2),
    "collins": lambda: CollinsModel.train("restaurant-dependencies", tagger_epochs=2),
}


@pytest.fixture(autouse=True)
def cache(tmp_path, monkeypatch):
    monkeypatch.setenv("HORNPARSE_CACHE", str(tmp_path / "cache"))
    return tmp_path / "cache"


@pytest.mark.parametrize("kind", TRAINING)
def test_a_model(tmp_path, kind):
    trained = TRAINING[kind]()
    trained.save(path := tmp_path / "model")
    text = path.read_text("utf-8")
    assert len(text) > 50_000  # or it would not be cached
    sentences = SENTENCES.splitlines()
    wanted = [trained.parse(sentence) for sentence in sentences]
    for _ in range(2):
        loaded = Model.load(path)
        assert [loaded.parse(sentence) for sentence in sentences] == wanted
        assert loaded.properties == trained.properties

    line = "parse", path, "--format", "conllu"
    done = hornparse(*line, stdin=SENTENCES)  # a process that has compiled no feature template
    plain = hornparse(*line, stdin=SENTENCES, env={"HORNPARSE_CACHE": "off"})
    assert (done.returncode, done.stdout, done.stderr) == (0, plain.stdout, plain.stderr)

    path.write_text(text.replace("\n", "\n(", 1), "utf-8")
    with pytest.raises(ModelError):
        Model.load(path)
    pickle.loads(pickle.dumps(loaded)).save(path)
    assert path.read_text("utf-8") == text


def loads(path, **options):
    """Two loads of a grammar, each with its warnings."""
    found = []
    for _ in range(2):
        with warnings.catch_warnings(record=True) as said:
            warnings.simplefilter("always")
            grammar = Grammar.load(path, **options)
        found.append((grammar, [str(warning.message) for warning in said]))
    return found


@pytest.mark.parametrize(
    ("rules", "entry"),
    [
        ("S -> N N | S S\nN -> 'w1'\n", "N -> 'w{}'\n"),
        ("S -> N[NUM=?n] N[NUM=?n] | S S\n", "N[NUM=sg] -> 'w{}'\n"),
        ("3 ROOT N N\n1 ROOT ROOT ROOT\n", "1 N w{}\n"),
        ("S -> (N) N+\n", "N -> 'w{}'\n"),
    ],
    ids=["repeated rule", "features", "weights first", "flat trees"],
)
def test_a_grammar(tmp_path, cache, rules, entry):
    (path := tmp_path / "g").write_text(rules + "".join(map(entry.format, range(6000))))
    (first, said), (second, said_again) = loads(path)
    assert any(b"w5999" in file.read_bytes() for file in cache.glob("*.hpcache"))
    assert (len(second.rules), second.words) == (len(first.rules), first.words)
    assert said_again == said
    trees = [
        [(str(tree), tree.probability) for tree in grammar.parse("w1 w2 w3 w4 w5 w5999")]
        for grammar in (first, second)
    ]
    assert trees[0] == trees[1] != []
    assert Grammar.load(path, start="N").parse("w7").count == 1


def test_a_changed_lexicon_is_seen(tmp_path):
    (path := tmp_path / "g").write_text("S -> N N\n" + "# padding\n" * 6000)
    for word in "owls", "mice":
        (lexicon := tmp_path / "words").write_text(f"N -> '{word}'")
        assert [grammar.words for grammar, _ in loads(path, lexicon=lexicon)] == [{word}] * 2


def test_a_dcg_is_checked_each_time(tmp_path, cache):
    mark = tmp_path / "mark"
    rule = f"s --> [a], {{open('{mark}', write, S), close(S)}}.\n"
    (path := tmp_path / "g.pl").write_text(rule + "% padding\n" * 6000)
    loads(path, trust=True)
    with pytest.raises(HornparseError):
        Grammar.load(path).parse("a")
    assert not mark.exists()
    assert not any(str(mark).encode() in file.read_bytes() for file in cache.glob("*.hpcache"))
