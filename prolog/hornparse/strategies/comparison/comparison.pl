:- module(hornparse_comparison,
          [ comparison_rows/4           % +Grammar, +Sentences, +Options, -Rows
          ]).
:- use_module(library(apply), [exclude/3, include/3, maplist/2, maplist/3]).
:- use_module(library(lists), [member/2]).
:- use_module(library(option), [option/2, option/3]).
:- use_module('../algorithms',
              [algorithm/1, algorithm_arcs/6, algorithm_graph/6, checked_implementation/2]).
:- use_module('../../support/errors', [message_text/2, raise/2]).
:- use_module('../../support/limits', [memory_error/2]).
:- use_module('../tasks', [chosen_task/5]).
:- use_module(reference, [agrees/5, reference/3]).
:- use_module('../../grammar/sandbox/allowance', [with_allowance/2]).
:- use_module('../../grammar/grammar', [grammar_property/2]).
:- use_module('../machinery/forests', [result_graph/5, result_items/2]).
:- use_module('../runs', [method_grammar/3, method_inferences/2, new_task/7, run_task/3]).
:- use_module('../machinery/settings', [check_setting/1, takes/2]).
:- use_module('../book/book_steps', [book_steps/3]).
:- use_module('../machinery/watch', [new_watch/3, watch_steps/2, watched/2, within_budget/3]).

/** <module> The algorithms side by side

    row(Algorithm, Words, Status, Parses, Steps, Edges, Inferences, Seconds,
        Agrees, Note)

Status is `ended`, `refused`, `stopped` (at the budget or another limit) or
`failed` (on any other error); Note says why, or is "". A figure that does not
apply is `none`. Agrees is `true` if the trees are the right ones (reference.pl),
and `none` if those could not be found.

Every run has the budget, and so has each user's goal inside one, so a comparison
ends whatever the grammar does. Only the engine's own work is not bounded.

Inferences and Seconds, of processor time, are those of making the forest. What
an algorithm computes once for a grammar is not counted.
*/

%!  comparison_rows(+Grammar, +Sentences, +Options, -Rows:list) is det.
%
%   See compare_algorithms/4.

comparison_rows(Grammar, Given, Options, Rows) :-
    findall(Known, algorithm(Known), All),
    option(algorithms(Names), Options, All),
    (   is_list(Names)
    ->  maplist(checked_entry, Names, Entries)
    ;   raise(usage, bad_value(algorithms, Names, 'a list of names'))
    ),
    option(budget(Budget), Options, 5_000_000),
    (   integer(Budget),
        between(1, 1_000_000_000_000_000, Budget)
    ->  true
    ;   raise(usage, bad_value(budget, Budget, 'a whole number above 0'))
    ),
    exclude(own_option, Options, Settings),
    maplist(check_setting, Settings),
    (   is_list(Given),
        member(Sentence, Given),
        ( is_list(Sentence) ; string(Sentence) )
    ->  Sentences = Given
    ;   Sentences = [Given]
    ),
    findall(Row,
            ( member(Each, Sentences),
              allowed(Grammar, Entries, Budget,
                      chosen_task(Grammar, Each, Options, Task, Outcome)),
              attempt(allowed(Grammar, Entries, Budget, reference(Task, Outcome, Reference)),
                      _, _),
              Task = task(Used, Words, Start),
              Job = job(Used, Words, Start, Settings),
              member(Entry, Entries),
              once(warm_row(Entry, Job, Budget, Reference, Row))
            ),
            Rows).

checked_entry(Name, Name-Implementation) :-
    checked_implementation(Name, Implementation),
    ( Implementation = strategy(_, file(File), _) -> method_inferences(file(File), _) ; true ).

own_option(Option) :-
    compound(Option),
    compound_name_arity(Option, Key, 1),
    memberchk(Key, [algorithms, budget, start]).

%   The library loads its files when they are first needed. A run that paid for
%   that is made again, so that its figures are the algorithm's alone.

warm_row(Entry, Job, Budget, Reference, Row) :-
    statistics(modules, Loaded),
    row(Entry, Job, Budget, Reference, First),
    (   First = row(_, _, ended, _, _, _, _, _, _, _),
        \+ statistics(modules, Loaded)
    ->  row(Entry, Job, Budget, Reference, Row)
    ;   Row = First
    ).

row(Name-Implementation, job(Grammar, Words, Start, Given), Budget, Reference,
    row(Name, Words, Status, Parses, Steps, Edges, Inferences, Seconds, Agrees, Note)) :-
    include(taken_by(Implementation), Given, Settings),
    Job = job(Name, Grammar, Words, Start, Settings),
    Entries = [Name-Implementation],
    attempt(prepare(Implementation, Job, Budget, Task), Status0, Note0),
    (   Status0 == ended
    ->  Task = task(_, _, _, _, Watch),
        Run = run(Implementation, Job, Task, Graph, Result),
        ( Implementation == engine -> Goal = Run ; Goal = within_budget(Watch, Budget, Run) ),
        measured(allowed(Grammar, Entries, Budget, Goal), Error, Inferences, Seconds),
        attempt(( var(Error) -> true ; throw(Error) ), Status, Mishap),
        ( Implementation == engine -> true ; watch_steps(Watch, Steps) )
    ;   Status-Mishap = Status0-Note0
    ),
    (   Status == ended
    ->  Graph = graph(Parses, _),
        attempt(allowed(Grammar, Entries, Budget, edges(Result, Job, Edges)), _, _),
        (   var(Reference)
        ->  true
        ;   attempt(agrees(task(Grammar, Words, Start), Graph, Reference, Agrees, Note), _, _)
        )
    ;   true
    ),
    ignore(Note = Mishap),
    maplist(none_if_unknown, [Parses, Steps, Edges, Inferences, Seconds, Agrees]).

%   A user's goals are in the grammar, or in a strategy's file.

allowed(Grammar, Entries, Budget, Goal) :-
    (   (   grammar_property(Grammar, program(_))
        ;   memberchk(_-strategy(_, file(_), _), Entries)
        )
    ->  with_allowance(Budget, Goal)
    ;   once(Goal)
    ).

taken_by(Implementation, Setting) :-
    functor(Setting, Key, _),
    takes(Implementation, Key).

none_if_unknown(Figure) :-
    ignore(Figure = none).

%   A trial run on the first word loads the code and builds the tables. The
%   book's programs are timed as they are, so their steps are counted here.

prepare(Implementation, job(Name, Grammar, Words, Start, Settings), Budget, Task) :-
    (   Implementation = strategy(_, Method, _)
    ->  new_task(Implementation, Grammar, Words, Start, Settings, false, Task),
        method_grammar(Method, Grammar, _),
        Bound = [max_steps(500)]
    ;   new_watch(none, false, Watch),
        Task = task(Grammar, Words, Start, [], Watch),
        Bound = [],
        (   Implementation == engine
        ->  true
        ;   algorithm_graph(Name, Grammar, [], Start, [], _)
        )
    ),
    (   Words = [Word|_]
    ->  Trial = algorithm_graph(Name, Grammar, [Word], Start, Bound, _),
        attempt(allowed(Grammar, [Name-Implementation], 100_000,
                        call_with_inference_limit(Trial, 20_000_000, _)),
                _, _)
    ;   true
    ),
    (   Implementation = textbook(Program)
    ->  within_budget(Watch, Budget, book_steps(Program, Task, _))
    ;   true
    ).

run(Implementation, job(Name, Grammar, Words, Start, Settings), Task, Graph, Result) :-
    (   Implementation = strategy(_, _, _)
    ->  watched(run_task(Implementation, Task, Result), Ended),
        (   Ended == true
        ->  result_graph(Result, Grammar, Words, Start, Graph)
        ;   option(max_steps(Most), Settings),
            raise(limit, out_of_steps(Name, Most))
        )
    ;   algorithm_graph(Name, Grammar, Words, Start, [], Graph),
        Result = Implementation
    ).

attempt(Goal, Status, Note) :-
    catch(( Goal -> Status-Note = ended-"" ; Status-Note = failed-"the run failed" ),
          error(Formal, Place),
          mishap(Formal, Place, Status, Note)).

mishap(Formal, Place, Status, Note) :-
    (   memory_error(error(Formal, Place), error(Limit, Nowhere))
    ->  mishap(Limit, Nowhere, Status, Note)
    ;   Formal = hornparse(usage, _)
    ->  throw(error(Formal, Place))
    ;   (   Formal = hornparse(Class, _),
            memberchk(Class-Known, [refusal-refused, limit-stopped])
        ->  Status = Known
        ;   Status = failed
        ),
        message_text(error(Formal, Place), Note)
    ).

measured(Goal, Error, Inferences, Seconds) :-
    statistics(inferences, Inferences0),
    statistics(cputime, Seconds0),
    catch(Goal, error(Formal, Place), Error = error(Formal, Place)),
    statistics(cputime, Seconds1),
    statistics(inferences, Inferences1),
    Inferences is Inferences1 - Inferences0,
    Seconds is Seconds1 - Seconds0.

edges(Result, job(Name, Grammar, Words, Start, _), Edges) :-
    (   ( Result = derivations(_) ; Result == textbook(shift_reduce) )
    ->  Edges = none
    ;   result_items(Result, Items)
    ->  length(Items, Edges)
    ;   algorithm_arcs(Name, Grammar, Words, Start, [], Arcs),
        length(Arcs, Edges)
    ).
