:- module(test_playground, []).
:- use_module(library(plunit)).
:- use_module('../../../prolog/hornparse/api/playground/playground').
:- if(exists_source(library(json))).
:- use_module(library(json), [atom_json_dict/3]).
:- else.
:- use_module(library(http/json), [atom_json_dict/3]).
:- endif.

%   Value is at Path in the reply to a request with these Fields.

replied(Fields, Path, Value) :-
    put_dict(Fields,
             _{file: restaurant, second: '', start: '', revision: 0, sentence: 'bring the meal of the day',
               decisions: [], most: 2},
             Request),
    playground_reply(Request, Text),
    atom_string(Json, Text),
    atom_json_dict(Json, Reply, []),
    foldl(inside, Path, Reply, Value).

inside(Key, Whole, Part) :-
    ( integer(Key) -> nth1(Key, Whole, Part) ; get_dict(Key, Whole, Part) ).

answers(Program, Query, [Answer|Answers]) :-
    replied(_{ask: query, program: Program, query: Query}, [answer], Answer),
    maplist([Next]>>replied(_{ask: next}, [answer], Next), Answers).

:- begin_tests(playground).

test(a_decision_narrows_the_count, Before-After == "2 trees"-"1 tree") :-
    replied(_{ask: parse}, [status], Before),
    replied(_{ask: parse}, [choices, 1, analyses, 2, name], Text),
    atom_string(Name, Text),
    replied(_{ask: parse, decisions: [Name]}, [status], After).

test(another_start_symbol_loads_anew, Status == "1 tree") :-
    replied(_{ask: parse, sentence: 'the meal'}, [status], "0 trees"),
    replied(_{ask: parse, sentence: 'the meal', start: np}, [status], Status).

test(an_error_is_a_reply, Level == "error") :-
    replied(_{ask: row, algorithm: erley}, [error, level], Level).

test(a_refused_run_is_shown_with_its_reason, true(sub_string(Notice, _, _, _, "left-recursive"))) :-
    replied(_{ask: run, algorithm: 'top-down'}, [run, notice], Notice).

test(answers_come_one_by_one, Answers == ["X = a likes b", "X = c", "false"]) :-
    length(Answers, 3),
    answers(':- op(200, xfx, likes). p(a likes b). p(c). p(d) :- fail.', 'p(X)', Answers).

test(a_query_may_use_a_dcg_and_assert, Answers == ["W = [owls]"]) :-
    Program = ':- dynamic seen/1. n --> [owls].',
    answers(Program, 'phrase(n, W), assertz(seen(W)).', [_]),
    Answers = [_],
    answers(Program, 'seen(W)', Answers).

test(a_query_is_not_run_as_it_is_read, Level == "error") :-
    replied(_{ask: query, program: '', query: 'X = {|string(Y)||a|}'}, [error, level], Level).

test(javascript_is_closed,
     [condition(current_prolog_flag(emscripten, true)), error(permission_error(_, javascript, _))]) :-
    close_javascript,
    wasm:js_run_script('1').

:- end_tests(playground).
