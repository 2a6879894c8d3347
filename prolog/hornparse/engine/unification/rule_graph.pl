:- module(hornparse_rule_graph,
          [ rule_graph/4,               % +Rules, +Module, -Numbered, -Graph
            start_sets/5,               % +Graph, +Module, +Start, -Predicted, -Ending
            word_sets/5,                % +Graph, +Module, +Word, -Begun, -Ending
            predicted_by/3,             % +Graph, +Daughters, -Predicted
            opened_by/3,                % +Graph, +Head, -Daughters
            everything/2                % +Graph, -Set
          ]).
:- set_prolog_flag(optimise, true).
:- use_module(library(apply), [foldl/4, maplist/3]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module('../../support/arrays', [pairs_array/3]).
:- use_module('../../support/horn_models', [derivable/2]).
:- use_module('../context_free/bit_sets', [closure/3, closure_table/4]).

/** <module> Which rules can follow which, to judge by all their features

A parser that works from the words up builds much that no sentence can use. The
names of the categories rule out little of that: a grammar may have one name for
every kind of verb phrase. So the filter here goes by whole patterns.

Each distinct head of a rule, and each distinct daughter, is a node. A daughter
_fits_ the heads that it unifies with. A word is a daughter `[Word]`. From

    s --> np(N), vp(N).     vp(sg) --> [hoots].     vp(inf) --> [hoot].
    vp(N) --> modal(N), vp(inf).

it follows that only the second rule for `vp` is wanted after a modal. The parser
asks for three sets, each a big integer with a bit for each node:

  - _predicted_: the heads that can begin here, given the daughters that wait here
  - _begun_: the daughters that can begin with the next word
  - _ending_: the heads that can end just before the next word

Each is a union over the nodes that some node reaches (context_free/bit_sets.pl).
An _opener_ is a daughter with only empty ones before it in its rule, and a
_closer_ one with only such after it.

    graph(Size, Predicts, Begins, Ends, Opened)

The nodes are numbered from 1 to Size. In Ends, node Size + N stands for "ends
where node N ends". Opened has for each head the first daughters that it fits.
The patterns are facts head/2 and daughter/2 in a module.
*/

%!  rule_graph(+Rules:list, +Module, -Numbered:list, -Graph) is det.
%
%   Rules are terms `rule(Id, Head, Body, Identity)`. Numbered has a pair
%   HeadNode-DaughterNodes for each.

rule_graph(Rules, Module, Numbered, graph(Size, Predicts, Begins, Ends, Opened)) :-
    dynamic([Module:head/2, Module:daughter/2]),
    setup_call_cleanup(
        trie_new(Known),
        ( Nodes = nodes(Known, Module),
          forall(( member(rule(_, Head, Body, _), Rules), symbols(Body, [_|Inner]),
                   Inner \== []
                 ),                     % these come first, so that their sets are narrow
                 ( node(Nodes, head, Head, _), maplist(node(Nodes, daughter), Inner, _) )),
          maplist(rule_nodes(Nodes), Rules, Numbered),
          trie_property(Known, value_count(Size))
        ),
        trie_destroy(Known)),
    findall(Daughter-Head,
            ( Module:daughter(Pattern, Daughter), Module:head(Pattern, Head) ),
            Fits),
    sort(Numbered, Shapes),
    findall(Daughter-[Head], member(Daughter-Head, Fits), Implications, Shapes),
    derivable(Implications, Empty),
    findall(Node-empty, member(Node, Empty), Marks),
    pairs_array(Marks, Size, Nullable),
    findall(Link, ( member(Shape, Shapes), link(Shape, Nullable, Link) ), Links),
    findall(Head-Head, Module:head(_, Head), Heads),
    findall(Node-Node, ( member(_-[_|Inner], Shapes), member(Node, Inner) ), Waiting0),
    sort(Waiting0, Waiting),
    findall(Head-Opener, member(opener(Head, Opener), Links), Downward, Fits),
    findall(To-From, member(From-To, Downward), Upward),
    findall(Edge, ending_edge(Size, Fits, Links, Edge), Sideways, Upward),
    findall(Node-Head, ( member(Head-_, Heads), Node is Size + Head ), Endings),
    findall(First-first, member(_-[First|_], Shapes), Firsts),
    pairs_array(Firsts, Size, IsFirst),
    findall(Head-First, ( member(First-Head, Fits), arg(First, IsFirst, [_]) ), Openings),
    pairs_array(Openings, Size, Opened),
    Double is 2 * Size,
    table(Size, Downward, Heads, Predicts),
    table(Size, Upward, Waiting, Begins),
    table(Double, Sideways, Endings, Ends).

symbols([], []).
symbols([Item|Items], Symbols0) :-
    (   Item = cat(Category)
    ->  Symbols0 = [Category|Symbols]
    ;   Item = word(Word)
    ->  Symbols0 = [[Word]|Symbols]
    ;   Symbols0 = Symbols
    ),
    symbols(Items, Symbols).

rule_nodes(Nodes, rule(_, Head, Body, _), HeadNode-DaughterNodes) :-
    node(Nodes, head, Head, HeadNode),
    symbols(Body, Symbols),
    maplist(node(Nodes, daughter), Symbols, DaughterNodes).

node(nodes(Known, Module), Role, Pattern, Node) :-
    (   trie_lookup(Known, Role-Pattern, Found)
    ->  Node = Found
    ;   trie_property(Known, value_count(Last)),
        Node is Last + 1,
        trie_insert(Known, Role-Pattern, Node),
        Fact =.. [Role, Pattern, Node],
        assertz(Module:Fact)
    ).

link(Head-Daughters, Nullable, Link) :-
    append(Before, [Daughter|After], Daughters),
    (   all_empty(Before, Nullable),
        Link = opener(Head, Daughter)
    ;   all_empty(After, Nullable),
        Link = closer(Head, Daughter)
    ;   append(Between, [Right|_], After),
        all_empty(Between, Nullable),
        Link = neighbours(Daughter, Right)
    ).

all_empty([], _).
all_empty([Node|Nodes], Nullable) :-
    arg(Node, Nullable, Marks),
    Marks \== [],
    all_empty(Nodes, Nullable).

ending_edge(Size, Fits, Links, From-To) :-
    (   member(neighbours(Left, From), Links),
        To is Size + Left
    ;   ( member(Mother-Last, Fits) ; member(closer(Mother, Last), Links) ),
        From is Size + Mother,
        To is Size + Last
    ).

table(Size, Edges, Members, Table) :-
    pairs_array(Edges, Size, Successors),
    pairs_array(Members, Size, Own),
    ( Size =< 20_000 -> When = now ; When = later ),
    closure_table(Successors, Own, When, Table).

%!  start_sets(+Graph, +Module, +Start, -Predicted, -Ending) is det.
%
%   These heads can begin a category with the name of Start, and these can end it.

start_sets(graph(Size, Predicts, _, Ends, _), Module, Start, Predicted, Ending) :-
    functor(Start, Name, Arity),
    functor(General, Name, Arity),
    findall(Head, Module:head(General, Head), Heads),
    united(Heads, Predicts, Predicted),
    maplist(plus(Size), Heads, Lasts),
    united(Lasts, Ends, Ending).

%!  word_sets(+Graph, +Module, +Word, -Begun, -Ending) is det.
%
%   Word can begin the daughters Begun, and follow the heads Ending.

word_sets(graph(_, _, Begins, Ends, _), Module, Word, Begun, Ending) :-
    findall(Daughter, Module:daughter([Word], Daughter), Daughters),
    united(Daughters, Begins, Begun),
    united(Daughters, Ends, Ending).

%!  predicted_by(+Graph, +Daughters:list, -Predicted) is det.
%
%   Predicted has the heads that can begin one of Daughters.

predicted_by(graph(_, Predicts, _, _, _), Daughters, Predicted) :-
    sort(Daughters, Distinct),
    united(Distinct, Predicts, Predicted).

%!  opened_by(+Graph, +Head:integer, -Daughters:list) is det.
%
%   A category made by a rule with this Head can be one of these first Daughters.

opened_by(graph(_, _, _, _, Opened), Head, Daughters) :-
    arg(Head, Opened, Daughters).

%!  everything(+Graph, -Set) is det.
%
%   Set has every node.

everything(graph(Size, _, _, _, _), Set) :-
    Set is 2 << Size - 1.

united(Nodes, Table, Set) :-
    foldl(with_closure(Table), Nodes, 0, Expression),
    Set is Expression.

with_closure(Table, Node, Expression, Expression \/ Set) :-
    closure(Table, Node, Set).
