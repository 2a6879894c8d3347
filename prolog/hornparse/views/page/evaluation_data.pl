:- module(hornparse_evaluation_data,
          [ evaluation_data/4           % +Kind, +Scores, +Sentences, -Data
          ]).
:- use_module(library(apply), [foldl/4, maplist/3]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module('../../evaluation/mistakes', [some_sentences/4]).
:- use_module('../text/figures', [grouped_digits/2]).
:- use_module(analyses_data, [parted_svg/2]).

/** <module> Predictions against gold, as a page takes them

evaluation/mistakes.pl says what is wrong in each sentence.
*/

%!  evaluation_data(+Kind, +Scores:list, +Sentences:list, -Data) is det.
%
%   Kind is `trees`, with Scores of parseval_scores/4, or `graphs`, with those
%   of attachment_scores/4. Data has at most 300 of the Sentences.

evaluation_data(Kind, Scores, Sentences,
                json([ predictions=Predictions, notice=Notice, legend=Legend, totals=Totals,
                       (table)=json([titles=Titles, rows=Rows])
                     ])) :-
    some_sentences(Sentences, 300, Some, Faulty),
    maplist(prediction(Kind, Scores), Some, Predictions),
    memberchk(sentences(Count), Scores),
    length(Some, Shown),
    notice(Shown, Faulty, Count, Notice),
    legend(Kind, Legend),
    totals(Kind, Named),
    findall([Title, Text],
            ( member(Title-Name, Named), score(Name, Scores, Value), figure(Value, Text) ),
            Totals),
    breakdown(Kind, List, Subject, Agreed),
    Titles = [Subject, gold, predicted, Agreed, recall, precision, 'F1'],
    score(List, Scores, Terms),
    findall([Label|Texts],
            ( member(Term, Terms), Term =.. [_, Label|Values], maplist(figure, Values, Texts) ),
            Rows).

totals(trees, [ 'F1'-f1, recall-recall, precision-precision, 'exact match'-exact_match,
                tagging-tagging_accuracy, sentences-sentences
              ]).
totals(graphs, ['LAS'-las, 'UAS'-uas, 'UPOS'-upos, words-words, sentences-sentences]).

breakdown(trees, labels, label, matched).
breakdown(graphs, relations, relation, correct).

legend(trees, "Marked are the brackets and tags that the other tree lacks. What the scorer \c
               ignores, such as punctuation and function tags, is never marked.").
legend(graphs, "Marked are the words whose head or relation differs. A relation's subtype \c
                does not count.").

score(Name, Scores, Value) :-
    Score =.. [Name, Value],
    memberchk(Score, Scores).

figure(Number, Text) :-
    ( integer(Number) -> grouped_digits(Number, Text) ; format(string(Text), '~2f', [Number]) ).

notice(Shown, Faulty, Count, Notice) :-
    (   Shown >= Count
    ->  Notice = ""
    ;   (   Shown =:= 0
        ->  Which = ""
        ;   Shown < Faulty
        ->  format(string(Which), ' The page has the first ~d.', [Shown])
        ;   Which = " The page has these."
        ),
        maplist(figure, [Faulty, Count], [Wrong, All]),
        format(string(Notice), 'Sentences with a mistake: ~w of ~w.~w', [Wrong, All, Which])
    ).

prediction(Kind, Scores, sentence(Number, GoldSide, Side),
           json([number=Number, summary=Summary, errors=Errors, gold=Gold, predicted=Predicted])) :-
    maplist(maplist(marked_picture), [GoldSide, Side], [Gold, Predicted]),
    append(GoldSide, Side, Both),
    foldl(add_errors, Both, 0, Errors),
    (   GoldSide = [First|_]
    ->  summary(Kind, Number, First, Scores, Summary)
    ;   unscored(skipped, Summary)
    ).

marked_picture(Analysis-Wrong, [Svg, Wrong]) :-
    parted_svg(Analysis, Svg).

add_errors(_-Wrong, Errors0, Errors) :-
    length(Wrong, Count),
    Errors is Errors0 + Count.

summary(graphs, _, graph(Tokens, _)-Wrong, _, Text) :-
    maplist(length, [Tokens, Wrong], [Length, Errors]),
    Right is Length - Errors,
    format(string(Text), '~d of ~d words have the right head and relation.', [Right, Length]).
summary(trees, Number, _, Scores, Text) :-
    memberchk(per_sentence(Rows), Scores),
    memberchk(sentence(Number, _, Status, Gold, Predicted, Matched, _, _, Words, Tags, _, _, F1),
              Rows),
    (   unscored(Status, Reason)
    ->  Text = Reason
    ;   ( Status == fallback -> Lead = "It is a fallback, not a parse. " ; Lead = "" ),
        format(string(Text),
               '~wF1 ~1f: ~d of ~d gold brackets are among the ~d predicted, and ~d of ~d tags \c
                are right.',
               [Lead, F1, Matched, Gold, Predicted, Tags, Words])
    ).

unscored(error, "It has other words than the gold tree, and is not scored.").
unscored(skipped, "It has no tree, and is not scored.").
