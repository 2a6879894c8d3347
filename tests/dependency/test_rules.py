import itertools
import math
import pickle

import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import ROOT, swipl

from pybridge import (
    DependencyGrammar,
    DependencyGraph,
    GrammarError,
    UsageError,
    dependency_algorithms,
    oracle_trace,
    read_graphs,
    textbook,
    trace,
)

BOOK_FILE = ROOT / "prolog/textbook/grammars/nivre.pl"
SENTENCE = "bring the meal to the table"


@pytest.fixture(scope="module")
def book():
    return DependencyGrammar.load(BOOK_FILE)


@pytest.fixture(scope="module")
def rules():
    return DependencyGrammar.load("restaurant-drules")


@pytest.fixture(scope="module")
def constrained():
    return DependencyGrammar.load("restaurant-constraints")


def test_the_books_program_from_python(book):
    run = textbook.nivre(book, "the waiter brought the meal")
    assert run.finished
    assert (len(run.answers), len({str(answer.arcs) for answer in run.answers})) == (16, 12)
    first = run.answers[0]
    assert (
        ", ".join(first.path)
        == "shift, left arc, shift, left arc, shift, shift, left arc, right arc"
    )
    assert str(first.arcs[0]) == "d(w(brought, 3), w(meal, 5), object)"
    assert first.graph.heads == [2, 3, 0, 5, 3]
    assert run.answers[-1].graph.heads == [None] * 5
    goal = "forall(shift_reduce([w(the,1),w(waiter,2),w(brought,3),w(the,4),w(meal,5)], _), true)"
    assert list(run.steps) == swipl(goal, ROOT / "examples/textbook/nivre.pl").stdout.splitlines()
    cut = textbook.nivre(book, "the waiter brought the meal", max_steps=8)
    assert (len(cut.steps), len(cut.answers), cut.finished) == (8, 1, False)


@pytest.mark.parametrize("algorithm", dependency_algorithms())
def test_each_parser_gives_the_books_graph(book, algorithm):
    graph = book.parse("The waiter brought the meal.", algorithm).first()
    assert graph.heads == [2, 3, 0, 5, 3]
    assert graph.relations == ["determinative", "subject", "root", "determinative", "object"]


def test_the_shift_reduce_rule_keeps_a_preposition_on_the_stack(rules):
    assert rules.parse(SENTENCE, "nivre").first().heads == [0, 3, 1, 3, 6, 1]
    assert rules.parse(SENTENCE, "nivre-shift-reduce").first().heads == [0, 3, 1, 3, 6, 4]


@pytest.mark.parametrize("algorithm", dependency_algorithms())
def test_features_agree_across_links(rules, algorithm):
    tags = rules.parse("a fish brings them", algorithm).first().tags
    assert tags[:3] == ["determiner(singular)", "noun(singular)", "verb(singular)"]
    for sentence in "these fish brings them", "him slept", "they brings a meal", "the waiter":
        assert not rules.parse(sentence, algorithm)


def test_a_greedy_parser_can_miss_the_tree(rules):
    greedy = rules.parse("the waiter of the meals orders fish", "nivre")
    assert (list(greedy), greedy.count) == ([], 0)
    assert greedy.partial().heads == [2, None, 2, 5, None, 0, 6]
    assert 'left "waiter" (word 2) and "meals" (word 5) without a head' in greedy.explain()


def test_many_trees_are_counted_and_come_lazily(rules):
    parses = rules.parse("the meal" + " of the day" * 25 + " slept")
    assert len(set(itertools.islice(parses, 50))) == 50
    assert not rules.parse("the meal" + " of the day" * 25 + " slept he")
    compounds = DependencyGrammar.from_text("drule(n, n, f, right). word(fish, n).")
    assert compounds.parse(["fish"] * 40).count == math.comb(78, 39) // 40


CATEGORIES = ["a", "b(x)", "b(y)", "b(N)"]


def consistent(equations):
    """Whether equations between constants and variables (tuples) have a solution."""
    bound = {}
    for pair in equations:
        left, right = (resolved(term, bound) for term in pair)
        if isinstance(left, tuple) and left != right:
            bound[left] = right
        elif isinstance(right, tuple) and left != right:
            bound[right] = left
        elif left != right:
            return False
    return True


def resolved(term, bound):
    return resolved(bound[term], bound) if term in bound else term


def equated(written, rule, category, word):
    features = (written[2:3], rule), (category[2:3], word)
    return [(written[0], category[0]), [(owner,) if f == "N" else f for f, owner in features]]


def all_trees(drules, entries):
    """By brute force: the pairs of each tree that the rules license, crossing or not."""
    trees, size = set(), len(entries)
    for heads in itertools.product(range(size + 1), repeat=size):
        if heads.count(0) != 1 or not all(reaches_root(heads, n) for n in range(1, size + 1)):
            continue
        links = [(head, word) for word, head in enumerate(heads, 1) if head]
        usable = [
            [r for r in drules if r[3] in ("_", "left" if d < h else "right")] for h, d in links
        ]
        for used, reading in itertools.product(
            itertools.product(*usable), itertools.product(*entries)
        ):
            if consistent(
                equation
                for (head, word), rule in zip(links, used, strict=True)
                for written, at in ((rule[0], head), (rule[1], word))
                for equation in equated(written, -word, reading[at - 1], at)
            ):
                functions = iter(rule[2] for rule in used)
                trees.add(tuple((h, next(functions) if h else "root") for h in heads))
    return trees


def reaches_root(heads, word):
    for _ in heads:
        word = word and heads[word - 1]
    return word == 0


category = st.sampled_from(CATEGORIES)
drule = st.tuples(
    category, category, st.sampled_from("fg"), st.sampled_from(["left", "right", "_"])
)


@given(
    st.lists(drule, min_size=2, max_size=4),
    st.lists(st.lists(category, min_size=1, max_size=2), min_size=2, max_size=4),
)
def test_exhaustive_parsers_find_each_tree_once(drules, entries):
    facts = [f"drule({', '.join(rule)})." for rule in drules]
    facts += [f"word(w{n}, {c})." for n, entry in enumerate(entries) for c in entry]
    grammar = DependencyGrammar.from_text("\n".join(facts))
    words = [f"w{n}" for n in range(len(entries))]
    trees = all_trees(drules, entries)
    projective = [t for t in trees if DependencyGraph(words, [h for h, _ in t]).is_projective]
    for algorithm, wanted in ("constraints", trees), ("nivre-exhaustive", projective):
        parses = grammar.parse(words, algorithm)
        assert sorted(tuple(graph.pairs) for graph in parses) == sorted(wanted)
        assert parses.count == trace(grammar, words, algorithm).count == len(wanted)
    for algorithm in "nivre", "nivre-shift-reduce":
        parses = grammar.parse(words, algorithm)
        assert all(tuple(graph.pairs) in projective for graph in parses)
        assert bool(parses.explain()) != bool(parses)
        assert all(step.comment for step in trace(grammar, words, algorithm))


def test_constraints_leave_the_books_table(constrained):
    run = trace(constrained, SENTENCE)
    left = {(link.dependent, link.head, link.relation) for link in run[-1].state.candidates}
    assert left == {
        (1, 0, "root"),
        (2, 3, "det"),
        (3, 1, "object"),
        (3, 1, "iobject"),
        (4, 3, "mod"),
        (4, 1, "loc"),
        (5, 6, "det"),
        (6, 4, "pcomp"),
    }
    removed = {(k.dependent, k.head): step.rule for step in run for k in step.state.removed}
    assert removed == {
        (2, 6): "links do not cross",
        (3, 4): "object, iobject and pcomp have their head on the left",
        (4, 6): "a prep has its head on the left",
        (5, 3): "det and subject have their head on the right",
        (6, 1): "a prep has a pcomp",
    }
    assert run.count == constrained.parse(SENTENCE).count == 4


@pytest.mark.parametrize(
    ("constraint", "count"),
    [
        ("forbidden(c) :- form(P, to), link(_, P, mod).", 2),
        ("required(c, link(V, _, object)) :- category(V, verb).", 2),
        ("forbidden(c) :- link(H, D, _), abs(H - D) > 2.", 2),
        ("forbidden(c) :- link(A, B, loc), link(B, _, pcomp), link(A, _, iobject).", 3),
        ("forbidden(c) :- link(H, _, F), \\+ category(H, noun), (F = loc ; F == iobject).", 1),
        ("required(c, link(_, _, subject)).", 0),
        ("forbidden(c).", 0),
    ],
)
def test_users_add_constraints(constrained, constraint, count):
    grammar = constrained.extended(constraint)
    assert grammar.parse(SENTENCE).count == trace(grammar, SENTENCE).count == count
    assert ('constraint "c"' in grammar.parse(SENTENCE).explain()) == (count == 0)


def test_a_constraint_waits_for_an_open_category(rules):
    grammar = rules.extended("forbidden(c) :- link(_, D, subject), category(D, noun(plural)).")
    sentences = "a fish slept", "these fish slept", "the orders slept", "he orders fish"
    assert [grammar.parse(sentence).count for sentence in sentences] == [1, 0, 0, 1]


@pytest.mark.parametrize(
    ("clause", "message"),
    [
        ("drule(a, b, f, up).", "left, right or a variable, not up"),
        ("drule(a, b, F, left).", "a function must be an atom"),
        ("word(noun, [meal]).\nword([meal], noun).", "the fact is word"),
        ("word(paris, Name).", "is a variable"),
        ("drule(a, b, f).", "but not drule"),
        ("forbidden(c) :- halt.", "cannot use halt/0"),
        ("forbidden(c) :- \\+ link(_, _, f).", "use required/2"),
        ("forbidden(c) :- link(A, _, _), A < random(3).", "not with random"),
        ("required(c, f).", "must be a link"),
    ],
)
def test_a_faulty_clause_is_named(clause, message):
    with pytest.raises(GrammarError, match=f"^<text>:[23]:1: .*{message}"):
        DependencyGrammar.from_text(f"drule(a, a, f, left).\n{clause}")


@pytest.mark.parametrize(
    ("sentence", "reason"),
    [
        ("the waitr slept", "Did you mean waiter?"),
        ("a waiters slept", "the features do not fit drule(noun(A), determiner(A)"),
        ("slept the", 'No rule gives a head to word 2, "the"'),
        ("slept slept", "no choice of them is a tree"),
        ("", "no words"),
    ],
)
def test_no_parse_is_explained(rules, sentence, reason):
    assert reason in rules.parse(sentence).explain()


def test_check_finds_slips(rules, constrained):
    assert rules.check() == constrained.check() == []
    (warning,) = constrained.extended("forbidden(c) :- link(_, _, objcet).").check()
    assert "speaks of objcet" in warning
    slips = "drule(nuon, prep, f, _).\nword(and, conj).\nword(to, prep)."
    assert rules.extended(slips).check() == [
        "<text>:1:1: no word has the category nuon, so drule(nuon, prep, f, _) never applies",
        '<text>:2:1: no rule gives a head to "and" as conj',
        "<text>:3:1: word(to, prep) is repeated",
    ]


def test_gold_tags_are_categories_and_gold_heads_are_not_used():
    grammar = DependencyGrammar.from_text("drule('VERB', 'NOUN', obj, right).")
    sentence = DependencyGraph(["eat", "fish"], [2, 0], tags=["VERB", "NOUN"])
    assert grammar.parse(sentence, gold_tags=True).first().heads == [0, 1]
    with pytest.raises(UsageError, match="gold tags need"):
        grammar.parse("eat fish", gold_tags=True)


def test_objects_pickle(constrained):
    parses, run = constrained.parse(SENTENCE), trace(constrained, SENTENCE)
    assert list(pickle.loads(pickle.dumps(parses))) == list(parses)
    assert pickle.loads(pickle.dumps(run)).steps == run.steps


@pytest.mark.parametrize("algorithm", dependency_algorithms())
def test_each_step_cites_a_real_clause(constrained, algorithm):
    for step in trace(constrained, SENTENCE, algorithm):
        clause = step.clause
        lines = (ROOT / clause.file).read_text("utf-8").splitlines()
        assert clause.text == "\n".join(lines[clause.first_line - 1 : clause.last_line])
        if step.action in ("left arc", "right arc", "reduce", "shift"):
            assert clause.text.startswith(f"transition({step.action.replace(' ', '_')}(")


def test_backtracking_shows_and_can_be_cut(rules):
    run = trace(rules, SENTENCE)
    assert any(step.state.parent < step.number - 1 for step in run)
    assert sum(step.action == "root" for step in run) == run.count == 4
    cut = trace(rules, SENTENCE, max_steps=3)
    assert (len(cut), cut.ended) == (3, False)


def test_the_oracle_rebuilds_exactly_the_projective_trees():
    for graph in read_graphs("restaurant-dependencies"):
        run = oracle_trace(graph)
        built = {arc.dependent: (arc.head, arc.relation) for arc in run[-1].state.arcs}
        gold = dict(enumerate(graph.pairs, 1))
        assert built.items() <= gold.items()
        assert (built == gold) == graph.is_projective == bool(run.count)
