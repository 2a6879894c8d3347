:- module(hornparse_transform_removing,
          [ remove_empty//2,            % +Rules, +Start
            remove_units//2,            % +Rules, +Which
            productive_rules/3,         % +Rules0, +Given, -Rules
            useful_rules/3              % +Rules0, +Start, -Rules
          ]).
:- set_prolog_flag(optimise, true).
:- use_module(library(apply), [foldl/4, include/3, maplist/4]).
:- use_module(library(assoc), [empty_assoc/1, get_assoc/3, put_assoc/4]).
:- use_module(library(lists), [list_to_set/2, member/2]).
:- use_module(library(ordsets), [ord_union/2]).
:- use_module('../../support/arrays', [filled_array/3]).
:- use_module('../../support/named_fields', [inlined_fields/2]).
:- use_module('../reach',
              [ nullable_set/2, productive_set/3, reachable_set/3, in_set/2,
                components/2, grouped/2, group/3, rules_by_head/2
              ]).
:- use_module(infinite_sums, [total_weights/2, path_weights/3]).

/** <module> Removing empty rules, unit rules and useless symbols

The first two are steps in the sense of transform.pl: they describe a list of the
new rules, and of what it takes to undo them.
*/

hornparse_named_fields:record(rule(head, body, weight, place)).

goal_expansion(Goal, Expanded) :-
    inlined_fields(Goal, Expanded).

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
%   No rule comes twice.

remove_units(Rules, Which) -->
    { findall(Head-Next, member(rule(Head, [cat(Next)], _, _), Rules), Edges),
      components(Edges, Components),
      rules_by_head(Rules, Old),
      numbered_bodies(Rules, Numbered, Seen),
      foldl(inherit(Which, Old, Seen), Components, Numbered, New),
      empty_assoc(None),
      foldl(add_reach(Which, Old), Components, None, Reach),
      findall(Head, member(rule(Head, _, _, _), Rules), Heads0),
      list_to_set(Heads0, Heads)
    },
    foldl(new_rules(New), Heads),
    findall(Action,
            ( member(Component, Components),
              member(Head, Component),
              unit_action(Which, Component, Head, Old, Reach, Action)
            )).

%   A lexicon of ten thousand words can be inherited by dozens of categories. So
%   the new rules share their bodies with the old, and equal bodies are told by a
%   number. Table has the pairs Number-Rule of each head, and Seen a place for
%   each number.

numbered_bodies(Rules, Table, Seen) :-
    maplist(body_number, Rules, Bodies, Pairs),
    keysort(Bodies, Sorted),
    foldl(number_body, Sorted, none-0, _-Count),
    filled_array(Count, none, Seen),
    grouped(Pairs, Table).

body_number(Rule, Body-Number, Head-(Number-Rule)) :-
    Rule = rule(Head, Body, _, _).

number_body(Body-Number, Previous-Count, Body-Number) :-
    ( Body == Previous -> Number = Count ; Number is Count + 1 ).

new_rules(Table, Head) -->
    { group(Head, Table, Pairs) },
    rules_of(Pairs).

rules_of([]) --> [].
rules_of([_-Rule|Pairs]) --> [Rule], rules_of(Pairs).

rule_of(Head, Table, Rule) :-
    group(Head, Table, Rules),
    member(Rule, Rules).

inherit(Which, Old, Seen, Component, Table0, Table) :-
    findall((Head-Next)-Weight,
            ( member(Head, Component),
              rule_of(Head, Old, rule(_, [cat(Next)], Weight, _))
            ),
            Edges),
    path_weights(Component, Edges, Paths),
    foldl(inherit_by(Paths, from(Which, Component, Table0, Seen)), Component, Table0, Table).

inherit_by(Paths, From, Head, Table0, Table) :-
    findall(Last-Around, member((Head-Last)-Around, Paths), Lasts),
    foldl(ways_out(From, Head), Lasts, Pairs, []),
    put_assoc(Head, Table0, Pairs, Table).

%   Head gets to Last, on its own cycle, with the weight Around, and then leaves
%   the cycle by one of the rules of Last.

ways_out(From, Head, Last-Around) -->
    { From = from(_, _, Table, _),
      group(Last, Table, Pairs)
    },
    foldl(way_out(From, Head, Around), Pairs).

way_out(from(Which, Component, Table, Seen), Head, Around, Pair) -->
    { Pair = _-rule(_, Body, Weight, _) },
    (   { removed(Which, Component, Body, Lower) }
    ->  (   { memberchk(Lower, Component) }
        ->  []
        ;   { group(Lower, Table, Pairs) },
            taken_over(Pairs, Head, Around, Weight, Seen)
        )
    ;   taken_over([Pair], Head, Around, 1, Seen)
    ).

%   Seen has the latest rule that was made with each body. If that is of the same
%   head, it only gains weight.

taken_over([], _, _, _, _) --> [].
taken_over([Number-rule(_, Body, Own, Place)|Pairs], Head, Around, Unit, Seen) -->
    { Weight is Around * (Unit * Own),
      arg(Number, Seen, Latest)
    },
    (   { Latest = rule(Head, _, Before, _) }
    ->  { Sum is Before + Weight,
          set_field(Latest, rule{weight:Sum})
        }
    ;   { Rule = rule(Head, Body, Weight, Place),
          setarg(Number, Seen, Rule)
        },
        [Number-Rule]
    ),
    taken_over(Pairs, Head, Around, Unit, Seen).

removed(Which, Component, [cat(Next)], Next) :-
    (   Which == all
    ->  true
    ;   memberchk(Next, Component)
    ).

%   Reach has, for each category, those whose rules it takes over, itself too.

add_reach(Which, Old, Component, Reach0, Reach) :-
    findall(Below,
            ( member(Head, Component),
              rule_of(Head, Old, rule(_, Body, _, _)),
              removed(Which, Component, Body, Next),
              get_assoc(Next, Reach0, Below)
            ),
            Sets),
    ord_union([Component|Sets], All),
    foldl(put_reach(All), Component, Reach0, Reach).

put_reach(All, Head, Reach0, Reach) :-
    put_assoc(Head, Reach0, All, Reach).

unit_action(Which, Component, Head, Old, _, action(Head, Body, Values, tree(Head, Values), [])) :-
    rule_of(Head, Old, rule(_, Body, _, _)),
    \+ removed(Which, Component, Body, _).
unit_action(Which, Component, Head, Old, Reach, unit(Head, Next, Below)) :-
    rule_of(Head, Old, rule(_, Body, _, _)),
    removed(Which, Component, Body, Next),
    get_assoc(Next, Reach, Below).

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
