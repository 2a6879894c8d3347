:- module(hornparse_trie_counts,
          [ add_count/3,                % +Counts, +Key, +Amount
            key_count/3,                % +Counts, +Key, -Count
            grouped_counts/4            % +Counts, ?Key, ?Entry, -Groups
          ]).
:- set_prolog_flag(optimise, true).
:- use_module(library(pairs), [group_pairs_by_key/2]).

/** <module> Counting ground terms in a trie, made with trie_new/1 */

%!  add_count(+Counts, +Key, +Amount:integer) is det.
%
%   Count Key Amount more times.

add_count(Counts, Key, Amount) :-
    (   trie_lookup(Counts, Key, Old)
    ->  New is Old + Amount,
        trie_update(Counts, Key, New)
    ;   trie_insert(Counts, Key, Amount)
    ).

%!  key_count(+Counts, +Key, -Count:integer) is det.
%
%   Count is 0 for a Key that was never counted.

key_count(Counts, Key, Count) :-
    (   trie_lookup(Counts, Key, Found)
    ->  Count = Found
    ;   Count = 0
    ).

%!  grouped_counts(+Counts, ?Key, ?Entry, -Groups:list) is det.
%
%   Entry is Group-Member, made of the variables of Key. Groups has, in order, a
%   pair Group-Members for each group, with a pair Member-Count for each key.

grouped_counts(Counts, Key, Group-Member, Groups) :-
    findall(Group-(Member-Count), trie_gen(Counts, Key, Count), Unsorted),
    sort(Unsorted, Pairs),
    group_pairs_by_key(Pairs, Groups).
