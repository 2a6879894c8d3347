import functools

from hypothesis import given, note, settings
from small_grammars import grammars, language, listing, strings
from support import data_file, hornparse, lines

from pybridge import Grammar, run_suite


def explain(text, sentence):
    return Grammar.from_text(lines(text)).parse(sentence).explain()


def finding(explanation, name):
    return next((term.args for term in explanation.findings if term.name == name), None)


@functools.cache
def distance(a, b):
    if not a or not b:
        return len(a + b)
    keep = distance(a[1:], b[1:]) + (a[0] != b[0])
    return min(keep, distance(a[1:], b) + 1, distance(a, b[1:]) + 1)


def test_a_parse_needs_no_explanation():
    assert not Grammar.load("restaurant").parse("bring the meal").explain()


def test_unreachable_start():
    why = explain("N -> 'owls'; S -> N 'hoot'", "owls hoot")
    assert "The start symbol is N, but the words form S. S is unreachable from N" in why
    assert "word 2, 'hoot', where the end was expected" in why


def test_where_it_stopped():
    why = explain("S -> N 'hoot'; N -> 'owls'", "hoot owls")
    assert why.position == 1
    assert "Parsing stopped at word 1, 'hoot', where N (owls) was expected." in why


def test_expectations_pass_over_empty_categories():
    why = explain("S -> 'go' A 'home'; A -> 'now' | 'soon' |", "go")
    assert "The sentence ends where A (now, soon) or 'home' was expected." in why


def test_the_whole_explanation():
    assert Grammar.load("restaurant").parse("he brought the big meel").explain().sentences == (
        "Word 5, 'meel', is not in the grammar. Did you mean 'meal'?",
        "Parsing stopped at word 5, 'meel', where noun (waiter, meal, day) was expected.",
        "The fewest pieces that cover it are 4: [s he brought] [det the] [adj big] 'meel'",
        "A smallest repair is to replace word 5 ('meel') with 'meal': he brought the big meal",
    )


def test_each_kind_of_edit():
    text = "S -> 'a' B 'c' 'd'; B -> 'b'"
    assert "repair is to insert 'b' after word 1: a b c d" in explain(text, "a c d")
    assert "repair is to delete word 1 ('d'): a b c d" in explain(text, "d a b c d")
    assert "repair is to replace word 3 ('a') with 'c': a b c d" in explain(text, "a b a d")


def test_a_repair_keeps_close_to_the_old_word():
    text = "S -> 'an' SG | 'many' 'more' PL; SG -> 'egg' | 'owl'; PL -> 'eggs' | 'owls'"
    assert explain(text, "many more owl").repair == ("many", "more", "owls")


def test_a_grammar_without_sentences():
    assert "No words at all form S" in explain("S -> S 'x'", "x")


def test_unification_grammars():
    text = "S -> N[NUM=?n] V[NUM=?n]; N[NUM=sg] -> 'owl'; V[NUM=pl] -> 'hoot'"
    assert finding(explain(text, "owl hoot"), "clash")
    why = explain(text, "owl hoots")
    assert (why.unknown_words, why.position) == ({"hoots": ("hoot",)}, 2)
    assert "where V (hoot) was expected" in why


def test_a_word_that_a_goal_could_look_up_is_not_called_unknown():
    why = explain("s --> [W], {known(W)}, [hoot].; known(owls).", "owls")
    assert (why.unknown_words, why.position) == ({}, 2)


def fewest_pieces(grammar, words):
    heads = {rule.head for rule in grammar.rules}
    best = [0]
    for end in range(1, len(words) + 1):
        starts = [
            start
            for start in range(end)
            if start == end - 1 or any(grammar.parse(words[start:end], start=h) for h in heads)
        ]
        best.append(1 + min(best[start] for start in starts))
    return best[-1]


@settings(max_examples=50)
@given(grammars())
def test_repairs_and_covers_are_smallest(grammar):
    note(listing(grammar))
    sentences = language(grammar, 6)
    for words in [*strings(3), ("x", "?", "y"), ("y", "x", "y", "y")]:
        why = grammar.parse(words).explain()
        if cover := finding(why, "cover"):
            assert [word for piece in cover[0] for word in piece.args[1]] == list(words)
            assert len(cover[0]) == fewest_pieces(grammar, words)
        if why and sentences:
            edits, repaired = finding(why, "repair")
            assert grammar.parse(repaired)
            assert len(edits) == distance(words, tuple(repaired))
            assert len(edits) <= min(distance(words, sentence) for sentence in sentences)


def test_long_sentences_get_a_short_explanation():
    grammar = Grammar.from_text("S -> L 'y'\nL -> L 'x' | 'x'")
    assert grammar.parse(["x"] * 100).explain().repair is not None
    why = grammar.parse(["x"] * 5000).explain()
    assert why.position == 5001
    assert "no small repair" in why
    assert len(str(why)) < 200


def test_atis():
    grammar = Grammar.load(data_file("grammars/atis.cfg"))
    results = run_suite(grammar, data_file("grammars/atis_sentences.txt"))
    for words in [result.words for result in results if result.count == 0][:5]:
        why = grammar.parse(words).explain()
        assert grammar.parse(why.repair)
        assert distance(words, why.repair) <= 2


def test_parse_shows_it():
    done = hornparse("parse", "restaurant", "bring the meel")
    assert (done.returncode, done.stdout) == (1, "")
    assert "A smallest repair" in done.stderr
