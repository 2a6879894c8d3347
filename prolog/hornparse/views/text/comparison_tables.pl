:- module(hornparse_comparison_tables,
          [ comparison_text/2           % +Rows, -Text
          ]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [list_to_set/2, member/2]).
:- use_module('../../support/errors', [raise/2]).
:- use_module('../../text/columns', [table_text/3, visible_text/2]).
:- use_module('../../strategies/tracing/step_words', [joined/3]).
:- use_module(figures, [counted_text/3]).

/** <module> The rows of a comparison as tables */

%!  comparison_text(+Rows:list, -Text:string) is det.
%
%   Text is what print_comparison/1 prints.

comparison_text(Rows, Text) :-
    (   is_list(Rows),
        forall(member(Row, Rows), subsumes_term(row(_, _, _, _, _, _, _, _, _, _), Row))
    ->  true
    ;   raise(usage, bad_value(comparison, Rows, 'a result of compare_algorithms/3'))
    ),
    maplist(column(Rows), [algorithm, words], [Names, Sentences]),
    findall(Paragraph, paragraph(Rows, Names, Sentences, Paragraph), Paragraphs),
    joined(Paragraphs, '\n\n', Text).

field(algorithm, row(Name, _, _, _, _, _, _, _, _, _), Name).
field(words, row(_, Words, _, _, _, _, _, _, _, _), Words).
field(status, row(_, _, Status, _, _, _, _, _, _, _), Status).
field(parses, row(_, _, _, Parses, _, _, _, _, _, _), Parses).
field(inferences, row(_, _, _, _, _, _, Inferences, _, _, _), Inferences).

column(Rows, Field, Values) :-
    maplist(field(Field), Rows, All),
    list_to_set(All, Values).

paragraph(Rows, Names, Sentences, Text) :-
    member(Words, Sentences),
    findall([Name|Cells],
            ( member(Name, Names), row_of(Rows, Name, Words, Row), cells(Row, Cells) ),
            Lines),
    table_text([ left(algorithm), right(parses), right(steps), right(edges),
                 right(inferences), right(ms), left(agrees)
               ],
               Lines, Table),
    (   Sentences = [_]
    ->  Text = Table
    ;   joined(Words, ' ', Sentence),
        visible_text(Sentence, Title),
        joined([Title, Table], '\n', Text)
    ).
paragraph(Rows, Names, Sentences, Text) :-
    Sentences = [_, _|_],
    findall(right(Title),
            ( member(Words, Sentences),
              length(Words, Length),
              counted_text(Length, word, Title)
            ),
            Columns),
    findall([Name|Cells],
            ( member(Name, Names),
              findall(Cell,
                      ( member(Words, Sentences),
                        row_of(Rows, Name, Words, Row),
                        if_ended(Row, inferences, Cell)
                      ),
                      Cells)
            ),
            Lines),
    table_text([left('growth of inferences')|Columns], Lines, Text).
paragraph(Rows, _, _, Text) :-
    findall(Line,
            ( member(row(Name, _, _, _, _, _, _, _, _, Note), Rows),
              Note \== "",
              format(string(Plain), "~w: ~w", [Name, Note]),
              visible_text(Plain, Line)
            ),
            Lines0),
    list_to_set(Lines0, Lines),
    Lines \== [],
    joined(Lines, '\n', Text).

row_of(Rows, Name, Words, Row) :-
    Row = row(Name, Words, _, _, _, _, _, _, _, _),
    memberchk(Row, Rows).

cells(Row, [Parses, Steps, Edges, Inferences, Time, Agreement]) :-
    Row = row(_, _, _, _, Steps0, Edges0, Inferences0, Seconds, Agrees, _),
    if_ended(Row, parses, Parses),
    maplist(figure, [Steps0, Edges0, Inferences0], [Steps, Edges, Inferences]),
    (   Seconds == none
    ->  Time = ''
    ;   Milliseconds is 1000 * Seconds,
        format(string(Time), "~1f", [Milliseconds])
    ),
    memberchk(Agrees-Agreement, [true-yes, false-'NO', none-'']).

if_ended(Row, Field, Cell) :-
    (   field(status, Row, ended)
    ->  field(Field, Row, Figure),
        figure(Figure, Cell)
    ;   field(status, Row, Cell)
    ).

figure(Figure, Text) :-
    (   Figure == none
    ->  Text = ''
    ;   integer(Figure)
    ->  format(string(Text), "~D", [Figure])
    ;   Text = Figure
    ).
