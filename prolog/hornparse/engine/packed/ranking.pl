:- module(hornparse_ranking,
          [ ranked_derivation/4,        % +Nodes, :RuleCost, -Cost, -Derivation
            smallest_derivation/2       % +Nodes, -Derivation
          ]).
:- set_prolog_flag(optimise, true).
:- use_module(library(apply), [foldl/4]).
:- use_module(library(assoc), [get_assoc/3, list_to_assoc/2, put_assoc/4]).
:- use_module(library(heaps), [add_to_heap/4, empty_heap/1, get_from_heap/4]).
:- use_module(library(lists), [member/2]).
:- use_module(derivation, [node_derivation/5]).
:- use_module(node_order, [node_layers/2]).

/** <module> The trees of a forest, cheapest first

This is the lazy k-best algorithm of Huang and Chiang (2005): a node's next
derivation is a neighbour of one already taken. A price is `Cost-Size`. As the
size breaks ties, a tree is dearer than its subtrees even where rules cost
nothing, and that is what makes cycles safe.

A candidate is `Price-choice(Way, LeftRank, RightRank)`. `Best` holds each
node's cheapest. `Later` holds, for the nodes that were asked for more,
`later(Count, Ranks, Heap)`, where Heap is `exhausted` at the end.
*/

:- meta_predicate ranked_derivation(+, 2, -, -).

%!  ranked_derivation(+Nodes, :RuleCost, -Cost, -Derivation) is nondet.
%
%   Enumerate the derivations of the root by ascending Cost, which is the sum
%   of call(RuleCost, Rule, Cost) over their rules, and then by size. No
%   rule may cost less than 0.

ranked_derivation(Nodes, RuleCost, Cost, Derivation) :-
    functor(Nodes, _, Size),
    Size > 0,
    compound_name_arity(Best, array, Size),
    compound_name_arity(Later, array, Size),
    State = state(Nodes, RuleCost, Best, Later),
    node_layers(Nodes, Layers),
    settle_layers(Layers, State),
    from_rank(1, State, Cost, Derivation).

%!  smallest_derivation(+Nodes, -Derivation) is nondet.
%
%   Enumerate the derivations of the root by size alone.

smallest_derivation(Nodes, Derivation) :-
    ranked_derivation(Nodes, no_cost, _, Derivation).

no_cost(_, 0).

from_rank(Rank, State, Cost, Derivation) :-
    ranked(1, Rank, State, (Cost0-_)-_),
    (   Cost = Cost0,
        arg(1, State, Nodes),
        node_derivation(Nodes, ranked_way(State), 1, Rank, Derivation)
    ;   Next is Rank + 1,
        from_rank(Next, State, Cost, Derivation)
    ).

ranked_way(State, Id, Rank, Way, LeftRank, RightRank) :-
    ranked(Id, Rank, State, _-choice(Way, LeftRank, RightRank)).

%   The nodes of a cycle are relaxed until none gets cheaper.

settle_layers([], _).
settle_layers([Layer|Layers], State) :-
    (   Layer = cycle(Ids)
    ->  relax_cycle(Ids, State)
    ;   relax(State, Layer, false, _)
    ),
    settle_layers(Layers, State).

relax_cycle(Ids, State) :-
    foldl(relax(State), Ids, false, Changed),
    (   Changed == true
    ->  relax_cycle(Ids, State)
    ;   true
    ).

relax(State, Id, Changed0, Changed) :-
    State = state(Nodes, _, Best, _),
    arg(Id, Nodes, node(Label, _, _, _, Ways)),
    arg(Id, Best, Old),
    (   Label = word(_)
    ->  New = (0-0)-word
    ;   cheapest(Ways, State, Old, New)
    ),
    (   New == Old
    ->  Changed = Changed0
    ;   setarg(Id, Best, New),
        Changed = true
    ).

cheapest([], _, Best, Best).
cheapest([Way|Ways], State, Best0, Best) :-
    (   price(choice(Way, 1, 1), State, Price),
        (   var(Best0)
        ->  true
        ;   Best0 = Price0-_,
            Price @< Price0
        )
    ->  cheapest(Ways, State, Price-choice(Way, 1, 1), Best)
    ;   cheapest(Ways, State, Best0, Best)
    ).

%   Fails if a side has no derivation of that rank.

price(choice(way(Rule, Left, Right), LeftRank, RightRank), State, Cost-Size) :-
    side_price(Left, LeftRank, State, LeftCost-LeftSize),
    side_price(Right, RightRank, State, RightCost-RightSize),
    (   Rule == 0
    ->  Cost is float(LeftCost + RightCost),
        Size is LeftSize + RightSize
    ;   arg(2, State, RuleCost),
        call(RuleCost, Rule, Own),
        Cost is float(Own + LeftCost + RightCost),
        Size is 1 + LeftSize + RightSize
    ).

side_price(Id, Rank, State, Price) :-
    (   Id == 0
    ->  Rank == 1,
        Price = 0-0
    ;   known(Id, Rank, State, Price-_)
    ).

known(Id, Rank, state(_, _, Best, Later), Candidate) :-
    (   Rank == 1
    ->  arg(Id, Best, Known),
        nonvar(Known),
        Candidate = Known
    ;   arg(Id, Later, Entry),
        nonvar(Entry),
        Entry = later(_, Ranks, _),
        get_assoc(Rank, Ranks, Candidate)
    ).

ranked(Id, Rank, State, Candidate) :-
    reach_rank(Id, Rank, State),
    known(Id, Rank, State, Candidate).

%   Ranks are asked for one by one. This never fails, because failure would
%   undo what setarg/3 has recorded.

reach_rank(Id, Rank, State) :-
    (   Id > 0,
        Rank > 1,
        later(Id, State, later(Count, Ranks0, Heap0)),
        Count < Rank,
        Heap0 \== exhausted
    ->  known(Id, Count, State, _-Last),
        neighbours(Last, Choices),
        foldl(offer(State), Choices, Heap0, Heap1),
        (   get_from_heap(Heap1, Price, Choice, Heap)
        ->  put_assoc(Rank, Ranks0, Price-Choice, Ranks),
            Entry = later(Rank, Ranks, Heap)
        ;   Entry = later(Count, Ranks0, exhausted)
        ),
        arg(4, State, Later),
        setarg(Id, Later, Entry)
    ;   true
    ).

later(Id, State, Entry) :-
    State = state(Nodes, _, Best, Later),
    arg(Id, Later, Known),
    (   nonvar(Known)
    ->  Entry = Known
    ;   arg(Id, Best, _-choice(Taken, _, _)),
        arg(Id, Nodes, node(_, _, _, _, Ways)),
        findall(choice(Way, 1, 1), ( member(Way, Ways), Way \== Taken ), Choices),
        empty_heap(Empty),
        foldl(offer(State), Choices, Empty, Heap),
        list_to_assoc([], Ranks),
        Entry = later(1, Ranks, Heap)
    ).

%   Each pair of ranks has one predecessor, so none is offered twice.

neighbours(choice(Way, Left, Right), [choice(Way, Left, Right1)|Choices]) :-
    Right1 is Right + 1,
    (   Right == 1
    ->  Left1 is Left + 1,
        Choices = [choice(Way, Left1, 1)]
    ;   Choices = []
    ).

offer(State, Choice, Heap0, Heap) :-
    Choice = choice(way(_, Left, Right), LeftRank, RightRank),
    reach_rank(Left, LeftRank, State),
    reach_rank(Right, RightRank, State),
    (   price(Choice, State, Price)
    ->  add_to_heap(Heap0, Price, Choice, Heap)
    ;   Heap = Heap0
    ).
