:- module(hornparse_transform_restoring,
          [ keep_actions/2,             % +Grammar, +Steps
            restore_tree/3              % +Grammar, +Tree, -Original
          ]).
:- use_module(library(apply), [maplist/2, maplist/3]).
:- use_module(library(lists), [member/2, nth1/3]).
:- use_module('../../support/errors', [raise/2]).
:- use_module('../grammar', [grammar_module/4, grammar_rule/4]).
:- use_module('../inline_categories', [flat_original/3]).

/** <module> From the trees of a transformed grammar back to the original's

Each step of a transformation says what its rules stood for, with terms

    action(Head, Body, Values, Value, Needs)

If the items of Body have these Values, Head has this Value. A word's value is
itself and a category's is normally its tree before the step; a helper
category may have a run of sisters, or a tree with a hole, instead. A rule
with several actions stands for several trees, and one with none for itself.

Needs are terms `need(Head, Body, Values, Value)`, which further actions of
the step supply: the tree of a category that was left out because it is
empty.

A unit rule that was removed would need an action for each body that its head
took over. One term stands for them all:

    unit(Head, Next, Below)

Head -> Next was a rule, and Next has taken over the rules of the categories Below.
*/

%!  keep_actions(+Grammar, +Steps:list) is det.
%
%   Steps has a list of actions for each step that made Grammar, the latest
%   first. They are freed with Grammar.

keep_actions(Grammar, Steps) :-
    grammar_module(Grammar, restoring, assert_steps(Steps), _).

assert_steps(Steps, Module) :-
    dynamic([Module:action/7, Module:unit/4, Module:step/1]),
    forall(( nth1(Step, Steps, Actions), Actions \== [] ),
           ( assertz(Module:step(Step)),
             forall(member(Action, Actions), assert_action(Action, Step, Module))
           )).

%   Prolog indexes a hash better than it does a list.

assert_action(action(Head, Body, Values, Value, Needs), Step, Module) :-
    term_hash(Head-Body, Hash),
    assertz(Module:action(Hash, Step, Head, Body, Values, Value, Needs)).
assert_action(unit(Head, Next, Below), Step, Module) :-
    assertz(Module:unit(Head, Step, Next, Below)).

assert_rules(Grammar, Module) :-
    dynamic(Module:known/3),
    forall(grammar_rule(Grammar, _, Head, Body),
           ( term_hash(Head-Body, Hash),
             assertz(Module:known(Hash, Head, Body))
           )).

%!  restore_tree(+Grammar, +Tree, -Original) is nondet.
%
%   Tree is a tree of Grammar, which transform_grammar/3 made, and Original a
%   tree that it stands for in the grammar that was transformed. Each comes
%   once. If cycles make them infinitely many, those with fewer rounds come
%   first.

restore_tree(Grammar, Tree, Original) :-
    grammar_module(Grammar, restoring, not_transformed, Module),
    (   Tree = tree(Label, _),
        ground(Tree)
    ->  grammar_module(Grammar, hashed_rules, assert_rules(Grammar), Rules),
        must_be_derived(Rules, Tree)
    ;   raise(usage, bad_value(tree, Tree, 'a term tree(Label, Children)'))
    ),
    findall(Step, Module:step(Step), Steps),
    with_rounds(0, Module, Steps, Label, Tree, Restored),
    flat_original(Grammar, Restored, Original).

not_transformed(_) :-
    raise(usage, not_transformed).

must_be_derived(Module, Tree) :-
    (   Tree = tree(Head, Children)
    ->  maplist(child_item, Children, Body),
        term_hash(Head-Body, Hash),
        (   Module:known(Hash, Head, Body)
        ->  maplist(must_be_derived(Module), Children)
        ;   raise(usage, foreign_tree(rule(Head, Body)))
        )
    ;   true
    ).

child_item(Child, Item) :-
    (   Child = tree(Label, _)
    ->  Item = cat(Label)
    ;   Item = word(Child)
    ).

%   A need that comes up inside itself has gone once round a cycle. The trees are
%   listed by their number of such rounds: first all with none, then with one, and
%   so on. Spent notes, across backtracking, that one more round would be of use.
%   The grammar rules below count down the rounds that are left.

with_rounds(Rounds, Module, Steps, Label, Tree, Original) :-
    Spent = spent(_),
    (   undo_steps(Steps, Module, Spent, Label, Tree, Original, Rounds, Left),
        Left =:= 0
    ;   Spent == spent(true),
        More is Rounds + 1,
        with_rounds(More, Module, Steps, Label, Tree, Original)
    ).

undo_steps([], _, _, _, Tree, Tree) --> [].
undo_steps([Step|Steps], Module, Spent, Label, Tree0, Tree) -->
    undo(step(Module, Step, Spent), Tree0, Tree1),
    (   { Tree1 = tree(_, _) }
    ->  undo_steps(Steps, Module, Spent, Label, Tree1, Tree)
    ;   { raise(usage, helper_root(Label)) }
    ).

undo(Step, Tree, Value) -->
    (   { Tree = tree(Head, Children) }
    ->  { maplist(child_item, Children, Body) },
        undo_children(Children, Step, Values),
        supply(Step, [], need(Head, Body, Values, Value))
    ;   { Value = Tree }
    ).

undo_children([], _, []) --> [].
undo_children([Child|Children], Step, [Value|Values]) -->
    undo(Step, Child, Value),
    undo_children(Children, Step, Values).

supply(Step, Above, need(Head, Body, Values, Value)) -->
    { Step = step(Module, Number, Spent) },
    (   { memberchk(Head-Body, Above) }
    ->  round(Spent)
    ;   []
    ),
    (   { action(Module, Number, Head, Body, Values, Value, Needs) }
    *-> supply_all(Needs, Step, [Head-Body|Above])
    ;   { Value = tree(Head, Values) }
    ).

action(Module, Step, Head, Body, Values, Value, Needs) :-
    term_hash(Head-Body, Hash),
    Module:action(Hash, Step, Head, Body, Values, Value, Needs).
action(Module, Step, Head, Body, Values, tree(Head, [Tree]), [need(Next, Body, Values, Tree)]) :-
    Module:unit(Head, Step, Next, Below),
    once(( member(Owner, Below),
           term_hash(Owner-Body, Hash),
           Module:action(Hash, Step, Owner, Body, _, _, _)
         )).

supply_all([], _, _) --> [].
supply_all([Need|Needs], Step, Above) -->
    supply(Step, Above, Need),
    supply_all(Needs, Step, Above).

round(Spent, Rounds0, Rounds) :-
    (   Rounds0 > 0
    ->  Rounds is Rounds0 - 1
    ;   nb_setarg(1, Spent, true),
        fail
    ).
