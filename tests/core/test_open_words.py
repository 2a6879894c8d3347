"""Tagged input, and words that the lexicon lacks."""

import pickle

import pytest
from support import lines, swipl

from pybridge import Grammar, InputError, UsageError

RULES = """S -> NP VP; NP -> Det N | N; VP -> V | V NP | V 'with' NP
Det -> 'the'; N -> 'fish' | 'otters'; V -> 'fish' | 'swim'"""


def trees(text, sentence, *algorithm, **options):
    forest = Grammar.from_text(lines(text)).parse(sentence, *algorithm, **options)
    return sorted(map(str, forest))


@pytest.mark.parametrize("algorithm", ["engine", "earley", "top-down", "cky", "dcg"])
def test_a_tag_gives_a_new_word_its_category(algorithm):
    tree = "(S (NP (Det the) (N minks)) (VP (V dive)))"
    assert trees(RULES, "The/Det minks/N dive/V", algorithm, gold_tags=True) == [tree]
    assert trees(RULES, ["the", ("minks", "N"), ("dive", "V")], algorithm) == [tree]


def test_a_tag_rules_out_the_other_categories():
    assert trees(RULES, "fish/V swim/V", gold_tags=True) == []
    assert trees(RULES, [("fish", "V"), "swim"], gold_tags=False) != []


def test_one_word_with_two_tags():
    text = "S -> N V | V N; N -> 'fish'; V -> 'fish'"
    assert trees(text, "fish/V fish/N", gold_tags=True) == ["(S (V fish) (N fish))"]


def test_a_word_among_categories_needs_no_category():
    assert len(trees(RULES, "otters/N swim/V with/IN 1/2/N", gold_tags=True)) == 1


@pytest.mark.parametrize("text", ["NP -> DT NN", "NP -> 'DT' 'NN'", "NP DT NN ; S NP"])
def test_a_grammar_over_tags(text):
    found = trees(text, "the/DT minks/NN", gold_tags=True, start="NP")
    assert found == ["(NP (DT the) (NN minks))"]


def test_rules_without_a_lexicon_parse_their_tags():
    assert trees("NP -> DT NN", "DT NN") == ["(NP (DT DT) (NN NN))"]
    assert trees("NP -> DT NN", "NP") == []


def test_known_words_keep_their_features_and_probabilities():
    english = Grammar.load("english")
    counts = [
        english.parse([word, ("glorps", "N")], start="NP").count for word in ("this", "these")
    ]
    assert counts == [1, 1]
    assert english.parse([("this", "Det"), ("dogs", "N")], start="NP").count == 0
    weighted = Grammar.from_text("N -> 'a' [0.9] | 'b' [0.1]")
    chances = [weighted.parse([(word, "N")]).best().probability for word in "ac"]
    assert chances == pytest.approx([0.9, 0.1])


def test_a_dcg_with_its_lexicon_in_facts():
    text = "s --> n, v. n --> [W], {n(W)}. v --> [W], {v(W)}. n(fish). v(fish)."
    assert trees(text, "fish/n dive/v", gold_tags=True) == ["(s (n fish) (v dive))"]
    assert trees(text, "fish/v dive/v", gold_tags=True) == []


def test_unknown_words():
    assert trees(RULES, "The minks dive.", unknown=["N", "V"]) == [
        "(S (NP (Det the) (N minks)) (VP (V dive)))"
    ]
    assert trees(RULES, "swim swim", unknown="N") == []
    stand_in = Grammar.from_text("S -> '<unk>' [0.25] | 'a' [0.75]")
    assert stand_in.parse("b", unknown="<unk>").best().probability == pytest.approx(0.25)


def test_forests_outlive_their_variants_and_pickle():
    grammar = Grammar.from_text(lines(RULES))
    forests = [grammar.parse([(f"w{number}", "N"), "swim"]) for number in range(40)]
    assert forests[0].best().leaves() == ["w0", "swim"]
    assert pickle.loads(pickle.dumps(forests[1]))[0].leaves() == ["w1", "swim"]
    assert grammar.parse("w0 swim").count == 0


def test_faults():
    with pytest.raises(InputError, match=r"minks/det .* did you mean Det"):
        trees(RULES, "minks/det", gold_tags=True)
    with pytest.raises(InputError, match="no word has one"):
        trees(RULES, "otters swim", gold_tags=True)
    with pytest.raises(UsageError, match="no category Noun"):
        trees(RULES, "otters swim", unknown="Noun")


def test_pairs_in_prolog():
    done = swipl(
        "use_module(library(hornparse)), load_grammar(restaurant, G),"
        "parse_count(G, [fetch-verb, the, soup/noun], N), print(N)"
    )
    assert done.stdout == "1"
