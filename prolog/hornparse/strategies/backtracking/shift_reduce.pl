:- module(hornparse_shift_reduce, []).
:- use_module(library(apply), [maplist/2]).
:- use_module('../machinery/rule_index', [run_test/2]).
:- use_module('../machinery/reductions', [can_be_covered/2, reduction/5, reduction_table/3]).

/** <module> Shift-reduce parsing with compiled reductions

The stack holds what has been found, as `found(Symbol, Tree)`, newest first,
above the category that is sought. Each rule is compiled to a pair of stacks,
so a reduction is one unification. An empty rule, or a cycle of unit rules,
reduces for ever.

../search/search.pl describes the states and tries the moves.
*/

:- public tables/3, initial/4, move/4.

tables(Rules, Options, tables(Rules, Reductions)) :-
    reduction_table(Rules, Options, Reductions).

initial(Start, Words, Tree,
        state([seek(cat(Start), Tree)], Words)).

move(accept, _,
     state([found(Start, Tree), seek(Start, Tree)], []),
     done).
move(reduce(Id), tables(Rules, Reductions),
     state(Stack0, Words),
     state(Stack, Words)) :-
    reduction(Reductions, Stack0, Stack, Tests, Id),
    maplist(run_test(Rules), Tests).
move(shift(Word), tables(_, Reductions),
     state(Stack, [Word|Words]),
     state([found(word(Word), Word)|Stack], Words)) :-
    can_be_covered(Reductions, Stack).
