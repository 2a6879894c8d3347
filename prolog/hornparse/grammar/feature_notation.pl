:- module(hornparse_feature_notation,
          [ feature_text/2              % +Value, -Text
          ]).
:- use_module(library(lists), [member/2, selectchk/3]).
:- autoload(logic_text, [logic_text//2]).
:- use_module('../text/quoting', [word_text/2]).

/** <module> Feature structures as a `.fcfg` file has them */

%!  feature_text(+Given, -Text:string) is det.
%
%   Given is a `features/2` label or the value of a feature. Text is as in
%   `NP[+WH, NUM=?A]/NP`.

feature_text(Given, Text) :-
    copy_term(Given, Value, _),
    numbervars(Value, 0, _),
    (   Value = features(Type, Pairs)
    ->  phrase(structure(Type, Pairs), Pieces)
    ;   phrase(value(Value), Pieces)
    ),
    atomics_to_string(Pieces, Text).

structure(Type, Pairs0) -->
    { selectchk((/)=Gap, Pairs0, Pairs) -> true ; Gap-Pairs = (-)-Pairs0 },
    (   { Type == [] }
    ->  ['['], separated(Pairs, pair, ', '), [']']
    ;   ( { atom(Type) } -> [Type] ; value(Type) ),
        ( { Pairs == [] } -> [] ; structure([], Pairs) )
    ),
    (   { Gap == (-) }
    ->  []
    ;   { Gap = features(GapType, GapPairs) }
    ->  [/], structure(GapType, GapPairs)
    ;   [/], value(Gap)
    ).

separated([], _, _) --> [].
separated([Item|Items], Write, Separator) -->
    call(Write, Item),
    ( { Items == [] } -> [] ; [Separator] ),
    separated(Items, Write, Separator).

pair(Name=Value) -->
    (   { Value == (+) ; Value == (-) }
    ->  [Value, Name]
    ;   [Name, =], value(Value)
    ).

value(+) --> !, ['True'].
value(-) --> !, ['False'].
value(Number) --> { number(Number) }, !, [Number].
value(Symbol) -->
    { atomic(Symbol) },
    !,
    { bare(Symbol) -> Text = Symbol ; word_text(Symbol, Text) },
    [Text].
value('$VAR'(Name)) -->
    { format(atom(Text), '?~W', ['$VAR'(Name), [numbervars(true)]]) },
    [Text].
value(features(Type, Pairs)) -->
    (   { Type \== [], Pairs == [] }
    ->  structure(Type, []), ['[]']
    ;   structure(Type, Pairs)
    ).
value(logic(Expression)) --> [<], logic_text(Expression, value), [>].
value(list(Items)) --> enclosed('[', Items, ', ', ']').
value(tuple(Items)) --> enclosed('(', Items, ', ', ')').
value(set(Items)) --> enclosed('{', Items, ', ', '}').
value(join(tuple, Items)) --> enclosed('(', Items, ' + ', ')').
value(join(set, Items)) --> enclosed('{', Items, ' + ', '}').

enclosed(Open, Items, Separator, Close) -->
    [Open], separated(Items, value, Separator), [Close].

bare(Symbol) :-
    \+ memberchk(Symbol, ['True', 'False']),
    atom_codes(Symbol, [First|Codes]),
    \+ code_type(First, digit),
    forall(member(Code, [First|Codes]), ( Code > 0xBF ; code_type(Code, csym) )).
