% The book's grammar for Earley's algorithm (section 11.3).

:- dynamic(rule/2).
:- dynamic(word/2).
:- discontiguous(rule/2).
:- discontiguous(word/2).

rule(np, [d, n]).
rule(np, [d, a, n]).
rule(np, [np, pp]).
rule(pp, [prep, np]).

word(d, [the]).
word(n, [waiter]).
word(n, [meal]).
word(n, [day]).
word(prep, [of]).
word(v, [brought]).
word(v, [slept]).
