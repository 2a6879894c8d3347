:- module(hornparse_chart,
          [ lookahead/5                 % +Filter, +Rest, +Compiled, +Start, -Ahead
          ]).
:- set_prolog_flag(optimise, true).
:- use_module(library(pairs), [pairs_keys/2]).
:- use_module(bit_sets, [closure/3]).

/** <module> What the next word allows, in the slots of rule_row.pl */

%!  lookahead(+Filter, +Rest:list, +Compiled, +Start, -Ahead) is det.
%
%   Rest has the lexicon's entries for the words to come. Ahead is
%   `ahead(Slots, Categories)`: the inner slots that the next word can begin,
%   and the categories that can end before it.

lookahead(Filter, Rest, Compiled, Start, ahead(Slots, Categories)) :-
    Compiled = compiled(_, _, _, _, masks(_, Inner, _, _, _), Closures),
    Closures = closures(closure(Nodes, _), Begins, _, Precedes),
    compound_name_arity(Nodes, _, Size),
    (   Filter \== unfiltered,
        Rest = [Entries|_]
    ->  pairs_keys(Entries, Symbols),
        union(Symbols, Begins, Slots),
        union(Symbols, Precedes, Categories)
    ;   Filter == filtered
    ->  Slots = 0,
        Ending is Size + Start,
        closure(Precedes, Ending, Categories)
    ;   Slots = Inner,
        Categories is 2 << Size - 1
    ).

union([], _, 0).
union([Symbol|Symbols], Table, Bits) :-
    closure(Table, Symbol, First),
    (   Symbols == []
    ->  Bits = First
    ;   union_expression(Symbols, Table, First, Expression),
        Bits is Expression
    ).

union_expression([], _, Expression, Expression).
union_expression([Symbol|Symbols], Table, Expression0, Expression) :-
    closure(Table, Symbol, Bits),
    union_expression(Symbols, Table, Expression0 \/ Bits, Expression).
