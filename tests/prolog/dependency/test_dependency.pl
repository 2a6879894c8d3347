:- module(test_dependency, []).
:- use_module(library(plunit)).
:- use_module(library(hornparse)).

:- begin_tests(dependency).

test(each_tree_once, all(Heads == [3-4, 3-1, 1-4, 1-1])) :-
    load_dependency_grammar('restaurant-drules', Grammar),
    parse_graph(Grammar, "Bring the meal to the table.", Graph),
    graph_pairs(Graph, [_, _, _, To-_, _, Table-_]),
    Heads = To-Table.

test(sources_add_up, Count == 1) :-
    Own = text("forbidden(mine) :- link(_, _, iobject)."),
    load_dependency_grammar(['restaurant-constraints', Own], Grammar),
    parse_graph_count(Grammar, [bring, the, meal], Count, []).

test(partial_graph, all(Pairs == [[2-subject, 0-root, none-'_']])) :-
    load_dependency_grammar('restaurant-drules', Grammar),
    \+ parse_graph(Grammar, [he, ran, the], _),
    dependency_explanation(Grammar, [he, ran, the], [_], []),
    parse_graph(Grammar, [he, ran, the], Graph, [partial(true)]),
    graph_pairs(Graph, Pairs).

test(freed_grammar, error(hornparse(usage, _))) :-
    load_dependency_grammar('restaurant-drules', Grammar),
    free_dependency_grammar(Grammar),
    parse_graph(Grammar, [he, ran], _).

test(properties, Properties == [roots([1]), headless([]), cycles([[2, 3]]), projective]) :-
    read_graphs(text("a\tX\t0\nb\tX\t3\nc\tX\t2\n"), [Graph]),
    findall(Property, graph_property(Graph, Property), Properties).

test(oracle, Actions == [shift, 'left arc', shift, root]) :-
    read_graphs(text("owls\tN\t2\nhoot\tV\t0\n"), [Graph]),
    oracle_trace(Graph, Trace),
    findall(Action, trace_step(Trace, step(_, Action, _, _, _, _)), Actions).

test(collins) :-
    read_graphs('restaurant-dependencies', Gold),
    train_collins_model(Gold, Model, []),
    maplist(collins_model_parse(Model), Gold, Predicted),
    attachment_scores(Gold, Predicted, Scores),
    memberchk(las(LAS), Scores),
    LAS > 90.

:- end_tests(dependency).
