:- module(hornparse_parseval,
          [ parseval_scores/3,          % +Gold, +Predicted, -Scores
            parseval_scores/4,          % +Gold, +Predicted, -Scores, +Options
            sentence_totals/2,          % +Sentences, -Scores
            sentence_field/3,           % +Name, +Sentence, -Value
            field_sum/3,                % +Sentences, +Name, -Sum
            percent/3                   % +Part, +Whole, -Percent
          ]).
:- use_module(library(aggregate), [aggregate_all/3]).
:- use_module(library(apply), [include/3, maplist/2, maplist/3]).
:- use_module(library(lists), [append/2, clumped/2, member/2, nth1/3]).
:- use_module(library(pairs), [group_pairs_by_key/2]).
:- use_module('../support/errors', [raise/3, warn/2]).
:- use_module('../support/options', [known_options/2]).
:- use_module('../structures/treebank_trees', [fallback_tree/1]).
:- autoload(parseval_files, [paired_sentences/5]).
:- autoload(parseval_parameters, [option_parameters/2]).
:- autoload(parseval_sentence, [compare_trees/5]).

/** <module> PARSEVAL: how many of the gold brackets a parser finds

The measures are those of Black and others (1991), counted as Sekine and
Collins' program EVALB counts them. A _bracket_ is a phrase's label with the words
that it covers. Recall is the share of the gold brackets that the prediction has
too, and precision the share of the predicted ones that are right.

    ?- parseval_scores(text("(VP (VB bring) (NP (DT the) (NN meal)))"),
                       text("(VP (VB bring) (DT the) (NN meal))"), Scores),
       memberchk(recall(Recall), Scores).
    Recall = 50.0.
*/

%!  parseval_scores(+Gold, +Predicted, -Scores:list) is det.
%!  parseval_scores(+Gold, +Predicted, -Scores:list, +Options) is det.
%
%   Gold and Predicted are trees, or anything else that read_trees/2 takes. The
%   options are parameters(Source), a parameter file of EVALB in place of
%   Collins' conventions; max_length(Count), which leaves out longer gold
%   sentences; and conventions(Names), as for read_trees/3. Scores has, with
%   shares in percent:
%
%     - sentences(Count), of which errors(Count) have other words than the gold
%       tree or cannot be read, and skipped(Count) have no tree. The rest are
%       scored(Count), and fallbacks(Count) of those are fallback trees.
%     - gold(Count), predicted(Count) and matched(Count) brackets
%     - recall(Share), precision(Share), f1(Share), and the same with the prefix
%       `unlabelled_`
%     - exact_match(Share) of the scored sentences
%     - mean_crossing(Count), no_crossing(Share), two_or_fewer_crossing(Share)
%     - tagging_accuracy(Share)
%     - labels(Rows), the most frequent first. A row is
%       label(Name, Gold, Predicted, Matched, Recall, Precision, F1).
%     - per_sentence(Rows). A row is sentence(Number, Length, Status, Gold,
%       Predicted, Matched, UnlabelledMatched, Crossing, Words, RightTags,
%       Recall, Precision, F1), and Status is
%       `scored`, `fallback`, `error` or `skipped`.
%     - cutoff(Length), from the parameters, for EVALB's second summary
%
%   @error `input` if the sentences do not pair up, or too many differ in words.

parseval_scores(Gold, Predicted, Scores) :-
    parseval_scores(Gold, Predicted, Scores, []).

parseval_scores(Gold, Predicted, Scores, Options) :-
    known_options(Options, [parameters, max_length, conventions]),
    option_parameters(Options, Parameters),
    paired_sentences(Gold, Predicted, Parameters, Options, Pairs),
    maplist(compared(Parameters), Pairs, Results),
    check_errors(Results, Parameters),
    maplist(sentence_row, Results, Sentences),
    sentence_totals(Sentences, Totals),
    label_rows(Results, Labels),
    memberchk(cutoff(Cutoff), Parameters),
    append([Totals, [labels(Labels), per_sentence(Sentences), cutoff(Cutoff)]],
           Scores).

compared(Parameters, pair(Number, Gold, Place-Predicted),
         result(Number, Place, Length, Status, Outcome)) :-
    compare_trees(Parameters, Gold, Predicted, Length, Outcome),
    functor(Outcome, Name, _),
    (   Name == scored,
        Predicted = [Tree],
        fallback_tree(Tree)
    ->  Status = fallback
    ;   Status = Name
    ).

%   EVALB gives up at the error after the first that exceeds MAX_ERROR.

check_errors(Results, Parameters) :-
    findall(Place-sentence_differs(Number, Problem),
            ( member(result(Number, Line, _, _, error(Problem-Place)), Results),
              ignore(Place = Line)
            ),
            Errors),
    length(Errors, Count),
    memberchk(max_errors(Most), Parameters),
    (   Errors = [Place-First|_],
        ( Count > Most + 1 ; length(Results, Count) )
    ->  raise(input, too_many_differ(First, Count), Place)
    ;   forall(member(Place-Problem, Errors), warn(not_scored(Problem), Place))
    ).

sentence_row(result(Number, _, Length, Status, Outcome),
             sentence(Number, Length, Status, Gold, Predicted, Matched,
                      Unlabelled, Crossing, Words, Tags, Recall, Precision, F1)) :-
    (   Outcome = scored(GoldLabels, Labels, Same, Unlabelled, Crossing, Words, Tags)
    ->  maplist(length, [GoldLabels, Labels, Same], [Gold, Predicted, Matched])
    ;   maplist(=(0), [Gold, Predicted, Matched, Unlabelled, Crossing, Words, Tags])
    ),
    shares(Gold, Predicted, Matched, Recall, Precision, F1).

%!  sentence_totals(+Sentences:list, -Scores:list) is det.
%
%   Scores are those of parseval_scores/4 that follow from rows of sentences.

sentence_totals(Sentences,
                [ sentences(All), errors(Errors), skipped(Skipped), scored(Count),
                  fallbacks(Fallbacks), gold(Gold), predicted(Predicted),
                  matched(Matched), recall(Recall), precision(Precision), f1(F1),
                  unlabelled_recall(BareRecall), unlabelled_precision(BarePrecision),
                  unlabelled_f1(BareF1), exact_match(Exact), mean_crossing(Mean),
                  no_crossing(None), two_or_fewer_crossing(Few),
                  tagging_accuracy(Tagging)
                ]) :-
    length(Sentences, All),
    maplist(status_count(Sentences), [error, skipped, fallback],
            [Errors, Skipped, Fallbacks]),
    include(is_scored, Sentences, Scored),
    length(Scored, Count),
    maplist(field_sum(Scored), [gold, predicted, matched, unlabelled, crossing, words, tags],
            [Gold, Predicted, Matched, Unlabelled, Crossing, Words, Tags]),
    shares(Gold, Predicted, Matched, Recall, Precision, F1),
    shares(Gold, Predicted, Unlabelled, BareRecall, BarePrecision, BareF1),
    maplist(sentence_share(Scored), [is_exact, crosses_at_most(0), crosses_at_most(2)],
            [Exact, None, Few]),
    Mean is Crossing / float(max(Count, 1)),
    percent(Tags, Words, Tagging).

status_count(Sentences, Status, Count) :-
    aggregate_all(count, ( member(Row, Sentences), sentence_field(status, Row, Status) ), Count).

is_scored(Row) :-
    sentence_field(status, Row, Status),
    memberchk(Status, [scored, fallback]).

is_exact(sentence(_, _, _, Count, Count, Count, _, _, _, _, _, _, _)).

crosses_at_most(Most, Row) :-
    sentence_field(crossing, Row, Crossing),
    Crossing =< Most.

%!  sentence_field(+Name:atom, +Sentence, -Value) is det.
%
%   Value is the field Name of a row of per_sentence(Rows).

sentence_field(Name, Sentence, Value) :-
    once(nth1(Place, [ number, length, status, gold, predicted, matched, unlabelled,
                       crossing, words, tags
                     ], Name)),
    arg(Place, Sentence, Value).

%!  field_sum(+Sentences:list, +Name:atom, -Sum:integer) is det.
%
%   Sum is that of the field Name of all Sentences.

field_sum(Rows, Name, Sum) :-
    aggregate_all(sum(Value), ( member(Row, Rows), sentence_field(Name, Row, Value) ), Sum).

sentence_share(Rows, Test, Share) :-
    include(Test, Rows, Passing),
    maplist(length, [Passing, Rows], [Part, Whole]),
    percent(Part, Whole, Share).

shares(Gold, Predicted, Matched, Recall, Precision, F1) :-
    percent(Matched, Gold, Recall),
    percent(Matched, Predicted, Precision),
    percent(2 * Matched, Gold + Predicted, F1).

%!  percent(+Part, +Whole, -Percent:float) is det.
%
%   Percent is 0 if Whole is.

percent(Part, Whole, Percent) :-
    (   Whole =:= 0
    ->  Percent = 0.0
    ;   Percent is 100.0 * Part / Whole
    ).

label_rows(Results, Rows) :-
    findall(Label-Column,
            ( member(result(_, _, _, _, Outcome), Results),
              Outcome = scored(Gold, Predicted, Matched, _, _, _, _),
              nth1(Column, [Gold, Predicted, Matched], Labels),
              member(Label, Labels)
            ),
            Unsorted),
    msort(Unsorted, Pairs),
    group_pairs_by_key(Pairs, Groups),
    maplist(label_row, Groups, ByName),
    sort(2, @>=, ByName, Rows).

label_row(Name-Columns, label(Name, Gold, Predicted, Matched, Recall, Precision, F1)) :-
    clumped(Columns, Counts),
    maplist(column_count(Counts), [1, 2, 3], [Gold, Predicted, Matched]),
    shares(Gold, Predicted, Matched, Recall, Precision, F1).

column_count(Counts, Column, Count) :-
    (   memberchk(Column-Found, Counts)
    ->  Count = Found
    ;   Count = 0
    ).
