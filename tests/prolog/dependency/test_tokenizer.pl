:- module(test_tokenizer, []).
:- encoding(utf8).
:- use_module(library(lists), [member/2]).
:- use_module(library(plunit)).
:- use_module('../../../prolog/hornparse/text/tokenizer').

tokenize(String, Words) :-
    atom_string(Text, String),
    text_runs(Text, Runs),
    rule_words(Runs, Spans),
    findall(Word, ( member(From-To, Spans), stretch(Text, From, To, Word) ), Words).

split("", "").
split("Bring the meal.", "Bring the meal .").
split("The U.S. paid $3.50, didn't it?", "The U.S. paid $ 3.50 , didn't it ?").
split("((well-known))...", "( ( well-known ) ) ...").
split("yes,no--1,000", "yes , no -- 1,000").
split("(see http://a.org/b?c=1).", "( see http://a.org/b?c=1 ) .").
split("¿Qué? «Да»—нет", "¿ Qué ? « Да » — нет").
split("我爱Prolog。", "我 爱 Prolog 。").
split("यह घर है।", "यह घर है ।").

:- begin_tests(tokenizer).

test(splits, [forall(split(Text, Expected)), Spaced == Expected]) :-
    tokenize(Text, Words),
    atomic_list_concat(Words, ' ', Joined),
    atom_string(Joined, Spaced).

test(numbers_stay_atoms, Words == ['007', '1.50']) :-
    tokenize("007 1.50", Words).

:- end_tests(tokenizer).
