:- module(hornparse_viterbi_chart,
          [ viterbi_chart/4,            % +Tables, +Entries, +Search, -Chart
            span_cost/5,                % +Chart, +Symbol, +From, +To, -Cost
            kept_span/5                 % +Chart, +Symbol, +From, ?To, -Cost
          ]).
:- set_prolog_flag(optimise, true).
:- use_module(library(apply), [foldl/4, maplist/3]).
:- use_module('../../support/arrays', [filled_array/3]).
:- use_module(viterbi_beam, [closed_span/4, row_search/3, survivors/5]).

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
%   Entries has, for each word, a list of pairs Symbol-Cost. Search is `exact`, or
%   a beam of viterbi_beam.pl.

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

%   While a row is filled, Work is work(Costs, Reached, Mask, Sentence). Reached
%   lists, for each end, the symbols that have a cost. Mask is the bit set of the
%   symbols that the word before the row can be.
%
%   Sentence is sentence(Binary, Unary, Before, Ends, Rows, Length), of which the
%   first three are from the tables. Ends serves blank/3.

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

fill_cells(To, Length, Search, Spans, Work) :-
    Work = work(Costs, Reached, _, sentence(Binary, _, _, _, Rows, _)),
    arg(To, Reached, Built),
    (   closed_span(Search, Built, Costs, To)
    ->  Kept = []
    ;   close_unary(Built, Costs, To, Work),
        arg(To, Reached, Symbols),
        survivors(Search, Symbols, Costs, To, Kept)
    ),
    record(Kept, Costs, To, Spans),
    (   To =:= Length
    ->  true
    ;   Next is To + 1,
        arg(Next, Rows, row(_, RightSpans, Steps)),
        extend(Kept, Costs, To, Binary, RightSpans, Steps, Work),
        fill_cells(Next, Length, Search, Spans, Work)
    ).

%   The costs of Symbol in this row start as a copy of a _blank_: an array by end
%   position, with -1 where the next word cannot follow Symbol. Symbols that allow
%   the same followers share one blank.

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

%   Most rules want a right child that does not begin here, so they are a flat
%   chain that costs little to run down. Those of one parent stand together.

steps(end, _, _, end).
steps(rule(Right, Symbol, Cost, Rules0), RightSpans, Ends, Chain) :-
    arg(Right, RightSpans, Own),
    (   var(Own)
    ->  steps(Rules0, RightSpans, Ends, Chain)
    ;   blank(Symbol, Ends, Blank),
        allowed(Own, Cost, Blank, Spans0),
        same_parent(Rules0, Symbol, RightSpans, Blank, Spans0, Spans, Rules),
        (   Spans == end
        ->  Chain = More
        ;   Chain = step(Symbol, Spans, More)
        ),
        steps(Rules, RightSpans, Ends, More)
    ).

same_parent(Rules0, Symbol, RightSpans, Blank, Spans0, Spans, Rules) :-
    (   Rules0 = rule(Right, Parent, Cost, Rules1),
        Parent == Symbol
    ->  arg(Right, RightSpans, Own),
        (   var(Own)
        ->  Spans1 = Spans0
        ;   allowed(Own, Cost, Blank, New),
            cheaper(Spans0, New, Spans1)
        ),
        same_parent(Rules1, Symbol, RightSpans, Blank, Spans1, Spans, Rules)
    ;   Spans = Spans0,
        Rules = Rules0
    ).

%   The spans that end where Blank allows, with Extra added to their costs.

allowed(end, _, _, end).
allowed(span(To, Own, Shorter), Extra, Blank, Spans) :-
    arg(To, Blank, Start),
    (   Start < 0
    ->  allowed(Shorter, Extra, Blank, Spans)
    ;   Cost is Own + Extra,
        Spans = span(To, Cost, Spans1),
        allowed(Shorter, Extra, Blank, Spans1)
    ).

cheaper(end, Spans, Spans).
cheaper(span(To, Cost, Shorter), Others, Spans) :-
    (   Others = span(Other, Rival, Rest),
        Other >= To
    ->  (   Other == To
        ->  Least is min(Cost, Rival),
            Spans = span(To, Least, Spans1),
            cheaper(Shorter, Rest, Spans1)
        ;   Spans = span(Other, Rival, Spans1),
            cheaper(Rest, span(To, Cost, Shorter), Spans1)
        )
    ;   Spans = span(To, Cost, Spans1),
        cheaper(Others, Shorter, Spans1)
    ).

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
