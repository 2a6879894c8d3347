:- module(hornparse_notation_table,
          [ notation/5,                 % ?Name, ?Layout, ?Weights, ?Words, ?Parts
            notation_names/1,           % -Names
            weight_number/2             % +Field, -Number
          ]).
:- set_prolog_flag(optimise, true).
:- use_module(library(lists), [append/3]).

/** <module> The notations of grammar files

Courses agree on what a rule is, and differ in four things: whether it has an
arrow, where its weight stands, what marks a word, and what brackets mean. A
notation is one choice of each. One reader (course_grammar.pl) takes them all.
*/

%!  notation(?Name, ?Layout, ?Weights, ?Words, ?Parts) is nondet.
%
%   Name is a value of the option `notation`. Where a field is `any`, the file
%   tells.
%
%     - Layout: `arrows`, or `columns` with the left side first
%     - Weights: `none`, `first`, `last`, or `counts` after a word for the kind
%       of rule
%     - Words: `quoted`; `bare`, for the symbols that have no rule; or `letters`,
%       where each character is a symbol
%     - Parts: `none`; `book`, where `(A)` is optional and `{A, B}` a choice; or
%       `ebnf`, where `[A]` is optional, `{A}` repeated and `(A | B)` a choice

%        Name            Layout   Weights Words    Parts
notation('quoted-words', arrows,  none,   quoted,  none).   % S|<V-N> -> V 'otters'
notation('bare-words',   arrows,  none,   bare,    none).   % NP -> otters | herons
notation(letters,        arrows,  none,   letters, none).   % S -> aSb | ab
notation(book,           arrows,  none,   any,     book).   % NP -> (Det) Adj* N
notation(bnf,            arrows,  none,   any,     none).   % <s> ::= <np> swim
notation(ebnf,           arrows,  none,   any,     ebnf).   % np ::= [det] {adj} n
notation(columns,        columns, none,   any,     none).   % NP otters
notation('weight-first', any,     first,  any,     any).    % 3 NP otters
notation('weight-last',  any,     last,   any,     any).    % NP -> otters ; 0.75
notation(counts,         columns, counts, bare,    none).   % 3 UNARYRULE NP otters

%!  notation_names(-Names:list(atom)) is det.
%
%   Those of the table, and the two that have readers of their own, because
%   they are languages and not just rows of symbols.

notation_names([nltk, prolog|Names]) :-
    findall(Name, notation(Name, _, _, _, _), Names).

%!  weight_number(+Field:atom, -Number) is semidet.
%
%   Field is a number as weights are written: `3`, `.75`, `0,75`, `1e-3`, `-7.3`,
%   `75%` or `1/3`. Number is an integer only if Field is all digits.

weight_number(Field, Number) :-
    Field @< ':',
    split_string(Field, "", "0123456789.,eE+-/%", [""]),
    atom_codes(Field, Codes),
    catch(written(Number, Codes), error(_, _), fail),
    !.

written(Number, Codes) :-
    (   append(Digits, `%`, Codes)
    ->  signed(Percent, Digits, []),
        Number is Percent / 100.0
    ;   signed(Number, Codes, [])
    ).

signed(Number) --> "-", !, unsigned(Size), { Number is -Size }.
signed(Number) --> unsigned(Number).

unsigned(Number) -->
    digits(Whole),
    (   decimal_point(Whole)
    ->  digits(Fraction),
        { Whole-Fraction \== []-[] },
        decimal(Whole, Fraction, Number)
    ;   { Whole \== [], number_codes(Integer, Whole) },
        (   "/"
        ->  digits([Digit|Digits]),
            { number_codes(Divisor, [Digit|Digits]), Number is Integer / float(Divisor) }
        ;   \+ [_]
        ->  { Number = Integer }
        ;   decimal(Whole, [], Number)
        )
    ).

%   In `1,000` the comma parts thousands, and the field is a word.

decimal_point(_) --> ".".
decimal_point(`0`) --> ",".
decimal_point(`1`) --> ",", \+ digits([_, _, _]).

decimal(Whole, Fraction, Number) -->
    (   ( "e" ; "E" )
    ->  ( "-" -> { Sign = 0'- } ; ( "+" -> [] ; [] ), { Sign = 0'+ } ),
        digits([Digit|Digits]),
        { Exponent = [0'e, Sign, Digit|Digits] }
    ;   { Exponent = [] }
    ),
    { append(Fraction, [0'0|Exponent], Decimals),
      append([0'0|Whole], [0'.|Decimals], Codes),
      number_codes(Number, Codes)
    }.

digits(Digits) -->
    (   [Digit],
        { Digit >= 0'0, Digit =< 0'9 }
    ->  { Digits = [Digit|Later] },
        digits(Later)
    ;   { Digits = [] }
    ).
