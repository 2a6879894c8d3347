:- module(hornparse_game_rules,
          [ offered_rule/3,             % +Grammar, +Words, -Id
            rule_symbols/4,             % +Grammar, +Id, -Head, -Symbols
            same_name/2,                % +Symbol1, +Symbol2
            symbols_text/3              % +Grammar, +Symbols, -Text
          ]).
:- use_module(library(apply), [exclude/3]).
:- use_module(library(lists), [member/2]).
:- use_module('../../grammar/grammar', [grammar_property/2, grammar_rule/4]).
:- use_module('../machinery/cyclic_terms', [finite_term/2]).
:- use_module('../machinery/rule_index', [symbol_key/2]).
:- use_module('../tracing/step_words', [joined/3, symbol_texts/3]).

/** <module> The rules that a student chooses from */

%!  offered_rule(+Grammar, +Words:list, -Id:integer) is nondet.
%
%   Rule Id is worth a button. Those with words of the sentence come first, since
%   they are needed most, and then those with no words. A small grammar also offers
%   the rest, so that the student can go wrong.

offered_rule(Grammar, Words, Id) :-
    grammar_property(Grammar, rules(Count)),
    ( member(Kind, [present, none]) ; Count =< 40, Kind = absent ),
    grammar_rule(Grammar, Id, _, Body),
    \+ memberchk(control(_, _), Body),
    rule_words(Body, Words, Kind).

rule_words(Body, Words, Kind) :-
    (   \+ memberchk(word(_), Body)
    ->  Kind = none
    ;   forall(member(word(Word), Body), memberchk(Word, Words))
    ->  Kind = present
    ;   Kind = absent
    ).

%!  rule_symbols(+Grammar, +Id, -Head, -Symbols:list) is semidet.
%
%   Rule Id is Head -> Symbols, but for its goals. Fails if there is no such rule,
%   or if it has a cut or the like, which these parsers cannot honour.

rule_symbols(Grammar, Id, Head, Symbols) :-
    integer(Id),
    once(grammar_rule(Grammar, Id, Head, Body)),
    \+ memberchk(control(_, _), Body),
    exclude(is_goal, Body, Symbols).

is_goal(goal(_)).

%!  same_name(+Symbol1, +Symbol2) is semidet.
%
%   The two are the same word, or the same category but for their arguments.

same_name(word(Word), word(Other)) :-
    \+ Word \= Other.
same_name(cat(Category), cat(Other)) :-
    symbol_key(cat(Category), Key),
    symbol_key(cat(Other), Key).

%!  symbols_text(+Grammar, +Symbols:list, -Text:string) is det.
%
%   Text shows Symbols in a row.

symbols_text(Grammar, Symbols, Text) :-
    finite_term(Symbols, Finite),
    symbol_texts(Grammar, Finite, Texts),
    joined(Texts, ' ', Text).
