import gzip
import pickle
import unicodedata

import pytest

from pybridge import (
    Grammar,
    GrammarError,
    HornparseWarning,
    InputError,
    Rule,
    UsageError,
    Word,
)

TREE = "(s (np (d all the) (n owls)) (vp hoot))"


@pytest.mark.parametrize(
    "text",
    [
        "s -> np vp\nnp -> d n\nd -> 'all' 'the'\nn -> \"owls\"\nvp -> 'hoot'",
        "# c\n% start s\nnp->d \\\n n\ns --> np vp\nd → ‘all’ “the” ε\nn -> 'x'\n  | 'owls'\nvp -> 'hoot'",
        "word(d, [all, the]).\nrule(s, [np, vp]).\nrule(np, [d, n]).\nlex(owls, n).\nlex(hoot, vp).",
        "rule(s, [np, vp]). rule(np, [d, n]). rule(d, [[all, the]]). word(n, owls). word(vp, hoot).",
        "rule(s, [np, vp]). rule(np, [d, n]). lex([all, the], d). word(owls, n). word(hoot, vp).",
        "s → np, vp, ε.\nnp → d, n.\nd → “all the”.\nn → [‘owls’].\nvp → [hoot].",
        '/* c */ s --> np, vp.\nnp --> d, n.\nd --> "all the" ; [a].\nn --> [owls] | [mice].\nvp --> [hoot].',
        ":- table s//0.\nstart(s).\nvp --> [hoot], [].\nnp --> d, n.\ns -->\n np, vp.\nd --> [all, the].\nn --> [owls].",
    ],
)
def test_every_format_gives_the_same_tree(text):
    assert [str(tree) for tree in Grammar.from_text(text).parse("all the owls hoot")] == [TREE]


def test_python_data():
    rules = [("s", ["np", "vp"]), Rule("np", ["d", "n"]), ("vp", [Word("hoot")])]
    grammar = Grammar.from_rules(rules, {"d": ["all the"], "n": ["owls"]})
    for copy in grammar, Grammar.from_rules(grammar.rules), pickle.loads(pickle.dumps(grammar)):
        assert [str(tree) for tree in copy.parse("all the owls hoot")] == [TREE]
    assert Rule("a", ["b"]) != Rule("a", [Word("b")])


def test_text_for_a_list_is_refused():
    with pytest.raises(UsageError, match="must be a list"):
        Grammar.from_rules([("s", "np vp")])


def test_a_backslash_alone_is_a_word():
    assert Grammar.from_text("S -> '\\' 'a'").parse(["\\", "a"]).count == 1


def test_odd_category_names():
    grammar = Grammar.from_text(
        "N' -> -LRB- , \\# S/NP\n-LRB- -> '\\'\n, -> ','\n\\# -> '#'\nS/NP ->"
    )
    assert str(grammar.parse(["\\", ",", "#"])[0]) == "(N' (-LRB- \\) (, ,) (# #) (S/NP))"


@pytest.mark.parametrize(
    ("text", "line", "column", "cause"),
    [
        ("S -> A\nA -> 'x", 2, 6, "quote is not closed"),
        ("S -> A\n\nA 'x'", 3, 3, 'expected "->"'),
        ("S -> A B -> C", 1, 10, "second arrow"),
        ("  -> A", 1, 3, "category before"),
        ("S -> A [0.5", 1, 8, "expected a probability"),
        ("S -> A [1] B", 1, 12, "after a probability"),
        ("S -> A [1]\nA -> 'x'", 2, 1, "A -> 'x' has no probability"),
        ("S -> 'x' [3] | 'y' [1]", 1, 1, "S sum to 4.*normalize"),
        ("S -> A\nA B -> B A", 2, 1, "several symbols"),
        ("rule(s, [a]).\n\tword(a, [x] y).", 2, 13, "syntax error"),
        ("rule(s, [a]).\n  rule(a, b).", 2, 3, "expected a list, not b"),
        ("rule(s, [NP]).", 1, 1, "cannot be a variable"),
        ("word(n, [f(x)]).", 1, 1, "cannot be a word"),
        ("word(a, n).\ndrule(v, n, subject, left).", 2, 1, "dependency rules"),
        ("hornparse_model(pcfg,1).", None, None, "saved file of kind pcfg"),
        ("( (S (NP owls)))", None, None, "this is a treebank"),
        ("# text = a\n1\ta\t_\tX\t_\t_\t0\troot\t_\t_", None, None, "this is a treebank"),
        ("s -> np, vp.", 1, 1, 'is "-->"'),
        ("# nothing", None, None, "no rules"),
    ],
)
def test_a_fault_has_its_place_and_cause(tmp_path, text, line, column, cause):
    path = tmp_path / "faulty.txt"
    path.write_text(text)
    with pytest.raises(GrammarError, match=cause) as caught:
        Grammar.load(path)
    assert (caught.value.file, caught.value.line, caught.value.column) == (str(path), line, column)


def test_loading_runs_no_goal(tmp_path):
    mark = tmp_path / "mark"
    text = f":- open('{mark}', write, S), close(S).\nterm_expansion(_, []).\nrule(s, [[x]])."
    with pytest.warns(HornparseWarning) as caught:
        assert Grammar.from_text(text).parse("x").count == 1
    assert not mark.exists()
    assert [str(warning.message)[:10] for warning in caught] == ["<text>:1:1", "<text>:2:1"]


def test_operators_hold_only_in_their_file():
    assert Grammar.from_text(":- op(700, xfx, likes).\ns(a likes b) --> [x].").parse("x")
    with pytest.raises(GrammarError, match="syntax error"):
        Grammar.from_text("s(a likes b) --> [x].")


SAVED = "S -> A 'café'\n\nA -> 'l’œuf'\n"


@pytest.mark.parametrize(
    "data",
    [
        SAVED.encode("utf-8-sig"),
        SAVED.encode("utf-16"),
        SAVED.encode("utf-16-be"),
        SAVED.encode("cp1252"),
        SAVED.replace("\n", "\r\n").encode(),
        SAVED.replace("\n", "\r").encode(),
        SAVED.replace(" ", "\u00a0").encode(),
        unicodedata.normalize("NFD", SAVED).encode(),
        gzip.compress(SAVED.encode(), mtime=0),
    ],
    ids=range(9),
)
def test_files_as_people_save_them(tmp_path, data):
    path = tmp_path / "it's a grämmar.CFG"
    path.write_bytes(data)
    assert Grammar.load(path).parse(["l’œuf", "café"]).count == 1


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        ("S -> 'é'\n".encode() + "S -> 'é'".encode("latin-1"), ":2: this line is not UTF-8"),
        ("\nS -> 'сова'".encode("cp1251"), ":2: this line is neither UTF-8"),
        (b"PK\3\4\0\0", "not a text file"),
        (gzip.compress(SAVED.encode() * 50, mtime=0)[:-12], "cannot read"),
    ],
    ids=range(4),
)
def test_unreadable_files(tmp_path, data, cause):
    (tmp_path / "g").write_bytes(data)
    with pytest.raises(InputError, match=cause):
        Grammar.load(tmp_path / "g")


def test_missing_files(tmp_path):
    for path, cause in [
        ("no/such.cfg", "no such file"),
        ("resto", "restaurant"),
        (tmp_path, "folder"),
    ]:
        with pytest.raises(InputError, match=cause):
            Grammar.load(path)
