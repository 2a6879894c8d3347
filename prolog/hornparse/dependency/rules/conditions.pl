:- module(hornparse_conditions,
          [ check_condition/2,          % +Condition, +Place
            condition_goal/2,           % +Condition, -Goal
            constraint_instance/5       % +Constraint, +Words, +Table, -Links, -Remedies
          ]).
:- use_module(library(apply), [foldl/4, maplist/2]).
:- use_module(library(lists), [member/2]).
:- use_module(library(occurs), [sub_term/2]).
:- use_module(library(terms), [term_subsumer/3]).
:- use_module('../../support/errors', [raise/3]).

/** <module> The language of constraints

A constraint is `constraint(Name, Demand, Condition, Place)`. Demand is `nothing`
if Condition must never hold, or a link that must exist wherever it does. A
condition is interpreted here, and never called. It is made of

  - `link(Head, Dependent, Function)`, `form(Position, Form)` and
    `category(Position, Category)`
  - `=`, `\=`, `==`, `\==`, `member/2`, and comparisons of positions
  - `,`, `;` and, round anything but a link, `\+`

A word may still have several categories, such as `noun(_)` and `verb(plural)`. So
a condition is tested in a _mode_: does it hold `certainly`, whichever category the
word turns out to have, or only `possibly`? Negation swaps the two. Only what is
certain removes a candidate.
*/

%!  check_condition(+Condition, +Place) is det.
%
%   @error `grammar` unless Condition is in the language.

check_condition(Condition, Place) :-
    forall(condition_goal(Condition, Goal), check_goal(Goal, Place)).

check_goal(Goal, Place) :-
    (   var(Goal)
    ->  raise(grammar, constraint_goal('a variable'), Place)
    ;   Goal = (\+ Inner),
        condition_goal(Inner, Part),
        subsumes_term(link(_, _, _), Part)
    ->  raise(grammar, negated_link, Place)
    ;   comparison(Goal),
        arg(_, Goal, Side),
        \+ position_expression(Side)
    ->  raise(grammar, position_expression(Side), Place)
    ;   (   comparison(Goal)
        ;   Goal = member(_, List),
            is_list(List)
        ;   member(Known, [ true, \+ _, link(_, _, _), form(_, _), category(_, _),
                            _ = _, _ \= _, _ == _, _ \== _
                          ]),
            subsumes_term(Known, Goal)
        )
    ->  true
    ;   functor(Goal, Name, Arity),
        raise(grammar, constraint_goal(Name/Arity), Place)
    ).

comparison(Goal) :-
    compound(Goal),
    compound_name_arity(Goal, Name, 2),
    memberchk(Name, [<, >, =<, >=, =:=, =\=]).

position_expression(Term) :-
    (   ( var(Term) ; integer(Term) )
    ->  true
    ;   compound(Term),
        compound_name_arity(Term, Name, Arity),
        memberchk(Name/Arity, [(+)/2, (-)/2, (*)/2, abs/1, min/2, max/2]),
        forall(arg(_, Term, Argument), position_expression(Argument))
    ).

%!  condition_goal(+Condition, -Goal) is multi.
%
%   Goal is a goal of Condition, or a negation in it.

condition_goal(Condition, Goal) :-
    (   nonvar(Condition),
        ( Condition = (First, Second) ; Condition = (First ; Second) )
    ->  ( condition_goal(First, Goal) ; condition_goal(Second, Goal) )
    ;   (   Goal = Condition
        ;   nonvar(Condition),
            Condition = (\+ Inner),
            condition_goal(Inner, Goal)
        )
    ).

%!  constraint_instance(+Constraint, +Words, +Table, -Links, -Remedies) is nondet.
%
%   No graph may have all of Links unless it has one of Remedies. Both are
%   ordered sets of Position-Number. Words and Table have an argument for each
%   position: the word, and its list of `c(Number, Head, Function)`.

constraint_instance(Constraint, Words, Table, Links, Remedies) :-
    copy_term(Constraint, constraint(Name, Demand, Condition, Place)),
    Scene = scene(Words, Table, Name, Place),
    holds(Condition, certainly, Scene, [], Found),
    sort(Found, Links),
    (   Demand == nothing
    ->  Remedies = []
    ;   \+ open(Demand),
        findall(Link, holds(Demand, certainly, Scene, [], [Link]), Remedies)
    ).

%   holds(+Condition, +Mode, +Scene, +Links0, -Links): Condition is true if the
%   words take the candidates that Links adds to Links0.

holds(true, _, _, Links, Links) :-
    !.
holds((First, Second), Mode, Scene, Links0, Links) :-
    !,
    holds(First, Mode, Scene, Links0, Links1),
    holds(Second, Mode, Scene, Links1, Links).
holds((First ; Second), Mode, Scene, Links0, Links) :-
    !,
    (   holds(First, Mode, Scene, Links0, Links)
    ;   holds(Second, Mode, Scene, Links0, Links)
    ).
holds(\+ Condition, Mode, Scene, Links, Links) :-
    !,
    opposite(Mode, Other),
    \+ holds(Condition, Other, Scene, [], _).
holds(link(Head, Id, Function), _, scene(_, Table, _, _), Links, [Id-Number|Links]) :-
    !,
    at(Id, Table, Candidates),
    member(c(Number, Head, Function), Candidates),
    \+ ( member(Id-Other, Links), Other \== Number ).   % a word has one head
holds(form(Id, Form), _, scene(Words, _, _, _), Links, Links) :-
    !,
    at(Id, Words, w(_, Form, _)).
holds(category(Id, Category), Mode, scene(Words, _, _, _), Links, Links) :-
    !,
    at(Id, Words, w(_, _, Categories)),
    category(Mode, Categories, Category).
holds(Test, Mode, Scene, Links, Links) :-
    (   open(Test)
    ->  Mode == possibly
    ;   test(Test, Scene)
    ).

opposite(certainly, possibly).
opposite(possibly, certainly).

at(Id, Array, Item) :-
    (   var(Id)
    ->  true
    ;   integer(Id),
        Id > 0
    ),
    arg(Id, Array, Item).

%   What all of a word's categories have in common is certain. Where they differ,
%   or say nothing yet, stands '$open', which no test can be certain about.

category(certainly, [First|Others], Category) :-
    foldl(term_subsumer, Others, First, Shared),
    copy_term(Shared, Common),
    term_variables(Common, Unknown),
    maplist(=('$open'), Unknown),
    Category = Common.
category(possibly, Categories, Category) :-
    member(Choice, Categories),
    copy_term(Choice, Own),
    unify_with_occurs_check(Category, Own).

open(Term) :-
    sub_term(Part, Term),
    Part == '$open',
    !.

test(Left = Right, _) :- !, unify_with_occurs_check(Left, Right).
test(Left \= Right, _) :- !, Left \= Right.
test(Left == Right, _) :- !, Left == Right.
test(Left \== Right, _) :- !, Left \== Right.
test(member(Item, List), _) :- !, member(Item, List).
test(Comparison, scene(_, _, Name, Place)) :-
    Comparison =.. [_, Left, Right],
    (   ground(Comparison),
        position_expression(Left - Right)
    ->  call(Comparison)
    ;   raise(grammar, not_a_position(Name), Place)
    ).
