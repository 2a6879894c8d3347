:- module(hornparse_allowance,
          [ with_allowance/2,           % +Inferences, :Goal
            tick/0,
            counted_call/1,             % :Goal
            weigh/1,                    % +Term
            charge/2                    % +Resource, +Amount
          ]).
:- set_prolog_flag(optimise, true).
:- use_module('../../support/errors', [raise/2]).

/** <module> A bound on what a user's goals may spend

A comparison must end whatever the goals of a grammar do, also where there are
no threads or signals to interrupt them. So the sandbox compiles a tick/0 into
every loop that a program can make, and weighs what it stores or spells out.
Outside with_allowance/2 all of that does nothing.

    ?- with_allowance(1000, (repeat, tick, fail)).
    ERROR: stopped at the budget of 1,000 inferences

The global variable `hornparse_allowance` holds `none`, or what is left:

    allowance(Inferences, Ticks, Cells, Deadline)

Inferences is the amount as it was given, for the message. Deadline is in
seconds of processor time, and stops steps that are few but slow.
*/

:- meta_predicate with_allowance(+, 0), counted_call(0).

%!  with_allowance(+Inferences:integer, :Goal) is semidet.
%
%   Call Goal once. The sandboxed goals inside it may take about Inferences in
%   all, and half a gigabyte of stack more than is in use.
%
%   @error `limit` if they need more.

with_allowance(Inferences, Goal) :-
    Ticks is Inferences // 10,
    statistics(cputime, Now),
    Deadline is Now + max(2, Inferences / 1_000_000),
    ( nb_current(hornparse_allowance, Outer) -> true ; Outer = none ),
    current_prolog_flag(stack_limit, Usual),
    statistics(stack, Used),
    Tight is min(Usual, Used + max(512 << 20, 50 * Inferences)),
    setup_call_cleanup(
        ( nb_setval(hornparse_allowance, allowance(Inferences, Ticks, 2_000_000, Deadline)),
          set_prolog_flag(stack_limit, Tight)
        ),
        catch(once(Goal), error(resource_error(_), _),
              raise(limit, out_of_budget(Inferences))),
        ( set_prolog_flag(stack_limit, Usual),
          nb_setval(hornparse_allowance, Outer)
        )).

allowance(Allowance) :-
    nb_current(hornparse_allowance, Allowance),
    Allowance \== none.

%!  tick is det.
%
%   Count one step of a user's program.

tick :-
    (   nb_current(hornparse_allowance, Allowance),
        Allowance = allowance(_, Ticks, _, Deadline)
    ->  Left is Ticks - 1,
        nb_setarg(2, Allowance, Left),
        (   Left >= 0,
            (   Left /\ 7 =\= 0
            ->  true
            ;   statistics(cputime, Now),
                Now < Deadline
            )
        ->  true
        ;   spent(Allowance)
        )
    ;   true
    ).

spent(allowance(Inferences, _, _, _)) :-
    raise(limit, out_of_budget(Inferences)).

%!  counted_call(:Goal) is nondet.
%
%   Call a library's Goal, which has no ticks inside it and may never exit.

counted_call(Goal) :-
    (   allowance(Allowance)
    ->  Allowance = allowance(Inferences, _, _, _),
        call_with_inference_limit(Goal, Inferences, Outcome),
        ( Outcome == inference_limit_exceeded -> spent(Allowance) ; tick )
    ;   call(Goal)
    ).

%!  charge(+Resource, +Amount:number) is det.
%
%   Take `seconds` of sleep, or `cells` of memory off the stacks, from the
%   allowance. A second counts as five million inferences.

charge(Resource, Amount) :-
    (   allowance(Allowance)
    ->  cost(Resource, Amount, Field, Cost),
        arg(Field, Allowance, Before),
        (   Cost =< Before
        ->  Left is Before - ceiling(Cost),
            nb_setarg(Field, Allowance, Left)
        ;   spent(Allowance)
        )
    ;   true
    ).

cost(seconds, Seconds, 2, Ticks) :- Ticks is max(0, Seconds) * 500_000.
cost(cells, Amount, 3, Cells) :- Cells is max(0, Amount).

%!  weigh(+Term) is det.
%
%   Charge for Term as it would be stored or written: a part that is shared
%   counts each time, so `f(X, X)` nested forty deep is refused before it fills
%   the memory. So is a cyclic term.

weigh(Term) :-
    (   allowance(allowance(_, _, Most, _))
    ->  (   cells_left(Term, Most, Left)
        ->  Cells is Most - Left
        ;   Cells is Most + 1
        ),
        charge(cells, Cells)
    ;   true
    ).

cells_left(Term, Left0, Left) :-
    Left0 > 0,
    (   compound(Term)
    ->  compound_name_arguments(Term, _, Arguments),
        Left1 is Left0 - 1,
        arguments_left(Arguments, Left1, Left)
    ;   ( atom(Term) ; string(Term) )
    ->  string_length(Term, Length),
        Left is Left0 - 1 - Length // 8
    ;   integer(Term)
    ->  Left is Left0 - 1 - msb(abs(Term) + 1) // 16
    ;   Left is Left0 - 1
    ).

arguments_left([], Left, Left).
arguments_left([Argument|Arguments], Left0, Left) :-
    (   Arguments == []
    ->  cells_left(Argument, Left0, Left)
    ;   cells_left(Argument, Left0, Left1),
        arguments_left(Arguments, Left1, Left)
    ).
