:- module(hornparse_chart,
          [ fill_chart/5,               % +Compiled, +Words, +Start, +Filter, -Columns
            lookahead/5,                % +Filter, +Rest, +Compiled, +Start, -Ahead
            completed_heads/4           % +Hits, +Compiled, +Allowed, -Heads
          ]).
:- set_prolog_flag(optimise, true).
:- use_module(library(pairs), [pairs_keys/2]).
:- use_module('../../support/arrays', [inlined_arg/2]).
:- use_module(bit_sets, [closure/3]).

/** <module> Recognition with sets of dotted rules

This is Earley's algorithm, left to right, with all the dotted rules of one
span in one integer (see rule_row.pl). Predictions are made from the top, and
the next word filters both the active rules and the finished categories. So
only spans that can matter get a cell, and left and right recursion cost
linear time.

    column(Position, Cells, Waiting, Predicted, Empty)
    cell(From, To, Hits, Matches, Active, Splits, Entries, Memo)

Cells end at Position, and Waiting are those with active rules; both go from
the shortest span to the longest. Waiting pairs each with the column in which
it begins. Empty is the cell from Position to Position. In a cell,

  - Hits are the slots whose rule spans it up to and including the slot,
  - Matches are the slots whose symbol spans it,
  - Active are the slots that come next and suit the next word,
  - Splits are the pairs Left-Right of cells that may make it up,
  - Entries are the lexicon's pairs for the word, if it spans one word,
  - Memo is left unbound for whoever builds the forest.

Storing a wide integer costs several times more than an operation on it. So
sets are kept as unevaluated expressions until their bits are needed.
*/

goal_expansion(Goal, Expanded) :-
    inlined_arg(Goal, Expanded).

%!  fill_chart(+Compiled, +Words:list, +Start, +Filter, -Columns:list) is det.
%
%   Columns run from the last position back to 0. Start is the symbol wanted.
%   With Filter `filtered` they stop where nothing can go on; `prefix` is the
%   same, but does not look ahead at the end of Words. With `unfiltered` they
%   hold everything that can be built bottom-up.

fill_chart(Compiled, Words, Start, Filter, Columns) :-
    Compiled = compiled(_, _, _, _, masks(Openers, _, _, _, _), Closures),
    Closures = closures(_, _, Predicts, _),
    (   Filter == unfiltered
    ->  Predicted = Openers
    ;   closure(Predicts, Start, Reach),
        Predicted is Reach /\ Openers
    ),
    empty_cell(0, Compiled, Empty),
    word_entries(Words, Compiled, Entries),
    columns(Entries, Compiled, Start, Filter,
            [column(0, [], [], Predicted, Empty)], Columns).

word_entries([], _, []).
word_entries([Word|Words], Compiled, [Entries|More]) :-
    arg(2, Compiled, Lexicon),
    (   get_dict(Word, Lexicon, Found)
    ->  Entries = Found
    ;   Entries = []
    ),
    word_entries(Words, Compiled, More).

empty_cell(At, Compiled, cell(At, At, Hits, Matches, 0, [], [], _)) :-
    arg(5, Compiled, masks(_, _, _, Matches, Hits)).

columns([], _, _, _, Columns, Columns).
columns([Entries|Rest], Compiled, Start, Filter, Columns0, Columns) :-
    Columns0 = [Previous|_],
    Previous = column(From, _, _, Predicted0, _),
    (   Predicted0 == none
    ->  Columns = Columns0
    ;   To is From + 1,
        lookahead(Filter, Rest, Compiled, Start, Ahead),
        entry_symbols(Entries, Ahead, Symbols),
        cell(Symbols, 0, [], Entries, Previous, To, Compiled, Ahead, [], Agenda,
             Cells, Cells1, Waiting, Waiting1),
        agenda(Agenda, To, Compiled, Ahead, Cells1, Waiting1),
        predict(Filter, Waiting, Compiled, Predicted),
        empty_cell(To, Compiled, Empty),
        columns(Rest, Compiled, Start, Filter,
                [column(To, Cells, Waiting, Predicted, Empty)|Columns0], Columns)
    ).

%!  lookahead(+Filter, +Rest:list, +Compiled, +Start, -Ahead) is det.
%
%   Rest has the lexicon's entries for the words to come. Ahead is
%   `ahead(Slots, Categories)`: the inner slots that the next word can begin,
%   and the categories that can end before it.

lookahead(Filter, Rest, Compiled, Start, ahead(Slots, Categories)) :-
    Compiled = compiled(_, _, _, _, masks(_, Inner, _, _, _), Closures),
    Closures = closures(closure(Nodes, _), Begins, _, Precedes),
    compound_name_arity(Nodes, _, Size),
    (   Filter \== unfiltered,
        Rest = [Entries|_]
    ->  pairs_keys(Entries, Symbols),
        union(Symbols, Begins, Slots),
        union(Symbols, Precedes, Categories)
    ;   Filter == filtered
    ->  Slots = 0,
        Ending is Size + Start,
        closure(Precedes, Ending, Categories)
    ;   Slots = Inner,
        Categories is 2 << Size - 1
    ).

union([], _, 0).
union([Symbol|Symbols], Table, Bits) :-
    closure(Table, Symbol, First),
    (   Symbols == []
    ->  Bits = First
    ;   union_expression(Symbols, Table, First, Expression),
        Bits is Expression
    ).

union_expression([], _, Expression, Expression).
union_expression([Symbol|Symbols], Table, Expression0, Expression) :-
    closure(Table, Symbol, Bits),
    union_expression(Symbols, Table, Expression0 \/ Bits, Expression).

entry_symbols([], _, []).
entry_symbols([Symbol-_|Entries], Ahead, Symbols) :-
    Ahead = ahead(_, Allowed),
    (   getbit(Allowed, Symbol) =:= 1
    ->  Symbols = [Symbol|Symbols1]
    ;   Symbols = Symbols1
    ),
    entry_symbols(Entries, Ahead, Symbols1).

%   The agenda has pending(From, Column, Hits, Splits), shortest span first.
%   When one is taken, all the shorter spans have made their contribution.

agenda([], _, _, _, [], []).
agenda([pending(_, Origin, Expression, Splits)|Agenda0], To, Compiled, Ahead,
       Cells, Waiting) :-
    Hits0 is Expression,
    (   Hits0 == 0
    ->  agenda(Agenda0, To, Compiled, Ahead, Cells, Waiting)
    ;   skip_nullable(Hits0, Compiled, Hits),
        Ahead = ahead(_, Allowed),
        completed_heads(Hits, Compiled, Allowed, Heads),
        cell(Heads, Hits, Splits, [], Origin, To, Compiled, Ahead,
             Agenda0, Agenda, Cells, Cells1, Waiting, Waiting1),
        agenda(Agenda, To, Compiled, Ahead, Cells1, Waiting1)
    ).

%   Make the cell in which Symbols are complete: they begin the predicted
%   rules, and advance the rules that wait where the cell begins.

cell(Symbols, Hits0, Splits, Entries, Origin, To, Compiled, ahead(Next, _),
     Agenda0, Agenda, [Cell|Cells], Cells, Waiting0, Waiting) :-
    Origin = column(From, _, Before, Predicted, _),
    Cell = cell(From, To, Hits, Matches, Active, Splits, Entries, _),
    (   Symbols == []
    ->  Matches = 0,
        Hits = Hits0,
        Agenda = Agenda0
    ;   arg(6, Compiled, closures(Table, _, _, _)),
        union(Symbols, Table, Matches),
        skip_nullable(Hits0 \/ (Predicted /\ Matches), Compiled, Hits),
        advance(Before, Cell, Matches, Agenda0, Agenda)
    ),
    (   Next == 0
    ->  Active = 0
    ;   Active is (Hits << 1) /\ Next
    ),
    (   Active == 0
    ->  Waiting0 = Waiting
    ;   Waiting0 = [Cell-Origin|Waiting]
    ).

advance([], _, _, Agenda, Agenda).
advance([Left-Origin|Waiting], Right, Matches, Agenda0, Agenda) :-
    Left = cell(From, _, _, _, Active, _, _, _),
    (   Agenda0 = [pending(First, _, Hits, Splits)|Agenda1],
        First >= From
    ->  (   First =:= From
        ->  Agenda = [ pending(From, Origin, Hits \/ (Active /\ Matches),
                               [Left-Right|Splits])
                     | Agenda2
                     ],
            advance(Waiting, Right, Matches, Agenda1, Agenda2)
        ;   Agenda0 = [Pending|_],
            Agenda = [Pending|Agenda2],
            advance([Left-Origin|Waiting], Right, Matches, Agenda1, Agenda2)
        )
    ;   Agenda = [pending(From, Origin, Active /\ Matches, [Left-Right])|Agenda2],
        advance(Waiting, Right, Matches, Agenda0, Agenda2)
    ).

%   Move the dots over nullable symbols. Adding a run's first bit to the run
%   carries through all of it, so one addition does for runs of any length.

skip_nullable(Hits0, Compiled, Hits) :-
    arg(5, Compiled, masks(_, Inner, _, Nullable, _)),
    (   Nullable == 0
    ->  Hits = Hits0
    ;   Runs is Nullable /\ Inner,
        Known is Hits0,
        Entered is (Known << 1) /\ Runs,
        Hits is Known \/ Entered \/ (((Runs + Entered) xor Runs) /\ Runs)
    ).

%!  completed_heads(+Hits, +Compiled, +Allowed:integer, -Heads:list) is det.
%
%   Heads are the categories in the set Allowed with a last slot in Hits.

completed_heads(Hits, Compiled, Allowed, Heads) :-
    Compiled = compiled(_, _, Symbols, Slots, masks(_, _, Lasts, _, _), _),
    Done is Hits /\ Lasts,
    (   Done == 0
    ->  Heads = []
    ;   Highest is msb(Done),
        heads(0, Highest, Done, Slots, Symbols, Allowed, Heads)
    ).

heads(From, Highest, Done, Slots, Symbols, Allowed, Heads) :-
    Slot is From + lsb(Done >> From),
    arg(Slot, Slots, slot(_, Head, _, _)),
    arg(Head, Symbols, category(_, _, End, _)),
    (   getbit(Allowed, Head) =:= 1
    ->  Heads = [Head|Heads1]
    ;   Heads = Heads1
    ),
    (   End > Highest
    ->  Heads1 = []
    ;   heads(End, Highest, Done, Slots, Symbols, Allowed, Heads1)
    ).

%   Predicted is `none` if no rule waits. A symbol's closure covers the slots
%   that wait for its left corners, so few symbols have to be looked up.

predict(Filter, Waiting, Compiled, Predicted) :-
    Compiled = compiled(_, _, _, Slots, masks(Openers, _, _, _, _), Closures),
    (   Filter == unfiltered
    ->  Predicted = Openers
    ;   Waiting == []
    ->  Predicted = none
    ;   all_active(Waiting, 0, Expression),
        Open is Expression,
        Closures = closures(_, _, Predicts, _),
        reach(Open, Slots, Predicts, 0, Reach),
        Predicted is Reach /\ Openers
    ).

all_active([], Expression, Expression).
all_active([Cell-_|Waiting], Expression0, Expression) :-
    arg(5, Cell, Active),
    all_active(Waiting, Expression0 \/ Active, Expression).

reach(Open, Slots, Predicts, Reach0, Reach) :-
    (   Open == 0
    ->  Reach = Reach0
    ;   Slot is lsb(Open),
        arg(Slot, Slots, slot(Symbol, _, _, _)),
        closure(Predicts, Symbol, Bits),
        Open1 is Open xor (Open /\ Bits),
        reach(Open1, Slots, Predicts, Reach0 \/ Bits, Reach)
    ).
