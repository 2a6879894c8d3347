:- module(hornparse_named_fields,
          [ inlined_fields/2            % +Goal, -Expanded
          ]).
:- use_module(library(lists), [nth1/3]).

/** <module> Names for the arguments of a term, at no cost when the code runs

The module that owns a term names its arguments:

    hornparse_named_fields:record(span(from, to, label)).

A module that has

    goal_expansion(Goal, Expanded) :- inlined_fields(Goal, Expanded).

can then write the goals on the left, and is compiled as if it had those on the
right.

    fields(S, span{from:F, label:L})      S = span(F, _, L)
    set_field(S, span{label:L})           setarg(3, S, L)

library(record) would make a predicate for each field, and a call for each use.
*/

:- multifile record/1.

%!  inlined_fields(+Goal, -Expanded) is semidet.
%
%   Expand fields/2 and set_field/2. A call of arg/3 with a pattern is split in
%   two, because it becomes one instruction only if its result is a new variable.
%
%   @error existence_error for an unknown record or field.

inlined_fields(fields(Term, Dict), Term = Pattern) :-
    dict_pairs(Dict, Name, Pairs),
    names(Name, Names),
    length(Names, Arity),
    functor(Pattern, Name, Arity),
    fill(Pairs, Names, Pattern).
inlined_fields(set_field(Term, Dict), setarg(Place, Term, Value)) :-
    dict_pairs(Dict, Name, [Field-Value]),
    names(Name, Names),
    place(Field, Names, Place).
inlined_fields(arg(Index, Array, Pattern), (arg(Index, Array, Value), Value = Pattern)) :-
    compound(Pattern).

names(Name, Names) :-
    (   record(Record),
        Record =.. [Name|Found]
    ->  Names = Found
    ;   throw(error(existence_error(record, Name), _))
    ).

place(Field, Names, Place) :-
    (   nth1(Found, Names, Field)
    ->  Place = Found
    ;   throw(error(existence_error(field, Field), _))
    ).

fill([], _, _).
fill([Field-Value|Pairs], Names, Pattern) :-
    place(Field, Names, Place),
    arg(Place, Pattern, Value),
    fill(Pairs, Names, Pattern).
