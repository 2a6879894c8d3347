import gzip
import itertools
import pickle

import conllu
import pytest
from support import data_file

from pybridge import DependencyGraph, InputError, UsageError, read_graphs, write_graphs


def rows(*lines):
    return "".join(f"{line.replace(' ', chr(9)) if line[:1] != '#' else line}\n" for line in lines)


CLEAN = rows(
    "# sent_id = 1",
    "#no space ",
    "1-2 vámonos _ _ _ _ _ _ _ SpaceAfter=No",
    "1 vamos ir VERB v Mood=Imp 0 root 0:root _",
    "2 nos yo PRON _ _ 1 obj 1:obj _",
    "2.1 vamos ir VERB _ _ _ _ 1:conj _",
    "3 cafe\u0301 _ NOUN _ _ 1 obl:arg 2.1:obl Gloss=#",
    "3.1 x _ _ _ _ _ _ 1:dep _",
    "",
    "1 go _ _ _ _ _ _ _ _",
    "",
)


def test_every_line_survives_a_round_trip(tmp_path):
    (tmp_path / "in").write_bytes(CLEAN.encode())
    first, second = read_graphs(tmp_path / "in")
    assert first.words == ["vamos", "nos", "cafe\u0301"]
    assert first.comments == ["sent_id = 1", "no space"]
    assert second.heads == [None]
    write_graphs(tmp_path / "out.gz", pickle.loads(pickle.dumps([first, second])))
    assert gzip.decompress((tmp_path / "out.gz").read_bytes()).decode() == CLEAN
    assert read_graphs(tmp_path / "out.gz") == [first, second]


def test_comments_without_a_sentence_survive(tmp_path):
    (tmp_path / "in").write_bytes(f"# header\n\n{CLEAN}# footer\n\n".encode())
    assert "".join(g.to_conllu() for g in read_graphs(tmp_path / "in")).encode() == (
        (tmp_path / "in").read_bytes()
    )


@pytest.mark.parametrize("form", ["40 000", "_", "#", "[]", "none", "5", "a'), halt, ('b"])
def test_an_odd_form_is_one_token(form):
    text = f"1\t{form}\t_\tX\t_\t_\t0\troot\t_\t_\n\n"
    graph = DependencyGraph.from_text(text)
    assert (graph.words, graph.to_conllu()) == ([form], text)
    assert DependencyGraph.from_text(f"{form}\tX\t0\n").words == [form]


@pytest.mark.parametrize(
    "data",
    [
        CLEAN.encode("utf-8-sig"),
        CLEAN.encode("utf-16"),
        CLEAN.rstrip("\n").encode(),
        CLEAN.replace("\n", "\r\n").encode(),
        CLEAN.replace("\n\n", "\n \t\n\n").encode(),
    ],
    ids=["mark", "utf-16", "no end", "crlf", "blanks"],
)
def test_variants_read_as_the_clean_file(tmp_path, data):
    (tmp_path / "in").write_bytes(data)
    assert "".join(graph.to_conllu() for graph in read_graphs(tmp_path)) == CLEAN


@pytest.mark.parametrize(
    ("text", "relations"),
    [
        ("owls\tNNS\t2\nhoot\tVBP\t0\n", ["_", "_"]),
        ("owls  NNS 2 SBJ\nhoot VBP  0 ROOT", ["SBJ", "ROOT"]),
        (
            rows("1 owls owl NNS NNS _ 2 SBJ 2 SBJ", "2 hoot _ VBP VBP _ 0 ROOT 0 ROOT"),
            ["SBJ", "ROOT"],
        ),
        (rows("1 owls owl NNS NNS _ 2 SBJ", "2 hoot _ VBP VBP _ 0 ROOT"), ["SBJ", "ROOT"]),
    ],
)
def test_malt_and_conll_x(text, relations):
    graph = DependencyGraph.from_text(text)
    assert (graph.words, graph.tags, graph.heads) == (["owls", "hoot"], ["NNS", "VBP"], [2, 0])
    assert graph.relations == relations


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("2 b _ _ _ _ 1 dep _", "has 9 columns, and those before it have 10"),
        ("2 b _ _ _ _ 7 dep _ _", "word 2 has the head 7, but the sentence has 2 words"),
        ("2 b _ _ _ _ -1 dep _ _", 'not "-1"'),
        ("2 b _ _ _ _ 0x1 dep _ _", 'not "0x1"'),
        ("3 b _ _ _ _ 1 dep _ _", "the ID is 3 where 2 should follow"),
        ("1 b _ _ _ _ 0 root _ _", "a blank line must come between"),
        ("2-3 b _ _ _ _ _ _ _ _", "the token 2-3 reaches past the end"),
    ],
)
def test_a_fault_names_its_line(line, message):
    with pytest.raises(InputError, match=f"^<text>:3: .*{message}"):
        DependencyGraph.from_text(rows("# comment", "1 a _ _ _ _ 0 root _ _", line))


def test_a_folder_gives_its_treebanks_in_order(tmp_path):
    with pytest.raises(InputError, match="no file in CoNLL or Malt format"):
        read_graphs(tmp_path)
    (tmp_path / "README.md").write_text("# A treebank\n\nIt has 2 sentences\n")
    (tmp_path / "b.tab").write_text("second\tX\t0\n")
    write_graphs(tmp_path / "a.conllu.gz", [DependencyGraph(["first"], [0])])
    assert [graph.words for graph in read_graphs(tmp_path)] == [["first"], ["second"]]


def test_what_conllu_cannot_hold_is_refused(tmp_path):
    with pytest.raises(UsageError, match="has a tab or a line break"):
        write_graphs(tmp_path / "out", [DependencyGraph(["a\tb"])])
    assert not list(tmp_path.iterdir())
    with pytest.raises(UsageError, match="word 1 has the head 2"):
        DependencyGraph(["a"], [2])


def test_ewt_round_trips_and_agrees_with_conllu():
    text = data_file("ewt/en_ewt-ud-dev.conllu").read_text("utf-8")
    graphs = read_graphs(data_file("ewt/en_ewt-ud-dev.conllu"))
    assert "".join(graph.to_conllu() for graph in graphs) == text
    assert [[(t.form, t.head, t.relation) for t in graph] for graph in graphs] == [
        [(t["form"], t["head"], t["deprel"]) for t in sentence if isinstance(t["id"], int)]
        for sentence in conllu.parse(text)
    ]


def test_the_bundled_treebank_is_made_of_trees():
    graphs = read_graphs("restaurant-dependencies")
    assert all(graph.is_tree for graph in graphs)
    assert sum(not graph.is_projective for graph in graphs) == 1


def test_lins_table_counts_occurrences():
    words = ["bring", "the", "meal", "to", "the", "meal"]
    table = DependencyGraph(words, [0, 6, 1, 1, 6, 4]).lin_table()
    assert [line.split()[2] for line in table.splitlines()[2:]] == ["*", ">>", "<", "<", ">", "<"]


def test_a_chain_is_not_drawn_like_siblings():
    assert str(DependencyGraph(list("abc"), [2, 0, 2])).split() == (
        ["┌>─", "1", "a", "├──", "2", "b", "root", "└>─", "3", "c"]
    )
    assert str(DependencyGraph(list("abc"), [0, 1, 2])).splitlines() == [
        "┌──── 1 a  root",
        "└>┬── 2 b",
        "  └>─ 3 c",
    ]


def test_links_that_cross_are_not_drawn_as_joined():
    crossing = str(DependencyGraph(list("abcd"), [3, 0, 2, 2]))
    assert "─│─" in crossing
    assert "┼" not in crossing


def ancestors(heads, word):
    found = []
    while word and (word := heads[word - 1]) is not None and word not in found:
        found.append(word)
    return found


def test_the_shape_of_every_graph_of_four_words():
    for heads in itertools.product([None, *range(5)], repeat=4):
        graph = DependencyGraph(list("abcd"), heads)
        cyclic = {word for word in range(1, 5) if word in ancestors(heads, word)}
        assert sorted(itertools.chain(*graph.cycles)) == sorted(cyclic)
        lines = [{word, *ancestors(heads, word)} - {0} for word in range(1, 5)]
        assert graph.is_connected == bool(set.intersection(*lines))
        assert graph.is_tree == (graph.is_connected and 0 in heads)
        if graph.is_tree:
            assert graph.is_projective == all(
                head in ancestors(heads, between)
                for word, head in enumerate(heads, 1)
                for between in range(min(word, head) + 1, max(word, head))
            )
