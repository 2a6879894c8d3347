:- module(hornparse_dependency_pipeline,
          [ dependency_analysis/5,      % +Model, :Attach, +Sentence, +Options, -Analysis
            analysis_graph/2,           % +Analysis, -Graph
            dependency_fallback/5,      % +Model, +Sentence, +Reason, +Options, -Graph
            dependency_judge/2,         % +Model, -Judge
            tagged_sentence/4           % +Model, +Sentence, +Options, -Tagged
          ]).
:- autoload(library(apply), [maplist/3, maplist/4]).
:- autoload(library(lists), [member/2]).
:- autoload(library(option), [option/3]).
:- use_module('../support/errors', [raise/2, warn/2]).
:- autoload('../support/argument_checks', [count_option/4]).
:- use_module('../support/limits', [within_limit/2]).
:- use_module('../support/time_limit', [timed/2]).
:- autoload('../text/encoding', [composed/2]).
:- autoload('../text/reading', [split_words/2]).
:- use_module('../structures/dependency_graph',
              [ fallback_graph/4, graph_with_pairs/3, graph_with_tags/3, must_be_graph/1,
                unnamed_graph/2, words_graph/2
              ]).
:- autoload('../learning/segmentation/segmenter', [segmenter_judge/2, text_graph/3]).
:- autoload('../learning/tagger',
            [ complete_tags/3, known_part/2, seen_word/2, tag_around/3, tag_graph/3,
              tagged_treebank/1, universal_tags/1
            ]).
:- use_module(trained_model, [model_part/3]).

/** <module> From a sentence to a dependency tree, with a trained model

A sentence goes through three steps. It becomes words, the words get tags, and
the tagged words get heads. The first two are the same for every dependency
parser, and are here. The third is the parser's own:

    call(Attach, +Parser, +Tokens, -Pairs)      % a Head-Relation for each token

| Sentence           | Words                   | Tags                                  |
|--------------------|-------------------------|---------------------------------------|
| text               | found by the segmenter  | predicted                             |
| text, gold tags    | `word/TAG` between spaces | as written                          |
| a list             | taken exactly           | predicted, but for each `Word/Tag`    |
| a graph            | taken exactly           | predicted; with gold tags, its own    |
*/

:- meta_predicate dependency_analysis(+, 3, +, +, -).

%!  dependency_analysis(+Model, :Attach, +Sentence, +Options, -Analysis) is det.
%
%   Analysis is parsed(Graph), or fallback(too_long(Most), Graph) for a sentence
%   that is longer than the option max_length(Most). Options may also have
%   gold_tags(Boolean) and time_limit(Seconds).

dependency_analysis(Model, Attach, Sentence, Options, Analysis) :-
    timed(Options,                      % findall/3 drops all that the search built
          findall(Found, once(analysis(Model, Attach, Sentence, Options, Found)), [Only])),
    Analysis = Only.

analysis(Model, Attach, Sentence, Options, Analysis) :-
    count_option(max_length, Options, 1_000_000_000, Most),
    tagged_sentence(Model, Sentence, Options, Graph0-Tokens),
    length(Tokens, Length),
    (   Length =:= 0
    ->  Analysis = parsed(Graph0)
    ;   Length > Most
    ->  format(atom(Reason), 'more than ~d words', [Most]),
        fallback_graph(Graph0, true, Reason, Graph),
        Analysis = fallback(too_long(Most), Graph)
    ;   model_part(parser, Model, Parser),
        call(Attach, Parser, Tokens, Pairs),
        graph_with_pairs(Graph0, Pairs, Graph),
        Analysis = parsed(Graph)
    ).

%!  analysis_graph(+Analysis, -Graph) is det.
%
%   Graph is the parse or the fallback in a result of dependency_analysis/5.

analysis_graph(parsed(Graph), Graph).
analysis_graph(fallback(_, Graph), Graph).

%!  dependency_fallback(+Model, +Sentence, +Reason:text, +Options, -Graph) is det.
%
%   Graph stands in for a parse that went wrong. Its words are tagged, which is
%   quick, so that it is valid in a treebank. Gold tags are used if they are there.

dependency_fallback(Model, Sentence, Reason, Options, Graph) :-
    gold_option(Options, Gold),
    (   catch(tagged_words(Model, Sentence, Gold, Tagged-_), error(hornparse(_, _), _), fail)
    ->  true
    ;   tagged_words(Model, Sentence, false, Tagged-_)
    ),
    fallback_graph(Tagged, true, Reason, Graph).

%!  dependency_judge(+Model, -Judge) is det.
%
%   Judge finds the ends of sentences for Model; see sentence_starts/4.

dependency_judge(Model, Judge) :-
    model_part(segmenter, Model, Segmenter),
    (   segmenter_judge(Segmenter, Learned)
    ->  Judge = Learned
    ;   model_part(tagger, Model, Tagger),
        Judge = rules(hornparse_dependency_pipeline:seen_word(Tagger))
    ).

%!  tagged_sentence(+Model, +Sentence, +Options, -Tagged:pair) is det.
%
%   Tagged is Graph-Tokens. Graph has the words and tags for the result, and Tokens
%   are what the parser sees. They differ if a graph with gold tags lacks a
%   column that the model was trained on: Tokens have a prediction there.

tagged_sentence(Model, Sentence, Options, Tagged) :-
    gold_option(Options, Gold),
    given_words(Model, Sentence, Gold, Source, Given),
    Given = graph(Tokens, _),
    length(Tokens, Length),
    within_limit(sentence_length, Length),
    with_tags(Model, Source, Gold, Given, Tagged).

tagged_words(Model, Sentence, Gold, Tagged) :-
    given_words(Model, Sentence, Gold, Source, Given),
    with_tags(Model, Source, Gold, Given, Tagged).

gold_option(Options, Gold) :-
    option(gold_tags(Gold), Options, as_given),
    (   atom(Gold),
        memberchk(Gold, [true, false, as_given])
    ->  true
    ;   raise(usage, bad_value(gold_tags, Gold, 'true or false'))
    ).

%   Source is `graph` if the caller gave all columns, and else `words`.

given_words(Model, Sentence, Gold, Source, Graph) :-
    (   is_list(Sentence)
    ->  Source = words,
        listed_graph(Sentence, Graph)
    ;   atomic(Sentence)
    ->  Source = words,
        (   Gold == true
        ->  composed(Sentence, Text),
            split_words(Text, Pieces),
            maplist(slashed, Pieces, Items),
            listed_graph(Items, Graph)
        ;   model_part(segmenter, Model, Segmenter),
            text_graph(Segmenter, Sentence, Graph)
        )
    ;   nonvar(Sentence),
        Sentence = graph(_, _)
    ->  Source = graph,
        must_be_graph(Sentence),
        Graph = Sentence
    ;   raise(usage, bad_value(sentence, Sentence, 'text, a list of words or a graph'))
    ).

%   The tag follows the last slash, so `1/2/NUM` is the word `1/2`.

slashed(Piece, Item) :-
    (   sub_atom(Piece, Before, 1, After, /),
        sub_atom(Piece, _, After, 0, Tag),
        \+ sub_atom(Tag, _, _, _, /),
        Before > 0,
        After > 0
    ->  sub_atom(Piece, 0, Before, _, Word),
        Item = Word/Tag
    ;   Item = Piece
    ).

listed_graph(Items, Graph) :-
    maplist(word_and_tag, Items, Words, Tags),
    words_graph(Words, Bare),
    graph_with_tags(Bare, Tags, Graph).

word_and_tag(Item, Word, Tag) :-
    (   subsumes_term(_/_, Item)
    ->  Item = GivenWord/GivenTag,
        word(GivenWord, Word),
        word(GivenTag, Tag)
    ;   word(Item, Word),
        Tag = '_'
    ).

word(Given, Word) :-
    (   atomic(Given),
        format(atom(Word), '~w', [Given]),
        Word \== ''
    ->  true
    ;   raise(usage, bad_value(word, Given, 'text that is not empty'))
    ).

%   Universal Dependencies wants each sentence to have a name and a text. Older formats have
%   no comments at all, so the parses of other models get none.

with_tags(Model, Source, Gold, Sentence, Graph-Seen) :-
    model_part(tagger, Model, Tagger),
    Sentence = graph(Tokens, _),
    (   Tokens \== [],
        universal_tags(Tagger)
    ->  unnamed_graph(Sentence, Given)
    ;   Given = Sentence
    ),
    (   Tokens == []
    ->  Graph-Seen = Given-[]
    ;   \+ uses_given_tags(Gold, Source, Tokens)
    ->  tag_graph(Tagger, Given, Graph),
        Graph = graph(Seen, _)
    ;   check_given_tags(Tagger, Gold, Source, Tokens),
        (   Source == graph
        ->  Graph = Given,
            complete_tags(Tagger, Tokens, Seen)
        ;   tag_around(Tagger, Given, Graph),
            Graph = graph(Seen, _)
        ),
        warn_of_foreign_tags(Tagger, Seen)
    ).

uses_given_tags(true, _, _).
uses_given_tags(as_given, words, Tokens) :-
    once(( member(Token, Tokens), \+ untagged(Token) )).

untagged(token(_, _, _, '_', '_', _, _, _, _, _)).

check_given_tags(Tagger, Gold, Source, Tokens) :-
    (   \+ ( Gold == true, tagged_treebank(Tagger) )
    ->  true
    ;   \+ ( member(Token, Tokens), \+ untagged(Token) )
    ->  raise(usage, no_gold_tags)
    ;   Source == words,
        memberchk(token(_, Word, _, '_', _, _, _, _, _, _), Tokens)
    ->  raise(input, no_gold_tag(Word))
    ;   true
    ).

warn_of_foreign_tags(Tagger, Tokens) :-
    (   Tokens = [_, _|_],              % the tag of one word may just be rare
        \+ ( member(Token, Tokens), known_part(Tagger, Token) )
    ->  warn(foreign_tags, nowhere)
    ;   true
    ).
