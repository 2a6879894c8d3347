:- module(hornparse_choices,
          [ choices/4,                  % +Forest, +Options, -Choices, -Complete
            narrowed_forest/3           % +Forest, +Constraints, -Narrowed
          ]).
:- set_prolog_flag(optimise, true).
:- use_module(library(apply), [foldl/4, include/3, maplist/3]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module(library(option), [option/3]).
:- use_module(library(pairs), [group_pairs_by_key/2, map_list_to_pairs/3, pairs_values/2]).
:- use_module('../../support/arrays', [filled_array/3]).
:- use_module('../../support/errors', [raise/2]).
:- use_module('../../support/options', [known_options/2]).
:- use_module('../../grammar/grammar', [grammar_property/2, rule_place/3]).
:- use_module('../../grammar/labels', [shown_rule/3]).
:- use_module('../../engine/forest', [forest_graph/2, forest_property/2, forest_with_graph/3]).
:- use_module(analyses, [analysis_search/5, weightiest_analyses/3]).
:- use_module(constraints,
              [analysis_text/4, category_name/3, category_text/3, constraint_target/3]).
:- use_module('../../engine/packed/narrowing', [narrowed_graph/4]).
:- use_module(shares, [forest_totals/3, node_weights/3, target_share/3]).
:- use_module(unavoidable, [unavoidable_groups/3]).

/** <module> Where a sentence is ambiguous

Thousands of trees come from a few places at which analyses compete. A _choice_
is such a place: a constituent that can be built by two rules, or by one rule
that divides its words in two ways. If every tree has the constituent, the
choice is _independent_: it must be made whatever else is decided. The others
arise only in some trees.

    ?- load_grammar(restaurant, G),
       parse_forest(G, "bring the meal of the day", Forest, [start(vp)]),
       choices(Forest, [], [choice(Where, Scope, _, Analyses, _)], _),
       member(analysis(Name, _, _, _, Share), Analyses).
    Where = constituent(0, 6, vp), Scope = independent,
    Name = "vp:0-1-6#7", Share = share(1, 0.545) ;
    ...

With features, a constituent is all nodes of one name and span: a _group_
`group(From, To, Name, Ids)`. Were they kept apart, two meanings would make a
choice of the whole sentence, and not of the phrase at which they part.

analyses.pl finds what competes, shares.pl counts, and narrowing.pl makes the
forest that is left after a decision. None of them lists a tree.
*/

%!  choices(+Forest, +Options, -Choices:list, -Complete:boolean) is det.
%
%   As forest_choices/3. Complete is `false` if dependent choices were left out.

choices(Forest, Options, Choices, Complete) :-
    known_options(Options, [dependent, analyses]),
    count_option(dependent, Options, 5, 0, Dependent),
    count_option(analyses, Options, 6, 2, Most),
    forest_graph(Forest, graph(Count, Nodes)),
    (   memberchk(Count, [0, 1])
    ->  Choices-Complete = []-true
    ;   forest_property(Forest, grammar(Grammar)),
        forest_totals(Grammar, Nodes, Totals),
        ranking_weights(Grammar, Count, Totals, Weights),
        ranked_groups(Grammar, Nodes, Weights, Everywhere, Elsewhere),
        OneMore is Most + 1,            % to tell whether any is left out
        analysis_search(Grammar, Nodes, Weights, OneMore, Search),
        contests(Everywhere, Search, independent, inf, Contests, Later, _),
        contests(Elsewhere, Search, dependent, Dependent, Later, [], Complete),
        maplist(choice(Grammar, Nodes, Totals, Most), Contests, Choices)
    ).

count_option(Name, Options, Default, Least, Count) :-
    Option =.. [Name, Count],
    option(Option, Options, Default),
    (   integer(Count),
        Count >= Least
    ->  true
    ;   format(atom(Wanted), 'a whole number from ~d up', [Least]),
        raise(usage, bad_value(Name, Count, Wanted))
    ).

%   What is listed first is the most probable. In a grammar without
%   probabilities it is what keeps the most trees, so there every rule weighs 1.

ranking_weights(Grammar, Count, totals(Nodes, Rules, _, _, Own, _), Weights) :-
    (   ( Count == inf ; grammar_property(Grammar, probabilistic(true)) )
    ->  Weights = Own
    ;   filled_array(Rules, 0.0, Logs),
        node_weights(Nodes, Logs, Weights)
    ).

%   Everywhere are the groups that all trees have, from left to right and the
%   wider first. Elsewhere are the others, the most used first.

ranked_groups(Grammar, Nodes, weights(_, Inside, Uses), Everywhere, Elsewhere) :-
    findall(place(From, Back, Name)-Id,
            ( arg(Id, Nodes, node(cat(Category), From, To, _, _)),
              Back is -To,
              category_name(Grammar, Category, Name)
            ),
            Pairs),
    keysort(Pairs, Sorted),
    group_pairs_by_key(Sorted, Places),
    maplist(used_group(Uses), Places, Used),
    include(maybe_everywhere(Inside), Used, Likely),
    pairs_values(Likely, Candidates),
    unavoidable_groups(Nodes, Candidates, Everywhere),
    without_groups(Used, Everywhere, Others),
    sort(1, @>=, Others, Descending),
    pairs_values(Descending, Elsewhere).

%   The sum is rounded, so that equal groups stay in the order of the words.

used_group(Uses, place(From, Back, Name)-Ids, Used-group(From, To, Name, Ids)) :-
    To is -Back,
    foldl(add_uses(Uses), Ids, 0.0, Sum),
    Used is round(Sum * 1.0e9) / 1.0e9.

add_uses(Uses, Id, Sum0, Sum) :-
    arg(Id, Uses, Used),
    Sum is Sum0 + Used.

maybe_everywhere(Inside, Used-_) :-
    (   Used > 0.999
    ->  true
    ;   arg(1, Inside, zero)            % the root has no weight to go by
    ).

without_groups([], _, []).
without_groups([Used-Group|Pairs], Unwanted0, Others) :-
    (   Unwanted0 = [Group|Unwanted]
    ->  without_groups(Pairs, Unwanted, Others)
    ;   Others = [Used-Group|Others1],
        without_groups(Pairs, Unwanted0, Others1)
    ).

%   contests(+Groups, +Search, +Scope, +Room, -Contests, ?Tail, -Complete) takes
%   the first Room groups that have two analyses or more.

contests([], _, _, _, Contests, Contests, true).
contests([Group|Groups], Search, Scope, Room, Contests0, Contests, Complete) :-
    Group = group(_, _, _, Ids),
    weightiest_analyses(Search, Ids, Analyses),
    (   Analyses = [_]
    ->  contests(Groups, Search, Scope, Room, Contests0, Contests, Complete)
    ;   Room == 0
    ->  Contests0-Complete = Contests-false
    ;   Contests0 = [contest(Group, Scope, Analyses)|Contests1],
        ( Room == inf -> Less = inf ; Less is Room - 1 ),
        contests(Groups, Search, Scope, Less, Contests1, Contests, Complete)
    ).

choice(Grammar, Nodes, Totals, Most, contest(Group, Scope, Found),
       choice(constituent(From, To, Name), Scope, Share, Analyses, Complete)) :-
    Group = group(From, To, Name, Ids),
    target_share(Totals, target(Ids, From, To, anyhow), Share),
    (   length(Found, Count),
        Count > Most
    ->  once(append(Listed, [_], Found)),
        Complete = false
    ;   Listed-Complete = Found-true
    ),
    keysort(Listed, ByRule),
    maplist(analysis(Grammar, Nodes, Totals, Group), ByRule, Unsorted),
    map_list_to_pairs(rank(Grammar), Unsorted, Ranked),
    sort(1, @>=, Ranked, Descending),
    pairs_values(Descending, Analyses).

rank(Grammar, analysis(_, _, _, _, share(Trees, Probability)), Rank) :-
    (   grammar_property(Grammar, probabilistic(true))
    ->  Rank is round(Probability * 1.0e12)
    ;   Rank = Trees                    % the atom `inf` stands above all numbers
    ).

analysis(Grammar, Nodes, Totals, group(From, To, Name, All),
         analysis(Rule, Ends, Label)-Ids, analysis(Text, Daughters, Shown, Place, Share)) :-
    (   Label = text(Whole)
    ->  include(has_text(Grammar, Nodes, Whole), All, Heads)
    ;   Whole-Heads = Name-All
    ),
    analysis_text(Whole, [From|Ends], Rule, Text),
    maplist(daughter(Grammar, Nodes), Ids, Daughters),
    shown_rule(Grammar, Rule, Shown),
    rule_place(Grammar, Rule, Place),
    target_share(Totals, target(Heads, From, To, built(Rule, Ends)), Share).

has_text(Grammar, Nodes, Text, Id) :-
    arg(Id, Nodes, node(cat(Category), _, _, _, _)),
    category_text(Grammar, Category, Text).

daughter(Grammar, Nodes, Id, Daughter) :-
    arg(Id, Nodes, node(Label, From, To, _, _)),
    (   Label = cat(Category)
    ->  category_name(Grammar, Category, Name),
        Daughter = constituent(From, To, Name)
    ;   Daughter = Label
    ).

%!  narrowed_forest(+Forest, +Constraints:list, -Narrowed) is det.
%
%   As forest_narrowed/3. All constraints are checked against Forest first, so
%   that their order does not matter.

narrowed_forest(Forest, Constraints, Narrowed) :-
    known_options(Constraints, [require, forbid]),
    forall(( member(Constraint, Constraints), wanted(Constraint, Given, _) ),
           constraint_target(Forest, Given, _)),
    foldl(narrow, Constraints, Forest, Narrowed).

wanted(require(Given), Given, with).
wanted(forbid(Given), Given, without).

narrow(Constraint, Forest, Narrowed) :-
    wanted(Constraint, Given, Want),
    catch(constraint_target(Forest, Given, Target),
          error(hornparse(usage, constraint_label(_, _, _)), _),
          Target = target([], 0, 0, anyhow)),   % an earlier one took the label away
    forest_graph(Forest, graph(_, Nodes)),
    narrowed_graph(Nodes, Target, Want, Graph),
    forest_with_graph(Forest, Graph, Narrowed).
