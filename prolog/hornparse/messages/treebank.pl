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
problem(no_trees) -->
    [ 'there is no tree with words in this treebank' ].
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
    ->  [ '; ~D sentences differ in their words, which is too many to score \c
           the rest'-[Count] ]
    ;   []
    ).

type_wording(number, 'a whole number').
type_wording(flag, '0 or 1').
type_wording(label, 'a label').
type_wording(word, 'a word').

difference(sentence_differs(Number, lengths_differ(Gold, Count))) -->
    [ 'sentence ~d has '-[Number] ], counted(Count, word),
    [ ' that count, but the gold tree has ~D'-[Gold] ].
difference(sentence_differs(Number, words_differ(Gold, Word))) -->
    [ 'sentence ~d has the word ~w where the gold tree has ~w'-[Number, Word, Gold] ].
