:- module(hornparse_numbering,
          [ numbered//3,                % +Table, +Item, -Number
            all_numbered//3,            % +Table, +Items, -Numbers
            number_tables/2,            % +Uses, -Tables
            table_items/3               % +Table, +Tables, -Items
          ]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(pairs), [group_pairs_by_key/2]).

/** <module> A page has each text once, and refers to it by number

The steps of a run repeat the same few rules and symbols thousands of times. A
grammar rule notes each use with a variable for its number, and when all uses
are known, number_tables/2 binds the variables.

    ?- phrase(all_numbered(text, [np, vp, np], Numbers), Uses),
       number_tables(Uses, Tables).
    Numbers = [0, 1, 0], Tables = [text-[np, vp]].
*/

%!  numbered(+Table:atom, +Item, -Number)// is det.
%!  all_numbered(+Table:atom, +Items:list, -Numbers:list)// is det.
%
%   Number will be the place of the ground Item in Table, from 0.

numbered(Table, Item, Number) -->
    [Table-(Item-Number)].

all_numbered(Table, Items, Numbers) -->
    each_numbered(Items, Table, Numbers).

each_numbered([], _, []) --> [].
each_numbered([Item|Items], Table, [Number|Numbers]) -->
    numbered(Table, Item, Number),
    each_numbered(Items, Table, Numbers).

%!  number_tables(+Uses:list, -Tables:list(pair)) is det.
%
%   Bind the numbers of Uses. Tables has Table-Items for each table in use.

number_tables(Uses, Tables) :-
    keysort(Uses, Sorted),
    group_pairs_by_key(Sorted, Groups),
    maplist(number_table, Groups, Tables).

number_table(Table-Uses, Table-Items) :-
    setup_call_cleanup(trie_new(Seen), numbers(Uses, Seen, 0, Items), trie_destroy(Seen)).

numbers([], _, _, []).
numbers([Item-Number|Uses], Seen, Free, Items) :-
    (   trie_lookup(Seen, Item, Known)
    ->  Number = Known,
        numbers(Uses, Seen, Free, Items)
    ;   Number = Free,
        trie_insert(Seen, Item, Number),
        Items = [Item|Later],
        Next is Free + 1,
        numbers(Uses, Seen, Next, Later)
    ).

%!  table_items(+Table:atom, +Tables:list(pair), -Items:list) is det.
%
%   Items are those of Table in the order of their numbers, or [].

table_items(Table, Tables, Items) :-
    ( memberchk(Table-Found, Tables) -> Items = Found ; Items = [] ).
