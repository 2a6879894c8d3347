:- module(hornparse_compiled,
          [ compile_rules/2             % +Rules, -Compiled
          ]).
:- set_prolog_flag(optimise, true).
:- use_module(library(lists), [member/2]).
:- use_module(library(pairs), [group_pairs_by_key/2]).
:- use_module('../grammar/arrays', [pairs_array/3]).
:- use_module('../grammar/derivable', [derivable/2]).
:- use_module(closure, [closure_table/3, fill_table/1, bit_set/2]).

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
  - Masks is `masks(Openers, Inner, Lasts, Nullable, NullablePrefix)`: the
    slots that only nullable symbols precede; that are not first; that are
    last; whose symbol is nullable; that are both nullable and openers.
  - Closures is `closures(Matches, Begins, Predicts, Precedes)`, each a
    closure table over the symbols:
      - Matches: the slots that the symbol fills, alone or by unit rules
      - Begins: the inner slots whose symbol can begin with it
      - Predicts: the openers of it and of its left corners, and the inner
        slots that wait for any of these
      - Precedes: the categories that can end just before it. Past the last
        symbol, a second node for each has those that can end with it.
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
    rule_facts(Phrasal, Nullable, 1, Facts),
    masks(Facts, Masks),
    closures(Facts, Size, Closures),
    fill_if_small(Closures, Size, SlotList).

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
        ;   Empty = Id,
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
    Key is Before * 0x1000000 + Symbol,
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

%   A fact describes a slot: fact(Slot, Symbol, Head, Flags, Before), with
%   Flags = flags(Opener, Closer, Last, Nullable). A closer is followed by
%   nullable symbols only. Before lists the symbols that can be its left
%   neighbour, and is [] in the first slot.

rule_facts([], _, _, []).
rule_facts([Head-(_-Body)|Rules], Nullable, Slot, Facts) :-
    body_facts(Body, Head, Nullable, true, _, [], Slot, Next, Facts, Facts1),
    rule_facts(Rules, Nullable, Next, Facts1).

body_facts([], _, _, _, true, _, End, End, Facts, Facts).
body_facts([Symbol|Symbols], Head, Flags, Opener, AllNullable, Before, Slot, End,
           [fact(Slot, Symbol, Head, flags(Opener, Closer, Last, Nullable), Before)
           |Facts1], Facts) :-
    (   Symbols == []
    ->  Last = true
    ;   Last = false
    ),
    Next is Slot + 1,
    (   arg(Symbol, Flags, [])
    ->  Nullable = false,
        AllNullable = false,
        body_facts(Symbols, Head, Flags, false, Closer, [Symbol], Next, End,
                   Facts1, Facts)
    ;   Nullable = true,
        AllNullable = Closer,
        body_facts(Symbols, Head, Flags, Opener, Closer, [Symbol|Before], Next,
                   End, Facts1, Facts)
    ).

masks(Facts, masks(Openers, Inner, Lasts, Nullable, NullablePrefix)) :-
    mask(Facts, flags(true, _, _, _), _, Openers),
    mask(Facts, _, [_|_], Inner),
    mask(Facts, flags(_, _, true, _), _, Lasts),
    mask(Facts, flags(_, _, _, true), _, Nullable),
    NullablePrefix is Openers /\ Nullable.

mask(Facts, Flags, Before, Bits) :-
    findall(Slot, member(fact(Slot, _, _, Flags, Before), Facts), Slots),
    bit_set(Slots, Bits).

closures(Facts, Size, closures(Matches, Begins, Predicts, Precedes)) :-
    table(matches, Facts, Size, Size, Matches),
    table(begins, Facts, Size, Size, Begins),
    table(predicts, Facts, Size, Size, Predicts),
    Nodes is 2 * Size,
    table(precedes, Facts, Size, Nodes, Precedes).

table(Name, Facts, Size, Nodes, Table) :-
    findall(From-To,
            ( member(Fact, Facts), edge(Name, Fact, Size, From, To) ),
            Edges),
    findall(Node-Member, own(Name, Facts, Size, Node, Member), Pairs),
    pairs_array(Pairs, Nodes, Own),
    closure_table(Edges, Own, Table).

edge(matches, fact(_, Symbol, Head, flags(true, true, _, _), _), _, Symbol, Head).
edge(begins, fact(_, Symbol, Head, flags(true, _, _, _), _), _, Symbol, Head).
edge(predicts, fact(_, Symbol, Head, flags(true, _, _, _), _), _, Head, Symbol).
edge(precedes, fact(_, Symbol, Head, flags(Opener, Closer, _, _), Before), Size,
     From, To) :-
    (   Opener == true,
        From-To = Symbol-Head
    ;   member(Neighbour, Before),
        From = Symbol,
        To is Size + Neighbour
    ;   Closer == true,
        From is Size + Head,
        To is Size + Symbol
    ).

own(matches, Facts, _, Symbol, Slot) :-
    member(fact(Slot, Symbol, _, _, _), Facts).
own(begins, Facts, _, Symbol, Slot) :-
    member(fact(Slot, Symbol, _, _, [_|_]), Facts).
own(predicts, Facts, Size, Symbol, Slot) :-
    (   member(fact(Slot, _, Symbol, flags(true, _, _, _), _), Facts)
    ;   own(begins, Facts, Size, Symbol, Slot)
    ).
own(precedes, _, Size, Node, Symbol) :-
    between(1, Size, Symbol),
    Node is Size + Symbol.

%   Up to about 8 MB a table, the first sentences should not pay for it.

fill_if_small(Closures, Size, Slots) :-
    length(Slots, Width),
    (   Size * Width =< 1 << 26
    ->  forall(arg(_, Closures, Table), fill_table(Table))
    ;   true
    ).
