:- module(hornparse_viterbi_trees,
          [ chart_tree/4,               % +Chart, +Words, -Tree, -Cost
            chart_root/2,               % +Chart, -Node
            node_ways/3                 % +Chart, +Node, -Ways
          ]).
:- set_prolog_flag(optimise, true).
:- use_module(library(lists), [reverse/2]).
:- use_module('../packed/k_best', [cheapest_choices/5]).
:- use_module(viterbi_chart, [span_cost/5, kept_span/5]).

/** <module> The trees of a Viterbi chart, cheapest first

The chart has no back pointers. The _ways_ to build a node `node(Symbol, From,
To)` are worked out when a tree first passes through it, and k_best.pl chooses
among them. A way is `way(word(Cost), [])` or `way(rule(Cost), Children)`, with the
cost of that word or rule alone.
*/

%!  chart_tree(+Chart, +Words:list, -Tree, -Cost:integer) is nondet.
%
%   Tree is a tree of the start symbol over Words. A node of a symbol `hidden(_)`
%   gives way to its children, and one of `marked(Label, _)` is labelled Label.

chart_tree(Chart, Words, Tree, Cost) :-
    chart_root(Chart, Root),
    Chart = chart(Tables, _, _),
    get_dict(symbols, Tables, Symbols),
    whole_cost(Chart, Root, Best),
    setup_call_cleanup(
        trie_new(Known),
        cheapest_choices(ways(Chart-Known), Root, Best, Cost, Ways),
        trie_destroy(Known)),
    nodes([Root], Symbols, Ways, [], Words, [], [Tree], []).

%!  chart_root(+Chart, -Node) is semidet.
%
%   Node is the start symbol over all words. Fails if Chart has no tree.

chart_root(Chart, Root) :-
    Chart = chart(Tables, Entries, _),
    get_dict(start, Tables, Start),
    compound_name_arity(Entries, _, Length),
    Root = node(Start, 0, Length),
    whole_cost(Chart, Root, _).

ways(Chart-Known, Node, Ways) :-
    (   trie_lookup(Known, Node, Found)
    ->  Ways = Found
    ;   node_ways(Chart, Node, Ways),
        trie_insert(Known, Node, Ways)
    ).

%!  node_ways(+Chart, +Node, -Ways:list(pair)) is det.
%
%   Ways has Cost-Way for each way to build Node, the cheapest first. Ties are
%   common, since moving a modifier often leaves the same rules. They go to the
%   shorter left child, which attaches the modifier low.

node_ways(Chart, Node, Ways) :-
    findall(Cost-Way, way(Chart, Node, Way, Cost), Unsorted),
    reverse(Unsorted, ShortestFirst),
    keysort(ShortestFirst, Ways).

way(chart(_, Entries, _), node(Symbol, From, To), way(word(Cost), []), Cost) :-
    To =:= From + 1,
    arg(To, Entries, Pairs),
    memberchk(Symbol-Cost, Pairs).
way(Chart, node(Symbol, From, To), way(rule(Own), Children), Cost) :-
    Chart = chart(Tables, _, _),
    tables{bodies:Bodies, empty:Empty} :< Tables,
    arg(Symbol, Bodies, Rules),
    row_costs(Chart, From, Costs),
    promising(Rules, Costs, Empty, Body, Own),
    children(Body, Chart, Empty, From, To, Children, Below),
    Cost is Own + Below.

%   Most rules begin with a symbol that never came up here: pass them quickly.

promising([Body0-Own0|Rules], Costs, Empty, Body, Own) :-
    (   Body0 = [First|_],
        arg(First, Costs, Known),
        \+ compound(Known),
        arg(First, Empty, Cost),
        Cost == none
    ->  promising(Rules, Costs, Empty, Body, Own)
    ;   Body = Body0,
        Own = Own0
    ;   promising(Rules, Costs, Empty, Body, Own)
    ).

%   After the last word there is no row, and only empty symbols can stand.

row_costs(chart(Tables, _, Rows), From, Costs) :-
    First is From + 1,
    (   arg(First, Rows, row(Own, _, _))
    ->  Costs = Own
    ;   get_dict(empty, Tables, Costs)
    ).

children([], _, _, At, At, [], 0).
children([B|Rest], Chart, Empty, From, To, Children, Cost) :-
    (   Rest = [C]
    ->  Children = [node(B, From, Middle), node(C, Middle, To)],
        split(Chart, Empty, B, C, From, Middle, To, Left, Right),
        Cost is Left + Right
    ;   Children = [node(B, From, To)],
        whole_cost(Chart, node(B, From, To), Cost)
    ).

split(Chart, _, B, C, From, Middle, To, Left, Right) :-
    kept_span(Chart, B, From, Middle, Left),
    Middle < To,
    span_cost(Chart, C, Middle, To, Right),
    integer(Right).
split(Chart, Empty, B, C, From, From, To, Left, Right) :-
    arg(B, Empty, Left),
    integer(Left),
    whole_cost(Chart, node(C, From, To), Right).
split(Chart, Empty, B, C, From, To, To, Left, Right) :-
    arg(C, Empty, Right),
    integer(Right),
    From < To,
    whole_cost(Chart, node(B, From, To), Left).

%   Unary rules apply before the beam does, so here a pruned span counts.

whole_cost(Chart, node(Symbol, From, To), Cost) :-
    (   From =:= To
    ->  Chart = chart(Tables, _, _),
        get_dict(empty, Tables, Empty),
        arg(Symbol, Empty, Cost),
        integer(Cost)
    ;   span_cost(Chart, Symbol, From, To, Found),
        (   Found = pruned(Own)
        ->  Cost = Own
        ;   Cost = Found
        )
    ).

nodes([], _, Ways, Ways, Words, Words, Trees, Trees).
nodes([node(Number, _, _)|Nodes], Symbols, [way(Kind, Below)|Ways0], Ways,
      Words0, Words, Trees0, Trees) :-
    arg(Number, Symbols, Symbol),
    shown(Symbol, Children, Tail, Trees0, Trees1),
    (   Kind = word(_)
    ->  Words0 = [Word|Words1],
        Children = [Word|Tail],
        Ways1 = Ways0
    ;   nodes(Below, Symbols, Ways0, Ways1, Words0, Words1, Children, Tail)
    ),
    nodes(Nodes, Symbols, Ways1, Ways, Words1, Words, Trees1, Trees).

shown(hidden(_), Children, Tail, Children, Tail) :- !.
shown(marked(Label, _), Children, [], [tree(Label, Children)|Trees], Trees) :- !.
shown(Label, Children, [], [tree(Label, Children)|Trees], Trees).
