:- module(hornparse_unification_engine,
          [ prepare_unification/1,      % +Grammar
            unification_graph/4,        % +Grammar, +Words, +Start, -Graph
            unification_arcs/4,         % +Grammar, +Words, +Start, -Arcs
            rules_graph/6               % +Grammar, +Key, :Rules, +Words, +Start, -Graph
          ]).
:- use_module(library(apply), [foldl/4, maplist/3]).
:- use_module(library(lists), [member/2, nth0/3, reverse/2]).
:- use_module('../../grammar/grammar',
              [grammar_memo/4, grammar_property/2, grammar_rule/4, grammar_start/2]).
:- use_module('../../grammar/labels', [shown_items/3]).
:- autoload('../../grammar/dcg/contents', [with_blank_contents/2]).
:- use_module('../packed/packing', [pack_graph/3]).
:- use_module(unification_chart, [empty_edges/3, fill_edges/6]).
:- use_module(rule_sets, [rule_set/5]).
:- use_module(rule_clauses, [rule_tables/4]).

/** <module> The fast parser for unification grammars

It works from the words up, and leaves the matching of a daughter against a rule
to Prolog's own head unification. rule_sets.pl chooses the rules, rule_clauses.pl
compiles them to clauses, and unification_chart.pl applies those, filtered by
rule_graph.pl. This module is their door, and makes a forest of the edges.

    ?- load_grammar(text("s --> n(X), v(X). n(pl) --> [owls]. v(pl) --> [hoot]."), G),
       unification_graph(G, [owls, hoot], s, graph(Count, _)).
    Count = 1.
*/

:- meta_predicate rules_graph(+, +, 1, +, +, -).

%!  prepare_unification(+Grammar) is det.
%
%   Compile Grammar now, if the engine can take it. No goal is run.

prepare_unification(Grammar) :-
    grammar_start(Grammar, Start),
    rule_set(Grammar, Start, hiding([]), Key, Rules),
    (   grammar_property(Grammar, program(_))
    ->  catch(rule_tables(Grammar, Key, Rules, _), error(hornparse(refusal, _), _), true)
    ;   catch(prepared(Grammar, Key, Rules, _, _), Fault, later(Fault))
    ).

%   These come again with the first sentence, and are dealt with there.

later(Fault) :-
    ( memberchk(Fault, [error(hornparse(limit, _), _), content_needed(_)]) -> true ; throw(Fault) ).

%!  unification_graph(+Grammar, +Words, +Start, -Graph) is det.
%
%   Graph packs the trees over Words whose roots unify with Start. An argument
%   that only records something is blank in it; see grammar/dcg/erasure.pl and
%   contents.pl there.
%
%   @error `refusal` for a cut, pushback or other control in a DCG.

unification_graph(Grammar, Words, Start, Graph) :-
    hiding_graph([], Grammar, Words, Start, Graph).

hiding_graph(Shown, Grammar, Words, Start, Graph) :-
    rule_set(Grammar, Start, hiding(Shown), Key, Rules),
    catch(rules_graph(Grammar, Key, Rules, Words, Start, Graph),
          content_needed(Functor),
          ( sort([Functor|Shown], More),
            hiding_graph(More, Grammar, Words, Start, Graph)
          )).

%!  rules_graph(+Grammar, +Key, :Rules, +Words, +Start, -Graph) is det.
%
%   As unification_graph/4, with other rules: see rule_tables/4.

rules_graph(Grammar, Key, Rules, Words, Start, Graph) :-
    (   findall(Found,
                ( chart(Grammar, Key, Rules, Words, Start, Chart),
                  length(Words, Length),
                  pack_graph(describe(Chart), root(Start, Length), Found)
                ),
                [Graph0])
    ->  Graph = Graph0
    ;   Graph = graph(0, nodes)
    ).

%   A chart is Own-Empty, each an array of nodes by the edges' numbers.

chart(Grammar, Key, Rules, Words, Start, Own-Empty) :-
    prepared(Grammar, Key, Rules, Tables, Empties-Empty),
    fill_edges(Grammar, Tables, Empties, Words, Start, Edges),
    indexed(Edges, Own).

prepared(Grammar, Key, Rules, Tables, Empties) :-
    rule_tables(Grammar, Key, Rules, Tables),
    atom_concat(Key, '_empties', EmptyKey),
    grammar_memo(Grammar, EmptyKey, empties(Grammar, Tables), Empties).

empties(Grammar, Tables, Empties-Indexed) :-
    empty_edges(Grammar, Tables, Empties),
    Empties = empties(_, _, Edges, _),
    indexed(Edges, Indexed).

indexed(edges(_, Newest), Nodes) :-
    reverse(Newest, List),
    compound_name_arguments(Nodes, nodes, List).

%   An edge over no words is named empty(Id, Position).

describe(Nodes-Empties, root(Start, Length), part, 0, Length, Ways) :-
    !,
    findall(way(0, none, Name),
            (   (   Length =:= 0
                ->  arg(Id, Empties, node(_, cat(Category), _, _, _)),
                    Name = empty(Id, 0)
                ;   arg(Name, Nodes, node(_, cat(Category), 0, Length, _))
                ),
                \+ Category \= Start
            ),
            Ways).
describe(Own-Empty, Name, Label, From, To, Ways) :-
    (   Name = empty(Id, At)
    ->  arg(Id, Empty, node(_, Stored, _, _, Found)),
        From-To-Sign = At-At-(-1)
    ;   arg(Name, Own, node(_, Stored, From, To, Found)),
        Sign = 1
    ),
    (   term_attvars(Stored, [])
    ->  copy_term(Stored, Label)
    ;   with_blank_contents(Stored, Label)
    ),
    sort(Found, Numbered),
    maplist(named_way(Sign, From, To), Numbered, Ways).

named_way(Sign, From, To, way(Rule, Left, Right), way(Rule, LeftName, RightName)) :-
    side_name(Left * Sign, From, LeftName),
    side_name(Right * Sign, To, RightName).

side_name(Expression, At, Name) :-
    Number is Expression,
    (   Number > 0
    ->  Name = Number
    ;   Number < 0
    ->  Id is -Number,
        Name = empty(Id, At)
    ;   Name = none
    ).

%!  unification_arcs(+Grammar, +Words, +Start, -Arcs:list) is det.
%
%   Arcs are as for forest_chart/2: a complete arc for each category over one
%   word or more, and each rule that built it.

unification_arcs(Grammar, Words, Start, Arcs) :-
    rule_set(Grammar, Start, whole, Key, Rules),
    findall(arc(Head, Found, [], From, To),
            ( chart(Grammar, Key, Rules, Words, Start, Nodes-_),
              arg(_, Nodes, node(_, cat(Category), From, To, Ways)),
              sort(1, @<, Ways, ByRule),
              member(way(Rule, _, _), ByRule),
              once(grammar_rule(Grammar, Rule, Category, Body)),
              foldl(symbols_only(From, Words, Body), Body, Items, []),
              shown_items(Grammar, [cat(Category)|Items], [cat(Head)|Found])
            ),
            Arcs).

symbols_only(From, Words, Body, Item) -->
    (   { Item = goal(_) }
    ->  []
    ;   { Body = [word(Word)|_], Item == word(Word) }
    ->  { nth0(From, Words, Word) },
        [Item]
    ;   [Item]
    ).
