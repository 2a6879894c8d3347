:- module(hornparse_weights,
          [ merge_duplicates/2,         % +Rules0, -Rules
            checked_probabilities/3     % +Rules0, +Options, -Rules
          ]).
:- autoload(library(apply), [maplist/3]).
:- autoload(library(assoc), [ord_list_to_assoc/2, get_assoc/3]).
:- use_module(library(lists), [member/2, sum_list/2]).
:- autoload(library(pairs), [group_pairs_by_key/2]).
:- use_module('../support/errors', [raise/3]).

/** <module> Repeated rules and rule probabilities

The two checks that new_grammar/3 makes of a list of `rule/4` terms.
*/

%!  merge_duplicates(+Rules0:list, -Rules:list) is det.
%
%   Keep the first of rules that differ only in their variables, because a
%   count is of distinct trees. It gets the sum of their probabilities.

merge_duplicates(Rules0, Rules) :-
    setup_call_cleanup(
        ( trie_new(Seen), trie_new(Added) ),
        ( first_copies(Rules0, Seen, Added, Firsts),
          (   trie_gen(Added, _, _)
          ->  maplist(with_copies(Added), Firsts, Rules)
          ;   Rules = Firsts
          )
        ),
        ( trie_destroy(Seen), trie_destroy(Added) )).

%   A trie finds a term whatever its variables are called, and in a time that does
%   not grow with the grammar. Seen has the rules so far, and Added the weight of
%   each rule's later copies.

first_copies([], _, _, []).
first_copies([Rule|Rules], Seen, Added, Firsts) :-
    Rule = rule(Head, Body, Weight, _),
    (   trie_insert(Seen, Head-Body, true)
    ->  Firsts = [Rule|Later]
    ;   Firsts = Later,
        (   Weight == none
        ->  true
        ;   ( trie_lookup(Added, Head-Body, Before) -> true ; Before = 0 ),
            Sum is Before + Weight,
            trie_update(Added, Head-Body, Sum)
        )
    ),
    first_copies(Rules, Seen, Added, Later).

with_copies(Added, rule(Head, Body, Own, Place), rule(Head, Body, Weight, Place)) :-
    (   trie_lookup(Added, Head-Body, More)
    ->  Weight is Own + More
    ;   Weight = Own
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
