:- module(hornparse_attachment,
          [ treebank_scores/4,          % +Gold, +Predicted, +Options, -Scores
            attachment_table/2,         % +Scores, -Text
            counterparts/2,             % +Pairs, -Counterparts
            same_head/2,                % +Counterparts, +Pair
            same/2                      % +Field, +Pair
          ]).
:- use_module(library(aggregate), [aggregate_all/3]).
:- use_module(library(apply), [include/3, maplist/2, maplist/3]).
:- use_module(library(lists), [append/3, clumped/2, member/2]).
:- use_module(library(ordsets), [ord_intersection/3]).
:- use_module(library(pairs), [pairs_keys/2]).
:- use_module(library(option), [option/3]).
:- use_module('../support/errors', [raise/2, raise/3]).
:- use_module('../support/options', [known_options/2]).
:- use_module('../text/columns', [table_text/3]).
:- use_module('../formats/treebanks/conll', [read_placed_graphs/2]).
:- use_module(alignment,
              [aligned_words/3, check_same_text/4, located_words/3, word_field/3]).

/** <module> Attachment scores, as the Universal Dependencies scorer counts them

A dependency parser is scored by the share of words that it attaches to the right head
(UAS), and that also get the right relation (LAS). Punctuation counts, and the subtype
of a relation (`:pass` in `nsubj:pass`) does not.

    ?- read_graphs('restaurant-dependencies', Gold),
       treebank_scores(Gold, Gold, [], Scores),
       memberchk(las(LAS), Scores).
    LAS = 100.0.

A parser that starts from text may find other words than the gold ones. So alignment.pl
first pairs the words of the two sides, and each score is an F1, which is plain accuracy
when both have the same words. A word here is the term word/5 of that module.
*/

%!  treebank_scores(+Gold, +Predicted, +Options, -Scores:list) is det.
%
%   See attachment_scores/4.

treebank_scores(GoldSource, PredictedSource, Options, Scores) :-
    known_options(Options, [max_length]),
    option(max_length(Most), Options, inf),
    (   ( Most == inf ; integer(Most), Most > 0 )
    ->  true
    ;   raise(usage, bad_value(max_length, Most, 'a whole number above 0'))
    ),
    treebank_words(GoldSource, AllGold, GoldText),
    treebank_words(PredictedSource, AllPredicted, PredictedText),
    check_gold(AllGold),
    check_same_text(AllGold, GoldText, AllPredicted, PredictedText),
    include(within(Most), AllGold, Gold),
    under(AllPredicted, Gold, Predicted),
    aligned_words(Gold, Predicted, Pairs),
    scores(Gold, Predicted, Pairs, Scores).

treebank_words(Source, Words, Text) :-
    read_placed_graphs(Source, Placed),
    located_words(Placed, Words, Text).

check_gold(Words) :-
    (   Words == []
    ->  raise(input, no_gold_sentences)
    ;   memberchk(word(_, _, _, token(Id, Form, _, _, _, _, none, _, _, _),
                       sentence(_, _, Place)),
                  Words)
    ->  raise(input, gold_without_head(Id, Form), Place)
    ;   true
    ).

within(Most, word(_, _, _, _, sentence(_, Length, _))) :-
    Length =< Most.

%   The predicted words that begin inside a gold word that is scored.

under([], _, []).
under([Word|Words], Gold, Kept) :-
    word_field(start, Word, Start),
    (   Gold = [word(From, To, _, _, _)|Later]
    ->  (   Start < From
        ->  under(Words, Gold, Kept)
        ;   Start < To
        ->  Kept = [Word|Kept1],
            under(Words, Gold, Kept1)
        ;   under([Word|Words], Later, Kept)
        )
    ;   Kept = []
    ).

scores(Gold, Predicted, Pairs,
       [ sentences(Sentences), words(Wanted), predicted_words(Found), uas(UAS),
         las(LAS), upos(UPOS), errors(Errors), relations(Rows), words_f1(WordsF1),
         sentences_f1(SentencesF1)
       ]) :-
    maplist(sentence_spans, [Gold, Predicted], [GoldSpans, PredictedSpans]),
    ord_intersection(GoldSpans, PredictedSpans, SharedSpans),
    maplist(length, [GoldSpans, PredictedSpans, SharedSpans], [Sentences, Split, Shared]),
    f1(Sentences, Split, Shared, SentencesF1),
    length(Gold, Wanted),
    length(Predicted, Found),
    counterparts(Pairs, Counterparts),
    include(same_head(Counterparts), Pairs, Attached),
    include(same(relation), Attached, Labelled),
    include(same(tag), Pairs, Tagged),
    maplist(length, [Attached, Labelled, Tagged, Pairs], Counts),
    maplist(f1(Wanted, Found), Counts, [UAS, LAS, UPOS, WordsF1]),
    Counts = [Right|_],
    Errors is Wanted - Right,
    relation_rows(Gold, Predicted, Labelled, Rows).

%   Spans has Start-End for each sentence, in characters.

sentence_spans([], []).
sentence_spans([word(Start, End, _, _, Sentence)|Words0], [Start-Last|Spans]) :-
    sentence_end(Words0, Sentence, End, Last, Words),
    sentence_spans(Words, Spans).

sentence_end(Words0, Sentence, End0, End, Words) :-
    (   Words0 = [word(_, End1, _, _, Sentence)|Words1]
    ->  sentence_end(Words1, Sentence, End1, End, Words)
    ;   End-Words = End0-Words0
    ).

%!  counterparts(+Pairs:list, -Counterparts) is det.
%
%   Words are numbered through the whole treebank. Argument N of Counterparts
%   is the number of the gold word that matches predicted word N.

counterparts(Pairs, Counterparts) :-
    (   aggregate_all(max(Number), ( member(_-Word, Pairs), word_number(Word, Number) ), Size)
    ->  true
    ;   Size = 0
    ),
    compound_name_arity(Counterparts, counterparts, Size),
    maplist(counterpart(Counterparts), Pairs).

counterpart(Counterparts, Gold-Predicted) :-
    word_number(Predicted, Number),
    arg(Number, Counterparts, Counterpart),
    word_number(Gold, Counterpart).

word_number(Word, Number) :-
    word_field(words_before, Word, Before),
    word_field(id, Word, Id),
    Number is Before + Id.

%!  same_head(+Counterparts, +Pair) is semidet.
%
%   The gold and the predicted word of Pair have matching heads.

same_head(Counterparts, Gold-Predicted) :-
    head_number(Gold, Wanted),
    head_number(Predicted, Found),
    (   Found =:= 0
    ->  Wanted =:= 0
    ;   arg(Found, Counterparts, Counterpart),
        Counterpart == Wanted
    ).

head_number(Word, Number) :-
    word_field(words_before, Word, Before),
    word_field(head, Word, Head),
    integer(Head),
    Number is sign(Head) * (Before + Head).

%!  same(+Field, +Pair) is semidet.
%
%   The two words of Pair agree in Field.

same(Field, Gold-Predicted) :-
    field(Field, Gold, Value),
    field(Field, Predicted, Value).

field(tag, Word, Tag) :-
    word_field(upos, Word, Tag).
field(relation, Word, Relation) :-
    word_field(relation, Word, Full),
    atomic_list_concat([Universal|_], :, Full),
    Relation = Universal.

f1(Wanted, Found, Correct, Percent) :-
    Twice is 2 * Correct,
    percent(Twice, Wanted + Found, Percent).

percent(Part, Whole, Percent) :-
    (   Whole =:= 0
    ->  Percent = 0.0
    ;   Percent is 100 * (float(Part) / Whole)
    ).

relation_rows(Gold, Predicted, Labelled, Rows) :-
    pairs_keys(Labelled, Correct),
    maplist(tally, [Gold, Predicted, Correct], Tallies),
    Tallies = [InGold, InPredicted, _],
    append(InGold, InPredicted, Both),
    sort(1, @<, Both, Distinct),
    maplist(relation_row(Tallies), Distinct, ByName),
    sort(2, @>=, ByName, Rows).

tally(Words, Counts) :-
    maplist(field(relation), Words, Relations),
    msort(Relations, Sorted),
    clumped(Sorted, Counts).

relation_row(Tallies, Name-_, relation(Name, Wanted, Found, Correct, Recall, Precision, F1)) :-
    maplist(count_of(Name), Tallies, [Wanted, Found, Correct]),
    percent(Correct, Wanted, Recall),
    percent(Correct, Found, Precision),
    f1(Wanted, Found, Correct, F1).

count_of(Name, Tally, Count) :-
    (   memberchk(Name-Count0, Tally)
    ->  Count = Count0
    ;   Count = 0
    ).

%!  attachment_table(+Scores:list, -Text:string) is det.
%
%   Text has the totals and the table by relation, without a final newline.

attachment_table(Scores, Text) :-
    findall([Title, Cell],
            ( total(Title, Name),
              Score =.. [Name, Value],
              memberchk(Score, Scores),
              \+ goes_without_saying(Score, Scores),
              cell(Value, Cell)
            ),
            Totals),
    table_text([left('Measure'), right('Value')], Totals, Summary),
    memberchk(relations(Relations), Scores),
    findall(Cells,
            ( member(Relation, Relations),
              Relation =.. [_|Values],
              maplist(cell, Values, Cells)
            ),
            Rows),
    table_text([ left('Relation'), right('Gold'), right('Predicted'), right('Correct'),
                 right('Recall'), right('Precision'), right('F1')
               ],
               Rows, ByRelation),
    format(string(Text), '~w~n~n~w', [Summary, ByRelation]).

%   With the gold words and sentences given, these rows say nothing.

goes_without_saying(predicted_words(Count), Scores) :- memberchk(words(Count), Scores).
goes_without_saying(words_f1(100.0), _).
goes_without_saying(sentences_f1(100.0), _).

total('Sentences', sentences).
total('Words', words).
total('Predicted words', predicted_words).
total('Sentences F1', sentences_f1).
total('Words F1', words_f1).
total('UAS', uas).
total('LAS', las).
total('UPOS', upos).
total('Errors (Lin)', errors).

cell(Value, Cell) :-
    (   float(Value)
    ->  format(atom(Cell), '~2f', [Value])
    ;   Cell = Value
    ).
