:- module(hornparse_known_text,
          [ held_out_lexicons/3,        % +Sentences, -Folds, -Term
            load_lexicon/2,             % +Terms, -Lexicon
            empty_lexicon/2,            % +Lexicon0, -Lexicon
            known_word/3,               % +Lexicon, +Folded, -Tag
            settled_cuts/3,             % +Lexicon, +Folded, -Cuts
            may_span_space/3,           % +Lexicon, +LeftClass, +RightClass
            lower_text/2                % +Text, -Folded
          ]).
:- set_prolog_flag(optimise, true).
:- use_module(library(apply), [convlist/3, foldl/5, maplist/2, maplist/3]).
:- use_module(library(lists), [clumped/2, member/2, sum_list/2]).
:- use_module(library(pairs), [group_pairs_by_key/2, pairs_keys/2, pairs_values/2]).
:- use_module('../../text/tokenizer', [code_class/2, rule_words/2, stretch/4, text_runs/2]).
:- use_module('../../grammar/sentence', [folded/2]).

/** <module> What the segmenter remembers of its treebank

The _lexicon_ has three tables, all in lower case:

  - the _known words_, each with its commonest tag. They are evidence for the
    classifier: a cut is likely where one known word ends and another begins.
  - the _settled cuts_ in what the tokenizer's rules take for one word, if the
    treebank always cuts it alike: none in `the`, and `[2-word]` in `don't`. The
    classifier is not asked about these, which spares it most of a text.
  - the classes of characters, such as `digit-digit`, between which some word of
    the treebank has a space. All other spaces end a token.

It is saved as `lexicon(Words, Settled, Spans)`, where Words has a pair Tag-Texts for
each tag, and Settled a pair Cuts-Texts for each way to cut.
*/

%!  lower_text(+Text:atom, -Folded:atom) is det.
%
%   Folded is Text in lower case, with each character at the same offset.

lower_text(Text, Folded) :-
    folded(Text, Whole),
    (   atom_length(Text, Length),
        atom_length(Whole, Length)
    ->  Folded = Whole
    ;   atom_chars(Text, Chars),        % the folding of a sharp s is two letters
        maplist(lower_char, Chars, Lower),
        atom_chars(Folded, Lower)
    ).

lower_char(Char, Lower) :-
    (   folded(Char, One),
        atom_length(One, 1)
    ->  Lower = One
    ;   Lower = Char
    ).

%!  held_out_lexicons(+Sentences:list, -Folds:list(pair), -Term) is det.
%
%   Term is the lexicon of Sentences, which are as gold_sentences/2 gives them. Folds
%   has Lexicon-Own for each tenth of Sentences, with the lexicon of the other nine.
%   A classifier that was trained with the whole lexicon would never meet a new word.

held_out_lexicons(Sentences, Folds, Term) :-
    length(Sentences, Count),
    foldl(in_fold(Count), Sentences, Numbered, 0, _),
    table_uses(word_use, Numbered, Words),
    table_uses(cuts_use, Numbered, Cuts),
    findall(Span, ( member(Sentence, Sentences), spanned_space(Sentence, Span) ), AllSpans),
    sort(AllSpans, Spans),
    Uses = uses(Words, Cuts, Spans),
    lexicon_without(none, Uses, Term),
    group_pairs_by_key(Numbered, Groups),
    maplist(held_out(Uses), Groups, Folds).

in_fold(Count, Sentence, Fold-Sentence, Number, Next) :-
    Fold is 10 * Number // Count,
    Next is Number + 1.

held_out(Uses, Fold-Sentences, Lexicon-Sentences) :-
    lexicon_without(Fold, Uses, Term),
    load_lexicon([Term], Lexicon).

%   Uses has Text-Counts for each text, and Counts has (Value-Fold)-Count.

table_uses(Use, Numbered, Uses) :-
    findall(Text-(Value-Fold),
            ( member(Fold-gold(Written, Segments, _, _), Numbered),
              lower_text(Written, Folded),
              call(Use, Written, Segments, From, To, Value),
              stretch(Folded, From, To, Text)
            ),
            All),
    msort(All, Sorted),
    group_pairs_by_key(Sorted, Groups),
    findall(Text-Counts, ( member(Text-Values, Groups), clumped(Values, Counts) ), Uses).

word_use(_, Segments, From, To, Tag) :-
    member(segment(From, To, _, _, Tag), Segments).

cuts_use(Text, Segments, From, To, Cuts) :-
    text_runs(Text, Runs),
    rule_words(Runs, Words),
    member(From-To, Words),
    To - From > 1,
    findall(Offset-Kind,
            ( member(segment(_, End, Place, _, _), Segments),
              End > From,
              End < To,
              Offset is End - From,
              ( Place == inner -> Kind = word ; Kind = token )
            ),
            Cuts).

spanned_space(gold(Text, Segments, _, _), Left-Right) :-
    sub_atom(Text, Offset, 1, _, ' '),
    once(( member(segment(From, To, _, _, _), Segments), To > Offset )),
    From < Offset,
    After is Offset + 2,
    maplist(class_at(Text), [Offset, After], [Left, Right]).

class_at(Text, Position, Class) :-
    string_code(Position, Text, Code),
    code_class(Code, Class).

lexicon_without(Fold, uses(WordUses, CutUses, Spans), lexicon(Words, Settled, Spans)) :-
    table_without(Fold, commonest, WordUses, Words),
    table_without(Fold, unanimous, CutUses, Settled).

table_without(Left, Choose, Uses, Table) :-
    convlist(chosen_value(Left, Choose), Uses, Pairs),
    keysort(Pairs, Sorted),
    group_pairs_by_key(Sorted, Table).

chosen_value(Left, Choose, Text-Counts, Value-Text) :-
    findall(Own-Count, ( member((Own-Fold)-Count, Counts), Fold \== Left ), Kept),
    group_pairs_by_key(Kept, Groups),
    call(Choose, Groups, Value).

commonest(Groups, Value) :-
    findall(Total-Own, ( member(Own-Counts, Groups), sum_list(Counts, Total) ), Totals),
    sort(1, @>=, Totals, [_-Value|_]).

unanimous([Value-_], Value).

%!  load_lexicon(+Terms:list, -Lexicon) is semidet.
%
%   Lexicon is the one among Terms. Fails if it is malformed.

load_lexicon(Terms, lexicon(Tags, Cuts, Spans)) :-
    memberchk(lexicon(Words, Settled, Spans), Terms),
    is_list(Spans),
    pairs_keys(Words, Names),
    maplist(atom, Names),
    maplist(rising_cuts, Settled),
    inverted(Words, Tags),
    inverted(Settled, Cuts).

rising_cuts(Cuts-Texts) :-
    pairs_keys(Cuts, Offsets),
    maplist(integer, Offsets),
    sort([0|Offsets], [0|Offsets]),
    pairs_values(Cuts, Kinds),
    forall(member(Kind, Kinds), memberchk(Kind, [token, word])),
    forall(( member(Offset, Offsets), member(Text, Texts) ),
           ( atom_length(Text, Length), Offset < Length )).

inverted(Table, Dict) :-
    text_pairs(Table, Pairs),
    dict_pairs(Dict, texts, Pairs).

text_pairs([], []).
text_pairs([Value-Texts|Table], Pairs) :-
    with_value(Texts, Value, Pairs, Rest),
    text_pairs(Table, Rest).

with_value([], _, Pairs, Pairs).
with_value([Text|Texts], Value, [Text-Value|Pairs], Rest) :-
    with_value(Texts, Value, Pairs, Rest).

%!  empty_lexicon(+Lexicon0, -Lexicon) is det.
%
%   Lexicon knows no word, and lets the same spaces be spanned as Lexicon0.

empty_lexicon(lexicon(_, _, Spans), Lexicon) :-
    load_lexicon([lexicon([], [], Spans)], Lexicon).

%!  known_word(+Lexicon, +Folded:atom, -Tag:atom) is semidet.
%
%   The treebank has the word Folded, most often with Tag.

known_word(lexicon(Tags, _, _), Folded, Tag) :-
    get_dict(Folded, Tags, Tag).

%!  settled_cuts(+Lexicon, +Folded:atom, -Cuts:list(pair)) is semidet.
%
%   The treebank always cuts Folded at Cuts, each Offset-`token` or Offset-`word`.

settled_cuts(lexicon(_, Settled, _), Folded, Cuts) :-
    get_dict(Folded, Settled, Cuts).

%!  may_span_space(+Lexicon, +LeftClass, +RightClass) is semidet.
%
%   Some word of the treebank has a space between characters of these classes.

may_span_space(lexicon(_, _, Spans), Left, Right) :-
    memberchk(Left-Right, Spans).
