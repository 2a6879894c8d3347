:- module(hornparse_agenda,
          [ new_agenda/4,               % +Order, +First, +Last, -Agenda
            agenda_without/3,           % :Stale, +Agenda0, -Agenda
            agenda_add/3,               % +Edges, +Agenda0, -Agenda
            agenda_next/3               % +Agenda0, -Entry, -Agenda
          ]).
:- set_prolog_flag(optimise, true).
:- use_module(library(apply), [foldl/4]).
:- use_module(library(heaps), [add_to_heap/4, empty_heap/1, get_from_heap/4]).
:- use_module(library(lists), [append/3, reverse/2]).
:- use_module(edge_store, [item_span/3]).

/** <module> The agenda: what waits to enter the chart

The order changes when an edge is found, never whether. Edges of equal rank
leave in the order of their numbers.

An agenda is `agenda(First, Edges, Last)`. The words wait in the two lists:
those in First are read before any edge is taken, and those in Last one at a
time, whenever no edge is waiting.
*/

:- meta_predicate agenda_without(1, +, -).

%!  new_agenda(+Order, +First:list, +Last:list, -Agenda) is det.
%
%   Agenda has no edges. Order is `queue`, `stack`, `best-first` or
%   `shortest-first`.

new_agenda(Order, First, Last, agenda(First, Edges, Last)) :-
    no_edges(Order, Edges).

no_edges(queue, queue([], [])).
no_edges(stack, stack([])).
no_edges('best-first', heap(cost, Heap)) :-
    empty_heap(Heap).
no_edges('shortest-first', heap(length, Heap)) :-
    empty_heap(Heap).

%!  agenda_without(:Stale, +Agenda0, -Agenda) is det.
%
%   Agenda passes over an edge if call(Stale, Edge) holds when its turn comes.

agenda_without(Stale, agenda(First, Edges, Last),
               agenda(First, without(Stale, Edges), Last)).

%!  agenda_add(+Edges:list, +Agenda0, -Agenda) is det.
%
%   Agenda has Edges too.

agenda_add([], Agenda, Agenda).
agenda_add([Edge|Edges], agenda(First, Waiting0, Last), agenda(First, Waiting, Last)) :-
    added(Waiting0, [Edge|Edges], Waiting).

added(queue(Front, Back0), Edges, queue(Front, Back)) :-
    pushed(Edges, Back0, Back).
added(stack(Stack0), Edges, stack(Stack)) :-
    append(Edges, Stack0, Stack).
added(heap(Rank, Heap0), Edges, heap(Rank, Heap)) :-
    foldl(ranked(Rank), Edges, Heap0, Heap).
added(without(Stale, Waiting0), Edges, without(Stale, Waiting)) :-
    added(Waiting0, Edges, Waiting).

pushed([], Back, Back).
pushed([Edge|Edges], Back0, Back) :-
    pushed(Edges, [Edge|Back0], Back).

ranked(Rank, Edge, Heap0, Heap) :-
    priority(Rank, Edge, Priority),
    add_to_heap(Heap0, Priority, Edge, Heap).

priority(cost, edge(Number, _, Cost, _), Cost-Number).
priority(length, edge(Number, Item, _, _), Length-From-Number) :-
    item_span(Item, From, To),
    Length is To - From.

%!  agenda_next(+Agenda0, -Entry, -Agenda) is semidet.
%
%   It is the turn of Entry. Fails if the agenda is empty.

agenda_next(agenda(First0, Waiting0, Last0), Entry, Agenda) :-
    (   First0 = [Entry|First]
    ->  Agenda = agenda(First, Waiting0, Last0)
    ;   taken(Waiting0, Entry, Waiting)
    ->  Agenda = agenda([], Waiting, Last0)
    ;   Last0 = [Entry|Last],
        Agenda = agenda([], Waiting0, Last)
    ).

taken(queue(Front0, Back), Edge, Waiting) :-
    (   Front0 = [Edge|Front]
    ->  Waiting = queue(Front, Back)
    ;   reverse(Back, [Edge|Front]),
        Waiting = queue(Front, [])
    ).
taken(stack([Edge|Stack]), Edge, stack(Stack)).
taken(heap(Rank, Heap0), Edge, heap(Rank, Heap)) :-
    get_from_heap(Heap0, _, Edge, Heap).
taken(without(Stale, Waiting0), Edge, Waiting) :-
    taken(Waiting0, Next, Waiting1),
    (   call(Stale, Next)
    ->  taken(without(Stale, Waiting1), Edge, Waiting)
    ;   Edge = Next,
        Waiting = without(Stale, Waiting1)
    ).
