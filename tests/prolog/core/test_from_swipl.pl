:- module(test_from_swipl, []).
:- use_module(library(plunit)).
:- use_module(library(hornparse)).

/** <module> Public predicates that Python reaches in another way, or not at all */

:- meta_predicate prints(0, +).

prints(Goal, Part) :-
    with_output_to(string(Text), Goal),
    once(sub_string(Text, _, _, _, Part)).

two_trees(Forest) :-
    load_grammar(restaurant, Grammar),
    parse_forest(Grammar, "bring the meal of the day", Forest).

saved_again(Save, Load, Model, Copy) :-
    tmp_file(model, File),
    call_cleanup(( call(Save, File, Model), call(Load, File, Copy) ), delete_file(File)).

:- begin_tests(from_swipl).

test(ranked_trees_sum_to_the_sentence) :-
    two_trees(Forest),
    findall(Log-Tree, forest_ranked(Forest, Tree, Log), [Best-_, Other-Second]),
    forest_log_probability(Forest, Whole),
    assertion(Best > Other),
    assertion(abs(exp(Best) + exp(Other) - exp(Whole)) < 1e-12),
    assertion(forest_ranked_trees(Forest, 1, 5, [_-Second])).

test(posterior, true(abs(Share - 6 / 11) < 1e-9)) :-
    two_trees(Forest),
    forest_posteriors(Forest, Posteriors),
    memberchk(posterior(1, 6, np, Share), Posteriors).

test(samples_follow_their_seed, First == Again) :-
    two_trees(Forest),
    forest_samples(Forest, 40, 7, First),
    forest_samples(Forest, 40, 7, Again),
    assertion(sort(2, @<, First, [_, _])).

test(looking_into_a_grammar, Probability-Words == 0.25-[hoot, owls]) :-
    load_grammar(text("S -> 'owls' [0.25] | 'owls' 'hoot' [0.75]"), Grammar),
    rule_probability(Grammar, 1, Probability),
    setof(Word, grammar_word(Grammar, Word), Words).

test(a_dcg_answer, Text-Own == "s(s(n(owls)))"-tree(s, [tree(n, [owls])])) :-
    load_grammar(text("s(s(N)) --> n(N). n(n(owls)) --> [owls]."), Grammar),
    parse_forest(Grammar, [owls], Forest),
    once(forest_binding(Forest, Solution)),
    binding_text(Grammar, Solution, Text),
    once(forest_tree(Forest, Tree)),
    argument_tree(Tree, Own).

test(a_comparison) :-
    load_grammar(restaurant, Grammar),
    compare_algorithms(Grammar, "he slept", Rows, [algorithms([earley])]),
    prints(print_comparison(Rows), "earley").

test(a_suite, Cases == [case(2, 1, [he, slept])]) :-
    read_suite(text("# a comment\n1 : he slept"), Cases).

test(attachment_scores) :-
    read_graphs('restaurant-dependencies', Graphs),
    attachment_scores(Graphs, Graphs, Scores),
    prints(print_attachment_scores(Scores), "100.00"),
    prints(print_json(Scores), "\"las\": 100.0"),
    Graphs = [Graph|_],
    prints(print_lin_table(Graph), "*").

test(parseval_scores) :-
    Trees = text("(S (N\"P (N owls)) (V hoot))"),
    parseval_scores(Trees, Trees, Scores),
    prints(print_parseval_scores(Scores), "100.00"),
    prints(print_json(Scores), "\"N\\\"P\": {\"gold\": 1").

test(a_collins_model, Again == Graph) :-
    train_collins_model('restaurant-dependencies', Model, [tagger_epochs(1)]),
    saved_again(save_collins_model, load_collins_model, Model, Copy),
    collins_model_parse(Model, "bring the meal", Graph),
    collins_model_links(Copy, "bring the meal", Table, []),
    Table = link_table(Again, _, _),
    prints(print_link_table(Table), "bring"),
    prints(print_json(Table), "\"verb_between\": false").

test(a_check) :-
    load_grammar(text("S -> 'a' | X"), Grammar),
    check_grammar(Grammar, Remarks),
    prints(print_json(Remarks), "\"kind\": \"undefined\", \"line\": 1").

test(a_nivre_model, error(hornparse(model, _))) :-
    train_nivre_model('restaurant-dependencies', Model, [epochs(1)]),
    saved_again(save_nivre_model, load_collins_model, Model, _).

test(a_treebank_model, Trees-Count == 1-1) :-
    train_pcfg_model(text("(S (N owls) (V hoot))"), Model, []),
    saved_again(save_treebank_model, load_treebank_model, Model, Copy),
    once(treebank_model_property(Copy, trees(Trees))),
    treebank_model_grammar(Copy, Grammar),
    parse_count(Grammar, [owls, hoot], Count),
    model_parse(Copy, [owls, hoot], Flat, [max_length(1)]),
    assertion(fallback_tree(Flat)).

:- end_tests(from_swipl).
