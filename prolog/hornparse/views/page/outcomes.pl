:- module(hornparse_outcomes,
          [ outcome_words/2,            % +Outcome, -Words
            first_analyses/4,           % +Outcome, +Most, -Analyses, -Count
            drawn_analysis/4,           % +Outcome, +Analysis, -Drawn, -Root
            outcome_findings/2          % +Outcome, -Findings
          ]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module('../../engine/forest', [forest_count/2, forest_property/2, forest_trees/4]).
:- use_module('../../grammar/grammar', [grammar_property/2]).
:- autoload(library(solution_sequences), [limit/2]).
:- autoload('../../dependency/rules/diagnosis', [dependency_finding_text/2, task_findings/3]).
:- autoload('../../dependency/rules/rule_parsing', [task_count/2, task_graph/2, task_property/2]).
:- autoload('../../engine/probability', [forest_ranked_trees/4]).
:- autoload('../../grammar/dcg/answers', [drawn_tree/3, term_as_answer/3]).
:- autoload('../../grammar/notation', [label_text/2]).
:- autoload('../../toolbox/explanation/explanation', [finding_text/2, forest_explanation/2]).

/** <module> What a parse gave, whichever kind of grammar it used

An outcome is a forest, or `parses(Grammar, Task)` for dependency rules.
*/

%!  outcome_words(+Outcome, -Words:list) is det.
%
%   Words were parsed.

outcome_words(Outcome, Words) :-
    (   Outcome = parses(_, Task)
    ->  task_property(Task, graph(graph(Tokens, _))),
        findall(Word, member(token(_, Word, _, _, _, _, _, _, _, _), Tokens), Words)
    ;   forest_property(Outcome, words(Words))
    ).

%!  first_analyses(+Outcome, +Most:integer, -Analyses:list(pair), -Count) is det.
%
%   Analyses are at most Most pairs LogProbability-Tree, the most probable
%   first, or none-Analysis if the grammar has no probabilities. Count is the
%   number of all, `inf`, or more(Most) where they would have to be listed to be
%   counted, and that takes long.

first_analyses(Outcome, Most, Analyses, Count) :-
    (   Outcome = parses(_, Task)
    ->  Enough is Most + 1,
        findall(none-Graph, limit(Enough, task_graph(Task, Graph)), Found),
        (   length(Found, Enough)
        ->  once(append(Analyses, [_], Found)),
            call_with_inference_limit(task_count(Task, All), 2_000_000, _),
            ( integer(All) -> Count = All ; Count = more(Most) )
        ;   Analyses = Found,
            length(Found, Count)
        )
    ;   forest_count(Outcome, Count),
        forest_property(Outcome, grammar(Grammar)),
        (   grammar_property(Grammar, probabilistic(true))
        ->  forest_ranked_trees(Outcome, 0, Most, Analyses)
        ;   forest_trees(Outcome, 0, Most, Trees),
            findall(none-Tree, member(Tree, Trees), Analyses)
        )
    ).

%!  drawn_analysis(+Outcome, +Analysis, -Drawn, -Root:string) is det.
%
%   Drawn is what a picture shows of Analysis: for a DCG, perhaps the tree that
%   it builds itself. Root is the start symbol with its arguments or features,
%   which hold the meaning, or "" if it has none.

drawn_analysis(Outcome, Analysis, Drawn, Root) :-
    (   Analysis = tree(Label, _),
        forest_property(Outcome, grammar(Grammar)),
        grammar_property(Grammar, prolog(_))
    ->  drawn_tree(Grammar, Analysis, Drawn),
        ( compound(Label) -> term_as_answer(Grammar, Label, Root) ; Root = "" )
    ;   Drawn = Analysis,
        (   Analysis = tree(Label, _),
            Label = features(_, [_|_])
        ->  label_text(Label, Root)
        ;   Root = ""
        )
    ).

%!  outcome_findings(+Outcome, -Findings:list(pair)) is det.
%
%   Findings has Finding-Text for each reason why there is no analysis.

outcome_findings(Outcome, Pairs) :-
    (   Outcome = parses(Grammar, Task)
    ->  task_findings(Grammar, Task, Findings),
        findall(Finding-Text,
                ( member(Finding, Findings), dependency_finding_text(Finding, Text) ),
                Pairs)
    ;   forest_explanation(Outcome, Findings),
        findall(Finding-Text, ( member(Finding, Findings), finding_text(Finding, Text) ), Pairs)
    ).
