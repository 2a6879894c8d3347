:- module(hornparse_discourse,
          [ referents/2,                % +Expression, -Names
            name_supply/2,              % +Expression, -Supply
            apart_from_values/3,        % +Supply, +Expression0, -Expression
            apart_from/4,               % +Supply, +Argument, +Body0, -Body
            merged/3                    % +Supply, +Expression0, -Expression
          ]).
:- use_module(library(apply), [foldl/4, maplist/3]).
:- use_module(library(lists), [append/3, max_list/2, member/2]).
:- use_module(logic_shapes, [logic_name/2, parts/4, subexpression/2]).

/** <module> Discourse representations, as NLTK's DrtParser has them

`DRS([x],[otter(x)])` introduces the _referent_ x. Unlike a quantifier's variable,
a referent reaches beyond its own box: through a sum `A + B`, and from the left of
`A -> B` to the right. Which occurrences it will bind is not known until the
parts have come together, so referents keep their names, and are renamed when two
would be confused:

    DRS([x],[otter(x)]) + DRS([x],[heron(x)])      ([x,z1],[otter(x), heron(z1)])

New names come from a _supply_, a counter that starts past every name of the form
z1, z2 in the whole expression.
*/

%!  referents(+Expression, -Names:list(atom)) is det.
%
%   Names are the referents that bind throughout Expression.

referents(Expression, Names) :-
    (   nonvar(Expression),
        Expression = binary(->, Condition, _)
    ->  introduced(Condition, Names, [])
    ;   introduced(Expression, Names, [])
    ).

introduced(Expression, Names, Rest) :-
    (   var(Expression)
    ->  Names = Rest
    ;   Expression = drs(Own, _)
    ->  append(Own, Rest, Names)
    ;   Expression = binary(+, Left, Right)
    ->  introduced(Left, Names, Later),
        introduced(Right, Later, Rest)
    ;   Names = Rest
    ).

%!  name_supply(+Expression, -Supply) is det.
%
%   Supply gives names that Expression does not have.

name_supply(Expression, supply(Last)) :-
    findall(Number,
            ( logic_name(Expression, Name),
              atom_concat(z, Digits, Name),
              atom_number(Digits, Number),
              integer(Number)
            ),
            Numbers),
    max_list([0|Numbers], Last).

new_name(Supply, Name) :-
    Supply = supply(Last),
    Next is Last + 1,
    nb_setarg(1, Supply, Next),
    atom_concat(z, Next, Name).

%!  apart_from(+Supply, +Argument, +Body0, -Body) is det.
%
%   Body is Body0, with no referent that would bind a free name of Argument.

apart_from(Supply, Argument, Body0, Body) :-
    findall(Name, free_name(Argument, Name), Names),
    without_referents(Names, Supply, Body0, Body).

%!  apart_from_values(+Supply, +Expression0, -Expression) is det.
%
%   As apart_from/4, for the feature values that a rule's daughters have put into
%   Expression0. In Expression they are plain parts.

apart_from_values(Supply, Expression0, Expression) :-
    findall(Name, ( subexpression(Expression0, logic(Value)), free_name(Value, Name) ), Names),
    without_referents(Names, Supply, Expression0, Apart),
    unwrapped(Apart, Expression).

unwrapped(Expression0, Expression) :-
    (   nonvar(Expression0),
        Expression0 = logic(Inner)
    ->  unwrapped(Inner, Expression)
    ;   parts(Expression0, Parts0, Expression, Parts)
    ->  maplist(unwrapped, Parts0, Parts)
    ;   Expression = Expression0
    ).

free_name(Expression, Name) :-
    (   atom(Expression)
    ->  Name = Expression
    ;   parts(Expression, Parts, _, _),
        referents(Expression, Bound),
        member(Part, Parts),
        free_name(Part, Name),
        \+ memberchk(Name, Bound)
    ).

without_referents(Names, Supply, Expression0, Expression) :-
    referents(Expression0, Own0),
    sort(Own0, Own),
    foldl(renamed_if(Names, Supply), Own, Expression0, Renamed),
    (   parts(Renamed, Parts0, Expression, Parts)
    ->  maplist(without_referents(Names, Supply), Parts0, Parts)
    ;   Expression = Renamed
    ).

renamed_if(Names, Supply, Old, Expression0, Expression) :-
    (   memberchk(Old, Names)
    ->  new_name(Supply, New),
        renamed(Old, New, Expression0, Expression)
    ;   Expression = Expression0
    ).

renamed(Old, New, Expression0, Expression) :-
    (   Expression0 == Old
    ->  Expression = New
    ;   parts(Expression0, Parts0, Like, Parts)
    ->  maplist(renamed(Old, New), Parts0, Parts),
        (   Like = drs(Referents0, _)
        ->  maplist(renamed(Old, New), Referents0, Referents),
            Expression = drs(Referents, Parts)
        ;   Expression = Like
        )
    ;   Expression = Expression0
    ).

%!  merged(+Supply, +Expression0, -Expression) is det.
%
%   If Expression0 is the sum of two boxes, Expression is one box. Else it is
%   Expression0.

merged(Supply, Expression0, Expression) :-
    (   subsumes_term(binary(+, drs(_, _), drs(_, _)), Expression0)
    ->  Expression0 = binary(+, First, Second),
        findall(Name, ( subexpression(First, drs(Own, _)), member(Name, Own) ), Taken),
        First = drs(Referents1, Conditions1),
        without_referents(Taken, Supply, Second, drs(Referents2, Conditions2)),
        append(Referents1, Referents2, Referents),
        append(Conditions1, Conditions2, Conditions),
        Expression = drs(Referents, Conditions)
    ;   Expression = Expression0
    ).
