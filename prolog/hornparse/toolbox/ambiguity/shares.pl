:- module(hornparse_shares,
          [ forest_totals/3,            % +Grammar, +Nodes, -Totals
            target_share/3,             % +Totals, +Target, -Share
            node_weights/3              % +Nodes, +Logs, -Weights
          ]).
:- set_prolog_flag(optimise, true).
:- use_module(library(apply), [foldl/4, maplist/2]).
:- use_module(library(lists), [append/3, reverse/2]).
:- use_module('../../support/arrays', [filled_array/3]).
:- use_module('../../engine/packed/inside',
              [rule_logs/2, inside_weights/3, expected_uses/4]).
:- use_module('../../engine/packed/node_order', [node_layers/2]).
:- use_module('../../engine/packed/narrowing', [narrowed_outline/6]).

/** <module> How many trees have a constituent, and how much probability

The trees through a node are its _contexts_, the ways to complete a tree around
it, times its own trees. But with unit rules one tree can have a constituent
twice, and must count once. So only the lowest occurrence is counted: the
contexts of the node, times those of its trees that have the target at the root
and nowhere below. Probabilities go likewise.

A count is an integer or `inf`.
*/

%!  forest_totals(+Grammar, +Nodes, -Totals) is det.
%
%   Totals has what target_share/3 needs to know of each of Nodes. It is
%   `totals(Nodes, Offset, Counts, Contexts, Weights, AllLogs)`, where Weights
%   comes from node_weights/3. AllLogs has the logarithms of the Offset rules
%   and then of the nodes, as narrowed_outline/6 numbers them.

forest_totals(Grammar, Nodes,
              totals(Nodes, Offset, Counts, Contexts, Weights, AllLogs)) :-
    rule_logs(Grammar, Logs),
    compound_name_arguments(Logs, _, RuleLogs),
    length(RuleLogs, Offset),
    node_layers(Nodes, Layers),
    tree_counts(Nodes, Layers, Offset-none, Counts),
    context_counts(Nodes, Layers, Counts, Contexts),
    node_weights(Nodes, Logs, Weights),
    Weights = weights(_, Inside, _),
    compound_name_arguments(Inside, _, NodeLogs),
    append(RuleLogs, NodeLogs, Both),
    compound_name_arguments(AllLogs, array, Both).

%!  node_weights(+Nodes, +Logs, -Weights) is det.
%
%   Weights is `weights(Logs, Inside, Uses)`: see engine/packed/inside.pl.

node_weights(Nodes, Logs, weights(Logs, Inside, Uses)) :-
    inside_weights(Nodes, Logs, Inside),
    expected_uses(Nodes, Logs, Inside, Uses).

%!  target_share(+Totals, +Target, -Share) is det.
%
%   Share is `share(Trees, Probability)`: the number of the trees that have
%   Target, and their part of the sentence's probability.

target_share(Totals, Target, share(Trees, Probability)) :-
    Target = target(Ids, From, To, _),
    (   From == To                      % sisters can repeat it, so none is lowest
    ->  add_share(Totals, Target, with, 1, 0-0.0, Trees-Sum)
    ;   foldl(add_share(Totals, Target, lowest), Ids, 0-0.0, Trees-Sum)
    ),
    Probability is min(1.0, Sum).

add_share(Totals, Target, Want, Id, Trees0-Sum0, Trees-Sum) :-
    Totals = totals(Nodes, Offset, Counts, Contexts, weights(_, Inside, Uses), Logs),
    narrowed_outline(Nodes, Target, Id, Want, Offset, graph(Some, Outline)),
    (   Some == 0
    ->  Trees-Sum = Trees0-Sum0
    ;   node_layers(Outline, Layers),
        tree_counts(Outline, Layers, Offset-Counts, OutlineCounts),
        root_value(OutlineCounts, Own),
        arg(Id, Contexts, Around),
        add_product(Around, Own, Trees0, Trees),
        inside_weights(Outline, Logs, OutlineWeights),
        root_value(OutlineWeights, Weight),
        (   Weight == zero
        ->  Sum = Sum0
        ;   arg(Id, Inside, Whole),
            arg(Id, Uses, Used),
            Sum is Sum0 + Used * exp(Weight - Whole)
        )
    ).

root_value(Array, Value) :-
    arg(1, Array, Value).

%   No factor is ever 0, as every node has a tree and a context.

add_product(Left, Right, Sum0, Sum) :-
    (   ( Left == inf ; Right == inf ; Sum0 == inf )
    ->  Sum = inf
    ;   Sum is Sum0 + Left * Right
    ).

%   Argument I of Counts is the number of trees of node I. Marks is
%   Offset-Known: a way of the rule Offset + N stands for argument N of Known.

tree_counts(Nodes, Layers, Marks, Counts) :-
    functor(Nodes, _, Size),
    compound_name_arity(Counts, array, Size),
    maplist(count_layer(Nodes, Marks, Counts), Layers).

count_layer(Nodes, Marks, Counts, Layer) :-
    (   Layer = cycle(Ids)
    ->  maplist(endless(Counts), Ids)
    ;   arg(Layer, Nodes, node(Label, _, _, _, Ways)),
        ( Label = word(_) -> Count0 = 1 ; Count0 = 0 ),
        foldl(count_way(Marks, Counts), Ways, Count0, Count),
        arg(Layer, Counts, Count)
    ).

endless(Counts, Id) :-
    setarg(Id, Counts, inf).

count_way(Offset-Known, Counts, way(Rule, Left, Right), Count0, Count) :-
    (   Rule > Offset
    ->  Id is Rule - Offset,
        arg(Id, Known, Own),
        add_product(Own, 1, Count0, Count)
    ;   side_count(Left, Counts, LeftCount),
        side_count(Right, Counts, RightCount),
        add_product(LeftCount, RightCount, Count0, Count)
    ).

side_count(Id, Counts, Count) :-
    ( Id == 0 -> Count = 1 ; arg(Id, Counts, Count) ).

%   From the root down, a side gets its mother's contexts times its sister's trees.

context_counts(Nodes, Layers, Counts, Contexts) :-
    functor(Nodes, _, Size),
    filled_array(Size, 0, Contexts),
    setarg(1, Contexts, 1),             % node 1 is the root
    reverse(Layers, Downward),
    maplist(hand_down(Nodes, Counts, Contexts), Downward).

hand_down(Nodes, Counts, Contexts, Layer) :-
    (   Layer = cycle(Ids)
    ->  maplist(endless(Contexts), Ids),
        maplist(hand_down(Nodes, Counts, Contexts), Ids)
    ;   arg(Layer, Nodes, node(_, _, _, _, Ways)),
        arg(Layer, Contexts, Around),
        maplist(hand_to_sides(Around, Counts, Contexts), Ways)
    ).

hand_to_sides(Around, Counts, Contexts, way(_, Left, Right)) :-
    add_contexts(Left, Right, Around, Counts, Contexts),
    add_contexts(Right, Left, Around, Counts, Contexts).

add_contexts(Id, Sister, Around, Counts, Contexts) :-
    (   Id == 0
    ->  true
    ;   side_count(Sister, Counts, Beside),
        arg(Id, Contexts, Old),
        add_product(Around, Beside, Old, New),
        setarg(Id, Contexts, New)
    ).
