:- module(hornparse_generation_expanding,
          [ new_search/4,               % +Grammar, +Table, +Order, -Search
            expansion/5,                % +Search, +Category, +Length, +Fuel, -Words
            closed_words/3              % +Grammar, +Words0, -Words
          ]).
:- set_prolog_flag(optimise, true).
:- use_module(library(apply), [include/3, maplist/2, maplist/3, partition/4]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module(library(pairs), [pairs_values/2]).
:- use_module('../../grammar/backbone', [backbone_symbol/2]).
:- use_module('../../grammar/goals', [goal_box/2, run_goal/3]).
:- autoload('../../grammar/dcg/source_rules', [source_token/3]).
:- autoload('../../grammar/tokens', [token_word/3]).
:- use_module('../../grammar/grammar',
              [grammar_property/2, grammar_rule/4, grammar_word/2, rule_probability/3]).
:- use_module(lengths, [symbol_lengths/3, sum_lengths/4, length_in/2]).
:- use_module(short_categories, [short_categories/2]).

/** <module> Top-down generation of a given number of words

This is how a DCG runs backwards: unification carries agreement, and goals run
where they stand. Each category is told how many words to make, so left
recursion does no harm.
*/

%!  new_search(+Grammar, +Table, +Order, -Search) is det.
%
%   Search is `search(Grammar, Plans, Order, Short, Outcomes)`. Order is
%   `written` or `random`. Argument I of Plans has, for each suffix of the body
%   of rule I, the lengths of its first item and of all of it:
%   `plan(Own, Whole, Rest)`. Short is from short_categories/2. Outcomes is a
%   trie that learns which calls fail.

new_search(Grammar, Table, Order, search(Grammar, Plans, Order, Short, Outcomes)) :-
    findall(Plan, ( grammar_rule(Grammar, _, _, Body), plan(Body, Table, Plan) ),
            List),
    compound_name_arguments(Plans, array, List),
    short_categories(Grammar, Short),
    trie_new(Outcomes).

plan([], _, plan(1, 1, none)).
plan([Item|Items], Table, plan(Own, Whole, Rest)) :-
    plan(Items, Table, Rest),
    item_lengths(Item, Table, Own),
    Rest = plan(_, Later, _),
    sum_lengths(Table, Own, Later, Whole).

item_lengths(word(_), _, 2).
item_lengths(goal(_), _, 1).
item_lengths(control(_, _), _, 0).      % in a rule that is never reached
item_lengths(cat(Category), Table, Lengths) :-
    backbone_symbol(Category, Symbol),
    symbol_lengths(Table, Symbol, Lengths).

%!  expansion(+Search, +Category, +Length, +Fuel, -Words:list) is nondet.
%
%   Words are Length words that form a Category; they may come many times.
%   Each step takes 1 from the mutable `fuel(Steps)`, and at 0 `out_of_fuel`
%   is thrown.

expansion(Search, Category, Length, Fuel, Words) :-
    may_span(Search, cat(Category), Length),
    category(Category, Length, [], Search, Fuel, Open, []),
    Search = search(Grammar, _, _, _, _),
    closed_words(Grammar, Open, Words).

%   Above has the calls that span the same words. One that has recurred there
%   is going round a cycle, and so is a very long chain of them.

category(Category, Length, Above, Search, Fuel, Words, Rest) :-
    burn(Fuel),
    variant_sha1(Length-Category, Call),
    Search = search(_, _, _, _, Outcomes),
    \+ trie_lookup(Outcomes, Call, failed),
    \+ circling(Call, Above),
    (   rule(Search, Category, Length, Id, Body, Plan),
        parts(Body, Plan, Length, Search, Parts, Words, Rest),
        burn(Fuel),
        scheduled(Search, Parts, Schedule),
        maplist(part(parent(Id, Body, Length, [Call|Above]), Search, Fuel), Schedule)
    *-> trie_update(Outcomes, Call, met)
    ;   Above == [],                    % else it may be the cycle that failed
        \+ trie_lookup(Outcomes, Call, _),
        trie_insert(Outcomes, Call, failed),
        fail
    ).

burn(Fuel) :-
    arg(1, Fuel, Steps0),
    (   Steps0 > 0
    ->  Steps is Steps0 - 1,
        nb_setarg(1, Fuel, Steps)
    ;   throw(out_of_fuel)
    ).

circling(Call, Above) :-
    (   include(==(Call), Above, [_, _|_])
    ->  true
    ;   length(Above, Depth),
        Depth > 200
    ).

rule(search(Grammar, Plans, Order, _, _), Category, Length, Id, Body, Plan) :-
    (   Order == random
    ->  findall(Time-Id,
                ( fitting_rule(Grammar, Plans, Category, Length, Id, _, _),
                  rule_probability(Grammar, Id, Probability),
                  Probability > 0,
                  Time is -log(random_float) / Probability
                ),
                Race),
        in_order(Race, Id)
    ;   true
    ),
    fitting_rule(Grammar, Plans, Category, Length, Id, Body, Plan).

fitting_rule(Grammar, Plans, Category, Length, Id, Body, Plan) :-
    grammar_rule(Grammar, Id, Category, Body),
    arg(Id, Plans, Plan),
    Plan = plan(_, Lengths, _),
    getbit(Lengths, Length) =:= 1,
    acyclic_term(Category).

in_order(Pairs, Value) :-
    keysort(Pairs, Sorted),
    pairs_values(Sorted, Values),
    member(Value, Values).

%   Share out the words among the items: Length-part(Item, Words, Rest).

parts([], _, _, _, [], Words, Words).
parts([Item|Items], plan(Own, _, Later), Length, Search,
      [Share-part(Item, Words0, Words1)|Parts], Words0, Words) :-
    share(Search, Own, Later, Length, Share),
    may_span(Search, Item, Share),
    Left is Length - Share,
    parts(Items, Later, Left, Search, Parts, Words1, Words).

may_span(Search, Item, Length) :-
    (   Item = cat(Category),
        Length =< 1
    ->  Search = search(_, _, _, Short, _),
        \+ \+ Short:spans(Category, Length)
    ;   true
    ).

%   Short parts go first: they fail soonest, and narrow down the long ones.
%   A DCG's goals may depend on the order, and computed features come last.

scheduled(Search, Parts, Schedule) :-
    (   Search = search(Grammar, _, _, _, _),
        grammar_property(Grammar, program(_))
    ->  Schedule = Parts
    ;   partition(is_goal, Parts, Goals, Others),
        keysort(Others, Sorted),
        append(Sorted, Goals, Schedule)
    ).

is_goal(_-part(goal(_), _, _)).

part(Parent, Search, Fuel, Length-part(Item, Words, Rest)) :-
    item(Item, Length, Parent, Search, Fuel, Words, Rest).

share(search(_, _, Order, _, _), Own, plan(_, Later, _), Length, Share) :-
    (   Order == random
    ->  findall(Key-Share,
                ( fitting_share(Own, Later, Length, Share), Key is random_float ),
                Pairs),
        in_order(Pairs, Share)
    ;   fitting_share(Own, Later, Length, Share)
    ).

fitting_share(Own, Later, Length, Share) :-
    Possible is Own /\ (2 << Length - 1),
    length_in(Possible, Share),
    getbit(Later, Length - Share) =:= 1.

item(word(Word), _, _, _, _) --> [Word].
item(goal(Goal), _, parent(Id, Body, _, _), search(Grammar, _, Order, _, _), Fuel) -->
    { solution(Order, Goal, open_goal(Grammar, Id, Body, Goal)),
      burn(Fuel)
    }.
item(cat(Category), Length, parent(_, _, Whole, Calls), Search, Fuel) -->
    { Length =:= Whole -> Above = Calls ; Above = [] },
    category(Category, Length, Above, Search, Fuel).

%   A goal may have endless solutions, so they are shuffled a batch at a time.

solution(written, _, Call) :-
    call(Call).
solution(random, Goal, Call) :-
    findnsols(1000, Key-Goal, ( call(Call), Key is random_float ), Pairs),
    in_order(Pairs, Goal).

%   A goal that looks a word up binds it. One that can only test a word is
%   tried on the grammar's words and on the digits.

open_goal(Grammar, Id, Body, Goal) :-
    term_variables(Goal, Variables),
    include(word_of(Body), Variables, Open),
    (   Open == []
    ->  run_goal(Grammar, Id, Goal)
    ;   catch(run_goal(Grammar, Id, Goal),
              error(hornparse(grammar, goal_error(_, _)), _),
              fail)
    *-> true
    ;   maplist(some_token(Grammar), Open),
        run_goal(Grammar, Id, Goal)
    ).

word_of(Body, Variable) :-
    member(word(Word), Body),
    Word == Variable,
    !.

some_token(Grammar, Token) :-
    some_word(Grammar, Word),
    source_token(Grammar, Word, Token).

some_word(Grammar, Word) :-
    (   grammar_word(Grammar, Word)
    ;   sub_atom('1234567890', _, 1, _, Word),
        \+ grammar_word(Grammar, Word)
    ).

%!  closed_words(+Grammar, +Words0:list, -Words:list(atom)) is nondet.
%
%   Fill the places in Words0 that take any word.

closed_words(Grammar, Words0, Words) :-
    maplist(closed_word(Grammar), Words0, Words).

closed_word(Grammar, Word0, Word) :-
    (   var(Word0)
    ->  some_word(Grammar, Word0),
        Word = Word0
    ;   atom(Word0)
    ->  Word = Word0
    ;   term_variables(Word0, Open),
        maplist(some_word(Grammar), Open),
        goal_box(Grammar, Box),
        token_word(Box, Word0, Word)
    ).
