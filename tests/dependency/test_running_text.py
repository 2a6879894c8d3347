"""From text to words and sentences, and CoNLL-U that the official validator accepts."""

import itertools
import sys
import textwrap
from pathlib import Path

import pytest
from support import data_file, hornparse, run

from pybridge import (
    CollinsModel,
    DependencyGraph,
    Model,
    ModelError,
    NivreModel,
    PcfgModel,
    attachment_scores,
    read_graphs,
    write_graphs,
)
from pybridge.cli._input import Input

HERE = Path(__file__).parent
STORY = ["Dr. Smith went to Washington.", "He didn't like it.", "Did you?"]


def graph(text):
    """Tokens stand between spaces or, if written together, bars. ``_`` is a space in a word,
    and ``du=de+le`` or ``do+n't`` a multiword token."""
    rows, number = [], 1
    for piece in text.split():
        tokens = piece.replace("_", " ").split("|")
        for place, token in enumerate(tokens, 1):
            misc = "_" if place == len(tokens) else "SpaceAfter=No"
            words = token.rpartition("=")[2].split("+")
            if len(words) > 1:
                form = token.partition("=")[0].replace("+", "")
                rows.append([f"{number}-{number + len(words) - 1}", form, *"_" * 7, misc])
                misc = "_"
            for word in words:
                tag, relation = (
                    "X" if word[0].isalpha() else "PUNCT",
                    "dep" if number > 1 else "root",
                )
                rows.append([number, word, word, tag, "_", "_", number - 1, relation, "_", misc])
                number += 1
    return DependencyGraph.from_text("".join("\t".join(map(str, row)) + "\n" for row in rows))


def trained(pattern, *choices, without=()):
    texts = (pattern.format(*c) for c in itertools.product(*(c.split() for c in choices)))
    return CollinsModel.train([graph(t) for t in texts if t not in without], tagger_epochs=1)


def test_a_script_without_spaces():
    model = trained("{}|{}|{}", "แมว หมา เด็ก", "กิน เห็น", "ปลา ข้าว", without=["แมว|กิน|ปลา"])
    assert model.parse("แมวกินปลา").words == ["แมว", "กิน", "ปลา"]


def test_words_with_spaces():
    model = trained(
        "{} {} {}", "sinh_viên giáo_viên tôi", "đọc mua", "sách báo", without=["sinh_viên đọc sách"]
    )
    assert model.parse("sinh  viên đọc sách").words == ["sinh viên", "đọc", "sách"]


@pytest.mark.parametrize("others", ["ילד כלב", "ילד כלב איש מורה חתול סוס"])
def test_a_prefix_on_a_new_word(others):
    parsed = trained("ה+{} {}", others, "בא הלך ישן").parse("השכן בא")
    assert parsed.words == ["ה", "שכן", "בא"]
    assert "1-2\tהשכן\t" in parsed.to_conllu()


def test_words_that_are_spelt_otherwise_or_not_at_all():
    model = trained("{} {}", "du=de+le dámelo=da+me+lo bdom=b+ha+dom casamo=casa+di+io", "pan sol")
    words = model.parse("Du dámelo bdom casamo").words
    assert " ".join(words) == "de le da me lo b ha dom casa di io"


def test_context_chooses_among_spellings():
    texts = "parle des=de+les {}", "mange des {}"
    graphs = [graph(text.format(noun)) for noun in ("chats", "pommes", "noix") for text in texts]
    model = CollinsModel.train(graphs, tagger_epochs=1)
    assert model.parse("parle des rats").words == ["parle", "de", "les", "rats"]
    assert model.parse("mange des rats").words == ["mange", "des", "rats"]


def test_a_treebank_that_records_no_spaces_in_a_script_without_them():
    model = trained(
        "{} {} {} 。", "学生 老师 我", "喜欢 看", "音乐 书", without=["学生 看 音乐 。"]
    )
    assert model.parse("学生看音乐。").words == ["学生", "看", "音乐", "。"]
    assert model.split_sentences("学生看音\n乐。我看书。") == ["学生看音乐。", "我看书。"]


@pytest.fixture(scope="module")
def english():
    return trained("{} {} {}", "Jones He Lee", "did+n't did", "go|. stay|?")


@pytest.fixture(scope="module")
def restaurant(tmp_path_factory):
    path = tmp_path_factory.mktemp("models") / "restaurant.model"
    NivreModel.train("restaurant-dependencies", epochs=3).save(path)
    return path


@pytest.fixture(scope="module", params=["learned", "version 1", "treebank"])
def splitter(request, restaurant):
    if request.param == "treebank":
        return PcfgModel.train("harbour")
    return Model.load(restaurant if request.param == "learned" else HERE / "nivre-1.model")


@pytest.mark.parametrize(
    "sentences",
    [
        STORY,
        ["a. Bring the meal.", "2. Pay."],
        [
            '"Stop!" she said.',
            "J. R. Tolkien paid $3.50 (e.g. in 1937.)",
            "It was cheap...",
            "So am I.",
            "Yes",
        ],
        ["Он спал.", "Она ушла, т. к. устала!"],
        ["他来了。", "“你好！”", "她走了。"],
    ],
)
def test_every_model_splits_by_punctuation(splitter, sentences):
    text = "\n".join(textwrap.wrap(" ".join(sentences), 24, break_on_hyphens=False))
    assert splitter.split_sentences(f"\n{text}\n \nA title\n\n") == [*sentences, "A title"]
    assert splitter.split_sentences(" \n") == []


def test_the_treebank_overrules_punctuation():
    model = trained("{} Approx. {} {}", "He She We", "Ten Two Six", "came left")
    assert model.split_sentences("He Approx. Two left She Approx. Six came") == [
        "He Approx. Two left",
        "She Approx. Six came",
    ]


def test_a_stream_is_split_like_a_whole_text(splitter, tmp_path, monkeypatch):
    text = "\n".join(textwrap.wrap(" ".join(STORY * 2), 20)) + "\n\nThe end"
    (tmp_path / "text").write_text(text)
    monkeypatch.setattr("pybridge.cli._input._CHUNK", 1)
    found = list(Input(str(tmp_path / "text")).sentences(splitter))
    assert found == list(zip([1, 2, 3, 4, 5, 6, 9], [*STORY, *STORY, "The end"], strict=True))


def test_a_sentence_comes_out_before_its_paragraph_ends(splitter):
    class Endless(Input):
        def _chunks(self):
            return itertools.repeat(b"He slept. She\n")

    assert next(Endless("-").sentences(splitter)) == (1, "He slept.")


def test_without_the_flag_a_line_is_one_sentence_with_a_warning(restaurant):
    done = hornparse(
        "parse", restaurant, "--format", "bracket", stdin="Dr. Lee slept.\nHe slept. She ran.\n"
    )
    assert (done.returncode, done.stdout.count("\n")) == (0, 2)
    assert done.stderr.startswith("<stdin>:2: warning: this looks like several sentences")


def assert_valid(path):
    done = run(Path(sys.executable).with_name("udvalidate"), "--lang", "ud", "--level", 2, path)
    assert done.returncode == 0, done.stderr


def test_all_that_the_shell_writes_is_valid(restaurant, tmp_path):
    text = f"{' '.join(STORY)} He slept.\nHe slept.\n\n# Cafe\u0301 _ a\tb\n\n{'the meal ' * 30}"
    options = (
        "--split-sentences",
        "--max-length",
        5,
        "--limit",
        "sentence_length=20",
        "--format",
        "conllu",
    )
    done = hornparse("parse", restaurant, *options, stdin=text)
    assert "# fallback = more than 5 words" in done.stdout
    assert "# fallback = the sentence has more than 20 words" in done.stdout
    (tmp_path / "parsed.conllu").write_text(done.stdout, "utf-8")
    assert_valid(tmp_path / "parsed.conllu")
    assert read_graphs(tmp_path / "parsed.conllu")[2].comments == ["sent_id = 3", "text = Did you?"]


def test_all_that_python_writes_is_valid(english, tmp_path):
    sentences = "He didn't go.", ["He", "did"], graph("He did+n't stay|."), [("go", "X")]
    graphs = [english.parse(sentence) for sentence in sentences]
    write_graphs(tmp_path / "parsed.conllu", graphs * 2)
    with (tmp_path / "parsed.conllu").open("a") as file:
        file.writelines(parsed.to_conllu() for parsed in graphs)
    assert_valid(tmp_path / "parsed.conllu")


def test_a_prediction_has_no_projective_head_of_conll_x(english):
    given = DependencyGraph.from_text(
        "1\tHe\t_\tX\t_\t_\t2\tSBJ\t2\tSBJ\n2\tdid\t_\tX\t_\t_\t0\tROOT\t0\tTOP\n"
    )
    assert [token[8:] for token in english.parse(given, gold_tags=True)] == [("_", "_")] * 2


def test_a_model_of_version_2_keeps_its_meaning():
    model = Model.load(HERE / "collins-2.model")
    assert model.split_sentences("He didn't go. Dr. Lee did stay?") == [
        "He didn't go.",
        "Dr. Lee did stay?",
    ]
    assert model.parse("Dr. Lee didn't go du.").words == [
        "Dr.",
        "Lee",
        "did",
        "n't",
        "go",
        "de",
        "le",
        ".",
    ]


def test_a_model_is_saved_in_the_version_that_it_came_in(tmp_path):
    Model.load(HERE / "nivre-1.model").save(tmp_path / "copy")
    assert (tmp_path / "copy").read_text("utf-8") == (HERE / "nivre-1.model").read_text("utf-8")


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("-(3,word)", "-(9,word)"),
        ("-(3,word)", "-(3,x)"),
        ("word(le)", "word(1)"),
        ("spellings(", "x("),
        ("after1", "after9"),
    ],
)
def test_damage_to_the_segmenter_is_found_on_loading(tmp_path, old, new):
    text = (HERE / "collins-2.model").read_text("utf-8")
    assert old in text
    (tmp_path / "bad").write_text(text.replace(old, new), "utf-8")
    with pytest.raises(ModelError, match=r"bad: .*damaged"):
        Model.load(tmp_path / "bad")


def test_hebrew_from_text():
    graphs = read_graphs(data_file("ud/he_htb-ud-dev.conllu"))
    model, gold = CollinsModel.train(graphs[:80], tagger_epochs=1), graphs[-40:]
    parsed = [model.parse(g.comments[1].removeprefix("text = "), max_length=1) for g in gold]
    assert attachment_scores(gold, parsed).words_f1 > 75
