:- module(hornparse_k_best,
          [ cheapest_choices/5          % :Ways, +Root, +Best, -Cost, -Choices
          ]).
:- set_prolog_flag(optimise, true).
:- use_module(library(heaps), [add_to_heap/4, empty_heap/1, get_from_heap/4]).
:- use_module(library(lists), [append/3, reverse/2]).

/** <module> Trees from the cheapest up, each found when it is asked for

A tree is a series of choices: one way to build the root, then one way for each
of its children, and so on down. The cheapest tree takes the cheapest way
everywhere. Every other tree follows an earlier one up to some node, takes the
next dearer way there, and takes the cheapest way everywhere after (Lawler
1972). While a tree is put together, each such _departure_ from it goes into a
heap, and the cheapest departure in the heap is the next tree.

The search knows nothing of how nodes are stored, so it serves both the packed
forest (ranking.pl) and the Viterbi parser's chart. With

    ways(s, [3-way(first, [a]), 5-way(second, [])]).
    ways(a, [1-way(third, []), 2-way(fourth, [])]).

the trees of `s` are

    ?- cheapest_choices(ways, s, 3, Cost, Choices).
    Cost = 3, Choices = [way(first, [a]), way(third, [])] ;
    Cost = 4, Choices = [way(first, [a]), way(fourth, [])] ;
    Cost = 5, Choices = [way(second, [])].
*/

:- meta_predicate cheapest_choices(2, +, +, -, -).

%!  cheapest_choices(:Ways, +Root, +Best:number, -Cost, -Choices:list) is multi.
%
%   Choices are the ways that make up a tree of Root, from the top down and
%   from left to right. Trees come by ascending Cost, which starts at Best.
%
%   call(Ways, Node, Pairs) must give the pairs `Least-way(Note, Children)` of
%   Node by ascending Least, the cost of the cheapest tree that is built this
%   way. Note is the caller's own. Taking first ways only must come to an end.

cheapest_choices(Ways, Root, Best, Cost, Choices) :-
    empty_heap(Heap0),
    descend([Root], [], Best, Ways, Heap0, Heap, Chosen),
    this_or_later(Chosen, Best, Ways, Heap, Backward, Cost),
    reverse(Backward, Choices).

this_or_later(Chosen, Cost, _, _, Chosen, Cost).
this_or_later(_, _, Ways, Heap0, Backward, Cost) :-
    get_from_heap(Heap0, Next, departure(Pairs, Open, Chosen0), Heap1),
    take(Pairs, Open, Chosen0, Next, Ways, Heap1, Heap, Chosen),
    this_or_later(Chosen, Next, Ways, Heap, Backward, Cost).

%   Open are the nodes that have no way yet, and Chosen the ways so far, the
%   newest first. Cost is that of the whole tree that is being put together.

descend([], Chosen, _, _, Heap, Heap, Chosen).
descend([Node|Open], Chosen0, Cost, Ways, Heap0, Heap, Chosen) :-
    call(Ways, Node, Pairs),
    take(Pairs, Open, Chosen0, Cost, Ways, Heap0, Heap, Chosen).

take([Own-Way|Others], Open0, Chosen0, Cost, Ways, Heap0, Heap, Chosen) :-
    (   Others = [Dearer-_|_]
    ->  Priority is Cost + (Dearer - Own),
        add_to_heap(Heap0, Priority, departure(Others, Open0, Chosen0), Heap1)
    ;   Heap1 = Heap0
    ),
    Way = way(_, Children),
    append(Children, Open0, Open),
    descend(Open, [Way|Chosen0], Cost, Ways, Heap1, Heap, Chosen).
