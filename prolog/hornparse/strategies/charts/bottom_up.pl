:- module(hornparse_chart_bottom_up, []).

/** <module> The active chart, bottom-up, as in Allen's textbook

A constituent begins every rule that has it first, whether or not anything
wants that rule's head.
*/

uses(fundamental).

inference(scan,
          [ word(W, I, J), rule(A, [word(W)|Rest]) ],
          arc(A, [word(W)], Rest, I, J)).

inference(project,
          [ constituent(B, I, J), rule(A, [cat(B)|Rest]) ],
          arc(A, [cat(B)], Rest, I, J)).

inference(empty,
          [ position(I), empty_rule(A, Tests) ],
          arc(A, [], Tests, I, I)).
