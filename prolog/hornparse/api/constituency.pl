:- module(hornparse_statistical, []).
:- reexport('../formats/treebanks/treebank', [read_trees/2, read_trees/3, write_trees/2]).
:- reexport('../structures/treebank_trees', [bare_tree/2, tagged_words/2, fallback_tree/1]).
:- reexport('../constituency/conversion', except([treebank_dependencies/3])).
:- reexport('../constituency/training').
:- reexport('../constituency/model',
            [ load_treebank_model/2, save_treebank_model/2, free_treebank_model/1,
              treebank_model_property/2
            ]).
:- reexport('../constituency/parser',
            [ treebank_model_parse/3, treebank_model_parse/4,
              treebank_model_best_trees/5
            ]).
:- reexport('../evaluation/parseval', [parseval_scores/3, parseval_scores/4]).
:- reexport('../views/text/parseval_report', except([parseval_table/3])).

/** <module> Treebanks, trained constituency parsers and their scores

    ?- train_pcfg_model(harbour, Model, []),
       treebank_model_parse(Model, "The cat sat.", Tree).

What is exported here is public, through library(hornparse).
*/
