:- module(hornparse_weights,
          [ merge_duplicates/2,         % +Rules0, -Rules
            checked_probabilities/3     % +Rules0, +Options, -Rules
          ]).
:- autoload(library(apply), [foldl/4, maplist/3]).
:- autoload(library(assoc), [ord_list_to_assoc/2, get_assoc/3]).
:- use_module(library(lists), [member/2, same_length/2, sum_list/2]).
:- autoload(library(pairs), [group_pairs_by_key/2, pairs_values/2]).
:- use_module('../support/errors', [raise/3]).

/** <module> Repeated rules and rule probabilities

The two checks that new_grammar/3 makes of a list of `rule/4` terms.
*/

%!  merge_duplicates(+Rules0:list, -Rules:list) is det.
%
%   Keep the first of rules that differ only in their variables, because a
%   count is of distinct trees. It gets the sum of their probabilities.

merge_duplicates(Rules0, Rules) :-
    keyed(Rules0, 1, Keyed),
    sort(1, @<, Keyed, Distinct),
    (   same_length(Distinct, Keyed)
    ->  Rules = Rules0
    ;   keysort(Keyed, Sorted),
        group_pairs_by_key(Sorted, Groups),
        maplist(merged, Groups, Numbered),
        keysort(Numbered, InOrder),
        pairs_values(InOrder, Rules)
    ).

%   Rules are sorted by a key that is equal just for repetitions. A hash leads
%   the key, because integers compare fastest. term_hash/2 gives none for a rule
%   with variables.

keyed([], _, []).
keyed([Rule|Rules], Number, [Key-(Number-Rule)|Keyed]) :-
    Rule = rule(Head, Body, _, _),
    term_hash(Head-Body, Hash),
    (   var(Hash)
    ->  variant_sha1(Head-Body, Key)
    ;   Key = key(Hash, Head, Body)
    ),
    Next is Number + 1,
    keyed(Rules, Next, Keyed).

merged(_-[Number-First|Copies], Number-Rule) :-
    foldl(add_weight, Copies, First, Rule).

add_weight(_-rule(_, _, Weight, _), rule(Head, Body, Sum0, Place),
           rule(Head, Body, Sum, Place)) :-
    (   Weight == none
    ->  Sum = none
    ;   Sum is Sum0 + Weight
    ).

%!  checked_probabilities(+Rules0:list, +Options:list, -Rules:list) is det.
%
%   Either no rule has a probability, or all have, and those of a category
%   sum to 1 within 0.01. For Options see new_grammar/3.

checked_probabilities(Rules0, Options, Rules) :-
    (   member(rule(_, _, Probability, _), Rules0),
        Probability \== none
    ->  maplist(head_weight, Rules0, Pairs),
        (   memberchk(weighted(true), Options)
        ->  Rules = Rules0
        ;   keysort(Pairs, Sorted),
            group_pairs_by_key(Sorted, Groups),
            maplist(group_sum, Groups, SumPairs),
            ord_list_to_assoc(SumPairs, Sums),
            (   memberchk(normalize(true), Options)
            ->  Mode = normalize
            ;   Mode = check
            ),
            maplist(summing_to_one(Mode, Sums), Rules0, Rules)
        )
    ;   Rules = Rules0
    ).

head_weight(rule(Head, Body, Weight, Place), Name-Weight) :-
    (   Weight == none
    ->  raise(grammar, missing_probability(rule(Head, Body)), Place)
    ;   number(Weight),
        Weight >= 0,
        Weight < inf
    ->  functor(Head, Name, _)
    ;   raise(grammar, bad_probability(Weight), Place)
    ).

group_sum(Name-Weights, Name-Sum) :-
    sum_list(Weights, Sum).

summing_to_one(Mode, Sums, rule(Head, Body, Weight, Place),
               rule(Head, Body, Probability, Place)) :-
    functor(Head, Name, _),
    get_assoc(Name, Sums, Sum),
    (   Mode == normalize,
        Sum > 0
    ->  Probability is Weight / float(Sum)
    ;   abs(Sum - 1) < 0.010001
    ->  Probability is float(Weight)
    ;   raise(grammar, probability_sum(Name, Sum), Place)
    ).
