:- module(test_treebanks, []).
:- use_module(library(plunit)).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [member/2, subset/2]).
:- use_module(library(hornparse)).

score(Gold, Predicted, Options, Wanted) :-
    parseval_scores(text(Gold), text(Predicted), Scores, Options),
    subset(Wanted, Scores).

parsed(Model, Sentence, Brackets) :-
    treebank_model_parse(Model, Sentence, Tree),
    tree_brackets(Tree, Brackets).

:- begin_tests(parseval).

test(brackets, [Gold, Predicted, Matched, Crossing] == [3, 3, 1, 2.0]) :-
    score("(S (A (W a) (W b)) (B (W c) (W d)))", "(S (W a) (A (B (W b) (W c)) (W d)))", [],
          [gold(Gold), predicted(Predicted), matched(Matched), mean_crossing(Crossing)]).

test(equal_labels_are_deleted_alike, Gold-Matched == 1-1) :-
    Parameters = text("DELETE_LABEL TOP\nEQ_LABEL TOP ROOT"),
    score("(ROOT (S (W a)))", "(TOP (S (W a)))", [parameters(Parameters)],
          [gold(Gold), matched(Matched)]).

test(a_quote_counts_if_either_tree_keeps_it, Errors-Matched == 0-1) :-
    Parameters = text("DELETE_LABEL ''\nQUOTE_LABEL ''\nQUOTE_LABEL POS"),
    score("(A (B (N dogs) ('' ')) (N food))", "(A (B (N dogs)) (POS ') (N food))",
          [parameters(Parameters)], [errors(Errors), matched(Matched)]).

test(without_quote_labels_it_is_an_error, throws(error(hornparse(input, too_many_differ(_, 1)), _))) :-
    score("(A (N dogs) ('' '))", "(A (N dogs) (POS '))", [parameters(text("DELETE_LABEL ''"))], []).

test(max_length, Sentences == 1) :-
    score("(S (W a)) (S (W a) (W b))", "(S (W a))", [max_length(1)], [sentences(Sentences)]).

:- end_tests(parseval).

:- begin_tests(treebank_models).

test(relative_frequencies, Probability =:= 0.25) :-
    train_pcfg_model(text("(S (A x) (B y)) (S (A z))"), Model, [plain(true)]),
    treebank_model_best_trees(Model, [x, y], 5, [Log-_], []),
    Probability is round(exp(Log) * 1e6) / 1e6.

test(a_new_word, Brackets == "(TOP (S (NP (DT The) (NN penguin)) (VP (VBD slept)) (. .)))") :-
    train_pcfg_model(harbour, Model, []),
    parsed(Model, "The penguin slept.", Brackets).

test(lexicalized_accuracy, true(F1 > 90)) :-
    train_lexicalized_model(harbour, Model, []),
    read_trees(harbour_test, Gold),
    maplist(tagged_words, Gold, Sentences),
    maplist(treebank_model_parse(Model), Sentences, Trees),
    parseval_scores(Gold, Trees, Scores),
    memberchk(f1(F1), Scores).

test(conventions, Words == [cats/'N', ','/',']) :-
    read_trees(text("(NP (N cats cat) (,))"), [Tree], [conventions([lemmas, bare_punctuation])]),
    tagged_words(Tree, Words).

test(misspelt_options,
     [ forall(member(Goal, [ parseval_scores(harbour, harbour, _),
                             read_trees(harbour, _),
                             train_pcfg_model(harbour, _),
                             train_lexicalized_model(harbour, _),
                             treebank_model_parse(none, "a", _),
                             treebank_model_best_trees(none, "a", 1, _),
                             tree_dependencies(tree('A', [a]), _)
                           ])),
       throws(error(hornparse(usage, unknown(option, max_lenght, _)), _))
     ]) :-
    call(Goal, [max_lenght(3)]).

:- end_tests(treebank_models).
