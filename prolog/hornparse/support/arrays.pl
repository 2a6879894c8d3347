:- module(hornparse_arrays,
          [ filled_array/3,             % +Size, +Value, -Array
            pairs_array/3               % +Pairs, +Size, -Array
          ]).
:- set_prolog_flag(optimise, true).

/** <module> Compound terms as arrays, read with arg/3 */

%!  filled_array(+Size:integer, +Value, -Array) is det.
%
%   Array has Size arguments, all Value, each free to be set with setarg/3.

filled_array(Size, Value, Array) :-
    copies(Size, Value, Values),
    compound_name_arguments(Array, array, Values).

copies(Count, Value, Values) :-
    (   Count =:= 0
    ->  Values = []
    ;   Values = [Value|Values1],
        Count1 is Count - 1,
        copies(Count1, Value, Values1)
    ).

%!  pairs_array(+Pairs:list, +Size:integer, -Array) is det.
%
%   Argument I of Array is the ordered set of the values V with I-V in Pairs.

pairs_array(Pairs, Size, Array) :-
    sort(Pairs, Sorted),
    rows(1, Size, Sorted, Rows),
    compound_name_arguments(Array, array, Rows).

rows(Index, Size, Pairs0, Rows) :-
    (   Index > Size
    ->  Rows = []
    ;   row(Pairs0, Index, Row, Pairs),
        Rows = [Row|Rows1],
        Next is Index + 1,
        rows(Next, Size, Pairs, Rows1)
    ).

row(Pairs0, Index, Row, Pairs) :-
    (   Pairs0 = [Index-Value|Pairs1]
    ->  Row = [Value|Row1],
        row(Pairs1, Index, Row1, Pairs)
    ;   Row = [],
        Pairs = Pairs0
    ).
