:- module(hornparse_argument_checks,
          [ count_option/4,             % +Name, +Options, +Default, -Count
            seed_option/2,              % +Options, -Seed
            intact/2                    % :Load, +Place
          ]).
:- use_module(library(option), [option/3]).
:- use_module(errors, [raise/2, raise/3]).

/** <module> Checks on what training and loading are given */

:- meta_predicate intact(0, +).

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

%!  intact(:Load, +Place) is det.
%
%   Run Load, which builds something from saved terms, once.
%
%   @error `model` if it fails or meets a term of the wrong type.

intact(Load, Place) :-
    (   catch(Load, error(Formal, Context), malformed(Formal, Context))
    ->  true
    ;   raise(model, damaged_model, Place)
    ).

malformed(Formal, Context) :-
    \+ memberchk(Formal, [ type_error(_, _), domain_error(_, _), duplicate_key(_),
                           hornparse(model, damaged_model)
                         ]),
    throw(error(Formal, Context)).
