:- module(hornparse_logic_reader,
          [ logic_expression//1         % -Expression
          ]).
:- use_module(library(apply), [foldl/4]).
:- use_module(library(lists), [nth0/3]).
:- use_module(line_scanning, [skip_blanks//0, fault//1, identifier//1]).

/** <module> NLTK's notation for logic and lambda terms

The result is an expression of grammar/logic.pl, with `?(Name)` for a variable
of the grammar. A Scope lists the bound names, the innermost first. As in NLTK,
a binder reaches no further than the next connective: `all x.P(x) & Q` is a
conjunction.
*/

%!  logic_expression(-Expression)// is det.
%
%   Throws as fault//1 does if the text is malformed.

logic_expression(Expression) -->
    expression([], Expression).

expression(Scope, Expression) -->
    level([<->, ->, '|', &, =], Scope, Expression).

level([], Scope, Expression) -->
    skip_blanks,
    unary(Scope, Expression),
    skip_blanks.
level([Operator|Tighter], Scope, Expression) -->
    level(Tighter, Scope, Left),
    chain(Operator, Tighter, Scope, Left, Expression).

chain(Operator, Tighter, Scope, Left, Expression) -->
    (   operator(Operator)
    ->  level(Tighter, Scope, Right),
        chain(Operator, Tighter, Scope, binary(Operator, Left, Right), Expression)
    ;   { Operator == (=) }, "!="
    ->  level(Tighter, Scope, Right),
        { Expression = not(binary(=, Left, Right)) }
    ;   { Expression = Left }
    ).

operator(<->) --> "<->" ; "<=>" ; identifier(iff).
operator(->) --> "->" ; "=>" ; identifier(implies).
operator('|') --> "|" ; identifier(or).
operator(&) --> "&" ; "^" ; identifier(and).
operator(=) --> "==" ; "=", \+ ">".

unary(Scope, Expression) -->
    (   ( "-" ; "!" ; identifier(not) )
    ->  level([], Scope, Negated),
        { Expression = not(Negated) }
    ;   "\\"
    ->  bound(lambda, [], Scope, Expression)
    ;   identifier(Word), { quantifier(Word, Binder) }
    ->  bound(Binder, [=], Scope, Expression)
    ;   operand(Scope, Function),
        applications(Scope, Function, Expression)
    ).

quantifier(all, all).
quantifier(forall, all).
quantifier(exists, exists).
quantifier(exist, exists).
quantifier(some, exists).
quantifier(iota, iota).

bound(Binder, Operators, Scope, bind(Binder, Name, Body)) -->
    skip_blanks,
    ( name(Name) -> [] ; fault(feature_syntax('a variable to bind')) ),
    skip_blanks,
    (   \+ \+ name(_)
    ->  bound(Binder, Operators, [Name|Scope], Body)
    ;   ( "." -> [] ; [] ),
        level(Operators, [Name|Scope], Body)
    ).

name(Name) -->
    (   "@", identifier(Rest)
    ->  { atom_concat(@, Rest, Name) }
    ;   identifier(Name)
    ).

operand(Scope, Expression) -->
    (   "("
    ->  expression(Scope, Expression),
        closing
    ;   "?", identifier(Name)
    ->  { Expression = ?(Name) }
    ;   name(Name)
    ->  { nth0(Index, Scope, Name) -> Expression = bound(Index)
        ; Expression = Name
        }
    ;   fault(feature_syntax('a logical expression'))
    ).

closing -->
    ( ")" -> [] ; fault(feature_syntax('an operator or ")"')) ).

applications(Scope, Function, Expression) -->
    (   skip_blanks, "("
    ->  arguments(Scope, Arguments),
        { foldl(applied, Arguments, Function, Applied) },
        applications(Scope, Applied, Expression)
    ;   { Expression = Function }
    ).

arguments(Scope, [Argument|Arguments]) -->
    expression(Scope, Argument),
    (   ","
    ->  arguments(Scope, Arguments)
    ;   closing,
        { Arguments = [] }
    ).

applied(Argument, Function, apply(Function, Argument)).
