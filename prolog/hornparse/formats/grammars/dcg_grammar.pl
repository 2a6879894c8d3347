:- module(hornparse_dcg_grammar,
          [ dcg_statements//2,          % +Rule, +Place
            word_items/3,               % +Words, +Place, -Items
            category/2                  % @Term, +Place
          ]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [append/3]).
:- use_module('../../support/errors', [raise/3]).
:- use_module('../../support/limits', [within_limit/3]).
:- use_module('../../text/reading', [split_words/2]).

/** <module> DCG rules as grammar rules

A body with `;` or `|` gives a rule for each way through it. A string stands
for the words in it. What depends on Prolog's order of search becomes a
`control/2` item.
*/

%!  dcg_statements(+Rule, +Place)// is det.
%
%   The `rule/4` statements for a term `Head --> Body`.

dcg_statements((Left --> Body), Place, Statements, Rest) :-
    (   nonvar(Left),
        Left = (Head, Pushed)
    ->  Last = [control(pushback, Pushed)]
    ;   Head = Left,
        Last = []
    ),
    category(Head, Place),
    ways(Body, Ways),
    within_limit(variants, Ways, Place),
    findall(rule(Head, Items, none, Place),
            body(Body, Place, Items, Last),
            Statements, Rest).

ways(Body, Ways) :-
    (   var(Body)
    ->  Ways = 1
    ;   Body = (A, B)
    ->  ways(A, WaysA),
        ways(B, WaysB),
        Ways is WaysA * WaysB
    ;   choice(Body, A, B)
    ->  ways(A, WaysA),
        ways(B, WaysB),
        Ways is WaysA + WaysB
    ;   Ways = 1
    ).

choice((A ; B), A, B).
choice('|'(A, B), A, B).

body(Body, Place) -->
    (   { control(Body, Name) }
    ->  [control(Name, Body)]
    ;   { Body = (A, B) }
    ->  body(A, Place),
        body(B, Place)
    ;   { choice(Body, A, B) }
    ->  ( body(A, Place) ; body(B, Place) )
    ;   { Body = {Goal} }
    ->  [goal(Goal)]
    ;   { Body == {} }
    ->  []
    ;   { string(Body) }
    ->  { split_words(Body, Words) },
        words(Words, Place)
    ;   { Body == [] ; Body = [_|_] }
    ->  words(Body, Place)
    ;   { category(Body, Place) },
        [cat(Body)]
    ).

control(Body, call) :-
    var(Body),
    !.
control(!, cut).
control({Goal}, cut) :-
    cuts(Goal).
control(\+ _, negation).
control((_ -> _), if_then_else).
control((_ *-> _), if_then_else).
control(Body, if_then_else) :-
    choice(Body, Left, _),
    nonvar(Left),
    ( Left = (_ -> _) ; Left = (_ *-> _) ).
control(Body, call) :-
    compound(Body),
    compound_name_arity(Body, call, _).

cuts(Goal) :-
    nonvar(Goal),
    (   Goal == !
    ->  true
    ;   ( Goal = (A, B) ; Goal = (A ; B) ; Goal = (_ -> A), B = true ),
        ( cuts(A) ; cuts(B) )
    ).

words(Words, Place, Items, Rest) :-
    word_items(Words, Place, Items0),
    append(Items0, Rest, Items).

%!  word_items(+Words:list, +Place, -Items:list) is det.
%
%   Items has `word(Atom)` for each word. Numbers and strings become atoms;
%   variables stay.

word_items(Words, Place, Items) :-
    (   is_list(Words)
    ->  maplist(word_item(Place), Words, Items)
    ;   raise(grammar, list_expected(Words), Place)
    ).

word_item(Place, Given, word(Word)) :-
    (   var(Given)
    ->  Word = Given
    ;   atomic(Given)
    ->  format(atom(Word), '~w', [Given])
    ;   raise(grammar, not_a_word(Given), Place)
    ).

%!  category(@Term, +Place) is det.
%
%   Raise a `grammar` error unless Term can be a category.

category(Term, Place) :-
    (   (   atom(Term)
        ;   compound(Term),
            compound_name_arity(Term, Name, Arity),
            Arity > 0,
            Name \== '[|]',
            \+ is_dict(Term)
        )
    ->  true
    ;   raise(grammar, not_a_category(Term), Place)
    ).
