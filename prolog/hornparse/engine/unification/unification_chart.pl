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

    edges(Count, Nodes)
    Nodes: node(Id, Label, From, To, Ways), the newest first
    Ways:  way(Rule, Left, Right), in no order, and perhaps with repeats

The record `column_context` has, besides what is the same for the whole sentence:

  - `next`, `begun` and `ending`, the sets of rule_graph.pl for the next word.
    `next` is `begun` together with the daughters that can be empty.
  - `seen`, a hash table of the column's edges
  - `waiting`, which has for each symbol the terms `waiting(Id, From, Actives)`
  - `wanted`, the nodes of the daughters that those wait for
  - `last`, the highest number that an edge may get

A finished column is `past(Predicted, Waiting)`. All mutation is in wait/2,
add_node/5, add_way/3 and push/3.
*/

hornparse_named_fields:record(column_context(grammar, module, graph, empties, edges, to, next,
                                             begun, ending, seen, waiting, wanted, last)).
hornparse_named_fields:record(empties(passives, waiting, edges, skippable)).
hornparse_named_fields:record(edges(count, nodes)).
hornparse_named_fields:record(node(id, label, from, to, ways)).

goal_expansion(Goal, Expanded) :- inlined_fields(Goal, Expanded).

%!  empty_edges(+Grammar, +Tables, -Empties) is det.
%
%   Empties is `empties(Passives, Waiting, Edges, Skippable)`: all that spans no
%   words, and the set of the daughters that one of those passives can fill.

empty_edges(Grammar, Tables, empties(Passives, Waiting, Edges, Skippable)) :-
    Tables = tables(Module, Graph, _),
    everything(Graph, All),
    Edges = edges(0, []),
    new_column(Grammar, Tables, none, Edges, 0, All-All-All, Column),
    fields(Column, column_context{waiting:Waiting}),
    findall(found(0, 0, 0, 0, Result), Module:empty(Result), Results),
    record(Results, Column, [], Agenda),
    close_empties(Agenda, [], Passives, past(All, Waiting), Column),
    findall(Daughter,
            ( member(passive(_, _, _, _, _, Category), Passives),
              Module:daughter(Category, Daughter)
            ),
            Found),
    sort(Found, Members),
    bit_set(Members, Skippable).

%   Edges over no words combine with each other, so they are taken one at a time.

close_empties([], Passives, Passives, _, _).
close_empties([Edge|Agenda0], Passives0, Passives, Here, Column) :-
    (   Edge = passive(_, _, _, _, _, _)
    ->  findall(Found, extended(Edge, Here, Column, Found), Results),
        Passives1 = [Edge|Passives0]
    ;   wait(Edge, Column),
        findall(Found, passed_over(Edge, Passives0, Column, Found), Results),
        Passives1 = Passives0
    ),
    record(Results, Column, Agenda0, Agenda),
    close_empties(Agenda, Passives1, Passives, Here, Column).

new_column(Grammar, tables(Module, Graph, Symbols), Empties, Edges, To, Next-Begun-Ending,
           Column) :-
    functor(Waiting, waiting, Symbols),
    functor(Seen, seen, 2039),
    once(current_limit(variants, Most)),
    Edges = edges(Count, _),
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
    Edges = edges(0, []),
    Tables = tables(Module, Graph, _),
    start_sets(Graph, Module, Start, Predicted, Final),
    length(Words, Length),
    functor(Past, columns, Length),
    columns(Words, 0, past(Predicted, waiting()), Past,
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
    add_node(word(Word), From, 0, Column, node(Id, _, _, _, _)),
    findall(Node, Module:daughter([Word], Node), Opened),
    agenda([passive(Id, From, 0, 1, Opened, [Word])], Past, Column),
    fields(Column, column_context{waiting:Waiting, wanted:Daughters}),
    (   Daughters == []
    ->  true
    ;   predicted_by(Graph, Daughters, Predicted),
        columns(Words, To, past(Predicted, Waiting), Past, Sentence)
    ).

%   The edges of an agenda combine only with earlier columns and with what spans no
%   words. So all that they lead to is found at once, and is the next agenda: one
%   findall/3 for each edge would cost a tenth of the time.

agenda([], _, _) :-
    !.
agenda(Edges, Past, Column) :-
    findall(Found, consequence(Edges, Past, Column, Found), Results),
    record(Results, Column, [], Agenda),
    wait_all(Agenda, Column),
    agenda(Agenda, Past, Column).

%   Found is found(Left, Right, From, Depth, Result): a rule has taken the edge
%   Right after the sequence Left, which is 0 for its first daughter.

consequence([Edge|Edges], Past, Column, Found) :-
    (   (   Edge = passive(_, From, _, _, _, _)
        ->  Index is From + 1,
            arg(Index, Past, Origin),
            extended(Edge, Origin, Column, Found)
        ;   fields(Column, column_context{empties:Empties}),
            fields(Empties, empties{passives:Passives, skippable:Skippable}),
            Edge = bundle(Id, From, Depth, Actives),
            among(Actives, Skippable, Skipping),
            Skipping \== [],
            passed_over(bundle(Id, From, Depth, Skipping), Passives, Column, Found)
        )
    ;   consequence(Edges, Past, Column, Found)
    ).

%   Chosen are the Actives that wait for one of the set Daughters.

among([], _, []).
among([Active|Actives], Daughters, Chosen0) :-
    Active = active(_, Wanted, _, _, _),
    Bit is getbit(Daughters, Wanted),
    ( Bit == 1 -> Chosen0 = [Active|Chosen] ; Chosen0 = Chosen ),
    among(Actives, Daughters, Chosen).

%   A passive begins rules, advances the bundles that end where it begins, and
%   those that span no words.

extended(passive(Right, Middle, Depth0, Symbol, Opened, Daughter), past(Predicted, Waiting),
         Column, found(Left, Right, From, Depth, Result)) :-
    fields(Column, column_context{module:Module, empties:Empties, next:Next, ending:Ending}),
    (   begun(Opened, Module, Daughter, Predicted, Next, Ending, Result),
        Left = 0,
        From = Middle
    ;   arg(Symbol, Waiting, Bundles),
        nonvar(Bundles),
        member(waiting(Left, From, Actives), Bundles),
        step(Actives, all, Module, Daughter, Next, Ending, Result)
    ;   fields(Empties, empties{waiting:Everywhere}),
        arg(Symbol, Everywhere, Bundles),
        nonvar(Bundles),
        member(waiting(Empty, _, Actives), Bundles),
        step(Actives, Predicted, Module, Daughter, Next, Ending, Result),
        Left is -Empty,
        From = Middle
    ),
    ( From == Middle -> Depth is Depth0 + 1 ; Depth = 0 ).

begun([Node|Nodes], Module, Daughter, Predicted, Next, Ending, Result) :-
    (   Module:begin(Node, Daughter, Predicted, Next, Ending, Result)
    ;   begun(Nodes, Module, Daughter, Predicted, Next, Ending, Result)
    ).

%   Heads is `all` for the bundles of this sentence, and else the predicted set.

step([active(_, _, Head, _, State)|Actives], Heads, Module, Daughter, Next, Ending, Result) :-
    (   ( Heads == all -> true ; getbit(Heads, Head) =:= 1 ),
        Module:step(State, Daughter, Next, Ending, Result)
    ;   step(Actives, Heads, Module, Daughter, Next, Ending, Result)
    ).

%   A bundle passes over the categories that span no words.

passed_over(bundle(Left, From, Depth0, Actives), Passives, Column,
            found(Left, Right, From, Depth, Result)) :-
    fields(Column, column_context{module:Module, empties:Empties, next:Next, ending:Ending}),
    member(passive(Empty, _, EmptyDepth, Symbol, _, Daughter), Passives),
    memberchk(active(Symbol, _, _, _, _), Actives),
    step(Actives, all, Module, Daughter, Next, Ending, Result),
    (   Empties == none
    ->  Right = Empty,
        Depth is max(Depth0, EmptyDepth) + 1
    ;   Right is -Empty,
        Depth = Depth0
    ).

wait_all([], _).
wait_all([Edge|Edges], Column) :-
    ( Edge = bundle(_, _, _, _) -> wait(Edge, Column) ; true ),
    wait_all(Edges, Column).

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

%   Add the edges that were found. The results of one sequence stand together.

record([], _, Agenda, Agenda).
record([found(Left, Right, From, Depth, Result)|Found0], Column, Agenda0, Agenda) :-
    passives(Result, Found0, Found, Left, Right, From, Depth, Column, [], Actives,
             Agenda0, Agenda1),
    (   Actives = [active(_, _, _, Rule, _)|_]
    ->  (   Left == 0                   % one daughter stands for its own sequence
        ->  Id = Right,
            New = true
        ;   edge(Actives, part, From, Rule, Depth, Column, Node, New),
            add_way(Node, way(0, Left, Right), Id)
        ),
        (   New == true
        ->  Agenda2 = [bundle(Id, From, Depth, Actives)|Agenda1]
        ;   Agenda2 = Agenda1
        )
    ;   Agenda2 = Agenda1
    ),
    record(Found, Column, Agenda2, Agenda).

%   Built has the passives that this sequence has made so far, and by which rules.

passives(Result, Found0, Found, Left, Right, From, Depth, Column, Built0, Actives0,
         Agenda0, Agenda) :-
    (   Result = done(Symbol, Head, Rule, Category, Identity)
    ->  Actives0 = Actives,
        edge(Category, cat(Category), From, Rule, Depth, Column, Node, New),
        fields(Node, node{id:Id}),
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
        ;   add_way(Node, way(Rule, Left, Right), _),
            Built = [built(Id, Rule, Identity)|Built0]
        )
    ;   Actives0 = [Result|Actives],
        Built = Built0,
        Agenda1 = Agenda0
    ),
    (   Found0 = [found(Left, Right, _, _, Another)|Found1]
    ->  passives(Another, Found1, Found, Left, Right, From, Depth, Column, Built, Actives,
                 Agenda1, Agenda)
    ;   Found = Found0,
        Actives = [],
        Agenda = Agenda1
    ).

%   Node is the edge for Term, which is New unless it has a variant. Constraints
%   such as dif/2 belong to the term.

edge(Term, Label, From, Rule, Depth, Column, Node, New) :-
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
    arg(Index, Seen, Bucket),
    (   nonvar(Bucket),
        member(seen(Hash, From, Other, Known), Bucket),
        Other =@= Key
    ->  Node = Known,
        New = false
    ;   add_node(Label, From, Rule, Column, Node),
        push(Index, Seen, seen(Hash, From, Key, Node)),
        New = true
    ).

add_node(Label, From, Rule, Column, Node) :-
    fields(Column, column_context{grammar:Grammar, edges:Edges, to:To, last:Last}),
    Edges = edges(Count, Nodes),
    Id is Count + 1,
    (   Id =< Last
    ->  Node = node(Id, Label, From, To, []),
        set_field(Edges, edges{count:Id}),
        set_field(Edges, edges{nodes:[Node|Nodes]})
    ;   too_many_variants(Grammar, Rule)
    ).

add_way(Node, Way, Id) :-
    fields(Node, node{id:Id, ways:Ways}),
    set_field(Node, node{ways:[Way|Ways]}).

push(Index, Array, Value) :-
    arg(Index, Array, Values),
    (   var(Values)
    ->  setarg(Index, Array, [Value])
    ;   setarg(Index, Array, [Value|Values])
    ).
