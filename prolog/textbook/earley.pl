% Earley's algorithm (section 11.3).
%
% Load this with a grammar of facts rule(Head, Expansion) and
% word(POS, Words). An arc is arc(LHS, DottedRHS, From, To), for example
% arc(np, [np, '.', pp], 0, 2). The chart lists the newest arc first.

%!  parse(+Words, +Category, -FinalChart) is semidet.
%
%   Words form a Category, and FinalChart shows how.

parse(Words, Category, FinalChart) :-
    earley_parser(Words, 0, FinalPos, [arc(start, ['.', Category], 0, 0)],
                  FinalChart),
    memberchk(arc(start, [Category, '.'], 0, FinalPos), FinalChart).

%!  earley_parser(+Words, +CurPos, -FinalPos, +Chart, -FinalChart) is semidet.
%
%   Predict, scan and complete, once for each word.

earley_parser([], FinalPos, FinalPos, Chart, Chart).
earley_parser([Word|Words], CurPos, FinalPos, Chart, FinalChart) :-
    NextPos is CurPos + 1,
    predictor(CurPos, Chart, PredChart),
    scanner([Word|Words], Rest, CurPos, NextPos, PredChart, ScanChart),
    completer(NextPos, ScanChart, CompChart),
    earley_parser(Rest, NextPos, FinalPos, CompChart, FinalChart).

%!  expand_chart(+Entries, +Chart, -NewChart) is det.
%
%   Push the entries that are new. Leaving out the others is what makes
%   left recursion harmless.

expand_chart([], Chart, Chart).
expand_chart([Entry|Entries], Chart, NewChart) :-
    (   member(Entry, Chart)
    ->  expand_chart(Entries, Chart, NewChart)
    ;   expand_chart(Entries, [Entry|Chart], NewChart)
    ).

%!  predictor(+CurPos, +Chart, -PredChart) is det.
%
%   Begin the rules of each category that is expected at CurPos. They expect
%   categories in turn, so repeat until a round adds nothing.

predictor(CurPos, Chart, PredChart) :-
    findall(arc(Cat, ['.'|Expansion], CurPos, CurPos),
            ( expected(Cat, CurPos, Chart),
              rule(Cat, Expansion)
            ),
            Entries),
    expand_chart(Entries, Chart, NewChart),
    (   NewChart == Chart
    ->  PredChart = Chart
    ;   predictor(CurPos, NewChart, PredChart)
    ).

expected(Cat, Pos, Chart) :-
    member(arc(_, Dotted, _, Pos), Chart),
    append(_, ['.', Cat|_], Dotted).

%!  scanner(+Words, -Rest, +CurPos, +NextPos, +Chart, -NewChart) is semidet.
%
%   Add the next word under its expected categories. If it has none, try the
%   empty word, which takes up a position but leaves Words as they are.

scanner([Word|Words], Rest, CurPos, NextPos, Chart, NewChart) :-
    (   scanned([Word], Word, CurPos, NextPos, Chart, Entries)
    ->  Rest = Words
    ;   scanned([], [], CurPos, NextPos, Chart, Entries),
        Rest = [Word|Words]
    ),
    expand_chart(Entries, Chart, NewChart).

scanned(Entry, Shown, CurPos, NextPos, Chart, Entries) :-
    findall(arc(Cat, [Shown, '.'], CurPos, NextPos),
            ( word(Cat, Entry),
              expected(Cat, CurPos, Chart)
            ),
            Entries),
    Entries \== [].

%!  completer(+CurPos, +Chart, -CompChart) is det.
%
%   Move the dot over each constituent that ends at CurPos. That may complete
%   more, so repeat until a round adds nothing.

completer(CurPos, Chart, CompChart) :-
    findall(arc(LHS, Advanced, From, CurPos),
            ( member(arc(Cat, Complete, Middle, CurPos), Chart),
              append(_, ['.'], Complete),
              member(arc(LHS, Dotted, From, Middle), Chart),
              append(Found, ['.', Cat|Wanted], Dotted),
              append(Found, [Cat, '.'|Wanted], Advanced)
            ),
            Entries),
    expand_chart(Entries, Chart, NewChart),
    (   NewChart == Chart
    ->  CompChart = Chart
    ;   completer(CurPos, NewChart, CompChart)
    ).
