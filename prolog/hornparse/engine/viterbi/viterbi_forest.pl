:- module(hornparse_viterbi_forest,
          [ chart_forest/3              % +Chart, +Margin, -Root
          ]).
:- set_prolog_flag(optimise, true).
:- use_module(viterbi_trees, [chart_root/2, node_ways/3]).

/** <module> The part of a Viterbi chart that good trees pass through

A richer model cannot afford the whole chart, and a list of the 50 best trees of a
long sentence varies only five or six of its choices. This forest has every way that
is used by some tree within a margin of the best (Huang 2008): a few hundred ways,
which combine to millions of trees. Its nodes are shared, and may form cycles:

    vertex(Node, Edges, slack(Slack), Free)

Node is as in viterbi_trees.pl. Slack is by how much the best tree through Node is
dearer than the best of all. Free is a variable for the caller. An edge is
`edge(Loss, Way, Children)`, where Loss is by how much Way is dearer than the best
of Node's. Children are vertices, or unbound if the edge is not in the forest.
*/

%!  chart_forest(+Chart, +Margin:integer, -Root) is semidet.
%
%   Root is the vertex of the start symbol over all words. Margin is a cost.
%   Fails if Chart has no tree.

chart_forest(Chart, Margin, Root) :-
    chart_root(Chart, Node),
    Node = node(_, _, Length),
    Size is (Length + 1) ** 2,
    compound_name_arity(Known, spans, Size),
    Forest = forest(Chart, Margin, Length, Known),
    vertex(Forest, Node, Root),
    reach(Root, 0, Forest).

%   Known has for each span an open list of its vertices so far.

vertex(forest(Chart, Margin, Length, Known), Node, Vertex) :-
    Node = node(_, From, To),
    Place is From * (Length + 1) + To + 1,
    arg(Place, Known, Vertices),
    Vertex = vertex(Node, Edges, Slack, _),
    memberchk(Vertex, Vertices),
    (   var(Edges)
    ->  node_ways(Chart, Node, Ways),
        ( Ways = [Best-_|_] -> edges(Ways, Best, Margin, Edges) ; Edges = [] ),
        Slack = slack(Margin + 1)
    ;   true
    ).

edges(Ways, Best, Margin, Edges) :-
    (   Ways = [Cost-Way|Dearer],
        Loss is Cost - Best,
        Loss =< Margin
    ->  Edges = [edge(Loss, Way, _)|Later],
        edges(Dearer, Best, Margin, Later)
    ;   Edges = []
    ).

%   A vertex that is reached again with less slack may let more of its edges in.

reach(vertex(_, Edges, Least, _), Slack, Forest) :-
    Least = slack(Old),
    (   Slack < Old
    ->  setarg(1, Least, Slack),
        follow(Edges, Slack, Forest)
    ;   true
    ).

follow(Edges, Slack, Forest) :-
    (   Edges = [edge(Loss, way(_, Nodes), Children)|Dearer],
        Forest = forest(_, Margin, _, _),
        Total is Slack + Loss,
        Total =< Margin
    ->  ( var(Children) -> vertices(Nodes, Forest, Children) ; true ),
        reach_all(Children, Total, Forest),
        follow(Dearer, Slack, Forest)
    ;   true
    ).

vertices([], _, []).
vertices([Node|Nodes], Forest, [Vertex|Vertices]) :-
    vertex(Forest, Node, Vertex),
    vertices(Nodes, Forest, Vertices).

reach_all([], _, _).
reach_all([Vertex|Vertices], Slack, Forest) :-
    reach(Vertex, Slack, Forest),
    reach_all(Vertices, Slack, Forest).
