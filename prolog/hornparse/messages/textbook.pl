:- module(hornparse_messages_textbook, []).
:- use_module(wording, [quoted_rule//1]).

/** <module> Wording: what the book's programs cannot do */

:- multifile hornparse_messages:problem//1.

hornparse_messages:problem(strategy_hazard(textbook(Program), Hazard, Rule, _)) -->
    { title(Program, Title) },
    [ 'the textbook\'s ~w '-[Title] ],
    hazard(Program, Hazard, Rule),
    (   { Hazard == unification }
    ->  []
    ;   [ '. The engine takes this grammar as it is' ]
    ).

title(shift_reduce, 'shift-reduce parser').
title(earley, 'Earley parser').
title(cyk, 'CYK parser').

hazard(_, unification, Rule) -->
    [ 'takes only context-free rules, unlike ' ], quoted_rule(Rule).
hazard(shift_reduce, empty_body, Rule) -->
    [ 'would loop on the empty rule ' ], quoted_rule(Rule),
    [ ', which fits on any stack' ].
hazard(shift_reduce, cycle, Rule) -->
    [ 'would loop on the cycle through ' ], quoted_rule(Rule).
hazard(earley, empty_body, Rule) -->
    [ 'can miss parses or loop on the empty rule ' ], quoted_rule(Rule),
    [ ', which it tries only where the next word fits nothing' ].
hazard(earley, several_words, Rule) -->
    [ 'scans one word at a time, so it would miss parses with ' ],
    quoted_rule(Rule).
hazard(cyk, not_normal, Rule) -->
    [ 'would miss parses with ' ], quoted_rule(Rule),
    [ ', which is not in Chomsky normal form' ].
