:- module(hornparse_nltk_grammar,
          [ nltk_statements/3           % +Lines, +Name, -Statements
          ]).
:- set_prolog_flag(optimise, true).
:- use_module(library(lists), [append/3, member/2]).
:- use_module('../../../support/errors', [raise/3]).
:- use_module(nltk_tokens, [line_tokens/4, sole_token/2]).
:- use_module(line_scanning, [place_of/2]).

/** <module> Grammars in NLTK's arrow notation

    %start S
    S -> NP VP [1.0]        # a comment
    NP -> 'owls' [0.5] | "it" [0.5]

A rule goes on after a final backslash, and on a line that begins with `|`.
Besides `%start` there are two directives, which the writer needs and NLTK does
not have: `%inline` lists categories that trees do not show, and
`%weights unscaled` lets probabilities miss their sum.
*/

%!  nltk_statements(+Lines:list(string), +Name, -Statements:list) is det.
%
%   Statements are as read_statements/3 describes them, but a category with
%   features is still as feature_reader.pl reads it. Name is the file's.

nltk_statements(Lines, Name, Statements) :-
    setup_call_cleanup(trie_new(Seen),
                       statements(Lines, 1, Name, Seen, none, Statements),
                       trie_destroy(Seen)).

statements([], _, _, _, _, []).
statements([Line|Lines0], Number0, Name, Seen, Left0, Statements) :-
    (   Line == ""
    ->  Statements-Lines-Left = Statements1-Lines0-Left0,
        Number is Number0 + 1
    ;   spaced_rule(Line, file(Name, Number0, 1), Seen, Left, Statements, Statements1)
    ->  Lines = Lines0,
        Number is Number0 + 1
    ;   logical_line([Line|Lines0], Lines, Number0, Number, Name, Tokens),
        statement(Tokens, Left0, Left, Statements, Statements1)
    ),
    statements(Lines, Number, Name, Seen, Left, Statements1).

%   The short way for the usual line, which has a space between any two tokens.
%   Looking at each character costs ten times as much as cutting the line at its
%   spaces and looking each piece up in Seen, the trie of the pieces so far. On
%   anything unusual this fails, and the line goes the long way.

spaced_rule(Line, Place, Seen, [cat(Head)]) -->
    { atomic_list_concat([First, ->|Pieces], ' ', Line),
      piece_token(First, Seen, cat(Head))
    },
    spaced_alternatives(Pieces, Head, Place, Seen).

spaced_alternatives(Pieces, Head, Place, Seen) -->
    { spaced_body(Pieces, Seen, Body, Probability, Rest) },
    [rule(Head, Body, Probability, Place)],
    (   { Rest = after_bar(Later) }
    ->  spaced_alternatives(Later, Head, Place, Seen)
    ;   []
    ).

spaced_body([], _, [], Probability, end) :-
    ( var(Probability) -> Probability = none ; true ).
spaced_body([Piece|Pieces], Seen, Body, Probability, Rest) :-
    (   Piece == ''
    ->  spaced_body(Pieces, Seen, Body, Probability, Rest)
    ;   Piece == '|'
    ->  spaced_body([], Seen, Body, Probability, _),
        Rest = after_bar(Pieces)
    ;   var(Probability),
        piece_token(Piece, Seen, Token),
        (   Token = probability(Probability)
        ->  Body = Items
        ;   Body = [Token|Items]
        ),
        spaced_body(Pieces, Seen, Items, Probability, Rest)
    ).

piece_token(Piece, Seen, Token) :-
    (   trie_lookup(Seen, Piece, Found)
    ->  true
    ;   (   simple_token(Piece, Simple)
        ->  Found = Simple
        ;   Found = other
        ),
        trie_insert(Seen, Piece, Found)
    ),
    Found \== other,
    Token = Found.

%   A backslash and an open bracket can reach past the next space.

simple_token(Piece, Token) :-
    (   split_string(Piece, "", "_ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789",
                     [""])
    ->  Piece \== '',
        Token = cat(Piece)
    ;   \+ sub_atom(Piece, _, _, _, \),
        (   ( Quote = '"' ; Quote = '\'' ),
            atomic_list_concat(['', Word, ''], Quote, Piece)
        ->  Word \== '',
            Token = word(Word)
        ;   \+ ( sub_atom(Piece, Before, _, _, '['), Before > 0 ),
            sole_token(Piece, Token),
            ( Token = cat(Name) -> atom(Name) ; functor(Token, _, 1) )
        )
    ).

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
directive([cat(inline)-_|Tokens], _) -->
    { symbols(Tokens, Items, []),
      findall(Name, member(cat(Name), Items), Names),
      forall(member(Name, Names), ( atom(Name), sub_atom(Name, _, _, _, ~) ))
    },
    !,
    [inline(Names)].
directive([cat(weights)-_, cat(unscaled)-_], _) -->
    !,
    [unscaled].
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
