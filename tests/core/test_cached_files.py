"""A model or grammar from the cache is the one in its file."""

import pickle

import pytest
from support import hornparse

from pybridge import CollinsModel, LexicalizedModel, Model, ModelError, NivreModel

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
