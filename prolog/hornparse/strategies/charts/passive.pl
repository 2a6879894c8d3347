:- module(hornparse_chart_passive, []).

/** <module> The passive chart, or well-formed substring table

Only complete arcs are kept. Each new word or constituent looks for the rest
of a rule on both sides of it, so a rule that is half found is matched anew
every time. Active arcs were invented to remember that work.
*/

inference(scan,
          [ word(W, J, K), rule_around(A, Before, word(W), After),
            spans_before(Before, I, J), spans(After, K, L),
            { reverse(Before, Left), append(Left, [word(W)|After], Body) }
          ],
          arc(A, Body, [], I, L)).

inference(combine,
          [ constituent(B, J, K), rule_around(A, Before, cat(B), After),
            spans_before(Before, I, J), spans(After, K, L),
            { reverse(Before, Left), append(Left, [cat(B)|After], Body) }
          ],
          arc(A, Body, [], I, L)).

inference(empty,
          [ position(I), empty_rule(A, Tests) ],
          arc(A, [], Tests, I, I)).
