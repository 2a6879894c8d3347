:- module(hornparse_agenda,
          [ empty_agenda/2,             % +Order, -Agenda
            agenda_add/3,               % +Edges, +Agenda0, -Agenda
            agenda_next/3               % +Agenda0, -Edge, -Agenda
          ]).
:- set_prolog_flag(optimise, true).
:- use_module(library(apply), [foldl/4]).
:- use_module(library(heaps), [add_to_heap/4, empty_heap/1, get_from_heap/4]).
:- use_module(library(lists), [append/3, reverse/2]).

/** <module> The agenda: edges that wait to enter the chart

An edge is `edge(Number, Item, Cost)`. The order changes when an edge is
found, never whether. Edges of equal rank leave in the order of their numbers.
*/

%!  empty_agenda(+Order, -Agenda) is det.
%
%   Order is `queue`, `stack`, `best-first` or `shortest-first`.

empty_agenda(queue, queue([], [])).
empty_agenda(stack, stack([])).
empty_agenda('best-first', heap(cost, Heap)) :-
    empty_heap(Heap).
empty_agenda('shortest-first', heap(length, Heap)) :-
    empty_heap(Heap).

%!  agenda_add(+Edges:list, +Agenda0, -Agenda) is det.
%
%   Agenda has Edges too.

agenda_add(Edges, Agenda0, Agenda) :-
    (   Edges == []
    ->  Agenda = Agenda0
    ;   added(Agenda0, Edges, Agenda)
    ).

added(queue(Front, Back0), Edges, queue(Front, Back)) :-
    pushed(Edges, Back0, Back).
added(stack(Stack0), Edges, stack(Stack)) :-
    append(Edges, Stack0, Stack).
added(heap(Rank, Heap0), Edges, heap(Rank, Heap)) :-
    foldl(ranked(Rank), Edges, Heap0, Heap).

pushed([], Back, Back).
pushed([Edge|Edges], Back0, Back) :-
    pushed(Edges, [Edge|Back0], Back).

ranked(Rank, Edge, Heap0, Heap) :-
    priority(Rank, Edge, Priority),
    add_to_heap(Heap0, Priority, Edge, Heap).

priority(cost, edge(Number, _, Cost), Cost-Number).
priority(length, edge(Number, Item, _), Length-From-Number) :-
    (   Item = arc(_, _, _, From, To)
    ->  true
    ;   Item = leftward(_, _, _, _, From, To)
    ),
    Length is To - From.

%!  agenda_next(+Agenda0, -Edge, -Agenda) is semidet.
%
%   It is the turn of Edge. Fails if the agenda is empty.

agenda_next(queue(Front0, Back), Edge, Agenda) :-
    (   Front0 = [Edge|Front]
    ->  Agenda = queue(Front, Back)
    ;   reverse(Back, [Edge|Front]),
        Agenda = queue(Front, [])
    ).
agenda_next(stack([Edge|Stack]), Edge, stack(Stack)).
agenda_next(heap(Rank, Heap0), Edge, heap(Rank, Heap)) :-
    get_from_heap(Heap0, _, Edge, Heap).
