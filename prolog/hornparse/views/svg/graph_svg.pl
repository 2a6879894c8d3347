:- module(hornparse_graph_svg,
          [ graph_svg/3                 % +Graph, +Marks, -Svg
          ]).
:- set_prolog_flag(optimise, true).
:- use_module(library(apply), [foldl/4, maplist/3, maplist/4]).
:- use_module(library(lists), [append/3, max_list/2, max_member/2, member/2, nextto/3]).
:- use_module(library(pairs), [pairs_values/2]).
:- use_module('../layout/arc_layout', [link_heights/2, link_span/3, post_places/4]).
:- use_module('../layout/type_width', [type_width/3, widest_type/3]).
:- use_module(canvas, [described_words/3, measure/2, shapes_svg/5]).

/** <module> Dependency graphs as SVG

The words stand in a row, with an arrow from each head to its dependent.
*/

level_height(24).
word_gap(18).
shoulder(7).                            % from the middle of a word to where its links rise

%!  graph_svg(+Graph, +Marks, -Svg:string) is det.
%
%   Marks is the list of the words whose links stand out; or `parts`, for a page
%   that will choose.

graph_svg(graph(Tokens, _), Marks, Svg) :-
    maplist(shown_word, Tokens, Words),
    centres(Words, Centres, Width),
    findall(Head, member(word(_, _, _, Head, _), Words), Heads),
    link_heights(Heads, Levels),
    pairs_values(Levels, Heights),
    max_list([0|Heights], Highest),
    measure(margin, Margin),
    measure(small, Small),
    measure(normal, Size),
    level_height(Step),
    Foot is Margin + Small + Highest * Step,
    maplist(post(Words, Levels), Words, Centres, List),
    Posts =.. [posts|List],
    foldl(word_shapes(Marks, Posts, Foot), Words, Shapes, []),
    ( member(word(_, _, Tag, _, _), Words), Tag \== '' -> Tags is Small + 6 ; Tags = 0 ),
    findall(Form, member(word(_, Form, _, _, _), Words), Forms),
    described_words('dependency graph', Forms, Description),
    shapes_svg(Shapes, Width, Foot + Size + 6 + Margin + Tags, Description, Svg).

shown_word(token(Id, Form, _, Upos, Xpos, _, Head, Given, _, _),
           word(Id, Form, Tag, Head, Relation)) :-
    ( Upos \== '_' -> Tag = Upos ; known(Xpos, Tag) ),
    known(Given, Relation).

known(Column, Text) :-
    ( Column == '_' -> Text = '' ; Text = Column ).

centres(Words, Centres, Width) :-
    maplist(half_width, Words, Halves),
    append(Halves, [0], Rights),
    maplist(gap, [0|Halves], Rights, Gaps),
    measure(small, Small),
    shoulder(Shoulder),
    findall(need(From, To, Needed),
            ( member(word(Id, _, _, Head, Relation), Words),
              integer(Head),
              Head > 0,
              link_span(Head, Id, From-To),
              type_width(Relation, Small, Own),
              Needed is Own + 3 * Shoulder
            ),
            Needs),
    post_places(Gaps, Needs, Centres, Width).

half_width(word(Id, Form, Tag, Head, Relation), Half) :-
    ( memberchk(Head, [0, Id]) -> Labels = [Tag, Relation] ; Labels = [Tag] ),
    measure(small, Small),
    measure(normal, Size),
    widest_type(Labels, Small, Widest),
    type_width(Form, Size, Own),
    Half is max(16, max(Own, Widest)) / 2.

gap(Left, Right, Gap) :-
    word_gap(Between),
    Gap is Left + Right + Between.

%   post(X, Level, Reach): a word's place, the level of the link to it, and that
%   of the highest link that rises from it or comes down to it.

post(Words, Levels, word(Id, _, _, _, _), X, post(X, Level, Reach)) :-
    ( memberchk(Id-Level, Levels) -> true ; Level = 0 ),
    findall(Other, ( member(word(Below, _, _, Id, _), Words), memberchk(Below-Other, Levels) ),
            Others),
    max_list([Level|Others], Reach).

word_shapes(Marks, Posts, Foot, Word) -->
    (   { Marks == parts }
    ->  { phrase(word(Word, marked, Posts, Foot), Shapes) },
        [part(Shapes)]
    ;   { Word = word(Id, _, _, _, _), memberchk(Id, Marks) }
    ->  word(Word, marked, Posts, Foot)
    ;   word(Word, plain, Posts, Foot)
    ).

word(word(Id, Form, Tag, Head, Relation), Ink, Posts, Foot) -->
    { arg(Id, Posts, post(X, Level, _)),
      measure(normal, Size),
      measure(small, Small),
      ( Ink == marked -> WordInk = marked ; WordInk = word )
    },
    [text(X, Foot + Size + 2, Form, normal, WordInk)],
    ( { Tag == '' } -> [] ; [text(X, Foot + Size + Small + 8, Tag, small, plain)] ),
    (   { integer(Head) }
    ->  { level_height(Step),
          Top is Foot - Level * Step,
          link(Head, Id, Posts, Foot - 2, Top, Moves, Middle)
        },
        [line(Moves, Ink), arrowhead(X, Foot, Ink), text(Middle, Top - 4, Relation, small, Ink)]
    ;   []
    ).

%   A label stands in the longest stretch of its link that no other link crosses.

link(Head, Id, Posts, Foot, Top, Moves, Middle) :-
    arg(Id, Posts, post(X, Level, _)),
    (   Head =:= 0
    ->  Moves = [from(X, Top), upright(Foot)],
        Middle = X
    ;   arg(Head, Posts, post(HeadX, _, _)),
        shoulder(Shoulder),
        ( Id =:= Head -> Side = 2 ; Side is sign(Id - Head) ),
        Start is HeadX + Side * Shoulder,
        Moves = [bridge(Start, X, Foot, Top)],
        First is min(Head, Id) + 1,
        Last is max(Head, Id) - 1,
        findall(Other,
                ( between(First, Last, Inner), arg(Inner, Posts, post(Other, _, Reach)),
                  Reach > Level
                ),
                Crossing),
        msort([Start, X|Crossing], Places),
        findall(Length-Centre,
                ( nextto(Left, Right, Places), Length is Right - Left,
                  Centre is Left + Length / 2 ),
                Stretches),
        max_member(_-Middle, Stretches)
    ).
