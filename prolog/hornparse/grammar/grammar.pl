:- module(hornparse_grammar,
          [ new_grammar/3,              % +Rules, +Options, -Grammar
            grammar_variant/3,          % +Grammar, :Change, -Variant
            grammar_image/2,            % +Grammar, -Image
            image_grammar/2,            % +Image, -Grammar
            set_cache_key/2,            % +Grammar, +Key
            grammar_cache_key/2,        % +Grammar, -Key
            free_grammar/1,             % +Grammar
            must_be_grammar/1,          % @Grammar
            grammar_property/2,         % +Grammar, ?Property
            grammar_options/2,          % +Grammar, -Options
            rule_options/2,             % +Grammar, -Options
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
    grammar_variant(+, 2, -),
    grammar_memo(+, +, 1, -),
    grammar_module(+, +, 1, -).

:- dynamic
    stored/3,                           % Number, Module, MemoKey: see memo_value/3
    derived_module/3,                   % Number, Key, Module
    variant/4,                          % Key, Original, Number, Change
    built_variant/1.                    % Number, the oldest first

%!  new_grammar(+Rules:list, +Options:list, -Grammar) is det.
%
%   Rules that repeat are kept once, with their probabilities added. Options:
%
%     - start(Category): the default is the head of the first rule
%     - name(Name): what messages call the grammar
%     - normalize(true): scale each category's probabilities to sum to 1
%     - weighted(true): take the probabilities as they are, unchecked
%     - features(Table), program(Program): see the readers of those formats
%     - notation(Name), reading(Remarks): how the grammar's file was understood
%     - inline(Names): categories that trees do not show; see inline_categories.pl
%     - unified(true): trees show features as the whole tree leaves them

new_grammar(Rules, Options, Grammar) :-
    next_number(Number),
    store(Rules, Options, Number),
    Grammar = grammar(Number).

next_number(Number) :-
    flag(hornparse_grammars, Last, Last + 1),
    Number is Last + 1.

store(Rules0, Options, Number) :-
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
    rule_words(Rules, Words),
    install(image([name(Name), start(Start)|Properties], Rules, Words), Number).

install(image(Properties, Rules, Words), Number) :-
    take_module(Module),
    dynamic([ Module:rule/3, Module:about/3, Module:word/1, Module:property/1,
              Module:cache_key/1
            ]),
    forall(member(Property, Properties), assertz(Module:property(Property))),
    assert_rules(Rules, 1, Module),
    forall(member(Word, Words), assertz(Module:word(Word))),
    atom_concat('$memo of ', Module, Variable),
    flag(hornparse_stores, Stamp, Stamp + 1),
    assertz(stored(Number, Module, Variable-Stamp)).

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
    kept_option(Option, _),
    memberchk(Option, Options).

%   An option that becomes a property tells either what the rules mean, or how
%   they were written and are shown.

kept_option(weighted(_), meaning).
kept_option(features(_), meaning).
kept_option(program(_), meaning).
kept_option(prolog(_), meaning).
kept_option(notation(_), form).
kept_option(reading(_), form).
kept_option(inline(_), form).
kept_option(unified(_), form).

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

rule_words(Rules, Words) :-
    findall(Word,
            ( member(rule(_, Body, _, _), Rules),
              member(word(Word), Body),
              atom(Word)
            ),
            Words0),
    sort(Words0, Words).

%!  grammar_image(+Grammar, -Image) is det.
%!  image_grammar(+Image, -Grammar) is det.
%
%   Image is a plain term, of which a copy of Grammar can be made with no checks.

grammar_image(Grammar, image(Properties, Rules, Words)) :-
    findall(Property, grammar_property(Grammar, Property), Properties),
    grammar_rules(Grammar, Rules),
    findall(Word, grammar_word(Grammar, Word), Words).

image_grammar(Image, grammar(Number)) :-
    next_number(Number),
    install(Image, Number).

%!  set_cache_key(+Grammar, +Key) is det.
%!  grammar_cache_key(+Grammar, -Key) is semidet.
%
%   Grammar was read from a large file, and what is computed from it may be kept
%   between runs under Key. See formats/files/cache.pl.

set_cache_key(Grammar, Key) :-
    storage(Grammar, Module, _),
    assertz(Module:cache_key(Key)).

grammar_cache_key(Grammar, Key) :-
    storage(Grammar, Module, _),
    once(Module:cache_key(Key)).

%!  grammar_variant(+Grammar, :Change, -Variant) is det.
%
%   Variant is the grammar that call(Change, Rules0-Options0, Rules-Options)
%   makes of the rules and options of Grammar. The same Change gives the same
%   handle, which is good until Grammar is freed.
%
%   There may be a variant for each sentence of a corpus, and nobody says when
%   its forest is no longer needed. So only the latest variants are stored. Of
%   the others just the Change is kept, and is run again when they are used.

grammar_variant(Grammar, Change, grammar(Number)) :-
    must_be_grammar(Grammar),
    Grammar = grammar(Original),
    variant_sha1(Original-Change, Key),
    (   variant(Key, _, Known, _)
    ->  Number = Known
    ;   next_number(Number),
        assertz(variant(Key, Original, Number, Change))
    ).

build_variant(Number) :-
    variant(_, Original, Number, Change),
    grammar_rules(grammar(Original), Rules0),
    grammar_options(grammar(Original), Options0),
    call(Change, Rules0-Options0, Rules-Options),
    !,
    (   findall(Built, built_variant(Built), [Oldest|Later]),
        length(Later, Count),
        Count >= 15
    ->  release(Oldest)
    ;   true
    ),
    store(Rules, Options, Number),
    assertz(built_variant(Number)).

%!  free_grammar(+Grammar) is det.
%
%   Release the memory of Grammar. Using it afterwards is an error; freeing
%   it again is not.

free_grammar(grammar(Number)) :-
    forall(retract(variant(_, Number, Variant, _)),
           free_grammar(grammar(Variant))),
    release(Number).

release(Number) :-
    retractall(built_variant(Number)),
    (   retract(stored(Number, Module, Variable-_))
    ->  nb_delete(Variable),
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
        (   stored(Number, Module0, MemoKey0)
        ;   build_variant(Number),
            stored(Number, Module0, MemoKey0)
        )
    ->  Module = Module0,
        MemoKey = MemoKey0
    ;   raise(usage, not_a_grammar(Grammar))
    ).

%!  grammar_property(+Grammar, ?Property) is nondet.
%
%   Property is name(Name), start(Category), rules(Count), kind(Kind),
%   probabilistic(Boolean), notation(Name) if Grammar was read from a file, or
%   another option that new_grammar/3 was given. Semidet if Property is bound.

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
    options_about(_, Grammar, Options).

%!  rule_options(+Grammar, -Options:list) is det.
%
%   As grammar_options/2, for a grammar with other rules: without the options
%   that tell how those of Grammar were written and are shown.

rule_options(Grammar, Options) :-
    options_about(meaning, Grammar, Options).

options_about(Subject, Grammar, Options) :-
    findall(Option,
            ( ( Option = name(_) ; Option = start(_) ; kept_option(Option, Subject) ),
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
    storage(Grammar, _, Variable-Stamp),
    (   nb_current(Variable, Stamp-Memo)
    ->  true
    ;   nb_setval(Variable, Stamp-memo(end)),
        nb_getval(Variable, _-Memo)
    ),
    (   memo_value(Memo, Key, Found)
    ->  Value = Found
    ;   \+ \+ ( call(Build, Built),
                memo_add(Memo, Key, Built)
              )
    ->  memo_value(Memo, Key, Value)
    ).

%   The memos of a grammar are a chain memo(entry(Key, Value, Next)) that ends
%   in memo(end), and grows at that end. It is kept in a global variable that is
%   named after the grammar's module. Another grammar may have had the module
%   before, so the chain is paired with a stamp that no other has.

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
