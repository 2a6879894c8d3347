:- module(hornparse, []).
:- reexport(hornparse/formats/grammar_file,
            [load_grammar/2, load_grammar/3]).
:- reexport(hornparse/grammar/grammar,
            [ free_grammar/1, grammar_property/2, grammar_rule/4,
              grammar_word/2, rule_probability/3
            ]).
:- reexport(hornparse/parsing,
            except([counted_forest/5, parse_task/5, start_category/3])).
:- reexport(hornparse/algorithms, [algorithm/1]).
:- reexport(hornparse/engine/forest,
            [forest_count/2, forest_tree/2, forest_trees/4, forest_property/2]).
:- reexport(hornparse/engine/probability).
:- reexport(hornparse/explanation/explanation).
:- reexport(hornparse/evaluation/suite).
:- reexport(hornparse/formats/tree_text, [tree_brackets/2, tree_term/2]).
:- reexport(hornparse/formats/tree_art).
:- reexport(hornparse/display).
:- reexport(hornparse/limits, [current_limit/2, set_limit/2]).
:- reexport('hornparse/strategies.pl').
:- reexport('hornparse/toolbox.pl').
:- reexport('hornparse/statistical.pl').
:- reexport('hornparse/dependency.pl').

/** <module> Natural-language parsers to learn from, teach with and use

    ?- load_grammar(restaurant, G),
       parse_tree(G, "Bring the meal.", Tree),
       print_tree(Tree).

What this module exports is the public interface, and stays as it is from one
release to the next. The modules under `hornparse/` are private. The programs
of Nugues' textbook are plain files under `textbook/`, to be consulted one at
a time.
*/
