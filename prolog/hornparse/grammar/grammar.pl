:- module(hornparse_grammar,
          [ new_grammar/3,              % +Rules, +Options, -Grammar
            free_grammar/1,             % +Grammar
            must_be_grammar/1,          % @Grammar
            grammar_property/2,         % +Grammar, ?Property
            grammar_options/2,          % +Grammar, -Options
            grammar_start/2,            % +Grammar, -Start
            grammar_rules/2,            % +Grammar, -Rules
            grammar_rule/4,             % +Grammar, ?Id, ?Head, ?Body
            rule_probability/3,         % +Grammar, +Id, -Probability
            rule_place/3,               % +Grammar, +Id, -Place
            grammar_word/2,             % +Grammar, ?Word
            grammar_memo/4,             % +Grammar, +Key, :Build, -Value
            grammar_module/4            % +Grammar, +Key, :Fill, -Module
          ]).
:- use_module(library(lists), [member/2, clumped/2]).
:- use_module('../support/errors', [raise/2, raise/3]).
:- use_module('../support/module_pool', [take_module/1, return_module/1]).
:- use_module(weights, [merge_duplicates/2, checked_probabilities/3]).

/** <module> The one representation of a grammar

Whatever its file looked like, a grammar is a numbered list of rules. Readers
make it with new_grammar/3, and parsers ask for its rules with grammar_rule/4,
so neither needs to know of the other.

    ?- new_grammar([ rule(s, [cat(np), word(hoot)], none, nowhere),
                     rule(np, [word(owls)], none, nowhere)
                   ], [], G),
       grammar_rule(G, Id, np, Body).
    Id = 2, Body = [word(owls)].

In `rule(Head, Body, Probability, Place)`, Probability is a number or `none`,
Place is as in support/errors.pl, and Body is a list of

  - `cat(Category)`
  - `word(Word)`: an atom, or a variable that takes any word
  - `goal(Goal)`: a test in the `{}` of a DCG, or a computed feature
  - `control(Name, Body)`: DCG text that only Prolog's own search can honour

A grammar is of kind `context_free` if its categories and words are atoms and
it has neither goals nor control; otherwise its kind is `unification`.

The rules are asserted in a module of the grammar's own, where Prolog indexes
them. The handle is `grammar(Number)`. A grammar never changes once it is
made, so what is computed from it can be kept: see grammar_memo/4 and
grammar_module/4.
*/

:- meta_predicate
    grammar_memo(+, +, 1, -),
    grammar_module(+, +, 1, -).

:- dynamic
    stored/3,                           % Number, Module, MemoKey
    derived_module/3.                   % Number, Key, Module

%!  new_grammar(+Rules:list, +Options:list, -Grammar) is det.
%
%   Rules that repeat are kept once, with their probabilities added. Options:
%
%     - start(Category): the default is the head of the first rule
%     - name(Name): what messages call the grammar
%     - normalize(true): scale each category's probabilities to sum to 1
%     - weighted(true): take the probabilities as they are, unchecked
%     - features(Table), program(Program): see the readers of those formats

new_grammar(Rules0, Options, grammar(Number)) :-
    option(name(Name), Options, '<grammar>'),
    (   Rules0 = [rule(First, _, _, _)|_]
    ->  general_category(First, Default)
    ;   memberchk(start(Default), Options)
    ->  true
    ;   raise(grammar, no_rules, file(Name))
    ),
    option(start(Start), Options, Default),
    checked_probabilities(Rules0, Options, Rules1),
    merge_duplicates(Rules1, Rules),
    findall(Property, property(Rules, Options, Property), Properties),
    take_module(Module),
    dynamic([Module:rule/3, Module:about/3, Module:word/1, Module:property/1]),
    forall(member(Property, [name(Name), start(Start)|Properties]),
           assertz(Module:property(Property))),
    assert_rules(Rules, 1, Module),
    assert_words(Rules, Module),
    flag(hornparse_grammars, Last, Last + 1),
    Number is Last + 1,
    atom_concat('$memo of ', Module, MemoKey),
    assertz(stored(Number, Module, MemoKey)).

option(Option, Options, Default) :-
    (   memberchk(Option, Options)
    ->  true
    ;   Option =.. [_, Default]
    ).

general_category(Category, General) :-
    functor(Category, Name, Arity),
    functor(General, Name, Arity).

property(Rules, _, rules(Count)) :-
    length(Rules, Count).
property(Rules, _, kind(Kind)) :-
    (   member(rule(Head, Body, _, _), Rules),
        \+ ( atom(Head), plain_body(Body) )
    ->  Kind = unification
    ;   Kind = context_free
    ).
property(Rules, _, probabilistic(Flag)) :-
    (   Rules = [rule(_, _, Probability, _)|_],
        Probability \== none
    ->  Flag = true
    ;   Flag = false
    ).
property(_, Options, Option) :-
    inherited(Option),
    memberchk(Option, Options).

inherited(weighted(_)).
inherited(features(_)).
inherited(program(_)).

plain_body([]).
plain_body([Item|Items]) :-
    plain_item(Item),
    plain_body(Items).

plain_item(cat(Category)) :- atom(Category).
plain_item(word(Word)) :- atom(Word).

assert_rules([], _, _).
assert_rules([rule(Head, Body, Probability, Place)|Rules], Id, Module) :-
    assertz(Module:rule(Id, Head, Body)),
    assertz(Module:about(Id, Probability, Place)),
    Next is Id + 1,
    assert_rules(Rules, Next, Module).

assert_words(Rules, Module) :-
    findall(Word,
            ( member(rule(_, Body, _, _), Rules),
              member(word(Word), Body),
              atom(Word)
            ),
            Words0),
    sort(Words0, Words),
    forall(member(Word, Words), assertz(Module:word(Word))).

%!  free_grammar(+Grammar) is det.
%
%   Release the memory of Grammar. Using it afterwards is an error; freeing
%   it again is not.

free_grammar(grammar(Number)) :-
    (   retract(stored(Number, Module, MemoKey))
    ->  nb_delete(MemoKey),
        return_module(Module),
        forall(retract(derived_module(Number, _, Derived)),
               return_module(Derived))
    ;   true
    ).

%!  must_be_grammar(@Grammar) is det.
%
%   Raise a `usage` error unless Grammar is the handle of a live grammar.

must_be_grammar(Grammar) :-
    storage(Grammar, _, _).

storage(Grammar, Module, MemoKey) :-
    (   Grammar = grammar(Number),
        integer(Number),
        stored(Number, Module0, MemoKey0)
    ->  Module = Module0,
        MemoKey = MemoKey0
    ;   raise(usage, not_a_grammar(Grammar))
    ).

%!  grammar_property(+Grammar, ?Property) is nondet.
%
%   Property is name(Name), start(Category), rules(Count), kind(Kind),
%   probabilistic(Boolean), or one of the options `weighted`, `features` and
%   `program` that Grammar was made with. Semidet if Property is bound.

grammar_property(Grammar, Property) :-
    storage(Grammar, Module, _),
    (   var(Property)
    ->  Module:property(Property)
    ;   once(Module:property(Property))
    ).

%!  grammar_options(+Grammar, -Options:list) is det.
%
%   With these Options and grammar_rules/2, new_grammar/3 makes a copy.

grammar_options(Grammar, Options) :-
    findall(Option,
            ( ( Option = name(_) ; Option = start(_) ; inherited(Option) ),
              grammar_property(Grammar, Option)
            ),
            Options).

%!  grammar_start(+Grammar, -Start) is det.
%
%   Start is the category of a sentence.

grammar_start(Grammar, Start) :-
    grammar_property(Grammar, start(Start)).

%!  grammar_rules(+Grammar, -Rules:list) is det.
%
%   All rules in the order of their numbers, as new_grammar/3 takes them.

grammar_rules(Grammar, Rules) :-
    storage(Grammar, Module, _),
    findall(rule(Head, Body, Probability, Place),
            ( Module:rule(Id, Head, Body),
              Module:about(Id, Probability, Place)
            ),
            Rules).

%!  grammar_rule(+Grammar, ?Id:integer, ?Head, ?Body:list) is nondet.
%
%   Rule number Id is Head -> Body, with fresh variables.

grammar_rule(Grammar, Id, Head, Body) :-
    storage(Grammar, Module, _),
    Module:rule(Id, Head, Body).

%!  rule_probability(+Grammar, +Id:integer, -Probability:number) is det.
%
%   In a grammar without probabilities, the rules of a category are equally
%   likely.

rule_probability(Grammar, Id, Probability) :-
    storage(Grammar, Module, _),
    once(Module:about(Id, Given, _)),
    (   Given == none
    ->  grammar_module(Grammar, alternatives, count_alternatives(Module),
                       Counts),
        once(Module:rule(Id, Head, _)),
        functor(Head, Name, _),
        once(Counts:alternatives(Name, Count)),
        Probability is 1.0 / Count
    ;   Probability = Given
    ).

count_alternatives(Module, Counts) :-
    findall(Name, ( Module:rule(_, Head, _), functor(Head, Name, _) ), Names),
    msort(Names, Sorted),
    clumped(Sorted, Pairs),
    forall(member(Name-Count, Pairs),
           assertz(Counts:alternatives(Name, Count))).

%!  rule_place(+Grammar, +Id:integer, -Place) is det.
%
%   Place is where the rule was written, or `nowhere`.

rule_place(Grammar, Id, Place) :-
    storage(Grammar, Module, _),
    once(Module:about(Id, _, Place0)),
    Place = Place0.

%!  grammar_word(+Grammar, ?Word:atom) is nondet.
%
%   Word occurs in a rule. Semidet if Word is given.

grammar_word(Grammar, Word) :-
    storage(Grammar, Module, _),
    Module:word(Word).

%!  grammar_memo(+Grammar, +Key:atom, :Build, -Value) is det.
%
%   Value is what call(Build, Value) gave when this thread first asked for
%   Key. It is shared, not copied, so a large table costs nothing to fetch;
%   bind none of its variables. It is freed with the grammar.

grammar_memo(Grammar, Key, Build, Value) :-
    storage(Grammar, _, MemoKey),
    (   nb_current(MemoKey, Grammar-Memo)
    ->  true
    ;   nb_setval(MemoKey, Grammar-memo(end)),
        nb_getval(MemoKey, _-Memo)
    ),
    (   memo_value(Memo, Key, Found)
    ->  Value = Found
    ;   \+ \+ ( call(Build, Built),
                memo_add(Memo, Key, Built)
              )
    ->  memo_value(Memo, Key, Value)
    ).

%   The memos of a grammar are a chain memo(entry(Key, Value, Next)) that ends
%   in memo(end), and grows at that end. It is kept in a global variable, paired
%   with the grammar: the variable is named after the grammar's module, which
%   another grammar may have had before.

memo_value(memo(entry(Key0, Value0, Next)), Key, Value) :-
    (   Key0 == Key
    ->  Value = Value0
    ;   memo_value(Next, Key, Value)
    ).

memo_add(Memo, Key, Value) :-
    (   Memo = memo(entry(_, _, Next))
    ->  memo_add(Next, Key, Value)
    ;   nb_setarg(1, Memo, entry(Key, Value, memo(end)))
    ).

%!  grammar_module(+Grammar, +Key:ground, :Fill, -Module) is det.
%
%   Module holds the clauses that call(Fill, Module) asserted when Key was
%   first asked for. All threads share it. It is emptied with the grammar.

grammar_module(Grammar, Key, Fill, Module) :-
    must_be_grammar(Grammar),
    Grammar = grammar(Number),
    (   derived_module(Number, Key, Found)
    ->  Module = Found
    ;   take_module(Module),
        catch(once(call(Fill, Module)),
              Error,
              ( return_module(Module),
                throw(Error)
              )),
        assertz(derived_module(Number, Key, Module))
    ).
