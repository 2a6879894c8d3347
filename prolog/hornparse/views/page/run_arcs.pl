:- module(hornparse_run_arcs,
          [ edge_lanes/2,               % +Entered, -Lanes
            chart_posts/3,              % +Words, +Labels, -Posts
            link_lanes/2,               % +Links, -Lanes
            word_posts/3                % +Words, +Links, -Posts
          ]).
:- use_module(library(apply), [maplist/3, maplist/4]).
:- use_module(library(lists), [append/3, max_list/2, member/2, nth0/3]).
:- use_module(library(pairs), [pairs_keys_values/3]).
:- use_module('../layout/arc_layout', [arc_heights/2, link_heights/2, link_span/3, post_places/4]).
:- use_module('../layout/type_width', [type_width/3]).

/** <module> The arcs of a run on a page

A page draws each step as it is reached, in a layout that is made here for the
whole run, so that nothing moves from one step to the next. Lengths are in ems.
Posts are `json([width=Ems, shares=Percentages])`, and a lane is the height of
an arc, from 1.
*/

%!  edge_lanes(+Spans:list(pair), -Lanes:list(integer)) is det.
%
%   Spans are From-To for the edges of a chart, in the order that they enter it.

edge_lanes(Pairs, Lanes) :-
    findall(span(From, To, 1), member(From-To, Pairs), Spans),
    arc_heights(Spans, Lanes).

%!  chart_posts(+Words:list, +Labels:list, -Posts) is det.
%
%   Posts are the nodes of a chart, with room for each `label(From, To, Text)`.
%   A label over no word hangs under its node.

chart_posts(Words, Labels0, Posts) :-
    sort(Labels0, Labels),
    findall(need(From, To, Width),
            ( member(label(From, To, Text), Labels), padded(Text, 0.92, 1.4, Width) ),
            All),
    length(Words, Count),
    findall(Half,
            ( between(0, Count, Node),
              findall(Width, member(need(Node, Node, Width), All), Widths),
              max_list([1.8|Widths], Widest),
              Half is Widest / 2
            ),
            Halves),
    findall(need(From, To, Width),
            (   member(need(From, To, Width), All),
                From < To
            ;   nth0(From, Words, Word),
                To is From + 1,
                padded(Word, 1.15, 2.4, Width)
            ),
            Needs),
    posts(0, Halves, Needs, Posts).

%!  word_posts(+Words:list, +Links:list, -Posts) is det.
%
%   Posts are the words, with room for the relation of each `d(Head, Dependent, Relation)`.

word_posts(Words, Links, Posts) :-
    findall(Half, ( member(Word, Words), padded(Word, 1.15, 1, Width), Half is Width / 2 ), Halves),
    findall(need(From, To, Width),
            ( member(d(Head, Dependent, Relation), Links),
              Head > 0,
              link_span(Head, Dependent, From-To),
              padded(Relation, 0.92, 2.2, Width)
            ),
            Needs),
    posts(0.5, Halves, Needs, Posts).

padded(Text, Size, Padding, Width) :-
    type_width(Text, Size, Own),
    Width is Own + Padding.

posts(Margin, Halves, Needs, json([width=Ems, shares=Shares])) :-
    append(Halves, [Margin], Rights),
    maplist(sum, [Margin|Halves], Rights, Gaps),
    post_places(Gaps, Needs, Places, Width),
    hundredths(Width, Ems),
    findall(Share, ( member(Place, Places), hundredths(100 * Place / Width, Share) ), Shares).

sum(Left, Right, Sum) :-
    Sum is Left + Right.

hundredths(Expression, Rounded) :-
    Rounded is round(100 * Expression) / 100.0.

%!  link_lanes(+Links:list, -Lanes:list(pair)) is det.
%
%   Lanes has Link-Lane for the links of one graph, the shorter ones first.

link_lanes(Links, Lanes) :-
    findall(Dependent, member(d(_, Dependent, _), Links), Dependents),
    max_list([0|Dependents], Last),
    findall(Head,
            ( between(1, Last, Word),
              ( memberchk(d(Head, Word, _), Links) -> true ; Head = none )
            ),
            Heads),
    link_heights(Heads, Heights),
    pairs_keys_values(Heights, Words, Levels),
    maplist(link_to(Links), Words, Ordered),
    pairs_keys_values(Lanes, Ordered, Levels).

link_to(Links, Word, Link) :-
    Link = d(_, Word, _),
    memberchk(Link, Links).
