:- module(hornparse_textbook_parsers,
          [ textbook_graph/5,           % +Program, +Grammar, +Words, +Start, -Graph
            textbook_arcs/5             % +Program, +Grammar, +Words, +Start, -Arcs
          ]).
:- use_module(library(apply), [foldl/4]).
:- use_module(library(lists), [append/3, same_length/2]).
:- use_module('../../engine/packed/packing', [derivations_graph/3]).
:- use_module('../../engine/packed/rebuilding', [constituents_graph/5]).
:- use_module(book_facts, [book_derivation/3]).
:- use_module(book_runs, [shift_reduce_path/4, book_chart/5]).

/** <module> The book's recognizers as parsers that return forests */

%!  textbook_graph(+Program, +Grammar, +Words, +Start, -Graph) is det.
%
%   Graph packs the trees that the steps or the chart of Program show.

textbook_graph(Program, Grammar, Words, Start, Graph) :-
    (   Program == shift_reduce
    ->  findall(Derivation,
                ( shift_reduce_path(Grammar, Words, Start, Path),
                  foldl(replay, Path, [], [Derivation])
                ),
                Derivations),
        length(Words, Length),
        derivations_graph(Derivations, Length, Graph)
    ;   book_chart(Program, Grammar, Words, Start, Arcs),
        constituents_graph(Grammar, Words, Start, Arcs, Graph)
    ).

%   The trees on the stack follow its symbols: all but the top stay.

replay(Action-Stack, Trees0, Trees) :-
    once(append(Below, [Top], Stack)),
    same_length(Below, Kept),
    append(Kept, Children, Trees0),
    (   Action == 'Shift'
    ->  Tree = Top
    ;   book_derivation(Top, Children, Tree)
    ),
    append(Kept, [Tree], Trees).

%!  textbook_arcs(+Program, +Grammar, +Words, +Start, -Arcs:list) is det.
%
%   Arcs are the chart of Program; shift-reduce has none.

textbook_arcs(Program, Grammar, Words, Start, Arcs) :-
    (   Program == shift_reduce
    ->  Arcs = []
    ;   book_chart(Program, Grammar, Words, Start, Arcs)
    ).
