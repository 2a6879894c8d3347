"""`agrees` can fail: a strategy's trees are what it derived, so a fault in its file shows."""

import json
import shutil

import pytest
from support import ROOT, lines, run

from pybridge import Grammar, compare

GRAMMAR = (
    "S -> N VP; VP -> V N | V NP | VN PP; VN -> V N; NP -> N PP; PP -> P N; "
    "N -> 'owls' | 'mice' | 'night'; V -> 'hunt'; P -> 'at'"
)
SENTENCES = ["owls hunt mice at night", "owls hunt mice at", "owls mice hunt", "owls at hunt mice"]
STRATEGIES = "hornparse/strategies/"

# Each copy of the library has a fault in several files at once, one for each algorithm named.
# A fault is (algorithm, file, old text, new text).
COPIES = {
    "daughters dropped": [
        ("cyk", "charts/cyk", "arc(A, [cat(B), cat(C)], [], I, K)", "arc(A, [], [], I, K)"),
        ("earley", "charts/earley", "arc(B, [word(W)], [], J, K)", "arc(B, [], [], J, J)"),
        ("passive-chart", "charts/passive", "arc(A, Body, [], I, L)", "arc(A, [], [], I, L)"),
        ("bottom-up-chart", "charts/bottom_up", "arc(A, [cat(B)], Rest,", "arc(A, [], Rest,"),
        ("left-corner-chart", "charts/left_corner", "arc(A, [cat(B)], Rest,", "arc(A, [], Rest,"),
        ("top-down-chart", "charts/top_down", "arc(B, [], Body, J, J)", "arc(B, [], [], J, J)"),
        ("island", "charts/island", "[cat(B)|Found], After, I, K)", "Found, After, I, K)"),
        ("top-down", "backtracking/top_down", "by(Id, Head, Children)", "by(Id, Head, [])"),
        ("left-corner", "backtracking/left_corner", "[Tree|Sisters]", "[Tree]"),
        ("head-corner", "backtracking/head_corner", "by(Id, Head, Children)", "by(Id, Head, [])"),
        ("shift-reduce", "machinery/reductions", "by(Id, Head, Children)", "by(Id, Head, [])"),
        ("textbook-cyk", "/textbook/cyk", "[Left, Right, '.']", "['.']"),
        ("textbook-earley", "/textbook/earley", "(Found, [Cat, '.'|W", "(Found, ['.'|W"),
        ("textbook-shift-reduce", "/textbook/shift_reduce", "(Below, [Head],", "([], [Head],"),
    ],
    "too much accepted": [
        ("cyk", "charts/cyk", "constituent(C, J, K)", "constituent(C, L, K), {L >= J}"),
        ("earley", "charts/earley", "rule(B, [word(W)])", "rule(B, [word(_)])"),
        ("top-down", "backtracking/top_down", "state([], [])", "state([], _)"),
        ("left-corner", "backtracking/left_corner", "state([], [])", "state([], _)"),
        ("shift-reduce", "backtracking/shift_reduce", "Tree)], []),", "Tree)], _),"),
        ("head-corner", "backtracking/head_corner", "Tree, 0-End, 0-End", "Tree, 0-_, 0-End"),
        ("textbook-cyk", "/textbook/cyk", "arc(Right, _, Middle,", "arc(Right, _, _,"),
        ("textbook-earley", "/textbook/earley", "'.'], 0, FinalPos), F", "'.'], 0, 3), F"),
        ("textbook-shift-reduce", "/textbook/shift_reduce", "([], Stack, St", "(_, Stack, St"),
    ],
    "a file that several share": [
        ("clauses", "native/program", "(Word), _, [Word|Children],", "(Word), _, Children,"),
        ("tabled-dcg", "native/native", "Exits, arc(Head, Body,", "Exits, arc(Head, [],"),
        ("earley", "charts/fundamental", "Found+cat(B), Rest", "Found, Rest"),
    ],
}


def verdicts(library, algorithms):
    """For each algorithm, what `agrees` says on the sentences."""
    goal = (
        "use_module(library(hornparse)), current_prolog_flag(argv, [Text|Names]),"
        "load_grammar(text(Text), G),"
        f"compare_algorithms(G, {json.dumps(SENTENCES)}, Rows, [algorithms(Names)]),"
        "forall(member(row(Name, _, _, _, _, _, _, _, Agrees, _), Rows),"
        "       format('~w ~w~n', [Name, Agrees]))"
    )
    command = ("swipl", "-q", "-p", f"library={library}", "-g", goal, "-t", "halt", "--")
    done = run(*command, lines(GRAMMAR), *algorithms)
    assert done.returncode == 0, done.stderr
    found = [line.split() for line in done.stdout.splitlines()]
    return {name: {said for own, said in found if own == name} for name in algorithms}


def test_the_unbroken_files_agree():
    rows = compare(Grammar.from_text(lines(GRAMMAR)), *SENTENCES)
    assert {row.agrees for row in rows} == {True}


@pytest.mark.parametrize("faults", COPIES.values(), ids=COPIES)
def test_a_broken_copy_is_caught(tmp_path, faults):
    library = shutil.copytree(ROOT / "prolog", tmp_path / "prolog")
    for _, name, old, new in faults:
        file = library / f"{name[1:] if name[0] == '/' else STRATEGIES + name}.pl"
        text = file.read_text("utf-8")
        assert old in text, name
        file.write_text(text.replace(old, new), "utf-8")
    found = verdicts(library, [algorithm for algorithm, *_ in faults])
    assert [name for name, said in found.items() if "false" not in said] == []


def test_every_strategy_file_has_a_broken_copy():
    folder = ROOT / "prolog" / STRATEGIES
    files = {
        f"{file.parent.name}/{file.stem}"
        for kind in ("charts", "backtracking")
        for file in (folder / kind).glob("*.pl")
    }
    assert files <= {name for faults in COPIES.values() for _, name, *_ in faults}


def test_a_split_that_was_never_tried_gives_no_tree(tmp_path):
    """The chart has every constituent and every rule, but only the right-branching tree."""
    cyk = (ROOT / "prolog" / STRATEGIES / "charts/cyk.pl").read_text("utf-8")
    rules = cyk[cyk.index("inference(") :].replace("(C, J, K),", "(C, J, K), {J =:= I + 1},")
    (tmp_path / "mine.pl").write_text(rules)
    fish = Grammar.from_text("N -> N N | 'fish'")
    broken, right = compare(fish, ["fish"] * 4, algorithms=[tmp_path / "mine.pl", "cyk"])
    assert (broken.edges, broken.parses, broken.agrees) == (right.edges, 1, False)


def test_a_false_arc_with_features_is_caught(tmp_path):
    (tmp_path / "mine.pl").write_text(
        "inference(scan, [word(W, I, J), rule(A, [word(W)])], arc(A, [word(W)], [], I, J)).\n"
        "inference(pair, [constituent(B, I, J), constituent(_, J, K), rule(A, [cat(B), cat(C)])],"
        " arc(A, [cat(B), cat(C)], [], I, K)).\n"
    )
    grammar = Grammar.from_text(lines("S -> N[N=?n] V[N=?n]; N[N=pl] -> 'we'; V[N=sg] -> 'is'"))
    (row,) = compare(grammar, "we is", algorithms=[tmp_path / "mine.pl"])
    assert (row.parses, row.agrees) == (1, False)
    (tree,) = grammar.parse("we is", tmp_path / "mine.pl")
    assert str(tree) == "(S (N[N=pl] we) (V[N=sg] is))"
