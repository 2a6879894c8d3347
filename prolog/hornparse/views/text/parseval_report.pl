:- module(hornparse_parseval_report,
          [ print_parseval_scores/1,    % +Scores
            print_parseval_scores/2,    % +Scores, +View
            parseval_table/3            % +Scores, +View, -Text
          ]).
:- use_module(library(apply), [include/3, maplist/3]).
:- use_module(library(lists), [member/2]).
:- use_module('../../support/errors', [raise/2]).
:- use_module('../../text/columns', [table_text/3]).
:- use_module('../../evaluation/parseval',
              [sentence_totals/2, sentence_field/3, field_sum/3, percent/3]).

/** <module> PARSEVAL scores as text */

%!  print_parseval_scores(+Scores:list) is det.
%!  print_parseval_scores(+Scores:list, +View) is det.
%
%   Print what parseval_scores/4 gave. View is `summary` (the default), `labels`,
%   `sentences`, or `evalb` for the output of that program to the letter.

print_parseval_scores(Scores) :-
    print_parseval_scores(Scores, summary).

print_parseval_scores(Scores, View) :-
    parseval_table(Scores, View, Text),
    writeln(Text).

%!  parseval_table(+Scores:list, +View, -Text:string) is det.
%
%   Text is what print_parseval_scores/2 prints, without the final newline.

parseval_table(Scores, View, Text) :-
    Views = [summary, labels, sentences, evalb],
    (   atom(View),
        memberchk(View, Views)
    ->  view(View, Scores, Text)
    ;   raise(usage, unknown(view, View, Views))
    ).

view(summary, Scores, Text) :-
    findall([Title, Value],
            ( measure(Name, Title, Shown),
              score(Scores, Name, Value),
              \+ ( Shown == if_any, Value =:= 0 )
            ),
            Rows),
    table([left('Measure'), right('Value')], Rows, Text).
view(labels, Scores, Text) :-
    memberchk(labels(Labels), Scores),
    findall(Row, ( member(Label, Labels), Label =.. [_|Row] ), Rows),
    table([ left('Label'), right('Gold'), right('Predicted'), right('Matched'),
            right('Recall'), right('Precision'), right('F1')
          ],
          Rows, Text).
view(sentences, Scores, Text) :-
    memberchk(per_sentence(Sentences), Scores),
    maplist(sentence_cells, Sentences, Rows),
    table([ right('Sentence'), right('Length'), left('Status'), right('Recall'),
            right('Precision'), right('Matched'), right('Gold'), right('Predicted'),
            right('Crossing'), right('Words'), right('Tags'), right('Tagging')
          ],
          Rows, Text).
view(evalb, Scores, Text) :-
    with_output_to(string(Printed), evalb_report(Scores)),
    sub_string(Printed, 0, _, 1, Text).

measure(sentences, 'Sentences', always).
measure(errors, 'Not scored: other words, or unreadable', if_any).
measure(skipped, 'Not scored: no tree', if_any).
measure(fallbacks, 'Fallback trees', if_any).
measure(recall, 'Recall', always).
measure(precision, 'Precision', always).
measure(f1, 'F1', always).
measure(unlabelled_recall, 'Unlabelled recall', always).
measure(unlabelled_precision, 'Unlabelled precision', always).
measure(unlabelled_f1, 'Unlabelled F1', always).
measure(exact_match, 'Exact match', always).
measure(mean_crossing, 'Mean crossing brackets', always).
measure(no_crossing, 'No crossing', always).
measure(two_or_fewer_crossing, 'Two or fewer crossing', always).
measure(tagging_accuracy, 'Tagging accuracy', always).

score(Scores, Name, Value) :-
    Score =.. [Name, Value],
    memberchk(Score, Scores).

table(Columns, Rows, Text) :-
    maplist(maplist(cell), Rows, Cells),
    table_text(Columns, Cells, Text).

cell(Value, Cell) :-
    (   float(Value)
    ->  format(atom(Cell), '~2f', [Value])
    ;   Cell = Value
    ).

sentence_cells(sentence(Number, Length, Status, Gold, Predicted, Matched, _,
                        Crossing, Words, Tags, Recall, Precision, _),
               [ Number, Length, Status, Recall, Precision, Matched, Gold,
                 Predicted, Crossing, Words, Tags, Tagging
               ]) :-
    percent(Tags, Words, Tagging).

evalb_report(Scores) :-
    memberchk(per_sentence(Sentences), Scores),
    memberchk(cutoff(Cutoff), Scores),
    format('  Sent.                        Matched  Bracket   Cross        Correct Tag~n'),
    format(' ID  Len.  Stat. Recal  Prec.  Bracket gold test Bracket Words  Tags Accracy~n'),
    format('~*c~n', [76, 0'=]),
    forall(member(Sentence, Sentences), evalb_sentence(Sentence)),
    format('~*c~n', [76, 0'=]),
    maplist(score(Scores), [recall, precision, matched, gold, predicted, tagging_accuracy],
            [Recall, Precision, Matched, Gold, Predicted, Tagging]),
    maplist(field_sum(Sentences), [crossing, words, tags], [Crossing, Words, Tags]),
    evalb_line([22, 7, 7, 6, 6, 7, 7, 6, 9],
               [Recall, Precision, Matched, Gold, Predicted, Crossing, Words, Tags, Tagging]),
    format('=== Summary ===~n~n-- All --~n'),
    evalb_summary(Scores),
    format('~n-- len<=~d --~n', [Cutoff]),
    include(within(Cutoff), Sentences, Short),
    sentence_totals(Short, ShortScores),
    evalb_summary(ShortScores).

within(Cutoff, Sentence) :-
    sentence_field(length, Sentence, Length),
    Length =< Cutoff.

evalb_sentence(Sentence) :-
    sentence_cells(Sentence, [Number, Length, Status|Rest]),
    memberchk(Status-Code, [scored-0, fallback-0, error-1, skipped-2]),
    evalb_line([4, 5, 5, 8, 7, 6, 7, 5, 7, 7, 6, 9], [Number, Length, Code|Rest]).

evalb_line([Width|Widths], [Value|Values]) :-
    right_aligned(Width, Value),
    maplist(next_column, Widths, Values),
    nl.

next_column(Width, Value) :-
    write(' '),
    right_aligned(Width - 1, Value).

right_aligned(Width, Value) :-
    cell(Value, Cell),
    atom_length(Cell, Length),
    tab(max(0, Width - Length)),
    write(Cell).

evalb_summary(Scores) :-
    forall(evalb_measure(Name, Title),
           ( score(Scores, Name, Value),
             cell(Value, Cell),
             format('~w~t~26|= ~t~w~34|~n', [Title, Cell])
           )).

evalb_measure(sentences, 'Number of sentence').
evalb_measure(errors, 'Number of Error sentence').
evalb_measure(skipped, 'Number of Skip  sentence').
evalb_measure(scored, 'Number of Valid sentence').
evalb_measure(recall, 'Bracketing Recall').
evalb_measure(precision, 'Bracketing Precision').
evalb_measure(f1, 'Bracketing FMeasure').
evalb_measure(exact_match, 'Complete match').
evalb_measure(mean_crossing, 'Average crossing').
evalb_measure(no_crossing, 'No crossing').
evalb_measure(two_or_fewer_crossing, '2 or less crossing').
evalb_measure(tagging_accuracy, 'Tagging accuracy').
