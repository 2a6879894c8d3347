:- module(hornparse_sandbox,
          [ fill_sandbox/3,             % +Clauses, +Declarations, +Box
            sandbox_call/2,             % +Box, +Goal
            program_clause/3,           % +Box, +Head, -Body
            goal_status/3,              % +Box, +Goal, -Status
            inner_goals/3               % +Box, +Goal, -Goals
          ]).
:- use_module(library(apply), [maplist/2, maplist/3, maplist/4]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module('../../support/errors', [raise/2]).
:- use_module(allowance, [counted_call/1, tick/0, weigh/1]).
:- use_module(permitted, [permitted_builtin/2, permitted_library/3, pure_library/2]).
:- use_module(printing, [print_to/3, printing_goal/3]).
:- use_module(stand_ins, [stand_in/4, with_own_flags/2]).

/** <module> Running a user's Prolog so that it stays inside

Checking a program and then running it leaves room for the two to differ. Here
the check makes the program: each goal is translated into a call of exactly the
predicate that was looked at, and nothing else of the user's is ever called.

  - A predicate of the user's gets a name that no library has, as in
    `'user:noun'/1`, in a module of its own: the _box_.
  - A permitted predicate (permitted.pl) is called with its module, and the
    goals among its arguments are translated too.
  - One with an effect gets a stand-in (stand_ins.pl, printing.pl).
  - A goal that is not known yet, such as a variable, is translated when it is
    called. So is a clause that is asserted.
  - Any other goal raises an error, unless the program is trusted.

    ?- take_module(Box),
       fill_sandbox([noun(moth), (bad :- shell(ls))], [], Box),
       sandbox_call(Box, noun(Word)).
    Word = moth.

Calling `bad` there raises "the sandbox does not accept shell(ls)".

Besides the user's clauses a box has `defines(Head, Renamed)`,
`written(Reference, Head, Body)` for clause/2, `declared(Declaration)`, and the
facts of stand_ins.pl.
*/

:- public run/2, applied/3, closure/3, closure/4, closure/5, closure/6, closure/7,
          closure/8, closure/9, nonterminal/4, late/2, quantified/3, database/2.

:- set_module(hornparse_trusted:base(system)).

%!  fill_sandbox(+Clauses:list, +Declarations:list, +Box:atom) is det.
%
%   Put Clauses into the empty module Box. Nothing runs. A clause that Prolog
%   would not take is left out, as Prolog leaves it out. These Declarations count:
%
%     - dynamic(Name/Arity) and table(Name/Arity)
%     - library(Library): the program imports it
%     - trust(true): any goal may run

fill_sandbox(Clauses, Declarations, Box) :-
    dynamic([ Box:defines/2, Box:written/3, Box:declared/1, Box:serial/1, Box:global/2,
              Box:own_flag/3
            ]),
    flag(hornparse_sandboxes, Serial, Serial + 1),
    assertz(Box:serial(Serial)),
    forall(member(Declaration, Declarations), assertz(Box:declared(Declaration))),
    forall(( (   member(Clause, Clauses),
                 clause_parts(Clause, Head, _)
             ;   member(dynamic(Name/Arity), Declarations),
                 functor(Head, Name, Arity)
             ),
             definable(Head)
           ),
           define(Box, Head, _)),
    forall(( member(table(Name/Arity), Declarations),
             functor(Head, Name, Arity),
             Box:defines(Head, Renamed),
             functor(Renamed, Own, _)
           ),
           table(Box:Own/Arity)),
    forall(( member(Clause, Clauses), clause_parts(Clause, Head, _), definable(Head) ),
           add_clause(assertz, Box, Clause)).

clause_parts(Clause, Head, Body) :-
    (   nonvar(Clause),
        Clause = (Head0 :- Body0)
    ->  Head-Body = Head0-Body0
    ;   Head-Body = Clause-true
    ).

%   As in Prolog, a program may override any predicate but those of the standard.

definable(Head) :-
    callable(Head),
    functor(Head, Name, Arity),
    \+ memberchk(Name/Arity, [(:)/2, (*->)/2, '|'/2]),
    \+ ( current_predicate(system:Name/Arity), predicate_property(system:Head, iso) ).

define(Box, Head, Renamed) :-
    (   Box:defines(Head, Renamed)
    ->  true
    ;   functor(Head, Name, Arity),
        length(Arguments, Arity),
        General =.. [Name|Arguments],
        atom_concat('user:', Name, Own),
        Stored =.. [Own|Arguments],
        dynamic(Box:Own/Arity),
        assertz(Box:defines(General, Stored)),
        Head-Renamed = General-Stored
    ).

add_clause(Assert, Box, Clause) :-
    clause_parts(Clause, Head, Body),
    define(Box, Head, Renamed),
    (   Body == true
    ->  call(Assert, Box:Renamed)
    ;   checked(Box, Body, Checked),
        call(Assert, Box:(Renamed :- Checked), Reference),
        assertz(Box:written(Reference, Head, Body))
    ).

%!  sandbox_call(+Box, +Goal) is nondet.
%
%   Call Goal as a goal of the program in Box. What the program throws arrives
%   as `error(thrown(Ball), _)`.
%
%   @error `grammar` if it comes to a goal that is not permitted.

sandbox_call(Box, Goal) :-
    with_own_flags(Box, run(Box, Goal)).

run(Box, Goal) :-
    (   var(Goal)
    ->  throw(error(instantiation_error, _))
    ;   checked(Box, Goal, Checked),
        tick,
        call(Checked)
    ).

%   checked(+Box, +Goal, -Checked)
%
%   Checked does what Goal may do. Every goal in it names its module.

checked(Box, Goal, Checked) :-
    (   var(Goal)
    ->  Checked = hornparse_sandbox:run(Box, Goal)
    ;   control(Goal, Checked0, Inner)
    ->  maplist(checked_pair(Box), Inner),
        Checked = Checked0
    ;   resolved(Box, Goal, Checked0, Inner)
    ->  maplist(checked_pair(Box), Inner),
        Checked = Checked0
    ;   Checked = hornparse_sandbox:late(Box, Goal)
    ).

checked_pair(Box, Goal-Checked) :-
    checked(Box, Goal, Checked).

control(!, !, []).
control((A, B), (X, Y), [A-X, B-Y]).
control((A ; B), (X ; Y), [A-X, B-Y]).
control('|'(A, B), (X ; Y), [A-X, B-Y]).
control((A -> B), (X -> Y), [A-X, B-Y]).
control((A *-> B), (X *-> Y), [A-X, B-Y]).
control(\+ A, \+ X, [A-X]).

%   resolved(+Box, +Goal, -Checked, -Inner)
%
%   Goal is no control construct, and may run. Inner has a pair Written-Checked
%   for each goal inside it that is yet to be translated.

resolved(Box, Goal, Checked, Inner) :-
    callable(Goal),
    (   Box:defines(Goal, Renamed)
    ->  Checked = ( hornparse_allowance:tick, Box:Renamed ),
        Inner = []
    ;   Goal = Module:Plain
    ->  atom(Module),
        (   ( Module == user ; Module == system ; Box:declared(module(Module)) )
        ->  Inner = [Plain-Checked]
        ;   callable(Plain),
            pure_library(Library, Module),
            permitted_library(Plain, [Library], Module)
        ->  library_goal(Box, Module, Plain, Checked, Inner)
        )
    ;   provided(Box, Goal, Checked, Inner)
    ).

provided(Box, Goal, Checked, Inner) :-
    (   permitted_builtin(Goal, Kind)
    ->  builtin_goal(Kind, Box, Goal, Checked, Inner)
    ;   calling(Goal, Box, Own, Inner)
    ->  Checked = hornparse_sandbox:Own
    ;   stand_in(Goal, Box, Own, Inner)
    ->  Checked = hornparse_stand_ins:Own
    ;   printing_goal(Goal, Sink, Writer)
    ->  trust(Box, Trust),
        Checked-Inner = (hornparse_goal_printing:print_to(Trust, Sink, Writer))-[]
    ;   Goal = with_output_to(Sink, Printing)
    ->  trust(Box, Trust),
        Checked = hornparse_goal_printing:print_to(Trust, Sink, capture(Captured)),
        Inner = [Printing-Captured]
    ;   findall(Library, Box:declared(library(Library)), Imported),
        permitted_library(Goal, Imported, Module)
    ->  library_goal(Box, Module, Goal, Checked, Inner)
    ).

trust(Box, Trust) :-
    ( Box:declared(trust(true)) -> Trust = true ; Trust = false ).

builtin_goal(quick, _, Goal, system:Goal, []).
builtin_goal(open, _, Goal, ( system:Goal, hornparse_allowance:tick ), []).
builtin_goal(text, _, Goal,
             ( hornparse_allowance:weigh(Goal), system:Goal, hornparse_allowance:tick ), []).
builtin_goal(meta, Box, Goal, Checked, Inner) :-
    meta_goal(Box, system, Goal, Checked, Inner).

library_goal(Box, Module, Goal, hornparse_allowance:counted_call(Checked), Inner) :-
    meta_goal(Box, Module, Goal, Checked, Inner).

%   Which variables `^` binds can be known only when the goal is called.

meta_goal(Box, Module, Goal, Checked, Inner) :-
    (   predicate_property(Module:Goal, meta_predicate(Modes))
    ->  (   arg(_, Modes, ^)
        ->  Checked-Inner = (hornparse_sandbox:quantified(Box, Module, Goal))-[]
        ;   meta_arguments(Box, Modes, Goal, Wrapped, Inner),
            Checked = Module:Wrapped
        )
    ;   Checked-Inner = (Module:Goal)-[]
    ).

meta_arguments(Box, Modes, Goal, Wrapped, Inner) :-
    Modes =.. [_|ModeList],
    Goal =.. [Name|Arguments],
    maplist(meta_argument(Box), ModeList, Arguments, Pairs),
    unzipped(Pairs, Checked, Inner),
    Wrapped =.. [Name|Checked].

unzipped([], [], []).
unzipped([Checked-Own|Pairs], [Checked|Arguments], Inner) :-
    append(Own, Later, Inner),
    unzipped(Pairs, Arguments, Later).

meta_argument(Box, Mode, Argument, Checked-Inner) :-
    (   Mode == 0
    ->  Inner = [Argument-Checked]
    ;   integer(Mode)
    ->  Checked-Inner = (hornparse_sandbox:closure(Box, Argument))-[]
    ;   Mode == (//)
    ->  Checked-Inner = (hornparse_sandbox:nonterminal(Box, Argument))-[]
    ;   Mode == (^)
    ->  under_quantifiers(Argument, Checked, Pair),
        Inner = [Pair]
    ;   Checked-Inner = Argument-[]
    ).

under_quantifiers(Goal, Checked, Pair) :-
    (   nonvar(Goal),
        Goal = Variables^Goal1
    ->  Checked = Variables^Checked1,
        under_quantifiers(Goal1, Checked1, Pair)
    ;   Pair = Goal-Checked
    ).

%   The predicates that call a term, or change the program, are ours to run.

calling(Goal, Box, Own, Inner) :-
    compound(Goal),
    compound_name_arguments(Goal, Name, Arguments),
    calling(Name, Arguments, Box, Own, Inner).

calling(call, [Goal], _, call(Checked), [Goal-Checked]).
calling(call, [Closure, First|Others], Box, applied(Box, Closure, [First|Others]), []).
calling(apply, [Closure, Arguments], Box, applied(Box, Closure, Arguments), []).
calling(^, [_, Goal], _, call(Checked), [Goal-Checked]).
calling(phrase, [Body, List], Box, nonterminal(Box, Body, List, []), []).
calling(phrase, [Body, List, Rest], Box, nonterminal(Box, Body, List, Rest), []).
calling(call_dcg, [Body, List, Rest], Box, nonterminal(Box, Body, List, Rest), []).
calling(>>, [Parameters, Body|Arguments], Box, lambda(Box, Parameters, Body, Arguments), []).
calling(Name, Arguments, Box, database(Box, Goal), []) :-
    Goal =.. [Name|Arguments],
    functor(Goal, Name, Arity),
    memberchk(Name/Arity, [ assert/1, asserta/1, assertz/1, retract/1, retractall/1,
                            clause/2, current_predicate/1
                          ]).

closure(Box, Goal, A) :- applied(Box, Goal, [A]).
closure(Box, Goal, A, B) :- applied(Box, Goal, [A, B]).
closure(Box, Goal, A, B, C) :- applied(Box, Goal, [A, B, C]).
closure(Box, Goal, A, B, C, D) :- applied(Box, Goal, [A, B, C, D]).
closure(Box, Goal, A, B, C, D, E) :- applied(Box, Goal, [A, B, C, D, E]).
closure(Box, Goal, A, B, C, D, E, F) :- applied(Box, Goal, [A, B, C, D, E, F]).
closure(Box, Goal, A, B, C, D, E, F, G) :- applied(Box, Goal, [A, B, C, D, E, F, G]).

applied(Box, Closure, Arguments) :-
    extended(Closure, Arguments, Goal),
    run(Box, Goal).

extended(Closure, More, Goal) :-
    (   nonvar(Closure),
        Closure = Module:Plain
    ->  Goal = Module:Extended,
        extended(Plain, More, Extended)
    ;   Closure =.. List0,
        append(List0, More, List),
        Goal =.. List
    ).

%   As in library(yall): Free/[X, Y]>>Body is copied at each call, but for Free.

:- public lambda/4.

lambda(Box, Written, Body0, Arguments) :-
    (   nonvar(Written),
        Written = Free/Parameters0
    ->  copy_term(Free-Parameters0-Body0, Free-Parameters-Body)
    ;   copy_term(Written-Body0, Parameters-Body)
    ),
    bound_parameters(Parameters, Arguments, Rest),
    applied(Box, Body, Rest).

bound_parameters(Parameters, Arguments, Rest) :-
    (   Parameters == []
    ->  Rest = Arguments
    ;   Parameters = [Value|Parameters1],
        Arguments = [Value|Arguments1],
        bound_parameters(Parameters1, Arguments1, Rest)
    ).

nonterminal(Box, Body, List, Rest) :-
    (   var(Body)
    ->  throw(error(instantiation_error, _))
    ;   body_goal(Body, List, Rest, Goal),
        run(Box, Goal)
    ).

body_goal(Body, List, Rest, Goal) :-
    dcg_translate_rule((phrase_body --> Body), Clause),
    clause_parts(Clause, phrase_body(List, Rest), Goal).

quantified(Box, Module, Goal) :-
    predicate_property(Module:Goal, meta_predicate(Modes)),
    !,
    meta_arguments(Box, Modes, Goal, Wrapped, Inner),
    maplist(checked_pair(Box), Inner),
    call(Module:Wrapped).

database(Box, Goal) :-
    Goal =.. [Action, Written|Others],
    (   Action == current_predicate
    ->  Written = Name/Arity,
        Box:defines(Head, _),
        functor(Head, Name, Arity)
    ;   ( Others = [Body] -> Head = Written ; clause_parts(Written, Head, Body) ),
        (   definable(Head)
        ->  change(Action, Box, Head, Body)
        ;   var(Head)
        ->  throw(error(instantiation_error, _))
        ;   Action \== clause,
            foreign(Box, Goal)
        )
    ).

change(assert, Box, Head, Body) :-
    change(assertz, Box, Head, Body).
change(asserta, Box, Head, Body) :-
    weigh(Head-Body),
    add_clause(asserta, Box, (Head :- Body)).
change(assertz, Box, Head, Body) :-
    weigh(Head-Body),
    add_clause(assertz, Box, (Head :- Body)).
change(clause, Box, Head, Body) :-
    own_clause(Box, Head, Body, _),
    tick.
change(retract, Box, Head, Body) :-
    own_clause(Box, Head, Body, Reference),
    tick,
    retractall(Box:written(Reference, _, _)),
    erase(Reference).
change(retractall, Box, Head, _) :-
    define(Box, Head, _),
    forall(change(retract, Box, Head, _), true).

own_clause(Box, Head, Body, Reference) :-
    Box:defines(Head, Renamed),
    clause(Box:Renamed, _, Reference),
    ( Box:written(Reference, _, _) -> Box:written(Reference, Head, Body) ; Body = true ).

%   The goal was unknown when it was translated. It may have been asserted, or
%   its module bound, since.

late(Box, Goal) :-
    (   resolved(Box, Goal, Checked, Inner)
    ->  maplist(checked_pair(Box), Inner),
        call(Checked)
    ;   \+ callable(Goal)
    ->  throw(error(type_error(callable, Goal), _))
    ;   known_elsewhere(Goal)
    ->  foreign(Box, Goal)
    ;   functor(Goal, Name, Arity),
        throw(error(existence_error(procedure, Name/Arity), _))
    ).

known_elsewhere(Goal) :-
    (   Goal = _:_
    ->  true
    ;   predicate_property(hornparse_trusted:Goal, visible)
    ).

foreign(Box, Goal) :-
    (   Box:declared(trust(true))
    ->  forall(Box:declared(library(Library)),
               catch(hornparse_trusted:use_module(library(Library)), error(_, _), true)),
        strip_module(hornparse_trusted:Goal, Module, Plain),
        meta_goal(Box, Module, Plain, Checked, Inner),
        maplist(checked_pair(Box), Inner),
        call(Checked)
    ;   raise(grammar, unsafe_goal(Goal))
    ).

%!  program_clause(+Box, +Head, -Body) is nondet.
%
%   The program has the clause `Head :- Body`, as it was written.

program_clause(Box, Head, Body) :-
    own_clause(Box, Head, Body, _).

%!  goal_status(+Box, +Goal, -Status) is det.
%
%   Status says what a call of Goal would come to, without calling it:
%
%     - `own`: a predicate of the program
%     - `provided`: a control construct, or a permitted predicate or stand-in
%     - `unknown`: a variable
%     - `unsafe`: a predicate that only a trusted program may call
%     - `undefined`

goal_status(Box, Goal, Status) :-
    (   var(Goal)
    ->  Status = unknown
    ;   \+ callable(Goal)
    ->  Status = undefined
    ;   \+ \+ Box:defines(Goal, _)
    ->  Status = own
    ;   \+ \+ ( control(Goal, _, _) ; resolved(Box, Goal, _, _) )
    ->  Status = provided
    ;   known_elsewhere(Goal)
    ->  Status = unsafe
    ;   Status = undefined
    ).

%!  inner_goals(+Box, +Goal, -Goals:list) is det.
%
%   Goals are those that a `provided` Goal calls among its arguments. What is
%   not known until it runs is a variable.

inner_goals(Box, Goal, Goals) :-
    (   ( control(Goal, Checked, Inner) ; resolved(Box, Goal, Checked, Inner) )
    ->  maplist(written_goal, Inner, Direct),
        ( var(Checked) -> Deferred = [] ; phrase(deferred(Checked), Deferred) ),
        append(Direct, Deferred, Goals)
    ;   Goals = []
    ).

written_goal(Goal-_, Goal).

deferred(hornparse_allowance:counted_call(Checked)) -->
    !,
    deferred(Checked).
deferred(hornparse_sandbox:Own) -->
    !,
    deferred_own(Own).
deferred(Module:Goal) -->
    { predicate_property(Module:Goal, meta_predicate(Modes)) },
    !,
    { findall(Place, ( arg(Place, Modes, Mode), ( Mode == (//) ; integer(Mode), Mode > 0 ) ),
              Places)
    },
    closures(Places, Modes, Goal).
deferred(_) --> [].

closures([], _, _) --> [].
closures([Place|Places], Modes, Goal) -->
    { arg(Place, Modes, Mode),
      arg(Place, Goal, _:Wrapper),
      arg(2, Wrapper, Closure)
    },
    (   { Mode == (//) }
    ->  deferred_own(nonterminal(_, Closure, _, _))
    ;   { length(Arguments, Mode) },
        deferred_own(applied(_, Closure, Arguments))
    ),
    closures(Places, Modes, Goal).

deferred_own(applied(_, Closure, Arguments)) -->
    !,
    { is_list(Arguments), catch(extended(Closure, Arguments, Goal), error(_, _), fail)
    -> true
    ;  true
    },
    [Goal].
deferred_own(nonterminal(_, Body, List, Rest)) -->
    !,
    { nonvar(Body), catch(body_goal(Body, _, _, Goal), error(_, _), fail) -> true ; true },
    [Goal, List = Rest].
deferred_own(lambda(_, _, Body, _)) -->
    !,
    [Body].
deferred_own(quantified(Box, Module, Goal)) -->
    !,
    { predicate_property(Module:Goal, meta_predicate(Modes)),
      meta_arguments(Box, Modes, Goal, _, Inner),
      maplist(written_goal, Inner, Goals)
    },
    Goals.
deferred_own(_) --> [].
