:- module(hornparse_grammar_facts,
          [ grammar_fact/1,             % @Term
            fact_orders/2,              % +Terms, -Orders
            fact_statements//3,         % +Orders, +Fact, +Place
            rule_fact/4                 % ?Fact, ?Head, ?Expansion, ?Probability
          ]).
:- use_module(library(apply), [foldl/4]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module(library(assoc), [ord_list_to_assoc/2, get_assoc/3]).
:- use_module('../../support/errors', [raise/3]).
:- use_module(dcg_grammar, [word_items/3, category/2]).

/** <module> Grammars written as Prolog facts

    rule(s, [np, vp]).          rule(s, [np, vp], 0.8).
    rule(pp, [[of], np]).       % a word inside a rule
    word(d, [all, the]).        word(d, [the], 1.0).
    lex(the, d).
    start(s).
*/

%!  grammar_fact(@Term) is semidet.
%
%   Term has the name and arity of one of these facts.

grammar_fact(Term) :-
    compound(Term),
    \+ \+ ( rule_fact(Term, _, _, _) ; entry_fact(Term, _, _, _, _) ; Term = start(_) ).

%!  fact_orders(+Terms:list, -Orders:list) is det.
%
%   Orders says which argument is the category in the `word` and `lex` facts
%   among Terms, which are pairs Clause-Place.

fact_orders(Terms, [word-Word, lex-Lex]) :-
    used_categories(Terms, Used),
    argument_order(word, category_first, Terms, Used, Word),
    argument_order(lex, word_first, Terms, Used, Lex).

%!  fact_statements(+Orders, +Fact, +Place)// is det.
%
%   The statement that a grammar_fact/1 makes.

fact_statements(Orders, Fact, Place) -->
    (   { rule_fact(Fact, Head, Expansion, Probability) }
    ->  rule(Head, Expansion, Probability, Place)
    ;   { entry_fact(Fact, Name, First, Second, Probability) }
    ->  { memberchk(Name-Order, Orders),
          entry(Order, First, Second, Category, Words),
          category(Category, Place),
          word_items(Words, Place, Body)
        },
        [rule(Category, Body, Probability, Place)]
    ;   { Fact = start(Start), callable(Start) }
    ->  [start(Start, Place)]
    ;   [clause(Fact, Place)]
    ).

%!  rule_fact(?Fact, ?Head, ?Expansion, ?Probability) is nondet.
%
%   Fact is a phrase rule with these parts. Probability may be `none`.

rule_fact(rule(Head, Expansion), Head, Expansion, none).
rule_fact(rule(Head, Expansion, Probability), Head, Expansion, Probability).

entry_fact(word(A, B), word, A, B, none).
entry_fact(word(A, B, Probability), word, A, B, Probability).
entry_fact(lex(A, B), lex, A, B, none).

rule(Head, Expansion, Probability, Place) -->
    { items(Expansion, Place, Body) },
    (   { is_list(Head) }
    ->  { items(Head, Place, Left) },
        [rewriting(Left, Body, Place)]
    ;   { category(Head, Place) },
        [rule(Head, Body, Probability, Place)]
    ).

items(Expansion, Place, Items) :-
    (   is_list(Expansion)
    ->  foldl(item(Place), Expansion, Items, [])
    ;   raise(grammar, list_expected(Expansion), Place)
    ).

item(Place, Symbol, Items, Rest) :-
    (   is_list(Symbol)
    ->  word_items(Symbol, Place, Words),
        append(Words, Rest, Items)
    ;   category(Symbol, Place),
        Items = [cat(Symbol)|Rest]
    ).

entry(Order, First, Second, Category, Words) :-
    (   is_list(Second)
    ->  Category-Words = First-Second
    ;   is_list(First)
    ->  Category-Words = Second-First
    ;   Order == category_first
    ->  Category-Words = First-[Second]
    ;   Category-Words = Second-[First]
    ).

%   Books disagree on word(d, the) and word(the, d). The argument that names
%   categories of the rules more often is the category.

argument_order(Name, Default, Terms, Used, Order) :-
    findall(Vote,
            ( member(Term-_, Terms),
              nonvar(Term),
              entry_fact(Term, Name, First, Second, _),
              (   used(First, Used),
                  Vote = 1
              ;   used(Second, Used),
                  Vote = -1
              )
            ),
            Votes),
    foldl(plus, Votes, 0, Sum),
    (   Sum > 0
    ->  Order = category_first
    ;   Sum < 0
    ->  Order = word_first
    ;   Order = Default
    ).

used(Symbol, Used) :-
    callable(Symbol),
    functor(Symbol, Name, _),
    get_assoc(Name, Used, _).

used_categories(Terms, Used) :-
    findall(Name-used,
            ( member(Term-_, Terms),
              nonvar(Term),
              rule_fact(Term, _, Expansion, _),
              is_list(Expansion),
              member(Symbol, Expansion),
              callable(Symbol),
              functor(Symbol, Name, _)
            ),
            Pairs),
    sort(Pairs, Sorted),
    ord_list_to_assoc(Sorted, Used).
