:- module(hornparse_display,
          [ print_grammar/1,            % +Grammar
            print_forest/1,             % +Forest
            print_chart/1,              % +Forest
            print_chart/2,              % +Forest, +Options
            print_latex/1,              % +Thing
            print_latex/2,              % +Thing, +Options
            print_svg/1,                % +Thing
            print_svg/2,                % +Thing, +Options
            print_json/1,               % +Thing
            save_picture/2,             % +File, +Thing
            save_picture/3,             % +File, +Thing, +Options
            save_page/2,                % +File, +Subject
            save_page/3                 % +File, +Subject, +Options
          ]).
:- autoload(library(lists), [member/2, nth1/3]).
:- autoload(library(option), [option/3]).
:- use_module('../engine/forest', [forest_count/2, forest_property/2, forest_trees/4]).
:- use_module('../support/errors', [raise/2]).
:- use_module('../strategies/parsing', [forest_chart/2]).
:- autoload('../structures/dependency_graph', [must_be_graph/1]).
:- autoload('../toolbox/explanation/explanation', [finding_text/2, forest_explanation/2]).
:- autoload('../views/text/chart_art', [chart_art/4]).
:- autoload('../text/columns', [visible_text/2]).
:- autoload('../support/options', [known_options/2]).
:- autoload('../text/saving', [save_text/2]).
:- autoload('../views/json/results_json', [result_json/2]).
:- autoload('../views/pictures', [picture_text/4]).
:- autoload('../views/text/figures', [counted_text/3]).
:- autoload(pages, [subject_page/4]).
:- autoload('../views/text/rule_list', [rule_lines/4]).
:- autoload('../views/text/summaries', [summary/2]).
:- autoload('../views/text/tree_art', [print_tree/1]).

/** <module> Pictures and pages, at the top level and in files

    ?- load_grammar(restaurant, G),
       parse_forest(G, "bring the meal", Forest, [algorithm(cyk)]),
       print_chart(Forest, [table(true)]).

In answers and in the debugger, handles and large terms appear as a short
description in angle brackets. writeq/1 still shows the term.
*/

:- multifile user:portray/1.

user:portray(Term) :-
    compound(Term),
    compound_name_arity(Term, Name, _),
    summarized(Name),
    summary(Term, Text),
    format('<~w>', [Text]).

summarized(grammar).
summarized(dependency_grammar).
summarized(treebank_model).
summarized(forest).
summarized(trace).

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
    ;   counted_text(Count, tree, Total),
        writeln(Total)
    ).

%!  print_chart(+Forest) is det.
%!  print_chart(+Forest, +Options) is det.
%
%   Draw the arcs of forest_chart/2 under the words, oldest first. With the
%   option table(true), draw the CYK table of the complete ones instead.

print_chart(Forest) :-
    print_chart(Forest, []).

print_chart(Forest, Options) :-
    known_options(Options, [table]),
    option(table(Table), Options, false),
    chart_of(Forest, chart(Words, Arcs)),
    chart_art(Words, Arcs, Table, Text),
    writeln(Text).

chart_of(Forest, chart(Words, Arcs)) :-
    forest_property(Forest, words(Words)),
    forest_chart(Forest, Arcs).

%!  print_latex(+Thing) is det.
%!  print_latex(+Thing, +Options) is det.
%!  print_svg(+Thing) is det.
%!  print_svg(+Thing, +Options) is det.
%
%   Print a picture of a tree, a dependency graph or the chart of a forest. The
%   LaTeX needs the package `forest`, `tikz-dependency` or `tikz`. Options:
%
%     - document(true): print a whole document
%     - table(true): as for print_chart/2
%     - marked(List): let these stand out: `constituent(Label, From, To)` terms
%       of a tree, or the links to the words of a graph with these numbers
%     - against(Other): let all stand out that this other tree or graph lacks

print_latex(Thing) :-
    print_latex(Thing, []).

print_latex(Thing, Options) :-
    picture_lines(latex, Thing, Options, Text),
    write(Text).

print_svg(Thing) :-
    print_svg(Thing, []).

print_svg(Thing, Options) :-
    picture_lines(svg, Thing, Options, Text),
    write(Text).

picture_lines(Format, Thing, Options, Lines) :-
    known_options(Options, [document, table, marked, against]),
    forall(member(against(Other), Options),
           (   analysis(Other)
           ->  true
           ;   raise(usage, bad_value(against, Other, 'a tree or a graph'))
           )),
    (   analysis(Thing)
    ->  Drawn = Thing
    ;   named(Thing, forest)
    ->  chart_of(Thing, Drawn)
    ;   raise(usage, bad_value(picture, Thing, 'a tree, a dependency graph or a forest'))
    ),
    picture_text(Format, Drawn, Options, Text),
    ( string_concat(_, "\n", Text) -> Lines = Text ; string_concat(Text, "\n", Lines) ).

analysis(Thing) :-
    (   subsumes_term(graph(_, _), Thing)
    ->  must_be_graph(Thing)
    ;   subsumes_term(tree(_, _), Thing)
    ).

named(Term, Name) :-
    compound(Term),
    compound_name_arity(Term, Name, _).

%!  save_picture(+File, +Thing) is det.
%!  save_picture(+File, +Thing, +Options) is det.
%
%   Save what print_svg/2 or print_latex/2 prints, as a whole document. The name
%   of File ends in `.svg` or `.tex`.

save_picture(File, Thing) :-
    save_picture(File, Thing, []).

save_picture(File, Thing, Options) :-
    (   atomic(File),
        member(Extension-Format, [svg-svg, tex-latex]),
        file_name_extension(_, Extension, File)
    ->  known_options(Options, [table, marked, against]),
        picture_lines(Format, Thing, [document(true)|Options], Text),
        save_text(File, Text)
    ;   raise(usage, bad_value('a picture\'s file', File, 'a name that ends in .svg or .tex'))
    ).

%!  print_json(+Thing) is det.
%
%   Print a tree, a dependency graph, a trace, a link table, scores, the remarks of
%   check_grammar/2 or the rows of a comparison as one line of JSON, in the form
%   that the command's `--format json` has.

print_json(Thing) :-
    (   ( analysis(Thing) ; named(Thing, trace) ; named(Thing, link_table) )
    ->  result_json(Thing, Text)
    ;   is_list(Thing),
        forall(member(Row, Thing), named(Row, row))
    ->  result_json(comparison(Thing), Text)
    ;   subsumes_term([remark(_, class(_, _), _)|_], Thing)
    ->  result_json(remarks(Thing), Text)
    ;   is_list(Thing),
        memberchk(sentences(_), Thing)
    ->  result_json(scores(Thing), Text)
    ;   raise(usage, bad_value('a result', Thing,
                               'a tree, a graph, a trace, scores or a comparison'))
    ),
    writeln(Text).

%!  save_page(+File, +Subject) is det.
%!  save_page(+File, +Subject, +Options) is det.
%
%   Save an HTML page that needs no server and no network. Subject is
%
%     - a forest: its trees, to page through and compare, or why there is none
%     - graphs(Grammar, Sentence): the same for D-rules, with the options
%       algorithm(Name) and gold_tags(Boolean)
%     - a trace, or a list of traces to watch side by side
%     - comparison(Grammar, Rows): Rows of compare_algorithms/4, with its Options
%     - evaluation(Gold, Predicted): as parseval_scores/4 or attachment_scores/4
%       takes them, with its Options

save_page(File, Subject) :-
    save_page(File, Subject, []).

save_page(File, Subject, Options) :-
    subject_page(Subject, Options, _, Html),
    save_text(File, Html).
