"""All four kinds of model, through the one interface."""

import pickle

import pytest
from support import hornparse

from pybridge import (
    CollinsModel,
    DependencyGraph,
    InputError,
    LexicalizedModel,
    Model,
    ModelError,
    NivreModel,
    PcfgModel,
    TimeLimitError,
    TreebankModel,
    is_fallback,
    tagged_words,
)
from pybridge.cli._input import Input

KINDS = {
    "pcfg": PcfgModel,
    "lexicalized": LexicalizedModel,
    "nivre": NivreModel,
    "collins": CollinsModel,
}


@pytest.fixture(scope="module", params=KINDS)
def saved(request, tmp_path_factory):
    kind = KINDS[request.param]
    path = tmp_path_factory.mktemp("models") / request.param
    kind.train("harbour" if issubclass(kind, TreebankModel) else "restaurant-dependencies").save(
        path
    )
    return path


@pytest.fixture(scope="module")
def model(saved):
    return Model.load(saved)


def tagged(parse):
    if isinstance(parse, DependencyGraph):
        return list(zip(parse.words, parse.tags, strict=True))
    return tagged_words(parse)


def test_one_loader_opens_each_kind(saved, model):
    assert type(model) is KINDS[saved.name] is type(pickle.loads(pickle.dumps(model)))
    assert model.properties["kind"] == saved.name
    other = TreebankModel if saved.name in ("nivre", "collins") else NivreModel
    with pytest.raises(ModelError, match=f"of kind {saved.name}"):
        other.load(saved)


def test_max_length(model):
    parses = [model.parse("The waiter slept .", max_length=most) for most in (3, 4)]
    marks = [bool(p.fallback) if isinstance(p, DependencyGraph) else is_fallback(p) for p in parses]
    assert marks == [True, False]
    assert tagged(parses[0])[0] == tagged(parses[1])[0]


def test_time_limit(model):
    with pytest.raises(TimeLimitError):
        model.parse("she saw the boat in the bay and " * 1000, max_length=10_000, time_limit=0.02)


def test_gold_tags_in_text_pairs_and_graphs(model):
    words = ["The", "waiter", "slept", "."]
    own = tagged(model.parse(words))
    odd = [own[0], ("waiter", own[2][1]), *own[2:]]
    graph = DependencyGraph(words, tags=[tag for _, tag in odd])
    for sentence in " ".join(map("/".join, odd)), odd, graph:
        assert tagged(model.parse(sentence, gold_tags=True)) == odd != own
    assert tagged(model.parse(odd)) == odd
    assert tagged(model.parse(odd, gold_tags=False)) == tagged(model.parse(graph)) == own
    with pytest.raises(InputError, match="the word slept has no tag"):
        model.parse(f"The/{own[0][1]} slept", gold_tags=True)


def test_a_missing_model_is_named_before_any_option():
    done = hornparse("parse", "nosuch.model", "--gold-tags", "--input", "x")
    assert done.returncode == 2
    assert "nosuch.model: no such file" in done.stderr


@pytest.mark.parametrize(
    ("text", "wanted"),
    [
        ("a b\n\n# c\n", [(1, "a b"), (3, "# c")]),
        ("# 1 a\n(b) c\n", [(1, "# 1 a"), (2, "(b) c")]),
        ("\n; note\n(S (N a)\n (V b))\n", [(3, [("a", "N"), ("b", "V")])]),
        ("# note\n\na\tN\t0\n\n\nb\tV\t0\n# end", [(1, ["a"]), (6, ["b"])]),
    ],
)
@pytest.mark.parametrize("chunk", [1, 1000])
def test_the_first_lines_tell_text_from_a_treebank(tmp_path, monkeypatch, text, wanted, chunk):
    monkeypatch.setattr("pybridge.cli._input._CHUNK", chunk)
    (tmp_path / "input").write_text(text)
    found = Input(str(tmp_path / "input")).sentences()
    assert [(line, getattr(sentence, "words", sentence)) for line, sentence in found] == wanted


def test_sentences_before_a_bad_one_come_out(tmp_path):
    (tmp_path / "input").write_text("a\tN\t0\n\nb\tN\t0\n\nc\tN\t7\n")
    found = Input(str(tmp_path / "input")).sentences()
    assert [next(found)[0], next(found)[0]] == [1, 3]
    with pytest.raises(InputError, match="input:5: word 1 has the head 7"):
        next(found)
