:- module(hornparse_messages_strategies, []).
:- use_module('../grammar/notation', [item_text/2]).
:- use_module(wording, [counted//2, listed//2, quoted_rule//1, term//1]).

/** <module> Wording: refusals of the strategies, and files of inference rules */

:- multifile hornparse_messages:problem//1.

hornparse_messages:problem(Problem) --> problem(Problem).

problem(strategy_hazard(Name, Hazard, Rule, Kind)) -->
    { atom(Name) },                     % textbook.pl words those of the book's programs
    [ '~w '-[Name] ],
    (   { loop(Hazard) }
    ->  % Arguments are followed only so far, and goals are not run.
        ( { Kind == context_free } -> [ 'would loop' ] ; [ 'may loop' ] )
    ;   []
    ),
    hazard(Hazard, Rule),
    remedy(Hazard, Kind).
problem(pending_constraint) -->
    [ 'a goal leaves a constraint such as dif/2 waiting, which this table cannot \c
       store; use the engine or a backtracking strategy' ].
problem(other_trees(Count, Expected, Detail)) -->
    [ 'finds ' ], trees(Count),
    (   { Count == Expected }
    ->  [ ', but not the same as the engine' ]
    ;   [ ' where the engine finds ' ], trees(Expected)
    ),
    difference(Detail).
problem(out_of_steps(Name, Most)) -->
    [ '~w did not end within '-[Name] ], counted(Most, step).
problem(out_of_budget(Most)) -->
    [ 'did not end within ' ], counted(Most, inference).
problem(setting_not_taken(Name, Key)) -->
    [ 'the algorithm ~w has no option ~w'-[Name, Key] ].
problem(no_such_island(Island, Words)) -->
    { length(Words, Length) },
    [ 'the island ~w is neither a word of the sentence nor a number from 1 to ~d'-
      [Island, Length] ].
problem(engine_has_no_steps) -->
    [ 'the engine moves whole sets of rules at once and has no steps to show; \c
       trace earley or left-corner-chart, which it resembles' ].
problem(not_a_program(Name)) -->
    [ '~w is not a program made from the grammar; choose clauses, tabled-clauses, \c
       dcg or tabled-dcg'-[Name] ].
problem(no_inferences) -->
    [ 'a strategy needs facts inference(Name, Premises, Conclusion), and this \c
       file has none' ].
problem(not_an_inference(Term)) -->
    [ 'expected inference(Name, [Premise, ...], Conclusion) or uses(fundamental), \c
       not ' ],
    term(Term).
problem(unknown_premise(Premise, Known)) -->
    term(Premise), [ ' is no premise; write {Goal} for Prolog, or use ' ],
    listed(Known, or).
problem(no_event) -->
    [ 'nothing would make this rule fire: it needs a premise about the chart or \c
       the words, such as position(I)' ].
problem(bad_conclusion(Term)) -->
    [ 'a conclusion is arc(Head, Found, Wanted, From, To), not ' ], term(Term).
problem(loose_conclusion) -->
    [ 'the conclusion has a variable that is in no premise' ].
problem(unsafe_premise(Goal)) -->
    [ 'the goal ' ], term(Goal), [ ' is unknown, or not safe to run' ].
problem(failing_premise(Goal, Error)) -->
    [ 'the goal ' ], term(Goal), [ ' raised ' ], term(Error).
problem(malformed_item(Name, Item)) -->
    [ 'the rule ~w concluded '-[Name] ], term(Item),
    [ '; an arc has a category, two lists of cat(C) and word(W), and two \c
       positions of the sentence in order' ].

trees(inf) --> !, [ 'infinitely many trees' ].
trees(Count) --> counted(Count, tree).

difference(none) --> [].
difference(extra(Mother, Daughter)) --> [ '; only it has ' ], link(Mother, Daughter).
difference(missing(Mother, Daughter)) --> [ '; it lacks ' ], link(Mother, Daughter).

link(Mother, none) --> !, place(Mother).
link(Mother, Daughter) --> place(Daughter), [ ' as a daughter of ' ], place(Mother).

place(at(Item, From, To)) -->
    { item_text(Item, Text) },
    [ '~w over ~d-~d'-[Text, From, To] ].

loop(left_recursion).
loop(right_recursion).
loop(hidden_left_recursion).
loop(cycle).
loop(empty_head).
loop(empty_rule).

hazard(left_recursion, Rule) -->
    [ ' on the left-recursive rule ' ], quoted_rule(Rule).
hazard(right_recursion, Rule) -->
    [ ', going from right to left, on the right-recursive rule ' ],
    quoted_rule(Rule).
hazard(hidden_left_recursion, Rule) -->
    [ ' on ' ], quoted_rule(Rule),
    [ ', which is left-recursive after a category that can be empty' ].
hazard(nesting(Most), Rule) -->
    [ 'loops on the left-recursive rule ' ], quoted_rule(Rule),
    [ ': it went more than ~D calls deep without reading a word'-[Most] ].
hazard(cycle, Rule) -->
    [ ' on the cycle through ' ], quoted_rule(Rule).
hazard(empty_head, Rule) -->
    [ ' on ' ], quoted_rule(Rule), [ ', which is recursive around an empty head' ].
hazard(empty_rule, Rule) -->
    [ ' on the empty rule ' ], quoted_rule(Rule),
    [ ', which fits on any stack' ].
hazard(control, Rule) -->
    { Rule = rule(_, Body),
      memberchk(control(Name, _), Body),
      atomic_list_concat(Parts, '_', Name),
      atomic_list_concat(Parts, -, Construct)
    },
    [ 'cannot honour the ~w in '-[Construct] ], quoted_rule(Rule).
hazard(goal, Rule) -->
    [ 'cannot go from right to left through ' ], quoted_rule(Rule),
    [ ', whose goal may need what stands before it' ].
hazard(unification, Rule) -->
    [ 'needs Chomsky normal form, which only a context-free grammar has, and ' ],
    quoted_rule(Rule), [ ' is not context-free' ].

remedy(control, _) -->
    !,
    [ '. Only Prolog\'s own search can: use the algorithm dcg' ].
remedy(goal, _) -->
    !,
    [ '. Parse from left to right' ].
remedy(unification, _) -->
    !,
    [ '. Use passive-chart, which works in the same way' ].
remedy(nesting(_), _) -->
    !,
    [ '. Use a chart or tabling; if the recursion does end, raise the limit \c
       category_depth' ].
remedy(Hazard, Kind) -->
    (   { Kind == context_free, helps(Hazard, Transformation) }
    ->  [ '. The transformation ~w helps, and a chart needs none'-[Transformation] ]
    ;   [ '. Use a chart, such as earley' ]
    ),
    [ '. To watch it loop, trace it with a bound on the steps' ].

helps(left_recursion, 'left-corner (or paull)').
helps(hidden_left_recursion, 'remove-empty').
helps(cycle, 'remove-units').
helps(empty_rule, 'remove-empty').
