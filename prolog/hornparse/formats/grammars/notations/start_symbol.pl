:- module(hornparse_start_symbol,
          [ likely_start/3              % +Rules, -Start, -Reason
          ]).
:- use_module(library(lists), [member/2]).
:- use_module('../../../grammar/reach', [in_set/2, list_set/2, reachable_set/3]).

/** <module> The start symbol of a file that names none

Programs write their rules in any order, and many courses fix the name of the
start symbol instead. So the first rule counts for less than it does in NLTK.
*/

%!  likely_start(+Rules:list, -Start, -Reason) is det.
%
%   Rules are `rule/4` terms over atoms, and there is at least one. Reason is
%   `first_rule`, `name` or `unused`.

likely_start(Rules, Start, Reason) :-
    Rules = [rule(First, _, _, _)|_],
    findall(Used,
            ( member(rule(Head, Body, _, _), Rules), member(cat(Used), Body), Used \== Head ),
            AllUsed),
    list_set(AllUsed, Inner),
    (   member(Start, ['ROOT', 'TOP', 'START', 'Root', 'Top', 'Start', root, top, start]),
        memberchk(rule(Start, _, _, _), Rules),
        ( Start == 'ROOT' ; \+ in_set(Start, Inner) )
    ->  Found = name
    ;   member(Start, ['S', 'Sentence', 'SENTENCE', sentence, s]),
        memberchk(rule(Start, _, _, _), Rules),
        \+ ( leads_to(Rules, First, Start), \+ leads_to(Rules, Start, First), \+ sorted(Rules) )
    ->  Found = name
    ;   in_set(First, Inner),
        findall(Head,
                ( member(rule(Head, Body, _, _), Rules),
                  \+ in_set(Head, Inner),
                  memberchk(cat(_), Body)
                ),
                Tops),
        sort(Tops, [Start]),
        leads_to(Rules, Start, First)
    ->  Found = unused
    ;   Start-Found = First-first_rule
    ),
    ( Start == First -> Reason = first_rule ; Reason = Found ).

leads_to(Rules, From, To) :-
    reachable_set(Rules, [From], Reached),
    in_set(To, Reached).

%   In a long file in alphabetical order, the first rule is first by chance.

sorted(Rules) :-
    findall(Head, member(rule(Head, _, _, _), Rules), Heads),
    sort(Heads, [_, _, _, _, _, _|_]),
    msort(Heads, Heads).
