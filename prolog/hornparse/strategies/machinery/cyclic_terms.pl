:- module(hornparse_cyclic_terms,
          [ finite_term/2,              % +Term, -Finite
            must_be_finite/1            % +Term
          ]).
:- encoding(utf8).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [member/2]).
:- use_module('../../support/errors', [raise/2]).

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

%!  must_be_finite(+Term) is det.
%
%   Term is to be part of a tree.
%
%   @error `refusal` if it is cyclic.

must_be_finite(Term) :-
    (   acyclic_term(Term)
    ->  true
    ;   looping_part(Term, [], Part),
        finite_term(Part, Shown),
        raise(refusal, cyclic_tree(Shown))
    ).

looping_part(Term, Above, Part) :-
    (   member(Ancestor, Above),
        Ancestor == Term
    ->  Part = Term
    ;   once(( arg(_, Term, Argument), cyclic_term(Argument) )),
        looping_part(Argument, [Term|Above], Part)
    ).
