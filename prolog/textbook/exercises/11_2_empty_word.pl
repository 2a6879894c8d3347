% Exercise 11.2: what an empty word does to shift-reduce.
%
%   ?- first_steps([waiter, slept], 5).
%
% The empty list is a suffix of every stack, so word(d, []) always fits.
% Reducing comes before shifting: the parser piles up determiners for ever and
% never reads a word.

:- include('../shift_reduce.pl').
:- include('../grammars/shift_reduce.pl').

word(d, []).

%!  first_steps(+Sentence, +Count) is det.
%
%   Print the first Count steps that shift_reduce/2 takes.

first_steps(Sentence, Count) :-
    first_steps(Sentence, [], Count).

first_steps(Sentence, Stack, Count) :-
    (   Count > 0,
        (   reduce(Stack, NewStack),
            Action = 'Reduce',
            Rest = Sentence
        ;   shift(Sentence, Stack, Rest, NewStack),
            Action = 'Shift'
        )
    ->  show_step(Action, NewStack),
        Fewer is Count - 1,
        first_steps(Rest, NewStack, Fewer)
    ;   true
    ).
