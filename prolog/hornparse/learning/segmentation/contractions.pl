:- module(hornparse_contractions,
          [ token_segments/3,           % +Form, +Words, -Segments
            spelling_scheme/2,          % ?Attributes, -Scheme
            train_spellings/3,          % +Folds, +Options, -Terms
            load_speller/2,             % +Terms, -Speller
            choose_spellings/4,         % +Speller, +Lexicon, +Text, ?Segments
            spelt_words/2               % +Spelt, -Words
          ]).
:- encoding(utf8).
:- use_module(library(apply), [foldl/4, maplist/2, maplist/3]).
:- use_module(library(lists), [append/3, member/2, nth1/3, reverse/2]).
:- use_module(library(pairs), [group_pairs_by_key/2]).
:- use_module('../../text/tokenizer', [stretch/4]).
:- use_module('../attributes', [by_frequency/3]).
:- use_module('../lanes', [choice/2]).
:- use_module('../perceptron', [classify/6]).
:- use_module(classifier,
              [load_classifier/5, ready_perceptron/3, text_entry/4, train_classifier/5]).
:- use_module(known_text, [lower_text/2]).

/** <module> Words that are not spelt as they stand in the text

Cutting a token gives _segments_. Most segments are words, but French _du_ is the two
words _de le_, and Spanish _dámelo_ begins with _da_. The _spelling_ of a segment lists
what it stands for:

| Item         | Meaning                               | Example                        |
|--------------|---------------------------------------|--------------------------------|
| `same`       | the segment itself                    | `[same]`, the usual spelling   |
| word(Word)   | another word                          | _du_: `[word(de), word(le)]`   |
| ending(Text) | text for the end of the word before   | a Hebrew suffix restores a stem |

A table gives the spellings that a segment had in the treebank at its place, which is
`alone` in its token, `inner` or `last`. If it had several, a perceptron chooses. The table is
saved as `spellings(Spellings, Rows)`, where a row is Place/Segment-Numbers.
*/

%!  token_segments(+Form:atom, +Words:list, -Segments:list) is det.
%
%   Words are the terms Word/Tag of the multiword token Form. Segments cover Form, as
%   in gold_text.pl. Words that are spelt out at either end of Form are cut off, and
%   the rest of Form stands for the other words.

token_segments(Form, Words, Segments) :-
    lower_text(Form, Folded),
    findall(Lower/Tag, ( member(Word/Tag, Words), lower_text(Word, Lower) ), Parts),
    (   \+ sub_atom(Form, _, _, _, ' '),
        aligned(Folded, Parts, Pieces)
    ->  true
    ;   standing_for(Folded, Parts, Piece),
        Pieces = [Piece]
    ),
    placed(Pieces, 0, Segments).

%   A piece is piece(Text, Spelling, Tag).

aligned(Form, Parts0, Pieces) :-
    peeled(front, Form, Parts0, Front, Rest, Parts1),
    reverse(Parts1, Backwards0),
    peeled(back, Rest, Backwards0, Backwards, Middle, Backwards1),
    reverse(Backwards, Back),
    reverse(Backwards1, Parts),
    middle_pieces(Middle, Parts, Front, Before),
    append(Before, Back, Pieces).

peeled(Side, Form, Parts0, Pieces, Rest, Parts) :-
    (   Parts0 = [Word/Tag|Parts1],
        Word \== '',
        (   Side == front
        ->  atom_concat(Word, Shorter, Form)
        ;   atom_concat(Shorter, Word, Form)
        )
    ->  Pieces = [piece(Word, [same], Tag)|Pieces1],
        peeled(Side, Shorter, Parts1, Pieces1, Rest, Parts)
    ;   Pieces-Rest-Parts = []-Form-Parts0
    ).

%   Words without any text go with the piece before them. Text that begins like its
%   first word is a stem and a suffix, so that the suffix is learnt for all stems.

middle_pieces(Middle, Parts, Front, Pieces) :-
    (   Middle-Parts == ''-[]
    ->  Pieces = Front
    ;   Middle == ''
    ->  once(append(Earlier, [piece(Text, [same], Tag)], Front)),
        maplist(word_item, Parts, Items),
        append(Earlier, [piece(Text, [same|Items], Tag)], Pieces)
    ;   Parts = [Word/Tag, Second/SecondTag|Others],
        common_start(Middle, Word, Stem, Suffix, Ending),
        atom_length(Stem, Length),
        Length >= 2,
        Suffix \== ''
    ->  maplist(word_item, [Second/SecondTag|Others], Items),
        append(Front,
               [piece(Stem, [same], Tag), piece(Suffix, [ending(Ending)|Items], SecondTag)],
               Pieces)
    ;   standing_for(Middle, Parts, Piece),
        append(Front, [Piece], Pieces)
    ).

standing_for(Text, [Word/Tag|Parts], piece(Text, Items, Tag)) :-
    maplist(word_item, [Word/Tag|Parts], Items).

word_item(Word/_, word(Word)).

common_start(One, Other, Start, OneRest, OtherRest) :-
    findall(Length, ( sub_atom(One, 0, Length, _, Shared), sub_atom(Other, 0, _, _, Shared) ),
            Lengths),
    reverse(Lengths, [Longest|_]),
    sub_atom(One, 0, Longest, _, Start),
    atom_concat(Start, OneRest, One),
    atom_concat(Start, OtherRest, Other).

placed([], _, []).
placed([piece(Text, Spelling, Tag)|Pieces], From,
       [segment(From, To, Place, Spelling, Tag)|Segments]) :-
    atom_length(Text, Length),
    To is From + Length,
    (   Pieces \== []
    ->  Place = inner
    ;   From > 0
    ->  Place = last
    ;   Place = alone
    ),
    placed(Pieces, To, Segments).

%!  spelt_words(+Spelt:list(pair), -Words:list(atom)) is det.
%
%   Words are those of a token, given Text-Spelling for each of its segments.

spelt_words(Spelt, Words) :-
    foldl(segment_words, Spelt, [], Backwards),
    reverse(Backwards, Words).

segment_words(Text-Spelling, Words0, Words) :-
    foldl(item_words(Text), Spelling, Words0, Words).

item_words(Text, Item, Words0, Words) :-
    (   Item = word(Word)
    ->  Words = [Word|Words0]
    ;   Item = ending(Ending),
        Words0 = [Stem|Earlier]
    ->  atom_concat(Stem, Ending, Word),
        Words = [Word|Earlier]
    ;   Words = [Text|Words0]
    ).

%!  spelling_scheme(?Attributes:list, -Scheme) is det.
%
%   Scheme has what templates can see when a spelling is chosen: the segments nearby.

spelling_scheme(Attributes, scheme([previous, word, next, next2], Attributes, [])).

%!  train_spellings(+Folds:list(pair), +Options, -Terms:list) is det.
%
%   Folds are as held_out_lexicons/3 gives them. Terms are for load_speller/2.

train_spellings(Folds, Options, [Saved|Terms]) :-
    findall(Key-Spelling,
            ( member(_-Sentences, Folds),
              member(gold(Text, Segments, _, _), Sentences),
              lower_text(Text, Folded),
              member(Segment, Segments),
              segment_key(Folded, Segment, Key, Spelling)
            ),
            Uses),
    spelling_table(Uses, Saved),
    loaded_table(Saved, Table),
    foldl(fold_examples(Table), Folds, Examples, []),
    train_classifier(plan(spelling, spelling_scheme, 8, 'tokenizer, spellings'), Options,
                     Examples, learn_spellings, Terms).

segment_key(Folded, segment(From, To, Place, Spelling, _), Place/Text, Spelling) :-
    stretch(Folded, From, To, Text).

spelling_table(Uses, spellings(Spellings, Rows)) :-
    sort(Uses, Distinct),
    findall(Spelling, ( member(_-Spelling, Uses), Spelling \== [same] ), Others),
    by_frequency(Others, 1, Ranked),
    Spellings = [[same]|Ranked],
    group_pairs_by_key(Distinct, Groups),
    findall(Key-Numbers,
            ( member(Key-Own, Groups),
              Own \== [[same]],
              findall(Number, ( nth1(Number, Spellings, One), memberchk(One, Own) ), Numbers)
            ),
            Rows).

%   In memory, a dict leads from a segment to a pair Place-Choice for each of its rows.

loaded_table(spellings(List, Rows), table(Spellings, Choices)) :-
    maplist(well_formed, List),
    compound_name_arguments(Spellings, spellings, List),
    length(List, Count),
    maplist(row_choice(Count), Rows, Pairs),
    keysort(Pairs, Sorted),
    group_pairs_by_key(Sorted, Groups),
    dict_pairs(Choices, choices, Groups).

well_formed([Item|Items]) :-
    forall(member(One, [Item|Items]),
           ( One == same ; ( One = word(Text) ; One = ending(Text) ), atom(Text) )).

row_choice(Count, Place/Text-Numbers, Text-(Place-Choice)) :-
    maplist(between(1, Count), Numbers),
    choice(Numbers, Choice).

fold_examples(Table, Lexicon-Sentences) -->
    foldl(example(Table, Lexicon), Sentences).

example(Table, Lexicon, gold(Text, Segments, _, _)) -->
    (   { questions(Table, Lexicon, Text, Segments, Questions, Wanted) }
    ->  { Table = table(Spellings, _),
          maplist(numbered_spelling(Spellings), Questions)
        },
        [Wanted-Questions]
    ;   []
    ).

numbered_spelling(Spellings, question(_, _, Number, Spelling)) :-
    once(arg(Number, Spellings, Spelling)).

learn_spellings(Perceptron, Questions, Left) :-
    maplist(answer(learn(Left), Perceptron), Questions).

answer(Mode, Perceptron, question(Context, Choice, Number, _)) :-
    classify(Mode, Perceptron, Context, Choice, Number, _).

%   There is a question(Context, Choice, Number, Spelling) for each segment that has a
%   row in the table. Fails if none has, which in many languages is always.

questions(table(_, Choices), Lexicon, Text, Segments, Questions, wanted(Entries, Words, Nobody)) :-
    lower_text(Text, Folded),
    once(( member(Segment, Segments), segment_choice(Choices, Folded, Segment, _) )),
    maplist(segment_entry(Lexicon, Text, Folded), Segments, Entries),
    length(Entries, Count),
    length(Words, Count),
    append([Nobody|Words], [Nobody, Nobody], Window),
    foldl(question(Choices, Folded), Segments, Window-Questions, _-[]).

segment_choice(Choices, Folded, Segment, Choice) :-
    segment_key(Folded, Segment, Place/Text, _),
    get_dict(Text, Choices, Rows),
    memberchk(Place-Choice, Rows).

segment_entry(Lexicon, Text, Folded, Segment, Entry) :-
    segment_key(Text, Segment, _/Form, _),
    segment_key(Folded, Segment, _/Lower, _),
    text_entry(Lexicon, Form, Lower, Entry).

question(Choices, Folded, Segment, [Previous|Window]-Questions, Window-Rest) :-
    (   segment_choice(Choices, Folded, Segment, Choice)
    ->  Window = [Word, Next, Next2|_],
        Segment = segment(_, _, _, Spelling, _),
        Questions = [question(context(Previous, Word, Next, Next2), Choice, _, Spelling)|Rest]
    ;   Questions = Rest
    ).

%!  load_speller(+Terms:list, -Speller) is semidet.
%
%   Terms include those of train_spellings/3. Fails if they are malformed.

load_speller(Terms, speller(Table, Classifier)) :-
    Saved = spellings(Spellings, _),
    memberchk(Saved, Terms),
    loaded_table(Saved, Table),
    length(Spellings, Count),
    load_classifier(spelling, spelling_scheme, Count, Terms, Classifier).

%!  choose_spellings(+Speller, +Lexicon, +Text:atom, ?Segments:list) is det.
%
%   Bind the spellings of Segments, which cover Text.

choose_spellings(speller(Table, Classifier), Lexicon, Text, Segments) :-
    (   questions(Table, Lexicon, Text, Segments, Questions, Wanted)
    ->  ready_perceptron(Classifier, Wanted, Perceptron),
        maplist(answer(predict, Perceptron), Questions),
        Table = table(Spellings, _),
        maplist(numbered_spelling(Spellings), Questions)
    ;   true
    ),
    maplist(same_unless_chosen, Segments).

same_unless_chosen(segment(_, _, _, Spelling, _)) :-
    ignore(Spelling = [same]).
