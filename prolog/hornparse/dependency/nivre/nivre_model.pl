:- module(hornparse_nivre_model,
          [ train_nivre_model/3,        % +Treebank, -Model, +Options
            load_nivre_model/2,         % +Source, -Model
            save_nivre_model/2,         % +File, +Model
            nivre_model_parse/3,        % +Model, +Sentence, -Graph
            nivre_model_parse/4,        % +Model, +Sentence, -Graph, +Options
            nivre_analysis/4,           % +Model, +Sentence, +Options, -Analysis
            nivre_model_property/2      % +Model, ?Property
          ]).
:- autoload(library(apply), [maplist/2]).
:- autoload(library(lists), [member/2]).
:- autoload('../../support/options', [known_options/2]).
:- autoload('../pipeline', [analysis_graph/2, dependency_analysis/5]).
:- autoload('../trained_model',
            [ dependency_model_property/2, dependency_model_terms/2, must_be_kind/2,
              new_dependency_model/4, read_dependency_model/4, save_dependency_model/2
            ]).
:- autoload(parser, [load_parser/2, parse_tokens/4]).
:- autoload(training, [nivre_terms/3]).

/** <module> Nivre's parser, trained on a treebank

The parser reads a sentence once, from left to right, with a stack of the words
that may still get dependents. At each step it makes one of four moves: it
pushes the next word, pops the stack, or draws an arc, either way, between the
top of the stack and the next word. A perceptron has learnt from a treebank
which move to prefer, and a small beam keeps the best few sequences of moves.

    ?- train_nivre_model('restaurant-dependencies', Model, []),
       nivre_model_parse(Model, "Bring the meal.", Graph),
       graph_pairs(Graph, Pairs).
    Pairs = [0-root, 3-det, 1-obj, 1-punct].

Read configuration.pl for the moves, beam.pl for the search and its training,
relations.pl for the names of the arcs, and lifting.pl for arcs that cross.
parser.pl puts these together. Text becomes tagged words in ../pipeline.pl.
*/

%!  train_nivre_model(+Treebank, -Model, +Options:list) is det.
%
%   Treebank is a source for read_graphs/2. The same input gives the same Model.
%
%     - epochs(Count): passes over the treebank for the parser; 10
%     - tagger_epochs(Count): the same for the tagger; 5
%     - beam(Width): how many analyses the search keeps; 4, and 1 is greedy
%     - seed(Integer): for the order of the sentences; 1
%     - templates(Source): a file or list of template(Classifier, Values), which
%       replace the default features of the classifiers that they name
%
%   @error `input` if a sentence has a cycle or a word without a head.

train_nivre_model(Treebank, Model, Options) :-
    known_options(Options, [epochs, tagger_epochs, beam, seed, templates]),
    findall(Found, nivre_terms(Treebank, Options, Found), [Terms]),
    new_dependency_model(nivre, parser_and_facts, Terms, Model).

%!  load_nivre_model(+Source, -Model) is det.
%
%   As load_model/2, for a model that must be of this kind.

load_nivre_model(Source, Model) :-
    read_dependency_model(nivre, parser_and_facts, Source, Model).

parser_and_facts(Terms, Parser,
                 [sentences(Sentences), words(Words), beam(Width), relations(Relations)]) :-
    memberchk(trained_on(Sentences, Words), Terms),
    maplist(integer, [Sentences, Words]),
    load_parser(Terms, Parser),
    memberchk(beam(Width, _), Terms),
    memberchk(relations(Classes, _, _), Terms),
    findall(Name, ( member(Class, Classes), ( Class = lifted(Name, _) -> true ; Name = Class ) ),
            Names),
    sort(Names, Relations).

%!  save_nivre_model(+File, +Model) is det.
%
%   As save_model/2, for a model that must be of this kind.

save_nivre_model(File, Model) :-
    must_be_kind(nivre, Model),
    save_dependency_model(File, Model).

%!  nivre_model_property(+Model, ?Property) is nondet.
%
%   Semidet if the name of Property is given.
%
%     - sentences(Count), words(Count): the size of the treebank
%     - beam(Width): the width that Model was trained with
%     - relations(Relations): the ordered set of those that it can give
%     - templates(Terms): its features, as template(Classifier, Values)

nivre_model_property(Model, Property) :-
    must_be_kind(nivre, Model),
    (   var(Property)
    ->  (   dependency_model_property(Model, Property),
            Property \= kind(_)
        ;   Property = templates(_),
            nivre_model_property(Model, Property)
        )
    ;   Property = templates(Templates)
    ->  dependency_model_terms(Model, Terms),
        findall(template(Name, Values), member(weights(Name, Values, _), Terms), Templates)
    ;   dependency_model_property(Model, Property)
    ).

%!  nivre_model_parse(+Model, +Sentence, -Graph) is det.
%!  nivre_model_parse(+Model, +Sentence, -Graph, +Options:list) is det.
%
%   As model_parse/4. Graph is a tree with one root, found in time linear in the
%   length of Sentence. No words give an empty graph. The option beam(Width)
%   replaces the width that Model was trained with.

nivre_model_parse(Model, Sentence, Graph) :-
    nivre_model_parse(Model, Sentence, Graph, []).

nivre_model_parse(Model, Sentence, Graph, Options) :-
    nivre_analysis(Model, Sentence, Options, Analysis),
    analysis_graph(Analysis, Graph).

%!  nivre_analysis(+Model, +Sentence, +Options:list, -Analysis) is det.
%
%   Analysis is as dependency_analysis/5 gives it.

nivre_analysis(Model, Sentence, Options, Analysis) :-
    must_be_kind(nivre, Model),
    known_options(Options, [gold_tags, max_length, time_limit, beam]),
    dependency_analysis(Model, parse_tokens(Options), Sentence, Options, Analysis).
