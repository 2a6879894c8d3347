:- module(hornparse_transform_infinite_sums,
          [ total_weights/2,            % +Rules, -Totals
            path_weights/3,             % +Nodes, +Edges, -Paths
            star/2,                     % +Weight, -Sum
            weight_sum/2,               % +Rules, -Sum
            rescaled/3                  % +Rules0, +Masses, -Rules
          ]).
:- set_prolog_flag(optimise, true).
:- use_module(library(apply), [foldl/4, foldl/5, maplist/3, maplist/4]).
:- use_module(library(assoc), [ord_list_to_assoc/2, get_assoc/3, put_assoc/4]).
:- use_module(library(lists),
              [max_list/2, member/2, nth1/3, numlist/3, select/3, sum_list/2]).
:- use_module('../../support/errors', [raise/2]).
:- use_module('../../support/linear_systems', [solve_linear/2]).
:- use_module('../reach',
              [components/2, grouped/2, group/3, rules_by_head/2]).

/** <module> The infinite sums that keep a transformation's probabilities

A new rule may stand for infinitely many pieces of old trees, such as all the
ways round a cycle. Its weight is their sum.
*/

%!  total_weights(+Rules, -Totals) is det.
%
%   Totals is a table from each head to the weight of all its trees: the
%   least solution of the rules read as equations, by Newton's method.

total_weights(Rules, Totals) :-
    findall(Head-Next,
            ( member(rule(Head, Body, _, _), Rules),
              member(cat(Next), [cat(Head)|Body])
            ),
            Edges),
    components(Edges, Components),
    rules_by_head(Rules, Table),
    findall(Head-0.0, member(Head-_, Edges), Pairs0),
    sort(Pairs0, Pairs),
    ord_list_to_assoc(Pairs, Zeros),
    foldl(newton(200, Table), Components, Zeros, Totals).

%   A head's gap is what its rules add up to beyond its total so far, and a slope
%   says how fast that sum grows with another head's total. One step closes the
%   gaps as if the slopes stayed as they are.

newton(Rounds, Table, Heads, Totals0, Totals) :-
    maplist(gap(Table, Totals0), Heads, Gaps),
    max_list(Gaps, Largest),
    (   ( Largest =< 0 ; Rounds =:= 0 )
    ->  Totals = Totals0
    ;   findall(Slope, slope(Table, Totals0, Heads, Slope), Slopes),
        solve_linear(system(Slopes, Gaps), Steps)
    ->  foldl(raise_total, Heads, Steps, Totals0, Totals1),
        Rounds1 is Rounds - 1,
        newton(Rounds1, Table, Heads, Totals1, Totals)
    ;   Largest < 1.0e-12
    ->  Totals = Totals0
    ;   raise(grammar, divergent_probability)
    ).

gap(Table, Totals, Head, Gap) :-
    group(Head, Table, Rules),
    findall(Product,
            ( member(rule(_, Body, Weight, _), Rules),
              foldl(times(Totals, 0.0), Body, Weight, Product)
            ),
            Products),
    sum_list(Products, Sum),
    value(Head, Totals, 0.0, Total),
    (   Sum - Total > Sum * 1.0e-15
    ->  Gap is Sum - Total
    ;   Gap = 0.0
    ).

%   A category that has no weight yet is left out of the matrix: if it never
%   gets any, a cycle of weight 1 through it does no harm.

slope(Table, Totals, Heads, Row-Column-Slope) :-
    nth1(Row, Heads, Head),
    get_assoc(Head, Totals, Total),
    Total > 0,
    group(Head, Table, Rules),
    member(rule(_, Body, Weight, _), Rules),
    select(cat(Category), Body, Others),
    once(nth1(Column, Heads, Category)),
    foldl(times(Totals, 0.0), Others, Weight, Slope).

raise_total(Head, Step, Totals0, Totals) :-
    value(Head, Totals0, 0.0, Old),
    New is Old + Step,
    put_assoc(Head, Totals0, New, Totals).

times(Table, Default, Item, Product0, Product) :-
    (   Item = cat(Category)
    ->  value(Category, Table, Default, Factor),
        Product is Product0 * Factor
    ;   Product = Product0
    ).

value(Key, Table, Default, Value) :-
    (   get_assoc(Key, Table, Found)
    ->  Value = Found
    ;   Value = Default
    ).

%!  path_weights(+Nodes:list, +Edges:list, -Paths:list) is det.
%
%   Edges are terms (From-To)-Weight. Paths has one for every two Nodes, with
%   the weight of all paths between them, the empty one included. This is
%   Kleene's algorithm: it lets the paths pass through one more node a round.

path_weights(Nodes, Edges, Paths) :-
    grouped(Edges, Table),
    maplist(matrix_row(Table, Nodes), Nodes, Matrix0),
    length(Nodes, Size),
    numlist(1, Size, Indexes),
    foldl(pass_through, Indexes, Matrix0, Matrix),
    findall((From-To)-Weight,
            ( pair(Nodes, Matrix, From, Row),
              pair(Nodes, Row, To, Longer),
              ( From == To -> Weight is Longer + 1 ; Weight = Longer )
            ),
            Paths).

pair([Key|_], [Value|_], Key, Value).
pair([_|Keys], [_|Values], Key, Value) :-
    pair(Keys, Values, Key, Value).

matrix_row(Table, Nodes, From, Row) :-
    findall(Sum,
            ( member(To, Nodes),
              group(From-To, Table, Weights),
              sum_list(Weights, Sum)
            ),
            Row).

pass_through(Index, Matrix0, Matrix) :-
    nth1(Index, Matrix0, Onward),
    nth1(Index, Onward, Loop),
    star(Loop, Rounds),
    maplist(extended_row(Index, Rounds, Onward), Matrix0, Matrix).

extended_row(Index, Rounds, Onward, Row0, Row) :-
    nth1(Index, Row0, Weight),
    (   Weight =:= 0
    ->  Row = Row0
    ;   Factor is Weight * Rounds,
        maplist(add_product(Factor), Onward, Row0, Row)
    ).

add_product(Factor, Other, Value0, Value) :-
    Value is Value0 + Factor * Other.

%!  star(+Weight, -Sum) is det.
%
%   Sum is 1 + Weight + Weight^2 + ... A loop of weight 1 is never left, so
%   nothing that goes through it has any weight: its Sum is 0.

star(Weight, Sum) :-
    (   Weight < 1 - 1.0e-14
    ->  Sum is 1 / (1.0 - Weight)
    ;   Weight < 1 + 1.0e-14
    ->  Sum = 0.0
    ;   raise(grammar, divergent_probability)
    ).

%!  weight_sum(+Rules, -Sum:float) is det.
%
%   Sum adds up the weights of Rules.

weight_sum(Rules, Sum) :-
    foldl(add_weight, Rules, 0.0, Sum).

add_weight(rule(_, _, Weight, _), Sum0, Sum) :-
    Sum is Sum0 + Weight.

%!  rescaled(+Rules0, +Masses, -Rules) is det.
%
%   Multiply each weight by the masses of the rule's body and divide it by
%   that of its head; a category that the table Masses lacks has mass 1. In a
%   tree these factors cancel, except the root's. If a category's mass is the
%   weight of its trees, its rules come to sum to 1.

rescaled(Rules0, Masses, Rules) :-
    rules_by_head(Rules0, Table),
    maplist(rescaled_rule(Table, Masses), Rules0, Rules).

rescaled_rule(Table, Masses, rule(Head, Body, Weight0, Place),
              rule(Head, Body, Weight, Place)) :-
    value(Head, Masses, 1.0, Mass),
    (   Mass > 0
    ->  foldl(times(Masses, 1.0), Body, Weight0, Product),
        Weight is Product / Mass
    ;   group(Head, Table, Sisters),
        length(Sisters, Count),
        Weight is 1.0 / Count
    ).
