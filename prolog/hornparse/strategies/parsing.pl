:- module(hornparse_parsing,
          [ parse_forest/3,             % +Grammar, +Sentence, -Forest
            parse_forest/4,             % +Grammar, +Sentence, -Forest, +Options
            parse_count/3,              % +Grammar, +Sentence, -Count
            parse_count/4,              % +Grammar, +Sentence, -Count, +Options
            parse_tree/3,               % +Grammar, +Sentence, -Tree
            parse_tree/4,               % +Grammar, +Sentence, -Tree, +Options
            forest_chart/2,             % +Forest, -Arcs
            counted_forest/5,           % +Grammar, +Sentence, -Forest, -Count, +Options
            start_category/3,           % +Grammar, +Given, -Start
            parse_task/5                % +Grammar, +Sentence, +Options, -Words, -Start
          ]).
:- autoload(library(apply), [exclude/3]).
:- autoload(open_words, [sentence_variant/6, unbarred_graph/3]).
:- use_module(library(lists), [member/2]).
:- use_module('../support/errors', [raise/2]).
:- use_module('../grammar/grammar', [grammar_property/2, grammar_rule/4, grammar_start/2]).
:- autoload('../formats/grammars/category_text', [given_category/4]).
:- use_module('../grammar/sentence', [sentence_readings/3]).
:- use_module('../engine/forest',
              [ new_forest/6, forest_count/2, forest_deferred/1, forest_tree/2,
                forest_property/2
              ]).
:- use_module(algorithms, [algorithm_graph/6, algorithm_arcs/6]).

/** <module> Parsing a sentence with a grammar

A sentence is a list of tokens, which is taken exactly, or text, which is
split into the grammar's words. The options are

  - algorithm(Name): one of algorithm/1; the default is `engine`
  - start(Category): what the sentence should be, if not the start symbol
  - gold_tags(true): text is tagged, as in `the/Det`; in a list, a token
    Word/Tag or Word-Tag needs no option
  - unknown(Categories): what a word may be that the lexicon lacks
  - unified(true): a feature grammar's nodes also show what those above them add

and those of the chosen algorithm.
*/

%!  parse_forest(+Grammar, +Sentence, -Forest) is det.
%!  parse_forest(+Grammar, +Sentence, -Forest, +Options) is det.
%
%   Forest packs all trees of Sentence. No parse gives an empty forest.
%
%   @error `refusal` if the algorithm cannot handle Grammar.

parse_forest(Grammar, Sentence, Forest) :-
    parse_forest(Grammar, Sentence, Forest, []).

parse_forest(Given, Input, Forest, AllOptions) :-
    (   is_list(AllOptions),
        (   member(Option, AllOptions), word_option(Option)
        ;   is_list(Input), member(Token, Input), compound(Token)
        )
    ->  sentence_variant(Given, Input, AllOptions, Grammar, Sentence, Barred),
        exclude(word_option, AllOptions, Options)
    ;   Grammar-Sentence-Options-Barred = Given-Input-AllOptions-[]
    ),
    parse_task(Grammar, Sentence, Options, Words, Start),
    (   memberchk(algorithm(Algorithm), Options)
    ->  true
    ;   Algorithm = engine
    ),
    (   Barred \== []
    ->  algorithm_graph(Algorithm, Grammar, Words, Start, Options, Whole),
        unbarred_graph(Barred, Whole, Graph)
    ;   Algorithm == engine,
        best_tree_may_do(Grammar, Words)
    ->  Graph = deferred
    ;   algorithm_graph(Algorithm, Grammar, Words, Start, Options, Graph)
    ),
    new_forest(Grammar, Words, Start, Algorithm-Options, Graph, Forest).

word_option(Option) :-
    compound(Option),
    compound_name_arity(Option, Name, 1),
    memberchk(Name, [gold_tags, unknown, unified]).

%   A large PCFG has huge forests, and often only the best tree is wanted,
%   which the Viterbi parser finds without one.

best_tree_may_do(Grammar, Words) :-
    grammar_property(Grammar, probabilistic(true)),
    grammar_property(Grammar, kind(context_free)),
    \+ grammar_property(Grammar, inline(_)),
    grammar_property(Grammar, rules(Count)),
    Count >= 200,
    length(Words, Length),
    between(1, 200, Length).

%!  counted_forest(+Grammar, +Sentence, -Forest, -Count, +Options) is det.
%
%   As parse_forest/4. Count is that of Forest, or `unknown` if it would take work.

counted_forest(Grammar, Sentence, Forest, Count, Options) :-
    parse_forest(Grammar, Sentence, Forest, Options),
    (   forest_deferred(Forest)
    ->  Count = unknown
    ;   forest_count(Forest, Count)
    ).

%!  parse_task(+Grammar, +Sentence, +Options, -Words, -Start) is det.
%
%   Words and Start are what an algorithm is to be run on. Of the readings of
%   a text, the first that the engine can parse is taken.

parse_task(Grammar, Sentence, Options, Words, Start) :-
    (   \+ is_list(Options)
    ->  raise(usage, bad_value(options, Options, 'a list'))
    ;   memberchk(start(Given), Options)
    ->  start_category(Grammar, Given, Start)
    ;   grammar_start(Grammar, Start)
    ),
    sentence_readings(Grammar, Sentence, Readings),
    (   Readings = [_, _|_],
        member(Reading, Readings),
        \+ algorithm_graph(engine, Grammar, Reading, Start, [], graph(0, _))
    ->  Words = Reading
    ;   Readings = [Words|_]
    ).

%!  start_category(+Grammar, +Given, -Start) is det.
%
%   Given names a category of Grammar: see given_category/4.

start_category(Grammar, Given, Start) :-
    ( grammar_property(Grammar, features(Table)) -> true ; Table = none ),
    given_category(Given, rule_head(Grammar), Table, Start).

rule_head(Grammar, Head) :-
    grammar_rule(Grammar, _, Head, _).

%!  parse_count(+Grammar, +Sentence, -Count) is det.
%!  parse_count(+Grammar, +Sentence, -Count, +Options) is det.
%
%   Count is the number of distinct trees of Sentence, or `inf`.

parse_count(Grammar, Sentence, Count) :-
    parse_count(Grammar, Sentence, Count, []).

parse_count(Grammar, Sentence, Count, Options) :-
    findall(Found,
            ( parse_forest(Grammar, Sentence, Forest, Options),
              forest_count(Forest, Found)
            ),
            [Count]).

%!  parse_tree(+Grammar, +Sentence, -Tree) is nondet.
%!  parse_tree(+Grammar, +Sentence, -Tree, +Options) is nondet.
%
%   Tree is a tree of Sentence, as forest_tree/2 gives them.

parse_tree(Grammar, Sentence, Tree) :-
    parse_tree(Grammar, Sentence, Tree, []).

parse_tree(Grammar, Sentence, Tree, Options) :-
    parse_forest(Grammar, Sentence, Forest, Options),
    forest_tree(Forest, Tree).

%!  forest_chart(+Forest, -Arcs:list) is det.
%
%   Arcs are the chart of the algorithm that made Forest, oldest first, as
%   terms `arc(Head, Found, Wanted, From, To)`. Found and Wanted are the body
%   items before and after the dot. A parser without a chart has no arcs.

forest_chart(Forest, Arcs) :-
    forest_property(Forest, algorithm(Algorithm)),
    forest_property(Forest, grammar(Grammar)),
    forest_property(Forest, words(Words)),
    forest_property(Forest, start(Start)),
    forest_property(Forest, options(Options)),
    algorithm_arcs(Algorithm, Grammar, Words, Start, Options, Arcs).
