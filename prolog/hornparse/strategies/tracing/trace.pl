:- module(hornparse_trace,
          [ new_trace/4,                % +Grammar, +Sentence, +Options, -Trace
            events_trace/7,             % +Name, +Implementation, +Grammar, +Words,
                                        % +Count, +Events, -Trace
            trace_part/2                % +Trace, ?Property
          ]).
:- use_module(library(lists), [member/2]).
:- use_module(library(option), [option/3]).
:- use_module('../../grammar/grammar', [grammar_property/2]).
:- use_module('../algorithms', [checked_implementation/2]).
:- use_module('../../support/errors', [raise/2]).
:- use_module('../tasks', [chosen_task/5]).
:- use_module('../choosing', [traced_algorithm/4]).
:- use_module('../machinery/forests', [result_graph/5]).
:- use_module('../runs', [method_grammar/3, new_task/7, run_task/3]).
:- use_module('../machinery/settings', [checked_settings/4]).
:- use_module('../machinery/watch', [new_watch/3, watch_events/2, watched/2]).
:- use_module('../book/book_steps', [book_steps/3]).
:- use_module(chart_steps, [chart_steps/6]).
:- use_module(cyk_cells, [edge_cells/2, with_best_costs/3]).
:- use_module(move_steps, [move_steps/4]).
:- use_module(cited_clauses, [cited_clauses/5]).

/** <module> One run of a parser, step by step

A trace is plain data. All in it is a number or text that is ready to show,
so it outlives its grammar.

    ?- load_grammar(text("S -> 'go'"), G),
       new_trace(G, [go], [algorithm('top-down')], Trace),
       trace_part(Trace, steps([_, Step|_])).
    Step = step(2, expand, "S -> 'go'", stack(["'go'"], ["go"], 1, 1, []), "The parser ...", 2).

    trace(Algorithm, Words, Count, Steps, Edges, Clauses, Details)
    step(Number, Action, Rule, State, Comment, Clause)

Count is the number of trees, or `unknown` if the run was cut short. Steps are
numbered from 1. Rule is the grammar rule at work, or "". Comment says in one
sentence what happened and why. Clause is the place in Clauses, from 1, of the
Prolog clause that fired: `clause(File, FirstLine, LastLine, Text)`.

Details has `detail(Places, Values)` for each step. Places has a term
`place(File, Line, Column)` for where its grammar rule was written. Values has
Name-Text for the variables of its clause, as they were when it fired; trees and
tables are left out. The trace holds this list written as one string, which
trace_part/2 reads: only a page needs it, and Python would be slow to take it apart.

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
that it was built from or allowed by. LogProbability is `none`, with two
exceptions. On a best-first agenda it is that of the edge's derivation, and an
edge that waits may give way to a better one. With CYK on a PCFG it is that of
the edge's best derivation.
*/

%!  new_trace(+Grammar, +Sentence, +Options, -Trace) is det.
%
%   See parse_trace/4.

new_trace(Given, Sentence, Options, Trace) :-
    chosen_task(Given, Sentence, Options, task(Grammar, Words, Start), _),
    traced_algorithm(Grammar, Start, Options, Name),
    checked_implementation(Name, Implementation),
    Job = job(Name, Grammar, Words, Start, Options),
    findall(Found,
            ( run(Implementation, Job, Count, Events),
              events_trace(Name, Implementation, Grammar, Words, Count, Events, Found)
            ),
            [Trace]).

%!  events_trace(+Name, +Implementation, +Grammar, +Words, +Count, +Events, -Trace) is det.
%
%   Trace puts into words the Events that the algorithm Name has recorded.

events_trace(Name, Implementation, Grammar, Words, Count, Events0,
             trace(Name, Words, Count, Steps, Edges, Clauses, Details)) :-
    ( Implementation = strategy(_, Method, _) -> true ; Method = Implementation ),
    method_grammar(Method, Grammar, Used),
    (   memberchk(Method, [chart(cyk), textbook(cyk)]),
        grammar_property(Grammar, probabilistic(true))
    ->  with_best_costs(Used, Events0, Events)
    ;   Events = Events0
    ),
    (   memberchk(Method, [search(_), native(_, _), textbook(shift_reduce)])
    ->  move_steps(Implementation, Used, Events, Steps0),
        Edges = []
    ;   chart_steps(Method, Used, Words, Events, Steps0, Edges)
    ),
    ( Method = native(Form, Tabled) -> Program = program(Form, Tabled, Grammar) ; Program = none ),
    cited_clauses(Program, Steps0, Steps, Clauses, Details).

run(engine, _, _, _) :-
    raise(usage, engine_has_no_steps).
run(strategy(Name, Method, Presets), job(_, Grammar, Words, Start, Options), Count, Events) :-
    Strategy = strategy(Name, Method, Presets),
    checked_settings(Name, Strategy, Options, Settings),
    new_task(Strategy, Grammar, Words, Start, [cut_after(10_000)|Settings], true, Task),
    watched(run_task(Strategy, Task, Result), Ended),
    (   Ended == true
    ->  result_graph(Result, Grammar, Words, Start, graph(Count, _))
    ;   Count = unknown
    ),
    Task = task(_, _, _, _, Watch),
    watch_events(Watch, Events).
run(textbook(Program), job(Name, Grammar, Words, Start, Options), Count, Events) :-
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
    (   subsumes_term(trace(_, _, _, _, _, _, _), Trace)
    ->  property(Property, Trace)
    ;   raise(usage, bad_value(trace, Trace, 'a result of parse_trace/3'))
    ).

property(algorithm(Name), trace(Name, _, _, _, _, _, _)).
property(words(Words), trace(_, Words, _, _, _, _, _)).
property(count(Count), trace(_, _, Count, _, _, _, _)).
property(steps(Steps), trace(_, _, _, Steps, _, _, _)).
property(edges(Edges), trace(_, _, _, _, Edges, _, _)).
property(clauses(Clauses), trace(_, _, _, _, _, Clauses, _)).
property(details(Details), trace(_, _, _, _, _, _, Text)) :-
    term_string(List, Text, [double_quotes(string)]),
    Details = List.
property(cells(Cells), Trace) :-
    property(edges(Edges), Trace),
    edge_cells(Edges, Cells).
property(conflicts(Conflicts), Trace) :-
    property(steps(Steps), Trace),
    findall(Kind-Stack-Input-conflict(Kind, Rules, Stack, Input, Number),
            ( member(step(Number, _, _, stack(Stack, Input, _, _, Met), _, _), Steps),
              member(conflict(Kind, Rules), Met)
            ),
            Pairs),
    sort(1, @<, Pairs, Firsts),
    findall(Conflict, member(_-Conflict, Firsts), Unordered),
    sort(5, @=<, Unordered, Conflicts).
