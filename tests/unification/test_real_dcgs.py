"""DCGs as textbooks and students write them. The right answer is that of phrase/2."""

import pickle

import pytest
from support import hornparse

from pybridge import (
    Grammar,
    GrammarError,
    HornparseWarning,
    Term,
    check_grammar,
    compare,
    generate_sentences,
    grammar_text,
    parse_many,
    trace,
)

HUM = "s --> subj(N), act(N).\nsubj({}) --> [moths].\nact(N) --> [hum], {{{}}}."
DIGITS = "n(N) --> ds(Ds), {number_codes(N, Ds)}.\nds([D|Ds]) --> d(D), ds(Ds).\nds([D]) --> d(D).\nd(D) --> [D], {code_type(D, digit)}."
APPEND = "s(Z) :- np(X), vp(Y), append(X, Y, Z).\nnp(Z) :- append(X, Y, Z), det(X), n(Y).\nvp([hums]).\ndet([the]).\nn([moth])."

CASES = {
    "negation sees its mother": (HUM.format("many", r"\+ N = one"), "moths hum", ["s"]),
    "a test sees its mother": (HUM.format("one", r"N \== one"), "moths hum", []),
    "two numbers": ("s --> np(sg).\ns --> np(pl).\nnp(_) --> [sheep].", "sheep", ["s", "s"]),
    "one number twice": ("s --> np(_).\ns --> np(pl).\nnp(pl) --> [owls].", "owls", ["s"]),
    "strings": ('s(W) --> [W], {member(W, ["moth", "gnat"])}.', "moth", ['s("moth")']),
    "a gloss": ('s(G) --> [W], {gloss(W, G)}.\ngloss(moth, "moth").', "moth", ['s("moth")']),
    "number facts": ("d(D) --> [D], {digit(D)}.\ndigit(1).", "1", ["d(1)"]),
    "lists among rules": (
        "s --> bug, [V], {act(V)}.\nbug --> [gnat].\nbug([moth|R], R).\nact(hums).", "moth hums", ["s"]),
    "lists alone": (
        "s(A, C) :- bug(A, B), act(B, C).\nbug([moth|R], R).\nact([hums|R], R).", "moth hums", ["s"]),
    "a cut after the last list": (
        "s(A, C) :- n(A, B), vp(B, C).\nvp(A, B) :- v(A, B), !.\nvp(A, C) :- v(A, B), n(B, C).\n"
        "n([moths|R], R).\nv([eat|R], R).", "moths eat moths", ["s"]),
    "a cut before it": (
        "s(A, C) :- n(A, B), vp(B, C).\nvp(A, C) :- v(A, B), !, C = B.\nvp(A, C) :- v(A, B), n(B, C).\n"
        "n([moths|R], R).\nv([eat|R], R).", "moths eat moths", []),
    "a cut in a clause that looks at its list": (
        "s --> n, vp.\nvp(A, B) :- v(A, B), A = [eat|_], !.\nvp(A, C) :- v(A, B), n(B, C).\n"
        "n([moths|R], R).\nv([eat|R], R).", "moths eat moths", ["s"]),
    "a rule that failed leaves no trace": ("s(T) --> [a], {T = x}, {fail}.\ns(_) --> [a], !.", "a", ["s(_)"]),
    "a variable is pushed back": ("s(W) --> peek([W]), [_].\npeek(Ws), Ws --> Ws.", "moth", ["s(moth)"]),
    "a category is pushed back": ("s --> gap, bug, [hums].\ngap, bug --> [it].\nbug --> [moth].", "it hums", ["s"]),
    "a list that must end": (
        "s(A, T) :- n(A, B), v(B, []), T = yes.\nn([moths|R], R).\nv([eat|R], R).", "moths eat", ["s(yes)"]),
    "lists of both kinds": (
        "u(A) :- s(A, []).\nu(A) :- s(A, [W|B]), link(W), u(B).\nlink(and).\ns(A, C) :- n(A, B), n(B, C).\nn([o|R], R).",
        "o o and o o", ["u"]),
    "append with a cut": (
        "s(Z) :- append(X, Y, Z), n(X), vp(Y), !.\nvp([eat|X]) :- n(X).\nn([moths]).", "moths eat moths", ["s"]),
    "append with a cut and a meaning": (
        "s(Z, M) :- append(X, Y, Z), n(X, M), vp(Y), !.\nvp([eat|X]) :- n(X, _).\nn([moths], 1).\nn([moths], 2).",
        "moths eat moths", ["s(1)"]),
    "a driver is no start symbol": ("s --> [moth].\ntest(S) :- s(S, [stop]).", "moth", ["s"]),
    "lists above rules": ("bug --> [moth].\ns(A, C) :- bug(A, B), bug(B, C).", "moth moth", ["s"]),
    "lists first": ("s(A, C, s(N)) :- n(A, B, N), B = [hums|C].\nn([moth|R], R, n).", "moth hums", ["s(s(n))"]),
    "pairs": ("s(A-C) :- n(A-B), n(B-C).\nn([W|R]-R) :- word(n, W).\nword(n, moth).", "moth moth", ["s"]),
    "connects": (
        "s(A, C) :- n(A, B), c(B, hums, C).\nn(A, B) :- c(A, moth, B).\nc([W|S], W, S).", "moth hums", ["s"]),
    "lists that look ahead": (
        "s --> n, [_].\nn(A, B) :- A = [moth|B], \\+ B = [moth|_].", "moth hums", ["s"]),
    "append": (APPEND, "the moth hums", ["s"]),
    "append fails": (APPEND, "moth the hums", []),
    "empty brackets": ("s --> [moth, hums].\ndemo() :- phrase(s, _).", "moth hums", ["s"]),
    "a driver": ("s --> [x], {true}.\ngo :- read(X), nosuch(X), halt.\nuser:portray(_).\nrule(a, b).", "x", ["s"]),
    "an unused compound token": ("s --> [moth, hums].\nchunk(W) --> [tag(W)].", "moth hums", ["s"]),
    "compound tokens": ("chunk(W) --> [tag(W)].", [Term("tag", "moth")], ["chunk(moth)"]),
    "compound tokens as text": ("c(A, B) --> [t(A, B)].", "[t(a, 1)]", ["c(a, 1)"]),
    "a variable body": ("s --> {entry(Ws)}, Ws.\nentry([hawk, moth]).", "hawk moth", ["s"]),
    "call": ("s --> twice(n).\ntwice(C) --> C, call(C).\nn --> [moth].", "moth moth", ["s"]),
    "a full stop": ("s --> [moth], stop(.).\nstop(X) --> [X].", "moth .", ["s"]),
    "any token": ("s(A, B, C) --> [A, B, C].", "a , b", ["s(a, ',', b)"]),
    "operators": (
        ":- op(500, xfy, &).\ns(small(X) & hums(X)) --> [one, hums].", "one hums", ["s(small(_A)&hums(_A))"]),
    "a repeated rule": ("s --> bug, [hums].\nbug --> [moth].\nbug --> [moth].", "moth hums", ["s"]),
    "a cut": ("s(X) --> a(X), !.\na(1) --> [x].\na(2) --> [x].", "x", ["s(1)"]),
    "the order of a choice": (
        "s(X-Y) --> a(X), ({X = 2, Y = l} ; {Y = r}), !.\na(1) --> [].\na(2) --> [].", "", ["s(1-r)"]),
    "pushback": ("s(X) --> peek(X), [_].\npeek(X), [X] --> [X].", "moth", ["s(moth)"]),
    "a gap pushed back": ("s(X) --> mark, [gap(X)].\nmark, [gap(who)] --> [who].", "who", ["s(who)"]),
    "a count from above": ("s --> n(2).\nn(0) --> [].\nn(N) --> {N > 0, M is N - 1}, [x], n(M).", "x x", ["s"]),
    "a list from above": ("s --> n([a, b]).\nn(L) --> [W], {member(W, L)}.", "b", ["s"]),
    "growth that a mother bounds": ("s --> a(f(f(0))).\na(f(N)) --> a(N).\na(0) --> [x].", "x", ["s"]),
    "left recursion with a test": (
        "s(N) --> e(one, N).\ne(K, N) --> e(K, M), [x], {N is M + 1}.\ne(K, 0) --> {K \\== two}.", "x x", ["s(2)"]),
    "a cycle on the way": (
        "s(M) --> [it], t(M).\nt(M) --> [is], x(P, some(M, P)).\nx(V, V) --> [].\nx(_, _) --> [red].", "it is red", ["s(_)"]),
    "a counter": ("s(A, B) --> n(A), n(B).\nn(N) --> [x], {gensym(x, N)}.", "x x", ["s(x1, x2)"]),
    "a tabled helper": (
        ":- table isa/2.\ns --> [W], {isa(W, c)}.\nisa(X, Z) :- isa(X, Y), isa(Y, Z).\nisa(a, b).\nisa(b, c).", "a", ["s"]),
    "its own append": ("s(X) --> [a], {append(X, 1, 2)}.\nappend(mine, _, _).", "a", ["s(mine)"]),
    "a lambda": ("s(L) --> [a], {maplist([X, Y]>>(Y is 2 * X), [1, 2], L)}.", "a", ["s([2, 4])"]),
    "setof": ("s(L) --> [a], {setof(X, Y^p(X, Y), L)}.\np(2, a).\np(1, b).", "a", ["s([1, 2])"]),
    "codes": (DIGITS, "120", ["n(120)"]),
    "letters and spaces": (
        "s([C|Cs]) --> [C], {char_type(C, alpha)}, !, s(Cs).\ns([gap|Cs]) --> [_], s(Cs).\ns([]) --> [].", "a b", ["s([a, gap, b])"]),
    "a clause that cannot be followed": (
        "s(A, C) :- n(A, B), v(B, C).\nn([moth|R], R).\nv(A, B) :- select(hums, A, B).", "moth hums", ["s"]),
    "append with a test": (APPEND + "\nvp(Z) :- length(Z, 2), last(Z, too).", "the moth x too", ["s"]),
    "an unused cut": ("s --> [x, y].\nunused --> [x], !, ([y] -> [] ; call(s)).\nhand_written(a, b).", "x y", ["s"]),
    "a meaning that is compared": (
        "s(X^M) --> a(X^M), a(X^M).\na(X^f(M)) --> b(X^M).\nb(_^1) --> [x].\nb(_^2) --> [x].\nb(_^3) --> [y].", "x x", ["s(_^f(1))", "s(_^f(2))"]),
    "a script": ("#!/usr/bin/env swipl\ns --> [x].", "x", ["s"]),
    "letters": ('s --> "a", s, "b".\ns --> "".', "aabb", ["s"]),
    "letters as words": ('s --> "a", s, "b".\ns --> "".', "a a b b", ["s"]),
    "two ways to spell": ('s --> "ab".\ns --> "a", b.\nb --> "b".', "ab", ["s", "s"]),
    "spaces": ('s --> "the", ws, "owl".\nws --> " ", ws.\nws --> " ".', "the  owl", ["s"]),
    "chars": (":- set_prolog_flag(double_quotes, chars).\ns(L) --> [L], \"b\", {member(L, \"xa\")}.", "ab", ["s(a)"]),
    "a library": (
        ":- use_module(library(dcg/basics)).\ns(A+B) --> integer(A), blanks, \"+\", blanks, integer(B).", "12 + 3", ["s(12+3)"]),
    "constraints": (":- use_module(library(clpfd)).\ns(N) --> {N #= 2 * M}, [M].", "4", ["s(8)"]),
    "senses": ("s(s(N)) --> n(N).\nn(n(S)) --> [W], {sense(W, S)}.\nsense(bank, 1).\nsense(bank, 2).", "bank", ["s(s(n(1)))", "s(s(n(2)))"]),
    "senses handed on": (
        "s(s(N)) --> n(N).\nn(T) --> [bank], {member(S, [1, 2])}, {T = n(S)}.", "bank", ["s(s(n(1)))", "s(s(n(2)))"]),
    "a goal reaches into a tree": (
        "s(T) --> n(T, N), {member(N, [sg, pl])}.\nn(n(N), N) --> [sheep].", "sheep", ["s(n(pl))", "s(n(sg))"]),
}  # fmt: skip


@pytest.mark.parametrize(("text", "sentence", "solutions"), CASES.values(), ids=CASES)
def test_the_solutions_are_those_of_phrase(text, sentence, solutions):
    grammar = pickle.loads(pickle.dumps(Grammar.from_text(text)))
    assert sorted(grammar.parse(sentence).bindings()) == solutions


# A grammar that can be read over words and over characters is written as the one over words.
OVER_BOTH = {"letters", "two ways to spell", "chars"}
EARLY_CUTS = {"a cut after the last list", "a cut in a clause that looks at its list"}


@pytest.mark.parametrize("name", sorted(EARLY_CUTS))
def test_a_copy_whose_cuts_differ_gets_a_warning(name):
    with pytest.warns(HornparseWarning, match="may parse fewer"):
        grammar_text(Grammar.from_text(CASES[name][0]), "dcg")


@pytest.mark.parametrize("name", sorted(CASES.keys() - OVER_BOTH - EARLY_CUTS))
def test_a_written_copy_has_the_same_solutions(name):
    text, sentence, solutions = CASES[name]
    copy = Grammar.from_text(grammar_text(Grammar.from_text(text), "dcg"))
    assert sorted(copy.parse(sentence).bindings()) == solutions


def test_the_choice_is_told_once(capsys):
    grammar = Grammar.from_text(HUM.format("many", r"\+ N = one"))
    assert [grammar.parse("moths hum").algorithm for _ in range(2)] == ["dcg", "dcg"]
    (line,) = capsys.readouterr().err.splitlines()
    assert line.startswith("note: <text>:3:1: using the algorithm dcg")
    assert "comes from a higher rule" in line


@pytest.mark.parametrize(
    "text",
    [
        "s --> a(N), b(N).\na(1) --> [x].\nb(N) --> n(N), {N \\== 2}.\nn(1) --> [y].",
        "s --> a(N), b(N).\na(1) --> [x].\nb(N) --> [W], {lex(W, N), \\+ N = 2}.\nlex(y, 1).",
        "s --> [x, y].\nunused --> [z], !.",
    ],
)
def test_the_engine_is_kept_where_it_is_sound(text, capsys):
    forest = Grammar.from_text(text).parse("x y")
    assert (forest.algorithm, forest.count, capsys.readouterr().err) == ("engine", 1, "")


def test_a_named_algorithm_may_be_unsound():
    grammar = Grammar.from_text(HUM.format("many", r"\+ N = one"))
    with pytest.warns(HornparseWarning, match="engine may find other solutions"):
        assert grammar.parse("moths hum", "engine").count == 0
    assert grammar.parse("moths hum", "top-down").count == 1
    rows = {row.algorithm: row.agrees for row in compare(grammar, "moths hum")}
    assert [rows[name] for name in ("engine", "dcg", "top-down")] == [False, True, True]
    assert trace(grammar, "moths hum").algorithm == "dcg"


def test_tables_under_a_cut_are_not_trusted():
    grammar = Grammar.from_text("s --> e, !.\ne --> e, [x].\ne --> [x].")
    with pytest.warns(HornparseWarning, match="check the answers"):
        grammar.parse("x")


@pytest.mark.parametrize(
    "name",
    [
        "two numbers",
        "one number twice",
        "append",
        "strings",
        "senses",
        "an unused cut",
        "a meaning that is compared",
    ],
)
def test_all_algorithms_agree(name):
    text, sentence, solutions = CASES[name]
    rows = compare(Grammar.from_text(text), sentence)
    assert {row.status for row in rows} <= {"ended", "refused"}
    ended = [row for row in rows if row.status == "ended"]
    assert len(ended) > 10
    assert {(row.parses, row.agrees) for row in ended} == {(len(solutions), True)}


def test_each_tree_has_its_own_number():
    forest = Grammar.from_text(CASES["two numbers"][0]).parse("sheep")
    assert sorted(map(str, forest)) == ["(s (np(pl) sheep))", "(s (np(sg) sheep))"]


@pytest.mark.parametrize(
    "directive",
    ["consult(words)", "[words]", "include('words.pl')", "ensure_loaded(sub/more)", "use_module(ops)"],
)  # fmt: skip
def test_the_files_of_a_grammar_are_followed(tmp_path, directive):
    (tmp_path / "sub").mkdir()
    (tmp_path / "words.pl").write_text("bug --> [moth].")
    (tmp_path / "sub" / "more.pl").write_text(":- ['../words'], ['../main'].")
    (tmp_path / "ops.pl").write_text(
        ":- module(ops, [bug//0, op(200, xfy, &)]).\nbug --> own.\nown --> [moth]."
    )
    rest = "\nown(a & b) --> [].\nown --> [gnat]." if "ops" in directive else ""
    (tmp_path / "main.pl").write_text(f":- {directive}.\ns --> bug, [hums].{rest}")
    grammar = Grammar.load(tmp_path / "main.pl")
    assert [grammar.parse(f"{bug} hums").count for bug in ("moth", "gnat")] == [1, 0]


@pytest.mark.parametrize("name", ["'../words'", "link", "'linked/words'", "'{outside}/words.pl'"])
def test_a_file_outside_needs_trust(tmp_path, name):
    (tmp_path / "words.pl").write_text("bug --> [moth].")
    own = tmp_path / "own"
    own.mkdir()
    (own / "link.pl").symlink_to(tmp_path / "words.pl")
    (own / "linked").symlink_to(tmp_path)
    (own / "main.pl").write_text(f":- consult({name.format(outside=tmp_path)}).\ns --> bug.")
    with pytest.raises(GrammarError, match=r"main.pl:1:1: .*own folder.*--trust"):
        Grammar.load(own / "main.pl")
    assert Grammar.load(own / "main.pl", trust=True).parse("moth").count == 1


def test_a_later_file_replaces_a_predicate(tmp_path):
    (tmp_path / "words.pl").write_text("bug --> [moth].")
    (tmp_path / "main.pl").write_text(":- [words, missing].\ns --> bug.\nbug --> [gnat].")
    with pytest.warns(HornparseWarning) as caught:
        grammar = Grammar.load(tmp_path / "main.pl")
    assert "no file missing" in str(caught[0].message)
    assert "words.pl:1:1: a later file defines bug/2" in str(caught[1].message)
    assert [grammar.parse(bug).count for bug in ("moth", "gnat")] == [0, 1]


def test_check_names_a_repeated_rule():
    said = str(check_grammar(Grammar.from_text(CASES["a repeated rule"][0])))
    assert "repeats the rule of line 2" in said
    assert "Prolog would answer twice" in said


def test_a_start_symbol_with_its_arity():
    text = "s --> [moth].\ns(x) --> [gnat]."
    assert list(Grammar.from_text(text, start="s//1").parse("gnat").bindings()) == ["s(x)"]
    assert "--start s//1" in Grammar.from_text(text).parse("gnat").explain()


def test_the_start_symbol_binds_the_tree():
    grammar = Grammar.from_text("np(N) --> n(N).\nn(_) --> [sheep].")
    assert str(grammar.parse("sheep", start="np(pl)")[0]) == "(np(pl) (n(pl) sheep))"


@pytest.mark.parametrize(
    "command", [["generate"], ["parse", "owls x"], ["trace", "owls x"], ["suite", "lines"]]
)
def test_commands_name_a_likelier_start(tmp_path, command):
    (tmp_path / "g.pl").write_text("n(pl) --> [owls].\ns --> n(_), [hoot].")
    (tmp_path / "lines").write_text("1 : owls hoot")
    assert "--start s" in hornparse(command[0], "g.pl", *command[1:], cwd=tmp_path).stderr


def test_an_open_list_of_gaps(capsys):
    text = "s(I, O) --> x(I, M), [stings], x(M, O).\nx(G, G) --> [wasp].\nx([_|G], G) --> []."
    grammar = Grammar.from_text(text)
    assert grammar.parse("wasp stings wasp").count == 1
    assert capsys.readouterr().err == ""
    assert grammar.parse("stings").count == 1
    assert "--start 's([],[])'" in capsys.readouterr().err


@pytest.mark.parametrize(
    ("text", "start", "first"),
    [
        ("s --> [W], {bug(W, _)}.\nbug(moth, number(sg)).", None, ("moth",)),
        ("echo([]) --> [].\necho([W|T]) --> [W], echo(T).", "echo([moth])", ("moth",)),
        (CASES["strings"][0], None, ("moth",)),
        (CASES["number facts"][0], None, ("1",)),
        (APPEND, None, ("the", "moth", "hums")),
    ],
)
def test_generation(text, start, first):
    assert tuple(next(generate_sentences(Grammar.from_text(text), start=start))) == first


ATTACHMENT = {
    "a tree": "np(np(N)) --> n(N).\nnp(np(A, B)) --> np(A), pp(B).\npp(pp(of, A)) --> [of], np(A).\nn(n(W)) --> [W], {noun(W)}.\nnoun(x).",
    "a goal": "np(x, sg) --> [x].\nnp(T, N) --> np(A, N), [of], np(B, _), {T =.. [of, A, B]}.",
    "an accumulator": "np(T) --> [x], more(x, T).\nmore(T, T) --> [].\nmore(A, T) --> [of], np(B), more(of(A, B), T).",
    "application": "np(X^x(X)) --> [x].\nnp(X^and(P, Q)) --> np(X^P), pp(X^Q).\npp(X^of(X, Y, P)) --> [of], np(Y^P).",
    "quantifiers": "s(S) --> np((X^end(X))^S).\nnp((X^S)^a(X, R, S)) --> n(X^R).\nn(X^x(X)) --> [x].\nn(X^and(P, Q)) --> n(X^P), [of], np((Y^of(X, Y))^Q).",
    "a meaning": "NP[SEM=<of(?a,?b)>] -> NP[SEM=?a] 'of' NP[SEM=?b]\nNP[SEM=<it>] -> 'x'",
}  # fmt: skip


@pytest.mark.parametrize("text", ATTACHMENT.values(), ids=ATTACHMENT)
def test_what_is_only_built_does_not_defeat_packing(text):
    grammar = Grammar.from_text(text)
    forest = grammar.parse("x" + " of x" * 20)
    assert forest.count == 6_564_120_420
    assert next(forest.bindings()).count("of") == 20
    assert len(set(grammar.parse("x" + " of x" * 4).bindings())) == 14


def test_the_command_shows_the_answer(tmp_path):
    (tmp_path / "meaning.pl").write_text(CASES["operators"][0])
    (tmp_path / "tree.pl").write_text(
        "s(top(N, v(hoot))) --> n(N), [hoot].\nn(bird(owls)) --> [owls]."
    )
    listed = hornparse("parse", "meaning.pl", "one hums", "--format", "bindings", cwd=tmp_path)
    assert listed.stdout == "s(small(_A)&hums(_A))\n"
    assert "small(_A)&hums(_A)" in hornparse("parse", "meaning.pl", "one hums", cwd=tmp_path).stdout
    drawn = hornparse("parse", "tree.pl", "owls hoot", cwd=tmp_path).stdout
    assert "bird" in drawn
    assert "(" not in drawn


def test_a_forest_over_characters_travels():
    grammar = Grammar.from_text('s(f(X)) --> "ab", s(X).\ns(0) --> "c".')
    forests = [
        *parse_many(grammar, ["abc"] * 40, jobs=2),
        pickle.loads(pickle.dumps(grammar.parse("abc"))),
    ]
    assert {binding for forest in forests for binding in forest.bindings()} == {"s(f(0))"}
