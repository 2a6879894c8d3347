:- module(hornparse_consensus,
          [ consensus_tree/3            % +Items, -Tree, -Mistakes
          ]).
:- set_prolog_flag(optimise, true).
:- use_module(library(lists), [reverse/2]).
:- use_module(library(pairs), [group_pairs_by_key/2]).
:- use_module('../engine/packed/k_best', [cheapest_choices/5]).

/** <module> The tree with the fewest expected mistakes

The one best tree of a long sentence may have a bracket that most other good trees
lack. So each tree of the forest gets a probability from its score, and each bracket
that of all trees that have it. A bracket of probability P is expected to be wrong
1 - P times if it is chosen, and to be missed P times if it is not. The consensus is
the tree for which these add up to least (Goodman 1996). A wrong tag counts half.

The forest is made of the items of rescoring.pl. Their free argument becomes

    shares(Weight, Probability, Risk, Least, Way)

Weight is that of all the item's subtrees, where its best has 1. Probability is that
a tree has the item. Risk is what its bracket adds to the expected mistakes, Least is
the lowest sum of risks in a subtree, and Way builds that subtree.
*/

%   Scores count some evidence twice, and so are too sure of themselves.

sureness(0.7).

%!  consensus_tree(+Items:list, -Tree, -Mistakes:float) is nondet.
%
%   Items are those of the whole sentence, the cheapest first. The first Tree is their
%   consensus. Then come all trees by their scores, some more than once. Mistakes is
%   how many Tree is expected to have.

consensus_tree([Item|Items], Tree, Mistakes) :-
    top_ways([Item|Items], Ways),
    Ways = [Best-_|_],
    Top = item(Best, none, Ways, none, shares(_, 1.0, _, _, _)),
    weigh(Ways, Top, [], Downward),
    spread(Downward, Claims),
    keysort(Claims, Sorted),
    group_pairs_by_key(Sorted, Brackets),
    risks(Brackets, 0, Missed),
    reverse(Downward, Upward),
    choose(Upward),
    (   phrase(safest([Top]), Choices)
    ;   cheapest_choices(item_ways, Top, Best, _, Choices)
    ),
    phrase(subtrees([Top], [Tree], [], Missed, Mistakes), Choices).

top_ways([], []).
top_ways([Item|Items], [Cost-way(hidden, [Item])|Ways]) :-
    Item = item(Cost, _, _, _, _),
    top_ways(Items, Ways).

item_ways(item(_, _, Ways, _, _), Ways).

%   weigh(+Ways, +Item, +Order0, -Order): find the weights of Item and all below it.
%   Order has each of them before its children.

weigh(Ways, Item, Order0, [Item|Order]) :-
    Item = item(Best, _, _, _, shares(Weight, _, _, _, _)),
    weigh_ways(Ways, Best, 0, Weight, Order0, Order).

weigh_ways([], _, Weight, Weight, Order, Order).
weigh_ways([Way|Ways], Best, Weight0, Weight, Order0, Order) :-
    Way = _-way(_, Children),
    weigh_children(Children, Order0, Order1),
    way_weight(Way, Best, Own),
    Weight1 is Weight0 + Own,
    weigh_ways(Ways, Best, Weight1, Weight, Order1, Order).

weigh_children([], Order, Order).
weigh_children([Item|Items], Order0, Order) :-
    Item = item(_, _, Ways, _, Shares),
    (   var(Shares)
    ->  Shares = shares(_, 0.0, _, _, _),
        weigh(Ways, Item, Order0, Order1)
    ;   Order1 = Order0
    ),
    weigh_children(Items, Order1, Order).

way_weight(Cost-way(_, Children), Best, Weight) :-
    sureness(Sureness),
    Own is exp(Sureness * max(-500, Best - Cost)),
    times_children(Children, Own, Weight).

times_children([], Weight, Weight).
times_children([item(_, _, _, _, shares(Own, _, _, _, _))|Items], Weight0, Weight) :-
    Weight1 is Weight0 * Own,
    times_children(Items, Weight1, Weight).

%   Each item hands its probability down its ways. Claims has Bracket-(Probability-Risk).

spread([], []).
spread([item(Best, _, Ways, Bracket, Shares)|Items], [Bracket-(Probability-Risk)|Claims]) :-
    Shares = shares(Weight, Probability, Risk, _, _),
    Unit is Probability / Weight,
    spread_ways(Ways, Best, Unit),
    spread(Items, Claims).

spread_ways([], _, _).
spread_ways([Way|Ways], Best, Unit) :-
    way_weight(Way, Best, Weight),
    Share is Unit * Weight,
    Way = _-way(_, Children),
    add_probability(Children, Share),
    spread_ways(Ways, Best, Unit).

add_probability([], _).
add_probability([item(_, _, _, _, Shares)|Items], Share) :-
    Shares = shares(_, Probability0, _, _, _),
    Probability is Probability0 + Share,
    setarg(2, Shares, Probability),
    add_probability(Items, Share).

%   Missed is the number of mistakes to expect of a tree with no brackets or tags.

risks([], Missed, Missed).
risks([Bracket-Claims|Brackets], Missed0, Missed) :-
    pooled(Claims, 0, Probability, Risk),
    (   Bracket = bracket(_, _, _, _)
    ->  Risk is 1 - 2 * Probability,
        Missed1 is Missed0 + Probability
    ;   Bracket = tag(_, _)
    ->  Risk is -Probability / 2,
        Missed1 is Missed0 + Probability / 2
    ;   Risk-Missed1 = 0-Missed0
    ),
    risks(Brackets, Missed1, Missed).

pooled([], Sum, Sum, _).
pooled([Probability-Risk|Claims], Sum0, Sum, Risk) :-
    Sum1 is Sum0 + Probability,
    pooled(Claims, Sum1, Sum, Risk).

choose([]).
choose([item(_, _, Ways, _, shares(_, _, Risk, Least, Way))|Items]) :-
    safest_way(Ways, none, Below-Way),
    Least is Risk + Below,
    choose(Items).

safest_way([], Safest, Safest).
safest_way([_-Way|Ways], Safest0, Safest) :-
    Way = way(_, Children),
    least_sum(Children, 0, Sum),
    (   Safest0 = Lowest-_,
        Lowest =< Sum
    ->  safest_way(Ways, Safest0, Safest)
    ;   safest_way(Ways, Sum-Way, Safest)
    ).

least_sum([], Sum, Sum).
least_sum([item(_, _, _, _, shares(_, _, _, Least, _))|Items], Sum0, Sum) :-
    Sum1 is Sum0 + Least,
    least_sum(Items, Sum1, Sum).

%   The ways of the consensus, in the order of cheapest_choices/5.

safest([]) -->
    [].
safest([item(_, _, _, _, shares(_, _, _, _, Way))|Items]) -->
    { Way = way(_, Children) },
    [Way],
    safest(Children),
    safest(Items).

%   subtrees(+Items, -Trees, ?Rest, +Risk0, -Risk)// reads a list of ways.

subtrees([], Trees, Trees, Risk, Risk) -->
    [].
subtrees([item(_, _, _, _, shares(_, _, Own, _, _))|Items], Trees0, Trees, Risk0, Risk) -->
    [way(Note, Children)],
    { shown(Note, Below, Tail, Trees0, Trees1),
      Risk1 is Risk0 + Own
    },
    subtrees(Children, Below, Tail, Risk1, Risk2),
    subtrees(Items, Trees1, Trees, Risk2, Risk).

shown(leaf(Tag, Word), [], [], [tree(Tag, [Word])|Trees], Trees).
shown(phrase(Label), Children, [], [tree(Label, Children)|Trees], Trees).
shown(hidden, Trees, Rest, Trees, Rest).
