:- module(hornparse_link_heights,
          [ link_heights/2              % +Heads, -Heights
          ]).
:- use_module(library(apply), [foldl/4]).
:- use_module(library(lists), [max_list/2, member/2, nth1/3]).

/** <module> How high the links of a dependency graph run above the words */

%!  link_heights(+Heads:list, -Heights:list) is det.
%
%   Heads has the head of each word. Heights has Word-Height for each word
%   whose head is known. A link runs just above the shorter ones that it
%   overlaps, and those from the root above all.

link_heights(Heads, Heights) :-
    findall(Length-link(Word, Low, High),
            ( nth1(Word, Heads, Head),
              integer(Head),
              Head > 0,
              Low is min(Word, Head),
              High is max(Low + 1, max(Word, Head)),
              Length is High - Low
            ),
            Keyed),
    keysort(Keyed, ShortFirst),
    foldl(stacked, ShortFirst, [], Links),
    above(Links, 0, inf, Top),
    findall(Word-Height,
            (   member(link(Word, _, _)-Height, Links)
            ;   nth1(Word, Heads, 0),
                Height = Top
            ),
            Heights).

stacked(_-Link, Links, [Link-Height|Links]) :-
    Link = link(_, Low, High),
    above(Links, Low, High, Height).

above(Links, Low, High, Height) :-
    findall(Below, ( member(link(_, From, To)-Below, Links), From < High, Low < To ), Belows),
    max_list([0|Belows], Highest),
    Height is Highest + 1.
