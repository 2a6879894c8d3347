:- module(hornparse_derived,
          [ derived_grammar/4,          % +Grammar, +Name, :Make, -Derived
            mirrored_grammar/2          % +Grammar, -Mirrored
          ]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [reverse/2]).
:- use_module(grammar,
              [ free_grammar/1, grammar_options/2, grammar_rules/2,
                must_be_grammar/1, new_grammar/3
              ]).

/** <module> Grammars that a strategy makes from the user's, and keeps */

:- meta_predicate derived_grammar(+, +, 2, -).

:- dynamic derived/3.                   % Grammar, Name, Derived

%!  derived_grammar(+Grammar, +Name:atom, :Make, -Derived) is det.
%
%   Derived is what call(Make, Grammar, Derived) gave at the first call. It is
%   freed when another is made after Grammar has been freed.

derived_grammar(Grammar, Name, Make, Derived) :-
    (   derived(Grammar, Name, Known)
    ->  Derived = Known
    ;   forall(( derived(Source, _, Orphan), freed(Source) ),
               ( retractall(derived(Source, _, Orphan)),
                 free_grammar(Orphan)
               )),
        call(Make, Grammar, Derived),
        assertz(derived(Grammar, Name, Derived))
    ).

freed(Grammar) :-
    \+ catch(must_be_grammar(Grammar), error(hornparse(usage, _), _), fail).

%!  mirrored_grammar(+Grammar, -Mirrored) is det.
%
%   Mirrored has each rule under the same number, with its body reversed.

mirrored_grammar(Grammar, Mirrored) :-
    derived_grammar(Grammar, mirrored, mirror, Mirrored).

mirror(Grammar, Mirrored) :-
    grammar_rules(Grammar, Rules),
    maplist(mirrored_rule, Rules, Reversed),
    grammar_options(Grammar, Options),
    new_grammar(Reversed, [weighted(true)|Options], Mirrored).

mirrored_rule(rule(Head, Body, Weight, Place), rule(Head, Back, Weight, Place)) :-
    reverse(Body, Back).
