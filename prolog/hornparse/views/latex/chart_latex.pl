:- module(hornparse_chart_latex,
          [ chart_latex/4               % +Words, +Arcs, +Table, -Text
          ]).
:- use_module(library(apply), [foldl/5]).
:- use_module(library(lists), [max_list/2, member/2, nth0/3, nth1/3]).
:- use_module('../layout/chart_layout', [chart_bundles/2, chart_rows/3]).
:- use_module('../../text/columns', [text_width/2]).
:- use_module(latex_text, [latex_lines/2, latex_picture/2, latex_text/2]).

/** <module> A chart as LaTeX */

%!  chart_latex(+Words:list, +Arcs:list, +Table:boolean, -Text:string) is det.
%
%   Text is a `tikzpicture` of the arcs over the words, or with Table the CYK
%   table as a `tabular`.

chart_latex(Words, Arcs, Table, Text) :-
    (   Table == true
    ->  chart_rows(Words, Arcs, Rows),
        latex_picture(Text, table(Words, Rows))
    ;   chart_bundles(Arcs, Bundles),
        latex_picture(Text, picture(Words, Bundles))
    ).

table(Words, Rows) :-
    length(Words, Count),
    format('\\begin{tabular}{r*{~d}{c}}~n', [Count]),
    forall(member(Row, Rows), table_row(Row)),
    Columns is Count + 1,
    ( Count > 0 -> format('  \\cline{2-~d}~n ', [Columns]) ; true ),
    forall(member(Word, Words), ( latex_text(Word, Text), format(' & ~w', [Text]) )),
    format(' \\\\~n\\end{tabular}').

table_row(Length-Cells) :-
    length(Cells, Count),
    Last is Count + 1,
    format('  \\cline{2-~d}~n  \\multicolumn{1}{r|}{~d}', [Last, Length]),
    forall(member(Lines, Cells),
           ( latex_lines(Lines, Text), format(' & \\multicolumn{1}{c|}{~w}', [Text]) )),
    format(' \\\\~n').

%   The unit across is about a letter, and the unit upwards a line.

picture(Words, Bundles) :-
    findall(Width, word_room(Words, Bundles, Width), Widths),
    foldl(running_sum, Widths, Sums, 0, _),
    Places = [0|Sums],
    format('\\begin{tikzpicture}[x=0.5em, y=\\baselineskip, rounded corners]~n'),
    forall(nth0(Position, Places, X),
           format('  \\node[draw, circle, inner sep=1.5pt] (p~d) at (~d, 0) {~d};~n',
                  [Position, X, Position])),
    forall(nth1(To, Words, Word),
           ( middle(Places, To, X),
             latex_text(Word, Text),
             format('  \\node at (~1f, 0) {\\strut\\itshape ~w};~n', [X, Text])
           )),
    forall(member(Bundle, Bundles), bundle(Bundle, Places)),
    write('\\end{tikzpicture}').

running_sum(Width, Sum, Sum0, Sum) :-
    Sum is Sum0 + Width.

word_room(Words, Bundles, Width) :-
    nth1(Number, Words, Word),
    findall(Own,
            ( (   Text = Word
              ;   member(bundle(From, To, _, Rules, _), Bundles),
                  (   From < To
                  ->  Number =:= (From + To + 1) // 2
                  ;   ( Number =:= From ; Number =:= From + 1 )
                  ),
                  member(Text, Rules)
              ),
              text_width(Text, Own)
            ),
            Widths),
    max_list(Widths, Longest),
    Width is Longest + 5.

middle(Places, Number, X) :-
    nth1(Number, Places, Left),
    nth0(Number, Places, Right),
    X is (Left + Right) / 2.

bundle(bundle(From, To, State, Rules, Height), Places) :-
    latex_lines(Rules, Text),
    (   From =:= To
    ->  format('  \\draw[dashed] (p~d) -- ++(0, -1.2) node[below] {~w};~n', [From, Text])
    ;   ( State == complete -> Style = solid ; Style = dashed ),
        Number is (From + To + 1) // 2,
        middle(Places, Number, X),
        format('  \\draw[->, ~w] (p~d.north east) |- (~1f, ~d.3) -| (p~d.north west);~n',
               [Style, From, X, Height, To]),
        format('  \\node[above, inner sep=2pt] at (~1f, ~d.3) {~w};~n', [X, Height, Text])
    ).
