:- module(test_parsing, []).
:- use_module(library(plunit)).
:- use_module(library(hornparse)).

:- begin_tests(parsing).

test(count, Count == 2) :-
    load_grammar(restaurant, Grammar),
    parse_count(Grammar, [bring, the, meal, of, the, day], Count).

test(bound_count, fail) :-
    load_grammar(restaurant, Grammar),
    parse_count(Grammar, [he, slept], 2).

test(trees, all(Term == [s(np(pronoun(he)), vp(verb(slept)))])) :-
    load_grammar(restaurant, Grammar),
    parse_tree(Grammar, "He slept.", Tree),
    tree_term(Tree, Term).

test(bound_tree, all(Label == [np])) :-
    load_grammar(restaurant, Grammar),
    parse_tree(Grammar, "bring the meal of the day",
               tree(vp, [_, tree(Label, _)]), [start(vp)]).

test(numbers_are_words, Count == 1) :-
    load_grammar(text("s --> [42]."), Grammar),
    parse_count(Grammar, [42], Count).

test(huge_count, Count == 405944995127576985730643443367112) :-
    load_grammar(text("N -> N N | 'fish'"), Grammar),
    findall(fish, between(1, 60, _), Words),
    parse_count(Grammar, Words, Count).

test(cycle, Texts == ["(P (Q x))", "(P (Q (P (Q x))))"]) :-
    load_grammar(text("P -> Q\nQ -> P | 'x'"), Grammar),
    parse_forest(Grammar, [x], Forest),
    forest_count(Forest, inf),
    forest_trees(Forest, 0, 2, Trees),
    maplist(tree_brackets, Trees, Texts).

test(best, true(abs(exp(Log) - 0.00023328) < 1.0e-12)) :-
    load_grammar(restaurant, Grammar),
    parse_forest(Grammar, "bring the meal of the day", Forest, [start(vp)]),
    forest_best(Forest, _, Log).

test(arguments, all(Meaning == [weil(versprechen(vater, kinder, eis))])) :-
    load_grammar(german, Grammar),
    parse_tree(Grammar, "weil der Vater seinen Kindern ein Eis versprach",
               tree(s(Meaning), _)).

test(features, all(Pairs == [['NUM'=pl]])) :-
    load_grammar(text("NP[NUM=?n] -> N[NUM=?n]\nN[NUM=pl] -> 'owls'"), Grammar),
    parse_tree(Grammar, [owls], tree(features('NP', Pairs), _)).

test(fault, error(hornparse(grammar, unclosed_quote), file('<text>', 1, 6))) :-
    load_grammar(text("S -> 'x"), _).

test(freed, error(hornparse(usage, not_a_grammar(_)))) :-
    load_grammar(restaurant, Grammar),
    free_grammar(Grammar),
    load_grammar(restaurant, _),
    parse_count(Grammar, [he, slept], _).

:- end_tests(parsing).
