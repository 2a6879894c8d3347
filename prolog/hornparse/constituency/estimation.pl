:- module(hornparse_estimation,
          [ model_rules/3,              % +Model, +Level, -Rules
            model_symbol/3,             % +Model, +Number, -Symbol
            without_ancestors/3,        % ?Symbol, ?Above, ?General
            summed/2,                   % +Pairs, -Sums
            total/2                     % +Pairs, -Total
          ]).
:- set_prolog_flag(optimise, true).
:- use_module(library(apply), [foldl/4, maplist/3]).
:- use_module(library(assoc), [ord_list_to_assoc/2, get_assoc/3]).
:- use_module(library(lists), [append/3, member/2, sum_list/2]).
:- use_module(library(pairs), [group_pairs_by_key/2, pairs_values/2]).
:- use_module(model, [model_term/2]).

/** <module> From the counts of rules to their probabilities

Without smoothing a probability is a relative frequency. But marking phrases
with their parents spreads the counts thin: a shape of NP that was seen only
under VP would be impossible under PP. So with smoothing, each symbol also takes
a share of the rules that it has under any ancestors. The share is larger for a
symbol that was seen seldom, or with many different rules (Witten and Bell 1991).
*/

%!  model_rules(+Model, +Level, -Rules:list) is det.
%
%   Rules has Head-Bodies for each symbol of the grammar at Level that has
%   rules, in order. Bodies are pairs of a list of symbols and a probability.

model_rules(Model, Level, Rules) :-
    findall(Head-Bodies, counted_rules(Model, Level, Head, Bodies), Unsorted),
    keysort(Unsorted, Counted),
    (   model_term(Model, smoothing(true))
    ->  smoothed_rules(Counted, Rules)
    ;   maplist(normalized_bodies, Counted, Rules)
    ).

counted_rules(Model, Level, Head, Bodies) :-
    model_term(Model, productions(Level, Number, Counts)),
    model_symbol(Model, Number, Head),
    maplist(named_body(Model), Counts, Bodies).

named_body(Model, Numbers-Count, Body-Count) :-
    maplist(model_symbol(Model), Numbers, Body).

%!  model_symbol(+Model, +Number:integer, -Symbol) is det.
%
%   Symbol is the annotated symbol that Model stores as Number.

model_symbol(Model, Number, Symbol) :-
    once(model_term(Model, symbol(Number, Stored))),
    Symbol = Stored.

normalized_bodies(Head-Weights, Head-Bodies) :-
    total(Weights, Total),
    scaled(Weights, 1.0 / Total, Bodies).

scaled(Pairs, Expression, Scaled) :-
    Factor is Expression,
    maplist(scaled_pair(Factor), Pairs, Scaled).

scaled_pair(Factor, Key-Weight, Key-Scaled) :-
    Scaled is Factor * Weight.

%!  without_ancestors(?Symbol, ?Above:list, ?General) is semidet.
%
%   Symbol is General with the marks of the ancestors Above.

without_ancestors(marked(Category, Above-Marks), Above, marked(Category, []-Marks)).
without_ancestors(hidden(part(Phrase, Head, Side, Sisters)), Above,
                  hidden(part(General, Head, Side, Sisters))) :-
    without_ancestors(Phrase, Above, General).

%   Borrowed rules can lead to parts of a phrase that were never seen under these
%   ancestors, so the grammar is grown from the phrases down.

smoothed_rules(Counted, Rules) :-
    ord_list_to_assoc(Counted, Own),
    findall(General-Pair, general_rule(Counted, General, Pair), Unsorted),
    keysort(Unsorted, Sorted),
    group_pairs_by_key(Sorted, Groups),
    maplist(pooled, Groups, Pools),
    ord_list_to_assoc(Pools, Pooled),
    findall(Head, member(Head-_, Counted), Heads),
    setup_call_cleanup(trie_new(Seen),
                       foldl(grow(Own, Pooled, Seen), Heads, Grown, []),
                       trie_destroy(Seen)),
    keysort(Grown, Rules).

general_rule(Counted, General, Body-Count) :-
    member(Head-Bodies, Counted),
    without_ancestors(Head, Above, General),
    Above \== [],
    member(Own-Count, Bodies),
    maplist(part_under(Above), Own, Body).

part_under(Above, Symbol, General) :-
    (   ( nonvar(Symbol) -> Symbol = hidden(_) ; General = hidden(_) )
    ->  without_ancestors(Symbol, Above, General)
    ;   Symbol = General
    ).

pooled(General-Pairs, General-Bodies) :-
    summed(Pairs, Counts),
    normalized_bodies(General-Counts, _-Bodies).

grow(Own, Pooled, Seen, Head) -->
    (   { trie_insert(Seen, Head) }
    ->  { ( get_assoc(Head, Own, Counts) -> true ; Counts = [] ),
          borrowed(Pooled, Head, Counts, Borrowed),
          append(Counts, Borrowed, Weights0),
          summed(Weights0, Weights),
          normalized_bodies(Head-Weights, Rules),
          findall(Part, ( member(Body-_, Borrowed), member(Part, Body), Part = hidden(_) ),
                  Parts)
        },
        [Rules],
        foldl(grow(Own, Pooled, Seen), Parts)
    ;   []
    ).

%   A borrowed rule that would be very unlikely is not worth its time.

borrowed(Pooled, Head, Counts, Borrowed) :-
    (   without_ancestors(Head, Above, General),
        get_assoc(General, Pooled, Pool)
    ->  length(Counts, Kinds),
        total(Counts, Total),
        Weight is 2 * max(Kinds, 1),
        findall(Body-Share,
                ( member(Shape-Probability, Pool),
                  Share is Weight * Probability,
                  ( Total =:= 0 -> true ; Share > (Total + Weight) / 2000 ),
                  maplist(part_under(Above), Body, Shape)
                ),
                Borrowed)
    ;   Borrowed = []
    ).

%!  summed(+Pairs:list(pair), -Sums:list(pair)) is det.
%
%   Sums has each key of Pairs once, in order, with the sum of its values.

summed(Pairs, Sums) :-
    keysort(Pairs, Sorted),
    group_pairs_by_key(Sorted, Groups),
    maplist(group_sum, Groups, Sums).

group_sum(Key-Values, Key-Sum) :-
    sum_list(Values, Sum).

%!  total(+Pairs:list(pair), -Total:number) is det.
%
%   Total is the sum of the values.

total(Pairs, Total) :-
    pairs_values(Pairs, Values),
    sum_list(Values, Total).
