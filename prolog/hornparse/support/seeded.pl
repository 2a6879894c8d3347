:- module(hornparse_seeded,
          [ with_seed/2                 % +Seed, :Goal
          ]).
:- use_module(errors, [raise/2]).

/** <module> Repeatable chance */

:- meta_predicate with_seed(+, 0).

%!  with_seed(+Seed, :Goal) is semidet.
%
%   Run Goal once with the random numbers that the integer Seed gives, and
%   leave the caller's own sequence where it was. Seed `none` just runs Goal.

with_seed(Seed, Goal) :-
    (   Seed == none
    ->  once(Goal)
    ;   integer(Seed)
    ->  (   random_property(state(State))
        ->  Restore = state(State)
        ;   Restore = seed(random)      % a Prolog built without GMP
        ),
        setup_call_cleanup(set_random(seed(Seed)),
                           once(Goal),
                           set_random(Restore))
    ;   raise(usage, bad_value(seed, Seed, 'an integer'))
    ).
