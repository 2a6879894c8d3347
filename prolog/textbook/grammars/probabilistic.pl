% The grammar of Table 11.6 in Chomsky normal form. A unit rule is multiplied
% into the rules below it, so every tree keeps its probability.

rule(s, [np, vp], 0.8).
rule(s, [verb, np], 0.12).
rule(s, [verb, np_pp], 0.02).
rule(s, [verb, pp], 0.04).
rule(np, [det, noun], 0.3).
rule(np, [det, adj_noun], 0.2).
rule(np, [np, pp], 0.2).
rule(vp, [verb, np], 0.6).
rule(vp, [verb, np_pp], 0.1).
rule(vp, [verb, pp], 0.2).
rule(pp, [prep, np], 1.0).
rule(np_pp, [np, pp], 1.0).
rule(adj_noun, [adj, noun], 1.0).

word(s, [bring], 0.008).
word(s, [slept], 0.004).
word(s, [brought], 0.008).
word(np, [he], 0.3).
word(vp, [bring], 0.04).
word(vp, [slept], 0.02).
word(vp, [brought], 0.04).
word(det, [the], 1.0).
word(noun, [waiter], 0.4).
word(noun, [meal], 0.3).
word(noun, [day], 0.3).
word(verb, [bring], 0.4).
word(verb, [slept], 0.2).
word(verb, [brought], 0.4).
word(prep, [of], 0.6).
word(prep, [to], 0.4).
word(adj, [big], 1.0).
