:- module(hornparse_probability,
          [ forest_best/3,              % +Forest, -Tree, -LogProbability
            forest_ranked/3,            % +Forest, -Tree, -LogProbability
            forest_ranked_trees/4,      % +Forest, +Skip, +Most, -Pairs
            forest_log_probability/2,   % +Forest, -LogProbability
            forest_posteriors/2,        % +Forest, -Posteriors
            forest_samples/4,           % +Forest, +Count, +Seed, -Pairs
            tree_log_probability/3      % +Grammar, +Tree, -LogProbability
          ]).
:- use_module(library(apply), [foldl/4, maplist/3]).
:- use_module(library(lists), [member/2, sum_list/2]).
:- use_module(library(pairs), [group_pairs_by_key/2]).
:- use_module(library(solution_sequences), [limit/2, offset/2]).
:- use_module('../support/errors', [raise/2]).
:- use_module('../grammar/grammar', [grammar_property/2, grammar_rule/4]).
:- use_module('../grammar/inline_categories', [nested_tree/3]).
:- use_module('../grammar/labels', [category_label/3]).
:- use_module('../support/seeded', [with_seed/2]).
:- use_module('packed/derivation', [node_derivation/5, derivation_tree/3]).
:- use_module(forest, [forest_deferred/1, forest_graph/2, forest_property/2]).
:- autoload('viterbi/viterbi', [viterbi_tree/4]).
:- use_module('packed/ranking', [ranked_derivation/4]).
:- autoload('packed/inside',
            [rule_logs/2, inside_weights/3, expected_uses/4, way_weight/4]).

/** <module> Probabilities over a forest

The probability of a tree is the product of those of its rules. These predicates
find the best trees of a forest, and sums over all of its trees, without going
through the trees one by one.

    ?- load_grammar(restaurant, G), parse_forest(G, "he slept", Forest),
       forest_log_probability(Forest, Log), Probability is exp(Log).
    Probability = 0.0048.

All results are natural logarithms, so long sentences do not underflow. The
logarithm of 0 is the float `-inf`. In a grammar without probabilities, the
rules of a category are equally likely.
*/

weighted(Forest, Grammar, Nodes, Logs) :-
    forest_graph(Forest, graph(_, Nodes)),
    forest_property(Forest, grammar(Grammar)),
    rule_logs(Grammar, Logs).

%!  forest_best(+Forest, -Tree, -LogProbability:float) is semidet.
%
%   Tree is a most probable tree of Forest. Fails if Forest is empty.

forest_best(Forest, Tree, Log) :-
    (   forest_deferred(Forest),
        forest_property(Forest, grammar(Grammar)),
        forest_property(Forest, words(Words)),
        forest_property(Forest, start(Start)),
        viterbi_tree(Grammar, Words, Start, Tree0)
    ->  tree_log_probability(Grammar, Tree0, Log0)
    ;   once(forest_ranked(Forest, Tree0, Log0))
    ),
    Tree-Log = Tree0-Log0.

%!  forest_ranked(+Forest, -Tree, -LogProbability:float) is nondet.
%
%   The trees of Forest, the most probable first. Each is found when it is
%   asked for.

forest_ranked(Forest, Tree, Log) :-
    weighted(Forest, Grammar, Nodes, Logs),
    ranked_derivation(Nodes, rule_cost(Logs), Cost, Derivation),
    derivation_tree(Grammar, Derivation, Tree),
    (   Cost >= 1.0e200
    ->  Log is -inf
    ;   Log is 0.0 - Cost
    ).

%   A huge cost stands for probability 0, because sums of `inf` can raise.

rule_cost(Logs, Rule, Cost) :-
    arg(Rule, Logs, Log),
    (   Log =:= -inf
    ->  Cost = 1.0e200
    ;   Cost is -Log
    ).

%!  forest_ranked_trees(+Forest, +Skip, +Most, -Pairs:list) is det.
%
%   Pairs has LogProbability-Tree for the next Most answers of forest_ranked/3
%   after the first Skip.

forest_ranked_trees(Forest, Skip, Most, Pairs) :-
    findall(Log-Tree,
            limit(Most, offset(Skip, forest_ranked(Forest, Tree, Log))),
            Pairs).

%!  forest_log_probability(+Forest, -LogProbability:float) is det.
%
%   The probability of the sentence: the sum over its trees, however many.

forest_log_probability(Forest, Log) :-
    weighted(Forest, _, Nodes, Logs),
    inside_weights(Nodes, Logs, Inside),
    (   sentence_weight(Inside, Weight)
    ->  Log = Weight
    ;   Log is -inf
    ).

sentence_weight(Inside, Weight) :-
    arg(1, Inside, Weight),             % node 1 is the root
    Weight \== zero.

%!  forest_posteriors(+Forest, -Posteriors:list) is det.
%
%   Posteriors has `posterior(From, To, Label, Probability)`, by position: the
%   chance, given the words, that a tree has this constituent. Where a cycle
%   or an empty rule lets one tree have it twice, it is the expected number.

forest_posteriors(Forest, Posteriors) :-
    weighted(Forest, Grammar, Nodes, Logs),
    inside_weights(Nodes, Logs, Inside),
    (   sentence_weight(Inside, _)
    ->  expected_uses(Nodes, Logs, Inside, Uses),
        findall(span(From, To, Label)-Expected,
                ( arg(Id, Nodes, node(cat(Category), From, To, _, _)),
                  arg(Id, Uses, Expected),
                  category_label(Grammar, Category, Label)
                ),
                Pairs),
        keysort(Pairs, Sorted),
        group_pairs_by_key(Sorted, Groups),
        maplist(posterior, Groups, Posteriors)
    ;   Posteriors = []
    ).

posterior(span(From, To, Label)-Parts, posterior(From, To, Label, Sum)) :-
    sum_list(Parts, Sum).

%!  forest_samples(+Forest, +Count, +Seed, -Pairs:list) is det.
%
%   Pairs has LogProbability-Tree for Count trees, each drawn with its
%   probability given the words. It is [] if there is nothing to draw. Seed
%   is an integer or `none`.

forest_samples(Forest, Count, Seed, Pairs) :-
    (   integer(Count)
    ->  true
    ;   raise(usage, bad_value('the number of samples', Count, 'a whole number'))
    ),
    weighted(Forest, Grammar, Nodes, Logs),
    inside_weights(Nodes, Logs, Inside),
    with_seed(Seed,
              findall(Log-Tree,
                      ( sentence_weight(Inside, _),
                        between(1, Count, _),
                        node_derivation(Nodes, drawn_way(Nodes, Logs, Inside),
                                        1, _, Derivation),
                        add_derivation(Logs, Derivation, 0.0, Log),
                        derivation_tree(Grammar, Derivation, Tree)
                      ),
                      Pairs)).

%   Each way is drawn with its share of the node's inside weight.

drawn_way(Nodes, Logs, Inside, Id, _, Way, _, _) :-
    arg(Id, Nodes, node(_, _, _, _, Ways)),
    arg(Id, Inside, Total),
    findall(Share-Possible,
            ( member(Possible, Ways),
              way_weight(Possible, Logs, Inside, Weight),
              Share is exp(Weight - Total)
            ),
            Shares),
    Point is random_float,
    way_at(Shares, Point, Way).

way_at([Share-Way0|Shares], Point, Way) :-
    (   ( Point < Share ; Shares == [] )
    ->  Way = Way0
    ;   Rest is Point - Share,
        way_at(Shares, Rest, Way)
    ).

add_derivation(Logs, Derivation, Log0, Log) :-
    (   Derivation = by(Rule, _, Children)
    ->  arg(Rule, Logs, Own),
        Log1 is Log0 + Own,
        foldl(add_derivation(Logs), Children, Log1, Log)
    ;   Log = Log0
    ).

%!  tree_log_probability(+Grammar, +Tree, -LogProbability:float) is det.
%
%   The product of the probabilities of the rules in Tree, or 0 if it has a
%   rule that the context-free Grammar lacks.

tree_log_probability(Grammar, Tree, Log) :-
    (   grammar_property(Grammar, kind(context_free))
    ->  rule_logs(Grammar, Logs)
    ;   raise(usage, context_free_only('the probability of a given tree'))
    ),
    nested_tree(Grammar, Tree, Nested),
    (   add_tree(Grammar, Logs, Nested, 0.0, Sum)
    ->  Log = Sum
    ;   Log is -inf
    ).

add_tree(Grammar, Logs, Tree, Log0, Log) :-
    (   Tree = tree(Head, Children)
    ->  maplist(child_item, Children, Body),
        once(grammar_rule(Grammar, Rule, Head, Body)),
        arg(Rule, Logs, Own),
        Own > -inf,
        Log1 is Log0 + Own,
        foldl(add_tree(Grammar, Logs), Children, Log1, Log)
    ;   Log = Log0
    ).

child_item(Child, Item) :-
    (   Child = tree(Label, _)
    ->  Item = cat(Label)
    ;   Item = word(Child)
    ).
