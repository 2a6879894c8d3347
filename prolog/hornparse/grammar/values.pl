:- module(hornparse_values,
          [ computed_value/2            % +Expression, -Value
          ]).
:- use_module(library(apply), [foldl/4]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module(logic, [beta_normal/2]).

/** <module> Feature values that are computed, not unified

In `S[SEM=<?v(?n)>] -> NP[SEM=?n] VP[SEM=?v]` the meaning of S is worked out
once the daughters have bound `?v` and `?n`. The compiled rule ends in a goal
that calls this module.

    ?- computed_value(join(tuple, [tuple([a, b]), c]), Value).
    Value = tuple([a, b, c]).

Parsers that were written out as programs load this file by its path, so the
path and the module's name must stay.
*/

%!  computed_value(+Expression, -Value) is semidet.
%
%   Expression is a `logic/1`, `join/2` or `set/1` value whose variables the
%   daughters of a rule have bound. A join with an open part stays a join.

computed_value(logic(Expression), logic(Normal)) :-
    beta_normal(Expression, Normal).
computed_value(set(Items), Value) :-
    collection(set, Items, Value).
computed_value(join(Kind, Parts), Value) :-
    foldl(spliced(Kind), Parts, Items, []),
    (   member(Item, Items),
        var(Item)
    ->  Value = join(Kind, Items)
    ;   collection(Kind, Items, Value)
    ).

collection(tuple, Items, tuple(Items)).
collection(set, Items, set(Set)) :-
    sort(Items, Set).

spliced(Kind, Part, Items, Rest) :-
    (   compound(Part),
        Part =.. [Kind, Inner]
    ->  append(Inner, Rest, Items)
    ;   nonvar(Part),
        Part = join(Kind, Parts)
    ->  foldl(spliced(Kind), Parts, Items, Rest)
    ;   Items = [Part|Rest]
    ).
