% Parsing with a grammar, and forests: a part of door.pl.

:- offer('../../engine/engine', [prepare_grammar/1]).
:- offer('../../engine/forest', [forest_count/2, forest_property/2, forest_trees/4]).
:- offer('../../engine/forest_text', [forest_text/2, text_forest/3]).
:- offer('../../engine/probability',
         [ forest_best/3, forest_log_probability/2, forest_posteriors/2,
           forest_ranked_trees/4, forest_samples/4, tree_log_probability/3
         ]).
:- offer('../../strategies/algorithms', [algorithm/1, checked_implementation/2]).
:- offer('../../strategies/machinery/settings', [takes/2]).
:- offer('../../strategies/parsing', [counted_forest/5, forest_chart/2]).
:- offer('../../strategies/tasks', [parse_task/5]).
:- offer('../ambiguity', [forest_choices/3, forest_narrowed/3, shortest_ambiguity/3]).
:- offer('../../views/text/choice_list', [listed_choices/4]).
