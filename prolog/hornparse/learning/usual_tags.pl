:- module(hornparse_usual_tags,
          [ held_out_usual_tags/3,      % +Sentences0, -Sentences, -Usual
            with_usual_tags/3           % +Usual, +Entry0, -Entry
          ]).
:- set_prolog_flag(optimise, true).
:- use_module(library(apply), [foldl/4, foldl/5, maplist/3]).
:- use_module(library(lists), [member/2]).
:- use_module(library(pairs), [group_pairs_by_key/2]).
:- use_module(attributes, [by_frequency/3]).

/** <module> The parts of speech that a word usually has

They tell the tagger something about the words that it has not reached yet, and
let rare words share what it learns. The value for _book_ may be `'NOUN VERB'`.
*/

%!  held_out_usual_tags(+Sentences0:list, -Sentences:list, -Usual:list) is det.
%
%   Usual has Folded-Tags for each word of Sentences0, which are lists of
%   entries. In Sentences, each tenth of the treebank has the usual tags that the
%   other nine give it. A tagger that saw the right tag among them every time
%   would trust them too much, and never meet a new word.

held_out_usual_tags(Sentences0, Sentences, Usual) :-
    length(Sentences0, Count),
    foldl(in_fold(Count), Sentences0, Folds, 0, _),
    findall(Word-(Fold-Tag),
            ( member(Fold-Entries, Folds), member(entry(_, Word, _, Tag, _, _, _), Entries) ),
            Uses),
    keysort(Uses, Sorted),
    group_pairs_by_key(Sorted, Words),
    without_fold(Words, none, Usual),
    group_pairs_by_key(Folds, Groups),
    foldl(held_out(Words), Groups, Sentences, []).

in_fold(Count, Sentence, Fold-Sentence, Number, Next) :-
    Fold is 10 * Number // Count,
    Next is Number + 1.

held_out(Words, Fold-Group) -->
    { without_fold(Words, Fold, Pairs),
      dict_pairs(Usual, usual, Pairs)
    },
    foldl(sentence_with(Usual), Group).

sentence_with(Usual, Entries0) -->
    { maplist(with_usual_tags(Usual), Entries0, Entries) },
    [Entries].

without_fold(Words, Left, Usual) :-
    findall(Word-Value,
            ( member(Word-Uses, Words),
              findall(Tag, ( member(Fold-Tag, Uses), Fold \== Left ), Tags),
              Tags \== [],
              usual(Tags, Value)
            ),
            Usual).

usual(Tags, Value) :-
    length(Tags, Count),
    Least is Count / 20,
    by_frequency(Tags, Least, Ranked),
    (   Ranked = [First, Second, Third|_]
    ->  atomic_list_concat([First, Second, Third], ' ', Value)
    ;   atomic_list_concat(Ranked, ' ', Value)
    ).

%!  with_usual_tags(+Usual:dict, +Entry0, -Entry) is det.
%
%   Entry has the usual tags of its word, or `_`.

with_usual_tags(Usual, entry(Form, Folded, Lemma, Coarse, XPOS, Feats, _),
                entry(Form, Folded, Lemma, Coarse, XPOS, Feats, Tags)) :-
    (   get_dict(Folded, Usual, Known)
    ->  Tags = Known
    ;   Tags = '_'
    ).
