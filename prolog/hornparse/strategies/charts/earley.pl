:- module(hornparse_chart_earley, []).

/** <module> Earley's algorithm

Phrases are predicted top-down, and the lexicon is consulted only for the
next word. An arc enters the chart once, so left recursion is harmless.

A rule fires whichever of its premises comes last. So an empty constituent
also completes the arcs that are predicted after it, which the usual loop over
a state set misses.
*/

uses(fundamental).

inference(start,
          [ start(Top, S) ],
          arc(Top, [], [cat(S)], 0, 0)).

inference(predict,
          [ wanted(B, J), phrase_rule(B, Body) ],
          arc(B, [], Body, J, J)).

inference(scan,
          [ word(W, J, K), rule(B, [word(W)]), wanted(B, J) ],
          arc(B, [word(W)], [], J, K)).
