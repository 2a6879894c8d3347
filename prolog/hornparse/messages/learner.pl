:- module(hornparse_messages_learner, []).
:- use_module(wording, [counted//2, listed//2]).

/** <module> Wording: training a tagger and Nivre's parser */

:- multifile hornparse_messages:problem//1.

hornparse_messages:problem(Problem) --> problem(Problem).

problem(nothing_to_learn) -->
    [ 'the treebank has no sentence to learn from' ].
problem(untrainable(headless(Word))) -->
    [ 'word ~d of this sentence has no head; training needs whole trees'-[Word] ].
problem(untrainable(cycle(Words))) -->
    [ 'the heads of this sentence form a cycle through word ' ],
    listed(Words, and),
    [ '; training needs trees' ].
problem(roots_joined(Count)) -->
    [ 'several roots in ' ],
    counted(Count, sentence),
    [ ', of which this is the first; training attaches the others to the root \c
       with the most dependents' ].
problem(no_templates) -->
    [ 'this file has no templates' ].
problem(not_a_template(Term)) -->
    [ '~W is not a template like template(transition, [upos(s0), upos(n0)])'-
      [Term, [quoted(true), max_depth(8), spacing(next_argument)]] ].
problem(unknown_address(Address, Classifier, Addresses)) -->
    [ 'the classifier ~w has no address ~q; choose '-[Classifier, Address] ],
    listed(Addresses, or).
problem(unknown_value(Value, Classifier, Measures)) -->
    [ '~q is neither an attribute of a word, like upos(Address), nor a measure \c
       of the classifier ~w: '-[Value, Classifier] ],
    listed(Measures, or).
