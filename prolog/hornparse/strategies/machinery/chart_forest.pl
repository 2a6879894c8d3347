:- module(hornparse_chart_forest,
          [ chart_graph/6               % +Grammar, +Words, +Start, +Arcs, +Joins, -Graph
          ]).
:- set_prolog_flag(optimise, true).
:- use_module(library(apply), [exclude/3, foldl/4, maplist/3]).
:- use_module(library(assoc), [get_assoc/3, list_to_assoc/2]).
:- use_module(library(lists), [append/3, member/2, reverse/2]).
:- use_module(library(pairs), [group_pairs_by_key/2]).
:- use_module(library(solution_sequences), [distinct/2]).
:- use_module('../../grammar/grammar', [grammar_property/2]).
:- use_module('../../grammar/dcg/overlap', [rule_instance/3]).
:- use_module('../../engine/packed/packing', [pack_graph/3]).
:- use_module(cyclic_terms, [finite_term/2, must_be_finite/3]).
:- use_module(rule_index,
              [ is_test/1, key_category/2, rule_for/4, rule_tables/2, run_test/2,
                symbol_key/2
              ]).

/** <module> From a chart to a packed forest

Every chart comes this way: those of the inference rules, of tabling and of the
book's programs. The trees are read off the complete arcs, from the root down.
The arc

    arc(np, [cat(np), cat(pp)], [], 1, 6)

gives the constituent `np` over 1-6 a way for each position at which the chart
has an `np` from 1 and a `pp` up to 6. A parser that knows which constituents it
put together says so with terms

    join(From, Key, Middle, To)

Here the constituent with Key over Middle-To went into an arc that begins at
From, or that may begin `anywhere`. Then only those positions count.

The forest is what the parser claims, right or wrong, so that a comparison with
the engine can fail. Nothing is added from the grammar, and no arc is dropped.
An arc that is no rule has the rule number 0. One whose daughters are not in the
chart stands directly over its words.

The nodes are named, for pack_graph/3:

| Name                          | Is                                              |
|-------------------------------|-------------------------------------------------|
| `root`                        | the start symbol over all words                 |
| `made(Category, From, To)`    | a category over some words, up to variants      |
| `word(Word, From, To)`        | a word                                          |
| `run(Backward, From, To)`     | these symbols, the last first, in all positions |
| `pair(Left, Right, From, To)` | just these two nodes                            |
*/

%!  chart_graph(+Grammar, +Words, +Start, +Arcs:list, +Joins, -Graph) is det.
%
%   Graph (see engine/forest.pl) has the trees of Start that the complete ones
%   among Arcs make up. Joins is a list, or `unknown`.
%
%   @error `limit` if a category in a tree is a cyclic term.

chart_graph(Grammar, Words, Start, Arcs, Joins, Graph) :-
    grammar_property(Grammar, kind(Kind)),
    rule_tables(Grammar, Rules),
    compound_name_arguments(Sentence, words, Words),
    Chart = chart{ grammar: Grammar, kind: Kind, rules: Rules, words: Sentence, start: Start,
                   index: Index, known: Known
                 },
    setup_call_cleanup(
        trie_new(Known),
        ( arc_index(Arcs, Known, Index),
          (   Joins == unknown
          ->  trie_insert(Known, all_joined, true)
          ;   forall(member(Join, Joins), trie_update(Known, Join, true))
          ),
          pack_graph(describe(Chart), root, Graph)
        ),
        trie_destroy(Known)).

%   Known gets a number for each constituent. The index has the keys
%
%     - arcs(Number): the arcs of a constituent
%     - over(Key, From, To): the categories of the constituents there
%     - ending(Key, To): where those that end at To begin

arc_index(Arcs, Known, Index) :-
    arc_entries(Arcs, Known, 1, Entries, Starts0),
    keysort(Entries, Sorted),
    sort(Starts0, Starts),
    group_pairs_by_key(Sorted, Groups),
    group_pairs_by_key(Starts, StartGroups),
    append(Groups, StartGroups, All),
    list_to_assoc(All, Index).

arc_entries([], _, _, [], []).
arc_entries([Arc|Arcs], Known, Next, Entries0, Starts0) :-
    (   Arc = arc(Head, _, [], From, To)
    ->  finite_term(made(Head, From, To), Made),
        (   trie_lookup(Known, Made, Number)
        ->  Entries0 = [arcs(Number)-Arc|Entries],
            arc_entries(Arcs, Known, Next, Entries, Starts0)
        ;   trie_insert(Known, Made, Next),
            symbol_key(cat(Head), Key),
            Entries0 = [arcs(Next)-Arc, over(Key, From, To)-Head|Entries],
            Starts0 = [ending(Key, To)-From|Starts],
            Later is Next + 1,
            arc_entries(Arcs, Known, Later, Entries, Starts)
        )
    ;   arc_entries(Arcs, Known, Next, Entries0, Starts0)
    ).

indexed(Chart, Key, Value) :-
    get_dict(index, Chart, Index),
    get_assoc(Key, Index, Values),
    member(Value, Values).

describe(Chart, root, part, 0, Length, Ways) :-
    chart{words: Words, start: Start} :< Chart,
    compound_name_arity(Words, _, Length),
    findall(way(0, none, Node), daughter(Chart, cat(Start), 0, Length, Node), Ways).
describe(_, word(Word, From, To), word(Word), From, To, []).
describe(Chart, made(Category, From, To), cat(Category), From, To, Ways) :-
    get_dict(known, Chart, Known),
    trie_lookup(Known, made(Category, From, To), Number),
    get_dict(grammar, Chart, Grammar),
    findall(Rule-(Row-Instance),
            ( indexed(Chart, arcs(Number), Arc),
              arc_row(Chart, Arc, Rule, Row),
              Arc = arc(Head, Found, _, _, _),
              rule_instance(Grammar, Found, Instance),
              must_be_finite(Grammar, Rule, Head-Instance)
            ),
            All),
    keysort(All, ByRule),
    (   ByRule = [Rule-(Row-_)]
    ->  Ways = [way(Rule, none, Row)]
    ;   findall(way(Rule, none, Row),   % what two rules build alike is one tree
                distinct(Rule-Row, distinct(Row-Instance, member(Rule-(Row-Instance), ByRule))),
                Ways)
    ).
describe(Chart, run([Last|Before], From, To), part, From, To, Ways) :-
    findall(way(0, Left, Right),
            ( split(Chart, [Last|Before], From, Middle, To),
              run_node(Chart, Before, From, Middle, Left),
              run_node(Chart, [Last], Middle, To, Right)
            ),
            Ways).
describe(_, pair(Left, Right, From, To), part, From, To, [way(0, Left, Right)]).

%   Row is a node for the daughters of Arc. In a context-free grammar one node
%   packs them all. With arguments, which np goes with which vp depends on the
%   rule, so the rule is applied again to each choice.

arc_row(Chart, Arc, Rule, Row) :-
    Arc = arc(Head, Found, _, From, To),
    exclude(is_test, Found, Symbols),
    chart{kind: Kind, rules: Rules, words: Words} :< Chart,
    ( Kind == unification -> maplist(bare_symbol, Symbols, Bare) ; Bare = Symbols ),
    reverse(Bare, Backward),
    (   \+ spans(Chart, Backward, From, To)
    ->  findall(word(Word), ( between(From, To, At), At > From, arg(At, Words, Word) ), Own),
        reverse(Own, Flat),
        Rule = 0,
        run_node(Chart, Flat, From, To, Row)
    ;   Kind == unification,
        unified_row(Chart, Head-Symbols, Backward, From, To, Rule, Row)
    *-> true
    ;   ( rule_for(Rules, Head, Symbols, Id) -> Rule = Id ; Rule = 0 ),
        run_node(Chart, Backward, From, To, Row)
    ).

bare_symbol(word(Word), word(Word)).
bare_symbol(cat(Category), cat(Bare)) :-
    symbol_key(cat(Category), Key),
    key_category(Key, Bare).

run_node(Chart, Backward, From, To, Node) :-
    (   Backward == []
    ->  Node = none
    ;   Backward = [cat(Category)],
        atom(Category)
    ->  Node = made(Category, From, To)
    ;   Backward = [Symbol]
    ->  once(daughter(Chart, Symbol, From, To, Node))
    ;   Node = run(Backward, From, To)
    ).

%   Node spans From-To, and its word or category is unified with the symbol.

daughter(Chart, Symbol, From, To, Node) :-
    (   Symbol = word(Word)
    ->  get_dict(words, Chart, Words),
        arg(To, Words, Word),
        Node = word(Word, From, To)
    ;   Symbol = cat(Category),
        symbol_key(Symbol, Key),
        indexed(Chart, over(Key, From, To), Stored),
        \+ Stored \= Category,
        copy_term(Stored, Category),
        finite_term(made(Stored, From, To), Node)
    ).

%   The last symbol spans Middle-To, and the others span From-Middle.

split(Chart, [Last|Before], From, Middle, To) :-
    (   Last = word(Word)
    ->  Middle is To - 1,
        Middle >= From,
        \+ \+ daughter(Chart, word(Word), Middle, To, _)
    ;   symbol_key(Last, Key),
        indexed(Chart, ending(Key, To), Middle),
        Middle >= From,
        joined(Chart, From, Key, Middle, To)
    ),
    spans(Chart, Before, From, Middle).

%   Where nothing stands on one side of Middle, there is nothing to join.

joined(Chart, From, Key, Middle, To) :-
    get_dict(known, Chart, Known),
    (   (   Middle =:= From
        ;   Middle =:= To
        ;   trie_lookup(Known, join(From, Key, Middle, To), _)
        ;   trie_lookup(Known, join(anywhere, Key, Middle, To), _)
        ;   trie_lookup(Known, all_joined, _)
        )
    ->  true
    ).

spans(Chart, Backward, From, To) :-
    get_dict(known, Chart, Known),
    (   Backward == []
    ->  From =:= To
    ;   trie_lookup(Known, run(Backward, From, To), Fits)
    ->  Fits == true
    ;   ( split(Chart, Backward, From, _, To) -> Fits = true ; Fits = false ),
        trie_insert(Known, run(Backward, From, To), Fits),
        Fits == true
    ).

%   From the daughters in Row, Rule makes just this arc, and no more special
%   or general one.

unified_row(Chart, Head-Symbols, Backward, From, To, Rule, Row) :-
    get_dict(rules, Chart, Rules),
    functor(Head, Name, Arity),
    functor(Mother, Name, Arity),
    rule_for(Rules, Mother, Body, Rule),
    exclude(is_test, Body, Daughters),
    subsumes_term(Mother-Daughters, Head-Symbols),
    ends(Chart, Backward, From, To, [], Ends),
    foldl(extend(Chart, From), Body, none-From-Ends, Row-_-[]),
    Mother-Daughters =@= Head-Symbols.

ends(_, [], _, _, Ends, Ends).
ends(Chart, [Last|Before], From, To, Ends0, Ends) :-
    split(Chart, [Last|Before], From, Middle, To),
    ends(Chart, Before, From, Middle, [To|Ends0], Ends).

extend(Chart, From, Item, Row0-Middle-Ends0, Row-To-Ends) :-
    (   is_test(Item)
    ->  get_dict(rules, Chart, Rules),
        run_test(Rules, Item),
        Row-To-Ends = Row0-Middle-Ends0
    ;   Ends0 = [To|Ends],
        daughter(Chart, Item, Middle, To, Node),
        ( Row0 == none -> Row = Node ; Row = pair(Row0, Node, From, To) )
    ).
