:- module(hornparse_neighbours,
          [ symbol_graphs/4,            % +Phrasal, +Nullable, +Spare, -Graphs
            precedes_table/4            % +Graphs, +Size, +When, -Table
          ]).
:- set_prolog_flag(optimise, true).
:- use_module('../../support/arrays', [filled_array/3]).
:- use_module(bit_sets, [closure_table/4]).

/** <module> Which symbols can begin, end and follow which

A parser need not build a constituent that nothing predicts, nor one that the
next word cannot follow. Both tests are paths in graphs over the symbols, which
are collected here in one pass over the rules. A graph is an array that lists,
for each node, the nodes that it points to.

    graphs(LeftCorners, Opened, Before)

  - In LeftCorners, a category points to the symbols that can begin its rules.
  - Opened is the reverse: a symbol points to the categories that it can begin.
  - Before leads from a symbol to all that can end just before it.

Before has two nodes for each of the Size symbols:

  | node        | stands for                       | points to                           |
  |-------------|----------------------------------|-------------------------------------|
  | S           | what can end just before S       | Size + L for a left sister L of S;  |
  |             |                                  | M for a mother M that S can begin   |
  | Size + S    | what can end where S ends, and S | Size + D for a last daughter D of S |

Everywhere, a symbol that can span no words may be passed over.
*/

%!  symbol_graphs(+Phrasal, +Nullable, +Spare:integer, -Graphs) is det.
%
%   Phrasal and Nullable come from numbered_rules/2. Opened and Before get Spare
%   more nodes at their ends, for the caller to fill.

symbol_graphs(Phrasal, Nullable, Spare, Graphs) :-
    compound_name_arity(Nullable, _, Size),
    Wider is Size + Spare,
    Double is Size + Wider,
    filled_array(Size, [], LeftCorners),
    filled_array(Wider, [], Opened),
    filled_array(Double, [], Before),
    Graphs = graphs(LeftCorners, Opened, Before),
    add_rules(Phrasal, Nullable, Size, Graphs).

add_rules([], _, _, _).
add_rules([Head-(_-Body)|Rules], Nullable, Size, Graphs) :-
    add_body(Body, Head, Head, [], Nullable, Size, Graphs),
    add_rules(Rules, Nullable, Size, Graphs).

%   Opens is Head while only nullable symbols have been passed, and then `none`.
%   Ending has the nodes Size + S of the symbols S that can end at this point.

add_body([], Head, _, Ending, _, Size, graphs(_, _, Before)) :-
    Node is Size + Head,
    push_all(Ending, Node, Before).
add_body([Symbol|Symbols], Head, Opens, Ending, Nullable, Size, Graphs) :-
    Graphs = graphs(LeftCorners, Opened, Before),
    (   Opens == none
    ->  true
    ;   push(Head, LeftCorners, Symbol),
        push(Symbol, Opened, Head),
        push(Symbol, Before, Head)
    ),
    push_all(Ending, Symbol, Before),
    Own is Size + Symbol,
    arg(Symbol, Nullable, Flag),
    (   Flag == []
    ->  add_body(Symbols, Head, none, [Own], Nullable, Size, Graphs)
    ;   add_body(Symbols, Head, Opens, [Own|Ending], Nullable, Size, Graphs)
    ).

push_all([], _, _).
push_all([Value|Values], Index, Array) :-
    arg(Index, Array, Old),
    setarg(Index, Array, [Value|Old]),
    push_all(Values, Index, Array).

push(Index, Array, Value) :-
    arg(Index, Array, Values),
    setarg(Index, Array, [Value|Values]).

%!  precedes_table(+Graphs, +Size, +When, -Table) is det.
%
%   Table is the closure of Before (see bit_sets.pl). Node S has the symbols
%   that can end just before S, and node Size + S those that can end with S.

precedes_table(graphs(_, _, Before), Size, When, Table) :-
    compound_name_arity(Before, _, Count),
    ending_sets(1, Count, Size, Sets),
    compound_name_arguments(Own, array, Sets),
    closure_table(Before, Own, When, Table).

ending_sets(Node, Count, Size, Sets) :-
    (   Node > Count
    ->  Sets = []
    ;   Symbol is Node - Size,
        ( Symbol > 0, Symbol =< Size -> Sets = [[Symbol]|Sets1] ; Sets = [[]|Sets1] ),
        Next is Node + 1,
        ending_sets(Next, Count, Size, Sets1)
    ).
