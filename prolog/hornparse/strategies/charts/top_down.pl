:- module(hornparse_chart_top_down, []).

/** <module> The active chart, top-down

Every rule of a wanted category is predicted, those of the lexicon too. That
is all that sets it apart from Earley's algorithm, and it costs an arc for
each word of the lexicon.
*/

uses(fundamental).

inference(start,
          [ start(Top, S) ],
          arc(Top, [], [cat(S)], 0, 0)).

inference(predict,
          [ wanted(B, J), rule(B, Body) ],
          arc(B, [], Body, J, J)).
