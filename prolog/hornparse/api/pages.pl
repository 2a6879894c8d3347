:- module(hornparse_pages,
          [ subject_page/4,             % +Subject, +Options, -Title, -Html
            row_data/2,                 % +Row, -Data
            row_run/4,                  % +Grammar, +Row, +Options, -Run
            first_opened/2,             % +Rows, -Names
            sentence_outcome/4,         % +Grammar, +Sentence, +Options, -Outcome
            or_reason/2                 % :Goal, -Reason
          ]).
:- use_module(library(apply), [exclude/3, foldl/4, foldl/5, include/3, maplist/3]).
:- use_module(library(lists), [list_to_set/2, member/2, min_member/2, nth1/3]).
:- use_module(library(option), [option/3]).
:- use_module('../support/errors', [message_text/2, raise/2]).
:- use_module('../support/options', [known_options/2]).
:- use_module('../views/page/file_names', [file_title/2, without_folder/2]).
:- use_module(strategies, [parse_trace/4, trace_property/2]).
:- autoload('../dependency/rules/drules', [drules_property/2]).
:- autoload('../dependency/rules/rule_parsing', [rule_task/4]).
:- autoload('../engine/forest', [forest_property/2]).
:- autoload('../evaluation/attachment', [treebank_scores/4]).
:- autoload('../evaluation/mistakes', [graph_mistakes/4, tree_mistakes/4]).
:- autoload('../evaluation/parseval', [parseval_scores/4]).
:- autoload('../formats/treebanks/conll', [dependency_treebank/1]).
:- autoload('../grammar/grammar', [grammar_property/2]).
:- autoload('../grammar/notation', [label_text/2]).
:- autoload('../grammar/sandbox/allowance', [with_allowance/2]).
:- autoload('../strategies/algorithms', [checked_implementation/2]).
:- autoload('../strategies/machinery/settings', [check_setting/1, takes/2]).
:- autoload('../strategies/parsing', [parse_forest/4]).
:- autoload('../views/json/results_json', [figure_json/2]).
:- autoload('../views/page/analyses_data', [analyses_data/4, count_figure/2]).
:- autoload('../views/page/evaluation_data', [evaluation_data/4]).
:- autoload('../views/page/outcomes', [outcome_words/2]).
:- autoload('../views/page/page', [page_html/3]).
:- autoload('../views/page/run_data', [missing_run/3, most_steps/1, run_data/3]).

/** <module> What goes on a page

This file runs the parsers and scorers that a page needs, and decides how much
of their work it holds. views/page/ turns the results into the page.
*/

:- meta_predicate or_reason(0, -), bounded(+, 0).

most(trees, 100).
most(sentences, 12).                    % with steps and trees; the table and the plot have all
most(spare_steps, 20_000).              % for the runs that are not open at first
most(loop_steps, 100).                  % enough to see why an algorithm refuses a grammar
most(inferences, 50_000_000).           % for the steps of a run that the comparison gave up on
most(goals, 5_000_000).                 % inferences of a grammar's goals, unless there is a budget

%!  subject_page(+Subject, +Options, -Title, -Html:string) is det.
%
%   See save_page/3. Subject may also be `parses(Grammar, Task)`, or
%   `scored(Kind, Gold, Predicted)` where Kind is `trees` or `graphs`.

subject_page(Subject, Options, Title, Html) :-
    (   nonvar(Subject),
        page_data(Subject, Options, Title, Data)
    ->  page_html(Title, Data, Html)
    ;   raise(usage, bad_value('a page\'s subject', Subject,
                               'a forest, traces, graphs/2, comparison/2 or evaluation/2'))
    ).

page_data(comparison(Grammar, Rows), Options, Title, json([source=Source, sentences=Shown])) :-
    exclude(comparison_option, Options, Settings),
    forall(member(Setting, Settings), check_setting(Setting)),
    is_list(Rows),
    findall(Words, member(row(_, Words, _, _, _, _, _, _, _, _), Rows), All),
    list_to_set(All, Sentences),
    Sentences = [First|_],
    length(Sentences, Count),
    findall(Data,
            ( nth1(Number, Sentences, Words),
              sentence_data(Grammar, Rows, Options, Number/Count, Words, Data)
            ),
            Shown),
    title(First, Title),
    source(Grammar, Source).
page_data(evaluation(Gold, Predicted), Options, Title, Data) :-
    ( is_list(Gold), Gold = [First|_] -> true ; First = Gold ),
    (   (   subsumes_term(graph(_, _), First)
        ;   atomic(First),
            First \== [],
            dependency_treebank(First)
        )
    ->  Kind = graphs
    ;   Kind = trees
    ),
    page_data(scored(Kind, Gold, Predicted), Options, Title, Data).
page_data(scored(Kind, Gold, Predicted), Options, 'Predicted against gold', Data) :-
    (   Kind == trees
    ->  parseval_scores(Gold, Predicted, Scores, Options),
        tree_mistakes(Gold, Predicted, Options, Sentences)
    ;   known_options(Options, [max_length]),
        treebank_scores(Gold, Predicted, Options, Scores),
        graph_mistakes(Gold, Predicted, Options, Sentences)
    ),
    evaluation_data(Kind, Scores, Sentences, Data).
page_data(graphs(Grammar, Sentence), Options, Title, Data) :-
    rule_task(Grammar, Sentence, Options, Task),
    page_data(parses(Grammar, Task), [], Title, Data).
page_data(Outcome, Options, Title,
          json([source=Source, sentences=[json([words=Words, analyses=Analyses])]])) :-
    (   Outcome = parses(Grammar, _)
    ->  true
    ;   functor(Outcome, forest, _),
        forest_property(Outcome, grammar(Grammar))
    ),
    known_options(Options, []),
    most(trees, Most),
    analyses_data(Outcome, Most, _, Analyses),
    outcome_words(Outcome, Words),
    title(Words, Title),
    source(Grammar, Source).
page_data(Subject, Options, Title,
          json([sentences=[json([words=Words, runs=Runs, open=Names])]])) :-
    ( functor(Subject, trace, _) -> Traces = [Subject] ; is_list(Subject), Traces = Subject ),
    known_options(Options, []),
    Traces = [First|_],
    trace_property(First, words(Words)),
    title(Words, Title),
    foldl(numbered_run, Traces, Runs, [], _),
    findall(Name, member(json([name=Name|_]), Runs), Names).

%   An algorithm that comes again gets a number.

numbered_run(Trace, Run, Seen, [Algorithm|Seen]) :-
    trace_property(Trace, algorithm(Algorithm)),
    include(==(Algorithm), [Algorithm|Seen], Uses),
    length(Uses, Count),
    ( Count =:= 1 -> Name = Algorithm ; format(atom(Name), '~w (~d)', [Algorithm, Count]) ),
    run_data(Trace, [name(Name)], Run).

title(Words, Title) :-
    maplist(label_text, Words, Texts),
    atomic_list_concat(Texts, ' ', Title).

source(Grammar, Source) :-
    (   of_dependencies(Grammar)
    ->  drules_property(Grammar, name(Name))
    ;   grammar_property(Grammar, name(Name))
    ),
    file_title(Name, Source).

of_dependencies(dependency_grammar(_)).

comparison_option(algorithms(_)).
comparison_option(budget(_)).
comparison_option(start(_)).

sentence_data(Grammar, AllRows, Options, Number/Count, Words,
              json([words=Words, rows=Table|Rest])) :-
    findall(Row, ( member(Row, AllRows), Row = row(_, Words, _, _, _, _, _, _, _, _) ), Repeated),
    maplist(row_name, Repeated, AllNames),
    list_to_set(AllNames, Names),
    maplist(named_row(Repeated), Names, Rows),
    maplist(row_data, Rows, Table),
    most(sentences, Most),
    (   Number =< Most
    ->  exclude(has_name(engine), Rows, Traced),
        (   memberchk(algorithms(_), Options)
        ->  maplist(row_name, Traced, Open)
        ;   first_opened(Traced, Open)
        ),
        most(spare_steps, Steps),
        Spare is Steps // min(Count, Most),
        held_names(Traced, Open, Spare, Held),
        maplist(held_run(Grammar, Options, Held), Traced, Runs),
        Rest = [open=Open, runs=Runs, Trees],
        trees_pair(Grammar, Words, Options, Trees)
    ;   format(string(Notice), 'Only the first ~d sentences have steps and trees.', [Most]),
        Rest = [notice=Notice]
    ).

row_name(row(Name, _, _, _, _, _, _, _, _, _), Name).

has_name(Name, Row) :-
    row_name(Row, Name).

named_row(Rows, Name, Row) :-
    row_name(Row, Name),
    memberchk(Row, Rows).

%!  row_data(+Row, -Data) is det.
%
%   Data is a row of compare_algorithms/4, as the page's table takes it.

row_data(row(Name, _, Status, Count, Steps0, Edges0, Inferences0, Seconds, Agrees0, Message),
         json([ algorithm=Name, status=Status, steps=Steps, edges=Edges, inferences=Inferences,
                agrees=Agrees, note=Note, parses=Parses, milliseconds=Time
              ])) :-
    maplist(figure_json, [Steps0, Edges0, Inferences0, Agrees0],
            [Steps, Edges, Inferences, Agrees]),
    without_folder(Message, Note),
    ( Count == none -> Parses = @(null) ; count_figure(Count, Parses) ),
    ( Seconds == none -> Time = @(null) ; Time is round(100_000 * Seconds) / 100.0 ).

%!  first_opened(+Rows:list, -Names:list) is det.
%
%   Names are the algorithms whose steps a page shows unasked: of each family,
%   the first that takes the grammar.

first_opened(Rows, Names) :-
    findall(Name,
            ( member(Family, [['top-down', 'shift-reduce', dcg], [earley], [nivre], [constraints]]),
              findall(Rank-Member,
                      ( nth1(Place, Family, Member),
                        memberchk(row(Member, _, Status, _, _, _, _, _, _, _), Rows),
                        ( Status == refused -> Rank is Place + 10 ; Rank = Place )
                      ),
                      Ranked),
              min_member(_-Name, Ranked)
            ),
            Names).

%   A page holds the open runs, and as many of the shortest others as Spare steps allow.

held_names(Rows, Open, Spare, Held) :-
    findall(Length-Name,
            ( member(row(Name, _, Status, _, Steps, _, _, _, _, _), Rows),
              Status \== stopped,
              \+ memberchk(Name, Open),
              step_bound(Status, Most),
              (   integer(Steps)
              ->  Length is min(Steps, Most)
              ;   Status == refused
              ->  Length = Most
              ;   Length = 0
              )
            ),
            Pairs),
    keysort(Pairs, ShortFirst),
    foldl(hold, ShortFirst, Spare-Open, _-Held).

hold(Length-Name, Spare0-Held0, Spare-Held) :-
    Spare is Spare0 - Length,
    ( Spare >= 0 -> Held = [Name|Held0] ; Held = Held0 ).

step_bound(Status, Most) :-
    ( Status == refused -> most(loop_steps, Most) ; most_steps(Most) ).

held_run(Grammar, Options, Held, Row, Run) :-
    row_name(Row, Name),
    (   memberchk(Name, Held)
    ->  row_run(Grammar, Row, Options, Run)
    ;   missing_run(Name, "The page has no room for this run; name it with --algorithm to see its \c
                           steps.", Run)
    ).

%!  row_run(+Grammar, +Row, +Options, -Run) is det.
%
%   Run has the steps behind a Row of a comparison with these Options, or says
%   why there are none. An algorithm that refused is shown to its first steps.

row_run(Grammar, row(Name, Words, Status, _, _, _, _, _, _, Message), Options, Run) :-
    step_bound(Status, Bound),
    option(max_steps(Asked), Options, Bound),
    Most is min(Asked, Bound),
    include(taken_by(Grammar, Name), Options, Taken),
    Goal = bounded(Options,
                   parse_trace(Grammar, Words, Trace, [algorithm(Name), max_steps(Most)|Taken])),
    (   Status == ended
    ->  or_reason(Goal, Reason)
    ;   most(inferences, Patience),
        or_reason(call_with_inference_limit(Goal, Patience, _), Reason)
    ),
    without_folder(Message, Note),
    (   var(Trace)
    ->  ( Note == "" -> missing_run(Name, Reason, Run) ; missing_run(Name, Note, Run) )
    ;   Status == refused
    ->  format(string(Notice), 'Refused, but shown to ~d steps. ~w', [Most, Note]),
        run_data(Trace, [notice(Notice)], Run)
    ;   run_data(Trace, [], Run)
    ).

bounded(Options, Goal) :-
    most(goals, Usual),
    option(budget(Inferences), Options, Usual),
    with_allowance(Inferences, Goal).

taken_by(Grammar, Name, Option) :-
    \+ of_dependencies(Grammar),
    functor(Option, Key, _),
    Key \== max_steps,
    (   Key == start
    ->  true
    ;   checked_implementation(Name, Implementation),
        takes(Implementation, Key)
    ).

%!  or_reason(:Goal, -Reason:string) is semidet.
%
%   Call Goal once. Reason is "", or the message of an error that a page should
%   show in the place of one part: a refusal, a limit, or a goal that went wrong.

or_reason(Goal, Reason) :-
    catch(( once(Goal), Reason = "" ), error(Formal, Place), reason(Formal, Place, Reason)).

reason(Formal, Place, Reason) :-
    (   Formal = hornparse(Class, _),
        memberchk(Class, [grammar, limit, refusal])
    ->  message_text(error(Formal, Place), Message),
        without_folder(Message, Reason)
    ;   Formal = resource_error(_)
    ->  Reason = "it needs more memory than Prolog has"
    ;   throw(error(Formal, Place))
    ).

trees_pair(Grammar, Words, Options, Pair) :-
    most(trees, Most),
    or_reason(bounded(Options,
                      ( sentence_outcome(Grammar, Words, Options, Outcome),
                        analyses_data(Outcome, Most, _, Analyses)
                      )),
              Reason),
    (   Reason == ""
    ->  Pair = (analyses=Analyses)
    ;   string_concat("The trees are not shown: ", Reason, Notice),
        Pair = (notice=Notice)
    ).

%!  sentence_outcome(+Grammar, +Sentence, +Options, -Outcome) is det.
%
%   Outcome is what the default parser makes of Sentence. Of Options only
%   start(Category) counts.

sentence_outcome(Grammar, Sentence, Options, Outcome) :-
    (   of_dependencies(Grammar)
    ->  rule_task(Grammar, Sentence, [], Task),
        Outcome = parses(Grammar, Task)
    ;   findall(start(Start), member(start(Start), Options), Own),
        parse_forest(Grammar, Sentence, Outcome, Own)
    ).
