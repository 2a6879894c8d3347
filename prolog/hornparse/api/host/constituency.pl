% Treebanks, their models and their scores: a part of door.pl.

:- offer('../../constituency/conversion',
         [ tree_dependencies/2, tree_dependencies/3, treebank_model_grammar/2
         ]).
:- offer('../../constituency/model',
         [ free_treebank_model/1, read_treebank_model/4, save_treebank_model/2,
           treebank_model_property/2, treebank_model_text/2
         ]).
:- offer('../../constituency/parser',
         [ prepare_treebank_model/1, sentence_fallback/4, treebank_analysis/5
         ]).
:- offer('../../constituency/tokens', [input_sentences/3, treebank_sentences/2]).
:- offer('../../constituency/training', [train_lexicalized_model/3, train_pcfg_model/3]).
:- offer('../../evaluation/parseval', [parseval_scores/3, parseval_scores/4]).
:- offer('../../formats/treebanks/tree_text', [tree_brackets/2, tree_term_text/2]).
:- offer('../../formats/treebanks/treebank', [read_trees/2, write_trees/2]).
:- offer('../../structures/treebank_trees',
         [ bare_tree/2, fallback_tree/1, tagged_words/2
         ]).
