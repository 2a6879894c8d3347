:- module(hornparse_table_growth,
          [ check_call/6,               % +Grammar, +Seen, +Rule, +Category, +At, +Depth
            check_answer/6              % +Grammar, +Seen, +Rule, +Category, +From, +To
          ]).
:- use_module(library(aggregate), [aggregate_all/3]).
:- use_module(library(apply), [maplist/2]).
:- use_module(library(lists), [select/3]).
:- use_module('../../support/limits', [current_limit/2]).
:- use_module('../../grammar/grammar', [grammar_rule/4]).
:- use_module('../../engine/unification/growth', [check_growth/4, too_many_variants/2]).
:- use_module('../machinery/hazards', [nullable_item/2]).

/** <module> Stopping tables that grow without end

Tabling ends if there are only so many different calls and answers. The rule
`n(s(X)) --> n(X)` makes ever new answers, and `n(X) --> n(s(X))` ever new calls.
Both are held to the engine's limits: `category_depth` for the rules in a row that
take no word, and `variants` for the different categories at one position.

Seen is a trie, which is empty at the start of a run.
*/

%!  check_call(+Grammar, +Seen, +Rule, +Category, +At:integer, +Depth:integer) is det.
%
%   Rule is tried for Category, as the last of Depth nested calls at position At.
%
%   @error `limit`

check_call(Grammar, Seen, Rule, Category, At, Depth) :-
    (   trie_insert(Seen, called(At, Category), 0)
    ->  within_limits(Grammar, Seen, Rule, Category, calls(At), Depth)
    ;   true
    ).

%!  check_answer(+Grammar, +Seen, +Rule, +Category, +From:integer, +To:integer) is det.
%
%   Rule has found Category over From-To. A table does not say from which
%   daughters, so the depth is that of the deepest earlier answer over the same
%   words that could be the only daughter with any.
%
%   @error `limit`

check_answer(Grammar, Seen, Rule, Category, From, To) :-
    (   trie_lookup(Seen, found(From, To, Category), _)
    ->  true
    ;   (   aggregate_all(max(Own),
                          ( grammar_rule(Grammar, Rule, Category, Body),
                            select(cat(Daughter), Body, Sisters),
                            maplist(nullable_item(Grammar), Sisters),
                            trie_gen(Seen, found(From, To, Daughter), Own)
                          ),
                          Below)
        ->  Depth is Below + 1
        ;   Depth = 1
        ),
        trie_insert(Seen, found(From, To, Category), Depth),
        within_limits(Grammar, Seen, Rule, Category, answers(To), Depth)
    ).

within_limits(Grammar, Seen, Rule, Category, Tally, Depth) :-
    check_growth(Grammar, Rule, Depth, Category),
    ( trie_lookup(Seen, Tally, Count0) -> true ; Count0 = 0 ),
    Count is Count0 + 1,
    trie_update(Seen, Tally, Count),
    once(current_limit(variants, Most)),
    ( Count =< Most -> true ; too_many_variants(Grammar, Rule) ).
