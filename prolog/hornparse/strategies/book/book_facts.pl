:- module(hornparse_textbook_facts,
          [ with_book_facts/2,          % +Grammar, :Goal
            book_rule/2,                % ?Head, ?Expansion
            book_word/2,                % ?POS, ?Words
            book_symbol/3,              % +Grammar, +Category, -Symbol
            symbol_item/2               % +Symbol, -Item
          ]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [member/2]).
:- use_module('../../grammar/grammar',
              [grammar_module/4, grammar_rule/4, grammar_word/2]).

/** <module> Any grammar as the book's rule/2 and word/2 facts

The programs tell symbols apart by name alone, and know words only through
word/2. So two things are wrapped:

  - `cat(Name)` is a category that is spelt like a word, the dot or `start`;
  - `word(Word)` is the part of speech of a word that stands among categories.
*/

:- meta_predicate with_book_facts(+, 0).

%!  with_book_facts(+Grammar, :Goal) is nondet.
%
%   Call Goal while book_rule/2 and book_word/2 are those of Grammar.

with_book_facts(Grammar, Goal) :-
    grammar_module(Grammar, textbook, assert_facts(Grammar), Module),
    b_setval(hornparse_book, Grammar-Module),
    call(Goal).

assert_facts(Grammar, Module) :-
    dynamic([Module:rule/2, Module:word/2]),
    forall(grammar_rule(Grammar, _, Category, Body),
           ( book_symbol(Grammar, Category, Head),
             assert_fact(Body, Head, Grammar, Module)
           )).

assert_fact(Body, Head, Grammar, Module) :-
    (   maplist(word_item, Body, Words)
    ->  assertz(Module:word(Head, Words))
    ;   maplist(item_symbol(Grammar), Body, Expansion),
        assertz(Module:rule(Head, Expansion)),
        forall(( member(word(Word), Body),
                 \+ Module:word(word(Word), _)
               ),
               assertz(Module:word(word(Word), [Word])))
    ).

word_item(word(Word), Word).

item_symbol(Grammar, Item, Symbol) :-
    (   Item = cat(Category)
    ->  book_symbol(Grammar, Category, Symbol)
    ;   Symbol = Item
    ).

%!  book_rule(?Head, ?Expansion:list) is nondet.
%!  book_word(?POS, ?Words:list) is nondet.
%
%   The facts of the grammar in use.

book_rule(Head, Expansion) :-
    b_getval(hornparse_book, _-Module),
    Module:rule(Head, Expansion).

book_word(POS, Words) :-
    b_getval(hornparse_book, _-Module),
    Module:word(POS, Words).

%!  book_symbol(+Grammar, +Category:atom, -Symbol) is det.
%
%   Symbol stands for Category in the facts.

book_symbol(Grammar, Category, Symbol) :-
    (   ( memberchk(Category, ['.', start]) ; grammar_word(Grammar, Category) )
    ->  Symbol = cat(Category)
    ;   Symbol = Category
    ).

%!  symbol_item(+Symbol, -Item) is det.
%
%   Item is the `cat/1` or `word/1` that a symbol or word of the programs means.

symbol_item(Symbol, Item) :-
    b_getval(hornparse_book, Grammar-_),
    (   compound(Symbol)
    ->  Item = Symbol
    ;   grammar_word(Grammar, Symbol)
    ->  Item = word(Symbol)
    ;   Item = cat(Symbol)
    ).
