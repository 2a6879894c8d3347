:- module(hornparse_agreement,
          [ same_trees/2                % +Graph1, +Graph2
          ]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [append/3, member/2]).

/** <module> Whether two forests hold the same trees

There may be too many to list. So the forests must have the same count, and
the same constituents with the same daughters. One that has only what a
fully packed forest has, and as many trees, has the same trees.
*/

%!  same_trees(+Graph1, +Graph2) is semidet.
%
%   The graphs (see engine/forest.pl) agree.

same_trees(graph(Count, Nodes1), graph(Count, Nodes2)) :-
    (   Count == 0
    ->  true
    ;   maplist(links, [Nodes1, Nodes2], [Links1, Links2]),
        Links1 == Links2
    ).

%   A link is a constituent and one of its daughters. Listing whole rows of
%   daughters would be exponential in the length of a rule.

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
        arg(1, Node, part)
    ->  arg(Id, Memo, Known),
        ( var(Known) -> daughters(Nodes, Memo, Node, Known) ; true ),
        append(Known, Found, Found0)
    ;   Found0 = [Id|Found]
    ).
