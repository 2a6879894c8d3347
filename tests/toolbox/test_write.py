import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from small_grammars import grammars

from pybridge import (
    Grammar,
    HornparseWarning,
    InputError,
    RefusalError,
    Rule,
    UsageError,
    Word,
    grammar_text,
    save_grammar,
    transform_grammar,
)

FORMATS = ["arrow", "facts", "dcg"]
AWKWARD = [
    *["o'clock", '"', "'\"", "\\", "señal", "¬", "[]", "{}", "!", ".", ",", "|", "#", "%", "X"],
    *["->", "-->", "a->b", "→", "PRP$", "-LRB-", "N'", "40 000", "12", "1.5", "S/NP", "a[b]"],
    *["_", ":-", "\\+", "dynamic", "call", "start", "end_of_file", "$VAR", "f(x)", "“", "猫"],
]


def assert_reads_back(grammar, form):
    again = Grammar.from_text(grammar_text(grammar, form))
    assert (again.start, set(again.rules)) == (grammar.start, set(grammar.rules))


def using(name):
    rules = [Rule(name, [name, Word(name), name]), Rule(name, [Word(name)]), Rule(name, [name])]
    return Grammar.from_rules(rules)


@pytest.mark.parametrize("form", FORMATS)
@settings(max_examples=40)
@given(grammar=grammars())
def test_random_grammars(form, grammar):
    assert_reads_back(grammar, form)


@pytest.mark.parametrize("form", FORMATS)
def test_awkward_names(form):
    for name in AWKWARD:
        assert_reads_back(using(name), form)


@pytest.mark.parametrize("form", ["facts", "dcg"])
@given(name=st.text(st.characters(codec="utf-8", min_codepoint=1), max_size=4))
def test_prolog_formats_take_any_name(form, name):
    assert_reads_back(using(name), form)


@given(name=st.text("ab'\"\\|[]#%->→ε .()/’", min_size=1, max_size=4))
def test_arrows_take_any_visible_word(name):
    assert_reads_back(Grammar.from_rules([Rule(f"c{name}", [Word(name), f"c{name}"])]), "arrow")


@pytest.mark.parametrize("name", ["", "two\nlines", "e\u0301"])
def test_what_arrows_cannot_spell_is_refused(name):
    with pytest.raises(RefusalError, match="facts and dcg can"):
        grammar_text(using(name))
    assert_reads_back(using(name), "facts")


@pytest.mark.parametrize("form", FORMATS)
def test_start_symbol_and_empty_language(form):
    assert_reads_back(Grammar.from_text("N -> 'owls'\nS -> N 'hoot'", start="S"), form)
    assert_reads_back(transform_grammar(Grammar.from_text("S -> S"), "remove-useless"), form)


def test_nltk_reads_what_is_written():
    nltk = pytest.importorskip("nltk")
    source = Grammar.from_text("S -> S 'x' ',' [1e-07] | 'x' [0.9999999]")
    for name in "cnf", "paull", "left-corner":
        result = transform_grammar(source, name)
        read = nltk.PCFG.fromstring(grammar_text(result)).productions()
        assert [p.prob() for p in read] == pytest.approx([r.probability for r in result.rules])


def test_a_dcg_keeps_its_goals_and_helpers():
    text = "s(N) --> w(N), (w(N) ; []).\nw(N) --> [W], {lex2(W, N)}.\nlex2(a, 1).\nlex2(b, 2)."
    source = Grammar.from_text(text)
    again = Grammar.from_text(grammar_text(source, "dcg"))
    assert [again.parse(s).count for s in ["a a", "a b", "b"]] == [1, 0, 1]
    with pytest.raises(RefusalError, match="format dcg"):
        grammar_text(source, "arrow")


def test_files(tmp_path):
    source = Grammar.load("restaurant")
    for name in "g.pcfg", "g.pl", "g.pl.gz":
        save_grammar(source, tmp_path / name)
        assert set(Grammar.load(tmp_path / name).rules) == set(source.rules)
    with pytest.warns(HornparseWarning, match="comments"):
        save_grammar(source, tmp_path / "g.dcg")
    assert "s --> np, vp.  % 0.8" in (tmp_path / "g.dcg").read_text()
    with pytest.raises(InputError, match="does not exist"):
        save_grammar(source, tmp_path / "missing" / "g.cfg")
    with pytest.raises(UsageError, match="arrow, facts or dcg"):
        grammar_text(source, "yacc")
