% Exercise 11.6: Earley's algorithm with two lists in place of the dot.
%
%   ?- parse([the, meal, of, the, day], np, Chart).
%
% An arc is arc(LHS, Found, Wanted, From, To), as in arc(np, [np], [pp], 0, 2).
% What an arc expects is now the head of a list, so no search for the dot is
% needed.

:- include('../grammars/earley.pl').

parse(Words, Category, Chart) :-
    earley_parser(Words, 0, FinalPos, [arc(start, [], [Category], 0, 0)], Chart),
    memberchk(arc(start, [Category], [], 0, FinalPos), Chart).

earley_parser([], FinalPos, FinalPos, Chart, Chart).
earley_parser([Word|Words], CurPos, FinalPos, Chart, FinalChart) :-
    NextPos is CurPos + 1,
    close_under(predictor(CurPos), Chart, PredChart),
    close_under(scanner(Word, CurPos, NextPos), PredChart, ScanChart),
    close_under(completer(NextPos), ScanChart, CompChart),
    earley_parser(Words, NextPos, FinalPos, CompChart, FinalChart).

%   Add the arcs that Module gives, until it gives no new one.

close_under(Module, Chart, FinalChart) :-
    (   call(Module, Chart, Arc),
        \+ memberchk(Arc, Chart)
    ->  close_under(Module, [Arc|Chart], FinalChart)
    ;   FinalChart = Chart
    ).

predictor(Pos, Chart, arc(Cat, [], Expansion, Pos, Pos)) :-
    member(arc(_, _, [Cat|_], _, Pos), Chart),
    rule(Cat, Expansion).

scanner(Word, Pos, NextPos, Chart, arc(Cat, [Word], [], Pos, NextPos)) :-
    member(arc(_, _, [Cat|_], _, Pos), Chart),
    word(Cat, [Word]).

completer(Pos, Chart, arc(LHS, Longer, Wanted, From, Pos)) :-
    member(arc(Cat, _, [], Middle, Pos), Chart),
    member(arc(LHS, Found, [Cat|Wanted], From, Middle), Chart),
    append(Found, [Cat], Longer).
