:- module(hornparse_transform_balancing,
          [ balanced/3,                 % +Rules0, +Start, -Rules
            conditioned/4               % +Rules0, +Start, -Rules, -Factor
          ]).
:- use_module(library(assoc), [gen_assoc/3, get_assoc/3]).
:- use_module(library(lists), [member/2]).
:- use_module('../../support/errors', [warn/2]).
:- use_module('../reach', [rules_by_head/2]).
:- use_module(fresh_names, [taken_names/3, helper_name/4]).
:- use_module(infinite_sums, [rescaled/3, total_weights/2, weight_sum/2]).

/** <module> When a category's probabilities no longer sum to 1

A PCFG may spend probability on rules that never yield a sentence. Dropping
these leaves a gap, and a file with a gap does not load.
*/

%!  balanced(+Rules0, +Start, -Rules) is det.
%
%   Fill each gap with a rule for the category `lost`, which has no rules, so
%   that every sentence keeps its probability. A sum can also pass 1, if it
%   did so slightly before and a cycle has multiplied that. It is scaled down.

balanced(Rules0, Start, Rules) :-
    rules_by_head(Rules0, Table),
    taken_names(Rules0, Start, Names),
    helper_name(Names, lost, [lost], Lost),
    findall(Rule,
            ( gen_assoc(Head, Table, Own),
              weight_sum(Own, Sum),
              balanced_rule(Head, Own, Sum, Lost, Rule)
            ),
            Rules).

balanced_rule(Head, Rules, Sum, _, Rule) :-
    (   Sum > 1.01
    ->  warn(sum_scaled(Head, Sum), nowhere),
        member(rule(_, Body, Weight, Place), Rules),
        Share is Weight / Sum,
        Rule = rule(Head, Body, Share, Place)
    ;   member(Rule, Rules)
    ).
balanced_rule(Head, _, Sum, Lost, rule(Head, [cat(Lost), cat(Lost)], Gap, nowhere)) :-
    has_gap(Sum),
    Gap is 1 - Sum.

has_gap(Sum) :-
    Sum < 0.9899999.

%!  conditioned(+Rules0, +Start, -Rules, -Factor:float) is semidet.
%
%   Close the gaps without a useless rule: Rules gives every sentence Factor
%   times its probability. Fails if there is no gap.

conditioned(Rules0, Start, Rules, Factor) :-
    rules_by_head(Rules0, Table),
    once(( gen_assoc(_, Table, Own),
           weight_sum(Own, Sum),
           has_gap(Sum)
         )),
    total_weights(Rules0, Totals),
    get_assoc(Start, Totals, Total),
    Total > 0,
    Factor is 1 / Total,
    rescaled(Rules0, Totals, Rules).
