% The Cocke-Younger-Kasami algorithm (section 11.5).
%
% Load this with a grammar in Chomsky normal form: facts rule(Head, [B, C])
% and word(POS, [Word]). Arcs are as in earley.pl, and all are complete. The
% chart lists the newest arc first.

%!  parse(+Sentence, -Chart) is det.
%
%   Chart has every constituent of Sentence, built from short to long.

parse(Sentence, Chart) :-
    tag_words(Sentence, 0, FinalPos, [], WordChart),
    cyk_loop(2, FinalPos, WordChart, Chart).

%!  tag_words(+Words, +Pos, -FinalPos, +Chart, -WordChart) is det.
%
%   The base case: every part of speech of every word.

tag_words([], FinalPos, FinalPos, Chart, Chart).
tag_words([Word|Words], Pos, FinalPos, Chart, WordChart) :-
    NextPos is Pos + 1,
    findall(arc(POS, [Word, '.'], Pos, NextPos), word(POS, [Word]), Arcs),
    append(Arcs, Chart, NewChart),
    tag_words(Words, NextPos, FinalPos, NewChart, WordChart).

%!  cyk_loop(+Length, +FinalPos, +Chart, -FinalChart) is det.
%
%   Fill one row of the table for each length from Length up.

cyk_loop(Length, FinalPos, Chart, FinalChart) :-
    (   Length > FinalPos
    ->  FinalChart = Chart
    ;   inner_loop(0, Length, FinalPos, Chart, NewChart),
        Longer is Length + 1,
        cyk_loop(Longer, FinalPos, NewChart, FinalChart)
    ).

%!  inner_loop(+StartPos, +Length, +FinalPos, +Chart, -NewChart) is det.
%
%   Fill one cell of the row for each start from StartPos on. Sorting drops
%   the copies of an arc that several splits lead to.

inner_loop(StartPos, Length, FinalPos, Chart, NewChart) :-
    EndPos is StartPos + Length,
    (   EndPos > FinalPos
    ->  NewChart = Chart
    ;   findall(arc(Head, [Left, Right, '.'], StartPos, EndPos),
                ( member(arc(Left, _, StartPos, Middle), Chart),
                  member(arc(Right, _, Middle, EndPos), Chart),
                  rule(Head, [Left, Right])
                ),
                Arcs),
        sort(Arcs, Cell),
        append(Cell, Chart, CellChart),
        NextPos is StartPos + 1,
        inner_loop(NextPos, Length, FinalPos, CellChart, NewChart)
    ).
