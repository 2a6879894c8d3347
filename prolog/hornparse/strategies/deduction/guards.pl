:- module(hornparse_deduction_guards,
          [ check_conclusion/3,         % +Inferences, +Length, +Edge
            check_new_edge/3            % +Inferences, +Guard, +Edge
          ]).
:- use_module(library(aggregate), [aggregate_all/3]).
:- use_module(library(apply), [maplist/2]).
:- use_module('../../support/errors', [raise/3]).
:- use_module('../../support/limits', [current_limit/2, within_limit/3]).
:- use_module('../../engine/unification/growth', [check_growth/4, too_many_variants/2]).
:- use_module('../machinery/cyclic_terms', [finite_term/2]).
:- use_module(edge_store, [edge_part/2, item_span/3]).

/** <module> What could keep a chart from ever being full

Categories with arguments can grow without end, and a student's rule can
conclude anything. Bundled strategies on context-free grammars skip these checks.
*/

%!  check_conclusion(+Inferences, +Length:integer, +Edge) is det.
%
%   @error `input` if the item of Edge is malformed, in a sentence of Length words.

check_conclusion(Inferences, Length, edge(_, Item, _, why(Number, _))) :-
    (   well_formed(Item, Length)
    ->  true
    ;   Inferences:inference(Number, Name, File, Line),
        finite_term(Item, Shown),
        raise(input, malformed_item(Name, Shown), file(File, Line))
    ).

%!  check_new_edge(+Inferences, +Guard, +Edge) is det.
%
%   Hold Edge to the limits `category_depth` and `variants`, which mean what they
%   mean in the engine. Guard is `guard(Grammar, Trie)`. Under the number of each
%   edge the trie has `built(From, To, Depth, Rule)`: Depth rules in a row have
%   been completed over just these words. Rule is that of the edge, or `none`.
%
%   @error `limit`

check_new_edge(Inferences, guard(Grammar, Trie), edge(Number, Item, _, Why)) :-
    item_span(Item, From, To),
    (   aggregate_all(max(Own), built_part(Trie, Why, built(From, To, Own, _)), Deepest)
    ->  Below = Deepest
    ;   Below = 0
    ),
    Why = why(Inference, Reasons),
    (   ( memberchk(rule(Rule), Reasons) ; built_part(Trie, Why, built(_, _, _, Rule)) )
    ->  true
    ;   Rule = none
    ),
    (   Item = arc(Head, _, [], _, _),
        compound(Head)
    ->  Depth is Below + 1,
        ( trie_lookup(Trie, ending(To), Count0) -> true ; Count0 = 0 ),
        Count is Count0 + 1,
        trie_update(Trie, ending(To), Count),
        (   Rule == none                % a student's own category: blame the inference
        ->  Inferences:inference(Inference, _, File, Line),
            within_limit(category_depth, Depth, file(File, Line)),
            within_limit(variants, Count, file(File, Line))
        ;   finite_term(Head, Category),
            check_growth(Grammar, Rule, Depth, Category),
            once(current_limit(variants, Most)),
            ( Count =< Most -> true ; too_many_variants(Grammar, Rule) )
        )
    ;   Depth = Below
    ),
    trie_insert(Trie, Number, built(From, To, Depth, Rule)).

built_part(Trie, Why, Built) :-
    edge_part(Why, Part),
    trie_lookup(Trie, Part, Built).

well_formed(arc(Head, Found, Wanted, From, To), Length) :-
    callable(Head),
    maplist(body, [Found, Wanted]),
    integer(From),
    integer(To),
    between(0, To, From),
    To =< Length.
well_formed(leftward(Head, Before, Found, After, From, To), Length) :-
    body(Before),
    well_formed(arc(Head, Found, After, From, To), Length).

body(Items) :-
    is_list(Items),
    maplist(item, Items).

item(Item) :-
    nonvar(Item),
    (   Item = cat(Category)
    ->  callable(Category)
    ;   Item = word(_)
    ->  true
    ;   Item = test(_, _, _)
    ).
