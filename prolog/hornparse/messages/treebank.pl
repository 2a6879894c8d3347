:- module(hornparse_messages_treebank, []).
:- use_module(library(lists), [member/2]).
:- use_module(wording, [counted//2, listed//2]).

/** <module> Wording: trees, head rules, trained models and PARSEVAL */

:- multifile hornparse_messages:problem//1.

hornparse_messages:problem(Problem) --> problem(Problem).

problem(unclosed_tree) -->
    [ 'the tree that begins here is never closed: a ) is missing' ].
problem(outside_tree(')')) -->
    !,
    [ 'this line has a ) that closes nothing' ].
problem(outside_tree(Token)) -->
    [ '~w stands outside any tree; a treebank has trees in round brackets, \c
       such as (NP (DT the) (NN meal))'-[Token] ].
problem(unlabelled_bracket(First)) -->
    [ 'a bracket inside a tree has no label; if a new tree begins here, the \c
       one from line ~d lacks a )'-[First] ].
problem(untagged_word(Word, Label)) -->
    [ 'the word ~w in ~w has no tag of its own, as in (TAG ~w)'-[Word, Label, Word] ].
problem(crowded_leaf(Label, Atoms)) -->
    { atomic_list_concat(Atoms, ' ', Text) },
    [ 'cannot tell which part of (~w ~w) is the word'-[Label, Text] ].
problem(skipped_trees(Count, Total, First)) -->
    [ 'skipped ~D of '-[Count] ], counted(Total, tree), [ '; in the first, ' ],
    problem(First).
problem(assumed_conventions(Names)) -->
    { findall(Wording, ( member(Name, Names), convention_wording(Name, Wording) ), Wordings) },
    [ 'read with the conventions ' ], listed(Wordings, and),
    [ '; --conventions names others, or none' ].
problem(no_trees) -->
    [ 'there are no trees here, or no tree has words' ].
problem(empty_folder) -->
    [ 'this folder has no files to read' ].
problem(no_gold_tag(Word)) -->
    [ 'the word ~w has no tag; for gold tags give a treebank, or write \c
       word/TAG'-[Word] ].
problem(no_head_rules) -->
    [ 'this file has no head rules' ].
problem(bad_head_rule(Category)) -->
    [ 'after the category ~w, a head rule has left, right, leftmost or \c
       rightmost, and then labels'-[Category] ].
problem(unfit_head_rules(Found, Phrases, Labels, Remedy)) -->
    [ 'the head rules for the Penn Treebank ' ],
    (   { Found =:= 0 }
    ->  [ 'fit none of these labels (' ]
    ;   [ 'find a head in only ~D of ~D phrases ('-[Found, Phrases] ]
    ),
    listed(Labels, and),
    (   { Remedy == learned }
    ->  [ '), so rules were learned from the trees; --head-rules gives your own' ]
    ;   [ '), so most heads are guesses; give rules with --head-rules' ]
    ).
problem(not_a_treebank_model(Term)) -->
    [ '~W is not a trained model; get one from train_pcfg_model/3 or \c
       load_treebank_model/2'-[Term, [quoted(true), max_depth(6)]] ].
problem(no_parameters) -->
    [ 'this file has no parameters' ].
problem(bad_parameter(Key, Types)) -->
    { findall(Wording, ( member(Type, Types), type_wording(Type, Wording) ), Wanted) },
    [ '~w takes '-[Key] ],
    listed(Wanted, and).
problem(tree_counts_differ(Gold, Predicted)) -->
    [ 'the predictions have ' ], counted(Predicted, tree),
    [ ', but the gold treebank has ~D'-[Gold] ].
problem(all_too_long(Most)) -->
    [ 'every gold sentence has more than ' ], counted(Most, word).
problem(not_scored(Difference)) -->
    difference(Difference),
    [ '; it is not scored' ].
problem(too_many_differ(First, Count)) -->
    difference(First),
    (   { Count > 1 }
    ->  [ '; ~D sentences differ in their words or cannot be read, which is too \c
           many to score the rest'-[Count] ]
    ;   []
    ).

convention_wording(historical, 'historical (ID, CODE, 0, *pro* and (,) are no words)').
convention_wording(traces, 'traces (*pro* and the like are no words)').
convention_wording(lemmas, 'lemmas (a lemma follows each word)').
convention_wording(hyphen_lemmas, 'hyphen_lemmas (word-lemma)').
convention_wording(bare_punctuation, 'bare_punctuation ((,) is a word)').
convention_wording(features, 'features (##...## is no part of a label)').

type_wording(number, 'a whole number').
type_wording(flag, '0 or 1').
type_wording(label, 'a label').
type_wording(word, 'a word').

difference(sentence_differs(Number, unreadable(Problem))) -->
    [ 'sentence ~d cannot be read: '-[Number] ], problem(Problem).
difference(sentence_differs(Number, lengths_differ(Gold, Count))) -->
    [ 'sentence ~d has '-[Number] ], counted(Count, word),
    [ ' that count, but the gold tree has ~D'-[Gold] ].
difference(sentence_differs(Number, words_differ(Gold, Word))) -->
    [ 'sentence ~d has the word ~w where the gold tree has ~w'-[Number, Word, Gold] ].
