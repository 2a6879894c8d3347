% swipl examples/textbook/shift_reduce.pl
%
%   ?- shift_reduce([the, waiter, brought, the, meal], [s]).
%   ?- shift_reduce([the, waiter, slept], X).

:- include('../../prolog/textbook/shift_reduce.pl').
:- include('../../prolog/textbook/grammars/shift_reduce.pl').
