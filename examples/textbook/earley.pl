% swipl examples/textbook/earley.pl
%
%   ?- parse([the, meal, of, the, day], np, Chart).
%   ?- predictor(2, [arc(np, [np, '.', pp], 0, 2)], Chart).

:- include('../../prolog/textbook/earley.pl').
:- include('../../prolog/textbook/grammars/earley.pl').
