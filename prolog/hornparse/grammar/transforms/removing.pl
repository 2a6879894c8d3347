:- module(hornparse_transform_removing,
          [ remove_empty//2,            % +Rules, +Start
            remove_units//2,            % +Rules, +Which
            productive_rules/3,         % +Rules0, +Given, -Rules
            useful_rules/3              % +Rules0, +Start, -Rules
          ]).
:- use_module(library(apply), [foldl/4, include/3]).
:- use_module(library(assoc), [get_assoc/3, put_assoc/4]).
:- use_module(library(lists), [list_to_set/2, member/2]).
:- use_module('../reach',
              [ nullable_set/2, productive_set/3, reachable_set/3, in_set/2,
                components/2, group/3, rules_by_head/2
              ]).
:- use_module('../weights', [merge_duplicates/2]).
:- use_module(infinite_sums, [total_weights/2, path_weights/3]).

/** <module> Removing empty rules, unit rules and useless symbols */

%!  remove_empty(+Rules, +Start)// is det.
%
%   Each rule is copied without every choice of its nullable categories. If
%   Start is nullable it must occur in no body, and keeps an empty rule.
%
%   A category that is left out gives the rule its chance of being empty. One
%   that stays has the rest as its mass; see rescaled/3.

remove_empty(Rules, Start) -->
    { nullable_set(Rules, Nullable),
      include(all_within(Nullable), Rules, Vanishing),
      total_weights(Vanishing, Chances)
    },
    findall(Output,
            ( member(Rule, Rules),
              shortened(Rule, Start, Nullable, Chances, Outputs),
              member(Output, Outputs)
            )),
    findall(mass(Head, Mass),
            ( member(rule(Head, _, _, _), Vanishing),
              Head \== Start,
              get_assoc(Head, Chances, Chance),
              ( Chance < 1 - 1.0e-14 -> Mass is 1 - Chance ; Mass = 0.0 )
            )).

all_within(Set, rule(_, Body, _, _)) :-
    forall(member(Item, Body), ( Item = cat(Category), in_set(Category, Set) )).

shortened(rule(Head, Body0, Weight0, Place), Start, Nullable, Chances, Outputs) :-
    omit(Body0, Nullable, Body, Children, Values, Needs),
    foldl(times_chance(Chances), Needs, Weight0, Weight),
    Action = action(Head, Body, Values, tree(Head, Children), Needs),
    (   Body == [],
        Head \== Start
    ->  Outputs = [Action]
    ;   Outputs = [rule(Head, Body, Weight, Place), Action]
    ).

omit([], _, [], [], [], []).
omit([Item|Items], Nullable, [Item|Body], [Tree|Children], [Tree|Values], Needs) :-
    omit(Items, Nullable, Body, Children, Values, Needs).
omit([cat(Category)|Items], Nullable, Body, [Tree|Children], Values,
     [need(Category, [], [], Tree)|Needs]) :-
    in_set(Category, Nullable),
    omit(Items, Nullable, Body, Children, Values, Needs).

times_chance(Chances, need(Category, _, _, _), Weight0, Weight) :-
    (   get_assoc(Category, Chances, Chance)
    ->  Weight is Weight0 * Chance
    ;   Weight = 0.0
    ).

%!  remove_units(+Rules, +Which)// is det.
%
%   Each category takes over the other rules of all that it reaches by unit
%   rules. Those on a cycle are done together, after all that lie below them.
%   Which is `all`, or `cyclic` to keep the unit rules that lie on no cycle.

remove_units(Rules, Which) -->
    { findall(Head-Next, member(rule(Head, [cat(Next)], _, _), Rules), Edges),
      components(Edges, Components),
      rules_by_head(Rules, Old),
      foldl(inherit(Which, Old), Components, Old, New),
      findall(Head, member(rule(Head, _, _, _), Rules), Heads0),
      list_to_set(Heads0, Heads)
    },
    findall(Rule, ( member(Head, Heads), rule_of(Head, New, Rule) )),
    findall(Action,
            ( member(Component, Components),
              member(Head, Component),
              unit_action(Which, Component, Head, Old, New, Action)
            )).

rule_of(Head, Table, Rule) :-
    group(Head, Table, Rules),
    member(Rule, Rules).

inherit(Which, Old, Component, Table0, Table) :-
    findall((Head-Next)-Weight,
            ( member(Head, Component),
              rule_of(Head, Old, rule(_, [cat(Next)], Weight, _))
            ),
            Edges),
    path_weights(Component, Edges, Paths),
    findall(rule(Head, Body, Weight, Place),
            ( member((Head-Last)-Around, Paths),
              way_out(Which, Last, Component, Table0, Body, Out, Place),
              Weight is Around * Out
            ),
            Rules0),
    merge_duplicates(Rules0, Rules),
    rules_by_head(Rules, Inherited),
    foldl(replace_rules(Inherited), Component, Table0, Table).

removed(Which, Component, [cat(Next)], Next) :-
    (   Which == all
    ->  true
    ;   memberchk(Next, Component)
    ).

way_out(Which, Head, Component, Table, Body, Weight, Place) :-
    rule_of(Head, Table, rule(_, Body0, Weight0, Place0)),
    (   removed(Which, Component, Body0, Lower)
    ->  \+ memberchk(Lower, Component),
        rule_of(Lower, Table, rule(_, Body, Weight1, Place)),
        Weight is Weight0 * Weight1
    ;   Body-Weight-Place = Body0-Weight0-Place0
    ).

replace_rules(Inherited, Head, Table0, Table) :-
    group(Head, Inherited, Rules),
    put_assoc(Head, Table0, Rules, Table).

unit_action(Which, Component, Head, Old, New,
            action(Head, Body, Values, Tree, Needs)) :-
    (   rule_of(Head, Old, rule(_, Body, _, _)),
        \+ removed(Which, Component, Body, _),
        Tree-Needs = tree(Head, Values)-[]
    ;   rule_of(Head, Old, rule(_, Unit, _, _)),
        removed(Which, Component, Unit, Next),
        rule_of(Next, New, rule(_, Body, _, _)),
        Tree-Needs = tree(Head, [Below])-[need(Next, Body, Values, Below)]
    ).

%!  productive_rules(+Rules0, +Given:list, -Rules) is det.
%
%   Rules are those that have a tree, if the categories in Given have.

productive_rules(Rules0, Given, Rules) :-
    productive_set(Rules0, Given, Productive),
    include(uses_only(Productive), Rules0, Rules).

uses_only(Set, rule(Head, Body, _, _)) :-
    forall(member(cat(Category), [cat(Head)|Body]), in_set(Category, Set)).

%!  useful_rules(+Rules0, +Start, -Rules) is det.
%
%   Rules are those that occur in some tree of Start.

useful_rules(Rules0, Start, Rules) :-
    productive_rules(Rules0, [], Productive),
    reachable_set(Productive, [Start], Reachable),
    include(uses_only(Reachable), Productive, Rules).
