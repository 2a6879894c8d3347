:- module(hornparse_stand_ins,
          [ stand_in/4,                 % +Goal, +Box, -Replacement, -Inner
            with_own_flags/2            % +Box, :Goal
          ]).
:- use_module(library(lists), [member/2]).
:- use_module('../../support/errors', [raise/2]).
:- use_module(allowance, [charge/2, weigh/1]).

/** <module> Built-in predicates with effects, kept inside one program

A program gets global variables and flags of its own, which are facts in its
box: `global(Name, Value)` and `own_flag(Name, Value, Usual)`. Its exceptions are wrapped,
so that it can neither catch nor forge the one that stops it.
*/

:- meta_predicate with_own_flags(+, 0).
:- public own_catch/3, own_throw/1, own_cleanup/2, pause/1, set_global/3, global/3,
          set_local/3, count_up/4, new_symbol/3, set_own_flag/3.

%!  stand_in(+Goal, +Box, -Replacement, -Inner:list) is semidet.
%
%   Replacement, a goal of this module, runs in the place of Goal. Inner has a
%   pair Written-Checked for each goal among the arguments; the caller is to
%   bind Checked.

stand_in(catch(Goal, Ball, Recovery), _, own_catch(G, Ball, R), [Goal-G, Recovery-R]).
stand_in(throw(Ball), _, own_throw(Ball), []).
stand_in(call_cleanup(Goal, Cleanup), _, own_cleanup(G, C), [Goal-G, Cleanup-C]).
stand_in(setup_call_cleanup(Setup, Goal, Cleanup), _, ( once(S), own_cleanup(G, C) ),
         [Setup-S, Goal-G, Cleanup-C]).
stand_in(assertion(Goal), _, ( \+ G -> own_throw(assertion_failed(Goal)) ; true ), [Goal-G]).
stand_in(debug(_, _, _), _, true, []).
stand_in(sleep(Seconds), _, pause(Seconds), []).
stand_in(nb_setval(Name, Value), Box, set_global(Box, Name, Value), []).
stand_in(b_setval(Name, Value), Box, set_local(Box, Name, Value), []).
stand_in(nb_getval(Name, Value), Box, global(Box, Name, Value), []).
stand_in(b_getval(Name, Value), Box, global(Box, Name, Value), []).
stand_in(flag(Name, Old, New), Box, count_up(Box, flag(Name), Old, New), []).
stand_in(gensym(Base, Symbol), Box, new_symbol(Box, Base, Symbol), []).
stand_in(set_prolog_flag(Name, Value), Box, set_own_flag(Box, Name, Value), []).

own_throw(Ball) :-
    throw(error(thrown(Ball), _)).

own_catch(Goal, Catcher, Recovery) :-
    catch(Goal, error(Formal, Context), true),
    (   var(Formal)
    ->  true
    ;   ball(Formal, Context, Ball),
        Ball = Catcher
    ->  call(Recovery)
    ;   throw(error(Formal, Context))
    ).

ball(Formal, Context, Ball) :-
    (   Formal = thrown(Thrown)
    ->  Ball = Thrown
    ;   Formal \= hornparse(_, _),
        Formal \= resource_error(_),
        Ball = error(Formal, Context)
    ).

%   Prolog runs a real cleanup handler deaf to signals, so a loop in one could
%   not be stopped. This one runs as an ordinary goal, though not after a cut.

own_cleanup(Goal, Cleanup) :-
    (   call_cleanup(own_catch(Goal, Ball, Raised = true), Last = true),
        (   Last == true
        ->  !,
            ignore(Cleanup)
        ;   true
        ),
        ( Raised == true -> own_throw(Ball) ; true )
    ;   ignore(Cleanup),
        fail
    ).

pause(Time) :-
    Seconds is Time,
    charge(seconds, Seconds),
    sleep(Seconds).

set_global(Box, Name, Value) :-
    must_be_key(Name),
    weigh(Value),
    retractall(Box:global(Name, _)),
    assertz(Box:global(Name, Value)),
    (   local(Box, Name, _)
    ->  set_local(Box, Name, Value)
    ;   true
    ).

%   What b_setval/2 sets is in a list that backtracking restores. Boxes are used
%   again, so an entry names its program by a number that is not.

set_local(Box, Name, Value) :-
    must_be_key(Name),
    Box:serial(Program),
    locals(Locals),
    b_setval(hornparse_goal_variables, [local(Program, Name, Value)|Locals]).

local(Box, Name, Value) :-
    Box:serial(Program),
    locals(Locals),
    memberchk(local(Program, Name, Value), Locals).

locals(Locals) :-
    ( nb_current(hornparse_goal_variables, Known) -> Locals = Known ; Locals = [] ).

global(Box, Name, Value) :-
    must_be_key(Name),
    (   ( local(Box, Name, Found) ; Box:global(Name, Found) )
    ->  Value = Found
    ;   throw(error(existence_error(variable, Name), _))
    ).

must_be_key(Name) :-
    ( ground(Name) -> true ; throw(error(instantiation_error, _)) ).

count_up(Box, Name, Old, New) :-
    ( Box:global(Name, Found) -> Old = Found ; Old = 0 ),
    ( atom(New) -> Value = New ; Value is New ),
    set_global(Box, Name, Value).

new_symbol(Box, Base, Symbol) :-
    count_up(Box, gensym(Base), Last, Last + 1),
    Number is Last + 1,
    atom_concat(Base, Number, Symbol).

%   Only the flags of arithmetic and unification can be set. Those of the
%   reader mean nothing once the file has been read.

set_own_flag(Box, Name, Value) :-
    (   atom(Name),
        memberchk(Name, [ prefer_rationals, float_overflow, float_zero_div, occurs_check,
                          float_undefined, float_underflow, float_rounding
                        ])
    ->  current_prolog_flag(Name, Outer),
        set_prolog_flag(Name, Value),
        ( retract(Box:own_flag(Name, _, Usual)) -> true ; Usual = Outer ),
        assertz(Box:own_flag(Name, Value, Usual)),
        (   nb_current(hornparse_running_box, Box)
        ->  true
        ;   set_prolog_flag(Name, Outer)        % a frozen goal, woken by the parser
        )
    ;   atom(Name),
        memberchk(Name, [ double_quotes, back_quotes, var_prefix, rational_syntax,
                          optimise, generate_debug_info, answer_write_options
                        ])
    ->  true
    ;   raise(grammar, unsafe_goal(set_prolog_flag(Name, Value)))
    ).

%!  with_own_flags(+Box, :Goal) is nondet.
%
%   Call Goal under the flags that the program in Box has set. They are set
%   back at each exit, and again on each redo.

with_own_flags(Box, Goal) :-
    b_setval(hornparse_running_box, Box),
    ( enter(Box) ; leave(Box), fail ),
    catch(call_cleanup(Goal, Last = true), Error, ( leave(Box), throw(Error) )),
    (   Last == true
    ->  !,
        leave(Box)
    ;   ( leave(Box) ; enter(Box), fail )
    ),
    b_setval(hornparse_running_box, none).

enter(Box) :-
    findall(Name-Value, Box:own_flag(Name, Value, _), Flags),
    forall(member(Name-Value, Flags), set_own_flag(Box, Name, Value)).

leave(Box) :-
    forall(Box:own_flag(Name, _, Usual), set_prolog_flag(Name, Usual)).
