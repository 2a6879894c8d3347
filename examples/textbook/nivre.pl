% swipl examples/textbook/nivre.pl
%
%   ?- shift_reduce([w(the,1), w(waiter,2), w(brought,3), w(the,4), w(meal,5)], Graph).

:- include('../../prolog/textbook/nivre.pl').
:- include('../../prolog/textbook/grammars/nivre.pl').
