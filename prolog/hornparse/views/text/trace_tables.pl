:- module(hornparse_trace_tables,
          [ trace_text/3                % +Trace, +Explain, -Text
          ]).
:- encoding(utf8).
:- use_module(library(apply), [foldl/5, maplist/2, maplist/3]).
:- use_module(library(lists), [append/3, member/2, nth1/3]).
:- use_module('../../text/columns', [table_text/3, visible_text/2]).
:- use_module('../../grammar/notation', [word_text/2]).
:- use_module('../../strategies/tracing/trace', [trace_part/2]).
:- use_module('../../strategies/tracing/step_words', [joined/3]).
:- use_module(figures, [counted_text/3, probability_text/3]).

/** <module> A trace as the tables of a textbook */

%!  trace_text(+Trace, +Explain:boolean, -Text:string) is det.
%
%   Text is what print_trace/1 prints. With Explain, a line follows for each
%   step with its comment and the place of its clause.

trace_text(Trace, Explain, Text) :-
    trace_part(Trace, steps(Steps)),
    (   Steps = [step(_, _, _, chart(_, _, _, _), _, _)|_]
    ->  chart_table(Trace, Columns0, Rows0)
    ;   stack_table(Steps, Columns0, Rows0)
    ),
    filled_columns(Columns0, Rows0, Columns, Rows),
    table_text(Columns, Rows, Table),
    findall(Paragraph,
            ( member(Part, [conflicts, comments(Explain), outcome]),
              findall(Visible, ( line(Part, Trace, Line), visible_text(Line, Visible) ), Lines),
              Lines \== [],
              joined(Lines, '\n', Paragraph)
            ),
            Paragraphs),
    ( cell_table(Trace, Cells) -> Tables = [Table, Cells] ; Tables = [Table] ),
    append(Tables, Paragraphs, Parts),
    joined(Parts, '\n\n', Text).

stack_table(Steps, [right(step), right(from), left(action), left(rule), left(stack),
                    left(input)], Rows) :-
    findall([Number, From, Action, Rule, Stack, Input],
            ( member(step(Number, Action, Rule, State, _, _), Steps),
              State = stack(Symbols, Words, Parent, _, _),
              ( Parent =:= Number - 1 -> From = '' ; From = Parent ),
              joined(Symbols, ' ', Stack),
              joined(Words, ' ', Input)
            ),
            Rows).

chart_table(Trace, Columns, Rows) :-
    Columns = [ right(step), left(action), right(edge), left(name), left('dotted rule'),
                left(span), right(probability), left(from), left(agenda)
              ],
    maplist(trace_part(Trace), [algorithm(Algorithm), words(Words), steps(Steps), edges(List)]),
    compound_name_arguments(Edges, edges, List),
    foldl(chart_row(Algorithm, Edges), Steps, Rows, 0-Words, _).

chart_row(Algorithm, Edges, step(Number, Action, _, chart(Id, _, Next, Waiting), _, _),
          [Number, Action|Cells], Input0, Input) :-
    ( Id-Action == 0-read -> true ; Input = Input0 ),
    agenda_text(Next, Waiting, Agenda),
    (   Id > 0
    ->  arg(Id, Edges, edge(_, Text, Label, _, From, To, _, Parents, Log)),
        ( Algorithm == 'bottom-up-chart' -> Name = Label ; Name = '' ),
        format(string(Span), "~d-~d", [From, To]),
        ( Log == none -> Probability = '' ; probability_text(Log, 5, Probability) ),
        joined(Parents, ' ', Sources),
        Cells = [Id, Name, Text, Span, Probability, Sources, Agenda]
    ;   Action == read
    ->  Input0 = From-[Word|Words],
        To is From + 1,
        Input = To-Words,
        word_text(Word, Text),
        format(string(Span), "~d-~d", [From, To]),
        Cells = ['', '', Text, Span, '', '', Agenda]
    ;   Cells = ['', '', '', '', '', '', Agenda]
    ).

agenda_text(Next, Waiting, Text) :-
    length(Next, Shown),
    (   Waiting > Shown
    ->  format(string(All), "… (~D)", [Waiting]),
        append(Next, [All], Pieces)
    ;   Pieces = Next
    ),
    joined(Pieces, ' ', Text).

%   With CYK on a PCFG, the triangle as the book's figures have it.

cell_table(Trace, Text) :-
    trace_part(Trace, algorithm(Algorithm)),
    memberchk(Algorithm, [cyk, 'textbook-cyk']),
    trace_part(Trace, cells(Cells)),
    Cells = [cell(_, _, [_-Figure|_])|_],
    Figure \== none,
    trace_part(Trace, words(Words)),
    findall([Span, Phrase, Best],
            ( member(cell(From, To, Entries), Cells),
              format(string(Span), "~d-~d", [From, To]),
              findall(Word, ( nth1(At, Words, Word), At > From, At =< To ), Own),
              joined(Own, ' ', Phrase),
              maplist(entry_text, Entries, Texts),
              joined(Texts, ', ', Best)
            ),
            Rows),
    table_text([left(cell), left(words), left('best probabilities')], Rows, Text).

entry_text(Category-Log, Text) :-
    ( Log == none -> Probability = '' ; probability_text(Log, 5, Probability) ),
    joined([Category, Probability], ' ', Text).

filled_columns(Columns0, Rows0, Columns, Rows) :-
    findall(Place,
            ( nth1(Place, Columns0, _),
              once(( Place =:= 1
                   ; member(Row, Rows0), nth1(Place, Row, Cell), Cell \== '', Cell \== ""
                   ))
            ),
            Places),
    maplist(picked(Places), [Columns0|Rows0], [Columns|Rows]).

picked(Places, Row, Cells) :-
    findall(Cell, ( member(Place, Places), nth1(Place, Row, Cell) ), Cells).

line(conflicts, Trace, Line) :-
    trace_part(Trace, conflicts(Conflicts)),
    member(conflict(Kind, Rules, Symbols, _, Step), Conflicts),
    joined(Symbols, ', ', Stack),
    joined(Rules, ' or by ', Reductions),
    ( Kind == 'shift-reduce' -> Shift = ", or shift" ; Shift = "" ),
    format(string(Line), "~w conflict after step ~d at [~w]: reduce by ~w~w",
           [Kind, Step, Stack, Reductions, Shift]).
line(comments(true), Trace, Line) :-
    maplist(trace_part(Trace), [steps(Steps), clauses(Clauses)]),
    member(step(Number, _, _, _, Comment, Place), Steps),
    nth1(Place, Clauses, clause(File, First, _, _)),
    file_base_name(File, Base),
    format(string(Line), "~d. ~w (~w:~d)", [Number, Comment, Base, First]).
line(outcome, Trace, Line) :-
    maplist(trace_part(Trace), [count(Count), steps(Steps)]),
    length(Steps, Taken),
    counted_text(Taken, step, Work),
    (   Count == unknown
    ->  string_concat("stopped after ", Work, Line)
    ;   counted_text(Count, parse, Found),
        format(string(Line), "~w in ~w", [Found, Work])
    ).
