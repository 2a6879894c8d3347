:- module(hornparse_graph_art,
          [ print_graph/1,              % +Graph
            graph_art/2,                % +Graph, -Text
            link_levels/2               % +Graph, -Links
          ]).
:- encoding(utf8).
:- set_prolog_flag(optimise, true).
:- use_module(library(apply), [foldl/4, foldl/5, maplist/2, maplist/3, maplist/5]).
:- use_module(library(lists), [member/2, reverse/2]).
:- use_module(library(pairs), [pairs_values/2]).
:- use_module('../../structures/dependency_graph', [graph_heads/2, must_be_graph/1]).
:- use_module('../layout/arc_layout', [arc_heights/2]).
:- use_module('../../support/arrays', [filled_array/3]).
:- use_module('../../text/columns', [text_width/2, visible_text/2]).

/** <module> A dependency graph drawn in text

Words run down the page, so a long sentence fits any terminal, and an arrow
leads from each head to its dependent:

    ┌──── 1 bring  verb  root
    │ ┌>─ 2 the    det   det
    └>┴── 3 meal   noun  object
*/

%!  print_graph(+Graph) is det.
%
%   Draw Graph on the current output.

print_graph(Graph) :-
    graph_art(Graph, Text),
    writeln(Text).

%!  link_levels(+Graph, -Links:list) is det.
%
%   Links has link(Head, Dependent, Level) for each link between two words.
%   Levels count from 1. In a tree, a link lies outside all the links below its
%   dependent, and outside the shorter ones on the same side of its head.

link_levels(graph(Tokens, _), Links) :-
    graph_heads(graph(Tokens, []), HeadList),
    compound_name_arguments(Heads, heads, HeadList),
    length(Tokens, Count),
    findall(Rank-(Head-Id),
            ( member(token(Id, _, _, _, _, _, Head, _, _, _), Tokens),
              integer(Head),
              Head > 0,
              Head =\= Id,
              depth(Head, Heads, Count, 0, Depth),
              Length is abs(Head - Id),
              Rank = Depth/Length
            ),
            Keyed),
    keysort(Keyed, Sorted),
    pairs_values(Sorted, InnerFirst),
    maplist(link_halves, InnerFirst, Links, Spans, Levels),
    arc_heights(Spans, Levels).

%   Depth counts down from 0, so that the deepest sort first. Left bounds the
%   climb round a cycle.

depth(Id, Heads, Left, Depth0, Depth) :-
    (   Left > 0,
        integer(Id),
        arg(Id, Heads, Head)
    ->  Fewer is Left - 1,
        Depth1 is Depth0 - 1,
        depth(Head, Heads, Fewer, Depth1, Depth)
    ;   Depth = Depth0
    ).

%   The posts stand between the halves of words. A link takes all of its
%   dependent and the near half of its head, so two links touch on one level
%   only where they have the same head.

link_halves(Head-Id, link(Head, Id, Level), span(From, To, 1), Level) :-
    From is min(2 * Head, 2 * Id - 1) - 1,
    To is max(2 * Head - 1, 2 * Id).

%!  graph_art(+Graph, -Text:string) is det.
%
%   Text is the drawing of Graph, without a final newline.

graph_art(Graph, Text) :-
    must_be_graph(Graph),
    Graph = graph(Tokens, _),
    link_levels(Graph, Links),
    foldl(deeper, Links, 0, Levels),
    maplist(blank_row(Levels), Tokens, RowList),
    compound_name_arguments(Rows, rows, RowList),
    maplist(draw_link(Rows), Links),
    maplist(captions, Tokens, Captions),
    foldl(widths, Captions, [0, 0, 0], Widths),
    foldl(line(Widths), RowList, Captions, Lines, []),
    atomic_list_concat(Lines, '\n', Atom),
    atom_string(Atom, Text).

deeper(link(_, _, Level), Levels0, Levels) :-
    Levels is max(Levels0, Level).

%   A cell is the sum of its strokes: 1 up, 2 down, 4 left, 8 right, 16 arrow,
%   and 32 where they join. Cell 1 touches the word, and a link of level L runs
%   down cell 2L + 1.

blank_row(Levels, _, Row) :-
    Cells is 2 * Levels + 1,
    filled_array(Cells, 0, Row).

draw_link(Rows, link(Head, Id, Level)) :-
    Column is 2 * Level + 1,
    Top is min(Head, Id),
    Bottom is max(Head, Id),
    forall(between(Top, Bottom, Row),
           (   Row =:= Top
           ->  stroke(Rows, Row, Column, 2 + 8 + 32)
           ;   Row =:= Bottom
           ->  stroke(Rows, Row, Column, 1 + 8 + 32)
           ;   stroke(Rows, Row, Column, 1 + 2)
           )),
    Last is Column - 1,
    forall(( member(Row, [Head, Id]), between(1, Last, Cell) ),
           stroke(Rows, Row, Cell, 4 + 8)),
    stroke(Rows, Id, Last, 16).

stroke(Rows, Index, Cell, Strokes) :-
    arg(Index, Rows, Row),
    arg(Cell, Row, Old),
    New is Old \/ Strokes,
    nb_setarg(Cell, Row, New).

captions(token(Id, Form, _, Tag0, _, _, Head, Relation0, _, _), Captions) :-
    ( Tag0 == '_' -> Tag = '' ; Tag = Tag0 ),
    (   Head == none
    ->  Relation = '(no head)'
    ;   Head == Id
    ->  atom_concat(Relation0, ' (its own head)', Relation)
    ;   Relation0 \== '_'
    ->  Relation = Relation0
    ;   Head == 0
    ->  Relation = root
    ;   Relation = ''
    ),
    maplist(visible_text, [Id, Form, Tag, Relation], Captions).

widths([Id, Form, Tag, _], Widths0, Widths) :-
    foldl(wider, [Id, Form, Tag], Widths0, Widths, []).

wider(Text, Width0, [Width|Widths], Widths) :-
    text_width(Text, Own),
    Width is max(Width0, Own).

line([IdWidth, FormWidth, TagWidth], Row, [Id, Form, Tag, Relation], [Line|Lines], Lines) :-
    compound_name_arguments(Row, _, Inward),
    reverse(Inward, Cells),
    maplist(glyph, Cells, Glyphs),
    maplist(text_width, [Id, Form, Tag], [OwnId, OwnForm, OwnTag]),
    Indent is IdWidth - OwnId + 1,
    (   Relation == ""
    ->  AfterTag = 0
    ;   AfterTag is TagWidth - OwnTag + 2 * sign(TagWidth)
    ),
    (   Tag-Relation == ""-""
    ->  AfterForm = 0
    ;   AfterForm is FormWidth - OwnForm + 2
    ),
    format(atom(Line), '~s~*c~w ~w~*c~w~*c~w',
           [Glyphs, Indent, 0'\s, Id, Form, AfterForm, 0'\s, Tag, AfterTag, 0'\s, Relation]).

glyph(Strokes, Code) :-
    (   Strokes =:= 15                  % lines that only cross
    ->  Index = 4
    ;   Index is min(Strokes /\ 31, 16) + 1
    ),
    string_code(Index, " ╵╷│╴┘┐┤╶└┌├─┴┬┼>", Code).
