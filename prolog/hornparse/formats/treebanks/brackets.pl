:- module(hornparse_brackets,
          [ bracket_items/3,            % +Lines, +Name, -Items
            salvaged_items/3,           % +Lines, +Name, -Items
            bracketed/1,                % +Lines
            square_lines/2              % +Lines, -Round
          ]).
:- set_prolog_flag(optimise, true).
:- use_module(library(apply), [foldl/4, maplist/3]).
:- autoload(library(lists), [append/3, member/2]).
:- use_module('../../support/errors', [raise/3]).
:- use_module('../../support/limits', [current_limit/2, within_limit/3]).
:- use_module('../../text/reading', [split_words/2]).
:- use_module(tree_text, [bracket_token/2]).

/** <module> Reading trees in the brackets of the Penn Treebank

A tree may take many lines, and a line may hold many trees. Between trees, a
line that begins with `#`, `%`, `;`, `*` or `<` is a comment: that covers the
notices and markup in the treebanks of the LDC. So are the lines that CorpusSearch
skips: its two kinds of block comment, and a line that begins with `//`.
*/

%!  bracketed(+Lines:list(string)) is semidet.
%
%   Lines look like trees, and not like text that begins with a bracket: the
%   first tree opens with `(Label (` or `( (`. A line such as `(See below)` could
%   be either, and is passed over.

bracketed([Line|Lines]) :-
    (   comment([Line|Lines], _, Rest)
    ->  bracketed(Rest)
    ;   ( tokens(Line, []) ; tokens(Line, ['(', _, _, ')']) )
    ->  bracketed(Lines)
    ;   first_tokens([Line|Lines], 8, Tokens),
        (   Tokens = ['(', '('|_]
        ;   Tokens = ['(', _, '('|_]
        )
    ->  true
    ).

first_tokens(Lines, Count, Tokens) :-
    (   Count > 0,
        Lines = [Line|Rest]
    ->  tokens(Line, Tokens, Tail),
        Left is Count - 1,
        first_tokens(Rest, Left, Tail)
    ;   Tokens = []
    ).

%   comment(+Lines, -Count, -Rest): the first Count of Lines are one comment.

comment([Line|Lines], Count, Rest) :-
    split_string(Line, "", " \t", [Trimmed]),
    string_code(1, Trimmed, First),
    (   ( memberchk(First, `#%;*<`) ; sub_string(Trimmed, 0, _, _, "//") )
    ->  Count-Rest = 1-Lines
    ;   First == 0'/,
        member(Opening-Closing, ["/*"-"*/", "/~*"-"*~/"]),
        sub_string(Trimmed, 0, _, _, Opening),
        append(Before, [Last|Rest], [Line|Lines]),
        sub_string(Last, _, _, _, Closing)
    ->  length([Last|Before], Count)
    ).

%!  square_lines(+Lines:list(string), -Round:list(string)) is semidet.
%
%   Lines have the bare brackets of a textbook, as in `[I [saw [a man]]]`. Round
%   has the same trees, with X for every label and `_` for every tag.

square_lines([Line|Lines], [Round|Rounds]) :-
    (   tokens(Line, [First|_])
    ->  sub_atom(First, 0, _, _, '['),
        maplist(round_line, [Line|Lines], [Round|Rounds])
    ;   Round = Line,
        square_lines(Lines, Rounds)
    ).

round_line(Line, Round) :-
    foldl(set_apart, ['[', ']'], Line, Spaced),
    split_words(Spaced, Tokens),
    maplist(round_token, Tokens, Pieces),
    atomics_to_string(Pieces, Round).

set_apart(Mark, Text, Spaced) :-
    atomic_list_concat(Parts, Mark, Text),
    atomic_list_concat([' ', Mark, ' '], Wide),
    atomic_list_concat(Parts, Wide, Spaced).

round_token('[', '(X ') :- !.
round_token(']', ')') :- !.
round_token(Word, Piece) :-
    bracket_token(Word, Written),
    atomic_list_concat(['(_ ', Written, ')'], Piece).

%!  bracket_items(+Lines:list(string), +Name, -Items:list) is det.
%
%   Items has `item(file(Name, FirstLine), LastLine, Tree)` for each tree, and
%   the same with `blank` for each blank line between trees. A root without a
%   label is labelled `TOP`.
%
%   @error `input` if the brackets do not balance.

bracket_items(Lines, Name, Items) :-
    once(current_limit(nesting, Limit)),
    lines(Lines, 1, [], reading(Name, Limit), Items).

%!  salvaged_items(+Lines:list(string), +Name, -Items:list) is det.
%
%   As bracket_items/3, for Lines whose brackets do not balance. Their layout
%   has to tell where a tree begins: on a line that opens with a bracket, no
%   further in than the first such line. What lies between two of these and
%   cannot be read is one item, with bad(Problem) for its tree.

salvaged_items(Lines, Name, Items) :-
    once(current_limit(nesting, Limit)),
    (   member(Line, Lines),
        opening_column(Line, Column)
    ->  Margin = Column
    ;   Margin = 0
    ),
    stretches(Lines, 1, Margin, reading(Name, Limit), Items).

opening_column(Line, Column) :-
    once(sub_string(Line, Column, 1, _, "(")),
    sub_string(Line, 0, Column, _, Indentation),
    split_string(Indentation, "", " \t", [""]).

stretches([], _, _, _, []).
stretches([Line|Lines], Number, Margin, Reading, Items) :-
    (   comment([Line|Lines], Count, Rest)
    ->  Own = []
    ;   (   tokens(Line, [])
        ->  More-Rest = []-Lines
        ;   continuation(Lines, Margin, More, Rest)
        ),
        length([Line|More], Count),
        Reading = reading(Name, _),
        Last is Number + Count - 1,
        catch(lines([Line|More], Number, [], Reading, Own),
              error(hornparse(input, Problem), _),
              Own = [item(file(Name, Number), Last, bad(Problem))])
    ),
    append(Own, Later, Items),
    Next is Number + Count,
    stretches(Rest, Next, Margin, Reading, Later).

%   More are the lines up to the next tree, less the blank ones at their end.

continuation(Lines, Margin, More, Rest) :-
    (   once(( append(Blanks, [Line|Later], Lines), \+ tokens(Line, []) )),
        \+ ( opening_column(Line, Column), Column =< Margin ),
        \+ comment([Line|Later], _, _)
    ->  append(Blanks, [Line|More1], More),
        continuation(Later, Margin, More1, Rest)
    ;   More-Rest = []-Lines
    ).

%   The stack has open(Children, Depth, First-Last) for each unclosed bracket,
%   where Children is the open end of the list of its children.

lines([], _, Stack, reading(Name, _), []) :-
    (   Stack = [open(_, _, First-_)|_]
    ->  raise(input, unclosed_tree, file(Name, First))
    ;   true
    ).
lines([Line|Lines], Number, Stack0, Reading, Items0) :-
    (   Stack0 == [],
        comment([Line|Lines], Count, Rest)
    ->  Stack = [],
        Items = Items0
    ;   Count-Rest = 1-Lines,
        tokens(Line, Tokens),
        (   Stack0-Tokens == []-[]
        ->  Reading = reading(Name, _),
            Items0 = [item(file(Name, Number), Number, blank)|Items],
            Stack = []
        ;   steps(Tokens, Number, Reading, Stack0, Stack, Items0, Items)
        )
    ),
    Next is Number + Count,
    lines(Rest, Next, Stack, Reading, Items).

steps([], _, _, Stack, Stack, Items, Items).
steps([Token|Tokens], Line, Reading, Stack0, Stack, Items0, Items) :-
    (   step(Stack0, Token, Line, Reading, Stack1, Items0, Items1)
    ->  steps(Tokens, Line, Reading, Stack1, Stack, Items1, Items)
    ;   Reading = reading(Name, _),
        raise(input, outside_tree(Token), file(Name, Line))
    ).

%   Until its label is known, a bracket's first argument is `label(Tree)`.

step([], '(', Line, reading(Name, _), [open(label(Tree), 1, Line-Last)],
     [item(file(Name, Line), Last, Tree)|Items], Items).
step([open(End, Depth, Lines)|Outer], Token, Line, Reading, Stack, Items, Items) :-
    (   nonvar(End)
    ->  End = label(tree(Label, Children)),
        Labelled = [open(Children, Depth, Lines)|Outer],
        (   Token \== '(',
            Token \== ')'
        ->  Label = Token,
            Stack = Labelled
        ;   ( Depth =:= 1 ; Token == ')' )
        ->  Label = 'TOP',
            step(Labelled, Token, Line, Reading, Stack, Items, Items)
        ;   Reading = reading(Name, _),
            Lines = First-_,
            raise(input, unlabelled_bracket(First), file(Name, Line))
        )
    ;   Token == ')'
    ->  End = [],
        Stack = Outer,
        (   Outer == []
        ->  Lines = _-Line
        ;   true
        )
    ;   Token == '('
    ->  End = [Tree|Rest],
        Deeper is Depth + 1,
        check_depth(Reading, Deeper, Line),
        Stack = [open(label(Tree), Deeper, Lines), open(Rest, Depth, Lines)|Outer]
    ;   (   sub_atom(Token, _, _, _, 'RB-')
        ->  bracket_token(Word, Token)
        ;   Word = Token
        ),
        End = [Word|Rest],
        Stack = [open(Rest, Depth, Lines)|Outer]
    ).

check_depth(reading(Name, Limit), Depth, Line) :-
    (   Depth > Limit
    ->  within_limit(nesting, Depth, file(Name, Line))
    ;   true
    ).

tokens(Line, Tokens) :-
    tokens(Line, Tokens0, []),
    Tokens = Tokens0.

tokens(Line, Tokens, Tail) :-
    split_string(Line, "(", "", [First|Parts]),
    closed_tokens(First, Tokens, Rest),
    opened_tokens(Parts, Rest, Tail).

opened_tokens([], Tail, Tail).
opened_tokens([Part|Parts], ['('|Tokens], Tail) :-
    closed_tokens(Part, Tokens, Rest),
    opened_tokens(Parts, Rest, Tail).

closed_tokens(Text, Tokens, Tail) :-
    split_string(Text, ")", " \t\f", [First|Parts]),
    plain_tokens(First, Tokens, Rest),
    closings(Parts, Rest, Tail).

closings([], Tail, Tail).
closings([Part|Parts], [')'|Tokens], Tail) :-
    plain_tokens(Part, Tokens, Rest),
    closings(Parts, Rest, Tail).

plain_tokens(Text, Tokens, Tail) :-
    (   Text == ""
    ->  Tokens = Tail
    ;   split_string(Text, " \t\f", " \t\f", Pieces),
        atoms(Pieces, Tokens, Tail)
    ).

atoms([], Tail, Tail).
atoms([Piece|Pieces], [Atom|Atoms], Tail) :-
    atom_string(Atom, Piece),
    atoms(Pieces, Atoms, Tail).
