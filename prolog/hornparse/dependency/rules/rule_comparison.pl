:- module(hornparse_dependency_comparison,
          [ dependency_rows/4           % +Grammar, +Sentences, +Options, -Rows
          ]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [member/2]).
:- use_module(library(option), [option/3]).
:- use_module('../../support/errors', [raise/2]).
:- use_module('../../strategies/tracing/step_words', [joined/3]).
:- use_module('../../strategies/machinery/watch', [new_watch/3, watch_steps/2, watched/2]).
:- use_module(constraints, []).         % loaded now, so that loading is not timed
:- use_module(diagnosis, [dependency_finding_text/2, task_findings/3]).
:- use_module('../../support/argument_checks', [count_option/4]).
:- use_module(drules, [word_form/2]).
:- use_module(rule_parsing, [algorithm_strategy/2, rule_task/4]).
:- use_module(tracing, [watched_run/3]).

/** <module> The parsers of D-rules side by side

The rows are those of strategies/comparison/comparison.pl. These parsers are not
meant to give the same trees, and build no chart, so Agrees and Edges are `none`.
*/

%!  dependency_rows(+Grammar, +Sentences, +Options, -Rows:list) is det.
%
%   See compare_algorithms/4.

dependency_rows(Grammar, Given, Options, Rows) :-
    findall(Known, algorithm_strategy(Known, _), All),
    option(algorithms(Names), Options, All),
    (   is_list(Names)
    ->  true
    ;   raise(usage, bad_value(algorithms, Names, 'a list of names'))
    ),
    count_option(max_steps, Options, 100_000, Most),
    (   is_list(Given),
        \+ ( member(Item, Given), ( atom(Item) ; number(Item) ) )
    ->  Sentences = Given
    ;   Sentences = [Given]
    ),
    findall(Row,
            ( member(Sentence, Sentences),
              member(Name, Names),
              rule_task(Grammar, Sentence, [algorithm(Name)], Task),
              row(Grammar, Task, Most, Row)
            ),
            Rows).

row(Grammar, Task, Most,
    row(Name, Forms, Status, Parses, Steps, none, Inferences, Seconds, none, Note)) :-
    Task = task(Name, _, _, _, Words),
    maplist(word_form, Words, Forms),
    run(Task, 50, _, _, _),             % a trial, which loads what is autoloaded
    statistics(cputime, Before),
    statistics(inferences, Earlier),
    run(Task, Most, Ended, Count, Steps),
    statistics(inferences, Later),
    statistics(cputime, After),
    Inferences is Later - Earlier,
    Seconds is After - Before,
    (   Ended == false
    ->  Status-Parses = stopped-none,
        format(string(Note), "had not ended after ~D steps", [Most])
    ;   Status-Parses = ended-Count,
        ( Count > 0 -> Findings = [] ; task_findings(Grammar, Task, Findings) ),
        maplist(dependency_finding_text, Findings, Texts),
        joined(Texts, ' ', Note)
    ).

run(Task, Most, Ended, Count, Steps) :-
    new_watch(Most, false, Watch),
    watched(watched_run(Task, Watch, Count), Ended),
    watch_steps(Watch, Steps).
