:- module(hornparse_landmarks,
          [ landmark_kinds/3,           % +HeadedTrees, +Tags, -Kinds
            sentence_view/3,            % +Kinds, +Guesses, -View
            view_word/3,                % +View, +Position, -Word
            kinds_between/4,            % +View, +From, +To, -Set
            length_class/2              % +Length, -Class
          ]).
:- set_prolog_flag(optimise, true).
:- autoload(library(apply), [foldl/5, include/3, maplist/3]).
:- autoload(library(lists), [append/3, member/2, nth1/3, reverse/2, selectchk/3]).
:- autoload(library(pairs), [group_pairs_by_key/2]).
:- autoload('../learning/attributes', [by_frequency/3]).
:- autoload(heads, [punctuation/1]).

/** <module> A sentence as the features of its spans see it

Whether a stretch of words has a verb, a comma or a conjunction in it says much
about what it can be. Which tags those are differs between treebanks, so tags are
sorted into _kinds_ by what they mostly do: heading phrases of one category, being
punctuation, or standing between other children. The five commonest kinds are
_landmarks_, leaving out the heads of the commonest category, which are nouns.

A _view_ of a sentence has `word(Form, Ending, Tag, Marker)` for each position, all
numbers, and tells in constant time which landmarks stand between two positions.
*/

%!  landmark_kinds(+HeadedTrees:list, +Tags:list(atom), -Kinds:list(integer)) is det.
%
%   Kinds has for each of Tags the number of its landmark, from 1 to 5, or 0.

landmark_kinds(Trees, Tags, Kinds) :-
    findall(Use, ( member(Tree, Trees), tag_use(Tree, Use) ), Uses),
    keysort(Uses, Sorted),
    group_pairs_by_key(Sorted, Groups),
    findall(Tag-Kind, ( member(Tag-Roles, Groups), usual_role(Roles, Kind) ), TagKinds),
    findall(Kind, ( member(Tag-_, Uses), memberchk(Tag-Kind, TagKinds) ), All),
    by_frequency(All, 1, Ranked0),
    ( selectchk(head(_), Ranked0, Ranked) -> true ; Ranked = Ranked0 ),
    maplist(landmark(TagKinds, Ranked), Tags, Kinds).

tag_use(phrase(Category, _, _, Outward, Head, Right), Use) :-
    reverse(Outward, Left),
    append(Left, [head(Head)|Right], Children),
    append(Before, [Child|After], Children),
    ( Child = head(Own) -> true ; Own = Child ),
    (   Own = leaf(Tag, _)
    ->  Use = Tag-Role,
        (   punctuation(Own)            -> Role = punctuation
        ;   Child = head(_)             -> Role = head(Category)
        ;   Before \== [], After \== [] -> Role = inner(Tag)
        ;   Role = outer
        )
    ;   tag_use(Own, Use)
    ).

%   Adjectives often stand between other children too, so that role counts only
%   if it is nearly the only one.

usual_role(Roles, Role) :-
    by_frequency(Roles, 1, [Role|_]),
    Role \== outer,
    (   Role = inner(_)
    ->  include(==(Role), Roles, Same),
        maplist(length, [Same, Roles], [Part, Whole]),
        4 * Part > 3 * Whole
    ;   true
    ).

landmark(TagKinds, Ranked, Tag, Number) :-
    (   memberchk(Tag-Kind, TagKinds),
        nth1(Place, Ranked, Kind),
        Place =< 5
    ->  Number = Place
    ;   Number = 0
    ).

%!  sentence_view(+Kinds:list(integer), +Guesses:list, -View) is det.
%
%   Guesses are those of tag_odds.pl. A word's Marker is the word itself if it is
%   one of the 150 commonest, and else its tag. Beyond the ends all fields are 1.

sentence_view(Kinds, Guesses, view(Words, Sums)) :-
    maplist(guess_word, Guesses, List),
    compound_name_arguments(Words, words, List),
    foldl(add_landmark(Kinds), Guesses, Running, 0, _),
    compound_name_arguments(Sums, sums, [0|Running]).

guess_word(guess(Form, Ending, Class), word(Form, Ending, Tag, Marker)) :-
    Tag is Class + 1,
    ( Form > 3, Form =< 153 -> Marker = Form ; Marker is 153 + Class ).

%   Sums has the landmarks so far, counted in one integer with ten bits for each.

add_landmark(Kinds, guess(_, _, Class), Sum, Sum0, Sum) :-
    nth1(Class, Kinds, Kind),
    ( Kind =:= 0 -> Sum = Sum0 ; Sum is Sum0 + 1 << (10 * Kind - 10) ).

%!  view_word(+View, +Position:integer, -Word) is det.
%
%   Word stands at Position, counted from 1, which may lie outside the sentence.

view_word(view(Words, _), Position, Word) :-
    (   Position > 0,
        arg(Position, Words, Found)
    ->  Word = Found
    ;   Word = word(1, 1, 1, 1)
    ).

%!  kinds_between(+View, +From:integer, +To:integer, -Set:integer) is det.
%
%   Set has bit K - 1 if landmark K is among the words From + 1 to To.

kinds_between(view(_, Sums), From, To, Set) :-
    (   To > From
    ->  Start is From + 1,
        End is To + 1,
        arg(Start, Sums, Before),
        arg(End, Sums, After),
        % Adding 511 to a count above 0 sets its top bit. As 1024 is 2 modulo 1022,
        % the remainder then brings those five bits together.
        Ones = 0x10040100401,
        Set is (((After - Before + 511 * Ones) >> 9) /\ Ones) mod 1022
    ;   Set = 0
    ).

%!  length_class(+Length:integer, -Class:integer) is det.
%
%   Class is Length up to 5, and from there rises ever more slowly to 10.

length_class(Length, Class) :-
    (   Length < 6  -> Class = Length
    ;   Length < 8  -> Class = 6
    ;   Length < 11 -> Class = 7
    ;   Length < 15 -> Class = 8
    ;   Length < 21 -> Class = 9
    ;   Class = 10
    ).
