% Loading grammars and looking into them: a part of door.pl.

:- offer('../../formats/grammars/feature_exchange',
         [ logic_value/2, numbered_copy/2, numbered_rules/3, structure_label/2,
           structures_grammar/4
         ]).
:- offer('../../formats/grammars/grammar_file',
         [ load_grammar/2, load_grammar/3, statements_grammar/3
         ]).
:- offer('../../grammar/feature_notation', [feature_text/2]).
:- offer('../../grammar/grammar',
         [ free_grammar/1, grammar_options/2, grammar_property/2, grammar_rules/2,
           grammar_word/2, new_grammar/3
         ]).
:- offer('../../grammar/labels', [shown_rules/2, start_label/2]).
:- offer('../../grammar/logic_text', [named_logic/2]).
:- offer('../../grammar/notation', [label_text/2, rule_text/2]).
