:- module(hornparse_normal_form,
          [ normal_grammar/2,           % +Grammar, -Normal
            table_arcs/4                % +Grammar, +Length, +Edges, -Arcs
          ]).
:- use_module(library(apply), [foldl/4, maplist/2]).
:- use_module(library(assoc),
              [assoc_to_list/2, empty_assoc/1, get_assoc/3, list_to_assoc/2, put_assoc/4]).
:- use_module(library(lists), [append/3, list_to_set/2, member/2, nth1/3, select/3]).
:- use_module('../../grammar/grammar',
              [ grammar_module/4, grammar_rule/4, grammar_start/2, new_grammar/3,
                rule_place/3, rule_probability/3
              ]).
:- use_module('../../grammar/transforms/splitting', [split_rules//3, wrap_words//2]).
:- use_module('../../grammar/derived_grammars', [derived_grammar/4]).

/** <module> CYK on any context-free grammar

CYK needs Chomsky normal form, and the user wants the trees of their own rules.
The normal form is made in two steps, and each edge is taken back through both.

    user's      s -> vp      vp -> v np pp
    binary      s -> vp      vp -> v_np pp     v_np -> v np
    normal      s -> v_np pp vp -> v_np pp     v_np -> v np

First, helper categories make each rule at most two long. Then the rules that
take no word of their own go: a mother takes over the rules of her only
daughter, or of the only one that is not empty.

The transformation `cnf` does the same, but adds up the probabilities of all
that a new rule stands for. Here it gets that of the best, so the best edge in a
cell has the probability of the user's best tree. Nor are the trees mapped back
one by one, as restore_tree/3 would: there may be billions.

The binary grammar is kept as these facts:

  - proper(Head, Body, Probability, Place): a rule that is in normal form
  - unit(Daughter, Head, Body, Probability): all of Body but Daughter can be
    empty, and Probability includes the best way for that
  - helper(Name, Body): the one rule of a helper
  - vanishing(Head, Body): all of Body can be empty
*/

%!  normal_grammar(+Grammar, -Normal) is det.
%
%   Normal is Grammar in Chomsky normal form. Each category keeps its name and
%   its sentences, but for the empty one.

normal_grammar(Grammar, Normal) :-
    derived_grammar(Grammar, normal_form, normalize, Normal).

normalize(Grammar, Normal) :-
    binary_facts(Grammar, Binary),
    findall(Head, Binary:proper(Head, _, _, _), Heads0),
    list_to_set(Heads0, Heads),
    findall(rule(Mother, Body, Probability, Place),
            ( member(Head, Heads),
              most_probable([Head-1.0], above(Binary), Mothers),
              assoc_to_list(Mothers, Pairs),
              member(Mother-Chain, Pairs),
              Binary:proper(Head, Body, Own, Place),
              Probability is Chain * Own
            ),
            All),
    best_of_each(All, Rules),
    grammar_start(Grammar, Start),
    new_grammar(Rules, [start(Start), weighted(true)], Normal).

above(Binary, _, Daughter, Mother, Probability) :-
    Binary:unit(Daughter, Mother, _, Probability).

best_of_each(All, Rules) :-
    findall(ranked(Head-Body, Probability, Rank, Rule),
            ( nth1(Rank, All, Rule), Rule = rule(Head, Body, Probability, _) ),
            Ranked),
    sort(2, @>=, Ranked, ByProbability),
    sort(1, @<, ByProbability, Best),
    sort(3, @<, Best, InOrder),
    findall(Rule, member(ranked(_, _, _, Rule), InOrder), Rules).

%   Best maps each category that can be reached from the pairs
%   Category-Probability to its highest probability. Settling the most probable
%   one first is Dijkstra's algorithm. call(Step, Settled, Category, Mother,
%   Factor) gives the next ones.

most_probable(Pairs, Step, Best) :-
    empty_assoc(Nothing),
    most_probable(Pairs, Step, Nothing, Best).

most_probable(Pairs0, Step, Best0, Best) :-
    (   sort(2, @>=, Pairs0, [Category-Probability|Others])
    ->  (   get_assoc(Category, Best0, _)
        ->  most_probable(Others, Step, Best0, Best)
        ;   put_assoc(Category, Best0, Probability, Best1),
            findall(Mother-Product,
                    ( call(Step, Best1, Category, Mother, Factor),
                      Product is Probability * Factor
                    ),
                    Pairs, Others),
            most_probable(Pairs, Step, Best1, Best)
        )
    ;   Best = Best0
    ).

binary_facts(Grammar, Binary) :-
    grammar_module(Grammar, binary_form, assert_binary(Grammar), Binary).

assert_binary(Grammar, Binary) :-
    dynamic([ Binary:proper/4, Binary:unit/4, Binary:helper/2, Binary:vanishing/2,
              Binary:mother/5
            ]),
    findall(rule(Head, Body, Probability, Place),
            ( grammar_rule(Grammar, Id, Head, Body),
              rule_probability(Grammar, Id, Probability),
              rule_place(Grammar, Id, Place)
            ),
            Rules0),
    grammar_start(Grammar, Start),
    with_helpers(wrap_words(Rules0, Start), Binary, Rules1),
    with_helpers(split_rules(Rules1, Start, is_list), Binary, Rules),
    forall(( member(rule(Head, Body, Probability, _), Rules),
             select(cat(Daughter), Body, Sisters)
           ),
           assertz(Binary:mother(Daughter, Head, Body, Sisters, Probability))),
    findall(Head-Probability, member(rule(Head, [], Probability, _), Rules), Seeds),
    most_probable(Seeds, beside_empty(Binary, _), Empty),
    forall(beside_empty(Binary, Body, Empty, Daughter, Head, Probability),
           assertz(Binary:unit(Daughter, Head, Body, Probability))),
    retractall(Binary:mother(_, _, _, _, _)),
    maplist(assert_rule(Binary, Empty), Rules).

with_helpers(Step, Binary, Rules) :-
    phrase(Step, Outputs),
    findall(Rule, member(helper(Rule, _), Outputs), Repeated),
    sort(1, @<, Repeated, Helpers),
    forall(member(rule(Name, Body, _, _), Helpers), assertz(Binary:helper(Name, Body))),
    findall(Rule, ( member(Rule, Outputs), Rule = rule(_, _, _, _) ), Rules, Helpers).

beside_empty(Binary, Body, Empty, Daughter, Head, Probability) :-
    Binary:mother(Daughter, Head, Body, Sisters, Own),
    foldl(times_empty(Empty), Sisters, Own, Probability).

times_empty(Empty, cat(Category), Probability0, Probability) :-
    get_assoc(Category, Empty, Own),
    Probability is Probability0 * Own.

assert_rule(Binary, Empty, rule(Head, Body, Probability, Place)) :-
    (   ( Body = [word(_)] ; Body = [_, _] )
    ->  assertz(Binary:proper(Head, Body, Probability, Place))
    ;   true
    ),
    (   foldl(times_empty(Empty), Body, 1, _)
    ->  assertz(Binary:vanishing(Head, Body))
    ;   true
    ).

%!  table_arcs(+Grammar, +Length:integer, +Edges:list, -Arcs:list) is det.
%
%   Arcs are the complete arcs of Grammar that the Edges of its normal form
%   stand for. The normal form has no empty constituents, so those are added at
%   each position up to Length. An edge that stands for nothing stays as it is.

table_arcs(Grammar, Length, Edges, Arcs) :-
    binary_facts(Grammar, Binary),
    findall(Edge-true, member(Edge, Edges), Pairs),
    list_to_assoc(Pairs, Table),
    findall(arc(Head, Body, [], From, To),
            ( (   member(arc(Head, Normal, [], From, To), Edges),
                  (   origin(Binary, Table, arc(Head, Normal, [], From, To), Short)
                  *-> true
                  ;   Short = Normal
                  )
              ;   Binary:vanishing(Head, Short),
                  between(0, Length, From),
                  To = From
              ),
              \+ Binary:helper(Head, _),
              without_helpers(Short, Binary, Body)
            ),
            Repeated),
    sort(Repeated, Arcs).

%   A mother that took over a rule has its edge because her daughter has.

origin(Binary, Table, arc(Head, Normal, [], From, To), Body) :-
    (   Binary:proper(Head, Normal, _, _),
        Body = Normal
    ;   Binary:unit(Daughter, Head, Body, _),
        get_assoc(arc(Daughter, Normal, [], From, To), Table, _)
    ).

without_helpers([], _, []).
without_helpers([Item|Items0], Binary, Body) :-
    (   Item = cat(Name),
        Binary:helper(Name, Inner)
    ->  append(Inner, Items0, Items),
        without_helpers(Items, Binary, Body)
    ;   Body = [Item|Rest],
        without_helpers(Items0, Binary, Rest)
    ).
