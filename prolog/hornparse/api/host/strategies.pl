% Traces, comparisons, practice, the book's programs and D-rules: a part of door.pl.

:- offer('../strategies',
         [ compare_algorithms/3, compare_algorithms/4, grammar_program/2,
           grammar_program/3, parse_trace/3, parse_trace/4, trace_property/2
         ]).
:- offer('../practice', [practice/6, practice_algorithms/2]).
:- offer('../../dependency/rules/book_nivre', [nivre_run/4]).
:- offer('../../dependency/rules/diagnosis',
         [ dependency_finding_text/2, grammar_findings/2, grammar_sizes/2,
           task_findings/3
         ]).
:- offer('../../dependency/rules/drule_file', [read_drules/2]).
:- offer('../../dependency/rules/drules', [drules_property/2, release_drules/1]).
:- offer('../../dependency/rules/rule_parsing',
         [ algorithm_strategy/2, rule_task/4, task_count/2, task_graph/2,
           task_partial/2, task_property/2
         ]).
:- offer('../../dependency/rules/tracing', [gold_trace/2]).
:- offer('../../strategies/book/book_runs', [shift_reduce_run/4]).
