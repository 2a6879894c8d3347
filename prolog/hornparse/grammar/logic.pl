:- module(hornparse_logic,
          [ beta_normal/2,              % +Expression, -Normal
            logic_text//2               % +Expression, :Other
          ]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [member/2, nth0/3]).
:- use_module('../support/errors', [raise/2]).

/** <module> Lambda terms

    bind(Binder, Name, Body)    Binder is lambda, all, exists or iota
    bound(Index)                the variable of the Index-th binder outward
    apply(Function, Argument)
    binary(Operator, Left, Right)
    not(Expression)

Anything else is a constant, or a variable of the grammar. Bound variables are
numbers (de Bruijn's), so none can be captured; Name is only for printing.
A feature value `logic(Expression)` may stand for a subexpression.
*/

:- meta_predicate logic_text(+, 3, ?, ?).

%!  beta_normal(+Expression, -Normal) is det.
%
%   Apply every lambda that has an argument, the outermost first.
%
%   @error `limit` if that does not end.

beta_normal(Expression, Normal) :-
    normal(Expression, fuel(200_000), Normal0),
    Normal = Normal0.

normal(Expression, Fuel, Normal) :-
    head_normal(Expression, Fuel, Head),
    (   parts(Head, Parts, Normal, NormalParts)
    ->  normal_parts(Parts, Fuel, NormalParts)
    ;   Normal = Head
    ).

normal_parts([], _, []).
normal_parts([Part|Parts], Fuel, [Normal|Normals]) :-
    normal(Part, Fuel, Normal),
    normal_parts(Parts, Fuel, Normals).

parts(Expression, Parts, Like, LikeParts) :-
    nonvar(Expression),
    shape(Expression, Parts, Like, LikeParts).

shape(bind(Binder, Name, A), [A], bind(Binder, Name, X), [X]).
shape(apply(A, B), [A, B], apply(X, Y), [X, Y]).
shape(binary(Operator, A, B), [A, B], binary(Operator, X, Y), [X, Y]).
shape(not(A), [A], not(X), [X]).

head_normal(Expression, Fuel, Head) :-
    (   var(Expression)
    ->  Head = Expression
    ;   Expression = logic(Inner)
    ->  head_normal(Inner, Fuel, Head)
    ;   Expression = apply(Function0, Argument)
    ->  head_normal(Function0, Fuel, Function),
        (   nonvar(Function),
            Function = bind(lambda, _, Body)
        ->  map_bound(substitute(Argument, Fuel), Fuel, 0, Body, Reduced),
            head_normal(Reduced, Fuel, Head)
        ;   Head = apply(Function, Argument)
        )
    ;   Head = Expression
    ).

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
    arg(1, Fuel, Left0),
    (   succ(Left, Left0)
    ->  nb_setarg(1, Fuel, Left)
    ;   raise(limit, endless_reduction)
    ).

%!  logic_text(+Expression, :Other)// is det.
%
%   The pieces of text of Expression in NLTK's notation. call(Other, Term)//
%   writes a compound that is no part of the logic.

logic_text(Expression, Other) -->
    { findall(Name, constant(Expression, Name), Taken) },
    text(Expression, scope([], Taken, Other)).

constant(Expression, Name) :-
    (   atom(Expression)
    ->  Name = Expression
    ;   parts(Expression, Parts, _, _),
        member(Part, Parts),
        constant(Part, Name)
    ).

text(Constant, _) -->
    { atomic(Constant) },
    !,
    [Constant].
text(logic(Expression), Scope) -->
    !,
    text(Expression, Scope).
text(bound(Index), scope(Names, _, _)) -->
    !,
    { nth0(Index, Names, Name) },
    [Name].
text(not(Expression), Scope) -->
    !,
    [-], text(Expression, Scope).
text(bind(Binder, Name, Body), Scope) -->
    !,
    ( { Binder == lambda } -> [\] ; [Binder, ' '] ),
    binders(Binder, Name, Body, Scope).
text(binary(Operator, Left, Right), Scope) -->
    !,
    ['('], operands(Operator, Left, Right, Scope), [')'].
text(apply(Function, Argument), Scope) -->
    !,
    application(Function, Scope), text(Argument, Scope), [')'].
text(Term, scope(_, _, Other)) -->
    call(Other, Term).

binders(Binder, Hint, Body, scope(Names, Taken, Other)) -->
    { fresh_name(Hint, Names, Taken, Name),
      Scope = scope([Name|Names], Taken, Other)
    },
    [Name],
    (   { Body = bind(Binder, Next, Inner) }
    ->  [' '], binders(Binder, Next, Inner, Scope)
    ;   ['.'], text(Body, Scope)
    ).

fresh_name(Hint, Names, Taken, Name) :-
    (   Name = Hint
    ;   Hint == x,
        member(Name, [y, z])
    ;   between(1, inf, Number),
        atom_concat(Hint, Number, Name)
    ),
    \+ memberchk(Name, Names),
    \+ memberchk(Name, Taken),
    !.

operands(Operator, Left, Right, Scope) -->
    operand(Operator, Left, Scope),
    [' ', Operator, ' '],
    operand(Operator, Right, Scope).

operand(Operator, Expression, Scope) -->
    (   { memberchk(Operator, [&, '|']),
          Expression = binary(Operator, Left, Right)
        }
    ->  operands(Operator, Left, Right, Scope)
    ;   text(Expression, Scope)
    ).

application(Function, Scope) -->
    (   { Function = apply(Inner, Argument) }
    ->  application(Inner, Scope), text(Argument, Scope), [',']
    ;   { Function = bind(_, _, _) ; Function = not(_) }
    ->  ['('], text(Function, Scope), [')(']
    ;   text(Function, Scope), ['(']
    ).
