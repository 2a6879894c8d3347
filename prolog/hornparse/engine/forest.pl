:- module(hornparse_forest,
          [ forest_count/2,             % +Forest, -Count
            forest_tree/2,              % +Forest, -Tree
            forest_trees/4,             % +Forest, +Skip, +Most, -Trees
            forest_derivation/2,        % +Forest, -Derivation
            forest_property/2,          % +Forest, ?Property
            forest_graph/2,             % +Forest, -Graph
            forest_deferred/1,          % +Forest
            forest_with_graph/3,        % +Forest0, +Graph, -Forest
            new_forest/6                % +Grammar, +Words, +Start, +Algorithm, +Graph, -Forest
          ]).
:- set_prolog_flag(optimise, true).
:- autoload(library(solution_sequences), [limit/2, offset/2]).
:- use_module('../support/errors', [raise/2]).
:- use_module('../grammar/grammar', [grammar_property/2]).
:- use_module('packed/derivation', [node_derivation/5, derivation_tree/3]).
:- use_module(engine, [engine_graph/4]).
:- autoload('packed/ranking', [smallest_derivation/2]).

/** <module> Packed forests

A sentence can have more trees than could ever be listed, but they are made of
few constituents. A forest keeps each constituent once, as a _node_, with a list
of the _ways_ to build it. Every algorithm gives its trees in this form:

    graph(Count, nodes(Node1, Node2, ...))
    node(Label, From, To, Count, Ways)
    way(Rule, Left, Right)

A Count is a number of trees. Node 1 is the root; there are no nodes if the
graph's Count is 0. From and To are positions between words, counted from 0.
A Label is `word(Word)`, `cat(Category)`, or `part`.

A way has two sides, each the number of a node or 0 for nothing. A rule with
three daughters or more does not fit that, so a run of them is a node too,
labelled `part`, which never shows in a tree. Rule is the rule's number in a
`cat` node and 0 in a `part`.

    ?- load_grammar(text("s -> s s | 'a'"), G), parse_forest(G, [a, a], Forest),
       forest_graph(Forest, Graph).
    Graph = graph(1, nodes(node(cat(s), 0, 2, 1, [way(1, 2, 4)]),
                           node(cat(s), 0, 1, 1, [way(2, 0, 3)]),
                           node(word(a), 0, 1, 1, []),
                           node(cat(s), 1, 2, 1, [way(2, 0, 5)]),
                           node(word(a), 1, 2, 1, []))).

Every node belongs to some tree, so a cycle means infinitely many. The
graph's Count is then `inf`, and the counts of the nodes mean nothing.
*/

%!  new_forest(+Grammar, +Words, +Start, +Algorithm, +Graph, -Forest) is det.
%
%   Forest is Graph with a record of where it came from; Algorithm is a pair
%   Name-Options. If Graph is `deferred`, the engine builds it when it is
%   first needed.

new_forest(Grammar, Words, Start, Algorithm, Graph,
           forest(Grammar, Words, Start, Algorithm, Graph)).

%!  forest_with_graph(+Forest0, +Graph, -Forest) is det.
%
%   Forest is Forest0 narrowed to the trees of Graph. It remembers how many
%   trees the sentence had, so that an empty one is not taken for no parse.

forest_with_graph(Forest0, Graph, forest(Grammar, Words, Start, Origin, Graph)) :-
    forest_count(Forest0, Count),
    Forest0 = forest(Grammar, Words, Start, Origin0, _),
    (   Origin0 = narrowed(_, _)
    ->  Origin = Origin0
    ;   Origin = narrowed(Count, Origin0)
    ).

%!  forest_graph(+Forest, -Graph) is det.
%
%   Graph is the packed graph of Forest.

forest_graph(Forest, Graph) :-
    must_be_forest(Forest),
    (   Forest = forest(Grammar, Words, Start, _, deferred)
    ->  engine_graph(Grammar, Words, Start, Built),
        keep_graph(Forest, Built)
    ;   true
    ),
    Forest = forest(_, _, _, _, Graph).

%   The graph takes the place of `deferred`, and stays there on backtracking.

keep_graph(Forest, Graph) :-
    functor(Forest, _, Last),
    nb_setarg(Last, Forest, Graph).

%!  forest_deferred(+Forest) is semidet.
%
%   The graph of Forest has not been built yet.

forest_deferred(Forest) :-
    must_be_forest(Forest),
    Forest = forest(_, _, _, _, deferred).

must_be_forest(Forest) :-
    (   compound(Forest),
        compound_name_arity(Forest, forest, 5)
    ->  true
    ;   raise(usage, bad_value(forest, Forest, 'a result of parse_forest/3'))
    ).

%!  forest_property(+Forest, ?Property) is nondet.
%
%   Property is grammar(Grammar), words(Words), start(Category),
%   algorithm(Name) or options(Options). A result of forest_narrowed/3 also has
%   narrowed_from(Count), the number of trees before. Semidet if Property is bound.

forest_property(Forest, Property) :-
    must_be_forest(Forest),
    (   var(Property)
    ->  property(Property, Forest)
    ;   once(property(Property, Forest))
    ).

property(grammar(Grammar), forest(Grammar, _, _, _, _)).
property(words(Words), forest(_, Words, _, _, _)).
property(start(Start), forest(_, _, Stored, _, _)) :- copy_term(Stored, Start).
property(algorithm(Name), forest(_, _, _, Origin, _)) :- algorithm(Origin, Name-_).
property(narrowed_from(Count), forest(_, _, _, narrowed(Count, _), _)).
property(options(Options), forest(_, _, _, Origin, _)) :- algorithm(Origin, _-Options).

algorithm(Name-Options, Name-Options).
algorithm(narrowed(_, Algorithm), Algorithm).

%!  forest_count(+Forest, -Count) is det.
%
%   Count is the number of distinct trees: an integer, or `inf`.

forest_count(Forest, Count) :-
    forest_graph(Forest, graph(Count, _)).

%!  forest_tree(+Forest, -Tree) is nondet.
%
%   Tree is `tree(Label, Children)`, where a child is a tree or a word. The
%   order depends only on the grammar, the words and the algorithm. If there
%   are infinitely many trees, smaller ones come first.

forest_tree(Forest, Tree) :-
    forest_derivation(Forest, Derivation),
    rooted_tree(Forest, Derivation, Tree).

%   What the start symbol of a DCG says holds in the whole tree, as in Prolog.

rooted_tree(Forest, Derivation, Tree) :-
    Forest = forest(Grammar, _, Stored, _, _),
    derivation_tree(Grammar, Derivation, Tree0),
    (   compound(Stored),
        \+ grammar_property(Grammar, features(_))
    ->  copy_term(Stored, Start),
        Tree0 = tree(Root, _),
        ignore(unify_with_occurs_check(Root, Start))
    ;   true
    ),
    Tree = Tree0.

%!  forest_derivation(+Forest, -Derivation) is nondet.
%
%   As forest_tree/2, with the rules that were used; see packed/derivation.pl.

forest_derivation(Forest, Derivation) :-
    forest_graph(Forest, Graph),
    derivation_after(Graph, 0, Derivation).

%!  forest_trees(+Forest, +Skip:integer, +Most:integer, -Trees:list) is det.
%
%   Trees are the next Most answers of forest_tree/2 after the first Skip. In
%   a finite forest, skipping costs nothing.

forest_trees(Forest, Skip, Most, Trees) :-
    forest_graph(Forest, Graph),
    findall(Tree,
            ( limit(Most, derivation_after(Graph, Skip, Derivation)),
              rooted_tree(Forest, Derivation, Tree)
            ),
            Trees).

derivation_after(graph(Count, Nodes), Skip, Derivation) :-
    (   Count == inf
    ->  offset(Skip, smallest_derivation(Nodes, Derivation))
    ;   Skip < Count,
        number_between(Skip, Count, Index),
        node_derivation(Nodes, numbered_way(Nodes), 1, Index, Derivation)
    ).

%   between/3 takes no integers past 64 bits.

number_between(Low, End, Number) :-
    Next is Low + 1,
    (   Next =:= End
    ->  Number = Low
    ;   (   Number = Low
        ;   number_between(Next, End, Number)
        )
    ).

%   The trees of a node are numbered from 0, way by way. If a way's right side
%   has N trees, then its tree Index is made of the left side's tree Index // N
%   and the right side's tree Index mod N.

numbered_way(Nodes, Id, Index, Way, LeftIndex, RightIndex) :-
    arg(Id, Nodes, node(_, _, _, _, Ways)),
    way_at(Ways, Nodes, Index, Way, LeftIndex, RightIndex).

way_at([Way0|Ways], Nodes, Index, Way, LeftIndex, RightIndex) :-
    Way0 = way(_, Left, Right),
    trees(Left, Nodes, LeftCount),
    trees(Right, Nodes, RightCount),
    Index1 is Index - LeftCount * RightCount,
    (   Index1 < 0
    ->  Way = Way0,
        divmod(Index, RightCount, LeftIndex, RightIndex)
    ;   way_at(Ways, Nodes, Index1, Way, LeftIndex, RightIndex)
    ).

trees(Id, Nodes, Count) :-
    (   Id == 0
    ->  Count = 1
    ;   arg(Id, Nodes, node(_, _, _, Count, _))
    ).
