:- module(hornparse_nivre_model,
          [ train_nivre_model/3,        % +Treebank, -Model, +Options
            load_nivre_model/2,         % +Source, -Model
            save_nivre_model/2,         % +File, +Model
            nivre_model_parse/3,        % +Model, +Sentence, -Graph
            nivre_model_parse/4,        % +Model, +Sentence, -Graph, +Options
            nivre_model_changes/5,      % +Model, +Graph, +Options, -Changes, -Extras
            nivre_model_text/2,         % +Model, -Text
            nivre_model_property/2      % +Model, ?Property
          ]).
:- autoload(library(apply), [maplist/2, maplist/3]).
:- autoload(library(lists), [member/2]).
:- autoload(library(option), [option/3]).
:- use_module('../../support/errors', [raise/2, warn/2]).
:- autoload('../../formats/files/model_file', [model_text/4, read_model_file/5, write_model_file/4]).
:- autoload('../../text/reading', [source_name/2]).
:- autoload('../../support/limits', [within_limit/2]).
:- autoload('../../structures/dependency_graph', [graph_with_pairs/3]).
:- autoload('../../support/argument_checks', [intact/2]).
:- autoload(parser, [load_parser/2, parse_tokens/4]).
:- autoload('../../learning/segmenter', [load_segmenter/2, sentence_graph/3]).
:- autoload('../../learning/tagger',
            [complete_tags/3, known_part/2, load_tagger/2, tag_graph/3, tagged_treebank/1]).
:- autoload(training, [nivre_terms/3]).
:- autoload('../../support/options', [known_options/2]).

/** <module> Nivre's parser, trained on a treebank

    ?- train_nivre_model('train.conllu', Model, []),
       nivre_model_parse(Model, "The waiter brought the meal.", Graph),
       print_graph(Graph).

A model splits text into words, tags them, and parses them with arc-eager
transitions. It is an ordinary term that needs no freeing. It is large: pass it
on, but do not assert it or collect it with findall/3.
*/

:- multifile user:portray/1.
user:portray(Model) :-
    is_model(Model),
    nivre_model_property(Model, sentences(Count)),
    format('<nivre_model of ~D sentences>', [Count]).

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
    terms_model(Terms, nowhere, Model).

%!  load_nivre_model(+Source, -Model) is det.
%
%   Source is a file that save_nivre_model/2 wrote. It is read as data.
%
%   @error `model` if it is damaged, of another kind, or too new.

load_nivre_model(Source, Model) :-
    read_model_file(Source, [nivre-1], _, _, Terms),
    source_name(Source, Name),
    terms_model(Terms, file(Name), Model).

%   Only saving needs the terms again. A trie keeps them off the stacks, out of
%   the garbage collector's way, and goes when the model does.

terms_model(Terms, Place, Model) :-
    intact(model_parts(Terms, Facts, Segmenter, Tagger, Parser), Place),
    trie_new(Store),
    trie_insert(Store, terms, Terms),
    Model = nivre_model(Facts, Store, Segmenter, Tagger, Parser).

model_parts(Terms, [sentences(Sentences), words(Words), beam(Width), relations(Relations)],
            Segmenter, Tagger, Parser) :-
    memberchk(trained_on(Sentences, Words), Terms),
    maplist(integer, [Sentences, Words]),
    load_segmenter(Terms, Segmenter),
    load_tagger(Terms, Tagger),
    load_parser(Terms, Parser),
    memberchk(beam(Width, _), Terms),
    memberchk(relations(Classes, _, _), Terms),
    findall(Name, ( member(Class, Classes), ( Class = lifted(Name, _) -> true ; Name = Class ) ),
            Names),
    sort(Names, Relations).

%!  save_nivre_model(+File, +Model) is det.
%
%   Write Model as text, gzipped if File ends in `.gz`.

save_nivre_model(File, Model) :-
    model_terms(Model, Terms),
    write_model_file(File, nivre, 1, Terms).

%!  nivre_model_text(+Model, -Text:string) is det.
%
%   Text is what save_nivre_model/2 would write.

nivre_model_text(Model, Text) :-
    model_terms(Model, Terms),
    model_text(nivre, 1, Terms, Text).

model_terms(Model, Terms) :-
    must_be_model(Model),
    arg(2, Model, Store),
    trie_lookup(Store, terms, Terms).

is_model(Term) :-
    compound(Term),
    compound_name_arity(Term, nivre_model, 5),
    arg(2, Term, Store),
    is_trie(Store).

must_be_model(Term) :-
    (   is_model(Term)
    ->  true
    ;   raise(usage, bad_value(model, Term, 'what load_nivre_model/2 gives'))
    ).

%!  nivre_model_property(+Model, ?Property) is nondet.
%
%   Semidet if the name of Property is given.
%
%     - sentences(Count), words(Count): the size of the treebank
%     - beam(Width): the width that Model was trained with
%     - relations(Relations): the ordered set of those that it can give
%     - templates(Terms): its features, as template(Classifier, Values)

nivre_model_property(Model, Property) :-
    must_be_model(Model),
    arg(1, Model, Facts),
    (   var(Property)
    ->  (   member(Property, Facts)
        ;   Property = templates(_),
            nivre_model_property(Model, Property)
        )
    ;   Property = templates(Templates)
    ->  model_terms(Model, Terms),
        findall(template(Name, Values), member(weights(Name, Values, _), Terms), Templates)
    ;   memberchk(Property, Facts)
    ).

%!  nivre_model_parse(+Model, +Sentence, -Graph) is det.
%!  nivre_model_parse(+Model, +Sentence, -Graph, +Options:list) is det.
%
%   Graph is a tree with one root over Sentence, which is text, a list of words
%   or a graph. Time is linear in its length. No words give an empty graph.
%
%     - gold_tags(true): use the lemmas, tags and features of the graph Sentence
%       instead of predicting them
%     - beam(Width): instead of the width that Model was trained with

nivre_model_parse(Model, Sentence, Graph) :-
    nivre_model_parse(Model, Sentence, Graph, []).

nivre_model_parse(Model, Sentence, Graph, Options) :-
    must_be_model(Model),
    known_options(Options, [gold_tags, beam]),
    findall(Found, parse(Model, Sentence, Options, Found), [Parsed]),   % leaves no garbage
    Graph = Parsed.

%!  nivre_model_changes(+Model, +Graph, +Options, -Changes, -Extras) is det.
%
%   For a caller in another language, which has the graph already: passing all of
%   it back is slow. Changes has Column-Values.

nivre_model_changes(Model, Graph0, Options, Changes, Extras) :-
    nivre_model_parse(Model, Graph0, graph(Tokens, Extras), Options),
    Graph0 = graph(Tokens0, _),
    findall(Column-Values,
            ( between(3, 10, Column),
              maplist(arg(Column), Tokens, Values),
              \+ maplist(arg(Column), Tokens0, Values)
            ),
            Changes).

parse(nivre_model(_, _, Segmenter, Tagger, Parser), Sentence, Options, Graph) :-
    sentence_graph(Segmenter, Sentence, Given),
    Given = graph(Tokens, _),
    length(Tokens, Length),
    within_limit(sentence_length, Length),
    (   Tokens == []
    ->  Graph = Given
    ;   option(gold_tags(Gold), Options, false),
        tagged(Gold, Tagger, Given, Tagged, Seen),
        parse_tokens(Parser, Seen, Options, Pairs),
        graph_with_pairs(Tagged, Pairs, Graph)
    ).

tagged(Gold, Tagger, Given, Tagged, Seen) :-
    (   Gold == false
    ->  tag_graph(Tagger, Given, Tagged),
        Tagged = graph(Seen, _)
    ;   Gold \== true
    ->  raise(usage, bad_value(gold_tags, Gold, 'true or false'))
    ;   Given = graph(Tokens, _),
        \+ ( member(token(_, _, _, UPOS, XPOS, _, _, _, _, _), Tokens), UPOS-XPOS \== '_'-'_' ),
        tagged_treebank(Tagger)
    ->  raise(usage, no_gold_tags)
    ;   Tagged = Given,
        Given = graph(Tokens, _),
        complete_tags(Tagger, Tokens, Seen),
        (   Seen = [_, _, _|_],         % a word or two may just be rare
            \+ ( member(Token, Seen), known_part(Tagger, Token) )
        ->  warn(foreign_tags, nowhere)
        ;   true
        )
    ).
