:- module(hornparse_native_printing,
          [ program_text/3              % +Grammar, +Options, -Text
          ]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [append/3, nth1/3]).
:- use_module(library(option), [option/2, option/3]).
:- use_module(library(pairs), [pairs_values/2]).
:- use_module(algorithms, [checked_implementation/2]).
:- use_module('../support/errors', [raise/2]).
:- use_module(tasks, [parse_task/5]).
:- use_module('../grammar/grammar', [grammar_start/2]).
:- use_module('../grammar/dcg/source_rules', [source_token/3]).
:- use_module('machinery/hazards', [check_hazards/4]).
:- use_module('native/listing', [program_listing/4]).

/** <module> The program that Prolog's own search runs, for people */

%!  program_text(+Grammar, +Options, -Text:string) is det.
%
%   See grammar_program/3.

program_text(Grammar, Options, Text) :-
    option(algorithm(Name), Options, dcg),
    (   checked_implementation(Name, strategy(_, native(Form, Tabled), _))
    ->  true
    ;   raise(usage, not_a_program(Name))
    ),
    option(trees(Trees), Options, true),
    (   ( Trees == true ; Trees == false )
    ->  true
    ;   raise(usage, bad_value(trees, Trees, 'true or false'))
    ),
    grammar_start(Grammar, Start),
    ( Name == dcg -> true ; check_hazards([control], Name, Grammar, Start) ),
    program_listing(style(Form, Trees, print), Tabled, Grammar, Pieces),
    pairs_values(Pieces, Texts),
    (   Form == positions,
        option(sentence(Sentence), Options)
    ->  parse_task(Grammar, Sentence, [], Words, _),
        maplist(source_token(Grammar), Words, Tokens),
        findall(Fact, word_fact(Tokens, Fact), Facts),
        append(Texts, ["\n"|Facts], All)
    ;   All = Texts
    ),
    atomics_to_string(All, Text).

word_fact(Words, Fact) :-
    nth1(From, Words, Word),
    To is From + 1,
    format(string(Fact), "word(~q, ~d, ~d).~n", [Word, From, To]).
