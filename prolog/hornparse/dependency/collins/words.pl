:- module(hornparse_collins_words,
          [ token_key/2,                % +Token, -Key
            model_words/3,              % +Entries, +Tokens, -Words
            distance/4,                 % +Scope, +Dependent, +Head, -Distance
            distance_parts/2,           % +Distance, -Parts
            tag_class/2                 % +Tag, -Class
          ]).
:- encoding(utf8).
:- set_prolog_flag(optimise, true).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [append/3]).
:- use_module('../../grammar/sentence', [folded/2]).

/** <module> Words as Collins' model sees them, and the distance between two

The model numbers its _entries_: each tag, and each frequent pair Word/Tag.
A word is

    word(Id, Rank, Entry, TagEntry, Class, Before, Through, Sides)

Entry is 0 for a rare word. Rank is the place in the sentence as it is being
parsed, whole or reduced. Before and Through are Verbs-Commas, counted up to the
word, without and with it. Sides is Previous-Next: 1 for a comma there, else 0.
*/

%!  token_key(+Token, -Key) is det.
%
%   Key is Word/Tag, with the word in lower case, and UPOS or else XPOS.

token_key(token(_, Form, _, UPOS, XPOS, _, _, _, _, _), Word/Tag) :-
    folded(Form, Word),
    (   UPOS == '_'
    ->  Tag = XPOS
    ;   Tag = UPOS
    ).

%!  tag_class(+Tag:atom, -Class) is det.
%
%   Class is `noun`, `verb`, `function` or `other`. Beside the universal tags,
%   it knows the Penn Treebank's, and the custom of N for nouns and V for verbs.

tag_class(Tag, Class) :-
    upcase_atom(Tag, Upper),
    (   memberchk(Upper, ['ADP', 'AUX', 'CCONJ', 'CONJ', 'SCONJ', 'PREP', 'IN', 'TO', 'CC', 'MD'])
    ->  Class = function
    ;   ( Upper == 'PROPN' ; sub_atom(Upper, 0, 1, _, 'N'), Upper \== 'NUM' )
    ->  Class = noun
    ;   sub_atom(Upper, 0, 1, _, 'V')
    ->  Class = verb
    ;   Class = other
    ).

%!  model_words(+Entries, +Tokens:list, -Words:list) is det.
%
%   Words are the root and then the words of Tokens. Entries is a trie from
%   tags and pairs to their numbers; the root's is 1.

model_words(Entries, Tokens, [word(0, 0, 0, 1, other, 0-0, 0-0, 0-0)|Words]) :-
    maplist(comma, Tokens, Commas),
    append([0|Commas], [0], Padded),
    words(Tokens, Padded, Entries, 0-0, Words).

comma(Token, Flag) :-
    arg(2, Token, Form),
    (   memberchk(Form, [',', ;, :, --, '—', '–', '、', '，', '；', '：', '،', '؛'])
    ->  Flag = 1
    ;   Flag = 0
    ).

words([], _, _, _, []).
words([Token|Tokens], [Previous, Own, Next|Flags], Entries, Verbs0-Commas0,
      [word(Id, Id, Entry, TagEntry, Class, Verbs0-Commas0, Verbs-Commas, Previous-Next)|Words]) :-
    arg(1, Token, Id),
    token_key(Token, Word/Tag),
    entry(Entries, Word/Tag, Entry),
    entry(Entries, Tag, TagEntry),
    tag_class(Tag, Class),
    (   ( Class == verb ; Tag == 'AUX' )
    ->  Verbs is Verbs0 + 1
    ;   Verbs = Verbs0
    ),
    Commas is Commas0 + Own,
    words(Tokens, [Own, Next|Flags], Entries, Verbs-Commas, Words).

entry(Entries, Key, Entry) :-
    (   trie_lookup(Entries, Key, Number)
    ->  Entry = Number
    ;   Entry = 0
    ).

%!  distance(+Scope, +Dependent, +Head, -Distance:integer) is det.
%
%   Distance has the answers to Collins' questions in its bits, the coarsest
%   lowest. Scope is 0 in the reduced sentence and 1 inside a noun group.

distance(Scope, Dependent, Head, Distance) :-
    arg(1, Dependent, Id),
    arg(1, Head, At),
    (   At < Id
    ->  separation(Head, Dependent, Bits),
        Distance is Scope + 2 + Bits
    ;   separation(Dependent, Head, Bits),
        Distance is Scope + Bits
    ).

separation(word(_, Rank1, _, _, _, _, Verbs1-Commas1, _-After),
           word(_, Rank2, _, _, _, Verbs2-Commas2, _, Before-_), Bits) :-
    Gap is Rank2 - Rank1,
    (   Gap =< 2 -> Range is Gap - 1 ; Gap =< 4 -> Range = 2 ; Range = 3 ),
    Bits is Range << 2 + min(Verbs2 - Verbs1, 1) << 4
          + min(Commas2 - Commas1, 3) << 5 + After << 7 + Before << 8.

%!  distance_parts(+Distance:integer, -Parts) is det.
%
%   Parts is distance(Side, Adjacent, Verb, Commas): the side of the dependent,
%   whether the two are neighbours, whether a verb is between them, and how
%   many commas are, up to 3.

distance_parts(Distance, distance(Side, Adjacent, Verb, Commas)) :-
    ( Distance /\ 2 =:= 0 -> Side = left ; Side = right ),
    ( Distance /\ 12 =:= 0 -> Adjacent = true ; Adjacent = false ),
    ( Distance /\ 16 =:= 0 -> Verb = false ; Verb = true ),
    Commas is Distance >> 5 /\ 3.
