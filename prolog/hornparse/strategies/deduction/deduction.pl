:- module(hornparse_deduction,
          [ deduce/4                    % +Inferences, +Rules, +Task, -Items
          ]).
:- set_prolog_flag(optimise, true).
:- use_module(library(apply), [foldl/4]).
:- use_module(library(lists), [member/2]).
:- use_module(library(option), [option/2, option/3]).
:- use_module('../../grammar/grammar', [grammar_property/2, rule_probability/3]).
:- use_module('../machinery/rule_index', [rules_grammar/2]).
:- use_module('../machinery/watch', [count_step/2, record/2, recording/1]).
:- use_module(agenda, [agenda_add/3, agenda_next/3, empty_agenda/2]).
:- use_module(edge_store, [enter/4, is_goal/2, new_chart/4, read_word/3, settled/3]).
:- autoload(guards, [check_conclusion/4, check_new_item/2]).

/** <module> The agenda engine under every chart strategy

Take an edge from the agenda, enter it in the chart, and put on the agenda all
that follows and is new. When the agenda is empty, read the next word. This is
the deductive parser of Shieber, Schabes and Pereira (1995).

An agenda that ranks its edges must see them all, and an island may be anywhere,
so then the words are read first.
Best-first is Knuth's algorithm: the cost of an edge is minus the log
probability of its rule and parts, so no edge is cheaper than a part, and each
enters by its most probable derivation.

The events on record are `found(Number, Item, Cost, Why)`, and for each step
`step(What, First-End, Upcoming)`. What is `read(Position)` or `entered(Number)`,
the step found the edges from First up to End, and Upcoming leave the agenda next.

    run(Inferences, Chart, Seen, Watch, Costs, Guard, First)

Seen has the items found, in a trie or a hash table. Costs is `none`, or for best-first
`costs(Grammar, Trie)` with the cost of each edge by its number.
*/

%!  deduce(+Inferences, +Rules, +Task, -Items:list) is det.
%
%   Items are the chart that the compiled Inferences fill, oldest first.

deduce(Inferences, Rules, Task, Items) :-
    Task = task(_, Words, _, Options, Watch),
    Inferences:predicting(Predicting),
    new_chart(Rules, Task, Predicting, Chart),
    option(agenda(Order), Options, queue),
    option(first(First), Options, false),
    empty_agenda(Order, Agenda0),
    rules_grammar(Rules, Grammar),
    (   grammar_property(Grammar, kind(context_free)),
        \+ option(checked(true), Options)
    ->  Guard = none
    ;   length(Words, Length),
        Guard = guard(Grammar, Length, Counts)
    ),
    ( Order == 'best-first' -> Costs = costs(Grammar, Counts) ; Costs = none ),
    Run = run(Inferences, Chart, Seen, Watch, Costs, Guard, First),
    setup_call_cleanup(
        ( trie_new(Trie), trie_new(Counts) ),
        (   (   Guard-Costs == none-none
            ->  hash_table(Grammar, Words, Seen)
            ;   Seen = Trie
            ),
            (   ( Agenda0 = heap(_, _) ; option(read_ahead(true), Options) )
            ->  read_all(Run, 1-Agenda0, State)
            ;   State = 1-Agenda0
            ),
            loop(State, Run, Items)
        ),
        ( trie_destroy(Trie), trie_destroy(Counts) )).

%   Context-free items are ground, and for them this is quicker than a trie.

hash_table(Grammar, Words, table(Size, Buckets)) :-
    grammar_property(Grammar, rules(Count)),
    length(Words, Length),
    Size is min(100_000, 200 + Count * Length // 2),
    functor(Buckets, buckets, Size).

unseen([], _, _, []).
unseen([Found|Founds], Size, Buckets, News) :-
    Found = found(Item, _, _),
    term_hash(Item, Hash),
    Index is Hash mod Size + 1,
    arg(Index, Buckets, Bucket),
    (   nonvar(Bucket),
        memberchk(Item, Bucket)
    ->  News = News1
    ;   ( var(Bucket) -> Bucket = [Item] ; setarg(Index, Buckets, [Item|Bucket]) ),
        News = [Found|News1]
    ),
    unseen(Founds, Size, Buckets, News1).

%   The state is NextNumber-Agenda.

loop(Next-Agenda0, Run, Items) :-
    Run = run(_, Chart, _, _, Costs, _, First),
    (   agenda_next(Agenda0, edge(Number, Item, Cost), Agenda)
    ->  (   Costs \== none,
            outdone(Run, Item, Cost)
        ->  loop(Next-Agenda, Run, Items)
        ;   enter(Item, Number, Chart, Events),
            step(entered(Number), Events, Run, Next-Agenda, State),
            Items = [Item|Later],
            (   First == true,
                is_goal(Chart, Item)
            ->  Later = []
            ;   loop(State, Run, Later)
            )
        )
    ;   read_word(Chart, Position, Events)
    ->  step(read(Position), Events, Run, Next-Agenda0, State),
        loop(State, Run, Items)
    ;   Items = []
    ).

read_all(Run, State0, State) :-
    arg(2, Run, Chart),
    (   read_word(Chart, Position, Events)
    ->  step(read(Position), Events, Run, State0, State1),
        read_all(Run, State1, State)
    ;   State = State0
    ).

step(What, Events, Run, Next0-Agenda0, Next-Agenda) :-
    arg(4, Run, Watch),
    count_step(Watch, _),
    (   Events = [Premise-Reason],      % most arcs meet nothing: spare the findall/3
        Run = run(Inferences, Chart, _, _, _, _, _),
        \+ Inferences:fires(Premise, Reason, Chart, _, _)
    ->  News = []
    ;   findall(Found, consequence(Events, Run, Found), Founds),
        (   arg(3, Run, table(Size, Buckets))
        ->  unseen(Founds, Size, Buckets, News)
        ;   News = Founds
        )
    ),
    numbered(News, Run, Next0, Next, Edges),
    agenda_add(Edges, Agenda0, Agenda),
    (   recording(Watch)
    ->  foldl(record_found(Watch), News, Next0, _),
        upcoming(10, Run, Agenda, Upcoming),
        record(Watch, step(What, Next0-Next, Upcoming))
    ;   true
    ).

consequence(Events, run(Inferences, Chart, Seen, _, Costs, Guard, _),
            found(Item, Cost, Why)) :-
    member(Premise-Reason, Events),
    Inferences:fires(Premise, Reason, Chart, Conclusion, Why),
    (   Guard == none
    ->  true
    ;   check_conclusion(Guard, Inferences, Why, Conclusion)
    ),
    settled(Chart, Conclusion, Item),
    (   Costs == none
    ->  ( Guard == none -> true ; trie_insert(Seen, Item) ),
        Cost = none
    ;   Why = why(_, Reasons),
        foldl(add_cost(Costs), Reasons, 0.0, Cost),
        \+ ( trie_lookup(Seen, Item, Known), Known =< Cost ),
        trie_update(Seen, Item, Cost)
    ),
    (   Guard == none
    ->  true
    ;   check_new_item(Guard, Item)
    ).

numbered([], _, Next, Next, []).
numbered([found(Item, Cost, _)|News], Run, Number, Next,
         [edge(Number, Item, Cost)|Edges]) :-
    (   Cost == none
    ->  true
    ;   arg(5, Run, costs(_, Known)),
        trie_insert(Known, Number, Cost)
    ),
    Number1 is Number + 1,
    numbered(News, Run, Number1, Next, Edges).

%   What merely allows an edge, such as the arc that wants it, costs nothing.
%   A rule of probability 0 gets a finite cost that no other sum reaches.

add_cost(Costs, Reason, Cost0, Cost) :-
    Costs = costs(Grammar, Known),
    (   Reason = part(Number)
    ->  trie_lookup(Known, Number, Own),
        Cost is Cost0 + Own
    ;   Reason = rule(Id)
    ->  rule_probability(Grammar, Id, Probability),
        (   Probability > 0
        ->  Cost is Cost0 + max(0.0, -log(Probability))
        ;   Cost is Cost0 + 1.0e9
        )
    ;   Reason = all(Reasons)
    ->  foldl(add_cost(Costs), Reasons, Cost0, Cost)
    ;   Cost = Cost0
    ).

%   A more probable way to the same item was found while this one waited.

outdone(Run, Item, Cost) :-
    Cost \== none,
    arg(3, Run, Seen),
    trie_lookup(Seen, Item, Best),
    Best < Cost.

record_found(Watch, found(Item, Cost, Why), Number, Next) :-
    record(Watch, found(Number, Item, Cost, Why)),
    Next is Number + 1.

upcoming(Most, Run, Agenda0, Numbers) :-
    (   Most > 0,
        agenda_next(Agenda0, edge(Number, Item, Cost), Agenda)
    ->  (   outdone(Run, Item, Cost)
        ->  upcoming(Most, Run, Agenda, Numbers)
        ;   Numbers = [Number|Later],
            Fewer is Most - 1,
            upcoming(Fewer, Run, Agenda, Later)
        )
    ;   Numbers = []
    ).
