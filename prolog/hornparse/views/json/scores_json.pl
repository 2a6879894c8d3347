:- module(hornparse_scores_json,
          [ scores_json/2               % +Scores, -Value
          ]).
:- use_module(library(apply), [convlist/3, maplist/3, maplist/4]).

/** <module> PARSEVAL and attachment scores as JSON

    ?- scores_json([f1(50.0), labels([label('NP', 1, 1, 1, 100.0, 100.0, 100.0)])], Value).
    Value = json([f1=50.0, labels=json([text('NP')=json([gold=1|...])])]).
*/

%!  scores_json(+Scores:list, -Value) is det.
%
%   Value, for markup/json_text.pl, has a key for each term of Scores. Those are
%   as parseval_scores/3 or attachment_scores/3 give them.

scores_json(Scores, json(Pairs)) :-
    convlist(score_pair, Scores, Pairs).

score_pair(Score, Key=Value) :-
    Score =.. [Key, Given],
    Key \== cutoff,
    (   Key == per_sentence
    ->  maplist(sentence_json, Given, Value)
    ;   is_list(Given)
    ->  maplist(named_row, Given, Pairs),
        Value = json(Pairs)
    ;   Value = Given
    ).

named_row(Row, text(Name)=Value) :-
    Row =.. [Kind, Name|Figures],
    ( Kind == label -> Right = matched ; Right = correct ),
    object([gold, predicted, Right, recall, precision, f1], Figures, Value).

sentence_json(Row, Value) :-
    Row =.. [sentence|Figures],
    object([ number, length, status, gold, predicted, matched, unlabelled_matched, crossing,
             words, right_tags, recall, precision, f1
           ],
           Figures, Value).

object(Keys, Values, json(Pairs)) :-
    maplist(pair, Keys, Values, Pairs).

pair(Key, Value, Key=Value).
