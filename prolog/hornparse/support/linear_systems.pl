:- module(hornparse_linear,
          [ solve_linear/2              % +System, -Solution
          ]).
:- set_prolog_flag(optimise, true).
:- use_module(library(apply), [foldl/5, maplist/3, maplist/4]).
:- use_module(library(lists), [append/3, member/2, nth1/3]).
:- use_module(arrays, [filled_array/3]).

/** <module> Solving x = Ax + b by elimination */

%!  solve_linear(+System, -Solution:list(float)) is semidet.
%
%   System is `system(Entries, B)`. Entries are terms Row-Column-Value of the
%   nonnegative matrix A; those in one place add up. Fails unless the series
%   b + Ab + AAb + ... converges, which is when all pivots are positive.

solve_linear(system(Entries, Constants), Solution) :-
    length(Constants, Size),
    findall(Row,
            ( nth1(Index, Constants, Constant),
              equation(Index, Size, Entries, Constant, Row)
            ),
            Rows),
    eliminate(Rows, Solution).

equation(Index, Size, Entries, Constant, Row) :-
    filled_array(Size, 0.0, Array),
    nb_setarg(Index, Array, 1.0),
    forall(member(Index-Column-Value, Entries),
           ( arg(Column, Array, Old),
             New is Old - Value,
             nb_setarg(Column, Array, New)
           )),
    Array =.. [_|Coefficients],
    append(Coefficients, [Constant], Row).

eliminate([], []).
eliminate([[Pivot|Row]|Rows0], [Value|Values]) :-
    Pivot > 1.0e-14,
    maplist(reduced(Pivot, Row), Rows0, Rows),
    eliminate(Rows, Values),
    once(append(Coefficients, [Constant], Row)),
    foldl(subtract_product, Coefficients, Values, Constant, Rest),
    Value is Rest / Pivot.

reduced(Pivot, PivotRow, [First|Row0], Row) :-
    (   First =:= 0
    ->  Row = Row0
    ;   Factor is First / Pivot,
        maplist(subtract_product(Factor), PivotRow, Row0, Row)
    ).

subtract_product(Factor, Other, Value0, Value) :-
    Value is Value0 - Factor * Other.
