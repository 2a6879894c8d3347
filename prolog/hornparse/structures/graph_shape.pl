:- module(hornparse_graph_shape,
          [ graph_property/2,           % +Graph, ?Property
            heads_property/2            % +Heads, ?Property
          ]).
:- set_prolog_flag(optimise, true).
:- use_module(library(apply), [foldl/4]).
:- use_module(library(lists), [member/2, nth1/3]).
:- use_module(dependency_graph, [graph_heads/2, must_be_graph/1]).

/** <module> The shape of a dependency graph

A graph that is read from a file, or that a parser left unfinished, need not be a tree.
Its shape depends only on the head of each word:

    ?- heads_property([2, 1, 0], cycles(Cycles)).
    Cycles = [[1, 2]].
*/

%!  graph_property(+Graph, ?Property) is nondet.
%
%   Graph has Property; semidet if its name is given.
%
%     - roots(Ids): the words whose head is 0
%     - headless(Ids): the words that have no head at all
%     - cycles(Cycles): each a list of words, from a dependent to its head
%     - `acyclic`: there is no cycle
%     - `connected`: links lead from each word to every other
%     - `projective`: no two links cross, and none passes over a root
%     - `tree`: one word is the root, and all others descend from it

graph_property(Graph, Property) :-
    must_be_graph(Graph),
    graph_heads(Graph, Heads),
    heads_property(Heads, Property).

%!  heads_property(+Heads:list, ?Property) is nondet.
%
%   As graph_property/2, from the head of each word.

heads_property(Heads, Property) :-
    property(Property, Heads).

property(roots(Ids), Heads) :-
    findall(Id, nth1(Id, Heads, 0), Ids).
property(headless(Ids), Heads) :-
    findall(Id, nth1(Id, Heads, none), Ids).
property(cycles(Cycles), Heads) :-
    compound_name_arguments(Array, heads, Heads),
    length(Heads, Length),
    compound_name_arity(Visits, visits, Length),
    findall(Id, between(1, Length, Id), Ids),
    foldl(cycle_above(Array, Visits), Ids, Found, []),
    Cycles = Found.
property(acyclic, Heads) :-
    property(cycles([]), Heads).
property(connected, Heads) :-           % each piece has one top or one cycle
    property(roots(Roots), Heads),
    property(headless(Headless), Heads),
    property(cycles(Cycles), Heads),
    findall(piece, ( member(Tops, [Roots, Headless, Cycles]), member(_, Tops) ), Pieces),
    Pieces \= [_, _|_].
property(projective, Heads) :-
    findall(Left-Back,
            ( nth1(Id, Heads, Head),
              Head \== none,
              Left is min(Id, Head),
              Back is -max(Id, Head)
            ),
            Spans),
    msort(Spans, OuterFirst),
    foldl(nested, OuterFirst, [], _).
property(tree, Heads) :-
    property(roots([_]), Heads),
    property(headless([]), Heads),
    property(acyclic, Heads).

%   Each word is marked by the first climb that passes it. A climb that meets
%   its own mark has gone round a cycle.

cycle_above(Heads, Visits, Start) -->
    climb(Start, Start, Heads, Visits).

climb(Id, Start, Heads, Visits) -->
    (   { integer(Id), arg(Id, Visits, Mark) }
    ->  (   { var(Mark) }
        ->  { Mark = Start,
              arg(Id, Heads, Head)
            },
            climb(Head, Start, Heads, Visits)
        ;   { Mark == Start }
        ->  { round(Id, Id, Heads, Cycle) },
            [Cycle]
        ;   []
        )
    ;   []
    ).

round(Id, First, Heads, [Id|Ids]) :-
    arg(Id, Heads, Head),
    (   Head == First
    ->  Ids = []
    ;   round(Head, First, Heads, Ids)
    ).

%   Links come by their left ends, the longer first; Back is the right end, negated to sort
%   so. Open has the right ends of the links that span this place, the nearest first. A link
%   that reaches past the nearest one crosses it.

nested(Left-Back, Open0, Open) :-
    Right is -Back,
    (   Open0 = [End|Open1],
        End =< Left
    ->  nested(Left-Back, Open1, Open)
    ;   \+ ( Open0 = [End|_], End < Right ),
        Open = [Right|Open0]
    ).
