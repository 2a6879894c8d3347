:- module(test_toolbox, []).
:- use_module(library(plunit)).
:- use_module(library(hornparse)).
:- use_module(library(hornparse/grammar/analysis)).

:- begin_tests(toolbox).

test(analysis, Found == [e]-[1-hidden, 3-direct]-[3]) :-
    load_grammar(text("s -> e s 'x' | n\nn -> n e | 'y'\ne ->"), G),
    nullable_categories(G, Nullable),
    findall(Id-Kind, left_recursive_rule(G, Id, Kind), Left),
    findall(Id, cyclic_rule(G, Id), Cyclic),
    Found = Nullable-Left-Cyclic.

test(backbone, all(Id == [2])) :-
    load_grammar(text("s --> s(_).\ns(X) --> {true}, s(X), [a].\ns(1) --> [b]."), G),
    left_recursive_rule(G, Id, direct).

test(check, Subjects == [cycle([p, q, p])]) :-
    check_grammar(text("p -> q\nq -> p | 'x'"), Remarks),
    findall(Subject, member(remark(warning, Subject, _), Remarks), Subjects).

test(restore_without_the_original, all(Tree == [ tree(s, [tree(a, [x])]),
                                                 tree(s, [tree(b, [x])])
                                               ])) :-
    load_grammar(text("s -> a | b\na -> 'x'\nb -> 'x'"), G),
    transform_grammar(G, cnf, Normal),
    free_grammar(G),
    parse_tree(Normal, [x], Flat),
    restore_tree(Normal, Flat, Tree).

test(restore_needs_a_transformation, error(hornparse(usage, not_transformed))) :-
    load_grammar(restaurant, G),
    restore_tree(G, tree(det, [the]), _).

test(generate, all(Words == [[], [a, b], [a, a, b, b]])) :-
    load_grammar(text("s -> 'a' s 'b' |"), G),
    generate_sentence(G, Words, [max_length(5)]).

test(a_seed_ignores_other_draws, First == Second) :-
    load_grammar(restaurant, G),
    findall(Words, limit(5, generate_sentence(G, Words, [seed(1)])), First),
    findall(Words,
            ( limit(5, generate_sentence(G, Words, [seed(1)])), random(_) ),
            Second).

test(effort, Last == gave_up(10)) :-
    load_grammar(restaurant, G),
    parse_forest(G, [bring, the], Forest),
    forest_explanation(Forest, Findings, [effort(10)]),
    last(Findings, Last).

test(suite_time_limit, [condition(exists_source(library(time))), Counts = [stopped(limit, _), 2]]) :-
    load_grammar(text("n -> n n | 'fish'"), G),
    findall(fish, between(1, 3000, _), Many),
    run_suite(G, [case(1, 1, Many), case(2, 2, [fish, fish, fish])], Results,
              [time_limit(0.5)]),
    maplist(arg(2), Results, Counts).

:- end_tests(toolbox).
