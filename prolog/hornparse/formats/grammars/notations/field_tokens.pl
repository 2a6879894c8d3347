:- module(hornparse_field_tokens,
          [ field_tokens/3,             % +Style, +Field, -Tokens
            head_category/3,            % +Angled, +Field, -Category
            quoted_field/1,             % +Field
            is_head/2                   % +Heads, +Symbol
          ]).
:- encoding(utf8).
:- set_prolog_flag(optimise, true).
:- use_module(library(apply), [foldl/4, maplist/3]).
:- use_module(library(lists), [append/3, member/2, nextto/3]).
:- use_module('../../../text/reading', [replaced/3]).
:- use_module('../nltk/line_scanning', [quoted//1]).
:- use_module(row_weights, [weight_ending/3]).
:- autoload('../nltk/feature_reader', [feature_category//1]).

/** <module> What a field of a rule is made of

Most fields are one symbol. Others hold several, as `(Det)` and `a|b` do. But
`S|<V-N>`, `NP*` and `''` are names in grammars made from treebanks, and no rule
about characters can tell the two kinds apart. What tells them is the file: a
name that has rules of its own is never cut up.

How a file is written is a term

    style(Heads, Layout, Mark, Words, Parts, Angled)

Heads is a trie of the left sides. Layout, Words and Parts are as in notation/5.
Mark is what precedes a weight at the end of a rule, as in weight_mark/2, or
`absent`. Angled is `true` if categories are written `<np>`.
*/

%!  field_tokens(+Style, +Field:atom, -Tokens:list) is det.
%
%   Tokens are terms cat(Category), word(Word), bare(Symbol) for what may be
%   either, op(Character), weight(Number) and `empty`. An operator that had white
%   space on both sides is lone(Character).
%
%   Throws as fault//1 does, if Field is malformed.

field_tokens(Style, Field, Tokens) :-
    Style = style(Heads, Layout, Mark, Words, _, Angled),
    (   Angled == false,
        is_head(Heads, Field)
    ->  Tokens = [bare(Field)]
    ;   Field == '|',
        Layout == arrows
    ->  Tokens = [op('|')]
    ;   Field == Mark
    ->  Tokens = [bare(Mark)]
    ;   Mark \== absent,
        Layout == arrows,
        atomic_list_concat([First, Second|Others], '|', Field),
        weight_tokens(First, Mark, _, _)
    ->  foldl(alternative_tokens(Style), [First, Second|Others], [_|Tokens], [])
    ;   Mark \== absent,
        weight_tokens(Field, Mark, Before, Last)
    ->  ( Before == '' -> Symbols = [] ; field_tokens(Style, Before, Symbols) ),
        append(Symbols, Last, Tokens)
    ;   Words == letters
    ->  letter_tokens(Heads, Field, Tokens)
    ;   split_string(Field, "()[]{}<,|*+?'\"‘“„\\", "", [_])
    ->  Tokens = [bare(Field)]
    ;   Words == quoted
    ->  scanned(Style, Field, Pieces),
        ( compound_name(Pieces) -> Tokens = [bare(Field)] ; Tokens = Pieces )
    ;   catch(scanned(Style, Field, Pieces), fault(_, _, _), fail),
        convincing(Style, Pieces, Tokens)
    ->  true
    ;   Layout == arrows,
        atomic_list_concat([First, Second|Others], '|', Field),
        \+ sub_atom(Field, _, _, _, '|<')
    ->  foldl(alternative_tokens(Style), [First, Second|Others], [_|Tokens], [])
    ;   Tokens = [bare(Field)]
    ).

alternative_tokens(Style, Field, [op('|')|Tokens], Rest) :-
    ( Field == '' -> Own = [] ; field_tokens(Style, Field, Own) ),
    append(Own, Rest, Tokens).

%!  is_head(+Heads, +Symbol) is semidet.
%
%   Symbol has rules.

is_head(Heads, Symbol) :-
    trie_lookup(Heads, Symbol, _).

weight_tokens(Field, Mark, Before, Last) :-
    (   Mark \== none,
        weight_ending(Field, Mark, Before-Number)
    ->  Last = [weight(Number)]
    ;   memberchk(Mark, [;, :, ',']),
        atom_concat(Before, Mark, Field),
        Before \== ''
    ->  Last = [bare(Mark)]
    ).

letter_tokens(Heads, Field, Tokens) :-
    (   memberchk(Field, [eps, epsilon, lambda])
    ->  Tokens = [empty]
    ;   atom_chars(Field, Chars),
        letters(Chars, Heads, Tokens)
    ).

letters([], _, []).
letters([Char|Chars0], Heads, [Token|Tokens]) :-
    (   Chars0 = [Next|Chars],
        atom_concat(Char, Next, Name),
        is_head(Heads, Name)
    ->  Token = bare(Name)
    ;   Chars = Chars0,
        ( Char == '|' -> Token = op(Char) ; Token = bare(Char) )
    ),
    letters(Chars, Heads, Tokens).

%!  quoted_field(+Field:atom) is semidet.
%
%   Field has a word in quotes, perhaps among brackets or before a weight.

quoted_field(Field) :-
    split_string(Field, "", "([{|", [Inner]),
    string_codes(Inner, Codes),
    catch(quoted(Word, Codes, Rest), fault(_, _, _), fail),
    Word \== '',
    \+ ( Rest = [Next|_], code_type(Next, alpha) ).

%!  head_category(+Angled, +Field:atom, -Category) is det.
%
%   Category is what Field names on the left of a rule.

head_category(Angled, Field, Category) :-
    atom_codes(Field, Codes),
    (   Angled == true,
        angled(Name, Codes, [])
    ->  Category = Name
    ;   catch(features(Structure, Codes, []), fault(_, _, _), fail)
    ->  Category = Structure
    ;   Category = Field
    ).

scanned(Style, Field, Tokens) :-
    atom_codes(Field, Codes),
    (   Codes = [Code],
        operator(Code)
    ->  Tokens = [lone(Field)]
    ;   pieces(Codes, Style, Tokens)
    ).

pieces([], _, []).
pieces([Code|Codes0], Style, [Token|Tokens]) :-
    piece(Style, Token, [Code|Codes0], Codes),
    pieces(Codes, Style, Tokens).

piece(style(Heads, _, _, _, _, Angled), Token) -->
    (   { Angled == true },
        angled(Name)
    ->  { Token = cat(Name) }
    ;   features(Structure)
    ->  { Token = cat(Structure) }
    ;   { Angled == false },
        longest_head(Heads, Name)
    ->  { Token = bare(Name) }
    ;   quoted(Word)
    ->  { Word == '' -> Token = empty ; Token = word(Word) }
    ;   [Code],
        { operator(Code) }
    ->  { char_code(Char, Code), Token = op(Char) }
    ;   [Code],
        run(Angled, Codes),
        { atom_codes(Name, [Code|Codes]), Token = bare(Name) }
    ).

operator(Code) :-
    memberchk(Code, `()[]{},|*+?`).

run(Angled, Codes) -->
    (   \+ ( { Angled == true }, angled(_) ),
        [Code],
        { \+ operator(Code) }
    ->  { Codes = [Code|Later] },
        run(Angled, Later)
    ;   { Codes = [] }
    ).

longest_head(Heads, Name, Codes, Rest) :-
    findall(Found-After,
            ( append([First|Others], After, Codes),
              ( After = [Next|_] -> operator(Next) ; true ),
              atom_codes(Found, [First|Others]),
              is_head(Heads, Found),
              \+ ( operator(First), Others == [] )
            ),
            Candidates),
    append(_, [Name-Rest], Candidates),
    !.

angled(Name, [0'<, First|Codes], Rest) :-
    code_type(First, csym),
    append(Inside, [0'>|Rest], Codes),
    !,
    \+ memberchk(0'<, Inside),
    atom_codes(Spaced, [First|Inside]),
    replaced(' '-'_', Spaced, Name).

features(Structure, Codes, Rest) :-
    Codes = [First|_],
    code_type(First, csym),
    run(false, Name, Codes, After),
    (   After = [0'[, Next|_]
    ->  \+ memberchk(Next, `0123456789.`)
    ;   After = [0'?, _|_],
        append(_, `/`, Name)
    ),
    !,
    feature_category(Structure, Codes, Rest).

%   convincing(+Style, +Pieces, -Tokens) is semidet.
%
%   Where words are bare, `C++`, `1,000` and `'em` are words. Cutting a field
%   needs a reason.

convincing(style(Heads, Layout, Mark, _, Parts, Angled), Pieces, Tokens) :-
    \+ ( nextto(First, Second, Pieces), glued(First, Second) ),
    (   Pieces = [Piece]
    ->  ( Piece == empty -> Layout-Mark == arrows-absent ; true ),
        Tokens = Pieces
    ;   Parts \== none
    ->  \+ compound_name(Pieces),
        forall(nextto(Before, op(Postfix), Pieces), may_precede(Postfix, Before, Heads, Angled)),
        Tokens = Pieces
    ;   Angled == true,
        memberchk(cat(_), Pieces)
    ->  maplist(literal, Pieces, Tokens)
    ;   Layout == arrows,
        (   forall(member(op(Char), Pieces), Char == '|')
        ;   Pieces = [_, op(',')],
            Mark == absent
        )
    ->  \+ ( nextto(op('|'), bare(Name), Pieces), sub_atom(Name, 0, _, _, <) ),
        Tokens = Pieces
    ;   Layout-Mark == arrows-absent,
        member(bare(Name), Pieces),
        is_head(Heads, Name),
        Pieces = [_, _, _|_]
    ->  maplist(literal, Pieces, Tokens)
    ).

%   As in `P+Det`, the tag of two words in one.

compound_name(Pieces) :-
    append(_, [bare(_), op(+), bare(_)|_], Pieces),
    !.

glued(word(_), bare(_)).
glued(empty, bare(_)).
glued(bare(Digits), op(',')) :-
    atom_number(Digits, _).

may_precede(Operator, Before, Heads, Angled) :-
    (   \+ memberchk(Operator, [*, +, ?])
    ->  true
    ;   Before = op(Closer)
    ->  memberchk(Closer, [')', ']', '}'])
    ;   Before = bare(Name)
    ->  Angled == false,
        (   is_head(Heads, Name)
        ->  true
        ;   Operator \== (?),
            sub_atom(Name, 0, 1, After, First),
            After > 0,
            char_type(First, alpha)
        )
    ;   true
    ).

literal(Piece, Token) :-
    (   Piece = op(Char),
        Char \== '|'
    ->  Token = word(Char)
    ;   Token = Piece
    ).
