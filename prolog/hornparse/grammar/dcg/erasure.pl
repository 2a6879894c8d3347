:- module(hornparse_erasure,
          [ erased_places/4,            % +Grammar, +Start, +Rules, -Erased
            erased_rule/3,              % +Erased, +Rule0, -Rule
            erased_category/3,          % +Erased, +Category0, -Category
            blank/1,                    % ?Blank
            builder/3,                  % @Goal, -Result, -Parts
            builds_features/1           % +Grammar
          ]).
:- use_module(library(apply), [foldl/4, foldl/5]).
:- use_module(library(lists), [append/3, member/2, nth1/3, select/3]).
:- use_module(library(occurs), [contains_var/2, occurrences_of_var/3]).
:- use_module('../grammar', [grammar_memo/4, grammar_property/2, grammar_rule/4]).
:- use_module(calls, [category_key/2]).
:- use_module(dataflow,
              [ among/2, grounded/4, has_place/3, inherited_places/3, mark_place/3,
                marked_arguments/4, open_places/3, without/3
              ]).
:- use_module(overlap, [overlapping_rules/4]).

/** <module> The arguments that a parser can do without

    np(np(D, N), Number) --> det(D, Number), n(N, Number).

The first argument records the tree. It makes each tree a category of its own, so
that a chart can share nothing, and yet it never rules a tree out. Such an
argument is left blank while the forest is built, and filled in for each tree
that is asked for (engine/packed/instances.pl).

A rule either _receives_ a value in a place or _supplies_ it. It receives in a
daughter's place and supplies in its head's, or the other way round if the place
is inherited (dataflow.pl). A goal such as `T = np(D, N)`, or one that computes a
feature, receives its result. Unification cannot fail at a place if

  1. whoever receives there has just a variable,
  2. which it receives nowhere else, and which nothing that is kept looks at.

And no two trees may become one when it is blank:

  3. no goal may choose among values that go only into blank places, and
  4. no two rules may be told apart only by what the blanks turn out to be.

At first all places are blank. One that breaks a condition is kept, which may
break a condition for another, until none is broken. A set of blank places is
`erased(Inherited, Kept)`, or `none`. A goal's place is goal(RuleId)-Position.
*/

%!  erased_places(+Grammar, +Start, +Rules:list, -Erased) is det.
%
%   Erased has the places that Rules can leave blank, to parse a Start.

erased_places(Grammar, Start, Rules, Erased) :-
    (   grammar_property(Grammar, probabilistic(false)),
        (   grammar_property(Grammar, features(_))
        ->  builds_features(Grammar)
        ;   once(( member(rule(_, Head, _), Rules), \+ ground(Head) ))
        ),
        inherited_places(Rules, Start, Inherited),
        trie_new(Kept),
        Found = erased(Inherited, Kept),
        open_places(Grammar, Rules, Open),
        forall(member(Rule, Rules), goals_are_seen(Open, Rule)),
        keep_at_once(Grammar, Start, Rules, Open, Found),
        settle([rule(0, start, [cat(Start)])|Rules], Open, Found),
        once(( member(rule(_, Blank, _), Rules),
               marked_arguments(Kept, Blank, _, Arguments),
               \+ ground(Arguments)
             ))
    ->  Erased = Found
    ;   Erased = none
    ).

%!  builds_features(+Grammar) is semidet.
%
%   A rule of this feature grammar computes a value, or puts one together from
%   two daughters. Without that, the analysis would cost more than it saves.

builds_features(Grammar) :-
    grammar_memo(Grammar, builds_features, building(Grammar), true).

building(Grammar, Verdict) :-
    (   grammar_rule(Grammar, _, Head, Body),
        (   memberchk(goal(_), Body)
        ;   Body = [_, _|_],
            compound(Head),
            arg(_, Head, Value),
            compound(Value),
            term_variables(Value, Variables),
            findall(Item, ( select(Item, Body, Others), only_in(Variables, Item, Others) ),
                    [_, _|_])
        )
    ->  Verdict = true
    ;   Verdict = false
    ).

only_in(Variables, Item, Others) :-
    term_variables(Item, Own),
    term_variables(Others, Shared),
    once(( member(Variable, Variables), among(Variable, Own), \+ among(Variable, Shared) )).

%   A goal that binds an open argument of a daughter may reach into the daughter's
%   blank places. Then nothing is left blank, unless the head shows the value.

goals_are_seen(Open, rule(_, Head, Body)) :-
    \+ ( chosen_variable(Open, Body, Variable),
         member(cat(Daughter), Body),
         contains_var(Variable, Daughter),
         \+ ( arg(_, Head, Argument), Argument == Variable )
       ).

%   A goal may bind Variable in one of several ways, itself or through builders.

chosen_variable(Open, Body, Variable) :-
    goal_binds(Open, Body, Chosen),
    handed_on(Body, Chosen, Variable).

handed_on(_, Variable, Variable).
handed_on(Body, Chosen, Variable) :-
    select(goal(Goal), Body, Others),
    builder(Goal, Result, Parts),
    (   Result == Chosen
    ->  term_variables(Parts, Variables),
        member(Next, Variables)
    ;   contains_var(Chosen, Parts),
        Next = Result
    ),
    handed_on(Others, Next, Variable).

goal_binds(Open, Body, Variable) :-
    append(Before, [goal(Goal)|_], Body),
    \+ builder(Goal, _, _),
    \+ subsumes_term(hornparse_tokens:_, Goal),
    foldl(grounded(Open), Before, [], Ground),
    term_variables(Goal, Variables),
    without(Variables, Ground, Free),
    member(Variable, Free),
    \+ ( member(word(Word), Body), Word == Variable ).

%!  builder(@Goal, -Result, -Parts) is semidet.
%
%   Goal makes the variable Result of Parts, and cannot fail while Result is unbound.

builder(Goal, Result, Parts) :-
    nonvar(Goal),
    (   Goal = hornparse_values:computed_value(Parts, Result)
    ;   Goal = (Result = Parts)
    ;   Goal = (Result =.. List),
        is_list(List),
        List = [Name|Parts],
        atom(Name)
    ),
    var(Result),
    !.

%   Features are built from below, so an inherited one is always kept.

keep_at_once(Grammar, Start, Rules, Open, erased(Inherited, Kept)) :-
    forall(( (   grammar_property(Grammar, features(_))
             ->  trie_gen(Inherited, Key-Number, _)
             ;   category_key(Start, Key),
                 compound(Start),
                 arg(Number, Start, Argument),
                 \+ ( var(Argument), occurrences_of_var(Argument, Start, 1) )
             )
           ),
           mark_place(Kept, Key, Number)),
    overlapping_rules(Grammar, Rules, Open, Ids),
    forall(( member(Rule, Rules),
             arg(1, Rule, Id),
             get_dict(Id, Ids, _),
             site(Inherited, Rule, site(Key-Number, _, _))
           ),
           mark_place(Kept, Key, Number)).

%   site(Place, Role, Term): the rule `receives` or `supplies` Term there.

site(Inherited, rule(Id, Head, Body), Site) :-
    (   category_site(Inherited, Head, supplies-receives, Site)
    ;   nth1(Position, Body, Item),
        (   Item = cat(Daughter)
        ->  category_site(Inherited, Daughter, receives-supplies, Site)
        ;   Item = goal(Goal),
            builder(Goal, Result, Parts),
            (   Site = site(goal(Id)-Position, receives, Result)
            ;   Site = site(goal(Id)-Position, supplies, Parts)
            )
        )
    ).

category_site(Inherited, Category, Up-Down, site(Key-Number, Role, Argument)) :-
    compound(Category),
    category_key(Category, Key),
    arg(Number, Category, Argument),
    ( has_place(Inherited, Key, Number) -> Role = Down ; Role = Up ).

settle(Rules, Open, Erased) :-
    Erased = erased(_, Kept),
    trie_property(Kept, value_count(Before)),
    forall(( member(Rule, Rules), broken(Rule, Open, Erased, Key-Number) ),
           mark_place(Kept, Key, Number)),
    (   trie_property(Kept, value_count(Before))
    ->  true
    ;   settle(Rules, Open, Erased)
    ).

broken(Rule, Open, Erased, Place) :-
    Erased = erased(Inherited, Kept),
    Rule = rule(_, _, Body),
    erased_rule(Erased, Rule, rule(_, Shown, Rest)),
    site(Inherited, Rule, site(Place, Role, Term)),
    Place = Key-Number,
    \+ has_place(Kept, Key, Number),
    once(( Role == receives,
           (   nonvar(Term)
           ;   contains_var(Term, Shown-Rest)
           ;   findall(x, ( site(Inherited, Rule, site(_, receives, Other)), Other == Term ),
                       [_, _|_])
           )
         ; Role == supplies,
           chosen_variable(Open, Body, Variable),
           contains_var(Variable, Term),
           \+ contains_var(Variable, Shown)
         )).

%!  erased_rule(+Erased, +Rule0, -Rule) is det.
%
%   Rule has blank/1 in each blank place, and no goal that only builds.

erased_rule(none, Rule, Rule).
erased_rule(erased(Inherited, Kept), rule(Id, Head0, Body0), rule(Id, Head, Body)) :-
    Erased = erased(Inherited, Kept),
    erased_category(Erased, Head0, Head),
    erased_items(Body0, 1, Id, Erased, Body).

erased_items([], _, _, _, []).
erased_items([Item|Items], Position, Id, Erased, Body0) :-
    (   Item = cat(Category0)
    ->  erased_category(Erased, Category0, Category),
        Body0 = [cat(Category)|Body]
    ;   Item = goal(Goal),
        builder(Goal, _, _),
        Erased = erased(_, Kept),
        \+ has_place(Kept, goal(Id), Position)
    ->  Body0 = Body
    ;   Body0 = [Item|Body]
    ),
    Next is Position + 1,
    erased_items(Items, Next, Id, Erased, Body).

%!  erased_category(+Erased, +Category0, -Category) is det.
%
%   Category has blank/1 in each blank place.

erased_category(none, Category, Category).
erased_category(erased(_, Kept), Category0, Category) :-
    category_key(Category0, Key),
    Category0 =.. [Name|Arguments0],
    foldl(kept_argument(Kept, Key), Arguments0, Arguments, 1, _),
    Category =.. [Name|Arguments].

kept_argument(Kept, Key, Argument0, Argument, Number, Next) :-
    ( has_place(Kept, Key, Number) -> Argument = Argument0 ; blank(Argument) ),
    Next is Number + 1.

%!  blank(?Blank) is semidet.
%
%   Blank stands in a forest for an argument that was left out. It prints as `_`.

blank('$VAR'('_')).
