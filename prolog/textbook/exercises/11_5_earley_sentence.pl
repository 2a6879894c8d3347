% Exercise 11.5: the full trace of Earley's algorithm on a sentence.
%
%   ?- earley_trace([bring, the, meal, of, the, day], s).
%
% The sentence is ambiguous, so two complete vp arcs span all of it.

:- include('11_4_earley_trace.pl').

rule(s, [vp]).
rule(vp, [v, np]).
rule(vp, [v, np, pp]).

word(v, [bring]).
