:- module(hornparse_canvas,
          [ shapes_svg/5,               % +Shapes, +Width, +Height, +Description, -Svg
            described_words/3,          % +Kind, +Words, -Description
            captioned_svg/3,            % +Svg0, +Caption, -Svg
            svg_gallery/2,              % +Groups, -Svg
            svg_document/2,             % +Svg, -Document
            measure/2                   % ?Name, ?Pixels
          ]).
:- set_prolog_flag(optimise, true).
:- use_module(library(apply), [foldl/4]).
:- use_module(library(lists), [append/2]).
:- use_module('../layout/type_width', [type_width/3]).
:- use_module('../markup/escaping', [markup_text/2]).

/** <module> Shapes as SVG, and several pictures as one

The other files here lay a tree, a graph or a chart out as a list of shapes. A
picture is then one `<svg>` element on one line. It has no ids, scripts or style
sheets, and its ink is `currentColor`, so any number can stand in a page of any
colour. svg_document/2 adds what a file needs.

    ?- shapes_svg([text(20, 15, owl, normal, word)], 40, 20, "An owl", Svg).

| Shape                          | What it is                                        |
|--------------------------------|---------------------------------------------------|
| text(X, Y, Text, Size, Ink)    | centred on X, with its baseline at Y              |
| line(Moves, Ink)               | see move//1                                       |
| arrowhead(X, Y, Ink)           | it points down at X, Y                            |
| box(X, Y, Width, Height, Ink, Tint) | filled, with the opacity Tint                |
| part(Shapes)                   | a group whose mark a page turns on and off        |
| placed(X, Y, Svg)              | another picture                                   |

Size is `normal` or `small`. Ink is `plain`, `word`, `marked` or `dashed`.
Numbers may be expressions, and are rounded to whole pixels.
*/

%!  measure(?Name, ?Pixels:integer) is nondet.
%
%   The sizes of type, `normal` and `small`, and the `margin` of a picture.

measure(normal, 15).
measure(small, 12).
measure(margin, 10).

%   Each has a contrast of more than 4 against both white and near black.

colour(plain, currentColor).
colour(word, '#2b7bd6').
colour(marked, '#d9480f').

%!  shapes_svg(+Shapes:list, +Width, +Height, +Description, -Svg:string) is det.
%
%   Description is for those who cannot see the picture.

shapes_svg(Shapes, Width0, Height0, Description, Svg) :-
    Width is ceiling(Width0),
    Height is ceiling(Height0),
    markup_text(Description, Label),
    measure(normal, Size),
    shapes(Shapes, Content, ['</svg>']),
    atomics_to_string(
        [ '<svg xmlns="http://www.w3.org/2000/svg" width="', Width, '" height="', Height,
          '" viewBox="0 0 ', Width, ' ', Height, '" role="img" aria-label="', Label,
          '" font-family="Helvetica,Arial,\'Liberation Sans\',sans-serif" font-size="', Size,
          '" text-anchor="middle" fill="currentColor" stroke-linecap="round" \c
           stroke-linejoin="round">'
        | Content
        ],
        Svg).

%!  described_words(+Kind, +Words:list, -Description) is det.
%
%   Description is as in "A tree of: he slept".

described_words(Kind, Words, Description) :-
    atomic_list_concat(Words, ' ', Sentence),
    atomics_to_string(['A ', Kind, ' of: ', Sentence], Description).

shapes([]) --> [].
shapes([Shape|Shapes]) --> shape(Shape), shapes(Shapes).

shape(text(X, Y, Text, Size, Ink)) -->
    { markup_text(Text, Escaped) },
    ['<text x="'], pixels(X), ['" y="'], pixels(Y), ['"'],
    ( { Size == normal } -> [] ; { measure(Size, Pixels) }, [' font-size="', Pixels, '"'] ),
    fill(Ink),
    ( { Ink == marked } -> [' class="marked">'] ; ['>'] ),
    [Escaped, '</text>'].
shape(line(Moves, Ink)) -->
    ['<path d="'], moves(Moves), ['" fill="none" stroke="'], stroke(Ink), ['"/>'].
shape(arrowhead(X, Y, Ink)) -->
    ['<path d="M'], point(X, Y), ['l-4 -8h8z"'], fill(Ink), ['/>'].
shape(box(X, Y, Width, Height, Ink, Tint)) -->
    { colour(Ink, Colour) },
    ['<rect x="'], pixels(X), ['" y="'], pixels(Y),
    ['" width="'], pixels(Width), ['" height="'], pixels(Height),
    ['" rx="4" fill="', Colour, '" fill-opacity="', Tint, '"/>'].
shape(part(Shapes)) -->
    ['<g class="part">'], shapes(Shapes), ['</g>'].
shape(placed(X, Y, Svg)) -->            % a page's styles for `svg` would resize a nested one
    { opening_tag(Svg, _, Rest),
      sub_string(Rest, 0, _, 6, Content)
    },
    ['<g transform="translate('], point(X, Y), [')">', Content, '</g>'].

fill(Ink) -->
    ( { Ink == plain } -> [] ; { colour(Ink, Colour) }, [' fill="', Colour, '"'] ).

%   A marked line is thicker too, so that it shows without colour.

stroke(marked) --> { colour(marked, Colour) }, [Colour, '" stroke-width="2.2'].
stroke(plain) --> ['currentColor" opacity=".65'].
stroke(dashed) --> stroke(plain), ['" stroke-dasharray="3 3'].

moves([]) --> [].
moves([Move|Moves]) --> move(Move), moves(Moves).

%   A bridge rises from Start, runs along Top and comes down at End.

move(from(X, Y)) --> ['M'], point(X, Y).
move(to(X, Y)) --> ['L'], point(X, Y).
move(upright(Y)) --> ['V'], pixels(Y).
move(bridge(Start, End, Foot, Top)) -->
    { Turn is copysign(min(9, abs(End - Start) / 2.0), End - Start) },
    moves([from(Start, Foot), upright(Top + 9)]),
    ['q0 -9 '], point(Turn, -9), ['H'], pixels(End - Turn),
    [q], point(Turn, 0), [' '], point(Turn, 9), move(upright(Foot)).

point(X, Y) --> pixels(X), [' '], pixels(Y).

pixels(Expression) --> { Pixels is round(Expression) }, [Pixels].

opening_tag(Svg, Tag, Rest) :-
    once(sub_string(Svg, Before, _, After, ">")),
    Length is Before + 1,
    sub_string(Svg, 0, Length, _, Tag),
    sub_string(Svg, Length, After, 0, Rest).

extent(Svg, Width, Height) :-
    opening_tag(Svg, Tag, _),
    split_string(Tag, "\"", "", [_, _, _, WidthText, _, HeightText|_]),
    number_string(Width, WidthText),
    number_string(Height, HeightText).

%!  captioned_svg(+Svg0, +Caption:string, -Svg:string) is det.
%
%   Svg is Svg0 under a line of text, unless that is empty.

captioned_svg(Svg0, Caption, Svg) :-
    (   Caption == ""
    ->  Svg = Svg0
    ;   extent(Svg0, Own, Height),
        measure(small, Size),
        measure(margin, Margin),
        type_width(Caption, Size, Needed),
        Width is max(Own, Needed + 2 * Margin),
        Top is Margin + Size + 4,
        shapes_svg([ text(Width / 2, Top - 4, Caption, small, plain),
                     placed((Width - Own) / 2, Top, Svg0)
                   ],
                   Width, Height + Top, Caption, Svg)
    ).

%!  svg_gallery(+Groups:list(list), -Svg:string) is det.
%
%   Svg is one picture of many. Those of a group stand side by side, as far as
%   they fit into 1,200 pixels.

svg_gallery(Groups, Svg) :-
    append(Groups, Pictures),
    length(Pictures, Count),
    (   Count =:= 0
    ->  shapes_svg([], 0, 0, "", Empty),
        captioned_svg(Empty, "No analysis.", Svg)
    ;   foldl(group, Groups, wall(0, 0, Shapes), wall(Right, Bottom, [])),
        format(string(Description), 'Analyses: ~d', [Count]),
        shapes_svg(Shapes, Right, Bottom, Description, Svg)
    ).

%   A wall has the right and the lower edge so far, and the shapes still to hang.

group(Pictures, Wall0, Wall) :-
    Wall0 = wall(_, Bottom, _),
    foldl(hang, Pictures, at(0, Bottom)-Wall0, _-Wall).

hang(Svg, at(X0, Y0)-wall(Right0, Bottom0, [placed(X, Y, Svg)|Shapes]),
     at(Next, Y)-wall(Right, Bottom, Shapes)) :-
    extent(Svg, Width, Height),
    ( X0 > 0, X0 + Width > 1200 -> X-Y = 0-Bottom0 ; X-Y = X0-Y0 ),
    Right is max(Right0, X + Width),
    Bottom is max(Bottom0, Y + Height),
    Next is X + Width + 30.

%!  svg_document(+Svg, -Document:string) is det.
%
%   Document is Svg for a file: opened alone it brings its own paper, light or dark.

svg_document(Svg, Document) :-
    opening_tag(Svg, Tag, Rest),
    atomics_to_string(
        [ Tag,
          '<style>svg:root{color:#1f2328;background:#fff}@media(prefers-color-scheme:dark)\c
           {svg:root{color:#e6edf3;background:#0d1117}}</style>',
          Rest
        ],
        Document).
