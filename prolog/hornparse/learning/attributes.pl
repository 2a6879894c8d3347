:- module(hornparse_word_attributes,
          [ token_entry/2,              % +Token, -Entry
            attribute/1,                % +Attribute
            count_vocabularies/4,       % +Name, +Attributes, +Sentences, -Terms
            count_vocabularies/5,       % +Name, +Attributes, +Sentences, +Usual, -Terms
            load_encoder/4,             % +Name, +Terms, -Encoder, -Sizes
            encoded_words/4,            % +Encoder, +Entries, -Words, -Nobody
            by_frequency/3,             % +Items, +Least, -Ranked
            numbering/3                 % +Atoms, +First, -Dict
          ]).
:- set_prolog_flag(optimise, true).
:- use_module(library(apply), [foldl/5, maplist/2, maplist/3, maplist/4]).
:- use_module(library(lists), [append/2, clumped/2, member/2, same_length/2]).
:- use_module('../text/tokenizer', [code_class/2]).
:- use_module('../grammar/sentence', [folded/2]).

/** <module> What a template can ask about a word

A perceptron works on small integers, so each attribute of a word, such as its last three
letters, is looked up in a _vocabulary_ of the values that training saw.

An _entry_ is what is known of a word:

    entry(Form, Folded, Lemma, Coarse, XPOS, Feats, Usual)

Coarse is its UPOS, or its XPOS in a treebank that has only those. Usual is the
tagger's to fill in. An _encoder_ turns an entry into `word(Number, ...)`, with
a number for each attribute:

| 1     | there is no word at this address                |
| 2     | a value that was rare or unseen in training     |
| 3     | `_`: the word does not have this attribute      |
| 4 ... | the values of the vocabulary, the commonest first |
*/

%!  token_entry(+Token, -Entry) is det.
%
%   Entry describes Token.

token_entry(token(_, Form, Lemma, UPOS, XPOS, Feats, _, _, _, _),
            entry(Form, Folded, Lemma, Coarse, XPOS, Feats, '_')) :-
    folded(Form, Folded),
    (   UPOS == '_'
    ->  Coarse = XPOS
    ;   Coarse = UPOS
    ).

%!  attribute(+Attribute) is semidet.
%
%   Templates may use Attribute.

attribute(Attribute) :-
    memberchk(Attribute, [form, lemma, upos, xpos, feats, tag, shape, marker, usual_tags]).
attribute(prefix(Length)) :- integer(Length), Length > 0.
attribute(suffix(Length)) :- integer(Length), Length > 0.
attribute(feature(Name)) :- atom(Name).

value(form, entry(_, Folded, _, _, _, _, _), Folded).
value(lemma, entry(_, Folded, Lemma, _, _, _, _), Value) :-
    (   Lemma == '_'
    ->  Value = Folded
    ;   Value = Lemma
    ).
value(upos, entry(_, _, _, Coarse, _, _, _), Coarse).
value(xpos, entry(_, _, _, Coarse, XPOS, _, _), Value) :-
    (   XPOS == '_'
    ->  Value = Coarse
    ;   Value = XPOS
    ).
value(feats, entry(_, _, _, _, _, Feats, _), Feats).
value(tag, entry(_, _, _, Coarse, XPOS, Feats, _), Tag) :-
    atomic_list_concat([Coarse, XPOS, Feats], ' ', Tag).
value(usual_tags, entry(_, _, _, _, _, _, Usual), Usual).
value(marker, entry(_, Folded, _, Coarse, _, _, _), Value) :-
    (   grammatical(Coarse)
    ->  Value = Folded
    ;   Value = Coarse
    ).
value(prefix(Length), entry(_, Folded, _, _, _, _, _), Value) :-
    (   sub_atom(Folded, 0, Length, _, Prefix)
    ->  Value = Prefix
    ;   Value = '_'
    ).
value(suffix(Length), entry(_, Folded, _, _, _, _, _), Value) :-
    (   sub_atom(Folded, _, Length, 0, Suffix)
    ->  Value = Suffix
    ;   Value = '_'
    ).
value(feature(Name), entry(_, _, _, _, _, Feats, _), Value) :-
    (   Feats \== '_',
        sub_atom_icasechk(Feats, _, Name),          % two quick ways to fail
        atomic_list_concat(Features, '|', Feats),
        atom_concat(Name, =, Start),
        member(Feature, Features),
        atom_concat(Start, Found, Feature)
    ->  Value = Found
    ;   Value = '_'
    ).
value(shape, entry(Form, Folded, _, _, _, _, _), Shape) :-
    atom_codes(Form, Codes),
    atom_codes(Folded, Lower),
    shape(Codes, Lower, 0, 4, Kinds),
    atom_codes(Shape, Kinds).

%   The closed classes of Universal Dependencies that mark a phrase's role.

grammatical('ADP').
grammatical('AUX').
grammatical('CCONJ').
grammatical('PART').
grammatical('PUNCT').
grammatical('SCONJ').

%   McCoy-2 has the shape XxXx: the first four stretches of one kind.

shape([], _, _, _, []).
shape([Code|Codes], Lower0, Last, Room, Kinds) :-
    (   Lower0 = [Small|Lower]
    ->  true
    ;   Small-Lower = Code-[]
    ),
    (   Code == Small, Code >= 0'a, Code =< 0'z     % by far the commonest case
    ->  Kind = 0'x
    ;   code_class(Code, Class),
        kind(Class, Code, Small, Kind)
    ),
    (   Kind == Last
    ->  shape(Codes, Lower, Last, Room, Kinds)
    ;   Room =:= 0
    ->  Kinds = []
    ;   Kinds = [Kind|Kinds1],
        Room1 is Room - 1,
        shape(Codes, Lower, Kind, Room1, Kinds1)
    ).

kind(letter, Code, Small, Kind) :-
    (   Code == Small
    ->  Kind = 0'x
    ;   Kind = 0'X
    ).
kind(digit, _, _, 0'9).
kind(mark, Code, _, Code).
kind(ideograph, _, _, 0'i).

%!  count_vocabularies(+Name, +Attributes:list, +Sentences:list, -Terms) is det.
%!  count_vocabularies(+Name, +Attributes:list, +Sentences:list, +Usual, -Terms) is det.
%
%   Terms has vocabulary(Name, Attribute, Values) for each attribute, from
%   Sentences, which are lists of entries. Values that occur fewer than Usual times,
%   by default 2, are left out, so that training meets unknown ones; but not from a tiny
%   treebank.

count_vocabularies(Name, Attributes, Sentences, Terms) :-
    count_vocabularies(Name, Attributes, Sentences, 2, Terms).

count_vocabularies(Name, Attributes, Sentences, Usual, Terms) :-
    append(Sentences, Entries),
    length(Entries, Count),
    (   Count < 2000
    ->  Least = 1
    ;   Least = Usual
    ),
    findall(vocabulary(Name, Attribute, Values),
            ( member(Attribute, Attributes),
              findall(Value,
                      ( member(Entry, Entries),
                        value(Attribute, Entry, Value),
                        Value \== '_'
                      ),
                      All),
              by_frequency(All, Least, Values)
            ),
            Terms).

%!  by_frequency(+Items:list, +Least:integer, -Ranked:list) is det.
%
%   Ranked has the items that occur Least times or more, the commonest first.

by_frequency(Items, Least, Ranked) :-
    msort(Items, Sorted),
    clumped(Sorted, Counted),
    sort(2, @>=, Counted, Commonest),
    findall(Item, ( member(Item-Count, Commonest), Count >= Least ), Ranked).

%!  numbering(+Atoms:list, +First:integer, -Dict) is det.
%
%   Dict numbers Atoms from First.

numbering(Atoms, First, Dict) :-
    foldl(numbered, Atoms, Pairs, First, _),
    dict_pairs(Dict, numbers, Pairs).

numbered(Atom, Atom-Number, Number, Next) :-
    Next is Number + 1.

%!  load_encoder(+Name, +Terms:list, -Encoder, -Sizes:list(pair)) is semidet.
%
%   Encoder has the vocabularies called Name among Terms. Sizes has
%   Attribute-HighestNumber for each.

load_encoder(Name, Terms, Encoder, Sizes) :-
    findall(Attribute-Values, member(vocabulary(Name, Attribute, Values), Terms), Lists),
    maplist(vocabulary, Lists, Encoder, Sizes).

vocabulary(Attribute-Values, Attribute-Numbers, Attribute-Size) :-
    once(attribute(Attribute)),
    numbering(['_'|Values], 3, Numbers),
    length(Values, Count),
    Size is Count + 3.

%!  encoded_words(+Encoder, +Entries:list, -Words:list, -Nobody) is det.
%
%   Words encode Entries. Nobody is the word for an address that has none.

encoded_words(Encoder, Entries, Words, Nobody) :-
    maplist(encoded_word(Encoder), Entries, Words),
    same_length(Encoder, Ones),
    maplist(=(1), Ones),
    compound_name_arguments(Nobody, word, Ones).

encoded_word(Encoder, Entry, Word) :-
    numbers(Encoder, Entry, Numbers),
    compound_name_arguments(Word, word, Numbers).

numbers([], _, []).
numbers([Attribute-Vocabulary|Encoder], Entry, [Number|Numbers]) :-
    value(Attribute, Entry, Value),
    (   get_dict(Value, Vocabulary, Known)
    ->  Number = Known
    ;   Number = 2
    ),
    numbers(Encoder, Entry, Numbers).
