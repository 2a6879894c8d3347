:- module(hornparse_lanes,
          [ lane_unit/3,                % +Width, +Class, -Unit
            lane_values/3,              % +Packed, +Width, -Values
            choice/2,                   % +Classes, -Choice
            best_class/3                % +Choice, +Packed, -Class
          ]).
:- set_prolog_flag(optimise, true).
:- use_module(library(apply), [foldl/4]).
:- use_module(library(lists), [max_list/2, numlist/3]).

/** <module> A vector of numbers in one integer

The weights of a feature, one for each class, are packed as

    W1 + W2 * 2^16 + W3 * 2^32 + ...

so one addition adds two vectors. Each stretch of 16 bits is a _lane_. Classes
are numbered from 1, the most frequent first, which keeps most integers short.

    ?- lane_unit(16, 1, One), lane_unit(16, 3, Three),
       Packed is 5 * Three - 2 * One,
       lane_values(Packed, 16, Values).
    Values = [1-(-2), 3-5].
*/

%!  lane_unit(+Width:integer, +Class:integer, -Unit:integer) is det.
%
%   Unit has 1 in the lane of Class, where lanes have Width bits.

lane_unit(Width, Class, Unit) :-
    Unit is 1 << (Width * (Class - 1)).

%!  lane_values(+Packed:integer, +Width:integer, -Values:list(pair)) is det.
%
%   Values has Class-Value for each lane that is not 0.

lane_values(Packed, Width, Values) :-
    (   Packed =:= 0
    ->  Values = []
    ;   Class is lsb(abs(Packed)) // Width + 1,
        Shift is Width * (Class - 1),
        Half is 1 << (Width - 1),
        Value is (((Packed >> Shift) + Half) /\ (2 * Half - 1)) - Half,
        Rest is Packed - (Value << Shift),
        Values = [Class-Value|Values1],
        lane_values(Rest, Width, Values1)
    ).

%!  choice(+Classes:list(integer), -Choice) is det.
%
%   Choice lets best_class/3 choose among Classes, of which there is at least
%   one.

choice(Classes, Choice) :-
    (   Classes = [Class]
    ->  Choice = only(Class)
    ;   max_list(Classes, Last),
        numlist(1, Last, All),
        foldl(add_unit, All, 0, Ones),
        foldl(add_unit, Classes, 0, Allowed),
        Guards is Allowed << 15,
        Bias is Ones << 14,
        Choice = among(Ones, Bias, Guards)
    ).

add_unit(Class, Packed0, Packed) :-
    lane_unit(16, Class, Unit),
    Packed is Packed0 + Unit.

%!  best_class(+Choice, +Packed:integer, -Class:integer) is det.
%
%   Class has the highest value in Packed, or is the first that has it. Values
%   must lie within 2^14 of 0.

best_class(only(Class), _, Class).
best_class(among(Ones, Bias, Guards), Packed, Class) :-
    Positive is Packed + Bias,
    Shift is lsb(Guards) - 15,
    highest(Shift, Positive, Ones, Guards, Class).

%   Bias makes every lane positive, and leaves its top bit, the guard, free. Ones has a 1 in
%   each lane, and Guards the guard bit of each class that is still in the race. Adding
%   0x7FFF minus the best value so far to all lanes at once sets the guard of just those
%   that exceed it. The first of these is the next best, until none is left.

highest(Shift, Positive, Ones, Guards, Class) :-
    Better is (Positive + Ones * (0x7FFF - ((Positive >> Shift) /\ 0x7FFF))) /\ Guards,
    (   Better =:= 0
    ->  Class is Shift >> 4 + 1
    ;   Next is lsb(Better) - 15,
        highest(Next, Positive, Ones, Better, Class)
    ).
