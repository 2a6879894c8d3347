:- module(hornparse_chart_runs,
          [ run_chart/5                 % +Inferences, +Rules, +Task, -Items, -Joins
          ]).
:- set_prolog_flag(optimise, true).
:- use_module(library(apply), [maplist/2]).
:- use_module(library(lists), [append/2, member/2]).
:- use_module(library(option), [option/2, option/3]).
:- use_module('../../grammar/grammar', [grammar_property/2]).
:- use_module('../machinery/rule_index', [rules_grammar/2, symbol_key/2]).
:- use_module('../machinery/watch', [count_step/2, record/2, recording/1]).
:- use_module(agenda, [agenda_next/3, agenda_without/3, new_agenda/4]).
:- use_module(deduction, [deduce/4]).
:- use_module(edge_store, [is_goal/2, new_chart/4]).
:- use_module(sieves, [new_sieve/3, outdone/2]).

/** <module> The options of a chart strategy, wrapped around the agenda engine

The options choose an agenda, a sieve and an observer for deduce/4. Besides
those in machinery/settings.pl, an algorithm can have these presets:

  - read_ahead(true): read all words before any edge enters
  - checked(true): the rules are a user's, and may conclude anything

For a trace, the observer records `found(Number, Item, Cost, Why)` for each new
edge, and then `step(What, Added, Upcoming)`. What is `read(Position)` or
`entered(Number)`. Added are the numbers of the new edges, and Upcoming those
of the next ten to leave the agenda.
*/

%!  run_chart(+Inferences, +Rules, +Task, -Items:list, -Joins:list) is det.
%
%   Items are the chart that the compiled Inferences fill, oldest first. Joins
%   say which constituents they put together; see machinery/chart_forest.pl.

run_chart(Inferences, Rules, Task, Items, Joins) :-
    Task = task(_, Words, _, Options, Watch),
    Inferences:predicting(Predicting),
    new_chart(Rules, Task, Predicting, Chart),
    rules_grammar(Rules, Grammar),
    length(Words, Length),
    Tries = [Seen, Joined, Depths],
    Run = run{ inferences: Inferences, grammar: Grammar, chart: Chart, length: Length,
               options: Options, seen: Seen, joined: Joined, depths: Depths
             },
    setup_call_cleanup(
        maplist(trie_new, Tries),
        ( agenda(Run, Agenda),
          sieve(Run, Sieve),
          observer(Options, Chart, Watch, Observer),
          deduce(parser(Inferences, Chart, hornparse_chart_runs:Observer), Sieve, Agenda,
                 Entries),
          entry_items(Entries, Items),
          findall(Join, entry_join(Entries, Joined, Join), Joins)
        ),
        maplist(trie_destroy, Tries)).

entry_items([], []).
entry_items([Entry|Entries], Items0) :-
    ( Entry = edge(_, Item, _, _) -> Items0 = [Item|Items] ; Items0 = Items ),
    entry_items(Entries, Items).

entry_join(Entries, Joined, join(From, Key, Middle, To)) :-
    member(edge(Number, arc(Head, _, [], Middle, To), _, _), Entries),
    symbol_key(cat(Head), Key),
    trie_gen(Joined, Number-From),
    From \== Middle.

%   An agenda that ranks its edges must see them all, so it reads ahead too.

agenda(Run, Agenda) :-
    run{length: Length, options: Options, seen: Costs} :< Run,
    option(agenda(Order), Options, queue),
    findall(read(Position), between(0, Length, Position), Words),
    (   memberchk(Order, [queue, stack]),
        \+ option(read_ahead(true), Options)
    ->  new_agenda(Order, [], Words, Plain)
    ;   new_agenda(Order, Words, [], Plain)
    ),
    (   Order == 'best-first'
    ->  agenda_without(outdone(Costs), Plain, Agenda)
    ;   Agenda = Plain
    ).

sieve(Run, Sieve) :-
    run{ inferences: Inferences, grammar: Grammar, chart: Chart, length: Length,
         options: Options, seen: Seen, joined: Joined, depths: Depths
       } :< Run,
    (   grammar_property(Grammar, kind(context_free)),
        \+ option(checked(true), Options)
    ->  Tame = true,                    % ground items, and only so many of them
        ( grows_leftward(Inferences) -> Repairs = [settled(Chart)] ; Repairs = [] ),
        Bounds = []
    ;   Tame = false,
        Repairs = [well_formed(Inferences, Length), settled(Chart)],
        Bounds = [bounded(Inferences, guard(Grammar, Depths))]
    ),
    (   option(agenda('best-first'), Options)
    ->  Novelty = cheaper(Grammar, Seen),
        Checks = [priced(Seen)|Bounds]
    ;   ( Tame == true -> hash_table(Grammar, Length, Novelty) ; Novelty = unseen(Seen) ),
        Checks = Bounds
    ),
    append([Repairs, [joining(Joined), Novelty]], Tests),
    new_sieve(Tests, Checks, Sieve).

grows_leftward(Inferences) :-
    \+ \+ clause(Inferences:fires(_, _, _, leftward(_, _, _, _, _, _), _), _).

hash_table(Grammar, Length, unseen_ground(Table)) :-
    grammar_property(Grammar, rules(Count)),
    Size is min(100_000, 200 + Count * Length // 2),
    functor(Table, table, Size).

observer(Options, Chart, Watch, Observer) :-
    ( recording(Watch) -> Plain = recorded(Watch) ; Plain = counted(Watch) ),
    ( option(first(true), Options) -> Observer = until_goal(Chart, Plain) ; Observer = Plain ).

:- public counted/5, recorded/5, until_goal/6.

counted(Watch, _, _, Agenda, Agenda) :-
    count_step(Watch, _).

recorded(Watch, Entry, New, Agenda, Agenda) :-
    count_step(Watch, _),
    forall(member(edge(Number, Item, Cost, Why), New),
           record(Watch, found(Number, Item, Cost, Why))),
    findall(Number, member(edge(Number, _, _, _), New), Added),
    ( Entry = edge(Entered, _, _, _) -> What = entered(Entered) ; What = Entry ),
    upcoming(10, Agenda, Upcoming),
    record(Watch, step(What, Added, Upcoming)).

upcoming(Most, Agenda0, Numbers) :-
    (   Most > 0,
        agenda_next(Agenda0, Entry, Agenda)
    ->  (   Entry = edge(Number, _, _, _)
        ->  Numbers = [Number|Later],
            Fewer is Most - 1,
            upcoming(Fewer, Agenda, Later)
        ;   upcoming(Most, Agenda, Numbers)
        )
    ;   Numbers = []
    ).

until_goal(Chart, Observer, Entry, New, Agenda0, Agenda) :-
    call(Observer, Entry, New, Agenda0, Agenda1),
    (   Entry = edge(_, Item, _, _),
        is_goal(Chart, Item)
    ->  new_agenda(queue, [], [], Agenda)
    ;   Agenda = Agenda1
    ).
