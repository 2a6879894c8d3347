:- module(hornparse_chart_layout,
          [ dotted_rule_text/2,         % +Arc, -Text
            chart_bundles/2,            % +Arcs, -Bundles
            chart_rows/3                % +Words, +Arcs, -Rows
          ]).
:- encoding(utf8).
:- use_module(library(apply), [maplist/3, maplist/5]).
:- use_module(library(assoc), [get_assoc/3, list_to_assoc/2]).
:- use_module(library(lists), [append/3, list_to_set/2, member/2]).
:- use_module(library(pairs), [group_pairs_by_key/2]).
:- use_module('../../grammar/notation', [item_text/2, label_text/2]).
:- use_module(arc_layout, [arc_heights/2]).
:- use_module(label_lines, [text_lines/2]).

/** <module> What stands where in a picture of a chart

Text, SVG and LaTeX share this. The arcs are those of forest_chart/2.
*/

%!  dotted_rule_text(+Arc, -Text:string) is det.
%
%   Text is as in `np → det • noun`.

dotted_rule_text(Arc, Text) :-
    copy_term(Arc, Named, _),
    numbervars(Named, 0, _, [singletons(true)]),
    Named = arc(Head, Found, Wanted, _, _),
    maplist(maplist(item_text), [[cat(Head)|Found], Wanted], [[Left|Before], After]),
    append([Left, '→'|Before], ['•'|After], Pieces),
    atomic_list_concat(Pieces, ' ', Atom),
    atom_string(Atom, Text).

%!  chart_bundles(+Arcs:list, -Bundles:list) is det.
%
%   A term `bundle(From, To, State, Rules, Height)` has the dotted rules of
%   one span that are `complete`, or those that are `active`. They are
%   written one above the other, the oldest on top, over a line that is Height
%   lines of text above the words. Rules over no word hang below their
%   position, and Height is then 0.

chart_bundles(Arcs, Bundles) :-
    findall(span(Length, From, State)-Text,
            ( member(Arc, Arcs),
              Arc = arc(_, _, Wanted, From, To),
              Length is To - From,
              ( Wanted == [], Length > 0 -> State = complete ; State = active ),
              dotted_rule_text(Arc, Text)
            ),
            Pairs),
    grouped(Pairs, Groups),
    maplist(bundle, Groups, Bundles, Spans, Levels),
    arc_heights(Spans, Levels).

grouped(Pairs, Groups) :-
    keysort(Pairs, Sorted),
    group_pairs_by_key(Sorted, Groups).

bundle(span(Length, From, State)-Rules, bundle(From, To, State, Rules, Height),
       span(From, To, Room), Height) :-
    To is From + Length,
    length(Rules, Count),
    Room is Count + 1.

%!  chart_rows(+Words:list, +Arcs:list, -Rows:list) is det.
%
%   Rows are the CYK table, as pairs Length-Cells from the longest down. The
%   nth cell has the categories of the complete arcs that begin at the nth
%   word, as a list of lines.

chart_rows(Words, Arcs, Rows) :-
    findall((From-To)-Text,
            ( member(arc(Head, _, [], From, To), Arcs), label_text(Head, Text) ),
            Pairs),
    grouped(Pairs, Groups),
    list_to_assoc(Groups, Spans),
    length(Words, Count),
    findall(Length-Cells,
            ( between(1, Count, Width),
              Length is Count + 1 - Width,
              findall(Lines,
                      ( between(Length, Count, To), cell(Spans, Length, To, Lines) ),
                      Cells)
            ),
            Rows).

cell(Spans, Length, To, Lines) :-
    From is To - Length,
    (   get_assoc(From-To, Spans, All)
    ->  list_to_set(All, Labels),
        (   member(Label, Labels),
            sub_string(Label, _, _, _, ",")
        ->  findall(Line,
                    ( member(Each, Labels), text_lines(Each, Own), member(Line, Own) ),
                    Lines)
        ;   atomic_list_concat(Labels, ', ', Joined),
            atom_string(Joined, Text),
            text_lines(Text, Lines)
        )
    ;   Lines = []
    ).
