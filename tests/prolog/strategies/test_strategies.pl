:- module(test_strategies, []).
:- use_module(library(plunit)).
:- use_module(library(hornparse)).
:- use_module(library(hornparse/engine/forest), [forest_graph/2]).
:- use_module(library(hornparse/strategies/comparison/agreement),
              [same_trees/2, tree_difference/4]).
:- use_module(library(hornparse/support/errors), [message_text/2]).

graph(Text, Graph) :-
    load_grammar(text(Text), Grammar),
    parse_forest(Grammar, [x, x], Forest),
    forest_graph(Forest, Graph).

%   The steps of a trace, each with its clause's text and its detail.

told_step(Trace, Action, Text, Detail) :-
    maplist(trace_property(Trace), [steps(Steps), clauses(Clauses), details(Details)]),
    nth1(Number, Steps, step(_, Action, _, _, _, Place)),
    nth1(Place, Clauses, clause(_, _, _, Text)),
    nth1(Number, Details, Detail).

owl_trace(Algorithm, Trace) :-
    load_grammar(text("S -> N V\nN -> 'owls'\n\nV -> 'hoot'"), Grammar),
    parse_trace(Grammar, [owls, hoot], Trace, [algorithm(Algorithm)]).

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

test(the_difference_is_named,
     true(Text == "finds 1 tree, but not the same as the engine; only it has A over 0-1")) :-
    graph("S -> A 'x'\nA -> 'x'", Own),
    graph("S -> 'x' A\nA -> 'x'", Reference),
    load_grammar(text("S -> 'x'"), Grammar),
    tree_difference(Grammar, Own, Reference, Problem),
    message_text(hornparse(Problem, nowhere), Text).

test(each_step_shows_a_rule_and_its_line, forall(( algorithm(Name), Name \== engine ))) :-
    owl_trace(Name, Trace),
    forall(( told_step(Trace, _, Text, _), member(Plumbing, ["read_word", "Watch", "Task"]) ),
           assertion(\+ sub_string(Text, _, _, _, Plumbing))),
    setof(Line, A^T^F^C^V^told_step(Trace, A, T, detail([place(F, Line, C)], V)), Lines),
    assertion(Lines == [1, 2, 4]).

test(a_clause_has_the_values_that_it_fired_with,
     [ forall(member(Name-Action-Expected,
                     [ earley-predict-["B"-"S", "J"-"0", "Body"-"[N, V]"],
                       earley-read-["W"-"owls", "J"-"0", "K"-"1", "B"-"N"],
                       cyk-combine-["B"-"N", "I"-"0", "J"-"1", "C"-"V", "K"-"2", "A"-"S"],
                       'top-down'-expand-["Head"-"S", "Body"-"[N, V]", "Words"-"[owls, hoot]"],
                       'shift-reduce'-shift-["Word"-"owls", "Stack"-"[seek(S)]"],
                       'left-corner'-project-["Corner"-"'owls'", "Goal"-"S", "Head"-"N"],
                       'textbook-cyk'-combine-["Left"-"N", "Middle"-"1", "Head"-"S"],
                       'textbook-earley'-complete-["LHS"-"S", "Cat"-"N", "CurPos"-"1"],
                       'textbook-shift-reduce'-reduce-["Stack"-"['owls']", "NewStack"-"[N]"]
                     ]))
     ]) :-
    owl_trace(Name, Trace),
    once(told_step(Trace, Action, _, detail(_, Values))),
    assertion(subtract(Expected, Values, [])).

test(dependency_steps_have_lines_and_values) :-
    load_dependency_grammar(
        text("word(owls, n). word(hoot, v).\ndrule(v, n, subject, left).\n\c
              drule(root, _, root, _).\n\c
              forbidden(nouns) :- link(0, Root, _), category(Root, n)."),
        Grammar),
    parse_trace(Grammar, "owls hoot", Nivre, [algorithm(nivre)]),
    once(told_step(Nivre, 'left arc', _, detail([place(_, 2, 1)], Values))),
    assertion(subtract(["Top"-"'owls'", "Next"-"'hoot'", "Function"-"subject"], Values, [])),
    once(told_step(Nivre, shift, _, detail([], Shifted))),
    assertion(Shifted == ["Next"-"'owls'", "Stack"-"[]", "Buffer"-"['hoot']"]),
    parse_trace(Grammar, "owls hoot", Constraints, [algorithm(constraints)]),
    once(told_step(Constraints, generate, _, detail([place(_, 3, 1), place(_, 2, 1)], _))),
    once(told_step(Constraints, remove, _, detail([place(_, 4, 1)], _))).

test(a_cyclic_term_gives_the_count_or_a_clear_error,
     forall(( algorithm(Name), Name \== engine, member(Words, [[a, b], [a, c]]) ))) :-
    load_grammar(text("s(X) --> t(X, f(X)), [b].\ns(k) --> [a], [c].\nt(V, V) --> [a]."), Grammar),
    catch(( parse_trace(Grammar, Words, Trace, [algorithm(Name)]),
            once(trace_property(Trace, count(Count))),
            assertion(Words-Count == [a, c]-1)
          ),
          error(hornparse(Class, Problem), _),
          assertion(( Class == refusal, memberchk(Name, [cyk, 'textbook-cyk', 'textbook-earley',
                                                         'textbook-shift-reduce'])
                    ; Problem == cyclic_solution,
                      ( Words == [a, b] ; sub_atom(Name, 0, _, _, tabled) )
                    ))).

test(a_deep_argument_is_no_growth,
     [forall(member(Name, [earley, 'tabled-dcg'])), true(Count == 1)]) :-
    numlist(1, 300, List),
    format(string(Text), "s(~w) --> [x].", [List]),
    load_grammar(text(Text), Grammar),
    parse_count(Grammar, [x], Count, [algorithm(Name)]).

test(category_depth_counts_rules_in_a_row,
     [ forall(( member(Name, [engine, earley, 'passive-chart', 'tabled-dcg', 'tabled-clauses']),
                member(Limit-Expected, [25-1, 15-limit])
              )),
       setup(( current_limit(category_depth, Old), set_limit(category_depth, Limit) )),
       cleanup(set_limit(category_depth, Old)),
       true(Count == Expected)
     ]) :-
    findall(Rule,
            ( between(1, 20, N),
              M is N + 1,
              format(string(Rule), "C~d[F=?f] -> C~d[F=?f]", [N, M])
            ),
            Rules),
    append(Rules, ["C21[F=a] -> 'x'"], Lines),
    atomic_list_concat(Lines, '\n', Text),
    load_grammar(text(Text), Grammar),
    catch(parse_count(Grammar, [x], Count, [algorithm(Name)]), error(hornparse(Count, _), _), true).

test(tables_that_grow_are_stopped,
     [ forall(( member(Name, ['tabled-dcg', 'tabled-clauses']),
                member(Rule, [ "n(s(X)) --> n(X).", "n(f(X, X)) --> n(X).", "n(X) --> n(s(X)).",
                               "n(X) --> e, n(f(X, X)).", "n(Y) --> n(X), e, {Y = s(X)}."
                             ])
              )),
       error(hornparse(limit, growing_rule(category_depth, _, _)))
     ]) :-
    atomics_to_string(["s --> n(z), [y].\ns --> n(_).\nn(z) --> [x].\ne --> [].\n", Rule], Text),
    load_grammar(text(Text), Grammar),
    parse_count(Grammar, [x], _, [algorithm(Name), max_steps(100_000)]).

test(a_clause_of_the_program_has_its_arguments_and_positions) :-
    load_grammar(text("s --> n(_), [hoot].\nn(N) --> [owls], {N = many}."), Grammar),
    parse_trace(Grammar, [owls, hoot], Trace, [algorithm(clauses)]),
    once(told_step(Trace, exit, Text, detail(_, Values))),
    assertion(sub_string(Text, 0, _, _, "n(A, n(owls), B, C) :-")),
    assertion(Values == ["A"-"many", "B"-"1", "C"-"2"]).

test(a_freed_tabled_program_leaves_nothing, all(Count == [1, 0, 1])) :-
    member(Text, ["S -> S 'x' | 'x'", "S -> S 'y' | 'x'", "S -> 'x' 'x'"]),
    load_grammar(text(Text), Grammar),
    parse_count(Grammar, [x, x], Count, [algorithm('tabled-dcg')]),
    free_grammar(Grammar).

:- end_tests(strategies).
