:- module(hornparse_generation_skeleton,
          [ skeleton/3,                 % +Grammar, +Start, -Skeleton
            code_word/3                 % +Skeleton, +Code, -Word
          ]).
:- set_prolog_flag(optimise, true).
:- use_module(library(apply), [maplist/2, maplist/3]).
:- use_module(library(assoc), [assoc_to_list/2, get_assoc/3, ord_list_to_assoc/2]).
:- use_module(library(lists), [member/2, nth1/3]).
:- autoload(library(terms), [mapsubterms/3]).
:- use_module('../../support/arrays', [pairs_array/3]).
:- use_module('../../grammar/backbone', [backbone_rules/2, backbone_symbol/2]).
:- use_module('../../grammar/reach', [nullable_set/2, rules_by_head/2]).
:- use_module('../../grammar/transforms/transform', [binary_rules/2]).
:- use_module('../../grammar/transforms/removing', [useful_rules/3]).

/** <module> A grammar reduced to what decides the lengths and order of its sentences

In Chomsky normal form every rule makes one word, or joins two shorter phrases.
So whatever holds of a length follows from what holds of shorter ones, with no
cycles or empty phrases to think of.

Words are numbered alphabetically, and a word is kept as a string of the one
character with that number. Phrases then compare as their strings do.
*/

%!  skeleton(+Grammar, +Start, -Skeleton) is det.
%
%   Skeleton is `skeleton(Numbers, Entries, Nullable, Words)`: the backbone below
%   Start in Chomsky normal form. Numbers is a table from symbols to their places
%   in the array Entries. Nullable is the set of the symbols that can be empty.
%
%   An entry is `entry(Words, Pairs)`, both ascending. Pairs has
%   `pair(Least, Left, Right)` for each binary rule, where Least is the first
%   word, alphabetically, that Left can begin with.

skeleton(Grammar, Start, skeleton(Numbers, Entries, Nullable, Words)) :-
    backbone_rules(Grammar, Backbone),
    backbone_symbol(Start, Symbol),
    useful_rules(Backbone, Symbol, Useful),
    nullable_set(Useful, Nullable),
    (   member(rule(_, Body, _, _), Useful),
        memberchk(word([]), Body)
    ->  mapsubterms(any_word, Useful, Named)
    ;   Named = Useful
    ),
    binary_rules(Named, Binary),
    rules_by_head(Binary, Table),
    assoc_to_list(Table, Groups),
    findall(Head-Number, nth1(Number, Groups, Head-_), Pairs),
    ord_list_to_assoc(Pairs, Numbers),
    word_letters(Binary, Words, Letters),
    maplist(entry(Numbers, Letters), Groups, Unsorted),
    least_words(Unsorted, Least),
    maplist(sorted_entry(Least), Unsorted, List),
    compound_name_arguments(Entries, array, List).

any_word(word([]), word(any)).          % only its length matters

word_letters(Rules, Words, Letters) :-
    findall(Word, member(rule(_, [word(Word)], _, _), Rules), All),
    sort(All, Sorted),
    compound_name_arguments(Words, array, Sorted),
    findall(Word-Letter,
            ( arg(Number, Words, Word),
              ( Number < 0xD800 -> Code = Number ; Code is Number + 0x800 ),
              string_codes(Letter, [Code])
            ),
            Pairs),
    ord_list_to_assoc(Pairs, Letters).

%!  code_word(+Skeleton, +Code:integer, -Word) is det.
%
%   The character Code stands for Word. The surrogates are no characters, and
%   are passed over.

code_word(skeleton(_, _, _, Words), Code, Word) :-
    ( Code < 0xD800 -> Number = Code ; Number is Code - 0x800 ),
    arg(Number, Words, Word).

entry(Numbers, Letters, _-Rules, entry(Words, Pairs)) :-
    findall(Letter,
            ( member(rule(_, [word(Word)], _, _), Rules),
              get_assoc(Word, Letters, Letter)
            ),
            Words0),
    sort(Words0, Words),
    findall(pair(_, Left, Right),
            ( member(rule(_, [cat(B), cat(C)], _, _), Rules),
              get_assoc(B, Numbers, Left),
              get_assoc(C, Numbers, Right)
            ),
            Pairs).

%   Each word in turn, alphabetically, marks the categories that it can begin
%   and that no earlier word has marked.

least_words(Entries, Least) :-
    length(Entries, Size),
    findall(Left-Head,
            ( nth1(Head, Entries, entry(_, Pairs)), member(pair(_, Left, _), Pairs) ),
            Corners),
    pairs_array(Corners, Size, Mothers),
    findall(Word-Head, nth1(Head, Entries, entry([Word|_], _)), Firsts0),
    keysort(Firsts0, Firsts),
    compound_name_arity(Least, array, Size),
    maplist(mark_from(Mothers, Least), Firsts).

mark_from(Mothers, Least, Word-Head) :-
    mark(Mothers, Least, Word, Head).

mark(Mothers, Least, Word, Head) :-
    arg(Head, Least, Known),
    (   nonvar(Known)
    ->  true
    ;   Known = Word,
        arg(Head, Mothers, Above),
        maplist(mark(Mothers, Least, Word), Above)
    ).

sorted_entry(Least, entry(Words, Pairs0), entry(Words, Pairs)) :-
    maplist(fill_least(Least), Pairs0),
    sort(Pairs0, Pairs).

fill_least(Least, pair(Word, Left, _)) :-
    arg(Left, Least, Word).
