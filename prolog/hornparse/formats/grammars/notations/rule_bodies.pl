:- module(hornparse_rule_bodies,
          [ token_bodies/4              % +Style, +Tokens, +Place, -Bodies
          ]).
:- set_prolog_flag(optimise, true).
:- use_module(library(apply), [exclude/3, foldl/4, maplist/3]).
:- use_module(library(lists), [append/3, member/2, reverse/2]).
:- use_module('../../../support/errors', [raise/3]).
:- use_module('../../../support/limits', [within_limit/3]).
:- use_module(field_tokens, [is_head/2]).
:- use_module(notation_table, [weight_number/2]).

/** <module> From the tokens of a right side to the bodies of rules

Bars part the alternatives, each may end in a weight, and brackets make the
parts that grammar/regular_parts.pl expands. Style and the tokens are as in
field_tokens.pl.
*/

%!  token_bodies(+Style, +Tokens:list, +Place, -Bodies:list(pair)) is det.
%
%   Bodies has Body-Weight for each alternative, with `none` for no weight. A
%   Body has the items cat/1, word/1 and bare/1, and the parts either/1 and
%   any/1.
%
%   @error `grammar` if a bracket is not closed, or a weight is misplaced.

token_bodies(Style, Tokens0, Place, Bodies) :-
    Style = style(Heads, Layout, Mark, Words, Parts, _),
    (   Parts == none
    ->  (   Layout == columns,
            append([_|_], [lone('|'), Next|_], Tokens0),
            \+ ( Mark \== absent, Next = bare(Field), weight_number(Field, _) )
        ->  maplist(lone_bar, Tokens0, Tokens)
        ;   maplist(lone_symbol, Tokens0, Tokens)
        ),
        alternatives(Tokens, Lists)
    ;   findall(x, ( member(op(Char), Tokens0), bracket(Char, _) ), Openers),
        length(Openers, Depth),
        within_limit(nesting, Depth, Place),
        choices(Style, end, Lists, Tokens0, [])
    ->  true
    ;   Words \== quoted
    ->  maplist(plain_symbol, Tokens0, Tokens),
        alternatives(Tokens, Lists)
    ;   raise(grammar, unbalanced_brackets, Place)
    ),
    foldl(weighted(Heads, Mark, Words, Place), Lists, Bodies, []).

lone_symbol(Token, Symbol) :-
    ( Token = lone(Char) -> Symbol = bare(Char) ; Symbol = Token ).

%   In columns, a bar parts alternatives only if it stands between symbols.

lone_bar(Token, Symbol) :-
    ( Token == lone('|') -> Symbol = op('|') ; lone_symbol(Token, Symbol) ).

plain_symbol(Token, Symbol) :-
    (   ( Token = lone(Char) ; Token = op(Char), Char \== '|' )
    ->  Symbol = bare(Char)
    ;   Symbol = Token
    ).

alternatives(Tokens, [First|Others]) :-
    (   append(First, [op('|')|Rest], Tokens)
    ->  alternatives(Rest, Others)
    ;   First-Others = Tokens-[]
    ).

weighted(Heads, Mark, Words, Place, Items0) -->
    { last_weight(Mark, Items0, Items1, Weight),
      exclude(==(empty), Items1, Items),
      (   member(Item, Items),
          Items \= [bare(_)],
          misplaced(Item, Problem)
      ->  raise(grammar, Problem, Place)
      ;   Mark \== absent,
          Weight == none,
          member(bare(Field), Items),
          weight_number(Field, Number),
          float(Number)
      ->  raise(grammar, misplaced(probability(Number)), Place)
      ;   true
      )
    },
    (   { memberchk(op(','), Items) }
    ->  { exclude(==(op(',')), Items, Symbols) },
        (   { Weight == none, word_list(Items, Heads, Words) }
        ->  foldl(listed_word, Symbols)
        ;   [Symbols-Weight]
        )
    ;   [Items-Weight]
    ).

misplaced(weight(_), misplaced(probability(_))).
misplaced(op(Char), unexpected_character(Code)) :-
    Char \== ',',
    char_code(Char, Code).
misplaced(bare(Arrow), misplaced(arrow)) :-
    memberchk(Arrow, [->, -->, '::=']).

last_weight(Mark, Items0, Items, Weight) :-
    (   Mark \== absent,
        reverse(Items0, [Last|Before0]),
        (   Last = weight(Weight)
        ->  Before = Before0
        ;   Last = bare(Field),
            weight_number(Field, Weight),
            (   Mark == none
            ->  Before = Before0
            ;   Before0 = [Separator|Before],
                ( Separator == bare(Mark) ; Separator == op(Mark) )
            ;   Before0 = [_|_],
                Before = Before0
            )
        )
    ->  reverse(Before, Items)
    ;   Items-Weight = Items0-none
    ).

%   `Det -> the, a` lists words, while `NP -> Det, N` is a sequence.

word_list([Item|Items], Heads, Words) :-
    (   Item = word(_)
    ->  true
    ;   Item = bare(Symbol),
        Words \== quoted,
        \+ is_head(Heads, Symbol)
    ),
    (   Items = [op(',')|Rest]
    ->  word_list(Rest, Heads, Words)
    ;   Items == []
    ).

listed_word(Symbol) --> [[Symbol]-none].

%   choices(+Style, +Closer, -Lists)//
%
%   The alternatives up to the bracket Closer, or to the `end` of the row.

choices(Style, Closer, [List|Lists]) -->
    sequence(Style, Closer, List),
    (   separator(Style, Closer)
    ->  choices(Style, Closer, Lists)
    ;   { Lists = [] },
        ( { Closer == end } -> \+ [_] ; operator(Closer) )
    ).

separator(_, _) --> operator('|').
separator(style(_, _, _, _, book, _), '}') --> ( operator(',') ; [bare(/)] ).

operator(Char) --> [op(Char)].
operator(Char) --> [lone(Char)].

bracket('(', ')').
bracket('[', ']').
bracket('{', '}').

sequence(Style, Closer, Items) -->
    (   \+ separator(Style, Closer),
        unit(Style, Closer, Unit)
    ->  repeated(Style, Unit, First),
        { append(First, Rest, Items) },
        sequence(Style, Closer, Rest)
    ;   { Items = [] }
    ).

unit(Style, Within, Unit) -->
    { Style = style(Heads, _, _, Words, Parts, _) },
    (   operator(Opener),
        { bracket(Opener, Closer) }
    ->  choices(Style, Closer, Lists0),
        { foldl(slashed(Heads), Lists0, Lists, []),
          Unit = group(Opener, Lists)
        }
    ;   [op(',')]
    ->  { Within == end, Parts == book -> Unit = items([op(',')]) ; Unit = items([]) }
    ;   [lone(Char)]
    ->  { \+ bracket(_, Char),
          (   Words-Char == quoted-(','), \+ is_head(Heads, Char)
          ->  Unit = items([])
          ;   Unit = items([bare(Char)])
          )
        }
    ;   [Token],
        { Token \= op(_),
          ( Token == empty -> Unit = items([]) ; Unit = items([Token]) )
        }
    ).

%   Books also write a choice as `{NP/CP}`.

slashed(Heads, List) -->
    (   { List = [bare(Symbol)],
          \+ is_head(Heads, Symbol),
          atomic_list_concat([First, Second|Others], /, Symbol),
          \+ memberchk('', [First, Second|Others])
        }
    ->  foldl(slashed_name, [First, Second|Others])
    ;   [List]
    ).

slashed_name(Name) --> [[bare(Name)]].

repeated(Style, Unit, Items) -->
    (   postfix(Style, Operator)
    ->  { ( Unit = group(_, Lists) -> Once = [either(Lists)] ; Unit = items(Once) ),
          repetition(Operator, Once, Items)
        }
    ;   { Style = style(_, _, _, Words, Parts, _),
          (   Unit = group(Opener, Lists)
          ->  once(group(Parts, Opener, Words, Lists, Items))
          ;   Unit = items(Items)
          )
        }
    ).

postfix(style(Heads, _, _, Words, _, _), Operator) -->
    (   [op(Operator)]
    ->  []
    ;   [lone(Operator)],
        { Words == quoted, \+ is_head(Heads, Operator) }
    ),
    { memberchk(Operator, [*, +, ?]) }.

repetition(*, Once, [any(Once)]).
repetition(+, Once, Items) :- append(Once, [any(Once)], Items).
repetition(?, Once, [either([Once, []])]).

%   group(?Parts, ?Opener, +Words, +Lists, -Items)
%
%   What brackets mean. Round ones that would do nothing in BNF are its words.

group(book, '(', _, Lists, [either([[]|Lists])]).
group(book, '{', _, [First, Second|Others], [either([First, Second|Others])]).
group(ebnf, '(', bare, [List], Items) :- append([word('(')|List], [word(')')], Items).
group(ebnf, '(', _, Lists, [either(Lists)]).
group(_, '[', _, Lists, [either([[]|Lists])]).
group(_, '{', _, Lists, [any([either(Lists)])]).
