:- module(hornparse_odds,
          [ odds_scale/3,               % +Classes, +Rate, -Scale
            train_odds/5,               % +Plan, +Examples, :Learn, +Least, -Terms
            learn_odds/5,               % +Scale, +Perceptron, +Context, +Classes, +Left
            context_odds/4,             % +Scale, +Perceptron, +Context, -Odds
            class_odds/3                % +Odds, +Class, -LogOdds
          ]).
:- set_prolog_flag(optimise, true).
:- use_module(library(apply), [foldl/4]).
:- use_module(library(lists), [numlist/3]).
:- use_module('../learning/lanes', [lane_unit/3]).
:- use_module('../learning/perceptron', [reward/5, scores/3, train_perceptron/5]).

/** <module> A perceptron that says how likely each class is

A perceptron's usual training only puts the right class first. Scores that are to
be added to log probabilities must also say how sure it is, and several classes
may hold at once. So here each class is a question of its own, and its score is
trained towards the _log odds_ of yes, log(P / (1 - P)). This is logistic
regression: a weight moves by the difference between the answer, 1 or 0, and P.

Weights are integers, so that difference is counted in eighths and rounded up or
down at random. Most classes are very unlikely and so are mostly left alone.
*/

:- meta_predicate train_odds(+, +, 3, +, -).

%   The log odds of a class before any feature has spoken for it.

prior(-4).

%!  odds_scale(+Classes:integer, +Rate:number, -Scale) is det.
%
%   Scale serves a perceptron with so many Classes. A wholly wrong answer moves
%   the weight of each feature by Rate, in log odds.

odds_scale(Count, Rate, scale(Ones, Unit)) :-
    numlist(1, Count, Classes),
    foldl(add_lane, Classes, 0, Ones),
    Unit is 8 / Rate.

add_lane(Class, Lanes0, Lanes) :-
    lane_unit(16, Class, Lane),
    Lanes is Lanes0 \/ Lane.

%!  train_odds(+Plan, +Examples:list, :Learn, +Least:integer, -Terms:list) is det.
%
%   As train_perceptron/5, where Learn calls learn_odds/5. That changes weights so
%   often that Prolog, left to itself, collects the old ones too late and runs out
%   of stack. So they are collected whenever the stack has doubled, or has
%   grown by 200 MB.

train_odds(Plan, Examples, Learn, Least, Terms) :-
    train_perceptron(Plan, Examples, tidily(Learn, bound(0)), Least, Terms).

tidily(Learn, Bound, Perceptron, Example, Left) :-
    once(call(Learn, Perceptron, Example, Left)),
    statistics(globalused, Used),
    (   Bound = bound(Most),
        Used > Most
    ->  garbage_collect,
        statistics(globalused, Live),
        Next is Live + max(20_000_000, min(Live, 200_000_000)),
        nb_setarg(1, Bound, Next)
    ;   true
    ).

%!  learn_odds(+Scale, +Perceptron, +Context, +Classes:list(integer), +Left) is det.
%
%   Teach Perceptron that Classes hold in Context and no others do. Left is as
%   for reward/5.

learn_odds(scale(Ones, Unit), Perceptron, Context, Classes, Left) :-
    scores(Perceptron, Context, Packed),
    Chance is random_float,
    prior(Prior),
    Bar is ceiling(Unit * (log(Chance / (8 - Chance)) - Prior)),
    Above is ((Packed + Ones * (0x8000 - Bar)) >> 15) /\ Ones,  % the lanes that reach Bar
    foldl(add_lane, Classes, Above, Lanes),
    (   Lanes =:= 0
    ->  true
    ;   Raised is Packed + Ones << 15,
        correct(Lanes, odds(Raised, Unit), Classes, Chance, Perceptron, Context, Left)
    ).

correct(Lanes, Odds, Classes, Chance, Perceptron, Context, Left) :-
    (   Lanes =:= 0
    ->  true
    ;   Class is lsb(Lanes) >> 4 + 1,
        class_odds(Odds, Class, Log),
        ( memberchk(Class, Classes) -> Answer = 1 ; Answer = 0 ),
        Amount is floor(8 * (Answer - 1 / (1 + exp(-Log))) + Chance),
        ( Amount =:= 0 -> true ; reward(Perceptron, Context, Class, Amount, Left) ),
        Others is Lanes /\ (Lanes - 1),
        correct(Others, Odds, Classes, Chance, Perceptron, Context, Left)
    ).

%!  context_odds(+Scale, +Perceptron, +Context, -Odds) is det.
%
%   Odds has what the trained Perceptron says of every class, for class_odds/3.

context_odds(scale(Ones, Unit), Perceptron, Context, odds(Raised, Quarters)) :-
    scores(Perceptron, Context, Packed),
    Raised is Packed + Ones << 15,      % no lane is negative now, so none borrows
    Quarters is 4 * Unit.

%!  class_odds(+Odds, +Class:integer, -LogOdds:float) is det.
%
%   LogOdds is the natural logarithm of the odds that Class holds.

class_odds(odds(Raised, Unit), Class, Log) :-
    prior(Prior),
    Log is (((Raised >> (16 * Class - 16)) /\ 0xFFFF) - 0x8000) / Unit + Prior.
