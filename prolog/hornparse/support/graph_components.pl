:- module(hornparse_components,
          [ strong_components/3         % +Successors, -Components, -ComponentOf
          ]).
:- set_prolog_flag(optimise, true).

/** <module> Strongly connected components, by Tarjan's algorithm

library(ugraphs) has only the transitive closure, which is too slow for the
thousands of categories of a real grammar.
*/

%!  strong_components(+Successors, -Components:list, -ComponentOf) is det.
%
%   Argument I of the array Successors lists the nodes that node I points to.
%   Components are lists of nodes; each comes after all that it points to.
%   Argument I of ComponentOf is the place of I's component in Components.

strong_components(Successors, Components, ComponentOf) :-
    compound_name_arity(Successors, _, Size),
    compound_name_arity(ComponentOf, array, Size),
    compound_name_arity(Order, array, Size),
    roots(1, Size, graph(Successors, Order, ComponentOf),
          walk(1, [], 1, Components), walk(_, _, _, [])).

%   A depth-first walk gives each node an Order when it first gets there, and puts it
%   on a stack. A node that leads back to no earlier one on the stack is the first of
%   its component, which is then all that lies above it. The state is
%   walk(NextOrder, Stack, NextComponent, OpenEndOfComponents).

roots(Node, Size, Graph, Walk0, Walk) :-
    (   Node > Size
    ->  Walk = Walk0
    ;   lowest([Node], Graph, 0, _, Walk0, Walk1),
        Next is Node + 1,
        roots(Next, Size, Graph, Walk1, Walk)
    ).

%   Low is the earliest node still on the stack that the nodes lead to.

lowest([], _, Low, Low, Walk, Walk).
lowest([Node|Nodes], Graph, Low0, Low, Walk0, Walk) :-
    Graph = graph(_, Order, ComponentOf),
    arg(Node, Order, Visited),
    arg(Node, ComponentOf, Component),
    (   var(Visited)
    ->  visit(Node, Visited, Graph, Reached, Walk0, Walk1),
        Low1 is min(Low0, Reached)
    ;   Walk1 = Walk0,
        (   var(Component)
        ->  Low1 is min(Low0, Visited)
        ;   Low1 = Low0
        )
    ),
    lowest(Nodes, Graph, Low1, Low, Walk1, Walk).

visit(Node, Order, Graph, Low, walk(Order, Stack, Number, Found), Walk) :-
    Graph = graph(Successors, _, ComponentOf),
    arg(Node, Successors, Nodes),
    Next is Order + 1,
    lowest(Nodes, Graph, Order, Low,
           walk(Next, [Node|Stack], Number, Found), Walk1),
    (   Low =:= Order
    ->  Walk1 = walk(Next1, Stack1, Number1, [Component|Found1]),
        pop(Stack1, Node, Number1, ComponentOf, Component),
        Number2 is Number1 + 1,
        Walk = walk(Next1, Stack, Number2, Found1)
    ;   Walk = Walk1
    ).

pop([Node|Stack], Last, Number, ComponentOf, [Node|Nodes]) :-
    arg(Node, ComponentOf, Number),
    (   Node == Last
    ->  Nodes = []
    ;   pop(Stack, Last, Number, ComponentOf, Nodes)
    ).
