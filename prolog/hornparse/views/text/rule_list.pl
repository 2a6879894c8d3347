:- module(hornparse_rule_list,
          [ rule_lines/4                % +Grammar, +Most, -Count, -Lines
          ]).
:- use_module(library(apply), [maplist/3]).
:- use_module('../../grammar/grammar', [grammar_property/2, rule_probability/3]).
:- use_module('../../grammar/labels', [shown_rule/3]).
:- use_module('../../grammar/notation', [item_text/2]).

/** <module> A grammar's rules as text to be listed */

%!  rule_lines(+Grammar, +Most, -Count:integer, -Lines:list) is det.
%
%   Lines are `line(Head, Body, Probability)` for the first Most of Grammar's
%   Count rules. Body has a space before each item. Probability may be `none`.

rule_lines(Grammar, Most, Count, Lines) :-
    grammar_property(Grammar, rules(Count)),
    ( Count > Most -> Last = Most ; Last = Count ),
    findall(Line, ( between(1, Last, Id), rule_line(Grammar, Id, Line) ), Lines).

rule_line(Grammar, Id, line(Left, Right, Probability)) :-
    shown_rule(Grammar, Id, Rule),
    numbervars(Rule, 0, _, [singletons(true)]),
    Rule = rule(Head, Body),
    maplist(item_text, [cat(Head)|Body], [Left|Items]),
    atomic_list_concat([''|Items], ' ', Right),
    (   grammar_property(Grammar, probabilistic(true))
    ->  rule_probability(Grammar, Id, Probability)
    ;   Probability = none
    ).
