:- module(hornparse_learner_settings,
          [ count_option/4,             % +Name, +Options, +Default, -Count
            seed_option/2               % +Options, -Seed
          ]).
:- use_module(library(option), [option/3]).
:- use_module('../../errors', [raise/2]).

/** <module> The options of training */

%!  count_option(+Name:atom, +Options:list, +Default, -Count:integer) is det.
%
%   Count is the option Name, which must be a positive integer.

count_option(Name, Options, Default, Count) :-
    Option =.. [Name, Given],
    option(Option, Options, Default),
    (   integer(Given),
        Given > 0
    ->  Count = Given
    ;   raise(usage, bad_value(Name, Given, 'a whole number above 0'))
    ).

%!  seed_option(+Options:list, -Seed) is det.
%
%   Training is repeatable even if no seed is given.

seed_option(Options, Seed) :-
    option(seed(Seed), Options, 1).
