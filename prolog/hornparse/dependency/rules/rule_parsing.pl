:- module(hornparse_rule_parsing,
          [ algorithm_strategy/2,       % ?Name, ?Strategy
            rule_task/4,                % +Grammar, +Sentence, +Options, -Task
            task_graph/2,               % +Task, -Graph
            task_count/2,               % +Task, -Count
            task_partial/2,             % +Task, -Graph
            task_property/2             % +Task, +Property
          ]).
:- use_module(library(aggregate), [aggregate_all/3]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(option), [option/2]).
:- use_module('../../support/errors', [raise/2]).
:- use_module('../../grammar/notation', [label_text/2]).
:- use_module(arc_eager, [arc_eager/6]).
:- use_module(drules, [drules_property/2, sentence_words/5]).
:- use_module('../../structures/dependency_graph', [graph_with_pairs/3, graph_with_tags/3]).
:- use_module(licensing, [reading/4]).
:- use_module(lookahead, [lookahead/3, can_finish/4]).
:- autoload(constraints, [candidate_table/3, propagate/5, solution/5]).
:- autoload(tree_counting, [projective_count/3]).

/** <module> Running any of the parsers of D-rules

A task is `task(Algorithm, Rules, Constraints, Graph, Words)`: a sentence that
is ready to be parsed, with all that is needed of the grammar.
*/

%!  algorithm_strategy(?Name, ?Strategy) is nondet.
%
%   The algorithm Name is a strategy of arc_eager/6, or `constraints`.

algorithm_strategy(nivre, priorities).
algorithm_strategy('nivre-shift-reduce', shift_rule).
algorithm_strategy('nivre-exhaustive', exhaustive).
algorithm_strategy(constraints, constraints).

%!  rule_task(+Grammar, +Sentence, +Options, -Task) is det.
%
%   Options are algorithm(Name) and gold_tags(Boolean).

rule_task(Grammar, Sentence, Options, task(Algorithm, Rules, Constraints, Graph, Words)) :-
    drules_property(Grammar, rules(Rules)),
    drules_property(Grammar, constraints(Constraints)),
    (   option(algorithm(Algorithm), Options)
    ->  (   atom(Algorithm),
            algorithm_strategy(Algorithm, _)
        ->  true
        ;   findall(Name, algorithm_strategy(Name, _), Names),
            raise(usage, unknown('dependency algorithm', Algorithm, Names))
        )
    ;   Constraints == []
    ->  Algorithm = 'nivre-exhaustive'
    ;   Algorithm = constraints
    ),
    sentence_words(Grammar, Sentence, Options, Graph, Words).

%!  task_property(+Task, +Property) is det.
%
%   Property is algorithm(Name), or graph(Graph) for the words without heads.

task_property(task(Algorithm, _, _, Graph, _), Property) :-
    memberchk(Property, [algorithm(Algorithm), graph(Graph)]).

%!  task_graph(+Task, -Graph) is nondet.
%
%   Graph is a complete tree that the algorithm finds.

task_graph(Task, Graph) :-
    Task = task(Algorithm, Rules, Constraints, _, Words),
    algorithm_strategy(Algorithm, Strategy),
    (   Strategy == constraints
    ->  candidate_table(Rules, Words, Table),
        propagate(Constraints, Words, Table, _, Outcome),
        solution(Outcome, Rules, Constraints, Words, Pairs-Categories),
        analysed(Task, Pairs, Categories, Graph)
    ;   Strategy == exhaustive
    ->  lookahead(Rules, Words, Memo),
        arc_eager(exhaustive, Rules, Words, can_finish, Memo, Pairs),
        pairs_graph(Task, Pairs, Graph)
    ;   arc_eager(Strategy, Rules, Words, unwatched, none, Pairs),
        Pairs \== [],
        \+ memberchk(none-_, Pairs),
        pairs_graph(Task, Pairs, Graph)
    ).

unwatched(_, _, Memo, Memo).

%!  task_count(+Task, -Count:integer) is det.
%
%   task_graph/2 has Count answers.

task_count(Task, Count) :-
    (   Task = task('nivre-exhaustive', Rules, _, _, Words)
    ->  projective_count(Rules, Words, Count)
    ;   aggregate_all(count, task_graph(Task, _), Count)
    ).

%!  task_partial(+Task, -Graph) is det.
%
%   Graph is what one greedy pass links, complete or not.

task_partial(Task, Graph) :-
    Task = task(Algorithm, Rules, _, _, Words),
    (   Algorithm == nivre
    ->  Strategy = priorities
    ;   Strategy = shift_rule
    ),
    once(arc_eager(Strategy, Rules, Words, unwatched, none, Pairs)),
    pairs_graph(Task, Pairs, Graph).

%   Graph has the links of Pairs, and categories that fit them.

pairs_graph(Task, Pairs, Graph) :-
    Task = task(_, Rules, _, _, Words0),
    maplist(with_some_category, Words0, Words),
    once(reading(Rules, Words, Pairs, Categories)),
    analysed(Task, Pairs, Categories, Graph).

with_some_category(w(Id, Form, Known), w(Id, Form, Categories)) :-
    (   Known == []
    ->  Categories = ['_']
    ;   Categories = Known
    ).

analysed(task(_, _, _, Graph0, _), Pairs, Categories, Graph) :-
    maplist(category_tag, Categories, Tags),
    graph_with_tags(Graph0, Tags, Graph1),
    graph_with_pairs(Graph1, Pairs, Graph).

category_tag(Category, Tag) :-
    label_text(Category, Text),
    atom_string(Tag, Text).
