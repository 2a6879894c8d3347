:- module(hornparse_arc_layout,
          [ arc_heights/2,              % +Spans, -Heights
            link_heights/2,             % +Heads, -Heights
            link_span/3,                % +Head, +Dependent, -Span
            post_places/4               % +Gaps, +Needs, -Places, -Width
          ]).
:- set_prolog_flag(optimise, true).
:- use_module(library(apply), [foldl/4, maplist/2, maplist/3]).
:- use_module(library(lists), [append/3, max_list/2, member/2, nth1/3]).
:- use_module(library(pairs), [pairs_keys_values/3, pairs_values/2]).

/** <module> Where arcs stand over a row of posts

A chart's arcs join the places between words, and a dependency graph's arcs
join the words. Both are arcs between numbered posts, so SVG, LaTeX and the
pages all take their layout from here. Each arc runs just above the earlier
ones that it overlaps, and posts move apart until each label fits.

    ?- arc_heights([span(0, 1, 1), span(1, 2, 1), span(0, 2, 1)], Heights).
    Heights = [1, 1, 2].
*/

%!  arc_heights(+Spans:list, -Heights:list(integer)) is det.
%
%   A span is `span(From, To, Room)`: an arc between two posts, counted from 0,
%   that takes up Room levels. Its height is its lowest level, from 1, or 0 if
%   it has no length.

arc_heights(Spans, Heights) :-
    foldl(last_post, Spans, 0, Gaps),
    length(Levels, Gaps),
    maplist(=(1), Levels),
    Skyline =.. [lowest_free_levels|Levels],
    maplist(arc_height(Skyline), Spans, Heights).

last_post(span(_, To, _), Last0, Last) :-
    Last is max(To, Last0).

arc_height(Skyline, span(From, To, Room), Height) :-
    First is From + 1,
    findall(Free, ( between(First, To, Gap), arg(Gap, Skyline, Free) ), Levels),
    max_list([0|Levels], Height),
    Top is Height + Room,
    forall(between(First, To, Gap), nb_setarg(Gap, Skyline, Top)).

%!  link_heights(+Heads:list, -Heights:list) is det.
%
%   Heads has the head of each word. Heights has Word-Height for each word
%   whose head is known. Shorter links run lower, and those from the root
%   above all.

link_heights(Heads, Heights) :-
    findall(Length-(Word-span(From, To, 1)),
            ( nth1(Word, Heads, Head),
              integer(Head),
              Head > 0,
              link_span(Head, Word, From-To),
              Length is To - From
            ),
            Keyed),
    keysort(Keyed, ShortFirst),
    pairs_values(ShortFirst, Links),
    pairs_keys_values(Links, Words, Spans),
    arc_heights(Spans, Levels),
    pairs_keys_values(Inner, Words, Levels),
    max_list([0|Levels], Highest),
    Top is Highest + 1,
    findall(Word-Top, nth1(Word, Heads, 0), Roots),
    append(Inner, Roots, Heights).

%!  link_span(+Head:integer, +Dependent:integer, -Span:pair) is det.
%
%   Span is From-To, where word 1 is post 0. A word that is its own head
%   borrows the gap after it.

link_span(Head, Dependent, From-To) :-
    From is min(Head, Dependent) - 1,
    To is max(From + 1, max(Head, Dependent) - 1).

%!  post_places(+Gaps:list(number), +Needs:list, -Places:list, -Width) is det.
%
%   Gaps are the least distances: before the first post, between the posts,
%   and after the last. They grow evenly until, for each
%   `need(From, To, Distance)`, those posts are that far apart.

post_places(Gaps, Needs, Places, Width) :-
    Row =.. [gaps|Gaps],
    findall(Length-Need,
            ( member(Need, Needs), Need = need(From, To, _), Length is To - From ),
            Keyed),
    sort(Keyed, ShortFirst),
    forall(member(_-Need, ShortFirst), widen(Row, Need)),
    Row =.. [_|Widened],
    places(Widened, 0, Places, Width).

widen(Row, need(From, To, Distance)) :-
    First is From + 2,
    Last is To + 1,
    findall(Number-Gap, ( between(First, Last, Number), arg(Number, Row, Gap) ), Inside),
    foldl(less_gap, Inside, Distance, Lacking),
    forall(( Lacking > 0, member(Number-Gap, Inside) ),
           ( Wider is Gap + Lacking / float(To - From), nb_setarg(Number, Row, Wider) )).

less_gap(_-Gap, Lacking0, Lacking) :-
    Lacking is Lacking0 - Gap.

places([Gap|Gaps], Passed, Places, Width) :-
    Place is Passed + Gap,
    (   Gaps == []
    ->  Places = [],
        Width = Place
    ;   Places = [Place|Later],
        places(Gaps, Place, Later, Width)
    ).
