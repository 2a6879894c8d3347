:- module(hornparse_agreement,
          [ same_trees/2,               % +Graph1, +Graph2
            tree_difference/4           % +Grammar, +Graph, +Reference, -Problem
          ]).
:- use_module(library(aggregate), [aggregate_all/3]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module(library(ordsets), [ord_subtract/3]).
:- use_module(library(varnumbers), [varnumbers/2]).
:- use_module('../../grammar/labels', [shown_items/3]).

/** <module> Whether two forests hold the same trees

There may be too many to list. So the forests must have the same count, and
the same constituents with the same daughters. One that has only what a
fully packed forest has, and as many trees, has the same trees.

The graphs are as in engine/forest.pl. A _place_ is `at(Label, From, To)`.
*/

%!  same_trees(+Graph1, +Graph2) is semidet.
%
%   The graphs agree.

same_trees(graph(Count, Nodes1), graph(Count, Nodes2)) :-
    (   Count == 0
    ->  true
    ;   maplist(links, [Nodes1, Nodes2], [Links1, Links2]),
        Links1 == Links2
    ).

%!  tree_difference(+Grammar, +Graph, +Reference, -Problem) is det.
%
%   Problem is a message that says how Graph differs from Reference, the engine's
%   graph. It names the smallest constituent that only one of them has, or has
%   with some daughter, since that is nearest to the fault.

tree_difference(Grammar, graph(Count, Nodes), graph(Expected, Right),
                other_trees(Count, Expected, Detail)) :-
    maplist(links, [Nodes, Right], [Own, Wanted]),
    (   Count \== 0,
        member(Side-Links-Others, [extra-Own-Wanted, missing-Wanted-Own]),
        ord_subtract(Links, Others, Lone),
        aggregate_all(min(Rank, Link), ( member(Link, Lone), link_rank(Link, Rank) ),
                      min(_, Mother0-Daughter0))
    ->  maplist(shown_place(Grammar), [Mother0, Daughter0], [Mother, Daughter]),
        Detail =.. [Side, Mother, Daughter]
    ;   Detail = none
    ).

link_rank(at(_, From, To)-Daughter, Rank) :-
    ( Daughter == none -> Rank is 2 * (To - From) ; Rank is 2 * (To - From) + 1 ).

shown_place(Grammar, Place, Shown) :-
    (   Place = at(Numbered, From, To)
    ->  varnumbers(Numbered, Label),
        shown_items(Grammar, [Label], [Item]),
        Shown = at(Item, From, To)
    ;   Shown = none
    ).

%   A link is the place of a constituent, and `none` or that of a daughter.
%   Listing whole rows of daughters would be exponential in the length of a rule.

links(nodes, []) :-
    !.
links(Nodes, Links) :-
    compound_name_arguments(Nodes, _, List),
    maplist(signature, List, Signatures),
    compound_name_arguments(Names, names, Signatures),
    compound_name_arity(Nodes, _, Size),
    compound_name_arity(Memo, memo, Size),
    maplist(daughters(Nodes, Memo), List, Rows),
    compound_name_arguments(Daughters, daughters, Rows),
    findall(Mother-Daughter,
            ( arg(Id, Nodes, node(cat(_), _, _, _, _)),
              arg(Id, Names, Mother),
              arg(Id, Daughters, Row),
              (   Daughter = none
              ;   member(Child, Row),
                  arg(Child, Names, Daughter)
              )
            ),
            Links0),
    sort(Links0, Links).

signature(node(Label, From, To, _, _), Signature) :-
    copy_term(at(Label, From, To), Signature, _),
    numbervars(Signature, 0, _).

%   The daughters of a node are found through its parts, each part once.

daughters(Nodes, Memo, node(_, _, _, _, Ways), Daughters) :-
    sides(Ways, Nodes, Memo, Found, []),
    sort(Found, Daughters).

sides([], _, _, Found, Found).
sides([way(_, Left, Right)|Ways], Nodes, Memo, Found0, Found) :-
    side(Left, Nodes, Memo, Found0, Found1),
    side(Right, Nodes, Memo, Found1, Found2),
    sides(Ways, Nodes, Memo, Found2, Found).

side(Id, Nodes, Memo, Found0, Found) :-
    (   Id == 0
    ->  Found0 = Found
    ;   arg(Id, Nodes, Node),
        Node = node(part, _, _, _, _)
    ->  arg(Id, Memo, Known),
        ( var(Known) -> daughters(Nodes, Memo, Node, Known) ; true ),
        append(Known, Found, Found0)
    ;   Found0 = [Id|Found]
    ).
