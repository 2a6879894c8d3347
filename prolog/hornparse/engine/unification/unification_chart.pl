:- module(hornparse_unification_chart,
          [ empty_edges/3,              % +Grammar, +Tables, -Empties
            fill_edges/6                % +Grammar, +Tables, +Empties, +Words, +Start, -Edges
          ]).
:- set_prolog_flag(optimise, true).
:- use_module(library(lists), [member/2]).
:- use_module('../../support/limits', [current_limit/2]).
:- use_module('../../support/named_fields', [inlined_fields/2]).
:- use_module('../context_free/bit_sets', [bit_set/2]).
:- use_module(growth, [check_growth/4, too_many_variants/2]).
:- use_module(rule_graph,
              [everything/2, opened_by/3, predicted_by/3, start_sets/5, word_sets/5]).

/** <module> A bottom-up chart for unification grammars

The chart is filled a column at a time: all the edges that end at one word. Its
agenda has two kinds of edge:

    passive(Id, From, Depth, Symbol, Opened, Category)
    bundle(Id, From, Depth, Actives)

A _passive_ is a finished category, and Opened has the nodes of the first daughters
that it may be. A _bundle_ has all the active rules that one
sequence of daughters leads to (see rule_clauses.pl). So a sequence is in exactly
one bundle, and a tree that two rules build can be counted once. Edges that are
variants over the same words are one edge, with several ways. Depth counts the
rules in a row over the same words, for growth.pl.

What spans no words is the same everywhere, so it is built once for a grammar.
A way refers to those edges by negative numbers. The result is

    edges(Count, Nodes, Ways)
    Nodes: node(Id, Label, From, To), the newest first
    Ways:  Id-way(Rule, Left, Right)

The record `column_context` has, besides what is the same for the whole sentence:

  - `next`, `begun` and `ending`, the sets of rule_graph.pl for the next word.
    `next` is `begun` together with the daughters that can be empty.
  - `seen`, a hash table of the column's edges
  - `waiting`, which has for each symbol the terms `waiting(Id, From, Actives)`
  - `wanted`, the nodes of the daughters that those wait for
  - `last`, the highest number that an edge may get

A finished column is `past(Predicted, Waiting)`. All mutation is in wait/2,
add_node/5, add_way/2 and push/3.
*/

hornparse_named_fields:record(column_context(grammar, module, graph, empties, edges, to, next,
                                             begun, ending, seen, waiting, wanted, last)).
hornparse_named_fields:record(empties(passives, waiting, edges, skippable)).
hornparse_named_fields:record(edges(count, nodes, ways)).

goal_expansion(Goal, Expanded) :- inlined_fields(Goal, Expanded).

%!  empty_edges(+Grammar, +Tables, -Empties) is det.
%
%   Empties is `empties(Passives, Waiting, Edges, Skippable)`: all that spans no
%   words, and the set of the daughters that one of those passives can fill.

empty_edges(Grammar, Tables, empties(Passives, Waiting, Edges, Skippable)) :-
    Tables = tables(Module, Graph, _),
    everything(Graph, All),
    Edges = edges(0, [], []),
    new_column(Grammar, Tables, none, Edges, 0, All-All-All, Column),
    fields(Column, column_context{waiting:Waiting}),
    findall(Result, Module:empty(Result), Results),
    results(Results, 0, 0, 0, 0, Column, [], Agenda),
    close_empties(Agenda, [], Passives, past(All, Waiting), Column),
    findall(Daughter,
            ( member(passive(_, _, _, _, _, Category), Passives),
              Module:daughter(Category, Daughter)
            ),
            Found),
    sort(Found, Members),
    bit_set(Members, Skippable).

close_empties([], Passives, Passives, _, _).
close_empties([Edge|Agenda0], Passives0, Passives, Here, Column) :-
    (   Edge = passive(_, _, _, _, _, _)
    ->  extend(Edge, Here, Column, Agenda0, Agenda),
        Passives1 = [Edge|Passives0]
    ;   wait(Edge, Column),
        pass_over(Passives0, Edge, Column, Agenda0, Agenda),
        Passives1 = Passives0
    ),
    close_empties(Agenda, Passives1, Passives, Here, Column).

new_column(Grammar, tables(Module, Graph, Symbols), Empties, Edges, To, Next-Begun-Ending,
           Column) :-
    functor(Waiting, waiting, Symbols),
    functor(Seen, seen, 2039),
    once(current_limit(variants, Most)),
    Edges = edges(Count, _, _),
    Last is Count + Most,
    fields(Column, column_context{ grammar:Grammar, module:Module, graph:Graph,
                                   empties:Empties, edges:Edges, to:To, next:Next,
                                   begun:Begun, ending:Ending, seen:Seen, waiting:Waiting,
                                   wanted:[], last:Last
                                 }).

%!  fill_edges(+Grammar, +Tables, +Empties, +Words, +Start, -Edges) is det.
%
%   Edges are all that may be part of a Start over Words.

fill_edges(Grammar, Tables, Empties, Words, Start, Edges) :-
    Edges = edges(0, [], []),
    Tables = tables(Module, Graph, _),
    start_sets(Graph, Module, Start, Predicted, Final),
    length(Words, Length),
    functor(Past, columns, Length),
    columns(Words, 0, past(Predicted, waiting), Past,
            sentence(Grammar, Tables, Empties, Edges, Final)).

%   Argument I + 1 of Past is the column at position I. Where nothing waits, the
%   sentence cannot go on.

columns([], _, _, _, _).
columns([Word|Words], From, Previous, Past, Sentence) :-
    Sentence = sentence(Grammar, Tables, Empties, Edges, Final),
    Tables = tables(Module, Graph, _),
    To is From + 1,
    arg(To, Past, Previous),
    (   Words = [Following|_]
    ->  word_sets(Graph, Module, Following, Begun, Ending)
    ;   Begun-Ending = 0-Final
    ),
    fields(Empties, empties{skippable:Skippable}),
    Next is Begun \/ Skippable,
    new_column(Grammar, Tables, Empties, Edges, To, Next-Begun-Ending, Column),
    add_node(word(Word), From, 0, Column, Id),
    findall(Node, Module:daughter([Word], Node), Opened),
    agenda([passive(Id, From, 0, 1, Opened, [Word])], Past, Column),
    fields(Column, column_context{waiting:Waiting, wanted:Daughters}),
    (   Daughters == []
    ->  true
    ;   predicted_by(Graph, Daughters, Predicted),
        columns(Words, To, past(Predicted, Waiting), Past, Sentence)
    ).

agenda([], _, _).
agenda([Edge|Agenda0], Past, Column) :-
    (   Edge = passive(_, From, _, _, _, _)
    ->  Index is From + 1,
        arg(Index, Past, Origin),
        extend(Edge, Origin, Column, Agenda0, Agenda)
    ;   wait(Edge, Column),
        fields(Column, column_context{empties:Empties}),
        fields(Empties, empties{passives:Passives, skippable:Skippable}),
        Edge = bundle(Id, From, Depth, Actives),
        among(Actives, Skippable, Skipping),
        (   Skipping == []
        ->  Agenda = Agenda0
        ;   pass_over(Passives, bundle(Id, From, Depth, Skipping), Column, Agenda0, Agenda)
        )
    ),
    agenda(Agenda, Past, Column).

%   Chosen are the Actives that wait for one of the set Daughters.

among([], _, []).
among([Active|Actives], Daughters, Chosen0) :-
    Active = active(_, Wanted, _, _, _),
    Bit is getbit(Daughters, Wanted),
    ( Bit == 1 -> Chosen0 = [Active|Chosen] ; Chosen0 = Chosen ),
    among(Actives, Daughters, Chosen).

%   A passive begins rules, advances the bundles that end where it begins, and
%   those that span no words.

extend(Passive, past(Predicted, Waiting), Column, Agenda0, Agenda) :-
    Passive = passive(Id, From, Depth0, Symbol, Opened, Daughter),
    fields(Column, column_context{module:Module, empties:Empties, next:Next, ending:Ending}),
    findall(Result, begun(Opened, Module, Daughter, Predicted, Next, Ending, Result), Results),
    Depth is Depth0 + 1,
    results(Results, 0, Id, From, Depth, Column, Agenda0, Agenda1),
    row(Symbol, Waiting, Bundles),
    advance(Bundles, Passive, all, Column, Agenda1, Agenda2),
    (   fields(Empties, empties{waiting:Everywhere})
    ->  row(Symbol, Everywhere, Openings),
        advance(Openings, Passive, Predicted, Column, Agenda2, Agenda)
    ;   Agenda = Agenda2
    ).

begun([Node|Nodes], Module, Daughter, Predicted, Next, Ending, Result) :-
    (   Module:begin(Node, Daughter, Predicted, Next, Ending, Result)
    ;   begun(Nodes, Module, Daughter, Predicted, Next, Ending, Result)
    ).

row(Index, Array, Row) :-
    (   compound(Array),
        arg(Index, Array, Stored),
        nonvar(Stored)
    ->  Row = Stored
    ;   Row = []
    ).

%   Heads is `all` for the bundles of this sentence, and else the predicted set.
%   Most bundles do not take the passive, which is found out without a findall/3.

advance([], _, _, _, Agenda, Agenda).
advance([waiting(Left0, From0, Actives)|Bundles], Passive, Heads, Column, Agenda0, Agenda) :-
    Passive = passive(Right, Middle, Depth0, _, _, Daughter),
    fields(Column, column_context{module:Module, next:Next, ending:Ending}),
    (   \+ step(Actives, Heads, Module, Daughter, Next, Ending, _)
    ->  Agenda1 = Agenda0
    ;   findall(Result, step(Actives, Heads, Module, Daughter, Next, Ending, Result), Results),
        (   Heads == all
        ->  Left = Left0,
            From = From0
        ;   Left is -Left0,
            From = Middle
        ),
        ( From == Middle -> Depth is Depth0 + 1 ; Depth = 0 ),
        results(Results, Left, Right, From, Depth, Column, Agenda0, Agenda1)
    ),
    advance(Bundles, Passive, Heads, Column, Agenda1, Agenda).

step([active(_, _, Head, _, State)|Actives], Heads, Module, Daughter, Next, Ending, Result) :-
    (   ( Heads == all -> true ; getbit(Heads, Head) =:= 1 ),
        Module:step(State, Daughter, Next, Ending, Result)
    ;   step(Actives, Heads, Module, Daughter, Next, Ending, Result)
    ).

%   A bundle passes over the categories that span no words.

pass_over([], _, _, Agenda, Agenda).
pass_over([passive(Empty, _, EmptyDepth, Symbol, _, Daughter)|Passives], Bundle, Column,
          Agenda0, Agenda) :-
    Bundle = bundle(Left, From, Depth0, Actives),
    (   memberchk(active(Symbol, _, _, _, _), Actives)
    ->  fields(Column, column_context{module:Module, empties:Empties, next:Next, ending:Ending}),
        findall(Result, step(Actives, all, Module, Daughter, Next, Ending, Result), Results),
        (   Empties == none
        ->  Right = Empty,
            Depth is max(Depth0, EmptyDepth) + 1
        ;   Right is -Empty,
            Depth = Depth0
        ),
        results(Results, Left, Right, From, Depth, Column, Agenda0, Agenda1)
    ;   Agenda1 = Agenda0
    ),
    pass_over(Passives, Bundle, Column, Agenda1, Agenda).

%   The rules of a bundle that the next word can go on with wait under their symbols.

wait(bundle(Id, From, _, Actives), Column) :-
    fields(Column, column_context{begun:Begun, waiting:Waiting, wanted:Wanted0}),
    among(Actives, Begun, Chosen),
    (   Chosen == []
    ->  true
    ;   sort(1, @=<, Chosen, Sorted),
        wait_groups(Sorted, Id, From, Waiting),
        wanted(Chosen, Wanted0, Wanted),
        set_field(Column, column_context{wanted:Wanted})
    ).

wanted([], Nodes, Nodes).
wanted([active(_, Node, _, _, _)|Actives], Nodes0, Nodes) :-
    wanted(Actives, [Node|Nodes0], Nodes).

wait_groups([], _, _, _).
wait_groups([Active|Actives], Id, From, Waiting) :-
    Active = active(Symbol, _, _, _, _),
    same_symbol(Actives, Symbol, Group, Others),
    push(Symbol, Waiting, waiting(Id, From, [Active|Group])),
    wait_groups(Others, Id, From, Waiting).

same_symbol(Actives, Symbol, Group, Others) :-
    (   Actives = [Active|Actives1],
        Active = active(Symbol, _, _, _, _)
    ->  Group = [Active|Group1],
        same_symbol(Actives1, Symbol, Group1, Others)
    ;   Group = [],
        Others = Actives
    ).

%   Record what the sequence of the edges Left and Right has led to.

results([], _, _, _, _, _, Agenda, Agenda) :-
    !.
results(Results, Left, Right, From, Depth, Column, Agenda0, Agenda) :-
    passives(Results, Left, Right, From, Depth, Column, [], Actives, Agenda0, Agenda1),
    (   Actives = [active(_, _, _, Rule, _)|_]
    ->  (   Left == 0                   % one daughter stands for its own sequence
        ->  Id = Right,
            New = true
        ;   edge(Actives, part, From, Rule, Depth, Column, Id, New),
            add_way(Column, Id-way(0, Left, Right))
        ),
        (   New == true
        ->  Agenda = [bundle(Id, From, Depth, Actives)|Agenda1]
        ;   Agenda = Agenda1
        )
    ;   Agenda = Agenda1
    ).

%   Built has the passives that this sequence has made so far, and by which rules.

passives([], _, _, _, _, _, _, [], Agenda, Agenda).
passives([Result|Results], Left, Right, From, Depth, Column, Built0, Actives0,
         Agenda0, Agenda) :-
    (   Result = done(Symbol, Head, Rule, Category, Identity)
    ->  Actives0 = Actives,
        edge(Category, cat(Category), From, Rule, Depth, Column, Id, New),
        (   New == true
        ->  fields(Column, column_context{graph:Graph}),
            opened_by(Graph, Head, Opened),
            Agenda1 = [passive(Id, From, Depth, Symbol, Opened, Category)|Agenda0]
        ;   Agenda1 = Agenda0
        ),
        (   New == false,
            member(built(Id, Other, Same), Built0),
            ( Other == Rule ; Same =@= Identity )
        ->  Built = Built0
        ;   add_way(Column, Id-way(Rule, Left, Right)),
            Built = [built(Id, Rule, Identity)|Built0]
        )
    ;   Actives0 = [Result|Actives],
        Built = Built0,
        Agenda1 = Agenda0
    ),
    passives(Results, Left, Right, From, Depth, Column, Built, Actives, Agenda1, Agenda).

%   Id is the edge for Term, which is New unless it has a variant. Constraints
%   such as dif/2 belong to the term.

edge(Term, Label, From, Rule, Depth, Column, Id, New) :-
    fields(Column, column_context{grammar:Grammar, seen:Seen}),
    check_growth(Grammar, Rule, Depth, Term),
    (   term_attvars(Term, [])
    ->  Key = Term
    ;   copy_term(Term, Plain, Constraints),
        Key = Plain-Constraints
    ),
    variant_hash(From-Key, Hash0),
    (   integer(Hash0)
    ->  Hash = Hash0
    ;   term_hash(Hash0, Hash)          % SWI-Prolog 9.0 gives an atom
    ),
    Index is Hash mod 2039 + 1,
    row(Index, Seen, Bucket),
    (   Bucket \== [],
        member(seen(Hash, From, Other, Known), Bucket),
        Other =@= Key
    ->  Id = Known,
        New = false
    ;   add_node(Label, From, Rule, Column, Id),
        push(Index, Seen, seen(Hash, From, Key, Id)),
        New = true
    ).

add_node(Label, From, Rule, Column, Id) :-
    fields(Column, column_context{grammar:Grammar, edges:Edges, to:To, last:Last}),
    Edges = edges(Count, Nodes, _),
    Id is Count + 1,
    (   Id =< Last
    ->  set_field(Edges, edges{count:Id}),
        set_field(Edges, edges{nodes:[node(Id, Label, From, To)|Nodes]})
    ;   too_many_variants(Grammar, Rule)
    ).

add_way(Column, Way) :-
    fields(Column, column_context{edges:Edges}),
    Edges = edges(_, _, Ways),
    set_field(Edges, edges{ways:[Way|Ways]}).

push(Index, Array, Value) :-
    arg(Index, Array, Values),
    (   var(Values)
    ->  setarg(Index, Array, [Value])
    ;   setarg(Index, Array, [Value|Values])
    ).
