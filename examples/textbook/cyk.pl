% swipl examples/textbook/cyk.pl
%
%   ?- parse([bring, the, meal, of, the, day], Chart).

:- include('../../prolog/textbook/cyk.pl').
:- include('../../prolog/textbook/grammars/cyk.pl').
