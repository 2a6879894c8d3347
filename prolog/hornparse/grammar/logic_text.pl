:- module(hornparse_logic_text,
          [ logic_text//2,              % +Expression, :Other
            named_logic/2,              % +Expression, -Named
            name_unique_variables/1,    % +Term
            unique_variables//1         % +Term
          ]).
:- use_module(library(apply), [foldl/4, maplist/3]).
:- use_module(library(lists), [member/2, nth0/3]).
:- use_module(library(occurs), [sub_term/2]).
:- use_module(logic_shapes, [logic_name/2, parts/4]).

/** <module> Logical expressions with names, and as NLTK prints them */

:- meta_predicate logic_text(+, 3, ?, ?).

%!  name_unique_variables(+Term) is det.
%
%   Bind the variables that `@x` has left in the feature values of Term to z1, z2
%   and so on, passing over names that Term has.

name_unique_variables(Term) :-
    phrase(unique_variables(Term), Found),
    (   Found == []
    ->  true
    ;   term_variables(Found, Variables),
        findall(Name, ( sub_term(Name, Term), atom(Name), sub_atom(Name, 0, _, _, z) ), Names),
        sort(Names, Taken),
        foldl(next_name(Taken), Variables, 0, _)
    ).

%!  unique_variables(+Term)// is det.
%
%   The variables that stand for NLTK's @x in Term, and have no name yet.

unique_variables(Term) -->
    (   { \+ compound(Term) }
    ->  []
    ;   { Term = unique(Variable), var(Variable) }
    ->  [Variable]
    ;   { compound_name_arguments(Term, _, Arguments) },
        foldl(unique_variables, Arguments)
    ).

next_name(Taken, Name, Last, Number) :-
    between(1, inf, Step),
    Number is Last + Step,
    atom_concat(z, Number, Name),
    \+ memberchk(Name, Taken),
    !.

%!  named_logic(+Expression, -Named) is det.
%
%   Named is Expression with a name in the place of each bound variable and each
%   `@x`. No binder's name hides another name.

named_logic(Expression, Named) :-
    findall(Name, logic_name(Expression, Name), Taken),
    named([], Taken, Expression, Named).

named(Scope, Taken, Expression, Named) :-
    (   var(Expression)
    ->  Named = Expression
    ;   Expression = logic(Inner)
    ->  named(Scope, Taken, Inner, Named)
    ;   Expression = bound(Index)
    ->  nth0(Index, Scope, Named)
    ;   ( Expression = each_use(Name, _) ; Expression = unique(Name) )
    ->  Named = Name
    ;   Expression = bind(Binder, Hint, Body)
    ->  fresh_name(Hint, Scope, Taken, Name),
        named([Name|Scope], Taken, Body, NamedBody),
        Named = bind(Binder, Name, NamedBody)
    ;   parts(Expression, Parts, Named, NamedParts)
    ->  maplist(named(Scope, Taken), Parts, NamedParts)
    ;   Named = Expression
    ).

fresh_name(Hint, Scope, Taken, Name) :-
    (   Name = Hint
    ;   Hint == x,
        member(Name, [y, z])
    ;   between(1, inf, Number),
        atom_concat(Hint, Number, Name)
    ),
    \+ memberchk(Name, Scope),
    \+ memberchk(Name, Taken),
    !.

%!  logic_text(+Expression, :Other)// is det.
%
%   The pieces of text of the ground Expression. call(Other, Term)// writes a
%   compound that is no part of the logic.

logic_text(Expression, Other) -->
    { named_logic(Expression, Named) },
    text(Named, Other).

text(Constant, _) -->
    { atomic(Constant) },
    !,
    [Constant].
text(not(Expression), Other) -->
    !,
    [-], text(Expression, Other).
text(bind(Binder, Name, Body), Other) -->
    !,
    ( { Binder == lambda } -> [\] ; [Binder, ' '] ),
    binders(Binder, Name, Body, Other).
text(binary(:, Name, Box), Other) -->
    !,
    text(Name, Other), [:], text(Box, Other).
text(binary(Operator, Left, Right), Other) -->
    !,
    ['('], operands(Operator, Left, Right, Other), [')'].
text(apply(Function, Argument), Other) -->
    !,
    application(Function, Other), text(Argument, Other), [')'].
text(drs(Referents, Conditions), Other) -->
    !,
    ['(['], separated(Referents, ',', Other),
    ['],['], separated(Conditions, ', ', Other), ['])'].
text(Term, Other) -->
    call(Other, Term).

separated([], _, _) --> [].
separated([Expression|Expressions], Separator, Other) -->
    text(Expression, Other),
    ( { Expressions == [] } -> [] ; [Separator] ),
    separated(Expressions, Separator, Other).

binders(Binder, Name, Body, Other) -->
    [Name],
    (   { Body = bind(Binder, Next, Inner) }
    ->  [' '], binders(Binder, Next, Inner, Other)
    ;   ['.'], text(Body, Other)
    ).

operands(Operator, Left, Right, Other) -->
    operand(Operator, Left, Other),
    [' ', Operator, ' '],
    operand(Operator, Right, Other).

operand(Operator, Expression, Other) -->
    (   { memberchk(Operator, [&, '|', +]),
          Expression = binary(Operator, Left, Right)
        }
    ->  operands(Operator, Left, Right, Other)
    ;   text(Expression, Other)
    ).

application(Function, Other) -->
    (   { Function = apply(Inner, Argument) }
    ->  application(Inner, Other), text(Argument, Other), [',']
    ;   { Function = bind(_, _, _) ; Function = not(_) }
    ->  ['('], text(Function, Other), [')(']
    ;   text(Function, Other), ['(']
    ).
