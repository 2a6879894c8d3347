% Dependency graphs, their models and their scores: a part of door.pl.

:- offer('../../dependency/collins/link_table', [link_table_text/3]).
:- offer('../../dependency/collins/model',
         [ collins_model_links/4, collins_model_parse/3, collins_model_parse/4,
           collins_model_size/2, collins_model_text/2,
           load_collins_model/2, save_collins_model/2, train_collins_model/3
         ]).
:- offer('../../dependency/nivre/nivre_model',
         [ load_nivre_model/2, nivre_model_parse/3, nivre_model_parse/4,
           nivre_model_changes/5, nivre_model_text/2,
           nivre_model_property/2, save_nivre_model/2, train_nivre_model/3
         ]).
:- offer('../../dependency/treebanks', [check_treebank/3, chosen_graph/3]).
:- offer('../../evaluation/attachment', [attachment_table/2, treebank_scores/4]).
:- offer('../../formats/treebanks/conll',
         [ dependency_line/1, dependency_treebank/1, lines_graphs/5, named_treebank/1,
           read_graphs/2, read_placed_graphs/2
         ]).
:- offer('../../formats/treebanks/graph_text',
         [ graph_conllu/2, graph_term_text/2, lin_table/2, write_graphs/2
         ]).
:- offer('../../structures/dependency_graph', [fallback_graph/4, must_be_graph/1]).
:- offer('../../structures/graph_shape', [heads_property/2]).
:- offer('../../text/tokenizer', [tokenize/2]).
