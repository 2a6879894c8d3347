:- module(test_viterbi, []).
:- use_module(library(plunit)).
:- use_module(library(random)).
:- use_module(library(hornparse)).
:- use_module(library(hornparse/engine/viterbi/viterbi)).
:- use_module(library(hornparse/grammar/grammar), [new_grammar/3]).
:- use_module(library(hornparse/support/seeded)).

scored_tree(Grammar, Words, Start, Tree, Log) :-
    viterbi_tree(Grammar, Words, Start, Tree),
    tree_log_probability(Grammar, Tree, Log).

best(Text, Words, Brackets, Probability) :-
    load_grammar(text(Text), Grammar),
    grammar_property(Grammar, start(Start)),
    scored_tree(Grammar, Words, Start, Tree, Log),
    tree_brackets(Tree, Brackets),
    Probability is round(exp(Log) * 1e8) / 1e8.

random_grammar(Grammar) :-
    findall(rule(Head, Body, Weight, nowhere),
            ( member(Head, [s, s, s, a, a, a, b, b, b]),
              random_member(Length, [0, 1, 1, 1, 2, 2, 3, 4]),
              length(Body, Length),
              maplist(random_item, Body),
              random_between(1, 9, Weight)
            ),
            Rules),
    new_grammar(Rules, [normalize(true)], Grammar).

random_item(Item) :-
    random_member(Item, [cat(s), cat(a), cat(b), word(x), word(y)]).

outcome(Grammar, Words, Outcome) :-
    parse_forest(Grammar, Words, Forest),
    (   \+ forest_count(Forest, 0),
        forest_best(Forest, _, Expected)
    ->  (   scored_tree(Grammar, Words, s, Tree, Log),
            abs(Log - Expected) < 1e-7,
            phrase(leaves(Tree), Words)
        ->  Outcome = same_best
        ;   Outcome = wrong(Words)
        )
    ;   scored_tree(Grammar, Words, s, _, _)
    ->  Outcome = wrong(Words)
    ;   Outcome = both_fail
    ).

leaves(tree(_, Children)) --> !, foldl(leaves, Children).
leaves(Word) --> [Word].

random_outcome(Outcome) :-
    between(1, 300, _),
    random_grammar(Grammar),
    between(0, 7, Length),
    length(Words, Length),
    maplist([Word]>>random_member(Word, [x, y]), Words),
    outcome(Grammar, Words, Outcome).

:- begin_tests(viterbi).

test(book, true(abs(exp(Log) - 0.00023328) < 1e-15)) :-
    load_grammar(restaurant, Grammar),
    scored_tree(Grammar, [bring, the, meal, of, the, day], vp, _, Log).

test(empty_rule, Tree-P == "(S go (A))"-0.5) :-
    best("S -> 'go' A [1]\nA -> 'now' [.5] | [.5]", [go], Tree, P).

test(cycle, Tree-P == "(S x)"-0.5) :-
    best("S -> S [.5] | 'x' [.5]", [x], Tree, P).

test(free_cycle_and_impossible_rule, true(Log =:= -inf)) :-
    load_grammar(text("S -> A [1]\nA -> S [1] | 'x' [0]"), Grammar),
    scored_tree(Grammar, [x], 'S', tree('S', [tree('A', [x])]), Log).

test(unknown_word, fail) :-
    best("S -> 'x'", [y], _, _).

test(agrees_with_the_forest, Outcomes == [both_fail, same_best]) :-
    with_seed(1, setof(Outcome, random_outcome(Outcome), Outcomes)).

:- end_tests(viterbi).
