% Treebanks, their models and their scores: a part of door.pl.

:- offer('../../constituency/conversion', [treebank_dependencies/3, treebank_model_grammar/2]).
:- offer('../../constituency/training', [train_lexicalized_model/3, train_pcfg_model/3]).
:- offer('../../evaluation/parseval', [parseval_scores/4]).
:- offer('../../formats/treebanks/tree_text', [tree_brackets/2, tree_term_text/2]).
:- offer('../../formats/treebanks/treebank', [read_trees/3, write_trees/2]).
:- offer('../../structures/treebank_trees', [bare_tree/2, fallback_tree/1, tagged_words/2]).
