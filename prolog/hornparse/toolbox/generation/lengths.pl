:- module(hornparse_generation_lengths,
          [ skeleton/3,                 % +Grammar, +Start, -Skeleton
            length_table/3,             % +Skeleton, +Most, -Table
            symbol_lengths/3,           % +Table, +Symbol, -Lengths
            exhausted/1,                % +Table
            sum_lengths/4,              % +Table, +Lengths1, +Lengths2, -Lengths
            length_in/2                 % +Lengths, -Length
          ]).
:- set_prolog_flag(optimise, true).
:- use_module(library(apply), [foldl/4, maplist/3]).
:- use_module(library(assoc), [assoc_to_list/2, get_assoc/3, ord_list_to_assoc/2]).
:- autoload(library(terms), [mapsubterms/3]).
:- use_module(library(lists), [member/2, nth1/3]).
:- use_module('../../support/arrays', [filled_array/3]).
:- use_module('../../grammar/backbone', [backbone_rules/2, backbone_symbol/2]).
:- use_module('../../grammar/reach', [nullable_set/2, in_set/2, rules_by_head/2]).
:- use_module('../../grammar/transforms/transform', [binary_rules/2]).
:- use_module('../../grammar/transforms/removing', [useful_rules/3]).

/** <module> How many words each category can span

Knowing this, a generator never starts on what it cannot finish. A set of
lengths is an integer with a bit for each.
*/

%!  skeleton(+Grammar, +Start, -Skeleton) is det.
%
%   Skeleton is `skeleton(Numbers, Entries, Nullable)`: the backbone below
%   Start in Chomsky normal form. Numbers is a table from symbols to their
%   places in the array Entries, which has terms `entry(Words, Pairs)`.

skeleton(Grammar, Start, skeleton(Numbers, Entries, Nullable)) :-
    backbone_rules(Grammar, Backbone),
    backbone_symbol(Start, Symbol),
    useful_rules(Backbone, Symbol, Useful),
    nullable_set(Useful, Nullable),
    (   member(rule(_, Body, _, _), Useful),
        memberchk(word([]), Body)
    ->  mapsubterms(any_word, Useful, Named)
    ;   Named = Useful
    ),
    binary_rules(Named, Binary),
    rules_by_head(Binary, Table),
    assoc_to_list(Table, Groups),
    findall(Head-Number, nth1(Number, Groups, Head-_), Pairs),
    ord_list_to_assoc(Pairs, Numbers),
    maplist(entry(Numbers), Groups, List),
    compound_name_arguments(Entries, array, List).

any_word(word([]), word(any)).          % only its length matters

entry(Numbers, _-Rules, entry(Words, Pairs)) :-
    findall([Word], member(rule(_, [word(Word)], _, _), Rules), Words0),
    sort(Words0, Words),
    findall(Left-Right,
            ( member(rule(_, [cat(B), cat(C)], _, _), Rules),
              get_assoc(B, Numbers, Left),
              get_assoc(C, Numbers, Right)
            ),
            Pairs).

%!  length_table(+Skeleton, +Most:integer, -Table) is det.
%
%   Table is `lengths(Skeleton, Most, Array)`, where Array has the lengths
%   from 1 to Most of each entry. Each set is also kept back to front, so
%   that one shift and one `/\` try all the ways to split a length.

length_table(Skeleton, Most, lengths(Skeleton, Most, Forward)) :-
    Skeleton = skeleton(_, Entries, _),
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
    ;   member(Left-Right, Pairs),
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

symbol_lengths(lengths(skeleton(Numbers, _, Nullable), _, Array), Symbol, Lengths) :-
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
