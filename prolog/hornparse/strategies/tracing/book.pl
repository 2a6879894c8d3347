:- module(hornparse_book_steps,
          [ book_steps/3                % +Program, +Task, -Count
          ]).
:- use_module(library(aggregate), [aggregate_all/3]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [append/3, member/2, nth1/3, reverse/2]).
:- use_module(library(option), [option/2]).
:- use_module(library(solution_sequences), [limit/2]).
:- use_module('../../engine/packed/rebuilding', [constituents_graph/5]).
:- use_module('../../grammar/grammar', [grammar_rule/4, grammar_word/2]).
:- use_module('../book/book_facts', [book_symbol/3, symbol_item/2, with_book_facts/2]).
:- use_module('../book/book_hazards', [check_context_free/2, check_program/2]).
:- use_module('../book/book_runs', [book_chart/5]).
:- use_module('../book/shift_reduce', []).
:- use_module('../search/state_views', [nearest/2]).
:- use_module('../machinery/watch', [count_step/2, record/2, recording/1]).

/** <module> The steps of the book's programs, as a strategy would record them

Shift-reduce reports each step as it takes it. Earley and CYK keep their arcs
in the order of finding them, so each arc is a step; they have no agenda.
*/

:- public observe/5.

%!  book_steps(+Program, +Task, -Count) is det.
%
%   Tell the watch of Task the steps of Program, which finds Count trees.

book_steps(shift_reduce, task(Grammar, Words, Start, Options, Watch), Count) :-
    !,
    (   option(max_steps(_), Options)
    ->  check_context_free(shift_reduce, Grammar)
    ;   check_program(shift_reduce, Grammar)
    ),
    ( option(first(true), Options) -> Most = 1 ; Most = inf ),
    book_symbol(Grammar, Start, Symbol),
    findall(Input,
            ( member(Word, Words),
              ( grammar_word(Grammar, Word) -> Input = Word ; Input = word(Word) )
            ),
            Inputs),
    Path = path(at(0, 0, [], Words)),
    aggregate_all(
        count,
        limit(Most,
              ( b_setval(hornparse_book_step,
                         hornparse_book_steps:observe(Grammar, Watch, Path)),
                with_book_facts(Grammar,
                                hornparse_textbook_shift_reduce:shift_reduce(Inputs, [Symbol])),
                observe(Grammar, Watch, Path, accept, [])
              )),
        Count).
book_steps(Program, task(Grammar, Words, Start, _, Watch), Count) :-
    book_chart(Program, Grammar, Words, Start, Arcs),
    forall(nth1(Number, Arcs, Arc),
           ( count_step(Watch, _),
             (   recording(Watch)
             ->  once(why(Program, Arc, Arcs, Why)),
                 record(Watch, found(Number, Arc, none, Why)),
                 record(Watch, step(entered(Number), 1-1, []))
             ;   true
             )
           )),
    constituents_graph(Grammar, Words, Start, Arcs, graph(Count, _)).

observe(Grammar, Watch, Path, Action, Stack) :-
    count_step(Watch, Number),
    (   recording(Watch)
    ->  Path = path(at(Parent, Depth0, Items0, Words0)),
        Depth is Depth0 + 1,
        reverse(Stack, Symbols),
        once(move(Action, Grammar, Symbols, Items0-Words0, Items-Words, Move)),
        setarg(1, Path, at(Number, Depth, Items, Words)),
        maplist(nearest, [Items, Words], [Top, Input]),
        reverse(Top, Shown),
        record(Watch, move(Move, Parent, Depth, view(Shown, Input, [])))
    ;   true
    ).

%   Here the top of a stack comes first.

move(accept, _, _, _, []-[], accept).
move('Shift', _, _, Items-[Word|Words], [word(Word)|Items]-Words, shift(Word)).
move('Reduce', Grammar, [Symbol|Kept], Items0-Words, [Item|Below]-Words, Move) :-
    symbol_item(Symbol, Item),
    length(Items0, Height),
    length(Kept, Rest),
    Size is Height - Rest,
    length(Backward, Size),
    append(Backward, Below, Items0),
    reverse(Backward, Body),
    (   Item = cat(Head)
    ->  grammar_rule(Grammar, Id, Head, Body),
        Move = reduce(Id)
    ;   Item = word(Word),
        Move = tag(Word)
    ).

%   The first arcs that could have made an arc.

why(earley, Arc, [Arc|_], why(start, [start])).
why(earley, arc(Head, [], _, At, _), Arcs, why(predict, [wanted(Number)])) :-
    nth1(Number, Arcs, arc(_, _, [cat(Head)|_], _, At)).
why(earley, arc(Head, [word(_)], [], From, To), Arcs, why(scan, [word(To), wanted(Number)])) :-
    nth1(Number, Arcs, arc(_, _, [cat(Head)|_], _, From)).
why(earley, arc(Head, Found, Wanted, From, To), Arcs, why(complete, [part(Active), Reason])) :-
    append(Earlier, [Last], Found),
    nth1(Active, Arcs, arc(Head, Earlier, [Last|Wanted], From, Middle)),
    (   Last = cat(Category)
    ->  nth1(Passive, Arcs, arc(Category, _, [], Middle, To)),
        Reason = part(Passive)
    ;   To =:= Middle + 1,
        Reason = word(To)
    ).
why(cyk, arc(_, [word(_)], _, _, To), _, why(tag, [word(To)])).
why(cyk, arc(_, [cat(B), cat(C)], _, From, To), Arcs, why(combine, [part(Left), part(Right)])) :-
    nth1(Left, Arcs, arc(B, _, _, From, Middle)),
    nth1(Right, Arcs, arc(C, _, _, Middle, To)).
