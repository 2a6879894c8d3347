:- module(test_display, []).
:- encoding(utf8).
:- use_module(library(plunit)).
:- use_module('../../../prolog/hornparse').

:- use_module('../../../prolog/hornparse/views/text/chart_art').

:- meta_predicate lines_of(0, -).

lines_of(Goal, Lines) :-
    with_output_to(string(Text), Goal),
    split_string(Text, "\n", "", All),
    once(append(Lines, [""], All)).

shown(Term, Text) :-
    format(string(Text), '~p', [Term]).

forest(Sentence, Options, Forest) :-
    load_grammar(restaurant, Grammar),
    parse_forest(Grammar, Sentence, Forest, Options).

:- begin_tests(display).

test(grammar, Text == "<grammar restaurant: 22 rules, start s>") :-
    load_grammar(restaurant, Grammar),
    shown(Grammar, Text).

test(huge_forest, Text == "<forest of at least 10^32 trees for \"a a a a a a a a a a a a ...\">") :-
    load_grammar(text("N -> N N | 'a'"), Grammar),
    findall(a, between(1, 60, _), Words),
    parse_forest(Grammar, Words, Forest),
    shown(Forest, Text).

test(forest_of_a_freed_grammar, Text == "<forest of 1 tree for \"bring\">") :-
    forest("bring", [], Forest),
    forest_property(Forest, grammar(Grammar)),
    free_grammar(Grammar),
    shown(Forest, Text).

test(trace, Text == "<trace of shift-reduce: 6 steps for \"bring\">") :-
    load_grammar(restaurant, Grammar),
    parse_trace(Grammar, "bring", Trace, [algorithm('shift-reduce')]),
    shown(Trace, Text).

test(dependency_grammar, true(sub_string(Text, 0, _, _, "<dependency grammar "))) :-
    load_dependency_grammar('restaurant-drules', Grammar),
    shown(Grammar, Text).

test(treebank_model, Text == "<pcfg model of 1 tree>") :-
    train_pcfg_model(text("(S (N owls) (V hoot))"), Model, []),
    shown(Model, Text).

test(other_terms_are_left_alone,
     [ forall(member(Term, [ grammar(english), grammar(_), grammar(0), forest(_, _, _, _, _),
                             forest(a, b, c, d, e), trace(a, b, c, d, e, f),
                             dependency_grammar(_), treebank_model(_), _
                           ])),
       true(\+ sub_string(Text, 0, _, _, "<"))
     ]) :-
    shown(Term, Text).

test(rules, Lines == ["S -> A 'b' [1]", "A -> [0.25]", "A -> 'a' [0.75]"]) :-
    load_grammar(text("S -> A 'b' [1]\nA -> [0.25] | 'a' [0.75]"), Grammar),
    lines_of(print_grammar(Grammar), Lines).

test(table, Lines == [ "  ┌─────┐",
                       "2 │ np  │",
                       "  ├─────┼──────┐",
                       "1 │ det │ noun │",
                       "  └─────┴──────┘",
                       "    the   meal"
                     ]) :-
    forest("the meal", [start(np)], Forest),
    lines_of(print_chart(Forest, [table(true)]), Lines).

test(wide_words, Lines == ["0 漢字 1", "├──────┤  N → '漢字' •"]) :-
    load_grammar(text("N -> '漢字'"), Grammar),
    parse_forest(Grammar, ['漢字'], Forest),
    lines_of(print_chart(Forest), Lines).

test(accents_take_no_room, Lines == ["0 λe\u0301 1", "├────┤  N → 'λe\u0301' •"]) :-
    Arc = arc('N', [word('λe\u0301')], [], 0, 1),
    chart_art(['λe\u0301'], [Arc], false, Text),
    split_string(Text, "\n", "", Lines).

test(trees, [Last == "2 trees"]) :-
    forest("bring the meal of the day", [], Forest),
    lines_of(print_forest(Forest), Lines),
    memberchk("Tree 2", Lines),
    last(Lines, Last).

test(no_tree, true(sub_string(Why, _, _, _, "meel"))) :-
    forest("bring the meel", [], Forest),
    lines_of(print_forest(Forest), ["No parse.", Why|_]).

test(latex, Firsts == ["\\begin{forest}", "\\begin{tabular}{r*{1}{c}}"]) :-
    forest("bring", [], Forest),
    once(forest_tree(Forest, Tree)),
    findall(First,
            ( member(Thing, [Tree, Forest]),
              lines_of(print_latex(Thing, [table(true)]), [First|_])
            ),
            Firsts).

test(latex_of_nothing, error(hornparse(usage, _))) :-
    print_latex(_).

:- end_tests(display).
