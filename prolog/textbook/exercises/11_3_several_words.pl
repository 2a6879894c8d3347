% Exercise 11.3: entries of several words.
%
%   ?- shift_reduce([all, the, waiters, slept], [s]).
%
% The parser needs no change. match_word/2 looks for the whole list of words at
% the top of the stack, so it is enough that backtracking shifts both "all" and
% "the" without reducing either.

:- include('../shift_reduce.pl').
:- include('../grammars/shift_reduce.pl').

word(d, [all, the]).
word(n, [waiters]).
word(n, [head, waiter]).
