:- module(hornparse_strategy_hazards,
          [ check_method/5,             % +Method, +Name, +Grammar, +Start, +Options
            check_hazards/4,            % +Hazards, +Name, +Grammar, +Start
            refuse/4,                   % +Name, +Hazard, +Grammar, +Id
            nullable_item/2             % +Grammar, +Item
          ]).
:- use_module(library(apply), [maplist/2]).
:- use_module(library(lists), [append/3, member/2, select/3]).
:- use_module(library(option), [option/2, option/3]).
:- use_module(library(ordsets), [ord_memberchk/2]).
:- use_module('../../support/errors', [raise/3]).
:- use_module('../../grammar/analysis',
              [cyclic_rule/2, left_recursive_rule/3, nullable_categories/2]).
:- use_module('../../support/horn_models', [derivable/2]).
:- use_module('../../grammar/grammar',
              [grammar_module/4, grammar_property/2, grammar_rule/4, rule_place/3]).
:- use_module('../../grammar/labels', [shown_rule/3]).
:- use_module('../../grammar/derived_grammars', [mirrored_grammar/2]).
:- use_module(rule_index, [empty_rule/4, in_a_body/2, rule_tables/2]).
:- use_module(watch, [count_step/2, new_watch/3, watched/2]).

/** <module> The rules on which a strategy cannot end, or cannot be right

A _hazard_ is a kind of rule, such as `left_recursion`. Two tables say which
ones each method has, and offender/4 finds a rule of each kind.

    ?- load_grammar(text("NP -> NP 'too' | 'me'"), G),
       check_method(search(top_down), 'top-down', G, 'NP', []).
    ERROR: <text>:1:1: top-down would loop on the left-recursive rule NP -> NP 'too'. ...

A strategy that starts from the top is not stopped by rules that it cannot
reach: its hazards are `reached(Hazard)`. In a unification grammar, a loop among
the names of categories counts only if their arguments allow it too:
`s(yes) --> s(no)` is none.
*/

%!  check_method(+Method, +Name, +Grammar, +Start, +Options) is det.
%
%   Method, which is `textbook(Program)` or that of a strategy in algorithms.pl,
%   can take Grammar. With the option `max_steps` it may loop.
%
%   @error `refusal` in the Name of the algorithm, with the first bad rule.

check_method(Method, Name, Grammar, Start, Options) :-
    option(direction(Direction), Options, 'left-to-right'),
    findall(Hazard,
            (   goes_wrong_on(Method, Direction, Hazard)
            ;   \+ option(max_steps(_), Options),
                loops_on(Method, Direction, Grammar, Hazard)
            ),
            Hazards),
    check_hazards(Hazards, Name, Grammar, Start).

goes_wrong_on(textbook(_), _, unification).
goes_wrong_on(textbook(earley), _, empty_body).
goes_wrong_on(textbook(earley), _, several_words).
goes_wrong_on(textbook(cyk), _, not_normal).
goes_wrong_on(Method, _, reached(control)) :-
    Method \== native(dcg, false),
    Method \== native(dcg, left_recursion).
goes_wrong_on(chart(cyk), _, unification).
goes_wrong_on(_, 'right-to-left', goal).

loops_on(textbook(shift_reduce), _, _, empty_body).
loops_on(textbook(shift_reduce), _, _, cycle).
loops_on(search(top_down), 'left-to-right', _, reached(left_recursion)).
loops_on(search(top_down), 'right-to-left', _, reached(right_recursion)).
loops_on(search(shift_reduce), _, _, empty_rule).
loops_on(search(shift_reduce), _, _, cycle).
loops_on(search(left_corner), _, _, reached(cycle)).
loops_on(search(left_corner), _, _, reached(hidden_left_recursion)).
loops_on(search(head_corner), _, _, reached(cycle)).
loops_on(search(head_corner), _, _, reached(empty_head)).
loops_on(native(_, false), _, Grammar, reached(left_recursion)) :-
    grammar_property(Grammar, kind(context_free)).
loops_on(native(_, true), _, Grammar, reached(cycle)) :-
    grammar_property(Grammar, kind(unification)).

%!  check_hazards(+Hazards:list, +Name, +Grammar, +Start) is det.
%
%   Grammar has none of Hazards. The verdict is kept with the grammar.
%
%   @error `refusal` in the Name of the strategy, with the first bad rule.

check_hazards(Hazards, Name, Grammar, Start) :-
    functor(Start, Top, _),
    forall(member(Hazard, Hazards),
           ( grammar_module(Grammar, hazard(Hazard, Top),
                            judge(Hazard, Grammar, Top), Verdict),
             forall(Verdict:offends(Id), refuse(Name, Hazard, Grammar, Id))
           )).

judge(Hazard, Grammar, Top, Verdict) :-
    dynamic(Verdict:offends/1),
    (   offender(Hazard, Grammar, Top, Id)
    ->  assertz(Verdict:offends(Id))
    ;   true
    ).

%!  refuse(+Name, +Hazard, +Grammar, +Id:integer) is det.
%
%   Raise the refusal of the strategy Name, for rule Id.

refuse(Name, Hazard0, Grammar, Id) :-
    ( Hazard0 = reached(Hazard) -> true ; Hazard = Hazard0 ),
    shown_rule(Grammar, Id, Rule),
    rule_place(Grammar, Id, Place),
    grammar_property(Grammar, kind(Kind)),
    raise(refusal, strategy_hazard(Name, Hazard, Rule, Kind), Place).

%   offender(+Hazard, +Grammar, +Top, -Id): rule Id is of this kind. Top is the
%   name of the start symbol.

offender(reached(Hazard), Grammar, Top, Id) :-
    findall(Name-[Mother],
            ( grammar_rule(Grammar, _, Head, Body),
              member(cat(Child), Body),
              functor(Head, Mother, _),
              functor(Child, Name, _)
            ),
            Steps),
    derivable([Top-[]|Steps], Reached),
    offender(Hazard, Grammar, Top, Id),
    grammar_rule(Grammar, Id, Category, _),
    functor(Category, Own, _),
    ord_memberchk(Own, Reached).
offender(left_recursion, Grammar, _, Id) :-
    left_recursive_rule(Grammar, Id, _),
    persists(left, Grammar, Id).
offender(hidden_left_recursion, Grammar, _, Id) :-
    left_recursive_rule(Grammar, Id, _),
    hides_corner(Grammar, Id).
offender(right_recursion, Grammar, Top, Id) :-
    mirrored_grammar(Grammar, Mirrored),
    offender(left_recursion, Mirrored, Top, Id).
offender(cycle, Grammar, _, Id) :-
    cyclic_rule(Grammar, Id),
    persists(sole, Grammar, Id).
offender(empty_head, Grammar, _, Id) :-
    cyclic_rule(Grammar, Id),
    grammar_rule(Grammar, Id, _, Body),
    maplist(nullable_item(Grammar), Body),
    select(cat(Head), Body, Sisters),
    memberchk(cat(_), Sisters),
    bounded(vanishes(Probe, 8, cat(Head)), Grammar, Probe).
offender(empty_rule, Grammar, _, Id) :-
    rule_tables(Grammar, Rules),
    empty_rule(Rules, Head, _, Id),
    in_a_body(Rules, Head).
offender(empty_body, Grammar, _, Id) :-
    grammar_rule(Grammar, Id, _, []).
offender(several_words, Grammar, _, Id) :-
    grammar_rule(Grammar, Id, _, [First, Second|Items]),
    \+ memberchk(cat(_), [First, Second|Items]).
offender(not_normal, Grammar, _, Id) :-
    grammar_rule(Grammar, Id, _, Body),
    Body \= [word(_)],
    Body \= [cat(_), cat(_)].
offender(control, Grammar, _, Id) :-
    grammar_rule(Grammar, Id, _, Body),
    memberchk(control(_, _), Body).
offender(goal, Grammar, _, Id) :-
    grammar_rule(Grammar, Id, _, Body),
    memberchk(goal(_), Body).
offender(unification, Grammar, _, Id) :-
    grammar_rule(Grammar, Id, Head, Body),
    member(Item, [cat(Head)|Body]),
    \+ ( ( Item = cat(Symbol) ; Item = word(Symbol) ), atom(Symbol) ).

%   Rule Id is as in `s -> e s x`, where `e` can be empty: after it the rule
%   seeks a category that can begin with its own head. Only the names are
%   followed, because a link table knows no more than those.

hides_corner(Grammar, Id) :-
    grammar_rule(Grammar, Id, Head, Body),
    append(Before, [cat(Next)|_], Body),
    memberchk(cat(_), Before),
    maplist(nullable_item(Grammar), Before),
    findall(Name-[Mother],
            ( left_recursive_rule(Grammar, Other, _),
              grammar_rule(Grammar, Other, Category, Items),
              append(Empty, [cat(Corner)|_], Items),
              maplist(nullable_item(Grammar), Empty),
              functor(Category, Mother, _),
              functor(Corner, Name, _)
            ),
            Steps),
    functor(Next, NextName, _),
    derivable([NextName-[]|Steps], Corners),
    functor(Head, Own, _),
    ord_memberchk(Own, Corners),
    bounded(maplist(vanishes(Probe, 8), Before), Grammar, Probe).

%   Whether unification lets the loop through rule Id go round many times. If
%   that is too costly to find out, it is taken to.

persists(Way, Grammar, Id) :-
    grammar_rule(Grammar, Id, _, Body),
    bounded(( below(Way, Probe, Body, Child), descends(Way, Probe, 30, Child) ),
            Grammar, Probe).

%   Goal tries out rules, through a probe that counts them. Without arguments
%   there is nothing to try, and the names decide.

bounded(Goal, Grammar, probe(Grammar, Watch)) :-
    (   grammar_property(Grammar, kind(context_free))
    ->  true
    ;   new_watch(10_000, false, Watch),
        \+ \+ watched(Goal, _)
    ).

probed_rule(probe(Grammar, Watch), Id, Head, Body) :-
    grammar_rule(Grammar, Id, Head, Body),
    count_step(Watch, _).

descends(Way, Probe, Depth, Category) :-
    (   Depth =:= 0
    ->  true
    ;   probed_rule(Probe, Id, Category, Body),
        Probe = probe(Grammar, _),
        left_recursive_rule(Grammar, Id, _),
        below(Way, Probe, Body, Child),
        Less is Depth - 1,
        descends(Way, Probe, Less, Child)
    ).

below(left, Probe, Body, Child) :-
    append(Before, [cat(Child)|_], Body),
    maplist(vanishes(Probe, 8), Before).
below(sole, Probe, Body, Child) :-
    select(cat(Child), Body, Others),
    maplist(vanishes(Probe, 8), Others).

vanishes(Probe, Depth, Item) :-
    Probe = probe(Grammar, _),
    nullable_item(Grammar, Item),
    (   Item = cat(Category),
        compound(Category),
        Depth > 0
    ->  probed_rule(Probe, _, Category, Body),
        Less is Depth - 1,
        maplist(vanishes(Probe, Less), Body)
    ;   true
    ).

%!  nullable_item(+Grammar, +Item) is semidet.
%
%   To judge by its name, Item can span no words.

nullable_item(Grammar, Item) :-
    (   Item = cat(Category)
    ->  functor(Category, Name, _),
        nullable_categories(Grammar, Names),
        ord_memberchk(Name, Names)
    ;   Item \= word(_)
    ).
