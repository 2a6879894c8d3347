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
:- use_module(library(lists), [member/2]).
:- use_module(library(option), [option/2]).
:- use_module('../../support/errors', [raise/2]).
:- use_module('../../support/options', [known_options/2]).
:- use_module('../../grammar/notation', [label_text/2]).
:- use_module(arc_eager, [arc_eager/6]).
:- use_module(drules, [drules_property/2, sentence_words/5]).
:- use_module('../../structures/dependency_graph', [graph_with_pairs/3, graph_with_tags/3]).
:- use_module(licensing, [reading/4]).
:- use_module(lookahead, [lookahead/3, can_finish/4]).
:- autoload(constraints, [candidate_table/3, propagate/5, solution/5]).
:- autoload(tree_counting, [projective_count/3]).

/** <module> Parsing with dependency rules

A _D-rule_ lets a word of one category govern a word of another, with some
function and on some side. A parser gives each word one head, so that rules allow
all the links and the words form a tree.

    ?- read_drules(text("word(owls, n). word(hoot, v). drule(v, n, subject, left)."), G),
       rule_task(G, "owls hoot", [algorithm(nivre)], Task),
       task_graph(Task, Graph), graph_pairs(Graph, Pairs).
    Pairs = [2-subject, 0-root].

This module runs any of the four parsers. The others in this folder are:

| drule_file.pl, drules.pl       | reading a grammar, and keeping it                 |
| licensing.pl                   | which links the rules allow                       |
| arc_eager.pl                   | Nivre's transitions, and three ways to choose one |
| lookahead.pl, tree_counting.pl | sparing the exhaustive parser its search          |
| constraints.pl, conditions.pl  | the constraint parser, and its language           |
| diagnosis.pl                   | why there is no tree; slips in a grammar          |
| tracing.pl, commentary.pl      | a run step by step                                |
| rule_comparison.pl             | the parsers side by side                          |
| nivre_game.pl, book_nivre.pl   | Nivre's parser as a student or the book has it    |

A task is `task(Algorithm, Rules, Constraints, Graph, Words)`: a sentence that
is ready to be parsed, with all that is needed of the grammar. Graph has the
sentence without heads, and Words are as in licensing.pl. A parser's result is
_Pairs_, a list with Head-Function for each word.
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
%   Options are those of parse_graph/4.
%
%   @error `usage` for any other.

rule_task(Grammar, Sentence, Options, task(Algorithm, Rules, Constraints, Graph, Words)) :-
    known_options(Options, [algorithm, gold_tags, partial]),
    forall(( member(Option, Options), Option =.. [Key, Value], Key \== algorithm ),
           (   ( Value == true ; Value == false )
           ->  true
           ;   raise(usage, bad_value(Key, Value, 'true or false'))
           )),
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

%   Graph has the links of Pairs, and categories that fit them. A word that the
%   grammar lacks can only be in a partial graph, where its tag is `_`.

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
