% The book's grammar in Chomsky normal form (section 11.5).

:- dynamic(rule/2).
:- dynamic(word/2).

rule(s, [np, vp]).
rule(s, [vp, pp]).
rule(s, [v, np]).
rule(vp, [vp, pp]).
rule(vp, [v, np]).
rule(np, [det, n]).
rule(np, [det, np]).
rule(np, [a, n]).
rule(np, [np, pp]).
rule(pp, [prep, np]).

word(v, [bring]).
word(v, [brought]).
word(v, [slept]).
word(vp, [bring]).
word(vp, [brought]).
word(vp, [slept]).
word(np, [he]).
word(det, [the]).
word(n, [waiter]).
word(n, [meal]).
word(n, [day]).
word(a, [big]).
word(prep, [of]).
word(prep, [to]).
