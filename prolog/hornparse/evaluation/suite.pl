:- module(hornparse_suite,
          [ read_suite/2,               % +Source, -Cases
            run_suite/4                 % +Grammar, +Cases, -Results, +Options
          ]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [member/2, nth1/3]).
:- use_module('../errors', [raise/3]).
:- use_module('../formats/text', [read_lines/2, source_name/2, split_words/2]).
:- use_module('../parsing', [parse_count/4]).

/** <module> Test suites: sentences with their numbers of trees

    # a comment
    2 : bring the meal of the day
    0 : bring the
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

%!  run_suite(+Grammar, +Cases:list, -Results:list, +Options) is det.
%
%   Results are terms `result(Case, Count)`. Options are for parse_count/4.

run_suite(Grammar, Cases, Results, Options) :-
    maplist(run_case(Grammar, Options), Cases, Results).

run_case(Grammar, Options, Case, result(Case, Count)) :-
    Case = case(_, _, Words),
    parse_count(Grammar, Words, Count, Options).
