:- module(hornparse_unavoidable,
          [ unavoidable_groups/3        % +Nodes, +Groups, -Unavoidable
          ]).
:- set_prolog_flag(optimise, true).
:- use_module(library(apply), [foldl/4, maplist/2]).
:- use_module(library(lists), [member/2, nth0/3]).
:- use_module('../../support/arrays', [filled_array/3]).
:- use_module('../../engine/packed/node_order', [node_layers/2]).

/** <module> The constituents that every tree has

Counts cannot tell this where they are infinite. But all trees of a node have
the node itself, and whatever each of its ways has on one side or the other.
These sets are computed from the words up, as integers with a bit for each
constituent. On a cycle they start full, as -1, and shrink until they hold.
*/

%!  unavoidable_groups(+Nodes, +Groups:list, -Unavoidable:list) is det.
%
%   Unavoidable are those terms `group(From, To, Name, Ids)` among Groups of
%   which every tree has a node.

unavoidable_groups(Nodes, Groups, Unavoidable) :-
    functor(Nodes, _, Size),
    filled_array(Size, none, Bits),
    forall(( nth0(Bit, Groups, group(_, _, _, Ids)), member(Id, Ids) ),
           nb_setarg(Id, Bits, Bit)),
    filled_array(Size, -1, Sets),
    node_layers(Nodes, Layers),
    maplist(shrink_layer(Nodes, Bits, Sets), Layers),
    arg(1, Sets, Always),               % node 1 is the root
    findall(Group, ( nth0(Bit, Groups, Group), getbit(Always, Bit) =:= 1 ), Unavoidable).

shrink_layer(Nodes, Bits, Sets, Layer) :-
    (   Layer = cycle(Ids)
    ->  foldl(shrink(Nodes, Bits, Sets), Ids, false, Changed),
        ( Changed == true -> shrink_layer(Nodes, Bits, Sets, Layer) ; true )
    ;   shrink(Nodes, Bits, Sets, Layer, false, _)
    ).

shrink(Nodes, Bits, Sets, Id, Changed0, Changed) :-
    arg(Id, Nodes, node(_, _, _, _, Ways)),
    ( Ways == [] -> Below = 0 ; foldl(common(Sets), Ways, -1, Below) ),
    arg(Id, Bits, Bit),
    ( Bit == none -> Set = Below ; Set is Below \/ 1 << Bit ),
    (   arg(Id, Sets, Set)
    ->  Changed = Changed0
    ;   setarg(Id, Sets, Set),
        Changed = true
    ).

common(Sets, way(_, Left, Right), Common0, Common) :-
    ( Left == 0 -> OfLeft = 0 ; arg(Left, Sets, OfLeft) ),
    ( Right == 0 -> OfRight = 0 ; arg(Right, Sets, OfRight) ),
    Common is Common0 /\ (OfLeft \/ OfRight).
