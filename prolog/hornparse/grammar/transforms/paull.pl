:- module(hornparse_transform_paull,
          [ paull//2,                   % +Rules, +Start
            paull_size/3                % +Rules, -Count, -Symbols
          ]).
:- use_module(library(apply), [foldl/4, maplist/3, partition/4]).
:- use_module(library(assoc), [assoc_to_list/2]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module(library(pairs), [pairs_keys/2]).
:- use_module('../reach', [grouped/2, group/3]).
:- use_module(recursive_groups,
              [families/4, all//1, draft/2, finished//1, base_draft/4, tail_draft//2]).
:- use_module(fresh_names, [taken_names/3, helper_name/4]).
:- use_module(infinite_sums, [star/2, weight_sum/2]).

/** <module> Removing left recursion by Paull's method

This is the method of the compiler textbooks. It substitutes rules into each
other until all left recursion is direct, which can multiply them beyond all
measure. So their number can be found without making them. Families and drafts
are explained in recursive_groups.pl.
*/

%!  paull(+Rules, +Start)// is det.
%
%   Paull's method. For each member A in turn, expand the earlier members at
%   the front of its rules, and then replace `A -> A x | y` by
%
%       A -> y A_tail        A_tail -> x A_tail | (empty)

paull(Rules, Start) -->
    { families(Rules, Families, Table, Others),
      taken_names(Rules, Start, Names)
    },
    foldl(paull_family(Names, Table, []), Families),
    all(Others).

paull_family(Names, Table, Done, Members) -->
    (   { Members = [Head|Later] }
    ->  { group(Head, Table, Rules),
          maplist(draft, Rules, Drafts0),
          foldl(expand_front, Done, Drafts0, Drafts1),
          without_loops(Names, Head, Drafts1, Drafts, TailDrafts),
          append(Done, [Head-Drafts], Done1)
        },
        foldl(finished, Drafts),
        foldl(finished, TailDrafts),
        paull_family(Names, Table, Done1, Later)
    ;   []
    ).

expand_front(Earlier-Expansions, Drafts0, Drafts) :-
    findall(Draft,
            ( member(Draft0, Drafts0),
              expanded(Draft0, Earlier, Expansions, Draft)
            ),
            Drafts).

expanded(Draft0, Earlier, Expansions, Draft) :-
    (   Draft0 = rule(Head, [cat(Earlier)|Rest], Outer, Place)-([Tree|After]^Value)
    ->  member(rule(_, Front, Inner, _)-(Before^Tree), Expansions),
        append(Front, Rest, Body),
        append(Before, After, Values),
        Weight is Outer * Inner,
        Draft = rule(Head, Body, Weight, Place)-(Values^Value)
    ;   Draft = Draft0
    ).

without_loops(Names, Head, Drafts0, Drafts, TailDrafts) :-
    partition(begins_with(Head), Drafts0, Loops, Bases),
    (   Loops = [rule(_, _, _, Place)-_|_]
    ->  helper_name(Names, Head, [Head, '_tail'], Tail),
        pairs_keys(Loops, LoopRules),
        weight_sum(LoopRules, Again),
        star(Again, Rounds),
        Stop is max(0.0, 1 - Again),
        maplist(base_draft(Tail, Rounds), Bases, Drafts),
        foldl(tail_draft(Tail), Loops, TailDrafts,
              [rule(Tail, [], Stop, Place)-([]^(Tree^Tree))])
    ;   Drafts-TailDrafts = Bases-[]
    ).

begins_with(Head, rule(_, [cat(Head)|_], _, _)-_).

%!  paull_size(+Rules, -Count:integer, -Symbols:integer) is det.
%
%   paull//2 would make Count rules of Symbols symbols, heads and repeated
%   rules included. They can be astronomically many, so they are counted in
%   heaps `First-(Rules-BodySymbols)` of those that begin with the same item.

paull_size(Rules, Count, Symbols) :-
    families(Rules, Families, Table, Others),
    maplist(heap, Others, Heaps0),
    foldl(family_heaps(Table, []), Families, Heaps, Heaps0),
    heap_total(Heaps, Count-Length),
    Symbols is Count + Length.

heap(rule(_, Body, _, _), First-(1-Length)) :-
    ( Body = [First|_] -> true ; First = none ),
    length(Body, Length).

heap_total(Heaps, Total) :-
    foldl(add_heap, Heaps, 0-0, Total).

add_heap(_-(Count-Length), Count0-Length0, Count1-Length1) :-
    Count1 is Count0 + Count,
    Length1 is Length0 + Length.

family_heaps(Table, Done, Members) -->
    (   { Members = [Head|Later] }
    ->  { group(Head, Table, Rules),
          maplist(heap, Rules, Heaps0),
          foldl(expand_heaps, Done, Heaps0, Heaps1),
          take_heaps(Head, Heaps1, Loops-Length, Bases)
        },
        (   { Loops =:= 0 }
        ->  { Heaps = Bases }
        ;   { maplist(one_longer, Bases, Heaps) },
            [tail-(Loops-Length), none-(1-0)]
        ),
        all(Heaps),
        { append(Done, [Head-Heaps], Done1) },
        family_heaps(Table, Done1, Later)
    ;   []
    ).

take_heaps(Category, Heaps, Total, Others) :-
    partition(heap_of(Category), Heaps, Taken, Others),
    heap_total(Taken, Total).

heap_of(Category, cat(Category)-_).

one_longer(First-(Count-Length0), First-(Count-Length)) :-
    Length is Length0 + Count.

expand_heaps(Earlier-Expansions, Heaps0, Heaps) :-
    take_heaps(Earlier, Heaps0, Outer-OuterLength, Others),
    findall(First-(First-(Count-Length)),
            (   Outer > 0,
                member(First-(Inner-InnerLength), Expansions),
                Count is Outer * Inner,
                Length is (OuterLength - Outer) * Inner + InnerLength * Outer
            ;   member(First-(Count-Length), Others)
            ),
            Pairs),
    grouped(Pairs, Table),
    assoc_to_list(Table, Groups),
    findall(First-Total,
            ( member(First-Alike, Groups), heap_total(Alike, Total) ),
            Heaps).
