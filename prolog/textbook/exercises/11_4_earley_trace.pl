% Exercise 11.4: the full trace of Earley's algorithm on a noun phrase.
%
%   ?- earley_trace([the, meal, of, the, day], np).

:- include('../earley.pl').
:- include('../grammars/earley.pl').

%!  earley_trace(+Words, +Category) is semidet.
%
%   As parse/3, but print each arc beside the module that added it.

earley_trace(Words, Category) :-
    Seed = [arc(start, ['.', Category], 0, 0)],
    show_new(start, [], Seed),
    trace_words(Words, 0, FinalPos, Seed, Chart),
    memberchk(arc(start, [Category, '.'], 0, FinalPos), Chart).

trace_words([], FinalPos, FinalPos, Chart, Chart).
trace_words([Word|Words], CurPos, FinalPos, Chart, FinalChart) :-
    NextPos is CurPos + 1,
    predictor(CurPos, Chart, PredChart),
    show_new(predictor, Chart, PredChart),
    scanner([Word|Words], Rest, CurPos, NextPos, PredChart, ScanChart),
    show_new(scanner, PredChart, ScanChart),
    completer(NextPos, ScanChart, CompChart),
    show_new(completer, ScanChart, CompChart),
    trace_words(Rest, NextPos, FinalPos, CompChart, FinalChart).

show_new(Module, OldChart, NewChart) :-
    once(append(NewestFirst, OldChart, NewChart)),
    reverse(NewestFirst, Arcs),
    forall(member(Arc, Arcs),
           ( write(Module), write(': '), writeq(Arc), nl )).
