:- module(hornparse_row_weights,
          [ weight_position/4,          % +Rows, +Arrow, -Position, -Doubts
            leading_weight/2,           % +Field, -Number
            weights_to_end/2,           % +Rows0, -Rows
            weight_mark/2,              % +Rows, -Mark
            weight_ending/3             % +Field, ?Mark, -Ending
          ]).
:- set_prolog_flag(optimise, true).
:- use_module(library(apply), [include/3, maplist/3]).
:- use_module(library(lists), [append/3, member/2, numlist/3, reverse/2]).
:- use_module(notation_table, [weight_number/2]).

/** <module> Where the rows of a file have their weights

A number may be a weight, a word (`Digit -> 7`) or the number of a rule. One row
cannot tell, so the rows vote.
*/

%!  weight_position(+Rows:list, +Arrow, -Position, -Doubts:list) is det.
%
%   Position is `counts`, `first`, `last` or `none`. Rows and Arrow come from
%   rule_rows/5.

weight_position(AllRows, Arrow, Position, Doubts) :-
    include(is_rule, AllRows, Rows),
    length(Rows, Count),
    findall(Number, ( member(Row, Rows), first_number(Row, Number) ), Firsts),
    findall(end(Mark, Number, Place),
            ( member(row(_, Right, Place), Rows),
              last_number(Right, Arrow, Mark, Number)
            ),
            Lasts),
    include(marked, Lasts, Marked),
    (   include(count_row, Rows, Counted),
        most(Counted, Count)
    ->  Position-Doubts = counts-[]
    ;   (   most(Marked, Count)
        ;   memberchk(end('[', _, _), Marked)       % the others may have theirs first
        )
    ->  Position-Doubts = last-[]
    ;   most(Firsts, Count)
    ->  first_or_numbered(Firsts, Rows, Lasts, Arrow, Position, Doubts)
    ;   digits_are_words(Rows, Lasts)
    ->  Position-Doubts = none-[]
    ;   last_or_words(Lasts, Count, Position, Doubts)
    ).

%   Whole numbers are words if rules differ in nothing else, as `S -> gate 1` and
%   `S -> gate 2` do, or if they also begin most rules, as in `S -> 0 S 1`.

digits_are_words(Rows, Lasts) :-
    \+ ( member(end(_, Number, _), Lasts), float(Number) ),
    length(Rows, Count),
    (   findall(Left-Before, ( member(row(Left, Right, _), Rows), append(Before, [_], Right) ), All),
        sort(All, Distinct),
        length(Distinct, DistinctCount),
        DistinctCount * 2 =< Count
    ;   findall(First, ( member(row(_, [First, _|_], _), Rows), weight_number(First, _) ), Firsts),
        most(Firsts, Count)
    ).

%!  weights_to_end(+Rows0:list, -Rows:list) is det.
%
%   If most right sides begin with a fraction, as in `NP -> [0.75] otters`, Rows
%   have it at the end of each alternative, where the other steps look for it.

weights_to_end(Rows0, Rows) :-
    include(is_rule, Rows0, Rules),
    length(Rules, Count),
    include(inner_weight, Rules, Leading),
    (   most(Leading, Count)
    ->  maplist(row_to_end, Rows0, Rows)
    ;   Rows = Rows0
    ).

inner_weight(row(Left, Right, _)) :-
    ( Left == [] -> Right = [Head, Field, _|_], \+ weight_number(Head, _) ; Right = [Field, _|_] ),
    leading_weight(Field, Weight),
    float(Weight).

row_to_end(Row0, Row) :-
    (   Row0 = row([], [Head|Fields], Place)
    ->  fields_to_end(Fields, Moved),
        Row = row([], [Head|Moved], Place)
    ;   Row0 = row(Left, Fields, Place)
    ->  fields_to_end(Fields, Moved),
        Row = row(Left, Moved, Place)
    ;   Row = Row0
    ).

fields_to_end(Fields, Moved) :-
    (   append(Own, ['|'|Others], Fields)
    ->  fields_to_end(Others, Later),
        Rest = ['|'|Later]
    ;   Own-Rest = Fields-[]
    ),
    (   Own = [Weight|Symbols],
        leading_weight(Weight, _)
    ->  append(Symbols, [Weight|Rest], Moved)
    ;   append(Own, Rest, Moved)
    ).

is_rule(row(Left, Right, _)) :-
    ( Left = [_|_] -> true ; Right = [_, _|_] ).

marked(end(Mark, _, _)) :-
    Mark \== none.

most(Some, Count) :-
    length(Some, Length),
    Length * 2 > Count.

count_row(row([], [_, Kind|_], _)) :-
    memberchk(Kind, ['NONTERMINAL', 'UNARYRULE', 'BINARYRULE']).

first_number(row(Left, Right, _), Number) :-
    (   Left == []
    ->  Right = [First|_],
        weight_number(First, Number)
    ;   Left = [First, _],
        leading_weight(First, Number)
    ).

%!  leading_weight(+Field:atom, -Number) is semidet.
%
%   Field, before the left side of a rule, can be its weight. `[0.8]` can, but
%   `(8)` and `8.` only number the rule.

leading_weight(Field, Number) :-
    (   weight_number(Field, Number)
    ->  \+ sub_atom(Field, _, _, 0, '.')
    ;   split_string(Field, "", "()[]:", [Inside]),
        atom_string(Digits, Inside),
        weight_number(Digits, Number),
        float(Number)
    ).

first_or_numbered(Firsts, [row(_, _, Place)|_], Lasts, Arrow, Position, Doubts) :-
    length(Firsts, Count),
    (   Arrow \== none,
        Count > 2,
        numlist(1, Count, Firsts)
    ->  last_or_words(Lasts, Count, Position, Others),
        Doubts = [doubt(numbered_rules, Place)|Others]
    ;   Position = first,
        findall(doubt(two_numbers, Place), ( Count > 2, length(Lasts, Count) ), Doubts)
    ).

%   Fractions after other symbols are weights even if some rules lack them. Whole
%   numbers are only if every rule has one, and none is 0.

last_or_words(Lasts, Count, Position, Doubts) :-
    length(Lasts, Length),
    (   member(end(_, Number, Place), Lasts),
        float(Number)
    ->  (   Length * 10 >= Count
        ->  Position-Doubts = last-[]
        ;   Position-Doubts = none-[doubt(number_as_word(Number), Place)]
        )
    ;   Lasts = [end(_, Number, Place)|_],
        most(Lasts, Count),
        \+ memberchk(end(_, 0, _), Lasts)
    ->  (   Length =:= Count
        ->  Position-Doubts = last-[]
        ;   Position-Doubts = none-[doubt(number_as_word(Number), Place)]
        )
    ;   Position-Doubts = none-[]
    ).

%   The Right side ends in a number that something else stands before.

last_number(Right, Arrow, Mark, Number) :-
    reverse(Right, [Last|Before]),
    (   weight_number(Last, Number)
    ->  Before = [Previous|Earlier],
        Previous \== '|',
        ( Arrow == none -> Earlier = [_|_] ; true ),
        (   mark(Mark),
            sub_atom(Previous, _, _, 0, Mark),
            ( Previous == Mark -> Earlier = [_|_] ; memberchk(Mark, [;, :, ',']) )
        ->  true
        ;   Mark = none
        )
    ;   weight_ending(Last, Mark, Symbol-Number),
        \+ ( Mark == (:), weight_number(Symbol, _) )            % a time of day
    ).

mark(;).
mark(:).
mark(#).
mark(',').
mark('|||').

%!  weight_mark(+Rows:list, -Mark) is det.
%
%   Mark is what most rows have before a weight at their end: a separator such as
%   `;`, an opening bracket, or `none`.

weight_mark(Rows, Mark) :-
    findall(Found,
            ( member(row(Left, Right, _), Rows),
              ( Left == [] -> Arrow = none ; Arrow = (->) ),
              last_number(Right, Arrow, Found, _)
            ),
            Marks),
    length(Marks, Count),
    (   sort(Marks, Distinct),
        member(Mark, Distinct),
        include(==(Mark), Marks, Same),
        most(Same, Count)
    ->  true
    ;   Mark = none
    ).

%!  weight_ending(+Field:atom, ?Mark, -Ending:pair) is semidet.
%
%   Field ends in a weight with its Mark, as `[0.5]`, `otters(0.5)` and
%   `otters;0.5` do. Ending is Before-Number.

weight_ending(Field, Mark, Before-Number) :-
    member(Mark-Closer, ['['-']', '('-')', '{'-'}', (<)-(>), (;)-'', (:)-'']),
    atom_concat(Open, Closer, Field),
    atomic_list_concat(Parts, Mark, Open),
    append([First|Others], [Inside], Parts),
    normalize_space(atom(Digits), Inside),
    weight_number(Digits, Number),
    !,
    atomic_list_concat([First|Others], Mark, Before).
