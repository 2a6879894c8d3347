:- module(hornparse_sieves,
          [ new_sieve/3,                % +Tests, +Checks, -Sieve
            sift/4,                     % +Edges, -New, +Sieve0, -Sieve
            outdone/2                   % +Costs, +Edge
          ]).
:- set_prolog_flag(optimise, true).
:- use_module(library(apply), [foldl/4, include/3, maplist/2]).
:- use_module(library(lists), [member/2]).
:- use_module('../../grammar/grammar', [rule_probability/3]).
:- use_module('../machinery/cyclic_terms', [finite_term/2]).
:- use_module(edge_store, [settled/3]).
:- use_module(guards, [check_conclusion/3, check_new_edge/3]).

/** <module> Which conclusions become edges

A sieve is a row of stages, each of which takes a list of edges and passes on
some of them. A run has only the stages that its grammar and options need.
What passes all _tests_ is new and gets the next number. The _checks_ then see
it with that number.

| Test                          | Passes on                                      |
|-------------------------------|------------------------------------------------|
| `well_formed(Inferences, N)`  | all; raises an error at a malformed item       |
| `joining(Trie)`               | all; notes which edges went into what          |
| `settled(Chart)`              | items whose `{}` goals succeed; see settled/3  |
| `unseen_ground(Table)`        | items that are not yet in a hash table         |
| `unseen(Trie)`                | items of which no variant is in the trie       |
| `cheaper(Grammar, Trie)`      | items that are new, or now cost less           |

| Check                         | Does                                           |
|-------------------------------|------------------------------------------------|
| `priced(Trie)`                | keeps each edge's cost for `cheaper`           |
| `bounded(Inferences, Guard)`  | stops categories that grow without end         |

The last of the tests is Knuth's algorithm. The cost of an edge is minus the log
probability of its rule and parts, so no edge is cheaper than a part, and on a
best-first agenda each enters by its most probable derivation.
*/

%!  new_sieve(+Tests:list, +Checks:list, -Sieve) is det.
%
%   Sieve numbers edges from 1.

new_sieve(Tests, Checks, sieve(Tests, Checks, 1)).

%!  sift(+Edges:list, -New:list, +Sieve0, -Sieve) is det.
%
%   New are those of Edges that pass, with their numbers. Their cost is `none`
%   unless a stage has worked it out.

sift([], [], Sieve, Sieve).
sift([Edge|Edges], New, sieve(Tests, Checks, Number0), sieve(Tests, Checks, Number)) :-
    stages(Tests, [Edge|Edges], New),
    numbered(New, Number0, Number),
    stages(Checks, New, _).

stages([], Edges, Edges).
stages([Stage|Stages], Edges0, Edges) :-
    stage(Stage, Edges0, Edges1),
    stages(Stages, Edges1, Edges).

numbered([], Number, Number).
numbered([edge(Number0, _, Cost, _)|Edges], Number0, Number) :-
    ( var(Cost) -> Cost = none ; true ),
    Number1 is Number0 + 1,
    numbered(Edges, Number1, Number).

stage(well_formed(Inferences, Length), Edges, Edges) :-
    maplist(check_conclusion(Inferences, Length), Edges).
stage(joining(Joins), Edges, Edges) :-
    note_joins(Edges, Joins).
stage(settled(Chart), Edges0, Edges) :-
    findall(edge(_, Item, _, Why),
            ( member(edge(_, Conclusion, _, Why), Edges0),
              settled(Chart, Conclusion, Item)
            ),
            Edges).
stage(unseen_ground(Table), Edges0, Edges) :-
    functor(Table, _, Size),
    unseen_ground(Edges0, Size, Table, Edges).
stage(unseen(Seen), Edges0, Edges) :-
    include(unseen(Seen), Edges0, Edges).
stage(cheaper(Grammar, Costs), Edges0, Edges) :-
    include(cheaper(Grammar, Costs), Edges0, Edges).
stage(priced(Costs), Edges, Edges) :-
    forall(member(edge(Number, _, Cost, _), Edges), trie_insert(Costs, Number, Cost)).
stage(bounded(Inferences, Guard), Edges, Edges) :-
    maplist(check_new_edge(Inferences, Guard), Edges).

%   The trie gets Part-From if edge Part was a premise of an arc that begins
%   at From. An arc that still grows to the left may come to begin anywhere.

note_joins([], _).
note_joins([edge(_, Item, _, why(_, Reasons))|Edges], Joins) :-
    ( Item = arc(_, _, _, From, _) -> true ; From = anywhere ),
    note_parts(Reasons, From, Joins),
    note_joins(Edges, Joins).

note_parts([], _, _).
note_parts([Reason|Reasons], From, Joins) :-
    (   Reason = part(Part)
    ->  ( trie_insert(Joins, Part-From) -> true ; true )
    ;   Reason = all(Inner)
    ->  note_parts(Inner, From, Joins)
    ;   true
    ),
    note_parts(Reasons, From, Joins).

%   Each argument of Table is unbound, or a list of items. For ground items
%   this is quicker than a trie.

unseen_ground([], _, _, []).
unseen_ground([Edge|Edges], Size, Table, New0) :-
    Edge = edge(_, Item, _, _),
    term_hash(Item, Hash),
    Index is Hash mod Size + 1,
    arg(Index, Table, Items),
    (   nonvar(Items),
        memberchk(Item, Items)
    ->  New0 = New
    ;   ( var(Items) -> Items = [Item] ; setarg(Index, Table, [Item|Items]) ),
        New0 = [Edge|New]
    ),
    unseen_ground(Edges, Size, Table, New).

unseen(Seen, edge(_, Item, _, _)) :-
    finite_term(Item, Key),
    trie_insert(Seen, Key).

%   Costs has the lowest cost of each item so far, and that of each edge
%   under its number.

cheaper(Grammar, Costs, edge(_, Item, Cost, why(_, Reasons))) :-
    foldl(add_cost(Grammar, Costs), Reasons, 0.0, Cost),
    finite_term(Item, Key),
    \+ ( trie_lookup(Costs, Key, Known), Known =< Cost ),
    trie_update(Costs, Key, Cost).

%   What merely allows an edge, such as the arc that wants it, costs nothing.
%   A rule of probability 0 gets a finite cost that no other sum reaches.

add_cost(Grammar, Costs, Reason, Cost0, Cost) :-
    (   Reason = part(Number)
    ->  trie_lookup(Costs, Number, Own),
        Cost is Cost0 + Own
    ;   Reason = rule(Id)
    ->  rule_probability(Grammar, Id, Probability),
        (   Probability > 0
        ->  Cost is Cost0 + max(0.0, -log(Probability))
        ;   Cost is Cost0 + 1.0e9
        )
    ;   Reason = all(Reasons)
    ->  foldl(add_cost(Grammar, Costs), Reasons, Cost0, Cost)
    ;   Cost = Cost0
    ).

%!  outdone(+Costs, +Edge) is semidet.
%
%   The stage `cheaper` has since passed a cheaper edge with the same item.

outdone(Costs, edge(_, Item, Cost, _)) :-
    finite_term(Item, Key),
    trie_lookup(Costs, Key, Best),
    Best < Cost.
