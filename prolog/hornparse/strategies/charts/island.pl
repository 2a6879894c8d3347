:- module(hornparse_chart_island, []).

/** <module> Island parsing: outward from chosen words

Only what contains an island is built bottom-up. It begins every rule that has
it anywhere in its body. Such an arc first grows to the left, as

    leftward(Head, Before, Found, After, From, To)

with the nearest symbol of Before first, and then to the right as any other
arc. What it wants on either side is predicted top-down.
*/

uses(fundamental).

inference(seed,
          [ word(W, I, J), island(I, J), rule_around(A, Before, word(W), After) ],
          leftward(A, Before, [word(W)], After, I, J)).

inference(project,
          [ constituent(B, I, J), island(I, J), rule_around(A, Before, cat(B), After) ],
          leftward(A, Before, [cat(B)], After, I, J)).

inference('complete-left',
          [ leftward(A, [cat(B)|Before], Found, After, J, K), constituent(B, I, J) ],
          leftward(A, Before, [cat(B)|Found], After, I, K)).

inference('match-left',
          [ leftward(A, [word(W)|Before], Found, After, J, K), word(W, I, J) ],
          leftward(A, Before, [word(W)|Found], After, I, K)).

inference('predict-left',
          [ wanted_before(B, J), phrase_rule(B, Body), { reverse(Body, Before) } ],
          leftward(B, Before, [], [], J, J)).

inference('scan-left',
          [ word(W, I, J), rule(B, [word(W)]), wanted_before(B, J) ],
          arc(B, [word(W)], [], I, J)).

inference(predict,
          [ wanted(B, J), phrase_rule(B, Body) ],
          arc(B, [], Body, J, J)).

inference(scan,
          [ word(W, J, K), rule(B, [word(W)]), wanted(B, J) ],
          arc(B, [word(W)], [], J, K)).

%   A sentence without words has no island.

inference(start,
          [ start(Top, S), sentence_length(0) ],
          arc(Top, [], [cat(S)], 0, 0)).
