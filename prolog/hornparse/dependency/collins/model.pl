:- module(hornparse_collins_model,
          [ train_collins_model/3,      % +Treebank, -Model, +Options
            load_collins_model/2,       % +Source, -Model
            save_collins_model/2,       % +File, +Model
            collins_model_parse/3,      % +Model, +Sentence, -Graph
            collins_model_parse/4,      % +Model, +Sentence, -Graph, +Options
            collins_analysis/4,         % +Model, +Sentence, +Options, -Analysis
            collins_model_links/4       % +Model, +Sentence, -Table, +Options
          ]).
:- autoload(library(lists), [append/2, append/3, member/2]).
:- use_module('../../support/errors', [raise/2, raise/3]).
:- autoload('../../support/argument_checks', [count_option/4, seed_option/2]).
:- autoload('../../support/options', [known_options/2]).
:- autoload('../../support/seeded', [with_seed/2]).
:- autoload('../../support/time_limit', [timed/2]).
:- autoload('../../structures/dependency_graph', [graph_with_pairs/3]).
:- autoload('../../formats/treebanks/conll', [read_placed_graphs/2]).
:- autoload('../../learning/frugality', [frugally/1]).
:- autoload('../../learning/segmentation/segmenter', [train_segmenter/3]).
:- autoload('../../learning/tagger', [train_tagger/3]).
:- autoload('../pipeline', [analysis_graph/2, dependency_analysis/5, tagged_sentence/4]).
:- autoload('../trained_model',
            [ model_part/3, must_be_kind/2, new_dependency_model/4, read_dependency_model/4,
              save_dependency_model/2
            ]).
:- autoload(decoding, [best_pairs/3, link_estimates/4, load_links/2]).
:- autoload(training, [link_terms/2]).

/** <module> Collins' dependency parser (section 11.7.5, exercise 11.10)

A treebank tells how often two words that stand in one sentence, at a certain
distance, are linked by a certain relation. The parser takes these relative
frequencies as the probabilities of links, and chooses the tree in which their
product is largest. Before that it reduces each noun group to its head, so that
_the meal_ counts as one word when distances are measured.

    ?- train_collins_model('restaurant-dependencies', Model, []),
       collins_model_parse(Model, "Bring the meal.", Graph),
       graph_pairs(Graph, Pairs).
    Pairs = [0-root, 3-det, 1-obj, 1-punct].

Read training.pl for the counts, estimates.pl for the probabilities, groups.pl
for the noun groups, and eisner.pl for the search. decoding.pl puts these
together. Text becomes tagged words in ../pipeline.pl.
*/

%   The search takes cubic time, so a longer sentence is not parsed unless asked.

default_max_length(400).

%!  train_collins_model(+Treebank, -Model, +Options:list) is det.
%
%   Treebank is a source for read_graphs/2. The options are for the tagger:
%   tagger_epochs(Count), by default 5, and seed(Integer).

train_collins_model(Treebank, Model, Options) :-
    known_options(Options, [tagger_epochs, seed]),
    count_option(tagger_epochs, Options, 1, _),
    seed_option(Options, Seed),
    findall(Found, frugally(trained_terms(Treebank, Options, Seed, Found)), [Terms]),
    new_dependency_model(collins, links_and_facts, Terms, Model).

trained_terms(Treebank, Options, Seed, Terms) :-
    read_placed_graphs(Treebank, Placed),
    (   member(Place-graph(Tokens, _), Placed),
        memberchk(token(Id, _, _, _, _, _, none, _, _, _), Tokens)
    ->  raise(input, untrainable(headless(Id)), Place)
    ;   findall(Graph, ( member(_-Graph, Placed), Graph \= graph([], _) ), Graphs)
    ),
    train_tagger(Graphs, Options, Tagger),
    once(with_seed(Seed, train_segmenter(Graphs, Options, Segmenter))),
    link_terms(Graphs, Links),
    length(Graphs, Count),
    append([[sentences(Count)], Segmenter, Tagger, Links], Terms).

%!  load_collins_model(+Source, -Model) is det.
%
%   As load_model/2, for a model that must be of this kind.

load_collins_model(Source, Model) :-
    read_dependency_model(collins, links_and_facts, Source, Model).

links_and_facts(Terms, Links, [sentences(Count)]) :-
    memberchk(sentences(Count), Terms),
    integer(Count),
    load_links(Terms, Links).

%!  save_collins_model(+File, +Model) is det.
%
%   As save_model/2, for a model that must be of this kind.

save_collins_model(File, Model) :-
    must_be_kind(collins, Model),
    save_dependency_model(File, Model).

%!  collins_model_parse(+Model, +Sentence, -Graph) is det.
%!  collins_model_parse(+Model, +Sentence, -Graph, +Options:list) is det.
%
%   As model_parse/4. Graph is the most probable projective tree with one root.
%   Time is cubic in the length of Sentence, and max_length is 400 by default.

collins_model_parse(Model, Sentence, Graph) :-
    collins_model_parse(Model, Sentence, Graph, []).

collins_model_parse(Model, Sentence, Graph, Options) :-
    collins_analysis(Model, Sentence, Options, Analysis),
    analysis_graph(Analysis, Graph).

%!  collins_analysis(+Model, +Sentence, +Options:list, -Analysis) is det.
%
%   Analysis is as dependency_analysis/5 gives it.

collins_analysis(Model, Sentence, Given, Analysis) :-
    checked_options(Model, Given, Options),
    dependency_analysis(Model, best_pairs, Sentence, Options, Analysis).

checked_options(Model, Given, Options) :-
    must_be_kind(collins, Model),
    known_options(Given, [gold_tags, max_length, time_limit]),
    default_max_length(Most),
    append(Given, [max_length(Most)], Options).

%!  collins_model_links(+Model, +Sentence, -Table, +Options:list) is det.
%
%   Table is `link_table(Graph, Groups, Links)`: the parse, its noun groups as
%   First-Last, and for each link that the parser weighed
%
%       link(Dependent, Head, Relation, Probability, Level,
%            distance(Side, Adjacent, Verb, Commas))
%
%   Level says what the estimate rests on: both `words`, one `word`, the `tags`
%   or `none`. Options are those of collins_model_parse/4.

collins_model_links(Model, Sentence, Table, Given) :-
    checked_options(Model, Given, Options),
    timed(Options, link_table(Model, Sentence, Options, Found)),
    Table = Found.

link_table(Model, Sentence, Options, link_table(Graph, Groups, Estimates)) :-
    count_option(max_length, Options, _, Most),
    tagged_sentence(Model, Sentence, Options, Tagged-Tokens),
    length(Tokens, Length),
    (   Length > Most
    ->  raise(limit, link_table_too_long(Most))
    ;   model_part(parser, Model, Links),
        link_estimates(Links, Tokens, Groups, Estimates),
        best_pairs(Links, Tokens, Pairs),
        graph_with_pairs(Tagged, Pairs, Graph)
    ).
