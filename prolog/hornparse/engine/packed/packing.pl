:- module(hornparse_packing,
          [ pack_graph/3,               % :Describe, +Root, -Graph
            derivations_graph/3         % +Derivations, +Length, -Graph
          ]).
:- use_module(library(apply), [foldl/4, foldl/5]).
:- use_module(library(lists), [member/2]).

/** <module> A forest from another parser's chart or trees

A forest (see engine/forest.pl) is an array of numbered nodes, each with its count
of trees. A parser need not build that itself. It gives its nodes names of its own
choosing, and says for a name what that node is made of. pack_graph/3 walks down
from the root, numbers the nodes that it meets, and counts on the way back.
*/

:- meta_predicate pack_graph(5, +, -).

%!  pack_graph(:Describe, +Root, -Graph) is det.
%
%   Graph (see engine/forest.pl) has the nodes that can be reached from Root. A node
%   is named by any term but `none`; variants name the same node.
%   call(Describe, Name, Label, From, To, Ways) gives its fields, with names
%   or `none` for the sides of its ways. Every node but Root must have a tree.

pack_graph(Describe, Root, Graph) :-
    setup_call_cleanup(
        trie_new(Ids),
        visit(Root, _, Count, packing(Describe, Ids, Cyclic), 1-List, _-[]),
        trie_destroy(Ids)),
    compound_name_arguments(Nodes, nodes, List),
    (   Cyclic == true
    ->  Graph = graph(inf, Nodes)
    ;   Count =:= 0
    ->  Graph = graph(0, nodes)
    ;   Graph = graph(Count, Nodes)
    ).

%   The trie has a node's number under node(Name) from the start of its first visit,
%   and its count under count(Id) from the end. To meet a node that has a number
%   but no count is to have gone round a cycle. The state is the next number, and
%   the open end of the list of nodes.

visit(Name, Id, Count, Packing, Next-Nodes0, State) :-
    Packing = packing(Describe, Ids, Cyclic),
    (   Name == none
    ->  Id-Count = 0-1,
        State = Next-Nodes0
    ;   trie_lookup(Ids, node(Name), Id)
    ->  State = Next-Nodes0,
        (   trie_lookup(Ids, count(Id), Count)
        ->  true
        ;   Cyclic-Count = true-1
        )
    ;   Id = Next,
        trie_insert(Ids, node(Name), Id),
        once(call(Describe, Name, Label, From, To, Named)),
        Nodes0 = [node(Label, From, To, Count, Ways)|Nodes],
        Next1 is Next + 1,
        (   Label = word(_)
        ->  Count0 = 1
        ;   Count0 = 0
        ),
        foldl(visit_way(Packing), Named, Ways,
              Count0-(Next1-Nodes), Count-State),
        trie_insert(Ids, count(Id), Count)
    ).

visit_way(Packing, way(Rule, LeftName, RightName), way(Rule, Left, Right),
          Count0-State0, Count-State) :-
    visit(LeftName, Left, LeftCount, Packing, State0, State1),
    visit(RightName, Right, RightCount, Packing, State1, State),
    Count is Count0 + LeftCount * RightCount.

%!  derivations_graph(+Derivations:list, +Length:integer, -Graph) is det.
%
%   Graph has just these Derivations of a sentence of Length words, each
%   once and in this order. It shares equal subtrees and adds no tree.

derivations_graph(Derivations, Length, Graph) :-
    setup_call_cleanup(
        ( trie_new(Ids), trie_new(Fields) ),
        ( Table = table(Ids, Fields),
          findall(way(0, none, Id),
                  ( member(Derivation, Derivations),
                    intern_child(Table, Derivation, Id, 0, _),
                    trie_insert(Ids, root(Id), Id)
                  ),
                  Ways),
          pack_graph(interned(Fields, Length, Ways), root, Graph)
        ),
        ( trie_destroy(Ids), trie_destroy(Fields) )).

%   Equal subtrees over the same words get the same number. Each node has just one
%   way, so only the root has a choice, and no new combinations arise.

intern_child(Table, Child, Id, From, To) :-
    (   Child = by(Rule, Category, Children)
    ->  foldl(intern_sister(Table, From), Children, none-From, Run-To),
        intern(Table, node(cat(Category), From, To, [way(Rule, none, Run)]), Id)
    ;   To is From + 1,
        intern(Table, node(word(Child), From, To, []), Id)
    ).

intern_sister(Table, From, Child, Left-Middle, Run-To) :-
    intern_child(Table, Child, Right, Middle, To),
    (   Left == none
    ->  Run = Right
    ;   intern(Table, node(part, From, To, [way(0, Left, Right)]), Run)
    ).

intern(table(Ids, Fields), Node, Id) :-
    (   trie_lookup(Ids, Node, Id)
    ->  true
    ;   trie_property(Fields, value_count(Id)),
        trie_insert(Ids, Node, Id),
        trie_insert(Fields, Id, Node)
    ).

interned(_, Length, Ways, root, part, 0, Length, Ways).
interned(Fields, _, _, Id, Label, From, To, Ways) :-
    trie_lookup(Fields, Id, node(Label, From, To, Ways)).
