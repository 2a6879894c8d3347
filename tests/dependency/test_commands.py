import json

import pytest
from support import hornparse

from pybridge import DependencyGraph, read_graphs, write_graphs
from pybridge.cli import _dependency_commands as commands

TREEBANK = "restaurant-dependencies"
SENTENCE = "Bring the meal to the table."


@pytest.fixture(scope="module", params=["collins", "nivre"])
def model(request, tmp_path_factory):
    path = tmp_path_factory.mktemp("models") / request.param
    assert hornparse("train", request.param, TREEBANK, "--output", path).returncode == 0
    return path


def test_rules_draw_their_graphs():
    done = hornparse("parse", "restaurant-drules", SENTENCE)
    assert (done.returncode, done.stderr) == (0, "")
    assert done.stdout.count(">") == 4 * 5
    assert done.stdout.endswith("4 graphs\n")


def test_a_greedy_parser_shows_how_far_it_came():
    done = hornparse("parse", "restaurant-drules", "he ran the", "--algorithm", "nivre")
    assert done.returncode == 1
    assert "(no head)" in done.stdout
    assert "No rule gives a head" in done.stderr


def test_rules_give_one_result_for_each_line():
    text = f"{SENTENCE}\n\nthe the\nhe slept\n"
    assert hornparse("parse", "restaurant-drules", "--count", stdin=text).stdout == "4\n0\n1\n"
    done = hornparse("parse", "restaurant-drules", "--format", "conllu", stdin=text)
    graphs = [DependencyGraph.from_text(block) for block in done.stdout.split("\n\n")[:-1]]
    assert [graph.fallback for graph in graphs] == [None, "no parse", None]
    assert done.returncode == 1


def test_a_treebank_is_parsed_without_its_heads(model, tmp_path):
    gold = read_graphs(TREEBANK)[:12]
    write_graphs(tmp_path / "gold", gold)
    misleading = [
        DependencyGraph([t._replace(head=0, relation="x", deps="0:x", upos="X") for t in graph])
        for graph in gold
    ]
    piped = "".join(graph.to_conllu() for graph in misleading)
    outputs = [
        hornparse("parse", model, "--input", tmp_path / "gold", "--max-length", 7, "--jobs", 2),
        hornparse("parse", model, "--max-length", 7, stdin=piped.rstrip()),
    ]
    for number, done in enumerate(outputs):
        assert done.returncode == 0
        (tmp_path / str(number)).write_text(done.stdout, "utf-8")
    first, second = read_graphs(tmp_path / "0"), read_graphs(tmp_path / "1")
    assert first == second
    assert all(graph.is_tree for graph in first)
    assert [bool(graph.fallback) for graph in first] == [len(graph) > 7 for graph in gold]
    assert first[1].comments == gold[1].comments


def test_plain_text_gives_one_analysis_a_line(model):
    done = hornparse("parse", model, "--format", "json", stdin="# 1 He slept.\nI have 3\n")
    assert [len(json.loads(line)["tokens"]) for line in done.stdout.splitlines()] == [5, 3]
    refused = hornparse("parse", model, "He slept.", "--count")
    assert refused.returncode == 2
    assert "--count does not go with" in refused.stderr


def test_a_cut_line_is_not_taken_for_another_format():
    text = "1\the\t_\t_\t_\t_\t0\t_\t_\t_\n\n1\tslept\t_"
    done = hornparse("parse", "restaurant-drules", stdin=text)
    assert done.returncode == 2
    assert "<stdin>:3: this line has 3 columns" in done.stderr


def test_files_are_told_apart(model):
    names = TREEBANK, "restaurant-drules", "restaurant", str(model)
    assert list(map(commands.kind_of, names)) == ["treebank", "rules", None, model.name]


def test_evaluate(capsys):
    assert commands.evaluate(TREEBANK, TREEBANK, 5, "json") == 0
    scores = json.loads(capsys.readouterr().out)
    assert (scores["uas"], scores["las"], scores["errors"]) == (100, 100, 0)
    assert scores["sentences"] == sum(len(graph) <= 5 for graph in read_graphs(TREEBANK))


@pytest.mark.parametrize("choice", ["4", "restaurant-4", "The waiter slept."])
def test_the_oracle_finds_its_sentence(capsys, choice):
    assert commands.trace(TREEBANK, choice, None, "json", None) == 0
    trace = json.loads(capsys.readouterr().out)
    assert trace["words"] == ["The", "waiter", "slept", "."]
    assert trace["steps"][1]["state"]["arcs"] == [{"head": 2, "dependent": 1, "relation": "det"}]


def test_trace_shows_the_constraint_tables(capsys):
    assert commands.trace("restaurant-constraints", SENTENCE, None, "text", None) == 0
    parts = capsys.readouterr().out.split("\n\n")
    assert "(3, det) (6, det)" in parts[0]
    assert "(6, det)      links do not cross" in parts[1]
    assert "(3, det) (6, det)" not in parts[2]
    assert commands.trace("restaurant-drules", SENTENCE, None, "text", 2) == 3
    assert commands.trace("restaurant-drules", "the the", None, "text", None) == 1


def test_compare(capsys):
    assert commands.compare("restaurant-drules", [SENTENCE], (), "json") == 0
    rows = json.loads(capsys.readouterr().out)["rows"]
    assert {row["algorithm"]: row["parses"] for row in rows}["nivre-exhaustive"] == 4
    assert commands.compare("restaurant-drules", ["the the"], ["nivre"], "text") == 1


def test_check_finds_the_sentences_that_are_no_trees(capsys, tmp_path):
    shapes = [0, 1, 1], [0, 3, 2], [0, 0, None], [3, 0, 2]
    write_graphs(tmp_path / "t", [DependencyGraph(list("abc"), heads) for heads in shapes])
    assert commands.check(str(tmp_path / "t"), "json", strict=True) == 1
    report = json.loads(capsys.readouterr().out)
    assert [report[key] for key in ("trees", "projective", "connected", "acyclic")] == [2, 3, 2, 3]
    assert [warning.split(":")[1] for warning in report["warnings"]] == ["5", "9", "9"]
