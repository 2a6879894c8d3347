:- module(hornparse_ranking,
          [ ranked_derivation/4,        % +Nodes, :RuleCost, -Cost, -Derivation
            smallest_derivation/2       % +Nodes, -Derivation
          ]).
:- set_prolog_flag(optimise, true).
:- use_module(library(apply), [foldl/4]).
:- use_module(library(lists), [member/2]).
:- use_module(k_best, [cheapest_choices/5]).
:- use_module(node_order, [node_layers/2]).

/** <module> The trees of a forest, cheapest first

One pass from the words up finds the price of each node's cheapest tree. From
those prices k_best.pl lists the trees.

A price is a pair Cost-Size, where Size counts the rules. As the size breaks
ties, a tree is dearer than its subtrees even where rules cost nothing. So
taking the cheapest way at every node never goes round a cycle.

The predicates pass along `ranking(Nodes, RuleCost, Prices, Sorted)`. The last
two are arrays by node: its least price, and its ways in the order of their
prices. An entry is unbound until it is known.
*/

:- meta_predicate ranked_derivation(+, 2, -, -).

%!  ranked_derivation(+Nodes, :RuleCost, -Cost:float, -Derivation) is nondet.
%
%   Enumerate the derivations of the root by ascending Cost, which is the sum
%   of call(RuleCost, Rule, Cost) over their rules. No rule may cost less
%   than 0. The first is a smallest one among the cheapest.

ranked_derivation(Nodes, RuleCost, Cost, Derivation) :-
    functor(Nodes, _, Size),
    Size > 0,
    compound_name_arity(Prices, array, Size),
    compound_name_arity(Sorted, array, Size),
    Ranking = ranking(Nodes, RuleCost, Prices, Sorted),
    node_layers(Nodes, Layers),
    price_layers(Layers, Ranking),
    side_price(1, Prices, Best-_),
    cheapest_choices(sorted_ways(Ranking), 1, Best, Cost, Choices),
    derivations([1], Nodes, [Derivation0], [], Choices, []),
    Derivation = Derivation0.

%!  smallest_derivation(+Nodes, -Derivation) is nondet.
%
%   Enumerate the derivations of the root by their number of rules.

smallest_derivation(Nodes, Derivation) :-
    ranked_derivation(Nodes, one_each, _, Derivation).

one_each(_, 1).

%   The nodes of a cycle are priced again and again, until none gets cheaper.

price_layers([], _).
price_layers([Layer|Layers], Ranking) :-
    (   Layer = cycle(Ids)
    ->  price_cycle(Ids, Ranking)
    ;   price_node(Ranking, Layer, false, _)
    ),
    price_layers(Layers, Ranking).

price_cycle(Ids, Ranking) :-
    foldl(price_node(Ranking), Ids, false, Changed),
    (   Changed == true
    ->  price_cycle(Ids, Ranking)
    ;   true
    ).

price_node(Ranking, Id, Changed0, Changed) :-
    Ranking = ranking(Nodes, _, Prices, _),
    arg(Id, Nodes, node(Label, _, _, _, Ways)),
    arg(Id, Prices, Old),
    (   Label = word(_)
    ->  New = 0.0-0
    ;   least_price(Ways, Ranking, Old, New)
    ),
    (   New == Old
    ->  Changed = Changed0
    ;   setarg(Id, Prices, New),
        Changed = true
    ).

least_price([], _, Least, Least).
least_price([Way|Ways], Ranking, Least0, Least) :-
    (   way_price(Way, Ranking, Price),
        ( var(Least0) -> true ; Price @< Least0 )
    ->  least_price(Ways, Ranking, Price, Least)
    ;   least_price(Ways, Ranking, Least0, Least)
    ).

%   Fails while a side, on a cycle, has no price yet.

way_price(way(Rule, Left, Right), ranking(_, RuleCost, Prices, _), Cost-Size) :-
    side_price(Left, Prices, LeftCost-LeftSize),
    side_price(Right, Prices, RightCost-RightSize),
    (   Rule == 0
    ->  Cost is LeftCost + RightCost,
        Size is LeftSize + RightSize
    ;   call(RuleCost, Rule, Own),
        Cost is Own + LeftCost + RightCost,
        Size is 1 + LeftSize + RightSize
    ).

side_price(Id, Prices, Price) :-
    (   Id == 0
    ->  Price = 0.0-0
    ;   arg(Id, Prices, Known),
        nonvar(Known),
        Price = Known
    ).

%   A node's ways as cheapest_choices/5 takes them, with the rule as the note.

sorted_ways(Ranking, Id, Pairs) :-
    Ranking = ranking(Nodes, _, _, Sorted),
    arg(Id, Sorted, Pairs),
    (   nonvar(Pairs)
    ->  true
    ;   arg(Id, Nodes, node(_, _, _, _, Ways)),
        findall(Price-Way,
                ( member(Way, Ways), way_price(Way, Ranking, Price) ),
                Priced),
        (   Priced == []                % a word, which is made of nothing
        ->  Pairs = [0.0-way(0, [])]
        ;   keysort(Priced, Ascending),
            with_children(Ascending, Pairs)
        )
    ).

with_children([], []).
with_children([(Cost-_)-way(Rule, Left, Right)|Priced],
              [Cost-way(Rule, Children)|Pairs]) :-
    ( Left == 0 -> Children = Rest ; Children = [Left|Rest] ),
    ( Right == 0 -> Rest = [] ; Rest = [Right] ),
    with_children(Priced, Pairs).

%   derivations(+Ids, +Nodes, -Sisters0, ?Sisters)// uses up the choices of
%   these nodes. A part adds its daughters to the sisters around it.

derivations([], _, Sisters, Sisters) --> [].
derivations([Id|Ids], Nodes, Sisters0, Sisters) -->
    [way(Rule, Children)],
    { arg(Id, Nodes, node(Label, _, _, _, _)) },
    (   { Label = cat(Stored) }
    ->  { copy_term(Stored, Category),
          Sisters0 = [by(Rule, Category, Daughters)|Sisters1]
        },
        derivations(Children, Nodes, Daughters, [])
    ;   { Label = word(Word) }
    ->  { Sisters0 = [Word|Sisters1] }
    ;   derivations(Children, Nodes, Sisters0, Sisters1)
    ),
    derivations(Ids, Nodes, Sisters1, Sisters).
