:- module(hornparse_dependency,
          [ print_lin_table/1,          % +Graph
            print_link_table/1,         % +Table
            attachment_scores/3,        % +Gold, +Predicted, -Scores
            attachment_scores/4,        % +Gold, +Predicted, -Scores, +Options
            print_attachment_scores/1,  % +Scores
            load_dependency_grammar/2,  % +Source, -Grammar
            free_dependency_grammar/1,  % +Grammar
            check_dependency_grammar/2, % +Grammar, -Warnings
            dependency_algorithm/1,     % ?Name
            parse_graph/3,              % +Grammar, +Sentence, -Graph
            parse_graph/4,              % +Grammar, +Sentence, -Graph, +Options
            parse_graph_count/4,        % +Grammar, +Sentence, -Count, +Options
            dependency_explanation/4,   % +Grammar, +Sentence, -Reasons, +Options
            oracle_trace/2              % +Graph, -Trace
          ]).
:- reexport(models, [ load_model/2, save_model/2, free_model/1, model_property/2,
                      model_parse/3, model_parse/4, model_sentences/3
                    ]).
:- reexport('../structures/dependency_graph', [graph_words/2, graph_pairs/2]).
:- reexport('../structures/graph_shape', [graph_property/2]).
:- reexport('../formats/treebanks/conll', [read_graphs/2]).
:- reexport('../formats/treebanks/graph_text', [write_graphs/2, graph_conllu/2]).
:- reexport('../views/text/graph_art', [print_graph/1]).
:- reexport('../dependency/collins/model',
            except([collins_analysis/4])).
:- reexport('../dependency/nivre/nivre_model',
            except([nivre_analysis/4])).
:- autoload(library(apply), [maplist/3]).
:- use_module('../formats/treebanks/graph_text', [lin_table/2]).
:- autoload('../views/text/link_table', [link_table_text/3]).
:- autoload('../dependency/rules/diagnosis',
            [dependency_finding_text/2, grammar_findings/2, task_findings/3]).
:- autoload('../dependency/rules/drules', [release_drules/1]).
:- autoload('../dependency/rules/rule_parsing',
            [algorithm_strategy/2, rule_task/4, task_count/2, task_graph/2, task_partial/2]).
:- autoload('../dependency/rules/tracing', [gold_trace/2]).
:- autoload('../evaluation/attachment', [attachment_table/2, treebank_scores/4]).
:- autoload('../dependency/rules/drule_file', [read_drules/2]).

/** <module> Dependency parsing

    ?- load_dependency_grammar('restaurant-drules', G),
       parse_graph(G, "The waiter brought the meal.", Graph),
       print_graph(Graph).

Every parser gives a term `graph(Tokens, Extras)`; see structures/dependency_graph.pl. What
is exported here is public, through library(hornparse). parse_trace/4 and
compare_algorithms/4 take a grammar of D-rules too.
*/

%!  print_lin_table(+Graph) is det.
%
%   Print each word with its governor, and the side on which to find it. `>>`
%   is the second such word to the right, and `*` marks the root.

print_lin_table(Graph) :-
    lin_table(Graph, Text),
    writeln(Text).

%!  print_link_table(+Table) is det.
%
%   Table is a result of collins_model_links/4. Print the reduced sentence, and
%   the three most probable links of each word.

print_link_table(Table) :-
    link_table_text(Table, 3, Text),
    writeln(Text).

%!  attachment_scores(+Gold, +Predicted, -Scores:list) is det.
%!  attachment_scores(+Gold, +Predicted, -Scores:list, +Options) is det.
%
%   Gold and Predicted are lists of graphs, or anything else that
%   read_graphs/2 takes. Scores has, with scores in percent:
%
%     - sentences(Count), words(Count) in Gold, and predicted_words(Count)
%     - words_f1(Score), sentences_f1(Score): how well Predicted splits the text
%     - uas(Score): words with the right head
%     - las(Score): words with the right head and relation
%     - upos(Score): words with the right tag
%     - errors(Count): Lin's error count, the words whose head must change
%     - relations(Rows), the most frequent first. A row is
%       relation(Name, Gold, Predicted, Correct, Recall, Precision, F1).
%
%   The option max_length(Count) leaves out longer gold sentences.
%
%   @error `input` if the two are not of the same text, or Gold lacks a head.

attachment_scores(Gold, Predicted, Scores) :-
    treebank_scores(Gold, Predicted, [], Scores).

attachment_scores(Gold, Predicted, Scores, Options) :-
    treebank_scores(Gold, Predicted, Options, Scores).

%!  print_attachment_scores(+Scores:list) is det.
%
%   Print the totals, and the table by relation.

print_attachment_scores(Scores) :-
    attachment_table(Scores, Text),
    writeln(Text).

%!  load_dependency_grammar(+Source, -Grammar) is det.
%
%   Source is a file, the name of a bundled grammar, `text(Text)`, or a list
%   of these, which add up. It is read as data, and has clauses of four kinds:
%
%     - `word(Word, Category).`
%     - `drule(Head, Dependent, Function, Side).` Side is `left`, `right` or
%       a variable. The head `root` licenses the root of the sentence; without
%       such a rule, any word may be the root.
%     - `forbidden(Name) :- Condition.`
%     - `required(Name, link(Head, Dependent, Function)) :- Condition.`
%
%   @error `grammar` on any other clause.

load_dependency_grammar(Source, Grammar) :-
    read_drules(Source, Grammar).

%!  free_dependency_grammar(+Grammar) is det.
%
%   Release the memory of Grammar, which must not be used again.

free_dependency_grammar(Grammar) :-
    release_drules(Grammar).

%!  check_dependency_grammar(+Grammar, -Warnings:list(string)) is det.
%
%   Warnings name rules that never apply, words that cannot be attached,
%   repeated facts, and constraints on functions that no rule gives.

check_dependency_grammar(Grammar, Warnings) :-
    grammar_findings(Grammar, Findings),
    maplist(dependency_finding_text, Findings, Warnings).

%!  dependency_algorithm(?Name:atom) is nondet.
%
%   Name is a parser for D-rules:
%
%     - `nivre`: arc-eager, with fixed priorities
%     - `'nivre-shift-reduce'`: the same, but it shifts rather than reduces if
%       the top can be a transitive head of the next word
%     - `'nivre-exhaustive'`: with backtracking, for all projective trees
%     - `constraints`: all trees that meet the grammar's constraints

dependency_algorithm(Name) :-
    algorithm_strategy(Name, _).

%!  parse_graph(+Grammar, +Sentence, -Graph) is nondet.
%!  parse_graph(+Grammar, +Sentence, -Graph, +Options) is nondet.
%
%   Graph is a complete tree over Sentence, which is text, a list of words or a
%   graph. Each tree comes once. Options:
%
%     - algorithm(Name): by default `constraints` if Grammar has any, and else
%       `'nivre-exhaustive'`
%     - gold_tags(true): take the tags of the graph Sentence as its categories
%     - partial(true): if there is no tree, give what one greedy pass links

parse_graph(Grammar, Sentence, Graph) :-
    parse_graph(Grammar, Sentence, Graph, []).

parse_graph(Grammar, Sentence, Graph, Options) :-
    rule_task(Grammar, Sentence, Options, Task),
    (   task_graph(Task, Found)
    *-> true
    ;   memberchk(partial(true), Options),
        task_partial(Task, Found)
    ),
    Graph = Found.

%!  parse_graph_count(+Grammar, +Sentence, -Count:integer, +Options) is det.
%
%   There are Count complete trees. Those of `'nivre-exhaustive'` are counted
%   without being listed.

parse_graph_count(Grammar, Sentence, Count, Options) :-
    rule_task(Grammar, Sentence, Options, Task),
    task_count(Task, Count).

%!  dependency_explanation(+Grammar, +Sentence, -Reasons:list(string), +Options) is det.
%
%   Reasons say why parse_graph/4 fails, or are [] if it does not.

dependency_explanation(Grammar, Sentence, Reasons, Options) :-
    rule_task(Grammar, Sentence, Options, Task),
    task_findings(Grammar, Task, Findings),
    maplist(dependency_finding_text, Findings, Reasons).

%!  oracle_trace(+Graph, -Trace) is det.
%
%   Trace has the arc-eager transitions that build Graph. If Graph is no
%   projective tree, they build a part of it, and the count of Trace is 0.

oracle_trace(Graph, Trace) :-
    gold_trace(Graph, Trace).
