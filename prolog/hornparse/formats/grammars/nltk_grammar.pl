:- module(hornparse_nltk_grammar,
          [ arrow_statements/3          % +Lines, +Name, -Statements
          ]).
:- set_prolog_flag(optimise, true).
:- use_module(library(lists), [append/3, member/2]).
:- use_module('../../support/errors', [raise/3]).
:- use_module(nltk_tokens, [line_tokens/4]).
:- use_module(line_scanning, [place_of/2]).
:- autoload(feature_grammar, [compile_statements/2]).

/** <module> Grammars in NLTK's arrow notation

    %start S
    S -> NP VP [1.0]        # a comment
    NP -> 'owls' [0.5] | "it" [0.5]

A rule goes on after a final backslash, and on a line that begins with `|`.
*/

%!  arrow_statements(+Lines:list(string), +Name, -Statements:list) is det.
%
%   Statements are as read_statements/2 describes them. Name is the file's.

arrow_statements(Lines, Name, Statements) :-
    statements(Lines, 1, Name, none, Written),
    (   has_features(Written)
    ->  compile_statements(Written, Statements)
    ;   Statements = Written
    ).

has_features(Statements) :-
    member(Statement, Statements),
    (   Statement = rule(Head, Body, _, _)
    ->  ( compound(Head) ; memberchk(cat(features(_, _)), Body) )
    ;   Statement = start(features(_, _), _)
    ),
    !.

statements([], _, _, _, []).
statements([Line|Lines0], Number0, Name, Left0, Statements) :-
    logical_line([Line|Lines0], Lines, Number0, Number, Name, Tokens),
    statement(Tokens, Left0, Left, Statements, Statements1),
    statements(Lines, Number, Name, Left, Statements1).

logical_line([], [], Number, Number, _, []).
logical_line([Line|Lines0], Lines, Number0, Number, Name, Tokens) :-
    line_tokens(Line, file(Name, Number0), Tokens, Continuation),
    Number1 is Number0 + 1,
    (   Continuation == []
    ->  Lines = Lines0,
        Number = Number1
    ;   logical_line(Lines0, Lines, Number1, Number, Name, Continuation)
    ).

%   statement(+Tokens, +Left0, -Left)//: Left is the latest left side.

statement([], Left, Left) --> [].
statement([Token-At|Tokens], Left0, Left) -->
    { place_of(At, Place) },
    (   { Token == directive }
    ->  { Left = Left0 },
        directive(Tokens, Place)
    ;   { Token == bar, Left0 \== none }
    ->  { Left = Left0 },
        alternatives(Tokens, Left, Place)
    ;   { left_side([Token-At|Tokens], Place, Left, Right) },
        alternatives(Right, Left, Place)
    ).

directive([cat(start)-_, cat(Start)-_], Place) -->
    !,
    [start(Start, Place)].
directive([cat(start)-_|Tokens], Place) -->
    { \+ Tokens = [_, _, _|_] },
    !,
    { raise(grammar, bad_start_directive, Place) }.
directive(_, _) --> [].                 % a comment in Prolog's manner

left_side(Tokens, Place, Left, Right) :-
    (   append(Before, [arrow-_|Right], Tokens)
    ->  symbols(Before, Left, Rest),
        (   Rest = [Token-At|_]
        ->  reject(misplaced(Token), At)
        ;   memberchk(cat(_), Left)
        ->  true
        ;   raise(grammar, no_left_side, Place)
        )
    ;   Tokens = [_, _-At|_]
    ->  reject(arrow_expected, At)
    ;   raise(grammar, arrow_expected, Place)
    ).

alternatives(Tokens0, Left, Place) -->
    { symbols(Tokens0, Body, Tokens1),
      (   Tokens1 = [probability(Probability)-_|Tokens2]
      ->  true
      ;   Probability = none,
          Tokens2 = Tokens1
      )
    },
    (   { Left = [cat(Head)] }
    ->  [rule(Head, Body, Probability, Place)]
    ;   [rewriting(Left, Body, Place)]
    ),
    more_alternatives(Tokens2, Left, Place).

more_alternatives([], _, _) --> [].
more_alternatives([Token-At|Tokens], Left, Place) -->
    (   { Token == bar }
    ->  alternatives(Tokens, Left, Place)
    ;   { reject(misplaced(Token), At) }
    ).

reject(Problem, At) :-
    place_of(At, Place),
    raise(grammar, Problem, Place).

symbols([Token-_|Tokens], Symbols, Rest) :-
    symbol(Token, Symbols, Symbols1),
    !,
    symbols(Tokens, Symbols1, Rest).
symbols(Rest, [], Rest).

symbol(cat(Category)) --> [cat(Category)].
symbol(word(Word)) --> [word(Word)].
symbol(empty) --> [].
