:- module(hornparse_chart_fundamental, []).

/** <module> The fundamental rule of chart parsing

An arc that wants a symbol, and that symbol right after it, make an arc with
the dot moved on. A strategy takes these rules with `uses(fundamental)`, and
adds its own way to begin arcs.
*/

inference(complete,
          [ arc(A, Found, [cat(B)|Rest], I, J), constituent(B, J, K) ],
          arc(A, Found+cat(B), Rest, I, K)).

inference(match,
          [ arc(A, Found, [word(W)|Rest], I, J), word(W, J, K) ],
          arc(A, Found+word(W), Rest, I, K)).
