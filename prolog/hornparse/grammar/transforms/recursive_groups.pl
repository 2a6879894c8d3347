:- module(hornparse_transform_recursive_groups,
          [ families/4,                 % +Rules, -Families, -Table, -Others
            all//1,                     % +List
            draft/2,                    % +Rule, -Draft
            finished//1,                % +Draft
            base_draft/4,               % +Tail, +Factor, +Draft0, -Draft
            tail_draft//2               % +Tail, +Draft0
          ]).
:- use_module(library(apply), [partition/4]).
:- use_module(library(assoc), [assoc_to_list/2]).
:- use_module(library(lists),
              [append/2, append/3, list_to_set/2, member/2, same_length/2]).
:- use_module(library(pairs), [pairs_values/2]).
:- use_module('../reach',
              [ recursion/2, same_group/3, list_set/2, in_set/2, grouped/2,
                group/3, rules_by_head/2
              ]).

/** <module> What the two ways to remove left recursion share

Both need rules without cycles, in whose bodies nothing can be empty. Both
work on one _family_ at a time: categories that can begin with each other.
Every other rule stays as it is.

The helpers that they add stand for the rest of a constituent whose beginning
has been found. The value of one is `Hole^Tree`: a tree with a hole for that
beginning.
*/

%!  families(+Rules, -Families:list, -Table, -Others:list) is det.
%
%   Families have their members in the order of their first rules. Table has
%   their rules by head, and Others are the rest.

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

%!  all(+List)// is det.
%
%   The elements of List.

all(List, Outputs, Rest) :-
    append(List, Rest, Outputs).

%!  draft(+Rule, -Draft) is det.
%!  finished(+Draft)// is det.
%
%   A draft is a rule that is still being changed, paired with `Values^Value`: if
%   its body has these Values, its head has this Value. Finished, it is a rule and
%   its action.

draft(Rule, Rule-(Values^tree(Head, Values))) :-
    Rule = rule(Head, Body, _, _),
    same_length(Body, Values).

finished(Rule-(Values^Value)) -->
    { Rule = rule(Head, Body, _, _) },
    [Rule, action(Head, Body, Values, Value, [])].

%!  base_draft(+Tail, +Factor, +Draft0, -Draft) is det.
%!  tail_draft(+Tail, +Draft0)// is det.
%
%   `A -> y` becomes `A -> y Tail`, and `A -> X y` becomes `Tail -> y Tail`.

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
