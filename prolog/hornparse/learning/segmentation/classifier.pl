:- module(hornparse_text_classifier,
          [ text_entry/4,               % +Lexicon, +Form, +Folded, -Entry
            train_classifier/5,         % :Plan, +Options, +Examples, :Learn, -Terms
            load_classifier/5,          % +Name, :Scheme, +Classes, +Terms, -Classifier
            ready_perceptron/3          % +Classifier, +Wanted, -Perceptron
          ]).
:- use_module(library(apply), [maplist/2, maplist/3]).
:- use_module(library(lists), [append/3]).
:- use_module(library(pairs), [pairs_keys_values/3]).
:- use_module('../../text/tokenizer', [code_class/2]).
:- use_module('../attributes', [count_vocabularies/5, encoded_words/4, load_encoder/4]).
:- use_module('../perceptron', [load_perceptron/5, train_perceptron/5]).
:- autoload('../templates', [chosen_templates/3, template_attributes/3]).
:- use_module(known_text, [known_word/3]).

/** <module> A perceptron that looks at stretches of text

The segmenter's three classifiers see characters and runs as the tagger sees words.
Their contexts must be built before the vocabularies can be counted, so the words
in a context start as variables. With the contexts comes a term

    wanted(Entries, Words, Nobody)

and once there are vocabularies, each of Words is bound to the encoding of its entry.
*/

:- meta_predicate
    train_classifier(:, +, +, 3, -),
    load_classifier(+, 2, +, +, -).

%!  text_entry(+Lexicon, +Form:atom, +Folded:atom, -Entry) is det.
%
%   Entry describes a stretch of text to attributes.pl. Its `upos` is the class of
%   its first character, so its `marker` is its text if it is a mark, and else that
%   class. Its `usual_tags` are its tag if it is a known word.

text_entry(Lexicon, Form, Folded, entry(Form, Folded, '_', Kind, '_', '_', Tag)) :-
    string_code(1, Form, Code),
    code_class(Code, Class),
    (   Class == mark
    ->  Kind = 'PUNCT'
    ;   Kind = Class
    ),
    (   known_word(Lexicon, Folded, Known)
    ->  Tag = Known
    ;   Tag = '_'
    ).

%!  train_classifier(:Plan, +Options, +Examples:list(pair), :Learn, -Terms) is det.
%
%   Plan is plan(Name, Scheme, Epochs, Task), where call(Scheme, Attributes, S) gives
%   the scheme S. Examples has pairs Wanted-Example. The rest is as for
%   train_perceptron/5.

train_classifier(Module:plan(Name, Scheme, Epochs, Task), Options, Pairs, Learn, Terms) :-
    pairs_keys_values(Pairs, Wanted, Examples),
    chosen_templates(Name, Options, Templates),
    call(Module:Scheme, _, Blank),
    template_attributes(Templates, Blank, Attributes),
    maplist(wanted_entries, Wanted, Entries),
    length(Examples, Count),
    Usual is 2 + Count // 2000,         % parts of words are many, and the rare ones tell little
    count_vocabularies(Name, Attributes, Entries, Usual, Vocabularies),
    load_encoder(Name, Vocabularies, Encoder, Sizes),
    maplist(encode(Encoder), Wanted),
    call(Module:Scheme, Sizes, Sized),
    train_perceptron(plan(Name, Sized, Templates, Epochs, Task), Examples, Learn, 6, Weights),
    append(Vocabularies, Weights, Terms).

wanted_entries(wanted(Entries, _, _), Entries).

encode(Encoder, wanted(Entries, Words, Nobody)) :-
    encoded_words(Encoder, Entries, Words, Nobody).

%!  load_classifier(+Name, :Scheme, +Classes:integer, +Terms, -Classifier) is semidet.
%
%   Classifier is the one called Name among Terms. Fails if it is malformed.

load_classifier(Name, Scheme, Classes, Terms, classifier(Encoder, Perceptron)) :-
    load_encoder(Name, Terms, Encoder, Sizes),
    call(Scheme, Sizes, Sized),
    load_perceptron(Sized, Name, Classes, Terms, Perceptron).

%!  ready_perceptron(+Classifier, +Wanted, -Perceptron) is det.
%
%   Bind the words of Wanted, so that Perceptron can classify its contexts.

ready_perceptron(classifier(Encoder, Perceptron), Wanted, Perceptron) :-
    encode(Encoder, Wanted).
