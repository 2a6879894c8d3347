:- module(hornparse_textbook_earley, []).
:- use_module(library(lists), [append/3, member/2]).
:- use_module(book_facts, [book_rule/2 as rule, book_word/2 as word]).

/** <module> earley.pl in a module, on the grammar in use */

:- include('../../../textbook/earley.pl').
