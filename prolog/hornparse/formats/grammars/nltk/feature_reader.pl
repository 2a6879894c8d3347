:- module(hornparse_feature_reader,
          [ feature_category//1         % -Structure
          ]).
:- set_prolog_flag(optimise, true).
:- use_module(library(lists), [append/3]).
:- use_module('../../../support/limits', [current_limit/2]).
:- use_module(logic_reader, [logic_expression//1]).
:- use_module(line_scanning, [skip_blanks//0, next//1, quoted//1, fault//1, identifier//1]).

/** <module> The categories of NLTK's feature grammars

    VP[+FIN, AGR=(1)[NUM=?n], SUBJ=[AGR->(1)], SEM=<?v(?obj)>]/NP

What is read is `features(Type, Pairs)`. Type is an atom, `?(Name)` or `[]` for
none. Pairs are terms Name=Value, ordered by name; the slash is named `/`.
A Value is another structure, or

  - an atom or an integer; `+` and `-` are true and false, so the text "+" or
    "-" is a string
  - `?(Name)`, `tagged(Tag, Structure)` or `link(Tag)`
  - `list(Values)`, `tuple(Values)`, `set(Values)`, or `join(Kind, Values)`
    where Kind is `tuple` or `set`
  - `logic(Expression)`
*/

%!  feature_category(-Structure)// is det.
%
%   Throws as fault//1 does if the text is malformed.

feature_category(Structure) -->
    { once(current_limit(nesting, Limit)) },
    (   structure(Limit, Structure0)
    ->  { Structure = Structure0 }
    ;   fault(feature_syntax('a category'))
    ).

structure(Depth, features(Type, Pairs)) -->
    (   "?", identifier(Name)
    ->  { Type = ?(Name) }
    ;   type_name(Name)
    ->  { Type = Name }
    ;   next(0'[),
        { Type = [] }
    ),
    (   "["
    ->  deeper(Depth, Below),
        skip_blanks,
        pairs(Below, [], Pairs0)
    ;   { Pairs0 = [] }
    ),
    (   "/"
    ->  deeper(Depth, Below),
        (   structure(Below, Gap)
        ->  { Pairs1 = [(/)=Gap|Pairs0] }
        ;   fault(feature_syntax('a category after "/"'))
        )
    ;   { Pairs1 = Pairs0 }
    ),
    { msort(Pairs1, Pairs) }.

type_name(Name) -->
    identifier(Start),
    marks(Codes),
    { Codes == [] -> Name = Start ; format(atom(Name), '~w~s', [Start, Codes]) }.

marks([Code|Codes]) --> [Code], { memberchk(Code, `$'`) }, !, marks(Codes).
marks([]) --> [].

deeper(Depth, Below, Rest, Rest) :-
    Below is Depth - 1,
    (   Below >= 0
    ->  true
    ;   once(current_limit(nesting, Limit)),
        throw(fault(limit, over_limit(nesting, Limit), Rest))
    ).

pairs(Depth, Pairs0, Pairs, Here, Rest) :-
    (   Here = [0']|Rest0]
    ->  Pairs-Rest = Pairs0-Rest0
    ;   pair(Depth, Name=Value, Here, After),
        (   memberchk(Name=_, Pairs0)
        ->  fault(repeated_feature(Name), Here, _)
        ;   true
        ),
        separator(0'], After, Next),
        pairs(Depth, [Name=Value|Pairs0], Pairs, Next, Rest)
    ).

separator(Close) -->
    skip_blanks,
    (   ","
    ->  skip_blanks
    ;   next(Close)
    ->  []
    ;   { format(atom(Wanted), '"," or "~c"', [Close]) },
        fault(feature_syntax(Wanted))
    ).

pair(Depth, Name=Value) -->
    (   "+"
    ->  feature_name(Name),
        { Value = (+) }
    ;   "-"
    ->  feature_name(Name),
        { Value = (-) }
    ;   feature_name(Name),
        skip_blanks,
        (   "="
        ->  skip_blanks,
            value(Depth, Value)
        ;   "->", skip_blanks, tag(Tag)
        ->  { Value = link(Tag) }
        ;   fault(feature_syntax('"=" and a value'))
        )
    ).

feature_name(Name) -->
    (   "*slash*"
    ->  { Name = (/) }
    ;   identifier(Name0)
    ->  { Name = Name0 }
    ;   fault(feature_syntax('the name of a feature, or "]"'))
    ).

tag(Tag) -->
    "(", identifier(Name), ")",
    { atom_number(Name, Tag), integer(Tag) }.

value(Depth, Value) -->
    (   simple_value(Simple),
        \+ next(0'[),
        \+ next(0'/)
    ->  { Value = Simple }
    ;   tag(Tag), skip_blanks, structure(Depth, Structure)
    ->  { Value = tagged(Tag, Structure) }
    ;   "[", skip_blanks, \+ first_pair
    ->  deeper(Depth, Below),
        items(Below, 0'], Items, _),
        { Value = list(Items) }
    ;   structure(Depth, Structure)
    ->  { Value = Structure }
    ;   [Open], { brackets(Open, Close, Kind) }
    ->  skip_blanks,
        ( "/" -> skip_blanks ; [] ),
        deeper(Depth, Below),
        items(Below, Close, Items, Joined),
        { Joined == true -> Value = join(Kind, Items) ; Value =.. [Kind, Items] }
    ;   "<"
    ->  logic_expression(Expression),
        ( ">" -> [] ; fault(feature_syntax('an operator or ">"')) ),
        { Value = logic(Expression) }
    ;   fault(feature_syntax('a value'))
    ).

brackets(0'(, 0'), tuple).
brackets(0'{, 0'}, set).

first_pair --> "]".
first_pair --> ( "+" ; "-" ), identifier(Name), { \+ atom_number(Name, _) }.
first_pair --> identifier(_), skip_blanks, ( "=" ; "->" ).
first_pair --> "*slash*".

simple_value(Value) -->
    (   "?", identifier(Name)
    ->  { Value = ?(Name) }
    ;   identifier(Name)
    ->  { symbol(Name, Value) }
    ;   "-", identifier(Name), { symbol(Name, Number), integer(Number) }
    ->  { Value is -Number }
    ;   quoted(Text),
        { memberchk(Text, [+, -]) -> atom_string(Text, Value) ; Value = Text }
    ).

symbol('True', Value) :- !, Value = (+).
symbol('False', Value) :- !, Value = (-).
symbol(Name, Value) :-
    (   Name @< ':',
        atom_codes(Name, Codes),
        forall(append(_, [Code|_], Codes), between(0'0, 0'9, Code))
    ->  number_codes(Value, Codes)
    ;   Value = Name
    ).

items(Depth, Close, Items, Joined) -->
    (   [Close]
    ->  { Items = [] }
    ;   value(Depth, Item),
        { Items = [Item|Items1] },
        skip_blanks,
        (   "+"
        ->  skip_blanks,
            { Joined = true }
        ;   separator(Close)
        ),
        items(Depth, Close, Items1, Joined)
    ).
