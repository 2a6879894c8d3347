:- module(hornparse_pictures,
          [ picture_text/4,             % +Format, +Thing, +Options, -Text
            analysis_pictures/3,        % +Format, +Analyses, -Pictures
            pictures_document/3         % +Format, +Groups, -Document
          ]).
:- use_module(library(apply), [maplist/4]).
:- use_module(library(lists), [append/2]).
:- use_module(library(option), [option/3]).
:- use_module(library(pairs), [pairs_values/2]).
:- autoload('text/graph_brackets', [graph_fallback/2]).
:- autoload('latex/chart_latex', [chart_latex/4]).
:- autoload('latex/latex', [captioned_latex/3, graph_latex/3, tree_latex/3]).
:- autoload('latex/latex_text', [latex_document/2]).
:- autoload('layout/differences', [differing_parts/2, marked_parts/3]).
:- autoload('svg/canvas', [captioned_svg/3, svg_document/2, svg_gallery/2]).
:- autoload('svg/chart_svg', [chart_svg/4]).
:- autoload('svg/graph_svg', [graph_svg/3]).
:- autoload('svg/tree_svg', [tree_svg/3]).
:- autoload('text/figures', [probability_text/2]).

/** <module> Pictures of trees, graphs and charts, as SVG or LaTeX

What stands where is decided once, in `layout/`. Then `svg/`, `latex/` and
`text/` each write it in their own way. `json/` gives results as data, and
`page/` makes pages of both.

    ?- picture_text(svg, tree(np, [tree(det, [the]), tree(noun, [meal])]),
                    [marked([constituent(det, 0, 1)]), document(true)], Text).

Format is `svg` or `latex`.
*/

%!  picture_text(+Format, +Thing, +Options, -Text:string) is det.
%
%   Thing is a tree, a dependency graph or `chart(Words, Arcs)`. Options are
%   those of marked_parts/3, table(true) for the CYK table of a chart, and
%   document(true) for all that a file needs.

picture_text(Format, Thing, Options, Text) :-
    (   Thing = chart(Words, Arcs)
    ->  option(table(Table), Options, false),
        chart_picture(Format, Words, Arcs, Table, Picture)
    ;   marked_parts(Thing, Options, Marks),
        once(analysis_picture(Format, Thing, Marks, Picture))
    ),
    (   memberchk(document(true), Options)
    ->  document(Format, Picture, Text)
    ;   Text = Picture
    ).

chart_picture(svg, Words, Arcs, Table, Text) :- chart_svg(Words, Arcs, Table, Text).
chart_picture(latex, Words, Arcs, Table, Text) :- chart_latex(Words, Arcs, Table, Text).

analysis_picture(svg, Tree, Marks, Text) :- Tree = tree(_, _), tree_svg(Tree, Marks, Text).
analysis_picture(svg, Graph, Marks, Text) :- Graph = graph(_, _), graph_svg(Graph, Marks, Text).
analysis_picture(latex, Tree, Marks, Text) :- Tree = tree(_, _), tree_latex(Tree, Marks, Text).
analysis_picture(latex, Graph, Marks, Text) :- Graph = graph(_, _), graph_latex(Graph, Marks, Text).

document(svg, Picture, Text) :- svg_document(Picture, Text).
document(latex, Picture, Text) :- latex_document([Picture], Text).

%!  analysis_pictures(+Format, +Analyses:list(pair), -Pictures:list(string)) is det.
%
%   Analyses are those of one sentence, as LogProbability-Analysis or
%   none-Analysis. What is not common to all of them is marked. A caption gives
%   the probability, or says that a graph is a fallback.

analysis_pictures(Format, Pairs, Pictures) :-
    pairs_values(Pairs, Analyses),
    differing_parts(Analyses, Marks),
    maplist(captioned_picture(Format), Pairs, Marks, Pictures).

captioned_picture(Format, Log-Analysis, Marks, Text) :-
    once(analysis_picture(Format, Analysis, Marks, Picture)),
    (   number(Log)
    ->  probability_text(Log, Probability),
        string_concat("probability ", Probability, Caption),
        captioned(Format, Picture, Caption, Text)
    ;   Analysis = graph(_, _),
        graph_fallback(Analysis, Reason)
    ->  string_concat("fallback: ", Reason, Caption),
        captioned(Format, Picture, Caption, Text)
    ;   Text = Picture
    ).

captioned(svg, Picture, Caption, Text) :- captioned_svg(Picture, Caption, Text).
captioned(latex, Picture, Caption, Text) :- captioned_latex(Picture, Caption, Text).

%!  pictures_document(+Format, +Groups:list(list(string)), -Document:string) is det.
%
%   Document has the pictures of several sentences, and ends in a newline.

pictures_document(svg, Groups, Document) :-
    svg_gallery(Groups, Gallery),
    svg_document(Gallery, Line),
    string_concat(Line, "\n", Document).
pictures_document(latex, Groups, Document) :-
    append(Groups, Pictures),
    latex_document(Pictures, Document).
