% The book's grammar for shift-reduce parsing (section 11.2).

:- dynamic(rule/2).
:- dynamic(word/2).
:- discontiguous(rule/2).
:- discontiguous(word/2).

rule(s, [np, vp]).
rule(np, [d, n]).
rule(vp, [v]).
rule(vp, [v, np]).

word(d, [the]).
word(n, [waiter]).
word(n, [meal]).
word(v, [brought]).
word(v, [slept]).
