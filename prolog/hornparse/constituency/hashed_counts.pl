:- module(hornparse_hashed_counts,
          [ hashed_mix/2,               % +Goal, -Expanded
            mix/5,                      % +Counts, +Key, +Outcome, +General, -Probability
            new_tally/1,                % -Tally
            tally_terms/2,              % +Tally, -Terms
            load_counts/2               % +Terms, -Counts
          ]).
:- set_prolog_flag(optimise, true).
:- autoload(library(apply), [maplist/2]).
:- autoload(library(lists), [member/2]).
:- autoload(library(pairs), [pairs_keys_values/3]).
:- autoload('../support/term_counts', [add_count/3]).

/** <module> How often each outcome followed each context, for contexts by the million

A _context_ is a list of small integers, of which the first says what is being
chosen. It is kept only as a _key_: the sum of its members, each times a large
constant, cut to 38 bits. A context with an outcome has a key of the same kind.
Two dicts lead from keys to counts, so a look-up builds no term, and a model loads
without a loop over its contexts. About two look-ups in a million meet a stranger's
key, which does no more harm than a slip in the treebank.

The constants are part of the format of a model.
*/

factors([ 0x2545F4914F, 0x1B873593CD, 0x3C6EF372FF, 0x27D4EB2F17, 0x165667B19F,
          0x2C1B3C6D97, 0x31848BAB2B, 0x0D6E8FEB87
        ]).

%!  hashed_mix(+Goal, -Expanded) is semidet.
%
%   For goal_expansion/2: lets mix/5 be written with a context in place of its
%   key, which is then worked out by a single is/2.

hashed_mix(mix(Counts, Context, Outcome, General, Probability),
           ( Key is Sum /\ 0x3FFFFFFFFF, mix(Counts, Key, Outcome, General, Probability) )) :-
    is_list(Context),
    factors(Factors),
    products(Context, Factors, Sum).

products([], _, 0).
products([Member|Members], [Factor|Factors], Member * Factor + Sum) :-
    products(Members, Factors, Sum).

%!  mix(+Counts, +Key:integer, +Outcome:integer, +General:float, -Probability) is det.
%
%   Probability is that of Outcome in the context Key, smoothed with its General
%   probability in a wider context. The more kinds of outcome a context has had,
%   the more it leaves to General (Witten and Bell 1991). If Counts is a tally,
%   Outcome is counted instead, so that the same code trains and scores.

mix(counts(Contexts, Outcomes), Key, Outcome, General, Probability) :-
    (   get_dict(Key, Contexts, Seen)
    ->  Pair is (Key + Outcome * 0x19E3779B97) /\ 0x3FFFFFFFFF,
        ( get_dict(Pair, Outcomes, Count) -> true ; Count = 0 ),
        Spare is 4 * (Seen /\ 0xFFFF),
        Probability is (Count + Spare * General) / (Seen >> 16 + Spare)
    ;   Probability = General
    ).
mix(tally(Contexts, Outcomes), Key, Outcome, General, General) :-
    Pair is (Key + Outcome * 0x19E3779B97) /\ 0x3FFFFFFFFF,
    ( trie_lookup(Outcomes, Pair, _) -> Seen = 0x10000 ; Seen = 0x10001 ),
    add_count(Contexts, Key, Seen),
    add_count(Outcomes, Pair, 1).

%!  new_tally(-Tally) is det.
%
%   Tally has counted nothing yet.

new_tally(tally(Contexts, Outcomes)) :-
    trie_new(Contexts),
    trie_new(Outcomes).

%!  tally_terms(+Tally, -Terms:list) is det.
%
%   Terms are `hashed(Table, Keys, Numbers)`, a few thousand keys to each. The
%   number of an outcome is its count. That of a context is 65,536 times its count,
%   plus the number of its different outcomes. Tally cannot be used again.

tally_terms(tally(Contexts, Outcomes), Terms) :-
    findall(hashed(Table, Keys, Numbers),
            ( member(Table-Trie, [contexts-Contexts, outcomes-Outcomes]),
              findall(Key-Number, trie_gen(Trie, Key, Number), Unsorted),
              keysort(Unsorted, Pairs),
              findnsols(5000, Pair, member(Pair, Pairs), Some),
              pairs_keys_values(Some, Keys, Numbers)
            ),
            Terms),
    maplist(trie_destroy, [Contexts, Outcomes]).

%!  load_counts(+Terms:list, -Counts) is semidet.
%
%   Counts are those that tally_terms/2 gave as Terms. Fails if they are damaged.

load_counts(Terms, counts(Contexts, Outcomes)) :-
    table_dict(Terms, contexts, 0x10000, Contexts),
    table_dict(Terms, outcomes, 1, Outcomes).

table_dict(Terms, Table, Least, Dict) :-
    table_pairs(Terms, Table, Least, Pairs),
    dict_pairs(Dict, Table, Pairs).

table_pairs([], _, _, []).
table_pairs([hashed(Own, Keys, Numbers)|Terms], Table, Least, Pairs) :-
    (   Own == Table
    ->  checked_pairs(Keys, Numbers, Least, Pairs, Rest)
    ;   Rest = Pairs
    ),
    table_pairs(Terms, Table, Least, Rest).

checked_pairs([], [], _, Pairs, Pairs).
checked_pairs([Key|Keys], [Number|Numbers], Least, [Key-Number|Pairs], Rest) :-
    integer(Number),
    Number >= Least,
    checked_pairs(Keys, Numbers, Least, Pairs, Rest).
