:- module(hornparse_analyses,
          [ analysis_search/5,          % +Grammar, +Nodes, +Weights, +Most, -Search
            weightiest_analyses/3       % +Search, +Ids, -Analyses
          ]).
:- set_prolog_flag(optimise, true).
:- use_module(library(apply), [maplist/2, maplist/3]).
:- use_module(library(lists), [append/3, member/2, sum_list/2]).
:- use_module(library(pairs), [group_pairs_by_key/2, pairs_keys_values/3]).
:- use_module('../../engine/packed/inside', [way_weight/4]).
:- use_module(constraints, [category_text/3]).

/** <module> The analyses that compete for a constituent

An _analysis_ is a rule, with the positions at which its daughters end. The
forest packs these too: a rule of ten daughters can divide sixty words in ten
billion ways. So each `part` node keeps only its weightiest few sequences of
daughters, and a constituent's analyses are made of those.

A sequence is `Ends-(Daughters-Weight)`: the end positions, the daughters'
nodes, and the part of the node's weight that goes this way.
*/

%!  analysis_search(+Grammar, +Nodes, +Weights, +Most:integer, -Search) is det.
%
%   Search serves for asking for up to Most analyses of any of Nodes. Weights
%   come from node_weights/3. It remembers the sequences of the parts.

analysis_search(Grammar, Nodes, Weights, Most,
                search(Grammar, Nodes, Weights, Most, Known)) :-
    functor(Nodes, _, Size),
    compound_name_arity(Known, array, Size).

%!  weightiest_analyses(+Search, +Ids:list, -Analyses:list) is det.
%
%   Analyses are the weightiest ways to build any of the nodes Ids, which have
%   one span and one name, as terms `analysis(Rule, Ends, Label)-Daughters`.
%   Label is `any`, unless the goals of Rule make several categories of the
%   same daughters. Then each is an analysis, and Label is its whole text.

weightiest_analyses(Search, Ids, Analyses) :-
    Search = search(Grammar, Nodes, weights(_, _, Uses), Most, _),
    maplist(prepare_sides(Search), Ids),
    branching_rules(Grammar, Nodes, Ids, Branching),
    findall(analysis(Rule, Ends, Label)-(Daughters-Weight),
            ( member(Id, Ids),
              sequence(Search, Id, Rule, Ends-(Daughters-Part)),
              arg(Id, Uses, Used),
              Weight is Used * Part,
              (   memberchk(Rule, Branching)
              ->  arg(Id, Nodes, node(cat(Category), _, _, _, _)),
                  category_text(Grammar, Category, Text),
                  Label = text(Text)
              ;   Label = any
              )
            ),
            All),
    weightiest(All, Most, Kept),
    maplist(without_weight, Kept, Analyses).

without_weight(Analysis-(Daughters-_), Analysis-Daughters).

branching_rules(Grammar, Nodes, Ids, Rules) :-
    findall(Way-Text,
            ( Ids = [_, _|_],
              member(Id, Ids),
              arg(Id, Nodes, node(cat(Category), _, _, _, Ways)),
              category_text(Grammar, Category, Text),
              member(Way, Ways)
            ),
            Pairs),
    sort(Pairs, Sorted),
    group_pairs_by_key(Sorted, Groups),
    findall(Rule, member(way(Rule, _, _)-[_, _|_], Groups), Rules).

%   Find the sequences of the parts below a node before sequence/4 runs under
%   findall/3, which would forget them.

prepare_sides(Search, Id) :-
    Search = search(_, Nodes, _, _, _),
    arg(Id, Nodes, node(_, _, _, _, Ways)),
    maplist(prepare_way(Search), Ways).

prepare_way(Search, way(_, Left, Right)) :-
    side_sequences(Search, Left, _),
    side_sequences(Search, Right, _).

side_sequences(Search, Id, Sequences) :-
    Search = search(_, Nodes, _, Most, Known),
    (   Id == 0
    ->  Sequences = [[]-([]-1.0)]
    ;   arg(Id, Nodes, node(Label, _, To, _, _)),
        Label \== part
    ->  Sequences = [[To]-([Id]-1.0)]
    ;   arg(Id, Known, Sequences),
        (   nonvar(Sequences)
        ->  true
        ;   prepare_sides(Search, Id),
            findall(Sequence, sequence(Search, Id, _, Sequence), All),
            weightiest(All, Most, Sequences)
        )
    ).

sequence(Search, Id, Rule, Ends-(Daughters-Weight)) :-
    Search = search(_, Nodes, weights(Logs, Inside, _), _, _),
    arg(Id, Nodes, node(_, _, _, _, Ways)),
    member(Way, Ways),
    (   way_weight(Way, Logs, Inside, Log)
    ->  arg(Id, Inside, Whole),
        Part is exp(Log - Whole)
    ;   Part = 0.0
    ),
    Way = way(Rule, Left, Right),
    side_sequences(Search, Left, Lefts),
    side_sequences(Search, Right, Rights),
    member(LeftEnds-(LeftDaughters-LeftPart), Lefts),
    member(RightEnds-(RightDaughters-RightPart), Rights),
    append(LeftEnds, RightEnds, Ends),
    append(LeftDaughters, RightDaughters, Daughters),
    Weight is Part * LeftPart * RightPart.

%   Entries with one key differ only in their features, and are added up.

weightiest(Entries, Most, Kept) :-
    keysort(Entries, Sorted),
    group_pairs_by_key(Sorted, Groups),
    maplist(summed, Groups, Sums),
    sort(1, @>=, Sums, Descending),
    pairs_keys_values(Descending, _, All),
    (   length(All, Count),
        Count > Most
    ->  length(Kept, Most),
        append(Kept, _, All)
    ;   Kept = All
    ).

summed(Key-Members, Weight-(Key-(Daughters-Weight))) :-
    pairs_keys_values(Members, [Daughters|_], Weights),
    sum_list(Weights, Weight).
