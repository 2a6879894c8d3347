import json
import pickle

import pytest
from hypothesis import given, note
from small_grammars import grammars, listing
from support import ROOT, data_file, hornparse, lines

from pybridge import Grammar, Word, check_grammar


def remarks(text, *kinds):
    report = check_grammar(Grammar.from_text(lines(text)))
    return [(r.line, r.text.split(": ", 2)[2]) for r in report if r.kind in kinds]


@pytest.mark.parametrize(
    ("text", "expected", "line"),
    [
        ("S -> 'a' 'b' S | 'c' |", "regular", None),
        ("S -> S 'a' | 'b'", "regular", None),
        ("S -> 'a' T | 'c'; T -> S 'b'", "context-free", 2),
        ("S -> 'c'; S -> 'a' S 'b'", "context-free", 2),
        ("S -> T |; T -> 'a' B C; C B -> B C; 'a' B -> 'a' 'b'", "context-sensitive", 3),
        ("S -> A B; A B -> B A; B A -> 'a'", "unrestricted", 3),
        ("S -> A S |; A S -> S A", "unrestricted", 1),
        ("rule(s, [a, b]).; rule([a, b], [b, a]).", "context-sensitive", 2),
        ("s --> n(X), n(X).; n(1) --> [a].", "unification", 1),
    ],
)
def test_class(tmp_path, text, expected, line):
    (tmp_path / "g").write_text(lines(text))
    report = check_grammar(tmp_path / "g")
    assert (report.grammar_class, report.remarks[0].line) == (expected, line)
    assert str(report).startswith(f"{tmp_path / 'g'}:")


def test_left_recursion():
    text = "S -> E S 'x' | NP; NP -> NP 'too'; NP -> D 'n'; D -> NP 's' | 'the'; E ->"
    assert remarks(text, "left_recursion") == [
        (1, "hidden left recursion in S -> E S 'x': what precedes S can be empty"),
        (2, "direct left recursion in NP -> NP 'too'"),
        (3, "indirect left recursion in NP -> D 'n': D can begin with NP"),
        (4, "indirect left recursion in D -> NP 's': NP can begin with D"),
    ]


@pytest.mark.parametrize(
    ("text", "cycle"), [("P -> Q; Q -> P | 'x'", "P => Q => P"), ("X -> X B | B; B ->", "X => X")]
)
def test_names_the_cycle(text, cycle):
    ((line, message),) = remarks(text, "cycle")
    assert line == 1
    assert f"the cycle {cycle} gives" in message


def test_useless_symbols():
    text = "S -> Nuon | V | L; Noun -> 'owl'; V -> hoot; L -> 'x' L"
    assert remarks(text, "undefined", "unreachable", "unproductive") == [
        (1, "Nuon is undefined: it has no rule; did you mean Noun?"),
        (1, "S is unproductive: it cannot be built without an undefined category"),
        (2, "Noun is unreachable from the start symbol S"),
        (
            3,
            "hoot is undefined: it has no rule; if it is a word, write 'hoot', or [hoot] in Prolog",
        ),
        (3, "V is unproductive: it cannot be built without an undefined category"),
        (4, "L is unproductive: every way to expand it goes on for ever"),
    ]


def test_the_start_symbol():
    assert remarks("N -> 'owls'; S -> N 'hoot'", "unreachable") == [
        (2, "S is unreachable from the start symbol N; should S be the start symbol?")
    ]
    assert "did you mean Top?" in remarks("%start TOP; Top -> 'x'", "undefined")[0][1]


def test_unification_grammars():
    text = "s --> s(_).; s(N) --> np(N), vp.; s(_) --> np(du).; np(sg) --> [x].; vp(_) --> [y]."
    assert remarks(text, "left_recursion", "undefined", "unmatched") == [
        (2, "vp is undefined: it has no rule; with another number of arguments there is vp//1"),
        (3, "this rule can never apply: no rule's head unifies with np(du)"),
    ]
    controlled = "s --> \\+ a, (b -> c;[]), !.; a --> [x].; b --> [y].; c --> [z]."
    assert remarks(controlled, "unreachable", "undefined", "unproductive") == []


def test_a_cycle_that_features_rule_out_is_no_warning():
    report = check_grammar(data_file("grammars/feat1.fcfg"))
    assert not report.warnings
    assert "note: the cycle S => S gives infinitely many trees, unless" in str(report)


def closure(pairs):
    while more := {(a, d) for a, b in pairs for c, d in pairs if b == c} - pairs:
        pairs = pairs | more
    return pairs


@given(grammars())
def test_agrees_with_the_definitions(grammar):
    note(listing(grammar))
    heads = {rule.head for rule in grammar.rules}
    empty = {head for head in heads if grammar.parse([], start=head)}
    uses = [
        (rule.head, symbol, set(rule.body[:at]) <= empty, set(rule.body[at + 1 :]) <= empty)
        for rule in grammar.rules
        for at, symbol in enumerate(rule.body)
        if not isinstance(symbol, Word)
    ]
    below = closure({(a, b) for a, b, _, _ in uses})
    begins = closure({(a, b) for a, b, first, _ in uses if first})
    becomes = closure({(a, b) for a, b, first, last in uses if first and last})

    def found(kind):
        return [remark.subject.args for remark in check_grammar(grammar) if remark.kind == kind]

    assert {args[0] for args in found("empty")} == empty
    assert {args[0] for args in found("unreachable")} == {
        head for head in heads - {"s"} if ("s", head) not in below
    }
    assert {args[1].args[0] for args in found("left_recursion")} == {a for a, b in begins if a == b}
    assert {name for (path,) in found("cycle") for name in path} == {
        a for a, b in becomes if a == b
    }


def test_atis():
    report = check_grammar(data_file("grammars/atis.cfg"))
    assert {remark.kind for remark in report} == {"class", "left_recursion"}
    assert pickle.loads(pickle.dumps(report)) == report


def test_command(tmp_path):
    (tmp_path / "g.cfg").write_text("P -> Q\nQ -> P | 'x'\n")
    done = hornparse("check", tmp_path / "g.cfg")
    assert (done.returncode, done.stdout.splitlines()[-1]) == (0, "1 warning")
    done = hornparse("check", tmp_path / "g.cfg", "--strict", "--format", "json")
    assert done.returncode == 1
    assert json.loads(done.stdout)["remarks"][1]["kind"] == "cycle"


def test_command_on_other_kinds_of_file():
    done = hornparse("check", "restaurant-drules", "--format", "json")
    assert "warnings" in json.loads(done.stdout)
    done = hornparse("check", ROOT / "tests/toolbox/restaurant-v1.run")
    assert done.returncode == 2
    assert "not a model or a saved run" in done.stderr
