:- module(hornparse_forest_extraction,
          [ edge_graph/3                % +Tree, +Root, -Graph
          ]).
:- set_prolog_flag(optimise, true).
:- autoload(library(apply), [maplist/3]).
:- use_module('../../support/named_fields', [inlined_fields/2]).
:- use_module(left_corner_chart, []).

/** <module> From the chart's edges to a packed forest

The walk starts at the root, so only the edges that belong to some tree get a
node, and it counts trees on the way back up. Ways are put in the order of their
rules and then of their splits, so the order of the trees does not depend on the
order in which the parser found them.

The predicates pass along the next free number and the open end of the list of
nodes. Walk is `walk(Tree, Cyclic)`, where Cyclic is bound once a cycle is met.
*/

goal_expansion(Goal, Expanded) :-
    inlined_fields(Goal, Expanded).

%!  edge_graph(+Tree, +Root, -Graph) is det.
%
%   Graph is the forest (see ../forest.pl) below the edge Root.

edge_graph(Tree, Root, graph(Count, Nodes)) :-
    node(Root, walk(Tree, Cyclic), _, Trees, 1, _, List, []),
    compound_name_arguments(Nodes, nodes, List),
    ( Cyclic == true -> Count = inf ; Count = Trees ).

%   An edge's field `node` becomes Id-Count. If the edge is met again before
%   Count is known, it lies on a cycle.

node(Edge, Walk, Id, Count, Next0, Next, Nodes0, Nodes) :-
    (   fields(Edge, edge{from:From, to:To, label:Label, ways:Found, node:Node})
    ->  (   nonvar(Node)
        ->  Node = Id-Known,
            ( var(Known) -> Walk = walk(_, true), Count = 1 ; Count = Known ),
            Next = Next0,
            Nodes = Nodes0
        ;   Node = Next0-Count,
            Id = Next0,
            Next1 is Next0 + 1,
            Nodes0 = [node(Label, From, To, Count, Ways)|Nodes1],
            ( Found = [_] -> Sorted = Found ; keysort(Found, Sorted) ),
            (   Label == part
            ->  split_ways(Sorted, 0, Walk, Ways, [], 0, Count, Next1, Next, Nodes1, Nodes)
            ;   Label = cat(_)
            ->  rule_ways(Sorted, Walk, Ways, 0, Count, Next1, Next, Nodes1, Nodes)
            ;   Ways = [],
                Count = 1,
                Next = Next1,
                Nodes = Nodes1
            )
        )
    ;   empty_edge(Edge, Walk, Built),
        node(Built, Walk, Id, Count, Next0, Next, Nodes0, Nodes)
    ).

%   The run that is a rule's whole body gets no node: its splits become the ways.

rule_ways([], _, [], Count, Count, Next, Next, Nodes, Nodes).
rule_ways([Key-Body|Found], Walk, Ways0, Count0, Count, Next0, Next, Nodes0, Nodes) :-
    (   fields(Body, edge{label:part, ways:Splits})
    ->  ( Splits = [_] -> Sorted = Splits ; keysort(Splits, Sorted) ),
        split_ways(Sorted, Key, Walk, Ways0, Ways, Count0, Count1, Next0, Next1,
                   Nodes0, Nodes1)
    ;   Body = nothing(Rule)
    ->  Ways0 = [way(Rule, 0, 0)|Ways],
        Count1 is Count0 + 1,
        Next1 = Next0,
        Nodes1 = Nodes0
    ;   ( Key == 0 -> Body = lexical(Rule, Daughter) ; Rule = Key, Daughter = Body ),
        Ways0 = [way(Rule, 0, Id)|Ways],
        node(Daughter, Walk, Id, Trees, Next0, Next1, Nodes0, Nodes1),
        Count1 is Count0 + Trees
    ),
    rule_ways(Found, Walk, Ways, Count1, Count, Next1, Next, Nodes1, Nodes).

split_ways([], _, _, Ways, Ways, Count, Count, Next, Next, Nodes, Nodes).
split_ways([_-(LeftEdge-RightEdge)|Splits], Rule, Walk, [way(Rule, Left, Right)|Ways1],
           Ways, Count0, Count, Next0, Next, Nodes0, Nodes) :-
    node(LeftEdge, Walk, Left, LeftCount, Next0, Next1, Nodes0, Nodes1),
    node(RightEdge, Walk, Right, RightCount, Next1, Next2, Nodes1, Nodes2),
    Count1 is Count0 + LeftCount * RightCount,
    split_ways(Splits, Rule, Walk, Ways1, Ways, Count1, Count, Next2, Next, Nodes2, Nodes).

%   What spans no words gets its edge only now. A column keeps those that it has
%   in an open list, where memberchk/2 both finds and adds.

empty_edge(empty(Symbols, Column), walk(Tree, _), Edge) :-
    fields(Column, column{position:At, empties:Known}),
    memberchk(Symbols-Edge, Known),
    (   nonvar(Edge)
    ->  true
    ;   Symbols = [Symbol]
    ->  fields(Tree, prefix_tree{states:States, empties:Empties}),
        arg(Symbol, States, state(Label, _, _, _)),
        arg(Symbol, Empties, Rules),
        maplist(empty_way(Column), Rules, Ways),
        fields(Edge, edge{from:At, to:At, label:Label, ways:Ways})
    ;   empty_run(Symbols, Column, Edge)
    ).

empty_way(Column, Rule-Symbols, Way) :-
    (   Symbols == []
    ->  Way = 0-nothing(Rule)
    ;   Symbols = [_]
    ->  Way = Rule-empty(Symbols, Column)
    ;   empty_run(Symbols, Column, Run),
        Way = Rule-Run
    ).

empty_run([Last|Others], Column, Edge) :-
    fields(Column, column{position:At}),
    Split = At-(empty(Others, Column)-empty([Last], Column)),
    fields(Edge, edge{from:At, to:At, label:part, ways:[Split]}).
