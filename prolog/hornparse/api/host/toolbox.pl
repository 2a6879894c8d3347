% The grammar writer's tools: a part of door.pl.

:- offer('../toolbox',
         [ check_grammar/2, check_grammar/3, generate_sentence/2, generate_sentence/3
         ]).
:- offer('../../formats/grammars/grammar_writer',
         [ grammar_text/3, save_grammar/2, save_grammar/3
         ]).
:- offer('../../grammar/transforms/restoring', [restore_tree/3]).
:- offer('../../grammar/transforms/transform',
         [ grammar_size/3, transform_grammar/3, transform_grammar/4,
           transformation/1, transformed_size/4
         ]).
:- offer('../../toolbox/explanation/explanation',
         [ finding_text/2, forest_explanation/2, forest_explanation/3
         ]).
:- offer('../../toolbox/suite',
         [ load_suite_run/2, read_suite/2, run_suite/3, run_suite/4, save_suite_run/2,
           suite_changes/3, suite_text/2, suite_text/3
         ]).
