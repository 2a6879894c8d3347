:- module(hornparse_generation_listing,
          [ listed_sentence/4           % +Table, +Symbol, +Length, -Words
          ]).
:- set_prolog_flag(optimise, true).
:- use_module(library(apply), [foldl/4]).
:- use_module(library(assoc), [empty_assoc/1, get_assoc/3, put_assoc/4]).
:- use_module(library(lists), [append/3, last/2, member/2]).
:- use_module(library(ordsets), [ord_union/3]).
:- use_module(lengths, [length_in/2]).

/** <module> The sentences of one length, in alphabetical order

Going through the trees would not do: twenty words can have a billion. But
the first K strings of a category need only the first K of each of its parts,
and sorted lists are merged without repeats. K grows when more are asked for.
*/

%!  listed_sentence(+Table, +Symbol, +Length, -Words:list) is nondet.
%
%   Table comes from length_table/3, and has Length for Symbol.

listed_sentence(Table, Symbol, Length, Words) :-
    (   Length =:= 0
    ->  Words = []
    ;   Table = lengths(skeleton(Numbers, _, _), _, _),
        get_assoc(Symbol, Numbers, Number),
        sentence_after(0, 32, Table, Number, Length, Words)
    ).

sentence_after(Skip, Most, Table, Number, Length, Words) :-
    empty_assoc(Memo),
    strings(Table-Most, Number, Length, Strings, Memo, _),
    length(Seen, Skip),
    append(Seen, New, Strings),
    (   member(Words, New)
    ;   length(Strings, Most),
        More is Most * 8,
        sentence_after(Most, More, Table, Number, Length, Words)
    ).

strings(Job, Number, Length, Strings, Memo0, Memo) :-
    (   get_assoc(Number-Length, Memo0, Known)
    ->  Strings-Memo = Known-Memo0
    ;   Job = lengths(skeleton(_, Entries, _), _, Array)-Most,
        arg(Number, Entries, entry(Words, Pairs)),
        (   Length =:= 1
        ->  first(Most, Words, Strings),
            Memo1 = Memo0
        ;   findall(Split, split(Pairs, Array, Length, Split), Splits),
            foldl(add_split(Job), Splits, best([], none)-Memo0,
                  best(Strings, _)-Memo1)
        ),
        put_assoc(Number-Length, Memo1, Strings, Memo)
    ).

split(Pairs, Array, Length, split(Left, Before, Right, After)) :-
    member(Left-Right, Pairs),
    arg(Left, Array, Firsts),
    arg(Right, Array, Seconds),
    (   popcount(Firsts) =< popcount(Seconds)
    ->  part(Firsts, Seconds, Length, Before, After)
    ;   part(Seconds, Firsts, Length, After, Before)
    ).

part(Few, Many, Length, One, Other) :-
    Shorter is Few /\ (1 << Length - 1),
    length_in(Shorter, One),
    Other is Length - One,
    getbit(Many, Other) =:= 1.

%   Once there are Most strings, the last is a bound on those worth making.

add_split(Job, split(Left, Before, Right, After), Best0-Memo0, Best-Memo) :-
    Job = _-Most,
    Best0 = best(Strings0, Bound0),
    strings(Job, Left, Before, Fronts, Memo0, Memo1),
    strings(Job, Right, After, Backs, Memo1, Memo),
    joined(Fronts, Backs, Backs, Most, Bound0, New),
    (   New == []
    ->  Best = Best0
    ;   ord_union(Strings0, New, All),
        first(Most, All, Strings),
        ( length(Strings, Most) -> last(Strings, Bound) ; Bound = none ),
        Best = best(Strings, Bound)
    ).

joined(Fronts, Backs, AllBacks, Room, Bound, Strings) :-
    (   Backs == []
    ->  Fronts = [_|Later],
        joined(Later, AllBacks, AllBacks, Room, Bound, Strings)
    ;   Room > 0,
        Fronts = [Front|_],
        Backs = [Back|Backs1],
        append(Front, Back, String),
        ( Bound == none -> true ; String @< Bound )
    ->  Strings = [String|Strings1],
        Room1 is Room - 1,
        joined(Fronts, Backs1, AllBacks, Room1, Bound, Strings1)
    ;   Strings = []
    ).

first(Most, List, Firsts) :-
    length(List, Length),
    (   Length =< Most
    ->  Firsts = List
    ;   length(Firsts, Most),
        append(Firsts, _, List)
    ).
