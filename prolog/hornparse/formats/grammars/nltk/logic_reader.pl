:- module(hornparse_logic_reader,
          [ logic_expression//1         % -Expression
          ]).
:- use_module(library(apply), [foldl/4, maplist/3]).
:- use_module(library(lists), [nth0/3]).
:- use_module('../../../grammar/logic_shapes', [parts/4]).
:- autoload('../../../grammar/discourse', [referents/2]).
:- use_module(line_scanning, [skip_blanks//0, next//1, fault//1, identifier//1]).

/** <module> NLTK's notation for logic, lambda terms and discourse representations

The result is an expression of grammar/logic_shapes.pl, with `?(Name)` for a
variable of the grammar.

How far an expression reaches depends on what it stands in. That is its Context,
a number: it takes in only operators whose number is lower. The numbers are
NLTK's, and give a binder a short reach. `all x.P(x) & Q` is a conjunction, and in
`\x.P(x)(a)` it is the lambda that is applied to `a`.
*/

%!  logic_expression(-Expression)// is det.
%
%   Throws as fault//1 does if the text is malformed.

logic_expression(Expression) -->
    (   old_application(Expression)
    ->  []
    ;   whole(Named),
        { indexed([], Named, Expression) }
    ).

%   NLTK reads `<app(?f,?a)>` as `<?f(?a)>`, but only in just this form.

old_application(apply(?(Function), ?(Argument))) -->
    "app(?", small_letters(Function), skip_blanks, ",",
    skip_blanks, "?", small_letters(Argument), ")",
    next(0'>).

small_letters(Name) -->
    identifier(Name),
    { split_string(Name, "", "abcdefghijklmnopqrstuvwxyz", [""]) }.

whole(Expression) -->
    expression(10, Expression).

expression(Context, Expression) -->
    skip_blanks,
    primary(First),
    continued(Context, First, Expression).

continued(Context, Left, Expression) -->
    skip_blanks,
    (   operator(Operator, Number),
        { Number < Context }
    ->  expression(Number, Right),
        { joined(Operator, Left, Right, Longer) },
        continued(Context, Longer, Expression)
    ;   { Context >= 3 },
        "("
    ->  applied(Left, Longer),
        continued(Context, Longer, Expression)
    ;   { Expression = Left }
    ).

operator('!=', 4) --> "!=".
operator(=, 4) --> "==" ; "=", \+ ">", \+ "=".
operator(&, 6) --> "&" ; "^" ; identifier(and).
operator(+, 6) --> "+".
operator('|', 7) --> "|" ; identifier(or).
operator(->, 8) --> "->" ; "=>" ; identifier(implies).
operator(<->, 9) --> "<->" ; "<=>" ; identifier(iff).

joined(Operator, Left, Right, Expression) :-
    (   Operator == '!='
    ->  Expression = not(binary(=, Left, Right))
    ;   Expression = binary(Operator, Left, Right)
    ).

primary(Expression) -->
    (   ( "-" ; "!" ; identifier(not) )
    ->  expression(2, Negated),
        { Expression = not(Negated) }
    ;   "\\"
    ->  bound(lambda, 1, Expression)
    ;   identifier(Word), { quantifier(Word, Binder) }
    ->  bound(Binder, 5, Expression)
    ;   ( identifier(Word), { downcase_atom(Word, drs) }, skip_blanks ; [] ),
        "(", skip_blanks, "["
    ->  box(Expression)
    ;   "("
    ->  whole(Expression),
        expected(`)`, 'an operator or ")"')
    ;   symbol(Symbol)
    ->  skip_blanks,
        (   "("
        ->  applied(Symbol, Expression)
        ;   ":"
        ->  expression(5, Box),
            { Expression = binary(:, Symbol, Box) }
        ;   { Expression = Symbol }
        )
    ;   fault(feature_syntax('a logical expression'))
    ).

quantifier(all, all).
quantifier(forall, all).
quantifier(exists, exists).
quantifier(exist, exists).
quantifier(some, exists).
quantifier(iota, iota).

bound(Binder, Context, bind(Binder, Name, Body)) -->
    skip_blanks,
    ( name(Name) -> [] ; fault(feature_syntax('a variable to bind')) ),
    skip_blanks,
    (   \+ \+ name(_)
    ->  bound(Binder, Context, Body)
    ;   ( "." -> [] ; [] ),
        expression(Context, Body)
    ).

symbol(?(Name)) --> "?", identifier(Name).
symbol(Name) --> name(Name).

%   NLTK takes into a name whatever is no operator, as in `o'neil` and `$5`.

name(Name) -->
    name_pieces([Piece|Pieces]),
    { atomic_list_concat([Piece|Pieces], Name) }.

name_pieces(Pieces) -->
    (   ( identifier(Piece) ; [Code], { memberchk(Code, `@'"$#%*/~`), char_code(Piece, Code) } )
    ->  { Pieces = [Piece|Later] },
        name_pieces(Later)
    ;   { Pieces = [] }
    ).

expected([Code], What) -->
    skip_blanks,
    ( [Code] -> [] ; fault(feature_syntax(What)) ).

applied(Function, Expression) -->
    arguments(Arguments),
    { foldl(with_argument, Arguments, Function, Expression) }.

arguments([Argument|Arguments]) -->
    whole(Argument),
    (   ","
    ->  arguments(Arguments)
    ;   expected(`)`, 'an operator or ")"'),
        { Arguments = [] }
    ).

%   `-P(x)(y)` negates `P(x,y)`.

with_argument(Argument, Function, Expression) :-
    (   Function = not(Negated)
    ->  with_argument(Argument, Negated, Inner),
        Expression = not(Inner)
    ;   Expression = apply(Function, Argument)
    ).

%   What follows `DRS([`. The commas may all be left out.

box(drs(Referents, Conditions)) -->
    listed(referent, Referents),
    skip_blanks,
    ( "," -> [] ; [] ),
    expected(`[`, '"[" and the conditions'),
    listed(whole, Conditions),
    expected(`)`, '")" after the conditions').

referent(Name) -->
    ( identifier(Name) -> [] ; fault(feature_syntax('a referent or "]"')) ).

listed(Read, Items) -->
    skip_blanks,
    (   "]"
    ->  { Items = [] }
    ;   call(Read, Item),
        skip_blanks,
        ( "," -> [] ; [] ),
        { Items = [Item|Later] },
        listed(Read, Later)
    ).

%   indexed(+Scope, +Named, -Expression)
%
%   Put numbers in the place of bound names. Scope lists the binders' names, the
%   innermost first, with 0 for one that a referent of the same name hides.

indexed(Scope, Named, Expression) :-
    (   atom(Named)
    ->  (   nth0(Index, Scope, Named)
        ->  Expression = bound(Index)
        ;   sub_atom(Named, 0, _, _, @)
        ->  Expression = each_use(Named, ?(Named))
        ;   Expression = Named
        )
    ;   parts(Named, Parts, Expression, Indexed)
    ->  inner_scope(Named, Scope, Inner),
        maplist(indexed(Inner), Parts, Indexed)
    ;   Expression = Named
    ).

inner_scope(Named, Scope, Inner) :-
    (   Named = bind(_, Name, _)
    ->  Inner = [Name|Scope]
    ;   Scope \== [],
        ( Named = drs(_, _) ; Named = binary(Operator, _, _), memberchk(Operator, [+, ->]) )
    ->  referents(Named, Referents),
        maplist(hidden(Referents), Scope, Inner)
    ;   Inner = Scope
    ).

hidden(Referents, Name, Entry) :-
    ( memberchk(Name, Referents) -> Entry = 0 ; Entry = Name ).
