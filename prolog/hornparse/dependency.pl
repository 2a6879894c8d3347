:- module(hornparse_dependency, []).
:- reexport(dependency/graph, [graph_words/2, graph_pairs/2]).
:- reexport(dependency/structure, [graph_property/2]).
:- reexport(formats/conll, [read_graphs/2]).
:- reexport(formats/graph_text, [write_graphs/2, graph_conllu/2, lin_table/2]).
:- reexport(formats/graph_art, [print_graph/1]).
:- reexport(evaluation/attachment).

/** <module> Dependency parsing

What is exported here is public, through library(hornparse).
*/
