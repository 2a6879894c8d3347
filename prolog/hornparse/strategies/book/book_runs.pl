:- module(hornparse_textbook_runs,
          [ shift_reduce_run/4,         % +Grammar, +Words, +Options, -Run
            shift_reduce_path/4,        % +Grammar, +Words, +Start, -Path
            book_chart/5                % +Program, +Grammar, +Words, +Start, -Arcs
          ]).
:- use_module(library(apply), [foldl/4, maplist/3]).
:- use_module(library(lists), [append/3, reverse/2]).
:- use_module(library(option), [option/2, option/3]).
:- use_module(library(solution_sequences), [limit/2]).
:- use_module('../../grammar/grammar', [grammar_word/2]).
:- use_module(book_facts, [with_book_facts/2, book_symbol/3, symbol_item/2]).
:- use_module(book_hazards, [check_program/2, check_context_free/2]).
:- use_module(shift_reduce, []).
:- use_module(earley, []).
:- use_module(cyk, []).

/** <module> Running the book's programs, with their work as terms */

:- thread_local logged/1.

%!  shift_reduce_run(+Grammar, +Words, +Options, -Run) is det.
%
%   Run is `run(Steps, Answers, Ended)`. Steps are all terms
%   `step(Action, Stack)` in the order of the trace; a stack is a list of body
%   items. An answer is `answer(Stack, Path, StepsSoFar)`, where Path has the
%   steps that led to it. Ended is `true` if the search was exhausted. Options:
%
%     - category(Categories): accept only this stack
%     - max_answers(Count)
%     - max_steps(Count): also lets the program loose on a grammar that loops

shift_reduce_run(Grammar, Words, Options, run(Steps, Answers, Ended)) :-
    (   option(max_steps(Most), Options)
    ->  check_context_free(shift_reduce, Grammar)
    ;   check_program(shift_reduce, Grammar),
        Most = inf
    ),
    (   option(category(Categories), Options)
    ->  maplist(book_symbol(Grammar), Categories, Stack)
    ;   true
    ),
    option(max_answers(Wanted), Options, inf),
    Counter = steps(0, Most),
    Search = ( answer(Grammar, Words, Stack, log_step(Counter), Path),
               arg(1, Counter, Count),
               log_answer(Stack, Path, Count)
             ),
    setup_call_cleanup(
        true,
        ( catch(forall(limit(Wanted, Search), true), step_limit, Cut = true),
          findall(Step, logged(step(Step)), Steps),
          findall(Answer, logged(answer(Answer)), Answers)
        ),
        retractall(logged(_))),
    (   var(Cut),
        \+ ( integer(Wanted), length(Answers, Wanted) )
    ->  Ended = true
    ;   Ended = false
    ).

log_step(Counter, Action, Stack) :-
    Counter = steps(Count0, Most),
    (   Count0 < Most
    ->  Count is Count0 + 1,
        nb_setarg(1, Counter, Count),
        shown_step(Action-Stack, Step),
        assertz(logged(step(Step)))
    ;   throw(step_limit)
    ).

log_answer(Stack, Path, Count) :-
    maplist(symbol_item, Stack, Items),
    maplist(shown_step, Path, Steps),
    assertz(logged(answer(answer(Items, Steps, Count)))).

shown_step(Action-Stack, step(Name, Items)) :-
    downcase_atom(Action, Name),
    maplist(symbol_item, Stack, Items).

%   A word that the grammar lacks is wrapped, so it cannot pass for a category.

answer(Grammar, Words, Stack, Observe, Path) :-
    maplist(input_symbol(Grammar), Words, Symbols),
    Taken = taken([]),
    b_setval(hornparse_book_step, hornparse_textbook_runs:take(Taken, Observe)),
    with_book_facts(Grammar,
                    hornparse_textbook_shift_reduce:shift_reduce(Symbols, Stack)),
    arg(1, Taken, Backward),
    reverse(Backward, Path).

input_symbol(Grammar, Word, Symbol) :-
    (   grammar_word(Grammar, Word)
    ->  Symbol = Word
    ;   Symbol = word(Word)
    ).

:- public take/4.

take(Taken, Observe, Action, Stack) :-
    call(Observe, Action, Stack),
    arg(1, Taken, Earlier),
    setarg(1, Taken, [Action-Stack|Earlier]).

%!  shift_reduce_path(+Grammar, +Words, +Start, -Path:list) is nondet.
%
%   Path has the pairs Action-Stack of one way to reduce Words to Start, in
%   the program's own symbols.

shift_reduce_path(Grammar, Words, Start, Path) :-
    check_program(shift_reduce, Grammar),
    book_symbol(Grammar, Start, Symbol),
    answer(Grammar, Words, [Symbol], unobserved, Path).

unobserved(_, _).

%!  book_chart(+Program, +Grammar, +Words, +Start, -Arcs:list) is det.
%
%   Arcs are the chart of `earley` or `cyk` as forest_chart/2 gives arcs. The
%   part of speech of a word among categories is shown as that word. Where
%   Earley's scanner fails, they are the chart up to there.

book_chart(Program, Grammar, Words, Start, Arcs) :-
    check_program(Program, Grammar),
    book_symbol(Grammar, Start, Symbol),
    with_book_facts(Grammar,
                    ( once(program_chart(Program, Words, Symbol, Chart)),
                      foldl(shown_arc, Chart, [], Arcs)
                    )).

program_chart(cyk, Words, _, Chart) :-
    hornparse_textbook_cyk:parse(Words, Chart).
program_chart(earley, Words, Symbol, Chart) :-
    earley_chart(Words, 0, [arc(start, ['.', Symbol], 0, 0)], Chart).

earley_chart([], _, Chart, Chart).
earley_chart([Word|Words], Pos, Chart0, Chart) :-
    (   hornparse_textbook_earley:earley_parser([Word], Pos, Next, Chart0, Chart1)
    ->  earley_chart(Words, Next, Chart1, Chart)
    ;   hornparse_textbook_earley:predictor(Pos, Chart0, Chart)
    ).

shown_arc(arc(Symbol, Dotted, From, To), Arcs0, Arcs) :-
    (   Symbol = word(_)
    ->  Arcs = Arcs0
    ;   ( Symbol = cat(Head) -> true ; Head = Symbol ),
        (   append(Before, ['.'], Dotted)       % the word '.' may precede it
        ->  After = []
        ;   once(append(Before, ['.'|After], Dotted))
        ),
        maplist(symbol_item, Before, Found),
        maplist(symbol_item, After, Wanted),
        Arcs = [arc(Head, Found, Wanted, From, To)|Arcs0]
    ).
