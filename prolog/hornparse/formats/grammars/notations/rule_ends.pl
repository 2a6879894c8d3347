:- module(hornparse_rule_ends,
          [ whole_rules/3               % +Rows0, +Arrow, -Rows
          ]).
:- set_prolog_flag(optimise, true).
:- use_module(library(apply), [exclude/3, maplist/3]).
:- use_module(library(lists), [append/3, last/2, member/2]).

/** <module> Where a rule ends

A rule may go on over several lines, and may be closed by a semicolon or wrapped
in brackets. None of that is part of the rule.
*/

%!  whole_rules(+Rows0:list, +Arrow, -Rows:list) is det.
%
%   Rows0, Arrow and Rows are as in rule_rows/5, but Rows0 has a row for each line.

whole_rules(Rows0, Arrow, Rows) :-
    continued(Rows0, Arrow, Continued),
    without_terminator(Continued, Arrow, Bare),
    (   maplist(unwrapped, Bare, Unwrapped)
    ->  Rows = Unwrapped
    ;   Rows = Bare
    ).

%   A line is a further alternative if it begins with `|` or follows one. In BNF
%   any indented line goes on with the rule above it.

continued([], _, []).
continued([Row|Rows0], Arrow, Rows) :-
    (   Row = row(Left, Right, Place),
        Rows0 = [stray(Fields, At)|Later],
        goes_on(Right, Fields, At, Arrow, How)
    ->  (   How = alternative(Before, After)
        ->  (   Before == [],
                Right \== ['|']
            ->  Rows = Rows1
            ;   Rows = [row(Left, Before, Place)|Rows1]
            ),
            continued([row(Left, After, At)|Later], Arrow, Rows1)
        ;   append(Right, Fields, Longer),
            continued([row(Left, Longer, Place)|Later], Arrow, Rows)
        )
    ;   Rows = [Row|Rows1],
        continued(Rows0, Arrow, Rows1)
    ).

goes_on(Right, [First|Fields], file(_, _, Column), Arrow, How) :-
    (   atom_concat('|', Rest, First)
    ->  ( Rest == '' -> After = Fields ; After = [Rest|Fields] ),
        How = alternative(Right, After)
    ;   append(Before, ['|'], Right)
    ->  How = alternative(Before, [First|Fields])
    ;   (   [First|Fields] == [;]
        ;   Column > 1,
            ( Right == [] ; memberchk(Arrow, ['::=', =, :]) )
        )
    ->  How = same
    ).

%   Some programs print every right side as a list: `S->[NP VP] : 1.0`.

unwrapped(Row0, Row) :-
    (   Row0 = row(Left, [First0|Fields0], Place)
    ->  last(Left, Head),
        \+ sub_atom(Head, _, _, _, '['),
        atom_concat('[', First, First0),
        append(Inside, [Last0|After], [First|Fields0]),
        atom_concat(Last, ']', Last0),
        ( After = [] ; After = [_] ; After = [:, _] ),
        \+ ( member(Field, Inside), sub_atom(Field, _, _, _, ']') ),
        !,
        append(Inside, [Last|After], Right0),
        exclude(==(''), Right0, Right),
        Row = row(Left, Right, Place)
    ;   Row0 \= row(_, _, _),
        Row = Row0
    ).

%   A semicolon or full stop is no word if it ends every rule.

without_terminator(Rows0, Arrow, Rows) :-
    (   Arrow \== none,
        member(Mark, [;, '.']),
        memberchk(row(_, _, _), Rows0),
        terminated(Rows0, Mark, Rows),
        \+ ( Rows0 = [row(_, Right, _)], last(Right, '.') )
    ->  true
    ;   Rows = Rows0
    ).

terminated([], _, []).
terminated([Row0|Rows0], Mark, [Row|Rows]) :-
    (   Row0 = row(Left, Right0, Place)
    ->  (   append(Before, [Last], Right0),
            atom_concat(Rest, Mark, Last)
        ->  ( Rest == '' -> Right = Before ; append(Before, [Rest], Right) )
        ;   Rows0 = [row(Left, _, _)|_],
            Right = Right0
        ),
        Row = row(Left, Right, Place)
    ;   Row = Row0
    ),
    terminated(Rows0, Mark, Rows).
