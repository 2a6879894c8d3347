:- module(hornparse_nivre_training,
          [ nivre_terms/3               % +Treebank, +Options, -Terms
          ]).
:- use_module(library(apply), [exclude/3, foldl/5, maplist/3]).
:- use_module(library(lists), [append/2, member/2, nth1/3, sum_list/2]).
:- use_module(library(option), [option/3]).
:- use_module('../../support/errors', [raise/2, raise/3, warn/2]).
:- use_module('../../formats/treebanks/conll', [read_placed_graphs/2]).
:- use_module('../../support/seeded', [with_seed/2]).
:- use_module('../../structures/dependency_graph',
              [graph_heads/2, graph_pairs/2, graph_with_pairs/3]).
:- use_module('../../structures/graph_shape', [heads_property/2]).
:- use_module('../../support/argument_checks', [count_option/4, seed_option/2]).
:- use_module(configuration, [transition_scheme/2]).
:- use_module(lifting, [dependents_array/2]).
:- use_module(parser, [train_parser/4]).
:- use_module(relations, [relation_scheme/3]).
:- use_module('../../learning/frugality', [frugally/1]).
:- use_module('../../learning/segmentation/contractions', [spelling_scheme/2]).
:- use_module('../../learning/segmentation/gaps', [gap_scheme/2]).
:- use_module('../../learning/segmentation/segmenter', [train_segmenter/3]).
:- use_module('../../learning/segmentation/sentence_ends', [sentence_scheme/2]).
:- use_module('../../learning/tagger',
              [load_tagger/2, tag_graph/3, tagger_scheme/3, train_tagger/3]).
:- use_module('../../learning/templates', [read_templates/3]).

/** <module> From a treebank to the terms of a model

The segmenter, the tagger and the parser are trained one after the other. Each starts from
the same seed, so that a change to one leaves the others as they were.
*/

%!  nivre_terms(+Treebank, +Options:list, -Terms:list) is det.
%
%   Train all parts of a model. Options and Treebank are checked first, so that
%   no mistake shows only after minutes of work.

nivre_terms(Treebank, Given, Terms) :-
    forall(member(Name, [epochs, tagger_epochs, beam]), count_option(Name, Given, 1, _)),
    option(templates(Source), Given, []),
    findall(Classifier-Scheme, scheme(Classifier, Scheme), Schemes),
    read_templates(Source, Schemes, Templates),
    Options = [templates(Templates)|Given],
    seed_option(Options, Seed),
    training_trees(Treebank, Graphs),
    treebank_size(Graphs, Size),
    frugally(maplist(part_terms(Graphs, Options, Seed),
                     [train_segmenter, train_tagger, parser], Parts)),
    append([[Size]|Parts], Terms).

scheme(sentence, Scheme) :- sentence_scheme(_, Scheme).
scheme(token, Scheme) :- gap_scheme(_, Scheme).
scheme(spelling, Scheme) :- spelling_scheme(_, Scheme).
scheme(upos, Scheme) :- tagger_scheme(_, _, Scheme).
scheme(morphology, Scheme) :- tagger_scheme(_, _, Scheme).
scheme(transition, Scheme) :- transition_scheme(_, Scheme).
scheme(relation, Scheme) :- relation_scheme(_, _, Scheme).

part_terms(Graphs, Options, Seed, Train, Terms) :-
    findall(Found, with_seed(Seed, call(Train, Graphs, Options, Found)), [Terms]).

parser(Graphs, Options, Terms) :-
    findall(Found, retagged(Graphs, Options, Found), [Retagged]),
    train_parser(Graphs, Retagged, Options, Terms).

%   A parser that has seen only right tags trusts them too much. So half of the
%   treebank is also tagged by a trial tagger that learnt from the other half.
%   One that learnt from a handful of sentences would only add noise.

retagged(Graphs, Options, Retagged) :-
    foldl(half, Graphs, Halves, 0, Count),
    (   Count < 400
    ->  findall(none, member(_, Graphs), Retagged)
    ;   findall(Graph, member(0-Graph, Halves), Seen),
        train_tagger(Seen, [tagger_epochs(2), task('trial tagger')|Options], Terms),
        load_tagger(Terms, Tagger),
        findall(Version,
                ( member(Half-Graph, Halves),
                  ( Half == 0 -> Version = none ; tag_graph(Tagger, Graph, Version) )
                ),
                Retagged)
    ).

%   Stretches of 50 sentences take turns, so both halves have text of every kind.

half(Graph, Half-Graph, Number, Next) :-
    Half is Number // 50 mod 2,
    Next is Number + 1.

treebank_size(Graphs, trained_on(Sentences, Words)) :-
    length(Graphs, Sentences),
    findall(Length, ( member(graph(Tokens, _), Graphs), length(Tokens, Length) ), Lengths),
    sum_list(Lengths, Words).

training_trees(Treebank, Graphs) :-
    read_placed_graphs(Treebank, All),
    exclude(wordless, All, Placed),
    (   Placed == []
    ->  raise(input, nothing_to_learn)
    ;   foldl(training_tree, Placed, Graphs, Joined, []),
        (   Joined = [First|_]
        ->  length(Joined, Count),
            warn(roots_joined(Count), First)
        ;   true
        )
    ).

wordless(_-graph([], _)).

training_tree(Place-Given, Graph) -->
    { graph_heads(Given, Heads) },
    (   { nth1(Word, Heads, none) }
    ->  { raise(input, untrainable(headless(Word)), Place) }
    ;   { heads_property(Heads, cycles([Cycle|_])) }
    ->  { raise(input, untrainable(cycle(Cycle)), Place) }
    ;   { heads_property(Heads, roots([First, Second|Others])) }
    ->  { one_root(Given, Heads, [First, Second|Others], Graph) },
        [Place]
    ;   { Graph = Given }
    ).

%   Older treebanks hang punctuation and loose clauses from the root.

one_root(Graph0, Heads, Roots, Graph) :-
    dependents_array(Heads, Dependents),
    findall(Count-Root,
            ( member(Root, Roots), arg(Root, Dependents, Own), length(Own, Count) ),
            Sized),
    sort(1, @>=, Sized, [_-Main|_]),
    graph_pairs(Graph0, Pairs0),
    foldl(under(Main), Pairs0, Pairs, 1, _),
    graph_with_pairs(Graph0, Pairs, Graph).

under(Main, Head0-Relation, Head-Relation, Word, Next) :-
    (   Head0 == 0,
        Word \== Main
    ->  Head = Main
    ;   Head = Head0
    ),
    Next is Word + 1.
