:- module(hornparse_strategy_forests,
          [ result_graph/5,             % +Result, +Grammar, +Words, +Start, -Graph
            result_items/2,             % +Result, -Items
            result_arcs/3               % +Result, +Grammar, -Arcs
          ]).
:- use_module(library(apply), [convlist/3, exclude/3, foldl/4, maplist/3]).
:- use_module(library(assoc), [get_assoc/3, list_to_assoc/2]).
:- use_module(library(lists), [append/3, member/2, nth1/3, same_length/2]).
:- use_module(library(pairs), [group_pairs_by_key/2]).
:- use_module(library(solution_sequences), [distinct/2]).
:- use_module('../../engine/packed/derivation', [canonical_derivation/3]).
:- use_module('../../engine/packed/packing', [derivations_graph/3, pack_graph/3]).
:- use_module('../../engine/packed/rebuilding', [constituents_graph/5]).
:- use_module('../../grammar/grammar', [grammar_property/2]).
:- use_module('../../grammar/labels', [shown_items/3]).
:- use_module(rule_index,
              [is_test/1, rule_for/4, rule_tables/2, run_test/2, symbol_key/2]).
:- autoload(normal_form, [table_arcs/4]).

/** <module> From what a strategy found to a packed forest

A result is one of

  - `derivations(List)`, from a search
  - `items(List)`, a chart
  - `table(List)`, the chart of the grammar's normal form
  - `both(Derivations, Items)`, from a search that kept a table

A chart needs no back pointers: its complete arcs say enough. So a student's
inference rules need not mention trees.
*/

%!  result_graph(+Result, +Grammar, +Words, +Start, -Graph) is det.
%
%   Graph packs the trees of Result; see engine/forest.pl.

result_graph(derivations(Found), Grammar, Words, _, Graph) :-
    maplist(canonical_derivation(Grammar), Found, Derivations),
    length(Words, Length),
    derivations_graph(Derivations, Length, Graph).
result_graph(both(Derivations, _), Grammar, Words, Start, Graph) :-
    result_graph(derivations(Derivations), Grammar, Words, Start, Graph).
result_graph(items(Items), Grammar, Words, Start, Graph) :-
    (   grammar_property(Grammar, kind(context_free))
    ->  constituents_graph(Grammar, Words, Start, Items, Graph)
    ;   unification_graph(Grammar, Words, Start, Items, Graph)
    ).
result_graph(table(Items), Grammar, Words, Start, Graph) :-
    table_arcs(Grammar, Words, Items, Arcs),
    constituents_graph(Grammar, Words, Start, Arcs, Graph).

%!  result_arcs(+Result, +Grammar, -Arcs:list) is det.
%
%   Arcs are as forest_chart/2 describes them. An island parser's arcs are
%   among them once they lack nothing on their left.

result_arcs(Result, Grammar, Arcs) :-
    (   result_items(Result, Items)
    ->  convlist(shown_arc(Grammar), Items, Arcs)
    ;   Arcs = []
    ).

shown_arc(Grammar, arc(Category, Found0, Wanted0, From, To),
          arc(Head, Found, Wanted, From, To)) :-
    maplist(exclude(is_test), [Found0, Wanted0], [Found1, Wanted1]),
    append(Found1, Wanted1, Body),
    shown_items(Grammar, [cat(Category)|Body], [cat(Head)|Shown]),
    same_length(Found1, Found),
    append(Found, Wanted, Shown).

%!  result_items(+Result, -Items:list) is semidet.
%
%   Result has a chart of these Items.

result_items(items(Items), Items).
result_items(table(Items), Items).
result_items(both(_, Items), Items).

%   A node is a constituent. Its ways are the rows of smaller ones from which
%   a rule makes just its category, and no more special or general one. A row
%   that two rules make into the same category is one tree.

unification_graph(Grammar, Words, Start, Items, Graph) :-
    findall(Key-From-made(Head, From, To),
            distinct(made(Head, From, To),
                     ( member(arc(Head, _, [], From, To), Items),
                       symbol_key(cat(Head), Key)
                     )),
            Pairs0),
    keysort(Pairs0, Pairs),
    group_pairs_by_key(Pairs, Groups),
    list_to_assoc(Groups, Index),
    rule_tables(Grammar, Rules),
    pack_graph(describe(chart(Rules, Index, Words)), root(Start), Graph).

describe(Chart, root(Start), part, 0, Length, Ways) :-
    arg(3, Chart, Words),
    length(Words, Length),
    findall(way(0, none, Node), sister(Chart, cat(Start), 0, Length, Node), Ways).
describe(_, word(Word, From, To), word(Word), From, To, []).
describe(Chart, made(Category, From, To), cat(Category), From, To, Ways) :-
    Chart = chart(Rules, _, _),
    functor(Category, Name, Arity),
    functor(Head, Name, Arity),
    findall(way(Id, none, Row),
            distinct(Row,
                     ( rule_for(Rules, Head, Body, Id),
                       subsumes_term(Head, Category),
                       foldl(extend(Chart, From, To), Body, none-From, Row-To),
                       Head =@= Category
                     )),
            Ways).
describe(_, row(Left, Right, From, To), part, From, To, [way(0, Left, Right)]).

extend(Chart, From, End, Item, Row0-Middle, Row-To) :-
    (   Item = test(_, _, _)
    ->  arg(1, Chart, Rules),
        run_test(Rules, Item),
        Row-To = Row0-Middle
    ;   sister(Chart, Item, Middle, To, Node),
        To =< End,
        ( Row0 == none -> Row = Node ; Row = row(Row0, Node, From, To) )
    ).

sister(chart(_, _, Words), word(Word), From, To, word(Word, From, To)) :-
    To is From + 1,
    nth1(To, Words, Word).
sister(chart(_, Index, _), cat(Category), From, To, Node) :-
    symbol_key(cat(Category), Key),
    get_assoc(Key-From, Index, Nodes),
    member(Stored, Nodes),
    \+ Stored \= made(Category, From, To),
    copy_term(Stored, Node),
    copy_term(Stored, made(Own, From, To)),
    unify_with_occurs_check(Own, Category).
