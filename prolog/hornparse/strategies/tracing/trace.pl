:- module(hornparse_trace,
          [ new_trace/4,                % +Grammar, +Sentence, +Options, -Trace
            trace_part/2                % +Trace, ?Property
          ]).
:- use_module(library(lists), [member/2]).
:- use_module(library(option), [option/3]).
:- use_module('../algorithms', [checked_implementation/2]).
:- use_module('../../support/errors', [raise/2]).
:- use_module('../parsing', [parse_task/5]).
:- use_module('../machinery/forests', [result_graph/5]).
:- use_module('../runs', [method_grammar/3, new_task/7, run_task/3]).
:- use_module('../machinery/settings', [checked_settings/4]).
:- use_module('../machinery/watch', [new_watch/3, watch_events/2, watched/2]).
:- use_module(book, [book_steps/3]).
:- use_module(chart_steps, [chart_steps/5]).
:- use_module(move_steps, [move_steps/4]).
:- use_module(cited_clauses, [cited_clauses/5]).

/** <module> One run of a parser, step by step

A trace is plain data. All in it is a number or text that is ready to show,
so it outlives its grammar.

    trace(Algorithm, Words, Count, Steps, Edges, Clauses)
    step(Number, Action, Rule, State, Comment, Clause)

Count is the number of trees, or `unknown` if the run was cut short. Steps are
numbered from 1. Rule is the grammar rule at work, or "". Comment says in one
sentence what happened and why. Clause is the place in Clauses, from 1, of the
Prolog clause that fired: `clause(File, FirstLine, LastLine, Text)`.

The State of a backtracking parser, after the step, is

    stack(Stack, Input, Parent, Depth, Conflicts)

Stack and Input read in the order of the sentence; past 40 entries, "…" stands
for the rest. The step goes on from step Parent, so it backtracks if that is
not the step before. A conflict is `conflict(Kind, Rules)`.

The State of a chart parser is

    chart(Edge, Added, Agenda, Waiting)

Edge is the number of the edge that entered the chart, or 0 if a word was read.
Added are the edges that this put on the agenda, Agenda the next ten to leave
it, and Waiting the number on it. Edges are numbered from 1 as they are found:

    edge(Number, Text, Label, dotted(Head, Before, Found, Wanted), From, To,
         Action, Parents, LogProbability)

Label is Allen's name for a complete edge in the chart, such as "NP2", or "".
Only an island parser's edges still lack something Before. Parents are the edges
that it was built from or allowed by. LogProbability is `none` unless the
agenda is best-first; then an edge that waits may give way to a better one.
*/

%!  new_trace(+Grammar, +Sentence, +Options, -Trace) is det.
%
%   See parse_trace/4.

new_trace(Grammar, Sentence, Options, Trace) :-
    option(algorithm(Name), Options, earley),
    checked_implementation(Name, Implementation),
    parse_task(Grammar, Sentence, Options, Words, Start),
    Job = job(Name, Grammar, Words, Start, Options),
    findall(trace(Name, Words, Count, Steps, Edges, Clauses),
            ( run(Implementation, Job, Count, Used, Events),
              (   Events = [move(_, _, _, _)|_]
              ->  move_steps(Used, Events, Steps0, Edges)
              ;   chart_steps(Implementation, Used-Words, Events, Steps0, Edges)
              ),
              cited_clauses(Implementation, Grammar, Steps0, Steps, Clauses)
            ),
            [Trace]).

run(engine, _, _, _, _) :-
    raise(usage, engine_has_no_steps).
run(strategy(Name, Method, Presets), job(_, Grammar, Words, Start, Options), Count, Used,
    Events) :-
    Strategy = strategy(Name, Method, Presets),
    checked_settings(Name, Strategy, Options, Settings),
    new_task(Strategy, Grammar, Words, Start, [cut_after(10_000)|Settings], true, Task),
    watched(run_task(Strategy, Task, Result), Ended),
    (   Ended == true
    ->  result_graph(Result, Grammar, Words, Start, graph(Count, _))
    ;   Count = unknown
    ),
    method_grammar(Method, Grammar, Used),
    arg(5, Task, Watch),
    watch_events(Watch, Events).
run(textbook(Program), job(Name, Grammar, Words, Start, Options), Count, Grammar, Events) :-
    checked_settings(Name, traced(Program), Options, Settings),
    option(max_steps(Most), Settings, 10_000),
    new_watch(Most, true, Watch),
    watched(book_steps(Program, task(Grammar, Words, Start, Settings, Watch), Found), Ended),
    ( Ended == true -> Count = Found ; Count = unknown ),
    watch_events(Watch, Events).

%!  trace_part(+Trace, ?Property) is nondet.
%
%   See trace_property/2.

trace_part(Trace, Property) :-
    (   subsumes_term(trace(_, _, _, _, _, _), Trace)
    ->  property(Property, Trace)
    ;   raise(usage, bad_value(trace, Trace, 'a result of parse_trace/3'))
    ).

property(algorithm(Name), Trace) :- arg(1, Trace, Name).
property(words(Words), Trace) :- arg(2, Trace, Words).
property(count(Count), Trace) :- arg(3, Trace, Count).
property(steps(Steps), Trace) :- arg(4, Trace, Steps).
property(edges(Edges), Trace) :- arg(5, Trace, Edges).
property(clauses(Clauses), Trace) :- arg(6, Trace, Clauses).
property(conflicts(Conflicts), Trace) :-
    arg(4, Trace, Steps),
    findall(Kind-Stack-Input-conflict(Kind, Rules, Stack, Input, Number),
            ( member(step(Number, _, _, stack(Stack, Input, _, _, Met), _, _), Steps),
              member(conflict(Kind, Rules), Met)
            ),
            Pairs),
    sort(1, @<, Pairs, Firsts),
    findall(Conflict, member(_-Conflict, Firsts), Unordered),
    sort(5, @=<, Unordered, Conflicts).
