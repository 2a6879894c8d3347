:- module(hornparse_transform_balancing,
          [ balanced/3,                 % +Rules0, +Start, -Rules
            conditioned/4               % +Rules0, +Start, -Rules, -Factor
          ]).
:- use_module(library(apply), [foldl/4]).
:- use_module(library(assoc), [assoc_to_list/2, gen_assoc/3, get_assoc/3]).
:- use_module('../../support/errors', [warn/2]).
:- use_module('../reach', [rules_by_head/2]).
:- use_module(fresh_names, [taken_names/3, helper_name/4]).
:- use_module(infinite_sums, [rescaled/3, total_weights/2, weight_sum/2]).
:- use_module(recursive_groups, [all//1]).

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
    assoc_to_list(Table, Groups),
    foldl(balanced_group(Rules0-Start, _Lost), Groups, Rules, []).

balanced_group(Whole, Lost, Head-Own) -->
    { weight_sum(Own, Sum) },
    (   { Sum > 1.01 }
    ->  { warn(sum_scaled(Head, Sum), nowhere) },
        foldl(scaled(Sum), Own)
    ;   all(Own)
    ),
    (   { has_gap(Sum) }
    ->  { lost_name(Whole, Lost),
          Gap is 1 - Sum
        },
        [rule(Head, [cat(Lost), cat(Lost)], Gap, nowhere)]
    ;   []
    ).

scaled(Sum, rule(Head, Body, Weight, Place)) -->
    { Share is Weight / Sum },
    [rule(Head, Body, Share, Place)].

%   The name is looked for at the first gap, as that takes a pass over all rules.

lost_name(Rules-Start, Lost) :-
    (   nonvar(Lost)
    ->  true
    ;   taken_names(Rules, Start, Names),
        helper_name(Names, lost, [lost], Lost)
    ).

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
