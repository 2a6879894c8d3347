:- module(hornparse_transform_left_corner,
          [ factor_cycles//2,           % +Rules, +Start
            factor_corners//2,          % +Rules, +Start
            left_corner//2              % +Rules, +Start
          ]).
:- use_module(library(apply), [maplist/3, partition/4]).
:- use_module(library(assoc), [assoc_to_list/2]).
:- use_module(library(lists), [append/3, member/2, same_length/2]).
:- use_module('../reach', [components/2, grouped/2, group/3, rules_by_head/2]).
:- use_module(recursive_groups,
              [families/4, all//1, draft/2, finished//1, base_draft/4, tail_draft//2]).
:- use_module(fresh_names, [taken_names/3, helper_name/4]).
:- use_module(infinite_sums, [path_weights/3, weight_sum/2]).

/** <module> Removing left recursion by the left-corner transform

A left-recursive phrase is rewritten as the first thing in it that is not
recursive, followed by the rest. `NP -> NP PP | Det N` becomes

    NP -> Det N NP-NP        NP-NP -> PP NP-NP | (empty)

where A-B is an A that lacks the B with which it begins. Two steps before that
keep the result small. Families and drafts are explained in recursive_groups.pl.
*/

%!  factor_cycles(+Rules, +Start)// is det.
%
%   Removing a cycle of unit rules gives each category on it the rules of all
%   the others. So first gather the rules that leave it in `B -> B_base`.

factor_cycles(Rules, Start) -->
    { findall(Head-Next, member(rule(Head, [cat(Next)], _, _), Rules), Edges),
      components(Edges, Components),
      findall(Head-Cycle,
              ( member(Cycle, Components), Cycle = [_, _|_], member(Head, Cycle) ),
              Pairs),
      grouped(Pairs, Cycles),
      partition(leaves_cycle(Cycles), Rules, Exits, Others),
      rules_by_head(Exits, Table),
      taken_names(Rules, Start, Names)
    },
    findall(Output,
            ( member(Head-Cycle, Pairs),
              group(Head, Table, Own),
              factored(Names, Cycle, Head, [], Own, Output)
            )),
    all(Others).

leaves_cycle(Cycles, rule(Head, Body, _, _)) :-
    group(Head, Cycles, [Cycle]),
    \+ ( Body = [cat(Next)], memberchk(Next, Cycle) ).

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
