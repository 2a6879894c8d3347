:- module(hornparse_cyk_cells,
          [ with_best_costs/3,          % +Grammar, +Events0, -Events
            edge_cells/2                % +Edges, -Cells
          ]).
:- use_module(library(aggregate), [aggregate_all/3]).
:- use_module(library(apply), [foldl/4, maplist/3]).
:- use_module(library(assoc), [empty_assoc/1, get_assoc/3, put_assoc/4]).
:- use_module(library(lists), [member/2]).
:- use_module(library(pairs), [group_pairs_by_key/2]).
:- use_module('../../grammar/grammar', [grammar_rule/4, rule_probability/3]).

/** <module> The cells of CYK's triangle, and the best probability in each

This is Viterbi's algorithm over the edges that CYK has found. From short to
long, an edge gets the probability of its rule times that of its best two
daughters. A _cost_ is minus the logarithm of a probability.
*/

%!  with_best_costs(+Grammar, +Events0:list, -Events:list) is det.
%
%   Events are those of a CYK parser, where each edge that had no cost has
%   `best(Cost)` for its best derivation. Grammar is in Chomsky normal form.

with_best_costs(Grammar, Events0, Events) :-
    maplist(open_cost, Events0, Events),
    foldl(sized_edge, Events, Pairs, []),
    keysort(Pairs, ShortFirst),
    empty_assoc(Nothing),
    foldl(price(Grammar), ShortFirst, Nothing, _).

open_cost(Event0, Event) :-
    (   Event0 = found(Number, Arc, none, Why)
    ->  Event = found(Number, Arc, _, Why)
    ;   Event = Event0
    ).

sized_edge(Event, Pairs0, Pairs) :-
    (   Event = found(_, arc(Head, Body, _, From, To), Cost, _),
        var(Cost)
    ->  Size is To - From,
        Pairs0 = [Size-priced(Head, Body, From, To, Cost)|Pairs]
    ;   Pairs0 = Pairs
    ).

%   Best maps Category-From-To to its lowest cost so far.

price(Grammar, _-priced(Head, Body, From, To, Price), Best0, Best) :-
    (   grammar_rule(Grammar, Id, Head, Body),
        aggregate_all(min(Sum), daughters_cost(Body, From, To, Best0, Sum), Below)
    ->  rule_probability(Grammar, Id, Probability),
        ( Probability > 0 -> Cost is Below - log(Probability) ; Cost = 1.0e9 ),
        Price = best(Cost),
        (   get_assoc(Head-From-To, Best0, Known),
            Known =< Cost
        ->  Best = Best0
        ;   put_assoc(Head-From-To, Best0, Cost, Best)
        )
    ;   Price-Best = none-Best0
    ).

daughters_cost([word(_)], _, _, _, 0.0).
daughters_cost([cat(Left), cat(Right)], From, To, Best, Sum) :-
    between(From, To, Middle),
    get_assoc(Left-From-Middle, Best, LeftCost),
    get_assoc(Right-Middle-To, Best, RightCost),
    Sum is LeftCost + RightCost.

%!  edge_cells(+Edges:list, -Cells:list) is det.
%
%   Cells has `cell(From, To, Entries)` for each span with a complete one among
%   the Edges of a trace, the shortest first. An entry is Category-LogProbability,
%   with the highest figure of the category's edges, or `none`.

edge_cells(Edges, Cells) :-
    findall(span(Size, From, To)-(Head-Log),
            ( member(edge(_, _, _, dotted(Head, [], _, []), From, To, _, _, Log), Edges),
              Size is To - From
            ),
            Pairs),
    keysort(Pairs, Sorted),
    group_pairs_by_key(Sorted, Groups),
    maplist(cell, Groups, Cells).

cell(span(_, From, To)-All, cell(From, To, Entries)) :-
    sort(2, @>=, All, BestFirst),
    sort(1, @<, BestFirst, Entries).
