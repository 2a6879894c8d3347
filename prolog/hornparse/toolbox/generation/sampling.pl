:- module(hornparse_generation_sampling,
          [ sampled_sentence/4          % +Grammar, +Start, +Most, -Words
          ]).
:- set_prolog_flag(optimise, true).
:- use_module(library(apply), [foldl/5]).
:- use_module(library(assoc), [get_assoc/3, map_assoc/3]).
:- use_module(library(lists), [append/3]).
:- use_module('../../grammar/backbone', [backbone_symbol/2]).
:- use_module('../../grammar/grammar', [grammar_memo/4, grammar_rule/4, rule_probability/3]).
:- use_module('../../grammar/reach', [grouped/2]).
:- use_module(expanding, [closed_words/3]).

/** <module> Drawing a sentence by the probabilities of the rules */

%!  sampled_sentence(+Grammar, +Start, +Most:integer, -Words:list) is semidet.
%
%   Expand Start, drawing each rule by its probability. A draw that clashes,
%   dies out or passes Most words fails whole, and so those that succeed are
%   as frequent as they are probable.

sampled_sentence(Grammar, Start, Most, Words) :-
    grammar_memo(Grammar, wheels, wheels(Grammar), Wheels),
    Steps is 1000 + 100 * Most,
    expand([cat(Start)], Grammar-Wheels, Most, Steps, Open),
    once(closed_words(Grammar, Open, Words)).

%   A category's wheel is an array with Sum-Id for each of its rules, where Sum
%   adds up the probabilities so far. A random point on it is found by bisection.

wheels(Grammar, Wheels) :-
    findall(Symbol-(Probability-Id),
            ( grammar_rule(Grammar, Id, Head, _),
              backbone_symbol(Head, Symbol),
              rule_probability(Grammar, Id, Probability),
              Probability > 0
            ),
            Pairs),
    grouped(Pairs, Table),
    map_assoc(wheel, Table, Wheels).

wheel(Rules, Wheel) :-
    foldl(running_sum, Rules, Sums, 0.0, _),
    compound_name_arguments(Wheel, array, Sums).

running_sum(Probability-Id, Sum-Id, Sum0, Sum) :-
    Sum is Sum0 + Probability.

expand([], _, _, _, []).
expand([Item|Items], Job, Room, Steps, Words) :-
    Job = Grammar-Wheels,
    (   Item = word(Word)
    ->  Room > 0,
        Room1 is Room - 1,
        Words = [Word|Words1],
        expand(Items, Job, Room1, Steps, Words1)
    ;   Item = cat(Category)
    ->  Steps > 0,
        Steps1 is Steps - 1,
        spin(Wheels, Category, Id),
        once(grammar_rule(Grammar, Id, Category, Body)),
        append(Body, Items, Items1),
        expand(Items1, Job, Room, Steps1, Words)
    ).

spin(Wheels, Category, Id) :-
    backbone_symbol(Category, Symbol),
    get_assoc(Symbol, Wheels, Wheel),
    compound_name_arity(Wheel, _, Size),
    arg(Size, Wheel, Total-_),
    Point is random_float * Total,
    bisect(1, Size, Wheel, Point, Id).

bisect(Low, High, Wheel, Point, Id) :-
    Middle is (Low + High) >> 1,
    arg(Middle, Wheel, Sum-Found),
    (   Low =:= High
    ->  Id = Found
    ;   Sum > Point
    ->  bisect(Low, Middle, Wheel, Point, Id)
    ;   Next is Middle + 1,
        bisect(Next, High, Wheel, Point, Id)
    ).
