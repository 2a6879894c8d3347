:- module(hornparse_viterbi_chart,
          [ viterbi_chart/4,            % +Tables, +Entries, +Search, -Chart
            span_cost/5,                % +Chart, +Symbol, +From, +To, -Cost
            kept_span/5                 % +Chart, +Symbol, +From, ?To, -Cost
          ]).
:- set_prolog_flag(optimise, true).
:- use_module(library(apply), [foldl/4, maplist/3]).
:- use_module('../grammar/arrays', [filled_array/3]).

/** <module> The cost of the best tree of each symbol over each span

This is CYK, filled a row at a time. Row I holds the spans that begin at
position I, and rows are filled from the last to the first. So when a left
child over I..K is finished, all that can stand to its right is known, and no
time goes into rules that cannot apply. A row is `row(Costs, Spans, Steps)`,
three arrays by symbol whose arguments are bound at first use:

  - Costs: an array by end position, or `barred` if the symbol cannot follow
    the word before. An end that the next word rules out holds -1, which no
    cost improves on. One that the beam dropped holds `pruned(Cost)`.
  - Spans: the finished spans, as a chain `span(To, Cost, Shorter)`.
  - Steps: for a left child B that ends here, a chain `step(A, Spans, More)`.
    Spans has what it costs to go on from B to an A, for each end. It serves
    every B that ends here, wherever it begins, so the cubic loop is left with
    one addition and one comparison for each pair of B and A.

A chart is `chart(Tables, Entries, Rows)`, with row I at argument I + 1.
*/

goal_expansion(unreached(Cost), Cost = 0xFFFFFFFFFFFFFF).
goal_expansion(is_unreached(Cost), Cost =:= 0xFFFFFFFFFFFFFF).

%!  viterbi_chart(+Tables, +Entries:list, +Search, -Chart) is det.
%
%   Entries has, for each word, a list of pairs Symbol-Cost. Search is `exact`
%   or `beam(Widths, Openings, Closings)`. A beam drops a span of N words whose
%   merit is worse than the best over them by argument N of Widths. The merit is
%   its cost plus a guess at the cost of its context. Argument I + 1 of Openings guesses
%   for spans that begin at I, and argument J of Closings for those that end at
%   J. A guess is the least that any pair Cost-CostsBySymbol of a list gives.

viterbi_chart(Tables, Entries, Search, chart(Tables, Words, Rows)) :-
    compound_name_arguments(Words, array, Entries),
    length(Entries, Length),
    compound_name_arity(Rows, array, Length),
    maplist(lexical_set, Entries, Masks),
    compound_name_arguments(Neighbours, array, [1|Masks]),
    tables{binary:Binary, unary:Unary, before:Before, after:After, sets:Sets}
        :< Tables,
    compound_name_arity(Sets, _, Count),
    compound_name_arity(Blanks, array, Count),
    Ends = ends(After, Blanks, Sets, Masks),
    fill_rows(Length, Words, Neighbours, Search,
              sentence(Binary, Unary, Before, Ends, Rows, Length)).

lexical_set(Entries, Set) :-
    foldl(add_symbol, Entries, 0, Set).

add_symbol(Symbol-_, Set0, Set) :-
    Set is Set0 \/ 1 << Symbol.

%   Work is work(Costs, Reached, Mask, Sentence). Reached lists, for each end,
%   the symbols that have a cost. Mask is the set of the word before the row.

fill_rows(First, Words, Neighbours, Search, Sentence) :-
    (   First =:= 0
    ->  true
    ;   Sentence = sentence(Binary, _, _, _, Rows, Length),
        compound_name_arity(Binary, _, Size),
        compound_name_arity(Costs, array, Size),
        compound_name_arity(Spans, array, Size),
        compound_name_arity(Steps, array, Size),
        arg(First, Rows, row(Costs, Spans, Steps)),
        filled_array(Length, [], Reached),
        arg(First, Neighbours, Mask),
        arg(First, Words, Entries),
        Work = work(Costs, Reached, Mask, Sentence),
        offer(Entries, 0, First, Work),
        row_search(Search, First, RowSearch),
        fill_cells(First, Length, RowSearch, Spans, Work),
        Previous is First - 1,
        fill_rows(Previous, Words, Neighbours, Search, Sentence)
    ).

row_search(exact, _, exact).
row_search(beam(Widths, Openings, Closings), First,
           beam(First, Widths, Opening, Closings)) :-
    arg(First, Openings, Opening).

fill_cells(To, Length, Search, Spans, Work) :-
    Work = work(Costs, Reached, _, sentence(Binary, _, _, _, Rows, _)),
    arg(To, Reached, Built),
    close_unary(Built, Costs, To, Work),
    arg(To, Reached, Symbols),
    survivors(Search, Symbols, Costs, To, Kept),
    record(Kept, Costs, To, Spans),
    (   To =:= Length
    ->  true
    ;   Next is To + 1,
        arg(Next, Rows, row(_, RightSpans, Steps)),
        extend(Kept, Costs, To, Binary, RightSpans, Steps, Work),
        fill_cells(Next, Length, Search, Spans, Work)
    ).

%   The costs of Symbol in this row start as a copy of a blank.

open_costs(Symbol, work(_, _, Mask, sentence(_, _, Before, Ends, _, _)), Own) :-
    arg(Symbol, Before, Set),
    (   Set /\ Mask =:= 0
    ->  Own = barred
    ;   blank(Symbol, Ends, Blank),
        duplicate_term(Blank, Own)
    ).

blank(Symbol, ends(After, Blanks, Sets, Masks), Blank) :-
    arg(Symbol, After, Place),
    arg(Place, Blanks, Known),
    (   var(Known)
    ->  arg(Place, Sets, Set),
        Masks = [_|Following],
        blank_costs(Following, Set, Costs),
        compound_name_arguments(Known, array, Costs)
    ;   true
    ),
    Blank = Known.

blank_costs([], Set, [Cost]) :-
    blank_cost(Set, 1, Cost).
blank_costs([Mask|Masks], Set, [Cost|Costs]) :-
    blank_cost(Set, Mask, Cost),
    blank_costs(Masks, Set, Costs).

blank_cost(Set, Mask, Cost) :-
    (   Set /\ Mask =:= 0
    ->  Cost = -1
    ;   unreached(Cost)
    ).

%   Unary rules. A symbol whose cost improves is offered to its own parents.

close_unary([], _, _, _).
close_unary([Symbol|Symbols], Costs, To, Work) :-
    Work = work(_, _, _, sentence(_, Unary, _, _, _, _)),
    arg(Symbol, Unary, Parents),
    (   Parents == []
    ->  true
    ;   arg(Symbol, Costs, Own),
        arg(To, Own, Cost),
        offer(Parents, Cost, To, Work)
    ),
    close_unary(Symbols, Costs, To, Work).

offer([], _, _, _).
offer([Symbol-Extra|Others], Base, To, Work) :-
    Work = work(Costs, Reached, _, sentence(_, Unary, _, _, _, _)),
    arg(Symbol, Costs, Own),
    (   var(Own)
    ->  open_costs(Symbol, Work, Own)
    ;   true
    ),
    (   Own == barred
    ->  true
    ;   arg(To, Own, Old),
        Cost is Base + Extra,
        (   Cost < Old
        ->  nb_setarg(To, Own, Cost),
            (   is_unreached(Old)
            ->  arg(To, Reached, Symbols),
                setarg(To, Reached, [Symbol|Symbols])
            ;   true
            ),
            arg(Symbol, Unary, Parents),
            offer(Parents, Cost, To, Work)
        ;   true
        )
    ),
    offer(Others, Base, To, Work).

record([], _, _, _).
record([Symbol|Symbols], Costs, To, Spans) :-
    arg(Symbol, Costs, Own),
    arg(To, Own, Cost),
    arg(Symbol, Spans, Shorter),
    (   var(Shorter)
    ->  Shorter = span(To, Cost, end)
    ;   setarg(Symbol, Spans, span(To, Cost, Shorter))
    ),
    record(Symbols, Costs, To, Spans).

%   Binary rules.

extend([], _, _, _, _, _, _).
extend([Symbol|Symbols], Costs, To, Binary, RightSpans, Steps, Work) :-
    arg(Symbol, Steps, Chain),
    (   var(Chain)
    ->  arg(Symbol, Binary, Rules),
        Work = work(_, _, _, sentence(_, _, _, Ends, _, _)),
        steps(Rules, RightSpans, Ends, Chain)
    ;   true
    ),
    arg(Symbol, Costs, Own),
    arg(To, Own, Cost),
    take_steps(Chain, Cost, Costs, Work),
    extend(Symbols, Costs, To, Binary, RightSpans, Steps, Work).

take_steps(end, _, _, _).
take_steps(step(Symbol, Spans, More), Base, Costs, Work) :-
    arg(Symbol, Costs, Own),
    (   var(Own)
    ->  open_costs(Symbol, Work, Own)
    ;   true
    ),
    (   Own == barred
    ->  true
    ;   improve(Spans, Base, Own, Symbol, Work)
    ),
    take_steps(More, Base, Costs, Work).

improve(end, _, _, _, _).
improve(span(To, Extra, Shorter), Base, Own, Symbol, Work) :-
    arg(To, Own, Old),
    (   Base + Extra < Old
    ->  Cost is Base + Extra,
        nb_setarg(To, Own, Cost),
        (   is_unreached(Old)
        ->  Work = work(_, Reached, _, _),
            arg(To, Reached, Symbols),
            setarg(To, Reached, [Symbol|Symbols])
        ;   true
        ),
        improve(Shorter, Base, Own, Symbol, Work)
    ;   improve(Shorter, Base, Own, Symbol, Work)
    ).

steps([], _, _, end).
steps([Symbol-Rights|Rules], RightSpans, Ends, Chain) :-
    cheapest(Rights, RightSpans, end, Spans0),
    (   Spans0 == end
    ->  Chain = More
    ;   blank(Symbol, Ends, Blank),
        allowed(Spans0, Blank, Spans),
        (   Spans == end
        ->  Chain = More
        ;   Chain = step(Symbol, Spans, More)
        )
    ),
    steps(Rules, RightSpans, Ends, More).

cheapest([], _, Spans, Spans).
cheapest([Right-Cost|Rights], RightSpans, Spans0, Spans) :-
    arg(Right, RightSpans, Own),
    (   var(Own)
    ->  cheapest(Rights, RightSpans, Spans0, Spans)
    ;   merged(Own, Cost, Spans0, Spans1),
        cheapest(Rights, RightSpans, Spans1, Spans)
    ).

%   Add Extra to the costs of a chain, and keep the cheaper of it and another.

merged(end, _, Spans, Spans).
merged(span(To, Own, Shorter), Extra, Others, Spans) :-
    Cost is Own + Extra,
    inserted(Others, To, Cost, Spans, Others1, Spans1),
    merged(Shorter, Extra, Others1, Spans1).

inserted(end, To, Cost, span(To, Cost, Rest), end, Rest).
inserted(span(Other, Old, Shorter), To, Cost, Spans, Others, Rest) :-
    (   Other == To
    ->  Least is min(Old, Cost),
        Spans = span(To, Least, Rest),
        Others = Shorter
    ;   Other < To
    ->  Spans = span(To, Cost, Rest),
        Others = span(Other, Old, Shorter)
    ;   Spans = span(Other, Old, Spans1),
        inserted(Shorter, To, Cost, Spans1, Others, Rest)
    ).

allowed(end, _, end).
allowed(span(To, Cost, Shorter), Blank, Spans) :-
    arg(To, Blank, Start),
    (   Start < 0
    ->  allowed(Shorter, Blank, Spans)
    ;   Spans = span(To, Cost, Spans1),
        allowed(Shorter, Blank, Spans1)
    ).

%   The beam.

survivors(exact, Symbols, _, _, Symbols).
survivors(beam(First, Widths, Opening, Closings), Symbols, Costs, To, Kept) :-
    Length is To - First + 1,
    arg(Length, Widths, Width),
    arg(To, Closings, Closing),
    unreached(Worst),
    merits(Symbols, Costs, To, Opening, Closing, Merits, Worst, Best),
    Bound is Best + Width,
    within(Symbols, Merits, Bound, Costs, To, Kept).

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

%!  span_cost(+Chart, +Symbol, +From, +To, -Cost) is semidet.
%
%   Cost is that of the best Symbol over the words From..To, as an integer, or
%   as `pruned(Integer)` if it took part in no longer span.

span_cost(chart(_, _, Rows), Symbol, From, To, Cost) :-
    First is From + 1,
    arg(First, Rows, row(Costs, _, _)),
    arg(Symbol, Costs, Own),
    compound(Own),
    arg(To, Own, Cost),
    (   integer(Cost)
    ->  Cost >= 0,
        \+ is_unreached(Cost)
    ;   true
    ).

%!  kept_span(+Chart, +Symbol, +From, ?To, -Cost:integer) is nondet.
%
%   The spans of Symbol that begin at From and were not pruned.

kept_span(chart(_, _, Rows), Symbol, From, To, Cost) :-
    First is From + 1,
    arg(First, Rows, row(_, Spans, _)),
    arg(Symbol, Spans, Chain),
    nonvar(Chain),
    chain_member(Chain, To, Cost).

chain_member(span(To0, Cost0, Shorter), To, Cost) :-
    (   To = To0,
        Cost = Cost0
    ;   chain_member(Shorter, To, Cost)
    ).
