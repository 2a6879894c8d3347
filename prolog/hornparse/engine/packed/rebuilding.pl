:- module(hornparse_rebuilding,
          [ constituents_graph/5        % +Grammar, +Words, +Start, +Arcs, -Graph
          ]).
:- use_module(library(assoc), [get_assoc/3, list_to_assoc/2]).
:- use_module(library(lists), [member/2, nth1/3, reverse/2]).
:- use_module(library(pairs), [group_pairs_by_key/2]).
:- use_module('../../grammar/grammar', [grammar_rule/4]).
:- use_module(packing, [pack_graph/3]).

/** <module> A forest from a chart without back pointers */

%!  constituents_graph(+Grammar, +Words, +Start, +Arcs:list, -Graph) is det.
%
%   Graph has the trees of Start over Words that the complete ones among Arcs
%   (see forest_chart/2) make up. Grammar is context-free.

constituents_graph(Grammar, Words, Start, Arcs, Graph) :-
    findall(Key-Value, entry(Grammar, Words, Arcs, Key, Value), Pairs0),
    sort(Pairs0, Pairs),
    group_pairs_by_key(Pairs, Groups),
    list_to_assoc(Groups, Index),
    length(Words, Length),
    setup_call_cleanup(
        trie_new(Spans),
        pack_graph(describe(Index-Spans), run([cat(Start)], 0, Length), Graph),
        trie_destroy(Spans)).

entry(Grammar, _, Arcs, Key, Value) :-
    member(arc(Head, Body, [], From, To), Arcs),
    once(grammar_rule(Grammar, Rule, Head, Body)),
    (   reverse(Body, Backward),
        Key-Value = rules(Head, From, To)-(Rule-Backward)
    ;   Key-Value = starts(cat(Head), To)-From
    ).
entry(_, Words, _, starts(word(Word), To), From) :-
    nth1(To, Words, Word),
    From is To - 1.

indexed(Key, Index-_, Value) :-
    get_assoc(Key, Index, Values),
    member(Value, Values).

%   A node is run(Items, From, To), with Items from the last to the first.

describe(Chart, run(Items, From, To), Label, From, To, Ways) :-
    (   Items = [word(Word)]
    ->  Label-Ways = word(Word)-[]
    ;   Items = [cat(Head)]
    ->  Label = cat(Head),
        findall(way(Rule, none, Body),
                ( indexed(rules(Head, From, To), Chart, Rule-Backward),
                  spans(Chart, Backward, From, To),
                  ( Backward == [] -> Body = none ; Body = run(Backward, From, To) )
                ),
                Ways)
    ;   Items = [Last|Before],
        Label = part,
        findall(way(0, run(Before, From, Middle), run([Last], Middle, To)),
                split(Chart, Items, From, Middle, To),
                Ways)
    ).

split(Chart, [Last|Before], From, Middle, To) :-
    indexed(starts(Last, To), Chart, Middle),
    Middle >= From,
    spans(Chart, Before, From, Middle).

spans(Chart, Items, From, To) :-
    Chart = _-Spans,
    (   Items == []
    ->  From =:= To
    ;   trie_lookup(Spans, run(Items, From, To), Known)
    ->  Known == true
    ;   ( split(Chart, Items, From, _, To) -> Known = true ; Known = false ),
        trie_insert(Spans, run(Items, From, To), Known),
        Known == true
    ).
