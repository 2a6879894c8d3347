:- module(hornparse_rule_trees,
          [ rule_trees/2                % +Grammar, -Trees
          ]).
:- set_prolog_flag(optimise, true).
:- use_module(library(apply), [foldl/5, maplist/3]).
:- use_module(library(assoc), [assoc_to_keys/2]).
:- use_module(library(lists), [member/2, nth1/3]).
:- use_module(library(pairs), [group_pairs_by_key/2]).
:- use_module('../../grammar/grammar', [grammar_memo/4, grammar_rules/2]).
:- use_module('../../grammar/reach', [nullable_set/2, rules_by_head/2, group/3]).
:- use_module('../../grammar/transforms/removing', [productive_rules/3]).

/** <module> The rules of each category, merged where they begin alike

    trees(Numbers, Roots, Nullable)
    node(Id, Words, Final, Branches)

Numbers is a dict from a productive category to its number, Roots an array of
nodes by that number, and Nullable lists the numbers of those that can be
empty. A node stands for the rest of some rules. It has a pair Symbol-Node for
each way to go on, and Final is `true` if one of them ends there. A Symbol is
a category's number or a word. Rules of one word are kept apart, in the Words
of the root.
*/

%!  rule_trees(+Grammar, -Trees) is det.
%
%   Trees is made once for each Grammar.

rule_trees(Grammar, Trees) :-
    grammar_memo(Grammar, rule_trees, build(Grammar), Trees).

build(Grammar, trees(Numbers, Roots, Nullable)) :-
    grammar_rules(Grammar, All),
    productive_rules(All, [], Rules),
    rules_by_head(Rules, Table),
    assoc_to_keys(Table, Heads),
    findall(Head-Number, nth1(Number, Heads, Head), Pairs),
    dict_pairs(Numbers, numbers, Pairs),
    foldl(root(Numbers, Table), Heads, List, 1, _),
    compound_name_arguments(Roots, array, List),
    nullable_set(Rules, Set),
    assoc_to_keys(Set, Names),
    findall(Number, ( member(Name, Names), get_dict(Name, Numbers, Number) ),
            Nullable).

root(Numbers, Table, Head, Node, Id0, Id) :-
    group(Head, Table, Rules),
    findall(Word, member(rule(_, [word(Word)], _, _), Rules), Words),
    findall(Symbols,
            ( member(rule(_, Body, _, _), Rules),
              Body \= [word(_)],
              maplist(symbol(Numbers), Body, Symbols)
            ),
            Bodies0),
    sort(Bodies0, Bodies),
    node(Words, Bodies, Node, Id0, Id).

symbol(Numbers, Item, Symbol) :-
    (   Item = cat(Name)
    ->  get_dict(Name, Numbers, Symbol)
    ;   Item = word(Symbol)
    ).

node(Words, Bodies, node(Id0, Words, Final, Branches), Id0, Id) :-
    (   Bodies = [[]|Longer]
    ->  Final = true
    ;   Final-Longer = false-Bodies
    ),
    maplist(first_and_rest, Longer, Pairs),
    group_pairs_by_key(Pairs, Groups),
    Id1 is Id0 + 1,
    foldl(branch, Groups, Branches, Id1, Id).

first_and_rest([Symbol|Rest], Symbol-Rest).

branch(Symbol-Bodies, Symbol-Node, Id0, Id) :-
    node([], Bodies, Node, Id0, Id).
