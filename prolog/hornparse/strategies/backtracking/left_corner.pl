:- module(hornparse_left_corner, []).
:- use_module(library(lists), [append/3]).
:- use_module('../machinery/rule_index',
              [children_of/3, empty_rule/4, left_link/3, rule_from/5, run_test/2]).

/** <module> Left-corner parsing with a link table

The first symbol of a rule, its left corner, is found bottom-up, and the rest
is sought top-down. The link table, computed once for the grammar, says which
categories can begin which; only rules that can lead to the goal are tried.
Plain left recursion is harmless, because a word is read first.

../search/search.pl describes the states and tries the moves.
*/

:- public tables/3, initial/4, move/4.

tables(Rules, _, Rules).

initial(Start, Words, Tree,
        state([seek(cat(Start), Tree)], Words)).

move(accept, _,
     state([], []),
     done).
move(attach(Category), _,
     state([found(cat(Category), Tree), seek(cat(Category), Tree)|Stack], Words),
     state(Stack, Words)).
move(project(Id), Rules,
     state([found(Corner, Tree), seek(cat(Goal), Whole)|Stack0], Words),
     state(Stack, Words)) :-
    rule_from(Rules, Corner, Rest, Head, Id),
    left_link(Rules, Head, Goal),
    children_of(Rest, Sisters, Goals),
    Mother = found(cat(Head), by(Id, Head, [Tree|Sisters])),
    append(Goals, [Mother, seek(cat(Goal), Whole)|Stack0], Stack).
move(shift(Word), _,
     state([seek(cat(Goal), Whole)|Stack], [Word|Words]),
     state([found(word(Word), Word), seek(cat(Goal), Whole)|Stack], Words)).
move(empty(Id), Rules,
     state([seek(cat(Goal), Whole)|Stack0], Words),
     state(Stack, Words)) :-
    empty_rule(Rules, Head, Tests, Id),
    left_link(Rules, Head, Goal),
    Empty = found(cat(Head), by(Id, Head, [])),
    append(Tests, [Empty, seek(cat(Goal), Whole)|Stack0], Stack).
move(match(Word), _,
     state([seek(word(Word), Word)|Stack], [Word|Words]),
     state(Stack, Words)).
move(test(Test), Rules,
     state([Test|Stack], Words),
     state(Stack, Words)) :-
    run_test(Rules, Test).
