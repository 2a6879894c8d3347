:- module(hornparse_watch,
          [ new_watch/3,                % +MostSteps, +Recording, -Watch
            watched/2,                  % :Goal, -Ended
            count_step/2,               % +Watch, -Number
            within_budget/3,            % +Watch, +Inferences, :Goal
            recording/1,                % +Watch
            record/2,                   % +Watch, +Event
            watch_steps/2,              % +Watch, -Steps
            watch_events/2              % +Watch, -Events
          ]).
:- set_prolog_flag(optimise, true).
:- use_module('../../support/errors', [raise/2]).
:- use_module(cyclic_terms, [finite_term/2]).

/** <module> Counting and recording the steps of a run

A parser tells its _watch_ of each step. The watch keeps that through
backtracking, so dead ends are on record too, and it ends a run that takes too
many steps. All parsers that can be traced use this one log.

    ?- new_watch(2, true, Watch),
       watched(( member(X, [a, b, c]), count_step(Watch, _), record(Watch, X), fail ),
               Ended),
       watch_events(Watch, Events).
    Ended = false, Events = [a, b].

A watch is `watch(Steps, MostSteps, Log, Budget)`. Log is `off`, or the first and
the last cell of a chain, so that recording copies only the new event.
*/

:- meta_predicate watched(0, -), within_budget(+, +, 0).

%!  new_watch(+MostSteps, +Recording:boolean, -Watch) is det.
%
%   MostSteps is an integer or `none`.

new_watch(Most, Recording, watch(0, Most, Log, none)) :-
    (   Recording == true
    ->  duplicate_term(cell(first, end), First),
        Log = log(First, First)
    ;   Log = off
    ).

%!  watched(:Goal, -Ended:boolean) is det.
%
%   Call Goal once. Ended is `false` if it asked for a step too many.

watched(Goal, Ended) :-
    catch(( once(Goal), Ended = true ), hornparse_out_of_steps, Ended = false).

%!  count_step(+Watch, -Number:integer) is det.
%
%   Number is that of the step now taken. Past the bound, leave watched/2.

count_step(Watch, Number) :-
    Watch = watch(Steps, Most, _, Budget),
    (   Steps == Most
    ->  throw(hornparse_out_of_steps)
    ;   Number is Steps + 1,
        nb_setarg(1, Watch, Number)
    ),
    (   Budget = budget(Inferences, End),
        Number /\ 255 =:= 0,
        statistics(inferences, Now),
        Now > End
    ->  raise(limit, out_of_budget(Inferences))
    ;   true
    ).

%!  within_budget(+Watch, +Inferences:integer, :Goal) is det.
%
%   Call Goal once. SWI-Prolog 9.0 now and then loses the exception of
%   call_with_inference_limit/3, so the steps of Watch look at the count too.
%
%   @error `limit` if Goal needs more than Inferences.

within_budget(Watch, Inferences, Goal) :-
    statistics(inferences, Now),
    End is Now + Inferences,
    setarg(4, Watch, budget(Inferences, End)),
    once(call_with_inference_limit(Goal, Inferences, Outcome)),
    (   Outcome == inference_limit_exceeded
    ->  raise(limit, out_of_budget(Inferences))
    ;   true
    ).

%!  recording(+Watch) is semidet.
%
%   Somebody wants the events, so they are worth building.

recording(watch(_, _, log(_, _), _)).

%!  record(+Watch, +Event) is det.
%
%   Keep a copy of Event, with any cyclic term in it cut short. Watch is recording.

record(watch(_, _, Log, _), Event) :-
    finite_term(Event, Finite),
    Log = log(_, Last),
    nb_setarg(2, Last, cell(Finite, end)),
    Last = cell(_, New),
    nb_linkarg(2, Log, New).

%!  watch_steps(+Watch, -Steps:integer) is det.
%!  watch_events(+Watch, -Events:list) is det.
%
%   What has been counted and recorded so far.

watch_steps(watch(Steps, _, _, _), Steps).

watch_events(watch(_, _, log(cell(_, Chain), _), _), Events) :-
    chain_list(Chain, Events).

chain_list(end, []).
chain_list(cell(Event, Chain), [Event|Events]) :-
    chain_list(Chain, Events).
