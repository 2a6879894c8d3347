:- module(hornparse_expectation,
          [ stopping_point/4            % +Grammar, +Words, +Start, -Finding
          ]).
:- use_module(library(lists), [append/3, member/2, nth0/3]).
:- use_module(library(pairs), [pairs_keys_values/3, pairs_values/2]).
:- use_module(library(solution_sequences), [limit/2]).
:- use_module('../../engine/engine', [engine_graph/4, engine_prefix/5]).
:- use_module('../../grammar/grammar', [grammar_memo/4, grammar_rules/2]).
:- use_module('../../grammar/reach',
              [nullable_set/2, in_set/2, list_set/2, grouped/2, group/3]).

/** <module> Where parsing stopped, and what could have come there */

%!  stopping_point(+Grammar, +Words, +Start, -Finding) is det.
%
%   Finding is `stopped/4`, as in forest_explanation/2. The rules wait for
%   phrases, but people want to know the next word. So each phrase is
%   followed down to the parts of speech and words that can begin it.

stopping_point(Grammar, Words, Start, stopped(Position, Found, Expected, Examples)) :-
    engine_prefix(Grammar, Words, Start, Length, Awaited),
    Position is Length + 1,
    grammar_memo(Grammar, beginnings, beginnings(Grammar), Beginnings),
    setup_call_cleanup(trie_new(Seen),
                       findall(Entry, next(Awaited, Beginnings, Seen, Entry), Entries0),
                       trie_destroy(Seen)),
    msort(Entries0, Entries),
    pairs_values(Entries, Pairs),
    pairs_keys_values(Pairs, Items, _),
    findall(Name-Some, ( member(cat(Name)-Some, Pairs), Some \== [] ), Examples),
    (   nth0(Length, Words, Word)
    ->  Found = word(Word)
    ;   Found = end
    ),
    length(Prefix, Length),
    append(Prefix, _, Words),
    (   engine_graph(Grammar, Prefix, Start, graph(0, _))
    ->  Expected = Items
    ;   Expected = [end|Items]
    ).

%   Three tables: the words of each category, the items that its other rules
%   can begin with, and the categories that have rules.

beginnings(Grammar, beginnings(Lexicon, Corners, Defined)) :-
    grammar_rules(Grammar, Rules),
    nullable_set(Rules, Nullable),
    findall(Head-Word, member(rule(Head, [word(Word)], _, _), Rules), Entries),
    findall(Head-Item,
            ( member(rule(Head, Body, _, _), Rules),
              Body \= [word(_)],
              first_item(Body, Nullable, Item)
            ),
            Firsts0),
    sort(Firsts0, Firsts),
    findall(Head, member(rule(Head, _, _, _), Rules), Heads),
    grouped(Entries, Lexicon),
    grouped(Firsts, Corners),
    list_set(Heads, Defined).

first_item([First|Items], Nullable, Item) :-
    (   Item = First
    ;   First = cat(Category),
        in_set(Category, Nullable),
        first_item(Items, Nullable, Item)
    ).

%   The keys put the categories with the most words first.

next(Items, Beginnings, Seen, Entry) :-
    member(Item, Items),
    trie_insert(Seen, Item),
    Beginnings = beginnings(Lexicon, Corners, Defined),
    (   Item = cat(Name),
        in_set(Name, Defined)
    ->  (   group(Name, Lexicon, Words),
            length(Words, Count),
            Count > 0,
            Key is -Count,
            findall(Word, limit(3, member(Word, Words)), Some),
            Entry = Key-(Item-Some)
        ;   group(Name, Corners, Below),
            next(Below, Beginnings, Seen, Entry)
        )
    ;   Entry = 0-(Item-[])
    ).
