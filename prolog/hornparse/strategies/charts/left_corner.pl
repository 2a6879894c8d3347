:- module(hornparse_chart_left_corner, []).

/** <module> The bottom-up chart with a left-corner filter

A rule is begun only if its head is _predicted_: the link table says that it
can begin something that is wanted there. So the chart has Earley's
constituents without his arcs over no words.
*/

uses(fundamental).

inference(start,
          [ start(Top, S) ],
          arc(Top, [], [cat(S)], 0, 0)).

inference(scan,
          [ word(W, I, J), rule(A, [word(W)|Rest]), predicted(A, I) ],
          arc(A, [word(W)], Rest, I, J)).

inference(project,
          [ constituent(B, I, J), rule(A, [cat(B)|Rest]), predicted(A, I) ],
          arc(A, [cat(B)], Rest, I, J)).

inference(empty,
          [ predicted(A, I), empty_rule(A, Tests) ],
          arc(A, [], Tests, I, I)).
