:- module(hornparse_notebook,
          [ notebook_html/2             % +Thing, -Html
          ]).
:- encoding(utf8).
:- use_module(library(apply), [maplist/2, maplist/3]).
:- use_module(library(lists), [list_to_set/2, member/2, nth1/3]).
:- use_module(library(solution_sequences), [limit/2]).
:- use_module('../../grammar/grammar', [grammar_property/2]).
:- use_module('../../grammar/labels', [start_label/2]).
:- use_module('../../grammar/notation', [label_text/2]).
:- use_module('../markup/escaping', [markup_text/2]).
:- use_module('../text/figures', [counted_text/3, grouped_digits/2]).
:- autoload('../../strategies/tracing/trace', [trace_part/2]).
:- autoload('../pictures', [analysis_pictures/3, picture_text/4]).
:- autoload('../text/rule_list', [rule_lines/4]).
:- autoload(outcomes, [drawn_analysis/4, first_analyses/4, outcome_findings/2, outcome_words/2]).

/** <module> What Jupyter shows: HTML without scripts, cut short where it would be long */

most(trees, 6).
most(rules, 60).
most(steps, 200).
most(arcs, 300).
most(words, 60).

%!  notebook_html(+Thing, -Html:string) is det.
%
%   Thing is `rules(Grammar)`, `outcome(Outcome)`, `chart(Words, Arcs)`,
%   `comparison(Rows)` or `steps(Trace)`. The classes of the box keep MathJax
%   from reading words between dollar signs as a formula.

notebook_html(Thing, Html) :-
    with_output_to(string(Html),
                   ( write('<div class="tex2jax_ignore mathjax_ignore" style="overflow-x:auto">'),
                     show(Thing),
                     write('</div>')
                   )).

show(rules(Grammar)) :-
    most(rules, Most),
    rule_lines(Grammar, Most, Count, Lines),
    findall([Rule, Weight],
            ( member(line(Head, Body, Probability), Lines),
              atomic_list_concat([Head, ' →', Body], Rule),
              ( Probability == none -> Weight = '' ; Weight is float(Probability) )
            ),
            Rows),
    grammar_property(Grammar, name(Name)),
    start_label(Grammar, Label),
    label_text(Label, Start),
    size(Count, rule, Rows, Size),
    paragraph('~w, start ~w: ~w', [Name, Start, Size]),
    table([rule, probability], Rows).
show(outcome(Outcome)) :-
    outcome_words(Outcome, Words),
    sentence(Words, Sentence),
    most(trees, Most),
    first_analyses(Outcome, Most, Analyses, Count),
    (   Analyses == []
    ->  paragraph('No parse: ~w', [Sentence]),
        outcome_findings(Outcome, Findings),
        forall(member(_-Text, Findings), paragraph('~w', [Text]))
    ;   ( Outcome = parses(_, _) -> Noun = graph ; Noun = tree ),
        size(Count, Noun, Analyses, Size),
        paragraph('~w: ~w', [Sentence, Size]),
        findall(Log-Drawn,
                ( member(Log-Analysis, Analyses), drawn_analysis(Outcome, Analysis, Drawn, _) ),
                Drawings),
        analysis_pictures(svg, Drawings, Pictures),
        write('<div style="display:flex;flex-wrap:wrap;gap:1em;align-items:flex-start">'),
        forall(member(Picture, Pictures), format('<div>~w</div>', [Picture])),
        write('</div>')
    ).
show(chart(Words, Arcs)) :-
    maplist(length, [Words, Arcs], [Length, Count]),
    maplist(most, [words, arcs], [MostWords, MostArcs]),
    counted_text(Count, arc, Size),
    (   Length > MostWords
    ->  paragraph('~w over ~d words; to_svg() draws them', [Size, Length])
    ;   (   Count > MostArcs
        ->  Table-Which = true-'; these are the complete ones'
        ;   Table-Which = false-''
        ),
        paragraph('~w~w', [Size, Which]),
        picture_text(svg, chart(Words, Arcs), [table(Table)], Picture),
        write(Picture)
    ).
show(comparison(Rows)) :-
    findall(Words, member(row(_, Words, _, _, _, _, _, _, _, _), Rows), All),
    list_to_set(All, Sentences),
    forall(member(Words, Sentences),
           ( sentence(Words, Sentence),
             paragraph('~w', [Sentence]),
             findall(Cells, ( member(Row, Rows), comparison_cells(Row, Words, Cells) ), Lines),
             table([algorithm, parses, steps, edges, inferences, ms, agrees], Lines)
           )),
    findall([Name, Note], ( member(row(Name, _, _, _, _, _, _, _, _, Note), Rows), Note \== "" ),
            Notes),
    list_to_set(Notes, Distinct),
    maplist(paragraph('~w: ~w'), Distinct).
show(steps(Trace)) :-
    maplist(trace_part(Trace),
            [algorithm(Name), words(Words), steps(Steps), edges(Edges), count(Count)]),
    most(steps, Most),
    findall(Cells, limit(Most, ( member(Step, Steps), step_cells(Step, Words, Edges, Cells) )),
            Rows),
    length(Steps, Length),
    size(Length, step, Rows, Size),
    sentence(Words, Sentence),
    paragraph('~w, by ~w: ~w', [Sentence, Name, Size]),
    table([step, from, action, stack, input, edge, agenda, 'what happened'], Rows),
    (   counted_text(Count, parse, Parses)
    ->  paragraph('~w.', [Parses])
    ;   paragraph('Cut short.', [])
    ).

comparison_cells(row(Name, Words, Status, Parses, Steps, Edges, Inferences, Seconds, Agrees, _),
                 Words, [Name|Cells]) :-
    ( Status == ended -> Result = Parses ; Result = Status ),
    ( Seconds == none -> Time = none ; Time is round(10_000 * Seconds) / 10.0 ),
    maplist(figure_cell, [Result, Steps, Edges, Inferences, Time, Agrees], Cells).

figure_cell(Figure, Cell) :-
    ( memberchk(Figure-Text, [none-'', true-yes, false-'NO']) -> Cell = Text ; Cell = Figure ).

step_cells(step(Number, Action, _, State, Comment, _), Words, Edges,
           [Number, From, Action, Stack, Input, Edge, Agenda, Comment]) :-
    state_cells(State, Words, Edges, Parent, Lists),
    maplist(sentence, Lists, [Stack, Input, Edge, Agenda]),
    ( integer(Parent), Parent =\= Number - 1 -> From = Parent ; From = '' ).

state_cells(stack(Stack, Input, Parent, _, _), _, _, Parent, [Stack, Input, [], []]).
state_cells(transition(Stack, Buffer, _, Parent), Words, _, Parent, [Stacked, Unread, [], []]) :-
    maplist(maplist(numbered_word(Words)), [Stack, Buffer], [Stacked, Unread]).
state_cells(candidates(_, _, _), _, _, none, [[], [], [], []]).
state_cells(chart(Number, _, Next, Waiting), _, Edges, none, [[], [], [Edge], Agenda]) :-
    (   memberchk(edge(Number, Text, _, _, From, To, _, _, _), Edges)
    ->  format(string(Edge), '~d: ~w [~d, ~d]', [Number, Text, From, To])
    ;   Edge = ''
    ),
    findall(Entry, ( member(Entry, Next) ; \+ length(Next, Waiting), Entry = '…' ), Agenda).

numbered_word(Words, Number, Word) :-
    nth1(Number, Words, Word).

sentence(Words, Sentence) :-
    maplist(label_text, Words, Texts),
    atomic_list_concat(Texts, ' ', Sentence).

size(Count, Noun, Shown, Size) :-
    counted_text(Count, Noun, Total),
    length(Shown, Length),
    ( Length == Count -> Size = Total ; format(string(Size), '~w; ~d shown', [Total, Length]) ).

paragraph(Format, Arguments) :-
    format(string(Text), Format, Arguments),
    split_string(Text, "\n", "", Lines),
    maplist(markup_text, Lines, Escaped),
    atomic_list_concat(Escaped, '<br>', Content),
    format('<p>~w</p>', [Content]).

%   Numbers stand on the right. A column with nothing in it is left out.

table(Titles, Rows) :-
    findall(Place-Side,
            ( nth1(Place, Titles, _),
              findall(Cell, ( member(Row, Rows), nth1(Place, Row, Cell), Cell \== '' ), Cells),
              Cells \== [],
              ( member(Cell, Cells), number(Cell) -> Side = right ; Side = left )
            ),
            Columns),
    write('<table><thead>'),
    table_row(th, Columns, Titles),
    write('</thead><tbody>'),
    maplist(table_row(td, Columns), Rows),
    write('</tbody></table>').

table_row(Tag, Columns, Row) :-
    write('<tr>'),
    forall(( member(Place-Side, Columns), nth1(Place, Row, Cell) ),
           ( cell_text(Cell, Text),
             format('<~w style="text-align:~w">~w</~w>', [Tag, Side, Text, Tag])
           )),
    write('</tr>').

cell_text(Cell, Text) :-
    (   integer(Cell)
    ->  grouped_digits(Cell, Text)
    ;   float(Cell)
    ->  format(string(Text), '~6g', [Cell])
    ;   markup_text(Cell, Text)
    ).
