:- module(hornparse_viterbi_beam,
          [ row_search/3,               % +Search, +First, -RowSearch
            closed_span/4,              % +RowSearch, +Symbols, +Costs, +To
            survivors/5                 % +RowSearch, +Symbols, +Costs, +To, -Kept
          ]).
:- set_prolog_flag(optimise, true).

/** <module> Which spans of a Viterbi chart are worth going on with

A search is `exact`, `beam(Widths, Openings, Closings)` or guided. A beam drops a span of
N words whose _merit_ is worse than the best over them by argument N of Widths.
The merit is the span's cost plus guesses at the cost of its context. Argument I
of Openings guesses for the spans whose first word is word I, and argument J of
Closings for those whose last is word J. A guess is a list of pairs
Cost-CostsBySymbol, one for each tag that the neighbour may have; the cheapest
counts.

`guided(Classes, Cells, Openings, Closings)` is a beam with advice on each span.
Argument J of argument I of Cells is about the words I to J. It is `closed` if
nothing need be built over them, and else `cell(Width, Extras, Goal)`. A symbol
there costs more by the argument of Extras for its class, which is its argument of
Classes. While that is unbound, call(Goal, Class, Extra) finds it. Class 0 is free.
*/

%!  row_search(+Search, +First:integer, -RowSearch) is det.
%
%   RowSearch serves the spans whose first word is word First.

row_search(exact, _, exact).
row_search(beam(Widths, Openings, Closings), First,
           beam(First, Widths, Opening, Closings)) :-
    arg(First, Openings, Opening).
row_search(guided(Classes, Cells, Openings, Closings), First,
           guided(Classes, Row, Opening, Closings)) :-
    arg(First, Cells, Row),
    arg(First, Openings, Opening).

%!  closed_span(+RowSearch, +Symbols:list, +Costs, +To:integer) is semidet.
%
%   The span that ends at To is closed, and all its Symbols are now pruned.

closed_span(guided(_, Row, _, _), Symbols, Costs, To) :-
    arg(To, Row, Cell),
    Cell == closed,
    prune(Symbols, Costs, To).

prune([], _, _).
prune([Symbol|Symbols], Costs, To) :-
    arg(Symbol, Costs, Own),
    arg(To, Own, Cost),
    setarg(To, Own, pruned(Cost)),
    prune(Symbols, Costs, To).

%!  survivors(+RowSearch, +Symbols:list, +Costs, +To:integer, -Kept:list) is det.
%
%   Kept are the Symbols ending at To that stay. The others are marked as pruned
%   in Costs, which is a row's array of viterbi_chart.pl.

survivors(exact, Symbols, _, _, Symbols).
survivors(beam(First, Widths, Opening, Closings), Symbols, Costs, To, Kept) :-
    Length is To - First + 1,
    arg(Length, Widths, Width),
    best_merits(Symbols, Costs, To, Opening, Closings, Width, Kept).
survivors(guided(Classes, Row, Opening, Closings), Symbols, Costs, To, Kept) :-
    arg(To, Row, cell(Width, Extras, Goal)),
    add_extras(Symbols, Costs, To, Classes, Extras, Goal),
    best_merits(Symbols, Costs, To, Opening, Closings, Width, Kept).

add_extras([], _, _, _, _, _).
add_extras([Symbol|Symbols], Costs, To, Classes, Extras, Goal) :-
    arg(Symbol, Classes, Class),
    (   Class == 0
    ->  true
    ;   arg(Class, Extras, Extra),
        ( var(Extra) -> call(Goal, Class, Extra) ; true ),
        arg(Symbol, Costs, Own),
        arg(To, Own, Cost0),
        Cost is Cost0 + Extra,
        nb_setarg(To, Own, Cost)
    ),
    add_extras(Symbols, Costs, To, Classes, Extras, Goal).

best_merits(Symbols, Costs, To, Opening, Closings, Width, Kept) :-
    arg(To, Closings, Closing),
    Worst is 1 << 55,
    (   Opening = [_-Left],
        Closing = [_-Right]
    ->  sure_merits(Symbols, Costs, To, Left, Right, Merits, Worst, Best)
    ;   merits(Symbols, Costs, To, Opening, Closing, Merits, Worst, Best)
    ),
    Bound is Best + Width,
    within(Symbols, Merits, Bound, Costs, To, Kept).

%   When both neighbours have one tag, the cost of that tag is the same for all.

sure_merits([], _, _, _, _, [], Best, Best).
sure_merits([Symbol|Symbols], Costs, To, Opening, Closing, [Merit|Merits],
            Best0, Best) :-
    arg(Symbol, Costs, Own),
    arg(To, Own, Cost),
    arg(Symbol, Opening, Left),
    arg(Symbol, Closing, Right),
    Merit is Cost + Left + Right,
    Best1 is min(Best0, Merit),
    sure_merits(Symbols, Costs, To, Opening, Closing, Merits, Best1, Best).

merits([], _, _, _, _, [], Best, Best).
merits([Symbol|Symbols], Costs, To, Opening, Closing, [Merit|Merits],
       Best0, Best) :-
    arg(Symbol, Costs, Own),
    arg(To, Own, Cost),
    guess(Opening, Symbol, Left),
    guess(Closing, Symbol, Right),
    Merit is Cost + Left + Right,
    Best1 is min(Best0, Merit),
    merits(Symbols, Costs, To, Opening, Closing, Merits, Best1, Best).

guess([Base-Costs|Others], Symbol, Guess) :-
    arg(Symbol, Costs, Own),
    (   Others == []
    ->  Guess is Base + Own
    ;   guess(Others, Symbol, Other),
        Guess is min(Base + Own, Other)
    ).

within([], _, _, _, _, []).
within([Symbol|Symbols], [Merit|Merits], Bound, Costs, To, Kept) :-
    (   Merit =< Bound
    ->  Kept = [Symbol|Kept1]
    ;   Kept = Kept1,
        arg(Symbol, Costs, Own),
        arg(To, Own, Cost),
        setarg(To, Own, pruned(Cost))
    ),
    within(Symbols, Merits, Bound, Costs, To, Kept1).
