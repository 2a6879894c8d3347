:- module(hornparse_book_steps,
          [ book_steps/3                % +Program, +Task, -Count
          ]).
:- use_module(library(aggregate), [aggregate_all/3]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [append/3, nth1/3, reverse/2]).
:- use_module(library(option), [option/2]).
:- use_module(library(solution_sequences), [limit/2]).
:- use_module(book_facts, [book_symbol/3]).
:- use_module(book_runs, [book_chart/6, replayed_step/5, shift_reduce_path/5]).
:- use_module(book_parsers, [book_chart_graph/6]).
:- use_module('../machinery/hazards', [check_method/5]).
:- use_module('../machinery/watch', [count_step/2, record/2, recording/1]).
:- use_module('../search/state_views', [nearest/2]).

/** <module> The steps of the book's programs, as a strategy would record them

Shift-reduce reports each step as it takes it. Earley and CYK keep their arcs
in the order of finding them, so each arc is a step; they have no agenda.
*/

%!  book_steps(+Program, +Task, -Count) is det.
%
%   Tell the watch of Task the steps of Program, which finds Count trees.

book_steps(shift_reduce, task(Grammar, Words, Start, Options, Watch), Count) :-
    !,
    check_method(textbook(shift_reduce), textbook(shift_reduce), Grammar, Start, Options),
    ( option(first(true), Options) -> Most = 1 ; Most = inf ),
    book_symbol(Grammar, Start, Symbol),
    Observe = observe(Grammar, Watch, now(at(0, 0, [], Words))),
    aggregate_all(count,
                  limit(Most,
                        ( shift_reduce_path(Grammar, Words, [Symbol], Observe, _),
                          call(Observe, accept)
                        )),
                  Count).
book_steps(Program, task(Grammar, Words, Start, _, Watch), Count) :-
    book_chart(Program, Grammar, Words, Start, Arcs, Verdict),
    forall(nth1(Number, Arcs, Arc),
           ( count_step(Watch, _),
             (   recording(Watch)
             ->  once(why(Program, Arc, Arcs, Why)),
                 record(Watch, found(Number, Arc, none, Why)),
                 record(Watch, step(entered(Number), [], []))
             ;   true
             )
           )),
    book_chart_graph(Grammar, Words, Start, Arcs, Verdict, graph(Count, _)).

%   Now holds at(Step, Depth, Trees, Words), which backtracking restores. The
%   values are named as in the clauses of shift_reduce/3.

observe(Grammar, Watch, Now, Step) :-
    count_step(Watch, Number),
    (   recording(Watch)
    ->  Now = now(at(Parent, Depth0, Trees0, Words0)),
        Depth is Depth0 + 1,
        (   Step == accept
        ->  Move-Trees = accept-[]
        ;   replayed_step(Grammar, Step, Trees0, Move, Trees)
        ),
        ( Move = shift(_), Words0 = [_|Rest] -> Words = Rest ; Words = Words0 ),
        setarg(1, Now, at(Number, Depth, Trees, Words)),
        maplist(shown_stack, [Trees0, Trees], [Stack0, Stack]),
        maplist(nearest, [Words0, Words], [Input0, Input]),
        Values = ['Sentence'-Input0, 'Stack'-Stack0, 'NewStack'-Stack, 'NewSentence'-Input],
        record(Watch, fired(named(Values), move(Move, Parent, Depth, view(Stack, Input, []))))
    ;   true
    ).

shown_stack(Trees, Stack) :-
    nearest(Trees, Top),
    maplist(tree_item, Top, Items),
    reverse(Items, Stack).

tree_item(Tree, Item) :-
    (   Tree = by(_, Category, _)
    ->  Item = cat(Category)
    ;   Tree == cut(off)
    ->  Item = Tree
    ;   Item = word(Tree)
    ).

%   The programs keep no back pointers, so the reasons for an arc are the first
%   arcs that could have made it.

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
