:- module(hornparse_compiled,
          [ compile_rules/2             % +Rules, -Compiled
          ]).
:- set_prolog_flag(optimise, true).
:- use_module(library(lists), [member/2]).
:- use_module(library(pairs), [group_pairs_by_key/2]).
:- use_module('../../support/arrays', [pairs_array/3]).
:- use_module('../../support/horn_models', [derivable/2]).
:- use_module(slot_sets, [slot_relations/5]).

/** <module> A context-free grammar laid out for parsing with bit sets

The bodies of all rules stand in one row, category after category. Each place
in the row is a _slot_: one symbol of one rule, and so one dotted rule. A set
of dotted rules is then a big integer, `/\` matches them all against a
constituent at once, and `<<` moves all their dots.

Symbols are integers: first the categories, then the words that occur inside
longer rules. Rules of one word stay out of the row, so the size of the
lexicon costs nothing.

    compiled(Numbers, Lexicon, Symbols, Slots, Masks, Closures)

  - Numbers is a dict from a category to its symbol.
  - Lexicon is a dict from a word to its pairs Symbol-Rule, where Rule is 0
    for the symbol of the word itself.
  - Symbols has, for each category, `category(Name, First, End, EmptyRule)`:
    its slots run from First up to End; EmptyRule is 0 if it has none.
  - Slots has `slot(Symbol, Head, Rule, Prefix)`. Slots that end equal
    sequences of symbols share a Prefix, which is 0 in a rule's first slot.
  - Masks and Closures are described in slot_sets.pl.
*/

%!  compile_rules(+Rules:list, -Compiled) is det.
%
%   Rules are terms `rule(Id, Head, Body)` over atoms.

compile_rules(Rules, Compiled) :-
    Compiled = compiled(Numbers, Lexicon, Symbols, Slots, Masks, Closures),
    names(Rules, Names0, Words0),
    sort(Names0, Names),
    sort(Words0, Words),
    numbered(Names, 1, FirstWord, NamePairs),
    numbered(Words, FirstWord, End, WordPairs),
    Size is End - 1,
    dict_pairs(Numbers, numbers, NamePairs),
    dict_pairs(WordNumbers, numbers, WordPairs),
    number_rules(Rules, Numbers, WordNumbers, Phrasal0, Entries),
    lexicon(WordPairs, Entries, Lexicon),
    keysort(Phrasal0, Phrasal),
    setup_call_cleanup(
        trie_new(Prefixes),
        lay_out(NamePairs, Phrasal, Prefixes, 1, Categories, SlotList),
        trie_destroy(Prefixes)),
    compound_name_arguments(Symbols, array, Categories),
    compound_name_arguments(Slots, array, SlotList),
    nullable_flags(Phrasal, Size, Nullable),
    length(SlotList, Width),
    slot_relations(Phrasal, Nullable, Width, Masks, Closures).

names([], [], []).
names([rule(_, Head, Body)|Rules], [Head|Names0], Words0) :-
    (   Body = [word(_)]
    ->  Names0-Words0 = Names-Words
    ;   body_names(Body, Names0, Names, Words0, Words)
    ),
    names(Rules, Names, Words).

body_names([], Names, Names, Words, Words).
body_names([Item|Items], Names0, Names, Words0, Words) :-
    (   Item = cat(Name)
    ->  Names0 = [Name|Names1],
        body_names(Items, Names1, Names, Words0, Words)
    ;   Item = word(Word),
        Words0 = [Word|Words1],
        body_names(Items, Names0, Names, Words1, Words)
    ).

numbered([], Number, Number, []).
numbered([Name|Names], Number, End, [Name-Number|Pairs]) :-
    Next is Number + 1,
    numbered(Names, Next, End, Pairs).

%   Phrasal has Head-(Id-Symbols); Entries has Word-(Head-Id).

number_rules([], _, _, [], []).
number_rules([rule(Id, Name, Body)|Rules], Numbers, Words, Phrasal, Entries) :-
    get_dict(Name, Numbers, Head),
    (   Body = [word(Word)]
    ->  Entries = [Word-(Head-Id)|Entries1],
        Phrasal = Phrasal1
    ;   number_body(Body, Numbers, Words, Symbols),
        Phrasal = [Head-(Id-Symbols)|Phrasal1],
        Entries = Entries1
    ),
    number_rules(Rules, Numbers, Words, Phrasal1, Entries1).

number_body([], _, _, []).
number_body([Item|Items], Numbers, Words, [Symbol|Symbols]) :-
    (   Item = cat(Name)
    ->  get_dict(Name, Numbers, Symbol)
    ;   Item = word(Word),
        get_dict(Word, Words, Symbol)
    ),
    number_body(Items, Numbers, Words, Symbols).

lexicon(WordPairs, Entries0, Lexicon) :-
    findall(Word-(Symbol-0), member(Word-Symbol, WordPairs), Entries, Entries0),
    msort(Entries, Sorted),
    group_pairs_by_key(Sorted, Groups),
    dict_pairs(Lexicon, lexicon, Groups).

lay_out([], _, _, _, [], []).
lay_out([Name-Head|Pairs], Rules0, Prefixes, First,
        [category(Name, First, End, Empty)|Categories], Slots0) :-
    head_slots(Rules0, Rules, Head, Prefixes, First, End, Empty, Slots0, Slots),
    (   var(Empty)
    ->  Empty = 0
    ;   true
    ),
    lay_out(Pairs, Rules, Prefixes, End, Categories, Slots).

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

%   Argument I of Flags is [] unless symbol I can be empty.

nullable_flags(Phrasal, Size, Flags) :-
    (   memberchk(_-(_-[]), Phrasal)
    ->  findall(Head-Body, member(Head-(_-Body), Phrasal), Implications),
        derivable(Implications, Nullable)
    ;   Nullable = []
    ),
    findall(Symbol-nullable, member(Symbol, Nullable), Pairs),
    pairs_array(Pairs, Size, Flags).
