:- module(hornparse_display,
          [ print_grammar/1,            % +Grammar
            print_forest/1,             % +Forest
            print_chart/1,              % +Forest
            print_chart/2,              % +Forest, +Options
            print_latex/1,              % +Thing
            print_latex/2               % +Thing, +Options
          ]).
:- autoload(library(lists), [member/2, nth1/3]).
:- autoload(library(option), [option/3]).
:- use_module('../engine/forest', [forest_count/2, forest_property/2, forest_trees/4]).
:- use_module('../support/errors', [raise/2]).
:- use_module('../strategies/parsing', [forest_chart/2]).
:- autoload('../structures/dependency_graph', [must_be_graph/1]).
:- autoload('../toolbox/explanation/explanation', [finding_text/2, forest_explanation/2]).
:- autoload('../views/text/chart_art', [chart_art/4]).
:- autoload('../views/latex/chart_latex', [chart_latex/4]).
:- autoload('../text/columns', [visible_text/2]).
:- autoload('../views/latex/latex', [graph_latex/3, tree_latex/3]).
:- autoload('../views/latex/latex_text', [latex_document/2]).
:- autoload('../views/text/rule_list', [rule_lines/4]).
:- autoload('../views/text/summaries', [summary/2]).
:- autoload('../views/text/tree_art', [print_tree/1]).

/** <module> Grammars, forests and charts at the top level

    ?- load_grammar(restaurant, G),
       parse_forest(G, "bring the meal", Forest, [algorithm(cyk)]),
       print_chart(Forest, [table(true)]).

In answers and in the debugger, handles and large terms appear as a short
description in angle brackets. writeq/1 still shows the term.
*/

:- multifile user:portray/1.

user:portray(Term) :-
    summarized(Term),
    summary(Term, Text),
    format('<~w>', [Text]).

summarized(grammar(_)).
summarized(dependency_grammar(_)).
summarized(treebank_model(_)).
summarized(forest(_, _, _, _, _)).
summarized(trace(_, _, _, _, _, _)).

%!  print_grammar(+Grammar) is det.
%
%   Print the rules, one on a line, with their probabilities if they have any.

print_grammar(Grammar) :-
    rule_lines(Grammar, inf, _, Lines),
    forall(member(line(Head, Body, Probability), Lines),
           ( format(string(Rule), '~w ->~w', [Head, Body]),
             visible_text(Rule, Text),
             (   Probability == none
             ->  writeln(Text)
             ;   format('~w [~6g]~n', [Text, Probability])
             )
           )).

%!  print_forest(+Forest) is det.
%
%   Draw the first five trees and say how many there are, or why there is none.

print_forest(Forest) :-
    forest_count(Forest, Count),
    forest_trees(Forest, 0, 5, Trees),
    forall(nth1(Number, Trees, Tree),
           ( format('Tree ~d~n', [Number]), print_tree(Tree), nl )),
    (   Count == 0
    ->  writeln('No parse.'),
        forest_explanation(Forest, Findings),
        forall(( member(Finding, Findings), finding_text(Finding, Text) ), writeln(Text))
    ;   Count == 1
    ->  writeln('1 tree')
    ;   Count == inf
    ->  writeln('infinitely many trees')
    ;   format('~D trees~n', [Count])
    ).

%!  print_chart(+Forest) is det.
%!  print_chart(+Forest, +Options) is det.
%
%   Draw the arcs of forest_chart/2 under the words, oldest first. With the
%   option table(true), draw the CYK table of the complete ones instead.

print_chart(Forest) :-
    print_chart(Forest, []).

print_chart(Forest, Options) :-
    chart_picture(chart_art, Forest, Options, Text),
    writeln(Text).

:- meta_predicate chart_picture(4, +, +, -).

chart_picture(Draw, Forest, Options, Text) :-
    option(table(Table), Options, false),
    forest_property(Forest, words(Words)),
    forest_chart(Forest, Arcs),
    call(Draw, Words, Arcs, Table, Text).

%!  print_latex(+Thing) is det.
%!  print_latex(+Thing, +Options) is det.
%
%   Print a tree for the package `forest`, a dependency graph for
%   `tikz-dependency`, or the chart of a forest for `tikz`. Options:
%
%     - document(true): print a whole document
%     - table(true): as for print_chart/2

print_latex(Thing) :-
    print_latex(Thing, []).

print_latex(Thing, Options) :-
    (   subsumes_term(tree(_, _), Thing)
    ->  tree_latex(Thing, [], Picture)
    ;   subsumes_term(graph(_, _), Thing)
    ->  must_be_graph(Thing),
        graph_latex(Thing, [], Picture)
    ;   subsumes_term(forest(_, _, _, _, _), Thing)
    ->  chart_picture(chart_latex, Thing, Options, Picture)
    ;   raise(usage, bad_value(picture, Thing, 'a tree, a dependency graph or a forest'))
    ),
    (   memberchk(document(true), Options)
    ->  latex_document([Picture], Document),
        write(Document)
    ;   writeln(Picture)
    ).
