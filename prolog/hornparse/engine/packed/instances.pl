:- module(hornparse_instances,
          [ instantiated_tree/3,        % +Grammar, +Derivation, -Tree
            bottom_up_derivation/3      % +Grammar, +Derivation, -Canonical
          ]).
:- use_module(library(apply), [exclude/3, maplist/3]).
:- use_module(library(lists), [member/2]).
:- use_module('../../grammar/grammar', [grammar_property/2, grammar_rule/4]).
:- use_module('../../grammar/goals', [run_goals/3]).
:- use_module('../../grammar/labels', [category_label/3]).

/** <module> The categories in the trees of a unification grammar */

%!  instantiated_tree(+Grammar, +Derivation, -Tree) is det.
%
%   With features, a node shows what is known from below it, as in NLTK. With
%   arguments, the whole tree is unified, as Prolog would leave it.

instantiated_tree(Grammar, Derivation, Tree) :-
    (   grammar_property(Grammar, features(_))
    ->  labelled(Grammar, Derivation, Tree)
    ;   unified(Grammar, Derivation, Tree)
    ).

labelled(Grammar, Derivation, Tree) :-
    (   Derivation = by(_, Category, Children)
    ->  category_label(Grammar, Category, Label),
        maplist(labelled(Grammar), Children, Subtrees),
        Tree = tree(Label, Subtrees)
    ;   Tree = Derivation
    ).

unified(Grammar, Derivation, Tree) :-
    (   Derivation = by(Rule, Category, Children)
    ->  maplist(unified(Grammar), Children, Subtrees),
        ignore(( grammar_rule(Grammar, Rule, Category, Body),
                 exclude(is_goal, Body, Items),
                 maplist(daughter, Items, Children)
               )),
        Tree = tree(Category, Subtrees)
    ;   Tree = Derivation
    ).

is_goal(goal(_)).

daughter(cat(Category), by(_, Category, _)).
daughter(word(Word), Child) :-
    atom(Child),
    Word = Child.

%!  bottom_up_derivation(+Grammar, +Derivation, -Canonical) is det.
%
%   See canonical_derivation/3.

bottom_up_derivation(Grammar, Derivation, Canonical) :-
    (   Derivation = by(Rule, Given, Children0)
    ->  maplist(bottom_up_derivation(Grammar), Children0, Children),
        findall(Head, built(Grammar, Rule, Children, Head), Heads),
        (   (   member(Category, Heads),
                Category =@= Given
            ;   member(Category, Heads),
                \+ Category \= Given
            )
        ->  once(( copy_term(Category, Other),
                   grammar_rule(Grammar, First, Other, _),
                   built(Grammar, First, Children, Same),
                   Same =@= Category
                 )),
            Canonical = by(First, Category, Children)
        ;   copy_term(Given, Category, _),
            Canonical = by(Rule, Category, Children)
        )
    ;   Canonical = Derivation
    ).

%   A goal that needs what only a parent knows has no bottom-up reading.

built(Grammar, Rule, Children, Head) :-
    once(grammar_rule(Grammar, Rule, Head0, Body)),
    exclude(is_goal, Body, Items),
    maplist(category_only, Children, Daughters),
    maplist(daughter, Items, Daughters),
    catch(run_goals(Grammar, Rule, Body),
          error(hornparse(grammar, goal_error(_, _)), _),
          fail),
    copy_term(Head0, Head, _).

category_only(Child, Daughter) :-
    (   Child = by(_, Category, _)
    ->  copy_term(Category, Copy),
        Daughter = by(_, Copy, _)
    ;   Daughter = Child
    ).
