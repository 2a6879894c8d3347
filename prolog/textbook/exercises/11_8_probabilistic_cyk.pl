% Exercise 11.8: CYK with probabilities.
%
%   ?- best_probability([bring, the, meal, of, the, day], vp, P).
%
% An arc is arc(Category, From, To, Probability, Source). A cell keeps only the
% most probable arc of each category: a better part always makes a better
% whole. Source says how that arc was built, for exercise 11.9.

:- include('../grammars/probabilistic.pl').

%!  best_probability(+Words, +Category, -Probability) is semidet.

best_probability(Words, Category, Probability) :-
    parse(Words, Chart),
    length(Words, End),
    memberchk(arc(Category, 0, End, Probability, _), Chart).

parse(Words, Chart) :-
    length(Words, End),
    findall(From-To,
            ( between(1, End, Length),
              between(Length, End, To),
              From is To - Length
            ),
            Cells),
    fill_cells(Cells, Words, [], Chart).

fill_cells([], _, Chart, Chart).
fill_cells([From-To|Cells], Words, Chart, FinalChart) :-
    findall(Arc, candidate(From, To, Words, Chart, Arc), Candidates),
    keep_best(Candidates, Chart, NewChart),
    fill_cells(Cells, Words, NewChart, FinalChart).

candidate(From, To, Words, _, arc(POS, From, To, P, word(Word))) :-
    To =:= From + 1,
    nth1(To, Words, Word),
    word(POS, [Word], P).
candidate(From, To, _, Chart, arc(Head, From, To, P, split(Left, Middle, Right))) :-
    member(arc(Left, From, Middle, LeftP, _), Chart),
    member(arc(Right, Middle, To, RightP, _), Chart),
    rule(Head, [Left, Right], RuleP),
    P is RuleP * LeftP * RightP.

keep_best([], Chart, Chart).
keep_best([Arc|Arcs], Chart, FinalChart) :-
    Arc = arc(Category, From, To, P, _),
    (   select(arc(Category, From, To, OldP, _), Chart, Others)
    ->  ( P > OldP -> NewChart = [Arc|Others] ; NewChart = Chart )
    ;   NewChart = [Arc|Chart]
    ),
    keep_best(Arcs, NewChart, FinalChart).
