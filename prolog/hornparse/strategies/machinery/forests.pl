:- module(hornparse_strategy_forests,
          [ result_graph/5,             % +Result, +Grammar, +Words, +Start, -Graph
            result_items/2,             % +Result, -Items
            result_arcs/3               % +Result, +Grammar, -Arcs
          ]).
:- use_module(library(apply), [convlist/3, exclude/3, maplist/3]).
:- use_module(library(lists), [append/3, member/2, same_length/2]).
:- use_module('../../engine/packed/derivation', [canonical_derivation/3]).
:- use_module('../../engine/packed/packing', [derivations_graph/3]).
:- use_module('../../grammar/labels', [shown_items/3]).
:- use_module(cyclic_terms, [finite_term/2, must_be_finite/3]).
:- use_module(rule_index, [is_test/1]).
:- autoload('../../engine/packed/instances', [by_first_rules/3]).
:- autoload(chart_forest, [chart_graph/6]).
:- autoload(normal_form, [table_arcs/4]).

/** <module> What a strategy found, as a forest and as a chart

A result is one of

  - `derivations(List)`: the trees of a search
  - `solutions(List)`: the same, to be kept as Prolog left them
  - `chart(Items, Joins)`: the chart of the agenda engine; see chart_forest.pl
  - `table(Items, Joins)`: the same, for the normal form of the grammar
  - `items(Items)`: a chart that does not say what was joined
  - `both(Derivations, Items)`: the trees of a search that kept a table
*/

%!  result_graph(+Result, +Grammar, +Words, +Start, -Graph) is det.
%
%   Graph packs the trees of Result; see engine/forest.pl.
%
%   @error `limit` if a category in a tree is a cyclic term.

result_graph(derivations(Found), Grammar, Words, _, Graph) :-
    maplist(canonical_derivation(Grammar), Found, Derivations),
    forall(member(by(Rule, Category, Children), Derivations),
           must_be_finite(Grammar, Rule, Category-Children)),
    length(Words, Length),
    derivations_graph(Derivations, Length, Graph).
result_graph(solutions(Found), Grammar, Words, _, Graph) :-
    maplist(by_first_rules(Grammar), Found, Derivations),
    length(Words, Length),
    derivations_graph(Derivations, Length, Graph).
result_graph(both(Derivations, _), Grammar, Words, Start, Graph) :-
    result_graph(derivations(Derivations), Grammar, Words, Start, Graph).
result_graph(chart(Items, Joins), Grammar, Words, Start, Graph) :-
    chart_graph(Grammar, Words, Start, Items, Joins, Graph).
result_graph(items(Items), Grammar, Words, Start, Graph) :-
    chart_graph(Grammar, Words, Start, Items, unknown, Graph).
result_graph(table(Items, Joins), Grammar, Words, Start, Graph) :-
    length(Words, Length),
    table_arcs(Grammar, Length, Items, Arcs),
    chart_graph(Grammar, Words, Start, Arcs, Joins, Graph).

%!  result_arcs(+Result, +Grammar, -Arcs:list) is det.
%
%   Arcs are as forest_chart/2 describes them. An island parser's arcs are
%   among them once they lack nothing on their left.

result_arcs(Result, Grammar, Arcs) :-
    (   result_items(Result, Items)
    ->  convlist(shown_arc(Grammar), Items, Arcs)
    ;   Arcs = []
    ).

shown_arc(Grammar, Item, arc(Head, Found, Wanted, From, To)) :-
    finite_term(Item, arc(Category, Found0, Wanted0, From, To)),
    maplist(exclude(is_test), [Found0, Wanted0], [Found1, Wanted1]),
    append(Found1, Wanted1, Body),
    shown_items(Grammar, [cat(Category)|Body], [cat(Head)|Shown]),
    same_length(Found1, Found),
    append(Found, Wanted, Shown).

%!  result_items(+Result, -Items:list) is semidet.
%
%   Result has a chart of these Items.

result_items(chart(Items, _), Items).
result_items(table(Items, _), Items).
result_items(items(Items), Items).
result_items(both(_, Items), Items).
