:- module(hornparse_engine,
          [ prepare_grammar/1,          % +Grammar
            engine_graph/4,             % +Grammar, +Words, +Start, -Graph
            engine_arcs/5,              % +Grammar, +Words, +Start, +Filter, -Arcs
            engine_constituents/3,      % +Grammar, +Words, -Constituents
            engine_prefix/5             % +Grammar, +Words, +Start, -Length, -Expected
          ]).
:- autoload(library(apply), [maplist/3]).
:- use_module(library(lists), [append/3]).
:- use_module('../support/named_fields', [inlined_fields/2]).
:- use_module('../grammar/grammar',
              [grammar_cache_key/2, grammar_memo/4, grammar_property/2, grammar_rule/4]).
:- autoload('../formats/files/cache', [cached/4]).
:- autoload('unification/unification',
            [prepare_unification/1, unification_graph/4, unification_arcs/4]).
:- autoload(plain_core, [plain_core/4, with_blanks/3]).
:- use_module('context_free/symbols', [numbered_rules/2]).
:- use_module('context_free/prefix_tree', [prefix_tree/2]).
:- use_module('context_free/left_corner_chart', [fill_chart/5, root_edge/5]).
:- use_module('context_free/forest_extraction', [edge_graph/3]).
:- autoload('context_free/chart_reading',
            [dotted_rules/4, chart_constituent/2, awaited_items/3]).

/** <module> The fast parser

The engine finds all trees of a sentence and packs them into a graph, from which
forest.pl and probability.pl answer questions.

    ?- load_grammar(restaurant, G),
       engine_graph(G, [bring, the, meal, of, the, day], vp, graph(Count, _)).
    Count = 2.

A context-free grammar takes four steps, all in `context_free/`. Once for the
grammar, symbols.pl numbers its symbols and prefix_tree.pl merges its rules. For
each sentence, left_corner_chart.pl fills a chart and forest_extraction.pl keeps
what belongs to a tree. docs/engine.md follows them on a small grammar.

A unification grammar is handed on to `unification/`. The predicates for
constituents and prefixes, which serve to explain a failure, take only
context-free grammars.
*/

goal_expansion(Goal, Expanded) :-
    inlined_fields(Goal, Expanded).

%!  prepare_grammar(+Grammar) is det.
%
%   Compile Grammar now, and not at the first sentence.

prepare_grammar(Grammar) :-
    (   grammar_property(Grammar, kind(unification))
    ->  prepare_unification(Grammar)
    ;   compiled(Grammar, _)
    ).

compiled(Grammar, Tree) :-
    grammar_memo(Grammar, engine, fetch_or_compile(Grammar), Tree).

fetch_or_compile(Grammar, Tree) :-
    (   grammar_cache_key(Grammar, Key)
    ->  cached(Key, engine, compile(Grammar), Tree)
    ;   compile(Grammar, Tree)
    ).

compile(Grammar, Tree) :-
    findall(rule(Id, Head, Body), grammar_rule(Grammar, Id, Head, Body), Rules),
    compile_rules(Rules, Tree).

%   Tree is a plain term with all that the parser needs of the context-free
%   Rules, so it can be cached.

compile_rules(Rules, Tree) :-
    numbered_rules(Rules, Numbered),
    prefix_tree(Numbered, Tree).

%   A chart is filled inside findall/3, which copies out what is wanted of it.
%   Backtracking then frees the chart at no cost, and readies Tree for the next.

chart(Grammar, Words, Start, Filter, Tree, Symbol, Columns) :-
    compiled(Grammar, Tree),
    tree_chart(Tree, Words, Start, Filter, Symbol, Columns).

tree_chart(Tree, Words, Start, Filter, Symbol, Columns) :-
    fields(Tree, prefix_tree{numbers:Numbers}),
    get_dict(Start, Numbers, Symbol),
    fill_chart(Tree, Words, Symbol, Filter, Columns).

%!  engine_graph(+Grammar, +Words:list(atom), +Start:atom, -Graph) is det.
%
%   Graph packs the trees of Start over Words; see forest.pl.

engine_graph(Grammar, Words, Start, Graph) :-
    (   grammar_property(Grammar, kind(context_free))
    ->  compiled(Grammar, Tree),
        plain_graph(Tree, Words, Start, Graph)
    ;   plain_core(Grammar, Start, compile_rules, core(Tree, Labels))
    ->  functor(Start, Name, _),
        plain_graph(Tree, Words, Name, Plain),
        with_blanks(Labels, Plain, Graph)
    ;   unification_graph(Grammar, Words, Start, Graph)
    ).

plain_graph(Tree, Words, Start, Graph) :-
    (   findall(Found,
                ( tree_chart(Tree, Words, Start, filtered, Symbol, Columns),
                  root_edge(Tree, Words, Symbol, Columns, Root),
                  edge_graph(Tree, Root, Found)
                ),
                [Graph0])
    ->  Graph = Graph0
    ;   Graph = graph(0, nodes)
    ).

%!  engine_arcs(+Grammar, +Words, +Start, +Filter, -Arcs:list) is det.
%
%   Arcs are the chart's terms `arc(Head, Found, Wanted, From, To)`, ordered
%   by their ends; Found and Wanted are lists of body items. Predictions and
%   other arcs over no words are left out. Filter is as for fill_chart/5.

engine_arcs(Grammar, Words, Start, Filter, Arcs) :-
    (   grammar_property(Grammar, kind(unification))
    ->  unification_arcs(Grammar, Words, Start, Arcs)
    ;   findall(Found,
                ( chart(Grammar, Words, Start, Filter, Tree, _, Columns),
                  dotted_rules(Tree, Words, Columns, Found)
                ),
                [Dotted])
    ->  maplist(arc(Grammar), Dotted, Arcs)
    ;   Arcs = []
    ).

arc(Grammar, dotted(Rule, Missing, From, To), arc(Head, Found, Wanted, From, To)) :-
    length(Wanted, Missing),
    once(( grammar_rule(Grammar, Rule, Head, Body),
           append(Found, Wanted, Body)
         )).

%!  engine_constituents(+Grammar, +Words, -Constituents:list) is det.
%
%   Constituents is the ordered set of all `constituent(From, To, Category)`
%   over one word or more, whether or not they fit into a sentence.

engine_constituents(Grammar, Words, Constituents) :-
    compiled(Grammar, Tree),
    findall(Constituent,
            ( fill_chart(Tree, Words, 0, unfiltered, _),
              chart_constituent(Tree, Constituent)
            ),
            Found),
    sort(Found, Constituents).

%!  engine_prefix(+Grammar, +Words, +Start, -Length, -Expected:list) is det.
%
%   The first Length words are the longest beginning that the rules can take
%   as the beginning of a Start. Expected is the ordered set of the items,
%   `cat(Category)` or `word(Word)`, that rules wait for after them.

engine_prefix(Grammar, Words, Start, Length, Expected) :-
    (   findall(Reached,
                ( chart(Grammar, Words, Start, prefix, _, _, [Last|_]),
                  fields(Last, column{position:Reached})
                ),
                [End])
    ->  once(( between(0, End, Back),
               Length is End - Back,
               findall(Items, expected(Grammar, Words, Start, Length, Items), [Expected])
             ))
    ;   Length = 0,
        Expected = [cat(Start)]
    ).

%   Fails unless the first Length words can go on, or are a whole Start.

expected(_, _, Start, 0, [cat(Start)]) :-
    !.
expected(Grammar, Words, Start, Length, Expected) :-
    length(Prefix, Length),
    append(Prefix, _, Words),
    chart(Grammar, Prefix, Start, prefix, Tree, Symbol, Columns),
    Columns = [Last|_],
    fields(Last, column{position:Length}),
    awaited_items(Tree, Last, Expected),
    (   Expected == []
    ->  root_edge(Tree, Prefix, Symbol, Columns, _)
    ;   true
    ).
