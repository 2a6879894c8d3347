:- module(hornparse_ensemble,
          [ ensemble_trees/6            % +Model, +Tokens, +Search, +Most, +Candidates, -Pairs
          ]).
:- set_prolog_flag(optimise, true).
:- use_module(library(apply), [maplist/3, maplist/4]).
:- use_module(library(lists), [numlist/3]).
:- use_module('../engine/viterbi/viterbi_chart', [viterbi_chart/4]).
:- use_module('../engine/viterbi/viterbi_forest', [chart_forest/3]).
:- use_module('../engine/viterbi/viterbi_tables', [log_cost/2]).
:- autoload('../learning/attributes', [numbering/3]).
:- use_module(attachments, [named_words/4, symbol_role/3]).
:- use_module(consensus, [consensus_tree/3]).
:- use_module(hashed_counts, [load_counts/2]).
:- use_module(landmarks, [sentence_view/3]).
:- use_module(lexicon, [chosen_readings/4, treebank_spellings/3]).
:- use_module(model, [model_memo/4, model_part/5, model_term/2]).
:- use_module(odds, [class_odds/3]).
:- use_module(pcfg, [distinct_trees/5, level_entries/5]).
:- use_module(pruning, [neighbour_guesses/5]).
:- use_module(rescoring, [rescored_items/3, score_weights/2]).
:- use_module(span_odds, [load_span_odds/3, span_odds/5, symbol_class/3]).
:- use_module(tag_odds, [guessed_tags/5, load_tag_odds/2, tagger_sizes/2]).

/** <module> Parsing with several models that make different mistakes

No one model learns enough from a few thousand trees. Together they choose better
than any of them, and the cheap ones spare the dear ones most of their work:

  1. tag_odds.pl leaves each word its likely tags, mostly one or two.
  2. span_odds.pl judges every stretch of words by its edges.
  3. The PCFG fills a chart. It skips hopeless spans, keeps few symbols over
     doubtful ones, and charges a symbol for being unlikely where it stands.
  4. viterbi_forest.pl cuts out the part of the chart that good trees use.
  5. rescoring.pl adds the head-driven model of attachments.pl.
  6. consensus.pl picks the tree with the fewest expected mistakes.
*/

%!  ensemble_trees(+Model, +Tokens, +Search, +Most, +Candidates, -Pairs) is semidet.
%
%   Pairs has Score-Tree for up to Most trees of Tokens, the best first. Score is minus
%   the number of mistakes to expect. Search is as for pcfg_trees/6. The forest has the
%   trees that are up to 1,500 times Candidates less likely than the chart's best. Fails
%   if the search finds no tree with the likely tags.

ensemble_trees(Model, Tokens, Search, Most, Candidates, Pairs) :-
    log_cost(-log(1500 * Candidates), Margin),
    attempt(Search, Doubt, Beam),
    distinct_trees(Most, Tree, Score,
                   ( evidence(Model, Tokens, Doubt, Readings, Tables, Entries, Evidence),
                     guide(Model, Tables, Readings, Evidence, Beam, Guide),
                     viterbi_chart(Tables, Entries, Guide, Chart),
                     chart_forest(Chart, Margin, Root),
                     rescored_items(Root, Evidence, Items),
                     consensus_tree(Items, Tree, Mistakes),
                     Score is min(0.0, -Mistakes)
                   ),
                   Found),
    Found \== [],
    !,
    sort(1, @>=, Found, Pairs).

%   attempt(+Search, -Doubt, -Beam)
%
%   Doubt is the margin for guessed_tags/5. A beam(Width, Slope) narrows by Slope
%   for each unit by which the log odds that a span is any phrase are below 0.

attempt(beam(Given), 5.5, beam(Width, 1)) :-
    Width is Given + 3.5.
attempt(beam(Given), 10, beam(Width, 0.4)) :-
    Width is Given + 6.
attempt(exact, 10, beam(10_000, 0)).

%   Evidence is for rescored_items/3. Tables and Entries are for viterbi_chart/4.

evidence(Model, Tokens, Doubt, Readings, Tables, Entries, Evidence) :-
    model_part(Model, tagger, [tags, usual_tags, vocabulary, weights], load_tag_odds, Tagger),
    tagger_sizes(Tagger, Sizes),
    model_part(Model, spans, [span_labels, weights], spans_of(Sizes), Spans),
    model_part(Model, counts, [hashed], load_counts, Counts),
    model_part(Model, numbers, [names], name_numbers, Numbers),
    treebank_spellings(Model, Tokens, Spelt),
    guessed_tags(Tagger, Spelt, Doubt, Guesses, Choices),
    maplist(token_word, Tokens, Words),
    maplist(token_word, Spelt, SpeltWords),
    chosen_readings(Model, SpeltWords, Choices, Readings),
    level_entries(Model, main, Readings, Tables, Entries),
    get_dict(symbols, Tables, Symbols),
    model_memo(Model, roles, roles(Symbols, Numbers, Spans),
               roles(Roles, Classes, Labels, Weights)),
    once(model_term(Model, landmarks(Kinds))),
    sentence_view(Kinds, Guesses, View),
    named_words(Numbers, SpeltWords, View, Sentence),
    length(Words, Length),
    numlist(1, Length, Positions),
    maplist(odds_row(Spans, View, Positions), Positions, Rows),
    maplist(array, [Words, Readings, Rows], [WordArray, ReadingArray, Odds]),
    Evidence = evidence{ symbols:Symbols, roles:Roles, classes:Classes, labels:Labels,
                         counts:Counts, sentence:Sentence, words:WordArray,
                         readings:ReadingArray, odds:Odds, weights:Weights
                       }.

spans_of(Sizes, Terms, Spans) :-
    load_span_odds(Terms, Sizes, Spans).

name_numbers([names(Names)], Numbers) :-
    numbering(Names, 1, Numbers).

token_word(Token, Word) :-
    ( Token = Own/_ -> Word = Own ; Word = Token ).

array(List, Array) :-
    compound_name_arguments(Array, array, List).

%   Labels is the highest of the classes.

roles(Symbols, Numbers, Spans, roles(Roles, Classes, Labels, Weights)) :-
    compound_name_arguments(Symbols, _, List),
    maplist(symbol_role(Numbers), List, RoleList),
    maplist(symbol_class(Spans), List, ClassList),
    score_weights(List, Weights),
    sort(0, @>, ClassList, [Labels|_]),
    maplist(array, [RoleList, ClassList], [Roles, Classes]).

%   Rows and cells go by the first and the last word of a span.

odds_row(Spans, View, Positions, First, Row) :-
    From is First - 1,
    maplist(cell_odds(Spans, View, From), Positions, List),
    array(List, Row).

cell_odds(Spans, View, From, To, Odds) :-
    ( To > From -> span_odds(Spans, View, From, To, Odds) ; Odds = none ).

%   The guided search of viterbi_beam.pl.

guide(Model, Tables, Readings, Evidence, Beam, guided(Classes, Cells, Openings, Closings)) :-
    evidence{classes:Classes, labels:Labels, odds:Odds} :< Evidence,
    neighbour_guesses(Model, Tables, Readings, Openings, Closings),
    compound_name_arguments(Odds, _, Rows),
    length(Rows, Length),
    numlist(1, Length, Positions),
    maplist(advice_row(Beam, Labels, Length, Positions), Positions, Rows, List),
    array(List, Cells).

advice_row(Beam, Labels, Length, Positions, First, Row, Cells) :-
    compound_name_arguments(Row, _, List),
    maplist(cell(Beam, Labels, Length, First), Positions, List, CellList),
    array(CellList, Cells).

%   Single words and the whole sentence are never closed, nor is a likely span.

cell(beam(Widest, Slope), Labels, Length, First, Last, Odds, Cell) :-
    Words is Last - First + 1,
    (   Words > 0,
        (   ( Words =:= 1 ; Words =:= Length )
        ->  Width is Widest + 3 / Words
        ;   class_odds(Odds, 1, Any),
            Width is Widest + 3 / Words + Slope * min(0, Any),
            ( Width > 3.5 ; Any > -2 )
        )
    ->  log_cost(-max(1, Width), Cost),
        compound_name_arity(Extras, array, Labels),
        Cell = cell(Cost, Extras, hornparse_ensemble:charge(Odds))
    ;   Cell = closed
    ).

:- public charge/3.

charge(Odds, Class, Cost) :-
    class_odds(Odds, Class, Log),
    log_cost(0.5 * min(0, Log), Cost).
