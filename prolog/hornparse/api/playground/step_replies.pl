:- module(hornparse_step_replies,
          [ algorithms_reply/2,         % +Request, -Pairs
            row_reply/2,                % +Request, -Pairs
            run_reply/2,                % +Request, -Pairs
            practice_reply/2            % +Request, -Pairs
          ]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [member/2]).
:- use_module(library(pairs), [group_pairs_by_key/2]).
:- use_module('../../views/layout/folded_labels', [folded_text/2]).
:- use_module('../../views/page/run_data', [run_data/3]).
:- use_module('../pages', [row_data/2, row_run/4]).
:- use_module('../strategies', [compare_algorithms/4, trace_property/2]).
:- use_module(draft, [draft_grammar/2, draft_sentence/2, with_warnings/2]).
:- autoload('../../dependency/rules/rule_parsing', [algorithm_strategy/2]).
:- autoload('../../strategies/algorithms', [algorithm/1]).
:- autoload('../practice', [practice/6, practice_algorithms/2]).

/** <module> The playground's parsers at work: to watch, to change, or to play

The page asks for one algorithm at a time. So its table fills as the rows come,
and a key that is pressed meanwhile waits for one row at most.
*/

%   These are lower than a saved page's, since somebody is waiting.

most(inferences, 1_000_000).
most(dependency_steps, 10_000).
most(steps_shown, 2000).

%!  algorithms_reply(+Request:dict, -Pairs:list) is det.
%
%   Pairs have the `names` of the algorithms for this kind of grammar, and those
%   to `open` at first.

algorithms_reply(Request, [names=Names, open=Open]) :-
    draft_grammar(Request, Grammar),
    (   Grammar = dependency_grammar(_)
    ->  findall(Name, algorithm_strategy(Name, _), Names),
        Open = [nivre, constraints]
    ;   findall(Name, algorithm(Name), Names),
        Open = ['shift-reduce', earley]
    ).

%!  row_reply(+Request:dict, -Pairs:list) is det.
%!  run_reply(+Request:dict, -Pairs:list) is det.
%
%   Pairs have the `row` of the comparison for Request's `algorithm`, which may
%   be a file of inference rules; or that, the `run` and its `warnings`.

row_reply(Request, [row=Data]) :-
    row(Request, _, Row),
    row_data(Row, Data).

run_reply(Request, [row=Data, run=Run, warnings=Warnings]) :-
    row(Request, Grammar, Row),
    row_data(Row, Data),
    most(steps_shown, Steps),
    with_warnings(row_run(Grammar, Row, [max_steps(Steps)], Run), Warnings).

row(Request, Grammar, Row) :-
    draft_grammar(Request, Grammar),
    draft_sentence(Request, Sentence),
    get_dict(algorithm, Request, Name),
    (   Grammar = dependency_grammar(_)
    ->  most(dependency_steps, Steps),
        Bound = max_steps(Steps)
    ;   most(inferences, Inferences),
        Bound = budget(Inferences)
    ),
    compare_algorithms(Grammar, Sentence, [Row], [algorithms([Name]), Bound]).

%!  practice_reply(+Request:dict, -Pairs:list) is det.
%
%   Pairs have the `verdict` of practice/6 on Request's `moves`, and the `run` of
%   the legal ones. If Request's `algorithm` cannot be played on this grammar,
%   the first that can is taken.

practice_reply(Request,
               [names=Names, algorithm=Name, words=Words, run=Run, verdict=Json, folded=Folded]) :-
    draft_grammar(Request, Grammar),
    draft_sentence(Request, Sentence),
    practice_algorithms(Grammar, Names),
    _{algorithm: Wanted, moves: Given} :< Request,
    ( memberchk(Wanted, Names) -> Name-Moves = Wanted-Given ; Names = [Name|_], Moves = [] ),
    practice(Grammar, Sentence, [algorithm(Name)], Moves, Trace, Verdict),
    trace_property(Trace, words(Words)),
    run_data(Trace, [notice("")], Run),
    dict_json(Verdict, Json),
    ( Grammar = dependency_grammar(_) -> Folded = [] ; folded_labels(Verdict, Folded) ).

%   Folded has [Label, Short] for the moves that their features are not needed to tell apart.

folded_labels(Verdict, Folded) :-
    _{choices: Choices, played: Played} :< Verdict,
    findall(Short-Label,
            ( ( member(Choice, Choices), get_dict(label, Choice, Label) ; member(Label, Played) ),
              folded_text(Label, Short)
            ),
            Pairs),
    sort(Pairs, Distinct),
    group_pairs_by_key(Distinct, Groups),
    findall([Label, Short], ( member(Short-[Label], Groups), Short \== Label ), Folded).

dict_json(Value, Json) :-
    (   is_dict(Value)
    ->  dict_pairs(Value, _, Pairs),
        findall(Key=Part, ( member(Key-Own, Pairs), dict_json(Own, Part) ), Members),
        Json = json(Members)
    ;   is_list(Value)
    ->  maplist(dict_json, Value, Json)
    ;   memberchk(Value, [true, false, null])
    ->  Json = @(Value)
    ;   Json = Value
    ).
