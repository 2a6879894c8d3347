:- module(hornparse_overlap,
          [ overlapping_rules/4,        % +Grammar, +Rules, +Open, -Ids
            rule_instance/3             % +Grammar, +Body, -Instance
          ]).
:- use_module(library(apply), [exclude/3, maplist/5]).
:- use_module(library(lists), [append/3, member/2, select/3]).
:- use_module(library(pairs), [group_pairs_by_key/2]).
:- use_module('../grammar', [grammar_property/2]).
:- autoload(dataflow, [marked_arguments/4]).

/** <module> When two rules build the same tree

A count is of distinct trees, so two rules that make the same category of the
same daughters count once. With features that is all, as a node shows only what
is known from below. A DCG's tree is unified throughout, so there the rules must
also make the same of the daughters:

    s --> np(sg).       s --> np(pl).       np(_) --> [sheep].

has two trees of _sheep_.
*/

%!  rule_instance(+Grammar, +Body:list, -Instance) is det.
%
%   Two rules that give the same category over the same daughters give the same
%   tree if the Instances of their bodies, as they then stand, are variants.

rule_instance(Grammar, Body, Instance) :-
    (   grammar_property(Grammar, features(_))
    ->  Instance = any
    ;   categories(Body, Instance)
    ).

categories([], []).
categories([Item|Items], Categories0) :-
    ( Item = cat(Category) -> Categories0 = [Category|Categories] ; Categories0 = Categories ),
    categories(Items, Categories).

%!  overlapping_rules(+Grammar, +Rules:list, +Open, -Ids:dict) is det.
%
%   The keys of Ids are the numbers of the Rules that might build the same tree
%   as another. Open is from open_places/3, and is used only with features.

overlapping_rules(Grammar, Rules, Open, Ids) :-
    ( grammar_property(Grammar, features(_)) -> Seen = Open ; Seen = all ),
    findall(Names-(Words-(Id-Pattern)),
            ( member(rule(Id, Head, Body0), Rules),
              exclude(subsumes_term(goal(_)), Body0, Body),
              maplist(item_parts(Seen), [cat(Head)|Body], Names, Words, [_|Daughters]),
              Pattern = Head-Words-Daughters
            ),
            Keyed),
    keysort(Keyed, Sorted),
    group_pairs_by_key(Sorted, Groups),
    findall(Id-true, ( member(_-Group, Groups), overlapping(Group, Id) ), Found),
    sort(Found, Pairs),
    dict_pairs(Ids, ids, Pairs).

%   With features, one daughter can fit two patterns that differ in an open place.

item_parts(Seen, Item, Name, Word, Pattern) :-
    (   Item = cat(Category)
    ->  functor(Category, Functor, Arity),
        Name-Word = Functor/Arity-[],
        (   Seen = open(_, Places)
        ->  marked_arguments(Places, Category, _, Pattern)
        ;   Pattern = Category
        )
    ;   Item = word(Word)
    ->  Name-Pattern = word-[]
    ;   Name-Word-Pattern = control-[]-Item
    ).

%   The rules of a group have the same names. A lexicon is a large group, so the
%   rules that name all their words are compared only with those of the same words.

overlapping(Group, Id) :-
    findall(Words-Rule, ( member(Words-Rule, Group), ground(Words) ), Named0),
    keysort(Named0, Named),
    (   group_pairs_by_key(Named, ByWords),
        member(_-Rules, ByWords),
        append(_, [First|Later], Rules),
        member(Second, Later)
    ;   select(Words-First, Group, Others),
        \+ ground(Words),
        member(_-Second, Others)
    ),
    First = FirstId-Pattern,
    Second = SecondId-Pattern,
    ( Id = FirstId ; Id = SecondId ).
