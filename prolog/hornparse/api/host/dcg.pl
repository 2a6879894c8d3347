% The answers of a DCG: a part of door.pl.

:- offer('../answers',
         [argument_tree/2, binding_text/3, forest_binding/2, forest_drawing/3, start_hint/2]).
