:- module(hornparse_messages_learner, []).

/** <module> Wording: training a tagger and Nivre's parser */

:- multifile hornparse_messages:problem//1.

hornparse_messages:problem(Problem) --> problem(Problem).

problem(nothing_to_learn) -->
    [ 'the treebank has no sentence to learn from' ].
