:- module(hornparse_growth,
          [ check_growth/4,             % +Grammar, +Rule, +Depth, +Term
            too_many_variants/2         % +Grammar, +Rule
          ]).
:- set_prolog_flag(optimise, true).
:- use_module(library(apply), [foldl/4]).
:- use_module('../../support/errors', [raise/3]).
:- use_module('../../support/limits', [current_limit/2]).
:- use_module('../../grammar/grammar', [rule_place/3]).
:- use_module('../../grammar/labels', [shown_rule/3]).

/** <module> Stopping categories that grow without end

A category may be as large as its words make it. It can grow for ever only by
rules that take no further word, so the limit `category_depth` counts those.
*/

%!  check_growth(+Grammar, +Rule, +Depth:integer, +Term) is det.
%
%   Rule has built Term, after Depth rules in a row over the same words. A
%   term that doubles at each would hang the hashing long before the limit,
%   so its size is checked too.
%
%   @error `limit`

check_growth(Grammar, Rule, Depth, Term) :-
    (   acyclic_term(Term),
        (   Depth < 8
        ->  true
        ;   current_limit(category_depth, Limit),
            Depth =< Limit,
            Budget is 2000 * Limit,
            smaller(Term, Budget, _)
        )
    ->  true
    ;   stop(Grammar, Rule, category_depth)
    ).

smaller(Term, Budget0, Budget) :-
    Budget0 > 0,
    Budget1 is Budget0 - 1,
    (   compound(Term)
    ->  compound_name_arguments(Term, _, Arguments),
        foldl(smaller, Arguments, Budget1, Budget)
    ;   Budget = Budget1
    ).

%!  too_many_variants(+Grammar, +Rule) is det.
%
%   Raise the error for the limit `variants`.

too_many_variants(Grammar, Rule) :-
    stop(Grammar, Rule, variants).

stop(Grammar, Id, Name) :-
    once(current_limit(Name, Limit)),
    shown_rule(Grammar, Id, Rule),
    rule_place(Grammar, Id, Place),
    raise(limit, growing_rule(Name, Limit, Rule), Place).
