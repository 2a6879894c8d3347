:- module(hornparse_treebank_parser,
          [ treebank_model_parse/3,     % +Model, +Sentence, -Tree
            treebank_model_parse/4,     % +Model, +Sentence, -Tree, +Options
            treebank_model_best_trees/5, % +Model, +Sentence, +Most, -Pairs, +Options
            treebank_analysis/5,        % +Model, +Sentence, +Most, +Options, -Analysis
            sentence_fallback/4,        % +Model, +Sentence, +Options, -Tree
            prepare_treebank_model/1    % +Model
          ]).
:- use_module(library(apply), [foldl/5, maplist/3, maplist/4]).
:- use_module(library(lists), [append/3, max_member/2, member/2]).
:- use_module(library(option), [option/3]).
:- use_module(library(pairs), [pairs_values/2]).
:- use_module('../support/errors', [raise/2]).
:- use_module('../support/options', [known_options/2]).
:- autoload('../support/time_limit', [timed/2]).
:- autoload(ensemble, [ensemble_trees/6]).
:- autoload(lexicalized, [lexicalized_logs/5]).
:- autoload(lexicon, [token_readings/3]).
:- use_module(model, [model_term/2, treebank_model_property/2]).
:- autoload(pcfg, [pcfg_trees/6]).
:- autoload(tokens, [sentence_tokens/4]).
:- use_module('../structures/treebank_trees', [option_max_length/2]).

/** <module> Parsing with a model that was trained on a treebank

A treebank's trees show which rules a language uses and how often. Counted, they
are a probabilistic grammar (training.pl), and the parse of a sentence is its most
probable tree (pcfg.pl). That grammar is blind to words, so a _lexicalized_ model
chooses again among its best trees, by their head words (lexicalized.pl) or by
several kinds of evidence together (ensemble.pl).

    ?- train_pcfg_model(harbour, Model, []),
       treebank_model_parse(Model, "The cat sat.", Tree),
       tree_brackets(Tree, Text).
    Text = "(TOP (S (NP (DT The) (NN cat)) (VP (VBD sat)) (. .)))".

A sentence is text, or a list of words, each of which may be Word/Tag. Options:

  - algorithm(Name): `pruned`, the default, or `exact`
  - beam(Width): how much worse than the best over the same words a span may
    look, in natural logarithms, and survive the pruned search
  - candidates(Count): how many of the PCFG's trees a lexicalized model ranks; for
    an ensemble, a measure of the size of its forest
  - gold_tags(Boolean): true demands a tag on each word, written `word/TAG` in
    text, and false ignores the tags that are given
  - max_length(Count): longer sentences are not parsed. Time grows with the cube
    of the length, so there is a default.
  - time_limit(Seconds): a `limit` error is raised when they are up
*/

default(beam(7)).
default(candidates(50)).
default(max_length(250)).

%   The share of the head-driven model in a lexicalized model's score. The rest
%   is the PCFG's, whose errors are different ones.

lexicalized_share(0.6).

%!  treebank_model_parse(+Model, +Sentence, -Tree) is det.
%!  treebank_model_parse(+Model, +Sentence, -Tree, +Options) is det.
%
%   Tree is the best tree of Sentence, in the labels of the treebank. If there is
%   none, or Sentence is too long, it is a fallback; see fallback_tree/1.

treebank_model_parse(Model, Sentence, Tree) :-
    treebank_model_parse(Model, Sentence, Tree, []).

treebank_model_parse(Model, Sentence, Tree, Options) :-
    treebank_analysis(Model, Sentence, 1, Options, Analysis),
    (   Analysis = trees([_-Best|_])
    ->  Tree = Best
    ;   Analysis = fallback(_, Tree)
    ).

%!  treebank_model_best_trees(+Model, +Sentence, +Most, -Pairs:list, +Options) is det.
%
%   Pairs has LogProbability-Tree for up to Most trees, the best first, and never
%   a fallback. For a lexicalized model the number is a weighted mean of two log
%   probabilities, that of the PCFG and that of the head-driven model. For an
%   ensemble it is minus the number of mistakes to expect of the tree.

treebank_model_best_trees(Model, Sentence, Most, Pairs, Options) :-
    treebank_analysis(Model, Sentence, Most, Options, Analysis),
    (   Analysis = trees(Found)
    ->  Pairs = Found
    ;   Pairs = []
    ).

%!  treebank_analysis(+Model, +Sentence, +Most, +Options, -Analysis) is det.
%
%   Analysis is `trees(Pairs)`, `fallback(too_long(MaxLength), Tree)` or
%   `fallback(no_parse, Tree)`.

treebank_analysis(Model, Sentence, Most, Options, Analysis) :-
    known_options(Options, [algorithm, beam, candidates, gold_tags, max_length, time_limit]),
    timed(Options, analysis(Model, Sentence, Most, Options, Found)),
    Analysis = Found.

analysis(Model, Sentence, Most, Options, Analysis) :-
    treebank_model_property(Model, kind(Kind)),
    search_settings(Kind, Most, Options, Search, Candidates),
    setting(Options, max_length(Given)),
    option_max_length([max_length(Given)], Longest),
    sentence_tokens(Model, Sentence, Options, Tokens),
    length(Tokens, Length),
    (   Length > Longest
    ->  flat_tree(Model, Tokens, Tree),
        Analysis = fallback(too_long(Longest), Tree)
    ;   Length > 0,
        ranked(Kind, Model, Tokens, Search, Most, Candidates, Ranked),
        Ranked \== []
    ->  first(Most, Ranked, Best),
        maplist(with_given_tags(Tokens), Best, Pairs),
        Analysis = trees(Pairs)
    ;   flat_tree(Model, Tokens, Tree),
        Analysis = fallback(no_parse, Tree)
    ).

search_settings(Kind, Most, Options, Search, Candidates) :-
    setting(Options, beam(Width)),
    setting(Options, candidates(Wanted)),
    forall(( member(What-Count, ['the number of trees'-Most, candidates-Wanted]),
             \+ ( integer(Count), Count > 0 )
           ),
           raise(usage, bad_value(What, Count, 'a whole number above 0'))),
    option(algorithm(Algorithm), Options, pruned),
    (   Algorithm == exact
    ->  Search = exact
    ;   Algorithm \== pruned
    ->  raise(usage, bad_value('the algorithm of a model', Algorithm, 'pruned or exact'))
    ;   number(Width),
        Width > 0,
        Width =< 1000
    ->  Search = beam(Width)
    ;   raise(usage, bad_value(beam, Width, 'a number above 0 and up to 1000'))
    ),
    (   Kind == lexicalized
    ->  Candidates is max(Most, Wanted)
    ;   Candidates = Most
    ).

setting(Options, Setting) :-
    (   memberchk(Setting, Options)
    ->  true
    ;   once(default(Setting))
    ).

%   What an ensemble cannot parse goes to its PCFG alone, which tries more tags
%   and coarser grammars.

ranked(Kind, Model, Tokens, Search, Most, Candidates, Ranked) :-
    (   model_term(Model, ensemble(true))
    ->  (   ensemble_trees(Model, Tokens, Search, Most, Candidates, Found)
        ->  Ranked = Found
        ;   pcfg_ranked(pcfg, Model, Tokens, Search, Most, Ranked)
        )
    ;   pcfg_ranked(Kind, Model, Tokens, Search, Candidates, Ranked)
    ).

pcfg_ranked(Kind, Model, Tokens, Search, Candidates, Ranked) :-
    maplist(token_word, Tokens, Words),
    token_readings(Model, Tokens, Readings),
    pcfg_trees(Model, Words, Readings, Search, Candidates, Pairs),
    (   Kind == lexicalized
    ->  pairs_values(Pairs, Trees),
        lexicalized_logs(Model, Words, Readings, Trees, Logs),
        maplist(combined, Pairs, Logs, Combined),
        sort(1, @>=, Combined, Ranked)
    ;   Ranked = Pairs
    ).

combined(Unlexicalized-Tree, Lexicalized, Log-Tree) :-
    lexicalized_share(Share),
    Log is Share * Lexicalized + (1 - Share) * Unlexicalized.

token_word(Token, Word) :-
    ( Token = Own/_ -> Word = Own ; Word = Token ).

first(Most, Items, First) :-
    length(Items, Count),
    Kept is min(Most, Count),
    length(First, Kept),
    append(First, _, Items).

%   A word with a tag that the model lacks was parsed as if it had none.

with_given_tags(Tokens, Log-Tree0, Log-Tree) :-
    retagged(Tree0, Tree, Tokens, []).

retagged(tree(Label0, Children0), tree(Label, Children), Tokens0, Tokens) :-
    (   Children0 = [Word],
        atom(Word)
    ->  Tokens0 = [Token|Tokens],
        ( Token = _/Tag -> Label = Tag ; Label = Label0 ),
        Children = Children0
    ;   Label = Label0,
        foldl(retagged, Children0, Children, Tokens0, Tokens)
    ).

%!  sentence_fallback(+Model, +Sentence, +Options, -Tree) is det.
%
%   Tree has each word under its given or likeliest tag, and all of them under
%   `FALLBACK`. Above that is `TOP` or `ROOT`, if the treebank's trees have one.

sentence_fallback(Model, Sentence, Options, Tree) :-
    catch(sentence_tokens(Model, Sentence, Options, Tokens),
          error(hornparse(input, no_gold_tag(_)), _),
          sentence_tokens(Model, Sentence, [], Tokens)),
    flat_tree(Model, Tokens, Tree).

flat_tree(Model, Tokens, Tree) :-
    token_readings(Model, Tokens, Readings),
    maplist(likeliest_leaf, Tokens, Readings, Leaves),
    Flat = tree('FALLBACK', Leaves),
    (   member(Root, ['TOP', 'ROOT']),
        model_term(Model, symbol(_, marked(Root, _)))
    ->  Tree = tree(Root, [Flat])
    ;   Tree = Flat
    ).

likeliest_leaf(Token, Readings, tree(Tag, [Word])) :-
    (   Token = Word/Tag
    ->  true
    ;   Word = Token,
        findall(Likelihood-Own, member(reading(Own, Likelihood, _, _), Readings), Pairs),
        max_member(_-Tag, Pairs)
    ).

%!  prepare_treebank_model(+Model) is det.
%
%   Turn the counts of Model into tables now, and not at the first sentence.

prepare_treebank_model(Model) :-
    once(model_term(Model, word(Word, _))),
    treebank_analysis(Model, [Word], 1, [], _).
