:- module(hornparse_messages_unification, []).
:- use_module(library(apply), [exclude/3, foldl/4, include/3]).
:- use_module(library(lists), [last/2]).
:- use_module(wording, [quoted_rule//1]).
:- use_module('../grammar/notation', [label_text/2, word_text/2]).
:- autoload('../grammar/feature_notation', [feature_text/2]).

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
problem(finding(no_unification)) -->
    [ 'The words fit the names of the categories, but their features, \c
       arguments or goals rule out every tree.' ].
problem(finding(clash(Path, Left, Right, Where))) -->
    path(Path), [ ' is ' ], side(Path, Left), [ ' and ' ], side(Path, Right),
    (   { Left = _-Where ; Right = _-Where }
    ->  [ '.' ]
    ;   [ ', but ' ], origin(Where), [ ' makes them agree.' ]
    ).
problem(finding(failed_goal(Goal, Where, Words))) -->
    { label_text(Goal, Text) },
    [ 'The goal ~w of '-[Text] ], origin(Where), [ ' fails over ' ],
    origin(words(Words)), [ '.' ].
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
    [ '; an argument that differs from tree to tree keeps them apart. To go on, \c
       raise the limit variants' ].

path([]) --> [ 'The category' ].
path([Step|Steps]) -->
    (   { Step = argument(Index, Name) }
    ->  [ 'Argument ~d of ~w'-[Index, Name] ]
    ;   { Step == (/) }
    ->  [ 'The gap' ]
    ;   [ '~w'-[Step] ]
    ),
    { include(atom, Steps, Features) },
    foldl(inner_feature, Features).

inner_feature(Feature) --> [ '.~w'-[Feature] ].

side(Path, Value-Origin) -->
    { value_text(Path, Value, Text) },
    [ '~w in '-[Text] ],
    origin(Origin).

value_text(Path, Value, Text) :-
    (   last(Path, /),
        Value == (-)
    ->  Text = absent
    ;   subsumes_term(features(_, _), Value)
    ->  Value = features(Type, Pairs0),
        exclude(open_pair, Pairs0, Pairs),
        (   var(Type),
            Pairs == []
        ->  Text = present
        ;   feature_text(features(Type, Pairs), Text)
        )
    ;   Path = [Step|_],
        atom(Step),
        compound(Value)
    ->  feature_text(Value, Text)
    ;   label_text(Value, Text)
    ).

open_pair(_=Value) :-
    var(Value).

origin(start) -->
    [ 'the start symbol' ].
origin(words(Words)) -->
    { atomic_list_concat(Words, ' ', Phrase),
      word_text(Phrase, Text)
    },
    [ '~w'-[Text] ].
origin(rule(Head, Body, Place)) -->
    [ 'the rule ' ], quoted_rule(rule(Head, Body)),
    (   { Place = file(_, Line, _) }
    ->  [ ' (line ~d)'-[Line] ]
    ;   []
    ).

construct(cut, 'the cut').
construct(pushback, 'the pushback').
construct(negation, 'the negation').
construct(if_then_else, 'the if-then-else').
construct(call, 'the call').
construct(choice, 'the order of the choice').
