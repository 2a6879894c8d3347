:- module(hornparse_generation_short_categories,
          [ short_categories/2          % +Grammar, -Module
          ]).
:- set_prolog_flag(optimise, true).
:- use_module(library(apply), [maplist/3]).
:- use_module('../../grammar/grammar', [grammar_module/4, grammar_property/2, grammar_rule/4]).

/** <module> The categories that can span no word, or one

By its backbone, nearly everything in a grammar with gaps can be empty. Only
the features tell, and finding that out top-down takes for ever. Bottom-up it
is quick for these two lengths, though not for longer ones.
*/

%!  short_categories(+Grammar, -Module) is det.
%
%   A category can span Length words, 0 or 1, only if it unifies with a fact
%   `Module:spans(Category, Length)`. Goals and deep arguments are ignored.

short_categories(Grammar, Module) :-
    grammar_module(Grammar, short_categories, fill(Grammar), Module).

fill(Grammar, Module) :-
    dynamic(Module:spans/2),
    (   grammar_property(Grammar, kind(unification)),
        call_with_inference_limit(( saturate(Grammar, 0, Module),
                                    saturate(Grammar, 1, Module)
                                  ),
                                  5_000_000, Result),
        Result \== inference_limit_exceeded
    ->  true
    ;   retractall(Module:spans(_, _)),
        assertz(Module:spans(_, _))
    ).

%   Apply all rules to the known facts, until that gives no new one.

saturate(Grammar, Length, Module) :-
    findall(new,
            ( grammar_rule(Grammar, _, Head, Body),
              items(Body, Length, Module),
              acyclic_term(Head),
              shallow(4, Head, Category),
              \+ ( numbervars(Category, 0, _), Module:spans(Category, Length) ),
              assertz(Module:spans(Category, Length))
            ),
            New),
    (   New == []
    ->  true
    ;   saturate(Grammar, Length, Module)
    ).

items([], 0, _).
items([Item|Items], Length, Module) :-
    (   Item = cat(Category)
    ->  ( Items == [] -> Own = Length ; between(0, Length, Own) ),
        Module:spans(Category, Own)
    ;   Item = word(_)
    ->  Length-Own = 1-1
    ;   Own = 0
    ),
    Left is Length - Own,
    items(Items, Left, Module).

%   Cutting terms off at a depth keeps the facts finite.

shallow(Depth, Term, Shallow) :-
    (   \+ compound(Term)
    ->  Shallow = Term
    ;   Depth =:= 0
    ->  true
    ;   Less is Depth - 1,
        compound_name_arguments(Term, Name, Arguments),
        maplist(shallow(Less), Arguments, Kept),
        compound_name_arguments(Shallow, Name, Kept)
    ).
