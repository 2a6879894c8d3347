:- module(hornparse_narrowing,
          [ narrowed_graph/4,           % +Nodes, +Target, +Want, -Graph
            narrowed_outline/6          % +Nodes, +Target, +Id, +Want, +Offset, -Outline
          ]).
:- set_prolog_flag(optimise, true).
:- use_module(library(apply), [exclude/3, foldl/4, include/3]).
:- use_module(library(lists), [append/3, last/2, member/2]).
:- use_module('../../support/horn_models', [derivable/2]).
:- use_module(packing, [pack_graph/3]).

/** <module> The part of a forest whose trees have a constituent, or lack it

A tree has the target (see constraints.pl) if its root is the target or one of
its two sides has it. So the trees of a node that have the target can be
described by the trees of its daughters that have or lack it, and no tree need
be looked at. Each node of the new forest is a _selection_ from an old one:

    some(Id, Want, Daughters)

Want says which trees of node Id it keeps:

  - `with`: those that have the target
  - `without`: the others
  - `lowest`: those that have it at their root and nowhere below
  - `any`: all

Daughters serves a target that is one analysis. It limits a `part` node by the
positions at which its daughters end: `only(Ends)`, `except(ListOfEnds)`, or
`free`. A node that keeps all its trees is `all(Id)`. That holds of every node
that does not cover the target's words, so few selections have to be made.
*/

%!  narrowed_graph(+Nodes, +Target, +Want, -Graph) is det.
%
%   Graph has the trees of the forest Nodes `with` or `without` Target.

narrowed_graph(Nodes, Target, Want, Graph) :-
    selected(Nodes, Target, 1, Want, whole, Graph).

%!  narrowed_outline(+Nodes, +Target, +Id, +Want, +Offset, -Outline) is det.
%
%   Outline is the graph of a selection from node Id, cut off wherever a node
%   keeps all its trees. In the place of such a node N stands one with the
%   single way `way(Offset + N, 0, 0)`. Whoever knows a number for each old node,
%   such as its probability, gets that of the selection from this small graph.

narrowed_outline(Nodes, Target, Id, Want, Offset, Outline) :-
    selected(Nodes, Target, Id, Want, outline(Offset), Outline).

%   A selection may turn out to have no tree, and a forest must have no such
%   node. So the selections are first collected, and then the empty ones dropped.

selected(Nodes, Target, Id, Want, Extent, Graph) :-
    (   compound(Nodes),
        functor(Nodes, _, Size),
        Size > 0,
        side(Id, Want, free, Nodes-Target, Root)
    ->  setup_call_cleanup(
            ( trie_new(Found), trie_new(Alive) ),
            ( collect(Nodes-Target, Found, Root, Implications, []),
              derivable(Implications, Living),
              forall(member(Name, Living), trie_insert(Alive, Name, true)),
              (   alive(Alive, Root)
              ->  pack_graph(describe(Nodes, Extent, Found, Alive), Root, Graph)
              ;   Graph = graph(0, nodes)
              )
            ),
            ( trie_destroy(Found), trie_destroy(Alive) ))
    ;   Graph = graph(0, nodes)
    ).

%   collect(+Setting, +Found, +Name)// stores the ways of Name and of all below it
%   in the trie Found. It describes, for each way, what it needs to have a tree.

collect(Setting, Found, Name) -->
    (   { Name = some(_, _, _),
          \+ trie_lookup(Found, Name, _)
        }
    ->  { findall(Way, selected_way(Name, Setting, Way), Ways),
          trie_insert(Found, Name, Ways)
        },
        foldl(collect_way(Setting, Found, Name), Ways)
    ;   []
    ).

collect_way(Setting, Found, Name, way(_, Left, Right)) -->
    { exclude(certain, [Left, Right], Conditions) },
    [Name-Conditions],
    foldl(collect(Setting, Found), Conditions).

certain(none).
certain(all(_)).

alive(Alive, Name) :-
    (   certain(Name)
    ->  true
    ;   trie_lookup(Alive, Name, _)
    ).

describe(Nodes, Extent, Found, Alive, Name, Label, From, To, Ways) :-
    (   Name = some(Id, _, _)
    ->  arg(Id, Nodes, node(Label, From, To, _, _)),
        trie_lookup(Found, Name, All),
        include(living_way(Alive), All, Ways)
    ;   Name = all(Id),
        arg(Id, Nodes, node(Own, From, To, _, Old)),
        (   Extent = outline(Offset)
        ->  Mark is Offset + Id,
            Label-Ways = part-[way(Mark, none, none)]
        ;   Label = Own,
            whole_ways(Old, Ways)
        )
    ).

living_way(Alive, way(_, Left, Right)) :-
    alive(Alive, Left),
    alive(Alive, Right).

whole_ways([], []).
whole_ways([way(Rule, Left, Right)|Old], [way(Rule, LeftName, RightName)|Ways]) :-
    ( Left == 0 -> LeftName = none ; LeftName = all(Left) ),
    ( Right == 0 -> RightName = none ; RightName = all(Right) ),
    whole_ways(Old, Ways).

%   The ways of a selection. No tree is built by two of them.

selected_way(some(Id, Want, Daughters0), Setting, way(Rule, LeftName, RightName)) :-
    Setting = Nodes-target(Ids, _, _, How),
    arg(Id, Nodes, node(_, From, _, _, Ways)),
    ( memberchk(Id, Ids) -> Wanted = How ; Wanted = elsewhere ),
    member(way(Rule, Left, Right), Ways),
    outcome(Wanted, Rule, Daughters0, Outcome, Daughters),
    below(Want, Outcome, Below),
    ( Left == 0 -> Middle = From ; arg(Left, Nodes, node(_, _, Middle, _, _)) ),
    divided(Daughters, From, Middle, LeftDaughters, RightDaughters),
    sides(Below, LeftWant, RightWant),
    side(Left, LeftWant, LeftDaughters, Setting, LeftName),
    side(Right, RightWant, RightDaughters, Setting, RightName).

%   outcome(+How, +Rule, +Daughters0, -Outcome, -Daughters): a way of Rule with
%   such Daughters is the target (`hit`), or is not (`miss`).

outcome(elsewhere, _, Daughters, miss, Daughters).
outcome(anyhow, _, _, hit, free).
outcome(built(Rule, Ends), Rule, _, hit, only(Ends)).
outcome(built(Wanted, Ends), Rule, _, miss, Daughters) :-
    ( Rule == Wanted -> Daughters = except([Ends]) ; Daughters = free ).

%   below(+Want, +Outcome, -Below): what the daughters together must then be.

below(any, _, any).
below(with, hit, any).
below(with, miss, with).
below(without, miss, without).
below(lowest, hit, without).

sides(any, any, any).
sides(with, with, any).
sides(with, without, with).
sides(without, without, without).

%   Share a limit on the daughters between the two sides of a way. A sequence
%   is none of the excepted ones if it begins like some and goes on otherwise,
%   or if it begins like none.

divided(free, _, _, free, free).
divided(only(Ends), From, Middle, only(Before), only(After)) :-
    cut_at(Ends, From, Middle, Before, After).
divided(except(Excepted), From, Middle, Left, Right) :-
    findall(Before-After,
            ( member(Ends, Excepted), cut_at(Ends, From, Middle, Before, After) ),
            Cuts),
    findall(Before, member(Before-_, Cuts), Beginnings0),
    sort(Beginnings0, Beginnings),
    (   member(Before, Beginnings),
        findall(After, member(Before-After, Cuts), Endings),
        Left-Right = only(Before)-except(Endings)
    ;   Left-Right = except(Beginnings)-free
    ).

cut_at(Ends, From, Middle, Before, After) :-
    append(Before, After, Ends),
    last([From|Before], Middle).

%   side(+Id, +Want, +Daughters, +Setting, -Name) names a selection in its
%   simplest form, and fails if it plainly has no tree.

side(Id, Want0, Daughters0, Nodes-target(_, First, Last, _), Name) :-
    (   Id == 0
    ->  Want0 \== with,
        allows(Daughters0, []),
        Name = none
    ;   arg(Id, Nodes, node(Label, From, To, _, _)),
        (   Label == part,
            Daughters0 \== except([])
        ->  Daughters = Daughters0
        ;   allows(Daughters0, [To]),
            Daughters = free
        ),
        (   From =< First,
            Last =< To,
            Label \= word(_)
        ->  Want = Want0
        ;   Want0 \== with,
            Want = any
        ),
        (   Want-Daughters == any-free
        ->  Name = all(Id)
        ;   Name = some(Id, Want, Daughters)
        )
    ).

allows(free, _).
allows(only(Ends), Ends).
allows(except(Excepted), Ends) :-
    \+ memberchk(Ends, Excepted).
