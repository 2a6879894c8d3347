:- module(hornparse_clashes,
          [ derivation_clashes/4        % +Grammar, +Start, +Derivation, -Clashes
          ]).
:- use_module(library(apply), [exclude/3, foldl/5, maplist/3]).
:- use_module(library(lists), [append/3, member/2, nth1/3, reverse/2, same_length/2]).
:- use_module('../../grammar/grammar', [grammar_property/2, grammar_rule/4, rule_place/3]).
:- use_module('../../grammar/goals', [run_goals/3]).
:- use_module('../../grammar/features', [body_categories/2, named_value/3]).

/** <module> Where the values that clash have come from

A derivation is unified once more, with every value wrapped as
`from(Origin, Value)`. Unification carries the wrappers along, so each side of
a clash still knows its origin.
*/

%!  derivation_clashes(+Grammar, +Start, +Derivation, -Clashes:list) is det.
%
%   A clash is `clash(Path, Value1-Origin1, Value2-Origin2, Where)`. Path lists
%   features, or terms argument(Number, Name). Where is `start`, or
%   `rule(Head, Body, Place)` with the bare names of the categories. An Origin
%   is one of these, or `words(Words)`. A goal that fails on the daughters over
%   Words gives `failed_goal(Goal, Where, Words)`.

derivation_clashes(Grammar, Start, Derivation, Clashes) :-
    ( grammar_property(Grammar, features(Table)) -> true ; Table = none ),
    marked(start, Start, Wanted),
    phrase(daughter(Grammar-Table, start, Wanted, Derivation), All),
    first_causes(All, Clashes).

%   A word's value that has clashed once travels on, and may clash again.

first_causes([], []).
first_causes([Clash|Later], [Clash|Clashes]) :-
    exclude(follows_from(Clash), Later, Others),
    first_causes(Others, Clashes).

follows_from(clash(_, Left, Right, _), clash(_, Left1, Right1, _)) :-
    member(Side, [Left, Right]),
    Side = _-words(_),
    ( Side == Left1 ; Side == Right1 ).

daughter(Context, Where, Pattern, by(Rule, Category, Children)) -->
    { Context = Grammar-Table,
      once(grammar_rule(Grammar, Rule, Head0, Body)),
      origins(Grammar, Rule, Head0, Body, Children, Here, Origin),
      body_categories(Body, Patterns0),
      exclude(atom, Children, Daughters),
      maplist(marked(Origin), [Head0, Category|Patterns0], [Head, Built|Patterns])
    },
    foldl(daughter(Context, Here), Patterns, Daughters),
    failed_goal(Grammar, Rule, Children, Here),
    { phrase(meet(Table, Here, [], Head, Built), _) },     % what goals have bound
    meet(Table, Where, [], Pattern, Head).

failed_goal(Grammar, Rule, Children, Where) -->
    (   { copy_term(Children, Copies),
          once(grammar_rule(Grammar, Rule, _, Body)),
          exclude(subsumes_term(goal(_)), Body, Items),
          maplist(fits, Items, Copies),
          append(Before, [goal(Goal)|_], Body),
          append(Before, [goal(Goal)], Through),
          \+ run_goals(Grammar, Rule, Through),
          run_goals(Grammar, Rule, Before),
          findall(Word, leaf(Children, Word), Words)
        }
    ->  [failed_goal(Goal, Where, Words)]
    ;   []
    ).

fits(cat(Category), by(_, Category, _)).
fits(word(Word), Word).

leaf(Children, Word) :-
    member(Child, Children),
    ( Child = by(_, _, Below) -> leaf(Below, Word) ; Word = Child ).

origins(Grammar, Rule, Head, Body, Children, Here, Origin) :-
    functor(Head, Name, _),
    findall(Item, ( member(Full, Body), bare(Full, Item) ), Items),
    rule_place(Grammar, Rule, Place),
    Here = rule(Name, Items, Place),
    (   Children = [_|_],
        exclude(atom, Children, [])
    ->  Origin = words(Children)
    ;   Origin = Here
    ).

bare(cat(Category), cat(Name)) :- functor(Category, Name, _).
bare(word(Word), word(Word)).

marked(Origin, Term, Marked) :-
    (   var(Term)
    ->  Marked = Term
    ;   Term =.. [Name|Arguments],
        maplist(marked(Origin), Arguments, Inner),
        Value =.. [Name|Inner],
        Marked = from(Origin, Value)
    ).

unmarked(Marked, Term) :-
    (   var(Marked)
    ->  true
    ;   Marked = from(_, Value),
        Value =.. [Name|Inner],
        maplist(unmarked, Inner, Arguments),
        Term =.. [Name|Arguments]
    ).

meet(Table, Where, Backward, Left, Right) -->
    (   { var(Left) ; var(Right) }
    ->  { ignore(unify_with_occurs_check(Left, Right)) }
    ;   { Left = from(_, LeftValue),
          Right = from(_, RightValue),
          LeftValue =.. [Name|Lefts],
          RightValue =.. [Name|Rights],
          same_length(Lefts, Rights)
        }
    ->  meet_arguments(Lefts, Rights, 1, Name, Table, Where, Backward)
    ;   { reverse(Backward, Path),
          side(Table, Left, LeftSide),
          side(Table, Right, RightSide)
        },
        [clash(Path, LeftSide, RightSide, Where)]
    ).

meet_arguments([], [], _, _, _, _, _) --> [].
meet_arguments([Left|Lefts], [Right|Rights], Index, Name, Table, Where, Path) -->
    { (   Table = table(_, Layouts),
          memberchk(layout(_, _, Name, Features), Layouts)
      ->  nth1(Index, Features, Step)
      ;   Step = argument(Index, Name)
      ),
      Next is Index + 1
    },
    meet(Table, Where, [Step|Path], Left, Right),
    meet_arguments(Lefts, Rights, Next, Name, Table, Where, Path).

side(Table, Marked, Value-Origin) :-
    Marked = from(Origin, _),
    unmarked(Marked, Term),
    (   Table == none
    ->  Value = Term
    ;   named_value(Table, Term, Value)
    ).
