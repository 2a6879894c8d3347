:- module(hornparse_columns,
          [ text_width/2,               % +Text, -Width
            visible_text/2,             % +Text, -Visible
            table_text/3                % +Columns, +Rows, -Text
          ]).
:- encoding(utf8).
:- set_prolog_flag(optimise, true).
:- use_module(library(apply), [foldl/4, maplist/3, maplist/4]).
:- if(exists_source(library(unicode))).
:- autoload(library(unicode), [unicode_property/2]).
:- endif.

/** <module> Text that lines up in a terminal, in any script */

%!  text_width(+Text, -Width:integer) is det.
%
%   Width is the number of columns that Text takes: two for an East Asian
%   character or an emoji, none for a combining mark.

text_width(Text, Width) :-
    atom_codes(Text, Codes),
    foldl(add_width, Codes, 0, Width).

add_width(Code, Width0, Width) :-
    (   Code < 0x300
    ->  Width is Width0 + 1
    ;   wide(Low, High),
        between(Low, High, Code)
    ->  Width is Width0 + 2
    ;   \+ between(0x2100, 0x27FF, Code),
        combining(Code)
    ->  Width = Width0
    ;   Width is Width0 + 1
    ).

wide(0x1100, 0x115F).
wide(0x2E80, 0xA4CF).
wide(0xAC00, 0xD7A3).
wide(0xF900, 0xFAFF).
wide(0xFE30, 0xFE6F).
wide(0xFF00, 0xFF60).
wide(0x1F300, 0x1FAFF).
wide(0x20000, 0x3FFFD).

:- if(exists_source(library(unicode))).
combining(Code) :-
    unicode_property(Code, category(Class)),
    memberchk(Class, ['Mn', 'Me', 'Cf']).
:- else.
combining(Code) :-
    between(0x300, 0x36F, Code).
:- endif.

%!  visible_text(+Text, -Visible:string) is det.
%
%   Visible is Text with a picture for each control character, so that a
%   word can neither break a line nor steer the terminal.

visible_text(Text, Visible) :-
    atom_codes(Text, Codes0),
    maplist(visible, Codes0, Codes),
    string_codes(Visible, Codes).

visible(Code0, Code) :-
    (   Code0 < 0x20
    ->  Code is 0x2400 + Code0
    ;   between(0x7F, 0x9F, Code0)
    ->  Code = 0xFFFD
    ;   Code = Code0
    ).

%!  table_text(+Columns:list, +Rows:list(list), -Text:string) is det.
%
%   Text is a table without a final newline. A column is left(Title) or
%   right(Title), and a cell is atomic.

table_text(Columns, Rows0, Text) :-
    maplist(arg(1), Columns, Titles0),
    maplist(maplist(visible_text), [Titles0|Rows0], [Titles|Rows]),
    maplist(text_width, Titles, Widths0),
    foldl(widen, Rows, Widths0, Widths),
    maplist(rule_of, Widths, Rules),
    maplist(row_line(Columns, Widths), [Titles, Rules|Rows], Lines),
    atomic_list_concat(Lines, '\n', Atom),
    atom_string(Atom, Text).

widen(Row, Widths0, Widths) :-
    maplist(wider, Row, Widths0, Widths).

wider(Cell, Width0, Width) :-
    text_width(Cell, Own),
    Width is max(Width0, Own).

rule_of(Width, Rule) :-
    format(string(Rule), '~*c', [Width, 0'─]).

row_line(Columns, Widths, Row, Line) :-
    with_output_to(string(Line), write_cells(Columns, Widths, Row, 0)).

%   Spaces are owed until text follows, so no line ends in one.

write_cells([], [], [], _).
write_cells([Column|Columns], [Width|Widths], [Cell|Cells], Owed0) :-
    text_width(Cell, Own),
    (   Own =:= 0
    ->  Owed is Owed0 + Width + 2
    ;   Column = right(_)
    ->  tab(Owed0 + Width - Own),
        write(Cell),
        Owed = 2
    ;   tab(Owed0),
        write(Cell),
        Owed is Width - Own + 2
    ),
    write_cells(Columns, Widths, Cells, Owed).
