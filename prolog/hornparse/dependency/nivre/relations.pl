:- module(hornparse_arc_relations,
          [ relation_scheme/3,          % ?Attributes, ?Count, -Scheme
            learn_relations/4,          % +Choices, +Perceptron, +Example, +Left
            best_relations/5            % +Perceptron, +Choices, +Sentence, +Heads, -Classes
          ]).
:- set_prolog_flag(optimise, true).
:- use_module(library(apply), [foldl/4, maplist/2]).
:- use_module(library(lists), [last/2, nth1/3, same_length/2]).
:- use_module(configuration, [length_class/2]).
:- use_module(lifting, [dependents_array/2]).
:- use_module('../../learning/perceptron', [classify/6]).

/** <module> Naming the arcs of a finished tree

Relations are chosen after the search and not within it. The search then has
four moves instead of a hundred, and a relation can depend on all that hangs
from the word and from its head.

A _family_ is the list of the arcs from one head, from left to right. An arc is
arc(Word, Kind, Context, Last): Kind is `root` or `inner`, and Last is the
variable in Context for the relation of the arc before it.
*/

%!  relation_scheme(?Attributes:list, ?Count:integer, -Scheme) is det.
%
%   Scheme has the addresses and measures of a choice among Count relations.
%   Those are described in docs/dependency-training.md.

relation_scheme(Attributes, Count, scheme(Addresses, Attributes, Measures)) :-
    Addresses = [ word, head, head(head), first(word), second(word), last(word), first(head),
                  previous, next, left_sibling, right_sibling
                ],
    Measures = [ side-2, distance-18, left_tags(word)-open, right_tags(word)-open,
                 left_tags(head)-open, right_tags(head)-open, last_relation-Highest
               ],
    (   integer(Count)
    ->  Highest is Count + 1
    ;   true
    ).

%   The tree is walked from the root down. Tree has arrays of the encoded words, their tag
%   bits and their dependents. What the features ask about one word is gathered once, as
%
%       about(Id, Word, Dependents, First, Second, Last, LeftTags, RightTags)
%
%   with its first, second and last dependent, and the sets of the tags on each side.

relation_arcs(sentence(_, Words, Bits, Nobody), Heads, Families) :-
    compound_name_arguments(WordArray, words, Words),
    compound_name_arguments(BitArray, bits, Bits),
    dependents_array(Heads, Dependents),
    once(nth1(Root, Heads, 0)),
    Tree = tree(WordArray, BitArray, Dependents, Nobody),
    family(Tree, Nobody, about(0, Nobody, [Root], Nobody, Nobody, Nobody, 0, 0), Families, []).

family(Tree, Above, Head) -->
    { Head = about(_, Word, Dependents, _, _, _, _, _) },
    (   { Dependents == [] }
    ->  []
    ;   { Tree = tree(_, _, _, Nobody),
          arcs(Dependents, Nobody, Head, Above, Tree, Arcs, Abouts)
        },
        [Arcs],
        foldl(family(Tree, Word), Abouts)
    ).

arcs([], _, _, _, _, [], []).
arcs([Id|Ids], Sibling, Head, Above, Tree, [arc(Id, Kind, Context, Last)|Arcs], [About|Abouts]) :-
    about(Id, Tree, About),
    About = about(_, Word, _, First, Second, Final, Lefts, Rights),
    Head = about(HeadId, HeadWord, _, HeadFirst, _, _, HeadLefts, HeadRights),
    Before is Id - 1,
    word_at(Before, Tree, Previous),
    After is Id + 1,
    word_at(After, Tree, Next),
    first_word(Ids, Tree, NextSibling, _),
    (   HeadId == 0
    ->  Kind = root
    ;   Kind = inner
    ),
    Gap is abs(Id - HeadId),
    length_class(Gap, Class),
    (   Id < HeadId
    ->  Side = 1,
        Distance = Class
    ;   Side = 2,
        Distance is Class + 9
    ),
    Context = context(Word, HeadWord, Above, First, Second, Final, HeadFirst, Previous, Next,
                      Sibling, NextSibling, Side, Distance, Lefts, Rights, HeadLefts,
                      HeadRights, Last),
    arcs(Ids, Word, Head, Above, Tree, Arcs, Abouts).

about(Id, Tree, about(Id, Word, Own, First, Second, Final, Lefts, Rights)) :-
    Tree = tree(Words, Bits, Dependents, Nobody),
    arg(Id, Words, Word),
    arg(Id, Dependents, Own),
    first_word(Own, Tree, First, Others),
    first_word(Others, Tree, Second, _),
    (   last(Own, Last)
    ->  arg(Last, Words, Final)
    ;   Final = Nobody
    ),
    side_tags(Own, Id, Bits, 0, Lefts, 0, Rights).

first_word([], tree(_, _, _, Nobody), Nobody, []).
first_word([Id|Ids], tree(Words, _, _, _), Word, Ids) :-
    arg(Id, Words, Word).

word_at(Id, tree(Words, _, _, Nobody), Word) :-
    (   arg(Id, Words, Found)
    ->  Word = Found
    ;   Word = Nobody
    ).

side_tags([], _, _, Lefts, Lefts, Rights, Rights).
side_tags([Id|Ids], Head, Bits, Lefts0, Lefts, Rights0, Rights) :-
    arg(Id, Bits, Bit),
    (   Id < Head
    ->  Lefts1 is Lefts0 \/ Bit,
        Rights1 = Rights0
    ;   Lefts1 = Lefts0,
        Rights1 is Rights0 \/ Bit
    ),
    side_tags(Ids, Head, Bits, Lefts1, Lefts, Rights1, Rights).

%!  learn_relations(+Choices, +Perceptron, +Example, +Left:integer) is det.
%
%   Example is Sentence-tree(Heads, Classes), with the gold tree.
%   Choices is choices(ForRoot, ForOthers).

learn_relations(Choices, Perceptron, Sentence-tree(Heads, Classes), Left) :-
    name_tree(learn(Left), Perceptron, Choices, Sentence, Heads, Classes).

%!  best_relations(+Perceptron, +Choices, +Sentence, +Heads, -Classes:list) is det.
%
%   Classes has the number of each word's relation in the tree Heads.

best_relations(Perceptron, Choices, Sentence, Heads, Classes) :-
    same_length(Heads, Classes),
    name_tree(predict, Perceptron, Choices, Sentence, Heads, Classes).

name_tree(Mode, Perceptron, Choices, Sentence, Heads, Classes) :-
    relation_arcs(Sentence, Heads, Families),
    compound_name_arguments(Array, classes, Classes),
    maplist(name_family(name_arc(Mode, Perceptron, Choices, Array)), Families).

name_family(Name, Arcs) :-
    foldl(Name, Arcs, 1, _).

name_arc(Mode, Perceptron, choices(ForRoot, ForOthers), Classes, arc(Id, Kind, Context, Last),
         Last, Next) :-
    (   Kind == root
    ->  Choice = ForRoot
    ;   Choice = ForOthers
    ),
    arg(Id, Classes, Class),
    classify(Mode, Perceptron, Context, Choice, Class, Guess),
    Next is Guess + 1.
