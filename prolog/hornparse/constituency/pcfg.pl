:- module(hornparse_pcfg,
          [ pcfg_trees/6,               % +Model, +Words, +Readings, +Search, +Most, -Pairs
            level_entries/5,            % +Model, +Level, +Readings, -Tables, -Entries
            distinct_trees/5            % +Most, ?Tree, ?Log, :Goal, -Pairs
          ]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [member/2]).
:- use_module(library(pairs), [pairs_values/2]).
:- use_module(library(solution_sequences), [limit/2]).
:- use_module('../engine/viterbi/viterbi_chart', [viterbi_chart/4]).
:- use_module('../engine/viterbi/viterbi_tables',
              [viterbi_tables/4, symbol_number/3, probability_cost/2, cost_log/2]).
:- use_module('../engine/viterbi/viterbi_trees', [chart_tree/4]).
:- use_module(estimation, [model_rules/3, model_symbol/3]).
:- use_module(lexicon, [marked_reading/4]).
:- use_module(model, [model_term/2, model_memo/4]).
:- use_module(pruning, [beam_search/5, common_rules/3]).

/** <module> The best trees of a trained PCFG */

:- meta_predicate distinct_trees(+, ?, ?, 0, -).

%!  pcfg_trees(+Model, +Words, +Readings, +Search, +Most, -Pairs) is det.
%
%   Pairs has LogProbability-Tree for the Most best trees, or for fewer. Readings
%   are those of lexicon.pl. Search is `exact`, or `beam(Width)` in natural
%   logarithms. A beam first tries the common rules alone. If it finds nothing, a
%   wider one tries all. What even that misses is mostly beyond the grammar, so
%   next come the coarser grammars, or the exact search if there are none.

pcfg_trees(Model, Words, Readings, Search, Most, Pairs) :-
    (   attempt(Model, Search, Level, Attempt),
        distinct_trees(Most, Tree, Log,
                       level_tree(Model, Level, Attempt, Words, Readings, Tree, Log), Found),
        Found \== []
    ->  Pairs = Found
    ;   Pairs = []
    ).

attempt(_, beam(Width), main, common(Width)).
attempt(_, beam(Width), main, beam(Wider)) :-
    Wider is Width + 4.
attempt(Model, Search, main, exact) :-
    once(( Search == exact ; model_term(Model, smoothing(false)) )).
attempt(Model, _, Level, exact) :-
    member(Level, [coarse, coarsest]),
    once(model_term(Model, productions(Level, _, _))).

level_tree(Model, Level, Attempt, Words, Readings, Tree, Log) :-
    level_entries(Model, Level, Readings, Tables, Entries),
    search(Attempt, Model, Tables, Readings, Used, Search),
    viterbi_chart(Used, Entries, Search, Chart),
    chart_tree(Chart, Words, Tree, Cost),
    cost_log(Cost, Log).

%!  distinct_trees(+Most:integer, ?Tree, ?Log, :Goal, -Pairs:list) is det.
%
%   Pairs has Log-Tree for the first Most different trees that Goal gives. Several
%   derivations can give one tree, as marks and heads do not show, and in a grammar
%   with cycles there may be no end of them. distinct/2 would keep backtracking
%   from freeing the chart.

distinct_trees(Most, Tree, Log, Goal, Pairs) :-
    Derivations is 100 + 20 * Most,
    setup_call_cleanup(trie_new(Seen),
                       findall(Log-Tree,
                               limit(Most, ( limit(Derivations, Goal),
                                             variant_sha1(Tree, Key),
                                             trie_insert(Seen, Key)
                                           )),
                               Pairs),
                       trie_destroy(Seen)).

%!  level_entries(+Model, +Level, +Readings:list, -Tables:dict, -Entries:list) is det.
%
%   Tables and Entries are for viterbi_chart/4, with the grammar of Level.

level_entries(Model, Level, Readings, Tables, Entries) :-
    model_memo(Model, Level, build_tables(Model, Level), Tables-Numbers),
    maplist(entries(Level, Model, Numbers), Readings, Entries).

search(exact, _, Tables, _, Tables, exact).
search(beam(Width), Model, Tables, Readings, Tables, Search) :-
    beam_search(Model, Tables, Readings, Width, Search).
search(common(Width), Model, Tables, Readings, Common, Search) :-
    common_rules(Model, Tables, Common),
    beam_search(Model, Tables, Readings, Width, Search).

entries(Level, Model, Numbers, Readings, Entries) :-
    findall(Number-Cost,
            ( member(Reading, Readings),
              reading_key(Level, Model, Reading, Key, Probability),
              get_dict(Key, Numbers, Number),
              probability_cost(Probability, Cost)
            ),
            Entries).

reading_key(Level, Model, Reading, Key, Probability) :-
    (   Level == main
    ->  marked_reading(Model, Reading, Key, Probability)
    ;   Reading = reading(Key, _, Probability, _)
    ).

%   Numbers leads from the key of a tag to its number in Tables.

build_tables(Model, Level, Tables-Numbers) :-
    model_rules(Model, Level, Groups),
    findall(rule(Head, Body, Cost),
            ( member(Head-Bodies, Groups),
              member(Body-Probability, Bodies),
              probability_cost(Probability, Cost)
            ),
            Rules),
    findall(Stored, ( model_term(Model, word(_, Tags)), member(Stored-_, Tags) ), Used),
    sort(Used, Distinct),
    maplist(tag_key(Level, Model), Distinct, Keyed0),
    sort(Keyed0, Keyed),
    pairs_values(Keyed, Lexical),
    viterbi_tables(Rules, Lexical, hidden(start), Tables),
    findall(Key-Number,
            ( member(Key-Symbol, Keyed), symbol_number(Tables, Symbol, Number) ),
            Pairs),
    dict_pairs(Numbers, numbers, Pairs).

tag_key(Level, Model, Stored, Pair) :-
    model_symbol(Model, Stored, marked(Tag, Marks)),
    (   Level == main
    ->  Pair = Stored-marked(Tag, Marks)
    ;   Pair = Tag-marked(Tag, []-[])
    ).
