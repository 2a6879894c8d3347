:- module(hornparse_logic,
          [ beta_normal/2               % +Expression, -Normal
          ]).
:- use_module(library(apply), [maplist/3]).
:- use_module('../support/errors', [raise/2]).
:- use_module(logic_shapes, [parts/4, subexpression/2]).
:- autoload(discourse, [apart_from/4, apart_from_values/3, merged/3, name_supply/2]).

/** <module> Reducing lambda terms

The terms are those of logic_shapes.pl. This is `(\x.swim(x))(otto)`:

    ?- beta_normal(apply(bind(lambda, x, apply(swim, bound(0))), otto), Normal).
    Normal = apply(swim, otto).

A reduction carries `reduction(Fuel, Supply)`. Fuel counts down the steps, since
some terms reduce for ever. Supply gives new names to discourse referents, and is
`none` in an expression without any.
*/

%!  beta_normal(+Expression, -Normal) is det.
%
%   Apply every lambda that has an argument, the outermost first, and merge
%   every sum of discourse representations.
%
%   @error `limit` if that does not end.

beta_normal(Expression0, Normal) :-
    (   \+ subexpression(Expression0, drs(_, _))
    ->  Supply-Expression = none-Expression0
    ;   name_supply(Expression0, Supply),
        apart_from_values(Supply, Expression0, Expression)
    ),
    normal(reduction(fuel(200_000), Supply), Expression, Normal0),
    Normal = Normal0.

normal(Reduction, Expression, Normal) :-
    head_normal(Expression, Reduction, Head),
    (   parts(Head, Parts, Like, NormalParts)
    ->  maplist(normal(Reduction), Parts, NormalParts),
        (   Reduction = reduction(_, none)
        ->  Normal = Like
        ;   Reduction = reduction(_, Supply),
            merged(Supply, Like, Normal)
        )
    ;   Normal = Head
    ).

%   Head is Expression reduced until it is no longer a lambda with an argument.

head_normal(Expression, Reduction, Head) :-
    (   var(Expression)
    ->  Head = Expression
    ;   Expression = logic(Inner)
    ->  head_normal(Inner, Reduction, Head)
    ;   Expression = each_use(_, Variable)
    ->  Head = unique(Variable)
    ;   Expression = apply(Function0, Argument)
    ->  head_normal(Function0, Reduction, Function),
        (   nonvar(Function),
            Function = bind(lambda, _, Body)
        ->  applied(Reduction, Body, Argument, Reduced),
            head_normal(Reduced, Reduction, Head)
        ;   Head = apply(Function, Argument)
        )
    ;   Head = Expression
    ).

applied(reduction(Fuel, Supply), Body0, Argument, Reduced) :-
    ( Supply == none -> Body = Body0 ; apart_from(Supply, Argument, Body0, Body) ),
    map_bound(substitute(Argument, Fuel), Fuel, 0, Body, Reduced).

%   Under Depth binders, the lambda's own variable has the index Depth. It becomes
%   the Argument, whose free variables are now Depth binders further from theirs.
%   Variables bound outside the lambda are one binder nearer.

substitute(Argument, Fuel, Depth, Index, Expression) :-
    (   Index =:= Depth
    ->  map_bound(shift(Depth), Fuel, 0, Argument, Expression)
    ;   shift(-1, Depth, Index, Expression)
    ).

shift(By, Depth, Index, bound(Shifted)) :-
    (   Index >= Depth
    ->  Shifted is Index + By
    ;   Shifted = Index
    ).

%   Replace each bound(Index) under Depth binders by what Goal gives.

map_bound(Goal, Fuel, Depth, Expression0, Expression) :-
    spend(Fuel),
    (   nonvar(Expression0),
        Expression0 = bound(Index)
    ->  call(Goal, Depth, Index, Expression)
    ;   parts(Expression0, Parts0, Expression, Parts)
    ->  ( Expression0 = bind(_, _, _) -> Inner is Depth + 1 ; Inner = Depth ),
        maplist(map_bound(Goal, Fuel, Inner), Parts0, Parts)
    ;   Expression = Expression0
    ).

spend(Fuel) :-
    Fuel = fuel(Left0),
    (   succ(Left, Left0)
    ->  nb_setarg(1, Fuel, Left)
    ;   raise(limit, endless_reduction)
    ).
