:- module(hornparse_messages_suite, []).
:- use_module(library(aggregate), [aggregate_all/3]).
:- use_module(library(apply), [exclude/3, foldl/4]).
:- use_module(library(lists), [member/2]).
:- use_module(wording, [counted//2]).

/** <module> Wording: test suites */

:- multifile hornparse_messages:problem//1.

hornparse_messages:problem(Problem) --> problem(Problem).

problem(bad_suite_line) -->
    [ 'expected a count, a colon and the words, as in "2 : bring the meal"' ].
problem(empty_suite) -->
    [ 'this suite has no sentences' ].
problem(suite_time_limit(Seconds)) -->
    [ 'stopped at the time limit of ~w s'-[Seconds] ].
problem(suite_report(Where, Results, Since)) -->
    { exclude(agrees, Results, Wrong),
      length(Results, All),
      length(Wrong, Bad),
      Good is All - Bad
    },
    foldl(disagreement(Where), Wrong),
    since(Since),
    [ '~d of ~d agree'-[Good, All] ].

agrees(result(case(_, Count, _), Count, _, _)).

disagreement(Where, result(case(Line, Expected, Words), Count, _, _)) -->
    (   { Where = file(Name) }
    ->  [ '~w:~d: '-[Name, Line] ]
    ;   [ 'line ~d: '-[Line] ]
    ),
    (   { Count = stopped(_, Message) }
    ->  [ 'expected ~w, no result (~w)'-[Expected, Message] ]
    ;   [ 'expected ~w, found ~w'-[Expected, Count] ]
    ),
    sentence(Words).

sentence(Words) -->
    { atomic_list_concat(Words, ' ', Text) },
    [ ': ~w'-[Text], nl ].

since(none) --> [].
since(since(Changes, Pairs)) -->
    (   { Changes == [] }
    ->  [ 'Against the saved run, no count has changed.', nl ]
    ;   [ 'Against the saved run:', nl ],
        foldl(change, Changes)
    ),
    { findall(Old-New,
              ( member(result(_, _, Old, _)-result(_, _, New, _), Pairs),
                integer(Old),
                integer(New)
              ),
              Edges),
      findall(Old-New,
              member(result(_, _, _, Old)-result(_, _, _, New), Pairs),
              Times)
    },
    totals('  edges    ~D -> ~D', Edges),
    totals('  seconds  ~3f -> ~3f', Times).

change(change(Kind, Old, New)) -->
    [ '  ~w~t~11|'-[Kind] ],
    (   { Old == none }
    ->  { Shown = New }, count(New)
    ;   { New == none }
    ->  { Shown = Old }, count(Old)
    ;   { Shown = New }, count(Old), [ ' -> ' ], count(New)
    ),
    { Shown = result(case(_, Expected, Words), _, _, _) },
    [ ', expected ~w'-[Expected] ],
    sentence(Words).

count(result(_, Count, _, _)) -->
    (   { Count = stopped(_, _) }
    ->  [ 'no result' ]
    ;   [ '~w'-[Count] ]
    ).

totals(_, []) --> [].
totals(Format, [Pair|Pairs]) -->
    { aggregate_all(sums(sum(Old), sum(New), count), member(Old-New, [Pair|Pairs]),
                    sums(Before, After, Count))
    },
    [ Format-[Before, After], ' over ' ], counted(Count, sentence), [ nl ].
