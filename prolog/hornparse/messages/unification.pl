:- module(hornparse_messages_unification, []).
:- use_module('../messages', [quoted_rule//1]).

/** <module> Wording: features, arguments and goals */

:- multifile hornparse_messages:problem//1.

hornparse_messages:problem(Problem) --> problem(Problem).

problem(feature_syntax(Wanted)) -->
    [ 'expected ~w'-[Wanted] ].
problem(repeated_feature(Name)) -->
    [ 'the feature ~w is given twice'-[Name] ].
problem(bad_link(Tag)) -->
    [ '->(~w) must point to a structure marked (~w) in the same category, \c
       and not lie inside it'-[Tag, Tag] ].
problem(endless_reduction) -->
    [ 'the beta reduction of a lambda term does not end' ].
problem(chart_cannot_honour(Name, Rule)) -->
    { construct(Name, Construct) },
    [ 'a chart cannot honour ~w in '-[Construct] ], quoted_rule(Rule),
    [ '; use the algorithm dcg, which is Prolog\'s own search' ].
problem(growing_rule(category_depth, Limit, Rule)) -->
    [ 'a category grows without end through ' ], quoted_rule(Rule),
    [ '; stopped at the limit category_depth (~D rules over the same words)'-
      [Limit] ].
problem(growing_rule(variants, Limit, Rule)) -->
    [ 'more than ~D different categories end at one word, the last from '-[Limit] ],
    quoted_rule(Rule),
    [ '; an argument that records the tree keeps them apart. To go on, raise \c
       the limit variants' ].

construct(cut, 'the cut').
construct(pushback, 'the pushback').
construct(negation, 'the negation').
construct(if_then_else, 'the if-then-else').
construct(call, 'the call').
