% Pictures and tables: a part of door.pl.

:- offer('../../evaluation/mistakes',
         [ graph_mistakes/4, some_sentences/4, tree_mistakes/4
         ]).
:- offer('../../views/latex/chart_latex', [chart_latex/4]).
:- offer('../../views/latex/latex', [captioned_latex/3, graph_latex/3, tree_latex/3]).
:- offer('../../views/latex/latex_text', [latex_document/2]).
:- offer('../../views/layout/chart_layout', [chart_bundles/2, chart_rows/3]).
:- offer('../../views/layout/label_lines', [tree_nodes/2]).
:- offer('../../views/layout/link_heights', [link_heights/2]).
:- offer('../../views/text/chart_art', [chart_art/4]).
:- offer('../../views/text/comparison_tables', [comparison_text/2]).
:- offer('../../views/text/dependency_trace_tables', [dependency_trace_text/3]).
:- offer('../../views/text/graph_art', [graph_art/2]).
:- offer('../../views/text/parseval_report', [parseval_table/3]).
:- offer('../../views/text/rule_list', [rule_lines/4]).
:- offer('../../views/text/trace_tables', [trace_text/3]).
:- offer('../../views/text/tree_art', [tree_art/3]).
