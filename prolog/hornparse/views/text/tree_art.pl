:- module(hornparse_tree_art,
          [ print_tree/1,               % +Tree
            tree_art/3                  % +Tree, +Width, -Text
          ]).
:- encoding(utf8).
:- use_module(library(apply), [foldl/4, foldl/5]).
:- use_module(library(lists), [last/2, member/2]).
:- use_module('../../grammar/notation', [label_text/2]).
:- use_module('../../text/columns', [text_width/2, visible_text/2]).

/** <module> A tree drawn in text

        np                 np
     ┌──┴──┐               ├─ det the
    det  noun              └─ noun meal
     │     │
    the  meal

The second form is for trees too wide for the first. A measured tree is
`box(Text, Left, Centre, Width, Children)`: its label begins at Left, and each
child is paired with its offset in the box.
*/

%!  print_tree(+Tree) is det.
%
%   Draw Tree on the current output, at most 100 columns wide if it can be.
%   A term such as `np(det(the), noun(meal))` will do too.

print_tree(Tree) :-
    tree_art(Tree, 100, Text),
    writeln(Text).

%!  tree_art(+Tree, +Width:integer, -Text:string) is det.
%
%   Text draws Tree from the top down if that fits into Width columns, and
%   as an outline if not. It has no final newline.

tree_art(Tree, Width, Text) :-
    copy_term(Tree, Named, _),
    numbervars(Named, 0, _, [singletons(true)]),
    measure(Named, Box),
    (   Box = box(_, _, _, Needed, _),
        Needed =< Width
    ->  phrase(marks(0, 0, 0-Box), Marks0),
        keysort(Marks0, Marks),
        with_output_to(string(Text), foldl(put_mark, Marks, 0-0, _))
    ;   with_output_to(string(Text), outline(Box, ""))
    ).

measure(Tree, box(Text, Left, Centre, Width, Children)) :-
    (   Tree = tree(Label, Subtrees0)
    ->  label_text(Label, Raw),
        ( Subtrees0 == [] -> Subtrees = ['ε'] ; Subtrees = Subtrees0 )
    ;   compound(Tree)                  % as a DCG builds it
    ->  compound_name_arguments(Tree, Raw, Subtrees)
    ;   Raw = Tree,
        Subtrees = []
    ),
    visible_text(Raw, Text),
    text_width(Text, Length),
    Half is max(0, Length - 1) // 2,
    foldl(place_child, Subtrees, Placed, 0, End),
    (   Placed = [First|_]
    ->  last(Placed, Last),
        centre(First, FirstCentre),
        centre(Last, LastCentre),
        Middle is (FirstCentre + LastCentre) // 2
    ;   Middle = Half
    ),
    Shift is max(0, Half - Middle),
    Centre is Middle + Shift,
    Left is Centre - Half,
    Width is max(End - 2 + Shift, Left + max(1, Length)),
    foldl(shifted, Placed, Children, Shift, _).

place_child(Tree, Offset-Box, Offset, Next) :-
    measure(Tree, Box),
    Box = box(_, _, _, Width, _),
    Next is Offset + Width + 2.

shifted(Offset0-Box, Offset-Box, Shift, Shift) :-
    Offset is Offset0 + Shift.

centre(Offset-box(_, _, Centre, _, _), Column) :-
    Column is Offset + Centre.

%   A mark is (Row-Column)-Text.

marks(Row, Base, Offset-box(Text, Left, Centre, _, Children)) -->
    { Origin is Base + Offset,
      Column is Origin + Left,
      Below is Row + 1,
      ChildRow is Row + 2
    },
    [(Row-Column)-Text],
    (   { Children == [] }
    ->  []
    ;   { branches(Children, Centre, Start, Line),
          LineColumn is Origin + Start
        },
        [(Below-LineColumn)-Line],
        foldl(marks(ChildRow, Origin), Children)
    ).

branches(Children, Parent, First, Line) :-
    findall(Centre, ( member(Child, Children), centre(Child, Centre) ), Centres),
    Centres = [First|_],
    last(Centres, Last),
    findall(Char,
            ( between(First, Last, Column),
              once(branch(Column, First-Last, Parent, Centres, Char))
            ),
            Chars),
    string_chars(Line, Chars).

branch(Only, Only-Only, _, _, '│').
branch(First, First-_, _, _, '┌').
branch(Last, _-Last, _, _, '┐').
branch(Parent, _, Parent, Centres, '┼') :- memberchk(Parent, Centres).
branch(Parent, _, Parent, _, '┴').
branch(Column, _, _, Centres, '┬') :- memberchk(Column, Centres).
branch(_, _, _, _, '─').

put_mark((Row-Column)-Text, Row0-Column0, Row-End) :-
    (   Row > Row0
    ->  nl,
        tab(Column)
    ;   tab(Column - Column0)
    ),
    write(Text),
    text_width(Text, Width),
    End is Column + Width.

outline(box(Text, _, _, _, Children), Indent) :-
    write(Text),
    (   Children = [_-box(Word, _, _, _, [])]
    ->  format(' ~w', [Word])
    ;   outline_children(Children, Indent)
    ).

outline_children([], _).
outline_children([_-Box|Boxes], Indent) :-
    (   Boxes == []
    ->  Branch-Step = "└─ "-"   "
    ;   Branch-Step = "├─ "-"│  "
    ),
    format('~n~w~w', [Indent, Branch]),
    string_concat(Indent, Step, Deeper),
    outline(Box, Deeper),
    outline_children(Boxes, Indent).
