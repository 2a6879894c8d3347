:- module(hornparse_cyclic_terms,
          [ finite_term/2,              % +Term, -Finite
            must_be_finite/3            % +Grammar, +Rule, +Term
          ]).
:- encoding(utf8).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [member/2]).
:- use_module('../../support/errors', [raise/3]).
:- use_module('../../grammar/grammar', [rule_place/3]).

/** <module> Terms that contain themselves

Prolog unifies without the occurs check, so a DCG can make `P = some(M, P)`,
often in a branch that fails later. A strategy carries such a term along as
Prolog does. But a trie cannot store it, and a trace cannot print it whole.
*/

%!  finite_term(+Term, -Finite) is det.
%
%   Finite is Term with `…` wherever a part of it comes round again.

finite_term(Term, Finite) :-
    unrolled([], Term, Finite).

unrolled(Above, Term, Finite) :-
    (   acyclic_term(Term)
    ->  Finite = Term
    ;   member(Ancestor, Above),
        Ancestor == Term
    ->  Finite = '…'
    ;   compound_name_arguments(Term, Name, Arguments),
        maplist(unrolled([Term|Above]), Arguments, Parts),
        compound_name_arguments(Finite, Name, Parts)
    ).

%!  must_be_finite(+Grammar, +Rule:integer, +Term) is det.
%
%   Rule has built Term, which is to be part of a tree.
%
%   @error `limit` if it is cyclic.

must_be_finite(Grammar, Rule, Term) :-
    (   acyclic_term(Term)
    ->  true
    ;   ( rule_place(Grammar, Rule, Place) -> true ; Place = nowhere ),
        raise(limit, cyclic_solution, Place)
    ).
