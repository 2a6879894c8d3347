:- module(hornparse_ensemble_training,
          [ ensemble_terms/3            % +Scheme, +HeadedTrees, -Terms
          ]).
:- use_module(library(apply), [maplist/3, maplist/4]).
:- use_module(library(lists), [append/2, member/2]).
:- use_module(library(pairs), [pairs_keys_values/3]).
:- use_module('../learning/attributes', [numbering/3]).
:- use_module('../support/seeded', [with_seed/2]).
:- use_module(annotation, [annotated_tree/3]).
:- use_module(attachments, [attachment_names/3, count_attachments/4, named_words/4]).
:- use_module(hashed_counts, [new_tally/1, tally_terms/2]).
:- use_module(landmarks, [landmark_kinds/3, sentence_view/3]).
:- use_module(span_odds, [train_span_odds/4]).
:- use_module(tag_odds, [load_tag_odds/2, tagger_sizes/2, train_tag_odds/4]).

/** <module> Training the models that ensemble.pl adds to a PCFG

Each learns from the gold trees alone, so no sentence has to be parsed. The tagger
comes first, because the others see a sentence by its tags.
*/

%!  ensemble_terms(+Scheme, +HeadedTrees:list, -Terms:list) is det.
%
%   Terms are what a model keeps of the ensemble. Scheme is that of its PCFG, as
%   for annotated_tree/3. The same trees always give the same terms.

ensemble_terms(Scheme, Trees, Terms) :-
    findall(Found, with_seed(1, trained(Scheme, Trees, Found)), [Terms]).

trained(Scheme, Trees, Terms) :-
    length(Trees, Count),
    Epochs is max(2, min(6, ceiling(8000 / Count))),
    maplist(annotated_tree(Scheme), Trees, Annotated),
    maplist(tree_tokens, Annotated, Sentences),
    TagEpochs is Epochs + 1,
    train_tag_odds(Sentences, TagEpochs, TagTerms, Guessed),
    memberchk(tags(Tags), TagTerms),
    landmark_kinds(Trees, Tags, Kinds),
    maplist(sentence_view(Kinds), Guessed, Views),
    load_tag_odds(TagTerms, Tagger),
    tagger_sizes(Tagger, Sizes),
    pairs_keys_values(Examples, Views, Annotated),
    train_span_odds(Examples, Sizes, Epochs, SpanTerms),
    attachment_terms(Sentences, Examples, Trees, CountTerms),
    append([TagTerms, [landmarks(Kinds)|SpanTerms], CountTerms], Terms).

tree_tokens(Tree, Tokens) :-
    findall(Word/Tag,
            ( subtree(Tree, tree(marked(Tag, _), [Word])), atom(Word) ),
            Tokens).

subtree(Tree, Subtree) :-
    Tree = tree(_, Children),
    (   Subtree = Tree
    ;   member(Child, Children),
        subtree(Child, Subtree)
    ).

attachment_terms(Sentences, Examples, Trees, [names(Names)|Terms]) :-
    maplist(maplist(token_word), Sentences, WordLists),
    append(WordLists, AllWords),
    findall(Symbol, ( member(_-Tree, Examples), subtree(Tree, tree(Symbol, _)) ), AllSymbols),
    maplist(sort, [AllWords, AllSymbols], [Words, Symbols]),
    attachment_names(Words, Symbols, Names),
    numbering(Names, 1, Numbers),
    new_tally(Tally),
    maplist(count_sentence(Tally, Numbers), WordLists, Examples, Trees),
    tally_terms(Tally, Terms).

token_word(Word/_, Word).

count_sentence(Tally, Numbers, Words, View-Annotated, Headed) :-
    \+ \+ ( named_words(Numbers, Words, View, Sentence),
            count_attachments(Tally, Numbers, Sentence, Annotated-Headed)
          ).
