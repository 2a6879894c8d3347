:- module(hornparse_dependency_tracing,
          [ rule_trace/4,               % +Grammar, +Sentence, +Options, -Trace
            gold_trace/2,               % +Graph, -Trace
            watched_run/3,              % +Task, +Watch, -Count
            transition_event/4,         % +Action, +State, ?Parent, -Event
            dependency_trace/6          % +Algorithm, +Chooser, +Words, +Count, +Events, -Trace
          ]).
:- use_module(library(aggregate), [aggregate_all/3]).
:- use_module(library(apply), [foldl/5, maplist/3]).
:- use_module(library(lists), [member/2, nth1/3, reverse/2]).
:- use_module(library(option), [select_option/4]).
:- use_module('../../support/errors', [raise/2]).
:- use_module('../../strategies/tracing/cited_clauses', [cited_clauses/5]).
:- use_module('../../strategies/machinery/watch',
              [count_step/2, new_watch/3, record/2, recording/1, watch_events/2, watched/2]).
:- use_module(arc_eager, [arc_eager/6]).
:- use_module(commentary, [event_commentary/5]).
:- use_module(drules, [word_form/2, word_position/2]).
:- use_module('../../structures/dependency_graph', [graph_pairs/2, must_be_graph/1]).
:- use_module('../../support/argument_checks', [count_option/4]).
:- use_module(licensing, [word_candidates/4]).
:- use_module(rule_parsing, [algorithm_strategy/2, rule_task/4]).
:- autoload(constraints, [candidate_table/3, propagate/5, solution/5]).

/** <module> The steps of a dependency parser

A trace has the form that strategies/tracing/trace.pl describes, with no edges
and with states of its own. Words are given by their positions, and an arc is
`d(Head, Dependent, Function)`. After a step of Nivre's parser the state is

    transition(Stack, Buffer, Arcs, Parent)

The top of Stack is last, and so is the newest arc. The step goes on from step
Parent, so it backtracks if that is not the step before. With constraints it is

    candidates(Table, Removed, Arcs)

Table has the arcs that are still possible, and Removed those that this step
took away. Arcs is the graph that a step `solution` has found, and else [].
*/

%!  rule_trace(+Grammar, +Sentence, +Options, -Trace) is det.
%
%   See parse_trace/4.

rule_trace(Grammar, Sentence, Options, Trace) :-
    count_option(max_steps, Options, 10_000, Most),
    select_option(max_steps(_), Options, Others, _),
    rule_task(Grammar, Sentence, Others, Task),
    task_trace(Task, Most, Trace).

%!  gold_trace(+Graph, -Trace) is det.
%
%   See oracle_trace/2.

gold_trace(Graph, Trace) :-
    must_be_graph(Graph),
    Graph = graph(Tokens, _),
    (   memberchk(token(Id, Form, _, _, _, _, none, _, _, _), Tokens)
    ->  raise(input, gold_without_head(Id, Form))
    ;   findall(w(Id, Form, [Tag]), member(token(Id, Form, _, Tag, _, _, _, _, _, _), Tokens),
                Words),
        graph_pairs(Graph, Pairs),
        compound_name_arguments(Gold, pairs, Pairs),
        task_trace(task(oracle, gold(Gold), [], Graph, Words), none, Trace)
    ).

task_trace(Task, Most, Trace) :-
    new_watch(Most, true, Watch),
    watched(watched_run(Task, Watch, Found), Ended),
    ( Ended == true -> Count = Found ; Count = unknown ),
    watch_events(Watch, Events),
    Task = task(Algorithm, _, _, _, Words),
    dependency_trace(Algorithm, Algorithm, Words, Count, Events, Trace).

%!  dependency_trace(+Algorithm, +Chooser, +Words, +Count, +Events, -Trace) is det.
%
%   Trace puts Events into words. Its comments say why Chooser took each step,
%   which is Algorithm itself or `student`.

dependency_trace(Algorithm, Chooser, Words, Count, Events,
                 trace(Algorithm, Forms, Count, Steps, [], Clauses, Details)) :-
    maplist(word_form, Words, Forms),
    foldl(numbered_step(Chooser, Forms), Events, Steps0, 1, _),
    cited_clauses(none, Steps0, Steps, Clauses, Details).

numbered_step(Chooser, Forms, event(What, State),
              step(Number, Action, Rule, State, Comment, Fired), Number, Next) :-
    event_commentary(What, State, Chooser, Forms, told(Action, Rule, Comment, Fired)),
    Next is Number + 1.

%!  watched_run(+Task, +Watch, -Count:integer) is det.
%
%   Run Task to its end under Watch; it has Count complete trees. The exhaustive
%   parser runs without its look-ahead, so that its dead ends can be seen.

watched_run(task(Algorithm, Licence, Constraints, _, Words), Watch, Count) :-
    (   Algorithm == constraints
    ->  constraint_run(Licence, Constraints, Words, Watch, Count)
    ;   ( algorithm_strategy(Algorithm, Strategy) -> true ; Strategy = oracle ),
        aggregate_all(count,
                      ( arc_eager(Strategy, Licence, Words, transition_made(Watch), 0, Pairs),
                        Pairs \== [],
                        \+ memberchk(none-_, Pairs)
                      ),
                      Count)
    ).

transition_made(Watch, Action, State, Parent, Number) :-
    count_step(Watch, Number),
    (   recording(Watch)
    ->  transition_event(Action, State, Parent, Event),
        record(Watch, Event)
    ;   true
    ).

%!  transition_event(+Action, +State, ?Parent:integer, -Event) is det.
%
%   Event says that Action has led from step Parent to State.

transition_event(Action, state(Stack, Buffer, Arcs), Parent,
                 event(Action, transition(Upward, Waiting, InOrder, Parent))) :-
    maplist(maplist(word_position), [Stack, Buffer], [Downward, Waiting]),
    maplist(reverse, [Downward, Arcs], [Upward, InOrder]).

%   The steps are one for each word's candidates, one for each removal, and one
%   for each tree.

constraint_run(Rules, Constraints, Words, Watch, Count) :-
    candidate_table(Rules, Words, Table),
    table_arcs(Table, All),
    forall(member(Word, Words),
           ( Word = w(Id, _, _),
             word_candidates(Rules, Words, Word, Candidates),
             findall(d(H, D, F), ( member(d(H, D, F), All), D =< Id ), SoFar),
             happened(Watch, generate(Word, Candidates), candidates(SoFar, [], []))
           )),
    propagate(Constraints, Words, Table, Removals, Outcome),
    forall(member(removal(Constraint, Restriction, Links, After), Removals),
           ( table_arcs(After, Left),
             findall(d(Head, Id, Function), member(Id-c(_, Head, Function), Links), Removed),
             happened(Watch, remove(Constraint, Restriction), candidates(Left, Removed, []))
           )),
    (   Outcome = left(Final, _)
    ->  table_arcs(Final, Kept),
        aggregate_all(count,
                      ( solution(Outcome, Rules, Constraints, Words, Pairs-_),
                        findall(d(Head, Id, Function), nth1(Id, Pairs, Head-Function), Arcs),
                        happened(Watch, solution, candidates(Kept, [], Arcs))
                      ),
                      Count)
    ;   Count = 0
    ).

table_arcs(Table, Arcs) :-
    findall(d(Head, Id, Function),
            ( arg(Id, Table, Row), member(c(_, Head, Function), Row) ),
            Arcs).

happened(Watch, What, State) :-
    count_step(Watch, _),
    (   recording(Watch)
    ->  record(Watch, event(What, State))
    ;   true
    ).
