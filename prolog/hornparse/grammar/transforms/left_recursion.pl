:- module(hornparse_transform_left_recursion,
          [ paull//2,                   % +Rules, +Start
            paull_size/3,               % +Rules, -Count, -Symbols
            factor_corners//2,          % +Rules, +Start
            left_corner//2              % +Rules, +Start
          ]).
:- use_module(library(apply), [foldl/4, foldl/5, maplist/3, partition/4]).
:- use_module(library(assoc), [assoc_to_list/2]).
:- use_module(library(lists),
              [append/2, append/3, list_to_set/2, member/2, same_length/2]).
:- use_module(library(pairs), [pairs_keys/2, pairs_values/2]).
:- use_module('../reach',
              [ recursion/2, same_group/3, list_set/2, in_set/2, grouped/2,
                group/3, rules_by_head/2
              ]).
:- use_module(names, [taken_names/3, helper_name/4]).
:- use_module(sums, [path_weights/3, star/2, weight_sum/2]).

/** <module> Two ways to remove left recursion

Both need rules without cycles, in whose bodies nothing can be empty. Both
work on one _family_ at a time: categories that can begin with each other.
Every other rule stays as it is.

The helpers that they add stand for the rest of a constituent whose beginning
has been found. The value of one is `Hole^Tree`: a tree with a hole for that
beginning.
*/

%   Families have their members in the order of their first rules. Others are
%   the rules of no family.

families(Rules, Families, Table, Others) :-
    findall(Head-Next, member(rule(Head, [cat(Next)|_], _, _), Rules), Edges),
    recursion(Edges, Groups),
    findall(Number-Head,
            ( member(Head-Next, Edges),
              same_group(Groups, Head, Next),
              group(Head, Groups, Number)
            ),
            Pairs0),
    list_to_set(Pairs0, Pairs),
    grouped(Pairs, ByNumber),
    assoc_to_list(ByNumber, Numbered),
    pairs_values(Numbered, Families),
    append(Families, Members),
    list_set(Members, Recursive),
    partition(head_in(Recursive), Rules, Own, Others),
    rules_by_head(Own, Table).

head_in(Set, rule(Head, _, _, _)) :-
    in_set(Head, Set).

all(List, Outputs, Rest) :-
    append(List, Rest, Outputs).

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

%   A draft is a pair of a rule and `Values^Value`, the heart of its action.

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

draft(Rule, Rule-(Values^tree(Head, Values))) :-
    Rule = rule(Head, Body, _, _),
    same_length(Body, Values).

finished(Rule-(Values^Value)) -->
    { Rule = rule(Head, Body, _, _) },
    [Rule, action(Head, Body, Values, Value, [])].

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

base_draft(Tail, Rounds, rule(Head, Body0, Weight0, Place)-(Values0^Base),
           rule(Head, Body, Weight, Place)-(Values^Tree)) :-
    append(Body0, [cat(Tail)], Body),
    append(Values0, [Base^Tree], Values),
    Weight is Weight0 * Rounds.

tail_draft(Tail, rule(_, [_|Rest], Weight, Place)-([Hole|Values0]^Grown)) -->
    { append(Rest, [cat(Tail)], Body),
      append(Values0, [Grown^Tree], Values)
    },
    [rule(Tail, Body, Weight, Place)-(Values^(Hole^Tree))].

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

%!  factor_corners(+Rules, +Start)// is det.
%
%   The left-corner transform copies each rule once for each member of its
%   family. So first gather the rules of B that begin outside the family in
%   `B -> B_base`, and those that begin with a member X in `B -> X B_after_X`.

factor_corners(Rules, Start) -->
    { families(Rules, Families, Table, Others),
      taken_names(Rules, Start, Names)
    },
    findall(Output,
            ( member(Family, Families),
              member(Head, Family),
              group(Head, Table, Own),
              maplist(corner_key(Family), Own, Pairs),
              grouped(Pairs, Corners),
              assoc_to_list(Corners, Groups),
              member(Front-Alike, Groups),
              factored(Names, Family, Head, Front, Alike, Output)
            )),
    all(Others).

corner_key(Family, Rule, Key-Rule) :-
    (   Rule = rule(_, [cat(First)|Rest], _, _),
        memberchk(First, Family)
    ->  ( Rest == [] -> Key = unit(First) ; Key = [cat(First)] )
    ;   Key = []
    ).

factored(Names, Family, Head, Front, Rules, Output) :-
    (   Family = [_, _|_],
        Rules = [rule(_, _, _, Place), _|_]
    ->  (   Front = [cat(First)]
        ->  Parts = [Head, '_after_', First]
        ;   Parts = [Head, '_base']
        ),
        helper_name(Names, Head-Front, Parts, Name),
        append(Front, [cat(Name)], Body),
        same_length(Front, Before),
        append(Before, [After], Values),
        append(Before, After, Children),
        weight_sum(Rules, Mass),
        (   member(Output, [ rule(Head, Body, 1.0, Place), mass(Name, Mass),
                             action(Head, Body, Values, tree(Head, Children), [])
                           ])
        ;   member(rule(_, Whole, Weight, At), Rules),
            append(Front, Rest, Whole),
            member(Output, [ rule(Name, Rest, Weight, At),
                             action(Name, Rest, Sisters, Sisters, [])
                           ])
        )
    ;   member(Output, Rules)
    ).

%!  left_corner(+Rules, +Start)// is det.
%
%   The left-corner transform of Rosenkrantz and Lewis, within families. A-B
%   is an A that lacks the B with which it begins. For members A, B and X,
%
%       B -> y       gives   A -> y A-B      if y begins outside the family
%       B -> X y     gives   A-X -> y A-B
%                    and     A-A -> (empty)
%
%   The mass of A-B is how often an A begins with a B, on average.

left_corner(Rules, Start) -->
    { families(Rules, Families, Table, Others),
      taken_names(Rules, Start, Names)
    },
    findall(Output,
            ( member(Family, Families),
              findall(Rule,
                      ( member(B, Family), group(B, Table, Own), member(Rule, Own) ),
                      FamilyRules),
              corner_output(Names, Family, FamilyRules, Output)
            )),
    all(Others).

corner_output(Names, Family, Rules, Output) :-
    member(A, Family),
    (   member(Rule, Rules),
        draft(Rule, Draft0),
        corner_draft(Names, Family, A, Draft0, Draft)
    ;   lacking(Names, A, A, Whole),
        Draft = rule(Whole, [], 1.0, nowhere)-([]^(Tree^Tree))
    ),
    finished(Draft, Outputs, []),
    member(Output, Outputs).
corner_output(Names, Family, Rules, mass(Name, Mass)) :-
    findall((B-X)-Weight, member(rule(B, [cat(X)|_], Weight, _), Rules), Edges),
    path_weights(Family, Edges, Paths),
    member((A-B)-Mass, Paths),
    lacking(Names, A, B, Name).

corner_draft(Names, Family, A, Draft0, rule(Head, Body, Weight, Place)-Action) :-
    Draft0 = rule(B, Items, _, _)-_,
    lacking(Names, A, B, Rest),
    (   Items = [cat(X)|_],
        memberchk(X, Family)
    ->  lacking(Names, A, X, Head),
        tail_draft(Rest, Draft0, [rule(_, Body, Weight, Place)-Action], [])
    ;   Head = A,
        base_draft(Rest, 1, Draft0, rule(_, Body, Weight, Place)-Action)
    ).

lacking(Names, A, B, Name) :-
    helper_name(Names, A-B, [A, -, B], Name).
