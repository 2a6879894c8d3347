:- module(hornparse_textbook_shift_reduce, []).
:- use_module(library(lists), [append/3]).
:- use_module(book_facts, [book_rule/2 as rule, book_word/2 as word]).

/** <module> shift_reduce.pl in a module, on the grammar in use

Its steps go to the goal in the global variable `hornparse_book_step`, and
are not printed.
*/

term_expansion((show_step(Action, Stack) :- _),
               (show_step(Action, Stack) :-
                    b_getval(hornparse_book_step, Record),
                    call(Record, Action, Stack))).

:- include('../../../textbook/shift_reduce.pl').
