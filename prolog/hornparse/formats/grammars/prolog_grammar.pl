:- module(hornparse_prolog_grammar,
          [ prolog_statements/2         % +Terms, -Statements
          ]).
:- encoding(utf8).
:- use_module(library(apply), [exclude/3, foldl/4, maplist/3, partition/4]).
:- use_module(library(occurs), [sub_term/2]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module(library(assoc), [ord_list_to_assoc/2, get_assoc/3]).
:- use_module('../../support/errors', [raise/3]).
:- use_module(dcg_grammar, [dcg_statements//2, word_items/3, category/2]).

/** <module> Grammars written as Prolog facts

    rule(s, [np, vp]).          rule(s, [np, vp], 0.8).
    rule(pp, [[of], np]).       % a word inside a rule
    word(d, [all, the]).        word(d, [the], 1.0).
    lex(the, d).
    start(s).

DCG rules may stand among them.
*/

%!  prolog_statements(+Terms:list, -Statements:list) is det.
%
%   Terms come from prolog_terms/3, and Statements are as read_statements/2
%   describes them. The first phrase rule gives the default start symbol,
%   even if the lexicon stands above it.

prolog_statements(AllTerms, Statements) :-
    findall(Name/Arity, called_fact(AllTerms, Name, Arity), Found),
    sort(Found, Called),
    partition(helper(Called), AllTerms, Helpers, Terms),
    findall(clause(Clause, Place), member(Clause-Place, Helpers), Clauses),
    used_categories(Terms, Used),
    argument_order(word, category_first, Terms, Used, Word),
    argument_order(lex, word_first, Terms, Used, Lex),
    (   member(Term-_, Terms),
        nonvar(Term),
        ( Term = (_ --> _) ; rule_fact(Term, _, _, _) )
    ->  (   rule_fact(Term, Head, _, _),
            callable(Head)
        ->  functor(Head, Name, Arity),
            functor(Start, Name, Arity),
            Statements = [default_start(Start)|Statements1]
        ;   Statements = Statements1
        )
    ;   Statements = Statements1
    ),
    foldl(statements([word-Word, lex-Lex]), Terms, Statements0, Clauses),
    (   memberchk(rule('ε', _, _, _), Statements0)
    ->  Statements1 = Statements0
    ;   maplist(without_epsilon, Statements0, Statements1)
    ),
    check_hand_written(Statements1).

without_epsilon(Statement0, Statement) :-
    (   Statement0 = rule(Head, Body0, Probability, Place)
    ->  exclude(==(cat('ε')), Body0, Body),
        Statement = rule(Head, Body, Probability, Place)
    ;   Statement = Statement0
    ).

%   np([john|Rest], Rest) is a rule to Prolog, but no parser here can read it.

check_hand_written(Statements) :-
    (   findall(Name/Arity-Place,
                ( member(clause(Clause, Place), Statements),
                  ( Clause = (Head :- _) -> true ; Head = Clause ),
                  compound(Head),
                  functor(Head, Name, Arity),
                  Arity >= 2
                ),
                Defined0),
        sort(1, @<, Defined0, Defined),
        member(Name/Arity-Place, Defined),
        Own is Arity - 2,
        functor(Category, Name, Own),
        \+ memberchk(rule(Category, _, _, _), Statements),
        member(rule(_, Body, _, _), Statements),
        memberchk(cat(Category), Body)
    ->  raise(grammar, hand_written_category(Name/Arity), Place)
    ;   true
    ).

%   In `n --> [W], {lex(W, n)}`, lex/2 is the goal's own predicate.

called_fact(Terms, Name, Arity) :-
    member(Term-_, Terms),
    nonvar(Term),
    (   Term = (_ --> Body),
        sub_term(Braces, Body),
        nonvar(Braces),
        Braces = {Goals}
    ;   Term = (_ :- Goals),
        memberchk((_ --> _)-_, Terms)
    ),
    sub_term(Goal, Goals),
    compound(Goal),
    ( rule_fact(Goal, _, _, _) ; entry_fact(Goal, _, _, _, _) ; Goal = start(_) ),
    functor(Goal, Name, Arity).

helper(Called, Term-_) :-
    compound(Term),
    functor(Term, Name, Arity),
    memberchk(Name/Arity, Called).

statements(Orders, Term-Place) -->
    (   { \+ callable(Term) }
    ->  { raise(grammar, not_a_clause(Term), Place) }
    ;   { Term = (_ --> _) }
    ->  dcg_statements(Term, Place)
    ;   { Term = (_ -> _) ; Term = ((_ -> _) ; _) }
    ->  { raise(grammar, short_dcg_arrow, Place) }
    ;   { rule_fact(Term, Head, Expansion, Probability) }
    ->  rule(Head, Expansion, Probability, Place)
    ;   { entry_fact(Term, Name, First, Second, Probability) }
    ->  { memberchk(Name-Order, Orders),
          entry(Order, First, Second, Category, Words),
          category(Category, Place),
          word_items(Words, Place, Body)
        },
        [rule(Category, Body, Probability, Place)]
    ;   { Term = start(Start), callable(Start) }
    ->  [start(Start, Place)]
    ;   [clause(Term, Place)]
    ).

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
