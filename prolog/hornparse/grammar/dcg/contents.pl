:- module(hornparse_contents,
          [ hidden_contents/4,          % +Rules0, +Overlapping, +Shown, -Rules
            with_blank_contents/2       % +Term, -Plain
          ]).
:- use_module(library(apply), [foldl/5, maplist/3]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module(library(occurs), [sub_term/2]).
:- use_module(dataflow, [among/2]).
:- use_module(erasure, [blank/1]).

/** <module> The parts of a meaning that no rule looks into

    n(X^and(P, Q)) --> n(X^P), pp(X^Q).

This argument cannot be left blank (erasure.pl), since the rules take it apart.
But they only look at the `^`. The _content_ `and(P, Q)` just grows, and makes
each tree a category of its own. So the parser builds a _marker_ in its place: a
variable with the content's functor as an attribute.

A marker unifies with a variable, and fails against another functor, just as the
content would. If it meets its own functor, the outcome would depend on what is
hidden. It then throws `content_needed(Functor)`, and the sentence is parsed
again with that functor shown. So a parse that ends has exactly the right trees.
*/

:- public attr_unify_hook/2.

attr_unify_hook(Name/Arity, Other) :-
    (   var(Other)
    ->  ( get_attr(Other, hornparse_contents, Functor) -> Functor == Name/Arity ; true )
    ;   functor(Other, Name, Arity)
    ),
    throw(content_needed(Name/Arity)).

%!  hidden_contents(+Rules0:list, +Overlapping:dict, +Shown:list, -Rules:list) is det.
%
%   Rules, terms `rule(Id, Head, Body)`, make markers for the contents whose
%   functors are not among Shown. Nothing is hidden if a goal could see a marker,
%   or if two rules might differ only in what markers stand for (overlap.pl).

hidden_contents(Rules0, Overlapping, Shown, Rules) :-
    (   member(rule(Id, _, Body), Rules0),
        member(cat(Daughter), Body),
        (   get_dict(Id, Overlapping, _)
        ;   member(goal(Goal), Body),
            shares_variable(Goal, Daughter)
        )
    ->  Rules = Rules0
    ;   findall(Name/Arity,
                ( member(rule(_, _, Body), Rules0),
                  member(cat(Daughter), Body),
                  compound(Daughter),
                  arg(_, Daughter, Argument),
                  sub_term(Pattern, Argument),
                  compound(Pattern),
                  functor(Pattern, Name, Arity)
                ),
                Patterns, Shown),
        sort(Patterns, Visible),
        maplist(hiding_rule(Visible), Rules0, Rules)
    ).

shares_variable(Term, Other) :-
    term_variables(Term, Variables),
    term_variables(Other, Others),
    member(Variable, Variables),
    among(Variable, Others),
    !.

hiding_rule(Visible, rule(Id, Head0, Body0), rule(Id, Head, Body)) :-
    hiding_arguments(Visible, Body0, Head0, Head, Marking, []),
    append(Body0, Marking, Body).

hiding_arguments(Visible, Body, Term0, Term) -->
    { Term0 =.. [Name|Arguments0] },
    foldl(hiding(Visible, Body), Arguments0, Arguments),
    { Term =.. [Name|Arguments] }.

%   Only what is built from a daughter's value can grow. What a goal chooses must
%   stay in view, or two of its solutions would become one.

hiding(Visible, Body, Term0, Term) -->
    (   { \+ compound(Term0) }
    ->  { Term = Term0 }
    ;   { functor(Term0, Name, Arity),
          \+ memberchk(Name/Arity, Visible),
          once(( member(cat(Daughter), Body), shares_variable(Term0, Daughter) )),
          \+ ( member(goal(Goal), Body), shares_variable(Term0, Goal) )
        }
    ->  [own(put_attr(Term, hornparse_contents, Name/Arity))]
    ;   hiding_arguments(Visible, Body, Term0, Term)
    ).

%!  with_blank_contents(+Term, -Plain) is det.
%
%   Plain is a copy of Term without attributes, and with a blank for each marker.

with_blank_contents(Term, Plain) :-
    term_attvars(Term, Attributed),
    copy_term_nat(Term-Attributed, Plain-Copies),
    maplist(blank_if_marker, Attributed, Copies).

blank_if_marker(Variable, Copy) :-
    ( get_attr(Variable, hornparse_contents, _) -> blank(Copy) ; true ).
