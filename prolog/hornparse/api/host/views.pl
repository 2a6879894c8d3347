% Pictures and tables: a part of door.pl.

:- offer('../pages', [subject_page/4]).
:- offer('../playground/playground', [playground_reply/2]).
:- offer('../../formats/files/cache_folder', [cache_file/2]).
:- offer('../../formats/grammars/grammar_file', [grammar_source/2, loading_options/1]).
:- offer('../../views/json/results_json', [result_json/2]).
:- offer('../../views/markup/escaping', [markup_text/2]).
:- offer('../../views/page/notebook', [notebook_html/2]).
:- offer('../../views/pictures', [analysis_pictures/3, picture_text/4, pictures_document/3]).
:- offer('../../views/text/figures', [probability_text/2]).
:- offer('../../views/text/graph_brackets', [graph_brackets/2]).
:- offer('../../views/text/chart_art', [chart_art/4]).
:- offer('../../views/text/comparison_tables', [comparison_text/2]).
:- offer('../../views/text/dependency_trace_tables', [dependency_trace_text/3]).
:- offer('../../views/text/graph_art', [graph_art/2]).
:- offer('../../views/text/parseval_report', [parseval_table/3]).
:- offer('../../views/text/trace_tables', [trace_text/3]).
:- offer('../../views/text/tree_art', [tree_art/3]).
