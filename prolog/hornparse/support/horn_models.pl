:- module(hornparse_derivable,
          [ derivable/2                 % +Implications, -Facts
          ]).
:- set_prolog_flag(optimise, true).
:- use_module(library(lists), [member/2]).
:- autoload(library(pairs), [group_pairs_by_key/2]).
:- autoload(library(assoc), [ord_list_to_assoc/2, get_assoc/3]).
:- autoload(library(apply), [foldl/4, maplist/3]).

/** <module> The least model of propositional Horn clauses

Which categories can be empty, and which yield any words at all, are both
this question. Counting each clause's open conditions answers it in one pass.

    ?- derivable([a-[], b-[a, a], c-[b, d]], Facts).
    Facts = [a, b].
*/

%!  derivable(+Implications:list, -Facts:list) is det.
%
%   Implications are pairs Conclusion-Conditions of a ground term and a list
%   of them. Facts is the ordered set of the conclusions that follow.

derivable(Implications, Facts) :-
    findall(Fact, member(Fact-[], Implications), Given),
    (   Given == []
    ->  Facts = []
    ;   foldl(watchers, Implications, Pairs, []),
        keysort(Pairs, Sorted),
        group_pairs_by_key(Sorted, Groups),
        maplist(unproved, Groups, Entries),
        ord_list_to_assoc(Entries, Watchers),
        prove(Given, Watchers, Proved),
        sort(Proved, Facts)
    ).

%   A clause has one counter, which each of its conditions counts down when proved.

watchers(Conclusion-Conditions, Pairs, Rest) :-
    length(Conditions, Open),
    foldl(watcher(open(Open, Conclusion)), Conditions, Pairs, Rest).

watcher(Counter, Condition, [Condition-Counter|Rest], Rest).

unproved(Condition-Counters, Condition-watch(_Proved, Counters)).

prove([], _, []).
prove([Fact|Agenda0], Watchers, [Fact|Facts]) :-
    (   get_assoc(Fact, Watchers, watch(Proved, Counters)),
        var(Proved)
    ->  Proved = true,
        foldl(count_down, Counters, Agenda0, Agenda)
    ;   Agenda = Agenda0
    ),
    prove(Agenda, Watchers, Facts).

count_down(Counter, Agenda0, Agenda) :-
    Counter = open(Open0, Conclusion),
    Open is Open0 - 1,
    setarg(1, Counter, Open),
    (   Open =:= 0
    ->  Agenda = [Conclusion|Agenda0]
    ;   Agenda = Agenda0
    ).
