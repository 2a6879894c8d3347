:- module(hornparse_strategy_runs,
          [ strategy_graph/6,           % +Strategy, +Grammar, +Words, +Start, +Options, -Graph
            strategy_arcs/6,            % +Strategy, +Grammar, +Words, +Start, +Options, -Arcs
            new_task/7,                 % +Strategy, +Grammar, +Words, +Start, +Options,
                                        % +Recording, -Task
            run_task/3,                 % +Strategy, +Task, -Result
            method_inferences/2,        % +Method, -Inferences
            method_grammar/3            % +Method, +Grammar, -Used
          ]).
:- use_module(library(apply), [foldl/4]).
:- use_module(library(lists), [append/3, nth1/3]).
:- use_module(library(option), [option/2, option/3]).
:- use_module('../support/errors', [raise/2]).
:- use_module('machinery/hazards', [check_method/5]).
:- use_module('machinery/forests', [result_arcs/3, result_graph/5]).
:- use_module('machinery/rule_index', [rule_tables/2]).
:- use_module('machinery/watch', [new_watch/3, watched/2]).
:- autoload('search/search', [search_derivations/3]).
:- autoload('deduction/chart_runs', [run_chart/5]).
:- autoload('deduction/inference', [bundled_inferences/2, file_inferences/2]).
:- autoload('native/native', [native_result/5]).
:- autoload('machinery/normal_form', [normal_grammar/2]).

/** <module> One run of one strategy

The strategies are the parsers that can be watched. A student reads

  - backtracking/: a parser as a few clauses of move/4, tried by search/
  - charts/: a parser as a few inference rules, applied by deduction/
  - native/: the grammar as a program, run by Prolog's own search

All share the tables and checks of machinery/. book/ runs the textbook's programs
on any grammar, and tracing/, comparison/ and practice/ show the runs to people.

    ?- load_grammar(text("S -> 'go'"), G),
       strategy_graph(strategy(earley, chart(earley), []), G, [go], 'S', [], Graph).
    Graph = graph(1, nodes(...)).

A strategy is `strategy(Name, Method, Presets)`, as in algorithms.pl. A task is
`task(Grammar, Words, Start, Options, Watch)`, where Watch counts the steps.
*/

%!  strategy_graph(+Strategy, +Grammar, +Words, +Start, +Options, -Graph) is det.
%
%   Graph packs the trees that Strategy finds.
%
%   @error `limit` if it does not end within the option `max_steps`.

strategy_graph(Strategy, Grammar, Words, Start, Options, Graph) :-
    new_task(Strategy, Grammar, Words, Start, Options, false, Task),
    findall(Found,
            ( watched(run_task(Strategy, Task, Result), Ended),
              Ended == true,
              result_graph(Result, Grammar, Words, Start, Found)
            ),
            Graphs),
    (   Graphs = [Graph0]
    ->  Graph = Graph0
    ;   option(max_steps(Most), Options),
        Strategy = strategy(Name, _, _),
        raise(limit, out_of_steps(Name, Most))
    ).

%!  strategy_arcs(+Strategy, +Grammar, +Words, +Start, +Options, -Arcs:list) is det.
%
%   Arcs are the chart of Strategy.

strategy_arcs(Strategy, Grammar, Words, Start, Options, Arcs) :-
    Strategy = strategy(_, Method, _),
    (   ( Method = search(_) ; Method = native(_, false) )
    ->  Arcs = []
    ;   new_task(Strategy, Grammar, Words, Start, Options, false, Task),
        run_task(Strategy, Task, Result),
        result_arcs(Result, Grammar, Arcs)
    ).

%!  new_task(+Strategy, +Grammar, +Words, +Start, +Options, +Recording, -Task) is det.
%
%   Task is ready to run. With the option `max_steps` a strategy is let loose
%   on a grammar that makes it loop; `cut_after` is a bound that does not do that.
%
%   @error `refusal` if Strategy cannot take Grammar.

new_task(strategy(Name, Method, Presets), Grammar, Words, Start0, Given, Recording,
         task(Grammar, Words, Start, Options, Watch)) :-
    copy_term(Start0, Start),
    append(Given, Presets, Options0),
    with_islands(Words, Options0, Options),
    check_method(Method, Name, Grammar, Start, Options),
    (   option(max_steps(Most), Options)
    ->  true
    ;   option(cut_after(Most), Options, none)
    ),
    new_watch(Most, Recording, Watch).

%   An island is given as a word, or as its number from 1.

with_islands(Words, Options0, Options) :-
    (   option(islands(Islands), Options0)
    ->  foldl(island_places(Words), Islands, Places, []),
        Options = [islands(Places)|Options0]
    ;   Options = Options0
    ).

island_places(Words, Island, Places, Rest) :-
    findall(Place,
            ( nth1(Place, Words, Word),
              (   integer(Island)
              ->  Place =:= Island
              ;   atom_string(Island, Text),
                  atom_string(Word, Text)
              )
            ),
            Places, Rest),
    (   Places == Rest
    ->  raise(usage, no_such_island(Island, Words))
    ;   true
    ).

%!  run_task(+Strategy, +Task, -Result) is det.
%
%   Result is as in machinery/forests.pl. Call this inside watched/2.

run_task(strategy(Name, Method, _), Task, Result) :-
    Task = task(Grammar, _, _, _, _),
    (   Method = search(Parser)
    ->  search_derivations(Parser, Task, Derivations),
        Result = derivations(Derivations)
    ;   Method = native(Form, Tabled)
    ->  native_result(Name, Form, Tabled, Task, Result)
    ;   method_inferences(Method, Inferences),
        method_grammar(Method, Grammar, Used),
        rule_tables(Used, Rules),
        run_chart(Inferences, Rules, Task, Items, Joins),
        ( Method == chart(cyk) -> Result = table(Items, Joins) ; Result = chart(Items, Joins) )
    ).

%!  method_inferences(+Method, -Inferences) is semidet.
%
%   Method is a chart strategy with these compiled rules.

method_inferences(chart(Name), Inferences) :-
    bundled_inferences(Name, Inferences).
method_inferences(file(File), Inferences) :-
    file_inferences(File, Inferences).

%!  method_grammar(+Method, +Grammar, -Used) is det.
%
%   The steps of Method on Grammar name the rules of Used.

method_grammar(Method, Grammar, Used) :-
    (   Method == chart(cyk)
    ->  normal_grammar(Grammar, Used)
    ;   Used = Grammar
    ).
