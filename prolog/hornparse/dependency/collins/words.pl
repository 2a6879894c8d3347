:- module(hornparse_collins_words,
          [ token_key/2,                % +Token, -Key
            entry_table/2,              % +Entries, -Table
            word_id/2,                  % +Word, -Id
            word_class/2,               % +Word, -Class
            model_words/3,              % +Table, +Tokens, -Words
            distance/4,                 % +Scope, +Dependent, +Head, -Distance
            distance_parts/2,           % +Distance, -Parts
            tag_class/2                 % +Tag, -Class
          ]).
:- encoding(utf8).
:- set_prolog_flag(optimise, true).
:- use_module(library(apply), [foldl/5, maplist/3]).
:- use_module(library(lists), [append/3]).
:- use_module(library(pairs), [group_pairs_by_key/2]).
:- use_module('../../structures/dependency_graph', [token_field/3]).
:- use_module('../../grammar/sentence', [folded/2]).

/** <module> Words as Collins' model sees them, and the distance between two

The model numbers its _entries_: each tag, and each frequent pair Word/Tag. A word is

    word(Id, Rank, Entry, TagEntry, Class, Before, Through, Sides)

Id is its place in the sentence, and Rank its place in the sentence as it is being parsed,
whole or reduced. Entry is 0 for a rare word. For Class see tag_class/2. Before and Through
are Verbs-Commas, counted from the start up to the word, without and with it; so one
subtraction tells what lies between two words. Sides is Previous-Next: 1 if a comma is
there, else 0. In _Yes, he slept_, with the entries 7 for `he/'PRON'` and 3 for `'PRON'`,
_he_ is `word(3, 3, 7, 3, other, 0-1, 0-1, 1-0)`.
*/

%!  word_id(+Word, -Id:integer) is det.
%!  word_class(+Word, -Class) is det.
%
%   Two fields of a word.

word_id(word(Id, _, _, _, _, _, _, _), Id).

word_class(word(_, _, _, _, Class, _, _, _), Class).

%!  entry_table(+Entries:list, -Table) is det.
%
%   Table numbers Entries from 2; the root's number is 1. It is a dict from a tag to a dict
%   from a word to its number, where the key 0 stands for the tag alone.

entry_table(Entries, Table) :-
    foldl(numbered_entry, Entries, Pairs, 2, _),
    keysort(Pairs, Sorted),
    group_pairs_by_key(Sorted, Groups),
    maplist(tag_row, Groups, Rows),
    dict_pairs(Table, tags, Rows).

numbered_entry(Entry, Tag-(Word-Number), Number, Next) :-
    ( Entry = Word/Tag -> true ; Word-Tag = 0-Entry ),
    Next is Number + 1.

tag_row(Tag-Pairs, Tag-Row) :-
    dict_pairs(Row, words, Pairs).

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

%!  model_words(+Table, +Tokens:list, -Words:list) is det.
%
%   Words are the root and then the words of Tokens. Table is that of entry_table/2.

model_words(Entries, Tokens, [word(0, 0, 0, 1, other, 0-0, 0-0, 0-0)|Words]) :-
    maplist(comma, Tokens, Commas),
    append([0|Commas], [0], Padded),
    words(Tokens, Padded, Entries, 0-0, Words).

comma(Token, Flag) :-
    token_field(form, Token, Form),
    (   memberchk(Form, [',', ;, :, --, '—', '–', '、', '，', '；', '：', '،', '؛'])
    ->  Flag = 1
    ;   Flag = 0
    ).

words([], _, _, _, []).
words([Token|Tokens], [Previous, Own, Next|Flags], Entries, Verbs0-Commas0,
      [word(Id, Id, Entry, TagEntry, Class, Verbs0-Commas0, Verbs-Commas, Previous-Next)|Words]) :-
    token_field(id, Token, Id),
    token_key(Token, Word/Tag),
    entry(Entries, Tag, Word, Entry),
    entry(Entries, Tag, 0, TagEntry),
    tag_class(Tag, Class),
    (   ( Class == verb ; Tag == 'AUX' )
    ->  Verbs is Verbs0 + 1
    ;   Verbs = Verbs0
    ),
    Commas is Commas0 + Own,
    words(Tokens, [Own, Next|Flags], Entries, Verbs-Commas, Words).

entry(Entries, Tag, Word, Entry) :-
    (   get_dict(Tag, Entries, Row),
        get_dict(Word, Row, Number)
    ->  Entry = Number
    ;   Entry = 0
    ).

%!  distance(+Scope, +Dependent, +Head, -Distance:integer) is det.
%
%   Distance has the answers to Collins' questions in its bits:
%
%     | 0      | Scope: 0 in the reduced sentence, 1 inside a noun group |
%     | 1      | the head comes first                                    |
%     | 2 to 3 | the two are 1, 2, up to 4, or more places apart         |
%     | 4      | a verb lies between them                                |
%     | 5 to 6 | the number of commas between them, up to 3              |
%     | 7, 8   | a comma follows the first; one precedes the second      |

distance(Scope, Dependent, Head, Distance) :-
    word_id(Dependent, Id),
    word_id(Head, At),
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
