:- module(hornparse_chart_art,
          [ chart_art/4                 % +Words, +Arcs, +Table, -Text
          ]).
:- encoding(utf8).
:- use_module(library(apply), [foldl/4, foldl/5, maplist/3]).
:- use_module(library(lists), [max_list/2, member/2, nth0/3, nth1/3]).
:- use_module('../layout/chart_layout', [chart_rows/3, dotted_rule_text/2]).
:- use_module('../../text/columns', [text_width/2, visible_text/2]).

/** <module> A chart drawn in text

    0 the 1 meal 2                             ┌─────┐
    ○               np → • det noun          2 │ np  │
    ├─────┤         det → 'the' •              ├─────┼──────┐
    ├┄┄┄┄┄>         np → det • noun          1 │ det │ noun │
          ├──────┤  noun → 'meal' •            └─────┴──────┘
    ├────────────┤  np → det noun •              the   meal
*/

%!  chart_art(+Words:list, +Arcs:list, +Table:boolean, -Text:string) is det.
%
%   Text has a line for each arc, oldest first, or with Table the CYK table.
%   It has no final newline.

chart_art(Words, Arcs, Table, Text) :-
    maplist(visible_text, Words, Shown),
    (   Table == true
    ->  chart_rows(Words, Arcs, Rows),
        with_output_to(string(Text), table(Shown, Rows))
    ;   with_output_to(string(Text), arcs(Shown, Arcs))
    ).

arcs(Words, Arcs) :-
    write(0),
    foldl(ruler, Words, Places, 0-0, Count-_),
    Columns =.. [columns, 0|Places],
    column(Columns, Count, Last),
    forall(member(Arc, Arcs), arc_line(Arc, Columns, Last)).

ruler(Word, Column, Position0-Column0, Position-Column) :-
    Position is Position0 + 1,
    format(' ~w ~d', [Word, Position]),
    atom_length(Position0, Digits),
    text_width(Word, Width),
    Column is Column0 + Digits + Width + 2.

column(Columns, Position, Column) :-
    Place is Position + 1,
    arg(Place, Columns, Column).

arc_line(Arc, Columns, Last) :-
    Arc = arc(_, _, Wanted, From, To),
    maplist(column(Columns), [From, To], [Start, End]),
    Inside is End - Start - 1,
    nl,
    tab(Start),
    (   From =:= To
    ->  ( Wanted == [] -> write('●') ; write('○') )
    ;   Wanted == []
    ->  format('├~*c┤', [Inside, 0'─])
    ;   format('├~*c>', [Inside, 0'┄])
    ),
    tab(Last - End + 2),
    dotted_rule_text(Arc, Rule),
    visible_text(Rule, Visible),
    write(Visible).

table([], _).
table([Word|Words], Rows) :-
    findall(Width, column_width([Word|Words], Rows, Width), Widths),
    length(Widths, Count),
    atom_length(Count, Margin),
    forall(member(Row, Rows), row(Row, Widths, Margin)),
    border(Count, Widths, Margin, '└', '┴', '┘'),
    tab(Margin),
    foldl(foot, [Word|Words], Widths, 0, _).

column_width(Words, Rows, Width) :-
    nth0(Column, Words, Word),
    findall(Own,
            ( (   Line = Word
              ;   member(_-Cells, Rows), nth0(Column, Cells, Lines), member(Line, Lines)
              ),
              text_width(Line, Own)
            ),
            Widths),
    max_list(Widths, Width).

row(Length-Cells, Widths, Margin) :-
    length(Cells, Count),
    ( Count =:= 1 -> Corner = '┌' ; Corner = '├' ),
    border(Count, Widths, Margin, Corner, '┼', '┐'),
    maplist(length, Cells, Heights),
    max_list([1|Heights], Height),
    forall(between(1, Height, Number),
           ( ( Number =:= 1 -> Title = Length ; Title = '' ),
             format('~t~w~*| │', [Title, Margin]),
             foldl(cell_line(Number), Cells, Widths, _),
             nl
           )).

cell_line(Number, Lines, [Width|Widths], Widths) :-
    ( nth1(Number, Lines, Line) -> visible_text(Line, Text) ; Text = "" ),
    text_width(Text, Own),
    format(' ~w', [Text]),
    tab(Width - Own),
    write(' │').

border(Count, Widths, Margin, Left, Between, Right) :-
    tab(Margin + 1),
    write(Left),
    forall(( nth1(Column, Widths, Width), Column =< Count ),
           ( Dashes is Width + 2,
             ( Column < Count -> Joint = Between ; Joint = Right ),
             format('~*c~w', [Dashes, 0'─, Joint])
           )),
    nl.

foot(Word, Width, Owed0, Owed) :-
    tab(Owed0 + 3),
    write(Word),
    text_width(Word, Own),
    Owed is Width - Own.
