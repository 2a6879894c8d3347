:- module(hornparse_collins_groups,
          [ gold_groups/3,              % +Words, +Heads, -Groups
            detected_groups/3,          % +Counts, +Words, -Groups
            gap_contexts/3,             % +Left, +Right, -Contexts
            reduced_sentence/2          % +Groups, -Words
          ]).
:- set_prolog_flag(optimise, true).
:- use_module(library(apply), [foldl/5]).
:- use_module(library(lists), [last/2, reverse/2]).
:- use_module(estimates, [contexts/4, estimate/5, gap_distance/1]).
:- use_module(words, [word_class/2, word_id/2]).

/** <module> Noun groups

A noun group is a noun with the determiners and modifiers just before it. The
sentence is cut into groups, lists of words with the head last; any other word
is a group by itself. The search goes from the right, where the head is.
*/

%!  gold_groups(+Words:list, +Heads, -Groups:list(list)) is det.
%
%   Groups follow from a tree, which has the head of word N in argument N of
%   Heads. A group has no function word, and no link leaves it but its head's.

gold_groups(Words, Heads, Groups) :-
    reverse(Words, Backward),
    groups(Backward, gold_members(Heads), [], Groups).

groups([], _, Groups, Groups).
groups([Word|Words0], Members, Groups0, Groups) :-
    (   word_class(Word, noun)
    ->  call(Members, Words0, [Word], Group, Words)
    ;   Group-Words = [Word]-Words0
    ),
    groups(Words, Members, [Group|Groups0], Groups).

%   The longest group that is closed: it grows first, and is checked on the way back.

gold_members(Heads, Words0, Group0, Group, Words) :-
    (   Words0 = [Word|Words1],
        \+ word_class(Word, function),
        last(Group0, Noun),
        word_id(Noun, Last),
        word_id(Word, Id),
        arg(Id, Heads, Head),
        integer(Head),
        Head =< Last,
        gold_members(Heads, Words1, [Word|Group0], Group, Words),
        Group = [First|_],
        word_id(First, Start),
        closed(Start, Last, Heads)
    ->  true
    ;   Group-Words = Group0-Words0
    ).

%   Each word from Start to just before Last has its head among them or at Last, and no
%   word from outside depends on one.

closed(Start, Last, Heads) :-
    \+ ( arg(Id, Heads, Head),
         (   Id >= Start,
             Id < Last
         ->  \+ ( integer(Head), Head >= Start, Head =< Last )
         ;   integer(Head),
             Head >= Start,
             Head < Last
         )
       ).

%!  detected_groups(+Counts, +Words:list, -Groups:list(list)) is det.
%
%   A group grows to the left across each gap that is more likely than not to
%   be inside one, to judge by the words and tags on its two sides.

detected_groups(Counts, Words, Groups) :-
    reverse(Words, Backward),
    groups(Backward, likely_members(Counts), [], Groups).

likely_members(Counts, Words0, Group0, Group, Words) :-
    (   Words0 = [Word|Words1],
        Group0 = [Right|_],
        gap_contexts(Word, Right, Contexts),
        estimate(Counts, Contexts, _, Probability, _),
        Probability > 0.5
    ->  likely_members(Counts, Words1, [Word|Group0], Group, Words)
    ;   Group-Words = Group0-Words0
    ).

%!  gap_contexts(+Left, +Right, -Contexts) is det.
%
%   Contexts are those of the gap between two neighbours.

gap_contexts(Left, Right, Contexts) :-
    gap_distance(Distance),
    contexts(Left, Right, Distance, Contexts).

%!  reduced_sentence(+Groups:list(list), -Words:list) is det.
%
%   Words has the head of each group, ranked anew. What is inside a group does
%   not count towards a distance.

reduced_sentence(Groups, Words) :-
    foldl(group_head, Groups, Words, 1-(0-0), _).

group_head(Group, word(Id, Rank, Entry, Tag, Class, Verbs0-Commas0, Verbs-Commas, Previous-Next),
           Rank-(Verbs0-Commas0), Following-(Verbs-Commas)) :-
    last(Group, word(Id, _, Entry, Tag, Class, Verbs1-Commas1, Verbs2-Commas2, _-Next)),
    Group = [word(_, _, _, _, _, _, _, Previous-_)|_],
    Following is Rank + 1,
    Verbs is Verbs0 + Verbs2 - Verbs1,
    Commas is Commas0 + Commas2 - Commas1.
