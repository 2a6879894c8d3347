:- module(hornparse_tree_svg,
          [ tree_svg/3                  % +Tree, +Marks, -Svg
          ]).
:- encoding(utf8).
:- set_prolog_flag(optimise, true).
:- use_module(library(apply), [foldl/4]).
:- use_module(library(lists), [last/2, member/2]).
:- use_module(library(pairs), [group_pairs_by_key/2]).
:- use_module('../layout/label_lines', [tree_nodes/2]).
:- use_module('../layout/type_width', [type_width/3, widest_type/3]).
:- use_module(canvas, [described_words/3, measure/2, shapes_svg/5]).

/** <module> Constituent trees as SVG

Each subtree has a strip of the page to itself, and all words stand on one line
at the foot. The strips are measured from the words up, as

    strip(Width, Centre, Content)

where Centre is the distance from the left edge to the middle of the label.
Then they are placed from the root down.
*/

line_height(18).
branch_height(22).
strip_gap(14).

%!  tree_svg(+Tree, +Marks, -Svg:string) is det.
%
%   Marks is the ordered list of the constituents that stand out, as
%   layout/differences.pl numbers them; or `parts`, for a page that will choose.

tree_svg(Tree, Marks, Svg) :-
    tree_nodes(Tree, Nodes),
    phrase(strip(Strip), Nodes),
    measure(margin, Margin),
    phrase(placed(Strip, Margin, 1, _), Placed),
    rows(Placed, Margin, Rows, Foot),
    phrase(shapes(Placed, 1, Marks, Rows, Foot), Shapes),
    findall(Word, member(word(Word), Nodes), Words),
    described_words(tree, Words, Description),
    Strip = strip(Width, _, _),
    line_height(Line),
    shapes_svg(Shapes, Width + 2 * Margin, Foot + Line + Margin, Description, Svg).

strip(Strip) -->
    [Node],
    strip(Node, Strip).

strip(word(Word), strip(Width, Centre, word(Word))) -->
    { measure(normal, Size),
      type_width(Word, Size, Width),
      Centre is Width / 2
    }.
strip(node(Lines, Count), strip(Width, Centre, label(Lines, Own, Indent, Strips))) -->
    (   { Count =:= 0, Strips = [Empty] }
    ->  strip(word("ε"), Empty)
    ;   { length(Strips, Count) },
        strips(Strips)
    ),
    { measure(normal, Size),
      widest_type(Lines, Size, Own),
      strip_gap(Gap),
      foldl(past_strip, Strips, 0, Passed),
      Below is Passed - Gap,
      Strips = [strip(_, FirstCentre, _)|_],
      last(Strips, strip(LastWidth, LastCentre, _)),
      Middle is (FirstCentre + Below - LastWidth + LastCentre) / 2,
      Indent is max(0, Own / 2 - Middle),
      Centre is Indent + Middle,
      Width is max(Indent + Below, Centre + Own / 2)
    }.

strips([]) --> [].
strips([Strip|Strips]) --> strip(Strip), strips(Strips).

past_strip(strip(Width, _, _), Left, Next) :-
    strip_gap(Gap),
    Next is Left + Width + Gap.

%   placed(+Strip, +Left, +Depth, -End)// lists the labels and words, each
%   before its daughters. End says where a branch to this one ends.

placed(strip(_, Centre, Content), Left, Depth, End) -->
    { X is Left + Centre },
    (   { Content = label(Lines, Width, Indent, Strips) }
    ->  { End = label-X, Inner is Left + Indent, Deeper is Depth + 1 },
        [label(X, Depth, Lines, Width, Ends)],
        all_placed(Strips, Inner, Deeper, Ends)
    ;   { Content = word(Word), End = word-X },
        [word(X, Word)]
    ).

all_placed([], _, _, []) --> [].
all_placed([Strip|Strips], Left, Depth, [End|Ends]) -->
    placed(Strip, Left, Depth, End),
    { past_strip(Strip, Left, Next) },
    all_placed(Strips, Next, Depth, Ends).

%   Argument N of Rows is row(Top, Fork, Bottom) for the labels at depth N. Wide
%   branches fall further, so that they stay apart.

rows(Placed, Top, Rows, Foot) :-
    line_height(Line),
    findall(Depth-(Height-Spread),
            ( member(label(_, Depth, Lines, _, Ends), Placed),
              length(Lines, Count),
              Height is Line * Count,
              Ends = [_-First|_],
              last(Ends, _-Last),
              Spread is Last - First
            ),
            Pairs),
    keysort(Pairs, Sorted),
    group_pairs_by_key(Sorted, Levels),
    stacked_rows(Levels, Top, List, Foot),
    Rows =.. [rows|List].

stacked_rows([], Foot, [], Foot).
stacked_rows([_-Sizes|Levels], Top, [row(Top, Fork, Bottom)|Rows], Foot) :-
    foldl(greater, Sizes, 0-0, Height-Spread),
    branch_height(Least),
    Fork is Top + Height + 2,
    Bottom is Top + Height + max(Least, min(floor(Spread / 11), 3 * Least)),
    stacked_rows(Levels, Bottom, Rows, Foot).

greater(Height1-Spread1, Height0-Spread0, Height-Spread) :-
    Height is max(Height0, Height1),
    Spread is max(Spread0, Spread1).

shapes([], _, _, _, _) --> [].
shapes([Item|Items], Number, Marks0, Rows, Foot) -->
    (   { Item = word(X, Word) }
    ->  { measure(normal, Size), Next-Marks = Number-Marks0 },
        [text(X, Foot + Size - 1, Word, normal, word)]
    ;   { Next is Number + 1 },
        (   { Marks0 == parts }
        ->  { Marks = parts, phrase(label(Item, marked, Rows, Foot), Shapes) },
            [part(Shapes)]
        ;   { Marks0 = [Number|Marks] }
        ->  label(Item, marked, Rows, Foot)
        ;   { Marks = Marks0 },
            label(Item, plain, Rows, Foot)
        )
    ),
    shapes(Items, Next, Marks, Rows, Foot).

%   Below a short label the branches part only where its taller neighbours end.

label(label(X, Depth, Lines, Width, Ends), Ink, Rows, Foot) -->
    { arg(Depth, Rows, row(Top, Fork, Bottom)),
      foldl(branch(from(X, Fork), Bottom, Foot), Ends, Branches, [])
    },
    (   { Ink == marked }
    ->  [box(X - Width / 2 - 5, Top, Width + 10, End - Top + 1, marked, 0.12)]
    ;   []
    ),
    lines(Lines, X, Ink, Top, End),
    (   { End + 2 < Fork }
    ->  [line([from(X, End + 2), upright(Fork)|Branches], Ink)]
    ;   [line(Branches, Ink)]
    ).

branch(Start, Bottom, Foot, Kind-X) -->
    [Start, to(X, Bottom - 1)],
    ( { Kind == word } -> [upright(Foot - 1)] ; [] ).

lines([], _, _, End, End) --> [].
lines([Line|Lines], X, Ink, Top, End) -->
    { measure(normal, Size), line_height(Height), Next is Top + Height },
    [text(X, Top + Size - 1, Line, normal, Ink)],
    lines(Lines, X, Ink, Next, End).
