:- module(hornparse_instances,
          [ instantiated_tree/3,        % +Grammar, +Derivation, -Tree
            bottom_up_derivation/3,     % +Grammar, +Derivation, -Canonical
            by_first_rules/3            % +Grammar, +Derivation, -Canonical
          ]).
:- use_module(library(apply), [exclude/3, maplist/3, maplist/4]).
:- use_module(library(lists), [member/2]).
:- autoload(library(solution_sequences), [limit/2]).
:- use_module('../../support/errors', [raise/3]).
:- use_module('../../grammar/grammar', [grammar_property/2, grammar_rule/4, rule_place/3]).
:- use_module('../../grammar/goals', [run_goal/3]).
:- use_module('../../grammar/labels', [category_label/3]).
:- use_module('../../grammar/dcg/erasure', [blank/1, builder/3, builds_features/1]).
:- autoload('../../grammar/logic_text', [name_unique_variables/1, unique_variables//1]).
:- autoload('../../grammar/dcg/overlap', [rule_instance/3]).
:- autoload('../../grammar/dcg/soundness', [may_depend_on_order/2]).

/** <module> The categories in the trees of a unification grammar

A node of a forest serves many trees, so its category has only what its own words
make it, and blanks where an argument would record the tree. Here one derivation
is put through its rules again. That fills in the blanks and, in a DCG, passes
down what each mother knows.
*/

%!  instantiated_tree(+Grammar, +Derivation, -Tree) is det.
%
%   With features, a node shows what is known from below it, as in NLTK, unless
%   Grammar has the property unified(true). With arguments, the whole tree is
%   unified, as Prolog would leave it.
%
%   @error `limit` if a category becomes a cyclic term.

instantiated_tree(Grammar, Derivation, Tree) :-
    Derivation = by(Rule, Root, _),
    (   \+ grammar_property(Grammar, features(_))
    ->  ( may_depend_on_order(Grammar, Root) -> Goals = building ; Goals = all ),
        replayed(replay(Grammar, shared, Goals), Derivation, Replayed)
    ;   grammar_property(Grammar, unified(true))
    ->  replayed(replay(Grammar, shared, building), Derivation, Replayed)
    ;   builds_features(Grammar)
    ->  replayed(replay(Grammar, copied, building), Derivation, Replayed)
    ;   Replayed = Derivation
    ),
    (   acyclic_term(Replayed)
    ->  copy_term(Replayed, Plain, _),
        ( grammar_property(Grammar, features(_)) -> name_unique_variables(Plain) ; true ),
        labelled(Grammar, Plain, Tree)
    ;   rule_place(Grammar, Rule, Place),
        raise(limit, cyclic_solution, Place)
    ).

labelled(Grammar, Derivation, Tree) :-
    (   Derivation = by(_, Category, Children)
    ->  category_label(Grammar, Category, Label),
        maplist(labelled(Grammar), Children, Subtrees),
        Tree = tree(Label, Subtrees)
    ;   Tree = Derivation
    ).

%   replay(Grammar, Daughters, Goals)
%
%   A rule is unified with the `shared` categories of its daughters, or with
%   `copied` ones. It runs `all` its goals, or only those `building` a term: the
%   others may have effects, or need what only Prolog's order gave them.

replayed(Replay, Derivation, Replayed) :-
    (   Derivation = by(Rule, Stored, Children0)
    ->  maplist(replayed(Replay), Children0, Children),
        Replay = replay(Grammar, Daughters, Goals),
        maplist(as_daughter(Daughters), Children, Seen),
        once(grammar_rule(Grammar, Rule, Head, Body)),
        (   Goals == all,
            memberchk(goal(_), Body),
            some_answers(items(Body, Seen, Grammar, Rule)),
            copy_term(Head, Plain, _),
            masked(Stored, Plain, Masked),
            Masked =@= Stored
        ->  Category = Head
        ;   opened(Stored, Head),
            exclude(is_test, Body, Building),
            items(Building, Seen, Grammar, Rule)
        ->  Category = Head
        ;   Category = Stored           % the rule has a control item
        ),
        Replayed = by(Rule, Category, Children)
    ;   Replayed = Derivation
    ).

%   A variable that a rule has made unique, NLTK's @x, is the same all over a tree.

as_daughter(shared, Child, Child).
as_daughter(copied, Child, Daughter) :-
    (   Child = by(_, Category, _)
    ->  phrase(unique_variables(Category), Unique),
        copy_term(Unique-Category, Unique-Copy),
        Daughter = by(_, Copy, _)
    ;   Daughter = Child
    ).

%   Masked is Term with a blank wherever Stored has one.

masked(Stored, Term, Masked) :-
    (   is_blank(Stored)
    ->  Masked = Stored
    ;   compound(Stored),
        compound(Term),
        compound_name_arguments(Stored, Name, Patterns),
        compound_name_arguments(Term, Name, Arguments),
        maplist(masked, Patterns, Arguments, Parts)
    ->  compound_name_arguments(Masked, Name, Parts)
    ;   Masked = Term
    ).

%   Term is Stored with a new variable for each blank.

opened(Stored, Term) :-
    (   \+ compound(Stored)
    ->  Term = Stored
    ;   is_blank(Stored)
    ->  true
    ;   compound_name_arguments(Stored, Name, Arguments),
        maplist(opened, Arguments, Parts),
        compound_name_arguments(Own, Name, Parts),
        Term = Own
    ).

is_blank(Term) :-
    blank(Blank),
    Term == Blank.

%   A goal that needs what only a mother knows may raise an error from below, or
%   have no end of answers.

some_answers(Goal) :-
    catch(limit(200, call_with_inference_limit(Goal, 1_000_000, Outcome)),
          error(hornparse(grammar, _), _),
          fail),
    Outcome \== inference_limit_exceeded.

is_test(goal(Goal)) :-
    \+ builder(Goal, _, _),
    \+ subsumes_term(hornparse_values:_, Goal),
    \+ subsumes_term(hornparse_tokens:_, Goal).

items([], [], _, _).
items([Item|Items], Children0, Grammar, Rule) :-
    (   Item = goal(Goal)
    ->  run_goal(Grammar, Rule, Goal),
        Children = Children0
    ;   Children0 = [Child|Children],
        daughter(Item, Child)
    ),
    items(Items, Children, Grammar, Rule).

is_goal(goal(_)).

daughter(cat(Category), by(_, Category, _)).
daughter(word(Word), Child) :-
    atom(Child),
    Word = Child.

%!  bottom_up_derivation(+Grammar, +Derivation, -Canonical) is det.
%
%   See canonical_derivation/3. If the order of search may matter to Grammar,
%   its goals are not run again, and the categories stay as the search left them.

bottom_up_derivation(Grammar, Derivation, Canonical) :-
    (   Derivation = by(_, Root, _),
        may_depend_on_order(Grammar, Root)
    ->  by_first_rules(Grammar, Derivation, Canonical)
    ;   from_below(Grammar, Derivation, Canonical)
    ).

%!  by_first_rules(+Grammar, +Derivation, -Canonical) is det.
%
%   Canonical has the categories of Derivation, each with the first rule that fits.
%   Another rule's goals are not run to find out, so it fits only if they could bind nothing.

by_first_rules(Grammar, Derivation, Canonical) :-
    (   Derivation = by(Rule, Category, Children0)
    ->  maplist(by_first_rules(Grammar), Children0, Children),
        (   functor(Category, Name, Arity),
            functor(Head, Name, Arity),
            maplist(child_item, Children, Items),
            grammar_rule(Grammar, First, Head, Body),
            exclude(is_goal, Body, Symbols),
            ( First == Rule ; Symbols == Body ; ground(Category-Items) ),
            subsumes_term(Head-Symbols, Category-Items)
        ->  true
        ;   First = Rule
        ),
        Canonical = by(First, Category, Children)
    ;   Canonical = Derivation
    ).

child_item(Child, Item) :-
    ( Child = by(_, Category, _) -> Item = cat(Category) ; Item = word(Child) ).

from_below(Grammar, Derivation, Canonical) :-
    (   Derivation = by(Rule, Given, Children0)
    ->  maplist(from_below(Grammar), Children0, Children),
        findall(Head-Instance, built(Grammar, Rule, Children, Head, Instance), Built),
        (   (   member(Category-Own, Built),
                Category =@= Given
            ;   member(Category-Own, Built),
                \+ Category \= Given
            )
        ->  once(( copy_term(Category, Other),
                   grammar_rule(Grammar, First, Other, _),
                   built(Grammar, First, Children, Same, Alike),
                   Same =@= Category,
                   Alike =@= Own
                 )),
            Canonical = by(First, Category, Children)
        ;   copy_term(Given, Category, _),
            Canonical = by(Rule, Category, Children)
        )
    ;   Canonical = Derivation
    ).

built(Grammar, Rule, Children, Head, Instance) :-
    once(grammar_rule(Grammar, Rule, Head0, Body)),
    maplist(as_daughter(copied), Children, Daughters),
    some_answers(items(Body, Daughters, Grammar, Rule)),
    rule_instance(Grammar, Body, Instance0),
    copy_term(Head0-Instance0, Head-Instance, _).
