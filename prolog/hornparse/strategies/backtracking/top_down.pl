:- module(hornparse_top_down, []).
:- use_module(library(lists), [append/3]).
:- use_module('../machinery/rule_index', [children_of/3, rule_for/4, run_test/2]).

/** <module> Top-down parsing, or recursive descent

The stack holds what is still to be found, as `seek(Symbol, Tree)`. Expand
the first category by one of its rules, until the first symbol is a word that
the input can match. A left-recursive rule is expanded for ever.

../search/search.pl describes the states and tries the moves.
*/

:- public tables/3, initial/4, move/4.

tables(Rules, _, Rules).

initial(Start, Words, Tree,
        state([seek(cat(Start), Tree)], Words)).

move(accept, _,
     state([], []),
     done).
move(expand(Id), Rules,
     state([seek(cat(Head), by(Id, Head, Children))|Stack0], Words),
     state(Stack, Words)) :-
    rule_for(Rules, Head, Body, Id),
    children_of(Body, Children, Goals),
    append(Goals, Stack0, Stack).
move(match(Word), _,
     state([seek(word(Word), Word)|Stack], [Word|Words]),
     state(Stack, Words)).
move(test(Test), Rules,
     state([Test|Stack], Words),
     state(Stack, Words)) :-
    run_test(Rules, Test).
