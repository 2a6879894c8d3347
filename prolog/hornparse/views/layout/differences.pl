:- module(hornparse_differences,
          [ analysis_parts/2,           % +Analysis, -Parts
            tree_daughters/2,           % +Tree, -Pairs
            counted_copies/2,           % +Items, -Counted
            differing_parts/2,          % +Analyses, -Marks
            marked_parts/3              % +Analysis, +Options, -Marks
          ]).
:- use_module(library(apply), [foldl/4, foldl/5, maplist/3]).
:- use_module(library(assoc), [empty_assoc/1, get_assoc/3, list_to_assoc/2, put_assoc/4]).
:- use_module(library(lists), [member/2, nth1/3]).
:- use_module(library(option), [option/3]).
:- use_module(library(ordsets), [ord_intersection/3]).
:- use_module(library(pairs), [pairs_keys/2]).
:- use_module('../../grammar/notation', [label_text/2]).

/** <module> What one analysis has and another lacks

An analysis is a tree or a dependency graph. The parts of a tree are its
constituents, a mother before her daughters, and those of a graph are the links
to its words. A picture's marks are the numbers of parts, from 1.

    ?- differing_parts([tree(s, [tree(a, [x])]), tree(s, [tree(b, [x])])], Marks).
    Marks = [[2], [2]].
*/

%!  analysis_parts(+Analysis, -Parts:list) is det.
%
%   A part is `constituent(LabelText, From, To)`, counted between the words, or
%   `link(Relation, Head, Dependent)`.

analysis_parts(tree(Label, Children), Parts) :-
    tree_daughters(tree(Label, Children), Pairs),
    pairs_keys(Pairs, Parts).
analysis_parts(graph(Tokens, _), Parts) :-
    findall(link(Relation, Head, Id),
            member(token(Id, _, _, _, _, _, Head, Relation, _, _), Tokens),
            Parts).

%!  tree_daughters(+Tree, -Pairs:list(pair)) is det.
%
%   Pairs has Constituent-Daughters for each part of Tree. A daughter is a
%   constituent or word(Word).

tree_daughters(Tree, Pairs) :-
    phrase(daughter(Tree, _, 0, _), Pairs).

daughter(Child, Part, From, To) -->
    (   { Child = tree(Label, Children) }
    ->  { label_text(Label, Text),
          Part = constituent(Text, From, To)
        },
        [Part-Daughters],
        daughters(Children, Daughters, From, To)
    ;   { Part = word(Child),
          To is From + 1
        }
    ).

daughters([], [], To, To) --> [].
daughters([Child|Children], [Part|Parts], From, To) -->
    daughter(Child, Part, From, Middle),
    daughters(Children, Parts, Middle, To).

%!  counted_copies(+Items:list, -Counted:list(pair)) is det.
%
%   Counted has Item-N for the Nth copy of each item. A cycle of rules lets a
%   tree have one constituent twice, and the second may be its only difference.

counted_copies(Items, Counted) :-
    empty_assoc(Seen),
    foldl(counted_copy, Items, Counted, Seen, _).

counted_copy(Item, Item-Count, Seen0, Seen) :-
    ( get_assoc(Item, Seen0, Before) -> Count is Before + 1 ; Count = 1 ),
    put_assoc(Item, Seen0, Count, Seen).

%!  differing_parts(+Analyses:list, -Marks:list(list(integer))) is det.
%
%   For each analysis, Marks has its parts that another one lacks.

differing_parts(Analyses, Marks) :-
    maplist(analysis_parts, Analyses, Parts),
    maplist(counted_copies, Parts, Lists),
    maplist(sort, Lists, Sets),
    ( Sets = [First|Others] -> foldl(ord_intersection, Others, First, Common) ; Common = [] ),
    findall(Part-common, member(Part, Common), Pairs),
    list_to_assoc(Pairs, Shared),
    maplist(numbers_outside(Shared), Lists, Marks).

numbers_outside(Shared, Parts, Numbers) :-
    findall(Number, ( nth1(Number, Parts, Part), \+ get_assoc(Part, Shared, _) ), Numbers).

%!  marked_parts(+Analysis, +Options, -Marks:list(integer)) is det.
%
%   Marks are the parts that Options choose:
%
%     - marked(List): `constituent(Label, From, To)` terms, or numbers of words
%     - against(Other): those that the analysis Other lacks

marked_parts(Analysis, Options, Marks) :-
    option(marked(Given), Options, []),
    maplist(wanted_part, Given, Wanted),
    ( Wanted == [] -> Parts = [] ; analysis_parts(Analysis, Parts) ),
    (   memberchk(against(Other), Options)
    ->  differing_parts([Analysis, Other], [Differing, _])
    ;   Differing = []
    ),
    findall(Number, ( nth1(Number, Parts, Part), memberchk(Part, Wanted) ), All, Differing),
    sort(All, Marks).

wanted_part(Given, Part) :-
    (   Given = constituent(Label, From, To)
    ->  label_text(Label, Text),
        Part = constituent(Text, From, To)
    ;   Part = link(_, _, Given)
    ).
