:- module(hornparse_eisner,
          [ eisner/3                    % +RootScores, +LinkScores, -Heads
          ]).
:- set_prolog_flag(optimise, true).
:- use_module(library(apply), [foldl/4, maplist/3]).
:- use_module(library(lists), [last/2, reverse/2]).

/** <module> Eisner's algorithm: the best projective tree in cubic time

CYK would need a chart entry for each span and each head inside it, and n^5 steps. Eisner
splits every subtree at its head, so that the head of a span is always at one end, and
builds the two halves apart. That takes n^3.

    ?- eisner([-5.0, 0.0], [[0.0, -1.0], [-3.0, 0.0]], Heads).
    Heads = [2, 0].

A span is _open_ if its other end is a dependent of the head and may yet take more
dependents outside, and _closed_ if not. Two steps build all spans:

  - A link joins a closed right span and the closed left span that follows it.
  - An open span is closed by a closed one that begins at its dependent.

For each stretch of words the chart has the best span of each of the four kinds:

    span(OpenRight, OpenLeft, ClosedRight, ClosedLeft)

`Right` means that the head is the first word. Each part is Score-Links, where
Links is a tree of `link(Head, Dependent, Links)`, `Links+Links` and `[]`.
*/

part(open_right, 1).
part(open_left, 2).
part(closed_right, 3).
part(closed_left, 4).

%!  eisner(+RootScores:list, +LinkScores:list(list), -Heads:list) is det.
%
%   Heads is the projective tree with one root whose scores have the largest
%   sum. Element H of row D of LinkScores is the score of H governing D.

eisner([], [], []).
eisner([Score|Scores], LinkScores, Heads) :-
    maplist(row_array, LinkScores, Rows),
    compound_name_arguments(Table, table, Rows),
    foldl(add_word(Table), Rows, chart(0, [], []), chart(Length, Starts, Ending)),
    last(Starts, Longest),
    reverse(Longest, Starting),
    best_root([Score|Scores], Starting, Ending, 1, none, _-Links),
    compound_name_arity(Array, heads, Length),
    mark([Links], Array),
    compound_name_arguments(Array, _, Heads).

row_array(Scores, Row) :-
    compound_name_arguments(Row, row, Scores).

%   The chart has a row of spans for each start, the latest start first and in
%   it the longest span first; and the spans that end at the last word.

add_word(Table, _, chart(Last, Rows0, _), chart(End, [[Single]|Rows], Ending)) :-
    End is Last + 1,
    Single = span(none, none, 0.0-[], 0.0-[]),
    extend(Rows0, Last, End, Table, [Single], Ending, Rows).

extend([], _, _, _, Ending, Ending, []).
extend([Row|Rows0], Start, End, Table, Ending0, Ending, [[Span|Row]|Rows]) :-
    reverse(Row, Starting),
    Starting = [Single|Longer],
    Ending0 = [Second|Shorter],
    best(Longer, Shorter, closed_right, closed_left, Single, Second, Inside-Below),
    link_score(Table, Start, End, Rightward),
    link_score(Table, End, Start, Leftward),
    Right is Inside + Rightward,
    Left is Inside + Leftward,
    Span = span(Right-link(Start, End, Below), Left-link(End, Start, Below),
                ClosedRight, ClosedLeft),
    best(Longer, Ending0, open_right, closed_right, Span, Single, ClosedRight),
    best(Longer, Ending0, closed_left, open_left, Single, Span, ClosedLeft),
    Before is Start - 1,
    extend(Rows0, Before, End, Table, [Span|Ending0], Ending, Rows).

link_score(Table, Head, Dependent, Score) :-
    arg(Dependent, Table, Row),
    arg(Head, Row, Score).

%   The best way to split a stretch: the sum of Part1 of a span in Firsts and Part2 of its
%   partner in Seconds, if that beats the pair First and Second.

best(Firsts, Seconds, Part1, Part2, First, Second, Best) :-
    part(Part1, I),
    part(Part2, J),
    arg(I, First, Score1-Links1),
    arg(J, Second, Score2-Links2),
    Score is Score1 + Score2,
    better(Firsts, Seconds, I, J, Score, Links1, Links2, Best).

better([], _, _, _, Score, Links1, Links2, Score-(Links1+Links2)).
better([First|Firsts], [Second|Seconds], I, J, Score0, Links1, Links2, Best) :-
    arg(I, First, Part1),
    arg(J, Second, Part2),
    Part1 = Score1-Own1,
    Part2 = Score2-Own2,
    (   Score1 + Score2 > Score0
    ->  Score is Score1 + Score2,
        better(Firsts, Seconds, I, J, Score, Own1, Own2, Best)
    ;   better(Firsts, Seconds, I, J, Score0, Links1, Links2, Best)
    ).

best_root([], [], [], _, Best, Best).
best_root([Own|Scores], [span(_, _, _, Left-Links1)|Starting],
          [span(_, _, Right-Links2, _)|Ending], Root, Best0, Best) :-
    Score is Own + Left + Right,
    (   Best0 = Score0-_,
        Score0 >= Score
    ->  Best1 = Best0
    ;   Best1 = Score-link(0, Root, Links1+Links2)
    ),
    Next is Root + 1,
    best_root(Scores, Starting, Ending, Next, Best1, Best).

mark([], _).
mark([Links|Agenda], Heads) :-
    (   Links = link(Head, Dependent, Below)
    ->  arg(Dependent, Heads, Head),
        mark([Below|Agenda], Heads)
    ;   Links = First+Second
    ->  mark([First, Second|Agenda], Heads)
    ;   mark(Agenda, Heads)
    ).
