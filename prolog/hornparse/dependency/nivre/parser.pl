:- module(hornparse_trained_parser,
          [ train_parser/4,             % +Graphs, +Retagged, +Options, -Terms
            load_parser/2,              % +Terms, -Parser
            parse_tokens/4              % +Options, +Parser, +Tokens, -Pairs
          ]).
:- set_prolog_flag(optimise, true).
:- use_module(library(apply), [maplist/2, maplist/3, maplist/4]).
:- use_module(library(lists), [append/2, member/2, nth1/3]).
:- use_module(library(ordsets), [ord_union/2]).
:- use_module(library(pairs), [pairs_keys_values/3, pairs_values/2]).
:- autoload(library(random), [random_member/2]).
:- use_module('../../structures/dependency_graph', [graph_pairs/2]).
:- use_module('../../learning/attributes',
              [ by_frequency/3, count_vocabularies/4, encoded_words/4, load_encoder/4,
                token_entry/2
              ]).
:- use_module(beam, [best_heads/4, learn_moves/4]).
:- use_module('../../support/argument_checks', [count_option/4]).
:- use_module(configuration, [oracle_moves/2, transition_scheme/2]).
:- use_module('../../learning/lanes', [choice/2]).
:- use_module(lifting, [lift_arcs/2, lower_arcs/2]).
:- use_module('../../learning/perceptron', [load_perceptron/5, train_perceptron/5]).
:- use_module(relations, [best_relations/5, learn_relations/4, relation_scheme/3]).
:- use_module('../../learning/templates', [chosen_templates/3, template_attributes/3]).

/** <module> From tagged words to a tree, and learning how

Parsing has three steps: a beam of arc-eager transitions finds the heads, a
second classifier names the arcs, and lifted arcs are lowered.

Besides vocabularies and weights, two terms are saved. `beam(Width, Spread)` is
the search; its Spread of 280 is in the saved weights' quarter points, and training's of 100 in
whole points. `relations(Relations, OfRoot, OfOthers)` lists the classes, and the
numbers of those that the treebank has for a root and for any other word.
*/

%!  train_parser(+Graphs:list, +Retagged:list, +Options, -Terms:list) is det.
%
%   Each of Graphs is a tree. Retagged has for each the same graph with a
%   tagger's tags, or `none`; training sees either, as chance has it.
%   Options are as for train_nivre_model/3.

train_parser(Graphs, Retagged, Options, Terms) :-
    count_option(epochs, Options, 10, Epochs),
    count_option(beam, Options, 4, Width),
    chosen_templates(transition, Options, MoveTemplates),
    chosen_templates(relation, Options, ArcTemplates),
    maplist(graph_example, Graphs, Entries, Trees),
    word_vocabularies(MoveTemplates, ArcTemplates, Entries, Vocabularies),
    relation_inventory(Trees, Relations),
    parser_parts([Relations|Vocabularies], Encoding, MoveScheme, ArcScheme, Choices),
    maplist(versions(Encoding), Entries, Retagged, Sentences),
    maplist(move_example, Sentences, Trees, MoveExamples),
    train_perceptron(plan(transition, MoveScheme, MoveTemplates, Epochs, 'parser, transitions'),
                     MoveExamples, any_version(learn_moves(beam(Width, 100))), 7, MoveWeights),
    maplist(arc_example(Relations), Sentences, Trees, ArcExamples),
    ArcEpochs is (Epochs + 1) // 2,
    train_perceptron(plan(relation, ArcScheme, ArcTemplates, ArcEpochs, 'parser, relations'),
                     ArcExamples, any_version(learn_relations(Choices)), 5, ArcWeights),
    append([[beam(Width, 280), Relations], Vocabularies, MoveWeights, ArcWeights], Terms).

graph_example(Graph, Entries, Tree) :-
    Graph = graph(Tokens, _),
    maplist(token_entry, Tokens, Entries),
    graph_pairs(Graph, Pairs),
    lift_arcs(Pairs, Tree).

word_vocabularies(MoveTemplates, ArcTemplates, Entries, Vocabularies) :-
    transition_scheme(_, MoveScheme),
    template_attributes(MoveTemplates, MoveScheme, ForMoves),
    relation_scheme(_, _, ArcScheme),
    template_attributes(ArcTemplates, ArcScheme, ForArcs),
    ord_union([[upos], ForMoves, ForArcs], Attributes),
    count_vocabularies(parser, Attributes, Entries, Vocabularies).

relation_inventory(Trees, relations(Relations, OfRoot, OfOthers)) :-
    append(Trees, Pairs),
    pairs_values(Pairs, All),
    by_frequency(All, 1, Relations),
    findall(Class, ( nth1(Class, Relations, Name), memberchk(0-Name, Pairs) ), OfRoot),
    findall(Name, ( member(Head-Name, Pairs), Head > 0 ), Inner),
    sort(Inner, Names),
    (   Names == []                     % a treebank of one-word sentences
    ->  OfOthers = OfRoot
    ;   findall(Class, ( nth1(Class, Relations, Name), memberchk(Name, Names) ), OfOthers)
    ).

parser_parts(Terms, encoding(Encoder, TagPlace), MoveScheme, ArcScheme,
             choices(ForRoot, ForOthers)) :-
    load_encoder(parser, Terms, Encoder, Sizes),
    once(nth1(TagPlace, Sizes, upos-_)),
    memberchk(relations(Relations, OfRoot, OfOthers), Terms),
    length(Relations, Count),
    maplist(between(1, Count), OfRoot),
    maplist(between(1, Count), OfOthers),
    choice(OfRoot, ForRoot),
    choice(OfOthers, ForOthers),
    transition_scheme(Sizes, MoveScheme),
    relation_scheme(Sizes, Count, ArcScheme).

encoded_sentence(encoding(Encoder, TagPlace), Entries, sentence(Entries, Words, Bits, Nobody)) :-
    encoded_words(Encoder, Entries, Words, Nobody),
    maplist(tag_bit(TagPlace), Words, Bits).

%   A set of tags must be a small integer everywhere, so rare tags share a bit.

tag_bit(TagPlace, Word, Bit) :-
    arg(TagPlace, Word, Tag),
    Bit is 1 << min(Tag - 2, 22).

versions(Encoding, Entries, Retagged, [Gold|Others]) :-
    encoded_sentence(Encoding, Entries, Gold),
    (   Retagged = graph(Tokens, _)
    ->  maplist(token_entry, Tokens, Guessed),
        encoded_sentence(Encoding, Guessed, Other),
        Others = [Other]
    ;   Others = []
    ).

any_version(Learn, Perceptron, Versions-Answer, Left) :-
    random_member(Sentence, Versions),
    call(Learn, Perceptron, Sentence-Answer, Left).

move_example(Versions, Tree, Versions-Moves) :-
    pairs_keys_values(Tree, Heads, _),
    oracle_moves(Heads, Moves).

arc_example(relations(Relations, _, _), Versions, Tree, Versions-tree(Heads, Classes)) :-
    pairs_keys_values(Tree, Heads, Names),
    maplist(position(Relations), Names, Classes).

position(List, Item, Position) :-
    once(nth1(Position, List, Item)).

%!  load_parser(+Terms:list, -Parser) is semidet.
%
%   Terms are those of train_parser/4; others among them are ignored.

load_parser(Terms, parser(Encoding, beam(Width, Spread), Moves, Arcs, Choices, Names)) :-
    memberchk(beam(Width, Spread), Terms),
    between(1, inf, Width),
    between(0, inf, Spread),
    parser_parts(Terms, Encoding, MoveScheme, ArcScheme, Choices),
    memberchk(relations(Relations, OfRoot, _), Terms),
    maplist(relation, Relations),
    length(Relations, Count),
    compound_name_arguments(Names, relations, Relations),
    forall(member(Class, OfRoot), ( arg(Class, Names, Name), atom(Name) )),
    load_perceptron(MoveScheme, transition, 4, Terms, Moves),
    load_perceptron(ArcScheme, relation, Count, Terms, Arcs).

relation(Relation) :-
    (   Relation = lifted(Own, Head)
    ->  maplist(atom, [Own, Head])
    ;   atom(Relation)
    ).

%!  parse_tokens(+Options:list, +Parser, +Tokens:list, -Pairs:list(pair)) is det.
%
%   Pairs has Head-Relation for each of Tokens, which is not empty, and is a
%   tree. The option beam(Width) replaces the width that training used.

parse_tokens(Options, parser(Encoding, beam(Usual, Spread), Moves, Arcs, Choices, Names),
             Tokens, Pairs) :-
    count_option(beam, Options, Usual, Width),
    maplist(token_entry, Tokens, Entries),
    encoded_sentence(Encoding, Entries, Sentence),
    best_heads(Moves, beam(Width, Spread), Sentence, Heads),
    best_relations(Arcs, Choices, Sentence, Heads, Classes),
    maplist(named_arc(Names), Heads, Classes, Projective),
    lower_arcs(Projective, Pairs).

named_arc(Names, Head, Class, Head-Relation) :-
    arg(Class, Names, Relation).
