:- module(hornparse_derivation,
          [ node_derivation/5,          % +Nodes, :Choose, +Id, +Choice, -Derivation
            derivation_tree/3,          % +Grammar, +Derivation, -Tree
            canonical_derivation/3      % +Grammar, +Derivation, -Canonical
          ]).
:- use_module('../../grammar/grammar', [grammar_property/2]).
:- use_module('../../grammar/inline_categories', [flat_tree/3]).
:- autoload(instances,
            [instantiated_tree/3, bottom_up_derivation/3]).

/** <module> One tree out of a forest

A derivation is a tree that names its rules: `by(Rule, Category, Children)`,
where a child is a derivation or a word.
*/

:- meta_predicate node_derivation(+, 5, +, +, -).

%!  node_derivation(+Nodes, :Choose, +Id, +Choice, -Derivation) is det.
%
%   Walk down from node Id. At each node,
%   call(Choose, Id, Choice, Way, LeftChoice, RightChoice) picks the way, and
%   what to pass on to its two sides.

node_derivation(Nodes, Choose, Id, Choice, Derivation) :-
    children(Id, Choice, Nodes, Choose, [Derivation0], []),
    Derivation = Derivation0.

children(Id, Choice, Nodes, Choose, Children0, Children) :-
    (   Id == 0
    ->  Children0 = Children
    ;   arg(Id, Nodes, node(Label, _, _, _, _)),
        (   Label = word(Word)
        ->  Children0 = [Word|Children]
        ;   call(Choose, Id, Choice, way(Rule, Left, Right), OfLeft, OfRight),
            (   Label = cat(Stored)
            ->  copy_term(Stored, Category),
                Children0 = [by(Rule, Category, Inner0)|Children],
                Inner = []
            ;   Inner0-Inner = Children0-Children
            ),
            children(Left, OfLeft, Nodes, Choose, Inner0, Inner1),
            children(Right, OfRight, Nodes, Choose, Inner1, Inner)
        )
    ).

%!  derivation_tree(+Grammar, +Derivation, -Tree) is det.
%
%   Tree is Derivation as users see it: `tree(Label, Children)`.

derivation_tree(Grammar, Derivation, Tree) :-
    (   grammar_property(Grammar, kind(unification))
    ->  instantiated_tree(Grammar, Derivation, Whole)
    ;   plain_trees([Derivation], [Whole])
    ),
    flat_tree(Grammar, Whole, Tree).

plain_trees([], []).
plain_trees([Derivation|Derivations], [Tree|Trees]) :-
    (   Derivation = by(_, Category, Children)
    ->  Tree = tree(Category, Subtrees),
        plain_trees(Children, Subtrees)
    ;   Tree = Derivation
    ),
    plain_trees(Derivations, Trees).

%!  canonical_derivation(+Grammar, +Derivation, -Canonical) is det.
%
%   Canonical is Derivation as the engine has it, so that equal trees are
%   variants: each category is what its daughters and its rule make it, without
%   what its mother adds, and is built by the first rule that can.

canonical_derivation(Grammar, Derivation, Canonical) :-
    (   grammar_property(Grammar, kind(unification))
    ->  bottom_up_derivation(Grammar, Derivation, Canonical)
    ;   Canonical = Derivation
    ).
