:- module(hornparse_explanation,
          [ forest_explanation/2,       % +Forest, -Findings
            finding_text/2              % +Finding, -Text
          ]).
:- use_module(library(lists), [member/2, nth0/3, nth1/3]).
:- use_module('../errors', [message_text/2]).
:- use_module('../grammar/grammar', [grammar_word/2]).
:- use_module('../grammar/spelling', [near_spellings/3]).
:- use_module('../engine/engine', [engine_constituents/3, engine_prefix/5]).
:- use_module('../engine/forest', [forest_count/2, forest_property/2]).

/** <module> Why a sentence has no parse */

%!  forest_explanation(+Forest, -Findings:list) is det.
%
%   Findings is [] if Forest has a tree. Positions count from 1.
%
%     - unknown_word(Position, Word, NearSpellings)
%     - other_category(Start, Categories): the words are one of Categories
%     - stopped(Position, Found, Expected): Found is word(Word) or `end`, and
%       Expected lists the body items that could have come there

forest_explanation(Forest, Findings) :-
    (   forest_count(Forest, 0)
    ->  forest_property(Forest, grammar(Grammar)),
        forest_property(Forest, words(Words)),
        forest_property(Forest, start(Start)),
        findall(Finding, finding(Grammar, Words, Start, Finding), Findings)
    ;   Findings = []
    ).

finding(Grammar, Words, _, unknown_word(Position, Word, Near)) :-
    nth1(Position, Words, Word),
    \+ grammar_word(Grammar, Word),
    findall(Known, grammar_word(Grammar, Known), Lexicon),
    near_spellings(Word, Lexicon, Near).
finding(Grammar, Words, Start, other_category(Start, Categories)) :-
    length(Words, Length),
    engine_constituents(Grammar, Words, Constituents),
    findall(Category, member(constituent(0, Length, Category), Constituents),
            Categories),
    Categories \== [].
finding(Grammar, Words, Start, stopped(Position, Found, Expected)) :-
    engine_prefix(Grammar, Words, Start, Length, Expected),
    Position is Length + 1,
    (   nth0(Length, Words, Word)
    ->  Found = word(Word)
    ;   Found = end
    ).

%!  finding_text(+Finding, -Text:string) is det.
%
%   Text says Finding in a sentence.

finding_text(Finding, Text) :-
    message_text(hornparse(finding(Finding), nowhere), Text).
