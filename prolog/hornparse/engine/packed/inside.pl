:- module(hornparse_inside,
          [ rule_logs/2,                % +Grammar, -Logs
            inside_weights/3,           % +Nodes, +Logs, -Inside
            expected_uses/4,            % +Nodes, +Logs, +Inside, -Uses
            way_weight/4                % +Way, +Logs, +Inside, -Weight
          ]).
:- set_prolog_flag(optimise, true).
:- use_module(library(apply), [foldl/4, maplist/2]).
:- use_module(library(lists), [max_list/2, member/2, nth1/3, reverse/2]).
:- use_module('../../support/errors', [raise/2]).
:- use_module('../../support/arrays', [filled_array/3]).
:- use_module('../../grammar/grammar',
              [grammar_memo/4, grammar_rule/4, rule_probability/3]).
:- use_module(node_order, [node_layers/2]).
:- use_module('../../support/linear_systems', [solve_linear/2]).

/** <module> Inside and outside over a forest, cycles included

The _inside weight_ of a node is the summed probability of its trees. It is the
sum over the node's ways, and a way weighs what its rule and its two sides do
together. So one pass from the words up finds all of them. A second pass, from
the root down, finds how often each node occurs in a tree.

A weight is kept as a logarithm, or as `zero`. Logs is an array with the log
probability of each rule. The predicates pass along
`weights(Nodes, Logs, Inside)`.

The weights on a cycle are the least solution of x = f(x). Summing the series
can take millions of rounds, so Newton's method is used: it is exact in one
step for a cycle of unit rules, and gains a bit or more in each step where
empty rules make f quadratic.
*/

%!  rule_logs(+Grammar, -Logs) is det.
%
%   Argument I of Logs is the log probability of rule I.

rule_logs(Grammar, Logs) :-
    grammar_memo(Grammar, rule_logs, log_table(Grammar), Logs).

log_table(Grammar, Logs) :-
    findall(Log,
            ( grammar_rule(Grammar, Id, _, _),
              rule_probability(Grammar, Id, Probability),
              (   Probability > 0
              ->  Log is log(Probability)
              ;   Log is -inf
              )
            ),
            List),
    compound_name_arguments(Logs, array, List).

%!  inside_weights(+Nodes, +Logs, -Inside) is det.
%
%   Argument I of Inside is the summed weight of the trees of node I.

inside_weights(Nodes, Logs, Inside) :-
    functor(Nodes, _, Size),
    filled_array(Size, zero, Inside),
    node_layers(Nodes, Layers),
    maplist(weigh_layer(weights(Nodes, Logs, Inside)), Layers).

weigh_layer(Weights, Layer) :-
    (   Layer = cycle(Ids)
    ->  reach_all(Ids, Weights, Live),
        newton(Live, Weights, 200)
    ;   weigh(Weights, Layer)
    ).

weigh(Weights, Id) :-
    node_weight(Weights, Id, Weight),
    Weights = weights(_, _, Inside),
    setarg(Id, Inside, Weight).

node_weight(weights(Nodes, Logs, Inside), Id, Weight) :-
    arg(Id, Nodes, node(Label, _, _, _, Ways)),
    (   Label = word(_)
    ->  Weight = 0.0
    ;   add_ways(Ways, Logs, Inside, zero, Weight)
    ).

add_ways([], _, _, Sum, Sum).
add_ways([Way|Ways], Logs, Inside, Sum0, Sum) :-
    (   way_weight(Way, Logs, Inside, Weight)
    ->  (   Sum0 == zero
        ->  Sum1 = Weight
        ;   Sum1 is max(Sum0, Weight) + log(1 + exp(-abs(Sum0 - Weight)))
        )
    ;   Sum1 = Sum0
    ),
    add_ways(Ways, Logs, Inside, Sum1, Sum).

%!  way_weight(+Way, +Logs, +Inside, -Weight:float) is semidet.
%
%   Weight is that of the trees built by Way. Fails if it is zero.

way_weight(way(Rule, Left, Right), Logs, Inside, Weight) :-
    factor(Rule, Logs, Own),
    factor(Left, Inside, LeftWeight),
    factor(Right, Inside, RightWeight),
    Weight is Own + LeftWeight + RightWeight.

factor(Index, Array, Weight) :-
    (   Index == 0
    ->  Weight = 0.0
    ;   arg(Index, Array, Weight),
        Weight \== zero,
        Weight > -inf
    ).

%   Newton's method needs a start above zero. So the nodes of a cycle are first
%   weighed in plain rounds, until all that can have a weight (Live) have some.

reach_all(Ids, Weights, Live) :-
    live(Ids, Weights, Before),
    maplist(weigh(Weights), Ids),
    live(Ids, Weights, After),
    (   After == Before
    ->  Live = After
    ;   reach_all(Ids, Weights, Live)
    ).

live(Ids, weights(_, _, Inside), Live) :-
    findall(Id, ( member(Id, Ids), \+ arg(Id, Inside, zero) ), Live).

%   A node's Gap is the fraction by which a plain round would raise its weight.
%   One step solves for the fractions by which the weights must grow if the
%   gaps are passed round the cycle for ever. As all unknowns are fractions of
%   the present weights, nothing underflows.

newton(Ids, Weights, Rounds) :-
    Weights = weights(_, _, Inside),
    findall(Gap,
            ( member(Id, Ids),
              node_weight(Weights, Id, New),
              arg(Id, Inside, Old),
              Gap is exp(New - Old) - 1
            ),
            Gaps),
    max_list([0|Gaps], Largest),
    (   ( Largest < 1.0e-15 ; Rounds =:= 0 )
    ->  true
    ;   findall(Row-Column-Share,
                cycle_share(Ids, Weights, Row, Column, Share),
                Shares),
        solve_linear(system(Shares, Gaps), Growths),
        forall(member(Growth, Growths), Growth > -1.0e-6)
    ->  foldl(grow(Inside), Growths, Ids, []),
        Rounds1 is Rounds - 1,
        newton(Ids, Weights, Rounds1)
    ;   Largest < 1.0e-12
    ->  true
    ;   raise(grammar, divergent_probability)
    ).

grow(Inside, Growth, [Id|Ids], Ids) :-
    arg(Id, Inside, Old),
    New is Old + log(1 + Growth),
    setarg(Id, Inside, New).

cycle_share(Ids, Weights, Row, Column, Share) :-
    nth1(Row, Ids, Parent),
    share(Weights, Parent, Child, Share),
    once(nth1(Column, Ids, Child)).

%   A way of Parent that uses Child has this Share of the weight of Parent.

share(weights(Nodes, Logs, Inside), Parent, Child, Share) :-
    arg(Parent, Nodes, node(_, _, _, _, Ways)),
    arg(Parent, Inside, Total),
    member(Way, Ways),
    way_weight(Way, Logs, Inside, Weight),
    Share is exp(Weight - Total),
    Way = way(_, Left, Right),
    ( Child = Left ; Child = Right ),
    Child > 0.

%!  expected_uses(+Nodes, +Logs, +Inside, -Uses) is det.
%
%   Argument I of Uses is how often node I occurs in a tree of the root, on
%   average: outside times inside over the root's weight.

expected_uses(Nodes, Logs, Inside, Uses) :-
    functor(Nodes, _, Size),
    filled_array(Size, 0.0, Uses),
    nb_setarg(1, Uses, 1.0),            % node 1 is the root
    node_layers(Nodes, Layers),
    reverse(Layers, Downward),
    maplist(hand_down(weights(Nodes, Logs, Inside), Uses), Downward).

hand_down(Weights, Uses, Layer) :-
    (   Layer = cycle(Ids)
    ->  circulate(Ids, Weights, Uses)
    ;   Ids = [Layer]
    ),
    forall(( member(Parent, Ids),
             arg(Parent, Uses, Above),
             share(Weights, Parent, Child, Share),
             \+ memberchk(Child, Ids)
           ),
           ( arg(Child, Uses, Old),
             New is Old + Above * Share,
             nb_setarg(Child, Uses, New)
           )).

%   What enters a cycle from above goes round it any number of times.

circulate(Ids, Weights, Uses) :-
    findall(Entering, ( member(Id, Ids), arg(Id, Uses, Entering) ), Inflow),
    findall(Column-Row-Share,
            cycle_share(Ids, Weights, Row, Column, Share),
            Shares),
    (   solve_linear(system(Shares, Inflow), Totals)
    ->  forall(( nth1(Index, Ids, Id), nth1(Index, Totals, Total) ),
               nb_setarg(Id, Uses, Total))
    ;   raise(grammar, divergent_probability)
    ).
