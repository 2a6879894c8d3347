:- module(hornparse_chart_cyk, []).

/** <module> The Cocke-Younger-Kasami algorithm

The grammar is in Chomsky normal form, so two neighbours make a constituent.
With the agenda `shortest-first` the triangle fills row by row.
../machinery/normal_form.pl converts the user's grammar, and takes each edge back
to the user's rules.
*/

inference(scan,
          [ word(W, I, J), rule(A, [word(W)]) ],
          arc(A, [word(W)], [], I, J)).

inference(combine,
          [ constituent(B, I, J), constituent(C, J, K), rule(A, [cat(B), cat(C)]) ],
          arc(A, [cat(B), cat(C)], [], I, K)).
