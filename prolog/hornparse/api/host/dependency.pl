% Models of any kind, dependency graphs and their scores: a part of door.pl.

:- offer('../models',
         [ free_model/1, model_analysis/5, model_changes/5, model_fallback/5, model_parse/3,
           model_parse/4, model_property/2, model_saved_text/2, model_sentences/3,
           next_sentences/5, prepare_model/1, read_model/4, save_model/2, several_sentences/2
         ]).
:- offer('../../dependency/collins/model', [collins_model_links/4, train_collins_model/3]).
:- offer('../../dependency/nivre/nivre_model', [train_nivre_model/3]).
:- offer('../../views/text/link_table', [link_table_text/3]).
:- offer('../../formats/treebanks/sentence_input', [named_sentences/2]).
:- offer('../../dependency/treebanks', [check_treebank/3, chosen_graph/3]).
:- offer('../../evaluation/attachment', [attachment_table/2, treebank_scores/4]).
:- offer('../../formats/treebanks/conll',
         [dependency_treebank/1, named_treebank/1, read_graphs/2]).
:- offer('../../formats/treebanks/graph_text',
         [ graph_conllu/2, graph_term_text/2, lin_table/2, numbered_conllu/3, write_graphs/2
         ]).
:- offer('../../structures/dependency_graph', [fallback_graph/4, must_be_graph/1]).
:- offer('../../structures/graph_shape', [heads_property/2]).
