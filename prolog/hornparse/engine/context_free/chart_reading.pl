:- module(hornparse_chart_reading,
          [ dotted_rules/4,             % +Tree, +Words, +Columns, -Dotted
            chart_constituent/2,        % +Tree, -Constituent
            awaited_items/3             % +Tree, +Column, -Items
          ]).
:- use_module(library(lists), [member/2, nth1/3, reverse/2]).
:- use_module(library(pairs), [pairs_values/2]).
:- use_module('../../support/named_fields', [inlined_fields/2]).
:- use_module(left_corner_chart, [chart_edge/3]).

/** <module> The parser's chart, as people read it

An edge stands for all the rules that begin with its symbols. To be shown, it is
spelt out as those rules. All these predicates read the chart that fill_chart/5
has just filled, before backtracking wipes it.
*/

goal_expansion(Goal, Expanded) :-
    inlined_fields(Goal, Expanded).

%!  dotted_rules(+Tree, +Words, +Columns, -Dotted:list) is det.
%
%   Dotted has `dotted(Rule, Missing, From, To)` for each rule that is predicted
%   at From and found up to To, except for its last Missing symbols. They are
%   ordered by their ends, and then from the shortest to the longest.

dotted_rules(Tree, Words, Columns, Dotted) :-
    reverse(Columns, Ascending),
    compound_name_arguments(ByPosition, array, Ascending),
    findall(order(To, Length, Kind, Head, Rule, Found)-dotted(Rule, Missing, From, To),
            ( (   lexical_rule(Tree, Words, ByPosition, Head, Rule, From, To),
                  Kind-Missing = 1-0
              ;   phrasal_rule(Tree, ByPosition, Head, Rule, Missing, From, To),
                  Kind = 2
              ),
              Length is To - From,
              Found is -Missing
            ),
            Pairs),
    keysort(Pairs, Sorted),
    pairs_values(Sorted, Dotted).

lexical_rule(Tree, Words, ByPosition, Head, Rule, From, To) :-
    fields(Tree, prefix_tree{lexicon:Lexicon}),
    nth1(To, Words, Word),
    column_at(To, ByPosition, _),
    get_dict(Word, Lexicon, word(Entries, _, _)),
    member(Head-Rule, Entries),
    Rule > 0,
    From is To - 1.

phrasal_rule(Tree, ByPosition, Head, Rule, Missing, From, To) :-
    fields(Tree, prefix_tree{states:States}),
    chart_edge(Tree, State, Edge),
    fields(Edge, edge{from:From, to:To}),
    column_at(From, ByPosition, Origin),
    column_at(To, ByPosition, Column),
    fields(Origin, column{predicted:Predicted}),
    fields(Column, column{begun:Begun}),
    arg(State, States, state(_, Done, Next, _)),
    (   member(done(Head, Rule), Done),
        Missing = 0
    ;   member(next(Symbol, _, Longer), Next),
        getbit(Begun, Symbol) =:= 1,
        rule_beyond(Longer, States, 1, Head, Rule, Missing)
    ),
    getbit(Predicted, Head) =:= 1.

column_at(Position, ByPosition, Column) :-
    Index is Position + 1,
    arg(Index, ByPosition, Column).

rule_beyond(State, States, Passed, Head, Rule, Missing) :-
    arg(State, States, state(_, Done, Next, _)),
    (   member(done(Head, Rule), Done),
        Missing = Passed
    ;   member(next(_, _, Longer), Next),
        More is Passed + 1,
        rule_beyond(Longer, States, More, Head, Rule, Missing)
    ).

%!  chart_constituent(+Tree, -Constituent) is nondet.
%
%   Constituent is `constituent(From, To, Category)`, over one word or more.

chart_constituent(Tree, constituent(From, To, Category)) :-
    fields(Tree, prefix_tree{size:Size}),
    between(1, Size, Symbol),
    chart_edge(Tree, Symbol, Edge),
    fields(Edge, edge{from:From, to:To, label:cat(Category)}).

%!  awaited_items(+Tree, +Column, -Items:list) is det.
%
%   Items is the ordered set of the terms `cat(Category)` and `word(Word)` that
%   edges wait for in Column.

awaited_items(Tree, Column, Items) :-
    fields(Tree, prefix_tree{states:States}),
    fields(Column, column{waiting:Table}),
    findall(Item,
            ( arg(_, Table, Bucket),
              awaited(Bucket, Symbol),
              arg(Symbol, States, state(Item, _, _, _))
            ),
            Found),
    sort(Found, Items).

awaited(waiting(Newest, _, _, _, Older), Symbol) :-
    (   Symbol = Newest
    ;   awaited(Older, Symbol)
    ).
