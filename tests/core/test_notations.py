"""The notations that courses hand out load as they are, and none is guessed in silence."""

import itertools
import math
import pickle
import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import hornparse

from pybridge import Grammar, GrammarError, HornparseWarning, UsageError
from pybridge.toolbox import check_grammar, grammar_text, transform_grammar

TREE = "(S (NP otters) (VP swim))"


def load(text, **options):
    return Grammar.from_text(text.replace(" ⏎ ", "\n"), **options)


def trees(grammar, sentence, *algorithm, **options):
    return [str(tree) for tree in grammar.parse(sentence, *algorithm, **options)]


@pytest.mark.parametrize(
    ("notation", "text"),
    [
        ("bare-words", "S -> NP VP ⏎ NP -> otters | herons ⏎ VP -> swim"),
        ("bare-words", "S --> NP VP ⏎ NP --> otters|herons ⏎ VP --> swim ⏎ Stop --> ."),
        ("bare-words", "S->NP VP ⏎ NP->otters  # a comment ⏎   | herons ⏎ VP->swim"),
        ("bare-words", "// a comment ⏎ VP -> swim // too ⏎ S -> NP, VP ⏎ NP -> herons, otters"),
        ("bare-words", "S ⏎ NP -> otters ⏎ S -> NP VP ⏎ Lexicon ⏎ VP -> swim"),
        ("bare-words", "1. S -> NP VP ⏎ 2. NP -> otters ⏎ 3. VP -> swim"),
        ("bare-words", "S: NP VP ⏎ NP: herons | otters ⏎ VP: swim"),
        ("bare-words", "S => NP VP; ⏎ NP => otters; ⏎ VP => swim;"),
        ("quoted-words", "S : NP VP ; ⏎ NP : 'herons' ⏎   | 'otters' ⏎   ; ⏎ VP : 'swim' ;"),
        ("columns", "S NP VP ⏎ NP otters ⏎ VP swim"),
        ("columns", "S NP VP ⏎ NP herons | otters ⏎ VP swim"),
        ("columns", '"S";"NP";"VP" ⏎ "NP";"otters";"" ⏎ "VP";"swim";""'),
        ("columns", "S,NP,VP ⏎ NP,otters, ⏎ VP,swim,"),
        ("columns", "VP\t_swim ⏎ NP\t_otters ⏎ S\tNP VP"),
        ("bnf", '<S> ::= <NP> <VP> ⏎ <NP> ::= herons ⏎   | otters ⏎ <VP> ::= "swim"'),
        ("bnf", "<S> -> <NP><VP> ⏎ <NP> -> otters ⏎ <VP> -> swim | ( <VP> )"),
        (
            "bnf",
            "/* over ⏎ two lines. */ ⏎ ; more ⏎ <S> ::= <NP> <VP> ⏎ <NP> ::= otters | <empty> ⏎ <VP> ::= swim",
        ),
        ("ebnf", 'S = NP, [ NP ], VP ; ⏎ NP = "otters" ; ⏎ VP = ( "swim" | "dive" ), { "on" } ;'),
        ("nltk", "S -> NP VP | Missing ⏎ NP -> 'otters' | herons ⏎ VP -> 'swim'"),
    ],
)
def test_without_weights(notation, text):
    grammar = load(text)
    assert (grammar.notation, trees(grammar, "otters swim")) == (notation, [TREE])
    assert trees(load(text, notation=notation), "otters swim") == [TREE]
    assert trees(load(grammar_text(grammar)), "otters swim") == [TREE]


def weighted(pattern, weights=(1.0, 0.75, 0.25, 1.0)):
    rules = ("S", "NP VP"), ("NP", "«otters»"), ("NP", "«herons»"), ("VP", "«swim»")
    text = "\n".join(pattern.format(*rule, p) for rule, p in zip(rules, weights, strict=True))
    return re.sub("«(.*?)»", r"'\1'" if "q" in pattern else r"\1", text).replace("q", "")


@pytest.mark.parametrize(
    "text",
    [
        *(
            weighted(f"{quotes}{{}} -> {{}}{mark}")
            for quotes in ("", "q")
            for mark in (" {}", " ; {}", ";{}", " ({})", " [{}]", " [ {} ]", " : {}", "\t{}")
        ),
        weighted("{} -> {} # {}"),
        weighted("{}->[{}] : {}"),
        weighted("{} ||| {} ||| {}", [0, math.log(0.75), math.log(0.25), 0]),
        weighted("{} {} {}", [0, math.log2(0.75), math.log2(0.25), 0]),
        weighted("{} {} {}", ["1.0", ".75", ".25", "1"]),
        weighted("{} {} {}", ["1", "3/4", "1/4", "1"]),
        weighted("{};{};{}", ["1", "0,75", "0,25", "1"]),
        weighted("{} -> {} {}", [2, 3, 1, 7]),
        weighted("{2} {0} -> {1}"),
        weighted("[{2}] {0} -> {1}"),
        weighted("{0} -> [{2}] {1}"),
        weighted("{0} {2} {1}"),
        weighted("{} -> {}, {}%", [100, 75, 25, 100]),
        weighted("q{2} {0} --> {1}", [2, 3, 1, 7]),
        weighted("{2}\t{0}\t{1}  # a comment", [1, 3, 1, 1]),
        "S->NP VP:1 ⏎ NP->otters:0.75|herons:0.25 ⏎ VP->swim:1",
        "[1.0] S -> NP VP ⏎ NP -> otters [0.75] | herons [0.25] ⏎ [1.0] VP -> swim",
        "Grammar with 4 productions (start state = S) ⏎ " + weighted("  q{} -> {} [{}]"),
        "S NP VP 1.0 ⏎ NP _otters .75 ⏎ NP _herons .25 ⏎ VP _swim 1",
        "S -> NP VP ⏎ NP -> otters 0.75 | herons 0.25 ⏎ VP -> swim",
        "S ; 1.0 ⏎ NP -> otters ; 0.75 ⏎ NP -> herons ; 0.25 ⏎ S -> NP VP ; 1.0 ⏎ VP -> swim ; 1.0",
        "4 NONTERMINAL NP ⏎ 3 UNARYRULE NP otters ⏎ 1 UNARYRULE NP herons ⏎ 2 BINARYRULE S NP VP ⏎ 2 UNARYRULE VP swim",
    ],
)
def test_weights(text):
    grammar = load(text)
    for copy in grammar, load(text, notation=grammar.notation), load(grammar_text(grammar)):
        (tree,) = copy.parse("otters swim").ranked()
        assert (str(tree), tree.probability) == (TREE, pytest.approx(0.75))


@pytest.mark.parametrize(
    ("text", "probability"),
    [
        ("# odds ⏎ 3 NP otters ⏎ 1 NP herons ⏎ 1 ROOT NP swim .", 0.75),
        ("1\tROOT\tNP\tswim\t. ⏎ 3\tNP\totters ⏎ 1\tNP\therons", 0.75),
        ("NP otters ⏎ NP herons ⏎ ROOT NP swim .", 0.5),
    ],
)
def test_root_is_the_start_wherever_it_stands(text, probability):
    best = load(text).parse("otters swim .").best()
    assert (str(best), best.probability) == (
        "(ROOT (NP otters) swim .)",
        pytest.approx(probability),
    )


def test_case_does_not_tell_words_from_categories():
    grammar = load("s --> np vp ⏎ np --> Otto | I ⏎ vp --> Swims")
    assert trees(grammar, "Otto Swims") == ["(s (np Otto) (vp Swims))"]


@pytest.mark.parametrize(
    "lexicon",
    [
        "NP otters 0.75 ⏎ NP herons 0.25 ⏎ VP swim 1",
        "otters\tNP 3 ⏎ herons\tNP 1 ⏎ swim\tVP 5",
        "3 NP otters ⏎ 1 NP herons ⏎ 1 VP swim",
        "NP -> 'otters' [0.75] | 'herons' [0.25] ⏎ VP -> 'swim' [1.0]",
        "NP -> otters 0.75 ⏎ NP -> herons 0.25 ⏎ VP -> swim 1.0",
        "word(['otters'], 'NP', 0.75). ⏎ word([herons], 'NP', 0.25). ⏎ word([swim], 'VP', 1).",
    ],
)
@pytest.mark.parametrize("rules", ["S NP VP 1.0", "2 S NP VP", "S -> NP VP"])
def test_a_lexicon_with_weights(rules, lexicon):
    best = load(rules, lexicon=lexicon.replace(" ⏎ ", "\n")).parse("otters swim").best()
    assert (str(best), best.probability) == (TREE, pytest.approx(0.75))


@pytest.mark.parametrize(
    "lexicon",
    [
        "otters NP\nswim VP NP",
        "otters: NP\nswim: NP, VP",
        "NP otters\nNP sea otters\nVP swim",
        "NP: herons otters\nVP: swim",
        "NP,herons,otters\nVP,swim",
        "NP -> herons | otters | S\nVP -> swim",
    ],
)
def test_a_lexicon_without_weights(lexicon):
    assert trees(load("S -> NP VP", lexicon=lexicon), "otters swim") == [TREE]


def test_a_lexicon_for_features_and_for_a_dcg():
    words = "N[NUM=pl] -> otters\nV[NUM=pl] -> swim\nV[NUM=sg] -> swims"
    grammar = load("S -> N[NUM=?n] V[NUM=?n]", lexicon=words)
    assert [grammar.parse(f"otters {verb}").count for verb in ("swim", "swims")] == [1, 0]
    assert load("s --> n, [swim].", lexicon="otters n").parse("otters swim").count == 1


def test_a_category_that_the_lexicon_lacks_is_undefined():
    report = check_grammar(load("S -> N V | Adj N V", lexicon="otters N\nswim V"))
    assert [remark.kind for remark in report.warnings] == ["undefined"]


def test_names_from_a_treebank():
    grammar = load(
        "S -> N S|<V-N> [1.0] ⏎ S|<V-N> -> V @S->_N [1.0] ⏎ @S->_N -> N '' [1.0] ⏎ "
        "'' -> \"''\" [1.0] ⏎ N -> 'otters' [1.0] ⏎ V -> 'nudge' [1.0]"
    )
    for copy in grammar, load(grammar_text(grammar)):
        assert trees(copy, ["otters", "nudge", "otters", "''"]) == [
            "(S (N otters) (S|<V-N> (V nudge) (@S->_N (N otters) ('' ''))))"
        ]


def test_words_from_a_treebank():
    words = ["'s", "1,000", "C++", "#", "%", "3.5", ";", "don't"]
    lexicon = "".join(f"\nW -> {word} 0.125" for word in words)
    grammar = load(f"S -> W , 1.0 ⏎ , -> , 1.0{lexicon}")
    assert grammar.words == {",", *words}
    assert grammar.parse(["#", ","]).count == 1


def test_a_category_with_phrases_is_no_word_of_its_own():
    assert load("1 ROOT PP ⏎ 1 PP PP ⏎ 1 PP by ROOT ⏎ 1 PP here").parse("here").count == math.inf


def test_a_lexicon_for_a_grammar_over_tags():
    grammar = load("S -> 'n' 'v'", lexicon="otters n\nswim v")
    assert trees(grammar, "otters swim") == ["(S (n otters) (v swim))"]


def test_comment_marks_that_are_words_and_comments_that_have_arrows():
    grammar = load("# -> means rewrites ⏎ S -> N P # one", lexicon="%\tN 2\tP 1\n--\tP 1\n# words")
    assert (grammar.words, len(grammar.rules)) == ({"%", "--"}, 4)


def test_arithmetic_keeps_its_signs_and_digits():
    grammar = load("Sum -> Sum + Term | Term ⏎ Term -> Term * Atom | Atom ⏎ Atom -> (Sum) | 1 | 2")
    assert grammar.parse(list("(1+2)*2")).count == 1


@pytest.mark.parametrize(
    ("text", "sentence"), [("S -> gate 1 ⏎ S -> gate 2", "gate 2"), ("S -> 0 S 1 | 0 1", "0 0 1 1")]
)
def test_numbers_that_are_words(text, sentence):
    assert load(text).parse(sentence).count == 1


def test_letters():
    grammar = load("S -> aSb | AB ⏎ A -> a ⏎ B -> b | ε")
    assert (grammar.notation, grammar.parse("aaabb").count) == ("letters", 1)


BOOK = """S -> NP VP
NP -> (Det) Adj* N PP+ | N
VP -> V {NP, CP}
PP -> P NP
CP -> C S
Det -> the
Adj -> big
N -> otters
V -> know
P -> near
C -> that"""


@pytest.mark.parametrize(
    "algorithm", ["engine", "earley", "top-down", "shift-reduce", "cky", "dcg"]
)
@pytest.mark.parametrize("quoted", [False, True])
def test_the_parts_of_linguistics_books_give_flat_trees(algorithm, quoted):
    grammar = load(re.sub(r"> ([a-z]+)", r"> '\1'", BOOK) if quoted else BOOK)
    assert trees(grammar, "the big big otters near otters know otters", algorithm) == [
        "(S (NP (Det the) (Adj big) (Adj big) (N otters) (PP (P near) (NP (N otters))))"
        " (VP (V know) (NP (N otters))))"
    ]


def test_flat_trees_in_copies_and_transformations():
    grammar, sentence = load(BOOK), "big big otters near otters know otters"
    (tree,) = grammar.parse(sentence).ranked()
    assert grammar.probability(tree) == pytest.approx(tree.probability)
    for copy in pickle.loads(pickle.dumps(grammar)), load(grammar_text(grammar)):
        assert trees(copy, sentence) == [str(tree)]
    normal = transform_grammar(grammar, "cnf")
    assert [*map(str, normal.restore(normal.parse(sentence)[0]))] == [str(tree)]


def test_a_name_with_rules_stays_a_name():
    grammar = load("S -> NP* S+VP (Adv) ⏎ NP* -> 'otters' ⏎ S+VP -> 'swim' ⏎ Adv -> 'on'")
    assert trees(grammar, "otters swim") == ["(S (NP* otters) (S+VP swim))"]


def test_features_agree_across_a_repetition():
    grammar = load(
        "NP -> A[N=?n]* H[N=?n] ⏎ A[N=1] -> 'a' ⏎ A[N=2] -> 'b' ⏎ H[N=1] -> 'h'",
    )
    assert [grammar.parse(words).count for words in ("a a a h", "a b a h")] == [1, 0]
    assert len(grammar.parse("a a a h")[0]) == 4


PARTS = st.recursive(
    st.sampled_from([("'a'", "a"), ("'b'", "b")]),
    lambda part: st.one_of(
        st.tuples(part, part).map(lambda p: (f"{p[0][0]} {p[1][0]}", p[0][1] + p[1][1])),
        st.tuples(part, part).map(
            lambda p: (f"{{{p[0][0]}, {p[1][0]}}}", f"(?:{p[0][1]}|{p[1][1]})")
        ),
        st.tuples(part, st.sampled_from(["", "*", "+"])).map(
            lambda p: (f"({p[0][0]}){p[1]}", f"(?:{p[0][1]}){p[1] or '?'}")
        ),
    ),
    max_leaves=6,
)


@settings(max_examples=60)
@given(st.lists(PARTS, min_size=1, max_size=2))
def test_parts_mean_what_regular_expressions_do_and_count_once(bodies):
    grammar = load("S -> " + " | ".join(written for written, _ in bodies), notation="book")
    pattern = re.compile("|".join(regular for _, regular in bodies))
    for length in range(5):
        for words in itertools.product("ab", repeat=length):
            flat = [" ".join(["(S", *words]) + ")"] if pattern.fullmatch("".join(words)) else []
            assert trees(grammar, words) == flat


def test_a_word_with_a_space():
    grammar = load("S -> N 'swim' ⏎ N -> 'sea otters' | 'sea' | 'St. Kilda wrens'")
    for sentence in "sea otters swim", "Sea otters swim.", ["sea otters", "swim"]:
        assert [tree.leaves() for tree in grammar.parse(sentence)] == [["sea otters", "swim"]]
    assert [grammar.parse(text).count for text in ("sea swim", "St. Kilda wrens swim")] == [1, 1]


@pytest.mark.parametrize(
    ("text", "doubt", "other"),
    [
        ("S -> NP 'swim' ⏎ NP -> otters | herons", "--notation nltk", "nltk"),
        ("S -> NP Vp ⏎ NP -> otters ⏎ VP -> swim", "Vp has no rule.*did you mean VP", None),
        ("1 S -> NP VP ⏎ 2 NP -> otters ⏎ 3 VP -> swim", "labels", "weight-first"),
        ("S -> A 1 ⏎ S -> A 2 ⏎ A -> a", "not taken as a weight", "weight-last"),
        ("S -> V (N | S) ⏎ V -> swim ⏎ N -> otters", "A, B or nothing", "ebnf"),
        ("S -> NP ⏎ NP -> ( S ) otters", "taken as a word", "book"),
        ("S -> aSB | aB ⏎ aB -> ab", "aB was taken as one category", None),
        ("S NP ⏎ NP otters herons minks", "one phrase", None),
        ("<s> ::= { <s> } x", "optional and repeated", "bnf"),
        ("S NP 1.0 ⏎ NP otters 0.5 ⏎ NP herons 0.1", "NP sum to 0.6.* left as they are", None),
    ],
)
def test_two_readings_are_said(text, doubt, other):
    with pytest.warns(HornparseWarning, match=doubt):
        grammar = load(text)
    assert any(re.search(doubt, remark.text) for remark in check_grammar(grammar).warnings)
    if other:
        assert load(text, notation=other).rules != grammar.rules
        assert load(f"%notation {other} ⏎ {text}").notation == other


def test_probabilities_that_miss_their_sum_stay_or_are_scaled():
    text = "S NP 1.0 ⏎ NP otters 0.3 ⏎ NP herons 0.1"
    with pytest.warns(HornparseWarning):
        grammar = load(text)
    for copy, expected in (load(grammar_text(grammar)), 0.3), (load(text, normalize=True), 0.75):
        assert copy.parse("otters").best().probability == pytest.approx(expected)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("S -> NP VP ⏎   <NP agr> = <VP agr>", "PATR"),
        ("Rule S -> NP VP: ⏎   <NP agr> = <VP agr>.", "PATR"),
        ('{ ⏎ "S": [["NP", "VP"]] ⏎ }', "JSON"),
        ('{"S": ["NP VP"]}', "JSON"),
        ('main -> np "swim" {% id %} ⏎ np -> "otters"', "nearley"),
        ('<?xml version="1.0"?> ⏎ <grammar/>', "XML"),
        ("(S -> NP VP) ⏎ (NP -> otters)", "Lisp"),
        ("import nltk ⏎ g = nltk.CFG.fromstring(text)", "Python"),
        ("The otters swim . ⏎ A heron waits by the river .", "does not look like a grammar"),
        ("1 S NP VP ⏎ 1 NP otters ⏎ VP swim", ":3:1: expected a weight"),
        ("S -> NP ; 1.0 ⏎ NP -> otters ; 0.5 ⏎ NP -> herons", ":3:1: NP -> 'herons' has no prob"),
        (
            "S -> N ; 1.0 why ⏎ N -> a ; 0.5 ⏎ N -> b ; 0.5",
            ":1:1: a probability belongs once at the end",
        ),
        ("1 UNARYRULE S a ⏎ 1 BINARYRULE S S", ":2:1: expected a count"),
    ],
)
def test_a_refusal_says_what_the_file_is(text, cause):
    with pytest.raises(GrammarError, match=cause):
        load(text)


def test_bad_options():
    with pytest.raises(UsageError, match="did you mean bare-words"):
        load("S -> a", notation="bare_words")
    with pytest.raises(GrammarError, match="<lexicon>:1:1: no column"):
        load("S -> N", lexicon="otters X")


def test_the_command_line(tmp_path):
    (tmp_path / "rules").write_text("1 VP V\n1 ROOT NP VP\n")
    (tmp_path / "words").write_text("otters\tNP 3\nherons\tNP 1\nswim\tV 1\n")
    files = tmp_path / "rules", "--lexicon", tmp_path / "words"
    said = hornparse("check", *files).stdout.splitlines()[0]
    assert re.search("weight-first.*'herons' 'otters' 'swim'.*start symbol is ROOT.*scaled", said)
    done = hornparse(
        "parse",
        *files,
        "--notation",
        "weight-first",
        "--input",
        "-",
        "--count",
        "--gold-tags",
        "--unknown",
        "NP,V",
        stdin="minks/NP dive\n",
    )
    assert (done.stdout, done.stderr) == ("1\n", "")
