:- module(hornparse, []).
:- use_module('hornparse/messages/hook', []).
:- reexport('hornparse/formats/grammars/grammar_file',
            [load_grammar/2, load_grammar/3]).
:- reexport('hornparse/grammar/grammar',
            [ free_grammar/1, grammar_property/2, grammar_rule/4,
              grammar_word/2, rule_probability/3
            ]).
:- reexport('hornparse/strategies/parsing', except([counted_forest/5])).
:- reexport('hornparse/strategies/algorithms', [algorithm/1]).
:- reexport('hornparse/engine/forest',
            [forest_count/2, forest_tree/2, forest_trees/4, forest_property/2]).
:- reexport('hornparse/engine/probability').
:- reexport('hornparse/toolbox/explanation/explanation').
:- reexport('hornparse/toolbox/suite').
:- reexport('hornparse/formats/treebanks/tree_text', [tree_brackets/2, tree_term/2]).
:- reexport('hornparse/views/text/tree_art').
:- reexport('hornparse/api/display').
:- reexport('hornparse/support/limits', [current_limit/2, set_limit/2]).
:- reexport('hornparse/api/strategies').
:- reexport('hornparse/api/toolbox').
:- reexport('hornparse/api/ambiguity').
:- reexport('hornparse/api/answers', except([forest_drawing/3, start_hint/2])).
:- reexport('hornparse/api/constituency').
:- reexport('hornparse/api/dependency').

/** <module> Natural-language parsers to learn from, teach with and use

    ?- load_grammar(restaurant, G),
       parse_tree(G, "Bring the meal.", Tree),
       print_tree(Tree).

What this module exports is the public interface, and stays as it is from one
release to the next. The modules under `hornparse/` are private. The programs
of Nugues' textbook are plain files under `textbook/`, to be consulted one at
a time.
*/
