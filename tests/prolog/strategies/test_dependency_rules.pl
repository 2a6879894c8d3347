:- module(test_dependency_rules, []).
:- use_module(library(plunit)).
:- use_module(library(hornparse)).

:- begin_tests(dependency_rules).

test(the_algorithms,
     all(Name == [nivre, 'nivre-shift-reduce', 'nivre-exhaustive', constraints])) :-
    dependency_algorithm(Name).

test(each_algorithm_parses, [forall(dependency_algorithm(Name)), true(Count == 1)]) :-
    load_dependency_grammar('restaurant-drules', Grammar),
    parse_graph_count(Grammar, "the waiter ran", Count, [algorithm(Name)]).

test(a_phrase_parser_is_none_of_them, fail) :-
    dependency_algorithm(earley).

test(a_sound_grammar_has_no_warnings, true(Warnings == [])) :-
    load_dependency_grammar('restaurant-constraints', Grammar),
    check_dependency_grammar(Grammar, Warnings).

test(each_slip_has_its_line) :-
    load_dependency_grammar(
        text("word(owls, noun). word(hoot, verb).\n\c
              word(very, adverb).\n\c
              drule(verb, noun, subject, left).\n\c
              drule(verb, nuon, object, right).\n\c
              drule(verb, noun, subject, left).\n\c
              forbidden(two) :- link(H, _, subjet), link(H, _, subject)."),
        Grammar),
    check_dependency_grammar(Grammar, Warnings),
    assertion(Warnings ==
              [ "<text>:4:1: no word has the category nuon, so drule(verb, nuon, object, right) \c
                 never applies",
                "<text>:2:1: no rule gives a head to \"very\" as adverb",
                "<text>:5:1: drule(verb, noun, subject, left) is repeated",
                "<text>:6:1: the constraint \"two\" speaks of subjet, which is the function of \c
                 no rule"
              ]).

test(another_kind_of_grammar, error(hornparse(usage, not_a_dependency_grammar(_)))) :-
    load_grammar(restaurant, Grammar),
    check_dependency_grammar(Grammar, _).

test(a_misspelt_option,
     [ forall(member(Goal, [ parse_graph(G, "he slept", _, [algoritm(nivre)]),
                             parse_graph(G, "he slept", _, [partial(yes)]),
                             parse_graph_count(G, "he slept", _, [goldtags(true)]),
                             dependency_explanation(G, "he slept", _, [max_steps(1)])
                           ])),
       error(hornparse(usage, _))
     ]) :-
    load_dependency_grammar('restaurant-drules', G),
    call(Goal).

:- end_tests(dependency_rules).
