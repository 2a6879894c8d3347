:- module(hornparse_messages_transform, []).
:- use_module(wording, [quoted_rule//1]).

/** <module> Wording: transforming and writing grammars */

:- multifile hornparse_messages:problem//1.

hornparse_messages:problem(Problem) --> problem(Problem).

problem(too_many_rules(Count, Most)) -->
    [ 'Paull''s method would make ~D rules, and max_rules is ~D; \c
       the transformation left-corner avoids this growth'-[Count, Most] ].
problem(not_transformed) -->
    [ 'only a grammar that a transformation made can restore trees' ].
problem(foreign_tree(Rule)) -->
    [ 'this is not a tree of the transformed grammar, which has no rule ' ],
    quoted_rule(Rule).
problem(helper_root(Label)) -->
    [ 'the transformation added ~w, which stands for no whole tree of the \c
       original grammar'-[Label] ].
problem(probabilities_scaled(Factor)) -->
    [ 'the useless rules had some probability; without them every sentence \c
       is ~6g times as probable'-[Factor] ].
problem(sum_scaled(Category, Sum)) -->
    [ 'the probabilities of ~w came to ~6g, because some in the original sum \c
       to more than 1; they were scaled down'-[Category, Sum] ].
problem(features_not_written) -->
    [ 'a grammar with feature structures cannot be written in another format' ].
problem(dcg_only(Format)) -->
    [ 'this grammar has arguments or goals, so it can be written in the \c
       format dcg, but not ~w'-[Format] ].
problem(probabilities_as_comments) -->
    [ 'a DCG has no probabilities, so they are written as comments; the \c
       formats arrow and facts keep them' ].
problem(no_arrow_notation(What)) -->
    [ 'arrow notation cannot spell a name in ' ],
    (   { What == grammar }
    ->  [ 'this grammar' ]
    ;   quoted_rule(What)
    ),
    [ '; the formats facts and dcg can' ].
