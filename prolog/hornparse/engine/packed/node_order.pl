:- module(hornparse_node_order,
          [ node_layers/2               % +Nodes, -Layers
          ]).
:- use_module(library(apply), [maplist/3]).
:- use_module('../../support/graph_components', [strong_components/3]).

/** <module> The nodes of a forest, from the words up

Whatever is computed for a node from its daughters, such as a price or a
probability, needs the daughters first. Only on a cycle is there no such order.
*/

%!  node_layers(+Nodes, -Layers:list) is det.
%
%   A layer is the number of a node, or `cycle(Numbers)` for nodes that are
%   built from one another. Each comes after all that it is built from.

node_layers(Nodes, Layers) :-
    Nodes =.. [_|List],
    maplist(node_children, List, Rows),
    compound_name_arguments(Children, array, Rows),
    strong_components(Children, Components, _),
    maplist(layer(Children), Components, Layers).

node_children(node(_, _, _, _, Ways), Children) :-
    sides(Ways, Sides),
    sort([0|Sides], [0|Children]).

sides([], []).
sides([way(_, Left, Right)|Ways], [Left, Right|Sides]) :-
    sides(Ways, Sides).

layer(Children, Ids, Layer) :-
    (   Ids = [Id],
        arg(Id, Children, Own),
        \+ memberchk(Id, Own)
    ->  Layer = Id
    ;   Layer = cycle(Ids)
    ).
