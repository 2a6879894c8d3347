% Exercise 11.1: shift-reduce on a reversed stack.
%
%   ?- shift_reduce([the, waiter, brought, the, meal], [s]).
%
% With the top of the stack at the head of the list, a rule can be stored as
% the change that it makes. Reducing is then one unification, not an append/3.

shift_reduce(Sentence, Category) :-
    shift_reduce(Sentence, [], Category).

shift_reduce([], Stack, Stack).
shift_reduce(Sentence, Stack, Category) :-
    ( rule(Stack, NewStack) ; word(Stack, NewStack) ),
    write('Reduce: '), write(NewStack), nl,
    shift_reduce(Sentence, NewStack, Category).
shift_reduce([Word|Words], Stack, Category) :-
    write('Shift: '), write([Word|Stack]), nl,
    shift_reduce(Words, [Word|Stack], Category).

rule([vp, np|X], [s|X]).
rule([n, d|X], [np|X]).
rule([v|X], [vp|X]).
rule([np, v|X], [vp|X]).

word([the|X], [d|X]).
word([waiter|X], [n|X]).
word([meal|X], [n|X]).
word([brought|X], [v|X]).
word([slept|X], [v|X]).
