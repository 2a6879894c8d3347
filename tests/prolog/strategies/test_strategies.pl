:- module(test_strategies, []).
:- use_module(library(plunit)).
:- use_module(library(hornparse)).
:- use_module(library(hornparse/engine/forest), [forest_graph/2]).
:- use_module(library(hornparse/strategies/comparison/agreement), [same_trees/2]).

graph(Text, Graph) :-
    load_grammar(text(Text), Grammar),
    parse_forest(Grammar, [x, x], Forest),
    forest_graph(Forest, Graph).

:- begin_tests(strategies).

test(every_algorithm_is_deterministic, [forall(algorithm(Name)), true(Count == 1)]) :-
    load_grammar(text("S -> N V\nN -> 'owls'\nV -> 'hoot'"), Grammar),
    parse_count(Grammar, [owls, hoot], Count, [algorithm(Name)]).

test(steps, all(Action == [start, shift, reduce, accept])) :-
    load_grammar(text("S -> 'go'"), Grammar),
    parse_trace(Grammar, [go], Trace, [algorithm('shift-reduce')]),
    trace_step(Trace, step(_, Action, _, _, _, _)).

test(a_trace_outlives_its_grammar, true(Last == "1 parse in 5 steps")) :-
    load_grammar(text("S -> 'go'"), Grammar),
    parse_trace(Grammar, [go], Trace),
    free_grammar(Grammar),
    with_output_to(string(Text), print_trace(Trace)),
    split_string(Text, "\n", "", Lines),
    once(append(_, [Last, ""], Lines)).

test(one_sentence_or_several,
     [ forall(member(Given-Expected,
                     [[he, slept]-1, "he slept"-1, ["he slept", [slept]]-2, []-1])),
       true(Count == Expected)
     ]) :-
    load_grammar(restaurant, Grammar),
    compare_algorithms(Grammar, Given, Rows, [algorithms([earley])]),
    length(Rows, Count).

test(equal_counts_are_not_agreement, fail) :-
    graph("S -> A 'x'\nA -> 'x'", Left),
    graph("S -> 'x' A\nA -> 'x'", Right),
    same_trees(Left, Right).

test(a_freed_tabled_program_leaves_nothing, all(Count == [1, 0, 1])) :-
    member(Text, ["S -> S 'x' | 'x'", "S -> S 'y' | 'x'", "S -> 'x' 'x'"]),
    load_grammar(text(Text), Grammar),
    parse_count(Grammar, [x, x], Count, [algorithm('tabled-dcg')]),
    free_grammar(Grammar).

:- end_tests(strategies).
