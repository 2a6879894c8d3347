:- module(hornparse_strategy_rules,
          [ rule_tables/2,              % +Grammar, -Rules
            rules_grammar/2,            % +Rules, -Grammar
            rule_for/4,                 % +Rules, ?Head, ?Body, -Id
            phrase_rule/4,              % +Rules, +Head, -Body, -Id
            rule_from/5,                % +Rules, +First, -Rest, ?Head, -Id
            empty_rule/4,               % +Rules, ?Head, -Tests, -Id
            rule_around/6,              % +Rules, -Before, +Item, -After, ?Head, -Id
            in_a_body/2,                % +Rules, +Category
            left_link/3,                % +Rules, ?Corner, +Goal
            link_table/4,               % +Rules, +Name, :Corner, -Table
            linked/3,                   % +Table, ?Corner, +Goal
            run_test/2,                 % +Rules, +Test
            is_test/1,                  % +Item
            plain_items/2,              % +Items, -Plain
            children_of/3,              % +Items, -Children, -Goals
            index_key/2,                % +Item, -Key
            symbol_key/2,               % +Item, -Key
            key_category/2              % +Key, -Category
          ]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module('../../grammar/grammar', [grammar_module/4, grammar_rule/4]).
:- autoload('../../grammar/goals', [run_goal/3]).

/** <module> A grammar's rules, indexed for the strategies

Top-down, a parser asks for the rules of a category; bottom-up, for those that begin
with a symbol, or have it anywhere. Each question has its own index, made of facts
the first time that it is asked.

    ?- load_grammar(text("S -> NP 'go'\nNP -> 'we'"), G), rule_tables(G, Rules),
       rule_from(Rules, cat('NP'), Rest, Head, Id).
    Rest = [word(go)], Head = 'S', Id = 1.

A body is a list of `cat(Category)`, `word(Word)` and `test(Rule, Goal, Done)`.
A _test_ is a `{}` goal; run_test/2 binds Done, so that it runs once however often
an arc is looked at. Each look-up gives a rule with fresh variables. Indexes go by
the _key_ of a symbol, which leaves its arguments out.

A _link table_ says which categories can begin which, or be the head of which,
through any number of rules. With it a parser tries only rules that can lead to
what it seeks.
*/

:- meta_predicate link_table(+, +, 2, -).

%!  rule_tables(+Grammar, -Rules) is det.
%
%   Rules stands for the indexes of Grammar, which are built once.

rule_tables(Grammar, rules(Grammar, Module)) :-
    grammar_module(Grammar, strategy_rules, index_rules(Grammar), Module).

index_rules(Grammar, Module) :-
    dynamic([ Module:headed/4, Module:phrasal/4, Module:opened/5,
              Module:empty/3
            ]),
    forall(( grammar_rule(Grammar, Id, Head, Items),
             \+ memberchk(control(_, _), Items)         % refused, unless it is never reached
           ),
           ( maplist(tested(Id), Items, Body),
             index_rule(Module, Id, Head, Body)
           )).

tested(Id, Item, Tested) :-
    (   Item = goal(Goal)
    ->  Tested = test(Id, Goal, _)
    ;   Tested = Item
    ).

%   The facts are headed/4 for every rule, phrasal/4 for those outside the
%   lexicon, and either opened/5 or empty/3. Bottom-up, a rule begins at its first
%   symbol, so in opened/5 the tests before that symbol wait until after it.

index_rule(Module, Id, Head, Body) :-
    symbol_key(cat(Head), Key),
    assertz(Module:headed(Key, Head, Body, Id)),
    (   Body = [word(_)]
    ->  true
    ;   assertz(Module:phrasal(Key, Head, Body, Id))
    ),
    (   append(Tests, [First|After], Body),
        \+ is_test(First)
    ->  append(Tests, After, Rest),
        index_key(First, FirstKey),
        assertz(Module:opened(FirstKey, First, Rest, Head, Id))
    ;   assertz(Module:empty(Head, Body, Id))
    ).

%!  index_key(+Item, -Key) is semidet.
%
%   Key is what the clauses for a symbol are indexed by. That of a variable
%   word is a variable, so it is found under every word. A test has none.

index_key(word(Word), Word).
index_key(cat(Category), Name) :-
    functor(Category, Name, _).

%!  rules_grammar(+Rules, -Grammar) is det.
%
%   Rules are those of Grammar.

rules_grammar(rules(Grammar, _), Grammar).

%!  rule_for(+Rules, ?Head, ?Body:list, -Id:integer) is nondet.
%
%   Rule Id is Head -> Body. It is found by its first symbol, if that is
%   known, or else by its head.

rule_for(Rules, Head, Body, Id) :-
    Rules = rules(_, Module),
    (   nonvar(Body),
        Body = [First|Rest],
        nonvar(First),
        ( First = cat(Symbol) -> true ; First = word(Symbol) ),
        nonvar(Symbol)
    ->  rule_from(Rules, First, Rest, Head, Id)
    ;   var(Head)
    ->  Module:headed(_, Head, Body, Id)
    ;   symbol_key(cat(Head), Key),
        Module:headed(Key, Head, Body, Id)
    ).

%!  phrase_rule(+Rules, ?Head, -Body:list, -Id:integer) is nondet.
%
%   As rule_for/4, without the lexicon: Body is not just one word.

phrase_rule(rules(_, Module), Head, Body, Id) :-
    (   var(Head)
    ->  true
    ;   symbol_key(cat(Head), Key)
    ),
    Module:phrasal(Key, Head, Body, Id).

%!  rule_from(+Rules, +First, -Rest:list, ?Head, -Id:integer) is nondet.
%
%   Rule Id is Head -> First Rest.

rule_from(rules(_, Module), First, Rest, Head, Id) :-
    index_key(First, Key),
    Module:opened(Key, First, Rest, Head, Id).

%!  empty_rule(+Rules, ?Head, -Tests:list, -Id:integer) is nondet.
%
%   Rule Id has no symbol in its body.

empty_rule(rules(_, Module), Head, Tests, Id) :-
    Module:empty(Head, Tests, Id).

%!  rule_around(+Rules, -Before:list, +Item, -After:list, ?Head, -Id) is nondet.
%
%   Rule Id has Item in its body. Before lists what precedes it, nearest first.

rule_around(Rules, Before, Item, After, Head, Id) :-
    rules_grammar(Rules, Grammar),
    grammar_module(Grammar, strategy_places, index_places(Rules), Module),
    index_key(Item, Key),
    Module:place(Key, Item, Before, After, Head, Id).

index_places(Rules, Module) :-
    dynamic(Module:place/6),
    forall(( rule_for(Rules, Head, Body, Id),
             place(Body, [], Before, Item, After),
             index_key(Item, Key)
           ),
           assertz(Module:place(Key, Item, Before, After, Head, Id))).

place([Item|After], Before, Before, Item, After).
place([Passed|Items], Before0, Before, Item, After) :-
    place(Items, [Passed|Before0], Before, Item, After).

%!  in_a_body(+Rules, +Category) is semidet.
%
%   Some rule can have Category in its body.

in_a_body(Rules, Category) :-
    \+ \+ rule_around(Rules, _, cat(Category), _, _, _).

%!  left_link(+Rules, ?Corner, +Goal) is nondet.
%
%   A Goal can begin with the category Corner, or is one.

left_link(Rules, Corner, Goal) :-
    link_table(Rules, left_links, left_corner(Rules), Table),
    linked(Table, Corner, Goal).

left_corner(Rules, Head, Corner) :-
    Rules = rules(_, Module),
    Module:opened(_, cat(Corner), _, Head, _).

%!  link_table(+Rules, +Name:ground, :Corner, -Table) is det.
%
%   Table is the reflexive and transitive closure of call(Corner, Head,
%   Child). It is computed once for each Name.

link_table(Rules, Name, Corner, Table) :-
    rules_grammar(Rules, Grammar),
    grammar_module(Grammar, Name, close_links(Rules, Corner), Table).

close_links(Rules, Corner, Table) :-
    dynamic([Table:step/2, Table:link/3]),
    findall(Key-ChildKey,
            ( call(Corner, Head, Child),
              symbol_key(cat(Head), Key),
              symbol_key(cat(Child), ChildKey)
            ),
            Steps0),
    sort(Steps0, Steps),
    forall(member(Key-ChildKey, Steps), assertz(Table:step(Key, ChildKey))),
    forall(( rule_for(Rules, Head, _, _), symbol_key(cat(Head), Key) ),
           add_links(Table, Key, Key)).

%   The hash of the pair is the first argument, so that linked/3 takes one look.

add_links(Table, Goal, Key) :-
    term_hash(Key-Goal, Hash),
    (   Table:link(Hash, Key, Goal)
    ->  true
    ;   assertz(Table:link(Hash, Key, Goal)),
        forall(Table:step(Key, Child), add_links(Table, Goal, Child))
    ).

%!  linked(+Table, ?Corner, +Goal) is nondet.
%
%   Table links these categories. It binds none of their arguments.

linked(Table, Corner, Goal) :-
    symbol_key(cat(Goal), GoalKey),
    (   var(Corner)
    ->  Table:link(_, Key, GoalKey),
        key_category(Key, Corner)
    ;   symbol_key(cat(Corner), Key),
        term_hash(Key-GoalKey, Hash),
        once(Table:link(Hash, Key, GoalKey))
    ).

%!  run_test(+Rules, +Test) is nondet.
%
%   Call the goal of Test, unless that has been done.

run_test(rules(Grammar, _), test(Id, Goal, Done)) :-
    (   Done == done
    ->  true
    ;   Done = done,
        run_goal(Grammar, Id, Goal)
    ).

%!  is_test(+Item) is semidet.
%
%   Item is a test, not a symbol.

is_test(test(_, _, _)).

%!  plain_items(+Items:list, -Plain:list) is det.
%
%   Plain has `goal/1` for each test, as the grammar itself has.

plain_items(Items, Plain) :-
    maplist(plain_item, Items, Plain).

plain_item(Item, Plain) :-
    (   Item = test(_, Goal, _)
    ->  Plain = goal(Goal)
    ;   Plain = Item
    ).

%!  children_of(+Items:list, -Children:list, -Goals:list) is det.
%
%   Goals has `seek(Symbol, Child)` for each symbol of Items, and the tests as
%   they are. Children are the trees still to be found.

children_of([], [], []).
children_of([Item|Items], Children0, [Goal|Goals]) :-
    (   is_test(Item)
    ->  Goal = Item,
        Children0 = Children
    ;   Goal = seek(Item, Child),
        Children0 = [Child|Children]
    ),
    children_of(Items, Children, Goals).

%!  symbol_key(+Item, -Key) is det.
%!  key_category(+Key, -Category) is det.
%
%   Key is a category's name, with its arity if it has arguments. All words
%   have the key `[]`. Category is the most general one with that key.

symbol_key(word(_), []).
symbol_key(cat(Category), Key) :-
    (   atomic(Category)
    ->  Key = Category
    ;   functor(Category, Name, Arity),
        Key = Name/Arity
    ).

key_category(Key, Category) :-
    (   Key = Name/Arity
    ->  functor(Category, Name, Arity)
    ;   Category = Key
    ).
