:- module(hornparse_rule_row,
          [ compile_rules/2,            % +Rules, -Compiled
            rule_row/2                  % +Numbered, -Compiled
          ]).
:- set_prolog_flag(optimise, true).
:- use_module('../../support/named_fields', []).
:- use_module(slot_sets, [slot_relations/5]).
:- use_module(symbols, [numbered_rules/2]).

/** <module> A context-free grammar laid out for parsing with bit sets

The bodies of all rules stand in one row, category after category. Each place
in the row is a _slot_: one symbol of one rule.

    rule     np -> np pp     pp -> 'of' np
    slot           1  2             3   4

A slot stands for the dotted rule whose dot is beside its symbol. So a set of
dotted rules is one big integer with a bit for each slot. `/\` then matches all
of them against a constituent at once, and `<< 1` moves all their dots.

The result is a record `compiled`, with these fields:

  - `numbers` and `lexicon` are as in symbols.pl.
  - `symbols` has `category(Name, First, End, EmptyRule)` for each category. Its
    slots run from First up to End. EmptyRule is 0 if it has no empty rule.
  - `slots` has `slot(Symbol, Head, Rule, Prefix)` for each slot. Prefix is 0 in
    a rule's first slot. Else it is a number for the rule's symbols up to here,
    so that rules which begin alike can share a node of the forest.
  - `masks` and `closures` are described in slot_sets.pl.
*/

hornparse_named_fields:record(compiled(numbers, lexicon, symbols, slots, masks, closures)).

%!  compile_rules(+Rules:list, -Compiled) is det.
%
%   Rules are terms `rule(Id, Head, Body)` over atoms.

compile_rules(Rules, Compiled) :-
    numbered_rules(Rules, Numbered),
    rule_row(Numbered, Compiled).

%!  rule_row(+Numbered, -Compiled) is det.
%
%   Numbered comes from numbered_rules/2.

rule_row(numbered(_, Numbers, Lexicon, Phrasal, Nullable),
         compiled(Numbers, Lexicon, Symbols, Slots, Masks, Closures)) :-
    findall(Name, get_dict(Name, Numbers, _), Names0),
    sort(Names0, Names),
    setup_call_cleanup(
        trie_new(Prefixes),
        lay_out(Names, 1, Phrasal, Prefixes, 1, Categories, SlotList),
        trie_destroy(Prefixes)),
    compound_name_arguments(Symbols, array, Categories),
    compound_name_arguments(Slots, array, SlotList),
    length(SlotList, Width),
    slot_relations(Phrasal, Nullable, Width, Masks, Closures).

%   Category by category, give the symbols of its rules the slots from First on.

lay_out([], _, _, _, _, [], []).
lay_out([Name|Names], Head, Rules0, Prefixes, First,
        [category(Name, First, End, Empty)|Categories], Slots0) :-
    head_slots(Rules0, Rules, Head, Prefixes, First, End, Empty, Slots0, Slots),
    (   var(Empty)
    ->  Empty = 0
    ;   true
    ),
    Next is Head + 1,
    lay_out(Names, Next, Rules, Prefixes, End, Categories, Slots).

head_slots(Rules0, Rules, Head, Prefixes, Slot, End, Empty, Slots0, Slots) :-
    (   Rules0 = [Head-(Id-Body)|Rules1]
    ->  (   Body = [Symbol|Symbols]
        ->  Slots0 = [slot(Symbol, Head, Id, 0)|Slots1],
            Second is Slot + 1,
            Before is -Symbol,
            inner_slots(Symbols, Before, Head-Id, Prefixes, Second, Next,
                        Slots1, Slots2)
        ;   ignore(Empty = Id),         % a backbone can have several
            Next = Slot,
            Slots2 = Slots0
        ),
        head_slots(Rules1, Rules, Head, Prefixes, Next, End, Empty,
                   Slots2, Slots)
    ;   Rules-End-Slots = Rules0-Slot-Slots0
    ).

%   Before stands for the symbols so far: minus the symbol if there is one, and
%   else their Prefix. The trie maps it and the next symbol to the longer Prefix.

inner_slots([], _, _, _, End, End, Slots, Slots).
inner_slots([Symbol|Symbols], Before, Head-Id, Prefixes, Slot, End,
            [slot(Symbol, Head, Id, Prefix)|Slots1], Slots) :-
    Key is Before * 16777259 + Symbol,  % a prime: tries hash the low bits
    (   trie_lookup(Prefixes, Key, Known)
    ->  Prefix = Known
    ;   Prefix = Slot,
        trie_insert(Prefixes, Key, Slot)
    ),
    Next is Slot + 1,
    inner_slots(Symbols, Prefix, Head-Id, Prefixes, Next, End, Slots1, Slots).
