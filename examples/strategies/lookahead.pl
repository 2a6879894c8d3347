% A strategy of your own: the bottom-up chart, but a rule that begins with a
% category waits until its second symbol has been found as well.
%
%   hornparse compare restaurant "bring the meal" --algorithm lookahead.pl

uses(fundamental).

inference(scan,  [word(W, I, J), rule(A, [word(W)|Rest])],  arc(A, [word(W)], Rest, I, J)).
inference(empty, [position(I), empty_rule(A, Goals)],       arc(A, [], Goals, I, I)).
inference(unit,  [constituent(B, I, J), rule(A, [cat(B)])], arc(A, [cat(B)], [], I, J)).

inference(pair,
          [constituent(B, I, J), constituent(C, J, K), rule(A, [cat(B), cat(C)|Rest])],
          arc(A, [cat(B), cat(C)], Rest, I, K)).
inference(other,
          [constituent(B, I, J), rule(A, [cat(B), Next|Rest]), {Next \= cat(_)}],
          arc(A, [cat(B)], [Next|Rest], I, J)).
