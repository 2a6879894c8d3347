:- module(hornparse_chart_svg,
          [ chart_svg/4                 % +Words, +Arcs, +Table, -Svg
          ]).
:- use_module(library(apply), [foldl/4, maplist/3, maplist/4]).
:- use_module(library(lists), [append/3, max_list/2, member/2, nth0/3, nth1/3]).
:- use_module('../layout/arc_layout', [post_places/4]).
:- use_module('../layout/chart_layout', [chart_bundles/2, chart_rows/3]).
:- use_module('../layout/type_width', [type_width/3, widest_type/3]).
:- use_module(canvas, [described_words/3, measure/2, shapes_svg/5]).

/** <module> Charts as SVG: dotted rules on arcs over the words, or the CYK table */

line_height(15).
radius(11).                             % of a numbered node
padding(10).

%!  chart_svg(+Words:list, +Arcs:list, +Table:boolean, -Svg:string) is det.
%
%   Complete arcs are solid and active ones dashed; those over no word hang
%   below. The Table has a row for each length, and a column for each word at
%   which a constituent can begin.

chart_svg(Words, Arcs, Table, Svg) :-
    (   Table == true
    ->  table_svg(Words, Arcs, Svg)
    ;   arcs_svg(Words, Arcs, Svg)
    ).

arcs_svg(Words, Arcs, Svg) :-
    chart_bundles(Arcs, Bundles),
    node_places(Words, Bundles, Places, Width),
    foldl(lines_taken, Bundles, 0-0, Above-Below),
    measure(margin, Margin),
    line_height(Line),
    radius(Radius),
    Foot is Margin + Above * Line,
    findall(Shape,
            (   row_shape(Words, Places, Foot, Shape)
            ;   member(Bundle, Bundles),
                bundle_shapes(Bundle, Places, Foot, Own),
                member(Shape, Own)
            ),
            Shapes),
    described_words(chart, Words, Description),
    shapes_svg(Shapes, Width, Foot + 2 * Radius + Below * Line + Margin, Description, Svg).

lines_taken(bundle(From, To, _, Rules, Height), Above0-Below0, Above-Below) :-
    length(Rules, Count),
    (   From =:= To
    ->  Above = Above0,
        Below is max(Below0, Count + 1)
    ;   Above is max(Above0, Height + Count),
        Below = Below0
    ).

%   Rules stand over the middle word of their span, where no other arc can cross them.

middle_word(From, To, Before-After) :-
    After is (From + To + 1) // 2,
    Before is After - 1.

node_places(Words, Bundles, Places, Width) :-
    radius(Radius),
    padding(Padding),
    measure(small, Small),
    measure(normal, Size),
    length(Words, Count),
    findall(Half,
            ( between(0, Count, Node),
              ( memberchk(bundle(Node, Node, _, Rules, _), Bundles) -> true ; Rules = [] ),
              widest_type(Rules, Small, Widest),
              Half is max(Radius, Widest / 2)
            ),
            Halves),
    append(Halves, [0], Rights),
    maplist(gap, [0|Halves], Rights, Gaps),
    findall(need(Before, After, Needed),
            ( (   nth0(Before, Words, Word),
                  After is Before + 1,
                  type_width(Word, Size, Own),
                  Room is Own + 2 * Radius
              ;   member(bundle(From, To, _, Rules, _), Bundles),
                  From < To,
                  middle_word(From, To, Before-After),
                  widest_type(Rules, Small, Room)
              ),
              Needed is Room + 2 * Padding
            ),
            Needs),
    post_places(Gaps, Needs, Places, Width).

gap(Left, Right, Gap) :-
    padding(Padding),
    Gap is Left + Right + 2 * Padding.

between_nodes(Before-After, Places, X) :-
    nth0(Before, Places, Left),
    nth0(After, Places, Right),
    X is (Left + Right) / 2.

row_shape(_, Places, Foot, Shape) :-
    radius(Radius),
    nth0(Node, Places, X),
    member(Shape, [ box(X - Radius, Foot, 2 * Radius, 2 * Radius, plain, 0.12),
                    text(X, Foot + Radius + 4, Node, small, plain)
                  ]).
row_shape(Words, Places, Foot, text(X, Foot + Radius + 5, Word, normal, word)) :-
    radius(Radius),
    nth0(Before, Words, Word),
    After is Before + 1,
    between_nodes(Before-After, Places, X).

bundle_shapes(bundle(From, To, State, Rules, Height), Places, Foot, Shapes) :-
    line_height(Line),
    nth0(From, Places, Start),
    (   From =:= To
    ->  radius(Radius),
        measure(small, Small),
        Under is Foot + 2 * Radius,
        X = Start,
        Y is Under + Line + Small,
        Shapes = [line([from(X, Under), upright(Under + Line - 2)], dashed)|Texts]
    ;   nth0(To, Places, End),
        middle_word(From, To, Word),
        between_nodes(Word, Places, X),
        length(Rules, Count),
        Top is Foot - Height * Line,
        Y is Top - 5 - (Count - 1) * Line,
        ( State == active -> Side-Ink = 7-dashed ; Side-Ink = 3-plain ),
        Shapes = [ line([bridge(Start + Side, End - Side, Foot, Top)], Ink),
                   arrowhead(End - Side, Foot, plain)
                 | Texts
                 ]
    ),
    findall(text(X, Y + Row * Line, Rule, small, plain), nth0(Row, Rules, Rule), Texts).

table_svg(Words, Arcs, Svg) :-
    chart_rows(Words, Arcs, Rows),
    measure(margin, Margin),
    measure(normal, Size),
    findall(Width, ( nth1(Column, Words, Word), column_width(Rows, Column, Word, Width) ), Widths),
    First is 3 * Margin + 4,
    append([First|Widths], [Margin], Gaps),
    post_places(Gaps, [], Lefts, Whole),
    foldl(table_row(Lefts), Rows, Margin-Shapes, Foot-Feet),
    findall(text(Left + Width / 2, Foot + Size + 2, Word, normal, word),
            ( nth1(Column, Words, Word), column(Lefts, Column, Left, Width) ),
            Feet),
    described_words('CYK table', Words, Description),
    shapes_svg(Shapes, Whole, Foot + Size + 6 + Margin, Description, Svg).

column_width(Rows, Column, Word, Width) :-
    findall(Line, ( member(_-Cells, Rows), nth1(Column, Cells, Lines), member(Line, Lines) ), All),
    measure(normal, Size),
    padding(Padding),
    widest_type([Word|All], Size, Widest),
    Width is max(30, Widest) + 2 * Padding.

column(Lefts, Column, Left, Width) :-
    nth1(Column, Lefts, Left),
    nth0(Column, Lefts, Next),
    Width is Next - Left - 3.

table_row(Lefts, Length-Cells, Top-[Title|Shapes], Next-Rest) :-
    maplist(length, Cells, Counts),
    max_list([1|Counts], Most),
    measure(normal, Size),
    measure(margin, Margin),
    padding(Padding),
    Height is Most * (Size + 3) + Padding,
    Next is Top + Height + 3,
    Title = text(2 * Margin, Top + Height / 2 + 4, Length, small, plain),
    findall(Shape,
            ( nth1(Column, Cells, Lines),
              column(Lefts, Column, Left, Width),
              cell_shape(Lines, Left, Top, Width, Height, Shape)
            ),
            Shapes, Rest).

cell_shape(Lines, Left, Top, Width, Height, box(Left, Top, Width, Height, plain, Tint)) :-
    ( Lines == [] -> Tint = 0.05 ; Tint = 0.15 ).
cell_shape(Lines, Left, Top, Width, Height, text(Left + Width / 2, Y, Line, normal, plain)) :-
    measure(normal, Size),
    length(Lines, Count),
    nth0(Row, Lines, Line),
    Y is Top + (Height - Count * (Size + 3)) / 2 + Size - 1 + Row * (Size + 3).
