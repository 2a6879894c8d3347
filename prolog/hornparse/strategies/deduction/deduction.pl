:- module(hornparse_deduction,
          [ deduce/4,                   % +Parser, +Sieve, +Agenda, -Entries
            conclusions/4               % +Events, +Inferences, +Chart, -Edges
          ]).
:- use_module(library(lists), [member/2]).
:- use_module(agenda, [agenda_add/3, agenda_next/3]).
:- use_module(edge_store, [enter/3]).
:- use_module(sieves, [sift/4]).

/** <module> The agenda engine under every chart strategy

Take an entry from the agenda, put it into the chart, and add to the agenda all
that follows from it and is new. This is the deductive parser of Shieber,
Schabes and Pereira (1995). What follows is said by the inference rules of a
file in ../charts/.

    ?- load_grammar(text("S -> 'go'"), G),
       parse_forest(G, [go], Forest, [algorithm(earley)]),
       forest_chart(Forest, Arcs).
    Arcs = [ arc(start, [], [cat('S')], 0, 0), arc('S', [word(go)], [], 0, 1),
             arc(start, [cat('S')], [], 0, 1) ].

An entry is `read(Position)`, which reads a word, or

    edge(Number, Item, Cost, Why)

The engine knows no options. chart_runs.pl turns them into its three
parameters: the agenda says what comes next, the sieve says what is new, and
the observer sees each step.
*/

%!  deduce(+Parser, +Sieve, +Agenda, -Entries:list) is det.
%
%   Entries have entered the chart, in this order, when the agenda runs out.
%   Parser is `parser(Inferences, Chart, Observer)`. The observer is told of
%   each step, and may end the run by handing back an empty agenda.

deduce(Parser, Sieve0, Agenda0, Entries) :-
    (   agenda_next(Agenda0, Entry, Agenda1)
    ->  Parser = parser(Inferences, Chart, Observer),
        enter(Entry, Chart, Events),
        conclusions(Events, Inferences, Chart, Edges),
        sift(Edges, New, Sieve0, Sieve),
        agenda_add(New, Agenda1, Agenda2),
        call(Observer, Entry, New, Agenda2, Agenda),
        Entries = [Entry|Later],
        deduce(Parser, Sieve, Agenda, Later)
    ;   Entries = []
    ).

%!  conclusions(+Events:list, +Inferences, +Chart, -Edges:list) is det.
%
%   Edges follow by one inference from Events, the premises that have just
%   become true, and the rest of Chart. They have no numbers yet.

conclusions(Events, Inferences, Chart, Edges) :-
    (   Events = [Premise-Reason],      % most arcs meet nothing: spare the findall/3
        \+ Inferences:fires(Premise, Reason, Chart, _, _)
    ->  Edges = []
    ;   findall(edge(_, Item, _, Why),
                ( member(Premise-Reason, Events),
                  Inferences:fires(Premise, Reason, Chart, Item, Why)
                ),
                Edges)
    ).
