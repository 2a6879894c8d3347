:- module(test_practice, []).
:- encoding(utf8).
:- use_module(library(plunit)).
:- use_module(library(hornparse)).
:- use_module(library(hornparse/api/practice)).

grammar(owls, Grammar) :-
    load_grammar(text("S -> NP VP\nNP -> NP 'too' | 'owls'\nVP -> 'hunt' | VP NP"), Grammar).
grammar(empty, Grammar) :-
    load_grammar(text("S -> S E | A 'x'\nA -> B | 'x'\nB -> A\nE ->"), Grammar).
grammar(agreeing, Grammar) :-
    load_grammar(text("S -> N[NUM=?n] V[NUM=?n]\nN[NUM=sg] -> 'sheep'\nN[NUM=pl] -> 'sheep'\n\c
                       V[NUM=pl] -> 'graze'"), Grammar).
grammar(goals, Grammar) :-
    load_grammar(text("s --> [W], {member(W-N, [x-1, x-2])}, t(N).\nt(2) --> [y].\n\c
                       t(N) --> [z], {N > 5}."), Grammar).
grammar(links, Grammar) :-
    load_dependency_grammar(
        text("word(the, det). word(owl, noun). word(hunts, verb). word(mice, noun).\n\c
              drule(noun, det, det, left).\ndrule(verb, noun, subject, left).\n\c
              drule(verb, noun, object, right).\ndrule(root, verb, root, _)."),
        Grammar).

play(Name, Sentence, Algorithm, Moves, Verdict) :-
    grammar(Name, Grammar),
    practice(Grammar, Sentence, [algorithm(Algorithm)], Moves, _, Verdict).

follow_hints(Grammar, Sentence, Algorithm, Moves, Trace, Verdict) :-
    practice(Grammar, Sentence, [algorithm(Algorithm)], Moves, Trace0, Verdict0),
    _{status: Status, hint: Hint, refusal: null} :< Verdict0,
    (   Status == "open"
    ->  _{move: Move, keep: null} :< Hint,
        append(Moves, [Move], Longer),
        follow_hints(Grammar, Sentence, Algorithm, Longer, Trace, Verdict)
    ;   Trace-Verdict = Trace0-Verdict0
    ).

%   The moves that build a tree, worked out from the tree alone.

tree_moves(Algorithm, Grammar, Tree) -->
    (   { Tree = tree(Head, Children) }
    ->  { maplist(child_item, Children, Body), once(grammar_rule(Grammar, Id, Head, Body)) },
        (   { Algorithm == 'top-down' }
        ->  [["expand", Id]], foldl(tree_moves(Algorithm, Grammar), Children)
        ;   foldl(tree_moves(Algorithm, Grammar), Children), [["reduce", Id]]
        )
    ;   ( { Algorithm == 'top-down' } -> [["match"]] ; [["shift"]] )
    ).

child_item(Child, Item) :-
    ( Child = tree(Label, _) -> Item = cat(Label) ; Item = word(Child) ).

:- begin_tests(practice).

test(hints_lead_to_a_parse,
     [ forall(( member(Name-Sentence, [ owls-"owls too hunt owls", empty-"x x",
                                        agreeing-"sheep graze", goals-"x y",
                                        links-"the owl hunts mice"
                                      ]),
                grammar(Name, Grammar),
                practice_algorithms(Grammar, Algorithms),
                member(Algorithm, Algorithms)
              ))
     ]) :-
    follow_hints(Grammar, Sentence, Algorithm, [], Trace, Verdict),
    assertion(get_dict(status, Verdict, "won")),
    once(trace_property(Trace, count(Count))),
    assertion(memberchk(Count, [1, inf])).

test(a_full_chart_is_that_of_the_parser, forall(member(Algorithm, [cyk, earley]))) :-
    grammar(owls, Grammar),
    follow_hints(Grammar, "owls hunt owls too", Algorithm, [], Played, _),
    parse_trace(Grammar, "owls hunt owls too", Run, [algorithm(Algorithm)]),
    findall(Sorted,
            ( member(Trace, [Played, Run]),
              trace_property(Trace, edges(Edges)),
              findall(Text-From-To, member(edge(_, Text, _, _, From, To, _, _, _), Edges), All),
              msort(All, Sorted)
            ),
            [Same, Same]).

%   Leave the way to each tree at each point by each legal move. The hint must
%   call that a wrong turn just if it is on the way to no other tree.

test(the_wrong_turn_is_exact, forall(member(Algorithm, ['shift-reduce', 'top-down']))) :-
    load_grammar(text("N -> N N | 'x' | 'x' 'x'"), Grammar),
    Words = [x, x, x],
    findall(Moves,
            ( parse_tree(Grammar, Words, Tree),
              phrase(( tree_moves(Algorithm, Grammar, Tree), [["accept"]] ), Moves)
            ),
            Ways),
    setof(Start, Way^Rest^( member(Way, Ways), append(Start, Rest, Way) ), Starts),
    findall(Keep-Expected,
            ( member(Start, Starts),
              practice(Grammar, Words, [algorithm(Algorithm)], Start, _, Before),
              get_dict(choices, Before, Choices),
              member(Choice, Choices),
              get_dict(move, Choice, Move),
              append(Start, [Move], Moves),
              practice(Grammar, Words, [algorithm(Algorithm)], Moves, _, After),
              _{refusal: null, hint: Hint} :< After,
              get_dict(keep, Hint, Keep),
              ( memberchk(Moves, Starts) -> Expected = null ; length(Start, Expected) )
            ),
            Pairs),
    assertion(( member(Kept-_, Pairs), integer(Kept) )),
    assertion(forall(member(Keep-Expected, Pairs), Keep == Expected)).

test(the_hint_goes_back_past_later_moves,
     [ forall(member(Name-Sentence-Algorithm-Moves-Keep-Move,
                     [ owls-"owls hunt"-'shift-reduce'-[[shift], [shift], [reduce, 4]]-1-["reduce", 3],
                       agreeing-"sheep graze"-'shift-reduce'-[[shift], [reduce, 2], [shift]]-1-["reduce", 3],
                       agreeing-"sheep graze"-'top-down'-[[expand, 1], [expand, 2], [match]]-1-["expand", 3],
                       links-"the owl hunts"-nivre-[[shift], [shift], [shift]]-1-["left arc", "det"],
                       owls-"hunt owls"-'top-down'-[[expand, 1]]-null-null
                     ]))
     ]) :-
    play(Name, Sentence, Algorithm, Moves, Verdict),
    _{refusal: null, hint: Hint} :< Verdict,
    _{keep: Keep, move: Move} :< Hint.

test(an_illegal_move_gets_its_reason, forall(illegal(Name, Sentence, Algorithm, Moves, Reason))) :-
    append(Moves, [[shift]], Longer),
    play(Name, Sentence, Algorithm, Longer, Verdict),
    _{refusal: Refusal, moves: Kept} :< Verdict,
    assertion(sub_string(Refusal, _, _, _, Reason)),
    assertion(same_length(Moves, [_|Kept])).

test(a_dead_end_is_stuck, true(Status == "stuck")) :-
    play(owls, "owls", 'top-down', [[expand, 1], [expand, 3], [match], [expand, 4]], Verdict),
    get_dict(status, Verdict, Status).

test(a_useless_constituent_is_legal) :-
    play(owls, "owls hunt owls too", cyk,
         [[cell, 'NP', 0, 1], [cell, 'VP', 1, 2], [cell, 'S', 0, 2]], Verdict),
    _{refusal: null, hint: Hint, rules: Rules} :< Verdict,
    get_dict(text, Hint, Text),
    assertion(sub_string(Text, 0, _, _, "The S from 0 to 2 is right, though no parse")),
    assertion(memberchk("NP -> NP w_too", Rules)).

test(a_large_grammar_offers_few_moves_with_the_right_ones) :-
    findall(Line, ( between(1, 400, N), format(string(Line), "S -> A B~d", [N]) ), Lines),
    atomic_list_concat(["S -> A 'y'\nA -> 'x'"|Lines], '\n', Text),
    load_grammar(text(Text), Grammar),
    practice(Grammar, [x, y], [], [[shift], [reduce, 2], [shift]], _, Verdict),
    get_dict(choices, Verdict, Choices),
    maplist(get_dict(move), Choices, Moves),
    assertion(( length(Moves, Count), Count < 30, memberchk(["reduce", 1], Moves) )).

test(the_rules_of_the_sentences_words_come_first,
     true(Labels == ["shift", "accept", "reduce by VP -> 'hunt'", "reduce by S -> NP VP"])) :-
    play(owls, "hunt", 'shift-reduce', [], Verdict),
    get_dict(choices, Verdict, Choices),
    findall(Label, limit(4, ( member(Choice, Choices), get_dict(label, Choice, Label) )), Labels).

test(a_goal_that_never_ends_is_stopped, error(hornparse(limit, _))) :-
    load_grammar(text("s --> [x], {spin}.\nspin :- spin."), Grammar),
    practice(Grammar, [x], [], [[shift]], _, _).

test(a_misspelt_option, error(hornparse(usage, _))) :-
    grammar(owls, Grammar),
    practice(Grammar, "owls", [algoritm(cyk)], [], _, _).

test(no_cyk_with_features, error(hornparse(usage, _))) :-
    play(agreeing, "sheep graze", cyk, [], _).

:- end_tests(practice).

%   The last of the moves is illegal, for a reason with these words.

illegal(owls, "owls", 'shift-reduce', Moves, Reason) :-
    member(Moves-Reason,
           [ [[reduce, 3]]-"must end in 'owls', but it is empty",
             [[shift], [reduce, 4]]-"must end in 'hunt', but it ends in 'owls'",
             [[shift], [shift]]-"No word is left",
             [[accept]]-"'owls' is still to be read",
             [[shift], [reduce, 3], [accept]]-"just S, but it is NP",
             [[reduce, 99]]-"not a move", [[reduce, x]]-"not a move", [[match]]-"not a move",
             [shift]-"not a move", [[]]-"not a move", [[3]]-"not a move", [[f(_)]]-"not a move"
           ]).
illegal(owls, "owls hunt", 'top-down', Moves, Reason) :-
    member(Moves-Reason,
           [ [[expand, 2]]-"That is S, and NP -> NP 'too' is not one of its rules",
             [[match]]-"the category S",
             [[expand, 1], [expand, 3], [expand, 3]]-"A word is matched",
             [[expand, 1], [expand, 3], [match], [expand, 4], [match], [accept], [accept]]-"finished"
           ]).
illegal(owls, "too", 'top-down', [[expand, 1], [expand, 3], [match]], "the next word is 'too'").
illegal(agreeing, "sheep graze", 'shift-reduce',
        [[shift], [reduce, 2], [shift], [reduce, 4], [reduce, 1]], "do not unify with N[NUM=sg]").
illegal(goals, "z y", 'shift-reduce', [[shift], [shift], [reduce, 2], [reduce, 1]], "goal fails").
illegal(goals, "z", 'shift-reduce', [[shift], [reduce, 3]], "raised an error").
illegal(goals, "z y", 'top-down', [[expand, 1], [match], [expand, 2]], "and it fails").
illegal(owls, "owls hunt", cyk, Moves, Reason) :-
    member(Moves-Reason,
           [ [[cell, 'VP', 0, 1]]-"no rule VP -> 'owls'",
             [[cell, 'NP', 0, 1], [cell, 'NP', 0, 1]]-"already has NP from 0 to 1",
             [[cell, 'NP', 0, 1], [cell, 'S', 0, 2]]-"cell from 1 to 2 is not finished",
             [[cell, 'S', 0, 3]]-"positions 0 and 2",
             [[cell, 'S', 1, 1]]-"at least one word",
             [[item, 1, 0, 0, 0]]-"not a move"
           ]).
illegal(owls, "owls hunt", earley, [[item, 0, 0, 0, 0]|Moves], Reason) :-
    member(Moves-Reason,
           [ [[item, 2, 0, 0, 0]]-"has NP after its dot",
             [[item, 1, 0, 0, 1]]-"has found nothing",
             [[item, 3, 0, 0, 0]]-"is not predicted",
             [[item, 4, 1, 0, 1]]-"not the word that ends at position 1",
             [[item, 1, 1, 0, 1]]-"no item S -> • NP VP that begins at position 0",
             [[item, 1, 0, 0, 0], [item, 1, 1, 0, 1]]-"no NP has been found from there to 1",
             [[item, 1, 7, 0, 0]]-"not a move", [[item, 1, -1, 0, 0]]-"not a move"
           ]).
illegal(links, "owl hunts mice", nivre, Moves, Reason) :-
    member(Moves-Reason,
           [ [['left arc', det]]-"the stack is empty",
             [[shift], [reduce]]-"'owl' has none yet",
             [[shift], ['left arc', object]]-"as object, but only as subject",
             [[shift], ['right arc', object]]-"lets 'owl' (noun) govern 'hunts' (verb) on its right.",
             [[shift], [root]]-"'hunts' is still to be read",
             [[shift], [shift], [shift], [root]]-"'owl', 'hunts' and 'mice' have no head"
           ]).
illegal(links, "hunts mice hunts", nivre, [[shift], ['right arc', object], ['left arc', subject]],
        "that of 'mice' is already 'hunts(1)'").
illegal(links, "owl", nivre, [[shift], [root]], "be the root").
