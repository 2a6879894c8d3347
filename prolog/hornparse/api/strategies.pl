:- module(hornparse_strategies,
          [ parse_trace/3,              % +Grammar, +Sentence, -Trace
            parse_trace/4,              % +Grammar, +Sentence, -Trace, +Options
            trace_step/2,               % +Trace, -Step
            trace_property/2,           % +Trace, ?Property
            print_trace/1,              % +Trace
            compare_algorithms/3,       % +Grammar, +Sentences, -Rows
            compare_algorithms/4,       % +Grammar, +Sentences, -Rows, +Options
            print_comparison/1,         % +Rows
            grammar_program/2,          % +Grammar, -Text
            grammar_program/3           % +Grammar, -Text, +Options
          ]).
:- autoload('../strategies/comparison/comparison', [comparison_rows/4]).
:- autoload('../views/text/comparison_tables', [comparison_text/2]).
:- autoload('../strategies/printed_program', [program_text/3]).
:- autoload('../views/text/trace_tables', [trace_text/3]).
:- autoload('../strategies/tracing/trace', [new_trace/4, trace_part/2]).
:- autoload('../dependency/rules/rule_comparison', [dependency_rows/4]).
:- autoload('../dependency/rules/rule_parsing', [algorithm_strategy/2]).
:- autoload('../views/text/dependency_trace_tables', [dependency_trace_text/3]).
:- autoload('../dependency/rules/tracing', [rule_trace/4]).
:- autoload('../support/options', [known_options/2]).
:- autoload(library(lists), [member/2]).

/** <module> The observable parsers, their traces and comparisons

    ?- load_grammar(restaurant, G),
       parse_trace(G, "bring the meal", Trace, [algorithm('left-corner')]),
       print_trace(Trace).

What is exported here is public, through library(hornparse). The strategies
themselves are chosen by name, with the option `algorithm`, and load when they
are first used. strategies/machinery/settings.pl lists their options.
*/

%!  parse_trace(+Grammar, +Sentence, -Trace) is det.
%!  parse_trace(+Grammar, +Sentence, -Trace, +Options) is det.
%
%   Trace records the run of algorithm(Name), by default `earley`; see
%   strategies/tracing/trace.pl. Options are those of parse_forest/4. The run is
%   cut after max_steps(Count), by default 10,000. Giving that option also runs
%   a strategy that would loop. For D-rules, the options and the default
%   algorithm are those of parse_graph/4; see dependency/rules/tracing.pl.

parse_trace(Grammar, Sentence, Trace) :-
    parse_trace(Grammar, Sentence, Trace, []).

parse_trace(Grammar, Sentence, Trace, Options) :-
    (   of_dependencies(Grammar)
    ->  known_options(Options, [algorithm, gold_tags, max_steps]),
        rule_trace(Grammar, Sentence, Options, Trace)
    ;   new_trace(Grammar, Sentence, Options, Trace)
    ).

of_dependencies(Grammar) :-
    subsumes_term(dependency_grammar(_), Grammar).

%!  trace_step(+Trace, -Step) is nondet.
%
%   Step is each `step(Number, Action, Rule, State, Comment, Clause)` in turn.

trace_step(Trace, Step) :-
    trace_part(Trace, steps(Steps)),
    member(Step, Steps).

%!  trace_property(+Trace, ?Property) is nondet.
%
%   Property is one of the following. Semidet if Property is bound.
%
%     - algorithm(Name), words(Words), count(Count), steps(Steps), edges(Edges)
%       or clauses(Clauses)
%     - details(Details): for each step `detail(Places, Values)`, with where its
%       grammar rule stands and what the variables of its clause were
%     - cells(Cells): `cell(From, To, Entries)` for each span with a constituent.
%       An entry is Category-LogProbability, with a figure for CYK on a PCFG
%     - conflicts(Conflicts): `conflict(Kind, Rules, Stack, Input, Step)` for the
%       first step that meets each

trace_property(Trace, Property) :-
    trace_part(Trace, Property).

%!  print_trace(+Trace) is det.
%
%   Print a row for each step: stack and input, chart and agenda, or stack,
%   buffer and arcs. For constraints, print the candidates before and after.

print_trace(Trace) :-
    trace_part(Trace, algorithm(Name)),
    (   ( Name == oracle ; algorithm_strategy(Name, _) )
    ->  dependency_trace_text(Trace, false, Text)
    ;   trace_text(Trace, false, Text)
    ),
    writeln(Text).

%!  compare_algorithms(+Grammar, +Sentences, -Rows:list) is det.
%!  compare_algorithms(+Grammar, +Sentences, -Rows:list, +Options) is det.
%
%   Rows has a row for each sentence and algorithm, as
%   strategies/comparison/comparison.pl describes it. Sentences is one sentence,
%   or a list of strings or of token lists. Options:
%
%     - algorithms(Names): the default is all of algorithm/1
%     - budget(Inferences): for each run but the engine's; 5,000,000 by default
%     - start(Category)
%     - those of the strategies, each for the algorithms that take it
%
%   For D-rules they are algorithms(Names), by default all, and max_steps(Count)
%   for each run, by default 100,000.

compare_algorithms(Grammar, Sentences, Rows) :-
    compare_algorithms(Grammar, Sentences, Rows, []).

compare_algorithms(Grammar, Sentences, Rows, Options) :-
    (   of_dependencies(Grammar)
    ->  known_options(Options, [algorithms, max_steps]),
        dependency_rows(Grammar, Sentences, Options, Rows)
    ;   comparison_rows(Grammar, Sentences, Options, Rows)
    ).

%!  print_comparison(+Rows:list) is det.
%
%   Print a table for each sentence. With several, a last one shows how the
%   inferences grow. The reasons for refusals follow.

print_comparison(Rows) :-
    comparison_text(Rows, Text),
    writeln(Text).

%!  grammar_program(+Grammar, -Text:string) is det.
%!  grammar_program(+Grammar, -Text:string, +Options) is det.
%
%   Text is Grammar as a Prolog program that can be consulted alone. Options:
%
%     - algorithm(Name): `dcg` (the default), `tabled-dcg`, `clauses` or
%       `tabled-clauses`; the last two go over positions, counted from 1
%     - trees(false): without the tree argument
%     - sentence(Sentence): add it as facts word(Word, From, To), for the last two

grammar_program(Grammar, Text) :-
    program_text(Grammar, [], Text).

grammar_program(Grammar, Text, Options) :-
    known_options(Options, [algorithm, trees, sentence]),
    program_text(Grammar, Options, Text).
