:- module(hornparse_generation_lengths,
          [ length_table/3,             % +Skeleton, +Most, -Table
            symbol_lengths/3,           % +Table, +Symbol, -Lengths
            exhausted/1,                % +Table
            sum_lengths/4,              % +Table, +Lengths1, +Lengths2, -Lengths
            length_in/2                 % +Lengths, -Length
          ]).
:- set_prolog_flag(optimise, true).
:- use_module(library(apply), [foldl/4]).
:- use_module(library(assoc), [get_assoc/3]).
:- use_module(library(lists), [member/2]).
:- use_module('../../support/arrays', [filled_array/3]).
:- use_module('../../grammar/reach', [in_set/2]).

/** <module> How many words each category can span

Knowing this, a generator never starts on what it cannot finish. A set of
lengths is an integer with a bit for each: 0b1010 is {1, 3}.
*/

%!  length_table(+Skeleton, +Most:integer, -Table) is det.
%
%   Table is `lengths(Skeleton, Most, Array)`, where Array has the lengths
%   from 1 to Most of each entry of Skeleton (see skeleton.pl).
%
%   A rule can span Length if its left side has some L and its right side
%   Length - L. While the table is made, each set is also kept back to front, so
%   that one shift and one `/\` try every L at once.

length_table(Skeleton, Most, lengths(Skeleton, Most, Forward)) :-
    Skeleton = skeleton(_, Entries, _, _),
    compound_name_arity(Entries, _, Size),
    filled_array(Size, 0, Forward),
    filled_array(Size, 0, Backward),
    forall(( between(1, Most, Length),
             arg(Number, Entries, Entry),
             spans(Entry, Length, Most, Forward, Backward)
           ),
           ( add_bit(Number, Forward, Length),
             add_bit(Number, Backward, Most - Length)
           )).

spans(entry(Words, Pairs), Length, Most, Forward, Backward) :-
    (   Length =:= 1
    ->  Words \== []
    ;   member(pair(_, Left, Right), Pairs),
        arg(Left, Forward, Firsts),
        arg(Right, Backward, Seconds),
        Firsts /\ (Seconds >> (Most - Length)) =\= 0
    ->  true
    ).

add_bit(Number, Array, Bit) :-
    arg(Number, Array, Old),
    New is Old \/ 1 << Bit,
    nb_setarg(Number, Array, New).

%!  symbol_lengths(+Table, +Symbol, -Lengths:integer) is det.
%
%   Lengths are those of a backbone symbol, 0 included.

symbol_lengths(lengths(skeleton(Numbers, _, Nullable, _), _, Array), Symbol,
               Lengths) :-
    (   get_assoc(Symbol, Numbers, Number)
    ->  arg(Number, Array, Positive)
    ;   Positive = 0
    ),
    (   in_set(Symbol, Nullable)
    ->  Lengths is Positive \/ 1
    ;   Lengths = Positive
    ).

%!  exhausted(+Table) is semidet.
%
%   Nothing is longer than Table goes. If something were, one of its parts
%   would have a length in the upper half of Table.

exhausted(lengths(_, Most, Array)) :-
    Most > 0,
    forall(arg(_, Array, Lengths), Lengths >> (Most // 2 + 1) =:= 0).

%!  sum_lengths(+Table, +Lengths1, +Lengths2, -Lengths) is det.
%
%   Lengths are the sums of one from each set, as far as Table goes.

sum_lengths(lengths(_, Most, _), Lengths1, Lengths2, Lengths) :-
    findall(Length, length_in(Lengths1, Length), Shifts),
    foldl(add_shifted(Lengths2), Shifts, 0, All),
    Lengths is All /\ (2 << Most - 1).

add_shifted(Lengths, Shift, Sum0, Sum) :-
    Sum is Sum0 \/ Lengths << Shift.

%!  length_in(+Lengths:integer, -Length:integer) is nondet.
%
%   Length is a member of the set, from the least up.

length_in(Lengths, Length) :-
    Lengths > 0,
    (   Length is lsb(Lengths)
    ;   Others is Lengths /\ (Lengths - 1),
        length_in(Others, Length)
    ).
