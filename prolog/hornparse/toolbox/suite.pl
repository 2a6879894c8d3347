:- module(hornparse_suite,
          [ read_suite/2,               % +Source, -Cases
            run_suite/3,                % +Grammar, +Cases, -Results
            run_suite/4,                % +Grammar, +Cases, -Results, +Options
            suite_text/2,               % +Results, -Text
            suite_text/3,               % +Results, -Text, +Options
            save_suite_run/2,           % +Results, +File
            load_suite_run/2,           % +Source, -Results
            suite_changes/3             % +Before, +After, -Changes
          ]).
:- use_module(library(apply), [exclude/3, maplist/2, maplist/3]).
:- use_module(library(lists), [member/2, nth1/3]).
:- autoload(library(assoc), [ord_list_to_assoc/2, get_assoc/3]).
:- use_module('../support/errors', [raise/2, raise/3, message_text/2]).
:- use_module('../support/limits', [memory_error/2]).
:- use_module('../support/options', [known_options/2]).
:- autoload('../support/time_limit', [timed/2]).
:- autoload('../formats/files/model_file', [write_model_file/4, read_model_file/5]).
:- use_module('../text/reading', [read_lines/2, source_name/2, split_words/2]).
:- use_module('../strategies/parsing', [parse_forest/4, forest_chart/2]).
:- use_module('../engine/forest', [forest_count/2]).

/** <module> Test suites: sentences with their numbers of trees

    # a comment
    2 : bring the meal of the day
    0 : bring the

A run is a list of terms `result(Case, Count, Edges, Seconds)`. Count is a
number of trees, `inf`, or `stopped(Class, Message)` for a sentence that met a
`limit` or a fault in the `grammar`. Edges is the size of the chart, or `none`.
*/

%!  read_suite(+Source, -Cases:list) is det.
%
%   Cases are terms `case(Line, Expected, Words)`; Expected may be `inf`.

read_suite(Source, Cases) :-
    read_lines(Source, Lines),
    source_name(Source, Name),
    findall(case(Number, Expected, Words),
            ( nth1(Number, Lines, Line),
              split_words(Line, [First|_]),
              \+ sub_atom(First, 0, _, _, #),
              suite_line(Line, file(Name, Number, 1), Expected, Words)
            ),
            Cases),
    (   Cases == []
    ->  raise(input, empty_suite, file(Name))
    ;   true
    ).

suite_line(Line, Place, Expected, Words) :-
    (   once(sub_string(Line, Before, 1, After, ":")),
        sub_string(Line, 0, Before, _, Left),
        split_words(Left, [Count]),
        count(Count, Expected)
    ->  sub_string(Line, _, After, 0, Sentence),
        split_words(Sentence, Words)
    ;   raise(input, bad_suite_line, Place)
    ).

count(inf, inf) :-
    !.
count(Atom, Count) :-
    atom_codes(Atom, Codes),
    forall(member(Code, Codes), between(0'0, 0'9, Code)),
    number_codes(Count, Codes).

%!  run_suite(+Grammar, +Cases:list, -Results:list) is det.
%!  run_suite(+Grammar, +Cases:list, -Results:list, +Options) is det.
%
%   Parse each case. One that is stopped does not stop the others. Options are
%   those of parse_forest/4, and
%
%     - edges(true): count the arcs of each chart, which takes a while
%     - time_limit(Seconds): for each sentence

run_suite(Grammar, Cases, Results) :-
    run_suite(Grammar, Cases, Results, []).

run_suite(Grammar, Cases, Results, Options) :-
    (   is_list(Cases),
        forall(member(Case, Cases), is_case(Case))
    ->  maplist(run_case(Grammar, Options), Cases, Results)
    ;   raise(usage, bad_value(cases, Cases, 'a result of read_suite/2'))
    ).

run_case(Grammar, Options, Case, Result) :-
    findall(result(Case, Count, Edges, Seconds),
            ( statistics(cputime, Started),
              catch(timed(Options, measure(Grammar, Case, Options, Count, Edges, Ended)),
                    Error,
                    ( stopped(Error, Count),
                      Edges = none,
                      statistics(cputime, Ended)
                    )),
              Seconds is round((Ended - Started) * 1.0e6) / 1.0e6
            ),
            [Result]).

measure(Grammar, case(_, _, Words), Options, Count, Edges, Ended) :-
    exclude(suite_option, Options, Parsing),
    parse_forest(Grammar, Words, Forest, Parsing),
    forest_count(Forest, Count),
    statistics(cputime, Ended),
    (   memberchk(edges(true), Options)
    ->  forest_chart(Forest, Arcs),
        length(Arcs, Edges)
    ;   Edges = none
    ).

suite_option(edges(_)).
suite_option(time_limit(_)).

stopped(Error, stopped(Class, Message)) :-
    (   cause(Error, Class, Cause)
    ->  message_text(Cause, Message)
    ;   throw(Error)
    ).

cause(error(hornparse(limit, out_of_time(Seconds)), _), limit,
      hornparse(suite_time_limit(Seconds), nowhere)).
cause(error(hornparse(Class, Problem), Place), Class, hornparse(Problem, Place)) :-
    memberchk(Class, [limit, grammar]).
cause(Error0, Class, Cause) :-
    memory_error(Error0, Error),
    cause(Error, Class, Cause).

%!  suite_text(+Results:list, -Text:string) is det.
%!  suite_text(+Results:list, -Text:string, +Options) is det.
%
%   Text has a line for each case that disagrees, and ends like "98 of 98
%   agree". Options:
%
%     - file(Name): what to call the suite
%     - against(Before): also say what changed since that run

suite_text(Results, Text) :-
    suite_text(Results, Text, []).

suite_text(Results, Text, Options) :-
    known_options(Options, [file, against]),
    must_be_run(Results),
    ( memberchk(file(Name), Options) -> Where = file(Name) ; Where = nowhere ),
    (   memberchk(against(Before), Options)
    ->  suite_changes(Before, Results, Changes),
        findall(Old-New,
                ( counterpart(Results, Before, New, Old), Old \== none ),
                Pairs),
        Since = since(Changes, Pairs)
    ;   Since = none
    ),
    message_text(hornparse(suite_report(Where, Results, Since), nowhere), Text).

%!  save_suite_run(+Results:list, +File) is det.
%!  load_suite_run(+Source, -Results:list) is det.
%
%   Keep a run, to compare a later one with it.

save_suite_run(Results, File) :-
    must_be_run(Results),
    write_model_file(File, suite_run, 1, Results).

load_suite_run(Source, Results) :-
    read_model_file(Source, [suite_run-1], _, _, Terms),
    (   nth1(Index, Terms, Term),
        \+ is_result(Term)
    ->  source_name(Source, Name),
        Line is Index + 1,
        raise(model, damaged_model, file(Name, Line))
    ;   Results = Terms
    ).

must_be_run(Results) :-
    (   is_list(Results),
        forall(member(Result, Results), is_result(Result))
    ->  true
    ;   raise(usage, bad_value(results, Results, 'a result of run_suite/3'))
    ).

is_result(result(Case, Count, Edges, Seconds)) :-
    is_case(Case),
    ground(Count),
    ( is_count(Count) ; Count = stopped(_, Message), atomic(Message) ),
    ( integer(Edges) ; Edges == none ),
    number(Seconds).

is_case(case(Line, Expected, Words)) :-
    integer(Line),
    is_count(Expected),
    is_list(Words),
    forall(member(Word, Words), atomic(Word)).

is_count(Count) :-
    ( integer(Count) ; Count == inf ).

%!  suite_changes(+Before:list, +After:list, -Changes:list) is det.
%
%   Sentences are matched by their words, so lines may move. Changes are terms
%   `change(Kind, OldResult, NewResult)`, with `none` for a missing result:
%
%     - `broken` or `fixed`: the count no longer agrees, or now does
%     - `changed`: it is another, and agrees as much as it did
%     - `added` or `removed`: the sentence is in only one of the runs

suite_changes(Before, After, Changes) :-
    maplist(must_be_run, [Before, After]),
    findall(change(Kind, Old, New),
            (   counterpart(After, Before, New, Old),
                change(Old, New, Kind)
            ;   counterpart(Before, After, Old, none),
                Kind-New = removed-none
            ),
            Changes).

%   Counterpart is the result among Others for the same sentence as Result, or
%   `none`. A suite may have a sentence twice, so one with the same expected
%   count is preferred.

counterpart(Results, Others, Result, Counterpart) :-
    findall(Key-Other,
            ( member(Other, Others), result_key(Other, Key) ),
            Pairs0),
    sort(1, @<, Pairs0, Pairs),
    ord_list_to_assoc(Pairs, Table),
    member(Result, Results),
    (   result_key(Result, Key),
        get_assoc(Key, Table, Found)
    ->  Counterpart = Found
    ;   Counterpart = none
    ).

result_key(result(case(_, Expected, Words), _, _, _), Expected-Words).
result_key(result(case(_, _, Words), _, _, _), Words).

change(none, _, added).
change(result(case(_, Wanted0, _), Count0, _, _),
       result(case(_, Wanted, _), Count, _, _), Kind) :-
    (   Count0 == Wanted0, Count \== Wanted
    ->  Kind = broken
    ;   Count0 \== Wanted0, Count == Wanted
    ->  Kind = fixed
    ;   Count0 \== Count,
        \+ ( Count0 = stopped(_, _), Count = stopped(_, _) ),
        Kind = changed
    ).
