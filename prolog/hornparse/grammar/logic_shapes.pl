:- module(hornparse_logic_shapes,
          [ parts/4,                    % +Expression, -Parts, -Like, -LikeParts
            subexpression/2,            % +Expression, -Part
            logic_name/2                % +Expression, -Name
          ]).
:- use_module(library(lists), [member/2, same_length/2]).

/** <module> The terms for NLTK's logic

    bind(Binder, Name, Body)        Binder is lambda, all, exists or iota
    bound(Index)                    the variable of the Index-th binder outward
    apply(Function, Argument)
    binary(Operator, Left, Right)
    not(Expression)
    drs(Referents, Conditions)      a discourse representation; see discourse.pl
    each_use(Name, Variable)        `@x` as a rule has it
    unique(Variable)                `@x` once the rule has been used

So `\x.swim(x)` is `bind(lambda, x, apply(swim, bound(0)))`. Bound variables are
numbers (de Bruijn's), so none can be captured; Name is only for printing.

`@x` is a new variable each time its rule is used. So is a Prolog variable, which
makes one a fit stand-in until a tree is shown and it gets a name.

Anything else is a constant, or a variable of the grammar. When that has been
bound, a feature value `logic(Expression)` stands in its place.
*/

%!  parts(+Expression, -Parts:list, -Like, -LikeParts:list) is semidet.
%
%   Parts are the expressions right inside Expression. Like is the same with the
%   new variables LikeParts in their places. Fails for a leaf.

parts(Expression, Parts, Like, LikeParts) :-
    nonvar(Expression),
    shape(Expression, Parts, Like, LikeParts).

shape(bind(Binder, Name, A), [A], bind(Binder, Name, X), [X]).
shape(apply(A, B), [A, B], apply(X, Y), [X, Y]).
shape(binary(Operator, A, B), [A, B], binary(Operator, X, Y), [X, Y]).
shape(not(A), [A], not(X), [X]).
shape(drs(Referents, As), As, drs(Referents, Xs), Xs) :-
    same_length(As, Xs).

%!  subexpression(+Expression, -Part) is nondet.
%
%   Part is Expression or is inside it, also within a feature value, and is no
%   variable.

subexpression(Expression, Part) :-
    nonvar(Expression),
    (   Part = Expression
    ;   (   Expression = logic(Inner)
        ->  true
        ;   parts(Expression, Parts, _, _),
            member(Inner, Parts)
        ),
        subexpression(Inner, Part)
    ).

%!  logic_name(+Expression, -Name:atom) is nondet.
%
%   Expression has Name as a constant, a free variable or a referent.

logic_name(Expression, Name) :-
    subexpression(Expression, Part),
    (   Part = drs(Referents, _)
    ->  member(Name, Referents)
    ;   ( Part = unique(Name) -> true ; Name = Part ),
        atom(Name)
    ).
