:- module(hornparse_chomsky,
          [ chomsky_class/4             % +Productions, +Start, -Class, -Witness
          ]).
:- use_module(library(lists), [append/3, member/2]).

/** <module> The place of a grammar in the Chomsky hierarchy

This goes by the form of the rules. Whether the language has a grammar of a
simpler form is undecidable.
*/

%!  chomsky_class(+Productions:list, +Start, -Class, -Witness) is det.
%
%   Productions are terms `production(Left, Right, Place)` with a list of
%   items on each side. Class is the first of these that they all fit:
%
%     - regular(right), regular(left): a category stands only last, or first
%     - context_free(normal_form), context_free(general)
%     - context_sensitive: no rule shortens the string
%     - unrestricted
%
%   Witness is a production that rules out the type before, or `none`.

chomsky_class(Productions, Start, Class, Witness) :-
    (   member(Long, Productions),
        Long = production([_, _|_], _, _)
    ->  (   member(Shrinking, Productions),
            shortens(Shrinking),
            \+ empty_sentence(Shrinking, Start, Productions)
        ->  Class-Witness = unrestricted-Shrinking
        ;   Class-Witness = context_sensitive-Long
        )
    ;   member(Side, [right, left]),
        forall(member(Production, Productions), linear(Side, Production))
    ->  Class-Witness = regular(Side)-none
    ;   (   member(Unlike, Productions),
            \+ linear(_, Unlike)
        ;   member(Unlike, Productions),
            \+ linear(right, Unlike)
        )
    ->  Witness = Unlike,
        (   forall(member(Production, Productions),
                   normal(Production, Start, Productions))
        ->  Class = context_free(normal_form)
        ;   Class = context_free(general)
        )
    ).

shortens(production(Left, Right, _)) :-
    length(Left, Before),
    length(Right, After),
    After < Before.

%   Every type allows an empty rule for a start symbol that is in no body.

empty_sentence(production([cat(Start)], [], _), Start, Productions) :-
    \+ ( member(production(_, Right, _), Productions),
         memberchk(cat(Start), Right)
       ).

linear(right, production(_, Right, _)) :-
    \+ append(_, [cat(_), _|_], Right).
linear(left, production(_, Right, _)) :-
    \+ ( Right = [_|Later], memberchk(cat(_), Later) ).

normal(production(_, [word(_)], _), _, _).
normal(production(_, [cat(_), cat(_)], _), _, _).
normal(Production, Start, Productions) :-
    empty_sentence(Production, Start, Productions).
