:- module(hornparse_tag_odds,
          [ train_tag_odds/4,           % +Sentences, +Epochs, -Terms, -Guessed
            load_tag_odds/2,            % +Terms, -Tagger
            tagger_sizes/2,             % +Tagger, -Sizes
            guessed_tags/5              % +Tagger, +Tokens, +Margin, -Guesses, -Choices
          ]).
:- set_prolog_flag(optimise, true).
:- use_module(library(apply), [maplist/2, maplist/3, maplist/4, maplist/5]).
:- use_module(library(lists), [append/2, append/3, member/2]).
:- use_module('../learning/attributes',
              [ by_frequency/3, count_vocabularies/4, encoded_words/4, load_encoder/4,
                numbering/3, token_entry/2
              ]).
:- use_module('../learning/perceptron', [load_perceptron/5]).
:- use_module('../learning/usual_tags', [held_out_usual_tags/3, with_usual_tags/3]).
:- use_module(odds, [class_odds/3, context_odds/4, learn_odds/5, odds_scale/3, train_odds/5]).

/** <module> The tags that a word may have, judged by the words around it

The tagger of learning/ gives one tag for a word. A parser does better with all
that are not unlikely, and chooses among them itself. The best one still serves
to describe the word to span_odds.pl. A _guess_ is `guess(Form, Ending, Tag)`: the
numbers of a word, of its last two letters and of its best tag.
*/

attributes([ form, suffix(2), suffix(1), suffix(3), suffix(4), prefix(1), prefix(3),
             prefix(4), shape, usual_tags
           ]).

templates([ [place], [form(word)], [usual_tags(word)], [shape(word), place],
            [suffix(1, word)], [suffix(2, word)], [suffix(3, word)], [suffix(4, word)],
            [prefix(1, word)], [prefix(3, word)], [prefix(4, word)],
            [shape(word), suffix(2, word)], [shape(word), usual_tags(word)],
            [form(previous2)], [form(previous)], [form(next)], [form(next2)],
            [usual_tags(previous)], [usual_tags(next)], [usual_tags(next2)],
            [suffix(2, previous)], [suffix(2, next)], [shape(previous)], [shape(next)],
            [form(word), form(previous)], [form(word), form(next)],
            [form(word), usual_tags(previous)], [form(word), usual_tags(next)],
            [usual_tags(word), usual_tags(previous)], [usual_tags(word), usual_tags(next)],
            [usual_tags(previous2), usual_tags(previous)], [usual_tags(next), usual_tags(next2)]
          ]).

%!  train_tag_odds(+Sentences:list, +Epochs:integer, -Terms:list, -Guessed:list) is det.
%
%   Sentences are lists of Word/Tag. Terms are for load_tag_odds/2, and Guessed
%   has the trained tagger's guesses for each sentence.

train_tag_odds(Sentences, Epochs, Terms, Guessed) :-
    findall(Tag, ( member(Tokens, Sentences), member(_/Tag, Tokens) ), All),
    by_frequency(All, 1, Tags),
    maplist(maplist(word_entry), Sentences, Plain),
    held_out_usual_tags(Plain, Entries, Usual),
    attributes(Attributes),
    count_vocabularies(tags, Attributes, Entries, Vocabularies),
    setting([tags(Tags)|Vocabularies], Encoder, Scheme, Numbers, Scale),
    maplist(contexts(Encoder), Entries, Contexts),
    maplist(example(Numbers), Sentences, Contexts, Examples),
    templates(Templates),
    train_odds(plan(tags, Scheme, Templates, Epochs, tags), Examples,
               learn_sentence(Scale), 20, Weights),
    append([[tags(Tags), usual_tags(Usual)], Vocabularies, Weights], Terms),
    load_tag_odds(Terms, Tagger),
    maplist(maplist(best_guess(Tagger)), Contexts, Guessed).

word_entry(Word/Tag, Entry) :-
    token_entry(token(_, Word, '_', Tag, '_', '_', _, _, _, _), Entry).

setting(Terms, Encoder, Scheme, Numbers, Scale) :-
    memberchk(tags(Tags), Terms),
    numbering(Tags, 1, Numbers),
    length(Tags, Count),
    odds_scale(Count, 0.2, Scale),
    load_encoder(tags, Terms, Encoder, Sizes),
    Sizes = [form-_, suffix(2)-_|_],
    Scheme = scheme([previous2, previous, word, next, next2], Sizes, [place-2]).

%   The measure `place` is 1 for the first word, whose capital says little.

contexts(Encoder, Entries, Contexts) :-
    encoded_words(Encoder, Entries, Words, Nobody),
    append([Nobody, Nobody|Words], [Nobody, Nobody], Padded),
    windows(Padded, 1, Contexts).

windows([A|Words], Place, Contexts) :-
    (   Words = [B, C, D, E|_]
    ->  Contexts = [context(A, B, C, D, E, Place)|Later],
        windows(Words, 2, Later)
    ;   Contexts = []
    ).

example(Numbers, Tokens, Contexts, Example) :-
    maplist(answer(Numbers), Tokens, Contexts, Example).

answer(Numbers, _/Tag, Context, Context-Class) :-
    get_dict(Tag, Numbers, Class).

learn_sentence(Scale, Perceptron, Answers, Left) :-
    maplist(learn_word(Scale, Perceptron, Left), Answers).

learn_word(Scale, Perceptron, Left, Context-Class) :-
    learn_odds(Scale, Perceptron, Context, [Class], Left).

%!  load_tag_odds(+Terms:list, -Tagger:dict) is semidet.
%
%   Tagger is made of those of Terms that train_tag_odds/4 gave. Fails if they
%   are damaged.

load_tag_odds(Terms, Tagger) :-
    setting(Terms, Encoder, Scheme, Numbers, Scale),
    memberchk(tags(Tags), Terms),
    length(Tags, Count),
    memberchk(usual_tags(Pairs), Terms),
    dict_pairs(Usual, usual, Pairs),
    load_perceptron(Scheme, tags, Count, Terms, Perceptron),
    Scheme = scheme(_, [form-Forms, suffix(2)-Endings|_], _),
    Tagger = tagger{ tags:Tags, numbers:Numbers, usual:Usual, encoder:Encoder, scale:Scale,
                     perceptron:Perceptron, sizes:guess(Forms, Endings, Count)
                   }.

%!  tagger_sizes(+Tagger:dict, -Sizes) is det.
%
%   Sizes is a guess with the highest number that each field can have.

tagger_sizes(Tagger, Sizes) :-
    get_dict(sizes, Tagger, Sizes).

%!  guessed_tags(+Tagger:dict, +Tokens:list, +Margin, -Guesses:list, -Choices:list) is det.
%
%   Tokens are words or Word/Tag. Choices has a list of tags for each, the best
%   first, and then those whose log odds are within Margin of it. A given tag is the
%   only choice, if the treebank had it.

guessed_tags(Tagger, Tokens, Margin, Guesses, Choices) :-
    tagger{usual:Usual, encoder:Encoder} :< Tagger,
    maplist(untagged_entry(Usual), Tokens, Entries),
    contexts(Encoder, Entries, Contexts),
    maplist(token_guess(Tagger, Margin), Tokens, Contexts, Guesses, Choices).

untagged_entry(Usual, Token, Entry) :-
    ( Token = Word/_ -> true ; Word = Token ),
    word_entry(Word/'_', Plain),
    with_usual_tags(Usual, Plain, Entry).

token_guess(Tagger, Margin, Token, Context, guess(Form, Ending, Class), [Tag|Others]) :-
    tagger{numbers:Numbers, tags:Tags, scale:Scale, perceptron:Perceptron} :< Tagger,
    Context = context(_, _, Word, _, _, _),
    Word =.. [_, Form, Ending|_],
    (   Token = _/Tag,
        get_dict(Tag, Numbers, Class)
    ->  Others = []
    ;   context_odds(Scale, Perceptron, Context, Odds),
        tag_odds(Tags, 1, Odds, Pairs),
        sort(1, @>=, Pairs, [Best-Tag|Worse]),
        get_dict(Tag, Numbers, Class),
        findall(Other, ( member(Log-Other, Worse), Log > Best - Margin ), Others)
    ).

best_guess(Tagger, Context, Guess) :-
    token_guess(Tagger, 0, untagged, Context, Guess, _).

tag_odds([], _, _, []).
tag_odds([Tag|Tags], Class, Odds, [Log-Tag|Pairs]) :-
    class_odds(Odds, Class, Log),
    Next is Class + 1,
    tag_odds(Tags, Next, Odds, Pairs).
