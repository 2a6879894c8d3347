:- module(test_notations, []).
:- use_module(library(plunit)).
:- use_module(library(hornparse)).

%   Best is the bracket form of the best tree of Sentence, and P its probability.

best(Text, Loading, Sentence, Parsing, Best, P) :-
    load_grammar(text(Text), Grammar, Loading),
    parse_forest(Grammar, Sentence, Forest, Parsing),
    forest_best(Forest, Tree, Log),
    tree_brackets(Tree, Best),
    P is round(exp(Log) * 100) / 100.0.

:- begin_tests(notations).

test(weights,
     [ forall(member(Text, [ "3 NP otters\n1 NP herons\n1 S NP swim",
                             "S,NP,swim,1\nNP,\"otters\",.75\nNP,herons,.25",
                             "S -> NP swim ; 1.0\nNP -> otters ; 0.75 | herons ; 0.25",
                             "<S> ::= <NP> swim (1)\n<NP> ::= otters (3) | herons (1)"
                           ])),
       Best-P == "(S (NP otters) swim)"-0.75
     ]) :-
    best(Text, [], "otters swim", [], Best, P).

test(lexicon, P == 0.75) :-
    best("S NP swim", [lexicon(text("otters\tNP 3\nherons\tNP 1"))], "otters swim", [], _, P).

test(repetition_and_tags, Best == "(NP (Adj big) (Adj old) (N otters))") :-
    best("NP -> (Det) Adj* N", [], [big/'Adj', old-'Adj', otters/'N'], [], Best, _).

test(discourse, true(once(sub_string(Best, _, _, _, "[x,z1]")))) :-
    best("S[M=<DRS([x],[]) + ?p>] -> N[M=?p]\nN[M=<DRS([x],[a(x)])>] -> 'a'", [], "a", [], Best, _).

test(reading, Name-Start == 'bare-words'-start('S', first_rule)) :-
    check_grammar(text("S -> otters"), Remarks, [reading(true)]),
    memberchk(remark(note, notation(Name, _, Start, _), _), Remarks).

test(misspelt_options,
     [ forall(member(Goal, [ load_grammar(restaurant, _, [lexikon(x)]),
                             check_grammar(restaurant, _, [strat(s)]),
                             generate_sentence(G, _, [max_lenght(3)]),
                             save_grammar(G, unwritten, [fromat(dcg)]),
                             suite_text([], _, [fiel(x)]),
                             run_suite(G, [case(1, 1, [he])], _, [edge(true)])
                           ])),
       throws(error(hornparse(usage, unknown(option, _, _)), _))
     ]) :-
    load_grammar(restaurant, G),
    call(Goal).

:- end_tests(notations).
