:- module(hornparse_nltk_tokens,
          [ line_tokens/4,              % +Line, +Place, -Tokens, -Continuation
            sole_token/2                % +Text, -Token
          ]).
:- encoding(utf8).
:- set_prolog_flag(optimise, true).
:- use_module(library(lists), [append/3]).
:- use_module('../../../support/errors', [raise/3]).
:- use_module(line_scanning, [skip_blanks//0, next//1, quoted//1, fault//1, place_of/2]).
:- use_module('../../../text/reading', [blank/1]).
:- autoload(feature_reader, [feature_category//1]).

/** <module> The tokens of NLTK's arrow notation

Besides NLTK's own spelling, this reads what slides have: `→`, `-->`, `ε`,
curly quotes, and primes as in `N'`. A backslash puts any character into the
name of a category.
*/

%!  line_tokens(+Line:string, +Place, -Tokens:list, -Continuation) is det.
%
%   Tokens are pairs Token-At, where place_of/2 turns At into a place. A Token
%   is cat(Category), word(Word), probability(Number), `empty`, `arrow`, `bar`
%   or `directive`. If Line ends in a backslash, Tokens is a partial list and
%   Continuation its unbound tail; otherwise Continuation is `[]`.

line_tokens(Line, file(Name, Number), Tokens, Continuation) :-
    string_codes(Line, Codes0),
    string_length(Line, Length),
    Origin = line(Name, Number, Length),
    skip_blanks(Codes0, Codes),
    catch(first_tokens(Codes, Origin, Tokens, Continuation),
          fault(Class, Problem, Rest),
          ( place_of(at(Origin, Rest), Place),
            raise(Class, Problem, Place)
          )).

%!  sole_token(+Text, ?Token) is semidet.
%
%   Text is one well-formed token, with no comment after it.

sole_token(Text, Token) :-
    atom_codes(Text, Codes),
    Codes = [First|_],
    \+ memberchk(First, `%#`),
    catch(token(Found, Codes, Rest), fault(_, _, _), fail),
    Rest == [],
    Token = Found.

first_tokens([0'%|Codes0], Origin, Tokens, Continuation) :-
    !,
    skip_blanks(Codes0, Codes),
    (   (   Codes = [0's, 0't, 0'a, 0'r, 0't|_]
        ;   Codes0 == `weights unscaled`
        ;   append(`inline `, Names, Codes0),
            memberchk(0'~, Names)
        )
    ->  Tokens = [directive-at(Origin, [0'%|Codes0])|Tokens1],
        tokens(Codes, Origin, Tokens1, Continuation)
    ;   Tokens = [],
        Continuation = []
    ).
first_tokens(Codes, Origin, Tokens, Continuation) :-
    tokens(Codes, Origin, Tokens, Continuation).

tokens([], _, [], []).
tokens([Code|Codes0], Origin, Tokens, Continuation) :-
    (   Code == 0'#
    ->  Tokens = [],
        Continuation = []
    ;   Code == 0'\\,
        skip_blanks(Codes0, [])
    ->  Tokens = Continuation
    ;   Here = [Code|Codes0],
        (   Code >= 0'a, Code =< 0'z
        ->  category(Token, Here, Codes1)
        ;   Code >= 0'A, Code =< 0'Z
        ->  category(Token, Here, Codes1)
        ;   token(Token, Here, Codes1)
        ),
        Tokens = [Token-at(Origin, Here)|Tokens1],
        skip_blanks(Codes1, Codes),
        tokens(Codes, Origin, Tokens1, Continuation)
    ).

token(bar) --> "|", !.
token(arrow) --> arrow, !.
token(Token) -->
    quoted(Word),
    !,
    { Word == '' -> Token = empty ; Token = word(Word) }.
token(probability(Probability)) -->
    probability(Probability),
    !.
token(Token) -->
    category(Token),
    !.
token(_) -->
    next(Code),
    (   { Code == 0'[ }
    ->  fault(probability_expected)
    ;   fault(unexpected_character(Code))
    ).

category(Token, Here, Rest) :-
    name(Codes, Here, After),
    (   has_features(Codes, After)
    ->  feature_category(Structure, Here, Rest),
        Token = cat(Structure)
    ;   Codes \== [],
        atom_codes(Name, Codes),
        Rest = After,
        (   ( Name == 'ε' ; Name == 'ϵ' ),
            Here \= [0'\\|_]
        ->  Token = empty
        ;   Token = cat(Name)
        )
    ).

%   A bracket after a name holds features, unless it holds a number. A name with
%   a variable, as in `VP/?x`, has them too.

has_features(Name, After) :-
    (   After = [0'[|Inside]
    ->  skip_blanks(Inside, Content),
        \+ probability(_, After, _),
        \+ ( Content = [First|_], memberchk(First, `0123456789.`) ),
        \+ ( Content = [0'-, Second|_], memberchk(Second, `0123456789.`) )
    ;   memberchk(0'?, Name),
        ( Name = Variable ; append(_, [0'/|Variable], Name) ),
        Variable = [0'?, Letter|_],
        code_type(Letter, csym)
    ->  true
    ).

arrow --> "->".
arrow --> "-->".
arrow --> "→".
arrow --> "⟶".
arrow --> "–>".

probability(Probability) -->
    "[",
    skip_blanks,
    digits(Whole),
    (   "."
    ->  digits(Fraction)
    ;   { Fraction = [] }
    ),
    { Whole-Fraction \== []-[] },
    exponent(Exponent),
    skip_blanks,
    "]",
    { append(Fraction, [0'0|Exponent], Decimals),
      append([0'0|Whole], [0'.|Decimals], Codes),
      catch(number_codes(Probability, Codes), error(_, _), fail)
    }.

exponent([0'e, Sign, Digit|Digits]) -->
    ( "e" ; "E" ),
    (   "-"
    ->  { Sign = 0'- }
    ;   ( "+" -> [] ; [] ),
        { Sign = 0'+ }
    ),
    digits([Digit|Digits]),
    !.
exponent([]) --> [].

digits(Digits) -->
    (   [Digit],
        { Digit >= 0'0, Digit =< 0'9 }
    ->  { Digits = [Digit|Digits1] },
        digits(Digits1)
    ;   { Digits = [] }
    ).

%   Letters and digits of ASCII are tested first, by comparison: this is the
%   reader's inner loop.

name(Name, Codes0, Codes) :-
    (   Codes0 = [Code|Codes1],
        (   Code >= 0'a
        ->  Code =< 0'z
        ;   Code >= 0'A
        ->  ( Code =< 0'Z -> true ; Code =:= 0'_ )
        ;   Code >= 0'0,
            Code =< 0'9
        )
    ->  Name = [Code|Name1],
        name(Name1, Codes1, Codes)
    ;   Codes0 = [Next|_],
        Next > 0'\s,
        rare_character(Code, Codes0, Codes1)
    ->  Name = [Code|Name1],
        name(Name1, Codes1, Codes)
    ;   Name = [],
        Codes = Codes0
    ).

rare_character(Code) -->
    "\\",
    !,
    [Code].
rare_character(0'\') -->
    prime,
    !,
    \+ \+ primes_end_name.
rare_character(Code) -->
    \+ arrow,
    [Code],
    { Code > 0'\s,
      \+ memberchk(Code, `|[]#"“”„‘`),
      \+ blank(Code)
    }.

%   The quote in `N'` is part of the name, but in `N'owls'` it begins a word.

prime --> "'".
prime --> "’".

primes_end_name([], []).
primes_end_name([Code|Codes], Rest) :-
    (   prime([Code|Codes], _)
    ->  primes_end_name(Codes, Rest)
    ;   ( blank(Code) ; memberchk(Code, `|[/`) ; arrow([Code|Codes], _) )
    ->  Rest = []
    ).
