:- module(test_choices, []).
:- use_module(library(plunit)).
:- use_module(library(hornparse)).

:- begin_tests(choices).

meal(Forest) :-
    load_grammar(restaurant, Grammar),
    parse_forest(Grammar, "bring the meal of the day", Forest, [start(vp)]).

test(each_analysis_decides, all(Count == [1, 1])) :-
    meal(Forest),
    forest_choices(Forest, [choice(constituent(0, 6, vp), independent, _, Analyses, true)]),
    member(analysis(Constraint, _, _, _, share(1, _)), Analyses),
    forest_narrowed(Forest, [require(Constraint)], Narrowed),
    forest_choices(Narrowed, []),
    forest_count(Narrowed, Count).

test(forbid_any_label, Daughters == 3) :-
    meal(Forest),
    forest_narrowed(Forest, [forbid(constituent(1, 6, _))], Narrowed),
    forest_trees(Narrowed, 0, 5, [tree(vp, Children)]),
    length(Children, Daughters).

test(printed) :-
    meal(Forest),
    with_output_to(string(Text), print_choices(Forest)),
    once(sub_string(Text, _, _, _, "1 tree, 54.5%   vp -> verb np (line 5)")).

test(counts_past_64_bits, Kept =:= 2 ** 69) :-
    load_grammar(text("S -> W S | W\nW -> N | V\nN -> 'fish'\nV -> 'fish'"), Grammar),
    findall(fish, between(1, 70, _), Words),
    parse_forest(Grammar, Words, Forest),
    forest_choices(Forest, Choices),
    length(Choices, 70),
    last(Choices, choice(_, independent, _, [analysis(_, _, _, _, share(Kept, _)), _], true)).

test(misspelt, error(hornparse(usage, unknown(option, requires, _)))) :-
    meal(Forest),
    forest_narrowed(Forest, [requires("1-6")], _).

test(shortest, Outcome == ambiguous([x, x, x], 2)) :-
    load_grammar(text("E -> E E | 'x'"), Grammar),
    shortest_ambiguity(Grammar, Outcome).

:- end_tests(choices).
