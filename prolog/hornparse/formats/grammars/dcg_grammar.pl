:- module(hornparse_dcg_grammar,
          [ dcg_statements//3,          % +Reading, +Rule, +Place
            has_control/1,              % +Body
            word_items/3,               % +Words, +Place, -Items
            category/2                  % @Term, +Place
          ]).
:- use_module(library(apply), [foldl/4, maplist/3]).
:- use_module(library(prolog_code), [comma_list/2]).
:- use_module('../../support/errors', [raise/3]).
:- use_module('../../support/limits', [within_limit/3]).
:- use_module('../../text/reading', [split_words/2]).
:- use_module('../../grammar/tokens', [token_goal/3]).

/** <module> DCG rules as grammar rules

A body with `;` or `|` gives a rule for each way through it. What depends on
Prolog's order of search becomes a `control/2` item, which holds DCG text.
Terminals become words, in there too; see grammar/tokens.pl.

    ?- phrase(dcg_statements(reading(words, false, split, []), (n --> [a] | b), here), Rules).
    Rules = [rule(n, [word(a)], none, here), rule(n, [cat(b)], none, here)].

How a file's rules are read is

    reading(Unit, Converts, Choices, Borrowed)

Unit is `words`, `codes` or `chars`. Converts is `true` if a word may differ from
its token. Choices is `split`, or `keep` if the order of solutions matters: `a,
(b ; c)` has them in another order than the two rules `a, b` and `a, c`. Borrowed
lists the Name/Arity of categories that are not defined by rules.
*/

%!  dcg_statements(+Reading, +Rule, +Place)// is det.
%
%   The `rule/4` statements for a term `Head --> Body`.

dcg_statements(Reading, (Left --> Body), Place, Statements, Rest) :-
    (   nonvar(Left),
        Left = (Head, Pushed)
    ->  phrase(pushback(Pushed, Reading, Place), Last)
    ;   Head = Left,
        Last = []
    ),
    category(Head, Place),
    (   Reading = reading(_, _, split, _)
    ->  ways(Body, Ways),
        within_limit(variants, Ways, Place)
    ;   true
    ),
    findall(rule(Head, Items, none, Place),
            ( alternative(Body, Alternative),
              body(Alternative, Reading, Place, Items, Last)
            ),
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

alternative(Body, Alternative) :-
    (   \+ control(Body, _),
        choice(Body, A, B)
    ->  ( alternative(A, Alternative) ; alternative(B, Alternative) )
    ;   Alternative = Body
    ).

body(Body, Reading, Place) -->
    (   { control(Body, Name) ; kept_whole(Body, Reading, Name) }
    ->  { inner_body(Reading, Place, Body, Inner) },
        [control(Name, Inner)]
    ;   { Body = (A, B) }
    ->  body(A, Reading, Place),
        body(B, Reading, Place)
    ;   { choice(Body, A, B) }
    ->  ( body(A, Reading, Place) ; body(B, Reading, Place) )
    ;   { Body = {Goal} }
    ->  [goal(Goal)]
    ;   { Body == {} }
    ->  []
    ;   { terminal(Body) }
    ->  terminals(Body, Reading, Place)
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
control(_:_, call).

kept_whole(Body, reading(_, _, keep, _), choice) :-
    choice(Body, _, _).
kept_whole(Body, reading(_, _, _, Borrowed), call) :-
    callable(Body),
    functor(Body, Name, Count),
    Arity is Count + 2,
    memberchk(Name/Arity, Borrowed).

cuts(Goal) :-
    nonvar(Goal),
    (   Goal == !
    ->  true
    ;   ( Goal = (A, B) ; Goal = (A ; B) ; Goal = (_ -> A), B = true ),
        ( cuts(A) ; cuts(B) )
    ).

%!  has_control(+Body) is semidet.
%
%   The DCG text Body commits to a solution somewhere.

has_control(Body) :-
    (   control(Body, Name),
        memberchk(Name, [cut, if_then_else])
    ->  true
    ;   nonvar(Body),
        ( Body = (A, B) ; choice(Body, A, B) ),
        ( has_control(A) ; has_control(B) )
    ->  true
    ).

%   Inside a control item, anything that is called without a tree is a call//N.

inner_body(Reading, Place, Body, Inner) :-
    (   ( var(Body) ; control(Body, call) )
    ->  Inner = Body
    ;   kept_whole(Body, Reading, call)
    ->  Inner = call(Body)
    ;   Body =.. [Name|Parts],
        memberchk(Name, [',', ;, '|', ->, *->, \+])
    ->  maplist(inner_body(Reading, Place), Parts, Inners),
        Inner =.. [Name|Inners]
    ;   terminal(Body)
    ->  phrase(terminals(Body, Reading, Place), Items),
        maplist(item_text, Items, Texts),
        ( Texts == [] -> Inner = [] ; comma_list(Inner, Texts) )
    ;   category(Body, Place),
        Inner = Body
    ).

item_text(word(Word), [Word]).
item_text(goal(Goal), {Goal}).

terminal(Body) :-
    ( string(Body) ; Body == [] ; Body = [_|_] ),
    !.

terminals(Given, Reading, Place) -->
    { tokens(Given, Reading, Place, Tokens) },
    foldl(token_items(Reading), Tokens).

tokens(Given, reading(Unit, _, _, _), Place, Tokens) :-
    (   is_list(Given)
    ->  Tokens = Given
    ;   \+ string(Given)
    ->  raise(grammar, list_expected(Given), Place)
    ;   Unit == words
    ->  split_words(Given, Tokens)
    ;   string_chars(Given, Tokens)
    ).

token_items(reading(Unit, Converts, _, _), Token) -->
    (   { Unit == codes, integer(Token), between(1, 0x10FFFF, Token) }
    ->  { char_code(Word, Token) },
        [word(Word)]
    ;   { atomic(Token) }
    ->  { format(atom(Word), '~w', [Token]) },
        [word(Word)]
    ;   { var(Token), Converts == false }
    ->  [word(Token)]
    ;   { token_goal(Goal, Word, Token) },
        [word(Word), goal(Goal)]
    ).

%   A token that is pushed back is converted first. SWI-Prolog takes any body there,
%   and runs it backwards: from the new list to what the rule left.

pushback(Pushed, Reading, Place) -->
    (   { is_list(Pushed) ; string(Pushed) }
    ->  { phrase(terminals(Pushed, Reading, Place), Items) },
        pushed_goals(Items, Words),
        [control(pushback, Words)]
    ;   [control(call, call({Pushed}/[Left, New]>>phrase(Pushed, New, Left)))]
    ).

pushed_goals([], []) --> [].
pushed_goals([Item|Items], Words0) -->
    ( { Item = word(Word) } -> { Words0 = [Word|Words] } ; [Item], { Words0 = Words } ),
    pushed_goals(Items, Words).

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
